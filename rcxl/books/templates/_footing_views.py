"""The footing template's drawings, in the unit of section sizes and from the footing's centre."""

import math
from typing import TypeAlias

from rcxl.books.kit import Array, Chart, Draft, Margins, Series, by_units, factor, label, style, unit
from rcxl.books.kit.marks import Mark, Spot, dimension, figure_text, leader, only, size_text
from rcxl.books.templates._shared.drawing import held
from rcxl.core import quantities as q

CONCRETE, STEEL, SOIL, PRESSURE = style.NAVY, style.SERIES[1], style.GREY, style.SERIES[2]
#: Section sizes in a length.
PER_LENGTH = f"({factor(q.LENGTH)}/{factor(q.SIZE)})"
_CORNERS = 6

Points: TypeAlias = list[tuple[str | float, str | float]]


def line(points: Points, colour: str, width: float = 1.75, dashed: bool = False) -> Series:
    xs, ys = zip(*points, strict=True)
    return Series("", xs, ys, colour=colour, width=width, dashed=dashed)


def pressure_text(value: str) -> str:
    return f'{figure_text(value, by_units(0, 0, 1))}&" "&{unit(q.AREA_LOAD)}'


def _scaled(book: Draft, contact: Array, column: int, scale: str) -> list[str]:
    return [held(book, f"{contact.cell(row, column)}*{scale}") for row in range(1, _CORNERS + 1)]


def plan(book: Draft, contact: Array) -> Chart:
    x, y = (held(book, f"{side}_used*{PER_LENGTH}/2") for side in "BL")
    cx, cy = (held(book, f"N({name})*{PER_LENGTH}") for name in ("ex", "ey"))
    a, b = held(book, "c_1/2"), held(book, f'IF(wall,{y},IF(shape="round",c_1,c_2)/2)')
    radius = held(book, f'IF(shape="round",{a},0)')
    column: Points = []
    for quadrant, (sx, sy) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        for step in range(5):
            turn = (quadrant + step / 4) * math.pi / 2
            dx, dy = math.cos(turn) - sx, math.sin(turn) - sy
            column.append((f"{cx}{sx:+}*{a}{dx:+.4f}*{radius}", f"{cy}{sy:+}*{b}{dy:+.4f}*{radius}"))
    bar_y, bar_x = f"-0.62*{y}", f"-0.62*{x}"
    series = [
        Series(
            "", _scaled(book, contact, 1, PER_LENGTH), _scaled(book, contact, 2, PER_LENGTH), colour=PRESSURE, width=3
        ),
        line([(x, y), (f"-{x}", y), (f"-{x}", f"-{y}"), (x, f"-{y}"), (x, y)], CONCRETE, 1.25),
        line([*column, column[0]], CONCRETE),
        line([(f"cover-{x}", bar_y), (f"{x}-cover", bar_y)], STEEL),
        line([(bar_x, f"cover-{y}"), (bar_x, f"{y}-cover")], STEEL),
    ]
    marks = [
        dimension(size_text(f"2*{x}"), f"-{x}", x, "below", 12),
        dimension(only("NOT(wall)", size_text(f"2*{y}")), f"-{y}", y, "left", 12),
        Mark(only('shape="rectangular"', 'c_1&" × "&c_2'), [Spot(cx, f"{cy}+{b}", dy=2)], "above", colour=SOIL),
        Mark(only('shape<>"rectangular"', 'IF(wall,"","Ø")&c_1'), [Spot(cx, cy, dy=-6)], "above", colour=SOIL),
        Mark("=x_used", [Spot(f"0.45*{x}", bar_y, dy=1)], "above", colour=STEEL),
        Mark("=y_used", [Spot(bar_x, f"0.72*{y}", dx=2)], "right", colour=STEEL),
    ]
    title = label("Plan, with the part that bears; x to the right", q.SIZE)
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(44, 14, 12, 30))


def section(book: Draft, contact: Array) -> Chart:
    """A cut along x, with the pressure along the edges of the part that bears. Heights are from the underside."""
    x, cx, h = held(book, f"B_used*{PER_LENGTH}/2"), held(book, f"N(ex)*{PER_LENGTH}"), "h_used"
    ground = held(book, f"depth*{PER_LENGTH}", "N(depth)>0")
    stub = held(book, f"MAX({h}+0.35*{x},N({ground})+0.1*{x})")
    left, right = f"{cx}-c_1/2", f"{cx}+c_1/2"
    outline: Points = [(left, stub), (left, h), (f"-{x}", h), (f"-{x}", 0), (x, 0), (x, h), (right, h), (right, stub)]
    leg = held(book, f'IF(ends_used="hooked",0.6*({h}-2*cover),0)')
    ends = f"cover-{x}", f"{x}-cover"
    topped, dowelled = held(book, f"{h}-cover", 'top_used<>"none"'), held(book, "1.4*cover", 'dowels_used<>"none"')
    greatest = held(book, f"MAX({contact.column(3)})")
    scale, drop = held(book, f"-0.6*{x}/{greatest}"), held(book, f"-0.06*{x}")
    xs, qs = _scaled(book, contact, 1, PER_LENGTH), _scaled(book, contact, 3, scale)
    series = [
        line(outline, CONCRETE),
        line([(ends[0], f"cover+{leg}"), (ends[0], "cover"), (ends[1], "cover"), (ends[1], f"cover+{leg}")], STEEL),
        line([(ends[0], topped), (ends[1], topped)], STEEL),
        Series("", xs, [f"{own}+{drop}" for own in qs], colour=PRESSURE, width=1.25),
    ]
    for sign in "+-":
        at, foot = f"{cx}{sign}0.35*c_1", f"{cx}{sign}(0.35*c_1+0.12*{x})"
        series.append(line([(foot, dowelled), (at, dowelled), (at, f"0*{dowelled}+0.95*{stub}")], STEEL, 1.25))
        series.append(line([(f"{cx}{sign}c_1/2", ground), (f"{sign}1.05*{x}", ground)], SOIL, 1, dashed=True))
    frame: Points = [
        (f"{end}({contact.column(1)})*{PER_LENGTH}", f"{drop}+{depth}")
        for end, depth in (
            ("MIN", _deepest(contact, "MIN", scale)),
            ("MIN", 0),
            ("MAX", 0),
            ("MAX", _deepest(contact, "MAX", scale)),
        )
    ]
    series.append(line(frame, PRESSURE, 1.25))
    peak = f"INDEX({contact.column(1)},MATCH({greatest},{contact.column(3)},0))*{PER_LENGTH}"
    marks = [
        dimension(size_text(h), 0, h, "left", 10),
        Mark(f"={pressure_text(greatest)}", [Spot(f"0.8*{peak}", f"{drop}-0.6*{x}", dy=-2)], "below", colour=PRESSURE),
        leader("=x_used", f"0.8*{x}", "cover", STEEL),
        leader(only('top_used<>"none"', "top_used"), f"0.8*{x}", f"{h}-cover", STEEL),
        leader(only('dowels_used<>"none"', "dowels_used"), f"{cx}+0.35*c_1", f"({h}+{stub})/2", STEEL),
    ]
    title = label("Section along x, with the soil's pressure", q.SIZE)
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(38, 52, 10, 20))


def _deepest(contact: Array, end: str, scale: str) -> str:
    """The greatest pressure at one end of the part that bears, to scale."""
    xs, qs = contact.column(1), contact.column(3)
    each = (f"IF({contact.copied(row, 1)}={end}({xs}),N(INDEX({qs},{row})),0)" for row in range(1, _CORNERS + 1))
    return f"MAX({','.join(each)})*{scale}"

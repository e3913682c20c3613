"""The footing template's drawings, in the unit of section sizes and from the footing's centre."""

import math

from rcxl.books.kit import Array, Chart, Draft, Margins, Series, label
from rcxl.books.kit.marks import Mark, Spot, dimension, leader, only, size_text
from rcxl.books.templates._shared.drawing import held
from rcxl.books.templates._shared.soil_drawing import (
    CONCRETE,
    PER_LENGTH,
    PRESSURE,
    SOIL,
    STEEL,
    Corners,
    corner_line,
    pressure_text,
)
from rcxl.core import quantities as q

#: The most rows that FOOT_XY gives, and the places of its columns.
MOST_CORNERS = 6
_X = 1
_Y = 2
_PRESSURE = 3
#: A quarter of a round column is drawn as so many chords.
_CHORDS = 4


def footing_plan(book: Draft, contact: Array) -> Chart:
    """Draw the plan, with the contact area, the column and one bar each way."""
    half_B = held(book, f"B_used*{PER_LENGTH}/2")
    half_L = held(book, f"L_used*{PER_LENGTH}/2")
    column_x = held(book, f"N(ex)*{PER_LENGTH}")
    column_y = held(book, f"N(ey)*{PER_LENGTH}")
    half_c1 = held(book, "c_1/2")
    half_c2 = held(book, f'IF(wall,{half_L},IF(shape="round",c_1,c_2)/2)')
    radius = held(book, f'IF(shape="round",{half_c1},0)')
    column = _rounded_rectangle(Spot(column_x, column_y), half_c1, half_c2, radius)
    edges: Corners = [(half_B, half_L), (f"-{half_B}", half_L), (f"-{half_B}", f"-{half_L}"), (half_B, f"-{half_L}")]
    x_bar_at = f"-0.62*{half_L}"
    y_bar_at = f"-0.62*{half_B}"
    contact_x = _scaled(book, contact, _X, PER_LENGTH)
    contact_y = _scaled(book, contact, _Y, PER_LENGTH)
    series = [
        Series("", contact_x, contact_y, colour=PRESSURE, width=3),
        corner_line([*edges, edges[0]], CONCRETE, 1.25),
        corner_line([*column, column[0]], CONCRETE),
        corner_line([(f"cover-{half_B}", x_bar_at), (f"{half_B}-cover", x_bar_at)], STEEL),
        corner_line([(y_bar_at, f"cover-{half_L}"), (y_bar_at, f"{half_L}-cover")], STEEL),
    ]
    two_sides = only('shape="rectangular"', 'c_1&" × "&c_2')
    one_size = only('shape<>"rectangular"', 'IF(wall,"","Ø")&c_1')
    marks = [
        dimension(size_text(f"2*{half_B}"), f"-{half_B}", half_B, "below", 12),
        dimension(only("NOT(wall)", size_text(f"2*{half_L}")), f"-{half_L}", half_L, "left", 12),
        Mark(two_sides, [Spot(column_x, f"{column_y}+{half_c2}", dy=2)], "above", colour=SOIL),
        Mark(one_size, [Spot(column_x, column_y, dy=-6)], "above", colour=SOIL),
        Mark("=x_used", [Spot(f"0.45*{half_B}", x_bar_at, dy=1)], "above", colour=STEEL),
        Mark("=y_used", [Spot(y_bar_at, f"0.72*{half_L}", dx=2)], "right", colour=STEEL),
    ]
    title = label("Plan, with the part that bears; x to the right", q.SIZE)
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(44, 14, 12, 30))


def _rounded_rectangle(centre: Spot, half_x: str, half_y: str, radius: str) -> Corners:
    """Trace a rectangle with rounded corners, so that one line serves a rectangular column and a round one."""
    corners: Corners = []
    for quadrant, (sign_x, sign_y) in enumerate([(1, 1), (-1, 1), (-1, -1), (1, -1)]):
        for chord in range(_CHORDS + 1):
            angle = (quadrant + chord / _CHORDS) * math.pi / 2
            x = f"{centre.x}{sign_x:+}*{half_x}{math.cos(angle) - sign_x:+.4f}*{radius}"
            y = f"{centre.y}{sign_y:+}*{half_y}{math.sin(angle) - sign_y:+.4f}*{radius}"
            corners.append((x, y))
    return corners


def footing_section(book: Draft, contact: Array) -> Chart:
    """Draw a cut along x, with the pressure along the edges of the contact area. Heights are from the underside."""
    half_B = held(book, f"B_used*{PER_LENGTH}/2")
    column_x = held(book, f"N(ex)*{PER_LENGTH}")
    ground = held(book, f"depth*{PER_LENGTH}", "N(depth)>0")
    column_top = held(book, f"MAX(h_used+0.35*{half_B},N({ground})+0.1*{half_B})")
    series = [_concrete_outline(half_B, column_x, column_top), *_slab_bars(book, half_B)]

    dowel_foot = held(book, "1.4*cover", 'dowels_used<>"none"')
    greatest = held(book, f"MAX({contact.column(_PRESSURE)})")
    scale = held(book, f"-0.6*{half_B}/{greatest}")
    baseline = held(book, f"-0.06*{half_B}")
    series.append(_pressure_line(book, contact, scale, baseline))
    for sign in "+-":
        dowel = f"{column_x}{sign}0.35*c_1"
        dowel_tip = f"{column_x}{sign}(0.35*c_1+0.12*{half_B})"
        # It refers to the dowel's foot so that it, too, is not drawn where there are no dowels.
        dowel_top = f"0*{dowel_foot}+0.95*{column_top}"
        series.append(corner_line([(dowel_tip, dowel_foot), (dowel, dowel_foot), (dowel, dowel_top)], STEEL, 1.25))
        surface: Corners = [(f"{column_x}{sign}c_1/2", ground), (f"{sign}1.05*{half_B}", ground)]
        series.append(corner_line(surface, SOIL, 1, dashed=True))
    series.append(_pressure_frame(contact, scale, baseline))

    peak_x = f"INDEX({contact.column(_X)},MATCH({greatest},{contact.column(_PRESSURE)},0))*{PER_LENGTH}"
    below_peak = Spot(f"0.8*{peak_x}", f"{baseline}-0.6*{half_B}", dy=-2)
    marks = [
        dimension(size_text("h_used"), 0, "h_used", "left", 10),
        Mark(f"={pressure_text(greatest)}", [below_peak], "below", colour=PRESSURE),
        leader("=x_used", f"0.8*{half_B}", "cover", STEEL),
        leader(only('top_used<>"none"', "top_used"), f"0.8*{half_B}", "h_used-cover", STEEL),
        leader(only('dowels_used<>"none"', "dowels_used"), f"{column_x}+0.35*c_1", f"(h_used+{column_top})/2", STEEL),
    ]
    title = label("Section along x, with the soil's pressure", q.SIZE)
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(38, 52, 10, 20))


def _concrete_outline(half_B: str, column_x: str, column_top: str) -> Series:
    """Draw the footing and the stub of its column."""
    left_face = f"{column_x}-c_1/2"
    right_face = f"{column_x}+c_1/2"
    corners: Corners = [
        (left_face, column_top),
        (left_face, "h_used"),
        (f"-{half_B}", "h_used"),
        (f"-{half_B}", 0),
        (half_B, 0),
        (half_B, "h_used"),
        (right_face, "h_used"),
        (right_face, column_top),
    ]
    return corner_line(corners, CONCRETE)


def _slab_bars(book: Draft, half_B: str) -> list[Series]:
    """Draw the bottom bar with any hooks, and the top bar if there is one."""
    leg = held(book, 'IF(ends_used="hooked",0.6*(h_used-2*cover),0)')
    top = held(book, "h_used-cover", 'top_used<>"none"')
    left = f"cover-{half_B}"
    right = f"{half_B}-cover"
    return [
        corner_line([(left, f"cover+{leg}"), (left, "cover"), (right, "cover"), (right, f"cover+{leg}")], STEEL),
        corner_line([(left, top), (right, top)], STEEL),
    ]


def _pressure_line(book: Draft, contact: Array, scale: str, baseline: str) -> Series:
    """Draw the pressure round the edges of the contact area, hanging from a baseline."""
    xs = _scaled(book, contact, _X, PER_LENGTH)
    depths = _scaled(book, contact, _PRESSURE, scale)
    return Series("", xs, [f"{depth}+{baseline}" for depth in depths], colour=PRESSURE, width=1.25)


def _pressure_frame(contact: Array, scale: str, baseline: str) -> Series:
    """Draw the baseline of the pressure, and its two ends."""
    left = f"MIN({contact.column(_X)})"
    right = f"MAX({contact.column(_X)})"
    corners: Corners = [
        (f"{left}*{PER_LENGTH}", f"{baseline}+{_greatest_at(contact, left)}*{scale}"),
        (f"{left}*{PER_LENGTH}", baseline),
        (f"{right}*{PER_LENGTH}", baseline),
        (f"{right}*{PER_LENGTH}", f"{baseline}+{_greatest_at(contact, right)}*{scale}"),
    ]
    return corner_line(corners, PRESSURE, 1.25)


def _greatest_at(contact: Array, x: str) -> str:
    """Write the expression for the greatest pressure at the corners of the contact area that have this x."""
    pressures = [
        f"IF({contact.copied(row, _X)}={x},N(INDEX({contact.column(_PRESSURE)},{row})),0)"
        for row in range(1, MOST_CORNERS + 1)
    ]
    return f"MAX({','.join(pressures)})"


def _scaled(book: Draft, contact: Array, column: int, scale: str) -> list[str]:
    """Put one column of FOOT_XY, times a scale, into hidden cells."""
    return [held(book, f"{contact.cell(row, column)}*{scale}") for row in range(1, MOST_CORNERS + 1)]

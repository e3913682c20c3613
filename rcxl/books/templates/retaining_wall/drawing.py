"""The retaining wall's drawing, in the unit of section sizes and from the tip of the toe's underside."""

from rcxl.books.kit import Array, Chart, Draft, Margins, label, style
from rcxl.books.kit.marks import Mark, Spot, dimension, only, size_text
from rcxl.books.templates._footing_views import (
    CONCRETE,
    PER_LENGTH,
    PRESSURE,
    SOIL,
    STEEL,
    Points,
    line,
    pressure_text,
)
from rcxl.books.templates._shared.drawing import held
from rcxl.core import quantities as q

_WATER = style.SERIES[0]


def section(book: Draft, pressures: Array) -> Chart:
    B, H, toe = (held(book, f"N({name})*{PER_LENGTH}") for name in ("B_used", "H", "toe_used"))
    hb, back = "hb_used", held(book, f"{toe}+t_used")
    front = held(book, f"{back}-IF(N(t_top)>0,t_top,t_used)")
    outline: Points = [(0, 0), (B, 0), (B, hb), (back, hb), (back, H), (front, H), (toe, hb), (0, hb), (0, 0)]
    end = held(book, f"{pressures.cell(1, 3)}*{PER_LENGTH}")
    ground = held(book, f"depth*{PER_LENGTH}", "N(depth)>0")
    table = held(book, f'{H}-IF(water="surface",0,water*{PER_LENGTH})', 'OR(water="surface",N(water)>0)')
    table = held(book, table, f"{table}>0")
    leg = held(book, f'IF(ends_used="hooked",0.4*({hb}-cover-cover_b),0)')
    near, far, high, bar = "cover_b", f"{B}-cover_b", f"{hb}-cover", f"{back}-cover"
    series = [
        line(outline, CONCRETE),
        line([(back, H), (B, end)], SOIL, 1.25),
        line([(B, end), (B, hb)], SOIL, 0.75, dashed=True),
        line([(f"-0.12*{H}", ground), (toe, ground)], SOIL, 1.25),
        line([(back, table), (B, table)], _WATER, 1.25, dashed=True),
        line([(bar, f"{H}-cover"), (bar, "1.5*cover_b"), (f"MAX(1.5*cover_b,0.4*{toe})", "1.5*cover_b")], STEEL),
        line([(near, f"cover_b+{leg}"), (near, "cover_b"), (far, "cover_b"), (far, f"cover_b+{leg}")], STEEL),
        line([(near, f"{high}-{leg}"), (near, high), (far, high), (far, f"{high}-{leg}")], STEEL),
    ]
    below, beside = (held(book, f"MAX({pressures.column(column)})") for column in (2, 4))
    drop, gap = held(book, f"-0.14*{H}"), held(book, f"{B}+0.06*{H}")
    under = [
        (held(book, f"{pressures.cell(row, 1)}*{PER_LENGTH}"), f"{drop}-0.2*{H}*{pressures.cell(row, 2)}/{below}")
        for row in (1, 2, 3)
    ]
    behind = [
        (f"{gap}+0.3*{H}*{pressures.cell(row, 4)}/{beside}", held(book, f"{pressures.cell(row, 3)}*{PER_LENGTH}"))
        for row in (1, 2, 3)
    ]
    series.append(line([(under[0][0], drop), *under, (under[2][0], drop), (under[0][0], drop)], PRESSURE, 1.25))
    series.append(line([(gap, end), *behind, (gap, 0), (gap, end)], PRESSURE, 1.25))

    def across(start: str, stop: str) -> Mark:
        spots = [Spot(start, 0, dy=-3), Spot(start, 0, dy=-11), Spot(start, 0, dy=-8)]
        spots += [Spot(f"({start}+{stop})/2", 0, dy=-8), *(spot._replace(x=stop) for spot in reversed(spots))]
        return Mark(only(f"{stop}>{start}", size_text(f"{stop}-{start}")), spots, "below", 3, SOIL)

    marks = [
        *(across(start, stop) for start, stop in (("0", toe), (toe, back), (back, B))),
        dimension(size_text(hb), 0, hb, "left", 8, of=0),
        dimension(size_text(H), 0, H, "left", 36, of=0),
        Mark("=stem_used", [Spot(bar, f"0.55*{H}"), Spot(back, f"0.55*{H}", dx=10)], "right", 1, STEEL),
        Mark("=top_used", [Spot(f"({back}+{B})/2", high), Spot(f"({back}+{B})/2", hb, dy=8)], "above", 1, STEEL),
        Mark(
            "=bottom_used",
            [Spot(f"{toe}/2+cover_b", "cover_b"), Spot(f"{toe}/2", hb, dx=-14, dy=12)],
            "above",
            1,
            STEEL,
        ),
        Mark(only(f"ISNUMBER({table})", '"Water"'), [Spot(f"({back}+{B})/2", table, dy=1)], "above", colour=_WATER),
        Mark(f"={pressure_text(pressures.cell(1, 2))}", [Spot(*under[0], dx=-3)], "left", colour=PRESSURE),
        Mark(f"={pressure_text(pressures.cell(3, 2))}", [Spot(*under[2], dx=3)], "right", colour=PRESSURE),
        Mark(f"={pressure_text(pressures.cell(1, 4))}", [Spot(*behind[0], dx=3)], "right", colour=PRESSURE),
        Mark(f"={pressure_text(pressures.cell(3, 4))}", [Spot(*behind[2], dx=3)], "right", colour=PRESSURE),
    ]
    title = label("Section, with the pressures behind the heel and under the base", q.SIZE)
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(76, 60, 10, 14))

"""The punching template's drawings. Along a direction with a free edge, distances are from that edge."""

import math

from rcxl.books.kit import Array, Chart, Draft, Margins, Series, label, style
from rcxl.books.kit.marks import LEFT, RIGHT, TOP, Mark, Side, Spot, dimension, only, size_text
from rcxl.books.templates._shared.drawing import held
from rcxl.core import quantities as q
from rcxl.functions.punch_xy import OUTLINE_POINTS

_CONCRETE, _SLAB = style.NAVY, style.GREY
_NAMES = ("Column", "Capital", "Drop panel")
_COLOURS = (style.SERIES[1], style.SERIES[3], style.SERIES[2])
_STEEL, _MOST_LEGS = style.SERIES[4], 240
_EXISTS = ("TRUE", "has_capital", "has_drop")
_ROUND = ('shape="round"', 'shape="round"', 'drop="round"')


def _counted(table: Array, row: int, axis: int) -> str:
    """The size of the loaded area that a row's perimeter goes round."""
    return f"({table.cell(row, 2 + axis)}-reach*{table.cell(row, 2)}*IF(free_{axis},1,2))"


def _ring(book: Draft, row: int, sizes: tuple[str, str], distance: str = "0") -> tuple[list[str], list[str]]:
    """The line at a distance round a rectangle or circle, cut off at the free edges. Past d its corners are round."""
    exists = _EXISTS[row - 1]
    size = [held(book, text, exists) for text in sizes]
    half = [held(book, f"{side}/2+{distance}", exists) for side in size]
    corner = held(book, f"IF({_ROUND[row - 1]},{half[0]},IF(reach>1,{distance},0))", exists)
    lines: tuple[list[str], list[str]] = ([], [])
    for quadrant, signs in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        # On the side of a free edge a perimeter runs straight to it.
        free = [f"free_{k + 1}" for k in (0, 1) if signs[k] < 0 and distance != "0"]
        radius = f"IF(OR({','.join(free)}),0,{corner})" if free else corner
        for step in range(8):
            turn = (quadrant + step / 7) * math.pi / 2
            for k, along in enumerate((math.cos(turn), math.sin(turn))):
                place = f"({signs[k]}*{half[k]}+{along - signs[k]:.5f}*{radius})".replace("+-", "-")
                lines[k].append(f"IF(free_{k + 1},MAX({size[k]}/2+{place},0),{place})")
    return [*lines[0], lines[0][0]], [*lines[1], lines[1][0]]


def _across(
    size: str, axis: int, side: Side, offset: float, exists: str = "TRUE", colour: str = _SLAB, of: str = ""
) -> Mark:
    """The dimension of something that is centred on the column, or starts at a free edge."""
    start = f"IF(free_{axis},0,-{size}/2)"
    return dimension(only(exists, size_text(size)), start, f"{start}+{size}", side, offset, of=of, colour=colour)


def _steel(book: Draft) -> tuple[list[Series], Mark]:
    """The legs or studs, the perimeter outside them, and their callout."""
    layout = book.sketch("Steel", "PUNCH_XY(c_1,side_2,d,steel_used,lines_used,basis,position)", _MOST_LEGS, 4)
    shifts = [held(book, text) for text in ("IF(free_1,c_1/2,0)", 'IF(free_2,IF(shape="round",c_1,c_2)/2,0)')]

    def moved(column: int, rows: int) -> str:
        cells = layout.area.at(1, column)._replace(bottom=layout.area.top + rows).local
        return book.workings.each("Steel", f'IF(ISNUMBER({cells}),{cells}+N({shifts[column % 2]}),"")', rows).ref

    series = [
        Series("", moved(0, _MOST_LEGS), moved(1, _MOST_LEGS), line=False, size=3, colour=_STEEL),
        Series("", moved(2, OUTLINE_POINTS), moved(3, OUTLINE_POINTS), colour=_STEEL, dashed=True, width=1.5),
    ]
    part = f'IF(ISNUMBER({layout.area.at(_MOST_LEGS + 1, 0).ref}),", not all drawn","")'
    words = only("N(lines_used)>0", f'lines_used&" lines of "&steel_used&{part}')
    return series, Mark(words, [Spot(f"({LEFT}+{RIGHT})/2", TOP, dy=26)], "above", colour=_STEEL)


def plan(book: Draft, table: Array) -> Chart:
    solids = (
        ("c_1", 'IF(shape="round",c_1,c_2)'),
        (_counted(table, 2, 1), _counted(table, 2, 2)),
        ("drop_1", 'IF(AND(drop="rectangular",SUM(drop_2)>0),drop_2,drop_1)'),
    )
    series = [
        Series("", *_ring(book, row, sizes), colour=_CONCRETE, width=1.75 if row == 1 else 0.75)
        for row, sizes in enumerate(solids, 1)
    ]
    steel, callout = _steel(book)
    marks = [
        callout,
        _across("c_1", 1, "above", 8, of=f"{solids[0][1]}/IF(free_2,1,2)"),
        _across(solids[0][1], 2, "left", 8, of="IF(free_1,0,-c_1/2)"),
    ]
    for row, colour in enumerate(_COLOURS, 1):
        sizes = _counted(table, row, 1), _counted(table, row, 2)
        name = f'=IF({_EXISTS[row - 1]},"{_NAMES[row - 1]}","–")'
        offset = 15 * row - 7
        marks.append(_across(table.cell(row, 3), 1, "below", offset, _EXISTS[row - 1], colour))
        marks.append(_across(table.cell(row, 4), 2, "right", 2 * offset - 10, _EXISTS[row - 1], colour))
        series.append(
            Series(name, *_ring(book, row, sizes, f"reach*{table.cell(row, 2)}"), colour=colour, dashed=True, width=1.5)
        )
    across = f"MAX({steel[1].y})*IF(free_2,1,2)"
    far = held(book, f"1.1*MAX({table.column(3)},{table.column(4)},c_1,{solids[0][1]},{steel[1].x},{across})", "free_1")
    xs, ys = (
        [f"0*{far}", f"0*{far}", f"IF(free_2,{far},0*{far})"],
        [f"{far}/IF(free_2,1,2)", *[f"-IF(free_2,0,{far}/2)"] * 2],
    )
    series.append(Series("", xs, ys, colour=_SLAB, width=2.5))
    marks.append(_across(f"(MAX({steel[1].x})*IF(free_1,1,2))", 1, "below", 23, "N(lines_used)>0", _STEEL))
    marks.append(_across(f"({across})", 2, "right", 36, "N(lines_used)>0", _STEEL))
    title = label("Plan, with the perimeter outside each part", q.SIZE)
    return Chart(title, "", "", [*series, *steel], equal=True, marks=marks, margins=Margins(32, 94, 38, 52))


def section(book: Draft, table: Array) -> Chart:
    """A cut along c1, with the failure surface that each critical section stands for: at 45°, or out to it."""

    def face(size: str, side: int) -> str:
        return f"IF(free_1,{size if side > 0 else 0},{side}*{size}/2)"

    head = held(book, "IF(has_capital,cap_1,c_1)")
    panel = held(book, f"IF(has_drop,drop_1,{head})")
    slab = held(book, f"{panel}+MAX(3,2.5*reach)*h")
    soffit = held(book, "-h-IF(has_drop,drop_depth,0)")
    neck = held(book, f"{soffit}-IF(has_capital,cap_depth,0)")
    under = [(slab, "-h"), (panel, "-h"), (panel, soffit), (head, soffit), ("c_1", neck), ("c_1", f"{neck}-1.5*h")]
    half = [("c_1", "1.5*h"), ("c_1", "0"), (slab, "0"), *under]
    points = [(face(size, 1), y) for size, y in half] + [(face(size, -1), y) for size, y in reversed(half)]
    xs, ys = zip(*points, points[0], strict=True)
    series = [Series("", xs, ys, colour=_CONCRETE)]
    for row, colour in enumerate(_COLOURS, 1):
        d, size = (held(book, text, _EXISTS[row - 1]) for text in (table.cell(row, 2), _counted(table, row, 1)))
        for side, drawn in ((1, "1"), (-1, "IF(free_1,NA(),1)")):
            cone = [f"{drawn}*{face(size, side)}", f"{drawn}*({face(size, side)}+{side}*MAX(1,reach)*{d})"]
            rise = [f"{drawn}*(d-h-{d})", f"{drawn}*(d-h+0*{d})"]
            series.append(Series("", cone, rise, colour=colour, width=1.5, dashed=True))
    marks = [
        _across("c_1", 1, "above", 8),
        _across(head, 1, "below", 8, "has_capital"),
        _across(panel, 1, "below", 24, "has_drop"),
        dimension(size_text("h"), "-h", 0, "left", 8),
        dimension(only("has_drop", size_text("drop_depth")), soffit, "-h", "right", 12),
        dimension(only("has_capital", size_text("cap_depth")), neck, soffit, "left", 8),
    ]
    title = label("Section along c1, with the failure surfaces", q.SIZE)
    return Chart(title, "", "", series, equal=True, marks=marks, margins=Margins(34, 38, 24, 40))

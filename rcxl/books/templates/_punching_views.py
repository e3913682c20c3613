"""The punching template's drawings. Along a direction with a free edge, distances are from that edge."""

import math

from rcxl.books.kit import Array, Chart, Draft, Series, style

_CONCRETE, _SLAB = style.NAVY, style.GREY
_NAMES = ("Column", "Capital", "Drop panel")
_COLOURS = (style.SERIES[1], style.SERIES[3], style.SERIES[2])
_EXISTS = ("TRUE", "has_capital", "has_drop")
_ROUND = ('shape="round"', 'shape="round"', 'drop="round"')


def _counted(table: Array, row: int, axis: int) -> str:
    """The size of the loaded area that a row's perimeter goes round."""
    return f"({table.cell(row, 2 + axis)}-{table.cell(row, 2)}/IF(free_{axis},2,1))"


def _held(book: Draft, formula: str, exists: str = "TRUE") -> str:
    """A hidden cell with a number, or with text where there is nothing to draw."""
    return book.workings.cell(f'=IFERROR(IF({exists},{formula},""),"")').ref


def _ring(book: Draft, row: int, sizes: tuple[str, str], d: str) -> tuple[list[str], list[str]]:
    """The line at d/2 round a rectangle or circle, cut off at the free edges."""
    size = [_held(book, text, _EXISTS[row - 1]) for text in sizes]
    lines: tuple[list[str], list[str]] = ([], [])
    for step in range(33):
        unit = [round(f(step * math.pi / 16), 5) + 0.0 for f in (math.cos, math.sin)]
        # On the side of a free edge a round perimeter runs straight to it.
        straight = "".join(f",NOT(free_{k + 1})" for k in (0, 1) if unit[k] < 0 and d != "0")
        for k, line in enumerate(lines):
            reach = (
                f"IF(AND({_ROUND[row - 1]}{straight}),{unit[k]},{unit[k] / max(map(abs, unit)):.5f})*({size[k]}+{d})/2"
            )
            line.append(f"IF(free_{k + 1},MAX({size[k]}/2+{reach},0),{reach})")
    return lines


def plan(book: Draft, table: Array) -> Chart:
    solids = (
        ("c_1", 'IF(shape="round",c_1,c_2)'),
        (_counted(table, 2, 1), _counted(table, 2, 2)),
        ("drop_1", 'IF(AND(drop="rectangular",SUM(drop_2)>0),drop_2,drop_1)'),
    )
    series = [
        Series("", *_ring(book, row, sizes, "0"), colour=_CONCRETE, width=1.75 if row == 1 else 0.75)
        for row, sizes in enumerate(solids, 1)
    ]
    for row, colour in enumerate(_COLOURS, 1):
        sizes = _counted(table, row, 1), _counted(table, row, 2)
        name = f'=IF({_EXISTS[row - 1]},"{_NAMES[row - 1]}","–")'
        series.append(Series(name, *_ring(book, row, sizes, table.cell(row, 2)), colour=colour, dashed=True, width=1.5))
    far = _held(book, f"1.15*MAX({table.column(3)},{table.column(4)},c_1,{solids[0][1]})", "free_1")
    xs, ys = (
        [f"0*{far}", f"0*{far}", f"IF(free_2,{far},0*{far})"],
        [f"{far}/IF(free_2,1,2)", *[f"-IF(free_2,0,{far}/2)"] * 2],
    )
    series.append(Series("", xs, ys, colour=_SLAB, width=2.5))
    return Chart("Plan, with the perimeter outside each part", "", "", series, equal=True)


def section(book: Draft, table: Array) -> Chart:
    """A cut along c1, with the 45° failure surface that each critical section stands for."""

    def face(size: str, side: int) -> str:
        return f"IF(free_1,{size if side > 0 else 0},{side}*{size}/2)"

    head = _held(book, "IF(has_capital,cap_1,c_1)")
    panel = _held(book, f"IF(has_drop,drop_1,{head})")
    slab = _held(book, f"{panel}+3*h")
    soffit = _held(book, "-h-IF(has_drop,drop_depth,0)")
    neck = _held(book, f"{soffit}-IF(has_capital,cap_depth,0)")
    under = [(slab, "-h"), (panel, "-h"), (panel, soffit), (head, soffit), ("c_1", neck), ("c_1", f"{neck}-1.5*h")]
    half = [("c_1", "1.5*h"), ("c_1", "0"), (slab, "0"), *under]
    points = [(face(size, 1), y) for size, y in half] + [(face(size, -1), y) for size, y in reversed(half)]
    xs, ys = zip(*points, points[0], strict=True)
    series = [Series("", xs, ys, colour=_CONCRETE)]
    for row, colour in enumerate(_COLOURS, 1):
        d, size = (_held(book, text, _EXISTS[row - 1]) for text in (table.cell(row, 2), _counted(table, row, 1)))
        for side, drawn in ((1, "1"), (-1, "IF(free_1,NA(),1)")):
            cone = [f"{drawn}*{face(size, side)}", f"{drawn}*({face(size, side)}+{side}*{d})"]
            rise = [f"{drawn}*(d-h-{d})", f"{drawn}*(d-h+0*{d})"]
            series.append(Series("", cone, rise, colour=colour, width=1.5, dashed=True))
    return Chart("Section along c1, with the failure surfaces", "", "", series, equal=True)

"""A section's materials, its drawing to scale and its interaction diagram, for the templates that show one."""

from rcxl.books.kit import Array, Chart, Draft, Formula, Margins, Series, Sheet, label, style, symbol
from rcxl.books.kit.marks import BOTTOM, LEFT, RIGHT, TOP, Mark, Spot, dimension, leader, only, size_text
from rcxl.books.templates._shared.inputs import CONCRETES
from rcxl.core import quantities as q

_POINTS, _TIE_POINTS, _MOST_NAMED = 60, 80, 7
_RED, _GREEN = style.SERIES[1:3]


def materials(sheet: Sheet, fc: str = "fc") -> None:
    sheet.input(fc, "Concrete", "C30", q.STRESS, symbol=symbol("fc"), suggest=CONCRETES)
    sheet.input("fy", "Steel", "S420", q.STRESS, symbol=symbol("fy"), suggest=("S420", "S500", "B500B", "Grade 60"))


def drawing(book: Draft, section: str, ties: str, called: str, *, corners: int, bars: int, marker: int = 8) -> Chart:
    """A section with its sizes. The arguments are formulas: its text, its ties or "", and what its bars are called."""
    outline = book.array("Outline", f"SEC_OUTLINE({section},basis)", corners, 2)
    steel = book.array("Bars", f"SEC_BARS({section},basis)", bars, 3)
    hoops = book.sketch("Ties", f"SEC_TIES({section},{ties},basis)", _TIE_POINTS, 3)
    series = [
        Series("", steel.plotted(1), steel.plotted(2), line=False, size=marker, colour=_RED),
        Series("", outline.plotted(1), outline.plotted(2), colour=style.NAVY),
        Series("", hoops.plotted(1), hoops.plotted(2), width=1.25, colour=_GREEN),
    ]
    cover = hoops.cell(1, 3)
    tied = f"ISNUMBER({cover})"
    xs, ys, hoop_xs = (
        book.workings.each("Places", f'IF(ISNUMBER({cells}),ROUND({cells},6),"")', rows).ref
        for cells, rows in ((steel.plotted(1), bars), (steel.plotted(2), bars), (hoops.plotted(1), _TIE_POINTS))
    )
    bar_y = book.value("", f"IFERROR(INDEX({ys},MATCH(MAX({xs}),{xs},0)),0)")
    # On a circle the ties' leader comes from 45°, clear of the bar's.
    hoop_x = book.value("", f"MAX({hoop_xs})*IF(ABS({bar_y})<MAX({ys})*0.9,SQRT(0.5),1)")
    hoop_y = f"IF({hoop_x}<MAX({hoop_xs}),{hoop_x},MAX({ys})/4)"
    marks = [
        dimension(size_text(f"{RIGHT}-{LEFT}"), LEFT, RIGHT, "below"),
        dimension(size_text(f"{TOP}-{BOTTOM}"), BOTTOM, TOP, "left"),
        dimension(only(tied, f'"cover "&{size_text(cover)}'), LEFT, f"{LEFT}+{cover}", "above", 8),
        leader(Formula(called), f"MAX({xs})", bar_y, _RED),
        leader(only(tied, f'{ties}&""'), hoop_x, hoop_y, _GREEN),
    ]
    margins = Margins(38, 68, 24, 28)
    return Chart(label("Section", q.SIZE), "", "", series, equal=True, legend=False, marks=marks, margins=margins)


def control_points(book: Draft, table: Array) -> list[Mark]:
    """The points that a table of COL_DIAGRAM names, but for those on the axial cap."""
    named = []
    for row in range(1, table.rows + 1):
        name, rises = table.cell(row, 3), f"{table.cell(row, 1)}>{table.cell(row - 1, 1)}" if row > 1 else "TRUE"
        named.append(Formula(f'IFERROR(IF(AND({name}&""<>"",{name}&""<>"axial cap",{rises}),{row},""),"")'))
    rows = book.workings.column("Control points", named).ref
    marks = []
    for k in range(1, _MOST_NAMED + 1):
        place = book.value("", f"IFERROR(SMALL({rows},{k}),0)")
        N, M, words = (f"INDEX({table.plotted(column)},{place})" for column in (1, 2, 3))
        marks.append(Mark(only(f"{place}>0", f'{words}&""'), [Spot(M, N)], "right", colour=style.NAVY, dot=True))
    return marks


def interaction(
    book: Draft, section: str, *loads: Series, angle: str = "0", closed: bool = False, fc: str = "fc"
) -> Chart:
    """The design N-M curve with its control points, the axial cap and `loads`; if `closed`, for both senses of M."""
    series, tables = [], []
    for turn, sign in (("", ""), ("+180", "-"))[: 1 + closed]:
        table = book.array("Diagram", f"COL_DIAGRAM({section},{fc},fy,basis,{angle}{turn},{_POINTS})", _POINTS, 10)
        M = book.workings.each("Moments", f'IF(ISNUMBER({table.plotted(2)}),{sign}{table.plotted(2)},"")', _POINTS).ref
        series.append(Series("" if turn else "Design strength", M, table.plotted(1), colour=style.SERIES[0]))
        tables.append(table)
    cap = book.value(
        "", f'IFERROR(COL_NMAX(SEC_AREA({section},basis),SEC_AREA({section},basis,"steel"),{fc},fy,basis),"")'
    )
    # The line runs on past the curve, which makes room on the axis for the names.
    ends = (f"MIN({series[-1].x})" if closed else 0, *(f"{k}*MAX({series[0].x})" for k in (1.2, 1.4)))
    words = Formula(f'"axial cap "&ROUND({cap}+0,0)')
    limit = Mark(words, [Spot(M, cap) for M in ends], "above", 1, style.GREY, 1, dashed=True)
    axes = label("Moment", q.MOMENT), label("Axial load", q.FORCE)
    marks = [*control_points(book, tables[0]), limit]
    return Chart("Interaction diagram", *axes, [*series, *loads], x_range=(None if closed else 0, None), marks=marks)

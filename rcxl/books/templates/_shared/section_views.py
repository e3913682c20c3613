"""A section's materials, its drawing to scale and its interaction diagram, for the templates that show one."""

from rcxl.books.kit import Array, Chart, Draft, Formula, Margins, Series, Sheet, call, label, style, symbol
from rcxl.books.kit.marks import BOTTOM, LEFT, RIGHT, TOP, Mark, Spot, dimension, leader, only, size_text
from rcxl.books.templates._shared.drawing import GREEN, NAVY, RED
from rcxl.books.templates._shared.inputs import CONCRETES
from rcxl.books.templates._shared.table_columns import InteractionTable, OutlineTable, PlacedBarTable, TieTable
from rcxl.core import quantities as q

_DIAGRAM_POINTS = 60
_TIE_POINTS = 80
_MOST_CONTROL_POINTS = 7


def materials(sheet: Sheet, fc: str = "fc") -> None:
    """Add the inputs of the concrete, under the name `fc`, and of the steel."""
    sheet.input(fc, "Concrete", "C30", q.STRESS, symbol=symbol("fc"), suggest=CONCRETES)
    sheet.input("fy", "Steel", "S420", q.STRESS, symbol=symbol("fy"), suggest=("S420", "S500", "B500B", "Grade 60"))


def drawing(book: Draft, section: str, ties: str, called: str, *, corners: int, bars: int, marker: int = 8) -> Chart:
    """Draw a section with its sizes, with room for so many `corners` and `bars`.

    `section`, `ties` and `called` are formulas: its text, its ties or "", and what its bars are called.
    """
    outline = book.array("Outline", call("SEC_OUTLINE", section=section), corners, len(OutlineTable))
    steel = book.array("Bars", call("SEC_BARS", section=section), bars, len(PlacedBarTable))
    hoops = book.sketch("Ties", call("SEC_TIES", section=section, ties=ties), _TIE_POINTS, len(TieTable))
    bar_xs = steel.plotted(PlacedBarTable.X)
    bar_ys = steel.plotted(PlacedBarTable.Y)
    series = [
        Series("", bar_xs, bar_ys, line=False, size=marker, colour=RED),
        Series("", outline.plotted(OutlineTable.X), outline.plotted(OutlineTable.Y), colour=NAVY),
        Series("", hoops.plotted(TieTable.X), hoops.plotted(TieTable.Y), width=1.25, colour=GREEN),
    ]
    cover = hoops.cell(1, TieTable.COVER)
    tied = f"ISNUMBER({cover})"
    bar, hoop = _leader_spots(book, steel, hoops)
    marks = [
        dimension(size_text(f"{RIGHT}-{LEFT}"), LEFT, RIGHT, "below"),
        dimension(size_text(f"{TOP}-{BOTTOM}"), BOTTOM, TOP, "left"),
        dimension(only(tied, f'"cover "&{size_text(cover)}'), LEFT, f"{LEFT}+{cover}", "above", 8),
        leader(Formula(called), bar.x, bar.y, RED),
        leader(only(tied, f'{ties}&""'), hoop.x, hoop.y, GREEN),
    ]
    margins = Margins(left=38, right=68, top=24, bottom=28)
    return Chart(label("Section", q.SIZE), "", "", series, equal=True, legend=False, marks=marks, margins=margins)


def _leader_spots(book: Draft, steel: Array, hoops: Array) -> tuple[Spot, Spot]:
    """Find where the leaders point: at the bar furthest to the right, and at the ties on that side."""
    xs = _rounded(book, steel, PlacedBarTable.X)
    ys = _rounded(book, steel, PlacedBarTable.Y)
    hoop_xs = _rounded(book, hoops, TieTable.X)
    bar_y = book.value("", f"IFERROR(INDEX({ys},MATCH(MAX({xs}),{xs},0)),0)")
    # On a circle the ties' leader comes from 45°, clear of the bar's.
    hoop_x = book.value("", f"MAX({hoop_xs})*IF(ABS({bar_y})<MAX({ys})*0.9,SQRT(0.5),1)")
    hoop_y = f"IF({hoop_x}<MAX({hoop_xs}),{hoop_x},MAX({ys})/4)"
    return Spot(f"MAX({xs})", bar_y), Spot(hoop_x, hoop_y)


def _rounded(book: Draft, table: Array, column: int) -> str:
    """Copy a column of coordinates, rounded so that bars in one line compare equal."""
    cells = table.plotted(column)
    return book.workings.each("Places", f'IF(ISNUMBER({cells}),ROUND({cells},6),"")', table.rows).ref


def control_points(book: Draft, table: Array) -> list[Mark]:
    """Mark the points that a table of COL_DIAGRAM names, but for those on the axial cap."""
    numbers = [_number_if_control_point(table, row) for row in range(1, table.rows + 1)]
    control_rows = book.workings.column("Control points", numbers).ref
    marks = []
    for rank in range(1, _MOST_CONTROL_POINTS + 1):
        row = book.value("", f"IFERROR(SMALL({control_rows},{rank}),0)")
        N = f"INDEX({table.plotted(InteractionTable.N)},{row})"
        M = f"INDEX({table.plotted(InteractionTable.M)},{row})"
        name = f"INDEX({table.plotted(InteractionTable.POINT)},{row})"
        marks.append(Mark(only(f"{row}>0", f'{name}&""'), [Spot(M, N)], "right", colour=NAVY, dot=True))
    return marks


def _number_if_control_point(table: Array, row: int) -> Formula:
    """Give a row's number if it has a named point below the axial cap, and else empty text."""
    name = table.cell(row, InteractionTable.POINT)
    rises = "TRUE"
    if row > 1:
        rises = f"{table.cell(row, InteractionTable.N)}>{table.cell(row - 1, InteractionTable.N)}"
    return Formula(f'IFERROR(IF(AND({name}&""<>"",{name}&""<>"axial cap",{rises}),{row},""),"")')


def interaction(
    book: Draft, section: str, *loads: Series, angle: str = "0", closed: bool = False, fc: str = "fc"
) -> Chart:
    """Chart the design N-M curve with its control points, the axial cap and `loads`; if `closed`, for both senses."""
    table = _diagram(book, section, fc, angle)
    moments = _moments(book, table)
    curves = [Series("Design strength", moments, table.plotted(InteractionTable.N), colour=NAVY)]
    least_moment = "0"
    if closed:
        opposite = _diagram(book, section, fc, f"{angle}+180")
        opposite_moments = _moments(book, opposite, sign="-")
        curves.append(Series("", opposite_moments, opposite.plotted(InteractionTable.N), colour=NAVY))
        least_moment = f"MIN({opposite_moments})"
    cap = _axial_cap(book, section, fc, start=least_moment, end=f"MAX({moments})")
    return Chart(
        "Interaction diagram",
        label("Moment", q.MOMENT),
        label("Axial load", q.FORCE),
        [*curves, *loads],
        x_range=(None if closed else 0, None),
        marks=[*control_points(book, table), cap],
    )


def _diagram(book: Draft, section: str, fc: str, angle: str) -> Array:
    """Calculate the interaction diagram for a moment in one direction."""
    formula = call("COL_DIAGRAM", section=section, fc=fc, fy="fy", angle=angle, points=_DIAGRAM_POINTS)
    return book.array("Diagram", formula, _DIAGRAM_POINTS, len(InteractionTable))


def _moments(book: Draft, table: Array, sign: str = "") -> str:
    """Copy the moments of a diagram under a sign, with empty text in the unused rows."""
    M = table.plotted(InteractionTable.M)
    return book.workings.each("Moments", f'IF(ISNUMBER({M}),{sign}{M},"")', table.rows).ref


def _axial_cap(book: Draft, section: str, fc: str, *, start: str, end: str) -> Mark:
    """Draw the code's cap on axial load as a dashed line across a curve whose moments go from `start` to `end`."""
    Ag = call("SEC_AREA", section=section)
    As = call("SEC_AREA", section=section, part='"steel"')
    N_max = call("COL_NMAX", Ag=Ag, As=As, fc=fc, fy="fy")
    cap = book.value("", f'IFERROR({N_max},"")')
    # The line runs on past the curve, which makes room on the axis for the names.
    spots = [Spot(start, cap), Spot(f"1.2*{end}", cap), Spot(f"1.4*{end}", cap)]
    words = Formula(f'"axial cap "&ROUND({cap}+0,0)')
    return Mark(words, spots, "above", at=1, colour=style.GREY, width=1, dashed=True)

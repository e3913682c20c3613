"""The section template's diagrams. Each is a cut of the interaction surface through the case that is `shown`."""

from collections.abc import Callable
from enum import IntEnum, auto

from rcxl.books.kit import Chart, Draft, Formula, Series, Sheet, call, label, symbol, unit
from rcxl.books.kit.marks import Spot
from rcxl.books.templates._shared import section_views
from rcxl.books.templates._shared.drawing import AMBER, GREEN, NAVY, RED
from rcxl.books.templates._shared.expressions import blank_unless
from rcxl.books.templates.section.cases import MOST_CASES
from rcxl.core import quantities as q

_CONTOUR_POINTS = 73

#: Gives the place on a chart of the load case with a number, or with a formula for one.
_CasePlacer = Callable[[int | str], Spot]


class ContourTable(IntEnum):
    """COL_CONTOUR gives a row for each direction of the moment."""

    MX = auto()
    MY = auto()


def show_diagrams(sheet: Sheet, drawing: Chart) -> None:
    """Add the choice of the case to cut through, and show the section's drawing and both diagrams."""
    book = sheet.book
    sheet.heading("Diagrams")
    description = "Case to cut the diagrams through"
    sheet.input("show", description, None, low=1, high=MOST_CASES, integer=True, clause="Blank: the worst")
    sheet.require("N(show)<=COUNT(loads)", "The case to cut the diagrams through is not in the list.")
    book.value("shown", "IF(N(show)>0,show,worst)")
    book.value("plane", "N(INDEX(angles,shown))")
    book.value("level", "N(INDEX(loads,shown))")

    interaction = section_views.interaction(book, "section", *_load_points(_on_n_m), angle="plane", closed=True)
    interaction.title = Formula('"N-M, with the moment at "&IFERROR(ROUND(plane,0),"?")&"°"')
    sheet.charts(drawing, _contour_chart(book), rows=22)
    sheet.charts(interaction, rows=24)
    sheet.note(
        "Each curve is a cut through the case shown. The other cases lie off that cut, so judge them by their colour "
        "and ratio, not by their distance from the curve."
    )
    sheet.note(symbol("narrowing"))


def _contour_chart(book: Draft) -> Chart:
    """Chart Mx against My at the axial load of the case shown."""
    formula = call("COL_CONTOUR", section="section", N="level", fc="fc", fy="fy", points=_CONTOUR_POINTS)
    # Past the axial strength, and for steel in layers, there is no contour; the cases' ratios still hold.
    book.value("has_contour", f"ISNUMBER(INDEX({formula},2,{ContourTable.MX}))")
    contour = book.array("Contour", blank_unless("has_contour", formula), _CONTOUR_POINTS, len(ContourTable))
    curve = Series("Design strength", contour.plotted(ContourTable.MX), contour.plotted(ContourTable.MY), colour=NAVY)
    title = Formula(f'IF(has_contour,"Mx-My","No Mx-My curve")&" at N = "&IFERROR(level,"?")&" "&{unit(q.FORCE)}')
    return Chart(title, label("Mx", q.MOMENT), label("My", q.MOMENT), [curve, *_load_points(_on_mx_my)])


def _on_n_m(case: int | str) -> Spot:
    """Place a load case on the N-M diagram. Its moment is negative if it points away from that of the case shown."""
    sign = f"IF(COS(RADIANS(INDEX(angles,{case})-plane))<0,-1,1)"
    return Spot(f"INDEX(moments,{case})*{sign}", f"INDEX(loads,{case})")


def _on_mx_my(case: int | str) -> Spot:
    """Place a load case on the Mx-My diagram."""
    return Spot(f"INDEX(Mx,{case})", f"INDEX(My,{case})")


def _load_points(place: _CasePlacer) -> list[Series]:
    """Plot the case shown, the cases that pass and those that fail."""
    shown = place("shown")
    return [
        Series("Case shown", [shown.x], [shown.y], line=False, marker="diamond", size=11, colour=AMBER),
        _cases_with(place, result="OK", name="Passes", colour=GREEN),
        _cases_with(place, result="FAIL", name="Fails", colour=RED),
    ]


def _cases_with(place: _CasePlacer, *, result: str, name: str, colour: str) -> Series:
    """Plot the load cases that have one result."""
    xs = []
    ys = []
    for case in range(1, MOST_CASES + 1):
        has_result = f'INDEX(passes,{case})="{result}"'
        spot = place(case)
        xs.append(f'IF({has_result},{spot.x},"")')
        ys.append(f'IF({has_result},{spot.y},"")')
    return Series(name, xs, ys, line=False, size=6, colour=colour)

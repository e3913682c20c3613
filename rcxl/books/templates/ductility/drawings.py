"""The ductility template's charts: moment against curvature, the materials' laws, and the interaction diagrams."""

from collections.abc import Callable

from rcxl.books.kit import Array, Chart, Draft, Formula, Series, call, label, style
from rcxl.books.kit.marks import Mark, Spot
from rcxl.books.templates._shared.drawing import AMBER, GREEN, NAVY, RED
from rcxl.books.templates._shared.section_views import control_points
from rcxl.books.templates._shared.table_columns import InteractionTable
from rcxl.books.templates.ductility.calls import BENT_SECTION, MATERIAL_LAWS, CurvatureTable, PeakMomentTable
from rcxl.core import quantities as q

#: The number of steps along a material's law, and of points on each interaction diagram.
_LAW_STEPS = 60
_NONLINEAR_POINTS = 21
_ACI_POINTS = 30


def response_chart(curve: Array) -> Chart:
    """Chart moment against curvature, with first yield, the peak, and ACI's two straight lines."""
    # A series with no x at all would be plotted against 1, 2, 3, so only y is ever missing.
    aci_curvatures = ["0", "N(phiy_aci)", "N(phiu_aci)"]
    aci_moments = [f"IF(ISNUMBER(phiu_aci),{moment},NA())" for moment in ("0", "My_aci", "Mu_aci")]
    curvatures = curve.column(CurvatureTable.CURVATURE)
    moments = curve.column(CurvatureTable.MOMENT)
    series = [
        Series("Nonlinear", curvatures, moments, colour=NAVY, width=2.25),
        Series("ACI 318", aci_curvatures, aci_moments, dashed=True, colour=AMBER),
        Series("First yield", ["N(phiy)"], ["My"], line=False, marker="circle", size=9, colour=GREEN),
        Series("Peak", ["phiu"], ["Mu"], line=False, marker="diamond", size=10, colour=RED),
    ]
    return Chart(
        "Moment-curvature",
        label("Curvature", q.CURVATURE),
        label("Moment", q.MOMENT),
        series,
        x_range=(0, None),
        y_range=(0, None),
    )


def material_charts(book: Draft, curve: Array) -> list[Chart]:
    """Chart each material's law as far as the section strains it."""
    moments = curve.column(CurvatureTable.MOMENT)
    book.value("peak_row", f"MATCH(MAX({moments}),{moments},0)")

    concrete_strains = curve.column(CurvatureTable.STRAIN)
    reach = book.value("concrete_reach", f"MAX({concrete_strains})")
    concrete = _law_chart(book, "Concrete", _concrete_stress, concrete_strains, reach=reach, power=1)

    steel_strains = curve.column(CurvatureTable.STEEL_STRAIN)
    reach = book.value("steel_reach", f"MIN(MAX(0.01,1.25*MAX({steel_strains})),0.5)")
    # The steel's points lie closer at small strains, where it yields.
    steel = _law_chart(book, "Steel", _steel_stress, steel_strains, reach=reach, power=2)
    return [concrete, steel]


def _concrete_stress(strain: str) -> Formula:
    """Call for the concrete's stress at a strain."""
    return call("NL_FC", strain=strain, fc="fc", model="concrete")


def _steel_stress(strain: str) -> Formula:
    """Call for the steel's stress at a strain."""
    return call("NL_FS", strain=strain, fy="fy", model="steel")


def _law_chart(
    book: Draft, material: str, stress_at: Callable[[str], Formula], section_strains: str, *, reach: str, power: int
) -> Chart:
    """Chart a law up to the strain `reach`, and mark which of the `section_strains` it has at the peak moment.

    The points are spaced by a `power` of their number.
    """
    steps = [Formula(f"{reach}*({step}/{_LAW_STEPS})^{power}") for step in range(_LAW_STEPS + 1)]
    strains = book.workings.column(f"{material} strains", steps).ref
    stresses = book.array(f"{material} curve", stress_at(strains), len(steps), 1, header=False)
    at_peak = f"ABS(INDEX({section_strains},peak_row))"
    series = [
        Series("", strains, stresses.column(1), colour=NAVY),
        Series("At the peak moment", [at_peak], [stress_at(at_peak)], line=False, marker="diamond", size=9, colour=RED),
    ]
    return Chart(material, "Strain", label("Stress", q.STRESS), series, x_range=(0, None), y_range=(0, None))


def interaction_chart(book: Draft) -> Chart:
    """Chart the nonlinear peak moment against axial load, with ACI's nominal and design curves."""
    formula = call("NL_DIAGRAM", **BENT_SECTION, **MATERIAL_LAWS, points=_NONLINEAR_POINTS)
    nonlinear = book.array("Nonlinear diagram", formula, _NONLINEAR_POINTS, len(PeakMomentTable))
    formula = call("COL_DIAGRAM", **BENT_SECTION, points=_ACI_POINTS)
    aci = book.array("ACI diagram", formula, _ACI_POINTS, len(InteractionTable))

    design_N = aci.column(InteractionTable.N)
    design_M = aci.column(InteractionTable.M)
    peak_M = nonlinear.column(PeakMomentTable.MU)
    peak_N = nonlinear.column(PeakMomentTable.N)
    nominal_M = aci.column(InteractionTable.MN)
    nominal_N = aci.column(InteractionTable.NN)
    series = [
        Series("Nonlinear peak", peak_M, peak_N, colour=NAVY, width=2.25),
        Series("ACI 318, nominal", nominal_M, nominal_N, dashed=True, colour=AMBER),
        Series("ACI 318, design", design_M, design_N, colour=style.GREY, width=1.25),
        Series("This load", ["Mu"], ["N"], line=False, marker="diamond", size=10, colour=RED),
    ]
    cap = f"MAX({design_N})"
    cap_line = [Spot(0, cap), Spot(f"MAX({design_M})/4", cap)]
    cap_mark = Mark(Formula(f'"axial cap "&ROUND({cap},0)'), cap_line, "above", at=1, colour=style.GREY)
    marks = [*control_points(book, aci), cap_mark]
    return Chart("Interaction", label("Moment", q.MOMENT), label("Axial load", q.FORCE), series, marks=marks)

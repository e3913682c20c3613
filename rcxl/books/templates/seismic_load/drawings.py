"""The earthquake template's chart of the spectrum."""

from rcxl.books.kit import Chart, Draft, Formula, Series, call, style
from rcxl.books.kit.marks import Mark, Spot, figure_text
from rcxl.books.templates._shared.drawing import NAVY, RED
from rcxl.recalc.addresses import Area

_SPECTRUM = {"SDS": "SDS", "SD1": "SD_1", "TL": "site_TL"}
_SHORTEST_PERIOD = 0.01
#: The points on the rising branch and the plateau, as shares of the corner period.
_BEFORE_CORNER = (0.05, 0.1, 0.15, 0.2, 0.4, 0.6, 0.8)
#: The number of steps on the falling branch.
_FALLING_STEPS = 24


def spectrum_chart(book: Draft) -> Chart:
    """Chart the elastic spectrum, and the base shear over the weight with its lower limits, and mark the building."""
    periods = _periods(book)
    elastic = book.workings.each("Elastic", call("EQ_SAE", T=periods.ref, **_SPECTRUM), periods.height)
    shear_of_100 = call(
        "EQ_BASE",
        W=100,
        T=periods.ref,
        **_SPECTRUM,
        S1="site_S1",
        R="behaviour",
        I="seismic_importance",
        D="overstrength",
    )
    design = book.workings.each("Design", f"{shear_of_100}/100", periods.height)
    on_elastic = book.value("", call("EQ_SAE", T="period", **_SPECTRUM))
    on_design = "seismic_shear/seismic_weight"
    series = [
        Series("Elastic spectrum", periods.ref, elastic.ref, colour=NAVY),
        Series("Base shear over weight", periods.ref, design.ref, colour=RED),
        Series("This building", ["period"] * 3, [0, on_design, on_elastic], width=0.75, dashed=True, colour=style.GREY),
    ]
    return Chart(
        "Spectrum, for 5% damping",
        "Period (s)",
        "Acceleration (g)",
        series,
        x_range=(0, None),
        y_range=(0, None),
        marks=[_at_period(on_elastic, NAVY), _at_period(on_design, RED)],
    )


def _periods(book: Draft) -> Area:
    """Write a hidden column of the periods to plot, in seconds. Past the corner period they rise in equal ratios."""
    corner = book.value("", "SD_1/SDS")
    longest = book.value("", "MAX(3,CEILING(1.5*MAX(period,SD_1/SDS),1))")
    before = [Formula(f"MAX({corner}*{share},{_SHORTEST_PERIOD})") for share in _BEFORE_CORNER]
    falling = [
        Formula(f"{corner}*({longest}/{corner})^({step}/{_FALLING_STEPS})") for step in range(_FALLING_STEPS + 1)
    ]
    return book.workings.column("Periods", [_SHORTEST_PERIOD, *before, *falling])


def _at_period(acceleration: str, colour: str) -> Mark:
    """Mark an acceleration at the building's period with a dot and its figure."""
    return Mark(figure_text(acceleration, 3), [Spot("period", acceleration)], "right", colour=colour, dot=True)

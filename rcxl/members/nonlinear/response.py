"""Moment-curvature of sections, row by row of a call: first yield, the peak, and the state at a strain.

A state is an array whose rows `sections.resultants` names.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import ANGLE, CURVATURE, FORCE, MOMENT, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.materials.laws import WANG
from rcxl.materials.stress_block import refuse_past_end
from rcxl.members.nonlinear.loading import LoadedSections, loaded_batches, uniform_terms
from rcxl.sections import resultants
from rcxl.sections.equilibrium import rest_strain, solve, squash
from rcxl.sections.response import AT_LIMIT, FRACTURED, OVERLOADED, Response, at_rest, on_curve, trace
from rcxl.sections.resultants import Loading

#: Why a curve ends, in words, for each `Response.ending`.
ENDINGS = np.empty(3, dtype=object)
ENDINGS[AT_LIMIT] = "the concrete reaches its strain limit"
ENDINGS[OVERLOADED] = "the section can no longer carry N"
ENDINGS[FRACTURED] = "a bar fractures"
_EQUILIBRIUM = f"{WANG} 5.2"


def trace_response(rec: Record, loading: Loading) -> Response:
    """Trace the moment-curvature curves of a loading, and write their key points into the working."""
    response = trace(loading, _strain_under_axial_load(rec, loading))
    rec.refuse(
        ~(response.peak[resultants.MOMENT] > 0),
        "under N = {N} the section resists no moment towards this angle: N is too near its axial strength",
        N=(loading.N, FORCE),
    )
    _write_state(rec, response.first_yield, "y", "at first yield")
    _write_state(rec, response.peak, "u", "at the peak")
    last_strain = response.curve[resultants.STRAIN, -1]
    rec.step("", "Extreme-fibre strain at the end of the curve", last_strain, RATIO, "from the curve")
    rec.step("", "The curve ends because", ENDINGS[response.ending])
    return response


def read_responses(
    rec: Record, sections: LoadedSections, read: Callable[[Record, Response], Array], dtype: type = float
) -> Array:
    """Trace the curve of each row, and give what `read` takes from it."""
    result: Array = np.full(rec.rows, np.nan, dtype=dtype)
    for part, rows, loading in loaded_batches(rec, sections):
        result[rows] = read(part, trace_response(part, loading))
    return result


def moment_at_peak(rec: Record, response: Response) -> Array:
    """The greatest moment on each curve."""
    return response.peak[resultants.MOMENT]


def curvature_at_peak(rec: Record, response: Response) -> Array:
    """The curvature at the greatest moment."""
    return response.peak[resultants.CURVATURE]


def moment_at_yield(rec: Record, response: Response) -> Array:
    """The moment at first yield. Rows that have none are refused."""
    _refuse_without_yield(rec, response)
    return response.first_yield[resultants.MOMENT]


def curvature_at_yield(rec: Record, response: Response) -> Array:
    """The curvature at first yield. Rows that have none are refused."""
    _refuse_without_yield(rec, response)
    return response.first_yield[resultants.CURVATURE]


def curvature_ductility(rec: Record, response: Response) -> Array:
    """The curvature at the peak over that at first yield (Eq. 6.7)."""
    ratio = curvature_at_peak(rec, response) / curvature_at_yield(rec, response)
    rec.refuse(
        _yields_after_peak(response),
        "the tension steel yields only after the peak moment, so the section has no ductility: it fails in compression",
    )
    return rec.step("μ", "Curvature ductility", ratio, RATIO, "φu/φy", f"{WANG} Eq. 6.7")


def failure_in_words(rec: Record, response: Response) -> Array:
    """When each section's steel yields, and why its curve ends."""
    yielding = np.select(
        [_yields_under_axial_load(response), ~response.yields, _yields_after_peak(response)],
        ["steel yields under N alone", "steel never yields", "steel yields after the peak"],
        "steel yields before the peak",
    )
    return yielding.astype(object) + "; ends as " + ENDINGS[response.ending]


def states_at(rec: Record, sections: LoadedSections, strain: Array) -> Array:
    """The state of each row at its extreme-fibre strain."""
    states = np.full((resultants.FIELDS, rec.rows), np.nan)
    for part, rows, loading in loaded_batches(rec, sections, strain):
        states[:, rows] = _state_at_strain(part, loading, strain[rows])
    return states


def _state_at_strain(rec: Record, loading: Loading, strain: Array) -> Array:
    """The states of one batch. A strain that is not on the section's curve is refused."""
    refuse_past_end(rec, loading.concrete, strain)
    rest = _strain_under_axial_load(rec, loading)
    rec.refuse(strain < rest, "strain = {strain} is less than the {rest} that N alone causes", strain=strain, rest=rest)
    rows = np.arange(loading.count)
    state = np.where(strain == rest, at_rest(loading, rest), solve(loading, rows, strain, rest))
    fractured = state[resultants.BAR] < -loading.steel.end
    rec.refuse(fractured, "a bar fractures before strain = {strain}: see NL_CURVE", strain=strain)
    rec.refuse(
        ~on_curve(loading, rows, state),
        "at strain = {strain} the section cannot carry N = {N} with a moment towards this angle: NL_CURVE shows "
        "the strains at which it can",
        strain=strain,
        N=(loading.N, FORCE),
    )
    _write_state(rec, state, "", "at this strain")
    return state


def _strain_under_axial_load(rec: Record, loading: Loading) -> Array:
    """The uniform strain under N alone; NaN in the rows that are refused."""
    N = loading.N
    strain = rest_strain(loading)
    overloaded = np.isnan(strain)
    if np.count_nonzero(overloaded):
        squash_load, _ = squash(loading)
        rec.refuse(
            overloaded & (N > 0),
            "N = {N} is not less than the squash load of {most}",
            N=(N, FORCE),
            most=(squash_load, FORCE),
        )
        rec.refuse(
            overloaded,
            "N = {N} yields the steel on its own: the tension must be less than As fy = {most}",
            N=(N, FORCE),
            most=(loading.steel_area * loading.steel.strength, FORCE),
        )
    formula = "0; no axial load | solved: Ac fc + As fs = N; fc and fs are the stresses at ε0"
    terms = partial(uniform_terms, loading, strain)
    rec.step("ε0", "Uniform strain under N alone", strain, RATIO, formula, _EQUILIBRIUM, N=N, more=terms)
    return np.where(rec.refused, np.nan, strain)


def _write_state(rec: Record, state: Array, suffix: str, where: str) -> None:
    """Write one point of the curves into the working, with `suffix` on its symbols and `where` after their names."""
    strain = state[resultants.STRAIN]
    rec.step(f"εc{suffix}", f"Extreme-fibre strain {where}", strain, RATIO, "solved for this point of the curve")
    formula = "from the strains, as sections stay plane"
    rec.step(f"εs{suffix}", f"Tensile strain of the farthest bar {where}", -state[resultants.BAR], RATIO, formula)

    curvature = state[resultants.CURVATURE]
    c = strain / curvature
    formula = "solved for ∫σ dA = N, over the section's fibres"
    rec.step(f"c{suffix}", f"Neutral-axis depth {where}", c, SIZE, formula, _EQUILIBRIUM)
    skew = state[resultants.SKEW]
    # NaN leaves the step out where the section bends in the plane of its moment.
    degrees = np.where(np.abs(skew) > 1e-9, np.degrees(skew), np.nan)
    formula = "solved for no moment across the given angle"
    rec.step(f"δ{suffix}", f"Angle from moment to curvature {where}", degrees, ANGLE, formula)

    rec.step(f"φ{suffix}", f"Curvature {where}", curvature, CURVATURE, "εc/c", f"{WANG} Eq. 5.11", εc=strain, c=c)
    formula = "summed over the fibres, about the gross centroid"
    rec.step(f"M{suffix}", f"Moment {where}", state[resultants.MOMENT], MOMENT, formula, _EQUILIBRIUM)


def _refuse_without_yield(rec: Record, response: Response) -> None:
    """Refuse the rows whose steel has no first yield in bending."""
    rec.refuse(
        _yields_under_axial_load(response),
        "N alone yields a bar before the section takes any moment, so there is no first yield in bending",
    )
    rec.refuse(
        np.isnan(response.first_yield[resultants.MOMENT]),
        "the tension steel never yields, so the section has no yield point and no ductility: it fails in compression. "
        "Lower N or the tension steel, or add compression steel",
    )


def _yields_under_axial_load(response: Response) -> Mask:
    """Where a bar has yielded before the section takes any moment."""
    return response.yields & np.isnan(response.first_yield[resultants.MOMENT])


def _yields_after_peak(response: Response) -> Mask:
    """Where the tension steel yields only on the descending branch."""
    return exceeds(response.first_yield[resultants.CURVATURE], response.peak[resultants.CURVATURE])

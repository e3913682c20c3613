"""Moment-curvature of sections, row by row of a call: the checks on input, the working and the tables."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Values, exceeds, groups, objects
from rcxl.core.quantities import ANGLE, AREA, CURVATURE, FORCE, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Column, Record, Table, Terms
from rcxl.materials.concrete_laws import concrete_law, strain_limit
from rcxl.materials.laws import WANG
from rcxl.materials.steel_laws import steel_law
from rcxl.materials.stress_block import refuse_past_end
from rcxl.sections import resultants as s
from rcxl.sections.equilibrium import rest_strain, solve, squash
from rcxl.sections.geometry import Section
from rcxl.sections.lots import Lot, alike, labelled
from rcxl.sections.response import AT_LIMIT, FRACTURED, OVERLOADED, Response, at_rest, on_curve, trace

#: Rows traced together, which bounds the memory.
_BLOCK = 1024
_ENDINGS = np.empty(3, dtype=object)
_ENDINGS[AT_LIMIT] = "the concrete reaches its strain limit"
_ENDINGS[OVERLOADED] = "the section can no longer carry N"
_ENDINGS[FRACTURED] = "a bar fractures"
_EQUILIBRIUM = f"{WANG} 5.2"


class Sections(NamedTuple):
    """The arguments of a nonlinear analysis, with an element for each row. `angle` is in degrees."""

    section: Array
    fc: Array
    fy: Array
    N: Array
    angle: Array
    concrete: Array
    steel: Array


def shared(values: Array) -> Values:
    """One number where every row has the same, which is quicker to work with."""
    return float(values[0]) if len(values) == 1 or (values == values[0]).all() else values


def _kind(section: Section) -> tuple[object, ...]:
    """Sections that are alike in this are traced together. Rectangles with as many bars on a face have them level."""
    return section.kind, section.bore > 0, section.cage and section.cage[-1]


def _batches(given: Sections) -> Iterator[tuple[Array, Lot]]:
    """Runs of rows with the same models and one kind of section."""
    if len(given.section) == 1:
        yield np.zeros(1, dtype=int), Lot.of(given.section.tolist(), np.zeros(1, dtype=int))
        return
    # A neutral axis that may turn takes longer to find, so rows that bend square to a face stay apart, face by face.
    face = np.where(given.angle % 90 == 0, given.angle % 360, -1)
    for _, same in groups(objects(list(zip(given.concrete, given.steel, face.tolist(), strict=True)))):
        for rows, _, _ in alike(given.section[same], _kind):
            for start in range(0, len(rows), _BLOCK):
                batch = same[rows[start : start + _BLOCK]]
                yield batch, Lot.of(*labelled(given.section[batch].tolist()))


def loadings(rec: Record, given: Sections, strain: "Array | None" = None) -> Iterator[tuple[Record, Array, s.Loading]]:
    """Each run of rows that can be calculated together: its record, its rows and its loading.

    `strain` is the extreme-fibre strain to be reached, where that is not the model's own limit.
    """
    for rows, lot in _batches(given):
        part, angle = rec.part(rows), shared(given.angle[rows])
        concrete, steel = given.concrete[rows[0]], given.steel[rows[0]]
        if given.section[rows[0]].layered:
            part.refuse(
                np.not_equal(angle % 180, 0),
                "angle = {angle}, but layers of steel bend about x alone: give 0 or 180, or place the bars with "
                "SEC_RECT or SEC_POLY",
                angle=(angle, ANGLE),
            )
        laws = concrete_law(part, concrete, shared(given.fc[rows])), steel_law(part, steel, shared(given.fy[rows]))
        net, limit = rec.basis.net, strain_limit(concrete, laws[0])
        if strain is not None:
            limit = min(max(limit, strain[rows].max()), float(laws[0].end))
        if np.count_nonzero(part.refused) < len(rows):
            loading = s.Loading(lot, *laws, net, given.N[rows], np.radians(angle), limit)
            part.step("Ag", "Gross area", loading.gross_area, AREA, "from the section")
            formula = f"from the section: displaced concrete is {'' if net else 'not '}deducted"
            part.step("As", "Area of steel", loading.steel_area, AREA, formula)
            yield part, rows, loading


def uniform_terms(loading: s.Loading, strain: Array, row: int) -> dict[str, float]:
    """For the working: the areas, and a row's stresses under a uniform strain."""
    areas = {"Ac": loading.concrete_area, "As": loading.steel_area}
    stresses = {"fc": loading.concrete.stress(strain), "fs": loading.steel.stress(strain)}
    return {name: np.broadcast_to(values, loading.count)[row] for name, values in (areas | stresses).items()}


def _under_axial_load(rec: Record, loading: s.Loading) -> Array:
    """The uniform strain under N alone; NaN in the rows that are refused."""
    rest, N = rest_strain(loading), loading.N
    if np.count_nonzero(np.isnan(rest)):
        rec.refuse(
            np.isnan(rest) & (N > 0),
            "N = {N} is not less than the squash load of {most}",
            N=(N, FORCE),
            most=(squash(loading)[0], FORCE),
        )
        rec.refuse(
            np.isnan(rest),
            "N = {N} yields the steel on its own: the tension must be less than As fy = {most}",
            N=(N, FORCE),
            most=(loading.steel_area * loading.steel.strength, FORCE),
        )
    formula = "0; no axial load | solved: Ac fc + As fs = N; fc and fs are the stresses at ε0"
    uniform = partial(uniform_terms, loading, rest)
    rec.step("ε0", "Uniform strain under N alone", rest, RATIO, formula, _EQUILIBRIUM, N=N, more=uniform)
    return np.where(rec.refused, np.nan, rest)


def _write_state(rec: Record, state: Array, suffix: str, where: str) -> None:
    formula = "solved for this point of the curve"
    rec.step(f"εc{suffix}", f"Extreme-fibre strain {where}", state[s.STRAIN], RATIO, formula)
    formula = "from the strains, as sections stay plane"
    rec.step(f"εs{suffix}", f"Tensile strain of the farthest bar {where}", -state[s.BAR], RATIO, formula)
    depth = state[s.STRAIN] / state[s.CURVATURE]
    formula = "solved for ∫σ dA = N, over the section's fibres"
    rec.step(f"c{suffix}", f"Neutral-axis depth {where}", depth, SIZE, formula, _EQUILIBRIUM)
    skew = np.where(np.abs(state[s.SKEW]) > 1e-9, np.degrees(state[s.SKEW]), np.nan)
    formula = "solved for no moment across the given angle"
    rec.step(f"δ{suffix}", f"Angle from moment to curvature {where}", skew, ANGLE, formula)
    terms: Terms = {"εc": state[s.STRAIN], "c": depth}
    rec.step(f"φ{suffix}", f"Curvature {where}", state[s.CURVATURE], CURVATURE, "εc/c", f"{WANG} Eq. 5.11", **terms)
    formula = "summed over the fibres, about the gross centroid"
    rec.step(f"M{suffix}", f"Moment {where}", state[s.MOMENT], MOMENT, formula, _EQUILIBRIUM)


def respond(rec: Record, loading: s.Loading) -> Response:
    """The curves of a loading, with their working."""
    response = trace(loading, _under_axial_load(rec, loading))
    rec.refuse(
        ~(response.peak[s.MOMENT] > 0),
        "under N = {N} the section resists no moment towards this angle: N is too near its axial strength",
        N=(loading.N, FORCE),
    )
    _write_state(rec, response.first_yield, "y", "at first yield")
    _write_state(rec, response.peak, "u", "at the peak")
    rec.step("", "Extreme-fibre strain at the end of the curve", response.curve[s.STRAIN, -1], RATIO, "from the curve")
    rec.step("", "The curve ends because", _ENDINGS[response.ending])
    return response


def each_response(rec: Record, given: Sections, pick: Callable[[Record, Response], Array], kind: type = float) -> Array:
    """What `pick` takes from the response of each row."""
    result: Array = np.full(rec.rows, np.nan, dtype=kind)
    for part, rows, loading in loadings(rec, given):
        result[rows] = pick(part, respond(part, loading))
    return result


def first_yield(rec: Record, response: Response) -> Array:
    """The states at first yield. Rows that have none are refused."""
    rec.refuse(
        _yields_at_once(response),
        "N alone yields a bar before the section takes any moment, so there is no first yield in bending",
    )
    rec.refuse(
        np.isnan(response.first_yield[s.MOMENT]),
        "the tension steel never yields, so the section has no yield point and no ductility: it fails in compression. "
        "Lower N or the tension steel, or add compression steel",
    )
    return response.first_yield


def ductility(rec: Record, response: Response) -> Array:
    ratio = response.peak[s.CURVATURE] / first_yield(rec, response)[s.CURVATURE]
    rec.refuse(
        _yields_late(response),
        "the tension steel yields only after the peak moment, so the section has no ductility: it fails in compression",
    )
    return rec.step("μ", "Curvature ductility", ratio, RATIO, "φu/φy", f"{WANG} Eq. 6.7")


def _yields_at_once(response: Response) -> Array:
    return response.yields & np.isnan(response.first_yield[s.MOMENT])


def _yields_late(response: Response) -> Array:
    return exceeds(response.first_yield[s.CURVATURE], response.peak[s.CURVATURE])


def behaviour(rec: Record, response: Response) -> Array:
    """How each section fails, in words."""
    words = np.select(
        [_yields_at_once(response), ~response.yields, _yields_late(response)],
        ["steel yields under N alone", "steel never yields", "steel yields after the peak"],
        "steel yields before the peak",
    )
    return words.astype(object) + "; ends as " + _ENDINGS[response.ending]


def states_at(rec: Record, given: Sections, strain: Array) -> Array:
    """The state of each row at its extreme-fibre strain."""
    result = np.full((s.FIELDS, rec.rows), np.nan)
    for part, rows, loading in loadings(rec, given, strain):
        wanted, places = strain[rows], np.arange(len(rows))
        refuse_past_end(part, loading.concrete, wanted)
        rest = _under_axial_load(part, loading)
        part.refuse(
            wanted < rest, "strain = {strain} is less than the {rest} that N alone causes", strain=wanted, rest=rest
        )
        state = np.where(wanted == rest, at_rest(loading, rest), solve(loading, places, wanted, rest))
        part.refuse(
            state[s.BAR] < -loading.steel.end, "a bar fractures before strain = {strain}: see NL_CURVE", strain=wanted
        )
        part.refuse(
            ~on_curve(loading, places, state),
            "at strain = {strain} the section cannot carry N = {N} with a moment towards this angle: NL_CURVE shows "
            "the strains at which it can",
            strain=wanted,
            N=(loading.N, FORCE),
        )
        _write_state(part, state, "", "at this strain")
        result[:, rows] = state
    return result


def curve_table(rec: Record, given: Sections) -> Table:
    """The curve of one section. First yield and the peak each take the place of the nearest step."""
    ((rec, _, loading),) = loadings(rec, given)
    response = respond(rec, loading)
    states = response.curve[..., 0]
    points = {states.shape[1] - 1: f"end: {_ENDINGS[response.ending[0]]}"}
    for name, state in (("peak", response.peak[:, 0]), ("first yield", response.first_yield[:, 0])):
        if not math.isnan(state[s.STRAIN]):
            gaps = np.fmin(abs(states[s.STRAIN] - state[s.STRAIN]), 1.0)
            for taken in (0, *points):
                gaps[taken] = 2 if gaps[taken] else 0
            place = int(gaps.argmin())
            states[:, place], points[place] = state, f"{name}; {points.get(place, '')}".rstrip("; ")
    order = states[s.STRAIN].argsort()[: np.count_nonzero(np.isfinite(states[s.STRAIN]))]
    states = states.take(order, axis=1)
    strain, curvature, bar = states[s.STRAIN], states[s.CURVATURE], -states[s.BAR]
    skew = states[s.SKEW] if loading.symmetric else np.degrees(states[s.SKEW]).round(9)
    return [
        Column("Strain", strain),
        Column("Curvature", curvature, CURVATURE),
        Column("Moment", states[s.MOMENT], MOMENT),
        Column("c", strain / curvature, SIZE, blank=(curvature <= 0.0).nonzero()[0].tolist()),
        Column("Steel strain", bar),
        Column("Steel stress", loading.steel.stress(bar), STRESS),
        Column("Curvature angle", given.angle + skew, ANGLE),
        Column("Point", [points.get(k, "") for k in order.tolist()]),
    ]

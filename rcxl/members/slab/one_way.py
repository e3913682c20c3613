"""A one-way slab as a continuous beam, under every arrangement of live load."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.analysis import continuous
from rcxl.analysis.envelope import Factored
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, groups, objects
from rcxl.core.quantities import AREA_LOAD, FORCE, LINE_LOAD, MOMENT
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import CheckType
from rcxl.members.slab.cuts import TOP_BARS_THROUGH, CutForces, Cuts, LeftToEngineer, SlabAnalysis, cuts_of
from rcxl.members.slab.faces import BarFace
from rcxl.members.slab.grid import BEAM, FIXED, FREE, SIMPLE
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.members.slab.loads import FloorLoads, gravity_factors
from rcxl.members.strip.check import unit_width

UPLIFT_AT_EDGE = CheckType("Uplift at an edge")
UPLIFT_WITHIN = CheckType("Uplift at an inner support")

_SOLVED = "from the analysis as a continuous beam, with the live load where it is worst"
_BEAM_ENDS = {FIXED: continuous.FIXED, FREE: continuous.FREE}


class _SpanEnvelope(NamedTuple):
    """Magnitudes by slab and span; `hogging` and `shear` also by the span's end. `midspan` is the least moment."""

    sagging: Array
    midspan: Array
    hogging: Array
    shear: Array
    #: Whether a slab pulls on its support: at the start, at any inner one, and at the end.
    lifts: Mask


def one_way_cuts(slabs: FloorSlabs) -> list[Cuts]:
    """Cut one strip of each slab, through its bottom bars and its top bars."""
    one_strip = np.ones(len(slabs.h), dtype=int)
    return [cuts_of(slabs, BarFace("x", top=False), one_strip), cuts_of(slabs, BarFace("x", top=True), one_strip)]


def strip_load(rec: Record, loads: FloorLoads, cuts: Cuts) -> Array:
    """Give the design load along the strip at each cut."""
    w = loads.design[cuts.slab]
    b = unit_width(rec.basis)
    return rec.step("wb", "Load on the strip", w * b, LINE_LOAD, "w b", w=(w, AREA_LOAD), b=b)


def analyse_as_beam(rec: Record, slabs: FloorSlabs, loads: FloorLoads) -> SlabAnalysis:
    """Analyse one-way slabs elastically."""
    envelope = _span_envelope(rec, slabs, loads)
    round_off = 1e-9 * envelope.hogging.max((1, 2))
    hogs = (envelope.midspan < -round_off[:, None]).any(1)
    at_start, within, at_end = envelope.lifts.T
    give = slabs.blank_edges(at_start, at_end)
    left_out = (
        LeftToEngineer(TOP_BARS_THROUGH, "a span hogs at its middle: carry its supports' top bars through it", hogs),
        LeftToEngineer(UPLIFT_AT_EDGE, "an end span may lift off its support: hold it down", at_start | at_end, give),
        LeftToEngineer(UPLIFT_WITHIN, "the analysis takes the slab as held down there", within),
    )
    forces = partial(_forces_at, slabs, loads, envelope)
    return SlabAnalysis(cuts=one_way_cuts(slabs), forces=forces, roles={"x": "one-way"}, left_out=left_out)


def _span_envelope(rec: Record, slabs: FloorSlabs, loads: FloorLoads) -> _SpanEnvelope:
    """Find the worst forces of every span, with one analysis for each distinct slab."""
    axis = slabs.x
    count, spans = axis.spans.shape
    envelope = _SpanEnvelope(
        sagging=np.zeros((count, spans)),
        midspan=np.zeros((count, spans)),
        hogging=np.zeros((count, spans, 2)),
        shear=np.zeros((count, spans, 2)),
        lifts=np.zeros((count, 3), dtype=bool),
    )
    deciding = (axis.support, axis.start, axis.end, loads.dead, slabs.live, slabs.category)
    keys = zip(map(np.ndarray.tobytes, axis.spans), *(values.tolist() for values in deciding), strict=True)
    for _, rows in groups(objects(list(keys))):
        solved = _with_lifted_edges(rec, slabs, loads, rows[0])
        number = len(solved.sagging)
        envelope.sagging[rows, :number] = solved.sagging
        envelope.midspan[rows, :number] = solved.midspan
        envelope.hogging[rows, :number] = solved.hogging
        envelope.shear[rows, :number] = solved.shear
        envelope.lifts[rows] = solved.lifts
    return envelope


def _with_lifted_edges(rec: Record, slabs: FloorSlabs, loads: FloorLoads, slab: int) -> _SpanEnvelope:
    """Find the worst forces of one slab. An edge that only rests on its support cannot pull on it, and hangs free."""
    start = slabs.x.start[slab]
    end = slabs.x.end[slab]
    held = _solve_slab(rec, slabs, loads, slab, start, end)
    at_start, _, at_end = held.lifts
    lifted_start = FREE if start == SIMPLE and at_start else start
    lifted_end = FREE if end == SIMPLE and at_end else end
    ends = (lifted_start, lifted_end)
    # A slab that is then left on one support is for the check of overturning.
    stands = ends.count(FREE) < len(held.sagging) or FIXED in ends
    if ends == (start, end) or not stands:
        return held
    lifted = _solve_slab(rec, slabs, loads, slab, lifted_start, lifted_end)
    # While an end span rests it hogs less than as a cantilever, so at its inner support the first analysis governs.
    counts = np.ones_like(held.hogging, dtype=bool)
    if lifted_start != start:
        counts[0] = False
        counts[1, 0] = False
    if lifted_end != end:
        counts[-1] = False
        counts[-2, 1] = False
    return held._replace(
        sagging=np.maximum(held.sagging, lifted.sagging),
        hogging=np.maximum(held.hogging, np.where(counts, lifted.hogging, 0)),
        shear=np.maximum(held.shear, np.where(counts, lifted.shear, 0)),
    )


def _solve_slab(rec: Record, slabs: FloorSlabs, loads: FloorLoads, slab: int, start: str, end: str) -> _SpanEnvelope:
    """Find the worst forces of one slab's spans with its edges held so. The shears are at the supports' faces."""
    axis = slabs.x
    length = axis.spans[slab][~np.isnan(axis.spans[slab])]
    number = len(length)
    b = unit_width(rec.basis)
    no_point_loads = np.zeros((number, 0))
    beam = continuous.ContinuousBeam(
        length=length,
        inertia=np.ones(number),
        restraint=np.zeros(number + 1),
        left=_BEAM_ENDS.get(start, continuous.PINNED),
        right=_BEAM_ENDS.get(end, continuous.PINNED),
        at=no_point_loads,
        g=np.full(number, loads.dead[slab] * b),
        q=np.full(number, slabs.live[slab] * b),
        G=no_point_loads,
        Q=no_point_loads,
    )
    spans, dead = continuous.analyse(rec.trial(1), beam, ())
    factors = gravity_factors(rec.basis, slabs.category[slab])
    cases = [Factored(dead.times(on_dead), on_live) for on_dead, on_live in factors]

    between_supports = np.ones(number, dtype=bool)
    between_supports[0] &= start != FREE
    between_supports[-1] &= end != FREE
    peak, _ = spans.peak(cases, np.zeros(number), length)
    # Columns: the start, the middle and the end of each span.
    least = spans.moments(cases, length[:, None] * [0, 0.5, 1]).least
    half_support = np.full(number, axis.support[slab] / 2)
    at_faces = spans.shears(cases, np.column_stack([half_support, length - half_support]), 1)
    at_centres = spans.shears(cases, length[:, None] * [0, 1], 1)
    lifts_at_start = start != FREE and at_centres.least[0, 0] < 0
    lifts_at_end = end != FREE and at_centres.most[-1, 1] > 0
    lifts_within = (at_centres.least[1:, 0] < at_centres.most[:-1, 1]).any()
    return _SpanEnvelope(
        sagging=np.where(between_supports, np.maximum(peak, 0), 0),
        midspan=np.where(between_supports, least[:, 1], 0),
        hogging=np.maximum(-least[:, [0, 2]], 0),
        shear=at_faces.magnitude,
        lifts=np.array([lifts_at_start, lifts_within, lifts_at_end]),
    )


def _forces_at(slabs: FloorSlabs, loads: FloorLoads, envelope: _SpanEnvelope, rec: Record, cuts: Cuts) -> CutForces:
    """Give the forces at some cuts. The working has their formulas where statics alone give them."""
    axis = slabs.x
    load = strip_load(rec, loads, cuts)
    if cuts.face.top:
        forces = _at_supports(rec, slabs, envelope, cuts, load)
        by_statics = axis.is_cantilever(cuts.slab, cuts.span)
        moment_formula = "wb L²/2; a cantilever"
        shear_formula = "wb ln; a cantilever"
    else:
        # Columns: the start and the end of each cut's span.
        pinned = np.isin(axis.held(cuts.slab[:, None], cuts.span[:, None] + [0, 1]), (BEAM, SIMPLE))
        at_pins = np.where(pinned, envelope.shear[cuts.slab, cuts.span], 0).max(1)
        forces = CutForces(
            M=envelope.sagging[cuts.slab, cuts.span],
            V=np.where(pinned.any(1), at_pins, np.nan),
            needed=~axis.is_cantilever(cuts.slab, cuts.span),
        )
        by_statics = np.asarray(pinned.all(1))
        moment_formula = "wb L²/8; a simple span"
        shear_formula = "wb ln/2; a simple span"
    terms: Terms = {
        "L": np.where(by_statics, axis.span(cuts.slab, cuts.span), np.nan),
        "ln": np.where(by_statics, axis.clear(cuts.slab, cuts.span), np.nan),
    }
    rec.step("M", "Design moment", forces.M, MOMENT, f"{moment_formula} | Me | {_SOLVED}", **terms)
    formula = f"{shear_formula} | {_SOLVED}"
    cuts.towards_shear(rec).step("V", "Design shear at the face", forces.V, FORCE, formula, **terms)
    return forces


def _at_supports(rec: Record, slabs: FloorSlabs, envelope: _SpanEnvelope, cuts: Cuts, load: Array) -> CutForces:
    """Give the forces at the top cuts. An edge that is cast with a beam is a pin with the code's nominal moment."""
    axis = slabs.x
    held = axis.held(cuts.slab, cuts.slot)
    needed = ~np.isin(held, (SIMPLE, FREE))
    built_in = held == BEAM
    M = np.where(needed, envelope.hogging[cuts.slab, cuts.span, cuts.side], 0)
    rows = np.flatnonzero(built_in)
    if rows.size:
        slab = cuts.slab[rows]
        span = cuts.span[rows]
        M[rows] = rules.slabs(rec.basis).edge_moment(
            rec.part(rows), load[rows], axis.span(slab, span), axis.clear(slab, span), envelope.sagging[slab, span]
        )
    V = np.where(needed & ~built_in, envelope.shear[cuts.slab, cuts.span, cuts.side], np.nan)
    return CutForces(M, V, needed)

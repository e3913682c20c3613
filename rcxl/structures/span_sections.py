"""The sections of a run of spans that get bars, with their forces from the envelope."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from rcxl.analysis.envelope import Factored, SpanLoading, Spans
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, objects
from rcxl.core.record import Record
from rcxl.materials.bars import Bar
from rcxl.materials.stirrups import size_only
from rcxl.members.bars.layout import usual_stirrup
from rcxl.members.beam.inputs import BeamMembers
from rcxl.structures.span_forces import Supports, least_end_moments, span_forces

#: The sections of a span that get bars: the top in each third, and the bottom all along.
LEFT, MIDDLE, BOTTOM, RIGHT = PLACES = range(4)
#: The share of the live load that is taken as sustained, for deflection, under a code that sets none.
SUSTAINED_LIVE = 0.3


class Reinforcement(NamedTuple):
    """What the beams of a structure have in common, named as in `BeamMembers`. A size that is None is chosen."""

    cover: float
    fc: float
    fy: float
    fyw: float
    stirrup: Bar | None
    bar: Bar | None
    exposure: str
    partitions: str | None
    cmin_dur: float


class Hinging(NamedTuple):
    """What a seismic code asks about each span."""

    #: Whether it is framed into its columns, and their width across it.
    framed: Mask
    column: Array
    #: The greatest and the least uniform load that acts with the earthquake.
    gravity: Array
    least_gravity: Array
    #: The combinations with the earthquake times its overstrength factor; none if that is not known.
    overstrong: Sequence[Factored]
    #: A column for each end: the length that its bars have in a column where they end, and infinite where they run on.
    room: Array


class SpanRun(NamedTuple):
    """A run of spans, with an element for each."""

    b: Array
    h: Array
    #: NaN without a flange.
    bf: Array
    hf: Array
    supports: Supports
    #: Whether its top bars may run on into the next span.
    continues: Mask
    #: Its kind of span.
    support: Array
    #: Its uniform service loads, or 0 where it has point loads too.
    g: Array
    q: Array
    #: The unfactored dead load.
    dead: SpanLoading
    #: The floor's use, or "".
    category: str
    hinging: Hinging | None = None
    #: From a support's face to the nearest point load that counts; infinite where it has none.
    load_distance: Array | float = np.inf


def sections_of_run(
    rec: Record, spans: Spans, combinations: Sequence[Factored], run: SpanRun, steel: Reinforcement
) -> BeamMembers:
    """Give every span's `PLACES` with their forces, and no steel yet."""
    M = _moments(rec, spans, combinations, run)
    M[:, [LEFT, RIGHT]] = np.maximum(M[:, [LEFT, RIGHT]], least_end_moments(rec, spans, combinations, run.supports))
    dead = _moments(rec.silent(), spans, [Factored(run.dead, 0.0)], run).ravel()
    full = _moments(rec.silent(), spans, [Factored(run.dead, 1.0)], run).ravel()
    left_face, right_face = run.supports.faces(spans.length)
    sustained = rules.frame_analysis(rec.basis).sustained_live(rec.basis, run.category)
    member = np.repeat(np.arange(len(run.b)), len(PLACES))
    place = np.tile(PLACES, len(run.b))
    sags = place == BOTTOM
    sign = np.where(sags, 1, -1)

    def everywhere(value: Any) -> Array:
        """Give every section the same number or object."""
        return np.full(len(member), value) if isinstance(value, float) else objects([value] * len(member))

    return BeamMembers(
        rec.basis,
        member,
        M_sag=np.where(sags, M.ravel(), 0),
        M_hog=np.where(sags, 0, M.ravel()),
        V=_shears(spans, combinations, run).ravel(),
        N=everywhere(0.0),
        M_dead=sign * dead,
        M_live=sign * (full - dead),
        b=run.b[member],
        h=run.h[member],
        bf=run.bf[member],
        hf=run.hf[member],
        flanged=np.zeros(len(member), dtype=bool),
        span=spans.length[member],
        ln=(right_face - left_face)[member],
        load_distance=np.broadcast_to(run.load_distance, len(run.b))[member],
        support=run.support[member],
        zone=np.where(np.isin(place, [LEFT, RIGHT]), "end", "span").astype(object),
        g=run.g[member],
        q=run.q[member],
        sustained=everywhere(SUSTAINED_LIVE if sustained is None else sustained),
        partitions=everywhere(steel.partitions),
        cover=everywhere(steel.cover),
        exposure=everywhere(steel.exposure),
        cmin_dur=everywhere(steel.cmin_dur),
        fc=everywhere(steel.fc),
        fy=everywhere(steel.fy),
        fyw=everywhere(steel.fyw),
        bar=everywhere(steel.bar),
        stirrups=everywhere(size_only(steel.stirrup or usual_stirrup(rec.basis))),
        **_seismic_inputs(spans, run, member),
    )


def _moments(rec: Record, spans: Spans, combinations: Sequence[Factored], run: SpanRun) -> Array:
    """Find the size of the moment that each section resists, with a row for each span and a column for each place."""
    forces = span_forces(rec, spans, combinations, run.supports)
    left_face, right_face = run.supports.faces(spans.length)
    third = (right_face - left_face) / 3

    def hogging(at_support: Array, start: Array) -> Array:
        """Find the hogging of the third from `start`. Under net uplift the worst lies inside the span."""
        in_third, _ = spans.peak(combinations, start, start + third, sign=-1)
        return -np.where(exceeds(np.minimum(at_support, forces.middle), in_third), in_third, at_support)

    left = hogging(forces.ends.least[:, 0], left_face)
    right = hogging(forces.ends.least[:, 1], right_face - third)
    return np.maximum(np.column_stack([left, -forces.middle, forces.span, right]), 0)


def _end_zone_length(spans: Spans, run: SpanRun) -> Array:
    """Find how far each span's end zones reach from the faces: twice its depth, up to mid-span."""
    left_face, right_face = run.supports.faces(spans.length)
    return np.minimum(2 * run.h, (right_face - left_face) / 2)


def _by_zone(at_ends: Array, between: Array) -> Array:
    """Give a row for each span and a column for each place, from its values in the end zones and between them."""
    return np.column_stack([at_ends, between, between, at_ends])


def _shears(spans: Spans, combinations: Sequence[Factored], run: SpanRun) -> Array:
    """Find the shear at the faces and past the end zones: the larger of the two ends', as both are built alike."""
    left_face, right_face = run.supports.faces(spans.length)
    reach = _end_zone_length(spans, run)
    stations = np.column_stack([left_face, left_face + reach, right_face - reach, right_face])
    shears = spans.shears(combinations, stations, side=np.array([1, 1, -1, -1])).magnitude
    at_left, past_left, past_right, at_right = shears.T
    return _by_zone(np.maximum(at_left, at_right), np.maximum(past_left, past_right))


def _seismic_inputs(spans: Spans, run: SpanRun, member: Array) -> dict[str, Array]:
    """Give the inputs that a seismic code reads, for each section. Without `hinging` a run is outside the frame."""
    hinging = run.hinging
    if hinging is None:
        return {"role": objects(["secondary"] * len(member))}
    left_face, right_face = run.supports.faces(spans.length)
    half_span = (right_face - left_face) / 2
    gravity = hinging.gravity
    Vdy = _by_zone(gravity * half_span, gravity * (half_span - _end_zone_length(spans, run)))
    lightest = np.divide(hinging.least_gravity, gravity, out=np.ones_like(gravity), where=gravity > 0)
    inputs = {
        "role": np.where(hinging.framed, "frame", "secondary").astype(object)[member],
        "column": hinging.column[member],
        "Vdy": Vdy.ravel(),
        "lightest": lightest[member],
    }
    if hinging.overstrong:
        inputs["V_cap"] = _shears(spans, hinging.overstrong, run).ravel()
        inputs["cap_analysed"] = np.ones(len(member), dtype=bool)
    return inputs

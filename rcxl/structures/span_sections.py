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
from rcxl.members.beam.model import BeamMembers, InFrame, Span
from rcxl.structures.span_forces import Supports, least_end_moments, span_forces

#: The sections of a span that get bars: the top in each third, and the bottom all along.
LEFT, MIDDLE, BOTTOM, RIGHT = PLACES = range(4)
#: The share of the live load that is taken as sustained, for deflection, under a code that sets none.
SUSTAINED_LIVE = 0.3


class Reinforcement(NamedTuple):
    """Clear cover to the stirrups, strengths, the sizes to use (None to choose), and the words of `BeamMembers`."""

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
    """What a seismic code asks of each span: whether it is `framed` into its columns, and their width across it.

    `gravity` and `least_gravity` bound the uniform load that acts with the earthquake. `overstrong` are the
    combinations with the earthquake times its overstrength factor, if that is known. `room` has a column for each end:
    the length that its bars have in a column where they end, and infinite where they run on.
    """

    framed: Mask
    column: Array
    gravity: Array
    least_gravity: Array
    overstrong: Sequence[Factored]
    room: Array


class Run(NamedTuple):
    """For each span: its section (`bf` and `hf` are NaN without a flange), its supports, and its kind.

    `continues` says whether its top bars may run on into the next. `g` and `q` are its uniform service loads, or 0
    where it has point loads too. `dead` is the unfactored dead load, and `category` the floor's use or "".
    """

    b: Array
    h: Array
    bf: Array
    hf: Array
    supports: Supports
    continues: Mask
    support: Array
    g: Array
    q: Array
    dead: SpanLoading
    category: str
    hinging: Hinging | None = None


def _faces(spans: Spans, run: Run) -> tuple[Array, Array]:
    return run.supports.left / 2, spans.length - run.supports.right / 2


def _moments(rec: Record, spans: Spans, combinations: Sequence[Factored], run: Run) -> Array:
    """The size of the moment that each of `PLACES` resists."""
    forces = span_forces(rec, spans, combinations, run.supports)
    start, end = _faces(spans, run)
    third = (end - start) / 3
    # Under net uplift the worst hogging lies inside the span.
    outer = np.array([spans.peak(combinations, x, x + third, -1)[0] for x in (start, end - third)])
    ends = forces.ends.least.T
    hogging = -np.where(exceeds(np.minimum(ends, forces.middle), outer), outer, ends)
    return np.maximum([hogging[0], -forces.middle, forces.span, hogging[1]], 0)


def _from_face(spans: Spans, run: Run) -> Array:
    """How far from a face the shear of each of `PLACES` is taken, a row for each span: past the end zone, or at it."""
    start, end = _faces(spans, run)
    return np.minimum(2 * run.h, (end - start) / 2)[:, None] * np.isin(PLACES, (MIDDLE, BOTTOM))


def _shears(spans: Spans, combinations: Sequence[Factored], run: Run) -> Array:
    """The shear of every section: the larger of the two ends', as both are built alike."""
    (start, end), inset = _faces(spans, run), _from_face(spans, run)[:, [LEFT, MIDDLE]]
    stations = np.hstack([start[:, None] + inset, end[:, None] - inset])
    at_face, inside = (
        spans.shears(combinations, stations, np.array([1, 1, -1, -1])).magnitude.reshape(-1, 2, 2).max(1).T
    )
    return np.column_stack([at_face, inside, inside, at_face]).ravel()


def _in_frame(spans: Spans, run: Run) -> InFrame:
    if run.hinging is None:
        return InFrame(secondary=True)
    (start, end), (framed, column, gravity, least_gravity, overstrong, _) = _faces(spans, run), run.hinging
    Vdy = gravity[:, None] * ((end - start)[:, None] / 2 - _from_face(spans, run))
    return InFrame(
        Vdy=Vdy.ravel(),
        V_cap=_shears(spans, overstrong, run) if overstrong else np.nan,
        column=column.repeat(len(PLACES)),
        secondary=~framed.repeat(len(PLACES)),
        lightest=np.divide(least_gravity, gravity, out=np.ones_like(gravity), where=gravity > 0).repeat(len(PLACES)),
    )


def sections(
    rec: Record, spans: Spans, combinations: Sequence[Factored], run: Run, steel: Reinforcement
) -> BeamMembers:
    """Every span's `PLACES` with their forces, and no steel yet."""
    M = _moments(rec, spans, combinations, run)
    M[[LEFT, RIGHT]] = np.maximum(M[[LEFT, RIGHT]], least_end_moments(rec, spans, combinations, run.supports).T)
    dead, full = (_moments(rec.silent(), spans, [Factored(run.dead, live)], run) for live in (0.0, 1.0))
    start, end = _faces(spans, run)
    member, place = np.repeat(np.arange(len(run.b)), len(PLACES)), np.tile(PLACES, len(run.b))
    M, dead, full = (values.T.ravel() for values in (M, dead, full))
    end_zone, sign = (place == LEFT) | (place == RIGHT), np.where(place == BOTTOM, 1, -1)

    def same(value: Any) -> Array:
        return np.full(len(member), value) if isinstance(value, float) else objects([value] * len(member))

    sustained = rules.analysis(rec.basis).sustained_live(rec.basis, run.category)
    span = Span(
        L=spans.length[member],
        ln=(end - start)[member],
        support=run.support[member],
        use=same("floor"),
        partitions=same(steel.partitions),
        sustained=same(SUSTAINED_LIVE if sustained is None else sustained),
        g=run.g[member],
        q=run.q[member],
        Ec=same(np.nan),
    )
    return BeamMembers(
        member=member,
        b=run.b[member],
        h=run.h[member],
        bf=run.bf[member],
        hf=run.hf[member],
        flanged=np.zeros(len(member), dtype=bool),
        d=same(np.nan),
        d2=same(np.nan),
        cover=same(steel.cover),
        aggregate=same(np.nan),
        fc=same(steel.fc),
        fy=same(steel.fy),
        fyw=same(steel.fyw),
        exposure=same(steel.exposure),
        bottom=same(None),
        top=same(None),
        bars2=same(None),
        web_bars=same(None),
        stirrups=same(size_only(steel.stirrup or usual_stirrup(rec.basis))),
        end_zone=end_zone,
        M_sag=np.where(place == BOTTOM, M, 0),
        M_hog=np.where(place == BOTTOM, 0, M),
        V=_shears(spans, combinations, run),
        T=same(np.nan),
        N=same(0.0),
        M_dead=sign * dead,
        M_live=sign * (full - dead),
        span=span,
        frame=_in_frame(spans, run),
        cmin_dur=steel.cmin_dur,
    )

"""A continuous beam by the stiffness method, with one rotation at each support."""

from typing import NamedTuple

import numpy as np

from rcxl.analysis.envelope import SpanLoading, Spans
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.record import Record

PINNED, FIXED, FREE = "pinned", "fixed", "free"
WORST, TWO_ARRANGEMENTS, FULL, BY_CODE = "worst", "ACI", "full", "code"
#: The kinds of arrangement of live load, in words.
ARRANGEMENTS = {"alternate": "alternate spans", "adjacent": "the spans beside each support", "all": "every span"}


class ContinuousBeam(NamedTuple):
    """A continuous beam and its unfactored loads, with a row for each span from the left."""

    length: Array
    inertia: Array
    #: Σ 4I/l of the columns at each support.
    restraint: Array
    #: How each end is held: PINNED, FIXED or FREE.
    left: str
    right: str
    #: The distance of each point load from the left of its span.
    at: Array
    #: The dead and the live line load.
    g: Array
    q: Array
    #: The dead and the live point loads.
    G: Array
    Q: Array


class SupportReactions(NamedTuple):
    """A row for each support, with a column for the dead load and then one for the live load on each span."""

    #: Upwards on the beam.
    force: Array
    #: Anticlockwise on the beam.
    moment: Array


class LeastReactions(NamedTuple):
    """The factored reactions that lift each support most, with a column for the load on each span."""

    dead: Array
    live: Array

    @property
    def total(self) -> Array:
        """Each support's reaction under all these loads together."""
        return (self.dead + self.live).sum(1)


def analyse(rec: Record, beam: ContinuousBeam, kinds: tuple[str, ...]) -> tuple[Spans, SpanLoading]:
    """The spans under live load on each in turn, and the dead load with its end moments.

    Live load is arranged in these `kinds` of `ARRANGEMENTS`, or in every possible way if there are none.
    """
    left, right = _end_moments_by_case(rec, beam)
    dead = SpanLoading(w=beam.g, P=beam.G, left=left[:, 0], right=right[:, 0])
    live = SpanLoading(w=beam.q, P=beam.Q, left=left[:, 1:], right=right[:, 1:])
    spans = Spans(length=beam.length, at=beam.at, live=live, arrangements=_loaded_spans(len(beam.length), kinds))
    return spans, dead


def kinds_of(basis: Basis, pattern: str) -> tuple[str, ...]:
    """The `ARRANGEMENTS` that a pattern stands for; none for the worst of all."""
    if pattern == BY_CODE:
        return rules.frame_analysis(basis).arrangements(basis)
    return {WORST: (), TWO_ARRANGEMENTS: ("alternate", "adjacent"), FULL: ("all",)}[pattern]


def _loaded_spans(count: int, kinds: tuple[str, ...]) -> Array | None:
    """The arrangements of live load of these kinds, a row for each; None, for all there are, if no kind is named."""
    if not kinds:
        return None
    odd = np.arange(count) % 2
    loaded = {
        "alternate": np.array([odd, 1 - odd]),
        "adjacent": np.eye(count + 1, count) + np.eye(count + 1, count, -1),
        "all": np.ones((1, count)),
    }
    return np.vstack([loaded[kind] for kind in kinds])


def least_in_equilibrium(rec: Record, beam: ContinuousBeam, factors: tuple[float, float, float]) -> LeastReactions:
    """Each support's least reaction where each span's dead load takes the factor that lifts it most."""
    adverse, favourable, variable = factors
    # Only live load is analysed span by span, so the dead load takes its place.
    dead = _live_reactions(rec, beam._replace(q=beam.g, Q=beam.G))
    live = _live_reactions(rec, beam)
    return LeastReactions(dead=np.minimum(adverse * dead, favourable * dead), live=variable * np.minimum(live, 0))


def reactions(spans: Spans, dead: SpanLoading) -> SupportReactions:
    """The unfactored forces and moments from the supports."""
    supports = len(spans.length) + 1
    left = np.column_stack([dead.left, spans.live.left])
    right = np.column_stack([dead.right, spans.live.right])
    slope = (right - left) / spans.length[:, None]
    share_to_right = spans.at / spans.length[:, None]

    force = np.zeros((supports, supports))
    force[:-1] += _simple_reactions(spans, dead, 1 - share_to_right) + slope
    force[1:] += _simple_reactions(spans, dead, share_to_right) - slope
    moment = np.zeros((supports, supports))
    moment[:-1] -= left
    moment[1:] += right
    return SupportReactions(force, moment)


def _live_reactions(rec: Record, beam: ContinuousBeam) -> Array:
    """Each support's reaction, with a column for the live load on each span."""
    spans, dead = analyse(rec, beam, ())
    return reactions(spans, dead).force[:, 1:]


def _simple_reactions(spans: Spans, dead: SpanLoading, share: Array) -> Array:
    """In each load case, the reaction of each span, simply supported, at the end with this `share` of a point load."""
    from_dead = dead.w * spans.length / 2 + (dead.P * share).sum(1)
    from_live = spans.live.w * spans.length / 2 + (spans.live.P * share).sum(1)
    return _by_case(from_dead, from_live)


def _by_case(dead: Array, live: Array) -> Array:
    """An effect on each span as load cases: a column for the dead load, then one for the live load on each span."""
    return np.column_stack([dead, np.diag(live)])


def _end_moments_by_case(rec: Record, beam: ContinuousBeam) -> tuple[Array, Array]:
    """The moments at the left and the right of each span, with a column for each load case."""
    cantilever = np.zeros(len(beam.length), dtype=bool)
    cantilever[0] |= beam.left == FREE
    cantilever[-1] |= beam.right == FREE
    # Turning one end of a span takes a moment of 2k there, and of k at the far end.
    k = np.where(cantilever, 0, 2 * beam.inertia / beam.length)

    dead_left, dead_right = _fixed_end_moments(beam, beam.g, beam.G)
    live_left, live_right = _fixed_end_moments(beam, beam.q, beam.Q)
    left = _by_case(dead_left, live_left)
    right = _by_case(dead_right, live_right)
    rotation = _support_rotations(rec, beam, k, left, right)
    left -= k[:, None] * (2 * rotation[:-1] + rotation[1:])
    right += k[:, None] * (rotation[:-1] + 2 * rotation[1:])

    # A simple end carries exactly nothing, not round-off.
    if beam.left == PINNED and beam.restraint[0] == 0:
        left[0] *= 0
    if beam.right == PINNED and beam.restraint[-1] == 0:
        right[-1] *= 0
    return left, right


def _support_rotations(rec: Record, beam: ContinuousBeam, k: Array, left: Array, right: Array) -> Array:
    """The rotations, times E, that balance the fixed-end moments `left` and `right`. A mechanism is refused."""
    supports = len(beam.length) + 1
    turns = np.ones(supports, dtype=bool)
    turns[0] = beam.left == PINNED
    turns[-1] = beam.right == PINNED
    diagonal = beam.restraint + 2 * (np.append(k, 0) + np.append(0, k))
    unsupported = len(beam.length) == 1 and beam.left == beam.right == FREE
    rec.refuse(
        unsupported or bool((diagonal[turns] == 0).any()),
        "the beam is a mechanism: nothing holds its cantilever. Fix an end, add a span, or give the support a column",
    )
    unbalanced = np.zeros((supports, supports))
    unbalanced[:-1] += left
    unbalanced[1:] -= right
    stiffness = np.diag(diagonal) + np.diag(k, 1) + np.diag(k, -1)
    rotation = np.zeros_like(unbalanced)
    rotation[turns] = np.linalg.solve(stiffness[np.ix_(turns, turns)], unbalanced[turns])
    return rotation


def _fixed_end_moments(beam: ContinuousBeam, w: Array, P: Array) -> tuple[Array, Array]:
    """The moments at the left and the right of each span under line loads w and point loads P, if no support turns."""
    length = beam.length
    a = beam.at / length[:, None]
    from_line_load = -w * length**2 / 12
    left = from_line_load - length * (P * a * (1 - a) ** 2).sum(1)
    right = from_line_load - length * (P * a**2 * (1 - a)).sum(1)
    if beam.left == FREE:
        left[0] = 0
        right[0] = -length[0] * (w[0] * length[0] / 2 + P[0] @ (1 - a[0]))
    if beam.right == FREE:
        left[-1] = -length[-1] * (w[-1] * length[-1] / 2 + P[-1] @ a[-1])
        right[-1] = 0
    return left, right

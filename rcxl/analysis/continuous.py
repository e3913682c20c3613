"""A continuous beam by the stiffness method, with one rotation at each support."""

from typing import NamedTuple

import numpy as np

from rcxl.analysis.envelope import Loading, Spans
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.record import Record

PINNED, FIXED, FREE = "pinned", "fixed", "free"
WORST, TWO_ARRANGEMENTS, FULL, BY_CODE = "worst", "ACI", "full", "code"
#: The kinds of arrangement of live load, in words.
ARRANGEMENTS = {"alternate": "alternate spans", "adjacent": "the spans beside each support", "all": "every span"}


class Beam(NamedTuple):
    """Spans from the left. `restraint` is Σ 4I/l of the columns at each support; `at` places the point loads."""

    length: Array
    inertia: Array
    restraint: Array
    left: str
    right: str
    at: Array
    g: Array
    q: Array
    G: Array
    Q: Array


def analyse(rec: Record, beam: Beam, kinds: tuple[str, ...]) -> tuple[Spans, Loading]:
    """The spans under live load on each in turn, and the dead load with its end moments. See `arrangements`."""
    count = len(beam.length)
    cantilever = np.zeros(count, dtype=bool)
    cantilever[0] |= beam.left == FREE
    cantilever[-1] |= beam.right == FREE
    turning = np.ones(count + 1, dtype=bool)
    turning[[0, -1]] = beam.left == PINNED, beam.right == PINNED
    k = np.where(cantilever, 0, 2 * beam.inertia / beam.length)
    own = beam.restraint + 2 * (np.append(k, 0) + np.append(0, k))
    rec.refuse(
        bool((own[turning] == 0).any() or (count == 1 and beam.left == beam.right == FREE)),
        "the beam is a mechanism: nothing holds its cantilever. Fix an end, add a span, or give the support a column",
    )
    # Load cases: the dead load, then the live load on each span.
    dead, live = _fixed_end_moments(beam, beam.g, beam.G), _fixed_end_moments(beam, beam.q, beam.Q)
    left, right = (np.column_stack([dead[end], np.diag(live[end])]) for end in (0, 1))
    unbalanced = np.zeros((count + 1, count + 1))
    unbalanced[:-1] += left
    unbalanced[1:] -= right
    stiffness = (np.diag(own) + np.diag(k, 1) + np.diag(k, -1))[np.ix_(turning, turning)]
    rotation = np.zeros_like(unbalanced)
    rotation[turning] = np.linalg.solve(stiffness, unbalanced[turning])
    left -= k[:, None] * (2 * rotation[:-1] + rotation[1:])
    right += k[:, None] * (rotation[:-1] + 2 * rotation[1:])
    # A simple end carries exactly nothing, not round-off.
    left[0] *= beam.left != PINNED or beam.restraint[0] > 0
    right[-1] *= beam.right != PINNED or beam.restraint[-1] > 0
    cases = Loading(beam.q, beam.Q, left[:, 1:], right[:, 1:])
    spans = Spans(beam.length, beam.at, cases, arrangements(count, kinds))
    return spans, Loading(beam.g, beam.G, left[:, 0], right[:, 0])


def kinds_of(basis: Basis, pattern: str) -> tuple[str, ...]:
    """The `ARRANGEMENTS` that a pattern stands for; none for the worst of all."""
    if pattern == BY_CODE:
        return rules.analysis(basis).arrangements(basis)
    return {WORST: (), TWO_ARRANGEMENTS: ("alternate", "adjacent"), FULL: ("all",)}[pattern]


def arrangements(count: int, kinds: tuple[str, ...]) -> "Array | None":
    """The arrangements of live load of these kinds, a row for each; None, for all there are, if no kind is named."""
    odd = np.arange(count) % 2
    beside_each_support = np.eye(count + 1, count) + np.eye(count + 1, count, -1)
    rows = {"alternate": np.array([odd, 1 - odd]), "adjacent": beside_each_support, "all": np.ones((1, count))}
    return np.vstack([rows[kind] for kind in kinds]) if kinds else None


def least_in_equilibrium(rec: Record, beam: Beam, factors: tuple[float, float, float]) -> Array:
    """Each support's least reaction where each span's dead load takes the factor that lifts it most."""
    adverse, favourable, variable = factors
    dead, live = (
        reactions(*analyse(rec, loaded, ()))[0][:, 1:] for loaded in (beam._replace(q=beam.g, Q=beam.G), beam)
    )
    return (np.minimum(adverse * dead, favourable * dead) + variable * np.minimum(live, 0)).sum(1)


def reactions(spans: Spans, dead: Loading) -> tuple[Array, Array]:
    """Upward forces and anticlockwise moments from the supports: dead load first, then live load on each span."""
    count = len(spans.length)
    left, right = np.column_stack([dead.left, spans.live.left]), np.column_stack([dead.right, spans.live.right])
    slope = (right - left) / spans.length[:, None]
    force, moment = np.zeros((2, count + 1, count + 1))
    share = spans.at / spans.length[:, None]
    for rows, part, sign in ((slice(-1), 1 - share, 1), (slice(1, None), share, -1)):
        fixed, live = (load.w * spans.length / 2 + (load.P * part).sum(1) for load in (dead, spans.live))
        force[rows] += np.column_stack([fixed, np.diag(live)]) + sign * slope
    moment[:-1] -= left
    moment[1:] += right
    return force, moment


def _fixed_end_moments(beam: Beam, w: Array, P: Array) -> Array:
    length = beam.length
    a = beam.at / length[:, None]
    ends = -w * length**2 / 12 - length * np.array([(P * a * (1 - a) ** 2).sum(1), (P * a**2 * (1 - a)).sum(1)])
    if beam.left == FREE:
        ends[:, 0] = 0, -length[0] * (w[0] * length[0] / 2 + P[0] @ (1 - a[0]))
    if beam.right == FREE:
        ends[:, -1] = -length[-1] * (w[-1] * length[-1] / 2 + P[-1] @ a[-1]), 0
    return ends

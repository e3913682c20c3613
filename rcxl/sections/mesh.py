"""The point of the failure surface on a ray, found on a mesh of triangles that closes in on it.

It is slow, but needs only a continuous surface. It serves the few rays near the poles of an unsymmetric section,
where a meridian can meet the ray's projection more than once.
"""

import numpy as np

from rcxl.core.arrays import Array
from rcxl.sections.strength import Model, State, Turned

_FIRST_TURNS, _FIRST_DEPTHS = 97, 65
#: Each finer mesh has this many points each way, over three cells of the one before.
_POINTS = 13
_REFINEMENTS = 16


def on_ray(model: Model, aim: Array) -> State:
    """The state of a model of one row along the unit vector `aim` of (N lever, Mx, My); NaN if none is found."""
    theta = np.linspace(0, 2 * np.pi, _FIRST_TURNS)
    t = (1 - np.cos(np.linspace(0, np.pi, _FIRST_DEPTHS))) / 2
    for _ in range(_REFINEMENTS):
        turns, depths = np.meshgrid(theta, t, indexing="ij")
        i, j = _cell_met(_points(model, turns.ravel(), depths.ravel())[0].reshape(*turns.shape, 3), aim)
        turn_step, depth_step = theta[i + 1] - theta[i], t[j + 1] - t[j]
        theta = np.linspace(theta[i] - turn_step, theta[i + 1] + turn_step, _POINTS)
        t = np.linspace(max(t[j] - depth_step, 0), min(t[j + 1] + depth_step, 1), _POINTS)
    (point,), state = _points(model, theta[[_POINTS // 2]], t[[_POINTS // 2]])
    missed = np.linalg.norm(point / np.linalg.norm(point) - aim) > 1e-5
    return State.unknown(1) if missed else state


def _points(model: Model, theta: Array, t: Array) -> tuple[Array, State]:
    state = Turned(model, theta).at(t)
    return np.column_stack([state.N * model.lever, *state.moments()]), state


def _cell_met(points: Array, aim: Array) -> tuple[int, int]:
    """The first cell of a grid of points that the ray passes through, or else the one that it misses by least."""
    corner, opposite = points[:-1, :-1], points[1:, 1:]
    scores = []
    for third in (points[1:, :-1], points[:-1, 1:]):
        # The ray is a sum of the triangle's corners, with weights in these proportions.
        weights = np.array([np.cross(a, b) @ aim for a, b in ((opposite, third), (third, corner), (corner, opposite))])
        weights = weights / weights.sum(0)
        reach = sum(weight * (vertex @ aim) for weight, vertex in zip(weights, (corner, opposite, third), strict=True))
        inside = weights.min(0)
        score = np.where(inside >= 0, 1 / reach, inside)
        scores.append(np.where(np.isfinite(score) & (reach > 0), score, -np.inf))
    i, j = np.unravel_index(np.maximum(*scores).argmax(), corner.shape[:2])
    return int(i), int(j)

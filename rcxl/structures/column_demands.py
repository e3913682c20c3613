"""The combinations and arrangements of live load that can govern each column of a frame.

Any weighted sum of a column's N and end moments is greatest when exactly the beams that add to it
are loaded. So each weighting gives one arrangement, on the boundary of all 2^n.
"""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.structures.building import DEAD, LIVE, SWAYING, Analysis

#: About the slope dM/dN of a column's interaction diagram on either side of its nose, as a part of its depth.
LEVER = 0.4
_LONGEST_PATTERN = 200
#: Columns worked at a time, which bounds the memory of a large frame.
_AT_ONCE = 8


class Weighting(NamedTuple):
    """The weights on a column's N·h and on its moments at the bottom and the top."""

    axial: float
    bottom: float
    top: float


def weightings(levers: Sequence[float], middle: bool = False) -> list[Weighting]:
    """Pair each lever with the moment at each end, and with `middle` that at mid-height, in both senses."""
    top_shares = (0.0, 1.0, 0.5) if middle else (0.0, 1.0)
    return [
        Weighting(axial=lever, bottom=sign * (1 - top), top=sign * top)
        for lever in levers
        for top in top_shares
        for sign in (1, -1)
    ]


LARGEST_N = [Weighting(1.0, 0.0, 0.0)]
LEAST_N = [Weighting(-1.0, 0.0, 0.0)]
AIMS = {
    "largest N": LARGEST_N,
    "large N with large M": weightings([LEVER]),
    "largest M": weightings([0.0]),
    "least N with large M": weightings([-LEVER]),
    "least N": LEAST_N,
}


class PatternedForces(NamedTuple):
    """Factored forces by column, combination and weighting. Moments have a first axis for bottom and top.

    `gravity` moments are the non-sway ones and `lateral` the sway ones. `score` is the weighted sum,
    and `loaded[column, weighting]` marks the beams that carry live load.
    """

    N: Array
    sustained: Array
    gravity: Array
    lateral: Array
    score: Array
    loaded: Array


class Picks(NamedTuple):
    """The places of some of the `PatternedForces`."""

    column: Array
    combination: Array
    weight: Array


def patterned_forces(analysis: Analysis, weights: Sequence[Weighting]) -> PatternedForces:
    """Work out each combination with the arrangement that is worst for each weighting."""
    factors = analysis.factors
    depth = analysis.building.columns.h.ravel()
    # Both have an axis for N and the two end moments: by column and load case, and by column and weighting.
    effects = np.stack(analysis.columns, axis=2).reshape(len(depth), 3, -1)
    scaled_weights = np.array(weights) * np.column_stack([depth, np.ones((len(depth), 2))])[:, None]
    loaded, live = _worst_live_load(effects[:, :, LIVE:], scaled_weights)

    def factored(cases: Mask) -> Array:
        """Combine some of the load cases that stay in place."""
        return (effects[..., :LIVE] @ (factors.fixed * cases).T).transpose(1, 0, 2)[..., None]

    dead = factored(np.arange(LIVE) == DEAD)
    gravity = factored(~SWAYING) + live * factors.live[:, None]
    lateral = np.broadcast_to(factored(SWAYING), gravity.shape)
    total = gravity + lateral
    score = (total * scaled_weights.transpose(2, 0, 1)[:, :, None]).sum(0)
    return PatternedForces(
        N=total[0],
        sustained=np.broadcast_to(dead[0], score.shape),
        gravity=gravity[1:],
        lateral=lateral[1:],
        score=score,
        loaded=loaded,
    )


def _worst_live_load(by_beam: Array, weights: Array) -> tuple[Mask, Array]:
    """Mark the beams whose live load adds to each weighted sum, and add up the N and end moments that they give."""
    columns, _, beams = by_beam.shape
    count = weights.shape[1]
    loaded = np.empty((columns, count, beams), dtype=bool)
    live = np.empty((3, columns, 1, count))
    for first in range(0, columns, _AT_ONCE):
        some = slice(first, first + _AT_ONCE)
        gains = weights[some] @ by_beam[some]
        loaded[some] = gains > 1e-12 * np.abs(gains).max(-1, keepdims=True)
        live[:, some, 0] = (by_beam[some] @ loaded[some].transpose(0, 2, 1)).transpose(1, 0, 2)
    return loaded, live


def governing_picks(analysis: Analysis) -> tuple[PatternedForces, Picks]:
    """Work out the forces, and pick those that meet each of `AIMS`, column by column."""
    forces = patterned_forces(analysis, [weight for weights in AIMS.values() for weight in weights])
    columns = len(forces.N)
    combinations = []
    places = []
    first = 0
    for weights in AIMS.values():
        best = forces.score[..., first : first + len(weights)].reshape(columns, -1).argmax(1)
        combinations.append(best // len(weights))
        places.append(first + best % len(weights))
        first += len(weights)
    return forces, Picks(
        column=np.arange(columns).repeat(len(AIMS)),
        combination=np.column_stack(combinations).ravel(),
        weight=np.column_stack(places).ravel(),
    )


def patterns(
    analysis: Analysis, forces: PatternedForces, column: Array, combination: Array, weight: Array
) -> list[str]:
    """Write the live load's arrangement in some of the forces as text."""
    storeys, bays = analysis.building.g.shape
    loaded = forces.loaded[column, weight] & (analysis.factors.live[combination] > 0)[:, None]
    marks = np.where(loaded, "■", "□").reshape(len(column), storeys, bays)
    floor_texts = marks.view(f"U{bays}")[..., 0]
    storey_of_column = column // (bays + 1)
    return [
        _pattern_text(floors, storey) if beams.any() else "none"
        for storey, floors, beams in zip(storey_of_column.tolist(), floor_texts.tolist(), loaded, strict=True)
    ]


def _pattern_text(floors: list[str], storey: int) -> str:
    """Join the floors' marks into one text, "1-2 ■□■; 3 □■□". One too long for a cell keeps those near `storey`."""
    parts: list[str] = []
    own_part = 0
    first = 1
    for marks, same in groupby(floors):
        last = first + len(list(same)) - 1
        if first <= storey + 1 <= last:
            own_part = len(parts)
        parts.append(f"{first}-{last} {marks}" if last > first else f"{first} {marks}")
        first = last + 1
    whole = "; ".join(parts)
    if len(whole) <= _LONGEST_PATTERN:
        return whole
    room = _LONGEST_PATTERN // (len(floors[0]) + 10)
    start = max(0, own_part - room // 2)
    text = "; ".join(parts[start : start + room])
    if start > 0:
        text = f"…; {text}"
    if start + room < len(parts):
        text = f"{text}; …"
    return text

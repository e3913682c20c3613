"""The worst moments and shears in spans whose live load may be on or off, by superposition.

Each span's live load is a load case of its own. The worst arrangement for an effect loads exactly
the spans that add to it, so n analyses stand for all 2^n. Sagging is positive, loads act downwards,
and shear is the slope of the moment. Arrays have a row for each span; `x` has a column for each station.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array

#: A station this close to a point load, in mm, is at the load.
_AT = 1e-6


class SpanLoading(NamedTuple):
    """Line loads `w` and point loads `P` on the spans, with the moments at their `left` and `right` ends."""

    w: Array
    P: Array
    left: Array
    right: Array

    def times(self, factor: float) -> "SpanLoading":
        """The same loading times a load factor."""
        return SpanLoading(w=factor * self.w, P=factor * self.P, left=factor * self.left, right=factor * self.right)


class Factored(NamedTuple):
    """A combination: its factored loads that stay in place, and its factor on the live load."""

    fixed: SpanLoading
    live: float


class Bounds(NamedTuple):
    """The least and the greatest value of an effect."""

    least: Array
    most: Array

    @property
    def magnitude(self) -> Array:
        """The greatest value of either sign, without its sign."""
        return np.maximum(-self.least, self.most)


def bounds(effects: Array, arrangements: Array | None = None) -> Bounds:
    """Bounds of the sum over the last axis, each term in or out: freely, or as a row of `arrangements` says."""
    if arrangements is None:
        return Bounds(np.minimum(effects, 0).sum(-1), np.maximum(effects, 0).sum(-1))
    sums = effects @ arrangements.T
    return Bounds(sums.min(-1), sums.max(-1))


def combined(fixed_and_live: Sequence[tuple[Array, float]], live: Bounds) -> Bounds:
    """Bounds over combinations, each given as its fixed effect and its live-load factor."""
    return Bounds(
        np.min([fixed + factor * live.least for fixed, factor in fixed_and_live], axis=0),
        np.max([fixed + factor * live.most for fixed, factor in fixed_and_live], axis=0),
    )


class _Contenders(NamedTuple):
    """Arrangements of live load that may be the worst for a span, with a column for each."""

    #: The span's end moments under the arrangement.
    left: Array
    right: Array
    #: 1 where the arrangement loads the span itself, and otherwise 0.
    loaded: Array


@dataclass
class Spans:
    """Spans with point loads `at` these distances. `live.left[i, j]` is span i's moment when span j is loaded.

    `arrangements` has a row of ones and zeros for each arrangement of live load; None allows them all.
    """

    length: Array
    at: Array
    live: SpanLoading
    arrangements: Array | None = None

    def moment(self, loading: SpanLoading, x: Array) -> Array:
        """The moment at the stations under one loading."""
        share = x / self.length[:, None]
        from_ends = loading.left[:, None] * (1 - share) + loading.right[:, None] * share
        return from_ends + self._free_moment(loading, x)

    def shear(self, loading: SpanLoading, x: Array, side: Array | int) -> Array:
        """The shear under one loading: just right of `x` where `side` is 1, and just left of it where it is −1."""
        from_ends = (loading.right - loading.left) / self.length
        return from_ends[:, None] + self._free_shear(loading, x, side)

    def moments(self, combinations: Sequence[Factored], x: Array) -> Bounds:
        """The envelope of moment at the stations."""
        share = (x / self.length[:, None])[:, :, None]
        from_ends = self.live.left[:, None] * (1 - share) + self.live.right[:, None] * share
        live = self._live_bounds(from_ends, self._free_moment(self.live, x))
        return combined([(self.moment(case.fixed, x), case.live) for case in combinations], live)

    def shears(self, combinations: Sequence[Factored], x: Array, side: Array | int) -> Bounds:
        """The envelope of shear beside the stations."""
        slope = (self.live.right - self.live.left) / self.length[:, None]
        from_ends = np.repeat(slope[:, None], x.shape[1], axis=1)
        live = self._live_bounds(from_ends, self._free_shear(self.live, x, side))
        return combined([(self.shear(case.fixed, x, side), case.live) for case in combinations], live)

    def peak(self, combinations: Sequence[Factored], start: Array, end: Array, sign: int = 1) -> tuple[Array, Array]:
        """The envelope's exact greatest moment (least, if `sign` is −1) from `start` to `end`, and where it is."""
        # Between point loads the moment is a parabola. Each such stretch starts at x and is `reach` long.
        point_loads = np.clip(self.at, start[:, None], end[:, None])
        edges = np.sort(np.column_stack([start, point_loads, end]))
        x = edges[:, :-1]
        reach = np.diff(edges)[:, None]

        # Axes from here on: span, arrangement, stretch.
        contenders = self._contenders(sign)
        left = contenders.left[:, :, None]
        right = contenders.right[:, :, None]
        loaded = contenders.loaded[:, :, None]
        slope = (right - left) / self.length[:, None, None]
        live_M = left + slope * x[:, None] + loaded * self._free_moment(self.live, x)[:, None]
        live_V = slope + loaded * self._free_shear(self.live, x, 1)[:, None]
        live_w = loaded * self.live.w[:, None, None]

        greatest = np.full(len(x), -np.inf)
        place = start
        for case in combinations:
            # Without live load all the arrangements are alike, so the first will do.
            tried = slice(None) if case.live else slice(1)
            M = sign * (self.moment(case.fixed, x)[:, None] + case.live * live_M[:, tried])
            V = sign * (self.shear(case.fixed, x, 1)[:, None] + case.live * live_V[:, tried])
            w = sign * (case.fixed.w[:, None, None] + case.live * live_w[:, tried])
            case_peak, case_place = _highest_parabola(M, V, w, x, reach)
            place = np.where(case_peak > greatest, case_place, place)
            greatest = np.maximum(greatest, case_peak)
        return sign * greatest, place

    def _contenders(self, sign: int) -> _Contenders:
        """For each span, arrangements that include the worst at every point of it.

        Another span's load gives a straight moment line here, so the worst arrangement changes only
        where one of those lines crosses zero.
        """
        left = self.live.left
        right = self.live.right
        if self.arrangements is not None:
            return _Contenders(left @ self.arrangements.T, right @ self.arrangements.T, self.arrangements.T)
        adds_at_left = (sign * left > 0) & self._other_spans
        adds_at_right = (sign * right > 0) & self._other_spans
        # Where its line crosses zero, another span's load goes on (1) or comes off (−1).
        switch = adds_at_right.astype(float) - adds_at_left
        return _Contenders(
            left=self._along_crossings(left, adds_at_left, switch),
            right=self._along_crossings(right, adds_at_left, switch),
            loaded=np.repeat([[0.0, 1.0]], len(left) + 1, axis=1),
        )

    def _along_crossings(self, end_moments: Array, loaded_at_first: Array, switch: Array) -> Array:
        """An end moment at first and after each crossing: all without the span's own load, and then all with it."""
        at_first = (loaded_at_first * end_moments).sum(1)
        changes = np.take_along_axis(switch * end_moments, self._crossing_order, 1)
        unloaded = np.column_stack([at_first, changes]).cumsum(1)
        return np.hstack([unloaded, unloaded + end_moments.diagonal()[:, None]])

    @cached_property
    def _other_spans(self) -> Array:
        """For each span, which load cases are those of the other spans."""
        return ~np.eye(len(self.live.left), dtype=bool)

    @cached_property
    def _crossing_order(self) -> Array:
        """For each span, the load cases in the order in which their moment lines cross zero, from the left."""
        left = np.abs(self.live.left)
        right = np.abs(self.live.right)
        return np.argsort(left / np.maximum(left + right, 1e-300))

    def _live_bounds(self, from_ends: Array, free: Array) -> Bounds:
        """The bounds of a live-load effect. Each span's `free` effect is added, in place, to its own load case."""
        spans = np.arange(len(from_ends))
        from_ends[spans, :, spans] += free
        return bounds(from_ends, self.arrangements)

    def _free_moment(self, loading: SpanLoading, x: Array) -> Array:
        """The moment at the stations if every span were simply supported."""
        length = self.length[:, None]
        station = x[:, :, None]
        at = self.at[:, None]
        influence = np.minimum(station, at) * (1 - np.maximum(station, at) / length[:, :, None])
        return loading.w[:, None] * x * (length - x) / 2 + (loading.P[:, None] * influence).sum(-1)

    def _free_shear(self, loading: SpanLoading, x: Array, side: Array | int) -> Array:
        """The shear beside the stations if every span were simply supported."""
        length = self.length[:, None]
        at = self.at[:, None]
        left_of_load = (x + side * _AT)[:, :, None] < at
        influence = left_of_load - at / length[:, :, None]
        return loading.w[:, None] * (length / 2 - x) + (loading.P[:, None] * influence).sum(-1)


def _highest_parabola(M: Array, V: Array, w: Array, x: Array, reach: Array) -> tuple[Array, Array]:
    """Each span's greatest moment and its place, on stretches under w that start at x with moment M and shear V."""
    # Under a downward load the top is where the shear is zero. Otherwise it is at the higher end.
    downward = w > 0
    to_zero_shear = np.clip(V / np.where(downward, w, 1), 0, reach)
    to_higher_end = np.where(w * reach / 2 < V, reach, 0.0)
    run = np.where(downward, to_zero_shear, to_higher_end)

    count = len(x)
    tops = (M + run * (V - w * run / 2)).reshape(count, -1)
    places = (x[:, None] + run).reshape(count, -1)
    spans = np.arange(count)
    highest = tops.argmax(1)
    return tops[spans, highest], places[spans, highest]

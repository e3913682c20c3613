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


class Loading(NamedTuple):
    """Line loads `w` and point loads `P` on the spans, with the moments at their `left` and `right` ends."""

    w: Array
    P: Array
    left: Array
    right: Array

    def times(self, factor: float) -> "Loading":
        return Loading(*(factor * part for part in self))


class Factored(NamedTuple):
    """A combination: its factored loads that stay in place, and its factor on the live load."""

    fixed: Loading
    live: float


class Bounds(NamedTuple):
    """The least and the greatest value of an effect."""

    least: Array
    most: Array

    @property
    def magnitude(self) -> Array:
        return np.maximum(-self.least, self.most)


def bounds(effects: Array, arrangements: "Array | None" = None) -> Bounds:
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


@dataclass
class Spans:
    """Spans with point loads `at` these distances. `live.left[i, j]` is span i's moment when span j is loaded.

    `arrangements` has a row of ones and zeros for each arrangement of live load; None allows them all.
    """

    length: Array
    at: Array
    live: Loading
    arrangements: "Array | None" = None

    def moment(self, loading: Loading, x: Array) -> Array:
        share = x / self.length[:, None]
        return loading.left[:, None] * (1 - share) + loading.right[:, None] * share + self._free_moment(loading, x)

    def shear(self, loading: Loading, x: Array, side: "Array | int") -> Array:
        """Just right of `x` where `side` is 1, and just left of it where it is −1."""
        return ((loading.right - loading.left) / self.length)[:, None] + self._free_shear(loading, x, side)

    def moments(self, combinations: Sequence[Factored], x: Array) -> Bounds:
        """The envelope of moment at the stations."""
        share = (x / self.length[:, None])[:, :, None]
        effects = self.live.left[:, None] * (1 - share) + self.live.right[:, None] * share
        live = self._bounds(effects, self._free_moment(self.live, x))
        return combined([(self.moment(fixed, x), factor) for fixed, factor in combinations], live)

    def shears(self, combinations: Sequence[Factored], x: Array, side: "Array | int") -> Bounds:
        """The envelope of shear beside the stations."""
        slope = (self.live.right - self.live.left) / self.length[:, None]
        live = self._bounds(np.repeat(slope[:, None], x.shape[1], axis=1), self._free_shear(self.live, x, side))
        return combined([(self.shear(fixed, x, side), factor) for fixed, factor in combinations], live)

    def peak(self, combinations: Sequence[Factored], start: Array, end: Array, sign: int = 1) -> tuple[Array, Array]:
        """The envelope's exact greatest moment (least, if `sign` is −1) from `start` to `end`, and where it is."""
        edges = np.sort(np.column_stack([start, np.clip(self.at, start[:, None], end[:, None]), end]))
        x, reach = edges[:, :-1], np.diff(edges)[:, None]
        # Axes from here on: span, arrangement, stretch between point loads.
        left, right, on = (part[:, :, None] for part in self._contenders(sign))
        slope = (right - left) / self.length[:, None, None]
        live_M = left + slope * x[:, None] + on * self._free_moment(self.live, x)[:, None]
        live_V = slope + on * self._free_shear(self.live, x, 1)[:, None]
        live_w = on * self.live.w[:, None, None]
        rows = np.arange(len(x))
        best, place = np.full(len(x), -np.inf), start
        for fixed, factor in combinations:
            some = slice(None if factor else 1)
            M = sign * (self.moment(fixed, x)[:, None] + factor * live_M[:, some])
            V = sign * (self.shear(fixed, x, 1)[:, None] + factor * live_V[:, some])
            w = sign * (fixed.w[:, None, None] + factor * live_w[:, some])
            run = np.where(w > 0, np.clip(V / np.where(w > 0, w, 1), 0, reach), reach * (w * reach / 2 < V))
            top = (M + run * (V - w * run / 2)).reshape(len(x), -1)
            winner = top.argmax(1)
            where = (x[:, None] + run).reshape(len(x), -1)[rows, winner]
            place = np.where(top[rows, winner] > best, where, place)
            best = np.maximum(best, top[rows, winner])
        return sign * best, place

    def _contenders(self, sign: int) -> tuple[Array, Array, Array]:
        """For each span, arrangements that include the worst at every point: end moments, and whether it is loaded.

        Another span's load gives a straight moment line here, so the worst arrangement changes only
        where one of those lines crosses zero.
        """
        left, right = self.live.left, self.live.right
        if self.arrangements is not None:
            return left @ self.arrangements.T, right @ self.arrangements.T, self.arrangements.T
        others, order = self._crossings
        starts, ends = (sign * left > 0) & others, (sign * right > 0) & others
        switch = ends.astype(float) - starts
        sums = []
        for moments in (left, right):
            changes = np.take_along_axis(switch * moments, order, 1)
            unloaded = np.column_stack([(starts * moments).sum(1), changes]).cumsum(1)
            sums.append(np.hstack([unloaded, unloaded + moments.diagonal()[:, None]]))
        return sums[0], sums[1], np.repeat([[0.0, 1.0]], len(left) + 1, axis=1)

    @cached_property
    def _crossings(self) -> tuple[Array, Array]:
        left, right = np.abs(self.live.left), np.abs(self.live.right)
        return ~np.eye(len(left), dtype=bool), np.argsort(left / np.maximum(left + right, 1e-300))

    def _bounds(self, effects: Array, own: Array) -> Bounds:
        spans = np.arange(len(effects))
        effects[spans, :, spans] += own
        return bounds(effects, self.arrangements)

    def _free_moment(self, loading: Loading, x: Array) -> Array:
        length, station, at = self.length[:, None], x[:, :, None], self.at[:, None]
        levers = np.minimum(station, at) * (1 - np.maximum(station, at) / length[:, :, None])
        return loading.w[:, None] * x * (length - x) / 2 + (loading.P[:, None] * levers).sum(-1)

    def _free_shear(self, loading: Loading, x: Array, side: "Array | int") -> Array:
        length, at = self.length[:, None], self.at[:, None]
        shares = ((x + side * _AT)[:, :, None] < at) - at / length[:, :, None]
        return loading.w[:, None] * (length / 2 - x) + (loading.P[:, None] * shares).sum(-1)

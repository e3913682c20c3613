"""A floor slab's grid along one direction, and how its lines hold the slab."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask

#: How an outer edge is held. "beam" is cast with one that may twist, and "simple" only rests on its support.
BEAM = "beam"
SIMPLE = "simple"
FIXED = "fixed"
FREE = "free"
CONTINUOUS = "continuous"
COLUMN = "column"
EDGES = (BEAM, SIMPLE, FIXED, FREE, CONTINUOUS, COLUMN)
#: Any support but an outer one.
INNER = "inner"


class GridAxis(NamedTuple):
    """The grid along one direction. `spans` has a row for each slab, between centres, filled up with NaN.

    Spans and grid lines are counted from 0, so that a span runs from the line of its own number to the next.
    """

    spans: Array
    #: The width of a beam, or the side of a column, along this direction.
    support: Array
    start: Array
    end: Array

    @property
    def number(self) -> Array:
        """The number of each slab's spans."""
        return np.count_nonzero(~np.isnan(self.spans), axis=1)

    @property
    def longest(self) -> Array:
        """Each slab's longest span."""
        return np.fmax.reduce(self.spans, axis=1)

    @property
    def shortest(self) -> Array:
        """Each slab's shortest span."""
        return np.fmin.reduce(self.spans, axis=1)

    def span(self, slab: Array, index: Array) -> Array:
        """Give the length of a span between centres; NaN past either end."""
        inside = (index >= 0) & (index < self.spans.shape[1])
        return np.where(inside, self.spans[slab, np.where(inside, index, 0)], np.nan)

    def is_end_span(self, slab: Array, index: Array) -> Mask:
        """Say which spans are the first or the last of their slab."""
        return (index == 0) | (index == self.number[slab] - 1)

    def held(self, slab: Array, line: Array) -> Array:
        """Say how a grid line holds the slab: one of `EDGES`, or `INNER`."""
        return np.select([line <= 0, line >= self.number[slab]], [self.start[slab], self.end[slab]], INNER)

    def is_cantilever(self, slab: Array, index: Array) -> Mask:
        """Say which spans have a free edge."""
        return (self.held(slab, index) == FREE) | (self.held(slab, index + 1) == FREE)

    def clear(self, slab: Array, index: Array) -> Array:
        """Give a span between the faces of its supports, or from a face to a free edge."""
        faces = 2 - (self.held(slab, index) == FREE) - (self.held(slab, index + 1) == FREE)
        return self.span(slab, index) - faces * self.support[slab] / 2


def steepest_step(spans: Array) -> Array:
    """Give each slab's largest ratio of two spans that adjoin."""
    ratios = spans[:, 1:] / spans[:, :-1]
    return np.fmax.reduce(np.fmax(ratios, 1 / ratios), axis=1, initial=1)

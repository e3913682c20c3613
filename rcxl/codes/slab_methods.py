"""The forms in which the codes state their methods for slabs, and what their provisions are told of a slab."""

from collections.abc import Mapping, Sequence
from math import inf
from typing import NamedTuple

import numpy as np

from rcxl.codes.clauses import Citation
from rcxl.core.arrays import Array, Mask

ONE_WAY, TWO_WAY, FLAT_PLATE = SYSTEMS = ("one-way", "two-way", "flat plate")


class OneWayCoefficients(NamedTuple):
    """A code's moments over w l² and shears over w l in a continuous one-way slab, and where they may be used.

    The places of moments are "simple end span", "end span", "inner span", "edge", "two spans", "first inner" and
    "inner"; those of shears "simple edge", "edge", "two spans", "first inner" and "inner".
    """

    moments: Mapping[str, float]
    shears: Mapping[str, float]
    clause: Citation
    #: Whether l is the clear span, and whether at a support it is the mean of the two.
    clear: bool
    mean: bool
    fewest_spans: int
    #: The longer span over the shorter: of any two that adjoin, or else of all.
    span_ratio: float
    adjoining: bool
    #: The live load over the dead load, and the live load itself.
    live_ratio: float
    most_live: float = inf
    #: The area that a bay must exceed.
    least_bay: float = 0.0
    #: The share of the elastic moments at the supports that has been redistributed.
    redistributed: float = 0.0
    #: Where no span is longer than the first, every support takes the second.
    short_spans: tuple[float, float] = (0.0, 0.0)


class Panel(NamedTuple):
    """A panel on beams, seen along one direction. `own` and `other` count the continuous edges, from 0 to 2.

    `own` are those that this direction's bars cross. `short` marks the rows in which it is the shorter span.
    """

    ratio: Array
    short: Mask
    own: Array
    other: Array


class SlabSpan(NamedTuple):
    """A span whose thickness is in question. `support` is "simple", "end", "interior" or "cantilever".

    Of a panel on beams it is the shorter span: `ln_long` is the longer clear span, and `continuous` the share of the
    perimeter that is continuous. `required` and `provided` are ratios of tension steel.
    """

    system: str
    L: Array
    ln: Array
    support: Array
    ln_long: Array
    continuous: Array
    h: Array
    d: Array
    fc: Array
    fy: Array
    required: Array
    provided: Array
    fragile: Mask


class PlateColumn(NamedTuple):
    """A column under a flat plate. `c1` lies along the moment. A free `edge` lies across that, or `beside` it."""

    c1: Array
    c2: Array
    h: Array
    d: Array
    edge: Mask
    beside: Mask


def interpolated(table: Sequence[Sequence[float]], case: Array, points: Sequence[float], x: Array) -> Array:
    """Each row's value in the line `case` of a table whose columns are at `points`."""
    return np.array([np.interp(x, points, line) for line in table])[case, np.arange(len(x))]

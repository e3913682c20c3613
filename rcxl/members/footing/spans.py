"""The shape of a footing's slab along each of its axes."""

from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.basis import Basis
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.footing.inputs import SpreadFootings
from rcxl.sections.foundation import Pad
from rcxl.sections.strip import Strip

PlanAxis: TypeAlias = Literal["x", "y"]


class FootingSpan(NamedTuple):
    """A footing along one axis, with its bottom bars that way."""

    axis: PlanAxis
    strip: Strip
    bars: Layer
    #: The footing's side along the axis, and the column's.
    side: Array
    column: Array
    #: From each edge to its critical section for moment: a row for the + side, and one for the − side.
    cantilevers: Array
    #: The lesser distance from a face of the column to an edge.
    clear: Array
    #: Where it bends at all, which a strip footing does not along y.
    bends: Mask

    @property
    def d(self) -> Array:
        """The effective depth of its bottom bars."""
        return self.strip.depth(self.bars.diameter)

    def shear_reach(self, basis: Basis, d: Values) -> Array:
        """Give the distance from each edge to the critical section for shear, at an effective depth."""
        return np.maximum(self.cantilevers - rules.footings(basis).SHEAR_DISTANCE * d, 0)

    def top_section(self, footings: SpreadFootings) -> Strip:
        """Give the section for the top bars, which are taken to be in the inner layer both ways."""
        return self.strip._replace(cover=footings.cover + footings.top.diameter)


#: A footing along x, and along y.
FootingSpans: TypeAlias = tuple[FootingSpan, FootingSpan]


def x_bars_lowest(footings: SpreadFootings) -> Mask:
    """Mark where the bars along x lie lowest: where that is the longer side, in a square, and in a strip."""
    return footings.is_strip | (footings.B >= footings.L)


def footing_spans(footings: SpreadFootings) -> FootingSpans:
    """Describe the footings along both axes."""
    return _span_along(footings, "x"), _span_along(footings, "y")


def _span_along(footings: SpreadFootings, axis: PlanAxis) -> FootingSpan:
    """Describe the footings along one axis. Under masonry the critical section is halfway to the wall's middle."""
    column_x, column_y = footings.column_sides
    if axis == "x":
        bars = footings.bars_x
        bars_below = np.where(x_bars_lowest(footings), 0, footings.bars_y.diameter)
        side = footings.B
        width = footings.L
        column = column_x
        offset = footings.ex
        bends = np.ones(len(side), dtype=bool)
    else:
        bars = footings.bars_y
        bars_below = np.where(x_bars_lowest(footings), footings.bars_x.diameter, 0)
        side = footings.L
        width = footings.B
        column = column_y
        offset = footings.ey
        bends = ~footings.is_strip
    if_central = (side - np.where(footings.masonry, column / 2, column)) / 2
    return FootingSpan(
        axis=axis,
        strip=Strip(b=width, h=footings.h, cover=footings.cover + bars_below, fc=footings.fc, fy=footings.fy),
        bars=bars,
        side=side,
        column=column,
        cantilevers=np.where(bends, [if_central - offset, if_central + offset], 0),
        clear=(side - np.where(footings.round_column, footings.c1, column)) / 2 - abs(offset),
        bends=bends,
    )


def pad_of(footings: SpreadFootings, spans: FootingSpans) -> Pad:
    """Describe the slab as the code's limits on its sizes take it."""
    x, y = spans
    return Pad(
        B=footings.B,
        L=footings.L,
        h=footings.h,
        d=np.where(footings.is_strip, x.d, np.minimum(x.d, y.d)),
        reach=np.maximum(x.cantilevers.max(0), y.cantilevers.max(0)),
        strip=footings.is_strip,
    )


def central_band_factor(rec: Record, footings: SpreadFootings, span: FootingSpan) -> Array:
    """Work out the factor by which the bars that run the short way must be stronger, since they are evenly spaced."""
    long_side = np.where(footings.is_strip, span.side, np.maximum(span.strip.b, span.side))
    return rules.footings(rec.basis).band_factor(rec, long_side, span.side)

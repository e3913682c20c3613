"""The curvature of a partly cracked span, integrated along it by virtual work.

Positions run from 0 to 1, from a span's left end or a cantilever's root. Moments are in parts of that at the critical
section, which is mid-span or the root. A continuous end holds the unit load as firmly as it holds the real one, so the
moment that cracking moves between a support and the span is allowed for without a new analysis.
"""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask
from rcxl.core.record import Record
from rcxl.members.beam.service.curvature import ServiceSection, mean_curvatures

#: Gauss's three points between −1 and 1, and their weights.
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(3)
#: The moment at a fixed end under a unit load at mid-span, over the span, where the far end is pinned.
_PROPPED = 3 / 16


class BendingZone(NamedTuple):
    """A length that bends one way, with the section of its peak. `cracking` is the largest moment that this has had."""

    section: ServiceSection
    cracking: Array
    Mcr: Array
    creep: Array


class SpanMoments(NamedTuple):
    """The moment a + b x + c x², which hogs by `left` and `right` at the ends of a span."""

    a: Array
    b: Array
    c: Array
    left: Array
    right: Array
    cantilever: Mask

    @classmethod
    def of(cls, pattern: Array, left: Array, right: Array) -> "SpanMoments":
        """Build the diagram for a pattern of load: "uniform" on a span, "cantilever" or "cantilever point"."""
        cantilever = pattern != "uniform"
        # A cantilever's moment is (1 − x)² under a uniform load, and 1 − x under a load at its tip.
        bow = np.where(pattern == "cantilever", 1.0, 0.0)
        # A span's is the parabola 4 x (1 − x) of the free moment, hung from the line between its end moments.
        free_moment = 1 + (left + right) / 2
        return cls(
            a=np.where(cantilever, 1, -left),
            b=np.where(cantilever, -1 - bow, left - right + 4 * free_moment),
            c=np.where(cantilever, bow, -4 * free_moment),
            left=left,
            right=right,
            cantilever=cantilever,
        )

    def moment(self, x: Array) -> Array:
        """Find the moment at the position `x`."""
        return self.a + x * (self.b + x * self.c)

    def positions(self, moment: Array) -> list[Array]:
        """Find the two positions that have this moment. An end stands for one that does not exist."""
        constant = self.a - moment
        discriminant = self.b**2 - 4 * self.c * constant
        # This form of the quadratic's roots still gives one of them where c is 0.
        half_sum = -(self.b + np.copysign(np.sqrt(discriminant), self.b)) / 2
        roots = [half_sum / self.c, constant / half_sum]
        return [np.clip(np.nan_to_num(root), 0, 1) for root in roots]

    def virtual(self, x: Array) -> Array:
        """Find the moment at `x` from a unit load at mid-span or at the tip, divided by the span."""
        # Where a uniform load w puts m w L² on an end, a point load P puts 1.5 m P L. The load w L² is −2 c.
        left = np.where(self.cantilever, 0, 0.75 * self.left / -self.c)
        right = np.where(self.cantilever, 0, 0.75 * self.right / -self.c)
        # No end holds the unit load more firmly than a fixed one would.
        restraint = np.maximum(left, right) + np.minimum(left, right) / 2
        beyond_fixed = np.maximum(restraint / _PROPPED, 1)
        simply_supported = np.minimum(x, 1 - x) / 2
        in_span = simply_supported - (left * (1 - x) + right * x) / beyond_fixed
        return np.where(self.cantilever, 1 - x, in_span)


class _End(NamedTuple):
    """A zone that hogs at an end of a span, and the moment `peak` at its support, which is negative."""

    zone: BendingZone
    peak: Array
    is_left: bool


def integrate_curvature(
    rec: Record, diagram: SpanMoments, span: BendingZone, ends: list[BendingZone], shrinkage: Array, sustained: bool
) -> tuple[Array, Array]:
    """Find the mean flexibility over that of the critical section, and the deflection from shrinkage over L².

    `ends` are the left and the right one, or none if no span hogs.
    """
    code = rules.service(rec.basis)
    rec = rec.silent()
    hogging_ends = []
    if ends:
        left, right = ends
        hogging_ends = [_End(left, -diagram.left, is_left=True), _End(right, -diagram.right, is_left=False)]

    def curvatures(zone: BendingZone, share: Array) -> tuple[Array, Array]:
        """Find the curvatures from a unit moment and from shrinkage, at this share of the zone's largest moment."""
        cracked_share = code.distribution(rec, share * zone.cracking, zone.Mcr, sustained)
        unit_moment = np.ones_like(zone.Mcr)
        return mean_curvatures(
            rec, zone.section, M=unit_moment, cracked_share=cracked_share, creep=zone.creep, shrinkage=shrinkage
        )

    # These arrays have an axis for Gauss's points, one for the smooth lengths, and one for the spans.
    edges = _edges_of_smooth_lengths(diagram, span, hogging_ends)
    half_length = np.diff(edges, axis=0) / 2
    x = edges[:-1] + half_length * (1 + _POINTS[:, None, None])
    moment = diagram.moment(x)
    virtual = diagram.virtual(x) * half_length * _WEIGHTS[:, None, None]

    flexibility, by_shrinkage = curvatures(span, moment)
    left_of_peak = x < -diagram.b / (2 * diagram.c)
    for end in hogging_ends:
        on_this_side = left_of_peak if end.is_left else ~left_of_peak
        hogs = on_this_side & (moment < 0) & (end.peak < 0)
        end_flexibility, end_by_shrinkage = curvatures(end.zone, moment / end.peak)
        flexibility = np.where(hogs, end_flexibility, flexibility)
        # The tension steel is at the top there, so shrinkage bends the beam the other way.
        by_shrinkage = np.where(hogs, -end_by_shrinkage, by_shrinkage)

    along_span = (0, 1)
    work = np.maximum(moment * virtual, 0)
    mean_flexibility = (work * flexibility).sum(along_span) / work.sum(along_span)
    critical_flexibility, _ = curvatures(span, np.ones_like(mean_flexibility))
    shrinkage_deflection = (virtual * by_shrinkage).sum(along_span)
    return mean_flexibility / critical_flexibility, shrinkage_deflection


def _edges_of_smooth_lengths(diagram: SpanMoments, span: BendingZone, ends: list[_End]) -> Array:
    """List in order the positions between which the integrand is smooth, with a column for each span.

    They are the ends, the middle, the points of contraflexure, and the points at which each zone starts to crack.
    """
    edges = [np.full_like(diagram.a, x) for x in (0, 0.5, 1)]
    edges += diagram.positions(0 * diagram.a)
    edges += diagram.positions(span.Mcr / span.cracking)
    for end in ends:
        edges += diagram.positions(end.peak * end.zone.Mcr / end.zone.cracking)
    return np.sort(edges, axis=0)

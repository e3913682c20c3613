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

_POINTS, _WEIGHTS = (part[:, None, None] for part in np.polynomial.legendre.leggauss(3))
#: The moment at a fixed end under a unit load at mid-span, over the span, where the far end is pinned.
_PROPPED = 3 / 16


class Zone(NamedTuple):
    """A length that bends one way, with the section of its peak. `cracking` is the largest moment that this has had."""

    section: ServiceSection
    cracking: Array
    Mcr: Array
    creep: Array


class Diagram(NamedTuple):
    """The moment a + b x + c x², which hogs by `left` and `right` at the ends of a span."""

    a: Array
    b: Array
    c: Array
    left: Array
    right: Array
    cantilever: Mask

    @classmethod
    def of(cls, pattern: Array, left: Array, right: Array) -> "Diagram":
        """For a uniformly loaded span, or a "cantilever" or "cantilever point"."""
        cantilever, free = pattern != "uniform", 1 + (left + right) / 2
        bow = np.where(pattern == "cantilever", 1.0, 0.0)
        a, b = np.where(cantilever, 1, -left), np.where(cantilever, -1 - bow, left - right + 4 * free)
        return cls(a, b, np.where(cantilever, bow, -4 * free), left, right, cantilever)

    def moment(self, x: Array) -> Array:
        return self.a + x * (self.b + x * self.c)

    def positions(self, moment: Array) -> list[Array]:
        """The two places with this moment; an end stands for one that does not exist."""
        rest = self.a - moment
        half_sum = -(self.b + np.copysign(np.sqrt(self.b**2 - 4 * self.c * rest), self.b)) / 2
        return [np.clip(np.nan_to_num(root), 0, 1) for root in (half_sum / self.c, rest / half_sum)]

    def virtual(self, x: Array) -> Array:
        """The moment, over the span, of a unit load at mid-span or at the tip."""
        # Where a uniform load w puts m w L² on an end, a point load P puts 1.5 m P L. The load w L² is −2 c.
        left, right = (np.where(self.cantilever, 0, 0.75 * end / -self.c) for end in (self.left, self.right))
        beyond_fixed = np.maximum((np.maximum(left, right) + np.minimum(left, right) / 2) / _PROPPED, 1)
        in_span = np.minimum(x, 1 - x) / 2 - (left * (1 - x) + right * x) / beyond_fixed
        return np.where(self.cantilever, 1 - x, in_span)


def integrate(
    rec: Record, diagram: Diagram, span: Zone, ends: list[Zone], shrinkage: Array, sustained: bool
) -> tuple[Array, Array]:
    """The mean flexibility over that of the critical section, and the deflection from shrinkage over the span squared.

    `ends` are the left and the right one, or none if no span hogs.
    """
    code, rec = rules.service(rec.basis), rec.silent()
    zones = list(zip((span, *ends), (np.ones_like(diagram.a), -diagram.left, -diagram.right), strict=False))

    # The curvature is smooth between the middle, the points of no moment, and the first cracks.
    bounds = [np.full_like(diagram.a, x) for x in (0, 0.5, 1)] + diagram.positions(0 * diagram.a)
    for zone, peak in zones:
        bounds += diagram.positions(peak * zone.Mcr / zone.cracking)
    edges = np.sort(bounds, axis=0)
    half = np.diff(edges, axis=0) / 2
    x = edges[:-1] + half * (1 + _POINTS)
    moment, virtual = diagram.moment(x), diagram.virtual(x) * half * _WEIGHTS

    def curvatures(zone: Zone, share: Array) -> tuple[Array, Array]:
        """From a unit moment and from shrinkage, where the moment is this share of the zone's largest."""
        cracked = code.distribution(rec, share * zone.cracking, zone.Mcr, sustained)
        return mean_curvatures(rec, zone.section, np.ones_like(zone.Mcr), cracked, zone.creep, shrinkage)

    flexibility, by_shrinkage = curvatures(span, moment)
    on_left = x < -diagram.b / (2 * diagram.c)
    for (zone, peak), side in zip(zones[1:], (on_left, ~on_left), strict=False):
        hogs, (own, warping) = side & (moment < 0) & (peak < 0), curvatures(zone, moment / peak)
        flexibility, by_shrinkage = np.where(hogs, own, flexibility), np.where(hogs, -warping, by_shrinkage)
    work = np.maximum(moment * virtual, 0)
    mean = (work * flexibility).sum((0, 1)) / work.sum((0, 1))
    return mean / curvatures(span, np.ones_like(mean))[0], (virtual * by_shrinkage).sum((0, 1))

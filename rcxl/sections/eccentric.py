"""A rectangle or tee with a layer of steel at each face, under an axial force and a moment; many sections at once."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, take
from rcxl.core.roots import find_root
from rcxl.sections.block import Block
from rcxl.sections.layered import Tee

#: The neutral axis is sought between these values of c/(c + h): from pure tension to uniform compression.
_SHALLOWEST, _DEEPEST = 1e-9, 1 - 1e-9


class TwoLayers(NamedTuple):
    """A section with its depths from the face that the moment compresses. A bare face has an area of 0."""

    tee: Tee
    h: Array
    #: The depth at which the flange starts: 0, or h − hf where it is on the far side.
    flange_from: Array
    #: The steel at the far face, and that at the compressed one.
    As: Array
    d: Array
    As2: Array
    d2: Array

    @property
    def area(self) -> Array:
        """The gross area."""
        return self.tee.b * self.h + (self.tee.bf - self.tee.b) * self.tee.hf

    @property
    def centroid(self) -> Array:
        """The depth of the gross centroid, at which the axial force acts."""
        tee = self.tee
        of_overhangs = (tee.bf - tee.b) * tee.hf * (self.flange_from + tee.hf / 2)
        return (tee.b * self.h**2 / 2 + of_overhangs) / self.area

    def upside_down(self) -> "TwoLayers":
        """Give the same section with its depths from the other face."""
        return self._replace(
            flange_from=self.h - self.tee.hf - self.flange_from,
            As=self.As2,
            d=self.h - self.d2,
            As2=self.As,
            d2=self.h - self.d,
        )


class EccentricFailure(NamedTuple):
    """The forces at which a section fails, with compression positive, and the tensile strain of its deepest steel."""

    N: Array
    M: Array
    eps_t: Array


def failure_at_depth(section: TwoLayers, block: Block, c: Array) -> EccentricFailure:
    """Sum the forces about the gross centroid, with the neutral axis at the depth `c`."""
    tee = section.tee
    h = section.h
    centroid = section.centroid
    curvature = block.strain / c
    if block.pivot is not None:
        pivot_depth = (1 - block.pivot / block.strain) * h
        curvature = np.where(c > h, block.pivot / (np.maximum(c, h) - pivot_depth), curvature)

    a = np.minimum(block.beta * c, h)
    in_flange = np.clip(a - section.flange_from, 0, tee.hf)
    on_web = block.stress * tee.b * a
    on_overhangs = block.stress * (tee.bf - tee.b) * in_flange
    N = on_web + on_overhangs
    M = on_web * (centroid - a / 2) + on_overhangs * (centroid - section.flange_from - in_flange / 2)
    for area, depth in ((section.As, section.d), (section.As2, section.d2)):
        force = area * np.clip(block.Es * curvature * (c - depth), -block.fy, block.fy)
        if block.net:
            force = force - block.stress * np.clip((a - depth) * tee.b + area / 2, 0, area)
        N = N + force
        M = M + force * (centroid - depth)
    deepest = np.where(section.As > 0, section.d, section.d2)
    return EccentricFailure(N=N, M=M, eps_t=curvature * (deepest - c))


def failure_in_proportion(section: TwoLayers, block: Block, N: Array, M: Array) -> EccentricFailure:
    """Find the failure at which the axial force and the moment are in the proportion of `N` to `M`.

    Where the steel is uneven, a large axial force may crush the face that the moment alone would stretch.
    """
    upright, upright_miss = _nearest_failure(section, block, N, M)
    if not upright_miss.any():
        return upright
    turned, turned_miss = _nearest_failure(section.upside_down(), block, N, -M)
    is_turned = turned_miss < upright_miss
    return EccentricFailure(
        N=np.where(is_turned, turned.N, upright.N),
        M=np.where(is_turned, -turned.M, upright.M),
        eps_t=np.where(is_turned, turned.eps_t, upright.eps_t),
    )


def _nearest_failure(section: TwoLayers, block: Block, N: Array, M: Array) -> tuple[EccentricFailure, Array]:
    """Find the failure of the compressed face that is nearest in direction to a load, and the angle that it is off."""

    def direction(share: Array, rows: Array) -> Array:
        """Find the angle on the interaction diagram of some rows' failures, at this value of c/(c + h)."""
        some = take(section, rows)
        failure = failure_at_depth(some, block.take(rows), some.h * share / (1 - share))
        return np.arctan2(failure.N * some.h, failure.M)

    every_row = np.arange(len(N))
    low = np.full(len(N), _SHALLOWEST)
    high = np.full(len(N), _DEEPEST)
    in_tension = direction(low, every_row)
    in_compression = direction(high, every_row)
    of_load = np.arctan2(N * section.h, M)
    target = np.clip(of_load, in_tension, in_compression)
    share = find_root(
        lambda share, rows: direction(share, rows) - target[rows],
        low,
        high,
        f_low=in_tension - target,
        f_high=in_compression - target,
    )
    return failure_at_depth(section, block, section.h * share / (1 - share)), abs(target - of_load)

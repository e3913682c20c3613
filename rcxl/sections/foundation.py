"""What the provisions for footings and retaining walls take and give. A value that was not given is NaN."""

from enum import IntFlag, auto
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.sections.perimeter import Support

#: The unit weight of water, in N/mm³.
WATER = 9.81e-6


class Use(IntFlag):
    """The checks that a load case is for."""

    PRESSURE = auto()
    SLIDING = auto()
    OVERTURNING = auto()
    RESISTANCE = auto()
    STRENGTH = auto()
    #: The strength of the soil is divided by its partial factors.
    REDUCED = auto()
    #: It was combined from loads among which is an earthquake.
    EARTHQUAKE = auto()
    #: It was given as a service case. No factored envelope is below it, so the concrete must carry it too.
    LEAST_LOAD = auto()


class Soil(NamedTuple):
    """The soil under a base that lies `depth` below the ground. `water` is the depth of the water table, or infinite.

    `qa` is the allowable gross pressure, `friction` the tangent of the angle of friction on the base, and `phi` is in
    degrees. `gamma` serves above the water and below it.
    """

    qa: Array
    gamma: Array
    depth: Array
    water: Array
    friction: Array
    phi: Array
    cohesion: Array
    cu: Array

    @property
    def head(self) -> Array:
        """The height of the water above the base."""
        return np.fmax(self.depth - self.water, 0)


class BaseLoad(NamedTuple):
    """The design load on the effective base, `B` along x by `L` along y, at whose centre the resultant stands.

    V is net of the water's uplift. A `strip` is endless along y, and L is the length that carries these forces.
    """

    B: Array
    L: Array
    strip: Mask
    V: Array
    Hx: Array
    Hy: Array
    reduced: Mask

    @property
    def H(self) -> Array:
        return np.hypot(self.Hx, self.Hy)


class Pad(NamedTuple):
    """A footing's slab. `reach` is its longest cantilever, and `d` the effective depth of its upper layer of bars."""

    B: Array
    L: Array
    h: Array
    d: Array
    reach: Array
    strip: Mask


class PunchingZone(NamedTuple):
    """A column that brings N, M1 (along c1) and M2 to a footing. `p` is the net upward pressure round it.

    `rho` is the mean ratio of the tension steel, and `room` the least distance from the column to an edge.
    """

    column: Support
    d: Array
    rho: Array
    fc: Array
    N: Array
    M1: Array
    M2: Array
    p: Array
    room: Array


class Demand(NamedTuple):
    """A demand and its limit. The demand is NaN where the check does not apply."""

    value: Array
    limit: Array

    @property
    def ratio(self) -> Array:
        """Infinite where a demand meets no limit at all, and 0 where there is none."""
        with np.errstate(all="ignore"):
            return np.where(self.value > 0, np.where(self.limit > 0, self.value / self.limit, np.inf), 0.0)


class ColumnFoot(NamedTuple):
    """A column or `wall` of this `area` on a footing `h` thick. `margins` run from its faces to the nearer edges."""

    area: Array
    sides: tuple[Array, Array]
    margins: tuple[Array, Array]
    wall: Mask
    h: Array
    fc: Array
    fc_column: Array
    fy: Array


class Situation(NamedTuple):
    """A retaining wall's factors on weights, on the thrust of earth and water, and on a live surcharge."""

    name: str
    use: Use
    weight: float
    thrust: float
    live: float

"""What the wind provisions take and give. Pressures are positive towards a surface."""

from math import nan, radians, tan
from typing import NamedTuple

import numpy as np

from rcxl.codes.loads import plain
from rcxl.core.arrays import Array, Values
from rcxl.core.quantities import RATIO, SPEED
from rcxl.core.record import Record

#: A speed in working units over this is in m/s.
METRE_PER_SECOND = SPEED.sizes["m/s"]
PASCAL = 1e-6


class WindSite(NamedTuple):
    """The wind at a site. A factor that was not given is NaN, or has the value that leaves the wind as it is."""

    V: Array
    exposure: Array
    #: ASCE 7's Kzt, or EN 1991's co.
    Kzt: Values = 1.0
    Kd: Values = nan
    elevation: Values = 0.0
    #: ASCE 7's G, or EN 1991's cscd.
    gust: Values = nan
    Iw: Values = 1.0
    #: Of EN 1991: the peak pressure at the roof, the exposure factor from a chart, and the return period.
    qp: Values = nan
    ce: Values = nan
    years: Values = nan


class Hill(NamedTuple):
    """A "ridge", "escarpment" or "hill". `Lh` and `Ld` reach from the crest to half its height, upwind and downwind.

    The site is `x` downwind of the crest.
    """

    shape: Array
    H: Array
    Lh: Array
    Ld: Array
    x: Array


class BuildingBlock(NamedTuple):
    """A rectangular building whose `width` faces the wind, with a flat or a gable roof of `slope` degrees."""

    eaves: float
    width: float
    depth: float
    slope: float = 0.0
    #: The ridge runs along the wind.
    along: bool = False
    parapet: float = 0.0

    @property
    def rise(self) -> float:
        return tan(radians(self.slope)) * (self.width if self.along else self.depth) / 2

    @property
    def roof_face(self) -> float:
        """The mean height of what the wind meets between the eaves and the ridge."""
        return self.rise / 2 if self.along else self.rise

    @property
    def roof_arm(self) -> float:
        """The height of that area's centroid above the eaves."""
        return self.rise / 3 if self.along else self.rise / 2


class WindLoading(NamedTuple):
    """The horizontal load on a unit width: the net pressure on the walls between the heights `edges`, and the forces
    on the roof's face and on the parapets.
    """

    edges: Array
    pressure: Array
    clause: str
    roof: float = 0.0
    parapet: float = 0.0
    #: A force at the roof's own level.
    friction: float = 0.0
    #: The code's least load, as a case of its own.
    least: "WindLoading | None" = None


class Surface(NamedTuple):
    """A zone with its external pressure. A wall that faces the wind reaches up from `start` to `end`, and the other
    zones downwind.
    """

    name: str
    start: float
    end: float
    Cp: float
    pressure: float
    #: Of a roof zone under its greater suction, its share of the building's width; otherwise 0.
    share: float = 0.0
    #: Whether the internal pressure acts on it.
    enclosing: bool = True


class Surfaces(NamedTuple):
    """Every zone, with the greatest and the least internal pressure, and the gust factor in the external ones."""

    zones: list[Surface]
    internal: tuple[float, float]
    gust: float
    clause: str


def admittance(rec: Record, symbol: str, eta: Array, clause: str) -> Array:
    """The aerodynamic admittance that ASCE 7 and EN 1991-1-4 share."""
    value = 1 / eta + np.expm1(-2 * eta) / (2 * eta**2)
    formula = "1/η − (1 − e^(−2 η))/(2 η²)"
    return rec.step(symbol, "Admittance", value, RATIO, formula, clause, **plain(η=eta, e=np.e))


def refuse_parapet_on_slope(rec: Record, block: BuildingBlock, flat: float) -> None:
    rec.refuse(block.parapet > 0 and block.slope > flat, f"parapet is for roofs of at most {flat:g}°, not steeper ones")

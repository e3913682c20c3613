"""The topics of wind."""

from typing import Protocol

from rcxl.codes.results import Pressures
from rcxl.codes.wind import BuildingBlock, Hill, Surfaces, WindLoading, WindSite
from rcxl.core.arrays import Array
from rcxl.core.quantities import Quantity
from rcxl.core.record import Record


class Wind(Protocol):
    """Wind on a whole building."""

    def wall_pressures(
        self, rec: Record, H: Array, V: Array, exposure: Array, Iw: Array, projected: bool = ...
    ) -> Pressures: ...
    def refuse_height(self, rec: Record, H: Array) -> None: ...
    def method_clause(self, projected: bool) -> str: ...
    def flat_roof_coefficient(self, rec: Record) -> float: ...


class WindPressure(Protocol):
    """The factors of the design wind pressure."""

    def stagnation_pressure(self, rec: Record, V: Array) -> Array: ...
    def height_coefficient(self, rec: Record, z: Array, exposure: Array, at: str = ...) -> Array: ...
    def design_pressure(
        self, rec: Record, Ce: Array, Cq: "Array | float", qs: Array, Iw: Array, surface: str = ...
    ) -> Array: ...
    def importance(self, rec: Record, occupancy: Array) -> Array: ...


class WindShapes(Protocol):
    """Pressure coefficients."""

    def pressure_coefficient(self, rec: Record, part: Array, slope: Array, direction: Array) -> Array: ...
    def projected_coefficient(self, rec: Record, H: Array) -> Array: ...


class WindLimits(Protocol):
    """The scope of the static method, and overturning."""

    def scope_ratio(self, rec: Record, H: Array, B: Array) -> Array: ...
    def overturning_ratio(
        self, rec: Record, M: Array, W: Array, B: Array, uplift: Array, arm: Array, H: Array
    ) -> Array: ...
    def enclosure(self, rec: Record, openings: Array, wall: Array) -> Array: ...
    def shore_reach(self, rec: Record, H: Array) -> Array: ...


class BuildingWind(Protocol):
    """Wind on a whole building, under any wind code."""

    #: Whether its loads are for strength design as they stand, or else for a return period of about 50 years.
    STRENGTH_LEVEL: bool
    #: Its words for the terrain, the usual one first, and the optional fields of `WindSite` that it has a use for.
    EXPOSURES: tuple[str, ...]
    FACTORS: tuple[str, ...]
    #: What its speed is, the unit that it is given in, and the least and the greatest that are credible.
    SPEED: tuple[str, Quantity, float, float]
    #: The height up to which any building counts as stiff.
    STIFF_UP_TO: float
    #: The share of the dead load's moment that the unfactored wind's may reach.
    OVERTURNING: float

    def velocity_pressure(self, rec: Record, z: Array, site: WindSite) -> Array: ...
    def topography(self, rec: Record, z: Array, hill: Hill, exposure: Array) -> Array: ...
    def gust_factor(
        self, rec: Record, h: Array, b: Array, d: Array, site: WindSite, n1: Array, damping: Array
    ) -> Array:
        """`n1` and `damping` are NaN where they are not given."""

    def loading(self, rec: Record, block: BuildingBlock, site: WindSite, edges: Array) -> WindLoading:
        """`edges` are the heights between which each floor takes the wall."""

    def surfaces(self, rec: Record, block: BuildingBlock, site: WindSite, levels: Array, opening: bool) -> Surfaces:
        """With `opening`, one wall's openings set the internal pressure."""

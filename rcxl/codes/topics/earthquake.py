"""The topic of earthquake loads."""

from typing import Protocol

from rcxl.codes.earthquake import BaseShear, Drifts, Rating, ResponseFactors, Site, Structure, Sway
from rcxl.core.arrays import Array, Values
from rcxl.core.record import Record


class Earthquake(Protocol):
    """The spectrum and the equivalent static forces. Accelerations are in g, and periods in seconds."""

    #: The words for structural systems and for risk, the usual one of each first.
    SYSTEMS: tuple[str, ...]
    RISKS: tuple[str, ...]
    #: The systems that are moment frames alone.
    FRAMES: tuple[str, ...]
    #: The flexural stiffness of beams and of columns over the gross; None where the concrete code's applies.
    STIFFNESS: tuple[float, float] | None
    #: Whether the second-order index takes all the dead and live load, in place of the seismic weight.
    INDEX_TAKES_LIVE: bool

    def short_acceleration(self, rec: Record, Ss: Array, soil: Array) -> Array: ...
    def second_acceleration(self, rec: Record, S1: Array, soil: Array) -> Array: ...
    def spectrum(self, rec: Record, T: Values, site: Site) -> Array: ...
    def live_share(self, rec: Record, use: str) -> float: ...
    def rate(self, rec: Record, site: Site, structure: Structure) -> Rating:
        """Refuses a system that is not allowed."""

    def design_period(self, rec: Record, site: Site, structure: Structure, rating: Rating, T: float) -> float:
        """From the calculated period, which may be NaN. Refuses a building that the static method is not for."""

    def base_shear(
        self, rec: Record, W: Values, T: Values, site: Site, response: ResponseFactors, for_drift: bool = ...
    ) -> BaseShear: ...
    def irregular_storeys(self, rec: Record, sway: Sway, weights: Array) -> bool:
        """Whether the storeys' stiffnesses or masses make the building severely irregular."""

    def floor_forces(self, rec: Record, V: Values, levels: Array, weights: Array, T: float) -> Array: ...
    def drifts(self, rec: Record, site: Site, structure: Structure, rating: Rating, sway: Sway) -> Drifts: ...

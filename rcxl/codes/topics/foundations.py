"""The topics of members that bear on soil."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from rcxl.core.arrays import Array, Mask
from rcxl.core.basis import Basis
from rcxl.core.record import Record
from rcxl.sections.foundation import BaseLoad, ColumnFoot, Demand, Pad, PunchingZone, Situation, Soil, Use
from rcxl.sections.strip import Strip


class Ground(Protocol):
    """How a base is checked against the soil: by allowable pressure and safety factors, or by partial factors."""

    #: What each set of combinations is for.
    STATES: Mapping[str, Use]
    #: For "service" and "factored" loads that come already combined: each factor on the base's weight, with its use.
    COMBINED: Mapping[str, Sequence[tuple[float, Use]]]
    #: The strengths of the soil that it takes, as `Soil` names them.
    STRENGTHS: Sequence[str]

    def admit_strength(self, rec: Record, given: Mask, names: str) -> None:
        """Refuse the rows that are `given` a strength of the soil, by inputs of these `names`, if it takes none."""

    def resistance_known(self, soil: Soil) -> Mask:
        """Say where it works out a bearing resistance from this soil."""

    def strength_missing(self, soil: Soil) -> Mask:
        """Say where it asks for a bearing resistance, but the soil has no strength to work that out from."""

    def needs_precautions(self, reach: Array) -> Mask:
        """Say where a resultant, at this share of the way from the centre to an edge, calls for special care."""

    def safety_factor(self, rec: Record, given: Array, dead: Array) -> Array: ...
    def design_tangent(self, rec: Record, phi: Array, reduced: Mask) -> Array: ...
    def sliding_resistance(self, rec: Record, soil: Soil, base: BaseLoad) -> Array: ...
    def undrained_sliding(self, rec: Record, soil: Soil, base: BaseLoad) -> Array: ...
    def drained_resistance(self, rec: Record, soil: Soil, base: BaseLoad) -> Array: ...
    def undrained_resistance(self, rec: Record, soil: Soil, base: BaseLoad) -> Array: ...


class Footings(Protocol):
    """Pad and strip footings. A limit that the code does not set is 0."""

    GROUND: Ground
    #: One-way shear is taken at so many effective depths from the face.
    SHEAR_DISTANCE: float
    #: Whether the leg of a bent bar counts in its anchorage length.
    LEG_COUNTS: bool
    #: The code's rules for a pad that rcxl does not check.
    BEYOND: Sequence[str]
    #: The least diameter of the main bars, in mm.
    THINNEST_BAR: float
    #: Above this pressure on the ground, in MPa, a footing needs steel against splitting.
    SPLITTING_PRESSURE: float

    def concrete_weight(self, basis: Basis) -> float: ...
    def least_thickness(self, rec: Record, pad: Pad) -> Array: ...
    def least_width(self, rec: Record, pad: Pad, wall: Array) -> Array: ...
    def least_steel(self, rec: Record, strip: Strip, d: Array) -> Array: ...
    def widest_spacing(self, rec: Record, strip: Strip, one_way: Mask) -> Array: ...
    def band_factor(self, rec: Record, long: Array, short: Array) -> Array: ...
    def plain_resistance(self, rec: Record, b: Array, h: Array, fc: Array) -> Array: ...
    def punching(self, rec: Record, zone: PunchingZone) -> Demand: ...
    def crushing(self, rec: Record, zone: PunchingZone) -> Demand | None: ...
    def first_crack(self, rec: Record, h: Array, d: Array, column: Array) -> tuple[Array, Array, Array] | None: ...
    def concrete_bearing(self, rec: Record, foot: ColumnFoot) -> Array: ...
    def least_dowels(self, rec: Record, foot: ColumnFoot, N: Array) -> Array: ...
    def dowel_strengths(self, rec: Record, foot: ColumnFoot) -> tuple[Array, Array]: ...


class SeismicFootings(Protocol):
    """What a seismic code adds to a footing."""

    def earthquake_factor(self, overstrength: float) -> float:
        """Give the factor on the earthquake's forces from a structure with this overstrength factor."""


class Retaining(Protocol):
    """Cantilever retaining walls."""

    SITUATIONS: Sequence[Situation]
    #: For the cover of a formed face that soil lies against.
    EXPOSURE: str

    def least_horizontal_steel(self, rec: Record, stem: Strip, diameter: Array) -> Array:
        """Work out the least area of bars along the stem that is asked of a wall; 0 if only a slab's is."""

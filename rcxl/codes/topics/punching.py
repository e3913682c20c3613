"""The topics of slab connections. Punching steel has two layouts, which `RADIAL` tells apart."""

from typing import Literal, Protocol, TypeAlias

from rcxl.codes.punching import EdgeMoments, FaceShear, PerimeterShear, Unbalanced
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.quantities import Quantity
from rcxl.core.record import Record
from rcxl.sections.perimeter import Perimeter, Support


class Punching(Protocol):
    """Two-way shear at a column. `rho` is the ratio of the top steel, or NaN where it is not known.

    `face_shear` and `edge_moments` give None under a code that has no such check.
    """

    #: How far a capital counts sideways, over its depth.
    CAPITAL_SPREAD: float
    #: Whether the resistance grows with `rho`.
    STRENGTH_COUNTS_TOP_STEEL: bool
    #: Whether the moments are taken about each perimeter's centroid, and not about the column's centre.
    MOMENTS_ABOUT_CENTROID: bool
    #: Where nothing is said of the moments: the β of `Unbalanced`, and what would settle their check.
    BETA_WITHOUT_MOMENTS: float
    WITHOUT_MOMENTS: str

    def is_wall(self, support: Support) -> Mask: ...
    def effective_support(self, rec: Record, support: Support) -> Support: ...
    def control_perimeter(self, rec: Record, support: Support, d: Array, compact: "Mask | bool") -> Perimeter: ...
    def opening_reach(self, rec: Record, d: Array, h: Array) -> Array: ...
    def effective_opening(self, rec: Record, x: Array, y: Array, w1: Array, w2: Array) -> tuple[Array, Array]: ...

    def relieving_load(self, rec: Record, line: Perimeter, N: Array, p: Array) -> Array: ...
    def greatest_stress(
        self, rec: Record, line: Perimeter, V: Array, M1: Array, M2: Array, principal: Mask
    ) -> Array: ...
    def design_stress(self, rec: Record, line: Perimeter, V: Array, moments: Unbalanced) -> Array: ...

    def resistance(
        self, rec: Record, line: Perimeter, fc: Array, lightweight: Values = ..., rho: Values = ...
    ) -> Array: ...
    def reinforced_strength(self, rec: Record, plain: Array, d: Array, h: Array, fc: Array, studs: Mask) -> Array: ...
    def limited_by_face(self, rec: Record, line: Perimeter, fc: Array, resistance: Array) -> Array: ...
    def face_shear(
        self, rec: Record, line: Perimeter, fc: Array, load: PerimeterShear, head: bool
    ) -> FaceShear | None: ...
    def edge_moments(self, rec: Record, support: Support, d: Array, fc: Array) -> EdgeMoments | None: ...
    def least_top_steel(self, rec: Record, line: Perimeter, V: Array, fc: Array, fy: Array) -> tuple[Mask, Array]: ...


class _PunchingSteel(Protocol):
    """Stirrups or studs round a column, in lines that follow its outline. Stresses are design values."""

    #: From the column's face to the first line, and from the last line to the perimeter outside it, over d.
    FIRST_LINE: float
    OUTER_LINE: float

    def least_reach(self, rec: Record, d: Array, h: Array) -> Array: ...


class ArmSteel(_PunchingSteel, Protocol):
    """In arms from the column's faces."""

    #: Whether the stress outside a corner's steel is also found about that line's principal axes.
    PRINCIPAL_OUTSIDE: bool

    @property
    def RADIAL(self) -> Literal[False]: ...
    def concrete_share(self, rec: Record, line: Perimeter, fc: Array, studs: Mask) -> Array: ...
    def steel_strength(self, rec: Record, fyw: Array) -> Array: ...
    def least_stress(self, rec: Record, fc: Array, studs: Mask) -> Array: ...
    def largest_bar(self, d: Array, studs: Mask) -> Array: ...
    def largest_spacings(self, rec: Record, stress: Array, d: Array, fc: Array, studs: Mask) -> tuple[Array, Array]: ...
    def outer_strength(self, rec: Record, d: Array, fc: Array) -> Array: ...
    def moment_share(self, along: Array, across: Array) -> Array: ...


class RadialSteel(_PunchingSteel, Protocol):
    """Evenly spread along each line. `Asw` is the area of one line's legs."""

    LEAST_LINES: int

    @property
    def RADIAL(self) -> Literal[True]: ...
    def concrete_share(self, rec: Record, plain: Array) -> Array: ...
    def steel_share(
        self, rec: Record, line: Perimeter, Asw: Array, spacing: Array, lines: Array, fyw: Array
    ) -> Array: ...
    def largest_spacings(self, rec: Record, d: Array) -> tuple[Array, Array, Array]: ...
    def least_leg(self, rec: Record, radial: Array, tangential: Array, fc: Array, fyw: Array) -> Array: ...


PunchingSteel: TypeAlias = ArmSteel | RadialSteel


class SeismicPunching(Protocol):
    """What a seismic code adds to a slab connection's check, beside its own forms of the topics above."""

    #: What the loads must be.
    LOADS: str
    #: Its rules for flat slabs that the check leaves out.
    BEYOND: tuple[str, ...]
    #: The largest factor by which it raises an earthquake's loads.
    MOST_OVERSTRENGTH: float

    def raised_load(
        self, rec: Record, symbol: str, quantity: Quantity, *, whole: Array, part: Array, D: Array, reverse: Mask
    ) -> Array: ...

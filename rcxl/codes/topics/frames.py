"""The topics of frames."""

from typing import Protocol

from rcxl.core.arrays import Array, Mask
from rcxl.core.basis import Basis
from rcxl.core.record import Record


class FrameAnalysis(Protocol):
    """What an elastic frame analysis may assume."""

    #: The shares of their gross inertia that beams and columns keep.
    CRACKED: tuple[float, float]
    #: Support moments are taken this part of the width from the centre line of a column, and of a bearing.
    MOMENT_SECTION: float
    BEARING_SECTION: float
    MOMENT_SECTION_WORDS: str
    #: The drift under gravity load, over the height, up to which its moments count as non-sway.
    APPRECIABLE_SWAY: float
    #: The least moment at a column's face, as a part of the fixed-end moment.
    LEAST_FIXITY: float
    #: Whether a storey's magnifier comes from its stability index, in place of its columns' buckling loads.
    SWAY_BY_DRIFT: bool
    #: The symbol of a storey's magnifier, and its formula in ΣN and ΣNcr, or in the index Q.
    MAGNIFIER_SYMBOL: str
    MAGNIFIER_FORMULA: str
    #: The factor on the analysed drift in the stability index.
    MODULUS_FACTOR: float
    #: The factors on adverse and favourable dead load and on live load for a support that may lift, if it has its own.
    EQUILIBRIUM: tuple[float, float, float] | None

    def arrangements(self, basis: Basis) -> tuple[str, ...]: ...
    def sustained_live(self, basis: Basis, category: str) -> float | None: ...
    def inclination(self, rec: Record, height: Array, columns: int) -> Array: ...
    def sway_softening(self, rec: Record, h0: Array, fc: Array, Rm: Array) -> Array: ...


class SeismicJoints(Protocol):
    """The joints of a frame under earthquake."""

    #: The least diameter of a joint's ties.
    LEAST_TIE: float
    #: The span from which the combinations may not cover the vertical earthquake.
    LONG_SPAN: float

    def is_confined(self, rec: Record, b: Array, h: Array, bw: Array, bw_cross: Array) -> Mask: ...
    def joint_width(self, rec: Record, b: Array, h: Array, bw: Array, offset: Array) -> Array: ...
    def joint_shear(self, rec: Record, As1: Array, As2: Array, fy: Array, V: Array) -> Array: ...
    def joint_strength(self, rec: Record, bj: Array, h: Array, fc: Array, confined: Mask) -> Array: ...
    def joint_ties(self, rec: Record, column: Array, confined: Mask) -> Array: ...
    def joint_tie_spacing(self, rec: Record, confined: Mask) -> Array: ...
    def straight_part(self, rec: Record, lb: Array) -> Array: ...
    def moment_of_columns(self, rec: Record, Mri: Array, Mrj: Array) -> Array: ...
    def lightly_loaded(self, N: Array, Ac: Array, fc: Array) -> Mask: ...
    def hinge_moments(self, Mri: Array, Mrj: Array) -> Array: ...

"""What the provisions for walls are told of one, and what they answer."""

from typing import NamedTuple

from rcxl.core.arrays import Array, Mask

#: A wall's effective depth in its plane, over its length.
DEPTH_SHARE = 0.8


class Wall(NamedTuple):
    """A rectangular wall under a load case. `M` and `V` are magnitudes in its plane.

    `Hw` is its whole height and `lu` that of its storey, NaN if not known. The ratios are of the web's bars on both
    faces. `As` is all the vertical steel, and `tension` that within 0.4 lw of an end.
    """

    lw: Array
    t: Array
    Hw: Array
    lu: Array
    fc: Array
    fy: Array
    rho_v: Array
    rho_h: Array
    As: Array
    tension: Array
    N: Array
    M: Array
    V: Array

    @property
    def area(self) -> Array:
        return self.lw * self.t


class WallShear(NamedTuple):
    """The design shear resistance, and the most that any steel could make it."""

    resistance: Array
    most: Array


class WebLimit(NamedTuple):
    """The least ratio and the largest spacing of the web's bars in one direction."""

    ratio: Array
    spacing: Array


class Curtain(NamedTuple):
    """The web's vertical bars that are in tension out of the plane: their area in the whole length, and their depth.

    They are `central` in a wall that has only one curtain.
    """

    As: Array
    d: Array
    central: Mask


class CrackedBending(NamedTuple):
    """Bending out of the plane with the stiffness of the cracked section, in the rows where that `applies`.

    `M` is NaN where the wall buckles, and `Mr` where the method gives no resistance. It is the `only` method where
    the moment magnifier does not hold. `fault` says why a wall is too slender for it, and is otherwise "".
    """

    applies: Mask
    only: Mask
    M: Array
    Mr: Array
    fault: Array
    needs_steel: Mask


class WallEarthquake(NamedTuple):
    """Where a section lies in a wall that resists earthquake, and what that wall is part of.

    `level` is above the base. `M_base` and `V_base` are the largest analysed there, and `Mr_base` its resistance.
    `M_beams` sums the resistances of a floor's beams. These and `Ndm` are NaN if not known. `D` is the overstrength.
    """

    level: Array
    M_base: Array
    V_base: Array
    Ndm: Array
    D: Array
    beta_v: Array
    Mr_base: Array
    M_beams: Array
    coupled: Mask


class Zone(NamedTuple):
    """What each end of a wall needs. It has a boundary zone where `needed`, and is `critical` near its base."""

    needed: Mask
    critical: Mask
    length: Array
    steel: Array

"""The shear that a column's end moments need, and whether the shear that is given can be theirs."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import Axis

#: An analysis may give its moments at the joints' centres. These are usually within so many clear lengths.
_USUAL_LENGTHS = 4 / 3
#: They are taken to be within so many clear lengths, or within the clear length and a joint this deep, in mm.
_MOST_LENGTHS = 2.0
_DEEP_JOINT = 1000.0


class ShearByStatics(NamedTuple):
    """In one direction, case by case: the size of the shear that is `given`, 0 if blank, and what the moments ask.

    `change` is the difference between the end moments. `ln` is NaN where the length is not known.
    """

    given: Array
    change: Array
    ln: Array

    @property
    def needed(self) -> Array:
        """The mean shear, if the moments are those at the ends of the clear length."""
        return self.change / self.ln

    @property
    def contradicted(self) -> Mask:
        """The cases whose shear is too small for their moments, wherever in the joints those were taken."""
        longest = np.maximum(_MOST_LENGTHS * self.ln, self.ln + _DEEP_JOINT)
        return exceeds(self.change / longest, self.given)

    @property
    def doubtful(self) -> Mask:
        """The other cases whose shear fits their moments only if the joints are unusually deep."""
        return exceeds(self.needed / _USUAL_LENGTHS, self.given) & ~self.contradicted

    @property
    def V(self) -> Array:
        """The shear to check."""
        return np.where(self.contradicted, self.needed, self.given)


def shear_by_statics(columns: ColumnMembers, loads: ColumnMembers, along: Axis) -> ShearByStatics:
    """Compare the shear along y with Mx, or that along x with My. A round column has the resultants along y."""
    circle = columns.round[loads.member]
    # A brace in one plane shortens that plane's length, but not the column.
    ln = columns.longest_clear(np.maximum(columns.ln, columns.ln_y))[loads.member]
    Vx = np.nan_to_num(abs(loads.Vx))
    change_of_My = abs(loads.My - loads.M1y)
    if along == "x":
        return ShearByStatics(np.where(circle, 0.0, Vx), np.where(circle, 0.0, change_of_My), ln)
    Vy = np.nan_to_num(abs(loads.Vy))
    change_of_Mx = abs(loads.Mx - loads.M1x)
    given = np.hypot(Vy, np.where(circle, Vx, 0.0))
    change = np.hypot(change_of_Mx, np.where(circle, change_of_My, 0.0))
    return ShearByStatics(given, change, ln)

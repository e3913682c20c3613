"""The words of a column's inputs, and the shapes in which its check takes them."""

from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from rcxl.core.arrays import Array, Mask

#: The share of the axial load that is sustained, where it is not given (ACI 318 R6.6.4.4.4).
SUSTAINED = 0.6
BRACED = "braced"
SWAY = "sway"
LAPPED = "lapped"
COUPLED = "coupled"
UNKNOWN = "unknown"
#: What a column's length may be: its clear length, the height of its storey, or its effective length.
CLEAR = "clear"
STOREY = "storey"
EFFECTIVE = "effective"

Axis: TypeAlias = Literal["x", "y"]
AXES: tuple[Axis, ...] = ("x", "y")


class Plane(NamedTuple):
    """A column as it bends about one axis, over its depth `h`. `b` is 0 for a round one.

    `ln` is NaN where its length is not known, and an unknown `frame` is braced. `k` belongs to the frame as it is, and
    `k_braced` serves the check between the ends of a sway column.
    """

    b: Array
    h: Array
    ln: Array
    k: Array
    frame: Array
    k_braced: Array


class EndMoments(NamedTuple):
    """The first-order moments about one axis at a column's two ends, signed as on a bending-moment diagram."""

    first: Array
    second: Array

    @property
    def larger(self) -> Array:
        """The moment that is larger in size, with its sign."""
        return np.where(abs(self.first) > abs(self.second), self.first, self.second)


class Points(NamedTuple):
    """The loads that a section must carry: one or more for each load case, in the order of the cases.

    A point is `floored` where the minimum eccentricity has raised one of its moments.
    """

    case: Array
    N: Array
    Mx: Array
    My: Array
    floored: Mask


class BothWays(NamedTuple):
    """A value for the tie legs that run along y, parallel to h, and one for those that run along x."""

    along_y: Array
    along_x: Array

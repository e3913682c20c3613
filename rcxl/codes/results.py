"""What provisions take and give besides plain arrays."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask, Values
from rcxl.materials.bars import Bar


class Axial(NamedTuple):
    """Design strengths with no moment. `most` is the squash load, or the code's cap below it."""

    tension: Array
    squash: Array
    most: Array


#: What a refusal for slenderness says to enlarge, unless the member has its own word.
THE_COLUMN = "the column"


class Strut(NamedTuple):
    """A column bending over its depth `h`; `b` is 0 for a round one. `Is` is the bars' inertia, or 0 if unknown.

    The rest serve nominal curvature, and are NaN if unknown: all the steel with its radius of gyration and its
    strength, the creep coefficient, and the factor for the distribution of curvature.
    """

    b: Array
    h: Array
    ln: Array
    fc: Array
    Is: Array
    As: Values = np.nan
    gyration: Values = np.nan
    fy: Values = np.nan
    creep: Values = np.nan
    c: Values = np.nan
    #: What to enlarge if it is too slender.
    to_enlarge: str = THE_COLUMN

    @property
    def area(self) -> Array:
        return np.where(self.b > 0, self.b * self.h, np.pi * self.h**2 / 4)

    @property
    def inertia(self) -> Array:
        return np.where(self.b > 0, self.b * self.h**3 / 12, np.pi * self.h**4 / 64)


class Restraint(NamedTuple):
    """How a column is held: its effective length factor, and the sustained share of its load."""

    k: Array
    Rm: Array


class Relative(NamedTuple):
    """A column without its dimensions: N and the steel's force over Ac fcd, φef and λ. Each is NaN if unknown."""

    n: Values = np.nan
    omega: Values = np.nan
    phi_ef: Values = np.nan
    slenderness: Values = np.nan


NOT_GIVEN = Relative()


class SwayMoments(NamedTuple):
    """Non-sway and sway moments, with a row for each end and signed as on a bending-moment diagram.

    `beta_s` is the storey's magnifier.
    """

    M_ns: Array
    M_s: Array
    beta_s: Array


class DesignMoment(NamedTuple):
    """A column's design moment in one plane.

    `companion` acts while the other plane has its design moment: it is lower where the code applies the minimum
    eccentricity about one axis at a time. `floored` marks the rows in which that minimum governs.
    """

    value: Array
    companion: Array
    floored: Mask


class AboutAxis(NamedTuple):
    """A column's signed moments about one axis: the larger end moment as analysed, and those of `DesignMoment`.

    It bends over `depth`, `lk` is NaN where its length is not known, and `plain` marks rectangles and circles. The
    axes of a circle are `turned` where one of them is that of its resultant moment.
    """

    applied: Array
    value: Array
    companion: Array
    floored: Mask
    depth: Array
    lk: Array
    plain: Mask
    turned: Mask


class Pressures(NamedTuple):
    """Wall pressures between the heights `edges`, inward positive: `leeward` is a suction."""

    edges: Array
    Ce: Array
    windward: Array
    leeward: Array


class Strengths(NamedTuple):
    """The range of materials that a code covers."""

    least_fc: float
    most_fc: float
    most_fy: float
    #: Below this yield strength the code's rules do not hold.
    least_fy: float = 0.0
    #: The strongest transverse steel. A code that caps the strength which it counts needs no such limit.
    most_fyw: float = float("inf")


class WebBars(NamedTuple):
    """What the side faces need: rows on each, an area on both together, and the sizes to choose from."""

    rows: Array
    area: Array
    sizes: list[Bar]

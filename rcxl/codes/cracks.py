"""What the codes' rules for cracking take."""

from enum import Enum, auto
from typing import NamedTuple

from rcxl.core.arrays import Array, Mask


class CrackMethod(Enum):
    """How a code controls flexural cracks."""

    #: It limits the spacing of the tension bars.
    BAR_SPACING = auto()
    #: It limits a width that follows from the steel's stress under the whole service load.
    STEEL_STRESS = auto()
    #: It limits a width that follows from the cracked section's mean strain under the quasi-permanent load.
    MEAN_STRAIN = auto()


class TensionZone(NamedTuple):
    """The bars at a tension face, and the section round them.

    `centroid` and `outer` run from that face to the centres of all the bars and of their outer layer, whose clear
    cover is `cover`. `number` is the area over that of the largest bar, and `diameter` stands for all the sizes.
    `x` is the cracked section's neutral axis and `n` the modular ratio; they, `h` and `fc` are NaN where not known.
    """

    b: Array
    h: Array
    x: Array
    fc: Array
    n: Array
    As: Array
    number: Array
    diameter: Array
    spacing: Array
    centroid: Array
    outer: Array
    cover: Array
    plain: Mask
    sustained: Mask

"""The circumstances of a bar that decide its anchorage."""

from typing import NamedTuple

from rcxl.core.arrays import Array, Mask


class Bond(NamedTuple):
    """A bar in concrete. `cc` (clear cover) and `gap` (clear spacing) are NaN where they are taken to be ample.

    `used` is the steel required over the steel provided, and `lightweight` is λ. `Ktr` is the index of the stirrups
    that cross the splitting plane, or NaN for the simplified rule.
    """

    diameter: Array
    fc: Array
    fy: Array
    top: Mask
    plain: Mask
    cc: Array
    gap: Array
    used: Array
    lightweight: Array
    epoxy: Mask
    Ktr: Array

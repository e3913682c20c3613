"""Slab connections as their check takes them, and what a layout of punching steel needs."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask, Values, starts_of
from rcxl.members.punching import perimeters as punching
from rcxl.sections.perimeter import Support

MOST_LINES = 30
#: Chosen legs are at least twice this apart along the first line, and the lines this far.
CLOSEST = 50.0


class Connections(NamedTuple):
    """An element for each load case; `member` rises. N is what the column takes from the slab, which carries `p`.

    The moments are about the column's centre where `at_column`, and NaN where they are not given. `steel` holds
    `Stirrups` (the legs of one line, at the lines' spacing) or None, in so many `lines`; `h` may be NaN without it.
    `position` holds None where it is not known, and is then interior. `rho` and `fy` are those of the slab's top
    steel, and `beta` is as in `punching.Loads`; each is NaN where it is not given.
    """

    member: Array
    c1: Array
    c2: Array
    position: Array
    d: Array
    h: Array
    fc: Array
    drop: punching.Thickening
    capital: punching.Thickening
    steel: Array
    lines: Array
    studs: Mask
    fyw: Array
    N: Array
    p: Array
    M1: Array
    M2: Array
    at_column: Mask
    principal: Mask
    rho: Values = np.nan
    fy: Values = np.nan
    beta: Values = np.nan

    @property
    def column(self) -> Support:
        return punching.support(self.c1, self.c2, self.position)

    def most(self, values: Array) -> Array:
        """In every case, the largest of its connection's values."""
        return np.maximum.reduceat(values, starts_of(self.member))[self.member]


class Needs(NamedTuple):
    """So many `lines` at a `spacing`, each with the area `Av` in a `multiple` of at least the `fewest` legs.

    `lines` is NaN where no number is enough. `first` is the length of the first line, and `largest` the largest bar.
    """

    spacing: Array
    lines: Array
    Av: Array
    fewest: Array
    multiple: Array
    first: Array
    largest: Array

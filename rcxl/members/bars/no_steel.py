"""Callouts of steel that may be "none", which says that there is to be none and so differs from a blank.

Most members hold None for both. `Inputs.left_out` tells them apart.
"""

from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Parsed
from rcxl.catalogue.callouts import NO_BARS, LinkCallout, spaced
from rcxl.core.arrays import Array, groups
from rcxl.core.basis import Basis
from rcxl.core.numbers import tidy
from rcxl.materials.bars import Bar
from rcxl.materials.stirrups import Stirrups

#: Ties with no legs, and with neither a size nor a spacing.
NO_TIES = Stirrups(legs=0, bar=Bar("", np.nan, 0.0), spacing=np.nan)


def says_no_steel(cell: Any) -> bool:
    """Say whether a cell holds the word for no steel."""
    return tidy(str(cell)).lower() == NO_BARS


class LinksOrNoSteel(LinkCallout):
    """Ties or stirrups, or the word "none", which arrives as it is."""

    def convert(self, cell: Any, basis: Basis) -> Any:
        """Read a cell."""
        return NO_BARS if says_no_steel(cell) else super().convert(cell, basis)


class TieCallout(LinkCallout):
    """The ties of a column or a joint, where "none" arrives as `NO_TIES`."""

    def convert(self, cell: Any, basis: Basis) -> Stirrups:
        """Read a cell as `Stirrups`."""
        ties = super().convert(cell, basis)
        return ties if ties and ties.legs else NO_TIES


def or_no_steel(bars: Parsed) -> Parsed:
    """Let an argument of bars also take the word "none", which arrives as it is."""
    return bars.but(parse=lambda text, basis: NO_BARS if says_no_steel(text) else bars.parse(text, basis))


def spaced_or_no_steel(help: str) -> Parsed:
    """Declare bars by size and spacing, or the word "none"."""
    return or_no_steel(spaced("", help))


def blank_for_no_steel(callouts: Array) -> Array:
    """Put None in the place of the word "none"."""
    held = np.array(callouts, dtype=object)
    for callout, rows in groups(held):
        if isinstance(callout, str):
            held[rows] = None
    return held

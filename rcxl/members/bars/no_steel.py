"""Callouts of steel that may be "none", which says that there is to be none and so differs from a blank.

A member holds None for both. `Inputs.left_out` tells them apart.
"""

from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Parsed
from rcxl.catalogue.callouts import NO_BARS, LinkCallout, spaced
from rcxl.core.arrays import Array, groups
from rcxl.core.basis import Basis
from rcxl.core.numbers import tidy


def _says_none(cell: Any) -> bool:
    """Say whether a cell holds the word for no steel."""
    return tidy(str(cell)).lower() == NO_BARS


class LinksOrNoSteel(LinkCallout):
    """Ties or stirrups, or the word "none", which arrives as it is."""

    def convert(self, cell: Any, basis: Basis) -> Any:
        """Read a cell."""
        return NO_BARS if _says_none(cell) else super().convert(cell, basis)


def spaced_or_no_steel(help: str) -> Parsed:
    """Declare bars by size and spacing, or the word "none", which arrives as it is."""
    bars = spaced("", help)
    return Parsed("", bars.help, lambda text, basis: NO_BARS if _says_none(text) else bars.parse(text, basis))


def blank_for_no_steel(callouts: Array) -> Array:
    """Put None in the place of the word "none"."""
    held = np.array(callouts, dtype=object)
    for callout, rows in groups(held):
        if isinstance(callout, str):
            held[rows] = None
    return held

"""What the two layouts of punching steel have in common."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record
from rcxl.members.bars.links import rounded_down
from rcxl.members.checks.check import CheckType

LINE_SPACING = CheckType("Spacing of the lines", SIZE, "punching steel spacing")

#: Chosen lines are at least this far apart, and the legs along the first one twice as far if they can be.
CLOSEST_LINES = 50.0


class StressShares(NamedTuple):
    """The stresses that the concrete and the steel resist on the perimeter."""

    concrete: Array
    steel: Array


class SteelNeeded(NamedTuple):
    """So many `lines` at a `spacing`, each with the area `Av` in a `multiple` of at least the `fewest` legs.

    `lines` is NaN where no number is enough. `first_line` is the length of the first, and `largest` the largest bar.
    """

    spacing: Array
    lines: Array
    Av: Array
    fewest: Array
    multiple: Array
    first_line: Array
    largest: Array


def buildable_spacing(largest: Array, basis: Basis) -> Array:
    """Round the largest spacing of the lines down to one that a design may choose."""
    return np.maximum(rounded_down(largest, basis, 5.0), CLOSEST_LINES)


def show_spacing_limit(rec: Record, symbol: str, name: str, limit: Array, d: Array) -> None:
    """Write a largest spacing into the working, as a multiple of the effective depth."""
    rec.step(symbol, name, limit, SIZE, "k d", k=limit / d, d=d)

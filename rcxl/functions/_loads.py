"""What the wind and earthquake functions share."""

from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Code
from rcxl.codes.words import read_basis
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError
from rcxl.core.quantities import FORCE, LENGTH, MOMENT
from rcxl.core.record import Column, Table
from rcxl.structures.storeys import Storeys


class LoadCode(Code):
    """A required basis that need not name a concrete code."""

    def absent(self) -> Basis:
        """Refuse a blank: these functions have no default code."""
        raise InputError(f"{self.name} is blank; it is required: {self.help}")

    def convert(self, cell: Any, basis: Basis) -> Basis:
        """The basis that the cell's words name."""
        return read_basis(cell) if isinstance(cell, str) else super().convert(cell, basis)


def storey_table(storeys: Storeys) -> Table:
    """The table of a building's floor forces, with a row for each floor from the lowest up."""
    return [
        Column("Level", np.arange(1, len(storeys.levels) + 1)),
        Column("Height", storeys.levels, LENGTH),
        Column("Force", storeys.force, FORCE),
        Column("Shear", storeys.shear, FORCE),
        Column("Overturning moment", storeys.moment, MOMENT),
    ]

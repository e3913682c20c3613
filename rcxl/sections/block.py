"""The materials of an ultimate-strength calculation."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Values


class Block(NamedTuple):
    """A rectangular stress block and elastic-plastic steel, for each row.

    The concrete carries `stress` over `beta` times the neutral-axis depth when its extreme fibre
    reaches `strain`, which is one for all rows or one for each. With `net`, concrete that bars displace is deducted.
    """

    stress: Array
    beta: Array
    fy: Array
    Es: float
    strain: Values
    net: bool

    def take(self, rows: Array) -> "Block":
        strain = self.strain[rows] if isinstance(self.strain, np.ndarray) else self.strain
        return Block(self.stress[rows], self.beta[rows], self.fy[rows], self.Es, strain, self.net)

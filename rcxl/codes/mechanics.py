"""Steps that follow from mechanics alone, which each code cites by its own clause."""

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE
from rcxl.core.record import Record
from rcxl.sections.block import Block


def squash_load(rec: Record, Ag: Array, steel: Array, block: Block, clause: str) -> Array:
    """The strength under uniform compression."""
    concrete = block.stress * (Ag - steel * block.net)
    bars = steel * np.minimum(block.fy, block.Es * block.strain)
    formula = "σc (Ag − Ast) + σs Ast" if block.net else "σc Ag + σs Ast"
    return rec.step("N0", "Squash load", concrete + bars, FORCE, formula, clause)

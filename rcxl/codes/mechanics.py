"""Steps that follow from mechanics alone, which each code cites by its own clause."""

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import FORCE, STRESS
from rcxl.core.record import Record
from rcxl.sections.block import Block
from rcxl.sections.perimeter import Perimeter, peak_stress, principal_slopes


def squash_load(rec: Record, Ag: Array, steel: Array, block: Block, clause: str) -> Array:
    """The strength under uniform compression."""
    concrete = block.stress * (Ag - steel * block.net)
    bars = steel * np.minimum(block.fy, block.Es * block.strain)
    formula = "σc (Ag − Ast) + σs Ast" if block.net else "σc Ag + σs Ast"
    return rec.step("N0", "Squash load", concrete + bars, FORCE, formula, clause)


def corner_stress(
    rec: Record, line: Perimeter, mean: Array, moments: tuple[Array, Array], J: tuple[Array, Array], principal: Mask
) -> Array:
    """The greatest stress on a perimeter that carries `moments` by shear, with J about axes parallel to the column.

    A corner's perimeter has a product of inertia. Where `principal`, the worse of the two stress fields governs.
    """
    parallel = peak_stress(line, mean, moments[0] / J[0], moments[1] / J[1])
    skew = (line.support.free_edges == 2) & ((moments[0] != 0) | (moments[1] != 0))
    if not skew.any():
        return parallel
    balanced = peak_stress(line, mean, *principal_slopes(line, *moments, *J))
    rec.step("", "Stress about axes parallel to the edges", np.where(skew, parallel, np.nan), STRESS)
    rec.step(
        "", "Stress about the principal axes", np.where(skew, balanced, np.nan), STRESS, "with the product of inertia"
    )
    rec.note(
        skew & ~principal & (balanced > parallel),
        "axes = parallel leaves out the greater stress about the principal axes",
    )
    return np.where(skew & principal, np.maximum(parallel, balanced), parallel)

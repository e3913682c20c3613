"""ACI 318: of the rules for special frames, only the confined length."""

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import either_length
from rcxl.codes.clauses import ACI_318_25, lacking
from rcxl.core.arrays import Array
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record

END_ZONE = Clause("21.4.4.4", "18.7.5.1", rule="Confined length of a special-frame column", read_in=ACI_318_25)


end_tie_spacing = lacking("zone = end needs ACI's rules for special frames, which rcxl does not cover")
confining_steel = lacking("code is ACI 318, which has no such rule: this confining steel is from TS 500 practice")
bottom_steel = lacking("seismic is for TS 500: ACI's rules for seismic frames are not applied")


def confined_length(rec: Record, side: Array, ln: Array) -> Array:
    """lo at each end of a column whose larger side is `side` (18.7.5.1)."""
    value = np.maximum(np.maximum(side, ln / 6), either_length(rec.basis, mm=450.0, inches=18.0))
    formula = "max(larger side, ln/6, 450 mm (18 in))"
    return rec.step("lo", "Confined length", value, SIZE, formula, END_ZONE(rec.basis), larger_side=side, ln=ln)

"""ACI 318: cantilever retaining walls. The stem is a one-way slab (13.3.6.1), and the base a footing."""

from collections.abc import Mapping, Sequence

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import edition, either_stress
from rcxl.codes.allowable import SERVICE
from rcxl.codes.clauses import Citation
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import AREA
from rcxl.core.record import Record
from rcxl.sections.foundation import Situation, Use
from rcxl.sections.strip import Strip

HORIZONTAL_STEEL = Clause(
    "14.1.2, 14.3.3",
    "11.1.4, Table 11.6.1",
    unconfirmed="The stem of a retaining wall has a wall's least horizontal steel",
    years=(2002, 2014),
)

CLAUSES: Mapping[str, Citation] = {"earth factors": Clause("9.2.1", "5.3.1, 5.3.8")}

#: The thrust of a surcharge is earth pressure, so it stays beside 0.9D.
SITUATIONS: Sequence[Situation] = (
    Situation("service", SERVICE, weight=1.0, thrust=1.0, live=1.0),
    Situation("1.2D + 1.6H + 1.6L", Use.STRENGTH, weight=1.2, thrust=1.6, live=1.6),
    Situation("0.9D + 1.6H + 1.6L", Use.STRENGTH, weight=0.9, thrust=1.6, live=1.6),
    Situation("1.4D + 1.6H", Use.STRENGTH, weight=1.4, thrust=1.6, live=0.0),
)
EXPOSURE = "exterior"


def least_horizontal_steel(rec: Record, stem: Strip, diameter: Array) -> Array:
    """Before 318-19, a stem has a wall's least horizontal steel (318-14 11.1.4, Table 11.6.1)."""
    basis = rec.basis
    if edition(basis).numbering >= 2019:
        return np.zeros_like(stem.h)
    small_bars = ~exceeds(diameter, 16.0) & ~exceeds(either_stress(basis, mpa=420.0, psi=60_000.0), stem.fy)
    value = np.where(small_bars, 0.002, 0.0025) * stem.b * stem.h
    formula = "0.002 b h; small bars of 420 MPa (60000 psi) steel | 0.0025 b h"
    name = "Least horizontal steel of a wall"
    return rec.step("As,min", name, value, AREA, formula, HORIZONTAL_STEEL(basis), b=stem.b, h=stem.h)

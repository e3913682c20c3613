"""Cantilever retaining walls by Design Approach 1 of EN 1997-1. The stem is a one-way slab (EN 1992-1-1 9.6.1)."""

from collections.abc import Mapping, Sequence

import numpy as np

from rcxl.codes.clauses import Citation
from rcxl.codes.en1992.combinations import SET_A, SET_B, SET_C
from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.sections.foundation import Situation, Use
from rcxl.sections.strip import Strip

CLAUSES: Mapping[str, Citation] = {"earth factors": "EN 1997-1 2.4.7.3.4.2"}

#: Favourable weights leave the load on the soil more eccentric and more inclined, so bearing is checked with them too.
SITUATIONS: Sequence[Situation] = (
    Situation("characteristic", Use.PRESSURE, weight=1.0, thrust=1.0, live=1.0),
    Situation("DA1-1", Use.STRENGTH | Use.RESISTANCE, SET_B.adverse, SET_B.adverse, SET_B.variable),
    Situation(
        "DA1-1, weights favourable",
        Use.STRENGTH | Use.RESISTANCE | Use.SLIDING,
        SET_B.favourable,
        SET_B.adverse,
        SET_B.variable,
    ),
    Situation(
        "DA1-2",
        Use.STRENGTH | Use.RESISTANCE | Use.SLIDING | Use.REDUCED,
        *(SET_C.favourable, SET_C.adverse, SET_C.variable),
    ),
    Situation("EQU", Use.OVERTURNING | Use.REDUCED, SET_A.favourable, SET_A.adverse, SET_A.variable),
)
EXPOSURE = "exterior"


def least_horizontal_steel(rec: Record, stem: Strip, diameter: Array) -> Array:
    """The code asks no more than a slab's secondary steel."""
    return np.zeros_like(stem.h)

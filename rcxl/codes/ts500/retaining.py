"""TS 500: cantilever retaining walls. The stem is a one-way slab, and the base a footing."""

from collections.abc import Mapping, Sequence

import numpy as np

from rcxl.codes.allowable import SERVICE
from rcxl.codes.clauses import Citation
from rcxl.codes.ts500 import combinations
from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.sections.foundation import Situation, Use
from rcxl.sections.strip import Strip

CLAUSES: Mapping[str, Citation] = {"earth factors": combinations.CLAUSE}

#: The thrust of a surcharge is earth pressure, so it stays beside 0.9G.
SITUATIONS: Sequence[Situation] = (
    Situation("service", SERVICE, weight=1.0, thrust=1.0, live=1.0),
    Situation("1.4G + 1.6H + 1.6Q", Use.STRENGTH, weight=1.4, thrust=1.6, live=1.6),
    Situation("0.9G + 1.6H + 1.6Q", Use.STRENGTH, weight=0.9, thrust=1.6, live=1.6),
)
EXPOSURE = "soil"


def least_horizontal_steel(rec: Record, stem: Strip, diameter: Array) -> Array:
    """The code asks no more than a slab's secondary steel."""
    return np.zeros_like(stem.h)

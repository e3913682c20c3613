"""The uniform load on a floor slab."""

from typing import NamedTuple

import numpy as np

from rcxl.analysis.combinations import combinations
from rcxl.core.arrays import Array, groups
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA_LOAD, SIZE, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.members.strip.check import unit_width


class FloorLoads(NamedTuple):
    """The whole dead load, and the factored parts of the heaviest combination."""

    dead: Array
    factored_dead: Array
    factored_live: Array

    @property
    def design(self) -> Array:
        """The whole factored load."""
        return self.factored_dead + self.factored_live


def gravity_factors(basis: Basis, category: str | None) -> list[tuple[float, float]]:
    """Give the factors on dead and on live load of each combination."""
    cases = combinations(basis, ("D", "L"), category=category or "")
    return [(case.factor("D"), case.factor("L")) for case in cases]


def floor_loads(rec: Record, slabs: FloorSlabs) -> FloorLoads:
    """Add each slab's own weight to its dead load, and find its heaviest combination."""
    self_weight = slabs.weight * slabs.h
    formula = f"from the thickness, at {UNIT_WEIGHT.show(slabs.weight[0], rec.basis.units)}"
    rec.step("g0", "Own weight", self_weight, AREA_LOAD, formula)
    terms: Terms = {"g0": (self_weight, AREA_LOAD), "g1": (slabs.dead, AREA_LOAD)}
    dead = rec.step("g", "Dead load", self_weight + slabs.dead, AREA_LOAD, "g0 + g1", **terms)
    on_dead = np.zeros(len(dead))
    on_live = np.zeros(len(dead))
    for category, rows in groups(slabs.category):
        factors = np.array(gravity_factors(rec.basis, category))
        heaviest = (factors @ [dead[rows], slabs.live[rows]]).argmax(0)
        on_dead[rows] = factors[heaviest, 0]
        on_live[rows] = factors[heaviest, 1]
    loads = FloorLoads(dead, on_dead * dead, on_live * slabs.live)
    terms = {"γg": on_dead, "γq": on_live, "q": (slabs.live, AREA_LOAD)}
    rec.step("w", "Design load", loads.design, AREA_LOAD, "γg g + γq q; the heaviest combination", **terms)
    width = np.full_like(dead, unit_width(rec.basis))
    rec.step("b", "Width of the strip", width, SIZE, "default: results are per width")
    return loads

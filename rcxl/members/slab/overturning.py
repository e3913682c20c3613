"""The equilibrium of a one-way slab whose cantilever is held by nothing but the weight behind it."""

import numpy as np

from rcxl.analysis.combinations import combinations
from rcxl.codes import rules
from rcxl.core.arrays import Array, groups
from rcxl.core.quantities import AREA_LOAD, MOMENT
from rcxl.core.record import Record, Terms
from rcxl.members.checks import strengths
from rcxl.members.checks.checklist import Checklist
from rcxl.members.slab.grid import FREE, SIMPLE
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.members.slab.loads import FloorLoads
from rcxl.members.strip.check import unit_width

SLAB_OVERTURNING = strengths.OVERTURNING.citing("combinations")._replace(
    remedy="lengthen the span behind the cantilever, or hold its far edge down"
)

#: Every code's factor on a dead load that steadies.
_STEADYING = 0.9


def check_overturning(members: Checklist, slabs: FloorSlabs, loads: FloorLoads) -> None:
    """Check the moments about the support of the longer cantilever, where the far edge only rests or is free."""
    axis = slabs.x
    every = np.arange(len(axis.spans))
    loose_start = np.isin(axis.start, (SIMPLE, FREE))
    loose_end = np.isin(axis.end, (SIMPLE, FREE))
    at_start = np.where((axis.start == FREE) & loose_end, axis.spans[:, 0], 0)
    at_end = np.where((axis.end == FREE) & loose_start, axis.span(every, axis.number - 1), 0)
    cantilever = np.maximum(at_start, at_end)
    if not cantilever.any():
        return
    work = members.work
    b = unit_width(work.basis)
    behind = np.nansum(axis.spans, axis=1) - cantilever
    w = _overturning_load(work, slabs, loads)
    terms: Terms = {"w": (w, AREA_LOAD), "g": (loads.dead, AREA_LOAD), "b": b, "lc": cantilever, "lb": behind}
    formula = "w b lc²/2; lc is the cantilever"
    overturning = work.step("Mo", "Overturning moment", w * b * cantilever**2 / 2, MOMENT, formula, **terms)
    restoring = _STEADYING * loads.dead * b * behind**2 / 2
    work.step("Mr", "Restoring moment", restoring, MOMENT, "0.9 g b lb²/2; lb is the slab behind it", **terms)
    members.at_most(SLAB_OVERTURNING, overturning, restoring, where=cantilever > 0)


def _overturning_load(rec: Record, slabs: FloorSlabs, loads: FloorLoads) -> Array:
    """Give the heaviest load on a cantilever, by the code's combinations for equilibrium."""
    state = rules.slabs(rec.basis).EQUILIBRIUM
    factors = np.zeros((len(loads.dead), 2))
    for category, rows in groups(slabs.category):
        cases = combinations(rec.basis, ("D", "L"), state=state, category=category or "")
        options = np.array([(case.factor("D"), case.factor("L")) for case in cases])
        factors[rows] = options[(options @ [loads.dead[rows], slabs.live[rows]]).argmax(0)]
    on_dead, on_live = factors.T
    terms: Terms = {"γg": on_dead, "γq": on_live, "g": (loads.dead, AREA_LOAD), "q": (slabs.live, AREA_LOAD)}
    w = on_dead * loads.dead + on_live * slabs.live
    return rec.step("w", "Load on the cantilever", w, AREA_LOAD, "γg g + γq q; for equilibrium", **terms)

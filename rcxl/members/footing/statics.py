"""How a rigid footing stands on the soil under a load case."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, take
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.members.footing.inputs import SpreadFootings
from rcxl.members.footing.loads import FootingLoads
from rcxl.members.ground.resultant import Resultant
from rcxl.sections.foundation import WATER


class FootingStatics(NamedTuple):
    """Footings under some of their cases, with a row for each case."""

    footings: SpreadFootings
    loads: FootingLoads
    #: The factored weight per area of the footing and the soil over it, less the water's uplift.
    w: Array
    resultant: Resultant


def footing_statics(rec: Record, footings: SpreadFootings, loads: FootingLoads, cases: Array) -> FootingStatics:
    """Work out the resultant on the underside in the `cases` at some places. `footings` has a row for each footing."""
    loads = take(loads, cases)
    footings = footings.take(loads.member)
    N = loads.N
    h = footings.h
    w = _own_weight(rec, footings, loads.weight)
    terms: Terms = {"N": N, "B": footings.B, "L": footings.L, "h": (h, LENGTH)}
    V = rec.step("P", "Load on the soil", N + w * footings.B * footings.L, FORCE, "N + w B L", **terms)

    about_y = loads.My + loads.Vx * h + N * footings.ex
    ex = about_y / V
    if about_y.any():
        formula = "My | My + Vx h | My + Vx h + N xc; the column stands at xc"
        along_x: Terms = {"My": loads.My, "Vx": loads.Vx, "xc": (footings.ex, LENGTH)}
        rec.step("Mby", "Moment on the soil about y", about_y, MOMENT, formula, **terms, **along_x)
        rec.step("ex", "Eccentricity along x", ex, LENGTH, "Mby/P")

    about_x = loads.Mx + loads.Vy * h + N * footings.ey
    ey = about_x / V
    if about_x.any():
        formula = "Mx | Mx + Vy h | Mx + Vy h + N yc; the column stands at yc"
        along_y: Terms = {"Mx": loads.Mx, "Vy": loads.Vy, "yc": (footings.ey, LENGTH)}
        rec.step("Mbx", "Moment on the soil about x", about_x, MOMENT, formula, **terms, **along_y)
        rec.step("ey", "Eccentricity along y", ey, LENGTH, "Mbx/P")

    resultant = Resultant(V=V, ex=ex, ey=ey, B=footings.B, L=footings.L)
    return FootingStatics(footings=footings, loads=loads, w=w, resultant=resultant)


def uplift_pressure(footings: SpreadFootings, weight_factor: Array) -> Array:
    """Give the water's factored pressure on the underside, which no factor ever lessens."""
    return np.maximum(weight_factor, 1) * WATER * footings.head


def _own_weight(rec: Record, footings: SpreadFootings, factor: Array) -> Array:
    """Work out the factored weight per area of the footing and the soil over it, less the water's uplift."""
    concrete = rules.footings(rec.basis).concrete_weight(rec.basis)
    g = concrete * footings.h + np.fmax(footings.gamma * (footings.depth - footings.h), 0)
    terms: Terms = {
        "γc": (concrete, UNIT_WEIGHT),
        "γ": (footings.gamma, UNIT_WEIGHT),
        "D": (footings.depth, LENGTH),
        "h": (footings.h, LENGTH),
    }
    rec.step("g", "Weight of the footing and the soil over it", g, AREA_LOAD, "γc h | γc h + γ (D − h)", **terms)
    w = factor * g - uplift_pressure(footings, factor)
    terms = {"k": factor, "γw": (WATER, UNIT_WEIGHT), "hw": (footings.head, LENGTH)}
    formula = "k g | k g − max(k, 1) γw hw; less the water's uplift"
    return rec.step("w", "That weight in this case", w, AREA_LOAD, formula, **terms)

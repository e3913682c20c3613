"""Punching at one perimeter round a loaded area."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.punching import PerimeterShear, Unbalanced
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.quantities import AREA_LOAD, FORCE, PLAN_AREA, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.sections.perimeter import Perimeter, Support

#: Where a column stands, by the number of free edges beside it.
POSITIONS = ("interior", "edge", "corner")
#: As `c2`: the support is a circle of diameter `c1`.
ROUND = np.inf
#: As `beta`: the code's simple value for the column's position.
SIMPLE_BETA = np.inf


class PerimeterCheck(NamedTuple):
    """A perimeter with its shear, and its moments as the code takes them. `Vr` resists a concentric load."""

    line: Perimeter
    shear: PerimeterShear
    moments: Unbalanced
    Vr: Array
    ratio: Array

    @property
    def area(self) -> Array:
        """The area of the critical section."""
        return self.line.u * self.line.d


def support_of(c1: Array, c2: Array, position: Array) -> Support:
    """Give the loaded area of a column. One whose position is None is interior."""
    circle = c2 == ROUND
    free_edges = (position == "edge") + 2 * (position == "corner")
    return Support(c1=c1, c2=np.where(circle, c1, c2), round=circle, free_edges=free_edges)


def refuse_deep(rec: Record, d: Array, h: Array) -> None:
    """Refuse an effective depth that is not within the slab."""
    rec.refuse(d >= h, "d = {d} must be less than h = {h}", d=(d, SIZE), h=(h, SIZE))


def critical_perimeter(rec: Record, loaded: Support, d: Array, compact: "Mask | bool" = False) -> Perimeter:
    """Give the code's perimeter round as much of a loaded area as counts. See `CriticalSection` for `compact`."""
    code = rules.punching(rec.basis)
    return code.control_perimeter(rec, code.effective_support(rec, loaded), d, compact)


def net_shear(rec: Record, line: Perimeter, N: Array, p: Array) -> Array:
    """Give the column's reaction less the load that bears inside the perimeter."""
    p = rules.punching(rec.basis).relieving_load(rec, line, N, p)
    area = rec.step("Ap", "Area inside the perimeter", line.area, PLAN_AREA, "b1 b2 | π b1²/4 | from the plan")
    rec.refuse(
        exceeds(p * area, N),
        "the load p inside the perimeter, {inside}, is more than the column takes, {N}: check N and the unit of p",
        inside=(p * area, FORCE),
        N=(N, FORCE),
    )
    return rec.step("V", "Punching shear", np.maximum(N - p * area, 0), FORCE, "N − p Ap ≥ 0", N=N, p=(p, AREA_LOAD))


def concentric_resistance(rec: Record, line: Perimeter, fc: Array, lightweight: Values, rho: Values) -> Array:
    """Give the resistance without steel: the perimeter's, or where the code has a lesser one, the face's."""
    code = rules.punching(rec.basis)
    return code.limited_by_face(rec, line, fc, code.resistance(rec, line, fc, lightweight, rho))


def reinforced_limit(rec: Record, line: Perimeter, *, h: Array, fc: Array, studs: Mask, rho: Values) -> Array:
    """Give the greatest resistance that punching steel can give."""
    refuse_deep(rec, line.d, h)
    code = rules.punching(rec.basis)
    area = line.u * line.d
    plain = code.resistance(rec, line, fc, rho=rho) / area
    stress = code.reinforced_strength(rec, plain, d=line.d, h=h, fc=fc, studs=studs)
    terms: Terms = {"vmax": stress, "u": line.u, "d": line.d}
    most = rec.step("Vmax", "Greatest resistance with steel", stress * area, FORCE, "vmax u d", **terms)
    return code.limited_by_face(rec, line, fc, most)


def perimeter_shear(rec: Record, line: Perimeter, N: Array, V: Array, moments: Unbalanced) -> PerimeterShear:
    """Find the concentric shear that stresses the perimeter as much as the net shear `V` and the moments do."""
    stress = rules.punching(rec.basis).design_stress(rec, line, V, moments)
    return PerimeterShear(N=N, V=V, Ve=stress * line.u * line.d)


def check_perimeter(
    rec: Record, line: Perimeter, *, N: Array, V: Array, moments: Unbalanced, Vr: Array
) -> PerimeterCheck:
    """Compare a perimeter's net shear `V` and its moments with its concentric resistance."""
    shear = perimeter_shear(rec, line, N, V, moments)
    formula = f"{rules.symbol(rec.basis, 'punching ratio')} | from the greatest stress, over the strength"
    ratio = rec.step("", "Demand over capacity", shear.Ve / Vr, RATIO, formula, V=V)
    return PerimeterCheck(line=line, shear=shear, moments=moments, Vr=Vr, ratio=ratio)


def worst_ratio(rec: Record, perimeter: PerimeterCheck, fc: Array, head: bool = False) -> Array:
    """Give demand over capacity on the perimeter or, if the code checks it and it is worse, at the support's face."""
    code = rules.punching(rec.basis)
    line = perimeter.line
    most = code.edge_moments(rec.silent(), line.support, line.d, fc)
    if most is not None:
        too_large = exceeds(abs(perimeter.moments.M1), most.M1) | exceeds(abs(perimeter.moments.M2), most.M2)
        rec.note(too_large, "The slab cannot pass so large a moment across its free edge: see PUNCH_CHECK")
    face = code.face_shear(rec, line, fc, perimeter.shear, head)
    if face is None:
        return perimeter.ratio
    value = np.maximum(perimeter.ratio, face.demand / face.resistance)
    formula = "max(ratio, V0/VRd,max); on the perimeter, and at the face"
    return rec.step("", "The greater ratio", value, RATIO, formula, ratio=perimeter.ratio)

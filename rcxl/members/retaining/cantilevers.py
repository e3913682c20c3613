"""The forces in the two cantilevers of a retaining wall's base, its toe and its heel.

Each is worked out at a `reach` from the cantilever's tip, with a row for each load case. A positive force sags the toe
and hogs the heel.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, take
from rcxl.core.peaks import worst_reach
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT, UNIT_WEIGHT, Quantity
from rcxl.core.record import Record, Terms
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.statics import RetainingStatics, soil_on_toe
from rcxl.sections.contact import Contact, outer_forces
from rcxl.sections.foundation import WATER, Use

#: The side of the base's centre on which each cantilever lies.
_TOE_SIDE = 1
_HEEL_SIDE = -1
_WEDGE_REMARK = "; Ws is the soil of the slope"


class SupportedWalls(NamedTuple):
    """Walls under their cases, the soil's pressure under them, and whether that counts against the load on the heel."""

    statics: RetainingStatics
    pressure: Contact
    relieved: Mask

    def of_rows(self, rows: Array) -> "SupportedWalls":
        """Take some of the cases, which may repeat."""
        return SupportedWalls(self.statics.of_rows(rows), take(self.pressure, rows), self.relieved[rows])


class _Effect(NamedTuple):
    """A moment or a shear as the working names it, with the `slope` that is 0 where it peaks."""

    symbol: str
    quantity: Quantity
    slope: str


_MOMENT = _Effect("Md", MOMENT, slope="shear")
_SHEAR = _Effect("Vd", FORCE, slope="net load")


class CantileverForce(NamedTuple):
    """The moment or the shear of one cantilever, whose critical section is at `reach` from its tip."""

    effect: _Effect
    at: Callable[[Record, SupportedWalls, Array], Array]
    reach: Array

    def greatest(self, rec: Record, supported: SupportedWalls) -> Array:
        """Work out its greatest value, which lies short of the critical section where the net load turns."""

        def tried_at(reach: Array, rows: Array) -> Array:
            """Work out the force in some of the cases."""
            return self.at(rec.trial(len(rows)), supported.of_rows(rows), reach)

        worst = worst_reach(tried_at, self.reach, supported.statics.cases.serve(Use.STRENGTH))
        if_short = np.where(worst < self.reach, worst, np.nan)
        formula = f"solved for: there is no {self.effect.slope} there"
        rec.step("a", "From the tip to the worst section", if_short, LENGTH, formula)
        return self.at(rec, supported, worst)

    def reversed(self, rec: Record, supported: SupportedWalls) -> Array:
        """Work out its value at the critical section, as positive where it acts the other way."""
        value = -self.at(rec, supported, self.reach)
        return rec.step("", "Reversed", value, self.effect.quantity, f"−{self.effect.symbol}")


class BaseCantilever(NamedTuple):
    """The toe or the heel."""

    length: Array
    moment: CantileverForce
    shear: CantileverForce


def toe_cantilever(walls: RetainingWalls, d: Array) -> BaseCantilever:
    """Describe the toe, whose critical section for shear goes by the effective depth `d`."""
    shear_reach = np.maximum(walls.toe - rules.footings(walls.basis).SHEAR_DISTANCE * d, 0)
    moment = CantileverForce(_MOMENT, _toe_moment, walls.toe)
    return BaseCantilever(walls.toe, moment, CantileverForce(_SHEAR, _toe_shear, shear_reach))


def heel_cantilever(walls: RetainingWalls) -> BaseCantilever:
    """Describe the heel. It hangs from the stem, so its shear is taken at the face."""
    moment = CantileverForce(_MOMENT, _heel_moment, walls.heel)
    return BaseCantilever(walls.heel, moment, CantileverForce(_SHEAR, _heel_shear, walls.heel))


class _Upward(NamedTuple):
    """The force of soil and water under the outer part of a cantilever, and its lever about the section."""

    force: Array
    lever: Array


def _upward(rec: Record, supported: SupportedWalls, side: int, reach: Array) -> _Upward:
    """Work out the force of soil and water under the outer part of the cantilever on one side."""
    walls = supported.statics.walls
    soil = supported.pressure
    kH = supported.statics.cases.thrust
    at_toe = kH * WATER * walls.head_in_front
    at_heel = kH * WATER * walls.head_behind
    water = Contact(
        B=soil.B,
        L=soil.L,
        centre=(at_toe + at_heel) / 2,
        slope_x=(at_toe - at_heel) / soil.B,
        slope_y=np.zeros_like(at_toe),
    )
    soil_force, soil_moment = outer_forces(soil, side, reach)
    water_force, water_moment = outer_forces(water, side, reach)
    edge = side * soil.B / 2
    section = side * (soil.B / 2 - reach)
    terms: Terms = {
        "q1": (soil.at(edge, 0) + water.at(edge, 0), AREA_LOAD),
        "q2": (soil.at(section, 0) + water.at(section, 0), AREA_LOAD),
        "a": (reach, LENGTH),
        "b": (soil.L, LENGTH),
    }
    formula = "(q1 + q2) a b/2; q1 is the pressure at the edge and q2 at the section | summed: the part in contact"
    force = rec.step("R", "Upward force", soil_force + water_force, FORCE, formula, **terms)
    lever = np.where(force > 0, (soil_moment + water_moment) / force, 0)
    rec.step("zR", "Its lever", lever, LENGTH, "a (2 q1 + q2)/(3 (q1 + q2)) | from the shape of the pressure", **terms)
    return _Upward(force, lever)


def _weight_on_toe(rec: Record, statics: RetainingStatics) -> Array:
    """Work out the factored weight per area of the toe and the soil on it."""
    walls = statics.walls
    concrete = rules.footings(rec.basis).concrete_weight(rec.basis)
    soil = soil_on_toe(walls, statics.cases)
    w = statics.cases.weight * (concrete * walls.hb + soil)
    terms: Terms = {"γc": (concrete, UNIT_WEIGHT), "hb": (walls.hb, LENGTH), "qs": (soil, AREA_LOAD)}
    formula = "kG γc hb | kG (γc hb + qs); qs is the soil on it"
    return rec.step("w", "Weight on the toe", w, AREA_LOAD, formula, **terms)


def _toe_shear(rec: Record, supported: SupportedWalls, reach: Array) -> Array:
    """Work out the upward shear in the toe."""
    b = supported.pressure.L
    w = _weight_on_toe(rec, supported.statics)
    upward = _upward(rec, supported, _TOE_SIDE, reach)
    V = upward.force - w * reach * b
    return rec.step("Vd", "Shear in the toe", V, FORCE, "R − w a b", a=(reach, LENGTH), b=(b, LENGTH))


def _toe_moment(rec: Record, supported: SupportedWalls, reach: Array) -> Array:
    """Work out the sagging moment in the toe."""
    b = supported.pressure.L
    w = _weight_on_toe(rec, supported.statics)
    upward = _upward(rec, supported, _TOE_SIDE, reach)
    M = upward.force * upward.lever - w * reach**2 * b / 2
    return rec.step("Md", "Moment in the toe", M, MOMENT, "R zR − w a² b/2", a=(reach, LENGTH), b=(b, LENGTH))


def _weight_on_heel(rec: Record, statics: RetainingStatics, reach: Array) -> Array:
    """Work out the factored weight per area of the heel and of all that lies on it at the section."""
    walls = statics.walls
    cases = statics.cases
    concrete = rules.footings(rec.basis).concrete_weight(rec.basis)
    hs = walls.stem_height + (walls.heel - reach) * walls.gradient
    dead = concrete * walls.hb + walls.gamma * hs + walls.dead_surcharge
    w = cases.weight * dead + cases.live_over * walls.surcharge
    terms: Terms = {
        "γc": (concrete, UNIT_WEIGHT),
        "γ": (walls.gamma, UNIT_WEIGHT),
        "kQ": cases.live_over,
        "hb": (walls.hb, LENGTH),
        "hs": (hs, LENGTH),
        "qd": (walls.dead_surcharge, AREA_LOAD),
        "q": (walls.surcharge, AREA_LOAD),
    }
    formula = "kG (γc hb + γ hs) | kG (γc hb + γ hs) + kQ q | kG (γc hb + γ hs + qd) | kG (γc hb + γ hs + qd) + kQ q"
    return rec.step("w", "Weight on the heel", w, AREA_LOAD, formula, **terms)


def _wedge_on_heel(supported: SupportedWalls, reach: Array) -> Array:
    """Give the factored weight of the sloping soil that lies higher than the ground at the section."""
    statics = supported.statics
    return statics.cases.weight * statics.walls.gamma * reach**2 * statics.walls.gradient * supported.pressure.L / 2


def _relief_of_heel(rec: Record, supported: SupportedWalls, reach: Array) -> _Upward:
    """Work out the upward force under the heel, which is 0 where it is ignored."""
    shown = rec if supported.relieved.any() else rec.silent()
    upward = _upward(shown, supported, _HEEL_SIDE, reach)
    # Times 0, and not plain 0, so that it stays NaN where the soil cannot balance the wall.
    return upward._replace(force=np.where(supported.relieved, upward.force, 0 * upward.force))


def _heel_shear(rec: Record, supported: SupportedWalls, reach: Array) -> Array:
    """Work out the downward shear in the heel."""
    b = supported.pressure.L
    w = _weight_on_heel(rec, supported.statics, reach)
    Ws = _wedge_on_heel(supported, reach)
    Pv = supported.statics.thrust.downward
    relief = _relief_of_heel(rec, supported, reach)
    V = w * reach * b + Ws + Pv - relief.force
    formula = f"w a b | w a b − R | w a b + Ws + Pv{_WEDGE_REMARK} | w a b + Ws + Pv − R{_WEDGE_REMARK}"
    terms: Terms = {"a": (reach, LENGTH), "b": (b, LENGTH), "Ws": Ws, "Pv": Pv}
    return rec.step("Vd", "Shear in the heel", V, FORCE, formula, **terms)


def _heel_moment(rec: Record, supported: SupportedWalls, reach: Array) -> Array:
    """Work out the hogging moment in the heel."""
    b = supported.pressure.L
    w = _weight_on_heel(rec, supported.statics, reach)
    Ws = _wedge_on_heel(supported, reach)
    Pv = supported.statics.thrust.downward
    relief = _relief_of_heel(rec, supported, reach)
    M = (w * reach * b / 2 + 2 * Ws / 3 + Pv) * reach - relief.force * relief.lever
    formula = (
        "w a² b/2 | w a² b/2 − R zR | "
        f"w a² b/2 + (2 Ws/3 + Pv) a{_WEDGE_REMARK} | w a² b/2 + (2 Ws/3 + Pv) a − R zR{_WEDGE_REMARK}"
    )
    terms: Terms = {"a": (reach, LENGTH), "b": (b, LENGTH), "Ws": Ws, "Pv": Pv}
    return rec.step("Md", "Moment in the heel", M, MOMENT, formula, **terms)

"""A retaining wall's checks against the soil: its pressure, bearing resistance, sliding, overturning and resultant."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rcxl.codes import rankine, rules
from rcxl.core.arrays import Array, Mask, take
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT, RATIO, UNIT_WEIGHT, Quantity
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import Texts
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.footing.ground import OUTSIDE
from rcxl.members.footing.model import greatest_pressure
from rcxl.members.ground.soil import bearing, effective_base, has_resistance
from rcxl.members.retaining.model import Site, Statics, factors_of, statics
from rcxl.members.strip.check import unit_width
from rcxl.sections.contact import Contact
from rcxl.sections.foundation import WATER, BaseLoad, Demand, Use

_HEAVY = "the base and the backfill alone weigh more than qa: lengthen the toe, or found the wall on better soil"


class Found(NamedTuple):
    """A check in the cases `where` it is made. In those that are `lost`, the resultant has left the base."""

    name: str
    demand: Demand
    quantity: Quantity
    subject: str
    where: Mask
    lost: "Mask | bool" = False
    remedy: Texts = "enlarge B"


def soil_pressure(rec: Record, wall: Statics) -> tuple[Contact, Array]:
    """With x towards the toe. It is NaN where the resultant is outside the base."""
    B = wall.site.outline.B
    length = np.full_like(B, unit_width(rec.basis))
    return greatest_pressure(rec, np.where(wall.inside, wall.V, np.nan), wall.e, 0 * B, B, length)


def _effective(rec: Record, wall: Statics) -> BaseLoad:
    B = wall.site.outline.B
    strip, length = B > 0, np.full_like(B, unit_width(rec.basis))
    sides = effective_base(rec, (B, length), (wall.e, 0 * B), strip)
    return BaseLoad(*sides, strip, wall.V, wall.thrust, 0 * B, wall.factors.serve(Use.REDUCED))


def _with_passive(rec: Record, wall: Statics, resistance: Array) -> Array:
    """Of the soil in front, where it counts. Its weight is never factored up."""
    site, factors, soil = wall.site, wall.factors, wall.site.ground
    if not site.passive.any():
        return resistance
    tangent = rules.footings(rec.basis).GROUND.design_tangent(rec, soil.phi, factors.serve(Use.REDUCED))
    weight, b = soil.gamma * soil.depth**2 - WATER * soil.head**2, unit_width(rec.basis)
    value = np.where(site.passive, rankine.passive(rec, tangent) * weight * b / 2, 0)
    terms: Terms = {"γ": (soil.gamma, UNIT_WEIGHT), "γw": (WATER, UNIT_WEIGHT), "D": (soil.depth, LENGTH)}
    terms |= {"hw": (soil.head, LENGTH), "b": (b, LENGTH)}
    rec.step("Pp", "Passive resistance", value, FORCE, "Kp γ D² b/2 | Kp (γ D² − γw hw²) b/2", **terms)
    return rec.step("R", "Resistance to sliding", resistance + value, FORCE, "Rh + Pp", Rh=(resistance, FORCE))


def _weight_at_heel(rec: Record, site: Site) -> Array:
    """Of the base and all that lies on it there, per area. No width of base spreads it."""
    outline, fill = site.outline, site.fill
    height = outline.stem + outline.heel * np.tan(np.radians(fill.slope))
    base = rules.footings(rec.basis).concrete_weight(rec.basis) * outline.hb
    return base + fill.gamma * height + fill.dead + fill.live


def ground_demands(rec: Record, wall: Statics) -> Iterator[Found]:
    """Each check that some wall has the soil values for."""
    code, site, factors = rules.footings(rec.basis).GROUND, wall.site, wall.factors
    soil, lost, whole = site.ground, ~wall.inside, np.ones_like(wall.V)
    if (where := factors.serve(Use.PRESSURE) & ~np.isnan(soil.qa)).any():
        value, head = soil_pressure(rec, wall)[1], np.where(wall.e < 0, site.head, soil.head)
        if head.any():
            terms: Terms = {"γw": (WATER, UNIT_WEIGHT), "hw": (head, LENGTH)}
            value = rec.step("q", "With the water's pressure", value + WATER * head, AREA_LOAD, "qmax + γw hw", **terms)
        remedy: Texts = np.where(_weight_at_heel(rec, site) >= soil.qa, _HEAVY, "enlarge B, or lengthen the toe")
        yield Found("Soil pressure", Demand(value, soil.qa), AREA_LOAD, "soil pressure", where, lost, remedy)
    for name, strength, uplift in (("", soil.phi, None), (", undrained", soil.cu, wall.uplift)):
        if (where := factors.serve(Use.RESISTANCE) & ~np.isnan(strength)).any():
            found, remedy = bearing(rec, soil, _effective(rec, wall), uplift), "enlarge B, or set the base deeper"
            yield Found(f"Bearing resistance{name}", found, AREA_LOAD, "bearing resistance", where, lost, remedy)
    for name, strength, drained in (("", soil.friction, True), (", undrained", soil.cu, False)):
        if (where := factors.serve(Use.SLIDING) & ~np.isnan(strength)).any():
            push = code.safety_factor(rec, site.FS_sliding, whole) * wall.thrust
            rec.step("Hd", "Horizontal force", push, FORCE, "FS Ph")
            if drained:
                limit = _with_passive(rec, wall, code.sliding_resistance(rec, soil, _effective(rec.silent(), wall)))
            else:
                limit = code.undrained_sliding(rec, soil, _effective(rec, wall))
            found = Demand(push, np.maximum(limit, 0))
            yield Found(f"Sliding{name}", found, FORCE, "sliding", where, lost & (not drained), "lengthen the heel")
    tipping = code.safety_factor(rec, site.FS_overturning, whole) * wall.tipping
    rec.step("Mo", "Overturning moment", tipping, MOMENT, "FS Mt")
    rec.step("", "Steadying moment", wall.steadying, MOMENT, "Ms")
    yield Found("Overturning", Demand(tipping, wall.steadying), MOMENT, "overturning", factors.serve(Use.OVERTURNING))
    rec.step("", "Eccentricity over half the base", wall.reach, RATIO, "2 |ex|/B", B=site.outline.B)
    reach = np.where(wall.inside | (wall.reach > 1.001), wall.reach, np.inf)
    stands = factors.serve(Use.PRESSURE | Use.STRENGTH | Use.RESISTANCE)
    yield Found("Resultant within the base", Demand(reach, whole), RATIO, "resultant", stands)


def ground_ratios(rec: Record, wall: Statics) -> Array:
    """Each case's greatest ratio in these checks."""
    return np.max([np.where(found.where, found.demand.ratio, 0) for found in ground_demands(rec, wall)], axis=0)


def check_ground(members: Checklist, cases: Checklist, sites: Site, wall: Statics) -> None:
    for name, (value, limit), quantity, subject, where, lost, remedy in ground_demands(cases.work, wall):
        cases.at_most(
            type_named(name, quantity, subject), value, limit, where=where, unknown=lost, needs=OUTSIDE, cause=remedy
        )
    soil = sites.soil
    members.unchecked(type_named("Soil pressure"), "give qa", np.isnan(soil.qa))
    if has_resistance(members.rec.basis):
        members.unchecked(
            type_named("Bearing resistance"), "give phi_base or cu", np.isnan(soil.phi) & np.isnan(soil.cu)
        )
    members.unchecked(type_named("Sliding"), "give friction", np.isnan(soil.friction) & np.isnan(soil.cu))
    members.unchecked(type_named("Ground water"), 'give water: its depth, or "none"', np.isnan(sites.fill.water))


def service_pressures(rec: Record, site: Site) -> tuple[int, tuple[Array, Array], tuple[Array, Array]]:
    """Of one wall: the service case that presses the soil most, and three points of the pressure below and behind."""
    factors = factors_of(rec.basis, 1)
    trial = rec.trial(len(factors.member))
    greatest = np.nan_to_num(soil_pressure(trial, statics(trial, site, factors))[1], nan=np.inf)
    case = int(np.where(factors.serve(Use.PRESSURE), greatest, -1).argmax())
    wall = statics(rec, site, take(factors, np.array([case])))
    rec.refuse(~wall.inside, f"{OUTSIDE}: enlarge B")
    soil, (H, B, *_), fill = soil_pressure(rec, wall)[0], site.outline, site.fill
    lifts_at = np.where(soil.least < 0, B / 2 + soil.centre / soil.slope_x, B / 2)
    x = np.concatenate([0 * B, lifts_at, B])
    below = soil.at(B / 2 - x, 0) + WATER * (site.ground.head + (site.head - site.ground.head) * x / B)
    top = H + site.outline.heel * np.tan(np.radians(fill.slope))
    z = np.concatenate([top, site.head, 0 * H])
    water = WATER * np.maximum(site.head - z, 0)
    vertical = fill.gamma * (top - z) - water + fill.dead + wall.factors.behind * fill.live
    return case, (x, below), (z, wall.Ka * np.cos(np.radians(fill.slope)) * vertical + water)

"""The forces in a retaining wall's three cantilevers: its stem, its toe and its heel."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, take
from rcxl.core.peaks import worst_reach
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.model import Factors, Site, Statics, coefficient, pressure_on
from rcxl.members.strip.check import unit_width
from rcxl.sections.contact import Contact, outer_forces
from rcxl.sections.foundation import WATER, Use
from rcxl.sections.strip import Strip


class Strips(NamedTuple):
    """The sections of the stem's foot, and of the base for its bottom and for its top bars."""

    stem: Strip
    bottom: Strip
    top: Strip


def strips_of(rec: Record, walls: RetainingWalls) -> Strips:
    outline = walls.site.outline
    b = np.full_like(outline.H, unit_width(rec.basis))
    sizes = (outline.t, walls.cover), (outline.hb, walls.cover_base), (outline.hb, walls.cover)
    return Strips(*(Strip(b, h, cover, walls.fc, walls.fy) for h, cover in sizes))


def stem_forces(rec: Record, site: Site, factors: Factors) -> tuple[Array, Array]:
    """Shear and moment at the stem's foot. `site` has a row for each case."""
    outline, Ka = site.outline, coefficient(rec, site, factors)
    height = rec.step("z", "Height of the stem", outline.stem, LENGTH, "H − hb", H=outline.H, hb=(outline.hb, LENGTH))
    return pressure_on(rec, site, factors, Ka, (height, np.maximum(site.head - outline.hb, 0)), factors.live)[:2]


class Loaded(NamedTuple):
    """A wall under a case, the soil's pressure under it, and whether that counts against the load on the heel."""

    wall: Statics
    soil: Contact
    relieved: Mask


#: `toe_forces` or `heel_forces`.
Forces = Callable[[Record, Loaded, Array, bool], Array]


def greatest_force(rec: Record, forces: Forces, loaded: Loaded, reach: Array, shear: bool = False) -> Array:
    """The greatest moment or `shear` within `reach` of the tip. It lies short of that where the net load turns."""

    def force(at: Array, rows: Array) -> Array:
        return forces(rec.trial(len(rows)), take(loaded, rows), at, shear)

    found = worst_reach(force, reach, loaded.wall.factors.serve(Use.STRENGTH))
    formula = f"solved for: there is no {'net load' if shear else 'shear'} there"
    rec.step("a", "From the tip to the worst section", np.where(found < reach, found, np.nan), LENGTH, formula)
    return forces(rec, loaded, found, shear)


def _upward(rec: Record, wall: Statics, soil: Contact, side: int, reach: Array) -> tuple[Array, Array]:
    """The force of soil and water under the outer part of the toe (`side` 1) or the heel (−1), and its lever."""
    site, factor = wall.site, wall.factors.thrust * WATER
    at_toe, at_heel = factor * site.ground.head, factor * site.head
    water = Contact(soil.B, soil.L, (at_toe + at_heel) / 2, (at_toe - at_heel) / soil.B, 0 * at_toe)
    force, moment = np.add(outer_forces(soil, side, reach), outer_forces(water, side, reach))
    edge, inner = (sum(own.at(side * (soil.B / 2 - at), 0) for own in (soil, water)) for at in (0, reach))
    terms: Terms = {"q1": (edge, AREA_LOAD), "q2": (inner, AREA_LOAD), "a": (reach, LENGTH), "b": (soil.L, LENGTH)}
    formula = "(q1 + q2) a b/2; q1 is the pressure at the edge and q2 at the section | summed: the part in contact"
    rec.step("R", "Upward force", force, FORCE, formula, **terms)
    lever = np.where(force > 0, moment / force, 0)
    formula = "a (2 q1 + q2)/(3 (q1 + q2)) | from the shape of the pressure"
    return force, rec.step("zR", "Its lever", lever, LENGTH, formula, **terms)


def toe_forces(rec: Record, loaded: Loaded, reach: Array, shear: bool) -> Array:
    """The sagging moment, or the upward `shear`, at `reach` from the tip of the toe."""
    wall, soil, _ = loaded
    site, factors, b = wall.site, wall.factors, soil.L
    concrete = rules.footings(rec.basis).concrete_weight(rec.basis)
    front = np.fmax(site.soil.gamma * (site.soil.depth - site.outline.hb), 0) * factors.covered
    terms: Terms = {"γc": (concrete, UNIT_WEIGHT), "hb": (site.outline.hb, LENGTH), "qs": (front, AREA_LOAD)}
    weight = factors.weight * (concrete * site.outline.hb + front)
    rec.step("w", "Weight on the toe", weight, AREA_LOAD, "kG γc hb | kG (γc hb + qs); qs is the soil on it", **terms)
    force, lever = _upward(rec, wall, soil, 1, reach)
    terms = {"a": (reach, LENGTH), "b": (b, LENGTH)}
    if shear:
        return rec.step("Vd", "Shear in the toe", force - weight * reach * b, FORCE, "R − w a b", **terms)
    return rec.step(
        "Md", "Moment in the toe", force * lever - weight * reach**2 * b / 2, MOMENT, "R zR − w a² b/2", **terms
    )


def heel_forces(rec: Record, loaded: Loaded, reach: Array, shear: bool) -> Array:
    """The hogging moment, or the downward `shear`, at `reach` from the end of the heel."""
    wall, soil, relieved = loaded
    site, factors, b = wall.site, wall.factors, soil.L
    outline, fill, concrete = site.outline, site.fill, rules.footings(rec.basis).concrete_weight(rec.basis)
    tangent = np.tan(np.radians(fill.slope))
    height = outline.stem + (outline.heel - reach) * tangent
    weight = factors.weight * (concrete * outline.hb + fill.gamma * height + fill.dead) + factors.over * fill.live
    terms: Terms = {"γc": (concrete, UNIT_WEIGHT), "γ": (fill.gamma, UNIT_WEIGHT), "kQ": factors.over}
    terms |= {"hb": (outline.hb, LENGTH), "hs": (height, LENGTH)}
    terms |= {"qd": (fill.dead, AREA_LOAD), "q": (fill.live, AREA_LOAD)}
    formula = "kG (γc hb + γ hs) | kG (γc hb + γ hs) + kQ q | kG (γc hb + γ hs + qd) | kG (γc hb + γ hs + qd) + kQ q"
    rec.step("w", "Weight on the heel", weight, AREA_LOAD, formula, **terms)
    wedge = factors.weight * fill.gamma * reach**2 * tangent * b / 2
    force, lever = _upward(rec if relieved.any() else rec.silent(), wall, soil, -1, reach)
    force = np.where(relieved, force, 0 * force)
    terms = {"a": (reach, LENGTH), "b": (b, LENGTH), "Ws": wedge, "Pv": wall.drag}
    remark = "; Ws is the soil of the slope"
    if shear:
        formula = f"w a b | w a b − R | w a b + Ws + Pv{remark} | w a b + Ws + Pv − R{remark}"
        return rec.step(
            "Vd", "Shear in the heel", weight * reach * b + wedge + wall.drag - force, FORCE, formula, **terms
        )
    value = (weight * reach * b / 2 + 2 * wedge / 3 + wall.drag) * reach - force * lever
    level, sloped = "w a² b/2", "w a² b/2 + (2 Ws/3 + Pv) a"
    formula = f"{level} | {level} − R zR | {sloped}{remark} | {sloped} − R zR{remark}"
    return rec.step("Md", "Moment in the heel", value, MOMENT, formula, **terms)


def toe_shear_reach(rec: Record, toe: Array, d: Array) -> Array:
    """From the tip of the toe to its critical section for shear."""
    return np.maximum(toe - rules.footings(rec.basis).SHEAR_DISTANCE * d, 0)

"""The one check of a cantilever retaining wall."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, Mask, exceeds, groups, take
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import FORCE, LENGTH, MOMENT, SIZE
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import Check
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.cover import check_cover
from rcxl.members.checks.strengths import type_named
from rcxl.members.footing.check import check_layer
from rcxl.members.footing.ground import OUTSIDE
from rcxl.members.ground.soil import has_resistance, list_large_eccentricity, refuse_soil
from rcxl.members.retaining.ground import check_ground, soil_pressure
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.model import Site, Statics, coefficient, factors_of, statics
from rcxl.members.retaining.parts import (
    Forces,
    Loaded,
    greatest_force,
    heel_forces,
    stem_forces,
    strips_of,
    toe_forces,
    toe_shear_reach,
)
from rcxl.members.strip import check as slab
from rcxl.members.strip.anchorage import length_given, length_needed, share_needed
from rcxl.sections.foundation import WATER, Use
from rcxl.sections.strip import Strip


def refuse_inputs(members: Checklist, site: Site) -> None:
    """Whatever the wall's other sizes."""
    work, soil, fill = members.work, site.soil, site.fill
    if not has_resistance(work.basis):
        message = "cu and cohesion are for EN 1997's bearing resistance: under this code give the allowable pressure qa"
        work.refuse(~np.isnan(soil.cu) | (soil.cohesion > 0), message)
    refuse_soil(work, soil, "phi_base", "depth", "gamma_base")
    message = "passive resistance needs the ground in front: give depth and phi_base"
    work.refuse(site.passive & np.isnan(soil.depth + soil.phi), message, code=UNREADABLE)
    message = "gamma is less than the weight of water: give the soil's whole weight, not the submerged one"
    work.refuse(np.isfinite(fill.water) & (np.minimum(fill.gamma, soil.gamma) <= WATER), message)
    message = "depth = {depth} reaches the top of the wall, which then retains nothing"
    work.refuse(soil.depth >= site.outline.H, message, depth=(soil.depth, LENGTH))
    members.pass_on(work)
    factors = factors_of(work.basis, work.rows)
    cases = members.cases(factors.member)
    coefficient(cases.work.silent(), take(site, factors.member), factors)
    cases.pass_on(cases.work)


def _refuse_sizes(members: Checklist, walls: RetainingWalls) -> None:
    work, outline = members.work, walls.site.outline
    message = "B = {B} is less than the toe and the stem together: enlarge B, or check the units"
    work.refuse(outline.heel < -1e-6, message, B=(outline.B, LENGTH))
    work.refuse(outline.stem <= 0, "hb = {hb} is not less than H: check their units", hb=(outline.hb, SIZE))
    work.refuse(exceeds(outline.t_top, outline.t), "t_top is more than t, the thickness at the stem's foot")
    message = "t_top = {t} leaves no room for the cover and the bars: enlarge it, or check its unit"
    work.refuse(outline.t_top < 2 * walls.cover + walls.stem_bars.diameter, message, t=(outline.t_top, SIZE))
    for name, strip, bars in zip(
        ("t", "hb", "hb"), strips_of(work, walls), (walls.stem_bars, walls.bottom, walls.top), strict=True
    ):
        message = f"{name} = {{h}} leaves no depth inside the cover and the bars: enlarge it, or check its unit"
        work.refuse(strip.depth(bars.diameter) < 2 * bars.diameter, message, h=(strip.h, SIZE))
    members.pass_on(work)


def check_retaining_walls(rec: Record, walls: RetainingWalls) -> list[Check]:
    """Every check that the code asks of `rec.rows` walls, each under its worst case."""
    members, factors = Checklist(rec), factors_of(rec.basis, rec.rows)
    refuse_inputs(members, walls.site)
    _refuse_sizes(members, walls)
    cases, each = members.cases(factors.member), walls.take(factors.member)
    wall = statics(cases.work, walls.site, factors)
    check_ground(members, cases, walls.site, wall)
    list_large_eccentricity(members)
    strong = factors.serve(Use.STRENGTH)
    standing = np.bincount(factors.member[strong & ~wall.inside], minlength=rec.rows) == 0
    _check_base(cases, each, wall, strong & standing[factors.member])
    members.unchecked(type_named("Toe; heel"), OUTSIDE, ~standing)
    _check_stem(cases, each, wall, strong)
    cases.pass_on(cases.work)
    _check_details(members, walls)
    check_materials(members, walls.fc, walls.fy)
    beyond = (
        "Overall stability",
        "Settlement",
        "Compaction pressure",
        "Deflection",
        "Crack control",
        "Construction joint",
    )
    list_beyond(members, *beyond)
    members.pass_on(members.work)
    return list(map(_with_own_names, members.checks))


def _with_own_names(check: Check) -> Check:
    """A strip's remedies speak of its thickness h, which here is t or hb."""
    thickness = "t" if check.type.title.endswith("stem") else "hb"
    reason = check.reason.copy()
    for text, rows in groups(reason):
        if text.endswith("enlarge h"):
            reason[rows] = text.removesuffix("h") + thickness
    return check._replace(reason=reason)


def _check_stem(cases: Checklist, walls: RetainingWalls, wall: Statics, where: Mask) -> None:
    work, strip, outline = cases.work, strips_of(cases.work, walls).stem, walls.site.outline
    V, M = stem_forces(work, walls.site, wall.factors)
    slab.check_bending(cases, strip, walls.stem_bars, M, "stem", where=where)
    slab.check_shear(cases, strip, walls.stem_bars, V, "stem", where=where)
    # The stem's bars turn towards the toe, above the bottom bars.
    hooked, below = np.ones_like(where), walls.cover_base + np.nan_to_num(walls.bottom.diameter)
    needed = length_needed(
        work, strip, walls.stem_bars, walls.cover, share_needed(work, strip, walls.stem_bars, M), hooked
    )
    given = length_given(work, outline.hb, below, hooked, outline.toe + outline.t - 2 * walls.cover)
    cause = "enlarge hb, or use thinner bars"
    cases.at_most(type_named("Anchorage, stem", SIZE, "footing anchorage"), needed, given, where=where, cause=cause)


class _Cantilever(NamedTuple):
    """The toe or the heel. The first of its `layers` takes a positive force, and the other one that is reversed."""

    place: str
    forces: Forces
    length: Array
    shear_reach: Array
    layers: tuple[tuple[Strip, Layer], ...]


def _check_base(cases: Checklist, walls: RetainingWalls, wall: Statics, where: Mask) -> None:
    if not where.any():
        return
    work, (_, bottom, top), outline = cases.work, strips_of(cases.work, walls), walls.site.outline
    loaded = Loaded(wall, soil_pressure(work, wall)[0], walls.relieved)
    layers = (bottom, walls.bottom), (top, walls.top)
    reach = toe_shear_reach(work, outline.toe, np.nan_to_num(bottom.depth(walls.bottom.diameter)))
    for part in (
        _Cantilever("toe", toe_forces, outline.toe, reach, layers),
        _Cantilever("heel", heel_forces, outline.heel, outline.heel, layers[::-1]),
    ):
        if (present := where & (part.length > 1e-6)).any():
            _check_bending(cases, walls, loaded, part, present)
            _check_shear(cases, loaded, part, present)


def _force(work: Record, name: str, loaded: Loaded, part: _Cantilever, shear: bool) -> Array:
    """For the check of this name: the greatest moment or `shear`, or that at the root if it is the reversed one."""
    shown, reach = work.towards(name.lower()), part.shear_reach if shear else part.length
    if not name.endswith("reversed"):
        return greatest_force(shown, part.forces, loaded, reach, shear)
    value = -part.forces(shown, loaded, reach, shear)
    return shown.step("", "Reversed", value, FORCE if shear else MOMENT, "−Vd" if shear else "−Md")


def _check_bending(cases: Checklist, walls: RetainingWalls, loaded: Loaded, part: _Cantilever, where: Mask) -> None:
    """The bars' ends need no check where plain concrete would carry the moment."""
    work, outline = cases.work, walls.site.outline
    plain = rules.footings(work.basis).plain_resistance(work.silent(), part.layers[0][0].b, outline.hb, walls.fc)
    for (strip, bars), place in zip(part.layers, (part.place, f"{part.place} reversed"), strict=True):
        M = _force(work, f"Bending, {place}", loaded, part, shear=False)
        if not (bent := where & (1e-9 * plain < M)).any():
            continue
        slab.check_bending(cases, strip, bars, np.maximum(M, 0), place, where=bent, limits=False)
        if (cracked := bent & exceeds(M, plain) & ~bars.missing).any():
            used = share_needed(work, strip, bars, M)
            needed = length_needed(work, strip, bars, strip.cover, used, walls.hooked, top=bars is walls.top)
            leg, shorter = outline.hb - walls.cover - walls.cover_base, np.minimum(part.length, outline.B - part.length)
            given = length_given(work, shorter, walls.cover_base, walls.hooked, leg)
            cause = np.where(walls.hooked, "use thinner bars, or enlarge hb", 'give ends = "hooked"')
            if part.place == "heel":
                cause = np.where(walls.hooked & (shorter < part.length), "use thinner bars, or lengthen the toe", cause)
            cases.at_most(
                type_named(f"Anchorage, {place}", SIZE, "footing anchorage"), needed, given, where=cracked, cause=cause
            )


def _check_shear(cases: Checklist, loaded: Loaded, part: _Cantilever, where: Mask) -> None:
    for (strip, bars), place in zip(part.layers, (part.place, f"{part.place} reversed"), strict=True):
        V = _force(cases.work, f"Shear, {place}", loaded, part, shear=True)
        if (sheared := where & (V > 1e-6)).any():
            slab.check_shear(cases, strip, bars, np.maximum(V, 0), place, where=sheared, size_effect=False)


def _check_details(members: Checklist, walls: RetainingWalls) -> None:
    stem, bottom, top = strips_of(members.work, walls)
    one_way = np.ones(members.rec.rows, dtype=bool)
    for place, strip, bars in (("bottom of the base", bottom, walls.bottom), ("top of the base", top, walls.top)):
        check_layer(members, strip, bars, place, one_way, ~bars.missing)
    slab.check_secondary(members, stem, walls.secondary, walls.stem_bars.steel(stem.b), "along the stem")
    main = np.fmax(walls.bottom.steel(stem.b), walls.top.steel(stem.b))
    slab.check_secondary(members, bottom, walls.secondary, main, "along the base")
    durability = Durability(walls.fc, given=walls.cmin_dur)
    for place, cover, exposure, largest in (
        ("", walls.cover, walls.exposure, np.fmax(walls.stem_bars.diameter, walls.top.diameter)),
        ("underside", walls.cover_base, walls.exposure_base, walls.bottom.diameter),
    ):
        check_cover(members, cover, exposure, largest, durability, place=place)

"""The one check of a wall."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.topics.walls import Web as WebRules
from rcxl.codes.wall_terms import Wall
from rcxl.core.arrays import Array, exceeds, starts_of, take
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, FORCE, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import Check
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.strengths import type_named
from rcxl.members.strip.check import check_gap, check_slab_cover
from rcxl.members.wall import strength
from rcxl.members.wall.model import WallLoads, Walls, ends_of, sections_of, vet, wall_under, web_inset
from rcxl.members.wall.zones import check_crossties, check_zones
from rcxl.sections.beam import Web

#: Past this height over thickness, the compressed end of a wall in bending may buckle before the whole wall does.
_STOCKY = 16.0
_IN_PLANE = "add end bars, or enlarge lw or t"


def web_rules(basis: Basis) -> WebRules:
    return rules.seismic_walls.find(basis) or rules.walls(basis)


def check_walls(rec: Record, walls: Walls, loads: WallLoads) -> list[Check]:
    """Every check that the code asks of `rec.rows` walls, each under its worst load case."""
    message = "vertical and horizontal are needed: WALL_DESIGN chooses them"
    rec.refuse(walls.vertical.missing | walls.horizontal.missing, message, code=UNREADABLE)
    vet(rec, walls)
    members, seismic = Checklist(rec), rules.seismic_walls.find(rec.basis)
    if rec.refused.any():
        walls = stand_ins(walls, rec.refused)
    if not rec.refused.all():
        cases, sections = members.cases(loads.member), sections_of(rec, walls)
        wall = strength.factored(cases.work, walls, loads, wall_under(cases.work, walls, loads))
        _check_strength(cases, walls, loads, wall, sections)
        _check_shear(cases, walls, loads, wall, sections)
        _check_web(cases, walls, loads, wall)
        _check_section(members, walls, take(wall, starts_of(loads.member)))
        if seismic:
            _check_seismic(members, walls, loads)
            _check_against_beams(cases, walls, loads, wall, sections)
    check_materials(members, walls.fc, walls.fy)
    members.unchecked(type_named("Second-order effects in the plane"), "the forces must include them")
    beyond = "Torsion", "Openings and flanges", "Laps and anchorage", "Curtailment"
    list_beyond(members, *beyond, seismic=seismic is not None)
    return members.checks


def stand_ins(walls: Walls, refused: Array) -> Walls:
    """With a sound wall in the place of each that is refused, so that the others can go on."""
    return take(walls, np.where(refused, refused.argmin(), np.arange(len(refused))))


def _check_strength(cases: Checklist, walls: Walls, loads: WallLoads, wall: Wall, sections: Array) -> None:
    work, own, name = cases.work, sections[loads.member], "Axial force and bending"
    Mx = strength.in_plane(work, walls, loads, wall)
    ratio = strength.ratio_under(work, wall, own, Mx, np.zeros_like(Mx))
    cases.at_most(type_named(name, RATIO, "wall strength"), ratio, 1.0, cause=_IN_PLANE)
    cause = np.where(exceeds(ratio, 1.0), _IN_PLANE, "add vertical bars, or enlarge t")

    found = strength.out_of_plane(work, walls, loads, wall, sections)
    slender, known = "Slenderness, out of plane", ~np.isnan(wall.lu)
    too_slender = found.causes != ""
    magnified = known & ~found.bearing & ~too_slender
    if found.bearing.any():
        name_of = f"{name}, by the simplified method"
        cases.at_most(type_named(name_of, FORCE, "bearing wall"), found.load, found.strength, where=found.bearing)
    if too_slender.any():
        why = np.char.replace(found.causes.astype(str), "enlarge the column", "enlarge t").astype(object)
        cases.failed(type_named(slender, subject="design moment"), too_slender, "too slender, as " + why)
    cases.unchecked(type_named(slender), "give lu", ~known)
    work.step(
        "My", "Design moment out of the plane", found.M, MOMENT, "from the load case, with any minimum and slenderness"
    )
    bent = (found.M > 0) | magnified
    ratio = strength.ratio_under(work, wall, own, Mx, found.M, bent)
    cases.pass_on(work)
    subject = "design moment" if magnified.any() else "wall strength"
    cases.at_most(type_named(f"{name}, with that out of plane", RATIO, subject), ratio, 1.0, where=bent, cause=cause)
    cases.unchecked(
        type_named("Crack width"), "RC_CRACK gives it", (abs(loads.M_out) > 0) & rules.service(work.basis).CRACK_WIDTH
    )
    cases.unchecked(type_named("Bending out of plane"), "taken as none: give M_out", np.isnan(loads.M_out))
    exposed = (
        ~found.bearing
        & exceeds(walls.k[loads.member] * wall.lu, _STOCKY * wall.t)
        & exceeds(6 * wall.M, wall.N * wall.lw)
    )
    cases.unchecked(
        type_named("Buckling of the compressed end"), "the wall is thin: check that end as a column", exposed
    )


def _check_shear(cases: Checklist, walls: Walls, loads: WallLoads, wall: Wall, sections: Array) -> None:
    work, seismic = cases.work, rules.seismic_walls.find(cases.rec.basis)
    V = strength.design_shear(work, walls, loads, wall, sections)
    found = strength.shear_strength(work, walls, loads, wall)
    cause = np.where(exceeds(V, found.most), "no bars are enough: enlarge t, lw or fc", "add horizontal bars")
    cases.at_most(type_named("Shear", FORCE, "wall shear"), V, found.resistance, cause=cause)
    if seismic:
        Vr, cause_of = seismic.joint_shear(work, wall), "add vertical bars, or enlarge t"
        cases.at_most(type_named("Shear, at a construction joint", FORCE, "wall joint"), V, Vr, cause=cause_of)

    if (sheared := abs(loads.V_out) > 0).any():
        Vr = shear_across(work, take(walls, loads.member), wall)
        cases.at_most(
            type_named("Shear, out of plane", FORCE, "slab shear"),
            abs(loads.V_out),
            Vr,
            where=sheared,
            cause="enlarge t",
        )
    cases.unchecked(type_named("Shear, out of plane"), "give V_out", np.isnan(loads.V_out))


def shear_across(rec: Record, walls: Walls, wall: Wall) -> Array:
    """The resistance as a slab with the web's bars. Tension lowers it, and compression is not counted."""
    d = np.where(walls.curtains == 2, walls.t - web_inset(walls), walls.t / 2)
    rec.step("d", "Effective depth across the wall", d, SIZE, "from the cover and the bars")
    As = wall.rho_v * wall.area / walls.curtains
    rec.step(
        "As", "Steel of one curtain", As, AREA, "Ab lw/s", Ab=walls.vertical.area, lw=wall.lw, s=walls.vertical.spacing
    )
    web = Web(wall.lw, d, wall.fc, np.minimum(wall.N / wall.area, 0))
    return rules.slabs(rec.basis).shear_resistance(rec, web, As, True)


def _check_web(cases: Checklist, walls: Walls, loads: WallLoads, wall: Wall) -> None:
    code, own, ends = (
        web_rules(cases.rec.basis),
        take(walls, loads.member),
        take(ends_of(cases.rec, walls), loads.member),
    )
    for name, bars, ratio, limit_of in (
        ("vertical", own.vertical, wall.rho_v, code.vertical_limit),
        ("horizontal", own.horizontal, wall.rho_h, code.horizontal_limit),
    ):
        limit = limit_of(cases.work, wall, bars.diameter)
        cases.at_most(type_named(f"Minimum steel, {name}", RATIO, "wall steel"), limit.ratio, ratio)
        spacing = np.maximum(bars.spacing, ends.pitch * (ends.present & (name == "vertical")))
        cases.at_most(type_named(f"Bar spacing, {name}", SIZE, "wall bar spacing"), spacing, limit.spacing)
        check_gap(cases, bars, name)


def _check_section(members: Checklist, walls: Walls, wall: Wall) -> None:
    work, code, web = members.work, rules.walls(members.rec.basis), web_rules(members.rec.basis)
    ends = ends_of(work, walls)
    terms: Terms = {"ρ": code.MOST_RATIO, "lw": wall.lw, "t": wall.t}
    most = work.step("As,max", "Most vertical steel", code.MOST_RATIO * wall.area, AREA, "ρ lw t", **terms)
    members.at_most(type_named("Maximum steel, vertical", AREA, "most wall steel"), wall.As, most, cause="enlarge t")
    gap = np.minimum(ends.pitch, walls.t - 2 * ends.inset) - ends.diameter
    least = rules.columns(work.basis).clear_spacing(work.basis, ends.diameter)
    members.at_most(
        type_named("Room for the bars, end zones", SIZE, "column bar spacing"), least, gap, where=ends.present
    )
    cause = "it is a column: use COL_CHECK"
    members.at_most(
        type_named("Length over thickness", RATIO, "wall size"), web.LEAST_ASPECT, wall.lw / wall.t, cause=cause
    )
    least = web.least_thickness(work, wall)
    members.at_most(type_named("Thickness", SIZE, "wall size"), least, wall.t, where=least > 0, cause="enlarge t")
    least = web.least_curtains(work.basis, wall.t)
    members.at_most(
        type_named("Curtains of bars", RATIO, "wall curtains"), least, walls.curtains, where=walls.curtains < 2
    )
    largest = np.maximum(np.maximum(walls.vertical.diameter, walls.horizontal.diameter), ends.diameter)
    check_slab_cover(members, walls.cover, walls.exposure, largest, walls.durability)
    heavy = exceeds(np.maximum(wall.rho_v, wall.As / wall.area), code.TIED_RATIO)
    seismic = rules.seismic_walls.find(work.basis)
    confined = seismic.is_slender(wall.lw, wall.Hw) if seismic else np.zeros_like(heavy)
    heavy |= ~confined & exceeds(ends.steel, code.TIED_RATIO * ends.length * wall.t)
    members.unchecked(
        type_named("Ties of the vertical bars"), f"steel of over {code.TIED_RATIO:.0%} is tied as in a column", heavy
    )


def _check_seismic(members: Checklist, walls: Walls, loads: WallLoads) -> None:
    work, code, quake = members.work, rules.seismic_walls(members.rec.basis), walls.quake
    Nd = np.where(np.isnan(quake.Ndm), np.maximum.reduceat(loads.N, starts_of(loads.member)), quake.Ndm)
    work.step("Ndm", "Largest compression with earthquake", Nd, FORCE, "from the load cases, or as given")
    cause = np.where(np.isnan(quake.Ndm), "enlarge t, or give Ndm if this N has no earthquake", "enlarge t")
    most = code.axial_limit(work, walls.lw * walls.t, walls.fc)
    members.at_most(
        type_named("Axial limit, with earthquake", FORCE, "wall axial limit"), np.maximum(Nd, 0), most, cause=cause
    )
    check_zones(members, walls)
    check_crossties(members, walls)
    slender, level = code.is_slender(walls.lw, walls.Hw), quake.level
    needs = np.where(np.isnan(level), 'give z: "base", or its height with M_base', "give M_base")
    members.unchecked(
        type_named("Envelope of the moment"), needs, slender & (level != 0) & np.isnan(level + quake.M_base)
    )
    high = slender & ~(level <= walls.Hw / 3) & np.isnan(level + quake.V_base)
    members.unchecked(type_named("Envelope of the shear"), "give z, and above a third of Hw, V_base", high)
    members.unchecked(type_named("Thickness for the storey's height"), "give lu", np.isnan(walls.lu))
    members.unchecked(type_named("Coupling beams"), "rcxl's check does not cover this", quake.coupled)


def _check_against_beams(cases: Checklist, walls: Walls, loads: WallLoads, wall: Wall, sections: Array) -> None:
    least = strength.for_beams(cases.work, walls, loads)
    framed = ~np.isnan(least)
    Mr = np.nan_to_num(strength.resistance_at_load(cases.work, wall, sections[loads.member], framed))
    slender = rules.seismic_walls(cases.rec.basis).is_slender(wall.lw, wall.Hw)
    unknown = slender & np.isnan(walls.quake.M_beams[loads.member])
    cases.at_most(
        type_named("Strength against the beams", MOMENT, "wall against beams"),
        least,
        Mr,
        where=framed | unknown,
        unknown=unknown,
        needs='give M_beams, or "none" if no beam frames into its plane',
        cause="add end bars, or enlarge lw",
    )

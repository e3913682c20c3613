"""The one check of a structural wall."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.wall_terms import Wall
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import FORCE, MOMENT, RATIO
from rcxl.core.record import Record
from rcxl.members.checks import strengths
from rcxl.members.checks.check import Check, CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.wall import out_of_plane, strength
from rcxl.members.wall.detailing import check_proportions, check_web_bars
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.loaded import LoadedWalls
from rcxl.members.wall.out_of_plane import OutOfPlane
from rcxl.members.wall.refusals import refuse_bad_walls, with_stand_ins
from rcxl.members.wall.seismic_check import check_construction_joint, check_ductility

IN_PLANE = strengths.AXIAL_AND_BENDING.citing("wall strength")
BOTH_PLANES = IN_PLANE.at("with that out of plane")
WEB_OUT_OF_PLANE = IN_PLANE.at("web out of plane")._replace(remedy="add vertical bars, or enlarge t")
SLENDER_WALL = WEB_OUT_OF_PLANE._replace(quantity=MOMENT).citing("slender wall").at("with the cracked stiffness")
BEARING_WALL = (
    strengths.AXIAL_AND_BENDING._replace(quantity=FORCE).citing("bearing wall").at("by the simplified method")
)
SHEAR_IN_PLANE = strengths.SHEAR.citing("wall shear")
SHEAR_OUT_OF_PLANE = strengths.SHEAR.citing("slab shear").at("out of plane")
SLENDERNESS = CheckType("Slenderness", subject="design moment", place="out of plane")
LEAST_STEEL_AS_SLAB = CheckType("Minimum steel", RATIO, "wall as slab", place="out of plane")
SPACING_AS_SLAB = CheckType("Bar spacing", place="out of plane")
DEFLECTION_OUT_OF_PLANE = CheckType("Deflection", place="out of plane")
CRACK_WIDTH = CheckType("Crack width")
BENDING_OUT_OF_PLANE = CheckType("Bending out of plane")
BASEMENT_THICKNESS = CheckType("Thickness of a basement wall")
END_BUCKLING = CheckType("Buckling of the compressed end")
SECOND_ORDER_IN_PLANE = CheckType("Second-order effects in the plane")

_BEYOND = ("Torsion", "Openings and flanges", "Laps and anchorage", "Curtailment")
_IN_PLANE_REMEDY = "add end bars, or enlarge lw or t"
#: Past this height over thickness, the compressed end of a wall in bending may buckle before the whole wall does.
_STOCKY = 16.0


def check_structural_walls(rec: Record, inputs: StructuralWalls) -> list[Check]:
    """Make every check that the code asks of `rec.rows` walls, each under its worst load case."""
    given = inputs.first_rows()
    message = "vertical and horizontal are needed: WALL_DESIGN chooses them"
    rec.refuse(given.vertical.missing | given.horizontal.missing, message, code=UNREADABLE)
    refuse_bad_walls(rec, given)
    members = Checklist(rec)
    loaded = LoadedWalls(with_stand_ins(inputs, rec.refused))
    if not rec.refused.all():
        cases = members.cases(loaded.member)
        wall = loaded.under_loads(cases.work)
        across, whole_ratio = _check_bending(cases, loaded, wall)
        _check_shear_in_plane(cases, loaded, wall)
        _check_shear_out_of_plane(cases, loaded, wall)
        check_web_bars(cases, loaded, wall)
        check_proportions(members, loaded, wall)
        check_ductility(members, cases, loaded)
        _check_web_bending(cases, loaded, wall, across.M_web, whole_ratio)
    check_materials(members, loaded.walls.fc, loaded.walls.fy)
    members.unchecked(SECOND_ORDER_IN_PLANE, "the forces must include them")
    list_beyond(members, *_BEYOND, seismic=loaded.code.seismic is not None)
    return members.checks


def _check_bending(cases: Checklist, loaded: LoadedWalls, wall: Wall) -> tuple[OutOfPlane, Array]:
    """Check the whole section in its plane, and then in both. Give the moment out of it, and the greater ratio."""
    work = cases.work
    Mx = strength.moment_in_plane(work, loaded, wall)
    in_plane = strength.ratio_in_plane(work, loaded, Mx)
    cases.at_most(IN_PLANE, in_plane, 1.0, cause=_IN_PLANE_REMEDY)
    remedy = np.where(exceeds(in_plane, 1.0), _IN_PLANE_REMEDY, WEB_OUT_OF_PLANE.remedy)

    across = out_of_plane.moment_out_of_plane(work, loaded, wall)
    _check_slenderness(cases, wall, across)
    formula = "from the load case, with any minimum and slenderness"
    work.step("My", "Design moment out of the plane", across.M, MOMENT, formula)
    magnified = ~np.isnan(wall.lu) & ~across.bearing.passes & (across.too_slender == "")
    bent = (across.M > 0) | magnified
    ratio = strength.ratio_in_both_planes(work, loaded, Mx, across.M, bent)
    cases.pass_on(work)
    both_planes = BOTH_PLANES.citing("design moment") if magnified.any() else BOTH_PLANES
    cases.at_most(both_planes, ratio, 1.0, where=bent, cause=remedy)
    _list_unchecked_bending(cases, loaded, wall, across)
    return across, np.maximum(in_plane, ratio)


def _check_web_bending(cases: Checklist, loaded: LoadedWalls, wall: Wall, M: Array, whole_ratio: Array) -> None:
    """Check the web by itself out of the plane. Without a given moment it is listed only where it governs."""
    work = cases.work
    M_out = np.nan_to_num(abs(loaded.cases.M_out))
    ratio = out_of_plane.web_ratio(work, loaded, wall, M)
    cases.pass_on(work)
    cases.at_most(WEB_OUT_OF_PLANE, ratio, 1.0, where=(M_out > 0) | exceeds(ratio, whole_ratio))
    curtain = out_of_plane.curtain_of(loaded.cases, wall)
    limit = loaded.code.concrete.limit_as_slab(work, wall, curtain, M_out, ratio)
    cases.at_most(LEAST_STEEL_AS_SLAB, limit.ratio, wall.rho_v, where=limit.ratio > 0)
    needs = "it bends as a slab, whose bars are closer than these where the moment is greatest"
    cases.unchecked(SPACING_AS_SLAB, needs, exceeds(loaded.cases.vertical.spacing, limit.spacing))


def _check_slenderness(cases: Checklist, wall: Wall, across: OutOfPlane) -> None:
    """List the cases that a method of its own settles, and those that are too slender for their moment to be found."""
    bearing = across.bearing
    if bearing.passes.any():
        cases.at_most(BEARING_WALL, bearing.load, bearing.strength, where=bearing.passes)
    too_slender = across.too_slender != ""
    if too_slender.any():
        cases.failed(SLENDERNESS, too_slender, "too slender, as " + across.too_slender)
    if cracked := across.cracked:
        cases.at_most(SLENDER_WALL, cracked.M, cracked.Mr, where=~np.isnan(cracked.M + cracked.Mr))
        needs = "the method for a slender wall limits it to lu/150 under service loads"
        cases.unchecked(DEFLECTION_OUT_OF_PLANE, needs, cracked.applies & ~too_slender)
    cases.unchecked(SLENDERNESS, "give lu", np.isnan(wall.lu), give="lu")


def _list_unchecked_bending(cases: Checklist, loaded: LoadedWalls, wall: Wall, across: OutOfPlane) -> None:
    """List what the checks of bending leave to the engineer."""
    inputs = loaded.cases
    limits_cracks = rules.service(inputs.basis).CRACK_WIDTH
    cases.unchecked(CRACK_WIDTH, "RC_CRACK gives it", (abs(inputs.M_out) > 0) & limits_cracks)
    give = np.where(_stated_alone(loaded, inputs.V_out, inputs.M_out), "M_out", "")
    cases.unchecked(BENDING_OUT_OF_PLANE, "taken as none: give M_out", np.isnan(inputs.M_out), give=give)
    thin = exceeds(inputs.k * wall.lu, _STOCKY * wall.t)
    one_end_compressed = exceeds(6 * wall.M, wall.N * wall.lw)
    may_buckle = thin & one_end_compressed & ~across.bearing.passes
    cases.unchecked(END_BUCKLING, "the wall is thin: check that end as a column", may_buckle)
    thin_for_basement = across.bearing.passes & exceeds(loaded.code.concrete.THINNEST_BASEMENT, wall.t)
    needs = "if it is an exterior basement or foundation wall, it is too thin for the simplified method"
    cases.unchecked(BASEMENT_THICKNESS, needs, thin_for_basement)


def _check_shear_in_plane(cases: Checklist, loaded: LoadedWalls, wall: Wall) -> None:
    """Check the web in shear, and under a seismic code a construction joint."""
    V = strength.shear_in_plane(cases.work, loaded, wall)
    shear = loaded.code.shear_strength(cases.work, loaded.cases, wall)
    remedy = np.where(exceeds(V, shear.most), "no bars are enough: enlarge t, lw or fc", "add horizontal bars")
    cases.at_most(SHEAR_IN_PLANE, V, shear.resistance, cause=remedy)
    check_construction_joint(cases, loaded, wall, V)


def _check_shear_out_of_plane(cases: Checklist, loaded: LoadedWalls, wall: Wall) -> None:
    """Check the wall as a slab in shear, where it has any."""
    V = abs(loaded.cases.V_out)
    if (V > 0).any():
        Vr = out_of_plane.shear_resistance_across(cases.work, loaded.cases, wall)
        cases.at_most(SHEAR_OUT_OF_PLANE, V, Vr, where=V > 0, cause="enlarge t")
    give = np.where(_stated_alone(loaded, loaded.cases.M_out, V), "V_out", "")
    cases.unchecked(SHEAR_OUT_OF_PLANE, "give V_out", np.isnan(V), give=give)


def _stated_alone(loaded: LoadedWalls, load: Array, companion: Array) -> Mask:
    """Mark all the cases of the walls of which some case has a load, but leaves out the one that must go with it."""
    return loaded.largest((abs(load) > 0) & np.isnan(companion))[loaded.member]

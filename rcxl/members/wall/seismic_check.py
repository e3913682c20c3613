"""The checks that a seismic code adds to a wall's. Without one they list nothing."""

import numpy as np

from rcxl.codes.topics.walls import SeismicWalls
from rcxl.codes.wall_terms import Wall
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, MOMENT
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.loaded import LoadedWalls
from rcxl.members.wall.strength import resistance_at_load
from rcxl.members.wall.zones import check_boundary_zones, check_crossties

CONSTRUCTION_JOINT = strengths.SHEAR.citing("wall joint").at("at a construction joint")
WALL_AXIAL_LIMIT = CheckType("Axial limit", FORCE, "wall axial limit", place="with earthquake")
AGAINST_THE_BEAMS = CheckType(
    "Strength against the beams", MOMENT, "wall against beams", remedy="add end bars, or enlarge lw"
)
MOMENT_ENVELOPE = CheckType("Envelope of the moment")
SHEAR_ENVELOPE = CheckType("Envelope of the shear")
THICKNESS_FOR_STOREY = CheckType("Thickness for the storey's height")
COUPLING_BEAMS = CheckType("Coupling beams")


def check_construction_joint(cases: Checklist, loaded: LoadedWalls, wall: Wall, V: Array) -> None:
    """Check shear friction under the design shear."""
    if code := loaded.code.seismic:
        Vr = code.joint_shear(cases.work, wall)
        cases.at_most(CONSTRUCTION_JOINT, V, Vr, cause="add vertical bars, or enlarge t")


def check_ductility(members: Checklist, cases: Checklist, loaded: LoadedWalls) -> None:
    """Check the axial load, the boundary zones, the crossties, and the wall's strength against its beams."""
    if code := loaded.code.seismic:
        _check_axial_limit(members, code, loaded)
        check_boundary_zones(members, code, loaded)
        check_crossties(members, code, loaded.walls)
        _list_missing_inputs(members, code, loaded.walls)
        _check_against_beams(cases, loaded)


def _check_axial_limit(members: Checklist, code: SeismicWalls, loaded: LoadedWalls) -> None:
    """Check the largest compression with earthquake. Unless it is given, every case is taken to have earthquake."""
    walls = loaded.walls
    from_cases = np.isnan(walls.Ndm)
    Ndm = np.where(from_cases, loaded.largest(loaded.cases.N), walls.Ndm)
    members.work.step("Ndm", "Largest compression with earthquake", Ndm, FORCE, "from the load cases, or as given")
    most = code.axial_limit(members.work, walls.lw * walls.t, walls.fc)
    remedy = np.where(from_cases, "enlarge t, or give Ndm if this N has no earthquake", "enlarge t")
    members.at_most(WALL_AXIAL_LIMIT, np.maximum(Ndm, 0), most, cause=remedy)


def _list_missing_inputs(members: Checklist, code: SeismicWalls, walls: StructuralWalls) -> None:
    """List the rules that were not applied for want of an input, and the coupling beams."""
    slender = code.is_slender(walls.lw, walls.Hw)
    no_level = np.isnan(walls.z)
    needs = np.where(no_level, 'give z: "base", or its height with M_base', "give M_base")
    give = np.where(no_level, "z", "M_base")
    no_base_moment = (walls.z > 0) & np.isnan(walls.M_base)
    members.unchecked(MOMENT_ENVELOPE, needs, slender & (no_level | no_base_moment), give=give)
    no_base_shear = (walls.z > walls.Hw / 3) & np.isnan(walls.V_base)
    give = np.where(no_level, "z", "V_base")
    needs_for_shear = "give z, and above a third of Hw, V_base"
    members.unchecked(SHEAR_ENVELOPE, needs_for_shear, slender & (no_level | no_base_shear), give=give)
    members.unchecked(THICKNESS_FOR_STOREY, "give lu", np.isnan(walls.lu), give="lu")
    members.unchecked(COUPLING_BEAMS, "rcxl's check does not cover this", walls.earthquake.coupled)


def _check_against_beams(cases: Checklist, loaded: LoadedWalls) -> None:
    """Check that a slender wall is stronger than the beams in its plane, under each case's axial load."""
    inputs = loaded.cases
    least = loaded.code.moment_for_beams(cases.work, inputs)
    framed = ~np.isnan(least)
    Mr = np.nan_to_num(resistance_at_load(cases.work, loaded, framed))
    unknown = loaded.code.is_slender(inputs.lw, inputs.Hw) & np.isnan(inputs.M_beams)
    needs = 'give M_beams, or "none" if no beam frames into its plane'
    cases.at_most(AGAINST_THE_BEAMS, least, Mr, where=framed | unknown, unknown=unknown, give="M_beams", needs=needs)

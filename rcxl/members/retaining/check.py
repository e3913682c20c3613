"""The one check of a cantilever retaining wall."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import exceeds
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import LENGTH, SIZE
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import Check, CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.cover import check_cover
from rcxl.members.ground.resultant import OFF_THE_BASE
from rcxl.members.ground.soil import refuse_soil, refuse_submerged_weight
from rcxl.members.retaining.cases import retaining_cases
from rcxl.members.retaining.ground import check_stability
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.statics import retaining_statics
from rcxl.members.retaining.strength import check_stem, check_toe_and_heel
from rcxl.members.retaining.strips import bottom_strip, main_base_steel, stem_strip, top_strip
from rcxl.members.retaining.thrust import active_coefficient
from rcxl.members.strip.base_layer import check_base_layer
from rcxl.members.strip.check import check_secondary
from rcxl.sections.foundation import Use
from rcxl.sections.strip import Strip

TOE_AND_HEEL = CheckType("Toe; heel")
SOIL_OVER_TOE = CheckType("Weight of the soil over the toe")
_BEYOND = (
    "Overall stability",
    "Settlement",
    "Compaction pressure",
    "Deflection",
    "Crack control",
    "Construction joint",
)


def check_retaining_walls(rec: Record, walls: RetainingWalls) -> list[Check]:
    """Make every check that the code asks of `rec.rows` walls, each under its worst case."""
    members = Checklist(rec)
    refuse_retaining_site(members, walls)
    _refuse_sizes(members, walls)

    cases = retaining_cases(rec.basis, rec.rows)
    by_case = members.cases(cases.member)
    statics = retaining_statics(by_case.work, walls, cases)
    check_stability(members, by_case, walls, statics)

    factored = cases.serve(Use.STRENGTH)
    standing = cases.in_all(statics.resultant.inside | ~factored)
    check_toe_and_heel(by_case, statics, factored & standing[cases.member])
    members.unchecked(TOE_AND_HEEL, OFF_THE_BASE, ~standing)
    check_stem(by_case, statics, factored)
    by_case.pass_on(by_case.work)

    _check_bar_limits(members, walls)
    _check_covers(members, walls)
    check_materials(members, walls.fc, walls.fy)
    members.unchecked(SOIL_OVER_TOE, "give depth", np.isnan(walls.depth) & (walls.toe > 0), give="depth")
    list_beyond(members, *_BEYOND)
    members.pass_on(members.work)
    return members.checks


def refuse_retaining_site(members: Checklist, walls: RetainingWalls) -> None:
    """Refuse soil and backfill that no wall could be checked for, whatever its sizes."""
    work = members.work
    has_cohesion = ~np.isnan(walls.cu) | (walls.cohesion > 0)
    rules.footings(work.basis).GROUND.admit_strength(work, has_cohesion, "cu and cohesion")
    as_given = walls.soil_below._replace(depth=walls.depth, water=walls.water)
    refuse_soil(work, as_given, phi_name="phi_base", gamma_name="gamma_base")
    message = "passive resistance needs the ground in front: give depth and phi_base"
    work.refuse(walls.counts_passive & np.isnan(walls.depth + walls.phi_base), message, code=UNREADABLE)
    refuse_submerged_weight(work, walls.gamma, walls.water, "gamma")
    message = "depth = {depth} reaches the top of the wall, which then retains nothing"
    work.refuse(walls.depth >= walls.H, message, depth=(walls.depth, LENGTH))
    members.pass_on(work)

    # Ka refuses a slope that is steeper than the backfill's design angle in any case.
    cases = retaining_cases(work.basis, work.rows)
    by_case = members.cases(cases.member)
    active_coefficient(by_case.work.silent(), walls.take(cases.member), cases)
    by_case.pass_on(by_case.work)


def _refuse_sizes(members: Checklist, walls: RetainingWalls) -> None:
    """Refuse sizes that make no wall, or that leave no room for its bars."""
    work = members.work
    message = "B = {B} is less than the toe and the stem together: enlarge B, or check the units"
    work.refuse(walls.heel < -1e-6, message, B=(walls.B, LENGTH))
    work.refuse(walls.stem_height <= 0, "hb = {hb} is not less than H: check their units", hb=(walls.hb, SIZE))
    work.refuse(exceeds(walls.t_top, walls.t), "t_top is more than t, the thickness at the stem's foot")
    message = "t_top = {t} leaves no room for the cover and the bars: enlarge it, or check its unit"
    work.refuse(walls.t_top < 2 * walls.cover + walls.stem_bars.diameter, message, t=(walls.t_top, SIZE))
    _refuse_thin(work, stem_strip(walls), walls.stem_bars, "t")
    _refuse_thin(work, bottom_strip(walls), walls.bottom, "hb")
    _refuse_thin(work, top_strip(walls), walls.top, "hb")
    members.pass_on(work)


def _refuse_thin(rec: Record, strip: Strip, bars: Layer, thickness: str) -> None:
    """Refuse a section whose effective depth is less than two diameters of its bars."""
    message = "{name} = {h} leaves no depth inside the cover and the bars: enlarge it, or check its unit"
    rec.refuse(strip.depth(bars.diameter) < 2 * bars.diameter, message, name=thickness, h=(strip.h, SIZE))


def _check_bar_limits(members: Checklist, walls: RetainingWalls) -> None:
    """Check the least steel and the spacing of the base's bars, and of the bars along the wall."""
    stem = stem_strip(walls)
    bottom = bottom_strip(walls)
    top = top_strip(walls)
    one_way = np.ones(members.rec.rows, dtype=bool)
    check_base_layer(members, bottom, walls.bottom, "bottom of the base", one_way=one_way, where=~walls.bottom.missing)
    check_base_layer(members, top, walls.top, "top of the base", one_way=one_way, where=~walls.top.missing)
    as_wall = rules.retaining(walls.basis).least_horizontal_steel(members.work, stem, walls.secondary.diameter)
    main = walls.stem_bars.steel(stem.b)
    check_secondary(members, stem, walls.secondary, main, "along the stem", give="secondary", at_least=as_wall)
    check_secondary(members, bottom, walls.secondary, main_base_steel(walls), "along the base", give="secondary")


def _check_covers(members: Checklist, walls: RetainingWalls) -> None:
    """Check the cover of the formed faces, and that of the underside."""
    durability = Durability(walls.fc, given=walls.cmin_dur)
    largest = np.fmax(walls.stem_bars.diameter, walls.top.diameter)
    check_cover(members, walls.cover, walls.exposure, largest, durability)
    check_cover(members, walls.cover_base, walls.exposure_base, walls.bottom.diameter, durability, place="underside")

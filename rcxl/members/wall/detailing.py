"""The limits on a wall's proportions, its steel and its cover."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.wall_terms import Wall
from rcxl.core.arrays import starts_of, take
from rcxl.core.quantities import AREA, RATIO, SIZE
from rcxl.core.record import Terms
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.cover import check_cover
from rcxl.members.strip.check import check_gap
from rcxl.members.wall.heavy_steel import check_heavy_steel
from rcxl.members.wall.loaded import LoadedWalls

LEAST_WEB_STEEL = CheckType("Minimum steel", RATIO, "wall steel")
WEB_BAR_SPACING = CheckType("Bar spacing", SIZE, "wall bar spacing")
MOST_VERTICAL_STEEL = CheckType("Maximum steel", AREA, "most wall steel", remedy="enlarge t", place="vertical")
ROOM_FOR_END_BARS = CheckType("Room for the bars", SIZE, "column bar spacing", place="end zones")
ASPECT = CheckType("Length over thickness", RATIO, "wall size", remedy="it is a column: use COL_CHECK")
WALL_THICKNESS = CheckType("Thickness", SIZE, "wall size", remedy="enlarge t")
CURTAINS = CheckType("Curtains of bars", RATIO, "wall curtains")


def check_web_bars(cases: Checklist, loaded: LoadedWalls, wall: Wall) -> None:
    """Check the least steel and the spacing each way, which may depend on a case's forces."""
    code = loaded.code.web
    vertical = loaded.cases.vertical
    limit = code.vertical_limit(cases.work, wall, vertical.diameter)
    cases.at_most(LEAST_WEB_STEEL.at("vertical"), limit.ratio, wall.rho_v)
    end_pitch = np.where(loaded.ends.present, loaded.ends.pitch, 0)[loaded.member]
    cases.at_most(WEB_BAR_SPACING.at("vertical"), np.maximum(vertical.spacing, end_pitch), limit.spacing)
    check_gap(cases, vertical, "vertical")

    horizontal = loaded.cases.horizontal
    limit = code.horizontal_limit(cases.work, wall, horizontal.diameter)
    cases.at_most(LEAST_WEB_STEEL.at("horizontal"), limit.ratio, wall.rho_h)
    cases.at_most(WEB_BAR_SPACING.at("horizontal"), horizontal.spacing, limit.spacing)
    check_gap(cases, horizontal, "horizontal")


def check_proportions(members: Checklist, loaded: LoadedWalls, wall_of_cases: Wall) -> None:
    """Check what no load case changes: the vertical steel, the wall's sizes and its cover."""
    wall = take(wall_of_cases, starts_of(loaded.member))
    walls = loaded.walls
    _check_vertical_steel(members, loaded, wall)
    _check_sizes(members, loaded, wall)
    largest = np.maximum(np.maximum(walls.vertical.diameter, walls.horizontal.diameter), loaded.ends.diameter)
    # One curtain lies at the middle, which may leave it less cover than was given.
    beside_curtain = (walls.t - walls.vertical.diameter) / 2 - walls.horizontal.diameter
    check_cover(members, np.minimum(walls.cover, beside_curtain), walls.exposure, largest, walls.durability, slab=True)
    check_heavy_steel(members, loaded, wall)


def _check_vertical_steel(members: Checklist, loaded: LoadedWalls, wall: Wall) -> None:
    """Check the most steel of the whole section, and the clear gap between the end bars."""
    work = members.work
    most_ratio = loaded.code.concrete.MOST_RATIO
    terms: Terms = {"ρ": most_ratio, "lw": wall.lw, "t": wall.t}
    most = work.step("As,max", "Most vertical steel", most_ratio * wall.area, AREA, "ρ lw t", **terms)
    members.at_most(MOST_VERTICAL_STEEL, wall.As, most)
    ends = loaded.ends
    gap = np.minimum(ends.pitch, wall.t - 2 * ends.inset) - ends.diameter
    least_gap = rules.columns(work.basis).clear_spacing(work.basis, ends.diameter)
    members.at_most(ROOM_FOR_END_BARS, least_gap, gap, where=ends.present)


def _check_sizes(members: Checklist, loaded: LoadedWalls, wall: Wall) -> None:
    """Check that it is long enough to be a wall, thick enough, and no thicker than one curtain allows."""
    code = loaded.code.web
    members.at_most(ASPECT, code.LEAST_ASPECT, wall.lw / wall.t)
    least_thickness = code.least_thickness(members.work, wall)
    members.at_most(WALL_THICKNESS, least_thickness, wall.t, where=least_thickness > 0)
    curtains = loaded.walls.curtains
    members.at_most(CURTAINS, code.least_curtains(members.rec.basis, wall.t), curtains, where=curtains < 2)

"""The ties that hold a wall's heavy vertical steel, as they would a column's."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.wall_terms import Wall
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import RATIO, SIZE
from rcxl.core.record import Record
from rcxl.members.bars.links import Links
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.wall.loaded import LoadedWalls
from rcxl.members.wall.zones import SQUARE_METRE, count_crossties

TIES_OF_VERTICAL_BARS = CheckType("Ties of the vertical bars")
HEAVY_END_TIE_SIZE = CheckType("Size of the ties", SIZE, "wall ties")
HEAVY_END_TIE_SPACING = CheckType("Spacing of the ties", SIZE, "wall ties")
HEAVY_END_LEGS = CheckType("Legs of the ties", RATIO, "wall ties", remedy="add legs")
HEAVY_WEB_CROSSTIES = CheckType("Crossties of the web", RATIO, "wall ties", remedy="add crossties")


class HeavySteel(NamedTuple):
    """The walls whose `ends`, and those whose `web`, have so much steel that it is tied as in a column."""

    ends: Mask
    web: Mask


def heavy_steel(loaded: LoadedWalls) -> HeavySteel:
    """Say where the vertical steel is heavy. The zones of a slender wall have a seismic code's ties instead."""
    walls = loaded.walls
    tied_ratio = loaded.code.concrete.TIED_RATIO
    at_ends = exceeds(loaded.ends.steel, tied_ratio * loaded.ends.length * walls.t)
    confined = loaded.code.is_slender(walls.lw, walls.Hw)
    in_web = exceeds(walls.curtains * walls.vertical.steel(1.0), tied_ratio * walls.t)
    return HeavySteel(ends=at_ends & ~confined, web=in_web)


def legs_for_end_bars(loaded: LoadedWalls) -> Array:
    """Count the legs across the wall that hold the bars of an end zone."""
    ends = loaded.ends
    basis = loaded.walls.basis
    pitch = np.where(ends.present, ends.pitch, np.inf)
    return rules.ties(basis).legs_needed(basis, ends.number / 2, pitch, ends.diameter)


def crossties_for_web(rec: Record, loaded: LoadedWalls) -> Array:
    """Count the crossties in a square metre that hold the web's vertical bars."""
    walls = loaded.walls
    bars = walls.vertical
    code = rules.ties(rec.basis)
    spaces = np.ceil(walls.lw / bars.spacing)
    legs = code.legs_needed(rec.basis, spaces + 1, bars.spacing, bars.diameter) - 1
    rows_apart = code.tie_spacing(rec, walls.t, bars.diameter, walls.horizontal.diameter)
    number = SQUARE_METRE * legs / (spaces * bars.spacing * rows_apart)
    return rec.step("n,min", "Least crossties in a square metre", number, RATIO, "counted: as the legs of a column")


def check_heavy_steel(members: Checklist, loaded: LoadedWalls, wall: Wall) -> None:
    """List heavy vertical steel. Where the code always asks for its ties, check those that are given."""
    concrete = loaded.code.concrete
    heavy = heavy_steel(loaded)
    give = np.full(len(wall.t), "", dtype=object)
    if concrete.ALWAYS_TIED:
        give[heavy.web & loaded.walls.left_out("crossties")] = "crossties"
        ties = Links.of(loaded.walls.ties)
        give[heavy.ends & ~(ties.sized & ties.spaced) & ~loaded.walls.untied] = "ties"
        _check_end_ties(members, loaded, heavy.ends)
        _check_web_crossties(members, loaded, heavy.web)
    heavy_section = exceeds(wall.As, concrete.TIED_RATIO * wall.area)
    needs = f"steel of over {concrete.TIED_RATIO:.0%} is tied as in a column"
    members.unchecked(TIES_OF_VERTICAL_BARS, needs, heavy_section | heavy.web | heavy.ends, give=give)


def _check_end_ties(members: Checklist, loaded: LoadedWalls, where: Mask) -> None:
    """Check the size, the spacing and the legs of the ties round heavy end bars."""
    if not where.any():
        return
    work = members.work
    code = rules.ties(work.basis)
    walls = loaded.walls
    ends = loaded.ends
    ties = Links.of(walls.ties)
    members.failed(HEAVY_END_TIE_SPACING, where & walls.untied, "the end bars are heavy, and ties is none")
    members.at_most(HEAVY_END_TIE_SIZE, code.least_tie(work, ends.diameter), ties.diameter, where=where & ties.sized)
    widest = code.tie_spacing(work, walls.t, ends.diameter, ties.diameter)
    members.at_most(HEAVY_END_TIE_SPACING, ties.spacing, widest, where=where & ties.spaced)
    members.at_most(HEAVY_END_LEGS, legs_for_end_bars(loaded), ties.legs, where=where & ties.sized & ties.spaced)


def _check_web_crossties(members: Checklist, loaded: LoadedWalls, where: Mask) -> None:
    """Check the number of crossties in a heavy web."""
    if where.any():
        number, _ = count_crossties(loaded.walls)
        least = crossties_for_web(members.work, loaded)
        members.at_most(HEAVY_WEB_CROSSTIES, least, number, where=where & ~np.isnan(number))

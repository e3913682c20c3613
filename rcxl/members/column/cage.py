"""The checks of a column's size, bars and cover."""

import math

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import RATIO, SIZE
from rcxl.core.record import Record
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.cover import check_cover
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.ties import check_ties_or_spiral, least_link

LEAST_SIZE = CheckType("Least size", SIZE, "column size")
WALL_RULES = CheckType("Wall rules")
NUMBER_OF_BARS = CheckType("Number of bars", RATIO, "column bars")
BAR_SIZE = CheckType("Bar size", SIZE, "column bars")
BAR_SPACING = CheckType("Bar spacing", SIZE, "column bar spacing")
DISTANCE_BETWEEN_BARS = CheckType("Distance between bars", SIZE, "ties")
CAGE_OF_OUTLINE = CheckType("Sizes and cover; bar spacing; ties")

IS_A_WALL = "by its sides it is a wall: use WALL_CHECK"
PLAIN_SHAPES_ONLY = "rcxl has these rules for rectangles and circles alone"


def check_cage(members: Checklist, columns: ColumnMembers, least_size: Array) -> None:
    """Check the sizes, bars, cover and ties. An outline does not say what its bars' sizes or its ties are."""
    members.at_most(LEAST_SIZE, least_size, columns.side, where=columns.plain & (least_size > 0))
    longest_side = rules.columns(members.rec.basis).WALL_RATIO * columns.side
    members.unchecked(WALL_RULES, IS_A_WALL, columns.plain & exceeds(np.maximum(columns.b, columns.h), longest_side))
    _check_bars(members, columns)
    _check_bar_spacing(members, columns)
    _check_clear_cover(members, columns)
    check_ties_or_spiral(members, columns)
    members.unchecked(CAGE_OF_OUTLINE, PLAIN_SHAPES_ONLY, ~columns.plain)


def _check_bars(members: Checklist, columns: ColumnMembers) -> None:
    """Check the number of bars and their size."""
    basis = members.rec.basis
    code = rules.columns(basis)
    members.at_most(NUMBER_OF_BARS, code.fewest_bars(basis, columns.round), columns.faces.number, where=columns.plain)
    thinnest = code.least_bar(basis)
    if thinnest > 0:
        members.at_most(BAR_SIZE, thinnest, columns.faces.smallest, where=columns.plain)


def _check_bar_spacing(members: Checklist, columns: ColumnMembers) -> None:
    """Check that the bars are neither too close nor too far apart."""
    rec = members.work
    code = rules.columns(rec.basis)
    faces = columns.faces
    least_gap = code.clear_spacing(rec.basis, faces.largest)
    formula = f"{code.CLEAR_SPACING_FORMULA} | looked up: by Ø"
    rec.step("gap,min", "Least clear spacing", least_gap, SIZE, formula, Ø=faces.largest)
    gap = faces.clear_gap
    formula = "s − Ø; s is between centres"
    rec.step("gap", "Clear spacing", gap, SIZE, formula, s=faces.closest_spacing, Ø=faces.steel_between)
    members.at_most(BAR_SPACING, least_gap, gap, where=columns.plain)
    widest = rules.ties(rec.basis).widest_bars(rec.basis)
    if math.isfinite(widest):
        members.at_most(
            DISTANCE_BETWEEN_BARS, np.maximum(faces.spacing_b, faces.spacing_h), widest, where=columns.plain
        )


def _check_clear_cover(members: Checklist, columns: ColumnMembers) -> None:
    """Check the cover to the ties, which are taken as the thinnest allowed where their size is not given."""
    rec = members.work
    bar = columns.faces.largest
    tie = np.where(columns.end_ties.sized, columns.end_ties.diameter, least_link(rec.silent(), columns))
    cover = columns.dc - bar / 2 - tie
    rec.step("cc", "Clear cover", cover, SIZE, "dc − Ø/2 − Øt", dc=columns.dc, Ø=bar, Øt=tie)
    cause = "dc less half a bar and the tie: enlarge dc"
    check_cover(members, cover, columns.exposure, bar, _durability(columns, tie), where=columns.plain, cause=cause)


def room_for_tie(rec: Record, columns: ColumnMembers, tie: Array) -> Array:
    """Give the thickest tie that leaves the cover which one of diameter `tie` needs."""
    bar = columns.faces.largest
    cover = rules.detailing(rec.basis).usual_cover(rec, columns.exposure, bar, _durability(columns, tie))
    return columns.dc - bar / 2 - cover


def _durability(columns: ColumnMembers, tie: Array) -> Durability:
    """Gather what the least cover goes by, with ties of this diameter."""
    return Durability(fc=columns.fc, link=tie, given=columns.cmin_dur)

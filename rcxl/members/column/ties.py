"""The checks of a column's ties or spiral by the rules of detailing."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, exceeds, objects
from rcxl.core.basis import Basis
from rcxl.core.quantities import RATIO, SIZE
from rcxl.core.record import Record
from rcxl.materials.bars import Bar
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import BothWays

TIES = CheckType("Ties")
TIE_SIZE = CheckType("Tie size", SIZE, "ties")
TIE_SPACING = CheckType("Tie spacing", SIZE, "ties")
END_TIE_SPACING = CheckType(
    TIE_SPACING.name,
    SIZE,
    "end ties",
    remedy="give those of the ends as ties, and the wider spacing between them as s_middle",
    place="next to beams and slabs",
)
TIE_LEGS = CheckType("Tie legs", RATIO, "ties")
SPIRAL = CheckType("Spiral", subject="spiral")
SPIRAL_SIZE = CheckType("Spiral size", SIZE, "spiral")
SPIRAL_PITCH = CheckType("Spiral pitch", SIZE, "spiral")
CLEAR_PITCH = CheckType("Clear pitch of the spiral", SIZE, "spiral")


class PitchLimits(NamedTuple):
    """The least and the largest pitch of a spiral."""

    least: Array
    most: Array


def check_ties_or_spiral(members: Checklist, columns: ColumnMembers) -> None:
    """Check the spiral if the code argument says that there is one, and otherwise the ties."""
    members.failed(SPIRAL if members.rec.basis.spiral else TIES, columns.untied, "a column's bars must be tied")
    if members.rec.basis.spiral:
        _check_spiral(members, columns)
        return
    sized = columns.end_ties.sized
    members.unchecked(TIES, 'give ties, such as "3L-Ø10/150"', columns.plain & ~sized & ~columns.untied, give="ties")
    members.at_most(TIE_SIZE, least_link(members.work, columns), columns.end_ties.diameter, where=columns.plain & sized)
    _check_tie_spacing(members, columns)
    _check_tie_legs(members, columns)


def least_link(rec: Record, columns: ColumnMembers) -> Array:
    """Give the least diameter of the ties, or of the spiral."""
    code = rules.ties(rec.basis)
    if rec.basis.spiral:
        return np.full_like(columns.faces.largest, code.least_spiral(rec.basis))
    return code.least_tie(rec, columns.faces.largest)


@lru_cache(maxsize=256)
def thinnest_link(basis: Basis, bar: float) -> Bar:
    """Give the smallest usual tie that the code allows round bars of this diameter."""
    needed = rules.ties(basis).least_tie(Record(basis).trial(1), np.array([bar]))[0]
    stock = rules.detailing(basis).stirrup_bars(basis)
    return next((size for size in stock if not exceeds(needed, size.diameter)), stock[-1])


def widest_tie_spacing(rec: Record, columns: ColumnMembers, diameter: Array) -> Array:
    """Give the largest spacing of ties of this diameter, away from the column's ends."""
    return rules.ties(rec.basis).tie_spacing(rec, columns.side, columns.faces.smallest, diameter)


def _check_tie_spacing(members: Checklist, columns: ColumnMembers) -> None:
    """Check the spacing in the middle, and at the ends where the code wants it closer there."""
    rec = members.work
    code = rules.ties(rec.basis)
    ties = columns.middle_ties
    sized = columns.plain & ties.sized
    # Ties that are known by their area are at their thickest as two legs, and may fail even so.
    diameter = np.where(ties.sized, ties.diameter, np.sqrt(4 * ties.area / np.pi))
    widest = widest_tie_spacing(rec, columns, diameter)
    members.at_most(
        TIE_SPACING,
        ties.spacing,
        widest,
        where=sized | (columns.plain & exceeds(ties.spacing, widest)),
        unknown=~ties.spaced,
        give="ties",
        needs="give the ties' spacing",
    )
    if code.CLOSER_AT_ENDS:
        widest_at_ends = code.end_spacing(rec, widest)
        members.at_most(END_TIE_SPACING, columns.end_ties.spacing, widest_at_ends, where=columns.plain & ties.spaced)


def legs_to_hold_bars(basis: Basis, columns: ColumnMembers) -> BothWays:
    """Count the legs that hold the bars of the b faces, and those of the h faces. A hoop holds all of a circle's."""
    code = rules.ties(basis)
    faces = columns.faces
    along_y = code.legs_needed(basis, faces.along_b, faces.spacing_b, faces.smallest)
    along_x = code.legs_needed(basis, faces.along_h, faces.spacing_h, faces.smallest)
    return BothWays(np.where(columns.round, 2, along_y), np.where(columns.round, 2, along_x))


def _check_tie_legs(members: Checklist, columns: ColumnMembers) -> None:
    """Check the number of legs in the direction that is shorter of them."""
    ties = columns.held_ties
    legs = legs_to_hold_bars(members.rec.basis, columns)
    y_governs = legs.along_y * ties.cross_legs >= legs.along_x * ties.legs
    needed = np.where(y_governs, legs.along_y, legs.along_x)
    given = np.where(y_governs, ties.legs, ties.cross_legs)
    counts = zip(legs.along_y.tolist(), legs.along_x.tolist(), strict=True)
    callouts = objects([f"{along_y:g}x{along_x:g}L" for along_y, along_x in counts])
    members.at_most(
        TIE_LEGS,
        needed,
        given,
        where=columns.plain & ties.sized & ~columns.round,
        unknown=~ties.counted & (needed > given),
        give="ties",
        needs="count the legs in ties: the bars need " + callouts,
        cause="the bars need " + callouts,
    )


def spiral_limits(rec: Record, columns: ColumnMembers, diameter: Array, area: Array) -> PitchLimits:
    """Work out the limits on the pitch of a spiral of this bar. The largest also gives the least ratio of steel."""
    code = rules.ties(rec.basis)
    core = columns.h - 2 * columns.dc + columns.faces.largest + 2 * diameter
    ratio = code.least_spiral_ratio(rec, np.pi / 4 * columns.h**2, np.pi / 4 * core**2, columns.fc, columns.fyw)
    by_ratio = 4 * area / (core * np.maximum(ratio, SLACK))
    rec.step("s", "Pitch for that ratio", by_ratio, SIZE, "4 Ao/(D ρs,min)", Ao=area, D=core)
    least, most = code.pitch_limits(rec, diameter, core, ratio)
    return PitchLimits(least, np.minimum(most, by_ratio))


def _check_spiral(members: Checklist, columns: ColumnMembers) -> None:
    """Check the size and the pitch of a spiral."""
    rec = members.work
    spiral = columns.middle_ties
    circle = columns.plain & columns.round
    members.failed(SPIRAL, columns.plain & ~columns.round, "a spiral needs bars in a circle: leave spiral out of code")
    described = spiral.sized & spiral.spaced
    needs = 'give ties as the spiral, such as "Ø10/50"'
    members.unchecked(SPIRAL, needs, circle & ~described & ~columns.untied, give="ties")
    members.at_most(SPIRAL_SIZE, least_link(rec, columns), spiral.diameter, where=circle & spiral.sized)
    pitch = spiral_limits(rec, columns, spiral.diameter, spiral.area)
    members.at_most(SPIRAL_PITCH, spiral.spacing, pitch.most, where=circle & described)
    members.at_most(CLEAR_PITCH, pitch.least, spiral.spacing, where=circle & described)

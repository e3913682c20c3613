"""Magnified moments and bars for a frame's columns. A column that fails says why, and leaves the others alone."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask, exceeds, or_blank, starts_of
from rcxl.core.outline import Member, Outline
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, LENGTH, MOMENT, RATIO, SIZE, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.members.beam.shear import required_stirrups
from rcxl.members.checks.check import Check, CheckType, value_of
from rcxl.members.checks.checklist import Checklist, causes
from rcxl.members.checks.common import CONCRETE_STRENGTH
from rcxl.members.checks.outline import outline_of, rank_of
from rcxl.members.checks.verdict import Verdict
from rcxl.members.column.bending import AXIAL_AND_BENDING, MINIMUM_ECCENTRICITY, SIDESWAY, SLENDERNESS
from rcxl.members.column.cage import LEAST_SIZE
from rcxl.members.column.capacity_shear import CAPACITY_SHEAR
from rcxl.members.column.check import CheckedColumns, check_columns, checked_columns, in_working_order
from rcxl.members.column.confinement import CONFINED_LENGTH
from rcxl.members.column.design import design_columns, open_steel, with_chosen_bars, with_chosen_ties
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.limits import AXIAL_LIMIT, MAXIMUM_STEEL
from rcxl.members.column.model import SWAY
from rcxl.members.column.seismic import JOINTS
from rcxl.members.column.shear import shear_along
from rcxl.members.joint.check import JOINT_SHEAR, STRONG_COLUMN, check_connection
from rcxl.members.joint.ties import ties_from_column
from rcxl.structures.building import Analysis, labels
from rcxl.structures.column_cases import WEIGHTS, ColumnCases, Detail, distinct_cases, loaded_columns
from rcxl.structures.column_demands import patterned_forces, patterns
from rcxl.structures.frame_joints import FrameJoints, loads_for_strong_columns, weak_joints, with_hinge_moments
from rcxl.structures.sway import Stability
from rcxl.structures.verdicts import (
    clipped,
    list_earthquake,
    missing_column,
    rests_on,
    scope_columns,
    structure_verdicts,
)

UNSTABLE_STOREY = SIDESWAY.citing("storey magnifier")
LEANING_COLUMN = SIDESWAY.citing("length factor")
BARS_THAT_FIT = CheckType("Bars", subject="column steel")
BEAMS_AT_JOINT = CheckType("Joint", subject="joint shear")
BEAMS_AS_BUILT = CheckType("Joints with the beams as built")

_NO_BARS = "no bars carry the loads: enlarge the section or allow larger bars"
#: What to change where a column whose steel was chosen still fails.
_REMEDIES = (
    (AXIAL_AND_BENDING, _NO_BARS),
    (MINIMUM_ECCENTRICITY, _NO_BARS),
    (LEAST_SIZE, "enlarge the section"),
    (AXIAL_LIMIT, "enlarge the section"),
    (MAXIMUM_STEEL, "enlarge the section"),
    (CONCRETE_STRENGTH, "use a stronger concrete"),
)


class _DesignedFrame(NamedTuple):
    """A frame's columns with their steel, its joints with their ties, and how they came out.

    `checks` has those of the frame and of the joints too. A column is `unstable` where its storey is, `leaning` where
    no beam holds it against sway, and `barless` where no bars fit it.
    """

    loads: ColumnMembers
    joints: FrameJoints | None
    checked: CheckedColumns
    checks: list[Check]
    unstable: Mask
    leaning: Mask
    barless: Mask


def frame_columns(
    rec: Record, analysis: Analysis, storeys: Stability, detail: Detail, joints: FrameJoints | None
) -> Table:
    """Give each column's governing case and design moment, its bars and ties, their utilisation and its verdict.

    With `joints`, the verdict covers the joint on top of the column too.
    """
    sections = analysis.building.columns
    message = "dc is half a column's side or more: check its units"
    rec.refuse(np.minimum(sections.b, sections.h) <= 2 * detail.dc, message)
    forces = patterned_forces(analysis, WEIGHTS)
    cases = distinct_cases(forces)
    frame = _design_and_check(rec, analysis, storeys, cases, detail, joints=joints)
    names = labels("C", analysis.building.Pg.shape)
    column_verdicts = structure_verdicts(frame.checks)

    def members() -> list[Member]:
        """List the columns, each with a way to write its working."""
        outline = partial(_outline, rec, analysis, cases, frame)
        return [
            Member(name, f"Column {name}", rank_of(verdict), partial(outline, column, verdict))
            for column, (name, verdict) in enumerate(zip(names, column_verdicts, strict=True))
        ]

    rec.members = members
    worst = frame.checked.worst.case
    combination = cases.combination[worst]
    return [
        Column("Column", names),
        Column("Combination", [analysis.factors.names[place] for place in combination]),
        Column("N", cases.N[worst], FORCE),
        Column("M first order", cases.first_order[worst], MOMENT),
        *_strength_columns(rec, frame),
        Column("Check", [clipped(verdict.word) for verdict in column_verdicts]),
        Column("Pattern", patterns(analysis, forces, cases.column[worst], combination, cases.weight[worst])),
        *_tie_columns(rec, frame),
        *scope_columns(column_verdicts),
        *_seismic_columns(rec, frame),
        missing_column(column_verdicts),
    ]


def _design_and_check(
    rec: Record,
    analysis: Analysis,
    storeys: Stability,
    cases: ColumnCases,
    detail: Detail,
    *,
    joints: FrameJoints | None,
) -> _DesignedFrame:
    """Choose the steel of the columns and of any joints, and check them."""
    building = analysis.building
    loads = loaded_columns(analysis, storeys, cases, detail)
    magnifier = storeys.magnifier[cases.column // building.Pg.shape[1], cases.combination]
    unstable = np.bincount(cases.column, np.isnan(magnifier)) > 0
    leaning = (loads.first_rows().frame == SWAY) & np.isinf(storeys.lengths.k_sway.ravel())
    members = Checklist(rec.trial(building.Pg.size))
    members.failed(UNSTABLE_STOREY, unstable, "the storey is unstable in sway: enlarge the columns or beams")
    members.failed(LEANING_COLUMN, leaning, "no beam holds either end in a sway storey, outside this method")
    rests_on(members, "Stability index", "stability index")
    list_earthquake(members, bool(building.E.any()))

    choice = rec.trial(building.Pg.size)
    if joints is None:
        loads = design_columns(choice, loads, open_steel(loads))
    else:
        loads = _design_for_hinges(choice, loads, joints)
    members.failed(BARS_THAT_FIT, choice.refused, causes(choice))
    checked = checked_columns(members.rec, loads, _REMEDIES)
    checks = members.checks + checked.checks
    if joints is not None:
        joints = _with_joint_ties(rec, joints, loads)
        checks = [check for check in checks if not check.is_of(JOINTS)]
        checks += _check_joints(members.rec, joints, loads, detail.beams_assumed)
    names = np.array(labels("C", building.Pg.shape))
    rec.refuse(members.rec.refused & ~choice.refused, "{name}: {cause}", name=names, cause=causes(members.rec))
    return _DesignedFrame(
        loads=loads,
        joints=joints,
        checked=checked,
        checks=checks,
        unstable=unstable,
        leaning=leaning,
        barless=choice.refused,
    )


def _design_for_hinges(rec: Record, loads: ColumnMembers, joints: FrameJoints) -> ColumnMembers:
    """Choose bars for the loads, then more where the beams would be stronger, then ties for the hinges that form."""
    every_column = np.ones(rec.rows, dtype=bool)
    barred = with_chosen_bars(rec, loads, every_column)
    if further := loads_for_strong_columns(rec, joints, barred):
        barred = with_chosen_bars(rec, loads, every_column, further)
    hinged = with_hinge_moments(rec, joints, barred, weak_joints(rec, joints, barred))
    return with_chosen_ties(rec, hinged, every_column)


def _with_joint_ties(rec: Record, joints: FrameJoints, loads: ColumnMembers) -> FrameJoints:
    """Give the joints the ties of their designed columns."""
    ties = ties_from_column(rec, joints.framing(loads), joints.loads.first_rows())
    return joints._replace(loads=joints.loads.replace(ties=ties[joints.loads.member]))


def _check_joints(rec: Record, joints: FrameJoints, loads: ColumnMembers, beams_assumed: bool) -> list[Check]:
    """Check the joint on top of each column."""
    members = Checklist(rec)
    members.failed(BEAMS_AT_JOINT, joints.barless, "a beam at it has no bars: enlarge the beam")
    members.unchecked(BEAMS_AS_BUILT, "give cover, with any bar and stirrup", beams_assumed, give="cover")
    check_connection(members, joints.framing(loads), joints.loads)
    return members.checks


def _lacks_moment(frame: _DesignedFrame) -> Mask:
    """Tell which columns have no design moment in the frame's plane."""
    return frame.unstable | frame.leaning | frame.checked.too_slender("x")


def _lacks_steel(frame: _DesignedFrame) -> Mask:
    """Tell which columns' steel means nothing, as none fits or they have no design moment to carry."""
    return _lacks_moment(frame) | frame.barless | frame.checked.too_slender("y")


def _unless(blank: Mask, values: Array) -> Array:
    """Give numbers for a table, with empty cells in the rows `blank`."""
    return or_blank(np.where(blank, np.nan, values))


def _strength_columns(rec: Record, frame: _DesignedFrame) -> Table:
    """Tabulate the lengths, the design moment, the steel and its utilisation."""
    columns = frame.loads.first_rows()
    no_steel = _lacks_steel(frame)
    strength = frame.checked.strength
    axial = value_of(frame.checks, AXIAL_LIMIT)
    utilisation = np.where(exceeds(axial, 1), np.fmax(strength, axial), strength)
    return [
        Column("Clear length", columns.ln, LENGTH),
        Column("k", _unless(frame.leaning, columns.k)),
        Column("M design", _unless(_lacks_moment(frame), abs(frame.checked.worst.Mx)), MOMENT),
        Column("Bars", [None if blank else str(bars) for blank, bars in zip(no_steel, columns.bars, strict=True)]),
        Column("Steel ratio", _unless(no_steel, columns.faces.area / columns.area)),
        Column("Av/s", or_blank(_shear_steel(rec, columns, frame.loads)), AREA_PER_LENGTH),
        Column("Utilisation", _unless(no_steel, utilisation)),
    ]


def _tie_columns(rec: Record, frame: _DesignedFrame) -> Table:
    """Tabulate the ties, and the design moment out of the frame's plane."""
    no_steel = _lacks_steel(frame)
    out_of_plane = value_of(frame.checks, SLENDERNESS.at("about y"), "demand")
    return [
        Column("Ties", _callouts(rec, frame.loads.first_rows().ties, no_steel)),
        Column("M design out of plane", _unless(no_steel, out_of_plane), MOMENT),
    ]


def _seismic_columns(rec: Record, frame: _DesignedFrame) -> Table:
    """Tabulate the zones of the ties, the capacity shear and the joints. They are blank where the code has none."""
    no_steel = _lacks_steel(frame)
    checks = frame.checks
    joint_ties = frame.joints.loads.first_rows().ties if frame.joints else np.full(len(no_steel), None)
    return [
        Column("Middle tie spacing", _unless(no_steel, frame.loads.first_rows().s_middle), SIZE),
        Column("Confined length", or_blank(value_of(checks, CONFINED_LENGTH, "demand")), SIZE),
        Column("Capacity shear", or_blank(value_of(checks, CAPACITY_SHEAR.at("along y"), "demand")), FORCE),
        Column("Joint ties", _callouts(rec, joint_ties, no_steel)),
        Column("Joint shear ratio", or_blank(value_of(checks, JOINT_SHEAR))),
        Column("Strong column ratio", or_blank(value_of(checks, STRONG_COLUMN))),
    ]


def _callouts(rec: Record, ties: Array, blank: Mask) -> list[str | None]:
    """Write `Stirrups` as text, with empty cells in the rows `blank` and where there are none."""
    shown = np.where(blank, np.array(None), ties)
    return [links.text(rec.basis.units, counted=True) if links else None for links in shown.tolist()]


def _shear_steel(rec: Record, columns: ColumnMembers, loads: ColumnMembers) -> Array:
    """Work out the Av/s that each column's shear needs, at least the minimum; NaN where no amount will do."""
    trial = rec.trial(len(loads.member))
    shear = shear_along(columns, loads, "y")
    needed = required_stirrups(trial, shear.V, shear.web, loads.fyw)
    return np.maximum.reduceat(np.where(trial.refused, np.nan, needed), starts_of(loads.member))


def _outline(
    rec: Record, analysis: Analysis, cases: ColumnCases, frame: _DesignedFrame, column: int, verdict: Verdict
) -> Outline:
    """Check one column and its joint again by themselves, for their working."""
    loads = frame.loads.of_members(np.array([column]))
    combinations = [analysis.factors.names[place] for place in cases.combination[cases.column == column]]
    checks = in_working_order(check_columns(rec.trial(1), loads))
    outline = outline_of(checks, combinations.__getitem__, verdict)
    outline = outline._replace(given=_given_steps(rec, loads.first_rows()).steps)
    if frame.joints is None:
        return outline
    joint = _joint_outline(rec, analysis, frame.joints, frame.loads, column)
    return outline._replace(groups=[*outline.groups, *joint.groups])


def _given_steps(rec: Record, column: ColumnMembers) -> Record:
    """Write the sizes and the steel of one designed column into a record of their own."""
    given = rec.trial(1)
    ties = column.ties[0]
    given.step("b", "Width", column.b, SIZE, "as given")
    given.step("h", "Depth, in the frame's plane", column.h, SIZE, "as given")
    given.step("dc", "From the face to the bars' centres", column.dc, SIZE, "as given")
    given.step("ln", "Clear length", column.ln, LENGTH, "from the frame")
    given.step("k", "Effective length factor", column.k, RATIO, f"from the frame, taken as {column.frame[0]}")
    given.step("", "Bars", str(column.bars[0]), TEXT, "chosen")
    given.step("", "Ties", ties.text(rec.basis.units, counted=True) if ties else "none", TEXT, "chosen")
    return given


def _joint_outline(rec: Record, analysis: Analysis, joints: FrameJoints, loads: ColumnMembers, column: int) -> Outline:
    """Check the joint on one column again by itself, for its working."""
    chosen = np.array([column])
    alone = Checklist(rec.trial(1))
    check_connection(alone, joints.framing(loads).take(chosen), joints.loads.of_members(chosen))
    shaken = [name for name, factor in zip(analysis.factors.names, analysis.factors.quake, strict=True) if factor]
    return outline_of(alone.checks, lambda case: shaken[case % len(shaken)])

"""Magnified moments and bars for a frame's columns. A column that fails says why, and leaves the others alone."""

from functools import partial

import numpy as np

from rcxl.core.arrays import Array, Mask, exceeds, objects, or_blank, starts_of, take
from rcxl.core.outline import Member, Outline
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, LENGTH, MOMENT, RATIO, SIZE, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.members.beam.model import areas_of
from rcxl.members.beam.shear import required_stirrups
from rcxl.members.checks.check import FAIL, status_of, value_of
from rcxl.members.checks.checklist import Checklist, causes
from rcxl.members.checks.outline import outline_of, rank_of
from rcxl.members.checks.strengths import type_named
from rcxl.members.checks.verdict import Verdict, verdicts
from rcxl.members.column.check import check_columns, in_working_order
from rcxl.members.column.design import design_columns
from rcxl.members.column.model import SWAY, ColumnLoads, ColumnMembers
from rcxl.members.column.seismic import JOINTS
from rcxl.members.column.shear import directions
from rcxl.members.joint.check import Joints, check_connection, with_ties
from rcxl.structures import column_demands
from rcxl.structures.building import Analysis, labels
from rcxl.structures.column_cases import WEIGHTS, Detail, columns_of, distinct, loads_of
from rcxl.structures.frame_joints import FrameJoints, stronger_columns, weak_joints, with_hinge_moments
from rcxl.structures.sway import Stability
from rcxl.structures.verdicts import clipped, list_earthquake, rests_on, scope_columns, with_remedy


def frame_columns(
    rec: Record, analysis: Analysis, storeys: Stability, detail: Detail, joints: FrameJoints | None
) -> Table:
    """For each column: its governing case and design moment, its bars and ties, their utilisation and its verdict.

    With `joints`, the verdict covers the joint on top of the column too.
    """
    building, found = analysis.building, column_demands.demands(analysis, WEIGHTS)
    cases, count = distinct(found), building.Pg.size
    rec.refuse(
        np.minimum(*building.columns[:2]) <= 2 * detail.dc, "dc is half a column's side or more: check its units"
    )
    magnifier = storeys.magnifier[cases.column // building.Pg.shape[1], cases.combination]
    columns, loads = columns_of(analysis, storeys, detail), loads_of(analysis, storeys, cases, detail.overstrength)
    members = Checklist(rec.trial(count))
    unstable = np.bincount(cases.column, np.isnan(magnifier)) > 0
    leaning = (columns.x.frame == SWAY) & np.isinf(storeys.lengths.k_sway.ravel())
    members.failed(
        type_named("Sway", subject="storey magnifier"),
        unstable,
        "the storey is unstable in sway: enlarge the columns or beams",
    )
    members.failed(
        type_named("Sway", subject="length factor"),
        leaning,
        "no beam holds either end in a sway storey, outside this method",
    )
    rests_on(members, "Stability index", "stability index")
    list_earthquake(members, bool(building.E.any()))

    choice = rec.trial(count)
    columns = _designed(choice, columns, loads, objects([detail.sizes] * count), joints)
    members.failed(type_named("Bars", subject="column steel"), choice.refused, causes(choice))
    checked, joint_ties = check_columns(members.rec, columns, loads), np.full(count, None)
    checks = members.checks + [with_remedy(check) for check in checked.checks]
    if joints is not None:
        built = with_ties(rec, joints.of(columns))
        at_joints = Checklist(members.rec)
        at_joints.failed(
            type_named("Joint", subject="joint shear"), joints.barless, "a beam at it has no bars: enlarge the beam"
        )
        at_joints.unchecked(
            type_named("Joints with the beams as built"), "give cover, with any bar and stirrup", detail.beams_assumed
        )
        check_connection(at_joints, built, joints.loads)
        checks, joint_ties = [check for check in checks if check.type.title != JOINTS] + at_joints.checks, built.ties
    names, found_verdicts = labels("C", building.Pg.shape), verdicts(checks)
    rec.refuse(
        members.rec.refused & ~choice.refused, "{name}: {cause}", name=np.array(names), cause=causes(members.rec)
    )

    def outline(column: int) -> Outline:
        rows = np.flatnonzero(cases.column == column)
        combinations = [analysis.factors.names[place] for place in cases.combination[rows]]
        own = take(loads, rows)._replace(member=0 * rows)
        whole = _outline(rec, take(columns, np.array([column])), own, combinations, found_verdicts[column])
        if joints is None:
            return whole
        return whole._replace(groups=[*whole.groups, *_joint_outline(rec, analysis, joints, built, column).groups])

    rec.members = lambda: [
        Member(name, f"Column {name}", rank_of(verdict), partial(outline, column))
        for column, (name, verdict) in enumerate(zip(names, found_verdicts, strict=True))
    ]
    too_slender = unstable | leaning | (status_of(checks, type_named("Slenderness, about x")) == FAIL)
    unbuilt = too_slender | choice.refused | (status_of(checks, type_named("Slenderness, about y")) == FAIL)
    axial = value_of(checks, type_named("Axial limit"))
    utilisation = np.where(exceeds(axial, 1), np.fmax(checked.strength, axial), checked.strength)
    worst, out_of_plane = checked.case, value_of(checks, type_named("Slenderness, about y"), "demand")
    picked = cases.column[worst], cases.combination[worst], cases.weight[worst]
    return [
        Column("Column", names),
        Column("Combination", [analysis.factors.names[place] for place in picked[1]]),
        Column("N", cases.N[worst], FORCE),
        Column("M first order", cases.first_order[worst], MOMENT),
        Column("Clear length", columns.x.ln, LENGTH),
        Column("k", or_blank(np.where(leaning, np.nan, columns.x.k))),
        Column("M design", or_blank(np.where(too_slender, np.nan, abs(checked.Mx))), MOMENT),
        Column("Bars", [None if lost else str(bars) for lost, bars in zip(unbuilt, columns.bars, strict=True)]),
        Column("Steel ratio", or_blank(np.where(unbuilt, np.nan, areas_of(columns.bars) / (columns.b * columns.h)))),
        Column("Av/s", or_blank(_shear_steel(rec, columns, loads)), AREA_PER_LENGTH),
        Column("Utilisation", or_blank(np.where(unbuilt, np.nan, utilisation))),
        Column("Check", [clipped(verdict.word) for verdict in found_verdicts]),
        Column("Pattern", column_demands.patterns(analysis, found, *picked)),
        Column("Ties", _callouts(rec, columns.ties, unbuilt)),
        Column("M design out of plane", or_blank(np.where(unbuilt, np.nan, out_of_plane)), MOMENT),
        *scope_columns(found_verdicts),
        Column("Middle tie spacing", or_blank(np.where(unbuilt, np.nan, columns.s_middle)), SIZE),
        Column("Confined length", or_blank(value_of(checks, type_named("Confined length"), "demand")), SIZE),
        Column("Capacity shear", or_blank(value_of(checks, type_named("Capacity shear, along y"), "demand")), FORCE),
        Column("Joint ties", _callouts(rec, joint_ties, unbuilt)),
        Column("Joint shear ratio", or_blank(value_of(checks, type_named("Joint shear")))),
        Column("Strong column ratio", or_blank(value_of(checks, type_named("Strong column")))),
    ]


def _designed(
    rec: Record, columns: ColumnMembers, loads: ColumnLoads, sizes: Array, joints: FrameJoints | None
) -> ColumnMembers:
    """Bars for the loads, then more where the beams would be stronger, then ties for the hinges that form."""
    if joints is None:
        return design_columns(rec, columns, loads, sizes)
    columns = with_hinge_moments(rec, joints, columns, weak=False)
    barred = design_columns(rec, columns, loads, sizes, tied=False)
    if also := stronger_columns(rec, joints, barred):
        barred = design_columns(rec, columns, loads, sizes, tied=False, also=also)
    return design_columns(rec, with_hinge_moments(rec, joints, barred, weak_joints(rec, joints, barred)), loads, sizes)


def _callouts(rec: Record, ties: Array, lost: Mask) -> list[str | None]:
    pairs = zip(ties.tolist(), lost.tolist(), strict=True)
    return [None if gone or links is None else links.text(rec.basis.units, counted=True) for links, gone in pairs]


def _joint_outline(rec: Record, analysis: Analysis, joints: FrameJoints, built: Joints, column: int) -> Outline:
    """The joint on one column, checked again by itself for its working."""
    rows, alone = np.flatnonzero(joints.loads.member == column), Checklist(rec.trial(1))
    check_connection(alone, take(built, np.array([column])), take(joints.loads, rows)._replace(member=0 * rows))
    shaken = [name for name, factor in zip(analysis.factors.names, analysis.factors.quake, strict=True) if factor]
    return outline_of(alone.checks, lambda case: shaken[case % len(shaken)])


def _outline(
    rec: Record, column: ColumnMembers, loads: ColumnLoads, combinations: list[str], verdict: Verdict
) -> Outline:
    """One column as it was designed, checked again by itself for its working."""
    given, ties = rec.trial(1), column.ties[0]
    given.step("b", "Width", column.b, SIZE, "as given")
    given.step("h", "Depth, in the frame's plane", column.h, SIZE, "as given")
    given.step("dc", "From the face to the bars' centres", column.dc, SIZE, "as given")
    given.step("ln", "Clear length", column.x.ln, LENGTH, "from the frame")
    given.step("k", "Effective length factor", column.x.k, RATIO, f"from the frame, taken as {column.x.frame[0]}")
    given.step("", "Bars", str(column.bars[0]), TEXT, "chosen")
    given.step("", "Ties", ties.text(rec.basis.units, counted=True) if ties else "none", TEXT, "chosen")
    checks = in_working_order(check_columns(rec.trial(1), column, loads).checks)
    return outline_of(checks, combinations.__getitem__, verdict)._replace(given=given.steps)


def _shear_steel(rec: Record, columns: ColumnMembers, loads: ColumnLoads) -> Array:
    """The Av/s that each column's shear needs, at least the minimum; NaN where no amount will do."""
    (V, web, _), trial = directions(columns, loads)[0], rec.trial(len(loads.N))
    needed = required_stirrups(trial, V, web, columns.fyw[loads.member])
    return np.maximum.reduceat(np.where(trial.refused, np.nan, needed), starts_of(loads.member))

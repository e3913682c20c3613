"""The one check of a beam-column joint under earthquake, in one plane: the plane of its columns' depth h."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, objects, starts_of, take
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, MOMENT, SIZE
from rcxl.core.record import Record
from rcxl.materials.bond import Bond
from rcxl.members.bars.links import Links, rounded_down, show_links
from rcxl.members.checks.check import Check
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials
from rcxl.members.checks.strengths import type_named
from rcxl.members.column.cage import faces_of
from rcxl.members.column.confinement import confinement_needed
from rcxl.members.column.model import ColumnMembers, sections_of
from rcxl.members.column.strength import moment_capacity

_ROUND = "the code has the rule for rectangular columns alone"


class BeamEnd(NamedTuple):
    """A beam at the column's face: its width, its areas of steel and its resistances. All are 0 where there is none.

    `lb` is the anchorage length of the bars that need most, and `bar` their diameter.
    """

    b: Array
    top: Array
    bottom: Array
    Mr_hog: Array
    Mr_sag: Array
    lb: Array
    bar: Array


class Joints(NamedTuple):
    """An element for each joint, which has the section of the column `below` and the `ties` (`Stirrups` or None).

    `above` counts only where the column `continues`. `cross` is the width of the narrower of two beams across the
    plane, or 0 without two. `offset` is the distance of the beams' axis from the column's.
    """

    below: ColumnMembers
    above: ColumnMembers
    continues: Mask
    left: BeamEnd
    right: BeamEnd
    cross: Array
    offset: Array
    ties: Array


class JointLoads(NamedTuple):
    """An element for each load case with earthquake; `member` rises. `N_above` is NaN where it is not known.

    `sense` is 1 where the frame sways to the right, −1 to the left, and 0 where it may be either. `V` is the
    smaller of the columns' shears.
    """

    member: Array
    sense: Array
    N_below: Array
    N_above: Array
    V: Array


def anchorage_of(rec: Record, diameter: Array, spacing: Array, fc: Array, fy: Array) -> tuple[Array, Array]:
    """`lb` and `bar` of a `BeamEnd`, from the size and spacing of its bars, which have a row for top and for bottom."""
    no, one = np.zeros(diameter.size, dtype=bool), np.ones(diameter.size)
    bond = Bond(
        diameter=diameter.ravel(),
        fc=np.tile(fc, 2),
        fy=np.tile(fy, 2),
        top=np.arange(diameter.size) < len(fc),
        plain=no,
        cc=one * np.nan,
        gap=(spacing - diameter).ravel(),
        used=one,
        lightweight=one,
        epoxy=no,
        Ktr=one * np.nan,
    )
    lb = rules.anchorage(rec.basis).development(rec.trial(diameter.size), bond).reshape(diameter.shape)
    return lb.max(0), np.where(lb[0] >= lb[1], diameter[0], diameter[1])


def check_joints(rec: Record, joints: Joints, loads: JointLoads) -> list[Check]:
    """Every check that the seismic code asks of `rec.rows` joints."""
    members = Checklist(rec)
    check_connection(members, joints, loads)
    check_materials(members, joints.below.fc, joints.below.fy)
    members.unchecked(type_named("Length of hooks and of bars that run through"), "rcxl's check does not cover this")
    members.unchecked(type_named("Joint in the other direction"), "check it apart, with b and h changed over")
    return members.checks


def check_connection(members: Checklist, joints: Joints, loads: JointLoads) -> None:
    """Shear, anchorage, ties and the strong column. With no beam that carries moment, the ties alone."""
    cases, own = members.cases(loads.member), take(joints, loads.member)
    code, column = rules.seismic_joints(members.rec.basis), own.below
    framed, confined = own.left.b + own.right.b > 0, _confined(cases.work, own)
    narrower = np.where(own.left.b * own.right.b > 0, np.minimum(own.left.b, own.right.b), own.left.b + own.right.b)
    top, bottom = _in_tension(own, loads.sense, "top", "bottom")
    Ve = code.joint_shear(cases.work, top, bottom, column.fy, loads.V)
    bj = code.joint_width(cases.work, column.width, column.h, narrower, own.offset)
    most = code.joint_strength(cases.work, bj, column.h, column.fc, confined)
    cause = "enlarge the column, or deepen the beams so that they need less steel"
    cases.at_most(
        type_named("Joint shear", FORCE, "joint shear"),
        Ve,
        most,
        where=framed,
        unknown=column.round,
        needs=_ROUND,
        cause=cause,
    )
    _check_strong_column(cases, joints, loads)
    _check_anchorage(members, joints)
    _check_ties(members, joints, loads)


def _confined(rec: Record, joints: Joints) -> Mask:
    column, narrower = joints.below, np.minimum(joints.left.b, joints.right.b)
    return rules.seismic_joints(rec.basis).is_confined(rec, column.width, column.h, narrower, joints.cross)


def _in_tension(joints: Joints, sense: Array, hogging: str, sagging: str) -> tuple[Array, Array]:
    """A field of the beam that hogs and one of the beam that sags. Sway to the right hogs the beam on the left."""
    to_right = getattr(joints.left, hogging), getattr(joints.right, sagging)
    to_left = getattr(joints.right, hogging), getattr(joints.left, sagging)
    rightwards = np.where(sense == 0, to_right[0] + to_right[1] >= to_left[0] + to_left[1], sense > 0)
    return np.where(rightwards, to_right[0], to_left[0]), np.where(rightwards, to_right[1], to_left[1])


def beam_moments(joints: Joints, sense: Array) -> tuple[Array, Array]:
    """The resistances of the beam that hogs and of the beam that sags."""
    return _in_tension(joints, sense, "Mr_hog", "Mr_sag")


def column_moments(rec: Record, columns: ColumnMembers, member: Array, N: Array) -> Array:
    """The resistance of the columns `member` under the loads `N`; 0 where the load alone is too much."""
    trial, sections = rec.trial(len(N)), sections_of(rec.trial(len(columns.h)), columns)
    Mr = moment_capacity(trial, sections[member], N, columns.fc[member], columns.fy[member], np.zeros_like(N))
    return np.where(trial.refused, 0, Mr)


def needs_strong_column(rec: Record, joints: Joints, loads: JointLoads) -> Mask:
    """The joints at which the rule is not waived. A load counts as light only if it is so in every case."""
    code, light = rules.seismic_joints(rec.basis), np.ones(len(joints.ties), dtype=bool)
    for column, N in ((joints.below, loads.N_below), (joints.above, loads.N_above)):
        largest = np.maximum.reduceat(np.nan_to_num(N, nan=np.inf), starts_of(loads.member))
        light &= code.lightly_loaded(largest, column.area, column.fc)
    return joints.continues & (joints.left.b + joints.right.b > 0) & ~light


def strong_column(rec: Record, joints: Joints, loads: JointLoads) -> tuple[Array, Array]:
    """For each case: what the columns must resist together, and what they do."""
    member, origin = loads.member, "from the section, under that load"
    needed = rules.seismic_joints(rec.basis).moment_of_columns(rec, *beam_moments(take(joints, member), loads.sense))
    below = column_moments(rec, joints.below, member, loads.N_below)
    above = column_moments(rec, joints.above, member, np.nan_to_num(loads.N_above)) * joints.continues[member]
    for mark, place, N, Mr in (("a", "below", loads.N_below, below), ("ü", "above", loads.N_above, above)):
        rec.step("", f"Axial load of the column {place}", N, FORCE, "from the load case")
        rec.step(f"Mr{mark}", f"Resistance of the column {place}", Mr, MOMENT, origin)
    return needed, rec.step("", "Resistance of the columns", below + above, MOMENT, "Mra + Mrü")


def _check_strong_column(cases: Checklist, joints: Joints, loads: JointLoads) -> None:
    applies = needs_strong_column(cases.work, joints, loads)[loads.member]
    own = take(joints, loads.member)
    cases.at_most(
        type_named("Strong column", MOMENT, "strong column"),
        *strong_column(cases.work, joints, loads),
        where=applies,
        unknown=np.isnan(loads.N_above),
        needs='give above and N_above, or "none" for above at a top joint',
        cause="enlarge the columns or add to their bars, or lighten the beams",
    )
    cases.passed(
        type_named("Strong column, waived", subject="strong column waived"), ~applies & (own.left.b + own.right.b > 0)
    )


def _check_anchorage(members: Checklist, joints: Joints) -> None:
    """The bars of a beam that ends at the joint run to the far side of the core, and are bent inside its ties."""
    rec, column, (left, right) = members.work, joints.below, (joints.left, joints.right)
    lb, bar, corner = left.lb + right.lb, left.bar + right.bar, faces_of(column).largest
    rec.step("lb", "Anchorage length", lb, SIZE, "from the beam's bars, as BAR_LD", rules.cite(rec.basis, "anchorage"))
    needed = rules.seismic_joints(rec.basis).straight_part(rec, lb)
    room, formula = column.h - column.dc + (corner - bar) / 2, "h − dc + (Øc − Ø)/2; Øc is the column's bar"
    rec.step("a", "Room in the column", room, SIZE, formula, h=column.h, dc=column.dc, Øc=corner, Ø=bar)
    members.at_most(
        type_named("Anchorage in the joint", SIZE, "joint anchorage"),
        needed,
        room,
        where=(left.b > 0) != (right.b > 0),
        cause="enlarge the column, or give the beam thinner bars",
    )


def _check_ties(members: Checklist, joints: Joints, loads: JointLoads) -> None:
    rec, code, ties = members.work, rules.seismic_joints(members.rec.basis), Links.of(joints.ties)
    given, confined = ties.sized & ties.spaced, _confined(rec.silent(), joints)
    members.unchecked(type_named("Joint ties"), 'give ties, such as "4L-Ø10/100"', ~given)
    members.unchecked(type_named("Joint ties"), _ROUND, given & joints.below.round)
    N, clause = np.maximum.reduceat(loads.N_below, starts_of(loads.member)), rules.cite(rec.basis, "column confinement")
    in_column = confinement_needed(rec, joints.below, N, ties.diameter)
    for side, legs, confining in zip("hb", (ties.legs, ties.cross_legs), in_column, strict=True):
        origin = "from the column below, under its largest load"
        rec.step("Ash/s", "Confinement that the column needs", confining, AREA_PER_LENGTH, origin, clause)
        needed = code.joint_ties(rec, confining, confined)
        provided = legs * ties.area / ties.spacing
        show_links(rec, provided, legs, ties)
        name, where = f"Joint ties, parallel to {side}", given & ~joints.below.round
        members.at_most(type_named(name, AREA_PER_LENGTH, "joint ties"), needed, provided, where=where)
    members.at_most(type_named("Joint tie size", SIZE, "joint ties"), code.LEAST_TIE, ties.diameter, where=given)
    widest = code.joint_tie_spacing(rec, confined)
    members.at_most(type_named("Joint tie spacing", SIZE, "joint ties"), ties.spacing, widest, where=given)


def with_ties(rec: Record, joints: Joints) -> Joints:
    """The joints with the ties of the column below, as far apart as leaves them their share of those."""
    code, quiet, ties = rules.seismic_joints(rec.basis), rec.silent(), Links.of(joints.below.ties)
    confined = _confined(quiet, joints)
    by_share = ties.spacing / code.joint_ties(quiet, np.ones_like(ties.spacing), confined)
    spacing = rounded_down(np.minimum(by_share, code.joint_tie_spacing(quiet, confined)), rec.basis)
    pairs = zip(joints.below.ties.tolist(), spacing.tolist(), strict=True)
    return joints._replace(ties=objects([links and links._replace(spacing=apart) for links, apart in pairs]))

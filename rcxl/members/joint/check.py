"""The one check of a beam-column joint under earthquake, in one plane: the plane of its columns' depth h."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, missing, starts_of
from rcxl.core.basis import Basis
from rcxl.core.quantities import FORCE, MOMENT, SIZE
from rcxl.core.record import Record
from rcxl.members.checks import strengths
from rcxl.members.checks.check import Check, CheckType
from rcxl.members.checks.checklist import Checklist, causes
from rcxl.members.checks.common import check_materials
from rcxl.members.column.capacity_shear import balanced_load, resistance_or_zero
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.strength import ColumnSections, refuse_axial
from rcxl.members.joint.framing import framing_of
from rcxl.members.joint.inputs import Joints
from rcxl.members.joint.model import Framing
from rcxl.members.joint.ties import RECTANGLES_ONLY, check_joint_ties, confined_by_beams

JOINT_SHEAR = strengths.JOINT_SHEAR._replace(
    remedy="enlarge the column, or deepen the beams so that they need less steel"
)
STRONG_COLUMN = CheckType(
    "Strong column", MOMENT, "strong column", "enlarge the columns or add to their bars, or lighten the beams"
)
STRONG_COLUMN_WAIVED = CheckType(STRONG_COLUMN.name, subject="strong column waived", place="waived")
JOINT_ANCHORAGE = CheckType(
    "Anchorage in the joint", SIZE, "joint anchorage", "enlarge the column, or give the beam thinner bars"
)
HOOKS_AND_THROUGH_BARS = CheckType("Length of hooks and of bars that run through")
OTHER_DIRECTION = CheckType("Joint in the other direction")
LOAD_BELOW = CheckType("Axial load", subject="column strength", place="column below")
LOAD_ABOVE = LOAD_BELOW.at("column above")
COLUMNS_THEMSELVES = CheckType("The columns' own checks")


def lack_of_joint_rules(basis: Basis) -> str:
    """Say that a basis has no rules for joints; "" if it has them."""
    if rules.seismic_joints.find(basis):
        return ""
    return f'rcxl has no rules for joints under {basis.title}: they come with the code "TS500 TBDY2018"'


def check_joints(rec: Record, loads: Joints) -> list[Check]:
    """Make every check that the seismic code asks of `rec.rows` joints."""
    if lack := lack_of_joint_rules(rec.basis):
        rec.refuse(True, lack)
    members = Checklist(rec)
    joints = loads.first_rows()
    framing = framing_of(rec, joints)
    carried_above = (loads.Vcol > 0) | (abs(loads.N_above) > 0)
    message = "above is none, so Vcol and N_above must be 0: there is no column above to carry them"
    members.cases(loads.member).refuse(~framing.continues[loads.member] & carried_above, message)
    _refuse_column_shear(members.cases(loads.member), framing.take(loads.member), loads)
    # Without its section, the load of the column above tells nothing of its strength.
    loads = loads.replace(N_above=np.where(missing(loads.above), np.nan, loads.N_above))
    check_connection(members, framing, loads)
    cases = members.cases(loads.member)
    _check_load_is_carried(cases, LOAD_BELOW, framing.below, loads.member, loads.N)
    _check_load_is_carried(cases, LOAD_ABOVE, framing.above, loads.member, np.nan_to_num(loads.N_above))
    check_materials(members, joints.fc, joints.fy, joints.fyw)
    members.unchecked(HOOKS_AND_THROUGH_BARS, "rcxl's check does not cover this")
    members.unchecked(OTHER_DIRECTION, "check it apart, with b and h changed over")
    members.unchecked(COLUMNS_THEMSELVES, "check each with COL_CHECK")
    return members.checks


def _check_load_is_carried(cases: Checklist, type: CheckType, columns: ColumnMembers, member: Array, N: Array) -> None:
    """Fail the cases whose axial load is beyond the column's strength in compression or in tension."""
    trial = cases.work.trial(len(N))
    sections = columns.built.sections[member]
    strength = ColumnSections(trial, sections, columns.fc[member], columns.fy[member], np.zeros(len(N)))
    refuse_axial(trial, N, strength.axial)
    cases.failed(type, trial.refused & (N != 0), causes(trial))


def _refuse_column_shear(cases: Checklist, framing: Framing, loads: Joints) -> None:
    """Refuse a shear in the columns that would leave none in the joint, since no beam can put so much on them."""
    steel = framing.tension_steel(loads.sense)
    code = rules.seismic_joints(cases.rec.basis)
    Ve = code.joint_shear(cases.work.silent(), steel.hogging, steel.sagging, loads.fy, loads.Vcol)
    message = "Vcol = {Vcol} is more than the force of the beams' bars, which cause it: check it and its units"
    cases.refuse(Ve <= 0, message, Vcol=(loads.Vcol, FORCE))


def check_connection(members: Checklist, framing: Framing, loads: Joints) -> None:
    """Check shear, the strong column, anchorage and ties. With no beam that carries moment, the ties alone."""
    cases = members.cases(loads.member)
    _check_shear(cases, framing.take(loads.member), loads)
    _check_strong_column(cases, framing, loads)
    _check_anchorage(members, framing)
    check_joint_ties(members, framing, loads)


def _check_shear(cases: Checklist, framing: Framing, loads: Joints) -> None:
    """Check the shear that the beams' bars put into the joint as they yield. `framing` has a row for each case."""
    rec = cases.work
    code = rules.seismic_joints(rec.basis)
    column = framing.below
    confined = confined_by_beams(rec, framing, loads)
    steel = framing.tension_steel(loads.sense)
    Ve = code.joint_shear(rec, steel.hogging, steel.sagging, column.fy, loads.Vcol)
    bj = code.joint_width(rec, column.width, column.h, framing.narrower_beam, loads.offset)
    most = code.joint_strength(rec, bj, column.h, column.fc, confined)
    cases.at_most(JOINT_SHEAR, Ve, most, where=framing.has_beam, unknown=column.round, needs=RECTANGLES_ONLY)


def lightly_loaded_cases(basis: Basis, framing: Framing, loads: Joints) -> Mask:
    """Tell in which cases both columns are so lightly loaded that they need not be stronger than the beams."""
    code = rules.seismic_joints(basis)
    member = loads.member
    N_above = np.nan_to_num(loads.N_above, nan=np.inf)
    below = code.lightly_loaded(loads.N, framing.below.area[member], framing.below.fc[member])
    above = code.lightly_loaded(N_above, framing.above.area[member], framing.above.fc[member])
    return below & above


def needs_strong_column(basis: Basis, framing: Framing, loads: Joints) -> Mask:
    """Tell at which joints the rule is not waived. The load counts as light only if it is so in every case."""
    light = np.logical_and.reduceat(lightly_loaded_cases(basis, framing, loads), starts_of(loads.member))
    return framing.continues & framing.has_beam & ~light


def moment_for_columns(rec: Record, framing: Framing, loads: Joints) -> Array:
    """Work out what the two columns must resist together in each case."""
    beams = framing.take(loads.member).beam_moments(loads.sense)
    return rules.seismic_joints(rec.basis).moment_of_columns(rec, beams.hogging, beams.sagging)


def column_resistances(rec: Record, framing: Framing, loads: Joints) -> tuple[Array, Array]:
    """Work out each case's resistance of the column below, and that of the column above, which is 0 without one."""
    below = resistance_or_zero(rec, framing.below, loads.member, loads.N)
    above = resistance_or_zero(rec, framing.above, loads.member, np.nan_to_num(loads.N_above))
    return below, np.where(framing.continues[loads.member], above, 0)


def _is_heavy_below(basis: Basis, framing: Framing, loads: Joints) -> Mask:
    """Mark all the cases of the joints at which the column below is enough to keep the rule from being waived."""
    member = loads.member
    light = rules.seismic_joints(basis).lightly_loaded(loads.N, framing.below.area[member], framing.below.fc[member])
    return ~np.logical_and.reduceat(light, starts_of(member))[member]


def _check_strong_column(cases: Checklist, framing: Framing, loads: Joints) -> None:
    """Check that the columns are stronger than the beams, or list the rule as waived."""
    rec = cases.work
    applies = needs_strong_column(rec.basis, framing, loads)[loads.member]
    needed = moment_for_columns(rec, framing, loads)
    unloaded = np.isnan(loads.N_above)
    # Where the load above is not given, the rule fails only if it does so with the load that helps most.
    at_best = unloaded & applies & ~missing(loads.above) & _is_heavy_below(rec.basis, framing, loads)
    if at_best.any():
        best_load = balanced_load(rec, framing.above, np.arange(len(framing.continues)), angle=0)
        loads = loads.replace(N_above=np.where(at_best, best_load[loads.member], loads.N_above))
    below, above = column_resistances(rec, framing, loads)
    rec.step("", "Axial load of the column below", loads.N, FORCE, "from the load case")
    rec.step("Mra", "Resistance of the column below", below, MOMENT, "from the section, under that load")
    rec.step("", "Axial load of the column above", loads.N_above, FORCE, "from the load case, or else the best")
    rec.step("Mrü", "Resistance of the column above", above, MOMENT, "from the section, under that load")
    together = rec.step("", "Resistance of the columns", below + above, MOMENT, "Mra + Mrü")
    needs = 'give above and N_above, or "none" for above at a top joint'
    unknown = unloaded & ~(at_best & exceeds(needed, together))
    give = np.where(missing(loads.above), "above, N_above", "N_above")
    cases.at_most(STRONG_COLUMN, needed, together, where=applies, unknown=unknown, give=give, needs=needs)
    cases.passed(STRONG_COLUMN_WAIVED, ~applies & framing.has_beam[loads.member])


def _check_anchorage(members: Checklist, framing: Framing) -> None:
    """Check the room for the bars of a beam that ends at the joint, which are bent inside the core's far side."""
    rec = members.work
    column = framing.below
    # Only one of the two beams is there, and the other's values are 0.
    lb = framing.left.lb + framing.right.lb
    bar = framing.left.bar + framing.right.bar
    rec.step("lb", "Anchorage length", lb, SIZE, "from the beam's bars, as BAR_LD", rules.cite(rec.basis, "anchorage"))
    needed = rules.seismic_joints(rec.basis).straight_part(rec, lb)
    corner_bar = column.faces.largest
    room = column.h - column.dc + (corner_bar - bar) / 2
    formula = "h − dc + (Øc − Ø)/2; Øc is the column's bar"
    rec.step("a", "Room in the column", room, SIZE, formula, h=column.h, dc=column.dc, Øc=corner_bar, Ø=bar)
    members.at_most(JOINT_ANCHORAGE, needed, room, where=framing.is_exterior)

"""The ties of a beam-column joint: their check, and those that follow from the column below."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, objects, starts_of
from rcxl.core.quantities import AREA_PER_LENGTH, SIZE
from rcxl.core.record import Record
from rcxl.members.bars.links import Links, rounded_down, show_links
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.column.confinement import confinement_needed
from rcxl.members.joint.inputs import Joints
from rcxl.members.joint.model import Framing

JOINT_TIES = CheckType("Joint ties", AREA_PER_LENGTH, "joint ties")
JOINT_TIE_SIZE = CheckType("Joint tie size", SIZE, "joint ties")
JOINT_TIE_SPACING = CheckType("Joint tie spacing", SIZE, "joint ties")

RECTANGLES_ONLY = "the code has the rule for rectangular columns alone"


def confined_by_beams(rec: Record, framing: Framing, joints: Joints) -> Mask:
    """Tell which joints have a wide enough beam on every face. Only the width that meets the column counts."""
    column = framing.below
    narrower = np.minimum(framing.left.b, framing.right.b)
    on_column = np.minimum(narrower, (column.width + narrower) / 2 - joints.offset)
    return rules.seismic_joints(rec.basis).is_confined(rec, column.width, column.h, on_column, joints.cross)


def check_joint_ties(members: Checklist, framing: Framing, loads: Joints) -> None:
    """Check the ties against their share of those that the column below needs, and their size and spacing."""
    rec = members.work
    code = rules.seismic_joints(rec.basis)
    joints = loads.first_rows()
    column = framing.below
    ties = column.holding_bars(Links.of(joints.ties))
    untied = ties.legs == 0
    given = ties.sized & ties.spaced
    confined = confined_by_beams(rec.silent(), framing, joints)
    members.unchecked(JOINT_TIES, 'give ties, such as "4L-Ø10/100"', ~given & ~untied, give="ties")
    members.failed(JOINT_TIES, untied, "the column's ties must go on through the joint")
    members.unchecked(JOINT_TIES, RECTANGLES_ONLY, given & column.round)

    def check_legs(parallel_to: str, legs: Array, in_column: Array) -> None:
        """Check the legs parallel to one side against the Ash/s that the column needs of them."""
        origin = "from the column below, under its largest load"
        clause = rules.cite(rec.basis, "column confinement")
        rec.step("Ash/s", "Confinement that the column needs", in_column, AREA_PER_LENGTH, origin, clause)
        needed = code.joint_ties(rec, in_column, confined)
        provided = legs * ties.area / ties.spacing
        show_links(rec, provided, legs, ties)
        members.at_most(JOINT_TIES.at(f"parallel to {parallel_to}"), needed, provided, where=given & ~column.round)

    largest_load = np.maximum.reduceat(loads.N, starts_of(loads.member))
    confining = confinement_needed(rec, column, largest_load, ties.diameter)
    check_legs("h", ties.legs, confining.along_y)
    check_legs("b", ties.cross_legs, confining.along_x)
    members.at_most(JOINT_TIE_SIZE, code.LEAST_TIE, ties.diameter, where=ties.sized)
    members.at_most(JOINT_TIE_SPACING, ties.spacing, code.joint_tie_spacing(rec, confined), where=ties.spaced)


def ties_from_column(rec: Record, framing: Framing, joints: Joints) -> Array:
    """Give each joint the ties of the column below, as far apart as leaves it its share of those."""
    quiet = rec.silent()
    code = rules.seismic_joints(rec.basis)
    confined = confined_by_beams(quiet, framing, joints)
    in_column = framing.below.end_ties.spacing
    share = code.joint_ties(quiet, np.ones_like(in_column), confined)
    spacing = rounded_down(np.minimum(in_column / share, code.joint_tie_spacing(quiet, confined)), rec.basis)
    pairs = zip(framing.below.ties.tolist(), spacing.tolist(), strict=True)
    return objects([ties._replace(spacing=apart) if ties else None for ties, apart in pairs])

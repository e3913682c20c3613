"""A joint's columns and beams, from the sections and callouts that a user gives."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, exceeds, missing, objects
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record
from rcxl.members.bars.layout import Cage, diameters, sets_of, usual_stirrup
from rcxl.members.beam.bars import BarCheck, BareBeam, check_bars
from rcxl.members.beam.hinges import hinge_resistance
from rcxl.members.checks.checklist import causes
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.joint.inputs import NO_COLUMN, Joints
from rcxl.members.joint.model import BeamEnd, Framing, anchorage_of


class _GivenBeam(NamedTuple):
    """One beam of each joint: its `Profile` and its `Bars`. The names of its inputs end in `suffix`."""

    profile: Array
    top: Array
    bottom: Array
    suffix: str


def framing_of(rec: Record, joints: Joints) -> Framing:
    """Build the members that frame into each joint, and refuse those that cannot be. `joints` has a row for each."""
    interior = joints.position == "interior"
    has_second_beam = ~(joints.left_out("beam2") & joints.left_out("top2") & joints.left_out("bottom2"))
    message = "beam2, top2 or bottom2 is given, but position is exterior"
    rec.refuse(~interior & has_second_beam, message, code=UNREADABLE)

    below = _columns(rec, joints, joints.section, "section")
    left = _beam_end(rec, joints, _GivenBeam(joints.beam, joints.top, joints.bottom, suffix=""))
    message = "offset = {offset} puts the beams' axis outside the column"
    rec.refuse(~exceeds(below.width / 2, joints.offset), message, offset=(joints.offset, SIZE))

    continues = np.asarray(joints.above != NO_COLUMN)
    # The column below stands in for one above that is not given.
    above = _columns(rec, joints, np.where(continues & ~missing(joints.above), joints.above, joints.section), "above")
    right = left
    if has_second_beam.any():
        right = _beam_end(rec, joints, _GivenBeam(joints.beam2, joints.top2, joints.bottom2, suffix="2"))
    right = BeamEnd(*np.where(interior, right, 0))
    return Framing(below=below, above=above, continues=continues, left=left, right=right)


def _columns(rec: Record, joints: Joints, sections: Array, name: str) -> ColumnMembers:
    """Make columns of the `sections`, which the input `name` gave, and of the joints' materials."""
    columns = ColumnMembers(rec.basis, joints.member, section=sections, fc=joints.fc, fy=joints.fy, fyw=joints.fyw)
    columns = columns.with_section_sizes()
    rec.refuse(~columns.plain, f"{name} must be a rectangle or a circle, from SEC_RECT or SEC_CIRCLE")
    return columns


def _beam_end(rec: Record, joints: Joints, given: _GivenBeam) -> BeamEnd:
    """Work out one beam of each joint, with its bars as they fit its width."""
    profiles = given.profile.tolist()
    pinned = np.array([profile.pinned for profile in profiles])
    rec.refuse(pinned, f"beam{given.suffix} is pinned, so it puts no moment on the joint: leave it out")
    b = np.array([profile.b for profile in profiles])
    h = np.array([profile.h for profile in profiles])
    unknown = np.full(len(b), np.nan)
    stirrup = diameters(joints.stirrup, float(usual_stirrup(rec.basis).diameter))
    cage = Cage(b=b, cover=joints.cover, stirrup=stirrup, aggregate=unknown)

    web = BareBeam(cage=cage, h=h, fc=joints.fc, fy=joints.fy, bf=unknown, hf=unknown)
    hogging = _with_tension_bars(rec, web, given.top, f"top{given.suffix}")
    bf = np.array([profile.bf for profile in profiles])
    hf = np.array([profile.hf for profile in profiles])
    tee = web._replace(bf=bf, hf=hf)
    sagging = _with_tension_bars(rec, tee, given.bottom, f"bottom{given.suffix}")
    top = hogging.layout.As
    bottom = sagging.layout.As
    Mr_hog = hinge_resistance(rec, web, As=top, d=hogging.d, As2=bottom, d2=h - sagging.d)
    Mr_sag = hinge_resistance(rec, tee, As=bottom, d=sagging.d, As2=top, d2=h - hogging.d)

    diameter = np.array([[bars.largest for bars in face.tolist()] for face in (given.top, given.bottom)])
    spacing = np.array([hogging.layout.spacing, sagging.layout.spacing])
    lb, bar = anchorage_of(rec, diameter, spacing, joints.fc, joints.fy)
    return BeamEnd(b=b, top=top, bottom=bottom, Mr_hog=Mr_hog, Mr_sag=Mr_sag, lb=lb, bar=bar)


def _with_tension_bars(rec: Record, beam: BareBeam, bars: Array, name: str) -> BarCheck:
    """Place the `bars` of one face, which the input `name` gave, and work out what they resist alone."""
    trial = rec.trial(len(bars))
    placed = check_bars(trial, beam, sets_of(bars), sets_of(objects([None] * len(bars))))
    rec.refuse(trial.refused, "{name}: {cause}", name=name, cause=causes(trial))
    return placed

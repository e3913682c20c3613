"""The joints of a frame under earthquake, and what they ask of its columns. A joint goes with the column below it."""

from typing import NamedTuple

import numpy as np

from rcxl.analysis.envelope import Bounds, bounds
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, take
from rcxl.core.record import Record
from rcxl.members.beam.hinges import hinge_of_face
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import face_of
from rcxl.members.beam.steel import MARGIN
from rcxl.members.column.bar_design import FurtherLoads
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.joint.check import column_resistances, moment_for_columns, needs_strong_column
from rcxl.members.joint.inputs import Joints
from rcxl.members.joint.model import BeamEnd, Framing
from rcxl.structures.building import LIVE, QUAKE, Analysis
from rcxl.structures.span_bars import anchorages
from rcxl.structures.span_sections import LEFT, PLACES, RIGHT


class FrameJoints(NamedTuple):
    """All that is known of the joints before the columns have steel, with an element for each column.

    `upper` is the column above, or at the roof the column itself. `share` is the lower column's part of the moments
    that the earthquake puts on the two. A joint is `barless` where a beam at it could not be given bars. `loads` has a
    row for each load case.
    """

    left: BeamEnd
    right: BeamEnd
    upper: Array
    share: Array
    barless: Mask
    loads: Joints

    @property
    def continues(self) -> Mask:
        """The joints that have a column above."""
        return _continues(self.upper)

    def framing(self, column_loads: ColumnMembers) -> Framing:
        """The members that frame into the joints of these columns."""
        columns = column_loads.first_rows()
        above = columns.take(self.upper)
        return Framing(below=columns, above=above, continues=self.continues, left=self.left, right=self.right)


def _continues(upper: Array) -> Mask:
    """Tell which columns have another above them."""
    return upper != np.arange(len(upper))


def frame_joints(rec: Record, analysis: Analysis, beams: BeamMembers, cross: float) -> FrameJoints:
    """Gather the joints of the designed `beams`. `cross` is the width of the beams across the frame; 0 for none."""
    storeys, lines = analysis.building.Pg.shape
    column = np.arange(storeys * lines)
    upper = np.where(column < len(column) - lines, column + lines, column)
    sections = _beam_sections(rec, analysis, beams)
    # The beam to the left of a joint meets it with its right end. The first line of columns has none there.
    left = np.pad(sections[..., RIGHT], ((0, 0), (0, 0), (1, 0))).reshape(len(sections), -1)
    right = np.pad(sections[..., LEFT], ((0, 0), (0, 0), (0, 1))).reshape(len(sections), -1)

    _, foot, top = analysis.columns
    below = abs(top[..., QUAKE]).ravel()
    above = np.where(_continues(upper), abs(foot[..., QUAKE]).ravel()[upper], 0)
    return FrameJoints(
        left=BeamEnd(*np.nan_to_num(left)),
        right=BeamEnd(*np.nan_to_num(right)),
        upper=upper,
        share=np.divide(below, below + above, out=np.full(len(below), 0.5), where=below + above > 0),
        barless=np.isnan(left + right).any(0),
        loads=_joint_loads(analysis, upper, cross),
    )


def _beam_sections(rec: Record, analysis: Analysis, beams: BeamMembers) -> Array:
    """Work out the fields of `BeamEnd` by storey, bay and section; 0 in a pinned beam.

    A flange and the other face's bars count here, as they make a beam stronger.
    """
    building = analysis.building
    trial = rec.trial(len(beams.b))
    flanged = beams.replace(flanged=np.ones(len(beams.b), dtype=bool))
    bottom = face_of(trial, flanged, True)
    top = face_of(trial, flanged, False)
    lb, bar = anchorages(rec, beams, bottom, top)
    Mr_hog = hinge_of_face(trial, beams, top, bottom)
    Mr_sag = hinge_of_face(trial, beams, bottom, top)
    sections = BeamEnd(b=beams.b, top=top.As, bottom=bottom.As, Mr_hog=Mr_hog, Mr_sag=Mr_sag, lb=lb, bar=bar)
    grids = np.array(sections).reshape(-1, *building.g.shape, len(PLACES))
    return np.where(building.beams.pinned[..., None] > 0, 0, grids)


def _joint_loads(analysis: Analysis, upper: Array, cross: float) -> Joints:
    """List each combination with earthquake twice: with the live load for the least axial load, and the largest."""
    building = analysis.building
    factors = analysis.factors
    shaken = np.flatnonzero(factors.quake)
    sense = np.sign(factors.quake[shaken] * (building.E.sum() or 1))

    def combined(effects: Array) -> Bounds:
        """Give an effect's least and largest value in each combination with earthquake."""
        effects = effects.reshape(len(upper), -1)
        fixed = effects[:, :LIVE] @ factors.fixed[shaken].T
        live = bounds(effects[:, LIVE:])
        return Bounds(
            least=fixed + live.least[:, None] * factors.live[shaken],
            most=fixed + live.most[:, None] * factors.live[shaken],
        )

    axial_by_case, foot, top = analysis.columns
    axial = combined(axial_by_case)
    N = np.hstack([axial.least, axial.most])
    shear = combined((top - foot) / building.heights[:, None, None])
    # Only a shear that goes with the sway relieves the joint.
    V = np.maximum(np.where(sense > 0, shear.least, -shear.most), 0)
    continues = _continues(upper)[:, None]
    Vcol = np.where(continues, np.minimum(V, V[upper]), 0)
    return Joints(
        analysis.basis,
        np.arange(len(upper)).repeat(N.shape[1]),
        N=N.ravel(),
        N_above=np.where(continues, N[upper], 0).ravel(),
        Vcol=np.tile(Vcol, 2).ravel(),
        sense=np.tile(sense, 2 * len(upper)),
        cross=np.full(N.size, cross),
    )


def loads_for_strong_columns(rec: Record, joints: FrameJoints, column_loads: ColumnMembers) -> FurtherLoads | None:
    """Give the loads that would make the columns stronger than the beams; None if they are so already.

    The two columns at a joint share what it needs as they share its resistance now.
    """
    loads = joints.loads
    framing = joints.framing(column_loads)
    needed = moment_for_columns(rec.trial(len(loads.member)), framing, loads)
    below, above = column_resistances(rec, framing, loads)
    together = below + above
    applies = needs_strong_column(rec.basis, framing, loads)[loads.member] & (together > 0)
    short = exceeds(needed, together)
    if not (applies & short).any():
        return None
    growth = (np.where(short, MARGIN, 1) * needed)[applies] / together[applies]
    lower = loads.member[applies]
    further = FurtherLoads(
        member=np.concatenate([lower, joints.upper[lower]]),
        N=np.concatenate([loads.N[applies], loads.N_above[applies]]),
        Mx=np.concatenate([growth * below[applies], growth * above[applies]]),
    )
    return take(further, further.member.argsort(kind="stable"))


def with_hinge_moments(rec: Record, joints: FrameJoints, column_loads: ColumnMembers, weak: Mask) -> ColumnMembers:
    """Give the columns their shares of the beams' hinge moments; at a `weak` joint and at the base, none."""
    beams = joints.framing(column_loads).beam_moments(sense=np.zeros(len(joints.upper)))
    hinges = rules.seismic_joints(rec.basis).hinge_moments(beams.hogging, beams.sagging)
    hinges = np.where(weak | (hinges == 0), np.nan, hinges)
    foot = np.full(len(hinges), np.nan)
    foot[joints.upper[joints.continues]] = ((1 - joints.share) * hinges)[joints.continues]
    return column_loads.replace_by_column(Mx_top=joints.share * hinges, Mx_foot=foot)


def weak_joints(rec: Record, joints: FrameJoints, column_loads: ColumnMembers) -> Mask:
    """Tell at which joints the columns are not stronger than the beams, whether or not they have to be."""
    loads = joints.loads
    framing = joints.framing(column_loads)
    needed = moment_for_columns(rec.trial(len(loads.member)), framing, loads)
    below, above = column_resistances(rec, framing, loads)
    return (np.bincount(loads.member, exceeds(needed, below + above)) > 0) | joints.barless

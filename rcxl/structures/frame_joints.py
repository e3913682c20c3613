"""The joints of a frame under earthquake, and what they ask of its columns. A joint goes with the column below it."""

from typing import NamedTuple

import numpy as np

from rcxl.analysis.envelope import Bounds, bounds
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, take
from rcxl.core.record import Record
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import face_of
from rcxl.members.beam.steel import MARGIN
from rcxl.members.column.model import ColumnMembers
from rcxl.members.joint.check import BeamEnd, JointLoads, Joints, beam_moments, column_moments, needs_strong_column
from rcxl.structures.building import LIVE, QUAKE, Analysis
from rcxl.structures.span_bars import anchorages
from rcxl.structures.span_sections import LEFT, PLACES, RIGHT


class FrameJoints(NamedTuple):
    """All that is known of the joints before the columns have steel, with an element for each column.

    `upper` is the column above, or at the roof the column itself. `share` is the lower column's part of the moments
    that the earthquake puts on the two. A joint is `barless` where a beam at it could not be given bars.
    """

    left: BeamEnd
    right: BeamEnd
    cross: Array
    upper: Array
    share: Array
    barless: Mask
    loads: JointLoads

    @property
    def continues(self) -> Mask:
        return self.upper != np.arange(len(self.upper))

    def of(self, columns: ColumnMembers) -> Joints:
        """The joints of these columns, with no ties of their own yet."""
        return Joints(
            below=columns,
            above=take(columns, self.upper),
            continues=self.continues,
            left=self.left,
            right=self.right,
            cross=self.cross,
            offset=np.zeros_like(self.cross),
            ties=np.full(len(self.cross), None),
        )


def frame_joints(rec: Record, analysis: Analysis, beams: BeamMembers, cross: float) -> FrameJoints:
    """From the designed `beams`. `cross` is the width of the beams across the frame, on both sides; 0 for none."""
    storeys, lines = analysis.building.Pg.shape
    number = np.arange(storeys * lines)
    upper = np.where(number < len(number) - lines, number + lines, number)
    left, right = _beam_ends(rec, analysis, beams)
    barless = np.isnan(np.sum([*left, *right], axis=0))
    foot, top = (abs(end[..., QUAKE]).ravel() for end in analysis.columns[1:])
    together = top + foot[upper] * (upper != number)
    return FrameJoints(
        left=BeamEnd(*np.nan_to_num(left)),
        right=BeamEnd(*np.nan_to_num(right)),
        cross=np.full(len(number), cross),
        upper=upper,
        share=np.divide(top, together, out=np.full(len(top), 0.5), where=together > 0),
        barless=barless,
        loads=_loads(analysis, upper),
    )


def _beam_ends(rec: Record, analysis: Analysis, beams: BeamMembers) -> tuple[BeamEnd, BeamEnd]:
    """The beams to the left and to the right of each joint. A flange counts here, as it makes a beam stronger."""
    building, quiet = analysis.building, rec.trial(len(beams.b))
    flanged = beams.replace(flanged=np.ones(len(beams.b), dtype=bool))
    bottom, top = face_of(quiet, flanged, True), face_of(quiet, flanged, False)
    ends = BeamEnd(beams.b, top.As, bottom.As, top.Mr, bottom.Mr, *anchorages(rec, beams, bottom, top))
    fields = np.array(ends).reshape(-1, *building.g.shape, len(PLACES))
    fields = np.where(building.beams.pinned[..., None] > 0, 0, fields)
    left, right = (
        BeamEnd(*np.pad(fields[..., end], ((0, 0), (0, 0), padding)).reshape(len(fields), -1))
        for end, padding in ((RIGHT, (1, 0)), (LEFT, (0, 1)))
    )
    return left, right


def _loads(analysis: Analysis, upper: Array) -> JointLoads:
    """Each combination with earthquake twice: with the live load that gives the least axial load, and the largest."""
    building, factors = analysis.building, analysis.factors
    shaken, (axial, foot, top) = np.flatnonzero(factors.quake), analysis.columns
    sense = np.sign(factors.quake[shaken] * (building.E.sum() or 1))

    def combined(effects: Array) -> Bounds:
        effects = effects.reshape(len(upper), -1)
        fixed, live = effects[:, :LIVE] @ factors.fixed[shaken].T, bounds(effects[:, LIVE:])
        return Bounds(*(fixed + bound[:, None] * factors.live[shaken] for bound in live))

    N, shear = np.hstack(combined(axial)), combined((top - foot) / building.heights[:, None, None])
    # Only a shear that goes with the sway relieves the joint.
    along = np.maximum(np.where(sense > 0, shear.least, -shear.most), 0)
    continues = (upper != np.arange(len(upper)))[:, None]
    return JointLoads(
        member=np.arange(len(upper)).repeat(N.shape[1]),
        sense=np.tile(sense, 2 * len(upper)),
        N_below=N.ravel(),
        N_above=(N[upper] * continues).ravel(),
        V=np.tile(np.minimum(along, along[upper] * continues), 2).ravel(),
    )


def _strengths(rec: Record, frame: FrameJoints, columns: ColumnMembers) -> tuple[Array, Array, Array]:
    """For each case at each joint: the moment that the columns must resist, and the resistances below and above."""
    loads, quiet = frame.loads, rec.trial(len(frame.loads.member))
    beams = beam_moments(take(frame.of(columns), loads.member), loads.sense)
    below = column_moments(rec, columns, loads.member, loads.N_below)
    above = column_moments(rec, columns, frame.upper[loads.member], loads.N_above) * frame.continues[loads.member]
    return rules.seismic_joints(rec.basis).moment_of_columns(quiet, *beams), below, above


def stronger_columns(rec: Record, frame: FrameJoints, columns: ColumnMembers) -> tuple[Array, Array, Array] | None:
    """The column, axial load and moment of points that make the columns strong enough; None if they are already.

    The two columns at a joint share what it needs as they share its resistance now.
    """
    loads, (needed, below, above) = frame.loads, _strengths(rec, frame, columns)
    cases = needs_strong_column(rec, frame.of(columns), loads)[loads.member] & (below + above > 0)
    short = exceeds(needed, below + above)
    if not (cases & short).any():
        return None
    growth = (np.where(short, MARGIN, 1) * needed)[cases] / (below + above)[cases]
    member = np.concatenate([loads.member[cases], frame.upper[loads.member[cases]]])
    N = np.concatenate([loads.N_below[cases], loads.N_above[cases]])
    order = member.argsort(kind="stable")
    return member[order], N[order], np.concatenate([growth * below[cases], growth * above[cases]])[order]


def with_hinge_moments(rec: Record, frame: FrameJoints, columns: ColumnMembers, weak: "Mask | bool") -> ColumnMembers:
    """The columns with their shares of the beams' hinge moments; at a `weak` joint and the base, with none."""
    moments = beam_moments(frame.of(columns), np.zeros(len(frame.upper)))
    hinges = rules.seismic_joints(rec.basis).hinge_moments(*moments)
    hinges = np.where(weak | (hinges == 0), np.nan, hinges)
    foot = np.full(len(hinges), np.nan)
    foot[frame.upper[frame.continues]] = ((1 - frame.share) * hinges)[frame.continues]
    return columns._replace(x=columns.x._replace(M_top=frame.share * hinges, M_foot=foot))


def weak_joints(rec: Record, frame: FrameJoints, columns: ColumnMembers) -> Mask:
    """The joints whose columns are not stronger than their beams, whether or not they have to be."""
    needed, below, above = _strengths(rec, frame, columns)
    return (np.bincount(frame.loads.member, exceeds(needed, below + above)) > 0) | frame.barless

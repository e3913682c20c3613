"""A regular plane frame by the direct stiffness method: first order, with bending and axial strain.

Grids have a row for each storey from the lowest up and a column for each line or bay from the left.
Results have one more axis, for the load case. Compression is positive. A moment is positive with
tension under a beam or on the right of a column, and shear is the slope of the moment.
"""

from functools import cache
from importlib import import_module
from types import ModuleType
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.record import Record

#: A pivot that is this small a part of its own stiffness leaves too few digits for a result.
_LEAST_PIVOT = 1e-11

#: The powers of its length that make a member's four terms: EA/l, EI/l³, EI/l² and EI/l.
_POWERS = np.array([-1.0, -3.0, -2.0, -1.0])[:, None, None]

#: Where a member lies, seen from a joint.
_ABOVE, _BELOW, _RIGHT, _LEFT = range(4)


def _beam_stiffness_by_term() -> Array:
    """The factors on a beam's four terms in its stiffness matrix, over (along, across, rotation) at each end."""
    along = np.array([[0], [3]])
    across = np.array([[1], [4]])
    rotation = np.array([[2], [5]])
    stiffness = np.zeros((4, 6, 6))
    stiffness[0, along, along.T] = [[1, -1], [-1, 1]]
    stiffness[1, across, across.T] = [[12, -12], [-12, 12]]
    stiffness[2, across, rotation.T] = [[6, 6], [-6, -6]]
    stiffness[2, rotation.T, across] = [[6, 6], [-6, -6]]
    stiffness[3, rotation, rotation.T] = [[4, 2], [2, 4]]
    return stiffness


def _joint_rows() -> tuple[Array, Array]:
    """What each term of the members above, below, right and left of a joint adds to the joint's rows of the band.

    A row begins at the diagonal, so it reaches the joints to the right and above alone. The first array is for its
    first six entries and the second for its last five.
    """
    beam = _beam_stiffness_by_term()
    # Along a column is upwards, and across it is to the left.
    turn = np.kron(np.eye(2), [[0, 1, 0], [-1, 0, 0], [0, 0, 1]])
    column = turn.T @ beam @ turn
    # Axes: member, term, row, entry.
    first = np.zeros((4, 4, 3, 6))
    last = np.zeros((4, 4, 3, 5))
    for row in range(3):
        first[_ABOVE, :, row, : 3 - row] = column[:, row, row:3]
        last[_ABOVE, :, row, 2 - row : 5 - row] = column[:, row, 3:]
        first[_BELOW, :, row, : 3 - row] = column[:, 3 + row, 3 + row :]
        first[_RIGHT, :, row, : 6 - row] = beam[:, row, row:]
        first[_LEFT, :, row, : 3 - row] = beam[:, 3 + row, 3 + row :]
    return first.reshape(16, 3, 6), last.reshape(16, 3, 5)


_FIRST_ENTRIES, _LAST_ENTRIES = _joint_rows()


class Rigidities(NamedTuple):
    """Rigidities of the columns or of the beams. A beam with hinged ends has EI = 0."""

    EA: Array
    EI: Array


class PlaneFrame(NamedTuple):
    """The lengths of the bays, the heights of the storeys and the members, on fixed or `pinned` bases."""

    bays: Array
    heights: Array
    columns: Rigidities
    beams: Rigidities
    pinned: bool


class EndForces(NamedTuple):
    """Axial force, and moments at the `start` (left or bottom) and the `end` (right or top) of members."""

    N: Array
    start: Array
    end: Array


class Solution(NamedTuple):
    """Joint movements from the base up, to the right, upwards and anticlockwise, under line loads `w`."""

    frame: PlaneFrame
    w: Array
    u: Array
    v: Array
    rotation: Array

    def columns(self) -> EndForces:
        """The forces in the columns."""
        length = self.frame.heights[:, None, None]
        EA = self.frame.columns.EA[..., None]
        EI = self.frame.columns.EI[..., None]
        chord = (self.u[:-1] - self.u[1:]) / length
        start, end = _slope_deflection(EI / length, self.rotation[:-1] - chord, self.rotation[1:] - chord)
        if self.frame.pinned:
            # A pinned base carries exactly nothing, not round-off.
            start[0] *= 0
        shortening = self.v[:-1] - self.v[1:]
        return EndForces(EA / length * shortening, start, end)

    def beams(self) -> EndForces:
        """The forces in the beams."""
        length = self.frame.bays[:, None]
        EA = self.frame.beams.EA[..., None]
        EI = self.frame.beams.EI[..., None]
        # The base has no beams.
        u = self.u[1:]
        v = self.v[1:]
        rotation = self.rotation[1:]
        chord = (v[:, 1:] - v[:, :-1]) / length
        start, end = _slope_deflection(EI / length, rotation[:, :-1] - chord, rotation[:, 1:] - chord)
        fixed_end = _fixed_end_moment(self.frame, self.w)
        shortening = u[:, :-1] - u[:, 1:]
        return EndForces(EA / length * shortening, start - fixed_end, end - fixed_end)


def solve_frame(rec: Record, frame: PlaneFrame, w: Array, down: Array, across: Array) -> Solution:
    """Solve for line loads `w` on the beams, forces `down` on the joints and `across` at the left of each floor."""
    rec.refuse(
        frame.pinned and not frame.beams.EI.any(),
        "the frame is a mechanism: with pinned bases and every beam pinned, nothing resists sway. "
        "Fix the bases or make some beams continuous",
    )
    loads = _loads_on_joints(frame, w, down, across)
    cases = loads.shape[-1]
    band = _stiffness_band(frame)
    factor, movements, failed = _lapack().dpbsv(band, loads.reshape(-1, cases), lower=1)
    pivots = factor[0]
    sound = pivots * pivots > _LEAST_PIVOT * band[0]
    rec.refuse(
        bool(failed or np.count_nonzero(sound) < len(sound)),
        "the frame is a mechanism, or too near one to solve: check the sizes and units of its members",
    )
    movements = movements.reshape(loads.shape)
    return Solution(frame=frame, w=w, u=movements[:, :, 0], v=movements[:, :, 1], rotation=movements[:, :, 2])


@cache
def _lapack() -> ModuleType:
    """LAPACK, imported for the first frame, because scipy takes longer to import than the whole of rcxl."""
    return import_module("scipy.linalg.lapack")


def _loads_on_joints(frame: PlaneFrame, w: Array, down: Array, across: Array) -> Array:
    """The force to the right, the force upwards and the moment on each joint from the base up, in each load case."""
    storeys, lines, cases = down.shape
    # Each beam's fixed-end forces, with a beam of no load beyond each outer line.
    shear = np.zeros((storeys, lines + 1, cases))
    shear[:, 1:-1] = w * (frame.bays[:, None] * -0.5)
    moment = np.zeros((storeys, lines + 1, cases))
    moment[:, 1:-1] = _fixed_end_moment(frame, w)

    loads = np.zeros((storeys + 1, lines, 3, cases))
    loads[1:, 0, 0] = across
    loads[1:, :, 1] = shear[:, :-1] + shear[:, 1:] - down
    loads[1:, :, 2] = moment[:, :-1] - moment[:, 1:]
    return loads


def _stiffness_band(frame: PlaneFrame) -> Array:
    """The stiffness matrix in LAPACK's lower band storage. A restrained movement keeps only a 1 on the diagonal."""
    storeys, lines = frame.columns.EA.shape
    column_terms = _stiffness_terms(frame.columns, frame.heights[:, None])
    beam_terms = _stiffness_terms(frame.beams, frame.bays)
    # Axes: member, term, level, line.
    terms = np.zeros((4, 4, storeys + 1, lines))
    terms[_ABOVE, :, :-1] = column_terms
    terms[_BELOW, :, 1:] = column_terms
    terms[_RIGHT, :, 1:, :-1] = beam_terms
    terms[_LEFT, :, 1:, 1:] = beam_terms

    width = 3 * lines + 3
    rows = np.zeros((16, 3, width))
    rows[..., -5:] = _LAST_ENTRIES
    rows[..., :6] += _FIRST_ENTRIES
    terms_by_joint = terms.reshape(16, -1).T
    band = terms_by_joint.dot(rows.reshape(16, -1)).reshape(-1, 3, width)

    restraints = 2 if frame.pinned else 3
    band[:lines, :restraints, 0] = 1.0
    band[:lines, :restraints, 1:] = 0.0
    return band.reshape(-1, width).T


def _stiffness_terms(members: Rigidities, length: Array) -> Array:
    """EA/l, EI/l³, EI/l² and EI/l of each member."""
    return np.array([members.EA, members.EI, members.EI, members.EI]) * length**_POWERS


def _fixed_end_moment(frame: PlaneFrame, w: Array) -> Array:
    """w l²/12 of each beam, or 0 where its ends are hinged."""
    rigid_ends = np.sign(frame.beams.EI)
    return w * (rigid_ends * (frame.bays * frame.bays / 12.0))[..., None]


def _slope_deflection(stiffness: Array, start: Array, end: Array) -> tuple[Array, Array]:
    """The end moments of members whose EI/l is `stiffness`, from the rotation of each end against the chord."""
    return -stiffness * (4 * start + 2 * end), stiffness * (2 * start + 4 * end)

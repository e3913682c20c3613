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


def _joint_rows() -> tuple[Array, Array]:
    """What each term of the members above, below, right and left of a joint adds to the joint's rows of the band.

    A row begins at the diagonal, so it reaches the joints to the right and above alone. The first array is for its
    first six entries and the second for its last five.
    """
    # A beam's stiffness over (along, across, rotation) at each end, term by term.
    beam = np.zeros((4, 6, 6))
    along, across, rotation = np.array([[0], [3]]), np.array([[1], [4]]), np.array([[2], [5]])
    beam[0, along, along.T] = [[1, -1], [-1, 1]]
    beam[1, across, across.T] = [[12, -12], [-12, 12]]
    beam[2, across, rotation.T] = beam[2, rotation.T, across] = [[6, 6], [-6, -6]]
    beam[3, rotation, rotation.T] = [[4, 2], [2, 4]]
    # Along a column is upwards, and across it is to the left.
    turn = np.kron(np.eye(2), [[0, 1, 0], [-1, 0, 0], [0, 0, 1]])
    column = turn.T @ beam @ turn
    first, last = np.zeros((4, 4, 3, 6)), np.zeros((4, 4, 3, 5))
    for row in range(3):
        first[0, :, row, : 3 - row] = column[:, row, row:3]
        last[0, :, row, 2 - row : 5 - row] = column[:, row, 3:]
        first[1, :, row, : 3 - row] = column[:, 3 + row, 3 + row :]
        first[2, :, row, : 6 - row] = beam[:, row, row:]
        first[3, :, row, : 3 - row] = beam[:, 3 + row, 3 + row :]
    return first.reshape(16, 3, 6), last.reshape(16, 3, 5)


_FIRST, _LAST = _joint_rows()


class Members(NamedTuple):
    """Rigidities of the columns or of the beams. A beam with hinged ends has EI = 0."""

    EA: Array
    EI: Array


class Frame(NamedTuple):
    bays: Array
    heights: Array
    columns: Members
    beams: Members
    pinned: bool


class Forces(NamedTuple):
    """Axial force, and moments at the `start` (left or bottom) and the `end` (right or top) of members."""

    N: Array
    start: Array
    end: Array


class Solution(NamedTuple):
    """Joint movements from the base up, to the right, upwards and anticlockwise, under line loads `w`."""

    frame: Frame
    w: Array
    u: Array
    v: Array
    rotation: Array

    def columns(self) -> Forces:
        length, (EA, EI) = self.frame.heights[:, None, None], self.frame.columns
        chord = (self.u[:-1] - self.u[1:]) / length
        start, end = _end_moments(EI[..., None] / length, self.rotation[:-1] - chord, self.rotation[1:] - chord)
        start[0] *= not self.frame.pinned
        return Forces(EA[..., None] / length * (self.v[:-1] - self.v[1:]), start, end)

    def beams(self) -> Forces:
        length, (EA, EI) = self.frame.bays[:, None], self.frame.beams
        u, v, rotation = self.u[1:], self.v[1:], self.rotation[1:]
        chord = (v[:, 1:] - v[:, :-1]) / length
        start, end = _end_moments(EI[..., None] / length, rotation[:, :-1] - chord, rotation[:, 1:] - chord)
        held = _held_moment(self.frame, self.w)
        return Forces(EA[..., None] / length * (u[:, :-1] - u[:, 1:]), start - held, end - held)


def solve(rec: Record, frame: Frame, w: Array, down: Array, across: Array) -> Solution:
    """Solve for line loads `w` on the beams, forces `down` on the joints and `across` at the left of each floor."""
    rec.refuse(
        frame.pinned and not frame.beams.EI.any(),
        "the frame is a mechanism: with pinned bases and every beam pinned, nothing resists sway. "
        "Fix the bases or make some beams continuous",
    )
    storeys, lines, cases = down.shape
    # Each beam's end forces, with a beam of no load beyond each outer line.
    shear, held = np.zeros((storeys, lines + 1, cases)), np.zeros((storeys, lines + 1, cases))
    shear[:, 1:-1], held[:, 1:-1] = w * (frame.bays[:, None] * -0.5), _held_moment(frame, w)
    loads = np.zeros((storeys + 1, lines, 3, cases))
    loads[1:, 0, 0] = across
    loads[1:, :, 1] = shear[:, :-1] + shear[:, 1:] - down
    loads[1:, :, 2] = held[:, :-1] - held[:, 1:]
    band = _band(frame)
    factor, moved, failed = _lapack().dpbsv(band, loads.reshape(-1, cases), lower=1)
    pivots = factor[0]
    rec.refuse(
        bool(failed or np.count_nonzero(pivots * pivots > _LEAST_PIVOT * band[0]) < len(pivots)),
        "the frame is a mechanism, or too near one to solve: check the sizes and units of its members",
    )
    moved = moved.reshape(loads.shape)
    return Solution(frame, w, moved[:, :, 0], moved[:, :, 1], moved[:, :, 2])


@cache
def _lapack() -> ModuleType:
    """scipy takes longer to import than the whole of rcxl, so it waits for the first frame."""
    return import_module("scipy.linalg.lapack")


def _band(frame: Frame) -> Array:
    """The stiffness matrix in LAPACK's lower band storage. A restrained movement keeps only a 1 on the diagonal."""
    (storeys, lines), columns, beams = frame.columns.EA.shape, frame.columns, frame.beams
    terms = np.zeros((4, 4, storeys + 1, lines))
    by_column = np.array([columns.EA, columns.EI, columns.EI, columns.EI]) * frame.heights[:, None] ** _POWERS
    by_beam = np.array([beams.EA, beams.EI, beams.EI, beams.EI]) * frame.bays**_POWERS
    terms[0, :, :-1] = terms[1, :, 1:] = by_column
    terms[2, :, 1:, :-1] = terms[3, :, 1:, 1:] = by_beam
    width = 3 * lines + 3
    rows = np.zeros((16, 3, width))
    rows[..., -5:] = _LAST
    rows[..., :6] += _FIRST
    band = terms.reshape(16, -1).T.dot(rows.reshape(16, -1)).reshape(-1, 3, width)
    restrained = band[:lines, : 2 if frame.pinned else 3]
    restrained[..., 1:], restrained[..., 0] = 0.0, 1.0
    return band.reshape(-1, width).T


def _held_moment(frame: Frame, w: Array) -> Array:
    return w * (np.sign(frame.beams.EI) * (frame.bays * frame.bays / 12.0))[..., None]


def _end_moments(stiffness: Array, first: Array, second: Array) -> tuple[Array, Array]:
    return -stiffness * (4 * first + 2 * second), stiffness * (2 * first + 4 * second)

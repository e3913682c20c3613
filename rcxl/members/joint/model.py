"""The columns and the beams that frame into a joint."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, take
from rcxl.core.record import Record
from rcxl.materials.bond import Bond
from rcxl.members.column.inputs import ColumnMembers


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


class HogAndSag(NamedTuple):
    """A value for the beam that hogs at a joint as the frame sways, and one for the beam that sags."""

    hogging: Array
    sagging: Array


class Framing(NamedTuple):
    """An element for each joint, which has the section of the column `below`.

    `above` counts only where the column `continues`.
    """

    below: ColumnMembers
    above: ColumnMembers
    continues: Mask
    left: BeamEnd
    right: BeamEnd

    def take(self, rows: Array) -> "Framing":
        """Some joints, which may repeat."""
        return Framing(
            below=self.below.take(rows),
            above=self.above.take(rows),
            continues=self.continues[rows],
            left=take(self.left, rows),
            right=take(self.right, rows),
        )

    @property
    def has_beam(self) -> Mask:
        """The joints with a beam that carries moment."""
        return self.left.b + self.right.b > 0

    @property
    def is_exterior(self) -> Mask:
        """The joints with such a beam on one side alone."""
        return (self.left.b > 0) != (self.right.b > 0)

    @property
    def narrower_beam(self) -> Array:
        """The width of the narrower beam, or of the only one."""
        return np.where(self.is_exterior, self.left.b + self.right.b, np.minimum(self.left.b, self.right.b))

    def tension_steel(self, sense: Array) -> HogAndSag:
        """The top bars of the beam that hogs and the bottom bars of the beam that sags."""
        to_right = HogAndSag(self.left.top, self.right.bottom)
        to_left = HogAndSag(self.right.top, self.left.bottom)
        return _in_sense(sense, to_right, to_left)

    def beam_moments(self, sense: Array) -> HogAndSag:
        """The resistances of the beam that hogs and of the beam that sags."""
        to_right = HogAndSag(self.left.Mr_hog, self.right.Mr_sag)
        to_left = HogAndSag(self.right.Mr_hog, self.left.Mr_sag)
        return _in_sense(sense, to_right, to_left)


def _in_sense(sense: Array, to_right: HogAndSag, to_left: HogAndSag) -> HogAndSag:
    """Take the values of the sway that `sense` gives; where it is 0, of that with the larger sum."""
    right_is_worse = to_right.hogging + to_right.sagging >= to_left.hogging + to_left.sagging
    rightwards = np.where(sense == 0, right_is_worse, sense > 0)
    return HogAndSag(
        hogging=np.where(rightwards, to_right.hogging, to_left.hogging),
        sagging=np.where(rightwards, to_right.sagging, to_left.sagging),
    )


def anchorage_of(rec: Record, diameter: Array, spacing: Array, fc: Array, fy: Array) -> tuple[Array, Array]:
    """Work out `lb` and `bar` of a `BeamEnd`. The bars' size and spacing have a row for top and for bottom."""
    count = diameter.size
    unknown = np.full(count, np.nan)
    bond = Bond(
        diameter=diameter.ravel(),
        fc=np.tile(fc, 2),
        fy=np.tile(fy, 2),
        top=np.arange(count) < len(fc),
        plain=np.zeros(count, dtype=bool),
        cc=unknown,
        gap=(spacing - diameter).ravel(),
        used=np.ones(count),
        lightweight=np.ones(count),
        epoxy=np.zeros(count, dtype=bool),
        Ktr=unknown,
    )
    lb_top, lb_bottom = rules.anchorage(rec.basis).development(rec.trial(count), bond).reshape(diameter.shape)
    top_bar, bottom_bar = diameter
    return np.maximum(lb_top, lb_bottom), np.where(lb_top >= lb_bottom, top_bar, bottom_bar)

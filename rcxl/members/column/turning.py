"""A round column has no axes of its own, so its design moments are worked out about those of its load."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, Mask
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import BRACED, SWAY, Points

#: The shares of the larger end moment and of the other in the equivalent moment, under every code.
_OF_LARGER = 0.6
_OF_OTHER = 0.4


class TurnedLoads(NamedTuple):
    """Load cases about axes that are turned by `angle` from the section's. It is 0 where they are not turned."""

    loads: ColumnMembers
    angle: Array

    def on_section(self, points: Points) -> Points:
        """Turn the points of these load cases back to the section's axes, about which its bars stand."""
        if not self.angle.any():
            return points
        moment = (points.Mx + 1j * points.My) * np.exp(1j * self.angle[points.case])
        return points._replace(Mx=moment.real, My=moment.imag)


def alike_all_round(loads: ColumnMembers) -> Mask:
    """Mark the cases of the circles that are held alike in both planes, and so alike in any."""
    if not loads.round.any():
        return loads.round
    sways = loads.frame == SWAY
    same_length = (loads.ln == loads.ln_y) & (loads.k == loads.k_y) & (sways == (loads.frame_y == SWAY))
    same_magnifier = np.nan_to_num(loads.beta_s, nan=1) == np.nan_to_num(loads.beta_s_y, nan=1)
    same_sway = same_magnifier & np.isnan(loads.Msx) & (loads.k_braced == 1)
    return loads.round & (np.isnan(loads.ln) | (same_length & (~sways | same_sway)))


def held_unlike(loads: ColumnMembers) -> Mask:
    """Mark the cases of the circles that are held differently in their two planes."""
    return loads.round & ~alike_all_round(loads)


def as_held_alike(loads: ColumnMembers) -> ColumnMembers:
    """Hold each circle in both planes as it is in its better one. The real column is no stronger than that."""
    circle = loads.round
    x_is_better = loads.k * loads.ln <= loads.k_y * loads.ln_y
    ln = np.where(x_is_better, loads.ln, loads.ln_y)
    k = np.where(x_is_better, loads.k, loads.k_y)
    frame = np.where(loads.frame == loads.frame_y, loads.frame, BRACED)
    # The part of a turned moment that comes from sway is not known, and may be none.
    beta_s = np.where(np.isnan(loads.Msx), np.minimum(loads.beta_s, loads.beta_s_y), 1)
    return loads.replace(
        ln=np.where(circle, ln, loads.ln),
        ln_y=np.where(circle, ln, loads.ln_y),
        k=np.where(circle, k, loads.k),
        k_y=np.where(circle, k, loads.k_y),
        frame=np.where(circle, frame, loads.frame),
        frame_y=np.where(circle, frame, loads.frame_y),
        beta_s=np.where(circle, beta_s, loads.beta_s),
        beta_s_y=np.where(circle, beta_s, loads.beta_s_y),
        Msx=np.where(circle, np.nan, loads.Msx),
        k_braced=np.where(circle, 1, loads.k_braced),
    )


def turned_to_resultant(loads: ColumnMembers) -> TurnedLoads:
    """Put the resultant at the larger end of each such circle on the nearer axis, and no moment on the other.

    The other end takes the moment in that plane which leaves the equivalent moment its size. Moments are complex
    numbers here, Mx + i My.
    """
    turned = alike_all_round(loads)
    if not turned.any():
        return TurnedLoads(loads, np.zeros(len(turned)))
    first = loads.M1x + 1j * loads.M1y
    second = loads.Mx + 1j * loads.My
    first_is_larger = abs(first) > abs(second)
    larger = np.where(first_is_larger, first, second)
    other = np.where(first_is_larger, second, first)
    equivalent = abs(_OF_LARGER * larger + _OF_OTHER * other)
    in_plane = np.clip((equivalent - _OF_LARGER * abs(larger)) / _OF_OTHER, -abs(larger), abs(larger))

    nearer_x = abs(larger.real) >= abs(larger.imag)
    axis = np.where(nearer_x, np.copysign(1, larger.real), 1j * np.copysign(1, larger.imag))
    M2 = abs(larger) * axis
    M1 = in_plane * axis
    about_axes = loads.replace(
        Mx=np.where(turned, M2.real, loads.Mx),
        My=np.where(turned, M2.imag, loads.My),
        M1x=np.where(turned, M1.real, loads.M1x),
        M1y=np.where(turned, M1.imag, loads.M1y),
    )
    return TurnedLoads(about_axes, np.where(turned & (larger != 0), np.angle(larger / axis), 0))

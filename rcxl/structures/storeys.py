"""Horizontal forces on the floors of a building, with the shears and moments that they give."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, LENGTH, MOMENT
from rcxl.core.record import Record


class Storeys(NamedTuple):
    """For each floor from the lowest: its height and force, and the shear and moment at the foot of its storey."""

    levels: Array
    force: Array
    shear: Array
    moment: Array


def floor_levels(rec: Record, heights: Array) -> Array:
    """Each floor's height above the base. Levels that were typed in place of storey heights are refused."""
    levels = np.cumsum(heights)
    formula = "Σ(h) | summed: the storeys' heights"
    rec.step("H", "Height of the roof", levels[-1:], LENGTH, formula, h=(heights[:, None], LENGTH))
    # Two storeys may really differ so much, so they get only a note.
    rising = len(heights) > 1 and bool(np.all(np.diff(heights) >= 2000))
    mistake = "heights rise like levels above the ground: give each storey's own height, floor to floor"
    rec.refuse(rising and len(heights) > 2, mistake)
    rec.note(rising, f"Check: {mistake}")
    return levels


def at_and_above(values: Array) -> Array:
    """Each floor's value added to those of all the floors above it."""
    return np.cumsum(values[::-1])[::-1]


def storeys_under(rec: Record, heights: Array, force: Array) -> Storeys:
    """The storey shears and overturning moments that follow from forces at the floors."""
    shear = rec.step("V", "Storey shears", at_and_above(force), FORCE, "summed: F at and above the storey")
    moment = at_and_above(shear * heights)
    rec.step("M", "Overturning moments", moment, MOMENT, "summed: V × height, at and above the storey")
    return Storeys(levels=np.cumsum(heights), force=force, shear=shear, moment=moment)

"""Wind on one building: pressures band by band, and the forces that they put on its floors."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, LENGTH, MOMENT
from rcxl.core.record import Record


class Storeys(NamedTuple):
    """For each floor from the lowest: its height and force, and the shear and moment at the foot of its storey."""

    levels: Array
    force: Array
    shear: Array
    moment: Array


def storey_forces(
    rec: Record, heights: Array, width: Array, V: Array, exposure: Array, Iw: Array, projected: bool = False
) -> Storeys:
    """Each floor takes the wall from halfway down to the floor below to halfway up to the one above."""
    levels = np.cumsum(heights)
    formula = "Σ(h) | summed: the storeys' heights"
    H = rec.step("H", "Height of the roof", levels[-1:], LENGTH, formula, h=(heights[:, None], LENGTH))
    rising = len(heights) > 1 and bool(np.all(np.diff(heights) >= 2000))
    mistake = "heights rise like levels above the ground: give each storey's own height, floor to floor"
    rec.refuse(rising and len(heights) > 2, mistake)
    rec.note(rising, f"Check: {mistake}")
    code = rules.wind(rec.basis)
    code.refuse_height(rec, H)
    wall = code.wall_pressures(rec, H, V, exposure, Iw, projected)
    load_below = np.append(0, np.cumsum((wall.windward - wall.leeward) * np.diff(wall.edges)))
    force = width * np.diff(np.interp(np.append(levels - heights / 2, H), wall.edges, load_below))
    clause = code.method_clause(projected)
    rec.step("F", "Floor forces", force, FORCE, "summed: width × net pressure × height, half a storey each way", clause)
    shear = rec.step("V", "Storey shears", np.cumsum(force[::-1])[::-1], FORCE, "summed: F at and above the storey")
    moment = np.cumsum((shear * heights)[::-1])[::-1]
    rec.step("M", "Overturning moments", moment, MOMENT, "summed: V × height, at and above the storey")
    return Storeys(levels, force, shear, moment)

"""The numbering of a slab's sections: along x and then y, column strips first, each support and then its span."""

from typing import NamedTuple

import numpy as np

from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY
from rcxl.core.arrays import Array
from rcxl.members.slab.batch import SECONDARY
from rcxl.members.slab.model import Face, Floors


class Section(NamedTuple):
    """`slot` is its column in `Bars`, and `at` its distance from the first grid line."""

    face: Face
    slot: int
    name: str
    at: float


def number_of(floors: Floors, face: Face, slab: Array, slot: Array) -> Array:
    """Each section's place in its slab's list, from 0."""
    x, y = (2 * axis.number[slab] + 1 for axis in (floors.x, floors.y))
    strips = 1 + (floors.system[slab] == FLAT_PLATE)
    before = strips * x + face.middle * y if face.axis == "y" else face.middle * x
    return before + 2 * slot + (not face.top)


def sections_of(floors: Floors) -> list[Section]:
    """The list of the first slab. A one-way slab's ends with its secondary bars."""
    system, found = floors.system[0], []
    for name in "x" if system == ONE_WAY else "xy":
        axis = floors.along(name)
        spans = axis.spans[0, : axis.number[0]]
        lines = np.r_[0, spans.cumsum()]
        for middle in (False, True)[: 1 + (system == FLAT_PLATE)]:
            for slot, line in enumerate(lines.tolist()):
                top, bottom = Face(name, True, middle), Face(name, False, middle)
                found.append(Section(top, slot, f"{top.name}, support {slot + 1}", line))
                if slot < len(spans):
                    found.append(Section(bottom, slot, f"{bottom.name}, span {slot + 1}", line + spans[slot] / 2))
    return found + [Section(SECONDARY, 0, "secondary", np.nan)] * (system == ONE_WAY)

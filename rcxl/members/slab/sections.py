"""The numbering of a slab's sections: along x and then y, column strips first, each support and then its span."""

from typing import NamedTuple

import numpy as np

from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY
from rcxl.core.arrays import Array
from rcxl.materials.spaced_bars import layer_of
from rcxl.members.slab.faces import FACES, SECONDARY, BarFace, SlabBars, layer_at, put_bars
from rcxl.members.slab.inputs import FloorSlabs


class SlabSection(NamedTuple):
    """A row of SLAB_DESIGN. `slot` is its column in `SlabBars`, and `at` its distance from the first grid line."""

    face: BarFace
    slot: int
    name: str
    at: float


def slab_sections(slabs: FloorSlabs, slab: int) -> list[SlabSection]:
    """List one slab's sections. A one-way slab's end with its secondary bars."""
    system = slabs.system[slab]
    if system == ONE_WAY:
        secondary = SlabSection(face=SECONDARY, slot=0, name="secondary", at=np.nan)
        return [*_along_strip(slabs, slab, "x", middle=False), secondary]
    sections = []
    for axis in "xy":
        sections += _along_strip(slabs, slab, axis, middle=False)
        if system == FLAT_PLATE:
            sections += _along_strip(slabs, slab, axis, middle=True)
    return sections


def _along_strip(slabs: FloorSlabs, slab: int, axis: str, middle: bool) -> list[SlabSection]:
    """List the supports and the spans of one strip, in turn."""
    top = BarFace(axis, top=True, middle=middle)
    bottom = BarFace(axis, top=False, middle=middle)
    grid = slabs.along(axis)
    line = 0.0
    sections = [SlabSection(face=top, slot=0, name=f"{top.name}, support 1", at=line)]
    for slot, span in enumerate(grid.spans[slab, : grid.number[slab]].tolist()):
        sections.append(SlabSection(face=bottom, slot=slot, name=f"{bottom.name}, span {slot + 1}", at=line + span / 2))
        line += span
        sections.append(SlabSection(face=top, slot=slot + 1, name=f"{top.name}, support {slot + 2}", at=line))
    return sections


def section_number(slabs: FloorSlabs, face: BarFace, slab: Array, slot: Array) -> Array:
    """Give each section's place in its slab's list, from 0."""
    in_x_strip = 2 * slabs.x.number[slab] + 1
    number = 2 * slot if face.top else 2 * slot + 1
    if face.axis == "y":
        x_strips = np.where(slabs.system[slab] == FLAT_PLATE, 2, 1)
        number = number + x_strips * in_x_strip
    if face.middle:
        in_column_strip = 2 * slabs.along(face.axis).number[slab] + 1
        number = number + in_column_strip
    return number


def bars_by_slot(slabs: FloorSlabs) -> SlabBars:
    """Give every slot the bars of its face, or those that `bars` lists for its section."""
    bars = {}
    for face in FACES:
        layer = getattr(slabs, face.key)
        slots = np.arange(slabs.along(face.axis).spans.shape[1] + 1)
        one_for_all = layer.spacing.shape[1] == 1
        bars[face] = layer_at(layer, np.s_[:, np.zeros_like(slots) if one_for_all else slots])
    if slabs.listed_bars.size:
        for slab, callouts in enumerate(slabs.listed_bars):
            listed = layer_of(callouts)
            sections = slab_sections(slabs, slab)
            for place in np.flatnonzero(~listed.missing).tolist():
                put_bars(bars[sections[place].face], (slab, sections[place].slot), layer_at(listed, place))
    return bars

"""A column's section, and where its bars stand."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.errors import InputError
from rcxl.materials.bars import Bars, metric_bar
from rcxl.sections import shapes
from rcxl.sections.geometry import BarredShape, Section


class Faces(NamedTuple):
    """The bars along a rectangle's b face and h face: how many, and how far apart. A circle has one ring of them.

    The last four fields are of all the bars: their number, their largest and smallest diameter, and their area.
    """

    along_b: Array
    along_h: Array
    spacing_b: Array
    spacing_h: Array
    number: Array
    largest: Array
    smallest: Array
    area: Array

    @property
    def closest_spacing(self) -> Array:
        """The distance between the centres of the closest bars."""
        return np.minimum(self.spacing_b, self.spacing_h)

    @property
    def steel_between(self) -> Array:
        """The steel between the centres of two neighbours. The largest bars stand at the corners."""
        mixed = np.minimum(self.along_b, self.along_h) > 2
        return np.where(mixed, (self.largest + self.smallest) / 2, self.largest)

    @property
    def clear_gap(self) -> Array:
        """The clear distance between the closest bars."""
        return self.closest_spacing - self.steel_between


class BuiltSections(NamedTuple):
    """A `Section` for each column. The rows of each of the `faults` could not be built, and have a stand-in."""

    sections: Array
    faults: list[tuple[InputError, Array]]


def faces_of(alike: Sequence[tuple[BarredShape, Array]], count: int) -> Faces:
    """Lay out the bars of `count` columns, from each shape with the rows that have it. Other rows are NaN."""
    table = np.full((count, len(Faces._fields)), np.nan)
    for shape, rows in alike:
        table[rows] = _faces_of_shape(shape)
    return Faces(*table.T)


def _faces_of_shape(shape: BarredShape) -> list[float]:
    """Work out the fields of `Faces` for one column."""
    bars = shape.bars
    width = max(shape.b - 2 * shape.dc, 1)
    depth = max(shape.h - 2 * shape.dc, 1)
    if shape.b:
        along_b = shape.nb or shapes.even_layout(width, depth, max(bars.number, 4))
        along_h = max(bars.number // 2 + 2 - along_b, 2)
        spacing_b = width / max(along_b - 1, 1)
        spacing_h = depth / (along_h - 1)
    else:
        along_b = along_h = 2
        spacing_b = spacing_h = depth * math.sin(math.pi / bars.number)
    return [along_b, along_h, spacing_b, spacing_h, bars.number, bars.largest, bars.smallest, bars.area]


def build_sections(alike: Sequence[tuple[BarredShape, Array]], outlines: Array) -> BuiltSections:
    """Build the section of each shape for the rows that have it. The other rows keep their `outlines`."""
    sections = outlines.copy()
    faults = []
    for shape, rows in alike:
        try:
            sections[rows] = _section_of_shape(shape)
        except InputError as error:
            faults.append((error, rows))
            sections[rows] = shapes.circle(1000, Bars(((6, metric_bar(20)),)), 50)
    return BuiltSections(sections, faults)


def _section_of_shape(shape: BarredShape) -> Section:
    """Build one section. Raises InputError."""
    if shape.b:
        return shapes.rectangle(shape.b, shape.h, shape.bars, shape.dc, int(shape.nb))
    return shapes.circle(shape.h, shape.bars, shape.dc)


def sizes_of_section(section: Section) -> dict[str, object]:
    """Give the inputs that describe a section: its sizes and bars, or else its overall sizes and itself as outline."""
    if section.cage:
        return section.cage._asdict()
    if section.radius:
        b = h = 2 * section.radius
    else:
        b = np.ptp(section.x)
        h = np.ptp(section.y)
    return {"b": b, "h": h, "dc": math.nan, "bars": None, "nb": 0, "outline": section}

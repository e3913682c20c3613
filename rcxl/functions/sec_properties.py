"""What a section's text describes: its properties, and its outline and bars for drawing."""

import numpy as np

from rcxl.catalogue.arguments import Choice
from rcxl.catalogue.common import ANGLE, SECTION, UNITS
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.core.arrays import Array
from rcxl.core.quantities import AREA, INERTIA, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.sections.geometry import Section
from rcxl.sections.lots import Lot, alike

PART = Choice("part", "The gross concrete if left out", "concrete", "steel").optional("concrete")
_SECTION = 'SEC_RECT(400, 600, "10Ø20", 45)'


@worksheet(SECTION, UNITS, PART, result=AREA, category="Sections", example=f"SEC_AREA({_SECTION})")
def SEC_AREA(rec: Record, section: Array, part: Array) -> Array:
    """Gross area of a section, or the area of its steel."""
    sections = section.tolist()
    steel = rec.step("Ast", "Steel area", np.array([shape.steel for shape in sections]), AREA, "from the section")
    gross = rec.step("Ag", "Gross area", np.array([shape.area for shape in sections]), AREA, "from the section")
    return np.where(part == "steel", steel, gross)


@worksheet(SECTION, UNITS, PART, ANGLE, result=INERTIA, category="Sections", example=f"SEC_INERTIA({_SECTION})")
def SEC_INERTIA(rec: Record, section: Array, part: Array, angle: Array) -> Array:
    """Moment of inertia of the gross section, or of its steel, about the gross centroid: Ix at angle 0, Iy at 90."""
    sin = np.sin(np.radians(angle))
    cos = np.cos(np.radians(angle))
    of_steel = part == "steel"
    second_moments = np.empty((3, rec.rows))
    for rows, distinct, which in alike(section, lambda shape: (shape.kind, shape.bore > 0)):
        lot = Lot.of(distinct, which)
        second_moments[:, rows] = np.where(of_steel[rows], lot.steel_inertia(), lot.inertia())
        if distinct[0].layered:
            needs_x = of_steel[rows] & (abs(sin[rows]) > 1e-9)
            rec.part(rows).refuse(needs_x, "section is in layers, which do not say where the bars lie across the width")
    # They are ∫x², ∫y² and ∫xy, so Iy comes first.
    Iy, Ix, Ixy = second_moments
    rec.step("Ix", "Inertia", Ix, INERTIA, "from the section")
    rec.step("Iy", "Inertia", Iy, INERTIA, "from the section")
    rec.step("Ixy", "Inertia", Ixy, INERTIA, "from the section")
    return Ix * cos**2 + Iy * sin**2 + 2 * Ixy * sin * cos


@worksheet(SECTION, UNITS, result=TABLE, category="Sections", example=f"SEC_OUTLINE({_SECTION})")
def SEC_OUTLINE(rec: Record, section: Array) -> Table:
    """Table of x and y round a section, from its gross centroid, for drawing. A blank row comes before each hole."""
    shape = section[0]
    _write_centroid(rec, shape)
    x: list[float | None] = []
    y: list[float | None] = []
    for loop_x, loop_y in shape.loops():
        if x:
            x.append(None)
            y.append(None)
        x.extend(loop_x)
        y.extend(loop_y)
    return [Column("x", x, SIZE), Column("y", y, SIZE)]


@worksheet(SECTION, UNITS, result=TABLE, category="Sections", example=f"SEC_BARS({_SECTION})")
def SEC_BARS(rec: Record, section: Array) -> Table:
    """Table of x, y and area of each bar or layer of a section, from its gross centroid."""
    shape = section[0]
    _write_centroid(rec, shape)
    return [
        Column("x", shape.bar_x.round(9), SIZE),
        Column("y", shape.bar_y.round(9), SIZE),
        Column("area", shape.bar_area, AREA),
    ]


def _write_centroid(rec: Record, section: Section) -> None:
    """Write into the working where the gross centroid is, from which the table's x and y are measured."""
    x, y = section.centroid
    name = "Centroid, in the section's own coordinates"
    rec.step("xc", name, round(x, 9), SIZE, "from the section")
    rec.step("yc", name, round(y, 9), SIZE, "from the section")

"""The whole check of a floor slab, and its design."""

import numpy as np

from rcxl.core.arrays import objects, or_blank
from rcxl.core.quantities import LENGTH, LINE_LOAD, STRIP_AREA, STRIP_MOMENT
from rcxl.core.record import Column, Record, Table
from rcxl.functions._members import member_function, tabulate_checks, verdict_columns
from rcxl.kinds.panel import PANEL
from rcxl.materials.spaced_bars import Layer
from rcxl.members.slab.design import design_sections, with_slot_bars
from rcxl.members.slab.faces import SlabBars, layer_at
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.members.slab.sections import SlabSection, slab_sections
from rcxl.members.strip.check import unit_width

_SLAB = {"dead": 1.5, "live": 3, "lx": [4, 4], "h": 180, "cover": 25, "support_x": 300, "system": "one-way"}
_SLAB |= {"fc": "C30", "fy": "S420", "code": "TS500"}
_BARS = {"bars": ["Ø8/125", "Ø10/175", "Ø12/175", "Ø10/175", "Ø8/125", "Ø8/300"]}


@member_function(PANEL, "check", category="Slabs", example=_SLAB | _BARS)
def SLAB_CHECK(rec: Record, slab: FloorSlabs) -> Table:
    """Every check of a floor slab, as a table of check, demand, limit, unit, ratio, status and clause.

    The slab is one-way, two-way on stiff beams, or a flat plate by the direct design method, under uniform load. It
    covers bending, shear without stirrups, the limits on steel and its spacing, thickness, cover, and a flat plate's
    punching. Forces and areas are for a metre of width, or in US units a foot. Give the bars of each face, or a list
    for the sections as SLAB_DESIGN numbers them. See RC_VERDICT.
    """
    return tabulate_checks(rec, PANEL, slab)


@member_function(PANEL, "design", category="Slabs", example=_SLAB)
def SLAB_DESIGN(rec: Record, slab: FloorSlabs) -> Table:
    """The lightest bars with which a slab passes SLAB_CHECK: a row for each section, and the slab's verdict.

    A row has the section's place, its moment and shear per width, and its bars with their area. It is the worst of
    all the bays across it. Bars that are given are kept. Where nothing passes, the verdict says what to enlarge.
    """
    design = design_sections(rec, slab)
    sections = slab_sections(slab, 0)
    M = np.array([design.M[section.face][0, section.slot] for section in sections])
    V = np.array([design.V[section.face][0, section.slot] for section in sections])
    bars = _bars_at(sections, design.bars)
    b = unit_width(rec.basis)
    return [
        Column("Section", [section.name for section in sections]),
        Column("At", or_blank(np.array([section.at for section in sections])), LENGTH),
        Column("Moment", or_blank(M / b), STRIP_MOMENT),
        Column("Shear", or_blank(V / b), LINE_LOAD),
        Column("Bars", bars.texts(rec.basis.units)),
        Column("Area", or_blank(bars.steel(1.0)), STRIP_AREA),
        *verdict_columns(rec, PANEL, with_slot_bars(slab, design.bars), rows=len(sections)),
    ]


def _bars_at(sections: list[SlabSection], bars: SlabBars) -> Layer:
    """Give one slab's bars with a row for each section."""
    listed = [layer_at(bars[section.face], (0, section.slot)) for section in sections]
    return Layer(
        label=objects([layer.label for layer in listed]),
        diameter=np.array([layer.diameter for layer in listed]),
        area=np.array([layer.area for layer in listed]),
        spacing=np.array([layer.spacing for layer in listed]),
    )

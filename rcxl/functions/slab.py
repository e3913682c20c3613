"""The whole check of a floor slab, and its design."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Choice, Code, Number, count, ratio
from rcxl.catalogue.callouts import spaced
from rcxl.catalogue.common import CMIN_DUR, CODE, COVER, EXPOSURE, FC, FY, PARTITIONS, length, size
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.lists import ListOf
from rcxl.catalogue.loads import CATEGORY
from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY, SYSTEMS
from rcxl.core import quantities as q
from rcxl.core.arrays import Array, missing, objects, or_blank, or_else
from rcxl.core.errors import UNREADABLE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._checks import check_table
from rcxl.materials.spaced_bars import Layer, layer_of
from rcxl.members.checks.outline import show_checks
from rcxl.members.checks.verdict import verdicts
from rcxl.members.slab.check import check_slabs
from rcxl.members.slab.design import design_slabs
from rcxl.members.slab.limits import vet
from rcxl.members.slab.model import BEAM, COLUMN, EDGES, FACES, METHODS, MOST_SPANS, Axis, Bars, Floors
from rcxl.members.slab.sections import sections_of
from rcxl.members.strip.check import unit_width
from rcxl.structures.verdicts import clipped

DEAD = Number("dead", "Unfactored dead load besides the slab's own weight", q.AREA_LOAD, 0, 0.5, usual=(5e-4, 0.02))
LIVE = DEAD.but("live", "Unfactored live load")
LX = length("lx", "Spans along x, between centres; a one-way slab spans along x", 300, 3e4)
LY = LX.but("ly", "Spans along y; not needed for a one-way slab")
THICKNESS = size("h", "Thickness", 50, 2000).but(usual=(80, 500))
SLAB_COVER = COVER.but(help="Clear cover to the outer bars")
SYSTEM = Choice(
    "system",
    "Kind of slab; one-way if left out. A two-way slab is on stiff beams",
    *SYSTEMS,
    aliases={"1-way": ONE_WAY, "2-way": SYSTEMS[1], "flat": FLAT_PLATE, "flat slab": FLAT_PLATE},
).optional(ONE_WAY)
SUPPORTS = (
    size(
        "support_x", "Width of the beams, or side of the columns, along x; knife edges if left out", 25, 3000
    ).optional(),
    size("support_y", "The same along y; support_x if left out", 25, 3000).optional(),
)
HELD = tuple(
    Choice(
        f"{axis}_{end}",
        f"How the edge at the {end} of {axis} is held; beam (cast with one) if left out, or column in a flat plate",
        *EDGES,
        aliases={"discontinuous": BEAM, "pinned": "simple", "cantilever": "free"},
    ).optional()
    for axis in "xy"
    for end in ("start", "end")
)
METHOD = Choice("method", "Analysis of a one-way slab; elastic if left out", *METHODS).optional()
ALPHA = ratio(
    "alpha", "ACI's αfm: the mean stiffness of a panel's beams over that of their slab", 0.01, 1000
).optional()
WEIGHT = Number(
    "weight", "Unit weight of the slab; 25 kN/m³ or 150 pcf if left out", q.UNIT_WEIGHT, 2e-5, 4e-5
).optional()
CARRIED = PARTITIONS.but(help="What the slab carries; fragile ones are damaged by deflection")
REPEATS = tuple(
    count(f"n{axis}", f"Number of equal spans, where l{axis} is one length", 1, MOST_SPANS).optional() for axis in "xy"
)
_ALSO = {"bottom_y": "; of a one-way slab, its secondary bars"}
FACE_BARS = tuple(
    spaced(
        face.key,
        f"{'Top' if face.top else 'Bottom'} bars along {face.axis}"
        + (" in a flat plate's middle strips" if face.middle else _ALSO.get(face.key, "")),
    ).optional()
    for face in sorted(FACES, key=lambda face: face.middle)
)
_BARS = spaced("bars", "Bars for each row of SLAB_DESIGN, in place of those of their face").optional()
_ARGUMENTS = (
    *(DEAD, LIVE, ListOf(LX, MOST_SPANS), THICKNESS, SLAB_COVER, FC, FY, CODE, SYSTEM),
    *(ListOf(LY, MOST_SPANS).optional(), *SUPPORTS, ListOf(_BARS, 200).optional(), *HELD),
    *(METHOD, CARRIED, EXPOSURE, CMIN_DUR, ALPHA, WEIGHT, CATEGORY, *REPEATS, *FACE_BARS),
)
_EXAMPLE = '(1.5, 3, {{4, 4}}, 180, 25, "C30", "S420", "TS500", "one-way", , 300{})'.format


def _axis(given: Mapping[str, Array], name: str) -> Axis:
    spans, repeats = given[f"l{name}"], or_else(given[f"n{name}"], 1).astype(int)
    if (repeats > 1).any():
        spans = np.where(np.arange(repeats.max()) < repeats[:, None], spans[:, :1], np.nan)
    support = or_else(or_else(given[f"support_{name}"], given["support_x"]), 0)
    usual = np.where(given["system"] == FLAT_PLATE, COLUMN, BEAM)
    start, end = (np.where(missing(held), usual, held) for held in (given[f"{name}_start"], given[f"{name}_end"]))
    return Axis(spans, support, start, end)


def slabs_of(rec: Record, given: Mapping[str, Array]) -> tuple[Floors, Bars]:
    """Slabs and their bars from the arguments by name, with an element for each slab; `lx` and `ly` have a row."""
    floors = Floors(**{name: given[name] for name in Floors._fields[:-2]}, x=_axis(given, "x"), y=_axis(given, "y"))
    bars = {}
    for face in FACES:
        slots, layer = floors.along(face.axis).spans.shape[1] + 1, layer_of(given[face.key])
        unused = (floors.system != FLAT_PLATE) & face.middle | (floors.system == ONE_WAY) & (face.key == "top_y")
        message = f"{face.key} is given, but a {{system}} slab has no such bars"
        rec.refuse(unused & ~layer.missing, message, code=UNREADABLE, system=floors.system)
        bars[face] = Layer(*(part[:, None].repeat(slots, axis=1) for part in layer))
    return floors, bars


def _slab(rec: Record, values: tuple[Any, ...]) -> tuple[Floors, Bars]:
    given = dict(zip((a.name for a in _ARGUMENTS if not isinstance(a, Code)), values, strict=True))
    for axis in "xy":
        spans = np.full(1, np.nan) if given[f"l{axis}"] is None else given[f"l{axis}"]
        message = f"n{axis} repeats one span, but l{axis} lists {len(spans)}: give one or the other"
        rec.refuse(len(spans) > 1 and not np.isnan(given[f"n{axis}"][0]), message, code=UNREADABLE)
        given[f"l{axis}"] = spans[None]
    floors, bars = slabs_of(rec, given)
    vet(rec, floors)
    listed, sections = objects([]) if given["bars"] is None else given["bars"], sections_of(floors)
    message = f"bars has {len(listed)} entries, but the slab has {len(sections)} sections: see SLAB_DESIGN"
    rec.refuse(len(listed) > len(sections), message, code=UNREADABLE)
    for section, *parts in zip(sections, *layer_of(listed), strict=False):
        for whole, own in zip(bars[section.face], parts, strict=True) if parts[0] else ():
            whole[0, section.slot] = own
    return floors, bars


@worksheet(
    *_ARGUMENTS,
    result=TABLE,
    category="Slabs",
    example="SLAB_CHECK" + _EXAMPLE(', , {"Ø8/125", "Ø10/175", "Ø12/175", "Ø10/175", "Ø8/125", "Ø8/300"}'),
    remembered=True,
)
def SLAB_CHECK(rec: Record, *given: Any) -> Table:
    """Every check of a floor slab, as a table of check, demand, limit, unit, ratio, status and clause.

    The slab is one-way, two-way on stiff beams, or a flat plate by the direct design method, under uniform load. It
    covers bending, shear without stirrups, the limits on steel and its spacing, thickness, cover, and a flat plate's
    punching. Forces and areas are for a metre of width, or in US units a foot. Give the bars of each face, or a list
    for the sections as SLAB_DESIGN numbers them. See RC_VERDICT.
    """
    return check_table(rec, check_slabs(rec, *_slab(rec, given)), "section")


@worksheet(*_ARGUMENTS, result=TABLE, category="Slabs", example="SLAB_DESIGN" + _EXAMPLE(""), remembered=True)
def SLAB_DESIGN(rec: Record, *given: Any) -> Table:
    """The lightest bars with which a slab passes SLAB_CHECK: a row for each section, and the slab's verdict.

    A row has the section's place, its moment and shear per width, and its bars with their area. It is the worst of
    all the bays across it. Bars that are given are kept. Where nothing passes, the verdict says what to enlarge.
    """
    floors, bars = _slab(rec, given)
    found, sections, b = design_slabs(rec, floors, bars), sections_of(floors), unit_width(rec.basis)
    (verdict,) = verdicts(show_checks(rec, check_slabs(rec, floors, found.bars), "section"))
    M, V = (np.array([values[each.face][0, each.slot] for each in sections]) for values in (found.M, found.V))
    parts = ([found.bars[each.face][k][0, each.slot] for each in sections] for k in range(len(Layer._fields)))
    layer = Layer(objects(next(parts)), *map(np.array, parts))
    return [
        Column("Section", [each.name for each in sections]),
        Column("At", or_blank(np.array([each.at for each in sections])), q.LENGTH),
        Column("Moment", or_blank(M / b), q.STRIP_MOMENT),
        Column("Shear", or_blank(V / b), q.LINE_LOAD),
        Column("Bars", layer.texts(rec.basis.units)),
        Column("Area", or_blank(layer.steel(1.0)), q.STRIP_AREA),
        Column("Check", [clipped(verdict.word)] * len(sections)),
    ]

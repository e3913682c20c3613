"""The inputs of a floor slab."""

from functools import cached_property
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Choice, Number, count, ratio
from rcxl.catalogue.callouts import spaced
from rcxl.catalogue.common import CMIN_DUR, COVER, EXPOSURE, FC, FC_HEADERS, FY, FY_HEADERS, PARTITIONS, length, size
from rcxl.catalogue.inputs import Held, Inputs, optional, required, unlisted
from rcxl.catalogue.lists import ListOf
from rcxl.catalogue.loads import CATEGORY
from rcxl.codes.exposure import Durability
from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY, SYSTEMS, TWO_WAY
from rcxl.core.arrays import Array, Mask, missing, or_else
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA_LOAD, FOOT, POUND, UNIT_WEIGHT
from rcxl.materials.spaced_bars import Layer, layer_of
from rcxl.members.bars.no_steel import blank_for_no_steel, spaced_or_no_steel
from rcxl.members.slab.faces import layer_at
from rcxl.members.slab.grid import BEAM, COLUMN, EDGES, FREE, SIMPLE, GridAxis

#: The analyses of a one-way slab.
ELASTIC = "elastic"
COEFFICIENTS = "coefficients"

_MOST_SPANS = 20
_MOST_SECTIONS = 200
_LOAD = Number("dead", "Unfactored dead load besides the slab's own weight", AREA_LOAD, 0, 0.5, usual=(5e-4, 0.02))


def _usual_weight(basis: Basis) -> float:
    """Give the unit weight of reinforced concrete: 150 pcf in US units, and otherwise 25 kN/m³."""
    return 150 * POUND / FOOT**3 if basis.units == "US" else 25e-6


def _one_for_all_slots(callouts: Array) -> Layer:
    """Read a callout for each slab, as a layer with one column."""
    return layer_at(layer_of(blank_for_no_steel(callouts)), np.s_[:, None])


def _first_callouts(layer: Layer, units: str) -> Array:
    """Write the bars of each slab's first slot that has any."""
    first = (~layer.missing).argmax(1)
    return layer_at(layer, (np.arange(len(first)), first)).texts(units)


def _face(help: str, label: str, headers: str = "") -> Any:
    """Declare the bars of one face."""
    held = Held(_one_for_all_slots, _first_callouts)
    return optional(
        spaced_or_no_steel(help),
        label,
        held=held,
        designed=label,
        headers=headers,
        if_blank="designed; in a check, none",
        if_none="there are none",
    )


def _edge(axis: str, end: str) -> Any:
    """Declare how the edge at one end of an axis is held."""
    help = f"How the edge at the {end} of {axis} is held. One that is simple only rests on its support, and may lift"
    return optional(
        Choice("", help, *EDGES, aliases={"discontinuous": BEAM, "pinned": SIMPLE, "cantilever": FREE}),
        f"Edge at the {end} of {axis}",
        hint="Beam: cast with one. One-way: also simple, fixed, or free for a cantilever. Two-way: also continuous.",
        if_blank="beam (cast with one), and missing where a simple edge would be worse; column in a flat plate",
    )


class FloorSlabs(Inputs):
    """Slabs, with a row for each. `dead` leaves out the slab's own weight.

    A function gives each slab a row of `lx`, of `ly` and of `bars`, and a schedule gives it one span each way. A face's
    `Layer` has one column as it is given, and after a design one for each slot; see `sections.bars_by_slot`.
    """

    dead: Array = required(
        _LOAD,
        "Dead load, besides the slab's own weight",
        headers="SDL, superimposed dead, superimposed dead load, finishes, kaplama",
    )
    live: Array = required(
        _LOAD.but(help="Unfactored live load"),
        "Live load",
        headers="LL, live load, q, qk, imposed, imposed load, hareketli yük",
    )
    lx: Array = required(
        ListOf(length("lx", "Spans along x, between centres; a one-way slab spans along x", 300, 3e4), _MOST_SPANS),
        "Along x",
        hint="Between the centres of the supports.",
        headers="span x, span, l1",
    )
    h: Array = required(
        size("h", "Thickness", 50, 2000).but(usual=(80, 500)),
        "Thickness",
        headers="thickness, slab thickness, t, hf, kalınlık",
    )
    cover: Array = required(
        COVER.but(help="Clear cover to the outer bars"), "Clear cover", headers="clear cover, paspayı"
    )
    fc: Array = required(FC, "Concrete", headers=FC_HEADERS)
    fy: Array = required(FY, "Steel", headers=FY_HEADERS)

    system: Array = optional(
        Choice(
            "system",
            "Kind of slab. A two-way slab is on stiff beams",
            *SYSTEMS,
            aliases={"1-way": ONE_WAY, "2-way": TWO_WAY, "flat": FLAT_PLATE, "flat slab": FLAT_PLATE},
        ),
        "Kind of slab",
        default=ONE_WAY,
        hint="One-way spans along x. Two-way is on stiff beams. A flat plate needs three spans or more each way.",
        headers="slab type, type, tip",
        if_blank="one-way",
    )
    ly: Array = optional(
        ListOf(length("ly", "Spans along y", 300, 3e4), _MOST_SPANS),
        "Along y",
        hint="Between the centres of the supports.",
        headers="span y, l2",
        if_blank="only a one-way slab does without",
    )
    support_x: Array = optional(
        size("support_x", "Width of the beams, or side of the columns, along x", 25, 3000),
        "Width of the beams or columns, along x",
        assumed=0.0,
        headers="support, support width, beam width, c1",
        if_blank="knife edges; a flat plate needs it",
    )
    support_y: Array = optional(
        size("support_y", "The same along y", 25, 3000),
        "Width of the beams or columns, along y",
        otherwise="support_x",
        headers="c2",
        if_blank="as support_x",
    )
    bars: Array = optional(
        ListOf(
            spaced("bars", "Bars for each row of SLAB_DESIGN, in place of those of their face").optional(),
            _MOST_SECTIONS,
        ),
        "Your bars",
        if_blank="those of each face",
    )
    x_start: Array = _edge("x", "start")
    x_end: Array = _edge("x", "end")
    y_start: Array = _edge("y", "start")
    y_end: Array = _edge("y", "end")
    method: Array = optional(
        Choice("method", "Analysis of a one-way slab", ELASTIC, COEFFICIENTS),
        "Analysis of a one-way slab",
        hint="Elastic: as a continuous beam, with the live load where it is worst. Coefficients: within their limits.",
        if_blank="elastic",
    )
    partitions: Array = optional(
        PARTITIONS.but(help="What the slab carries; fragile ones are damaged by deflection"),
        "Partitions",
        hint="Fragile ones are damaged by deflection.",
        if_blank="fragile under Eurocode 2, and otherwise missing in a one-way slab",
        if_none="it carries none",
    )
    exposure: Array = optional(
        EXPOSURE.but(help="Surroundings, or a class of Eurocode 2"), "Exposure, for the cover", if_blank="interior"
    )
    cmin_dur: Array = optional(
        CMIN_DUR, "Cover for durability", symbol="cmin,dur", if_blank="the table's; under UK the cover is missing"
    )
    alpha: Array = optional(
        ratio("alpha", "αfm: the mean stiffness of a panel's beams over that of their slab", 0.01, 1000),
        "Mean stiffness of the beams over the slab's",
        symbol="αfm",
        if_blank="the beams are rigid, which under ACI is missing",
    )
    weight: Array = optional(
        Number("weight", "Unit weight of the slab", UNIT_WEIGHT, 2e-5, 4e-5),
        "Unit weight of the slab",
        assumed=_usual_weight,
        if_blank="25 kN/m³ or 150 pcf",
    )
    category: Array = optional(
        CATEGORY.but(
            help="EN 1990's use of the floor, for ψ: A homes, B offices, C assembly, D shops, E storage, F cars, "
            "G lorries, H roofs"
        ),
        "Use of the floor, A to H",
        if_blank="B",
    )
    nx: Array = optional(
        count("nx", "Number of equal spans, where lx is one length", 1, _MOST_SPANS),
        "Spans along x",
        if_blank="the spans of lx",
    )
    ny: Array = optional(
        count("ny", "Number of equal spans, where ly is one length", 1, _MOST_SPANS),
        "Spans along y",
        if_blank="the spans of ly",
    )
    bottom_x: Layer = _face("Bottom bars along x", "Bottom x", headers="bottom, main bars, bottom bars")
    top_x: Layer = _face("Top bars along x", "Top x", headers="top, top bars")
    bottom_y: Layer = _face(
        "Bottom bars along y; of a one-way slab, its secondary bars", "Bottom y", headers="secondary, distribution"
    )
    top_y: Layer = _face("Top bars along y", "Top y")
    middle_bottom_x: Layer = _face("Bottom bars along x in a flat plate's middle strips", "Middle bottom x")
    middle_top_x: Layer = _face("Top bars along x in a flat plate's middle strips", "Middle top x")
    middle_bottom_y: Layer = _face("Bottom bars along y in a flat plate's middle strips", "Middle bottom y")
    middle_top_y: Layer = _face("Top bars along y in a flat plate's middle strips", "Middle top y")

    #: A design gives each face the same bars in all its slots.
    uniform_bars: Mask = unlisted(False)

    @cached_property
    def x(self) -> GridAxis:
        """The grid along x."""
        spans = _repeated(listed_spans(self.lx), self.nx)
        return GridAxis(spans=spans, support=self.support_x, start=self._held(self.x_start), end=self._held(self.x_end))

    @cached_property
    def y(self) -> GridAxis:
        """The grid along y."""
        spans = _repeated(listed_spans(self.ly), self.ny)
        return GridAxis(spans=spans, support=self.support_y, start=self._held(self.y_start), end=self._held(self.y_end))

    def _held(self, edge: Array) -> Array:
        """Fill in an edge that is blank: it is on columns in a flat plate, and otherwise on a beam."""
        usual = np.where(self.system == FLAT_PLATE, COLUMN, BEAM)
        return np.where(missing(edge), usual, edge)

    def along(self, axis: str) -> GridAxis:
        """Give the grid along "x" or "y"."""
        return self.x if axis == "x" else self.y

    def across(self, axis: str) -> GridAxis:
        """Give the grid across "x" or "y"."""
        return self.y if axis == "x" else self.x

    def blank_edges(self, at_start: Mask, at_end: Mask) -> Array:
        """Name those of some edges along x that were left out; "" where none was."""
        start = at_start & missing(self.x_start)
        end = at_end & missing(self.x_end)
        return np.select([start & end, start, end], ["x_start and x_end", "x_start", "x_end"], "")

    @property
    def listed_bars(self) -> Array:
        """Each slab's row of `bars`, which has no entries where they are not given."""
        if self.bars.ndim == 2:
            return self.bars
        return np.empty((len(self.member), 0), dtype=object)

    @property
    def fragile(self) -> Mask:
        """The slabs whose partitions deflection would damage, or may."""
        return (self.partitions != "tolerant") & (self.partitions != "none")

    @property
    def durability(self) -> Durability:
        """What the least cover goes by."""
        return Durability(fc=self.fc, given=self.cmin_dur, slab=True)


def listed_spans(spans: Array) -> Array:
    """Give `lx` or `ly` with a row for each slab. One that is blank is a single NaN."""
    return np.asarray(spans, dtype=float).reshape(len(spans), -1)


def _repeated(spans: Array, number: Array) -> Array:
    """Repeat each slab's one span so many times, where any slab has a `number` of them."""
    repeats = or_else(number, 1).astype(int)
    if not (repeats > 1).any():
        return spans
    return np.where(np.arange(repeats.max()) < repeats[:, None], spans[:, :1], np.nan)

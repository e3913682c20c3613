"""The inputs of a pad or strip footing. B lies along x and L along y; a strip runs along y, a metre or a foot long."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcxl.catalogue.arguments import Choice, ratio
from rcxl.catalogue.callouts import LAYER, NO_BARS, spaced
from rcxl.catalogue.common import (
    CMIN_DUR,
    EXPOSURE,
    FC,
    FC_HEADERS,
    FY,
    FY_HEADERS,
    callout,
    force,
    length,
    moment,
    size,
)
from rcxl.catalogue.inputs import Held, Inputs, optional, required, unlisted
from rcxl.catalogue.loads import CATEGORY, WIND
from rcxl.core.arrays import Array, Mask, groups, objects
from rcxl.materials.spaced_bars import Layer, layer_of
from rcxl.members.bars.no_steel import blank_for_no_steel, or_no_steel
from rcxl.members.footing.cases import CHARACTERISTIC, COMBINED, FootingCases, LoadEntries, footing_cases
from rcxl.members.ground import arguments as soil
from rcxl.members.strip.check import unit_width
from rcxl.sections.foundation import Soil

#: What `c2` holds for a round column, and for a wall.
_ROUND = np.inf
_WALL = -np.inf
#: What `overstrength` holds for "none".
NO_OVERSTRENGTH = 1.0

_OFFSET = length("ex", "From the footing's centre to the column's, along x", -2e4, 2e4).but(usual=None)
_CASE = Choice(
    "case",
    "Kind of load: unfactored, for rcxl to combine, or else already combined",
    *CHARACTERISTIC,
    *COMBINED,
    aliases={
        "G": "D",
        "Gk": "D",
        "DL": "D",
        "dead": "D",
        "Q": "L",
        "Qk": "L",
        "LL": "L",
        "live": "L",
        "imposed": "L",
        "wind": "W",
        "earthquake": "E",
        "snow": "S",
        "SLS": "service",
        "ULS": "factored",
        "strength": "factored",
    },
)
_BOTTOM_BARS = ("bars_x", "bars_y")


class Dowels(NamedTuple):
    """Each footing's dowels as `Bars`, with their whole area and largest diameter.

    Where they are not given, these are None and NaN. Where they are "none", the area is 0.
    """

    bars: Array
    area: Array
    diameter: Array

    @classmethod
    def of(cls, bars: Array) -> "Dowels":
        """Measure an object array of `Bars`, or of "none"."""
        area = np.full(len(bars), np.nan)
        diameter = np.full(len(bars), np.nan)
        for dowels, rows in groups(bars):
            if dowels == NO_BARS:
                area[rows] = 0
            elif dowels is not None:
                area[rows] = dowels.area
                diameter[rows] = dowels.largest
        return cls(bars, area, diameter)

    def where(self, rows: Mask, other: "Dowels") -> "Dowels":
        """Give these dowels in some rows, and the other's in the rest."""
        return Dowels(
            bars=np.where(rows, self.bars, other.bars),
            area=np.where(rows, self.area, other.area),
            diameter=np.where(rows, self.diameter, other.diameter),
        )

    def texts(self, units: str) -> Array:
        """Write each row's callout; "" where there are no dowels."""
        return objects([str(dowels or "") for dowels in self.bars.tolist()])


def _layer_or_none(bars: Array) -> Layer:
    """Measure spaced bars, of which "none" is a layer without any."""
    return layer_of(blank_for_no_steel(bars))


class SpreadFootings(Inputs):
    """Pad and strip footings, with a row for each entry of load. `cover` is clear at every face."""

    N: Array = required(
        force("N", "Load from the column, compression positive; of a wall, that on a metre or a foot"),
        "N",
        per="case",
        load=True,
        headers="Nd, Nu, Pu, NEd, N factored",
    )
    Mx: Array = required(
        moment("Mx", "Moment about x at the top of the footing; positive presses the +y side down"),
        "Mx",
        per="case",
        load=True,
        headers="Mdx, Mux",
    )
    My: Array = required(
        moment("My", "Moment about y at the top of the footing; positive presses the +x side down"),
        "My",
        per="case",
        load=True,
        headers="Mdy, Muy",
    )
    case: Array = required(
        _CASE,
        "Load",
        hint="D, L, W, E, Lr and S are unfactored, and are combined by the code. Service and factored loads are not.",
        per="case",
        load=True,
    )
    c1: Array = required(
        size("c1", "Side of the column along x, its diameter, or the thickness of the wall", 50, 1e4),
        "Side along x, diameter, or thickness of the wall",
        headers="cx, column x, wall thickness",
    )
    c2: Array = required(
        size("c2", 'Side of the column along y, "round", or "wall" for a strip footing', 50, 1e4).but(
            words={"round": _ROUND, "wall": _WALL, "strip": _WALL}
        ),
        "Side along y",
        headers="cy, column y",
    )
    cover: Array = required(soil.COVER, "Clear cover", headers="clear cover, paspayı")
    fc: Array = required(FC, "Concrete of the footing", headers=FC_HEADERS)
    fy: Array = required(FY, "Steel", headers=FY_HEADERS)

    B: Array = optional(
        soil.SIDE.but(help="Side of the footing along x"),
        "Side along x",
        designed="B",
        headers="Bx, Lx, width",
        if_blank="a design chooses it, and a check needs it",
    )
    L: Array = optional(
        soil.SIDE.but(help="Side of the footing along y"),
        "Side along y",
        symbol="L",
        designed="L",
        headers="By, Ly, length",
        if_blank="a design chooses it, and a check takes B",
    )
    h: Array = optional(
        size("h", "Thickness of the footing", 100, 1e4).but(usual=(250, 1500)),
        "Thickness",
        designed="h",
        headers="thickness, footing thickness, kalınlık",
        if_blank="a design chooses it, and a check needs it",
    )
    bars_x: Layer = optional(
        spaced("bars_x", "Bottom bars along x"),
        "Bottom bars along x",
        held=LAYER,
        designed="Bars along x",
        headers="bottom x",
        if_blank="a design chooses it, and a check needs it",
    )
    bars_y: Layer = optional(
        spaced("bars_y", "Bottom bars along y"),
        "Bottom bars along y",
        held=LAYER,
        designed="Bars along y",
        headers="bottom y",
        if_blank="a design chooses them; a check takes bars_x in a pad, and in a strip they are missing",
    )
    qa: Array = optional(
        soil.QA, "Allowable gross pressure", hint=soil.QA_HINT, headers=soil.QA_HEADERS, if_blank=soil.WITHOUT_QA
    )
    gamma: Array = optional(
        soil.GAMMA, "Unit weight", symbol="γ", headers="γ, soil weight", if_blank="the soil over the footing is missing"
    )
    depth: Array = optional(
        soil.DEPTH.but(help="From the ground to the underside of the footing"),
        "From the ground to the underside",
        symbol="D",
        headers="Df, founding depth",
        if_blank="the soil over the footing is missing",
    )
    water: Array = optional(
        soil.WATER,
        "Depth of the water table",
        hint=soil.WATER_HINT,
        headers="water table",
        if_blank=soil.WITHOUT_WATER,
        if_zero=soil.WATER_AT_ZERO,
        if_none="dry",
    )
    friction: Array = optional(
        soil.FRICTION,
        "Friction under the base, unfactored",
        symbol="tan δ",
        headers="friction coefficient",
        if_blank=soil.WITHOUT_FRICTION,
    )
    Vx: Array = optional(
        force("Vx", "Horizontal force towards +x, at the top of the footing"),
        "Vx",
        per="case",
        load=True,
        headers="Vdx, Vux, Hx",
        if_blank="no force",
    )
    Vy: Array = optional(
        force("Vy", "Horizontal force towards +y, at the top of the footing"),
        "Vy",
        per="case",
        load=True,
        headers="Vdy, Vuy, Hy",
        if_blank="no force",
    )
    top: Layer = optional(
        or_no_steel(spaced("top", "Top bars, both ways")),
        "Top bars",
        held=Held(_layer_or_none, Layer.texts),
        designed="Top bars",
        beside=_BOTTOM_BARS,
        headers="top bars",
        if_blank="a design chooses any that are needed, and a check takes none",
        if_none="no bars",
    )
    ends: Array = optional(
        soil.ENDS.but(help="Ends of the footing's bars"),
        "Ends of the bars",
        assumed="straight",
        designed="Ends",
        beside=_BOTTOM_BARS,
        if_blank="straight; a design may hook bars that it chooses",
    )
    dowels: Dowels = optional(
        or_no_steel(callout("dowels", "Bars from the column into the footing; of a wall, those in a metre or a foot")),
        "Dowels",
        hint="Such as 8Ø20 or 8#6. Give the column's bars to have their anchorage checked.",
        held=Held(Dowels.of, Dowels.texts),
        designed="Dowels",
        beside=_BOTTOM_BARS,
        headers="starters, starter bars, filiz",
        if_blank="chosen, or else missing",
        if_none="no bars, which fails",
    )
    fc_column: Array = optional(
        FC.but(help="Concrete of the column"), "Concrete of the column", otherwise="fc", if_blank="fc"
    )
    phi: Array = optional(
        soil.PHI,
        "Angle of shearing resistance below",
        symbol="φ′",
        headers="φ, friction angle",
        if_blank="that is missing, unless cu is given",
    )
    cohesion: Array = optional(
        soil.COHESION, "Effective cohesion below", default=0, symbol="c′", if_blank="no cohesion"
    )
    cu: Array = optional(soil.CU, "Undrained shear strength below", headers="su", if_blank=soil.WITHOUT_CU)
    ex: Array = optional(_OFFSET, "Column's offset from the centre, along x", default=0, if_blank="central")
    ey: Array = optional(
        _OFFSET.but(help="From the footing's centre to the column's, along y"),
        "Column's offset from the centre, along y",
        default=0,
        if_blank="central",
    )
    support: Array = optional(
        Choice("support", "What the wall is of", "concrete", "masonry"), "The wall is of", if_blank="concrete"
    )
    exposure: Array = optional(
        EXPOSURE.optional().but(help="Surroundings, or a class of Eurocode 2"),
        "Exposure, for the cover",
        assumed="soil",
        extra=True,
        if_blank="cast against soil",
    )
    cmin_dur: Array = optional(
        CMIN_DUR, "Cover for durability", symbol="cmin,dur", extra=True, if_blank=soil.WITHOUT_CMIN_DUR
    )
    FS_sliding: Array = optional(soil.FS_SLIDING, "Safety factor against sliding", if_blank=soil.USUAL_SAFETY)
    FS_overturning: Array = optional(
        soil.FS_OVERTURNING, "Safety factor against overturning", if_blank=soil.USUAL_SAFETY
    )
    wind: Array = optional(
        WIND.but(help="Level of the wind load W; UBC-97 wind is at service level"),
        "Level of W",
        extra=True,
        hint="ACI 318 takes W at strength level unless you say service, as UBC-97 wind is.",
        if_blank="that of the wind code, or else strength (1.0W) under ACI 318-14 and 318-19",
    )
    category: Array = optional(
        CATEGORY.but(
            help="EN 1990's use of the floor, for ψ: A homes, B offices, C assembly, D shops, E storage, F cars, "
            "G lorries, H roofs"
        ),
        "Category of L, for ψ",
        hint="A homes, B offices, C assembly, D shops, E storage, F cars, G lorries, H roofs.",
        extra=True,
        if_blank="B",
    )
    overstrength: Array = optional(
        ratio("overstrength", "TBDY: the structure's overstrength factor D. A load E is taken 0.6 D times", 1, 3).but(
            words={"none": NO_OVERSTRENGTH}
        ),
        "Overstrength factor",
        hint="TBDY takes E 0.6 D times on a foundation. Type none if the loads hold that already.",
        if_blank="E is taken as it is, and that is missing",
        if_none="the loads need no increase",
    )
    #: Of an entry that a schedule has combined by the code: its factor on the footing's weight, and its `Use` flags.
    combined_weight: Array = unlisted(np.nan)
    combined_use: Array = unlisted(0)

    @cached_property
    def cases(self) -> FootingCases:
        """The load cases that the rows' entries give. Raises InputError for loads that the code cannot combine."""
        forces = np.nan_to_num([self.N, self.Mx, self.My, self.Vx, self.Vy])
        entries = LoadEntries(
            member=self.member,
            kind=self.case,
            forces=forces,
            wind=self.wind,
            category=self.category,
            overstrength=self.overstrength,
            weight=self.combined_weight,
            use=self.combined_use,
        )
        return footing_cases(self.basis, entries)

    @property
    def is_strip(self) -> Mask:
        """The footings that run under a wall."""
        return np.asarray(self.c2 == _WALL)

    @property
    def round_column(self) -> Mask:
        """The footings under a round column, whose diameter is `c1`."""
        return np.asarray(self.c2 == _ROUND)

    @cached_property
    def masonry(self) -> Mask:
        """The footings under a wall of masonry."""
        return np.asarray(self.support == "masonry")

    @cached_property
    def hooked(self) -> Mask:
        """The footings whose bars are hooked."""
        return np.asarray(self.ends == "hooked")

    @cached_property
    def column_length(self) -> Array:
        """The column's extent along y: its side, its diameter, or the length of wall that is taken."""
        side_or_diameter = np.where(self.round_column, self.c1, self.c2)
        return np.where(self.is_strip, unit_width(self.basis), side_or_diameter)

    @cached_property
    def column_sides(self) -> tuple[Array, Array]:
        """The column's sides along x and y; of a circle, those of the square of equal area."""
        scale = np.where(self.round_column, np.sqrt(np.pi) / 2, 1)
        return scale * self.c1, scale * self.column_length

    @property
    def head(self) -> Array:
        """The height of the water above the underside."""
        return np.fmax(self.depth - self.water, 0)

    @cached_property
    def soil_below(self) -> Soil:
        """The soil, as the code's provisions take it."""
        return Soil(
            qa=self.qa,
            gamma=self.gamma,
            depth=self.depth,
            water=self.water,
            friction=self.friction,
            phi=self.phi,
            cohesion=self.cohesion,
            cu=self.cu,
        )

"""The inputs of a rectangular structural wall."""

from functools import cached_property

from rcxl.catalogue.arguments import Choice, Parsed, count, ratio
from rcxl.catalogue.callouts import LAYER, spaced
from rcxl.catalogue.common import (
    CMIN_DUR,
    COVER,
    EXPOSURE,
    FC,
    FC_HEADERS,
    FY,
    FY_HEADERS,
    NONE,
    callout,
    force,
    length,
    moment,
    size,
)
from rcxl.catalogue.inputs import Held, Inputs, optional, required
from rcxl.codes.exposure import Durability
from rcxl.codes.wall_terms import WallEarthquake
from rcxl.core.arrays import Array, Mask, missing, objects
from rcxl.materials.spaced_bars import Layer
from rcxl.members.bars.no_steel import LinksOrNoSteel, blank_for_no_steel, or_no_steel
from rcxl.members.column.arguments import CREEP
from rcxl.members.column.model import SUSTAINED

_BARS_OR_NONE = or_no_steel(callout("", "")).parse


def _bar_texts(callouts: Array, units: str) -> Array:
    """Write each wall's bars as a callout; "" where it has none."""
    return objects([str(bars or "") for bars in callouts.tolist()])


def _tie_texts(callouts: Array, units: str) -> Array:
    """Write each wall's ties as a callout that counts their legs; "" where it has none."""
    return objects([ties.text(units, counted=True) if ties else "" for ties in callouts.tolist()])


_SPACED_HINT = "Size and spacing in one curtain, such as Ø12/200 or #4@12."


class StructuralWalls(Inputs):
    """Walls, with a row for each load case. `vertical` and `horizontal` are one curtain's bars, the horizontal outside.

    `end_bars` and `crossties` hold `Bars`, and `ties` holds `Stirrups`; each is None where there are none, but
    `crossties` keeps the word "none".
    """

    N: Array = required(
        force("N", "Design axial load, compression positive"),
        "N",
        hint="Compression is positive.",
        per="case",
        load=True,
        headers="Nd, Nu, Pu, NEd, P, axial, axial load, axial force",
    )
    M: Array = required(
        moment("M", "Design moment in the wall's plane; its sign is ignored"),
        "M",
        hint="In the wall's plane.",
        per="case",
        load=True,
        headers="Md, Mu, MEd, M3, Mx, moment",
    )
    V: Array = required(
        force("V", "Design shear in the wall's plane; its sign is ignored"),
        "V",
        hint="In the wall's plane.",
        per="case",
        load=True,
        headers="Vd, Vu, VEd, V2, shear",
    )
    lw: Array = required(
        size("lw", "Length of the wall in plan", 300, 4e4).but(usual=(1000, 10000)),
        "Length in plan",
        headers="wall length, pier length, length, width bottom, perde boyu",
    )
    t: Array = required(
        size("t", "Thickness", 75, 2000).but(usual=(150, 600)),
        "Thickness",
        headers="thickness, tw, bw, wall thickness, thickness bottom, kalınlık",
    )
    cover: Array = required(
        COVER.but(help="Clear cover to the horizontal bars"),
        "Clear cover to the horizontal bars",
        headers="clear cover, paspayı",
    )
    fc: Array = required(FC, "Concrete", headers=FC_HEADERS)
    fy: Array = required(FY, "Steel", headers=FY_HEADERS)

    vertical: Layer = optional(
        spaced("vertical", "Vertical bars of the web, on each face"),
        "Vertical bars of the web",
        hint=_SPACED_HINT,
        held=LAYER,
        designed="Vertical",
        headers="vertical bars, vertical steel, vert, düşey, düşey donatı",
        if_blank="WALL_DESIGN chooses them, and WALL_CHECK needs them",
    )
    horizontal: Layer = optional(
        spaced("horizontal", "Horizontal bars, on each face"),
        "Horizontal bars",
        hint=_SPACED_HINT,
        held=LAYER,
        designed="Horizontal",
        headers="horizontal bars, horizontal steel, horiz, yatay, yatay donatı",
        if_blank="WALL_DESIGN chooses them, and WALL_CHECK needs them",
    )
    end_bars: Array = optional(
        Parsed("end_bars", 'Bars at each end, in two rows, such as "8Ø16"', _BARS_OR_NONE),
        "Bars at each end",
        hint="In two rows, such as 8Ø16; or none.",
        held=Held(blank_for_no_steel, _bar_texts),
        designed="End bars",
        beside=("vertical",),
        headers="boundary bars, boundary steel, end steel, uç donatısı",
        if_blank="there are none, unless WALL_DESIGN chooses some",
        if_none="there are none",
    )
    end_length: Array = optional(
        size("end_length", "Length of each end zone", 100, 2e4),
        "Length of each end zone",
        designed="End length",
        headers="boundary length, zone length, uç bölgesi",
        if_blank="TBDY's least, or else 0.15 lw and at least 2 t",
    )
    ties: Array = optional(
        LinksOrNoSteel("ties", 'Ties of an end zone. "4L-Ø10/80" has four legs across the wall'),
        "Ties of each end zone",
        hint="Legs across the wall, size and spacing, such as 4L-Ø10/80.",
        held=Held(blank_for_no_steel, _tie_texts),
        designed="Ties",
        beside=("end_bars",),
        headers="hoops, links, boundary ties, etriye",
        if_blank="designed; in a check, missing where they are needed",
        if_none="there are none, which fails where they are needed",
    )
    Hw: Array = optional(
        length("Hw", "Height of the whole wall above its base", 300, 5e5),
        "Height of the whole wall",
        headers="wall height, total height",
        if_blank="each rule takes the height that is worst for it; TBDY needs it",
    )
    lu: Array = optional(
        length("lu", "Height of the storey, between the floors that brace the wall", 300, 3e4),
        "Height of the storey",
        headers="storey height, story height, clear height, ln, lc, kat yüksekliği",
        if_blank="slenderness is missing",
    )
    k: Array = optional(
        ratio("k", "Effective length factor out of the plane", 0.5, 3),
        "Effective length factor, out of the plane",
        default=1,
        symbol="k",
        if_blank="1, a wall that its floors brace",
    )
    M_out: Array = optional(
        moment("M_out", "Design moment out of the plane, on the whole length").but(words=NONE),
        "M out",
        hint="Out of the wall's plane; 0 if there is none.",
        per="case",
        load=True,
        headers="M2, My",
        if_blank="0; missing beside a V_out",
        if_none="0",
    )
    V_out: Array = optional(
        force("V_out", "Design shear out of the plane, on the whole length").but(words=NONE),
        "V out",
        hint="Out of the wall's plane; 0 if there is none.",
        per="case",
        load=True,
        headers="V3",
        if_blank="0; missing beside an M_out",
        if_none="0",
    )
    curtains: Array = optional(
        count("curtains", "Layers of bars: 2, or 1 at the middle", 1, 2), "Curtains of bars", default=2, if_blank="2"
    )
    exposure: Array = optional(
        EXPOSURE.but(help="Surroundings, or a class of Eurocode 2"), "Exposure, for the cover", if_blank="interior"
    )
    cmin_dur: Array = optional(
        CMIN_DUR, "Cover for durability", symbol="cmin,dur", if_blank="the table's; under UK the cover is missing"
    )
    Rm: Array = optional(
        ratio("Rm", "Sustained share of the axial load", 0.01, 1),
        "Sustained share of the axial load",
        default=SUSTAINED,
        symbol="Rm",
        hint=f"For slenderness out of the plane. Blank: {SUSTAINED}.",
        if_blank=f"{SUSTAINED}",
    )
    creep: Array = optional(
        CREEP.but(help="EC2: creep coefficient φ(∞,t0), so that φef = creep × Rm"),
        "Creep coefficient",
        symbol="φ",
        hint="For Eurocode 2's slenderness. Blank: φef is 2.14.",
        if_blank="φef is 2.14",
    )
    z: Array = optional(
        length("z", 'TBDY: height of the storey\'s foot above the base, or "base"', 100, 5e5).but(
            words={"base": 0.0, **NONE}
        ),
        "Height of the storey's foot above the base",
        symbol="z",
        headers="height above base",
        if_blank="within Hcr, and a slender wall's envelopes are missing",
        if_none="the base",
    )
    M_base: Array = optional(
        moment("M_base", "TBDY: largest analysed moment at the base", 1),
        "Largest moment at the base",
        if_blank="above the base, the envelope of the moment is missing",
    )
    V_base: Array = optional(
        force("V_base", "TBDY: largest analysed shear at the base", 1),
        "Largest shear at the base",
        if_blank="above a third of Hw, the envelope of the shear is missing",
    )
    Ndm: Array = optional(
        force("Ndm", "TBDY: largest compression under G + Q + E", 1),
        "Largest compression under G + Q + E",
        if_blank="the largest N",
    )
    D: Array = optional(
        ratio("D", "TBDY: overstrength factor", 1, 3), "Overstrength factor", default=2.5, if_blank="2.5"
    )
    beta_v: Array = optional(
        ratio("beta_v", "TBDY: βv, which is 1.5, or 1 where walls take all the earthquake", 1, 1.5),
        "Dynamic factor on the shear",
        default=1.5,
        symbol="βv",
        hint="1 only where walls take all the earthquake.",
        if_blank="1.5",
    )
    coupled: Array = optional(
        Choice("coupled", "TBDY: whether coupling beams join it to another wall", "no", "yes"),
        "Coupled to another wall",
        default="no",
        if_blank="no",
    )
    Mr_base: Array = optional(
        moment("Mr_base", "TBDY: largest moment resistance at the base, which may lower the shear above it", 1),
        "Largest moment resistance at the base",
        if_blank="the shear is not lowered",
    )
    M_beams: Array = optional(
        moment("M_beams", "TBDY: sum of Mr of the beams in its plane, at the stronger of its two floors", 1).but(
            words=NONE
        ),
        "Moment resistance of a floor's beams",
        hint="The sum for the beams in the wall's plane, at the stronger of its two floors; 0 if there are none.",
        if_blank="missing in a slender wall",
        if_none="no beam frames into its plane",
    )
    crossties: Array = optional(
        Parsed("crossties", 'Crossties in each m² of the web, such as "10Ø10"', _BARS_OR_NONE),
        "Crossties in each m² of the web",
        hint="Number and size, such as 10Ø10.",
        designed="Crossties",
        beside=("horizontal",),
        headers="cross ties, çiroz",
        if_blank="designed; in a check, missing where they are needed",
        if_none="there are none, which fails where they are needed",
    )

    @property
    def untied(self) -> Mask:
        """The rows whose `ties` are "none", and not merely left out."""
        return missing(self.ties) & ~self.left_out("ties")

    @property
    def durability(self) -> Durability:
        """What the least cover goes by."""
        return Durability(fc=self.fc, link=self.horizontal.diameter, given=self.cmin_dur)

    @cached_property
    def earthquake(self) -> WallEarthquake:
        """What a seismic code is told of the wall that the section is part of."""
        return WallEarthquake(
            level=self.z,
            M_base=self.M_base,
            V_base=self.V_base,
            Ndm=self.Ndm,
            D=self.D,
            beta_v=self.beta_v,
            Mr_base=self.Mr_base,
            M_beams=self.M_beams,
            coupled=self.coupled == "yes",
        )

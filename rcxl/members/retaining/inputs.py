"""The inputs of a cantilever retaining wall."""

from functools import cached_property

import numpy as np

from rcxl.catalogue.arguments import Choice, Number
from rcxl.catalogue.callouts import LAYER, spaced
from rcxl.catalogue.common import CMIN_DUR, EXPOSURE, FC, FC_HEADERS, FY, FY_HEADERS, NONE, length, size
from rcxl.catalogue.inputs import Inputs, optional, required
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import ANGLE
from rcxl.materials.spaced_bars import Layer
from rcxl.members.ground import arguments as soil
from rcxl.sections.foundation import Soil

PHI = soil.friction_angle("phi", "Angle of shearing resistance of the backfill")
SLOPE = Number("slope", "Slope of the backfill, rising from the wall; level if left out", ANGLE, 0, 50)
_THICKNESS = size("t", "Thickness of the stem at its foot", 100, 5000)
_SURCHARGE = soil.ground_pressure("surcharge", "Live load on the backfill, unfactored", 0, 0.5)
_COUNTED = Choice("passive", "", "ignored", "counted", aliases={"no": "ignored", "yes": "counted"})
_MAIN_BARS = ("stem_bars", "bottom", "top")


class RetainingWalls(Inputs):
    """Cantilever retaining walls, with a row for each. `bottom` and `top` run the base's whole width."""

    H: Array = required(
        length("H", "Height from the underside of the base to the top of the wall", 500, 2e4).but(usual=(1500, 9000)),
        "Height, from the underside of the base",
        headers="height",
    )
    gamma: Array = required(
        soil.GAMMA.but(help="Unit weight of the backfill, above the water and below it"),
        "Unit weight",
        symbol="γ",
        headers="γ, soil weight",
    )
    phi: Array = required(PHI, "Angle of shearing resistance", symbol="φ′", headers="φ, friction angle")
    cover: Array = required(
        soil.COVER.but(help="Clear cover to the bars of the stem and of the top of the base"),
        "Clear cover",
        headers="clear cover, paspayı",
    )
    fc: Array = required(FC, "Concrete", headers=FC_HEADERS)
    fy: Array = required(FY, "Steel", headers=FY_HEADERS)

    B: Array = optional(
        soil.SIDE.but(help="Width of the base"),
        "Width of the base",
        designed="B",
        headers="base width, width",
        if_blank="a design chooses it, and a check needs it",
    )
    toe: Array = optional(
        length("toe", "Length of the base in front of the stem", 10, 3e4).but(usual=(300, 3000), words=NONE),
        "Toe, in front of the stem",
        designed="Toe",
        headers="toe length",
        if_blank="a design chooses it, and a check needs it",
        if_none="no toe",
    )
    t: Array = optional(
        _THICKNESS,
        "Thickness of the stem at its foot",
        designed="t",
        headers="stem, stem thickness",
        if_blank="a design chooses it, and a check needs it",
    )
    hb: Array = optional(
        size("hb", "Thickness of the base", 100, 5000),
        "Thickness of the base",
        designed="hb",
        headers="base thickness",
        if_blank="a design chooses it, and a check needs it",
    )
    stem_bars: Layer = optional(
        spaced("stem_bars", "Vertical bars at the back of the stem"),
        "Vertical bars at the stem's back",
        held=LAYER,
        designed="Stem bars",
        headers="vertical bars",
        if_blank="a design chooses it, and a check needs it",
    )
    bottom: Layer = optional(
        spaced("bottom", "Bottom bars across the base, for the toe"),
        "Bottom bars of the base",
        held=LAYER,
        designed="Bottom bars",
        headers="toe bars",
        if_blank="a design chooses them, and a check takes none",
    )
    top: Layer = optional(
        spaced("top", "Top bars across the base, for the heel"),
        "Top bars of the base",
        held=LAYER,
        designed="Top bars",
        headers="heel bars",
        if_blank="a design chooses them, and a check takes none",
    )
    secondary: Layer = optional(
        spaced("secondary", "Bars along the stem and along the base, of both faces together"),
        "Bars along the wall, both faces together",
        held=LAYER,
        designed="Secondary bars",
        beside=_MAIN_BARS,
        headers="horizontal bars",
        if_blank="chosen, or else missing",
    )
    qa: Array = optional(
        soil.QA, "Allowable gross pressure", hint=soil.QA_HINT, headers=soil.QA_HEADERS, if_blank=soil.WITHOUT_QA
    )
    friction: Array = optional(
        soil.FRICTION,
        "Friction under the base, unfactored",
        symbol="tan δ",
        headers="mu, μ",
        if_blank="sliding is missing",
    )
    water: Array = optional(
        soil.WATER.but(help="Depth of the water table below the top of the wall"),
        "Depth of the water table, from the top",
        hint=soil.WATER_HINT,
        headers="water table",
        if_blank=soil.WITHOUT_WATER,
        if_zero=soil.WATER_AT_ZERO,
        if_none="dry",
    )
    surcharge: Array = optional(
        _SURCHARGE, "Live surcharge", default=0, symbol="q", headers="live surcharge", if_blank="no load"
    )
    slope: Array = optional(
        SLOPE.but(help="Slope of the backfill, rising from the wall"),
        "Slope of the ground behind",
        default=0,
        symbol="β",
        headers="backfill slope",
        if_blank="level",
    )
    dead_surcharge: Array = optional(
        _SURCHARGE.but(help="Permanent load on the backfill, which also steadies the wall"),
        "Dead surcharge",
        default=0,
        symbol="qd",
        if_blank="no load",
    )
    cover_base: Array = optional(
        soil.COVER.but(help="Clear cover at the underside and the ends of the base"),
        "Clear cover at the underside",
        otherwise="cover",
        if_blank="cover",
    )
    t_top: Array = optional(
        _THICKNESS.but(help="Thickness of the stem at its top, with the front battered"),
        "Thickness of the stem at its top",
        if_blank="t",
    )
    ends: Array = optional(
        soil.ENDS.but(help="Ends of the base's bars"),
        "Ends of the base's bars",
        assumed="straight",
        designed="Ends",
        beside=_MAIN_BARS,
        if_blank="straight; a design may hook bars that it chooses",
    )
    depth: Array = optional(
        soil.DEPTH.but(help="From the ground in front to the underside of the base"),
        "From the ground in front to the underside",
        symbol="D",
        if_blank="to the top of the toe, and the soil over that is missing",
    )
    phi_base: Array = optional(
        PHI.but(help="φ′ of the soil below and in front, for EN 1997's bearing and for passive"),
        "Angle of shearing resistance below",
        symbol="φ′",
        if_blank="bearing is missing, unless cu is given",
    )
    gamma_base: Array = optional(
        soil.GAMMA.but(help="Unit weight of the soil below and in front"),
        "Unit weight",
        symbol="γ",
        otherwise="gamma",
        if_blank="gamma",
    )
    cohesion: Array = optional(
        soil.COHESION, "Effective cohesion below", default=0, symbol="c′", if_blank="no cohesion"
    )
    cu: Array = optional(soil.CU, "Undrained shear strength below", if_blank=soil.WITHOUT_CU)
    passive: Array = optional(
        _COUNTED.but(help="The soil in front, in sliding"),
        "Passive resistance in front",
        hint="Count it only if the soil in front can never be dug away.",
        if_blank="ignored",
    )
    relief: Array = optional(
        _COUNTED.but(help="The soil's pressure under the heel, in the heel's strength"),
        "Pressure under the heel, in its strength",
        hint="Ignored, the heel carries all that lies on it, as in some textbooks.",
        if_blank="counted",
    )
    exposure: Array = optional(
        EXPOSURE.optional().but(help="Surroundings, or a class of Eurocode 2"),
        "Exposure, for the cover",
        assumed=lambda basis: rules.retaining(basis).EXPOSURE,
        extra=True,
        if_blank="a formed face against soil",
    )
    exposure_base: Array = optional(
        EXPOSURE.optional().but(help="The same of the underside"),
        "Exposure of the underside",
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

    @property
    def hooked(self) -> Mask:
        """The walls whose base has hooked bars."""
        return np.asarray(self.ends == "hooked")

    @property
    def relieved(self) -> Mask:
        """The walls in which the soil's pressure under the heel counts against the load on it."""
        return np.asarray(self.relief != "ignored")

    @property
    def counts_passive(self) -> Mask:
        """The walls in which the soil in front counts against sliding."""
        return np.asarray(self.passive == "counted")

    @property
    def heel(self) -> Array:
        """The length of the base behind the stem."""
        return self.B - self.toe - self.t

    @property
    def stem_height(self) -> Array:
        """The height of the stem above the base."""
        return self.H - self.hb

    @cached_property
    def gradient(self) -> Array:
        """The tangent of the backfill's slope."""
        return np.tan(np.radians(self.slope))

    @property
    def head_behind(self) -> Array:
        """The height of the water behind the wall, above the underside."""
        return np.fmax(self.H - self.water, 0)

    @property
    def depth_in_front(self) -> Array:
        """The height of the ground in front above the underside. If that is not given, it is the top of the toe."""
        return np.where(np.isnan(self.depth), self.hb, self.depth)

    @property
    def water_in_front(self) -> Array:
        """The depth of the water below the ground in front. It is as high as behind, but never above that ground."""
        return np.maximum(self.depth_in_front - self.H + self.water, 0)

    @property
    def head_in_front(self) -> Array:
        """The height of the water in front, above the underside."""
        return np.fmax(self.depth_in_front - self.water_in_front, 0)

    @property
    def soil_below(self) -> Soil:
        """The soil below and in front, with its depth and its water measured from the ground in front."""
        return Soil(
            qa=self.qa,
            gamma=self.gamma_base,
            depth=self.depth_in_front,
            water=self.water_in_front,
            friction=self.friction,
            phi=self.phi_base,
            cohesion=self.cohesion,
            cu=self.cu,
        )

"""A retaining wall's arguments, and the walls that they describe."""

from collections.abc import Mapping

import numpy as np

from rcxl.catalogue import common
from rcxl.catalogue.arguments import Choice, Number
from rcxl.catalogue.callouts import spaced
from rcxl.catalogue.common import NONE, length, size
from rcxl.codes import rules
from rcxl.core.arrays import Array, missing, or_else
from rcxl.core.basis import Basis
from rcxl.core.quantities import ANGLE
from rcxl.materials.spaced_bars import layer_of
from rcxl.members.footing import inputs as _footings
from rcxl.members.ground import arguments as _soil
from rcxl.members.retaining.design import Free
from rcxl.members.retaining.model import Backfill, Outline, Site, Walls
from rcxl.sections.foundation import Soil

H = length("H", "Height from the underside of the base to the top of the wall", 500, 2e4).but(usual=(1500, 9000))
GAMMA = _soil.GAMMA.but(help="Unit weight of the backfill, above the water and below it")
PHI = _soil.friction_angle("phi", "Angle of shearing resistance of the backfill")
SLOPE = Number("slope", "Slope of the backfill, rising from the wall; level if left out", ANGLE, 0, 50)
COVER = _footings.COVER.but(help="Clear cover to the bars of the stem and of the top of the base")
B = _footings.B.but(help="Width of the base")
TOE = length("toe", 'Length of the base in front of the stem, or "none"', 10, 3e4).but(usual=(300, 3000), words=NONE)
T = size("t", "Thickness of the stem at its foot", 100, 5000)
HB = size("hb", "Thickness of the base", 100, 5000)
STEM = spaced("stem_bars", "Vertical bars at the back of the stem")
BOTTOM = spaced("bottom", "Bottom bars across the base, for the toe")
TOP = spaced("top", "Top bars across the base, for the heel")
SECONDARY = spaced("secondary", "Bars along the stem and along the base, of both faces together")
SURCHARGE = _soil.pressure("surcharge", "Live load on the backfill, unfactored", 0, 0.5)
DEAD = SURCHARGE.but("dead_surcharge", "Permanent load on the backfill, which also steadies the wall")
WATER = _soil.WATER.but(help='Depth of the water table below the top of the wall; "none" or "surface"')
DEPTH = _footings.DEPTH.but(help="From the ground in front to the underside of the base")
PASSIVE = Choice(
    "passive",
    "The soil in front, in sliding; ignored if left out",
    "ignored",
    "counted",
    aliases={"no": "ignored", "yes": "counted"},
)
RELIEF = PASSIVE.but("relief", "The soil's pressure under the heel, in the heel's strength; counted if left out")
T_TOP = T.but("t_top", "Thickness of the stem at its top, with the front battered; t if left out")
PHI_BASE = _soil.friction_angle("phi_base", "φ′ of the soil below and in front, for EN 1997's bearing and for passive")
GAMMA_BASE = _soil.GAMMA.but("gamma_base", "Unit weight of the soil below and in front; gamma if left out")
COVER_BASE = COVER.but("cover_base", "Clear cover at the underside and the ends of the base; cover if left out")
ENDS = _footings.ENDS.but(help="Ends of the base's bars")
EXPOSURE = common.EXPOSURE.optional().but(
    help="Surroundings, or a class of Eurocode 2; if left out, a formed face against soil"
)
EXPOSURE_BASE = EXPOSURE.but("exposure_base", "The same of the underside; cast against soil if left out")


def walls_of(basis: Basis, given: Mapping[str, Array]) -> tuple[Walls, Free]:
    """From the arguments by name, of which those left out are NaN or None. What is `Free` was left out."""
    outline = Outline(*(given[name] for name in Outline._fields))
    slope, live, dead = (np.nan_to_num(given[name]) for name in ("slope", "surcharge", "dead_surcharge"))
    fill = Backfill(given["gamma"], given["phi"], slope, live, dead, given["water"])
    soil = Soil(**{name: given[name] for name in Soil._fields})
    soil = soil._replace(gamma=or_else(given["gamma_base"], given["gamma"]), phi=given["phi_base"])
    site = Site(outline, fill, soil, given["passive"] == "counted", given["FS_sliding"], given["FS_overturning"])
    stem, bottom, top, secondary = (layer_of(given[name]) for name in ("stem_bars", "bottom", "top", "secondary"))
    walls = Walls(
        *(site, stem, bottom, top, secondary),
        hooked=given["ends"] == "hooked",
        relieved=given["relief"] != "ignored",
        cover_base=or_else(given["cover_base"], given["cover"]),
        exposure=np.where(missing(given["exposure"]), rules.retaining(basis).EXPOSURE, given["exposure"]),
        exposure_base=np.where(missing(given["exposure_base"]), "soil", given["exposure_base"]),
        cover=given["cover"],
        cmin_dur=given["cmin_dur"],
        fc=given["fc"],
        fy=given["fy"],
    )
    B, toe, t, hb = np.isnan([outline.B, outline.toe, outline.t, outline.hb])
    return walls, Free(
        B, toe, t, hb, stem.missing, bottom.missing, top.missing, secondary.missing, missing(given["ends"])
    )

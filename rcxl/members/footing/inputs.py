"""A footing's arguments, and the footings that they describe."""

from collections.abc import Mapping

import numpy as np

from rcxl.catalogue import common
from rcxl.catalogue.arguments import Choice, Parsed
from rcxl.catalogue.callouts import NO_BARS, spaced
from rcxl.catalogue.common import FC, callout, force, length, moment, size
from rcxl.core.arrays import Array, groups, missing, or_else
from rcxl.core.errors import UNREADABLE
from rcxl.core.numbers import tidy
from rcxl.core.quantities import LENGTH
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import layer_of
from rcxl.members.footing.design import Free
from rcxl.members.footing.model import Base, Column, Footings
from rcxl.members.ground import arguments as _soil
from rcxl.members.strip.check import unit_width
from rcxl.sections.foundation import Soil

#: As `c2`.
ROUND, WALL = np.inf, -np.inf


def _or_none(bars: Parsed) -> Parsed:
    """Also "none", as a design gives it."""
    return bars.but(parse=lambda text, basis: None if tidy(text).lower() == NO_BARS else bars.parse(text, basis))


N = force("N", "Load from the column, compression positive; of a wall, that on a metre or a foot")
MX = moment("Mx", "Moment about x at the top of the footing; positive presses the +y side down")
MY = moment("My", "Moment about y at the top of the footing; positive presses the +x side down")
VX = force("Vx", "Horizontal force towards +x, at the top of the footing")
VY = force("Vy", "Horizontal force towards +y, at the top of the footing")
B = length("B", "Side of the footing along x", 300, 5e4).but(usual=(800, 8000))
L = B.but("L", "Side of the footing along y")
C1 = size("c1", "Side of the column along x, its diameter, or the thickness of the wall", 50, 1e4)
C2 = size("c2", 'Side of the column along y, "round", or "wall" for a strip footing', 50, 1e4).but(
    words={"round": ROUND, "wall": WALL, "strip": WALL}
)
H = size("h", "Thickness of the footing", 100, 1e4).but(usual=(250, 1500))
COVER = size("cover", "Clear cover to the bars", 20, 200).but(usual=(40, 100))
BARS_X = spaced("bars_x", "Bottom bars along x")
BARS_Y = spaced("bars_y", "Bottom bars along y")
DEPTH = length("depth", "From the ground to the underside of the footing", 100, 3e4).but(usual=(500, 4000))
TOP = _or_none(spaced("top", "Top bars, both ways"))
ENDS = Choice("ends", "Ends of the footing's bars", "straight", "hooked", aliases={"bent": "hooked", "hook": "hooked"})
DOWELS = _or_none(callout("dowels", "Bars from the column into the footing; of a wall, those in a metre or a foot"))
FC_COLUMN = FC.but("fc_column", "Concrete of the column; fc if left out")
EX = length("ex", "From the footing's centre to the column's, along x", -2e4, 2e4).but(usual=None)
EY = EX.but("ey", "From the footing's centre to the column's, along y")
SUPPORT = Choice("support", "What the wall is of; concrete if left out", "concrete", "masonry")
EXPOSURE = common.EXPOSURE.optional().but(help="Surroundings, or a class of Eurocode 2; cast against soil if left out")
SOIL = (_soil.QA, _soil.GAMMA, DEPTH, _soil.WATER, _soil.FRICTION)


def footings_of(rec: Record, given: Mapping[str, Array]) -> tuple[Footings, Free]:
    """From the arguments by name, of which those left out are NaN or None. What is `Free` was left out."""
    c1, c2, unit = given["c1"], given["c2"], unit_width(rec.basis)
    strip, circle = c2 == WALL, c2 == ROUND
    message = "c2 = wall makes a strip footing, whose loads are those on {unit}: leave L out"
    rec.refuse(strip & (abs(given["L"] - unit) > 1), message, unit=(unit, LENGTH), code=UNREADABLE)
    soil = Soil(**{name: given[name] for name in Soil._fields})
    offsets = np.nan_to_num(given["ex"]), np.nan_to_num(given["ey"])
    L = np.where(strip, unit, given["L"])
    base = Base(given["B"], L, given["h"], strip, *offsets, soil, given["FS_sliding"], given["FS_overturning"])
    along = np.select([strip, circle], [unit, c1], c2)
    column = Column(c1, along, circle, given["support"] == "masonry", or_else(given["fc_column"], given["fc"]))
    dowels = np.full((2, len(c1)), np.nan)
    for bars, rows in groups(given["dowels"]):
        if bars is not None:
            dowels[:, rows] = [[bars.area], [bars.largest]]
    bars_x, bars_y, top = (layer_of(given[name]) for name in ("bars_x", "bars_y", "top"))
    footings = Footings(
        *(base, column, bars_x, bars_y, top),
        hooked=given["ends"] == "hooked",
        dowel_area=dowels[0],
        dowel_size=dowels[1],
        cover=given["cover"],
        exposure=np.where(missing(given["exposure"]), "soil", given["exposure"]),
        cmin_dur=given["cmin_dur"],
        fc=given["fc"],
        fy=given["fy"],
    )
    return footings, Free(
        *(np.isnan(base.B), np.isnan(base.L), np.isnan(base.h)),
        *(bars_x.missing, bars_y.missing, top.missing),
        ends=missing(given["ends"]),
        dowels=np.isnan(dowels[0]),
    )

"""Wind on a whole building, under any wind code."""

from collections.abc import Sequence
from math import isnan
from typing import NamedTuple

import numpy as np

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.common import length
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.lists import ListOf
from rcxl.codes import rules
from rcxl.codes.wind import BuildingBlock, Surfaces, WindSite
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import ANGLE, FORCE, LENGTH, LINE_LOAD, PRESSURE
from rcxl.core.record import Column, Record, Table
from rcxl.functions._given import by_argument_name
from rcxl.functions._loads import storey_table
from rcxl.functions.wind import IW, SLOPE
from rcxl.functions.wind_site import CODE, DEPTH, ELEVATION, EXPOSURE, KD, KZT, SPEED, WIDTH, wind_code_for
from rcxl.structures import wind
from rcxl.structures.storeys import floor_levels

ENCLOSURE = Choice(
    "enclosure",
    "Partially enclosed if one wall has a dominant opening; enclosed if left out",
    "enclosed",
    "partially enclosed",
    aliases={"partially open": "enclosed", "partly enclosed": "partially enclosed"},
).optional("enclosed")
STRIP = length("strip", "Loaded width, such as the frame spacing; the whole width if left out", high=1e6).optional()
_BUILDING = (
    ListOf(length("heights", "Height of each storey, floor to floor, from the lowest up to the eaves"), 200),
    WIDTH,
    DEPTH,
    SPEED,
    EXPOSURE,
    CODE,
    KZT,
    KD,
    ELEVATION,
    ratio(
        "gust",
        "G or cscd, from WIND_GUST. If left out 0.85 or 1, as for a stiff building; a tall one's is estimated, "
        "under ASCE 7 from 66 ft",
        0.6,
        3,
    ).optional(),
    SLOPE.but(help='Slope of a gable roof, or a pitch such as "4 in 12"; flat if left out', high=75),
    Choice("ridge", "How the ridge runs to the wind; across if left out", "across", "along").optional("across"),
    length("parapet", "Height of the parapet above the roof", 0, 1e4).optional(0),
    IW.but(help="UBC-97: the importance factor; 1 if left out"),
    Number(
        "qp", "EN 1991: the peak pressure at the roof, in place of V; required with UK", PRESSURE, 1e-4, 1e-2
    ).optional(),
)
_EXAMPLE = '({4;3.5;3.5;3.5}, 30, 15, 50, "C", "ASCE7-22")'


class _BuildingInWind(NamedTuple):
    """A building's storey heights and its outline, and the wind at its site."""

    heights: Array
    block: BuildingBlock
    site: WindSite


def _building_in_wind(rec: Record, values: Sequence[Array]) -> _BuildingInWind:
    """The building that the arguments `_BUILDING` describe. What the wind code does not take is refused."""
    given = by_argument_name(_BUILDING, values)
    site = WindSite(
        V=given["V"],
        exposure=given["exposure"],
        Kzt=given["Kzt"],
        Kd=given["Kd"],
        elevation=given["elevation"],
        gust=given["gust"],
        Iw=given["Iw"],
        qp=given["qp"],
    )
    wind_code_for(rec, site)
    slope = given["slope"]
    message = 'slope = {slope} looks like a ratio: give degrees, 0 for a flat roof, or text such as "4 in 12"'
    rec.refuse((slope > 0) & (slope < 1), message, slope=(slope, ANGLE))
    levels = floor_levels(rec, given["heights"])
    block = BuildingBlock(
        eaves=float(levels[-1]),
        width=given["width"].item(),
        depth=given["depth"].item(),
        slope=slope.item(),
        along=given["ridge"].item() == "along",
        parapet=given["parapet"].item(),
    )
    return _BuildingInWind(given["heights"], block, site)


def _loaded_width(rec: Record, strip: Array, block: BuildingBlock) -> float:
    """The width of the strip, or of the whole building if no strip is given."""
    message = "strip = {strip} is more than width = {width}, the whole building's"
    rec.refuse(exceeds(strip, block.width), message, strip=(strip, LENGTH), width=(block.width, LENGTH))
    return block.width if isnan(strip.item()) else float(strip.item())


def _surface_pressures(rec: Record, building: _BuildingInWind, enclosure: Array) -> Surfaces:
    """The pressures on each zone of the building, and inside it."""
    levels = building.heights.cumsum()
    has_dominant_opening = enclosure[0] != "enclosed"
    return rules.building_wind(rec.basis).surfaces(rec, building.block, building.site, levels, has_dominant_opening)


@worksheet(*_BUILDING, STRIP, result=TABLE, category="Wind", example=f"WIND_BUILDING{_EXAMPLE}")
def WIND_BUILDING(rec: Record, *given: Array) -> Table:
    """Wind forces on a rectangular building under any wind code, from the lowest floor up: level, height, force, shear
    and overturning moment. They are at strength level under ASCE 7, and otherwise for 50 years.

    Shear and moment are at the foot of the storey below each floor. The lower half of the first storey's wall bears
    on the ground, so the base shear leaves it out. The roof and the parapets load the top floor. Under ASCE 7 no
    storey's shear is below that of the least load. Torsion is not included. Without gust, ASCE 7 takes a concrete
    frame's frequency, which is flexible from 66 ft: for a stiffer building give gust from WIND_GUST.
    """
    *description, strip = given
    building = _building_in_wind(rec, description)
    width = _loaded_width(rec, strip, building.block)
    return storey_table(wind.building_forces(rec, building.heights, building.block, building.site, width))


@worksheet(*_BUILDING, ENCLOSURE, result=TABLE, category="Wind", example=f"WIND_SURFACES{_EXAMPLE}")
def WIND_SURFACES(rec: Record, *given: Array) -> Table:
    """Pressures on each zone of a building's roof, parapets and walls, for its main frames: the coefficient, the
    external pressure, and the net pressure with each internal one. Suction is negative.

    From and To are heights for the windward and leeward walls and the parapets, and otherwise distances from the
    windward edge. The windward wall comes last, band by band. They are not for cladding.
    """
    *description, enclosure = given
    surfaces = _surface_pressures(rec, _building_in_wind(rec, description), enclosure)
    zones = surfaces.zones
    external = np.array([zone.pressure for zone in zones])
    enclosing = np.array([zone.enclosing for zone in zones])
    internal_pressure, internal_suction = surfaces.internal
    return [
        Column("Surface", [zone.name for zone in zones]),
        Column("From", np.array([zone.start for zone in zones]), LENGTH),
        Column("To", np.array([zone.end for zone in zones]), LENGTH),
        Column("Coefficient", np.array([zone.Cp for zone in zones])),
        Column("External", external, PRESSURE),
        Column("With internal pressure", np.where(enclosing, external - internal_pressure, external), PRESSURE),
        Column("With internal suction", np.where(enclosing, external - internal_suction, external), PRESSURE),
    ]


@worksheet(*_BUILDING, STRIP, ENCLOSURE, result=TABLE, category="Wind", example=f"WIND_ROOF{_EXAMPLE}")
def WIND_ROOF(rec: Record, *given: Array) -> Table:
    """Wind uplift on a building's roof, with internal pressure, in one row: the force, its distance from the leeward
    edge, its mean and greatest line load along the wind, and the gust factor that the building takes.

    A strip takes its share of the whole roof's force. Its greatest line load is that of the worst zone.
    """
    *description, strip, enclosure = given
    building = _building_in_wind(rec, description)
    surfaces = _surface_pressures(rec, building, enclosure)
    width = _loaded_width(rec, strip, building.block)
    uplift = wind.roof_uplift(rec, surfaces, building.block, width)
    return [
        Column("Uplift", [uplift.force], FORCE),
        Column("Arm", [uplift.arm], LENGTH),
        Column("Mean line load", [uplift.mean], LINE_LOAD),
        Column("Peak line load", [uplift.peak], LINE_LOAD),
        Column("Gust factor", [surfaces.gust]),
    ]

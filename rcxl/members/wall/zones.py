"""The checks of the boundary zones and the crossties that a seismic code asks of a wall."""

from typing import NamedTuple

import numpy as np

from rcxl.catalogue.callouts import NO_BARS
from rcxl.codes.topics.walls import SeismicWalls
from rcxl.codes.wall_terms import Zone
from rcxl.core.arrays import SLACK, Array, Values, groups
from rcxl.core.quantities import AREA, RATIO, SIZE
from rcxl.core.record import Terms
from rcxl.members.bars.links import Links
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.layout import EndZones
from rcxl.members.wall.loaded import LoadedWalls

ZONE_LENGTH = CheckType("Length of the end zones", SIZE, "wall zone")
END_ZONES = CheckType("End zones", subject="wall zone")
LEAST_ZONE_STEEL = CheckType("Minimum steel", AREA, "wall zone steel", place="end zones")
MOST_ZONE_STEEL = CheckType(
    "Maximum steel", AREA, "wall zone steel", remedy="lengthen end_length, or enlarge t", place="end zones"
)
ZONE_TIES = CheckType("Ties of the end zones")
ZONE_TIE_SIZE = CheckType("Size of the ties", SIZE, "wall zone ties")
ZONE_TIE_SPACING = CheckType("Spacing of the ties", SIZE, "wall zone ties")
LEAST_ZONE_TIE_SPACING = CheckType("Least spacing of the ties", SIZE, "wall zone ties")
ZONE_LEG_SPACING = CheckType("Spacing of the tie legs", SIZE, "wall zone ties", remedy="add legs")
ZONE_CONFINEMENT = CheckType("Confinement", AREA, "wall zone ties")
ZONE_TRANSITION = CheckType("Transition of the end zones")
CROSSTIES = CheckType("Crossties of the web", RATIO, "wall crossties")

SQUARE_METRE = 1e6


class ZoneCore(NamedTuple):
    """A zone's sides between the centres of its outer ties."""

    length: Array
    width: Array


def zone_core(walls: StructuralWalls, ends: EndZones, tie: Values) -> ZoneCore:
    """Give the core inside ties of this diameter."""
    return ZoneCore(length=ends.length - 2 * walls.cover - tie, width=walls.t - 2 * walls.cover - tie)


def gap_between_legs(ends: EndZones, core: ZoneCore, legs: Array) -> Array:
    """Give the widest gap between the legs across the wall.

    Each leg holds a pair of bars, so a gap is a whole number of their pitches, and at an end reaches on to the hoop.
    """
    pitches = ends.number / 2 - 1
    pitches_in_gap = np.ceil(pitches / np.clip(legs - 1, 1, np.maximum(pitches, 1)) - SLACK)
    beyond_the_bars = core.length - pitches * ends.pitch
    return pitches_in_gap * ends.pitch + beyond_the_bars / np.where(pitches_in_gap < pitches, 2, 1)


def _legs_along(callouts: Array) -> Array:
    """Count the legs that run along the wall: the second number of "4x3L", and otherwise a hoop's two."""
    legs = np.full(len(callouts), 2.0)
    for ties, rows in groups(callouts):
        if ties and ties.cross_legs:
            legs[rows] = ties.cross_legs
    return legs


def check_boundary_zones(members: Checklist, code: SeismicWalls, loaded: LoadedWalls) -> None:
    """Check the length, the steel and the ties of a slender wall's end zones."""
    work = members.work
    ends = loaded.ends
    t = loaded.walls.t
    zone = loaded.code.zone(work, loaded.walls)
    built = zone.needed & ends.present
    members.at_most(ZONE_LENGTH, zone.length, ends.length, where=built)
    members.failed(END_ZONES, zone.needed & ~ends.present, "the wall is slender, and has no end_bars")
    members.at_most(LEAST_ZONE_STEEL, zone.steel, ends.steel, where=built)
    terms: Terms = {"ρ": code.MOST_ZONE_RATIO, "lz": (ends.length, SIZE), "t": t}
    most = work.step("Asz,max", "Most steel of a zone", code.MOST_ZONE_RATIO * ends.length * t, AREA, "ρ lz t", **terms)
    members.at_most(MOST_ZONE_STEEL, ends.steel, most, where=built)
    _check_zone_ties(members, code, loaded, zone)
    needs = "the zones must shrink gradually, over the three storeys above Hcr"
    members.unchecked(ZONE_TRANSITION, needs, built & ~zone.critical)


def _check_zone_ties(members: Checklist, code: SeismicWalls, loaded: LoadedWalls, zone: Zone) -> None:
    """Check the size and the spacing of a zone's ties, and within the critical height their area."""
    work = members.work
    walls = loaded.walls
    ends = loaded.ends
    ties = Links.of(walls.ties)
    built = zone.needed & ends.present
    tied = built & ties.sized & ties.spaced
    confined = tied & zone.critical
    members.failed(ZONE_TIES, built & walls.untied, "the wall is slender, and ties is none")
    members.unchecked(ZONE_TIES, "give ties, with their size and spacing", built & ~tied & ~walls.untied, give="ties")
    members.at_most(ZONE_TIE_SIZE, code.LEAST_TIE, ties.diameter, where=built & ties.sized)
    widest = code.tie_spacing(work, walls.t, ends.diameter, zone.critical)
    members.at_most(ZONE_TIE_SPACING, ties.spacing, widest, where=built & ties.spaced)
    too_close = built & zone.critical & (ties.spacing < code.CLOSEST_TIES)
    members.at_most(LEAST_ZONE_TIE_SPACING, code.CLOSEST_TIES, ties.spacing, where=too_close)

    core = zone_core(walls, ends, ties.diameter)
    legs_across = np.fmin(ties.legs, ends.number / 2)
    legs_along = _legs_along(walls.ties)
    apart = np.maximum(gap_between_legs(ends, core, legs_across), core.width / (legs_along - 1))
    work.step("a", "Distance between legs", apart, SIZE, "from the layout of the bars")
    members.at_most(ZONE_LEG_SPACING, apart, code.widest_legs(work, ties.diameter), where=tied)

    def check_confinement(place: str, side: Array, legs: Array) -> None:
        """Check the area of the legs that cross one side of the core."""
        least = code.confining_steel(work, side, ties.spacing, walls.fc, walls.fy)
        area = work.step("Ash", "Area of the legs", legs * ties.area, AREA, "n Ab", n=(legs, RATIO), Ab=ties.area)
        members.at_most(ZONE_CONFINEMENT.at(place), least, area, where=confined)

    check_confinement("legs across the wall", core.length, legs_across)
    check_confinement("legs along the wall", core.width, legs_along)


def count_crossties(walls: StructuralWalls) -> tuple[Array, Array]:
    """Give the number of crossties in a square metre, and their least diameter; NaN where they are left out."""
    number = np.full(len(walls.lw), np.nan)
    diameter = np.full(len(walls.lw), np.nan)
    for bars, rows in groups(walls.crossties):
        if bars == NO_BARS:
            number[rows] = 0
            diameter[rows] = np.inf
        elif bars is not None:
            number[rows] = bars.number
            diameter[rows] = bars.smallest
    return number, diameter


def check_crossties(members: Checklist, code: SeismicWalls, walls: StructuralWalls) -> None:
    """Check the web's crossties. One holds the bars where they cross, so no more count than there are crossings."""
    work = members.work
    number, diameter = count_crossties(walls)
    least = code.crossties(work, walls.lw, walls.Hw, walls.z, bar=walls.horizontal.diameter, tie=diameter)
    crossings = SQUARE_METRE / (walls.vertical.spacing * walls.horizontal.spacing)
    counted = np.minimum(number, crossings)
    work.step("n", "Crossties in a square metre", counted, RATIO, "from the callout; at most one where two bars cross")
    members.at_most(
        CROSSTIES,
        least,
        counted,
        unknown=np.isnan(number),
        give="crossties",
        needs='give crossties, such as "10Ø10" for ten in each m²',
        cause=np.where(number > crossings, "the bars cross too seldom: use thicker crossties", "add crossties"),
    )

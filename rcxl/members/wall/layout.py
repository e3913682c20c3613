"""Where a wall's bars lie, and its section. Its length lies along y, so Mx bends it in its plane."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import SLACK, Array, Mask, groups, objects
from rcxl.core.record import Record
from rcxl.members.bars.links import Links, rounded_down
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.seismic import wall_rules
from rcxl.sections.geometry import Placed, Section, polygon_section

#: A zone that no code sizes is this share of the wall's length, and at least twice its thickness, up to the second.
_USUAL_ZONE = 0.15
_LONGEST_USUAL_ZONE = 0.3
#: A chosen zone's length is a multiple of this.
_ZONE_STEP = 20.0


class EndZones(NamedTuple):
    """The bars at one end of each wall, 0 where there are none. `inset` is from a face to their centres."""

    number: Array
    diameter: Array
    steel: Array
    length: Array
    inset: Array

    @property
    def present(self) -> Mask:
        """The walls that have end bars."""
        return self.number > 0

    @property
    def pitch(self) -> Array:
        """The spacing of the end bars along the wall."""
        return (self.length - 2 * self.inset) / np.maximum(self.number / 2 - 1, 1)


def zone_length(walls: StructuralWalls) -> Array:
    """Give the length of an end zone: as given; or else a seismic code's least, or the usual one, rounded up."""
    usual = np.minimum(np.maximum(_USUAL_ZONE * walls.lw, 2 * walls.t), _LONGEST_USUAL_ZONE * walls.lw)
    zone = wall_rules(walls.basis).zone(Record(walls.basis).trial(len(usual)), walls)
    least = np.where(zone.needed, zone.length, usual)
    rounded_up = -rounded_down(-least * (1 - SLACK), walls.basis, _ZONE_STEP)
    return np.where(np.isnan(walls.end_length), rounded_up, walls.end_length)


def end_zones(walls: StructuralWalls) -> EndZones:
    """Lay out the end bars, inside the horizontal bars or the ties."""
    number = np.zeros(len(walls.lw))
    diameter = np.zeros(len(walls.lw))
    steel = np.zeros(len(walls.lw))
    for bars, rows in groups(walls.end_bars):
        if bars:
            number[rows] = bars.number
            diameter[rows] = bars.largest
            steel[rows] = bars.area
    outside = np.fmax(np.nan_to_num(walls.horizontal.diameter), Links.of(walls.ties).diameter)
    return EndZones(
        number=number,
        diameter=diameter,
        steel=steel,
        length=np.where(number > 0, zone_length(walls), 0),
        inset=walls.cover + outside + diameter / 2,
    )


def web_inset(walls: StructuralWalls) -> Array:
    """Give the distance from a face to the centres of the web's vertical bars."""
    return walls.cover + walls.horizontal.diameter + walls.vertical.diameter / 2


def web_count(walls: StructuralWalls, ends: EndZones) -> Array:
    """Count the web's vertical bars in one curtain. Part of a spacing counts for none."""
    length = np.where(ends.present, walls.lw - 2 * ends.length, walls.lw - 2 * web_inset(walls))
    spacings = np.floor(length / walls.vertical.spacing + SLACK)
    return np.where(ends.present, np.maximum(spacings, 0), np.maximum(spacings + 1, 2))


class WallPlan(NamedTuple):
    """One wall in plan. `web_count` bars of `web_area` lie in each curtain, and the end bars are as in `EndZones`."""

    lw: float
    t: float
    curtains: float
    web_count: float
    web_area: float
    web_inset: float
    end_number: float
    end_steel: float
    end_length: float
    end_inset: float

    @property
    def corners(self) -> list[tuple[float, float]]:
        """The corners of the concrete, about its centre."""
        x = self.t / 2
        y = self.lw / 2
        return [(-x, -y), (x, -y), (x, y), (-x, y)]

    @property
    def bars(self) -> list[Placed]:
        """The x, y and area of the web's bars, and then of those at the ends."""
        return self._web_bars() + self._end_bars()

    def _web_bars(self) -> list[Placed]:
        """Spread the web's bars evenly between the end zones, or else from one end to the other."""
        if self.end_number:
            shares = (np.arange(self.web_count) + 0.5) / max(self.web_count, 1) - 0.5
            along = (self.lw - 2 * self.end_length) * shares
        else:
            last = self.lw / 2 - self.web_inset
            along = np.linspace(-last, last, int(self.web_count))
        face = self.t / 2 - self.web_inset
        across = (-face, face) if self.curtains == 2 else (0.0,)
        return [(x, y, self.web_area) for y in along.tolist() for x in across]

    def _end_bars(self) -> list[Placed]:
        """Place the end bars in pairs, one of each pair at each face."""
        innermost = self.lw / 2 - self.end_length + self.end_inset
        outermost = self.lw / 2 - self.end_inset
        along = np.linspace(innermost, outermost, int(self.end_number) // 2).tolist()
        face = self.t / 2 - self.end_inset
        return [(x, end * y, self.end_steel / self.end_number) for end in (-1, 1) for y in along for x in (-face, face)]

    def section(self) -> Section:
        """Build the section that the solver takes."""
        return polygon_section(self.corners, (), self.bars)


def distinct_plans(walls: StructuralWalls, ends: EndZones) -> list[tuple[WallPlan, Array]]:
    """Give each distinct plan, with the rows of the walls that have it."""
    columns = {
        "lw": walls.lw,
        "t": walls.t,
        "curtains": walls.curtains,
        "web_count": web_count(walls, ends),
        "web_area": walls.vertical.area,
        "web_inset": web_inset(walls),
        "end_number": ends.number,
        "end_steel": ends.steel,
        "end_length": ends.length,
        "end_inset": ends.inset,
    }
    keys = objects(list(zip(*(column.tolist() for column in columns.values()), strict=True)))
    return [(WallPlan(**dict(zip(columns, key, strict=True))), rows) for key, rows in groups(keys)]


def web_strips(walls: StructuralWalls) -> Array:
    """Give the section of each wall's web that is one spacing long, with a vertical bar of each curtain."""
    to_bars = np.where(walls.curtains == 2, walls.t / 2 - web_inset(walls), 0)
    sizes = (walls.t, walls.vertical.spacing, walls.vertical.area, to_bars)
    keys = objects(list(zip(*(values.tolist() for values in sizes), strict=True)))
    strips = np.empty(len(keys), dtype=object)
    for (t, s, area, x), rows in groups(keys):
        corners = [(-t / 2, -s / 2), (t / 2, -s / 2), (t / 2, s / 2), (-t / 2, s / 2)]
        bars = [(-x, 0.0, area), (x, 0.0, area)] if x else [(0.0, 0.0, area)]
        strips[rows] = polygon_section(corners, (), bars)
    return strips

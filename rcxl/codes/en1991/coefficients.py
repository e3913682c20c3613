"""EN 1991-1-4 section 7: the external pressure coefficients cpe,10 of walls, roofs and parapets."""

from typing import NamedTuple

import numpy as np

from rcxl.codes.clauses import unconfirmed
from rcxl.codes.wind import BuildingBlock
from rcxl.core.arrays import exceeds

WALLS = "EN 1991-1-4 Table 7.1"
FLAT_ROOF = "EN 1991-1-4 Table 7.2"
DUOPITCH = unconfirmed("EN 1991-1-4 Table 7.4", "Duopitch roofs: the positive values, and wind along the ridge")
PARAPET = unconfirmed("EN 1991-1-4 7.4.1", "Each parapet is a solid wall with return corners, and has no shelter")
#: A roof is flat below this slope.
FLAT = 5.0
STEEPEST = 45.0
SIDE_WALLS = {"A": -1.2, "B": -0.8, "C": -0.5}


class PressureZone(NamedTuple):
    """A zone from `start` to `end` downwind, with its share of the width. `other` is any second value."""

    letter: str
    start: float
    end: float
    share: float
    cpe: float
    other: float | None = None


_PARAPETS = (0.0, 0.025, 0.05, 0.1)
_FLAT = {"F": (-1.8, -1.6, -1.4, -1.2), "G": (-1.2, -1.1, -0.9, -0.8)}
_FLAT_UK = {"F": -2.0, "G": -1.4}
_SLOPES = (5, 15, 30, 45)
#: Wind across the ridge: the lower values and the upper.
_ACROSS = {
    "F": ((-1.7, -0.9, -0.5, 0.0), (0.0, 0.2, 0.7, 0.7)),
    "G": ((-1.2, -0.8, -0.5, 0.0), (0.0, 0.2, 0.7, 0.7)),
    "H": ((-0.6, -0.3, -0.2, 0.0), (0.0, 0.2, 0.4, 0.6)),
    "J": ((-0.6, -1.0, -0.5, -0.3), (0.2, 0.0, 0.0, 0.0)),
    "I": ((-0.6, -0.4, -0.4, -0.2), (0.0, 0.0, 0.0, 0.0)),
}
_ALONG = {
    "F": (-1.6, -1.3, -1.1, -1.1),
    "G": (-1.3, -1.3, -1.4, -1.4),
    "H": (-0.7, -0.6, -0.8, -0.9),
    "I": (-0.6, -0.5, -0.5, -0.5),
}
#: Table 7.9: where each zone of a wall ends, over its height, and its cp,net.
_FREE_WALL = ((0.3, 2.1), (2.0, 1.8), (4.0, 1.4), (np.inf, 1.2))


def front_and_back(proportion: float) -> tuple[float, float]:
    """Zones D and E, by h/d (Table 7.1)."""
    at = (0.25, 1, 5)
    return float(np.interp(proportion, at, (0.7, 0.8, 0.8))), float(np.interp(proportion, at, (-0.3, -0.5, -0.7)))


def _within(zones: list[PressureZone], end: float) -> list[PressureZone]:
    return [zone._replace(end=min(zone.end, end)) for zone in zones if exceeds(end, zone.start) and zone.share > 0]


def side_zones(block: BuildingBlock, e: float) -> list[PressureZone]:
    """Figure 7.5."""
    places = ((0.0, e / 5), (e / 5, e), (e, np.inf))
    zones = [
        PressureZone(letter, *place, 1.0, cpe) for (letter, cpe), place in zip(SIDE_WALLS.items(), places, strict=True)
    ]
    return _within(zones, block.depth)


def is_flat(block: BuildingBlock) -> bool:
    return bool(exceeds(FLAT, block.slope))


def roof_zones(block: BuildingBlock, e: float, uk: bool) -> list[PressureZone]:
    """Figures 7.6 and 7.8. The UK's flat roof is taken with sharp eaves."""
    corners, edge, depth = e / 2 / block.width, e / 10, block.depth
    places = {
        "F": (0.0, edge, corners),
        "G": (0.0, edge, 1 - corners),
        "H": (edge, e / 2, 1.0),
        "I": (e / 2, depth, 1.0),
    }
    if is_flat(block):
        by_parapet = {k: float(np.interp(block.parapet / block.eaves, _PARAPETS, row)) for k, row in _FLAT.items()}
        values = {**(_FLAT_UK if uk else by_parapet), "H": -0.7, "I": -0.2}
        return _within(
            [PressureZone(k, *places[k], cpe, 0.2 if k == "I" else None) for k, cpe in values.items()], depth
        )

    def at_slope(row: tuple[float, ...]) -> float:
        return float(np.interp(block.slope, _SLOPES, row))

    if block.along:
        return _within([PressureZone(k, *places[k], at_slope(row)) for k, row in _ALONG.items()], depth)
    ridge = depth / 2
    places |= {"H": (edge, ridge, 1.0), "J": (ridge, ridge + edge, 1.0), "I": (ridge + edge, depth, 1.0)}
    zones = [PressureZone(k, *places[k], at_slope(lower), at_slope(upper)) for k, (lower, upper) in _ACROSS.items()]
    return _within(zones[:3], ridge) + _within(zones[3:], depth)


def parapet(block: BuildingBlock) -> float:
    """The mean cp,net along a parapet (Table 7.9)."""
    ends = np.minimum([0.0, *(reach * block.parapet for reach, _ in _FREE_WALL)], block.width)
    return float(np.diff(ends) @ [value for _, value in _FREE_WALL] / block.width)

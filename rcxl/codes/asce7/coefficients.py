"""ASCE 7 Figure 27.3-1: the external pressure coefficients of walls and roofs."""

from collections.abc import Sequence

import numpy as np

from rcxl.codes.wind import BuildingBlock
from rcxl.core.arrays import exceeds

WINDWARD_WALL, SIDE_WALL = 0.8, -0.7
#: The second value of a roof that is zoned by distance.
LEAST_SUCTION = -0.18

_PROPORTIONS = (0.25, 0.5, 1.0)
_SLOPES = (10, 15, 20, 25, 30, 35, 45, 60, 80)
#: A row for each h/L. Where the figure has no value of one sign there is a 0, so that none is interpolated across it.
_WINDWARD_LOWER = (
    (-0.7, -0.5, -0.3, -0.2, -0.2, 0.0, 0.0, 0.6, 0.8),
    (-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0.0, 0.6, 0.8),
    (-1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0.0, 0.6, 0.8),
)
_WINDWARD_UPPER = (
    (-0.18, 0.0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6, 0.8),
    (-0.18, -0.18, 0.0, 0.2, 0.2, 0.3, 0.4, 0.6, 0.8),
    (-0.18, -0.18, -0.18, 0.0, 0.2, 0.2, 0.3, 0.6, 0.8),
)
_LEEWARD = ((-0.3, -0.5, -0.6), (-0.5, -0.5, -0.6), (-0.7, -0.6, -0.6))
#: Where each zone ends, over h, and its Cp at h/L of 0.5 and of 1.
_BY_DISTANCE = ((0.5, -0.9, -1.3), (1.0, -0.9, -0.7), (2.0, -0.5, -0.7), (np.inf, -0.3, -0.7))


def leeward_wall(block: BuildingBlock) -> float:
    """By L/B."""
    return float(np.interp(block.depth / block.width, (1, 2, 4), (-0.5, -0.3, -0.2)))


def has_slopes(block: BuildingBlock) -> bool:
    """Whether the roof has a windward and a leeward slope, in place of zones by distance."""
    return not block.along and not exceeds(10.0, block.slope)


def roof_slopes(block: BuildingBlock, h: float) -> tuple[float, float, float]:
    """The windward slope's lower and upper value, and the leeward slope's."""

    def read(table: Sequence[Sequence[float]]) -> float:
        at_slope = [np.interp(block.slope, _SLOPES[: len(row)], row) for row in table]
        return float(np.interp(h / block.depth, _PROPORTIONS, at_slope))

    return read(_WINDWARD_LOWER), read(_WINDWARD_UPPER), read(_LEEWARD)


def roof_zones(block: BuildingBlock, h: float) -> list[tuple[float, float, float]]:
    """Each zone's start and end from the windward edge, and its Cp. The −1.3 is not reduced for its area."""
    zones, start = [], 0.0
    for reach, *values in _BY_DISTANCE:
        if exceeds(block.depth, start):
            zones.append((start, min(reach * h, block.depth), float(np.interp(h / block.depth, (0.5, 1), values))))
        start = reach * h
    return zones

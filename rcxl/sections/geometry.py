"""A section: concrete bounded by polygons or circles, and its bars."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np

from rcxl.core.arrays import Array
from rcxl.materials.bars import Bars

Point: TypeAlias = tuple[float, float]
#: A bar's x, y and area.
Placed: TypeAlias = tuple[float, float, float]


class BarredShape(NamedTuple):
    """One solid rectangle with bars round its edge, or with a `b` of 0 a circle of diameter `h`.

    `dc` is from the face to the bars' centres. `nb` bars stand on each b face; it is 0 for even spacing.
    """

    b: float
    h: float
    dc: float
    bars: Bars
    nb: float


@dataclass(frozen=True, eq=False)
class Section:
    """Geometry in mm about the gross centroid, which is at `centroid` in the coordinates given.

    The concrete is either polygons or, where `radius` is not 0, a circle less one of `bore` radius.
    Edge k runs from vertex k to vertex `following[k]`: anticlockwise round the outline and
    clockwise round holes, so that sums over edges take holes away.

    In a `layered` section each "bar" is a layer at x = 0 whose spread across the width is
    unknown, so it bends about x alone; `bar_radius` is then half the depth of the strip that
    the layer would fill across the web.
    """

    x: Array
    y: Array
    following: tuple[int, ...]
    radius: float
    bore: float
    bar_x: Array
    bar_y: Array
    bar_area: Array
    bar_radius: Array
    area: float
    centroid: Point
    layered: bool = False
    #: The sizes and the callout of a solid rectangle or circle with bars round its edge; None for any other section.
    cage: BarredShape | None = None

    @cached_property
    def steel(self) -> float:
        return math.fsum(self.bar_area.tolist())

    @cached_property
    def kind(self) -> tuple[tuple[int, ...], int, bool]:
        """Sections that are alike in this can be calculated together: their edges, number of bars and `layered`."""
        return self.following, len(self.bar_x), self.layered

    @cached_property
    def packed(self) -> Array:
        """x of the corners and the bars, their y, the bars' areas and radii, and `radius`, `bore` and `area`."""
        sizes = [self.radius, self.bore, self.area]
        return np.concatenate([self.x, self.bar_x, self.y, self.bar_y, self.bar_area, self.bar_radius, sizes])

    @cached_property
    def gap(self) -> float:
        """The least clear distance between two bars; infinite for a single bar."""
        centres = self.bar_x + 1j * self.bar_y
        gaps = abs(centres[:, None] - centres) - self.bar_radius[:, None] - self.bar_radius
        return max(float(gaps[np.triu_indices(len(centres), 1)].min(initial=math.inf)), 0)

    def loops(self) -> list[tuple[Array, Array]]:
        """x and y of the outline and then of each hole, closed; circles as 72 chords, for drawing."""
        if self.radius:
            turn = np.linspace(0, 2 * np.pi, 73)
            return [(r * np.cos(turn), r * np.sin(turn)) for r in (self.radius, self.bore) if r]
        ends = [k for k, after in enumerate(self.following) if after < k]
        runs = [[*range(self.following[end], end + 1), self.following[end]] for end in ends]
        return [(self.x[run], self.y[run]) for run in runs]


def second_moments(x: Array, y: Array, following: Sequence[int]) -> tuple[Array, Array, Array]:
    """∫x², ∫y² and ∫xy inside the edges. Vertices run down the first axis."""
    after = np.array(following, dtype=int)
    x1, y1 = x[after], y[after]
    cross = (x * y1 - x1 * y) / 12
    return (
        (cross * (x * x + x * x1 + x1 * x1)).sum(0),
        (cross * (y * y + y * y1 + y1 * y1)).sum(0),
        (cross * (x * y + x1 * y1 + (x * y1 + x1 * y) / 2)).sum(0),
    )


def signed_area(points: Sequence[Point]) -> float:
    """The area inside a polygon, positive if it runs anticlockwise."""
    x0, y0 = points[0]
    return sum((xa - x0) * (yb - y0) - (xb - x0) * (ya - y0) for (xa, ya), (xb, yb) in _edges(points)) / 2


def polygon_section(
    outline: Sequence[Point], holes: Sequence[Sequence[Point]], bars: Sequence[Placed], layer_width: float = 0
) -> Section:
    """A section from sound polygons that run either way round. With `layer_width` the bars are layers."""
    points: list[Point] = []
    following: list[int] = []
    area = moment_x = moment_y = 0.0
    x0, y0 = outline[0]
    for number, given in enumerate([outline, *holes]):
        loop = given if (signed_area(given) > 0) == (number == 0) else given[::-1]
        following += [*range(len(points) + 1, len(points) + len(loop)), len(points)]
        points += loop
        for (xa, ya), (xb, yb) in _edges(loop):
            cross = (xa - x0) * (yb - y0) - (xb - x0) * (ya - y0)
            area += cross / 2
            moment_x += cross * (xa + xb - 2 * x0) / 6
            moment_y += cross * (ya + yb - 2 * y0) / 6
    cx, cy = x0 + moment_x / area, y0 + moment_y / area
    x, y = np.array([[px - cx for px, _ in points], [py - cy for _, py in points]])
    bar_x, bar_y, bar_area = np.array([[bar[k] - shift for bar in bars] for k, shift in enumerate((cx, cy, 0.0))])
    radius = bar_area / (2 * layer_width) if layer_width else np.sqrt(bar_area / math.pi)
    return Section(x, y, tuple(following), 0, 0, bar_x, bar_y, bar_area, radius, area, (cx, cy), layer_width > 0)


def round_section(radius: float, bore: float, bars: Sequence[Placed], cage: BarredShape | None = None) -> Section:
    """A circle or a ring about the origin."""
    bar_x, bar_y, bar_area = np.array(bars).T
    none, area = np.zeros(0), math.pi * (radius**2 - bore**2)
    return Section(
        none, none, (), radius, bore, bar_x, bar_y, bar_area, np.sqrt(bar_area / math.pi), area, (0, 0), cage=cage
    )


def _edges(points: Sequence[Point]) -> list[tuple[Point, Point]]:
    return list(zip(points, [*points[1:], points[0]], strict=True))

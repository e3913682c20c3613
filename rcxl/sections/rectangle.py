"""A rectangle with bars round its edge. Its corners and bars are worked out only when asked for, or many at once."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from rcxl.core.arrays import Array
from rcxl.materials.bars import Bar, Bars
from rcxl.sections.geometry import BarredShape, Section


def even_layouts(width: Any, depth: Any, number: Any) -> Any:
    """Bars on each b face that make the spacing most even; `width` and `depth` are between corner bars.

    It takes plain numbers or arrays, and gives whole numbers as floats.
    """
    half, aspect = number // 2, depth / width
    fewer = half // (1 + aspect)
    fewer = fewer + (fewer < 1)
    more = fewer + (fewer < half - 1)
    # The small term settles a tie, which round-off would otherwise decide, in favour of the b faces.
    better = abs(1 / more - aspect / (half - more)) - 1e-12 < abs(1 / fewer - aspect / (half - fewer))
    return 1 + fewer + (more - fewer) * better


def _entries(number: int, b: Any, h: Any, dc: Any, nb: Any, corner: Any, other: Any) -> list[Any]:
    """Those of `Section.packed`. `nb` is a whole number, and the other sizes are plain numbers or arrays."""
    nh = number // 2 + 2 - nb
    width, depth = b - 2 * dc, h - 2 * dc
    along_b = [width * (k / (nb - 1) - 0.5) for k in range(nb)]
    along_h = [depth * (k / (nh - 1) - 0.5) for k in range(1, nh - 1)]
    x = [-b / 2, b / 2, b / 2, -b / 2, *along_b * 2, *[-width / 2] * (nh - 2), *[width / 2] * (nh - 2)]
    y = [-h / 2, -h / 2, h / 2, h / 2, *[-depth / 2] * nb, *[depth / 2] * nb, *along_h * 2]

    def of_bars(at_corner: Any, elsewhere: Any) -> list[Any]:
        return [at_corner, *[elsewhere] * (nb - 2), at_corner] * 2 + [elsewhere] * (2 * nh - 4)

    radii = of_bars((corner / math.pi) ** 0.5, (other / math.pi) ** 0.5)
    return [*x, *y, *of_bars(corner, other), *radii, 0 * b, 0 * b, b * h]


class Rectangle(Section):
    """`number` bars, `nb` of them on each b face. `shapes.rectangle` checks that they can be placed."""

    following, radius, bore, centroid = (1, 2, 3, 0), 0.0, 0.0, (0.0, 0.0)
    number: int
    #: b, h, dc, nb, and the areas of a corner bar and of any other.
    sizes: tuple[float, ...]
    _bars: Bars

    def __init__(
        self, b: float, h: float, dc: float, bars: Bars, nb: int, number: int, corner: Bar, other: Bar
    ) -> None:
        self.__dict__.update(
            area=b * h,
            steel=4 * corner.area + (number - 4) * other.area,
            _bars=bars,
            kind=(self.following, number, False),
            number=number,
            sizes=(b, h, dc, int(nb), corner.area, other.area),
        )

    @cached_property
    def cage(self) -> BarredShape:
        """The sizes and the callout. A search for bars builds many rectangles, and never asks for this."""
        b, h, dc, nb, _, _ = self.sizes
        return BarredShape(b=b, h=h, dc=dc, bars=self._bars, nb=nb)

    @cached_property
    def packed(self) -> Array:
        return np.array(_entries(self.number, *self.sizes))

    @cached_property
    def gap(self) -> float:
        b, h, dc, nb, corner, other = self.sizes
        corner, other = math.sqrt(corner / math.pi), math.sqrt(other / math.pi)
        faces = (b - 2 * dc, nb), (h - 2 * dc, self.number // 2 + 2 - nb)
        return max(min(span / (bars - 1) - corner - (other if bars > 2 else corner) for span, bars in faces), 0)

    @cached_property
    def _parts(self) -> list[Array]:
        ends = accumulate([4, self.number, 4, *[self.number] * 3], initial=0)
        return [self.packed[start:end] for start, end in pairwise(ends)]

    x = property(lambda self: self._parts[0])
    bar_x = property(lambda self: self._parts[1])
    y = property(lambda self: self._parts[2])
    bar_y = property(lambda self: self._parts[3])
    bar_area = property(lambda self: self._parts[4])
    bar_radius = property(lambda self: self._parts[5])


def packed_rectangles(rectangles: Sequence[Rectangle]) -> Array:
    """`Section.packed` of rectangles with one number of bars, as columns."""
    number, sizes = rectangles[0].number, np.array([rectangle.sizes for rectangle in rectangles]).T
    data = np.empty((11 + 4 * number, len(rectangles)))
    for nb in np.unique(sizes[3]).tolist():
        own = sizes[3] == nb
        b, h, dc, _, corner, other = sizes[:, own]
        data[:, own] = _entries(number, b, h, dc, int(nb), corner, other)
    return data

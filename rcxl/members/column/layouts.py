"""The bar layouts that columns' sizes and the code allow, cheapest first, for many columns at once."""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, groups, objects
from rcxl.core.basis import Basis
from rcxl.materials.bars import Bar, Bars
from rcxl.sections import shapes
from rcxl.sections.rectangle import Rectangle, even_layouts

_MOST_BARS = 200
#: Chosen bars are at most this far apart, so that ties can hold the core between them.
WIDEST = 300.0
#: In choosing between layouts, each bar counts as this share of extra steel.
_COST_OF_A_BAR = 0.01
_NUMBERS = np.arange(4, _MOST_BARS + 1, 2)


class _Stock(NamedTuple):
    """Every even number of each size of bar, cheapest first."""

    bars: Array
    number: Array
    diameter: Array
    area: Array
    #: The least distance between the bars' centres.
    pitch: Array


@lru_cache(maxsize=64)
def _stock(basis: Basis, given: Bars | None) -> _Stock:
    code = rules.columns(basis)
    sizes: list[Bar] = list(dict.fromkeys(bar for _, bar in given.sets)) if given else code.bar_sizes(basis)
    options = [Bars(((number, bar),)) for bar in sizes for number in _NUMBERS.tolist()]
    options.sort(key=lambda bars: bars.area * (1 + _COST_OF_A_BAR * bars.number))
    number, diameter, area = np.array([(bars.number, bars.largest, bars.area) for bars in options]).T
    pitch = diameter + code.clear_spacing(basis, diameter)
    return _Stock(objects(options), number.astype(int), diameter, area, pitch)


class Layouts:
    """Each column's layouts, by their place in its list. `b` is 0 for a round column.

    `sizes` holds the `Bars` to choose from, or None; `least` is the steel that a column needs besides the code's ratio.
    """

    def __init__(self, basis: Basis, b: Array, h: Array, dc: Array, sizes: Array, least: Array) -> None:
        self._sizes = b, h, dc
        self.counts, self._starts = np.zeros((2, len(b)), dtype=int)
        listed: list[Array] = []
        for given, rows in groups(sizes):
            stock = _stock(basis, given)
            kept, fits = _fitting(basis, stock, b[rows, None], h[rows, None], dc[rows, None], least[rows, None])
            counts = self.counts[rows] = fits.sum(1)
            self._starts[rows] = sum(map(len, listed)) + counts.cumsum() - counts
            listed.append(stock.bars[kept[np.nonzero(fits)[1]]])
        self._listed = np.concatenate([*listed, [None]])

    @cached_property
    def bars(self) -> list[Bars]:
        """All the layouts of the first column."""
        return self._listed[self._starts[0] :][: self.counts[0]].tolist()

    def at(self, columns: Array, places: Array) -> Array:
        """The `Bars` at these places in these columns' lists; None past the end of a list."""
        return self._listed[np.where(places < self.counts[columns], self._starts[columns] + places, -1)]

    def sections(self, columns: Array, places: Array) -> Array:
        """The sections with those bars."""
        b, h, dc = (size[columns] for size in self._sizes)
        chosen = self.at(columns, places).tolist()
        sets = [bars.sets[0] for bars in chosen]
        nb = even_layouts(np.where(b > 0, b, h) - 2 * dc, h - 2 * dc, np.array([number for number, _ in sets]))
        rows = zip(b.tolist(), h.tolist(), dc.tolist(), chosen, nb.astype(int).tolist(), sets, strict=True)
        return objects(
            [
                Rectangle(b, h, dc, bars, nb, number, bar, bar) if b else shapes.circle(h, bars, dc)
                for b, h, dc, bars, nb, (number, bar) in rows
            ]
        )


def _fitting(basis: Basis, stock: _Stock, b: Array, h: Array, dc: Array, least: Array) -> tuple[Array, Mask]:
    """The entries of the stock that some column may take, and which of them each does. Sizes have a row for each."""
    gross, width, depth = np.where(b > 0, b * h, np.pi * h * h / 4), np.where(b > 0, b, h) - 2 * dc, h - 2 * dc
    least_ratio, most_ratio = rules.columns(basis).STEEL_RATIOS
    least, most = np.maximum(least, least_ratio * gross), most_ratio * gross
    room = np.fmax.reduce(2 * (width + depth), None, initial=0) + 1
    kept = np.flatnonzero((stock.area <= np.fmax.reduce(most, None, initial=0)) & (stock.number * stock.pitch <= room))
    number, diameter, area, pitch = (field[kept] for field in stock[1:])

    numbers = _NUMBERS[: (number.max(initial=4) - 2) // 2]
    with np.errstate(all="ignore"):
        nb = even_layouts(width, depth, numbers)
        along_b, along_h = width / (nb - 1), depth / (numbers // 2 + 1 - nb)
    chord = depth * np.sin(np.pi / numbers)
    closest = np.where(b > 0, np.minimum(along_b, along_h), chord)
    widest = np.where(b > 0, np.maximum(along_b, along_h), chord)
    fewest = np.where((b > 0) & (not basis.spiral), 4, 6)
    closest = np.where((widest <= WIDEST) & (numbers >= fewest) & (np.minimum(width, depth) > 0), closest, 0)
    fits = closest.take((number - 4) // 2, axis=1) >= pitch
    return kept, fits & (area >= least) & (area <= most) & (dc >= diameter)


@lru_cache(maxsize=512)
def layouts(b: float, h: float, dc: float, basis: Basis, sizes: Bars | None = None) -> Layouts:
    """The layouts of one column."""
    return Layouts(basis, np.array([b]), np.array([h]), np.array([dc]), objects([sizes]), np.zeros(1))

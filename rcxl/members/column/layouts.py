"""The bar layouts that columns' sizes and the code allow, cheapest first, for many columns at once."""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, groups, objects, take
from rcxl.core.basis import Basis
from rcxl.materials.bars import Bar, Bars
from rcxl.sections import shapes
from rcxl.sections.geometry import Section
from rcxl.sections.rectangle import Rectangle, even_layouts

_FEWEST_BARS = 4
#: The fewest in a round column, or inside a spiral.
_FEWEST_IN_A_RING = 6
_MOST_BARS = 200
#: Chosen bars are at most this far apart, so that ties can hold the core between them.
WIDEST = 300.0
#: In choosing between layouts, each bar counts as this share of extra steel.
_COST_OF_A_BAR = 0.01
_NUMBERS = np.arange(_FEWEST_BARS, _MOST_BARS + 1, 2)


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
    """The stock in the sizes of the `given` callout, or else in the code's usual sizes."""
    code = rules.columns(basis)
    sizes: list[Bar] = list(dict.fromkeys(bar for _, bar in given.sets)) if given else code.bar_sizes(basis)
    options = [Bars(((number, bar),)) for bar in sizes for number in _NUMBERS.tolist()]
    options.sort(key=lambda bars: bars.area * (1 + _COST_OF_A_BAR * bars.number))
    diameter = np.array([bars.largest for bars in options], dtype=float)
    return _Stock(
        bars=objects(options),
        number=np.array([bars.number for bars in options]),
        diameter=diameter,
        area=np.array([bars.area for bars in options]),
        pitch=diameter + code.clear_spacing(basis, diameter),
    )


class _BarLine(NamedTuple):
    """The rectangle or circle through the centres of each column's bars, `dc` inside its faces."""

    width: Array
    depth: Array
    dc: Array
    rectangular: Mask


class Layouts:
    """Each column's layouts, by their place in its list. `b` is 0 for a round column.

    `sizes` holds the `Bars` to choose from, or None; `least` is the steel that a column needs besides the code's ratio.
    """

    def __init__(self, basis: Basis, b: Array, h: Array, dc: Array, sizes: Array, least: Array) -> None:
        """List the layouts that fit each column and are within the code's limits on steel."""
        self._b = b
        self._h = h
        self._line = _BarLine(width=np.where(b > 0, b, h) - 2 * dc, depth=h - 2 * dc, dc=dc, rectangular=b > 0)
        gross_area = np.where(b > 0, b * h, np.pi * h * h / 4)
        least_ratio, most_ratio = rules.columns(basis).STEEL_RATIOS
        least_steel = np.maximum(least, least_ratio * gross_area)
        most_steel = most_ratio * gross_area

        # All the lists are held end to end in one array, with None after the last.
        self.counts = np.zeros(len(b), dtype=int)
        self._starts = np.zeros(len(b), dtype=int)
        listed: list[Array] = []
        for given, rows in groups(sizes):
            # With the columns down one axis and the stock along the other, all are compared at once.
            down = rows[:, None]
            line = take(self._line, down)
            stock = _shortlist(_stock(basis, given), line, most_steel[down])
            fits = _fits_round(basis, stock, line)
            fits &= (stock.area >= least_steel[down]) & (stock.area <= most_steel[down])
            counts = fits.sum(axis=1)
            self.counts[rows] = counts
            self._starts[rows] = sum(map(len, listed)) + counts.cumsum() - counts
            _, entries = np.nonzero(fits)
            listed.append(stock.bars[entries])
        self._listed = np.concatenate([*listed, [None]])

    @cached_property
    def bars(self) -> list[Bars]:
        """All the layouts of the first column."""
        start = self._starts[0]
        return self._listed[start : start + self.counts[0]].tolist()

    def at(self, columns: Array, places: Array) -> Array:
        """The `Bars` at these places in these columns' lists; None past the end of a list."""
        within = places < self.counts[columns]
        return self._listed[np.where(within, self._starts[columns] + places, -1)]

    def sections(self, columns: Array, places: Array) -> Array:
        """The sections with the bars at these places in these columns' lists."""
        chosen = self.at(columns, places).tolist()
        # A layout has bars of one size, so its first set is all of them.
        sets = [bars.sets[0] for bars in chosen]
        numbers = np.array([number for number, _ in sets])
        on_b_face = even_layouts(self._line.width[columns], self._line.depth[columns], numbers)
        rows = zip(
            self._b[columns].tolist(),
            self._h[columns].tolist(),
            self._line.dc[columns].tolist(),
            chosen,
            on_b_face.astype(int).tolist(),
            sets,
            strict=True,
        )
        sections: list[Section] = []
        for b, h, dc, bars, nb, (number, bar) in rows:
            if b:
                # Keywords would cost time here, as a search builds many sections for each column.
                sections.append(Rectangle(b, h, dc, bars, nb, number, bar, bar))
            else:
                sections.append(shapes.circle(h, bars, dc))
        return objects(sections)


def _shortlist(stock: _Stock, line: _BarLine, most_steel: Array) -> _Stock:
    """The stock without the entries that are too heavy or too many even for the largest of the columns."""
    heaviest = np.fmax.reduce(most_steel, axis=None, initial=0)
    longest_perimeter = np.fmax.reduce(2 * (line.width + line.depth), axis=None, initial=0)
    possible = (stock.area <= heaviest) & (stock.number * stock.pitch <= longest_perimeter + 1)
    return take(stock, np.flatnonzero(possible))


def _fits_round(basis: Basis, stock: _Stock, line: _BarLine) -> Mask:
    """Whether each entry of the stock (across) can stand round each column (down), within the limits on spacing."""
    # The spacing depends only on the number of bars, so it is worked out once for each number.
    place_of_number = (stock.number - _FEWEST_BARS) // 2
    numbers = _NUMBERS[: place_of_number.max(initial=0) + 1]
    closest, widest = _spacings(line, numbers)
    fewest = np.where(line.rectangular & (not basis.spiral), _FEWEST_BARS, _FEWEST_IN_A_RING)
    has_core = np.minimum(line.width, line.depth) > 0
    allowed = (widest <= WIDEST) & (numbers >= fewest) & has_core
    available_pitch = np.where(allowed, closest, 0).take(place_of_number, axis=1)
    return (available_pitch >= stock.pitch) & (line.dc >= stock.diameter)


def _spacings(line: _BarLine, numbers: Array) -> tuple[Array, Array]:
    """The least and the greatest distance between the centres of neighbours, with each of these numbers of bars."""
    with np.errstate(all="ignore"):
        nb = even_layouts(line.width, line.depth, numbers)
        along_b = line.width / (nb - 1)
        along_h = line.depth / (numbers // 2 + 1 - nb)
    chord = line.depth * np.sin(np.pi / numbers)
    closest = np.where(line.rectangular, np.minimum(along_b, along_h), chord)
    widest = np.where(line.rectangular, np.maximum(along_b, along_h), chord)
    return closest, widest


@lru_cache(maxsize=512)
def layouts_of_column(b: float, h: float, dc: float, basis: Basis, sizes: Bars | None = None) -> Layouts:
    """The layouts of one column."""
    return Layouts(
        basis, b=np.array([b]), h=np.array([h]), dc=np.array([dc]), sizes=objects([sizes]), least=np.zeros(1)
    )

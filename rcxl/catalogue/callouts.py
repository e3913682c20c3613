"""Arguments that the functions of slabs, walls and footings share."""

from collections.abc import Callable
from numbers import Real
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Argument, Parsed
from rcxl.catalogue.inputs import Held
from rcxl.core.arrays import Array, groups
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.core.numbers import read_measure, read_number, tidy
from rcxl.core.quantities import AREA, SIZE
from rcxl.materials.bars import Bar, check_link, read_bars
from rcxl.materials.spaced_bars import EXAMPLES, Layer, layer_of, read_spaced_bars
from rcxl.materials.stirrups import Stirrups, read_stirrups, size_only, stirrups_of_area


def spaced(name: str, help: str) -> Parsed:
    """Bars by size and spacing. Arrives as `SpacedBars`; `layer_of` makes arrays of them."""
    return Parsed(name, f"{help}, such as {EXAMPLES}", lambda text, basis: read_spaced_bars(text, basis.units))


NO_BARS = "none"


class BarSize(Argument):
    """One size of bar: "Ø16", "#5", a callout of one size, or outside US units a number of mm. Arrives as `Bar`."""

    #: A callout of several sizes stands for its largest.
    mixed = False
    #: It is the bar of a stirrup or a tie.
    link = False

    def convert(self, cell: Any, basis: Basis) -> Bar:
        text = str(cell)
        if isinstance(cell, str) and (stirrups := self.parsed(read_stirrups, text, basis.units)):
            return stirrups.bar
        if basis.units != "US" and isinstance(cell, str | Real) and (number := self.parsed(read_number, text)):
            text = f"Ø{number:g}"
        bars = self.parsed(read_bars, text, basis.units)
        if bars is None or (bars.largest != bars.smallest and not self.mixed):
            raise InputError(f'{self.name} = {quoted(cell)} is not one size of bar, such as "Ø16" or "#5"')
        bar = max((bar for _, bar in bars.sets), key=lambda bar: bar.diameter)
        return self.parsed(check_link, bar, basis.units) if self.link else bar


def written(items: Array, write: Callable[[Any], str] = str) -> Array:
    """Callouts as text; "none" for None."""
    text = np.empty(len(items), dtype=object)
    for item, rows in groups(items):
        text[rows] = NO_BARS if item is None else write(item)
    return text


BAR = BarSize("bar", 'Bar size, such as "Ø16" or "#5"; of a callout, the largest').but(mixed=True)
ANY_BAR = BarSize("bar", 'The one bar size to use, such as "Ø16" or "#5"; chosen if left out').optional()
STIRRUP = (
    BarSize("stirrup", 'Stirrup size, such as "Ø10"; Ø8 (TS 500, EC2), Ø10 or #3 (ACI) if left out')
    .but(link=True)
    .optional()
)


class LinkCallout(Argument):
    """Stirrups or ties: a callout, a bar size alone, or the area of all legs over a spacing. Arrives as `Stirrups`."""

    _size = BarSize("", "").but(link=True)

    def convert(self, cell: Any, basis: Basis) -> Stirrups | None:
        text = tidy(str(cell))
        if text.lower() == NO_BARS:
            return None
        if found := self.parsed(read_stirrups, text, basis.units):
            return found
        area, slash, spacing = text.partition("/")
        if not slash:
            return size_only(self._size.but(self.name).convert(cell, basis))
        Av, s = (
            self.parsed(read_measure, area, AREA, basis.units),
            self.parsed(read_measure, spacing, SIZE, basis.units),
        )
        if Av is None or s is None or not (1 <= Av <= 1e5 and 25 <= s <= 5000):
            raise InputError(
                f'{self.name} = {quoted(cell)} is no callout such as "Ø8/150", "3L-#4@6" or "4x3L-Ø10/100"'
            )
        return stirrups_of_area(Av, s)


#: A member holds `spaced` bars as a `Layer`.
LAYER = Held(layer_of, Layer.texts)

"""Reinforcing bars: sizes and callouts. Ø sizes are always mm, # sizes are the US table, or from 13 up ACI 318M's."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from rcxl.core.errors import OUTSIDE, InputError, quoted
from rcxl.core.numbers import tidy
from rcxl.core.quantities import AREA, INCH


class Bar(NamedTuple):
    """One size of bar, in mm and mm²."""

    label: str
    diameter: float
    area: float


class Bars(NamedTuple):
    """A callout: so many bars of each size."""

    sets: tuple[tuple[int, Bar], ...]

    @property
    def number(self) -> int:
        return sum(count for count, _ in self.sets)

    @property
    def area(self) -> float:
        return sum(count * bar.area for count, bar in self.sets)

    @property
    def largest(self) -> float:
        """The largest diameter."""
        return max(bar.diameter for _, bar in self.sets)

    @property
    def smallest(self) -> float:
        """The smallest diameter."""
        return min(bar.diameter for _, bar in self.sets)

    def __str__(self) -> str:
        return "+".join(f"{count}{bar.label}" for count, bar in self.sets)


def metric_bar(diameter: float) -> Bar:
    return Bar(f"Ø{diameter:g}", diameter, math.pi * diameter**2 / 4)


#: ASTM A615 bars: nominal diameter (in) and area (in²).
US_BARS = {
    size: Bar(f"#{size}", diameter * INCH, area * INCH**2)
    for size, diameter, area in (
        (2, 0.25, 0.05),
        (3, 0.375, 0.11),
        (4, 0.5, 0.20),
        (5, 0.625, 0.31),
        (6, 0.75, 0.44),
        (7, 0.875, 0.60),
        (8, 1.0, 0.79),
        (9, 1.128, 1.00),
        (10, 1.27, 1.27),
        (11, 1.41, 1.56),
        (14, 1.693, 2.25),
        (18, 2.257, 4.00),
    )
}

#: ASTM A615M bars, which ACI 318M calls No. 10 to No. 57: nominal diameter and area.
SOFT_METRIC_BARS = {
    size: Bar(f"No.{size}", diameter, area)
    for size, diameter, area in (
        (10, 9.5, 71.0),
        (13, 12.7, 129.0),
        (16, 15.9, 199.0),
        (19, 19.1, 284.0),
        (22, 22.2, 387.0),
        (25, 25.4, 510.0),
        (29, 28.7, 645.0),
        (32, 32.3, 819.0),
        (36, 35.8, 1006.0),
        (43, 43.0, 1452.0),
        (57, 57.3, 2581.0),
    )
}
#: What "#10" needs saying outside US units.
US_TEN = '#10 is read as the US bar of 32.3 mm. For the bar of 9.5 mm, write "No. 10"'

_SET = re.compile(
    r"(?:([0-9]{1,5}) ?[-x×*]? ?)?"
    r"(?:(?:[øφϕ⌀∅ɸф]|phi|fi|dia|[tdyhr]) ?([0-9]{1,3}(?:[.,][0-9])?)(?: ?mm)?|(#|no\.?) ?([0-9]{1,2}))"
)


@lru_cache(maxsize=4096)
def read_bars(text: str, units: str = "SI") -> Bars | None:
    """The bars in "5Ø20", "5T20", "2Ø14+2Ø18", "4#8" or "12-#6"; None if `text` is no callout.

    "No. 10" is a size in both tables: it is the US bar in US `units`, and otherwise ACI 318M's.
    """
    if len(text) > 200:
        return None
    sets = []
    for part in tidy(text).lower().split("+"):
        found = _SET.fullmatch(part.strip())
        if not found:
            return None
        count = int(found[1] or 1)
        if not 1 <= count <= 5000:
            raise InputError(f"{quoted(text)} has {count} bars of a size; 1 to 5000 are allowed", OUTSIDE)
        sets.append(
            (
                count,
                _metric_size(text, found[2])
                if found[2]
                else _numbered_size(text, int(found[4]), found[3] == "#" or units == "US"),
            )
        )
    return Bars(tuple(sets))


def _numbered_size(text: str, number: int, us_first: bool) -> Bar:
    bar = (SOFT_METRIC_BARS | US_BARS if us_first else US_BARS | SOFT_METRIC_BARS).get(number)
    if bar is None:
        raise InputError(
            f"{quoted(text)} has no US bar size: they are #2 to #11, #14 and #18, or No. 10, 13, 16, 19, 22, 25, 29, "
            "32, 36, 43 and 57 in ACI 318M; write mm as Ø20"
        )
    return bar


def _metric_size(text: str, millimetres: str) -> Bar:
    diameter = float(millimetres.replace(",", "."))
    if not 4 <= diameter <= 60:
        raise InputError(f"{quoted(text)} has a diameter outside 4 to 60 mm; Ø sizes are always mm", OUTSIDE)
    return metric_bar(diameter)


def names_us_ten(cell: object, units: str) -> bool:
    """Whether a cell has "#10" where the metric No. 10 might have been meant."""
    return units != "US" and isinstance(cell, str) and re.search(r"# ?10(?![0-9])", cell) is not None


def check_link(bar: Bar, units: str) -> Bar:
    """The bar of a stirrup or tie. Outside US units nobody bends a US #10 into one."""
    if units != "US" and bar == US_BARS[10]:
        raise InputError(f"no stirrup or tie is that thick: {US_TEN}", OUTSIDE)
    return bar


def steel_of_area(area: float) -> Bars:
    """Steel that is known only by its area: one bar with no label and no diameter."""
    return Bars(((1, Bar("", math.nan, area)),))


def bars_cell(bars: Bars | None, units: str) -> str | float:
    """Steel as it would be typed: a callout, an area in `units`, or "" for none."""
    if bars is None or not bars.sets:
        return ""
    return str(bars) if bars.sets[0][1].label else bars.area / AREA.factor(units)

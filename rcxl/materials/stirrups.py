"""Stirrup callouts: legs, a bar and a spacing."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from rcxl.core.errors import OUTSIDE, InputError, quoted
from rcxl.core.numbers import read_measure, tidy
from rcxl.core.quantities import AREA, SIZE
from rcxl.materials.bars import Bar, check_link, read_bars

CLOSEST, WIDEST = 35.0, 1000.0
MOST_LEGS = 40


class Stirrups(NamedTuple):
    """`legs` of `bar` every `spacing` mm. The spacing is NaN where only the size is known."""

    legs: int
    bar: Bar
    spacing: float
    #: A column's legs in the other direction, where they differ; otherwise 0.
    cross_legs: int = 0
    #: Whether the callout said how many legs there are.
    counted: bool = True

    @property
    def area(self) -> float:
        """Av: all legs."""
        return self.legs * self.bar.area

    def text(self, units: str, counted: bool = False) -> str:
        """The callout, with the spacing in the section unit of `units`."""
        if not self.bar.label:
            return f"{self.area / AREA.factor(units):.6g}/{self.spacing / SIZE.factor(units):.6g}"
        if math.isnan(self.spacing):
            return self.bar.label
        us_bar = self.bar.label.startswith("#")
        cross = f"x{self.cross_legs}" if self.cross_legs not in (0, self.legs) else ""
        legs = f"{self.legs}{cross}L-" if us_bar or counted or cross or self.legs != 2 else ""
        return f"{legs}{self.bar.label}{'@' if us_bar else '/'}{self.spacing / SIZE.factor(units):.6g}"


_CALLOUT = re.compile(
    r"(?:(?P<legs>[0-9]{1,3})(?: ?[x×] ?(?P<cross>[0-9]{1,3}))? ?(?:legs?|l)? ?[-x×*]? ?)?(?P<bar>[^0-9 "
    r"+][^/@+]*?) ?(?:[/@]| at ) ?"
    r"(?P<spacing>[^/@]+?) ?(?:c/c|o\.?c\.?|crs)?"
)


@lru_cache(maxsize=4096)
def read_stirrups(text: str, units: str) -> Stirrups | None:
    """The stirrups in "Ø8/150", "2#4@12" or "4L-T12@250"; None if `text` is no such callout.

    A leading number counts legs, two if there is none; "4x3L" counts a column's each way. The spacing is in the
    section unit of
    `units`, unless it carries its own ("Ø8/15 cm").
    """
    found = _CALLOUT.fullmatch(tidy(text).lower()) if len(text) <= 60 else None
    if not found:
        return None
    bars = read_bars(found["bar"], units)
    spacing = read_measure(re.sub('["″”]$', " in", found["spacing"]), SIZE, units)
    if bars is None or spacing is None:
        return None
    legs = int(found["legs"] or 2)
    cross_legs = int(found["cross"] or legs)
    for count in (legs, cross_legs):
        if not 1 <= count <= MOST_LEGS:
            raise InputError(f"{quoted(text)} has {count} legs; 1 to {MOST_LEGS} are allowed", OUTSIDE)
    if not CLOSEST <= spacing <= WIDEST:
        raise InputError(
            f"{quoted(text)} has a spacing of {SIZE.show(spacing, units)}, outside {SIZE.show(CLOSEST, units)} to "
            f'{SIZE.show(WIDEST, units)}: give it in {SIZE.unit(units)}, or with its unit as in "Ø8/15 cm"',
            OUTSIDE,
        )
    bar = check_link(bars.sets[0][1], units)
    return Stirrups(legs, bar, spacing, cross_legs * (cross_legs != legs), counted=bool(found["legs"]))


def stirrups_of_area(Av: float, spacing: float) -> Stirrups:
    """Stirrups that are known only by the area of all their legs."""
    return Stirrups(2, Bar("", math.nan, Av / 2), spacing, counted=False)


def size_only(bar: Bar) -> Stirrups:
    """Stirrups whose spacing and legs are still open."""
    return Stirrups(2, bar, math.nan, counted=False)

"""The arguments that describe a continuous beam."""

from typing import Any

from rcxl.analysis.continuous import BY_CODE, FIXED, FREE, FULL, PINNED, TWO_ARRANGEMENTS, WORST
from rcxl.catalogue.arguments import Argument, Choice, Number, count
from rcxl.catalogue.common import CODE, force, length, line_load, size
from rcxl.catalogue.lists import ListOf, RowsOf
from rcxl.catalogue.spread import EachOf, RowForEach
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.core.numbers import read_measure
from rcxl.core.quantities import INERTIA
from rcxl.sections.profiles import Profile, read_profile

_MOST_SPANS = 50


def inertia_alone(inertia: float) -> Profile:
    """A section of which only the moment of inertia is known."""
    return Profile(b=0, h=0, area=0, inertia=inertia)


class _SectionOrInertia(Argument):
    """A section's text, or a moment of inertia, which arrives as a `Profile` of no size."""

    _inertia = Number("sections", "A moment of inertia", INERTIA, 1e-3, 1e16)

    def convert(self, cell: Any, basis: Basis) -> Profile:
        """Read a span's section, which may not be pinned."""
        if not isinstance(cell, str) or self.parsed(read_measure, cell, INERTIA, basis.units) is not None:
            return inertia_alone(self._inertia.convert(cell, basis))
        profile: Profile = self.parsed(read_profile, cell, basis)
        if profile.pinned:
            raise InputError(f"{self.name} = {quoted(cell)}: a span of a continuous beam cannot be pinned")
        return profile


SPANS_AND_LOADS = (
    ListOf(length("spans", "Lengths between the centres of the supports, from the left"), _MOST_SPANS),
    EachOf(
        line_load("g", "Unfactored dead load, own weight included: one for all spans, or one for each"), _MOST_SPANS
    ),
    EachOf(line_load("q", "Unfactored live load: one for all spans, or one for each"), _MOST_SPANS),
)
LEFT_END = Choice(
    "left",
    "Left end; pinned if left out. A free end makes its span a cantilever",
    PINNED,
    FIXED,
    FREE,
    aliases={"simple": PINNED, "cantilever": FREE},
).optional(PINNED)
RIGHT_END = LEFT_END.but("right", "Right end; pinned if left out. A free end makes its span a cantilever")
POINT_LOADS = RowsOf(
    "point_loads",
    "Rows of span number, distance from the span's left end, unfactored dead load and unfactored live load",
    count("span", "Number of the span, from the left", 1, _MOST_SPANS),
    length("x", "Distance from the span's left end", 0),
    force("G", "Dead load", 0, 1e9),
    force("Q", "Live load", 0, 1e9).optional(0),
    most=100,
    gaps=True,
).optional()
SECTIONS = EachOf(
    _SectionOrInertia(
        "sections",
        'A section such as "300x500" or "300x500+1200x120", or a moment of inertia: one for all spans, or one '
        "for each. Needed where spans differ or there are columns",
    ),
    _MOST_SPANS,
).optional()
SUPPORT_SIZES = RowForEach(
    "supports",
    "One row for all supports, or one for each: width along the beam; then, for columns with far ends fixed, "
    "their other side, length below, length above, and the upper column's two sides if they differ",
    size("width", "Width along the beam; 0 for a knife edge", 0, 12_000),
    size("breadth", "The columns' side across the beam", 100, 12_000).optional(),
    length("below", "Length of the column below", 500, 5e4).optional(),
    length("above", "Length of the column above", 500, 5e4).optional(),
    size("upper width", "The upper column's side along the beam", 100, 12_000).optional(),
    size("upper breadth", "The upper column's side across the beam", 100, 12_000).optional(),
    most=_MOST_SPANS + 1,
).optional()
PATTERN = Choice(
    "pattern",
    "Live load: the worst of all arrangements (the default), ACI's alternate and adjacent spans, on every span, "
    "or the code's own arrangements",
    WORST,
    TWO_ARRANGEMENTS,
    FULL,
    BY_CODE,
).optional(WORST)

CONTINUOUS_BEAM = (*SPANS_AND_LOADS, CODE, LEFT_END, RIGHT_END, POINT_LOADS, SECTIONS, SUPPORT_SIZES, PATTERN)
EXAMPLE = '({6, 5, 6}, 25, 15, "TS500"'

"""The arguments that describe a continuous beam."""

from typing import Any, NamedTuple

import numpy as np

from rcxl.analysis import continuous
from rcxl.analysis.combinations import Combination, combinations
from rcxl.analysis.continuous import ARRANGEMENTS, BY_CODE, FIXED, FREE, FULL, PINNED, TWO_ARRANGEMENTS, WORST
from rcxl.analysis.envelope import Factored, SpanLoading, Spans
from rcxl.catalogue.arguments import Argument, Choice, Number, count
from rcxl.catalogue.common import CODE, force, length, line_load, size
from rcxl.catalogue.lists import ListOf, RowsOf
from rcxl.catalogue.spread import EachOf, Entries, RowForEach, for_each
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.core.numbers import read_measure
from rcxl.core.quantities import INERTIA, LENGTH, MOMENT, SIZE, TEXT
from rcxl.core.record import Column, Record
from rcxl.sections.profiles import Profile, read_profile
from rcxl.structures.span_forces import Supports

MOST_SPANS = 50
#: A smaller moment of inertia than this, in mm⁴, is no real beam's, so it is a relative value.
_LEAST_REAL = 5e6


class _Section(Argument):
    """A section's text, or a moment of inertia, which arrives as a `Profile` of no size."""

    _inertia = Number("sections", "A moment of inertia", INERTIA, 1e-3, 1e16)

    def convert(self, cell: Any, basis: Basis) -> Profile:
        if not isinstance(cell, str) or self.parsed(read_measure, cell, INERTIA, basis.units) is not None:
            return Profile(0, 0, 0, self._inertia.convert(cell, basis))
        profile: Profile = self.parsed(read_profile, cell, basis)
        if profile.pinned:
            raise InputError(f"{self.name} = {quoted(cell)}: a span of a continuous beam cannot be pinned")
        return profile


_END = Choice(
    "left",
    "Left end; pinned if left out. A free end makes its span a cantilever",
    *(PINNED, FIXED, FREE),
    aliases={"simple": PINNED, "cantilever": FREE},
).optional(PINNED)
ARGUMENTS = (
    ListOf(length("spans", "Lengths between the centres of the supports, from the left"), MOST_SPANS),
    EachOf(line_load("g", "Unfactored dead load, own weight included: one for all spans, or one for each"), MOST_SPANS),
    EachOf(line_load("q", "Unfactored live load: one for all spans, or one for each"), MOST_SPANS),
    CODE,
    _END,
    _END.but("right", "Right end; pinned if left out. A free end makes its span a cantilever"),
    RowsOf(
        "point_loads",
        "Rows of span number, distance from the span's left end, unfactored dead load and unfactored live load",
        count("span", "Number of the span, from the left", 1, MOST_SPANS),
        length("x", "Distance from the span's left end", 0),
        force("G", "Dead load", 0, 1e9),
        force("Q", "Live load", 0, 1e9).optional(0),
        most=100,
        gaps=True,
    ).optional(),
    EachOf(
        _Section(
            "sections",
            'A section such as "300x500" or "300x500+1200x120", or a moment of inertia: one for all spans, or one '
            "for each. Needed where spans differ or there are columns",
        ),
        MOST_SPANS,
    ).optional(),
    RowForEach(
        "supports",
        "One row for all supports, or one for each: width along the beam; then, for columns with far ends fixed, "
        "their other side, length below, length above, and the upper column's two sides if they differ",
        size("width", "Width along the beam; 0 for a knife edge", 0, 12_000),
        size("breadth", "The columns' side across the beam", 100, 12_000).optional(),
        length("below", "Length of the column below", 500, 5e4).optional(),
        length("above", "Length of the column above", 500, 5e4).optional(),
        size("upper width", "The upper column's side along the beam", 100, 12_000).optional(),
        size("upper breadth", "The upper column's side across the beam", 100, 12_000).optional(),
        most=MOST_SPANS + 1,
    ).optional(),
    Choice(
        "pattern",
        "Live load: the worst of all arrangements (the default), ACI's alternate and adjacent spans, on every span, "
        "or the code's own arrangements",
        *(WORST, TWO_ARRANGEMENTS, FULL, BY_CODE),
    ).optional(WORST),
)
EXAMPLE = '({6, 5, 6}, 25, 15, "TS500"'


class Analysed(NamedTuple):
    spans: Spans
    dead: SpanLoading
    combinations: list[Combination]
    widths: Array
    supported: Array
    sections: list[Profile]
    beam: continuous.ContinuousBeam

    @property
    def monolithic(self) -> Mask:
        """The supports that restrain the beam: those with columns, and fixed ends."""
        held = self.beam.restraint > 0
        held[[0, -1]] |= np.array([self.beam.left, self.beam.right]) == FIXED
        return held

    @property
    def supports(self) -> Supports:
        return Supports(self.widths[:-1], self.widths[1:], np.column_stack([self.monolithic[:-1], self.monolithic[1:]]))

    @property
    def factored(self) -> list[Factored]:
        return [Factored(self.dead.times(case.factor("D")), case.factor("L")) for case in self.combinations]

    @property
    def numbers(self) -> Column:
        return Column("Span", np.arange(1, len(self.spans.length) + 1))


def analysed(
    rec: Record,
    spans: Array,
    g: Entries,
    q: Entries,
    left: Array,
    right: Array,
    point_loads: "list[tuple[Array, ...]] | None",
    sections: Entries | None,
    supports: Entries | None,
    pattern: Array,
    category: Array,
) -> Analysed:
    n = len(spans)
    supported = np.ones(n + 1, dtype=bool)
    supported[[0, -1]] = left[0] != FREE, right[0] != FREE
    profiles = [Profile(0, 0, 0, 1)] * n if sections is None else for_each("sections", sections, n, "spans").tolist()
    inertia = np.array([profile.inertia for profile in profiles])
    widths, restraint = np.zeros((2, n + 1))
    if supports is not None:
        widths[supported], restraint[supported] = _supports(rec, supports, int(supported.sum()))
    rec.refuse(
        bool(inertia.min() < _LEAST_REAL and (restraint.any() or inertia.max() > 1e4 * inertia.min())),
        'sections must give every span\'s real section, such as "300x500", beside columns or other real sections',
    )
    at, G, Q = _point_loads(rec, spans, point_loads)
    loads = for_each("g", g, n, "spans"), for_each("q", q, n, "spans"), G, Q
    beam = continuous.ContinuousBeam(spans, inertia, restraint, left[0], right[0], at, *loads)
    kinds = continuous.kinds_of(rec.basis, pattern[0])
    live, dead = continuous.analyse(rec, beam, kinds)
    cases = combinations(rec.basis, ("D", "L"), category=category[0] or "")
    for case in cases:
        rec.step("", "Combination", case.name, TEXT, "", case.clause)
    if len(kinds) > 1:
        clause = rules.cite(rec.basis, "live-load arrangements")
        own = kinds == continuous.kinds_of(rec.basis, BY_CODE)
        rec.step("", "Live load", ", and ".join(f"on {ARRANGEMENTS[kind]}" for kind in kinds), TEXT, "", clause * own)
    elif not kinds:
        rec.step("", "Live load", f"the worst of 2^{n} arrangements", TEXT, "each span is loaded where it adds")
    rec.note(rec.basis.nominal, "nominal leaves the load factors as they are")
    for name, loading in (("Dead-load", dead), ("Full live-load", SpanLoading(*(part.sum(-1) for part in live.live)))):
        rec.step("", f"{name} moments at the left ends", loading.left, MOMENT, "from the stiffness method, unfactored")
        formula = "from the stiffness method, unfactored"
        rec.step("", f"{name} moments at the right ends", loading.right, MOMENT, formula)
    return Analysed(live, dead, cases, widths, supported, profiles, beam)


def _supports(rec: Record, supports: Entries, number: int) -> tuple[Array, Array]:
    """The width of each support, and Σ 4I/l of its columns."""
    width, breadth, below, above, upper_width, upper_breadth = for_each("supports", supports, number, "supports").T
    rec.refuse(
        (width > 0) & (width < 25),
        "supports has a width of {width}: give it in the unit of section sizes",
        width=(width, SIZE),
    )
    upper_width = np.where(np.isnan(upper_width), width, upper_width)
    upper_breadth = np.where(np.isnan(upper_breadth), breadth, upper_breadth)
    lengths = np.array([below, above])
    each = np.array([breadth * width**3, upper_breadth * upper_width**3]) / (3 * lengths)
    rec.refuse(
        (~np.isnan(lengths) & ~(each > 0)).any(0),
        "supports, row {row}: a column with a length needs both of its sides",
        row=np.arange(1, number + 1),
    )
    restraint = np.nansum(each, axis=0)
    if restraint.any():
        rec.step("", "Columns", "gross sections, far ends fixed", TEXT, "", rules.cite(rec.basis, "far ends"))
    return width, restraint


def _point_loads(rec: Record, spans: Array, runs: "list[tuple[Array, ...]] | None") -> Array:
    """Distances, dead loads and live loads, with a row for each span; zeros fill the shorter rows."""
    if not runs:
        return np.zeros((3, len(spans), 0))
    number, x, G, Q = np.hstack(runs)
    rec.refuse(number > len(spans), "point_loads names span {n}, but there are {spans}", n=number, spans=len(spans))
    span = number.astype(int) - 1
    rec.refuse(
        exceeds(x, spans[span]),
        "point_loads has x = {x} in span {n}, which is {span} long: measure x from that span's left end",
        x=(x, LENGTH),
        n=number,
        span=(spans[span], LENGTH),
    )
    place = np.tril(span[:, None] == span, -1).sum(1)
    loads = np.zeros((3, len(spans), place.max() + 1))
    loads[:, span, place] = np.minimum(x, spans[span]), G, Q
    return loads

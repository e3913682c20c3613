"""From the arguments of a BEAM_ function, by name, to the analysed continuous beam."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from rcxl.analysis import continuous
from rcxl.analysis.combinations import Combination, combinations
from rcxl.analysis.continuous import ARRANGEMENTS, BY_CODE, FIXED, FREE, ContinuousBeam
from rcxl.analysis.envelope import Bounds, Factored, SpanLoading, Spans, bounds, combined
from rcxl.catalogue.spread import Entries, for_each
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import LENGTH, MOMENT, SIZE, TEXT
from rcxl.core.record import Record
from rcxl.functions._continuous_arguments import inertia_alone
from rcxl.sections.profiles import Profile
from rcxl.structures.span_forces import Supports

#: A smaller moment of inertia than this, in mm⁴, is no real beam's, so it is a relative value.
_LEAST_REAL = 5e6


class DesignReactions(NamedTuple):
    """What each support carries: its unfactored reactions, and the bounds of its factored force and moment."""

    dead: Array
    live: Array
    force: Bounds
    moment: Bounds


class AnalysedBeam(NamedTuple):
    """A continuous beam with its analysis."""

    model: ContinuousBeam
    sections: list[Profile]
    #: At each end of a span, from the left: whether it has a support, and that support's width.
    supported: Mask
    widths: Array
    #: The spans under live load, and the dead load with its end moments.
    spans: Spans
    dead: SpanLoading
    combinations: list[Combination]

    @property
    def supports(self) -> Supports:
        """Each span's supports. Those with columns, and fixed ends, are monolithic with the beam."""
        monolithic = self.model.restraint > 0
        monolithic[0] |= self.model.left == FIXED
        monolithic[-1] |= self.model.right == FIXED
        return Supports(self.widths[:-1], self.widths[1:], np.column_stack([monolithic[:-1], monolithic[1:]]))

    @property
    def factored(self) -> list[Factored]:
        """The gravity combinations on the spans."""
        return [Factored(self.dead.times(case.factor("D")), case.factor("L")) for case in self.combinations]

    def reactions(self, rec: Record) -> DesignReactions:
        """The reactions. A support that lifts under the code's factors for equilibrium has that as its least."""
        by_case = continuous.reactions(self.spans, self.dead)
        unfactored = by_case.force[self.supported]
        force = self._envelope(unfactored)
        if factors := rules.frame_analysis(rec.basis).EQUILIBRIUM:
            lifting = continuous.least_in_equilibrium(rec, self.model, factors).total[self.supported]
            force = Bounds(np.where(lifting < 0, np.minimum(force.least, lifting), force.least), force.most)
        return DesignReactions(
            dead=unfactored[:, 0],
            live=unfactored[:, 1:].sum(1),
            force=force,
            moment=self._envelope(by_case.moment[self.supported]),
        )

    def _envelope(self, by_case: Array) -> Bounds:
        """The factored bounds of an effect that has a column for the dead load, then one for each span's live load."""
        dead = by_case[:, 0]
        live = bounds(by_case[:, 1:], self.spans.arrangements)
        return combined([(case.factor("D") * dead, case.factor("L")) for case in self.combinations], live)


class _PointLoads(NamedTuple):
    """Distances, dead loads and live loads, with a row for each span. Zeros fill the shorter rows."""

    at: Array
    G: Array
    Q: Array


def analyse_continuous_beam(rec: Record, inputs: Mapping[str, Any]) -> AnalysedBeam:
    """Analyse the beam that `CONTINUOUS_BEAM` and the category describe, and write that into the working."""
    count = len(inputs["spans"])
    sections = [inertia_alone(1)] * count
    if inputs["sections"] is not None:
        sections = for_each("sections", inputs["sections"], count, "spans").tolist()

    supported = np.ones(count + 1, dtype=bool)
    supported[0] = inputs["left"][0] != FREE
    supported[-1] = inputs["right"][0] != FREE
    widths = np.zeros(count + 1)
    restraint = np.zeros(count + 1)
    if inputs["supports"] is not None:
        widths[supported], restraint[supported] = _widths_and_restraints(rec, inputs["supports"], int(supported.sum()))

    model = _beam_model(rec, inputs, sections, restraint)
    arrangements = continuous.kinds_of(rec.basis, inputs["pattern"][0])
    spans, dead = continuous.analyse(rec, model, arrangements)
    cases = combinations(rec.basis, ("D", "L"), category=inputs["category"][0] or "")
    for case in cases:
        rec.step("", "Combination", case.name, TEXT, "", case.clause)
    _show_arrangements(rec, arrangements, count)
    rec.note(rec.basis.nominal, "nominal leaves the load factors as they are")
    _show_end_moments(rec, "Dead-load", dead.left, dead.right)
    _show_end_moments(rec, "Full live-load", spans.live.left.sum(-1), spans.live.right.sum(-1))
    return AnalysedBeam(
        model=model, sections=sections, supported=supported, widths=widths, spans=spans, dead=dead, combinations=cases
    )


def _beam_model(rec: Record, inputs: Mapping[str, Any], sections: list[Profile], restraint: Array) -> ContinuousBeam:
    """The beam with its loads. Relative inertias beside real ones are refused."""
    lengths = inputs["spans"]
    inertia = np.array([section.inertia for section in sections])
    some_relative = inertia.min() < _LEAST_REAL
    some_real = restraint.any() or inertia.max() > 1e4 * inertia.min()
    rec.refuse(
        bool(some_relative and some_real),
        'sections must give every span\'s real section, such as "300x500", beside columns or other real sections',
    )
    point_loads = _point_loads(rec, lengths, inputs["point_loads"])
    return ContinuousBeam(
        length=lengths,
        inertia=inertia,
        restraint=restraint,
        left=inputs["left"][0],
        right=inputs["right"][0],
        at=point_loads.at,
        g=for_each("g", inputs["g"], len(lengths), "spans"),
        q=for_each("q", inputs["q"], len(lengths), "spans"),
        G=point_loads.G,
        Q=point_loads.Q,
    )


def _widths_and_restraints(rec: Record, supports: Entries, count: int) -> tuple[Array, Array]:
    """The width of each support, and Σ 4I/l of its columns."""
    width, breadth, below, above, upper_width, upper_breadth = for_each("supports", supports, count, "supports").T
    rec.refuse(
        (width > 0) & (width < 25),
        "supports has a width of {width}: give it in the unit of section sizes",
        width=(width, SIZE),
    )
    upper_width = np.where(np.isnan(upper_width), width, upper_width)
    upper_breadth = np.where(np.isnan(upper_breadth), breadth, upper_breadth)
    # 4I/l is b h³/(3 l). It is NaN where there is no column.
    from_below = breadth * width**3 / (3 * below)
    from_above = upper_breadth * upper_width**3 / (3 * above)
    lower_lacks_side = ~np.isnan(below) & ~(from_below > 0)
    upper_lacks_side = ~np.isnan(above) & ~(from_above > 0)
    rec.refuse(
        lower_lacks_side | upper_lacks_side,
        "supports, row {row}: a column with a length needs both of its sides",
        row=np.arange(1, count + 1),
    )
    restraint = np.nansum([from_below, from_above], axis=0)
    if restraint.any():
        rec.step("", "Columns", "gross sections, far ends fixed", TEXT, "", rules.cite(rec.basis, "far ends"))
    return width, restraint


def _point_loads(rec: Record, lengths: Array, runs: "list[tuple[Array, ...]] | None") -> _PointLoads:
    """Sort the rows of `point_loads` by span. A load that is not on the beam is refused."""
    count = len(lengths)
    if not runs:
        no_loads = np.zeros((count, 0))
        return _PointLoads(no_loads, no_loads, no_loads)
    number, x, G, Q = np.hstack(runs)
    rec.refuse(number > count, "point_loads names span {n}, but there are {spans}", n=number, spans=count)
    span = number.astype(int) - 1
    rec.refuse(
        exceeds(x, lengths[span]),
        "point_loads has x = {x} in span {n}, which is {span} long: measure x from that span's left end",
        x=(x, LENGTH),
        n=number,
        span=(lengths[span], LENGTH),
    )
    # A load's place in its row is the number of earlier loads on the same span.
    place = np.tril(span[:, None] == span, -1).sum(1)
    shape = (count, place.max() + 1)
    loads = _PointLoads(np.zeros(shape), np.zeros(shape), np.zeros(shape))
    loads.at[span, place] = np.minimum(x, lengths[span])
    loads.G[span, place] = G
    loads.Q[span, place] = Q
    return loads


def _show_arrangements(rec: Record, arrangements: tuple[str, ...], spans: int) -> None:
    """Write how the live load is arranged, unless it is simply on every span."""
    if not arrangements:
        rec.step("", "Live load", f"the worst of 2^{spans} arrangements", TEXT, "each span is loaded where it adds")
    elif len(arrangements) > 1:
        clause = rules.cite(rec.basis, "live-load arrangements")
        by_code = arrangements == continuous.kinds_of(rec.basis, BY_CODE)
        words = ", and ".join(f"on {ARRANGEMENTS[kind]}" for kind in arrangements)
        rec.step("", "Live load", words, TEXT, "", clause if by_code else "")


def _show_end_moments(rec: Record, load: str, left: Array, right: Array) -> None:
    """Write the spans' unfactored end moments under one load."""
    origin = "from the stiffness method, unfactored"
    rec.step("", f"{load} moments at the left ends", left, MOMENT, origin)
    rec.step("", f"{load} moments at the right ends", right, MOMENT, origin)

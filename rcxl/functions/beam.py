"""Continuous beams under pattern live load."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from rcxl.analysis.envelope import Spans
from rcxl.catalogue.arguments import count
from rcxl.catalogue.common import CMIN_DUR, CODE, COVER, EXPOSURE, FC, FY, PARTITIONS
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.loads import CATEGORY
from rcxl.codes import rules
from rcxl.codes.deflection import SUPPORTS
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, LENGTH, MOMENT
from rcxl.core.record import Column, Record, Table
from rcxl.functions._continuous import AnalysedBeam, analyse_continuous_beam
from rcxl.functions._continuous_arguments import (
    CONTINUOUS_BEAM,
    EXAMPLE,
    LEFT_END,
    PATTERN,
    POINT_LOADS,
    RIGHT_END,
    SECTIONS,
    SPANS_AND_LOADS,
    SUPPORT_SIZES,
)
from rcxl.functions._given import by_argument_name
from rcxl.functions._reinforcement import STEEL, beam_reinforcement
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.structures.span_bars import designed_spans
from rcxl.structures.span_forces import span_forces
from rcxl.structures.span_results import span_table
from rcxl.structures.span_sections import SpanRun
from rcxl.structures.verdicts import rests_on

_HOLDING_DOWN = CheckType("Holding down of a support that lifts")
#: A smaller reaction in N, end moment in N·mm or distance in mm is round-off.
_NEGLIGIBLE = 1
_LIGHT_LOAD = CheckType("Light load near a support")
#: A point load under this share of its span's whole load is too light to make the span a deep beam.
_LIGHT_SHARE = 0.05

_POINTS = count("points", "Equally spaced points on each span, its ends included; 21 if left out", 2, 201).optional(21)
_ANALYSIS = (*CONTINUOUS_BEAM, CATEGORY)
_DIAGRAM = (*CONTINUOUS_BEAM, _POINTS, CATEGORY)
_BARS = (
    *SPANS_AND_LOADS,
    SECTIONS.but(help='Sections such as "300x500": one for all spans, or one for each', required=True),
    COVER,
    FC,
    FY,
    CODE,
    LEFT_END,
    RIGHT_END,
    POINT_LOADS,
    SUPPORT_SIZES,
    PATTERN,
    *STEEL,
    EXPOSURE,
    PARTITIONS,
    CMIN_DUR,
    CATEGORY,
)


@worksheet(*_ANALYSIS, result=TABLE, category="Frames", example=f"BEAM_ENVELOPE{EXAMPLE})")
def BEAM_ENVELOPE(rec: Record, *given: Any) -> Table:
    """Design moments and shears of a continuous beam under pattern live load: a row for each span.

    The columns are span, M left, M span, M right, V left and V right, at the centre lines of the
    supports, over the code's gravity combinations. Hogging is negative and shears are magnitudes.
    M span is the greatest moment anywhere in the span; it is negative where the span never sags.
    """
    beam = analyse_continuous_beam(rec, by_argument_name(_ANALYSIS, given))
    no_width = np.zeros_like(beam.spans.length)
    centre_lines = beam.supports._replace(left=no_width, right=no_width)
    forces = span_forces(rec, beam.spans, beam.factored, centre_lines)
    return [_span_numbers(beam), *forces.main_columns()]


@worksheet(
    *_ANALYSIS,
    result=TABLE,
    category="Frames",
    example=f'BEAM_FACES{EXAMPLE}, , , , "300x500", {{400, 400, 3, 3}})',
)
def BEAM_FACES(rec: Record, *given: Any) -> Table:
    """Design moments and shears of a continuous beam at the faces of its supports: a row for each span.

    The first six columns are as in BEAM_ENVELOPE. Then come the greatest moment at the left end,
    the least in the middle third, the greatest at the right end, and where M span lies. Shears are
    at the face. So are moments under ACI; under TS 500 they are a third of the support's width from
    its centre line, which gives M − V a/3. Under EC2 they are at the face of a column, and at a quarter of the
    width of a support without one.
    """
    beam = analyse_continuous_beam(rec, by_argument_name(_ANALYSIS, given))
    rec.note(not beam.widths.any(), "supports gives no widths, so the faces are on the centre lines")
    forces = span_forces(rec, beam.spans, beam.factored, beam.supports)
    return [_span_numbers(beam), *forces.columns()]


@worksheet(*_DIAGRAM, result=TABLE, category="Frames", example=f"BEAM_DIAGRAM{EXAMPLE})")
def BEAM_DIAGRAM(rec: Record, *given: Any) -> Table:
    """The envelopes of moment and shear along a continuous beam, ready to chart.

    x runs from the beam's left end. Each point load inside a span adds two rows, one for each side
    of it. Shear is positive where the moment rises to the right.
    """
    inputs = by_argument_name(_DIAGRAM, given)
    beam = analyse_continuous_beam(rec, inputs)
    spans = beam.spans
    stations = _diagram_stations(spans, points=int(inputs["points"][0]))
    M = spans.moments(beam.factored, stations.x)
    V = spans.shears(beam.factored, stations.x, stations.side)
    length = spans.length[:, None]
    from_left_end = stations.x + length.cumsum()[:, None] - length
    span, station = stations.from_the_left()
    return [
        Column("Span", span + 1),
        Column("x", from_left_end[span, station], LENGTH),
        Column("Least M", M.least[span, station], MOMENT),
        Column("Greatest M", M.most[span, station], MOMENT),
        Column("Least V", V.least[span, station], FORCE),
        Column("Greatest V", V.most[span, station], FORCE),
    ]


@worksheet(*_ANALYSIS, result=TABLE, category="Frames", example=f"BEAM_REACTIONS{EXAMPLE})")
def BEAM_REACTIONS(rec: Record, *given: Any) -> Table:
    """What the supports of a continuous beam carry: a row for each support, from the left.

    The dead and the full live reaction are unfactored. The least and the greatest are over the
    gravity combinations and the patterns, upwards on the beam: a negative one needs holding down.
    Under EC2 a support that lifts under the factors for static equilibrium shows that reaction.
    M is the largest moment taken by a fixed end, or by the columns below and above together.
    """
    beam = analyse_continuous_beam(rec, by_argument_name(_ANALYSIS, given))
    reactions = beam.reactions(rec)
    return [
        Column("Support", np.arange(1, len(reactions.dead) + 1)),
        Column("Dead", reactions.dead, FORCE),
        Column("Live", reactions.live, FORCE),
        Column("Least R", reactions.force.least, FORCE),
        Column("Greatest R", reactions.force.most, FORCE),
        Column("M", reactions.moment.magnitude.round(2), MOMENT),
    ]


@worksheet(
    *_BARS,
    result=TABLE,
    category="Frames",
    example='BEAM_BARS({6, 5, 6}, 25, 15, "300x550", 25, "C25", "S420", "TS500")',
)
def BEAM_BARS(rec: Record, *given: Any) -> Table:
    """Bars and stirrups of a continuous beam under pattern live load, with their utilisation: a row for each span.

    The forces are those of BEAM_FACES. Top bars are given for each third of the span and bottom bars
    for all of it; anchorage comes on top of those lengths. End stirrups run for twice the depth from
    each face. A flange adds stiffness but no strength. Check is "OK", or "FAIL:" and why, by all of BEAM_CHECK's
    list; the last columns give its scope. Deflection takes 30% of the live load as sustained, or under EC2 ψ2 of it.
    """
    inputs = by_argument_name(_BARS, given)
    beam = analyse_continuous_beam(rec, inputs)
    run = _run_of_spans(rec, beam, inputs)
    lifts = np.zeros_like(beam.supported)
    lifts[beam.supported] = beam.reactions(rec).force.least < -_NEGLIGIBLE

    reach = rules.detailing(rec.basis).DEEP_LOAD_DEPTHS * run.h
    light_and_near = (_nearest_load(beam, least_share=0) < reach) & (run.load_distance >= reach)

    def at_supports(members: Checklist) -> None:
        """List what the verdict of each span takes from its two supports."""
        rests_on(members, "Support moments", "support moment", beam.widths[:-1] + beam.widths[1:] > 0)
        members.unchecked(_HOLDING_DOWN, "see BEAM_REACTIONS", lifts[:-1] | lifts[1:])
        members.unchecked(_LIGHT_LOAD, "it is taken not to make a deep beam", light_and_near)

    names = [str(span + 1) for span in range(len(beam.sections))]
    designed = designed_spans(rec, beam.spans, beam.factored, run, beam_reinforcement(inputs))
    return [_span_numbers(beam), *span_table(rec, designed, at_supports, "Span", names)]


def _span_numbers(beam: AnalysedBeam) -> Column:
    """The first column of a table with a row for each span."""
    return Column("Span", np.arange(1, len(beam.spans.length) + 1))


class _Stations(NamedTuple):
    """The points of a diagram, with a row for each span."""

    x: Array
    #: 1 where the shear is taken just right of the point, and −1 where it is taken just left of it.
    side: Array
    #: False where a point load is over a support, or only fills up the row.
    shown: Array

    def from_the_left(self) -> tuple[Array, Array]:
        """The span and the place in its row of each point that is shown, in order along the beam."""
        span, station = np.nonzero(self.shown)
        order = np.lexsort((self.side[span, station], self.x[span, station].round(6), span))
        return span[order], station[order]


def _diagram_stations(spans: Spans, points: int) -> _Stations:
    """Points just left of the point loads, then equally spaced ones, then those just right of the point loads."""
    length = spans.length[:, None]
    even = length * np.linspace(0, 1, points)
    inside = (spans.at > 0) & (spans.at < length)
    right = np.ones_like(spans.at)
    return _Stations(
        x=np.hstack([spans.at, even, spans.at]),
        side=np.hstack([-right, np.where(even < length, 1, -1), right]),
        shown=np.hstack([inside, np.ones(even.shape, dtype=bool), inside]),
    )


def _run_of_spans(rec: Record, beam: AnalysedBeam, inputs: Mapping[str, Any]) -> SpanRun:
    """The spans as their design takes them. Sections without sizes are refused."""
    sections = beam.sections
    b = np.array([section.b for section in sections])
    rec.refuse(b == 0, 'sections must give sizes such as "300x500", not moments of inertia, for bars to be chosen')
    # An end is held where the beam runs on past its support, or the support takes moment.
    held_ends = np.sum(np.abs([beam.dead.left, beam.dead.right]) > _NEGLIGIBLE, axis=0)
    cantilever = ~(beam.supported[:-1] & beam.supported[1:])
    # The line loads stand for a span's whole load only where it has no point loads.
    uniform = ~beam.spans.at.any(1)
    return SpanRun(
        b=b,
        h=np.array([section.h for section in sections]),
        bf=np.array([section.bf for section in sections]),
        hf=np.array([section.hf for section in sections]),
        supports=beam.supports,
        continues=np.ones(len(sections), dtype=bool),
        support=np.where(cantilever, "cantilever", np.array(SUPPORTS)[held_ends]),
        g=np.where(uniform, beam.model.g, 0),
        q=np.where(uniform, beam.model.q, 0),
        dead=beam.dead,
        category=inputs["category"][0] or "",
        load_distance=_nearest_load(beam, _LIGHT_SHARE),
    )


def _nearest_load(beam: AnalysedBeam, least_share: float) -> Array:
    """Each span's least distance from a support's face to a point load above this share of its whole load.

    It is infinite where there is none. A load over a support goes straight into it.
    """
    model = beam.model
    P = abs(model.G) + abs(model.Q)
    whole_load = P.sum(1) + (abs(model.g) + abs(model.q)) * model.length
    left_face, right_face = beam.supports.faces(model.length)
    from_left = np.where(beam.supported[:-1, None], model.at - left_face[:, None], np.inf)
    from_right = np.where(beam.supported[1:, None], right_face[:, None] - model.at, np.inf)
    distance = np.minimum(from_left, from_right)
    counts = (least_share * whole_load[:, None] < P) & (distance > _NEGLIGIBLE)
    return distance.min(axis=1, where=counts, initial=np.inf)

"""Continuous beams under pattern live load."""

from typing import Any

import numpy as np

from rcxl.analysis import continuous
from rcxl.analysis.envelope import Bounds, bounds, combined
from rcxl.catalogue.arguments import count
from rcxl.catalogue.common import CMIN_DUR, CODE, COVER, FC, FY, PARTITIONS
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.loads import CATEGORY
from rcxl.catalogue.spread import EXPOSURE, for_each
from rcxl.codes import rules
from rcxl.codes.deflection import SUPPORTS
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, LENGTH, MOMENT
from rcxl.core.record import Column, Record, Table
from rcxl.functions._continuous import ARGUMENTS, EXAMPLE, Analysed, analysed
from rcxl.functions._reinforcement import STEEL, reinforcement
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.structures.span_bars import designed_spans, span_table
from rcxl.structures.span_forces import span_forces
from rcxl.structures.span_sections import Run
from rcxl.structures.verdicts import rests_on


@worksheet(*ARGUMENTS, CATEGORY, result=TABLE, category="Frames", example=f"BEAM_ENVELOPE{EXAMPLE})")
def BEAM_ENVELOPE(rec: Record, *given: Any) -> Table:
    """Design moments and shears of a continuous beam under pattern live load: a row for each span.

    The columns are span, M left, M span, M right, V left and V right, at the centre lines of the
    supports, over the code's gravity combinations. Hogging is negative and shears are magnitudes.
    M span is the greatest moment anywhere in the span; it is negative where the span never sags.
    """
    beam = analysed(rec, *given)
    none = np.zeros_like(beam.spans.length)
    centres = beam.supports._replace(left=none, right=none)
    return [beam.numbers, *span_forces(rec, beam.spans, beam.factored, centres).main_columns()]


@worksheet(
    *ARGUMENTS,
    CATEGORY,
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
    beam = analysed(rec, *given)
    rec.note(not beam.widths.any(), "supports gives no widths, so the faces are on the centre lines")
    return [beam.numbers, *span_forces(rec, beam.spans, beam.factored, beam.supports).columns()]


@worksheet(
    *ARGUMENTS,
    count("points", "Equally spaced points on each span, its ends included; 21 if left out", 2, 201).optional(21),
    CATEGORY,
    result=TABLE,
    category="Frames",
    example=f"BEAM_DIAGRAM{EXAMPLE})",
)
def BEAM_DIAGRAM(rec: Record, *given: Any) -> Table:
    """The envelopes of moment and shear along a continuous beam, ready to chart.

    x runs from the beam's left end. Each point load inside a span adds two rows, one for each side
    of it. Shear is positive where the moment rises to the right.
    """
    beam, points = analysed(rec, *given[:-2] + given[-1:]), int(given[-2][0])
    spans = beam.spans
    reach = spans.length[:, None]
    inside = (spans.at > 0) & (spans.at < reach)
    even = reach * np.linspace(0, 1, points)
    x = np.hstack([spans.at, even, spans.at])
    side = np.hstack([-np.ones_like(spans.at), np.where(even < reach, 1, -1), np.ones_like(spans.at)])
    M, V = spans.moments(beam.factored, x), spans.shears(beam.factored, x, side)
    span, station = np.nonzero(np.hstack([inside, np.ones(even.shape, dtype=bool), inside]))
    order = np.lexsort((side[span, station], x[span, station].round(6), span))
    rows = span[order], station[order]
    return [
        Column("Span", rows[0] + 1),
        Column("x", (x + reach.cumsum()[:, None] - reach)[rows], LENGTH),
        Column("Least M", M.least[rows], MOMENT),
        Column("Greatest M", M.most[rows], MOMENT),
        Column("Least V", V.least[rows], FORCE),
        Column("Greatest V", V.most[rows], FORCE),
    ]


@worksheet(*ARGUMENTS, CATEGORY, result=TABLE, category="Frames", example=f"BEAM_REACTIONS{EXAMPLE})")
def BEAM_REACTIONS(rec: Record, *given: Any) -> Table:
    """What the supports of a continuous beam carry: a row for each support, from the left.

    The dead and the full live reaction are unfactored. The least and the greatest are over the
    gravity combinations and the patterns, upwards on the beam: a negative one needs holding down.
    Under EC2 a support that lifts under the factors for static equilibrium shows that reaction.
    M is the largest moment taken by a fixed end, or by the columns below and above together.
    """
    beam = analysed(rec, *given)
    R, forces, moments = _reactions(rec, beam)
    return [
        Column("Support", np.arange(1, len(R) + 1)),
        Column("Dead", R[:, 0], FORCE),
        Column("Live", R[:, 1:].sum(1), FORCE),
        Column("Least R", forces.least, FORCE),
        Column("Greatest R", forces.most, FORCE),
        Column("M", moments.magnitude.round(2), MOMENT),
    ]


def _reactions(rec: Record, beam: Analysed) -> tuple[Array, Bounds, Bounds]:
    """Each support's unfactored reactions by load case, and the bounds of its factored force and moment."""
    R, M = (effects[beam.supported] for effects in continuous.reactions(beam.spans, beam.dead))
    forces, moments = (
        combined(
            [(case.factor("D") * effects[:, 0], case.factor("L")) for case in beam.combinations],
            bounds(effects[:, 1:], beam.spans.arrangements),
        )
        for effects in (R, M)
    )
    if factors := rules.analysis(rec.basis).EQUILIBRIUM:
        lifting = continuous.least_in_equilibrium(rec, beam.beam, factors).total[beam.supported]
        forces = forces._replace(least=np.where(lifting < 0, np.minimum(forces.least, lifting), forces.least))
    return R, forces, moments


_SPANS, _G, _Q, _, _LEFT, _RIGHT, _POINT_LOADS, _SECTIONS, _SUPPORTS, _PATTERN = ARGUMENTS


@worksheet(
    *(_SPANS, _G, _Q),
    _SECTIONS.but(help='Sections such as "300x500": one for all spans, or one for each', required=True),
    *(
        COVER,
        FC,
        FY,
        CODE,
        _LEFT,
        _RIGHT,
        _POINT_LOADS,
        _SUPPORTS,
        _PATTERN,
        *STEEL,
        EXPOSURE,
        PARTITIONS,
        CMIN_DUR,
        CATEGORY,
    ),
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
    spans, g, q, sections, cover, fc, fy, left, right, point_loads, supports, pattern, *steel, category = given
    beam = analysed(rec, spans, g, q, left, right, point_loads, sections, supports, pattern, category)
    b, h, *_, bf, hf = np.array(beam.sections).T
    rec.refuse(b == 0, 'sections must give sizes such as "300x500", not moments of inertia, for bars to be chosen')
    # An end is held where the beam runs on past its support, or the support takes moment.
    held = (abs(beam.dead.left) > 1) * 1 + (abs(beam.dead.right) > 1)
    cantilever = ~(beam.supported[:-1] & beam.supported[1:])
    support = np.where(cantilever, "cantilever", np.array(SUPPORTS)[held])
    uniform = ~beam.spans.at.any(1)
    g, q = (uniform * for_each(name, load, len(b), "spans") for name, load in (("g", g), ("q", q)))
    run = Run(
        b=b,
        h=h,
        bf=bf,
        hf=hf,
        supports=beam.supports,
        continues=np.ones(len(b), dtype=bool),
        support=support,
        g=g,
        q=q,
        dead=beam.dead,
        category=category[0] or "",
    )
    lifts = _reactions(rec, beam)[1].least < -1

    def at_supports(members: Checklist) -> None:
        rests_on(members, "Support moments", "support moment", beam.widths[:-1] + beam.widths[1:] > 0)
        beside = np.zeros(len(b) + 1, dtype=bool)
        beside[beam.supported] = lifts
        members.unchecked(
            type_named("Holding down of a support that lifts"), "see BEAM_REACTIONS", beside[:-1] | beside[1:]
        )

    chosen = reinforcement(cover, fc, fy, *steel)
    names = [str(span + 1) for span in range(len(b))]
    beams = designed_spans(rec, beam.spans, beam.factored, run, chosen)
    return [beam.numbers, *span_table(rec, beams, at_supports, "Span", names)]

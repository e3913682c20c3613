"""A continuous one-way slab, by the code's coefficients."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.slab_methods import OneWayCoefficients
from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import FORCE, LENGTH, MOMENT, RATIO
from rcxl.core.record import Record
from rcxl.members.checks.check import CheckType
from rcxl.members.slab.cuts import CutForces, Cuts, LeftToEngineer, SlabAnalysis
from rcxl.members.slab.grid import INNER, SIMPLE, GridAxis
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.members.slab.loads import FloorLoads
from rcxl.members.slab.one_way import one_way_cuts, strip_load

EDGE_RESTRAINT = CheckType("Restraint of an edge")


class _LookedUp(NamedTuple):
    """The coefficients at some cuts, and where those need bars. That of shear is NaN where their bars take none."""

    moment: Array
    shear: Array
    needed: Mask


def analyse_by_coefficients(slabs: FloorSlabs, loads: FloorLoads) -> SlabAnalysis:
    """Analyse one-way slabs that are within the limits of the coefficients."""
    table = rules.slabs(slabs.basis).one_way(slabs.basis)
    simple_is_worse = np.full(len(slabs.h), table.moments["simple end span"] > table.moments["end span"])
    give = slabs.blank_edges(simple_is_worse, simple_is_worse)
    needs = "taken as cast with a beam, which lessens the end span's moment: say how it is held"
    return SlabAnalysis(
        cuts=one_way_cuts(slabs),
        forces=partial(_tabulated_forces, table, slabs.x, loads),
        roles={"x": "one-way"},
        redistributed=table.redistributed,
        left_out=[LeftToEngineer(EDGE_RESTRAINT, needs, give != "", give)],
    )


def _tabulated_forces(
    table: OneWayCoefficients, axis: GridAxis, loads: FloorLoads, rec: Record, cuts: Cuts
) -> CutForces:
    """Give the moment and the shear at some cuts."""
    clause = table.clause if isinstance(table.clause, str) else table.clause(rec.basis)
    length_of = axis.clear if table.clear else axis.span
    load = strip_load(rec, loads, cuts)
    l1 = length_of(cuts.slab, cuts.span)
    l2 = length_of(cuts.slab, cuts.next_span) if cuts.face.top and table.mean else np.full_like(l1, np.nan)
    measured = "the clear span" if table.clear else "between centres"
    formula = f"(l1 + l2)/2; the mean of the two | l1; {measured}"
    length = rec.step("l", "Span", np.where(np.isnan(l2), l1, (l1 + l2) / 2), LENGTH, formula, l1=l1, l2=l2)

    k = _over_supports(table, axis, cuts) if cuts.face.top else _in_spans(table, axis, cuts)
    rec.step("km", "Moment coefficient", k.moment, RATIO, "looked up: by the place along the slab", clause)
    M = rec.step("M", "Design moment", k.moment * load * length**2, MOMENT, "km wb l²", clause)
    shown = cuts.towards_shear(rec)
    shown.step("kv", "Shear coefficient", k.shear, RATIO, "looked up: by place", clause)
    V = shown.step("V", "Design shear", k.shear * load * l1, FORCE, "kv wb l1", clause, l1=l1)
    return CutForces(M, V, k.needed)


def _over_supports(table: OneWayCoefficients, axis: GridAxis, cuts: Cuts) -> _LookedUp:
    """Look up the coefficients at the top cuts. The top bars take the shear at an inner support."""
    held = axis.held(cuts.slab, cuts.slot)
    place = np.select(
        [held != INNER, axis.number[cuts.slab] == 2, axis.is_end_span(cuts.slab, cuts.span)],
        ["edge", "two spans", "first inner"],
        "inner",
    )
    short_span, for_short_spans = table.short_spans
    longest = axis.longest - axis.support if table.clear else axis.longest
    moment = np.where(longest[cuts.slab] <= short_span, for_short_spans, by_word(place, table.moments))
    needed = held != SIMPLE
    return _LookedUp(np.where(needed, moment, 0), by_word(np.where(held == INNER, place, ""), table.shears), needed)


def _in_spans(table: OneWayCoefficients, axis: GridAxis, cuts: Cuts) -> _LookedUp:
    """Look up the coefficients at the bottom cuts. The bottom bars of an end span take the shear at its edge."""
    inner = ~axis.is_end_span(cuts.slab, cuts.span)
    simple = np.where(cuts.span == 0, axis.start[cuts.slab], axis.end[cuts.slab]) == SIMPLE
    moment_place = np.select([inner, simple], ["inner span", "simple end span"], "end span")
    shear_place = np.select([inner, simple], ["", "simple edge"], "edge")
    return _LookedUp(by_word(moment_place, table.moments), by_word(shear_place, table.shears), np.ones_like(inner))

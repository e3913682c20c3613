"""A one-way slab: by the code's coefficients, or as a continuous beam under every arrangement of live load."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.analysis import continuous
from rcxl.analysis.envelope import Factored
from rcxl.codes import rules
from rcxl.codes.clauses import Citation
from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, groups, objects
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, LINE_LOAD, MOMENT, RATIO
from rcxl.core.record import Record, Terms
from rcxl.members.slab.model import (
    BEAM,
    FIXED,
    FREE,
    INNER,
    SIMPLE,
    Cuts,
    Face,
    Floors,
    Forces,
    Loads,
    Method,
    cuts_of,
    load_factors,
    towards_shear,
)
from rcxl.members.strip.check import unit_width

_SOLVED = "from the analysis as a continuous beam, with the live load where it is worst"
_ENDS = {FIXED: continuous.FIXED, FREE: continuous.FREE}


class _Envelope(NamedTuple):
    """Magnitudes by slab and span; `hogging` and `shear` also by the span's end. `midspan` is the least moment."""

    sagging: Array
    midspan: Array
    hogging: Array
    shear: Array
    #: Whether a slab pulls on the support at either edge.
    lifts: Array


def _cuts(floors: Floors) -> list[Cuts]:
    return [cuts_of(floors, Face("x", top), np.ones(len(floors.h), dtype=int)) for top in (False, True)]


def _strip_load(rec: Record, loads: Loads, cuts: Cuts) -> Array:
    w, b = loads.design[cuts.slab], unit_width(rec.basis)
    return rec.step("wb", "Load on the strip", w * b, LINE_LOAD, "w b", w=(w, AREA_LOAD), b=b)


def _cited(clause: Citation, basis: Basis) -> str:
    return clause if isinstance(clause, str) else clause(basis)


def by_coefficients(rec: Record, floors: Floors, loads: Loads) -> Method:
    redistributed = rules.slabs(rec.basis).one_way(rec.basis).redistributed
    return Method(_cuts(floors), partial(_by_coefficients, floors, loads), {"x": "one-way"}, redistributed)


def _by_coefficients(floors: Floors, loads: Loads, rec: Record, cuts: Cuts) -> Forces:
    table, axis, (face, slab, span, side, _) = rules.slabs(rec.basis).one_way(rec.basis), floors.x, cuts
    clause, number = _cited(table.clause, rec.basis), axis.number[slab]
    length = axis.clear if table.clear else axis.span
    own, load = length(slab, span), _strip_load(rec, loads, cuts)
    at_end = (span == 0) | (span == number - 1)
    if face.top:
        held = axis.held(slab, cuts.slot)
        place = np.select([held != INNER, number == 2, at_end], ["edge", "two spans", "first inner"], "inner")
        needed, shear_place = held != SIMPLE, np.where(held == INNER, place, "")
        beyond = length(slab, span + 2 * side - 1) if table.mean else np.full_like(own, np.nan)
        longest, short_coefficient = table.short_spans
        short = np.fmax.reduce(axis.spans, axis=1)[slab] - axis.support[slab] * table.clear <= longest
        k = np.where(short, short_coefficient, by_word(place, table.moments)) * needed
    else:
        simple = axis.held(slab, np.where(span == 0, 0, number)) == SIMPLE
        k = by_word(np.select([~at_end, simple], ["inner span", "simple end span"], "end span"), table.moments)
        needed, shear_place = np.ones(len(slab), dtype=bool), np.select([~at_end, simple], ["", "simple edge"], "edge")
        beyond = np.full_like(own, np.nan)
    formula = f"(l1 + l2)/2; the mean of the two | l1; {'the clear span' if table.clear else 'between centres'}"
    mean = rec.step(
        "l", "Span", np.where(np.isnan(beyond), own, (own + beyond) / 2), LENGTH, formula, l1=own, l2=beyond
    )
    rec.step("km", "Moment coefficient", k, RATIO, "looked up: by the place along the slab", clause)
    M = rec.step("M", "Design moment", k * load * mean**2, MOMENT, "km wb l²", clause)
    shown = towards_shear(rec, cuts)
    k = shown.step("kv", "Shear coefficient", by_word(shear_place, table.shears), RATIO, "looked up: by place", clause)
    return Forces(M, shown.step("V", "Design shear", k * load * own, FORCE, "kv wb l1", clause, l1=own), needed)


def by_analysis(rec: Record, floors: Floors, loads: Loads) -> Method:
    found = _envelope(rec, floors, loads)
    hogs = (found.midspan < -1e-9 * found.hogging.max((1, 2))[:, None]).any(1)
    through = "Top bars across a span", "a span hogs at its middle: carry its supports' top bars through it", hogs
    uplift = "Uplift at an edge", "an end span may lift off its support: hold it down", found.lifts
    forces = partial(_by_analysis, floors, loads, found)
    return Method(_cuts(floors), forces, {"x": "one-way"}, left_out=(through, uplift))


def _envelope(rec: Record, floors: Floors, loads: Loads) -> _Envelope:
    """One analysis for each distinct slab."""
    axis, b, shape = floors.x, unit_width(rec.basis), floors.x.spans.shape
    found = _Envelope(
        np.zeros(shape), np.zeros(shape), np.zeros((*shape, 2)), np.zeros((*shape, 2)), np.zeros(shape[0], bool)
    )
    columns = axis.support, axis.start, axis.end, loads.dead * b, floors.live * b, floors.category
    keys = zip(map(np.ndarray.tobytes, axis.spans), *(column.tolist() for column in columns), strict=True)
    for (_, support, start, end, g, q, category), rows in groups(objects(list(keys))):
        count = axis.number[rows[0]]
        length, ones, none = axis.spans[rows[0], :count], np.ones(count), np.zeros((count, 0))
        ends = _ENDS.get(start, continuous.PINNED), _ENDS.get(end, continuous.PINNED)
        beam = continuous.ContinuousBeam(length, ones, np.zeros(count + 1), *ends, none, g * ones, q * ones, none, none)
        spans, dead = continuous.analyse(rec.trial(1), beam, ())
        cases = [Factored(dead.times(on_dead), on_live) for on_dead, on_live in load_factors(rec, category)]
        least = spans.moments(cases, length[:, None] * [0, 0.5, 1]).least
        shears = spans.shears(cases, np.column_stack([support / 2 * ones, length - support / 2]), 1)
        between = np.r_[start != FREE, ones[1:] > 0] & np.r_[ones[1:] > 0, end != FREE]
        found.sagging[rows, :count] = np.maximum(spans.peak(cases, 0 * length, length)[0], 0) * between
        found.midspan[rows, :count] = least[:, 1] * between
        found.hogging[rows, :count] = np.maximum(-least[:, ::2], 0)
        found.shear[rows, :count] = shears.magnitude
        reactions = spans.shears(cases, length[:, None] * [0, 1], 1)
        found.lifts[rows] = (start != FREE and reactions.least[0, 0] < 0) or (end != FREE and reactions.most[-1, 1] > 0)
    return found


def _by_analysis(floors: Floors, loads: Loads, found: _Envelope, rec: Record, cuts: Cuts) -> Forces:
    axis, (face, slab, span, side, _) = floors.x, cuts
    load, L, ln = _strip_load(rec, loads, cuts), axis.span(slab, span), axis.clear(slab, span)
    sagging, ends = found.sagging[slab, span], [axis.held(slab, span + k) for k in (0, 1)]
    pinned, cantilever = np.isin(ends, (BEAM, SIMPLE)), (ends[0] == FREE) | (ends[1] == FREE)
    if face.top:
        held = axis.held(slab, cuts.slot)
        needed, built_in = ~np.isin(held, (SIMPLE, FREE)), held == BEAM
        nominal = np.zeros_like(L)
        if (rows := np.flatnonzero(built_in)).size:
            nominal[rows] = rules.slabs(rec.basis).edge_moment(
                rec.part(rows), load[rows], L[rows], ln[rows], sagging[rows]
            )
        M = np.where(built_in, nominal, found.hogging[slab, span, side] * needed)
        V = np.where(needed & ~built_in, found.shear[slab, span, side], np.nan)
        moments, shears, statics = "wb L²/2; a cantilever", "wb ln; a cantilever", cantilever
    else:
        M, needed = sagging, ~cantilever
        V = np.where(pinned.any(0), (found.shear[slab, span] * pinned.T).max(1), np.nan)
        moments, shears, statics = "wb L²/8; a simple span", "wb ln/2; a simple span", pinned.all(0)
    terms: Terms = {"L": np.where(statics, L, np.nan), "ln": np.where(statics, ln, np.nan)}
    rec.step("M", "Design moment", M, MOMENT, f"{moments} | Me | {_SOLVED}", **terms)
    towards_shear(rec, cuts).step("V", "Design shear at the face", V, FORCE, f"{shears} | {_SOLVED}", **terms)
    return Forces(M, V, needed)

"""A footing's checks against the soil: its resultant, pressure, bearing resistance, sliding and overturning."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, starts_of
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT, RATIO, UNIT_WEIGHT, Quantity
from rcxl.core.record import Record, Terms
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.footing.model import Base, FootingLoads, Standing, greatest_pressure, stood, under, worst_cases
from rcxl.members.ground.soil import bearing, effective_base, has_resistance, list_large_eccentricity
from rcxl.sections.contact import outline
from rcxl.sections.foundation import WATER, BaseLoad, Demand, Use

OUTSIDE = "the resultant is outside the base"
_BOTH = "give both service and factored cases"
#: No load factor makes a factored load this many times its service one.
_MOST_FACTOR = 2.0
#: A horizontal force is of no account below this share of N, and a moment below that of N times the side.
_SLIGHT_PUSH, _SLIGHT_MOMENT = 0.02, 0.002


class Measure(NamedTuple):
    """One check against the soil, in the cases of a `use`, where the footing has the soil value that it is `given`."""

    name: str
    use: Use
    given: Callable[[Base], Mask]
    demand: Callable[[Record, Standing], Demand]
    quantity: Quantity
    subject: str
    #: Whether it means nothing once the resultant has left the base.
    needs_contact: bool = True


def _resultant(rec: Record, case: Standing) -> Demand:
    base, reach = case.base, case.reach
    terms: Terms = {"B": base.B, "L": base.L, "ex": (abs(case.ex), LENGTH), "ey": (abs(case.ey), LENGTH)}
    formula = "2 ex/B | 2 ey/L"
    rec.step("", "Eccentricity over half the side", reach, RATIO, formula, **terms)
    return Demand(np.where(case.inside | (reach > 1.001), reach, np.inf), np.ones_like(reach))


def _pressure(rec: Record, case: Standing) -> Demand:
    base, head = case.base, case.base.soil.head
    _, value = greatest_pressure(rec, case.V, case.ex, case.ey, base.B, base.L)
    if head.any():
        terms: Terms = {"γw": (WATER, UNIT_WEIGHT), "hw": (head, LENGTH)}
        value = rec.step("q", "With the water's pressure", value + WATER * head, AREA_LOAD, "qmax + γw hw", **terms)
    return Demand(value, base.soil.qa)


def _effective(rec: Record, case: Standing) -> BaseLoad:
    base, loads = case.base, case.loads
    B, L = effective_base(rec, (base.B, base.L), (case.ex, case.ey), base.strip)
    return BaseLoad(B, L, base.strip, case.V, loads.Vx, loads.Vy, loads.serve(Use.REDUCED))


def _resistance(rec: Record, case: Standing, drained: bool) -> Demand:
    base = case.base
    uplift = np.maximum(case.loads.weight, 1) * WATER * base.soil.head * base.B * base.L
    return bearing(rec, base.soil, _effective(rec, case), None if drained else uplift)


def _sliding(rec: Record, case: Standing, drained: bool) -> Demand:
    code, loads = rules.footings(rec.basis).GROUND, case.loads
    load = _effective(rec.silent() if drained else rec, case)
    factor = code.safety_factor(rec, case.base.FS_sliding, loads.weight)
    formula = "FS Vx | FS Vy | FS √(Vx² + Vy²)"
    push = rec.step("Hd", "Horizontal force", factor * load.H, FORCE, formula, Vx=abs(loads.Vx), Vy=abs(loads.Vy))
    resistance = code.sliding_resistance if drained else code.undrained_sliding
    return Demand(np.where(push > 0, push, np.nan), np.maximum(resistance(rec, case.base.soil, load), 0))


def _overturning(rec: Record, case: Standing) -> Demand:
    """About the worst of the four edges. A tension in the column overturns, and so does a net uplift of the water."""
    base, loads = case.base, case.loads
    factor = rules.footings(rec.basis).GROUND.safety_factor(rec, base.FS_overturning, loads.weight)
    about_y, about_x = loads.My + loads.Vx * base.h, loads.Mx + loads.Vy * base.h
    moment = np.array([about_y, -about_y, about_x, -about_x])
    half = np.array([base.B, base.B, base.L, base.L]) / 2
    lever = half - np.array([base.ex, -base.ex, base.ey, -base.ey])
    weight = case.w * base.B * base.L
    tipping = moment + np.maximum(-loads.N, 0) * lever + np.maximum(-weight, 0) * half
    steadying = np.maximum(loads.N, 0) * lever + np.maximum(weight, 0) * half
    edge = Demand(tipping, steadying).ratio.argmax(0), np.arange(len(weight))
    terms: Terms = {"M": moment[edge], "N": loads.N, "W": weight, "a": (lever[edge], LENGTH), "s": (half[edge], LENGTH)}
    formula = "FS M; M is about the underside | FS (M − min(N, 0) a − min(W, 0) s); a and s run to the edge"
    value = rec.step("Mo", "Overturning moment", factor * tipping[edge], MOMENT, formula, **terms)
    formula = "N a + W s; a and s run from the column and the centre to the edge | max(N, 0) a + max(W, 0) s"
    limit = rec.step("Ms", "Steadying moment", steadying[edge], MOMENT, formula, **terms)
    return Demand(np.where(value > 0, value, np.nan), limit)


def _has(name: str) -> Callable[[Base], Mask]:
    return lambda base: ~np.isnan(getattr(base.soil, name))


def _always(base: Base) -> Mask:
    return np.ones(len(base.h), dtype=bool)


_STANDS = Use.PRESSURE | Use.STRENGTH | Use.RESISTANCE
RESULTANT = Measure("Resultant within the base", _STANDS, _always, _resultant, RATIO, "resultant", False)
MEASURES = (
    Measure("Soil pressure", Use.PRESSURE, _has("qa"), _pressure, AREA_LOAD, "soil pressure"),
    *(
        Measure(name, Use.RESISTANCE, _has(key), partial(_resistance, drained=drained), AREA_LOAD, "bearing resistance")
        for name, key, drained in (("Bearing resistance", "phi", True), ("Bearing resistance, undrained", "cu", False))
    ),
    Measure("Sliding", Use.SLIDING, _has("friction"), partial(_sliding, drained=True), FORCE, "sliding", False),
    Measure("Sliding, undrained", Use.SLIDING, _has("cu"), partial(_sliding, drained=False), FORCE, "sliding"),
    Measure("Overturning", Use.OVERTURNING, _always, _overturning, MOMENT, "overturning", False),
    RESULTANT,
)


def _ratios(rec: Record, measure: Measure, base: Base, loads: FootingLoads) -> tuple[Array, Array]:
    """The cases in which a check is made, and its ratio in each."""
    applies = loads.serve(measure.use) & measure.given(base)[loads.member]
    rows = np.flatnonzero(applies & ~loads.twin if measure is RESULTANT else applies)
    if not rows.size:
        return rows, np.zeros(0)
    trial = rec.trial(len(rows))
    case = stood(trial, base, loads, rows)
    ratio = measure.demand(trial, case).ratio
    return rows, np.where(case.inside, ratio, np.inf) if measure.needs_contact else ratio


def ground_ratios(rec: Record, base: Base, loads: FootingLoads) -> Array:
    """Each case's greatest ratio in the checks against the soil."""
    greatest = np.zeros(len(loads.member))
    for measure in MEASURES:
        rows, ratio = _ratios(rec, measure, base, loads)
        greatest[rows] = np.maximum(greatest[rows], ratio)
    return greatest


def check_ground(members: Checklist, base: Base, loads: FootingLoads) -> None:
    rec, soil = members.rec, base.soil
    enlarge = np.where(base.strip, "enlarge B", "enlarge B or L")
    for measure in MEASURES:
        rows, ratio = _ratios(rec, measure, base, loads)
        if not rows.size:
            continue
        governing, applies = worst_cases(loads, rows, ratio)
        work = members.work.towards(measure.name.lower())
        case = stood(work, base, loads, governing)
        value, limit = measure.demand(work, case)
        lost = ~case.inside & measure.needs_contact
        cause = np.where(case.V > 0, enlarge, "the footing is lifted: make it heavier, or set it deeper")
        if measure.use is Use.PRESSURE:
            cause = np.where(case.w >= soil.qa, "the footing and the soil over it alone weigh more than qa", cause)
        with under(members, governing):
            members.at_most(
                type_named(measure.name, measure.quantity, measure.subject),
                value,
                limit,
                where=applies & (lost | (value > 0)),
                unknown=lost,
                needs=OUTSIDE,
                cause=cause,
            )

    def any_case(where: Mask) -> Mask:
        return np.bincount(loads.member[where], minlength=rec.rows) > 0

    unstated = np.isnan(soil.qa)
    needs = np.where(unstated, "give qa", "give a service case, or the loads D and L")
    members.unchecked(type_named("Soil pressure"), needs, unstated | ~any_case(loads.serve(Use.PRESSURE)))
    if has_resistance(rec.basis):
        unstated = np.isnan(soil.phi) & np.isnan(soil.cu)
        needs = np.where(unstated, "give phi or cu", "give a factored case, or the loads D and L")
        members.unchecked(type_named("Bearing resistance"), needs, unstated | ~any_case(loads.serve(Use.RESISTANCE)))
    pushed = any_case((loads.Vx != 0) | (loads.Vy != 0))
    tipped = pushed | any_case((loads.Mx != 0) | (loads.My != 0) | (loads.N < 0))
    smooth = np.isnan(soil.friction) & np.isnan(soil.cu)
    needs = np.where(smooth, "give friction", _BOTH)
    members.unchecked(type_named("Sliding"), needs, pushed & (smooth | ~any_case(loads.serve(Use.SLIDING))))
    members.unchecked(type_named("Overturning"), _BOTH, tipped & ~any_case(loads.serve(Use.OVERTURNING)))
    _list_unserved(members, base, loads)
    list_large_eccentricity(members)
    members.unchecked(type_named("Weight of the soil over the footing"), "give gamma and depth", np.isnan(soil.depth))
    members.unchecked(type_named("Ground water"), 'give water: its depth, or "none"', np.isnan(soil.water))


def _list_unserved(members: Checklist, base: Base, loads: FootingLoads) -> None:
    """The checks whose service cases lack loads that the factored ones have, as where they leave out the wind."""
    starts, factored = starts_of(loads.member), loads.serve(Use.STRENGTH)

    def most(values: Array, among: Mask) -> Array:
        return np.maximum.reduceat(np.where(among, abs(values), 0), starts)

    def lacks(use: Use, *parts: tuple[Array, Array | float]) -> Mask:
        served = loads.serve(use)
        short = [most(own, factored) > _MOST_FACTOR * most(own, served) + slight * N for own, slight in parts]
        return np.any(short, axis=0) & np.logical_or.reduceat(served, starts)

    N, h, soil = most(loads.N, factored), base.h[loads.member], base.soil
    tipping = (loads.My + loads.Vx * h, _SLIGHT_MOMENT * base.B), (loads.Mx + loads.Vy * h, _SLIGHT_MOMENT * base.L)
    by_qa = ~np.isnan(soil.qa) & np.isnan(soil.phi) & np.isnan(soil.cu)
    for name, where in (
        ("Soil pressure", lacks(Use.PRESSURE, *tipping, (loads.N, 0)) & by_qa),
        ("Sliding", lacks(Use.SLIDING, (loads.Vx, _SLIGHT_PUSH), (loads.Vy, _SLIGHT_PUSH)) & ~np.isnan(soil.friction)),
        ("Overturning", lacks(Use.OVERTURNING, *tipping)),
    ):
        needs = "the factored loads are over twice the service ones: give service cases with the same loads in them"
        members.unchecked(type_named(f"{name}, under all the loads"), needs, where)


def greatest_contact(rec: Record, base: Base, loads: FootingLoads) -> tuple[int, Array, Array, Array]:
    """Of one footing: the case that presses the soil most, and x, y and the pressure at the corners that bear."""
    service = loads.serve(Use.PRESSURE)
    rows = np.flatnonzero(service if service.any() else loads.serve(Use.STRENGTH))
    trial = rec.trial(len(rows))
    greatest = np.nan_to_num(_pressure(trial, stood(trial, base, loads, rows)).value, nan=np.inf)
    governing = rows[[greatest.argmax()]]
    case = stood(rec, base, loads, governing)
    rec.refuse(~case.inside, f"{OUTSIDE}: enlarge B or L")
    soil, _ = greatest_pressure(rec, case.V, case.ex, case.ey, base.B, base.L)
    x, y = outline(soil)
    return int(governing[0]), x, y, soil.at(x, y).round(12) + WATER * base.soil.head

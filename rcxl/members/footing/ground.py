"""A footing's part in the checks against the soil.

A footing may have thousands of cases. So each check is tried in all those that it is for, and then worked again, with
its steps, in the one that governs.
"""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import FORCE, LENGTH, MOMENT, RATIO
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import CheckType, Texts
from rcxl.members.checks.checklist import Checklist
from rcxl.members.footing.inputs import SpreadFootings
from rcxl.members.footing.loads import FootingLoads, governed_by
from rcxl.members.footing.statics import FootingStatics, footing_statics, uplift_pressure
from rcxl.members.ground.base import LoadedBase
from rcxl.members.ground.checks import (
    BEARING_RESISTANCE,
    OVERTURNING,
    PRESSURE_CHECK,
    RESULTANT_CHECK,
    SLIDING,
    SLIDING_CHECK,
    SOIL_CHECKS,
    SOIL_PRESSURE,
    SoilCheck,
    has_failed,
    lacks_friction,
    list_large_eccentricity,
)
from rcxl.members.ground.resultant import OFF_THE_BASE, contact_pressure
from rcxl.members.ground.soil import list_unknown_water
from rcxl.sections.contact import outline
from rcxl.sections.foundation import WATER, Demand, Use

SOIL_OVER_FOOTING = CheckType("Weight of the soil over the footing")
UNDER_FACTORED_LOADS = CheckType("Strength under all the factored loads")
NEEDS_FACTORED_CASE = "give a factored case, or the loads D and L"
_NEEDS_BOTH_CASES = "give both service and factored cases"

#: No load factor makes a factored load this many times its service one.
_MOST_FACTOR = 2.0
#: A horizontal force is of no account below this share of N, and a moment below that of N times the side.
_SLIGHT_PUSH = 0.02
_SLIGHT_MOMENT = 0.002


class FootingBase(LoadedBase):
    """The underside of a footing, which the column pushes and turns both ways."""

    def __init__(self, statics: FootingStatics) -> None:
        super().__init__(
            statics.resultant,
            statics.footings.soil_below,
            strip=statics.footings.is_strip,
            Hx=statics.loads.Vx,
            Hy=statics.loads.Vy,
            reduced=statics.loads.serve(Use.REDUCED),
        )
        self.footings = statics.footings
        self.loads = statics.loads
        self.w = statics.w

    def water_head(self) -> Array:
        """Give the head, which is the same all over."""
        return self.footings.head

    def uplift(self) -> Array:
        """Give the factored uplift on the whole underside."""
        return uplift_pressure(self.footings, self.loads.weight) * self.footings.B * self.footings.L

    def push(self, rec: Record) -> Array:
        """Work out the column's horizontal force times the safety factor against sliding."""
        FS = rules.footings(rec.basis).GROUND.safety_factor(rec, self.footings.FS_sliding, self.loads.weight)
        Hd = FS * np.hypot(self.Hx, self.Hy)
        formula = "FS Vx | FS Vy | FS √(Vx² + Vy²)"
        return rec.step("Hd", "Horizontal force", Hd, FORCE, formula, Vx=abs(self.Hx), Vy=abs(self.Hy))

    def overturning(self, rec: Record) -> Demand:
        """Work out the moments about the worst edge. A tension in the column overturns, and so does a net uplift."""
        footings = self.footings
        N = self.loads.N
        W = self.w * footings.B * footings.L
        FS = rules.footings(rec.basis).GROUND.safety_factor(rec, footings.FS_overturning, self.loads.weight)
        about_y = self.loads.My + self.Hx * footings.h
        about_x = self.loads.Mx + self.Hy * footings.h

        # These have a row for each edge: +x, −x, +y and −y.
        M = np.array([about_y, -about_y, about_x, -about_x])
        from_centre = np.array([footings.B, footings.B, footings.L, footings.L]) / 2
        from_column = from_centre - np.array([footings.ex, -footings.ex, footings.ey, -footings.ey])
        overturning = M + np.maximum(-N, 0) * from_column + np.maximum(-W, 0) * from_centre
        restoring = np.maximum(N, 0) * from_column + np.maximum(W, 0) * from_centre

        worst = (Demand(overturning, restoring).ratio.argmax(0), np.arange(len(N)))
        a = from_column[worst]
        s = from_centre[worst]
        terms: Terms = {"M": M[worst], "N": N, "W": W, "a": (a, LENGTH), "s": (s, LENGTH)}
        formula = "FS M; M is about the underside | FS (M − min(N, 0) a − min(W, 0) s); a and s run to the edge"
        Mo = rec.step("Mo", "Overturning moment", FS * overturning[worst], MOMENT, formula, **terms)
        formula = "N a + W s; a and s run from the column and the centre to the edge | max(N, 0) a + max(W, 0) s"
        Ms = rec.step("Ms", "Steadying moment", restoring[worst], MOMENT, formula, **terms)
        return Demand(Mo, Ms)

    def show_reach(self, rec: Record) -> None:
        """Write the greater eccentricity as a share of half its side."""
        resultant = self.resultant
        ex = abs(resultant.ex)
        ey = abs(resultant.ey)
        terms: Terms = {"B": resultant.B, "L": resultant.L, "ex": (ex, LENGTH), "ey": (ey, LENGTH)}
        rec.step("", "Eccentricity over half the side", resultant.reach, RATIO, "2 ex/B | 2 ey/L", **terms)

    def remedy(self, use: Use) -> Texts:
        """Say which side to enlarge, unless the footing is lifted or too heavy for any size to serve."""
        enlarge = np.where(self.strip, "enlarge B", "enlarge B or L")
        remedy = np.where(self.resultant.V > 0, enlarge, "the footing is lifted: make it heavier, or set it deeper")
        if use is Use.PRESSURE:
            return np.where(self.w >= self.soil.qa, "the footing and the soil over it alone weigh more than qa", remedy)
        return remedy


def _cases_for(check: SoilCheck, footings: SpreadFootings, loads: FootingLoads) -> Array:
    """Find the places of the cases in which a check is made. A twin's greater weight only steadies the resultant."""
    soil = footings.soil_below
    applies = check.possible_on(soil)[loads.member]
    if check is SLIDING_CHECK:
        applies |= (loads.Vx != 0) | (loads.Vy != 0)
    else:
        applies |= check.lacks_value(soil)[loads.member]
    applies &= loads.serve(check.use)
    if check is RESULTANT_CHECK:
        applies &= ~loads.twin
    return np.flatnonzero(applies)


def _ratios_in(rec: Record, check: SoilCheck, footings: SpreadFootings, loads: FootingLoads, cases: Array) -> Array:
    """Work out a check's ratio in some cases. It is infinite where the check cannot be made."""
    trial = rec.trial(len(cases))
    base = FootingBase(footing_statics(trial, footings, loads, cases))
    return np.where(check.meaningless(base), np.inf, check.demand(trial, base).ratio)


def soil_ratios(rec: Record, footings: SpreadFootings, loads: FootingLoads) -> Array:
    """Work out each case's greatest ratio in the checks against the soil."""
    greatest = np.zeros(len(loads.member))
    for check in SOIL_CHECKS:
        cases = _cases_for(check, footings, loads)
        if cases.size:
            greatest[cases] = np.maximum(greatest[cases], _ratios_in(rec, check, footings, loads, cases))
    return greatest


def check_on_soil(members: Checklist, footings: SpreadFootings, loads: FootingLoads) -> None:
    """Check the footings against the soil, and list what its values or the load cases leave out."""
    for check in SOIL_CHECKS:
        cases = _cases_for(check, footings, loads)
        if not cases.size:
            continue
        governing = loads.worst(cases, _ratios_in(members.rec, check, footings, loads, cases))
        work = members.work.towards(check.type.title.lower())
        base = FootingBase(footing_statics(work, footings, loads, governing))
        demand = check.demand(work, base)
        loaded = (demand.value > 0) | check.meaningless(base)
        with governed_by(members, governing):
            check.add_to(members, base, demand, where=loads.in_any(cases) & loaded)
    _list_bearing_left_out(members, footings, loads)
    _list_stability_left_out(members, footings, loads)
    _list_loads_left_out(members, footings, loads)
    list_large_eccentricity(members)
    members.unchecked(SOIL_OVER_FOOTING, "give gamma and depth", np.isnan(footings.depth), give="gamma and depth")
    list_unknown_water(members, footings.water)


def _list_bearing_left_out(members: Checklist, footings: SpreadFootings, loads: FootingLoads) -> None:
    """List the pressure and the bearing resistance where they lack the soil's value, or a case to be checked in."""
    qa_missing = np.isnan(footings.qa)
    needs = np.where(qa_missing, "give qa", "give a service case, or the loads D and L")
    left_out = (qa_missing | ~loads.in_any(loads.serve(Use.PRESSURE))) & ~has_failed(members, SOIL_PRESSURE)
    members.unchecked(SOIL_PRESSURE, needs, left_out, give=np.where(qa_missing, "qa", "case"))

    ground = rules.footings(footings.basis).GROUND
    strength_missing = ground.strength_missing(footings.soil_below)
    case_missing = ground.resistance_known(footings.soil_below) & ~loads.in_any(loads.serve(Use.RESISTANCE))
    needs = np.where(strength_missing, "give phi or cu", NEEDS_FACTORED_CASE)
    give = np.where(strength_missing, "phi or cu", "case")
    members.unchecked(BEARING_RESISTANCE, needs, strength_missing | case_missing, give=give)


def _list_stability_left_out(members: Checklist, footings: SpreadFootings, loads: FootingLoads) -> None:
    """List sliding and overturning where a load calls for them, but they lack the soil's value or a case."""
    pushed = loads.in_any((loads.Vx != 0) | (loads.Vy != 0))
    friction_missing = lacks_friction(footings.soil_below)
    needs = np.where(friction_missing, "give friction", _NEEDS_BOTH_CASES)
    left_out = pushed & (friction_missing | ~loads.in_any(loads.serve(Use.SLIDING))) & ~has_failed(members, SLIDING)
    members.unchecked(SLIDING, needs, left_out, give=np.where(friction_missing, "friction", "case"))

    turned = pushed | loads.in_any((loads.Mx != 0) | (loads.My != 0) | (loads.N < 0))
    members.unchecked(OVERTURNING, _NEEDS_BOTH_CASES, turned & ~loads.in_any(loads.serve(Use.OVERTURNING)), give="case")


def _list_loads_left_out(members: Checklist, footings: SpreadFootings, loads: FootingLoads) -> None:
    """List the checks whose service cases lack loads that the factored ones have, as where they leave out the wind."""

    def greatest_for(use: Use, forces: Array) -> Array:
        """Give each footing's greatest magnitude of a force in the cases of a use."""
        return loads.greatest(np.where(loads.serve(use), abs(forces), 0))

    def lacks(use: Use, forces: Array, slight: Array | float) -> Mask:
        """Mark the footings whose cases of a use have far less of a force than their factored ones."""
        explained = _MOST_FACTOR * greatest_for(use, forces) + slight
        return loads.in_any(loads.serve(use)) & (greatest_for(Use.STRENGTH, forces) > explained)

    N = greatest_for(Use.STRENGTH, loads.N)
    h = footings.h[loads.member]

    def lacks_moment(use: Use) -> Mask:
        """Mark the footings whose cases of a use lack a moment on the soil, about either axis."""
        about_y = lacks(use, loads.My + loads.Vx * h, _SLIGHT_MOMENT * footings.B * N)
        about_x = lacks(use, loads.Mx + loads.Vy * h, _SLIGHT_MOMENT * footings.L * N)
        return about_y | about_x

    lacks_bearing = lacks_moment(Use.PRESSURE) | lacks(Use.PRESSURE, loads.N, 0)
    lacks_push = lacks(Use.SLIDING, loads.Vx, _SLIGHT_PUSH * N) | lacks(Use.SLIDING, loads.Vy, _SLIGHT_PUSH * N)
    by_qa_alone = ~np.isnan(footings.qa) & np.isnan(footings.phi) & np.isnan(footings.cu)
    place = "under all the loads"
    needs = "the factored loads are over twice the service ones: give service cases with the same loads in them"
    members.unchecked(SOIL_PRESSURE.at(place), needs, lacks_bearing & by_qa_alone, give="case")
    members.unchecked(SLIDING.at(place), needs, lacks_push & ~np.isnan(footings.friction), give="case")
    members.unchecked(OVERTURNING.at(place), needs, lacks_moment(Use.OVERTURNING), give="case")


def list_short_factored_loads(members: Checklist, footings: SpreadFootings, loads: FootingLoads) -> None:
    """List the concrete's strength where a service case has more load or moment than any factored one."""
    factored = loads.serve(Use.STRENGTH)
    service = loads.serve(Use.LEAST_LOAD)

    def is_short(forces: Array, slight: Array | float) -> Mask:
        """Mark the footings whose factored cases have less of a force than their service ones."""
        most_factored = loads.greatest(np.where(factored, forces, 0))
        return exceeds(loads.greatest(np.where(service, forces, 0)), most_factored + slight)

    N = loads.greatest(abs(loads.N))
    h = footings.h[loads.member]
    about_y = is_short(abs(loads.My + loads.Vx * h), _SLIGHT_MOMENT * footings.B * N)
    about_x = is_short(abs(loads.Mx + loads.Vy * h), _SLIGHT_MOMENT * footings.L * N)
    short = loads.in_any(factored) & (is_short(loads.N, 0) | about_y | about_x)
    needs = "a service case is above the factored ones: give factored cases with the same loads in them"
    members.unchecked(UNDER_FACTORED_LOADS, needs, short, give="case")


class ContactArea(NamedTuple):
    """The corners of the part of a footing that bears under one `case`, and the pressure of soil and water at each."""

    case: int
    x: Array
    y: Array
    pressure: Array


def heaviest_contact(rec: Record, footing: SpreadFootings, loads: FootingLoads) -> ContactArea:
    """Work out one footing's contact area in the service case that presses the soil most; failing that, in any case."""
    service = loads.serve(Use.PRESSURE)
    cases = np.flatnonzero(service if service.any() else loads.serve(Use.STRENGTH))
    trial = rec.trial(len(cases))
    greatest = PRESSURE_CHECK.demand(trial, FootingBase(footing_statics(trial, footing, loads, cases))).value
    case = int(cases[np.nan_to_num(greatest, nan=np.inf).argmax()])
    resultant = footing_statics(rec, footing, loads, np.array([case])).resultant
    rec.refuse(~resultant.inside, f"{OFF_THE_BASE}: enlarge B or L")
    soil = contact_pressure(rec, resultant)
    x, y = outline(soil)
    return ContactArea(case=case, x=x, y=y, pressure=soil.at(x, y).round(12) + WATER * footing.head)

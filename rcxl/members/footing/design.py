"""The design of a footing: its sizes are searched for, and then adjusted until its check passes."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, first_largest
from rcxl.core.errors import UNREADABLE
from rcxl.core.record import Record
from rcxl.members.checks.check import FAIL, Check, needs_more, status_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.footing.bars import with_dowels, with_footing_bars
from rcxl.members.footing.check import check_loaded_footings, footings_and_loads, refuse_footing_site
from rcxl.members.footing.inputs import SpreadFootings
from rcxl.members.footing.joint import foot_loads
from rcxl.members.footing.loads import FootingLoads
from rcxl.members.footing.sizing import LARGEST_SIDE, least_plan, with_guessed_thickness, with_least_thickness
from rcxl.members.ground.sizes import THICKEST, plan_step, thickness_step
from rcxl.members.strip.base_layer import ROOMY_SPACING
from rcxl.members.strip.check import BAR_GAP, MINIMUM_STEEL
from rcxl.sections.foundation import Use

_MOST_ADJUSTMENTS = 60


class _Adjustment(NamedTuple):
    """The footings that are to take each kind of step towards passing."""

    hook: Mask
    thinner_bars: Mask
    wider: Mask
    thicker: Mask

    @property
    def anything(self) -> Mask:
        """The footings that take any step."""
        return self.hook | self.thinner_bars | self.wider | self.thicker


def design_footings(rec: Record, entries: SpreadFootings, free: Free) -> SpreadFootings:
    """Choose footings that pass `check_footings`. Where none does, the nearest: its check then fails, and says why."""
    footings, loads = footings_and_loads(rec, entries)
    free = without_strip_length(free, footings)
    # Bars that are given are not hooked unless that is given too.
    free = free.replace(ends=free.ends & free.bars_x & (free.bars_y | footings.is_strip))
    _refuse_undesignable(rec, footings, loads, free)

    footings = with_guessed_thickness(footings, loads, free)
    heaviest = first_largest(loads.member, np.where(loads.twin, 0, loads.N))
    plan = least_plan(rec, footings, loads, free, heaviest)
    if free.h.any():
        # The thickness changes the weight on the soil, so the plan is found again.
        footings = with_least_thickness(rec, plan.footings, loads, free)
        plan = least_plan(rec, footings, loads, free, plan.governing)
    by_entry = _adjusted_until_passing(rec, plan.footings, loads, free).take(entries.member)
    chosen = entries.replace(**{name: getattr(by_entry, name) for name in free.masks})
    # The design leaves the loads alone, so its check need not combine them again.
    chosen.cases = entries.cases
    return chosen


def without_strip_length(free: Free, footings: SpreadFootings) -> Free:
    """Take the L of a strip out of what is left to the design. `footings` has a row for each footing."""
    return free.replace(L=free.L & ~footings.is_strip)


def _refuse_undesignable(rec: Record, footings: SpreadFootings, loads: FootingLoads, free: Free) -> None:
    """Refuse the footings that no check would take, and those without the soil's values or the cases to size them."""
    refuse_footing_site(Checklist(rec), footings, loads)
    qa_missing = np.isnan(footings.qa)
    by_pressure = ~qa_missing & loads.in_any(loads.serve(Use.PRESSURE))
    resistance_known = rules.footings(rec.basis).GROUND.resistance_known(footings.soil_below)
    by_resistance = resistance_known & loads.in_any(loads.serve(Use.RESISTANCE))
    cause = np.where(qa_missing, "qa is needed", "a service case, or the loads D and L, is needed with qa")
    plan_unknown = (free.B | free.L) & ~by_pressure & ~by_resistance
    rec.refuse(plan_unknown, "{cause} to size the footing", code=UNREADABLE, cause=cause)

    slab_unknown = (free.h | free.bars_x | free.bars_y) & ~loads.in_any(loads.serve(Use.STRENGTH))
    rec.refuse(slab_unknown, "a factored case, or the loads D and L, is needed to design the footing", code=UNREADABLE)


def _adjusted_until_passing(rec: Record, footings: SpreadFootings, loads: FootingLoads, free: Free) -> SpreadFootings:
    """Choose the bars and check the footings; then hook or thin the bars, or enlarge a size, while that may help."""
    designed = footings
    thickest = np.full(rec.rows, np.inf)
    pending = np.flatnonzero(~rec.refused)
    for _ in range(_MOST_ADJUSTMENTS):
        if not pending.size:
            break
        trial = rec.trial(len(pending))
        pending_loads = loads.of_members(pending)
        pending_free = free.take(pending)
        tried = with_footing_bars(trial, footings.take(pending), pending_loads, pending_free.top, thickest[pending])
        tried = with_dowels(trial, tried, foot_loads(tried, pending_loads), pending_free.dowels)
        designed = _with_rows(designed, pending, tried, free.masks)

        checks = check_loaded_footings(trial, tried, pending_loads)
        adjustment = _next_adjustment(checks, tried, pending_free, thickest[pending])
        footings = _with_rows(footings, pending, _adjusted(tried, pending_free, adjustment), ("B", "L", "h", "ends"))
        thickest[pending] = np.where(adjustment.thinner_bars, _largest_diameter(tried) - 1, thickest[pending])
        pending = pending[adjustment.anything & ~trial.refused]
    return designed


def _next_adjustment(checks: list[Check], footings: SpreadFootings, free: Free, thickest: Array) -> _Adjustment:
    """Decide each footing's next step. Short anchorage is cured by hooks, then thinner bars, and last its plan."""
    too_thin = needs_more(checks, "h") | _chosen_bars_unfit(checks, free)

    short_anchorage = needs_more(checks, "ends")
    hook = short_anchorage & free.ends & ~footings.hooked
    short_anchorage &= ~hook

    widest_spacing = np.fmax.reduce([footings.bars_x.spacing, footings.bars_y.spacing, footings.top.spacing])
    can_be_thinner = (_largest_diameter(footings) <= thickest) & (widest_spacing > ROOMY_SPACING)
    thinner_bars = short_anchorage & ~too_thin & (free.bars_x | free.bars_y) & can_be_thinner
    short_anchorage &= ~thinner_bars

    longest_free = np.maximum(np.where(free.B, footings.B, 0), np.where(free.L, footings.L, 0))
    may_widen = (free.B | free.L) & (longest_free + plan_step(footings.basis) <= LARGEST_SIDE)
    may_thicken = free.h & (footings.h + thickness_step(footings.basis) <= THICKEST)
    return _Adjustment(
        hook=hook,
        thinner_bars=thinner_bars,
        wider=(needs_more(checks, "B") | short_anchorage) & may_widen,
        thicker=too_thin & may_thicken,
    )


def _chosen_bars_unfit(checks: list[Check], free: Free) -> Mask:
    """Mark the footings in which no layer could be chosen at this thickness. No thickness mends one that is given."""
    chosen = {"along x": free.bars_x, "along y": free.bars_y, "top along x": free.top, "top along y": free.top}
    unfit = np.zeros_like(free.h)
    for place, is_chosen in chosen.items():
        unfit |= is_chosen & (status_of(checks, MINIMUM_STEEL.at(place), BAR_GAP.at(place)) == FAIL)
    return unfit


def _largest_diameter(footings: SpreadFootings) -> Array:
    """Give the diameter of the thickest bars in each slab."""
    return np.fmax.reduce([footings.bars_x.diameter, footings.bars_y.diameter, footings.top.diameter])


def _adjusted(footings: SpreadFootings, free: Free, adjustment: _Adjustment) -> SpreadFootings:
    """Give the footings their next sizes and ends."""
    side_step = plan_step(footings.basis)
    return footings.replace(
        B=np.where(adjustment.wider & free.B, footings.B + side_step, footings.B),
        L=np.where(adjustment.wider & free.L, footings.L + side_step, footings.L),
        h=np.where(adjustment.thicker, footings.h + thickness_step(footings.basis), footings.h),
        ends=np.where(adjustment.hook, "hooked", footings.ends),
    )


def _with_rows(footings: SpreadFootings, rows: Array, some: SpreadFootings, names: Iterable[str]) -> SpreadFootings:
    """Give the footings in some `rows` the values that `some` has for the inputs of these `names`."""
    return footings.replace(**{name: _merged(getattr(footings, name), rows, getattr(some, name)) for name in names})


def _merged(values: Any, rows: Array, new_values: Any) -> Any:
    """Copy an array with some rows replaced; or a record of arrays, such as a layer of bars."""
    if isinstance(values, tuple):
        return type(values)(*(_merged(old, rows, new) for old, new in zip(values, new_values, strict=True)))
    merged = values.astype(np.result_type(values, new_values))
    merged[rows] = new_values
    return merged

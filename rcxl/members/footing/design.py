"""The design of a footing: the least plan that the soil allows, the least thickness without stirrups, and its bars."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, Mask, exceeds, first_largest, starts_of, take
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import INCH
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.checklist import Checklist
from rcxl.members.footing.bars import ROOMY, Forces, chosen_bars, chosen_dowels, greatest_forces, trial_bars
from rcxl.members.footing.check import check_footings, pad_of, refuse_inputs
from rcxl.members.footing.ground import MEASURES, ground_ratios
from rcxl.members.footing.joint import JointLoads, dowel_length, embedment, foot_of, joint_loads, needed_dowels
from rcxl.members.footing.loads import of_members
from rcxl.members.footing.model import FootingLoads, Footings
from rcxl.members.footing.slab import (
    SHEAR,
    greatest_force,
    loaded_zones,
    punching_zones,
    shear_reach,
    spans_of,
    strength_cases,
)
from rcxl.members.search import failing, least_passing
from rcxl.members.strip import check as slab
from rcxl.sections.foundation import Use

#: The largest side and thickness that are tried, and the least cantilever inside the cover, in mm.
WIDEST, THICKEST, _SHORTEST = 15_000.0, 3000.0, 150.0
#: A thicker footing is preferred to more steel than this share of b d.
_MOST_STEEL = 0.01
_MOST_REPAIRS = 60
_THICKNESS = {"Bending", "Maximum steel", "Minimum steel", "Shear", "Punching", "Thickness", "Room for the bars"}
_GROUND = {measure.name for measure in MEASURES} | {"Size in plan", "Column clear of the edges"}


class Free(NamedTuple):
    """What is left to the design."""

    B: Mask
    L: Mask
    h: Mask
    bars_x: Mask
    bars_y: Mask
    top: Mask
    ends: Mask
    dowels: Mask


class Designed(NamedTuple):
    """`dowels` holds the `Bars` that were chosen, and None elsewhere."""

    footings: Footings
    dowels: Array


def steps(basis: Basis) -> tuple[float, float]:
    """By which the sides and the thickness go up."""
    return (2 * INCH, INCH) if basis.units == "US" else (50.0, 50.0)


def design_footings(rec: Record, footings: Footings, loads: FootingLoads, free: Free) -> Designed:
    """Footings that pass `check_footings`. Where none does, the nearest: its check then fails, and says why."""
    _refuse(rec, footings, loads, free)
    step = steps(rec.basis)[1]
    guess = np.ceil((0.35 * np.sqrt(np.maximum.reduceat(abs(loads.N), starts_of(loads.member))) + 150) / step) * step
    footings = footings.resized(h=np.where(free.h, np.minimum(guess, THICKEST), footings.base.h))
    footings, governing = _with_plan(rec, footings, loads, free, first_largest(loads.member, loads.N * ~loads.twin))
    if free.h.any():
        footings = _with_thickness(rec, footings, loads, free)
        footings, _ = _with_plan(rec, footings, loads, free, governing)
    return _repaired(rec, footings, loads, free)


def _refuse(rec: Record, footings: Footings, loads: FootingLoads, free: Free) -> None:
    members, soil = Checklist(rec), footings.base.soil
    refuse_inputs(members, footings, loads)

    def has(use: Use) -> Mask:
        return np.bincount(loads.member[loads.serve(use)], minlength=rec.rows) > 0

    sized = (~np.isnan(soil.qa) & has(Use.PRESSURE)) | (~np.isnan(np.fmax(soil.phi, soil.cu)) & has(Use.RESISTANCE))
    cause = np.where(np.isnan(soil.qa), "qa is needed", "a service case, or the loads D and L, is needed with qa")
    rec.refuse((free.B | free.L) & ~sized, "{cause} to size the footing", code=UNREADABLE, cause=cause)
    message = "a factored case, or the loads D and L, is needed to design the footing"
    rec.refuse(np.any(free[2:5], axis=0) & ~has(Use.STRENGTH), message, code=UNREADABLE)


def _least(
    ratios: Callable[[Array, Array, FootingLoads], Array], loads: FootingLoads, high: Array, governing: Array
) -> tuple[Array, Array]:
    """The least size number up to `high` at which every case passes, and the case that governs it.

    `ratios(members, numbers, their loads)` gives each case's. A member is sized for one case, starting with its
    `governing` one, and again for the worst of any that then fail.
    """
    number, governing, rows = np.zeros_like(high), governing.copy(), np.flatnonzero(high > 0)

    def passes(members: Array, numbers: Array) -> Mask:
        one = take(loads, governing[members])._replace(member=np.arange(len(members)), twin=members < 0)
        return ~exceeds(ratios(members, numbers, one), 1)

    while rows.size:
        top = number.copy()
        top[rows] = high[rows]
        number = least_passing(passes, number, top)
        own, places = of_members(loads, rows, len(high))
        every = ratios(rows, number[rows], own)
        worst = first_largest(own.member, every)
        again = exceeds(every[worst], 1) & (number[rows] < high[rows])
        governing[rows[again]] = places[worst[again]]
        rows = rows[again]
        number[rows] += 1
    return number, governing


def _with_plan(
    rec: Record, footings: Footings, loads: FootingLoads, free: Free, governing: Array
) -> tuple[Footings, Array]:
    """Where both sides are free it is a square; under a column twice as long as wide, its cantilevers are equal."""
    base, column, step = footings.base, footings.column, steps(rec.basis)[0]
    margin = 2 * (np.maximum(abs(base.ex), abs(base.ey)) + footings.cover + _SHORTEST)
    longer = np.maximum(column.c1, column.c2)
    square = free.B & free.L & (longer < 2 * np.minimum(column.c1, column.c2))
    least = [np.ceil((np.where(square, longer, c) + margin) / step - SLACK) * step for c in (column.c1, column.c2)]
    start = base._replace(B=np.where(free.B, least[0], base.B), L=np.where(free.L, least[1], base.L))
    high = np.floor((WIDEST - np.maximum(least[0] * free.B, least[1] * free.L)) / step).astype(int) * (free.B | free.L)

    def ratios(rows: Array, number: Array, own: FootingLoads) -> Array:
        base = take(start, rows)
        sized = base._replace(B=base.B + number * step * free.B[rows], L=base.L + number * step * free.L[rows])
        return ground_ratios(rec, sized, own)

    number, governing = _least(ratios, loads, np.maximum(high, 0), governing)
    return footings.resized(B=start.B + number * step * free.B, L=start.L + number * step * free.L), governing


def _with_thickness(rec: Record, footings: Footings, loads: FootingLoads, free: Free) -> Footings:
    """With the steel that bending needs, which is estimated here and chosen later."""
    step, count = steps(rec.basis)[1], rec.rows
    thinnest = np.ceil((footings.cover + _SHORTEST + 25) / step) * step
    forces, joint = greatest_forces(rec, footings, loads), joint_loads(footings, loads)
    dowelled, _ = chosen_dowels(rec.trial(count), footings, joint, free.dowels)

    def ratios(rows: Array, number: Array, own: FootingLoads) -> Array:
        sized = take(dowelled, rows).resized(h=thinnest[rows] + number * step)
        return _thickness_ratios(rec.trial(len(rows)), sized, own, take(forces, rows), take(joint, rows))

    high = np.floor((THICKEST - thinnest) / step).astype(int) * free.h
    number, _ = _least(ratios, loads, high, forces.case)
    return footings.resized(h=np.where(free.h, thinnest + number * step, footings.base.h))


def _thickness_ratios(rec: Record, footings: Footings, loads: FootingLoads, forces: Forces, joint: JointLoads) -> Array:
    """Each case's greatest ratio in what a greater thickness would mend."""
    code, estimated = rules.footings(rec.basis), footings.bars_x.missing | footings.bars_y.missing
    footings = trial_bars(rec, footings, forces)
    spans, (rows, pressed) = spans_of(footings), strength_cases(rec, footings, loads)
    member, pad, foot = loads.member[rows], pad_of(footings, spans), foot_of(footings, spans)
    own = code.least_thickness(rec, pad) / pad.h
    used = needed_dowels(rec, foot, joint, code.concrete_bearing(rec, foot)) / footings.dowel_area
    own = np.fmax(own, dowel_length(rec, footings, used, joint.opens) / embedment(rec, footings))
    ratio = np.zeros(len(rows))
    for span in spans:
        As = span.bars.steel(span.strip.b)
        own = np.fmax(own, estimated * span.spans * As / (_MOST_STEEL * span.strip.b * span.d))
        V = greatest_force(pressed, span.axis, shear_reach(rec, span, span.d)[:, member], SHEAR)
        ratio = np.fmax(ratio, V / slab.strip_shear_resistance(rec, span.strip, span.d, As, size_effect=False)[member])
    trial = rec.trial(len(rows))
    zones = loaded_zones(trial, punching_zones(rec, footings, spans), pressed)
    for rule in (code.punching, code.crushing):
        if (found := rule(trial, zones)) is not None:
            ratio = np.maximum(ratio, np.where(footings.base.strip[member], 0, found.ratio))
    greatest = own[loads.member]
    greatest[rows] = np.maximum(greatest[rows], ratio)
    return greatest


def _wants_thickness(check: str) -> bool:
    subject, _, place = check.partition(", ")
    return subject == "Anchorage" if place == "dowels" else subject in _THICKNESS


def _repaired(rec: Record, footings: Footings, loads: FootingLoads, free: Free) -> Designed:
    """Choose the bars and check the footing; then hook or thin its bars, or enlarge it a step, until it passes."""
    count, (side_step, step) = rec.rows, steps(rec.basis)
    B, L, h, hooked = (part.copy() for part in (*footings.base[:3], footings.hooked))
    thickest = np.full(count, np.inf)
    done, dowels, rows = footings, np.full(count, None, dtype=object), np.flatnonzero(~rec.refused)
    for _ in range(_MOST_REPAIRS):
        if not rows.size:
            break
        own, open_, trial = of_members(loads, rows, count)[0], take(free, rows), rec.trial(len(rows))
        tried = take(footings.resized(B=B, L=L, h=h)._replace(hooked=hooked), rows)
        tried = chosen_bars(trial, tried, own, open_.top, thickest[rows])
        tried, dowels[rows] = chosen_dowels(trial, tried, joint_loads(tried, own), open_.dowels)
        done = _placed(done, rows, tried)
        checks = check_footings(trial, tried, own)
        loose = failing(checks, lambda name: name.startswith("Anchorage") and "dowels" not in name)
        small = failing(checks, _GROUND.__contains__)
        thin = failing(checks, _wants_thickness)
        hook = loose & open_.ends & ~tried.hooked
        layers = tried.bars_x, tried.bars_y, tried.top
        used, spacing = np.fmax.reduce([(bars.diameter, bars.spacing) for bars in layers])
        finer = loose & ~hook & ~thin & (open_.bars_x | open_.bars_y) & (used <= thickest[rows]) & (spacing > ROOMY)
        wider = (small | (loose & ~hook & ~finer)) & (open_.B | open_.L)
        wider &= np.maximum(tried.base.B * open_.B, tried.base.L * open_.L) + side_step <= WIDEST
        thicker = thin & open_.h & (tried.base.h + step <= THICKEST)
        hooked[rows] |= hook
        thickest[rows] = np.where(finer, used - 1, thickest[rows])
        B[rows], L[rows] = B[rows] + side_step * (wider & open_.B), L[rows] + side_step * (wider & open_.L)
        h[rows] += step * thicker
        rows = rows[(hook | finer | wider | thicker) & ~trial.refused]
    return Designed(done, dowels)


def _placed(whole: Footings, rows: Array, part: Footings) -> Footings:
    """With some rows replaced."""

    def merged(old: Array, new: Array) -> Array:
        both = old.astype(np.result_type(old, new))
        both[rows] = new
        return both

    def layer(name: str) -> Layer:
        return Layer(*map(merged, getattr(whole, name), getattr(part, name)))

    sizes = {name: merged(getattr(whole.base, name), getattr(part.base, name)) for name in ("B", "L", "h")}
    return whole.resized(**sizes)._replace(
        bars_x=layer("bars_x"),
        bars_y=layer("bars_y"),
        top=layer("top"),
        hooked=merged(whole.hooked, part.hooked),
        dowel_area=merged(whole.dowel_area, part.dowel_area),
        dowel_size=merged(whole.dowel_size, part.dowel_size),
    )

"""The search for a footing's sizes: the least plan that the soil allows, and the least thickness without stirrups."""

from typing import NamedTuple

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, take
from rcxl.core.record import Record
from rcxl.members.footing.bars import SlabEnvelope, slab_envelope, with_dowels, with_estimated_bars
from rcxl.members.footing.cantilevers import slab_shears
from rcxl.members.footing.ground import soil_ratios
from rcxl.members.footing.inputs import SpreadFootings
from rcxl.members.footing.joint import FootLoads, column_foot, dowel_embedment, dowel_length, foot_loads, needed_dowels
from rcxl.members.footing.loads import FootingLoads
from rcxl.members.footing.pressure import SlabPressure, strength_pressure
from rcxl.members.footing.punching import pad_punching_rules, punching_zones
from rcxl.members.footing.spans import FootingSpans, footing_spans, pad_of
from rcxl.members.ground.sizes import THICKEST, plan_step, thickness_step
from rcxl.members.search import SizeTrial, least_by_governing_case
from rcxl.members.strip.check import strip_shear_resistance

#: The largest side that is tried, in mm.
LARGEST_SIDE = 15_000.0
#: The least cantilever inside the cover, and the least thickness above the cover, in mm.
_SHORTEST_CANTILEVER = 150.0
_LEAST_ABOVE_COVER = 175.0
#: A thicker footing is preferred to more steel than this share of b d.
_MOST_STEEL = 0.01


class SizedPlan(NamedTuple):
    """Footings with their sides, and the place of the case that governs each."""

    footings: SpreadFootings
    governing: Array


def with_guessed_thickness(footings: SpreadFootings, loads: FootingLoads, free: Free) -> SpreadFootings:
    """Give the footings a likely thickness for their greatest load, with which to start."""
    step = thickness_step(footings.basis)
    # Punching needs a depth that goes by the root of the load: 500 mm in all for 1000 kN.
    guess = np.ceil((0.35 * np.sqrt(loads.greatest(abs(loads.N))) + 150) / step) * step
    return footings.replace(h=np.where(free.h, np.minimum(guess, THICKEST), footings.h))


def least_plan(rec: Record, footings: SpreadFootings, loads: FootingLoads, free: Free, governing: Array) -> SizedPlan:
    """Find the least sides that pass the checks against the soil, starting with the `governing` cases.

    Where both sides are free it is a square; under a column twice as long as wide, its cantilevers are equal.
    """
    step = plan_step(rec.basis)
    column_x = footings.c1
    column_y = footings.column_length
    longer = np.maximum(column_x, column_y)
    square = free.B & free.L & (longer < 2 * np.minimum(column_x, column_y))
    margin = 2 * (np.maximum(abs(footings.ex), abs(footings.ey)) + footings.cover + _SHORTEST_CANTILEVER)
    least_B = np.ceil((np.where(square, longer, column_x) + margin) / step - SLACK) * step
    least_L = np.ceil((np.where(square, longer, column_y) + margin) / step - SLACK) * step

    def enlarged(members: Array, steps: Array) -> SpreadFootings:
        """Give some footings their least free sides, and so many steps more."""
        tried = footings.take(members)
        return tried.replace(
            B=np.where(free.B[members], least_B[members] + steps * step, tried.B),
            L=np.where(free.L[members], least_L[members] + steps * step, tried.L),
        )

    def ratios(trial: SizeTrial) -> Array:
        """Work out each tried case's greatest ratio against the soil."""
        return soil_ratios(rec, enlarged(trial.members, trial.sizes), loads.of_cases(trial.cases, trial.owner))

    longest_free = np.maximum(np.where(free.B, least_B, 0), np.where(free.L, least_L, 0))
    most_steps = np.maximum(np.floor((LARGEST_SIDE - longest_free) / step).astype(int), 0)
    least = least_by_governing_case(ratios, loads.member, np.where(free.B | free.L, most_steps, 0), governing)
    sized = enlarged(np.arange(rec.rows), least.sizes)
    return SizedPlan(footings.replace(B=sized.B, L=sized.L), least.governing)


def with_least_thickness(rec: Record, footings: SpreadFootings, loads: FootingLoads, free: Free) -> SpreadFootings:
    """Give the footings the least thickness that passes with the steel for bending, which is only estimated here."""
    step = thickness_step(rec.basis)
    thinnest = np.ceil((footings.cover + _LEAST_ABOVE_COVER) / step) * step
    forces = slab_envelope(rec, footings, loads)
    at_foot = foot_loads(footings, loads)
    dowelled = with_dowels(rec.trial(), footings, at_foot, free.dowels)

    def ratios(trial: SizeTrial) -> Array:
        """Work out each tried case's greatest ratio in what a greater thickness would cure."""
        members = trial.members
        tried = dowelled.take(members).replace(h=thinnest[members] + trial.sizes * step)
        tried_loads = loads.of_cases(trial.cases, trial.owner)
        work = rec.trial(len(members))
        return _thickness_ratios(work, tried, tried_loads, take(forces, members), take(at_foot, members))

    most_steps = np.floor((THICKEST - thinnest) / step).astype(int)
    least = least_by_governing_case(ratios, loads.member, np.where(free.h, most_steps, 0), forces.case)
    return footings.replace(h=np.where(free.h, thinnest + least.sizes * step, footings.h))


def _thickness_ratios(
    rec: Record, footings: SpreadFootings, loads: FootingLoads, forces: SlabEnvelope, at_foot: FootLoads
) -> Array:
    """Work out each case's greatest ratio in shear and punching, or its footing's in what goes by no one case."""
    estimated = footings.bars_x.missing | footings.bars_y.missing
    footings = with_estimated_bars(rec, footings, forces)
    spans = footing_spans(footings)
    footing_ratio = _detailing_ratios(rec, footings, spans, at_foot)
    for span in spans:
        steel_ratio = span.bars.steel(span.strip.b) / (_MOST_STEEL * span.strip.b * span.d)
        footing_ratio = np.fmax(footing_ratio, np.where(estimated & span.bends, steel_ratio, 0))
    pressure = strength_pressure(rec, footings, loads)
    ratios = footing_ratio[loads.member]
    ratios[pressure.cases] = np.maximum(ratios[pressure.cases], _shear_ratios(rec, footings, spans, pressure))
    return ratios


def _detailing_ratios(rec: Record, footings: SpreadFootings, spans: FootingSpans, at_foot: FootLoads) -> Array:
    """Work out each footing's greater ratio in its least thickness and the anchorage of its dowels."""
    code = rules.footings(rec.basis)
    least_thickness = code.least_thickness(rec, pad_of(footings, spans))
    foot = column_foot(footings, spans)
    used = needed_dowels(rec, foot, at_foot, code.concrete_bearing(rec, foot)) / footings.dowels.area
    anchorage = dowel_length(rec, footings, used, at_foot.opens) / dowel_embedment(rec, footings)
    return np.fmax(least_thickness / footings.h, np.where(footings.dowels.area > 0, anchorage, 0))


def _shear_ratios(rec: Record, footings: SpreadFootings, spans: FootingSpans, pressure: SlabPressure) -> Array:
    """Work out the greatest ratio in one-way shear and punching, in each case of a pressure."""
    member = pressure.member
    ratios = np.zeros(len(member))
    for span in spans:
        Vr = strip_shear_resistance(rec, span.strip, span.d, span.bars.steel(span.strip.b), size_effect=False)
        ratios = np.fmax(ratios, slab_shears(pressure, span, span.d) / Vr[member])
    trial = rec.trial(len(member))
    zones = punching_zones(trial, footings, spans, pressure)
    for rule in pad_punching_rules(rec.basis):
        demand = rule.demand(trial, zones)
        if demand is not None:
            ratios = np.maximum(ratios, np.where(footings.is_strip[member], 0, demand.ratio))
    return ratios

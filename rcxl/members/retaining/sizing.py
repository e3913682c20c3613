"""The search for a retaining wall's sizes: the thinnest stem, the thinnest base and the narrowest one."""

from collections.abc import Callable

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.core.arrays import SLACK, Array, Mask, exceeds
from rcxl.core.record import Record
from rcxl.members.ground.sizes import THICKEST, plan_step, thickness_step
from rcxl.members.retaining.bars import choose_base_bars, choose_stem_bars
from rcxl.members.retaining.cases import retaining_cases
from rcxl.members.retaining.ground import stability_ratios
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.statics import retaining_statics
from rcxl.members.search import least_passing
from rcxl.sections.foundation import Use

#: A base is at most so many heights wide.
WIDEST_BASE = 3.0
#: The toe is tried at these shares of the base, the most usual first.
_TOE_SHARES = np.array([1 / 4, 1 / 3, 1 / 6, 1 / 10, 1 / 2])
#: The least thickness inside the two covers, in mm.
_CORE = 100.0
#: A first guess at the base's thickness is the height over this.
_HEIGHT_OVER_BASE = 14


def with_guessed_base(walls: RetainingWalls, free: Free) -> RetainingWalls:
    """Give the walls a likely thickness of base, with which to start."""
    step = thickness_step(walls.basis)
    guess = np.maximum(_thinnest_base(walls), np.round(walls.H / _HEIGHT_OVER_BASE / step) * step)
    return walls.replace(hb=np.where(free.hb, guess, walls.hb))


def with_thinnest_stem(rec: Record, walls: RetainingWalls, free: Free) -> RetainingWalls:
    """Give the walls the thinnest stem for which bars can be chosen."""

    def passes(rows: Array, t: Array) -> Mask:
        """Say whether some walls' stems can be reinforced at these thicknesses."""
        return choose_stem_bars(rec.trial(len(rows)), walls.take(rows).replace(t=t)).passes

    t = _least_thickness(walls, passes, least=np.fmax(2 * walls.cover + _CORE, walls.t_top), free=free.t)
    return walls.replace(t=np.where(free.t, t, walls.t))


def with_thinnest_base(rec: Record, walls: RetainingWalls, free: Free) -> RetainingWalls:
    """Give the walls the thinnest base for which bars can be chosen."""

    def passes(rows: Array, hb: Array) -> Mask:
        """Say whether some walls' bases can be reinforced at these thicknesses."""
        bars = choose_base_bars(rec.trial(len(rows)), walls.take(rows).replace(hb=hb))
        return bars.bottom.passes & bars.top.passes

    hb = _least_thickness(walls, passes, least=_thinnest_base(walls), free=free.hb)
    return walls.replace(hb=np.where(free.hb, hb, walls.hb))


def _thinnest_base(walls: RetainingWalls) -> Array:
    """Give the thinnest base that holds both covers and a core."""
    step = thickness_step(walls.basis)
    return np.ceil((walls.cover + walls.cover_base + _CORE) / step - SLACK) * step


def _least_thickness(
    walls: RetainingWalls, passes: Callable[[Array, Array], Mask], *, least: Array, free: Mask
) -> Array:
    """Search the `free` walls for the least thickness that passes, from `least` up to a third of the height."""
    step = thickness_step(walls.basis)
    low = np.ceil(least / step - SLACK).astype(int)
    most_steps = np.minimum(walls.H / 3, THICKEST) // step
    high = np.where(free, np.maximum(low, most_steps), low).astype(int)
    return least_passing(lambda rows, steps: passes(rows, steps * step), low, high) * step


def with_narrowest_base(rec: Record, walls: RetainingWalls, free: Free) -> RetainingWalls:
    """Give the walls the narrowest base that passes and bears all over under service loads.

    Each wall is tried with each share of toe, and takes the first that gives the narrowest base. Where B is given, or
    no width passes, it takes the toe with the least ratio.
    """
    if not (free.B | free.toe).any():
        return walls
    step = plan_step(rec.basis)
    wall_of_option = np.arange(rec.rows).repeat(len(_TOE_SHARES))
    options = walls.take(wall_of_option)
    free = free.take(wall_of_option)
    toe_share = np.tile(_TOE_SHARES, rec.rows)

    def sized(rows: Array, steps: Array) -> RetainingWalls:
        """Give some of the options a base of so many steps, with their share of it as the toe."""
        tried = options.take(rows)
        B = np.where(free.B[rows], steps * step, tried.B)
        toe = np.clip(np.round(toe_share[rows] * B / step) * step, 0, np.maximum(B - tried.t, 0))
        return tried.replace(B=B, toe=np.where(free.toe[rows], toe, tried.toe))

    def passes(rows: Array, steps: Array) -> Mask:
        """Say whether some of the options pass with a base of so many steps."""
        return ~exceeds(_width_ratios(rec, sized(rows, steps)), 1)

    given_toe = np.where(free.toe, 0, options.toe)
    low = np.ceil((options.t + given_toe) / step - SLACK).astype(int) + 2
    high = np.where(free.B, np.maximum(low, WIDEST_BASE * options.H // step), low).astype(int)
    steps = least_passing(passes, low, high)

    # The ratio is squeezed below 1, so that it only settles a tie between equal widths.
    ratio = _width_ratios(rec, sized(np.arange(len(steps)), steps))
    rank = steps + np.where(free.B & (steps < high), 0, 1 - 1 / (1 + ratio))
    best_share = np.nan_to_num(rank).reshape(rec.rows, -1).argmin(1)
    best = np.arange(rec.rows) * len(_TOE_SHARES) + best_share
    narrowest = sized(best, steps[best])
    return walls.replace(B=narrowest.B, toe=narrowest.toe)


def _width_ratios(rec: Record, walls: RetainingWalls) -> Array:
    """Work out each wall's greatest ratio against the soil, or of its service eccentricity to the middle third."""
    cases = retaining_cases(rec.basis, len(walls.member))
    trial = rec.trial(len(cases.member))
    statics = retaining_statics(trial, walls, cases)
    middle_third = np.where(cases.serve(Use.PRESSURE), 3 * statics.resultant.reach, 0)
    return cases.greatest(np.maximum(stability_ratios(trial, statics), middle_third))

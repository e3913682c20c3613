"""The design of a cantilever retaining wall: its sizes are searched for, and then adjusted until its check passes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask
from rcxl.core.errors import UNREADABLE
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import FAIL, Check, needs_more, status_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.ground.sizes import THICKEST, plan_step, thickness_step
from rcxl.members.retaining.bars import ThickestBars, with_retaining_bars
from rcxl.members.retaining.check import check_retaining_walls, refuse_retaining_site
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.sizing import (
    WIDEST_BASE,
    with_guessed_base,
    with_narrowest_base,
    with_thinnest_base,
    with_thinnest_stem,
)
from rcxl.members.retaining.strength import HEEL_FACES, STEM_ANCHORAGE, TOE_FACES, BaseFace
from rcxl.members.strip.anchorage import ANCHORAGE
from rcxl.members.strip.base_layer import ROOMY_SPACING

_MOST_ADJUSTMENTS = 40


class _Adjustment(NamedTuple):
    """The walls that are to take each kind of step towards passing."""

    hook: Mask
    thinner_stem_bars: Mask
    thinner_base_bars: Mask
    longer_toe: Mask
    thicker_base: Mask
    thicker_stem: Mask
    wider_base: Mask

    @property
    def anything(self) -> Mask:
        """The walls that take any step."""
        bars = self.hook | self.thinner_stem_bars | self.thinner_base_bars
        return bars | self.longer_toe | self.thicker_base | self.thicker_stem | self.wider_base


def design_retaining_walls(rec: Record, walls: RetainingWalls, free: Free) -> RetainingWalls:
    """Choose walls that pass `check_retaining_walls`. Where none does, the nearest: its check then says why."""
    _refuse_undesignable(rec, walls, free)
    # Bars that are given are not hooked unless that is given too.
    free = free.replace(ends=free.ends & free.bottom & free.top)
    trial = rec.trial()
    walls = with_guessed_base(walls, free)
    walls = with_thinnest_stem(trial, walls, free)
    walls = with_narrowest_base(trial, walls, free)
    if free.hb.any():
        # The base's thickness sets the stem's height, and both weigh on the soil.
        walls = with_thinnest_base(trial, walls, free)
        walls = with_thinnest_stem(trial, walls, free)
        walls = with_narrowest_base(trial, walls, free)
    return _adjusted_until_passing(trial, walls, free)


def _refuse_undesignable(rec: Record, walls: RetainingWalls, free: Free) -> None:
    """Refuse the walls that no check would take, and those without the soil's values that size a base."""
    refuse_retaining_site(Checklist(rec), walls)
    bearing_known = ~np.isnan(walls.qa) | rules.footings(rec.basis).GROUND.resistance_known(walls.soil_below)
    rec.refuse(free.B & ~bearing_known, "qa is needed to size the base", code=UNREADABLE)
    sliding_known = ~np.isnan(walls.friction) | ~np.isnan(walls.cu)
    rec.refuse(free.B & ~sliding_known, "friction is needed to size the base", code=UNREADABLE)


def _adjusted_until_passing(rec: Record, walls: RetainingWalls, free: Free) -> RetainingWalls:
    """Choose the bars and check the walls; then hook or thin the bars, or enlarge a size, while that may help."""
    thickest = ThickestBars(stem=np.full(rec.rows, np.inf), base=np.full(rec.rows, np.inf))
    for _ in range(_MOST_ADJUSTMENTS):
        reinforced = with_retaining_bars(rec, walls, free, thickest)
        trial = rec.trial()
        adjustment = _next_adjustment(check_retaining_walls(trial, reinforced), reinforced, free, thickest)
        if not (adjustment.anything & ~trial.refused).any():
            break
        walls = _adjusted(walls, adjustment)
        thickest = ThickestBars(
            stem=np.where(adjustment.thinner_stem_bars, reinforced.stem_bars.diameter - 1, thickest.stem),
            base=np.where(adjustment.thinner_base_bars, reinforced.top.diameter - 1, thickest.base),
        )
    return reinforced


def _next_adjustment(checks: list[Check], walls: RetainingWalls, free: Free, thickest: ThickestBars) -> _Adjustment:
    """Decide each wall's next step. Short anchorage is cured by hooks, then by thinner bars, and last by its sizes."""
    step = thickness_step(walls.basis)
    short_in_stem = status_of(checks, STEM_ANCHORAGE) == FAIL
    short_in_toe = _anchorage_fails(checks, TOE_FACES)
    short_in_heel = _anchorage_fails(checks, HEEL_FACES)

    hook = (short_in_toe | short_in_heel) & free.ends & ~walls.hooked
    short_in_toe &= ~hook
    short_in_heel &= ~hook

    thinner_stem_bars = short_in_stem & free.stem_bars & _can_be_thinner(walls.stem_bars, thickest.stem)
    thinner_base_bars = short_in_heel & free.top & _can_be_thinner(walls.top, thickest.base)
    short_in_stem &= ~thinner_stem_bars
    short_in_heel &= ~thinner_base_bars

    # The heel's bars are anchored under the stem and in the toe, so those must grow where they are the shorter.
    cramped = short_in_heel & (walls.heel > walls.toe + walls.t)
    longer_toe = cramped & free.toe
    stem_for_anchorage = cramped & ~longer_toe & free.t
    short_in_heel &= ~longer_toe & ~stem_for_anchorage

    may_grow_to = np.minimum(walls.H / 2, THICKEST) - step
    base_too_thin = needs_more(checks, "hb") | short_in_stem | short_in_toe | short_in_heel
    stem_too_thin = needs_more(checks, "t") | stem_for_anchorage
    room_for_stem = free.B | (walls.heel >= step)
    may_widen = walls.B + plan_step(walls.basis) <= WIDEST_BASE * walls.H
    return _Adjustment(
        hook=hook,
        thinner_stem_bars=thinner_stem_bars,
        thinner_base_bars=thinner_base_bars,
        longer_toe=longer_toe,
        thicker_base=base_too_thin & free.hb & (walls.hb <= may_grow_to),
        thicker_stem=stem_too_thin & free.t & (walls.t <= may_grow_to) & room_for_stem,
        wider_base=needs_more(checks, "B") & free.B & may_widen,
    )


def _anchorage_fails(checks: list[Check], faces: Sequence[BaseFace]) -> Mask:
    """Mark the walls whose bars are too short at any of these faces of the base."""
    return status_of(checks, *(ANCHORAGE.at(face.place) for face in faces)) == FAIL


def _can_be_thinner(bars: Layer, thickest: Array) -> Mask:
    """Mark the layers that came out as thin as was last asked, and have room for closer bars."""
    return (bars.diameter <= thickest) & (bars.spacing > ROOMY_SPACING)


def _adjusted(walls: RetainingWalls, adjustment: _Adjustment) -> RetainingWalls:
    """Give the walls their next sizes and ends. A thicker stem that would use up the heel widens the base too."""
    side_step = plan_step(walls.basis)
    step = thickness_step(walls.basis)
    wider = adjustment.wider_base | (adjustment.thicker_stem & (walls.heel < step))
    return walls.replace(
        B=np.where(wider, walls.B + side_step, walls.B),
        toe=np.where(adjustment.longer_toe, walls.toe + side_step, walls.toe),
        t=np.where(adjustment.thicker_stem, walls.t + step, walls.t),
        hb=np.where(adjustment.thicker_base, walls.hb + step, walls.hb),
        ends=np.where(adjustment.hook, "hooked", walls.ends),
    )

"""The choice of a wall's end bars and vertical bars for axial load and bending."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, objects
from rcxl.core.record import Record
from rcxl.materials.bars import Bars
from rcxl.members.search import SizeTrial, least_by_failing_cases
from rcxl.members.strip.design import thickest_covered
from rcxl.members.wall import out_of_plane, strength
from rcxl.members.wall.design.ties import with_zone_ties
from rcxl.members.wall.design.web import lightest_web
from rcxl.members.wall.layout import zone_length
from rcxl.members.wall.loaded import LoadedWalls

#: The web's ratios that are tried for strength.
_WEB_RATIOS = 0.0015 * 1.12 ** np.arange(24)
#: A choice has at most so many pairs of bars in an end zone, and at most this ratio of steel there.
_MOST_PAIRS = 20
_MOST_ZONE_RATIO = 0.04
#: Their pitch is within these limits, and within this share of the code's largest spacing.
_CLOSEST_PITCH = 90.0
_WIDEST_PITCH = 200.0
_SHARE_OF_SPACING = 0.95
#: End bars leave room for ties of this size.
_USUAL_TIE = 12.0
#: No end bar is thicker than this share of the wall.
_THICKEST = 1 / 7
#: A zone that no code asks for takes the place of some of the web, so it is to be this much heavier than that.
_OVER_THE_WEB = 1.2

#: Gives some walls an option each: from those walls, their rows among all, and the options' numbers.
_WithOption = Callable[[LoadedWalls, Array, Array], LoadedWalls]
#: Says which cases of some walls are not carried.
_Failing = Callable[[Record, LoadedWalls], Mask]


class _EndOptions(NamedTuple):
    """Each wall's end bars from the lightest up, in a row of `bars`. `last` is the place of its heaviest."""

    bars: Array
    last: Array


def choose_for_bending(rec: Record, loaded: LoadedWalls, free: Free, given_ties: Array) -> LoadedWalls:
    """Choose the web for what acts out of the plane, then the ends; and the web again where the ends are not enough."""
    trial = rec.trial(len(loaded.member))
    limit = loaded.code.web.vertical_limit(trial, loaded.under_loads(trial), loaded.cases.vertical.diameter)
    widest = loaded.least(limit.spacing)
    options = _end_options(rec, loaded, widest)

    def with_ends(some: LoadedWalls, rows: Array, option: Array) -> LoadedWalls:
        """Give some walls an option of end bars, with the ties that those need."""
        end_bars = np.where(free.end_bars[rows], options.bars[rows, option], some.walls.end_bars)
        return with_zone_ties(rec, some.with_steel(end_bars=end_bars), given_ties[rows], free.ties[rows])

    every = np.arange(len(widest))
    loaded = with_ends(loaded, every, np.zeros_like(every))
    loaded = _raise_web(rec, loaded, free.vertical, widest, _web_fails)
    loaded = _first_carrying(rec, loaded, np.where(free.end_bars, options.last, 0), with_ends, _section_fails)
    ends_spent = ~free.end_bars | (loaded.walls.end_bars == options.bars[every, options.last])
    return _raise_web(rec, loaded, free.vertical & ends_spent, widest, _section_fails)


def _raise_web(rec: Record, loaded: LoadedWalls, where: Mask, widest: Array, not_carried: _Failing) -> LoadedWalls:
    """Raise the vertical bars of some walls until they carry their cases. The first option is the bars as they are."""
    walls = loaded.walls
    present = walls.curtains * walls.vertical.steel(1.0) / walls.t
    first = np.searchsorted(_WEB_RATIOS, present, side="right") - 1

    def with_web(some: LoadedWalls, rows: Array, option: Array) -> LoadedWalls:
        """Give some walls the ratio that is so many steps above their own."""
        heavier = lightest_web(rec, some.walls, _WEB_RATIOS[first[rows] + option], widest[rows])
        return some.with_steel(vertical=heavier.where(option > 0, some.walls.vertical))

    last = np.where(where, len(_WEB_RATIOS) - 1 - first, 0)
    return _first_carrying(rec, loaded, last, with_web, not_carried)


def _first_carrying(
    rec: Record, loaded: LoadedWalls, last: Array, with_option: _WithOption, not_carried: _Failing
) -> LoadedWalls:
    """Give each wall the first of its options, from 0 to `last`, that carries its cases; failing that, the last."""

    def fails(trial: SizeTrial) -> Mask:
        """Say which cases of a trial its options do not carry."""
        some = loaded.some(trial.members, trial.cases)
        return not_carried(rec, with_option(some, trial.members, trial.sizes))

    return with_option(loaded, np.arange(len(last)), least_by_failing_cases(fails, loaded.member, last))


def _web_fails(rec: Record, loaded: LoadedWalls) -> Mask:
    """Say which cases need more vertical bars for their axial load and their moment out of the plane."""
    trial = rec.trial(len(loaded.member))
    wall = loaded.under_loads(trial)
    across = out_of_plane.moment_out_of_plane(trial, loaded, wall)
    ratio = out_of_plane.web_ratio(trial, loaded, wall, across.M_web)
    curtain = out_of_plane.curtain_of(loaded.cases, wall)
    M_out = np.nan_to_num(abs(loaded.cases.M_out))
    limit = loaded.code.concrete.limit_as_slab(trial, wall, curtain, M_out, ratio)
    fails = ~(ratio <= 1) | (limit.ratio > wall.rho_v)
    if across.cracked:
        fails |= across.cracked.needs_steel
    return fails


def _section_fails(rec: Record, loaded: LoadedWalls) -> Mask:
    """Say which cases the whole section does not carry, in its plane or in both."""
    trial = rec.trial(len(loaded.member))
    wall = loaded.under_loads(trial)
    Mx = strength.moment_in_plane(trial, loaded, wall)
    My = out_of_plane.moment_out_of_plane(trial, loaded, wall).M
    fails = ~(strength.ratio_in_both_planes(trial, loaded, Mx, My, My > 0) <= 1)
    Mx_alone = np.fmax(Mx, loaded.code.moment_for_beams(trial, loaded.cases))
    return fails | ~(strength.ratio_in_plane(trial, loaded, Mx_alone, ~fails) <= 1)


def _end_options(rec: Record, loaded: LoadedWalls, widest: Array) -> _EndOptions:
    """List the end bars that each wall could have. None comes first, where no zone is needed or no bars fit one."""
    walls = loaded.walls
    sizes = rules.slabs(rec.basis).slab_bars(rec.basis, "one-way")
    sizes = [bar for bar in sizes if bar.diameter >= loaded.code.thinnest_end_bar]
    callouts = [Bars(((2 * pairs, bar),)) for bar in sizes for pairs in range(2, _MOST_PAIRS + 1)]
    steel = np.array([bars.area for bars in callouts])

    length = zone_length(walls)
    zone = loaded.code.zone(rec.trial(len(length)), walls)
    over_the_web = _OVER_THE_WEB * walls.curtains * walls.vertical.steel(length)
    least = np.where(zone.needed, np.maximum(zone.steel, over_the_web / _OVER_THE_WEB), over_the_web)
    most = min(loaded.code.most_zone_ratio, _MOST_ZONE_RATIO) * length * walls.t
    allowed = (steel >= least[:, None]) & ~exceeds(steel, most[:, None])
    allowed &= _fitting_zone(rec, loaded, callouts, length, widest)

    weight_of_none = np.where(zone.needed & allowed.any(1), np.inf, 0)
    weight = np.column_stack([weight_of_none, np.where(allowed, steel, np.inf)])
    lightest_first = objects([None, *callouts])[weight.argsort(1, kind="stable")]
    return _EndOptions(lightest_first, np.isfinite(weight).sum(1) - 1)


def _fitting_zone(rec: Record, loaded: LoadedWalls, callouts: list[Bars], length: Array, widest: Array) -> Mask:
    """Say, by wall and callout, which bars can be built in a zone of this length."""
    walls = loaded.walls
    number = np.array([bars.number for bars in callouts], dtype=float)
    diameter = np.array([bars.largest for bars in callouts], dtype=float)
    inset = (walls.cover + np.maximum(walls.horizontal.diameter, _USUAL_TIE))[:, None] + diameter / 2
    pitch = (length[:, None] - 2 * inset) / (number / 2 - 1)
    widest_pitch = np.minimum(_SHARE_OF_SPACING * widest, _WIDEST_PITCH)
    well_pitched = (pitch >= _CLOSEST_PITCH) & (pitch <= widest_pitch[:, None])
    gap = np.minimum(pitch, walls.t[:, None] - 2 * inset) - diameter
    clear = gap >= rules.columns(rec.basis).clear_spacing(rec.basis, diameter)

    # The thinnest size is always allowed; in inch-pound sizes it is up to 1 mm over the least diameter.
    thinnest = loaded.code.thinnest_end_bar
    for_thickness = np.maximum(_THICKEST * walls.t, thinnest + 1)
    for_cover = np.maximum(thickest_covered(rec, walls.cover, walls.exposure, walls.durability), thinnest)
    thin_enough = diameter <= np.minimum(for_thickness, for_cover)[:, None]
    apart = 2 * length <= walls.lw
    return well_pitched & clear & thin_enough & apart[:, None]

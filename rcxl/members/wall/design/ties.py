"""The choice of a wall's ties and crossties: those that a seismic code asks for, or that hold heavy steel."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.topics.walls import SeismicWalls
from rcxl.codes.wall_terms import Zone
from rcxl.core.arrays import Array, Mask, groups, missing, objects
from rcxl.core.record import Record
from rcxl.materials.bars import Bar, Bars, metric_bar
from rcxl.materials.stirrups import MOST_LEGS, Stirrups, size_only
from rcxl.members.bars.links import Links, rounded_down
from rcxl.members.wall.heavy_steel import crossties_for_web, heavy_steel, legs_for_end_bars
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.layout import end_zones
from rcxl.members.wall.loaded import LoadedWalls
from rcxl.members.wall.zones import gap_between_legs, zone_core

_TIE_SIZES = tuple(metric_bar(size) for size in (8, 10, 12, 14, 16))
#: A choice tries the largest spacing, and these distances below it.
_CLOSER_BY = 10.0 * np.arange(9)
#: Ranks the ties that do not pass after all those that do.
_LAST = 1e9


class _TieOptions(NamedTuple):
    """Ties of one size, with a row for each spacing and a column for each wall. The lowest `rank` is the best."""

    legs_across: Array
    legs_along: Array
    spacing: Array
    rank: Array


def with_crossties(rec: Record, loaded: LoadedWalls, where: Mask) -> LoadedWalls:
    """Give some walls the fewest crossties, of the size of their horizontal bars."""
    walls = loaded.walls
    bars = walls.horizontal
    trial = rec.trial(len(where))
    if code := loaded.code.seismic:
        number = code.crossties(trial, walls.lw, walls.Hw, walls.z, bar=bars.diameter, tie=bars.diameter)
    else:
        where = where & heavy_steel(loaded).web & loaded.code.concrete.ALWAYS_TIED
        if not where.any():
            return loaded
        number = np.ceil(crossties_for_web(trial, loaded))
    chosen = np.full(len(where), None)
    for _, rows in groups(objects(list(zip(number.tolist(), bars.label.tolist(), strict=True)))):
        first = rows[0]
        bar = Bar(bars.label[first], float(bars.diameter[first]), float(bars.area[first]))
        chosen[rows] = objects([Bars(((int(number[first]), bar),))])
    return loaded.with_steel(crossties=np.where(where, chosen, walls.crossties))


def with_zone_ties(rec: Record, loaded: LoadedWalls, given: Array, where: Mask) -> LoadedWalls:
    """Give some walls the lightest ties, of the size that is `given` if any; the heaviest where none will do."""
    code = loaded.code.seismic
    if code is None:
        return _with_column_ties(rec, loaded, given, where) if loaded.code.concrete.ALWAYS_TIED else loaded
    walls = loaded.walls
    trial = rec.trial(len(where))
    zone = loaded.code.zone(trial, walls)
    options = [_tie_options(trial, code, walls, zone, bar) for bar in _TIE_SIZES]

    # Axes: size, spacing, wall.
    given_ties = Links.of(given)
    diameters = np.array([bar.diameter for bar in _TIE_SIZES])[:, None, None]
    other_size = given_ties.sized & (given_ties.diameter != diameters)
    rank = np.array([option.rank for option in options]) + np.where(other_size, 2 * _LAST, 0)
    rows = np.flatnonzero(zone.needed & ~missing(walls.end_bars))
    size, step = np.divmod(rank.reshape(-1, len(where)).argmin(0)[rows], len(_CLOSER_BY))
    across = np.array([option.legs_across for option in options])[size, step, rows]
    along = np.array([option.legs_along for option in options])[size, step, rows]
    spacing = np.array([option.spacing for option in options])[size, step, rows]

    chosen = np.full(len(where), None)
    keys = zip(size.tolist(), across.tolist(), along.tolist(), spacing.tolist(), strict=True)
    for (place, legs, legs_along, s), alike in groups(objects(list(keys))):
        cross_legs = int(legs_along) if legs_along > 2 else 0
        ties = Stirrups(legs=int(legs), bar=_TIE_SIZES[place], spacing=s, cross_legs=cross_legs)
        chosen[rows[alike]] = objects([ties])
    return loaded.with_steel(ties=np.where(where, chosen, walls.ties))


def _with_column_ties(rec: Record, loaded: LoadedWalls, given: Array, where: Mask) -> LoadedWalls:
    """Give some walls a column's ties round their end bars, where those are heavy."""
    code = rules.ties(rec.basis)
    trial = rec.trial(len(where))
    bars = loaded.ends.diameter
    diameters = np.array([bar.diameter for bar in _TIE_SIZES])
    size = np.searchsorted(diameters, code.least_tie(trial, bars)).clip(max=len(diameters) - 1)
    spacing = rounded_down(code.tie_spacing(trial, loaded.walls.t, bars, diameters[size]), rec.basis)
    legs = legs_for_end_bars(loaded)
    chosen = given.copy()
    for row in np.flatnonzero(where & heavy_steel(loaded).ends).tolist():
        bar = given[row].bar if given[row] else _TIE_SIZES[size[row]]
        chosen[row] = Stirrups(int(legs[row]), bar, float(spacing[row]))
    return loaded.with_steel(ties=np.where(where, chosen, loaded.walls.ties))


def _tie_options(trial: Record, code: SeismicWalls, walls: StructuralWalls, zone: Zone, bar: Bar) -> _TieOptions:
    """Find the fewest legs of one size at each spacing that is tried."""
    count = len(walls.t)
    ends = end_zones(walls.replace(ties=objects([size_only(bar)] * count)))
    core = zone_core(walls, ends, bar.diameter)
    widest = rounded_down(code.tie_spacing(trial, walls.t, ends.diameter, zone.critical), walls.basis)
    spacing = widest - _CLOSER_BY[:, None]

    def legs_to_confine(side: Array) -> Array:
        """Count the legs that must cross one side of the core, within the critical height."""
        area = code.confining_steel(trial, side, spacing, walls.fc, walls.fy)
        return np.ceil(np.where(zone.critical, area, 0) / bar.area)

    widest_gap = code.widest_legs(trial, np.full(count, float(bar.diameter)))
    legs = np.arange(2.0, MOST_LEGS + 1)[:, None]
    fewest_across = np.where(gap_between_legs(ends, core, legs) <= widest_gap, legs, np.inf).min(0)
    fewest_along = np.ceil(core.width / widest_gap) + 1
    across = np.maximum(legs_to_confine(core.length), fewest_across)
    along = np.maximum(legs_to_confine(core.width), fewest_along)
    # "3x3L" is written "3L", which has two legs along the wall.
    across = np.where((across == along) & (along > 2), across + 1, across)

    pairs = ends.number / 2
    passes = (spacing >= code.CLOSEST_TIES) & (across <= pairs)
    across = np.clip(across, 2, np.maximum(pairs, 2))
    spacing = np.maximum(spacing, code.CLOSEST_TIES)
    steel = bar.area * (across * core.width + along * core.length) / spacing
    # A third leg along the wall is hard to place, so it counts double.
    cost = steel * np.where(along > 2, 2, 1)
    return _TieOptions(legs_across=across, legs_along=along, spacing=spacing, rank=np.where(passes, cost, _LAST - cost))

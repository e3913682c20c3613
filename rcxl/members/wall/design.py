"""The lightest bars with which a wall passes its check."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.wall_terms import Wall, WebLimit
from rcxl.core.arrays import Array, Mask, exceeds, missing, objects, starts_of, take
from rcxl.core.record import Record
from rcxl.core.roots import largest_share
from rcxl.materials.bars import Bar, Bars
from rcxl.materials.spaced_bars import Layer
from rcxl.members.bars.links import Links
from rcxl.members.strip.design import choose_area, thickest_covered
from rcxl.members.wall import strength
from rcxl.members.wall.check import shear_across, stand_ins, web_rules
from rcxl.members.wall.model import WallLoads, Walls, ends_of, sections_of, vet, wall_under, zone_length
from rcxl.members.wall.zones import choose_crossties, choose_ties, zone_of

#: The web's ratios that are tried for strength, and the most that shear may ask of it.
_WEB_RATIOS = 0.0015 * 1.12 ** np.arange(24)
_MOST_FOR_SHEAR = 0.02
#: A choice has at most so many pairs of bars in an end zone, at a pitch within these limits.
_MOST_PAIRS, _CLOSEST, _WIDEST = 20, 90.0, 200.0
_LEAST_END_BAR = 12.0
#: No end bar is thicker than this share of the wall.
_THICKEST = 1 / 7
_HALVINGS = 14
#: The web's two directions and the ends each move what the others must meet. So many rounds settle them.
_ROUNDS = 4


class Open(NamedTuple):
    """Where each kind of steel is to be chosen."""

    vertical: Mask
    horizontal: Mask
    ends: Mask
    ties: Mask


def design_walls(rec: Record, walls: Walls, loads: WallLoads, bare_ends: "Mask | bool" = False) -> Walls:
    """Fill in the steel that is not given; but no end bars where the ends are to stay bare."""
    vet(rec, walls)
    if rec.refused.all():
        return walls
    walls, quiet = stand_ins(walls, rec.refused), rec.trial()
    ends = missing(walls.end_bars) & np.logical_not(bare_ends)
    wanted = Open(walls.vertical.missing, walls.horizontal.missing, ends, ~Links.of(walls.ties).spaced)
    lightest = _web_bars(quiet, walls, np.zeros(len(ends)), np.full(len(ends), np.inf))
    chosen = walls._replace(
        vertical=lightest.where(wanted.vertical, walls.vertical),
        horizontal=lightest.where(wanted.horizontal, walls.horizontal),
    )
    rows = np.arange(len(ends))
    for turn in range(_ROUNDS):
        own, cases = _some(chosen, loads, rows)
        webbed = _for_shear(quiet, own, cases, take(wanted, rows), with_ends=turn > 0)
        moved = (webbed.vertical.steel(1.0) != own.vertical.steel(1.0)) | (
            webbed.horizontal.diameter != own.horizontal.diameter
        )
        chosen, rows = _put(chosen, rows, webbed), rows[moved | (turn == 0)]
        if not rows.size or turn == _ROUNDS - 1:
            break
        own, cases = _some(chosen, loads, rows)
        chosen = _put(chosen, rows, _for_strength(quiet, own, cases, take(wanted, rows), walls.ties[rows]))
    if rules.seismic_walls.find(rec.basis):
        crossties = np.where(missing(walls.crossties), choose_crossties(quiet, chosen), walls.crossties)
        chosen = chosen._replace(crossties=crossties)
    vet(rec, chosen)
    return chosen


def _some(walls: Walls, loads: WallLoads, rows: Array, cases: "Mask | bool" = True) -> tuple[Walls, WallLoads]:
    """Some walls, with those of their cases that are marked."""
    own = take(loads, np.flatnonzero(np.isin(loads.member, rows) & cases))
    return take(walls, rows), own._replace(member=np.searchsorted(rows, own.member))


def _put(walls: Walls, rows: Array, some: Walls) -> Walls:
    """With the steel of some of them replaced."""

    def merged(whole: Array, own: Array) -> Array:
        whole = whole.copy()
        whole[rows] = own
        return whole

    return walls._replace(
        vertical=Layer(*map(merged, walls.vertical, some.vertical)),
        horizontal=Layer(*map(merged, walls.horizontal, some.horizontal)),
        end_bars=merged(walls.end_bars, some.end_bars),
        ties=merged(walls.ties, some.ties),
    )


def _web_bars(rec: Record, walls: Walls, ratio: Array, widest: Array) -> Layer:
    sizes = rules.slabs(rec.basis).slab_bars(rec.basis, "one-way")
    thickest = thickest_covered(rec, walls.cover, walls.exposure, walls.durability._replace(link=0.0))
    return choose_area(rec, np.ones(len(ratio)), ratio * walls.t / walls.curtains, widest, sizes, thickest).bars


def _under(rec: Record, walls: Walls, loads: WallLoads) -> tuple[Record, Wall]:
    trial = rec.trial(len(loads.N))
    return trial, strength.factored(trial, walls, loads, wall_under(trial, walls, loads))


def _for_shear(rec: Record, walls: Walls, loads: WallLoads, wanted: Open, with_ends: bool) -> Walls:
    """The web's bars raised to what the shear and the code's limits ask. A joint waits until the ends have bars."""
    code, starts, member = web_rules(rec.basis), starts_of(loads.member), loads.member
    seismic, (trial, wall) = rules.seismic_walls.find(rec.basis), _under(rec, walls, loads)
    V = strength.design_shear(trial, walls, loads, wall, sections_of(rec, walls) if seismic else objects([]))

    def enough(wall: Wall) -> Mask:
        return strength.shear_strength(trial, walls, loads, wall).resistance >= V

    def needed(passes: Callable[[Array], Mask]) -> Array:
        """The least ratio that passes; 0 where none does."""
        spare = largest_share(lambda share: passes(_MOST_FOR_SHEAR * (1 - share)), len(V), _HALVINGS)
        return np.where(spare > 0, _MOST_FOR_SHEAR * (1 - spare), 0)

    def raised(bars: Layer, open_: Mask, ratio: Array, limit_of: Callable[[Record, Wall, Array], WebLimit]) -> Layer:
        found = bars
        for _ in range(2):
            limit = limit_of(trial, wall, np.maximum(bars.diameter, found.diameter)[member])
            least = np.maximum.reduceat(np.maximum(limit.ratio, ratio), starts)
            found = _web_bars(rec, walls, least, np.minimum.reduceat(limit.spacing, starts))
        return found.where(open_, bars)

    ratio = needed(lambda rho: enough(wall._replace(rho_h=rho, rho_v=np.maximum(wall.rho_v, rho))))
    walls = walls._replace(horizontal=raised(walls.horizontal, wanted.horizontal, ratio, code.horizontal_limit))
    trial, wall = _under(rec, walls, loads)
    web_area = wall.t * (wall.lw - 2 * ends_of(rec, walls).length[member] - walls.vertical.spacing[member])

    def held(rho: Array) -> Mask:
        heavier = wall._replace(rho_v=rho, As=wall.As + np.maximum(rho - wall.rho_v, 0) * web_area)
        return seismic.joint_shear(trial, heavier) >= V if seismic else enough(heavier)

    across = needed(
        lambda rho: ~(abs(loads.V_out) > shear_across(trial, take(walls, member), wall._replace(rho_v=rho)))
    )
    ratio = np.maximum(needed(held) * with_ends, np.where(across <= _MOST_FOR_SHEAR / 2, across, 0))
    return walls._replace(
        vertical=raised(walls.vertical, wanted.vertical, np.maximum(ratio, wall.rho_v), code.vertical_limit)
    )


def _failing(rec: Record, walls: Walls, loads: WallLoads, in_plane: bool) -> Mask:
    """The cases that the section does not carry; with or without their moment in the plane."""
    (trial, wall), sections = _under(rec, walls, loads), sections_of(rec, walls)
    Mx = strength.in_plane(trial, walls, loads, wall) * in_plane
    My, own = strength.out_of_plane(trial, walls, loads, wall, sections).M, sections[loads.member]
    fails = ~(strength.ratio_under(trial, wall, own, Mx, My) <= 1)
    alone = np.fmax(Mx, strength.for_beams(trial, walls, loads))
    differs = ~fails & ((My > 0) | (alone > Mx)) & in_plane
    return fails | ~(strength.ratio_under(trial, wall, own, alone, 0 * My, differs) <= 1)


def _first_passing(
    rec: Record, walls: Walls, loads: WallLoads, last: Array, built: Callable[[Array, Array], Walls], in_plane: bool
) -> Walls:
    """The first of each wall's options, from 0 to `last`, that carries its cases; failing that, the last.

    `built(rows, options)` gives some of the walls with those options. A case that one option carries is taken to be
    carried by the later ones, and is not tried again.
    """
    every = np.arange(len(last))
    low, high, pending = np.full(len(last), -1), last.copy(), np.ones(len(loads.N), dtype=bool)
    while (rows := np.flatnonzero(high - low > 1)).size:
        option = np.where(low[rows] < 0, 0, (low[rows] + high[rows]) // 2)
        cases = np.flatnonzero(np.isin(loads.member, rows) & pending)
        own = _some(walls, loads, rows, pending)[1]
        fails = _failing(rec, built(rows, option), own, in_plane)
        failed = np.bincount(own.member, fails, len(rows)) > 0
        pending[cases] = fails | ~failed[own.member]
        low[rows], high[rows] = np.where(failed, option, low[rows]), np.where(failed, high[rows], option)
    return built(every, high)


def _for_strength(rec: Record, walls: Walls, loads: WallLoads, wanted: Open, ties: Array) -> Walls:
    """The web for what acts out of the plane, then the ends; and the web again where the ends are not enough."""
    trial, wall = _under(rec, walls, loads)
    limit = web_rules(rec.basis).vertical_limit(trial, wall, walls.vertical.diameter[loads.member])
    widest = np.minimum.reduceat(limit.spacing, starts_of(loads.member))
    options, count = _end_options(rec, walls, widest)

    def with_ends(base: Walls, rows: Array, option: Array) -> Walls:
        own = take(base, rows)
        own = own._replace(end_bars=np.where(wanted.ends[rows], options[rows, option], own.end_bars))
        if not rules.seismic_walls.find(rec.basis):
            return own
        return own._replace(ties=np.where(wanted.ties[rows], choose_ties(rec, own._replace(ties=ties[rows])), own.ties))

    def webbed(base: Walls, open_: Mask, in_plane: bool) -> Walls:
        present = base.curtains * base.vertical.steel(1.0) / base.t
        first = np.searchsorted(_WEB_RATIOS, present, side="right") - 1

        def built(rows: Array, option: Array) -> Walls:
            own = take(base, rows)
            heavier = _web_bars(rec, own, _WEB_RATIOS[first[rows] + option], widest[rows])
            return own._replace(vertical=heavier.where(option > 0, own.vertical))

        return _first_passing(rec, base, loads, open_ * (len(_WEB_RATIOS) - 1 - first), built, in_plane)

    every, last = np.arange(len(count)), wanted.ends * (count - 1)
    base = webbed(with_ends(walls, every, 0 * every), wanted.vertical, in_plane=False)
    base = _first_passing(rec, base, loads, last, lambda rows, option: with_ends(base, rows, option), in_plane=True)
    spent = ~wanted.ends | (base.end_bars == options[every, count - 1])
    return webbed(base, wanted.vertical & spent, in_plane=True)


def _end_options(rec: Record, walls: Walls, widest: Array) -> tuple[Array, Array]:
    """Each wall's end bars from the lightest up, and their number. None comes first where no zone is needed."""
    basis, seismic = rec.basis, rules.seismic_walls.find(rec.basis)
    length, needed, most = zone_length(rec, walls), np.zeros(len(widest), dtype=bool), rules.walls(basis).MOST_RATIO
    # The zone takes the place of some of the web, so it is to be heavier than that.
    least, thinnest = 1.2 * walls.curtains * walls.vertical.steel(length), _LEAST_END_BAR
    if seismic:
        zone = zone_of(rec.trial(len(widest)), walls)
        needed, most, thinnest = zone.needed, seismic.MOST_ZONE_RATIO, seismic.LEAST_BAR
        least = np.where(needed, np.maximum(zone.steel, least / 1.2), least)
    sizes: list[Bar] = [bar for bar in rules.slabs(basis).slab_bars(basis, "one-way") if bar.diameter >= thinnest]
    choices = objects([Bars(((2 * pairs, bar),)) for bar in sizes for pairs in range(2, _MOST_PAIRS + 1)])
    number, diameter, steel = np.array([(bars.number, bars.largest, bars.area) for bars in choices.tolist()]).T
    inset = (walls.cover + np.maximum(walls.horizontal.diameter, _LEAST_END_BAR))[:, None] + diameter / 2
    pitch = (length[:, None] - 2 * inset) / (number / 2 - 1)
    gap = np.minimum(pitch, walls.t[:, None] - 2 * inset) - diameter
    fits = (pitch >= _CLOSEST) & (pitch <= 0.95 * np.minimum(widest, _WIDEST / 0.95)[:, None])
    fits &= (gap >= rules.columns(basis).clear_spacing(basis, diameter)) & (
        diameter <= np.maximum(_THICKEST * walls.t, thinnest + 1)[:, None]
    )
    fits &= (steel >= least[:, None]) & ~exceeds(steel, (min(most, 0.04) * length * walls.t)[:, None])
    thickest = np.maximum(thickest_covered(rec, walls.cover, walls.exposure, walls.durability), thinnest)
    fits &= (2 * length <= walls.lw)[:, None] & (diameter <= thickest[:, None])
    weight = np.column_stack([np.where(needed & fits.any(1), np.inf, 0), np.where(fits, steel, np.inf)])
    return objects([None, *choices])[weight.argsort(1, kind="stable")], np.isfinite(weight).sum(1)

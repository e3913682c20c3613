"""The design of a cantilever retaining wall: the thinnest stem, the narrowest base, its thickness, and the bars."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, Mask, Values, exceeds, starts_of, take
from rcxl.core.errors import UNREADABLE
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.checklist import Checklist
from rcxl.members.footing.bars import ROOMY, WIDEST_SPACING
from rcxl.members.footing.design import THICKEST, steps
from rcxl.members.ground.soil import has_resistance
from rcxl.members.retaining.check import check_retaining_walls, refuse_inputs
from rcxl.members.retaining.ground import ground_ratios, soil_pressure
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.model import Factors, Site, factors_of, statics
from rcxl.members.retaining.parts import (
    Loaded,
    greatest_force,
    heel_forces,
    stem_forces,
    strips_of,
    toe_forces,
    toe_shear_reach,
)
from rcxl.members.search import failing, least_passing
from rcxl.members.strip.design import Chosen, choose_area, choose_bars
from rcxl.sections.foundation import Use
from rcxl.sections.strip import Strip

#: The toe is tried at these shares of the base, which is at most so many heights wide.
_TOES, _WIDEST = np.array([1 / 4, 1 / 3, 1 / 6, 1 / 10, 1 / 2]), 3.0
#: A thicker section is preferred to more steel than this share of b d.
_MOST_STEEL = 0.008
#: The least thickness, inside the two covers, in mm.
_CORE = 100.0
_MOST_REPAIRS = 40
_GROUND = ("Soil pressure", "Bearing resistance", "Sliding", "Overturning", "Resultant")


class _Thickest(NamedTuple):
    """The largest diameters that are still to be tried."""

    stem: Array
    base: Array


def design_retaining_walls(rec: Record, walls: RetainingWalls, free: Free) -> RetainingWalls:
    """Walls that pass `check_retaining_walls`. Where none does, the nearest: its check then fails, and says why."""
    _refuse(rec, walls, free)
    trial, outline, step = rec.trial(rec.rows), walls.site.outline, steps(rec.basis)[1]
    thinnest = np.ceil((walls.cover + walls.cover_base + _CORE) / step - SLACK) * step
    walls = walls.replace(
        hb=np.where(free.hb, np.maximum(thinnest, np.round(outline.H / 14 / step) * step), outline.hb)
    )
    walls = _with_width(trial, _with_stem(trial, walls, free), free)
    if free.hb.any():
        walls = _thinnest(trial, walls, "hb", (free.hb, thinnest), lambda own, tried: _base_bars(own, tried)[2])
        walls = _with_width(trial, _with_stem(trial, walls, free), free)
    thickest = _Thickest(*np.full((2, rec.rows), np.inf))
    for _ in range(_MOST_REPAIRS):
        barred = _with_bars(trial, walls, free, thickest)
        mended, thickest, changed = _mended(trial, barred, free, thickest)
        if not changed.any():
            break
        walls = walls.replace(B=mended.B, toe=mended.toe, t=mended.t, hb=mended.hb, ends=mended.ends)
    return barred


def _refuse(rec: Record, walls: RetainingWalls, free: Free) -> None:
    refuse_inputs(Checklist(rec), walls.site)
    soil = walls.site.soil
    bears = ~np.isnan(soil.qa) | (~np.isnan(np.fmax(soil.phi, soil.cu)) & has_resistance(rec.basis))
    rec.refuse(free.B & ~bears, "qa is needed to size the base", code=UNREADABLE)
    rec.refuse(
        free.B & np.isnan(np.fmax(soil.friction, soil.cu)), "friction is needed to size the base", code=UNREADABLE
    )


def _greatest(factors: Factors, values: Array) -> Array:
    """Of each wall's strength cases; 0 if none is positive."""
    counted = np.where(factors.serve(Use.STRENGTH), np.nan_to_num(values), 0)
    return np.maximum.reduceat(counted, starts_of(factors.member))


def _modest(strip: Strip, chosen: Chosen) -> Mask:
    return chosen.passes & ~exceeds(chosen.bars.steel(1), _MOST_STEEL * strip.depth(chosen.bars.diameter))


def _stem_bars(rec: Record, walls: RetainingWalls, thickest: Values = np.inf) -> tuple[Layer, Mask]:
    """The stem's bars, and whether they are modest and pass."""
    factors, strip = factors_of(rec.basis, rec.rows), strips_of(rec, walls).stem
    forces = stem_forces(rec.trial(len(factors.member)), take(walls.site, factors.member), factors)
    V, M = (_greatest(factors, own) for own in forces)
    chosen = choose_bars(rec, strip, M, V=V, widest=WIDEST_SPACING, thickest=thickest)
    return chosen.bars, _modest(strip, chosen)


def _with_stem(rec: Record, walls: RetainingWalls, free: Free) -> RetainingWalls:
    least = np.fmax(2 * walls.cover + _CORE, walls.site.outline.t_top)
    return _thinnest(rec, walls, "t", (free.t, least), lambda trial, tried: _stem_bars(trial, tried)[1])


def _thinnest(
    rec: Record,
    walls: RetainingWalls,
    size: str,
    bounds: tuple[Mask, Array],
    passes: Callable[[Record, RetainingWalls], Mask],
) -> RetainingWalls:
    """With the least thickness `size` that passes, where that is free, from the least that is allowed."""
    (free, least), outline, step = bounds, walls.site.outline, steps(rec.basis)[1]
    low = np.ceil(least / step - SLACK).astype(int)
    high = np.where(free, np.maximum(low, np.minimum(outline.H / 3, THICKEST) // step), low).astype(int)

    def tried(rows: Array, number: Array) -> Mask:
        return passes(rec.trial(len(rows)), walls.take(rows).replace(**{size: number * step}))

    return walls.replace(**{size: np.where(free, least_passing(tried, low, high) * step, getattr(outline, size))})


def _with_width(rec: Record, walls: RetainingWalls, free: Free) -> RetainingWalls:
    """Of the toes that are tried, the first that gives the narrowest base; with B given, the least ratio.

    Besides passing, the whole base is to bear under service loads.
    """
    if not (free.B | free.toe).any():
        return walls
    step, count = steps(rec.basis)[0], rec.rows
    member = np.arange(count).repeat(len(_TOES))
    sites, open_, share = take(walls.site, member), free.take(member), np.tile(_TOES, count)
    outline, every = sites.outline, np.arange(len(member))

    def sized(rows: Array, number: Array) -> Site:
        site = take(sites, rows)
        B = np.where(open_.B[rows], number * step, site.outline.B)
        toe = np.clip(np.round(share[rows] * B / step) * step, 0, np.maximum(B - site.outline.t, 0))
        return site._replace(outline=site.outline._replace(B=B, toe=np.where(open_.toe[rows], toe, site.outline.toe)))

    def ratios(rows: Array, number: Array) -> Array:
        factors = factors_of(rec.basis, len(rows))
        trial = rec.trial(len(factors.member))
        wall = statics(trial, sized(rows, number), factors)
        lifting = np.where(factors.serve(Use.PRESSURE), 3 * wall.reach, 0)
        return np.maximum.reduceat(np.maximum(ground_ratios(trial, wall), lifting), starts_of(factors.member))

    low = np.ceil((outline.t + np.where(open_.toe, 0, outline.toe)) / step - SLACK).astype(int) + 2
    high = np.where(open_.B, np.maximum(low, _WIDEST * outline.H // step), low).astype(int)
    number = least_passing(lambda rows, number: ~exceeds(ratios(rows, number), 1), low, high)
    rank = number + np.where(open_.B & (number < high), 0, 1 - 1 / (1 + ratios(every, number)))
    best = np.arange(count) * len(_TOES) + np.nan_to_num(rank).reshape(count, -1).argmin(1)
    found = sized(best, number[best]).outline
    return walls.replace(B=found.B, toe=found.toe)


def _base_bars(rec: Record, walls: RetainingWalls, thickest: Values = np.inf) -> tuple[Layer, Layer, Mask]:
    """The bottom and the top bars, and whether they are modest and pass."""
    code, factors, (_, bottom, top) = rules.footings(rec.basis), factors_of(rec.basis, rec.rows), strips_of(rec, walls)
    trial = rec.trial(len(factors.member))
    wall = statics(trial, walls.site, factors)
    loaded = Loaded(wall, soil_pressure(trial, wall)[0], walls.relieved[factors.member])
    toe, heel = wall.site.outline.toe, wall.site.outline.heel
    reach = toe_shear_reach(trial, toe, bottom.depth(32.0)[factors.member])
    # A face takes the greatest forces of its own cantilever, and those of the other where they are reversed.
    parts = (toe_forces, (toe, reach)), (heel_forces, (heel, heel))
    layers, passes = [], np.ones(rec.rows, dtype=bool)
    for strip, ((own, own_reach), (other, other_reach)) in ((bottom, parts), (top, parts[::-1])):
        M, V = (
            _greatest(
                factors,
                np.maximum(
                    greatest_force(trial, own, loaded, own_reach[shear], shear),
                    -other(trial, loaded, other_reach[shear], shear),
                ),
            )
            for shear in (False, True)
        )
        least, widest = code.least_steel(rec, strip, strip.depth(8.0)), code.widest_spacing(rec, strip, strip.h > 0)
        widest = np.minimum(widest, WIDEST_SPACING)
        chosen = choose_bars(
            rec, strip, M, V=V, size_effect=False, least=least, widest=widest, thickest=thickest, limits=False
        )
        layers.append(chosen.bars)
        passes &= _modest(strip, chosen)
    return layers[0], layers[1], passes


def _with_bars(rec: Record, walls: RetainingWalls, free: Free, thickest: _Thickest) -> RetainingWalls:
    bottom, top, _ = _base_bars(rec, walls, thickest.base)
    walls = walls.replace(
        stem_bars=_stem_bars(rec, walls, thickest.stem)[0].where(free.stem_bars, walls.stem_bars),
        bottom=bottom.where(free.bottom, walls.bottom),
        top=top.where(free.top, walls.top),
    )
    code, (stem, base, _) = rules.slabs(rec.basis), strips_of(rec, walls)
    parts = (stem, walls.stem_bars.steel(stem.b)), (base, np.fmax(walls.bottom.steel(base.b), walls.top.steel(base.b)))
    least = np.max([code.secondary_steel(rec, strip, main) for strip, main in parts], axis=0)
    widest = np.min([code.widest_spacing(rec, strip, "secondary") for strip, _ in parts], axis=0)
    secondary = choose_area(
        rec, stem.b, least, np.minimum(widest, WIDEST_SPACING), code.slab_bars(rec.basis, "secondary")
    )
    return walls.replace(secondary=secondary.bars.where(free.secondary, walls.secondary))


def _thinner(bars: Layer, loose: Mask, thickest: Array) -> tuple[Mask, Array]:
    """Where `loose` bars can yet be made thinner, and the largest diameter to try then."""
    finer = loose & (bars.diameter <= thickest) & (bars.spacing > ROOMY)
    return finer, np.where(finer, bars.diameter - 1, thickest)


def _mended(
    rec: Record, walls: RetainingWalls, free: Free, thickest: _Thickest
) -> tuple[RetainingWalls, _Thickest, Mask]:
    """A step towards passing for each wall that can take one: the walls, their `thickest` bars, and which they are."""
    trial, (side_step, step), outline = rec.trial(rec.rows), steps(rec.basis), walls.site.outline
    checks = check_retaining_walls(trial, walls)

    def fails(*names: str) -> Mask:
        return failing(checks, lambda name: name.startswith(names))

    loose_toe, loose_heel, shallow = fails("Anchorage, toe"), fails("Anchorage, heel"), fails("Anchorage, stem")
    hook = (loose_toe | loose_heel) & free.ends & ~walls.hooked
    finer_stem, in_stem = _thinner(walls.stem_bars, shallow & free.stem_bars, thickest.stem)
    finer_top, in_base = _thinner(walls.top, loose_heel & ~hook & free.top, thickest.base)
    loose_heel &= ~hook & ~finer_top
    # The heel's bars are anchored under the stem and in the toe, so those must grow where they are the shorter.
    cramped = loose_heel & (outline.heel > outline.toe + outline.t)
    longer = cramped & free.toe
    stouter = cramped & ~longer & free.t
    weak = failing(checks, lambda name: name.startswith(("Bending", "Maximum", "Shear")) and "stem" not in name)
    thin = weak | (shallow & ~finer_stem) | (loose_toe & ~hook) | (loose_heel & ~longer & ~stouter)
    most = np.minimum(outline.H / 2, THICKEST) - step
    deeper = thin & free.hb & (outline.hb <= most)
    thicker = (stouter | fails("Bending, stem", "Maximum steel, stem", "Shear, stem")) & free.t & (outline.t <= most)
    thicker &= free.B | (outline.heel >= step)
    wider = fails(*_GROUND) & free.B & (outline.B + side_step <= _WIDEST * outline.H)
    mended = walls.replace(
        B=outline.B + side_step * (wider | (thicker & (outline.heel < step))),
        toe=outline.toe + side_step * longer,
        t=outline.t + step * thicker,
        hb=outline.hb + step * deeper,
    )
    changed = (hook | finer_stem | finer_top | longer | deeper | thicker | wider) & ~trial.refused
    return mended.replace(ends=np.where(hook, "hooked", walls.ends)), _Thickest(in_stem, in_base), changed

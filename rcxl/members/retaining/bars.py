"""The choice of a retaining wall's bars, once it has its sizes."""

from typing import NamedTuple

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.retaining.cantilevers import (
    BaseCantilever,
    CantileverForce,
    SupportedWalls,
    heel_cantilever,
    toe_cantilever,
)
from rcxl.members.retaining.cases import RetainingCases, retaining_cases
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.statics import retaining_statics
from rcxl.members.retaining.strips import bottom_strip, main_base_steel, stem_strip, top_strip
from rcxl.members.retaining.thrust import thrust_on_stem
from rcxl.members.strip.base_layer import WIDEST_SPACING, choose_base_layer
from rcxl.members.strip.design import Chosen, choose_area, choose_strip_bars
from rcxl.sections.foundation import Use
from rcxl.sections.strip import Strip

#: A thicker section is preferred to more steel than this share of b d.
_MOST_STEEL = 0.008
#: The toe's critical section for shear is placed for bars this thick, in mm, which is safe for thinner ones.
_THICK_BAR = 32.0


class ThickestBars(NamedTuple):
    """The largest diameters that are still to be tried in the stem and in the base."""

    stem: Array
    base: Array


class BaseBars(NamedTuple):
    """The two layers that are chosen for a base."""

    bottom: Chosen
    top: Chosen


def choose_stem_bars(rec: Record, walls: RetainingWalls, thickest: Values = np.inf) -> Chosen:
    """Choose the stem's bars. They pass only if they are not too heavy for its thickness."""
    cases = retaining_cases(rec.basis, rec.rows)
    strip = stem_strip(walls)
    thrust = thrust_on_stem(rec.trial(len(cases.member)), walls.take(cases.member), cases)
    M = _design_force(cases, thrust.moment)
    V = _design_force(cases, thrust.horizontal)
    return _unless_heavy(strip, choose_strip_bars(rec, strip, M, V=V, widest=WIDEST_SPACING, thickest=thickest))


def choose_base_bars(rec: Record, walls: RetainingWalls, thickest: Values = np.inf) -> BaseBars:
    """Choose the bottom and the top bars. They pass only if they are not too heavy for the base's thickness."""
    cases = retaining_cases(rec.basis, rec.rows)
    trial = rec.trial(len(cases.member))
    statics = retaining_statics(trial, walls, cases)
    supported = SupportedWalls(statics, statics.resultant.balanced().contact(), walls.relieved[cases.member])
    bottom = bottom_strip(walls)
    toe = toe_cantilever(statics.walls, bottom.depth(_THICK_BAR)[cases.member])
    heel = heel_cantilever(statics.walls)

    def worse_of(usual: CantileverForce, opposite: CantileverForce) -> Array:
        """Give the greater of one cantilever's force, and the other's where that is reversed."""
        return _design_force(cases, np.maximum(usual.greatest(trial, supported), opposite.reversed(trial, supported)))

    def layer(strip: Strip, usual: BaseCantilever, opposite: BaseCantilever) -> Chosen:
        """Choose the bars of the face that the `usual` cantilever puts in tension."""
        M = worse_of(usual.moment, opposite.moment)
        V = worse_of(usual.shear, opposite.shear)
        one_way = np.ones(rec.rows, dtype=bool)
        return _unless_heavy(strip, choose_base_layer(rec, strip, M, V, one_way=one_way, thickest=thickest))

    return BaseBars(bottom=layer(bottom, toe, heel), top=layer(top_strip(walls), heel, toe))


def with_retaining_bars(rec: Record, walls: RetainingWalls, free: Free, thickest: ThickestBars) -> RetainingWalls:
    """Give the walls all the bars that are left to the design."""
    stem = choose_stem_bars(rec, walls, thickest.stem)
    base = choose_base_bars(rec, walls, thickest.base)
    walls = walls.replace(
        stem_bars=stem.bars.where(free.stem_bars, walls.stem_bars),
        bottom=base.bottom.bars.where(free.bottom, walls.bottom),
        top=base.top.bars.where(free.top, walls.top),
    )
    return walls.replace(secondary=_secondary_bars(rec, walls).where(free.secondary, walls.secondary))


def _secondary_bars(rec: Record, walls: RetainingWalls) -> Layer:
    """Choose one layer along the wall that serves both the stem and the base."""
    code = rules.slabs(rec.basis)
    stem = stem_strip(walls)
    base = bottom_strip(walls)
    least = np.maximum(
        code.secondary_steel(rec, stem, walls.stem_bars.steel(stem.b)),
        code.secondary_steel(rec, base, main_base_steel(walls)),
    )
    widest = np.minimum(code.widest_spacing(rec, stem, "secondary"), code.widest_spacing(rec, base, "secondary"))
    sizes = code.slab_bars(rec.basis, "secondary")
    widest = np.minimum(widest, WIDEST_SPACING)
    # What a wall needs may grow with the size of its bars, so the choice is made again for the size that it gives.
    diameter = np.zeros_like(least)
    for _ in range(2):
        least = np.maximum(least, rules.retaining(rec.basis).least_horizontal_steel(rec, stem, diameter))
        bars = choose_area(rec, stem.b, least, widest, sizes).bars
        diameter = bars.diameter
    return bars


def _design_force(cases: RetainingCases, forces: Array) -> Array:
    """Give each wall's greatest force in its strength cases; 0 if none is positive."""
    return cases.greatest(np.where(cases.serve(Use.STRENGTH), np.nan_to_num(forces), 0))


def _unless_heavy(strip: Strip, chosen: Chosen) -> Chosen:
    """Count bars as not passing where a thicker section would be preferred to them."""
    heavy = exceeds(chosen.bars.steel(1), _MOST_STEEL * strip.depth(chosen.bars.diameter))
    return Chosen(chosen.bars, chosen.passes & ~heavy)

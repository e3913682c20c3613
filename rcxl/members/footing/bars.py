"""The choice of a footing's bars and dowels, once it has its sizes."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, Mask, exceeds, objects
from rcxl.core.record import Record
from rcxl.materials.bars import Bars
from rcxl.materials.spaced_bars import Layer
from rcxl.members.footing.check import band_factor
from rcxl.members.footing.joint import JointLoads, foot_of, needed_dowels
from rcxl.members.footing.model import FootingLoads, Footings, worst_cases
from rcxl.members.footing.slab import (
    BENDING,
    SHEAR,
    Span,
    greatest_force,
    shear_reach,
    spans_of,
    strength_cases,
    top_strip,
)
from rcxl.members.materials import stress_block
from rcxl.members.strip.design import choose_bars, choose_secondary
from rcxl.sections.strip import Strip

#: The diameter and the spacing that stand for bars which are not yet chosen, in mm.
_TRIAL_SIZE, _TRIAL_SPACING = 16.0, 200.0
#: Chosen bars are no farther apart than this, in mm, though a code may allow it.
WIDEST_SPACING = 305.0
#: Thinner bars are preferred to a larger member while the bars are farther apart than this, in mm.
ROOMY = 155.0
#: Dowels are at least this thick, and if they can be at least this far apart, in mm.
_THINNEST_DOWEL, _DOWEL_SPACING = 12.0, 150.0


class Forces(NamedTuple):
    """A footing's greatest sagging, hogging and shear along x and along y, and the case that sags it most."""

    sagging_x: Array
    sagging_y: Array
    hogging_x: Array
    hogging_y: Array
    shear_x: Array
    shear_y: Array
    case: Array


def _stand_in(bars: Layer, area: Array | float = 1.0) -> Layer:
    none = np.zeros_like(bars.area)
    return bars.where(~bars.missing, Layer(bars.label, none + _TRIAL_SIZE, none + area, none + _TRIAL_SPACING))


def _with_stand_ins(footings: Footings) -> Footings:
    return footings._replace(bars_x=_stand_in(footings.bars_x), bars_y=_stand_in(footings.bars_y))


def greatest_forces(rec: Record, footings: Footings, loads: FootingLoads) -> Forces:
    """Of the cases whose resultant is on the base. Sagging includes the concentration in a central band."""
    rows, pressed = strength_cases(rec, footings, loads)
    member, trial = loads.member[rows], rec.trial(len(footings.fc))

    def most(values: Array) -> Array:
        greatest = np.zeros(trial.rows)
        np.fmax.at(greatest, member, values)
        return greatest

    found, total = [], np.zeros(len(rows))
    for span in spans_of(_with_stand_ins(footings)):
        cantilevers, reach = span.cantilevers[:, member], shear_reach(rec, span, span.d - _TRIAL_SIZE)[:, member]
        sagging, hogging = (greatest_force(pressed, span.axis, cantilevers, BENDING, sense) for sense in (1, -1))
        shear = greatest_force(pressed, span.axis, reach, SHEAR)
        found.append((most(sagging) * band_factor(trial, span, footings.base.strip), most(hogging), most(shear)))
        total += np.nan_to_num(sagging)
    (sagging_x, hogging_x, shear_x), (sagging_y, hogging_y, shear_y) = found
    return Forces(sagging_x, sagging_y, hogging_x, hogging_y, shear_x, shear_y, worst_cases(loads, rows, total)[0])


def trial_bars(rec: Record, footings: Footings, forces: Forces) -> Footings:
    """In the place of missing bars, about the steel that bending needs."""
    stress = stress_block(rec, footings.fc, footings.fy).fy * rules.materials(rec.basis).phi_limits(rec.basis)[1]

    def layer(span: Span, bars: Layer, M: Array) -> Layer:
        As = np.maximum(M / (0.95 * span.d * stress), rules.footings(rec.basis).least_steel(rec, span.strip, span.d))
        return _stand_in(bars, As * _TRIAL_SPACING / span.strip.b)

    x, y = spans_of(_with_stand_ins(footings))
    bars_x, bars_y = layer(x, footings.bars_x, forces.sagging_x), layer(y, footings.bars_y, forces.sagging_y)
    return footings._replace(bars_x=bars_x, bars_y=bars_y)


def _layer(rec: Record, strip: Strip, M: Array, V: Array | None, one_way: Mask, thickest: Array) -> Layer:
    """Bars for a moment and a shear, if they can be no thicker than `thickest`."""
    code = rules.footings(rec.basis)
    least = code.least_steel(rec, strip, strip.depth(8.0))
    widest = np.minimum(code.widest_spacing(rec, strip, one_way), WIDEST_SPACING)
    return choose_bars(
        rec, strip, M, V=V, size_effect=False, least=least, widest=widest, thickest=thickest, limits=False
    ).bars


def chosen_bars(rec: Record, footings: Footings, loads: FootingLoads, top_free: Mask, thickest: Array) -> Footings:
    """The missing bottom bars, the lower layer first; and top bars where plain concrete is not enough."""
    forces, base = greatest_forces(rec, footings, loads), footings.base
    x_lowest = base.strip | (base.B >= base.L)
    given_x, given_y = footings.bars_x, footings.bars_y
    for lower in (True, False):
        x, y = spans_of(_with_stand_ins(footings))
        along_x = x_lowest == lower
        strip = Strip(*(np.where(along_x, one, other) for one, other in zip(x.strip, y.strip, strict=True)))
        M, V = np.where(along_x, forces.sagging_x, forces.sagging_y), np.where(along_x, forces.shear_x, forces.shear_y)
        bars = _layer(rec, strip, M, V, base.strip, thickest)
        if not lower and base.strip.any():
            across = choose_secondary(rec, strip._replace(b=base.L), footings.bars_x.steel(base.L)).bars
            bars = across.where(base.strip, bars)
        bars_x = bars.where(along_x & given_x.missing, footings.bars_x)
        footings = footings._replace(bars_x=bars_x, bars_y=bars.where(~along_x & given_y.missing, footings.bars_y))
    x, y = spans_of(footings)
    per_width = np.maximum(forces.hogging_x / x.strip.b, forces.hogging_y / y.strip.b)
    plain = rules.footings(rec.basis).plain_resistance(rec, x.strip.b, base.h, footings.fc)
    if (needed := top_free & exceeds(per_width * x.strip.b, plain)).any():
        strip = top_strip(footings._replace(top=_stand_in(footings.top)), x)
        top = _layer(rec, strip, per_width * strip.b, None, base.strip, thickest)
        footings = footings._replace(top=top.where(needed, footings.top))
    return footings


def chosen_dowels(rec: Record, footings: Footings, loads: JointLoads, free: Mask) -> tuple[Footings, Array]:
    """The thinnest that are not crowded, in fours under a column; and their `Bars` where they were chosen."""
    column, strip = footings.column, footings.base.strip
    foot = foot_of(footings, spans_of(_with_stand_ins(footings)))
    needed = needed_dowels(rec, foot, loads, rules.footings(rec.basis).concrete_bearing(rec, foot))[:, None]
    sizes = [bar for bar in rules.slabs(rec.basis).slab_bars(rec.basis, "two-way") if bar.diameter >= _THINNEST_DOWEL]
    area, diameter = np.array([bar.area for bar in sizes]), np.array([bar.diameter for bar in sizes], dtype=float)
    multiple = np.where(strip, 1, 4)[:, None]
    fewest = np.where(strip, np.ceil(column.c2 / 350), np.where(column.round, 8, 4))[:, None]
    number = np.maximum(np.ceil(needed / area / multiple - SLACK / 10) * multiple, fewest)
    room = np.maximum(2 * np.where(strip, column.c2, np.add(*column.sides)) / _DOWEL_SPACING, fewest[:, 0])
    fits = number <= room[:, None]
    size = np.where(fits.any(1), fits.argmax(1), len(sizes) - 1)
    count, free = np.nan_to_num(number[np.arange(len(size)), size]).astype(int), free & ~column.masonry
    pairs, places = np.unique(count * len(sizes) + size, return_inverse=True)
    bars = objects([Bars(((pair // len(sizes), sizes[pair % len(sizes)]),)) for pair in pairs.tolist()])[places]
    return footings._replace(
        dowel_area=np.where(free, count * area[size], footings.dowel_area),
        dowel_size=np.where(free, diameter[size], footings.dowel_size),
    ), np.where(free, bars, np.array(None))

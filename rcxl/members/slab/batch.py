"""Slabs that are analysed alike, with the strips and spans that their check and their design both look at."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY, TWO_WAY, SlabSpan
from rcxl.core.arrays import Array, Mask, exceeds, groups, objects, take
from rcxl.core.quantities import AREA, RATIO
from rcxl.core.record import ASIDE, Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.beam.steel import required_steel
from rcxl.members.slab import flat_plate, one_way, two_way
from rcxl.members.slab.limits import longest, shortest
from rcxl.members.slab.model import COEFFICIENTS, FIXED, FREE, INNER, Bars, Cuts, Face, Floors, Loads, Method, loads_of
from rcxl.members.strip.check import rectangle, unit_width
from rcxl.sections.strip import Strip

_SUPPORTS = objects(["simple", "end", "interior"])
#: A one-way slab's bars across its span.
SECONDARY = Face("y", False)


class Batch(NamedTuple):
    """Some slabs, by their `rows` among all. The bars along `outer` lie nearer the faces."""

    rows: Array
    floors: Floors
    system: str
    outer: str
    loads: Loads
    method: Method

    def own(self, bars: Bars) -> Bars:
        return {face: take(layer, self.rows) for face, layer in bars.items()}

    def strip(self, rec: Record, face: Face, slab: Array, bars: Bars) -> Strip:
        """The strips of one face. An inner layer lies on the largest bars of the outer one."""
        floors, cover = self.floors, self.floors.cover
        if face.axis != self.outer:
            outside = [bars[Face(self.outer, face.top, middle)].diameter for middle in (False, True)]
            cover = cover + np.fmax.reduce(np.hstack(outside), axis=1, initial=0)
        b, moved = np.full(len(slab), unit_width(rec.basis)), self.method.redistributed * face.top
        return Strip(b, floors.h[slab], cover[slab], floors.fc[slab], floors.fy[slab], moved)


def batches(rec: Record, floors: Floors) -> Iterator[tuple[Record, Batch]]:
    """The slabs that are not refused. A panel's short bars lie outside, and a flat plate's long ones."""
    system, x, y = floors.system, floors.x, floors.y
    y_outside = np.select(
        [system == TWO_WAY, system == FLAT_PLATE], [longest(y) < longest(x), longest(y) > longest(x)], False
    )
    long = np.select([exceeds(shortest(x), longest(y)), exceeds(shortest(y), longest(x))], ["x", "y"], "")
    tabulated = (floors.method == COEFFICIENTS) & (x.number > 1)
    keys = zip(
        system.tolist(), y_outside.tolist(), long.tolist(), tabulated.tolist(), rec.refused.tolist(), strict=True
    )
    for (kind, turned, longer, by_table, refused), rows in groups(objects(list(keys))):
        if refused:
            continue
        part, own = rec.part(rows), take(floors, rows)
        loads = loads_of(part, own)
        if kind == ONE_WAY:
            method = (one_way.by_coefficients if by_table else one_way.by_analysis)(part, own, loads)
        else:
            method = two_way.panels(own, loads, longer) if kind == TWO_WAY else flat_plate.plates(own, loads)
        yield part, Batch(rows, own, kind, "xy"[turned], loads, method)


def deflecting(batch: Batch, cuts: Cuts) -> Mask:
    """The cuts whose bars decide a span's thickness: those at midspan, or at the root of a cantilever."""
    face, axis = cuts.face, batch.floors.along(cuts.face.axis)
    if face.top:
        return axis.held(cuts.slab, cuts.span + 1 - cuts.side) == FREE
    if batch.system == TWO_WAY:
        return two_way.is_short(batch.floors, cuts)
    between = (axis.held(cuts.slab, cuts.span) != FREE) & (axis.held(cuts.slab, cuts.span + 1) != FREE)
    return between & (not face.middle)


def span_at(rec: Record, batch: Batch, cuts: Cuts, strip: Strip, bars: Layer, M: Array) -> SlabSpan:
    """The span of each cut, as the code's rule on thickness takes it."""
    floors, (face, slab, span, _, bay) = batch.floors, cuts
    along, across = floors.along(face.axis), floors.across(face.axis)
    L, ln_long, share = along.span(slab, span), np.full(len(slab), np.nan), np.full(len(slab), np.nan)
    if batch.system == TWO_WAY:
        held = two_way.continuous_edges(along, slab, span)
        other, ln_long = across.span(slab, bay), np.maximum(across.clear(slab, bay), along.clear(slab, span))
        share = (held * other + two_way.continuous_edges(across, slab, bay) * L) / (2 * (L + other))
    else:
        # A cantilever is no restraint to the span behind it.
        ends = [(along.held(slab, span + side), along.held(slab, span + 3 * side - 1)) for side in (0, 1)]
        held = np.sum([(own == FIXED) | ((own == INNER) & (far != FREE)) for own, far in ends], axis=0)
    d, As = strip.depth(np.nan_to_num(bars.diameter)), bars.steel(strip.b)
    trial = rec.trial(len(slab))
    needed = required_steel(trial, M, rectangle(strip), d, strip.fc, strip.fy, d * np.nan).As
    needed = np.clip(np.where(trial.refused, As, needed), As / 10, As)
    by_steel = rec.towards(ASIDE)
    by_steel.step("As,req", "Steel that the moment needs", needed, AREA, "solved for the design moment")
    required = by_steel.step("ρ", "Its ratio", needed / (strip.b * d), RATIO, "As,req/(b d)", b=strip.b, d=d)
    return SlabSpan(
        system=batch.system,
        L=L,
        ln=along.clear(slab, span),
        support=np.where(face.top, "cantilever", _SUPPORTS[held]),
        ln_long=ln_long,
        continuous=share,
        h=strip.h,
        d=d,
        fc=strip.fc,
        fy=strip.fy,
        required=required,
        provided=As / (strip.b * d),
        fragile=~np.isin(floors.partitions[slab], ("tolerant", "none")),
    )


def main_steel(rec: Record, bars: Bars) -> Array:
    """The heaviest steel along a one-way slab."""
    along = np.hstack([bars[Face("x", top)].steel(unit_width(rec.basis)) for top in (False, True)])
    return np.fmax.reduce(along, axis=1, initial=0)


def least_ratio(rec: Record, batch: Batch, bars: Bars, axis: str) -> Array:
    """The least ratio of the bottom steel along an axis."""
    least = np.full(len(batch.rows), np.nan)
    for cuts in batch.method.cuts:
        if cuts.face.axis == axis and not cuts.face.top:
            layer, strip = cuts.bars(bars), batch.strip(rec, cuts.face, cuts.slab, bars)
            np.fmin.at(least, cuts.slab, layer.steel(1.0) / strip.depth(layer.diameter))
    return np.nan_to_num(least)

"""The choice of a footing's bars and dowels, once it has its sizes."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, Mask, Values, exceeds, objects, take
from rcxl.core.record import Record
from rcxl.materials.bars import Bar, Bars
from rcxl.materials.spaced_bars import Layer
from rcxl.members.footing.cantilevers import DOWNWARD, slab_moments, slab_shears
from rcxl.members.footing.inputs import Dowels, SpreadFootings
from rcxl.members.footing.joint import FootLoads, column_foot, needed_dowels
from rcxl.members.footing.loads import FootingLoads
from rcxl.members.footing.pressure import strength_pressure
from rcxl.members.footing.spans import FootingSpan, FootingSpans, central_band_factor, footing_spans, x_bars_lowest
from rcxl.members.materials import stress_block
from rcxl.members.strip.base_layer import choose_base_layer
from rcxl.members.strip.design import choose_secondary

#: The diameter and the spacing that stand for bars which are not yet chosen, in mm.
_TRIAL_DIAMETER = 16.0
_TRIAL_SPACING = 200.0
#: The lever arm over the effective depth, for an estimate of the steel.
_TRIAL_LEVER = 0.95
#: Dowels are at least this thick, and if they can be at least this far apart, in mm.
_THINNEST_DOWEL = 12.0
_DOWEL_SPACING = 150.0
#: A wall's dowels are no farther apart than this, in mm.
_WALL_DOWEL_SPACING = 350.0


class SpanEnvelope(NamedTuple):
    """Each footing's greatest forces along one axis. Sagging includes its concentration in a central band."""

    sagging: Array
    hogging: Array
    shear: Array


class SlabEnvelope(NamedTuple):
    """Each footing's greatest forces along x and along y, and the place of the case that sags it most."""

    x: SpanEnvelope
    y: SpanEnvelope
    case: Array


def _or_trial_bars(bars: Layer, bar_area: Values = 1.0) -> Layer:
    """Put bars of the trial diameter and spacing where there are none."""
    shape = bars.area.shape
    trial_bars = Layer(
        label=bars.label,
        diameter=np.full(shape, _TRIAL_DIAMETER),
        area=np.full(shape, bar_area),
        spacing=np.full(shape, _TRIAL_SPACING),
    )
    return bars.where(~bars.missing, trial_bars)


def _trial_spans(footings: SpreadFootings) -> FootingSpans:
    """Describe the footings along both axes, with trial bars where theirs are not yet chosen."""
    bars_x = _or_trial_bars(footings.bars_x)
    bars_y = _or_trial_bars(footings.bars_y)
    return footing_spans(footings.replace(bars_x=bars_x, bars_y=bars_y))


def slab_envelope(rec: Record, footings: SpreadFootings, loads: FootingLoads) -> SlabEnvelope:
    """Work out the greatest forces in the strength cases whose resultant is on the base."""
    pressure = strength_pressure(rec, footings, loads)
    trial = rec.trial(len(footings.member))

    def greatest(forces: Array) -> Array:
        """Give each footing's greatest force; 0 if none is positive."""
        envelope = np.zeros(trial.rows)
        np.fmax.at(envelope, pressure.member, forces)
        return envelope

    def along(span: FootingSpan, sagging: Array) -> SpanEnvelope:
        """Gather the forces along one axis. Shear is taken nearer the column, in case thicker bars are chosen."""
        return SpanEnvelope(
            sagging=greatest(sagging) * central_band_factor(trial, footings, span),
            hogging=greatest(slab_moments(pressure, span, DOWNWARD)),
            shear=greatest(slab_shears(pressure, span, span.d - _TRIAL_DIAMETER)),
        )

    x, y = _trial_spans(footings)
    sagging_x = slab_moments(pressure, x)
    sagging_y = slab_moments(pressure, y)
    case = loads.worst(pressure.cases, np.nan_to_num(sagging_x) + np.nan_to_num(sagging_y))
    return SlabEnvelope(along(x, sagging_x), along(y, sagging_y), case)


def with_estimated_bars(rec: Record, footings: SpreadFootings, forces: SlabEnvelope) -> SpreadFootings:
    """Put about the steel that bending needs in the place of any bottom bars that are not yet chosen."""
    _, phi = rules.materials(rec.basis).phi_limits(rec.basis)
    stress = stress_block(rec, footings.fc, footings.fy).fy * phi

    def estimate(span: FootingSpan, bars: Layer, M: Array) -> Layer:
        """Estimate one layer."""
        least = rules.footings(rec.basis).least_steel(rec, span.strip, span.d)
        As = np.maximum(M / (_TRIAL_LEVER * span.d * stress), least)
        return _or_trial_bars(bars, As * _TRIAL_SPACING / span.strip.b)

    x, y = _trial_spans(footings)
    bars_x = estimate(x, footings.bars_x, forces.x.sagging)
    bars_y = estimate(y, footings.bars_y, forces.y.sagging)
    return footings.replace(bars_x=bars_x, bars_y=bars_y)


def with_footing_bars(
    rec: Record, footings: SpreadFootings, loads: FootingLoads, top_free: Mask, thickest: Array
) -> SpreadFootings:
    """Give the footings their missing bottom bars, and top bars where plain concrete is not enough.

    The lower layer is chosen first, since the upper one lies on it.
    """
    forces = slab_envelope(rec, footings, loads)
    x_lowest = x_bars_lowest(footings)
    footings = _with_bottom_layer(rec, footings, forces, thickest, along_x=x_lowest)
    footings = _with_bottom_layer(rec, footings, forces, thickest, along_x=~x_lowest)
    return _with_top_bars(rec, footings, forces, thickest, free=top_free)


def _with_bottom_layer(
    rec: Record, footings: SpreadFootings, forces: SlabEnvelope, thickest: Array, *, along_x: Mask
) -> SpreadFootings:
    """Give each footing one layer if it lacks it: that `along_x`, or else that along y."""
    x, y = _trial_spans(footings)
    strip = x.strip._replace(
        b=np.where(along_x, x.strip.b, y.strip.b), cover=np.where(along_x, x.strip.cover, y.strip.cover)
    )
    M = np.where(along_x, forces.x.sagging, forces.y.sagging)
    V = np.where(along_x, forces.x.shear, forces.y.shear)
    bars = choose_base_layer(rec, strip, M, V, one_way=footings.is_strip, thickest=thickest).bars
    along_strip = footings.is_strip & ~along_x
    if along_strip.any():
        secondary = choose_secondary(rec, strip._replace(b=footings.L), footings.bars_x.steel(footings.L))
        bars = secondary.bars.where(along_strip, bars)
    return footings.replace(
        bars_x=bars.where(along_x & footings.bars_x.missing, footings.bars_x),
        bars_y=bars.where(~along_x & footings.bars_y.missing, footings.bars_y),
    )


def _with_top_bars(
    rec: Record, footings: SpreadFootings, forces: SlabEnvelope, thickest: Array, *, free: Mask
) -> SpreadFootings:
    """Give one layer for both ways to the `free` footings whose hogging is too much for plain concrete."""
    x, y = footing_spans(footings)
    M = np.maximum(forces.x.hogging / x.strip.b, forces.y.hogging / y.strip.b) * x.strip.b
    plain = rules.footings(rec.basis).plain_resistance(rec, x.strip.b, footings.h, footings.fc)
    needed = free & exceeds(M, plain)
    if not needed.any():
        return footings
    strip = x.top_section(footings.replace(top=_or_trial_bars(footings.top)))
    top = choose_base_layer(rec, strip, M, None, one_way=footings.is_strip, thickest=thickest).bars
    return footings.replace(top=top.where(needed, footings.top))


def with_dowels(rec: Record, footings: SpreadFootings, loads: FootLoads, free: Mask) -> SpreadFootings:
    """Give the `free` footings the thinnest dowels that are not crowded, in fours under a column. Masonry has none."""
    foot = column_foot(footings, _trial_spans(footings))
    needed = needed_dowels(rec, foot, loads, rules.footings(rec.basis).concrete_bearing(rec, foot))
    sizes = [bar for bar in rules.slabs(rec.basis).slab_bars(rec.basis, "two-way") if bar.diameter >= _THINNEST_DOWEL]

    is_strip = footings.is_strip
    column_x, column_y = footings.column_sides
    fewest_in_column = np.where(footings.round_column, 8, 4)
    fewest = np.where(is_strip, np.ceil(column_y / _WALL_DOWEL_SPACING), fewest_in_column)
    length_of_faces = 2 * np.where(is_strip, column_y, column_x + column_y)
    most = np.maximum(length_of_faces / _DOWEL_SPACING, fewest)

    # These have a column for each size of bar.
    multiple = np.where(is_strip, 1, 4)[:, None]
    exact_count = needed[:, None] / np.array([bar.area for bar in sizes])
    counts = np.maximum(np.ceil(exact_count / multiple - SLACK / 10) * multiple, fewest[:, None])
    fits = counts <= most[:, None]

    size = np.where(fits.any(1), fits.argmax(1), len(sizes) - 1)
    count = np.nan_to_num(counts[np.arange(len(size)), size]).astype(int)
    chosen = _dowels_of(count, size, sizes)
    return footings.replace(dowels=chosen.where(free & ~footings.masonry, footings.dowels))


def _dowels_of(count: Array, size: Array, sizes: list[Bar]) -> Dowels:
    """Make `count` dowels for each footing, of the bar at the place `size` among the `sizes`."""
    # Footings that come out alike share one callout, which is made once.
    distinct, alike = np.unique(count * len(sizes) + size, return_inverse=True)
    pairs = [divmod(key, len(sizes)) for key in distinct.tolist()]
    callouts = objects([Bars(((number, sizes[place]),)) for number, place in pairs])
    return take(Dowels.of(callouts), alike)

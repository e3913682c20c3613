"""A slab's spans, as the code's rule on the least thickness takes them."""

import numpy as np

from rcxl.codes.slab_methods import TWO_WAY, SlabSpan
from rcxl.core.arrays import Array, Mask, objects
from rcxl.core.quantities import AREA, RATIO
from rcxl.core.record import ASIDE, Record
from rcxl.members.beam.steel import required_steel
from rcxl.members.slab.batch import SlabBatch
from rcxl.members.slab.cuts import Cuts
from rcxl.members.slab.faces import SlabBars
from rcxl.members.slab.grid import FIXED, FREE, INNER, GridAxis
from rcxl.members.slab.two_way import continuous_edges, spans_short_side
from rcxl.members.strip.check import strip_shape
from rcxl.sections.strip import Strip

#: How a span is supported, by the number of its ends that are restrained.
_SUPPORTS = objects(["simple", "end", "interior"])


def decides_thickness(batch: SlabBatch, cuts: Cuts) -> Mask:
    """Say which cuts' bars decide a span's thickness: those at midspan, or at the root of a cantilever."""
    axis = batch.slabs.along(cuts.face.axis)
    if cuts.face.top:
        other_end = cuts.span + 1 - cuts.side
        return axis.held(cuts.slab, other_end) == FREE
    if batch.system == TWO_WAY:
        return spans_short_side(batch.slabs, cuts)
    if cuts.face.middle:
        return np.zeros(len(cuts.slab), dtype=bool)
    return ~axis.is_cantilever(cuts.slab, cuts.span)


def span_at(rec: Record, batch: SlabBatch, cuts: Cuts, bars: SlabBars, M: Array) -> SlabSpan:
    """Describe the span of each cut, with its bars under their design moment."""
    along = batch.slabs.along(cuts.face.axis)
    across = batch.slabs.across(cuts.face.axis)
    slab = cuts.slab
    L = along.span(slab, cuts.span)
    ln = along.clear(slab, cuts.span)
    if batch.system == TWO_WAY:
        bay = across.span(slab, cuts.across)
        restrained = continuous_edges(along, slab, cuts.span)
        continuous_length = restrained * bay + continuous_edges(across, slab, cuts.across) * L
        continuous = continuous_length / (2 * (L + bay))
        ln_long = np.maximum(across.clear(slab, cuts.across), ln)
    else:
        restrained = _restrained_ends(along, slab, cuts.span)
        continuous = np.full(len(slab), np.nan)
        ln_long = np.full(len(slab), np.nan)
    strip = batch.strip(cuts.face, slab, bars)
    layer = cuts.bars(bars)
    d = strip.depth(np.nan_to_num(layer.diameter))
    As = layer.steel(strip.b)
    return SlabSpan(
        system=batch.system,
        L=L,
        ln=ln,
        support=np.where(cuts.face.top, "cantilever", _SUPPORTS[restrained]),
        ln_long=ln_long,
        continuous=continuous,
        h=strip.h,
        d=d,
        fc=strip.fc,
        fy=strip.fy,
        required=_ratio_for_moment(rec, strip, d, As, M),
        provided=As / (strip.b * d),
        fragile=batch.slabs.fragile[slab],
    )


def _restrained_ends(axis: GridAxis, slab: Array, span: Array) -> Array:
    """Count a span's ends that are fixed or continuous. A cantilever is no restraint to the span behind it."""

    def is_restrained(line: Array, line_beyond: Array) -> Mask:
        """Say where one end is restrained, given the grid line past it."""
        held = axis.held(slab, line)
        return (held == FIXED) | ((held == INNER) & (axis.held(slab, line_beyond) != FREE))

    return np.count_nonzero([is_restrained(span, span - 1), is_restrained(span + 1, span + 2)], axis=0)


def _ratio_for_moment(rec: Record, strip: Strip, d: Array, As: Array, M: Array) -> Array:
    """Give the ratio of steel that the moment needs, between a tenth of what is there and all of it."""
    trial = rec.trial(len(M))
    no_compression_steel = np.full_like(d, np.nan)
    needed = required_steel(trial, M, strip_shape(strip), d=d, fc=strip.fc, fy=strip.fy, d2=no_compression_steel).As
    needed = np.clip(np.where(trial.refused, As, needed), As / 10, As)
    aside = rec.towards(ASIDE)
    aside.step("As,req", "Steel that the moment needs", needed, AREA, "solved for the design moment")
    return aside.step("ρ", "Its ratio", needed / (strip.b * d), RATIO, "As,req/(b d)", b=strip.b, d=d)

"""The choice of a strip's bars: the lightest size and spacing that pass its checks.

The options are held in arrays by row, size of bar and spacing.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import SLACK, Array, Mask, Values, exceeds, objects, or_else, take
from rcxl.core.basis import Basis
from rcxl.core.quantities import INCH
from rcxl.core.record import Record
from rcxl.materials.bars import Bar
from rcxl.materials.spaced_bars import Layer
from rcxl.members.beam.steel import required_steel
from rcxl.members.checks.cover import LEAST_FOR_DURABILITY
from rcxl.members.strip.check import most_strip_steel, strip_shape, strip_shear_resistance
from rcxl.sections.strip import Role, Strip

#: Fixing a bar costs as much as the steel in this many mm of spacing, so that of equal areas the wider spacing wins.
_FIXING = 15.0
#: Steel is added for shear up to this ratio of b d, or this multiple of what bending needs if that is more. Past it a
#: thicker strip is the better remedy.
_MOST_FOR_SHEAR = 0.01
_MOST_OVER_BENDING = 1.25


class Chosen(NamedTuple):
    """The bars that were chosen. Where none passes they are the nearest, whose check then fails and says why."""

    bars: Layer
    passes: Mask


def choose_strip_bars(
    rec: Record,
    strip: Strip,
    M: Array,
    role: Role = "one-way",
    *,
    V: Array | None = None,
    size_effect: bool = True,
    least: Values = 0.0,
    widest: Values = np.inf,
    thickest: Values = np.inf,
    limits: bool = True,
) -> Chosen:
    """Choose bars that pass `check_bending` under `M`, and with `V` also `check_shear`. It writes no working.

    `least` and `widest` are further limits on the area and the spacing; without `limits` they are the only ones.
    Bars above the diameter `thickest` are taken only where no others pass.
    """
    code = rules.slabs(rec.basis)
    sizes = code.slab_bars(rec.basis, role)
    count = len(M)

    def by_size(values: Array) -> Array:
        """Arrange a value for each row and size of bar so that it applies at every spacing."""
        return values.reshape(count, len(sizes), 1)

    # Each strip is tried with each size of bar, which sets its effective depth.
    row = np.arange(count).repeat(len(sizes))
    tried = take(strip, row)
    trial = rec.trial(len(row))
    diameter = np.tile(_diameters(sizes), count)
    d = np.maximum(tried.depth(diameter), diameter / 2)
    for_bending = required_steel(trial, M[row], strip_shape(tried), d, tried.fc, tried.fy, np.full_like(d, np.nan)).As
    for_bending = np.where(trial.refused | (d < diameter), np.inf, for_bending)
    least = np.broadcast_to(least, count)[row]
    widest = np.broadcast_to(widest, count)[row]
    if limits:
        least = np.maximum(least, code.least_steel(trial, tried, d, role))
        widest = np.minimum(widest, code.widest_spacing(trial, tried, role))

    As = _areas(rec.basis, sizes, strip.b)
    allowed = _well_spaced(rec, sizes, by_size(widest)) & by_size(d >= diameter)
    allowed &= ~exceeds(As, by_size(most_strip_steel(trial, tried, d)))
    strong = allowed & (As >= by_size(np.maximum(for_bending, least)))
    passing = strong
    if V is not None:
        most_for_shear = np.maximum(_MOST_FOR_SHEAR * tried.b * d, _MOST_OVER_BENDING * for_bending)
        options = np.flatnonzero(strong & (As <= by_size(most_for_shear)))
        sized = options // As.shape[2]
        Vr = strip_shear_resistance(rec.trial(len(sized)), take(tried, sized), d[sized], As.flat[options], size_effect)
        passing = np.zeros_like(strong)
        passing.flat[options] = ~exceeds(V[row[sized]], Vr)
    return _lightest(rec.basis, sizes, passing=_no_thicker(passing, sizes, thickest), strong=strong, allowed=allowed)


def choose_area(
    rec: Record, b: Array, As: Array, widest: Array, sizes: Sequence[Bar], thickest: Values = np.inf
) -> Chosen:
    """Choose bars of at least the area `As` in the width `b`, at most `widest` apart, and if possible no thicker."""
    allowed = _well_spaced(rec, sizes, widest[:, None, None])
    enough = allowed & ~exceeds(As[:, None, None], _areas(rec.basis, sizes, b))
    return _lightest(rec.basis, sizes, passing=_no_thicker(enough, sizes, thickest), strong=enough, allowed=allowed)


def choose_secondary(rec: Record, strip: Strip, main: Array) -> Chosen:
    """Choose bars that pass `check_secondary` across the main steel `main`."""
    code = rules.slabs(rec.basis)
    trial = rec.trial(len(main))
    least = code.secondary_steel(trial, strip, main)
    widest = code.widest_spacing(trial, strip, "secondary")
    return choose_area(rec, strip.b, least, widest, code.slab_bars(rec.basis, "secondary"))


def thickest_covered(rec: Record, cover: Array, exposure: Array, durability: Durability) -> Array:
    """Find the largest slab bar for which the cover is enough; infinite where that is so of none, or is not known."""
    code = rules.slabs(rec.basis)
    count = len(cover)
    thickest = np.full(count, np.inf)
    mildest = durability._replace(given=LEAST_FOR_DURABILITY)
    for bar in code.slab_bars(rec.basis, "secondary"):
        diameter = np.full(count, float(bar.diameter))
        least = code.least_cover(rec.trial(count), exposure, diameter, durability)
        if np.isnan(least).any():
            # The cover for bond holds even where that for durability is not known.
            least = or_else(least, code.least_cover(rec.trial(count), exposure, diameter, mildest))
        thickest = np.where(least <= cover * (1 + SLACK), bar.diameter, thickest)
    return thickest


def _spacings(basis: Basis) -> Array:
    """List the spacings that a choice draws on."""
    return np.arange(3.0, 19.0) * (INCH if basis.units == "US" else 25.0)


def _diameters(sizes: Sequence[Bar]) -> Array:
    """List the diameters of some sizes of bar."""
    return np.array([bar.diameter for bar in sizes], dtype=float)


def _areas(basis: Basis, sizes: Sequence[Bar], b: Array) -> Array:
    """Work out the steel that each option puts in the width `b`."""
    bar_area = np.array([bar.area for bar in sizes])
    return bar_area[:, None] * b[:, None, None] / _spacings(basis)


def _well_spaced(rec: Record, sizes: Sequence[Bar], widest: Array) -> Mask:
    """Mark the options whose bars are neither too close nor too far apart."""
    diameter = _diameters(sizes)
    spacing = _spacings(rec.basis)
    no_aggregate = np.full_like(diameter, np.nan)
    gap = rules.detailing(rec.basis).least_gap(rec.trial(len(sizes)), diameter, no_aggregate)
    return (spacing >= (diameter + gap)[:, None]) & ~exceeds(spacing, widest)


def _no_thicker(passing: Mask, sizes: Sequence[Bar], thickest: Values) -> Mask:
    """Keep the passing options whose bars are not above `thickest`; in a row that has none, the thinnest that pass."""
    diameter = _diameters(sizes)[:, None]
    thinnest = np.where(passing, diameter, np.inf).min((1, 2), keepdims=True)
    return passing & (diameter <= np.maximum(np.reshape(thickest, (-1, 1, 1)), thinnest))


def _lightest(basis: Basis, sizes: Sequence[Bar], *, passing: Mask, strong: Mask, allowed: Mask) -> Chosen:
    """Take the cheapest option that is `passing`; else the cheapest that is `strong`; else the heaviest `allowed`."""
    spacings = _spacings(basis)
    bar_area = np.array([bar.area for bar in sizes])
    cost = bar_area[:, None] / spacings * (1 + _FIXING / spacings)
    # At no more than a half, the cost only orders the options within each of these classes.
    cost = cost / (2 * cost.max())
    rank = np.select([passing, strong, allowed], [cost, 1 + cost, 3 - cost], 3 + cost)
    best = rank.reshape(len(rank), cost.size).argmin(1)
    size, spacing = np.divmod(best, len(spacings))
    bars = Layer(
        label=objects([bar.label for bar in sizes])[size],
        diameter=_diameters(sizes)[size],
        area=bar_area[size],
        spacing=spacings[spacing],
    )
    return Chosen(bars, np.asarray(passing.any((1, 2))))

"""The choice of a strip's bars: the lightest size and spacing that pass its checks."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import SLACK, Array, Mask, Values, exceeds, objects, take
from rcxl.core.basis import Basis
from rcxl.core.quantities import INCH
from rcxl.core.record import Record
from rcxl.materials.bars import Bar
from rcxl.materials.spaced_bars import Layer
from rcxl.members.beam.steel import required_steel
from rcxl.members.strip.check import most_strip_steel, rectangle, strip_shear_resistance
from rcxl.sections.strip import Role, Strip

#: Fixing a bar costs as much as the steel in this many mm of spacing, so that of equal areas the wider spacing wins.
_FIXING = 15.0
#: Steel is added for shear up to this ratio of b d. Past it a thicker strip is the better remedy.
_MOST_FOR_SHEAR = 0.01


class Chosen(NamedTuple):
    """Where no bars pass, `bars` are the nearest, whose check then fails and says why."""

    bars: Layer
    passes: Mask


def spacings(basis: Basis) -> Array:
    """The spacings that a choice draws on."""
    return np.arange(3.0, 19.0) * (INCH if basis.units == "US" else 25.0)


def choose_bars(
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
    sizes: Sequence[Bar] | None = None,
) -> Chosen:
    """Bars that pass `check_bending` under `M`, and with `V` also `check_shear`. It writes no working.

    `least` and `widest` are further limits on the area and the spacing; without `limits` they are the only ones.
    Bars above the diameter `thickest` are taken only where no others pass.
    """
    basis, code = rec.basis, rules.slabs(rec.basis)
    sizes, count = sizes or code.slab_bars(basis, role), len(M)
    row = np.arange(count).repeat(len(sizes))
    each, trial = take(strip, row), rec.trial(len(row))
    diameter = np.tile([bar.diameter for bar in sizes], count)
    d = np.maximum(each.depth(diameter), diameter / 2)
    needed = required_steel(trial, M[row], rectangle(each), d, each.fc, each.fy, d * np.nan).As
    needed = np.where(trial.refused | (d < diameter), np.inf, needed)
    least, widest = np.broadcast_to(least, count)[row], np.broadcast_to(widest, count)[row]
    if limits:
        least = np.maximum(least, code.least_steel(trial, each, d, role))
        widest = np.minimum(widest, code.widest_spacing(trial, each, role))
    As = _areas(basis, sizes, strip.b)

    def by_size(values: Array) -> Array:
        return values.reshape(count, len(sizes), 1)

    allowed = fitting(rec, sizes, by_size(widest)) & ~exceeds(As, by_size(most_strip_steel(trial, each, d)))
    allowed &= by_size(d >= diameter)
    strong = allowed & (As >= by_size(np.maximum(needed, least)))
    passing = strong
    if V is not None:
        places = np.flatnonzero(strong)
        own = places // As.shape[2]
        Vr = strip_shear_resistance(rec.trial(len(own)), take(each, own), d[own], As.flat[places], size_effect)
        modest = As <= by_size(np.maximum(_MOST_FOR_SHEAR * each.b * d, 1.25 * needed))
        passing = np.zeros_like(strong)
        passing.flat[places] = ~exceeds(V[row[own]], Vr) & modest.flat[places]
    return lightest(basis, sizes, _thin(passing, sizes, thickest), strong, allowed)


def choose_area(
    rec: Record, b: Array, As: Array, widest: Array, sizes: Sequence[Bar], thickest: Values = np.inf
) -> Chosen:
    """Bars of at least the area `As` in the width `b`, no farther apart than `widest`, and if it can be no thicker."""
    allowed = fitting(rec, sizes, widest[:, None, None])
    enough = allowed & ~exceeds(As[:, None, None], _areas(rec.basis, sizes, b))
    return lightest(rec.basis, sizes, _thin(enough, sizes, thickest), enough, allowed)


def _thin(passing: Mask, sizes: Sequence[Bar], thickest: Values) -> Mask:
    """Those that are no thicker than this; in a row that has none, the thinnest that pass."""
    diameter = np.array([bar.diameter for bar in sizes], float)[:, None]
    thinnest = np.where(passing, diameter, np.inf).min((1, 2), keepdims=True)
    return passing & (diameter <= np.maximum(np.reshape(thickest, (-1, 1, 1)), thinnest))


def choose_secondary(rec: Record, strip: Strip, main: Array) -> Chosen:
    """Bars that pass `check_secondary` across the main steel `main`."""
    code, trial = rules.slabs(rec.basis), rec.trial(len(main))
    least, widest = code.secondary_steel(trial, strip, main), code.widest_spacing(trial, strip, "secondary")
    return choose_area(rec, strip.b, least, widest, code.slab_bars(rec.basis, "secondary"))


def thickest_covered(rec: Record, cover: Array, exposure: Array, durability: Durability) -> Array:
    """The largest slab bar for which the cover is enough; infinite where that is so of none, or is not known."""
    code, thickest = rules.slabs(rec.basis), np.full(len(cover), np.inf)
    for bar in code.slab_bars(rec.basis, "secondary"):
        least = code.least_cover(rec.trial(len(cover)), exposure, np.full(len(cover), float(bar.diameter)), durability)
        thickest = np.where(least <= cover * (1 + SLACK), bar.diameter, thickest)
    return thickest


def _areas(basis: Basis, sizes: Sequence[Bar], b: Array) -> Array:
    """The steel by row, size and spacing."""
    return np.array([bar.area for bar in sizes])[:, None] * b[:, None, None] / spacings(basis)


def fitting(rec: Record, sizes: Sequence[Bar], widest: Array) -> Mask:
    """By row, size and spacing: where the bars are neither too close nor too far apart."""
    diameter, spacing = np.array([bar.diameter for bar in sizes], float), spacings(rec.basis)
    gap = rules.detailing(rec.basis).least_gap(rec.trial(len(sizes)), diameter, diameter * np.nan)
    return (spacing >= (diameter + gap)[:, None]) & ~exceeds(spacing, widest)


def lightest(basis: Basis, sizes: Sequence[Bar], passing: Mask, strong: Mask, allowed: Mask) -> Chosen:
    """The cheapest that is `passing`; failing that the cheapest that is `strong`, or else the heaviest `allowed`."""
    spacing = spacings(basis)
    area, diameter = np.array([bar.area for bar in sizes]), np.array([bar.diameter for bar in sizes], float)
    cost = area[:, None] / spacing * (1 + _FIXING / spacing)
    cost = cost / (2 * cost.max())
    rank = np.select([passing, strong, allowed], [cost, 1 + cost, 3 - cost], 3 + cost)
    size, step = np.divmod(rank.reshape(len(rank), cost.size).argmin(1), len(spacing))
    labels = objects([bar.label for bar in sizes])
    return Chosen(Layer(labels[size], diameter[size], area[size], spacing[step]), np.asarray(passing.any((1, 2))))

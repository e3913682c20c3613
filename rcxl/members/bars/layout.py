"""Bars placed in layers across a beam's web."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, groups, objects
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.bars import Bar, Bars

MOST_LAYERS = 4


class Cage(NamedTuple):
    """The room for bars: web, clear cover to the stirrups, their diameter, and the aggregate (NaN if unknown)."""

    b: Array
    cover: Array
    stirrup: Array
    aggregate: Array

    def take(self, rows: Array) -> "Cage":
        """Take the cages of some of the beams."""
        return Cage(b=self.b[rows], cover=self.cover[rows], stirrup=self.stirrup[rows], aggregate=self.aggregate[rows])

    @property
    def edge(self) -> Array:
        """The clear cover to the bars themselves."""
        return self.cover + self.stirrup


class BarSets(NamedTuple):
    """Callouts as arrays, with a row for each size, largest first, and a column for each beam."""

    number: Array
    diameter: Array
    area: Array

    def take(self, rows: Array) -> "BarSets":
        """Take the bars of some of the beams."""
        return BarSets(self.number[:, rows], self.diameter[:, rows], self.area[:, rows])

    @property
    def largest(self) -> Array:
        """The largest diameter; 0 where there are no bars."""
        return self.diameter[0]

    @property
    def smallest(self) -> Array:
        """The smallest diameter; infinite where there are no bars."""
        return np.where(self.number > 0, self.diameter, np.inf).min(0)


class BarLayout(NamedTuple):
    """Placed bars. `counts`, `areas` and `heights` have a row for each layer; heights are from the near face.

    `gap` (clear) and `spacing` (centres) are those of the outer layer, and `taken` is the width of its bars.
    """

    counts: Array
    areas: Array
    heights: Array
    As: Array
    centroid: Array
    layers: Array
    gap: Array
    spacing: Array
    taken: Array

    @property
    def reach(self) -> Array:
        """The distance from the near face to the centre of the innermost layer; 0 where there are no bars."""
        return np.where(self.counts > 0, self.heights, 0).max(0)


class _Layer(NamedTuple):
    """One layer of bars: their number, their area, the height of their centroid, and the sum of their diameters."""

    number: Array
    area: Array
    height: Array
    width: Array


def sets_of(bars: Array) -> BarSets:
    """Turn an object array of `Bars`, or None for no bars, into arrays."""
    given = [(callout, rows) for callout, rows in groups(bars) if callout is not None]
    most_sizes = max((len(callout.sets) for callout, _ in given), default=0)
    number, diameter, area = np.zeros((3, max(most_sizes, 1), len(bars)))
    for callout, rows in given:
        largest_first = sorted(callout.sets, key=_diameter_of_set, reverse=True)
        for size, (count, bar) in enumerate(largest_first):
            number[size, rows] = count
            diameter[size, rows] = bar.diameter
            area[size, rows] = bar.area
    return BarSets(number, diameter, area)


def _diameter_of_set(bars: tuple[int, Bar]) -> float:
    """Return the diameter of so many bars of one size."""
    _, bar = bars
    return bar.diameter


def callouts(number: Array, sizes: Array) -> Array:
    """Make `Bars` from numbers of bars and an object array of `Bar`, with None where the number is 0."""
    bars = np.full(len(number), None, dtype=object)
    for bar, rows in groups(sizes):
        counts, which = np.unique(number[rows], return_inverse=True)
        distinct = [Bars(sets=((int(count), bar),)) if count > 0 else None for count in counts]
        bars[rows] = objects(distinct)[which]
    return bars


def usual_stirrup(basis: Basis) -> Bar:
    """Return the size of stirrup that is assumed when none is given, which is the smallest in stock."""
    return rules.detailing(basis).stirrup_bars(basis)[0]


def diameters(sizes: Array, default: float = np.nan) -> Array:
    """Take the diameters from an object array of `Bar`, with `default` where it holds None."""
    result = np.full(len(sizes), default, dtype=float)
    for bar, rows in groups(sizes):
        if bar is not None:
            result[rows] = bar.diameter
    return result


def cage_of(rec: Record, b: Array, cover: Array, stirrup: Array, aggregate: "Array | None" = None) -> Cage:
    """Build the cage of a web. `stirrup` holds a `Bar`, or None for the usual one."""
    usual = usual_stirrup(rec.basis)
    diameter = diameters(stirrup, usual.diameter)
    rec.step("Øw", "Stirrup diameter", diameter, SIZE, f"as given, or {usual.label}")
    if aggregate is None:
        aggregate = np.full_like(b, np.nan)
    return Cage(b=b, cover=cover, stirrup=diameter, aggregate=aggregate)


def place(rec: Record, cage: Cage, sets: BarSets, name: str = "bars") -> BarLayout:
    """Place bars at the code's least clear spacing, largest first, filling each layer before the next.

    Bars that do not fit are refused, as the argument `name`.
    """
    code = rules.detailing(rec.basis)
    width = cage.b - 2 * cage.edge
    least_gap = code.least_gap(rec.towards("bar fit"), sets.largest, cage.aggregate)
    layer_gap = code.layer_gap(rec.basis, sets.largest, cage.aggregate)

    unplaced = sets.number.copy()
    underside = cage.edge
    layers = []
    for _ in range(MOST_LAYERS):
        in_layer = _fill_layer(unplaced, sets.diameter, width, least_gap)
        layers.append(_layer_of(in_layer, sets, underside))
        unplaced -= in_layer
        if not unplaced.any():
            break
        thickness = np.where(in_layer > 0, sets.diameter, 0).max(0)
        underside = underside + thickness + layer_gap

    outer = layers[0]
    lacks_corner_bar = outer.number < np.minimum(sets.number.sum(0), 2)
    rec.refuse(
        unplaced.any(0) | lacks_corner_bar,
        "{name} do not fit in b = {b} in {most} layers of two or more, with {edge} outside them and {gap} between: "
        "enlarge b or change the bars",
        name=name,
        b=(cage.b, SIZE),
        most=MOST_LAYERS,
        edge=(cage.edge, SIZE),
        gap=(least_gap, SIZE),
    )

    counts = np.array([layer.number for layer in layers])
    areas = np.array([layer.area for layer in layers])
    heights = np.array([layer.height for layer in layers])
    As = areas.sum(0)
    gap = (width - outer.width) / np.maximum(outer.number - 1, 1)
    mean_diameter = outer.width / outer.number
    return BarLayout(
        counts=counts,
        areas=areas,
        heights=heights,
        As=As,
        centroid=(areas * heights).sum(0) / As,
        layers=np.count_nonzero(counts, axis=0),
        gap=gap,
        spacing=np.where(outer.number > 1, gap + mean_diameter, cage.b),
        taken=outer.width,
    )


def _fill_layer(unplaced: Array, diameter: Array, width: Array, gap: Array) -> Array:
    """Count how many of the `unplaced` bars of each size go into one layer of this `width`, largest first."""
    # Each bar takes its diameter and one gap. The last needs no gap, so one is added to the room.
    room = (width + gap) * (1 + SLACK)
    in_layer = np.zeros_like(unplaced)
    for size in range(len(unplaced)):
        pitch = diameter[size] + gap
        in_layer[size] = np.clip(np.floor(room / pitch), 0, unplaced[size])
        room = room - in_layer[size] * pitch
    return in_layer


def _layer_of(in_layer: Array, sets: BarSets, underside: Array) -> _Layer:
    """Sum up a layer that has `in_layer` bars of each size, all resting at the height `underside`."""
    areas = in_layer * sets.area
    area = areas.sum(0)
    mean_radius = (areas * sets.diameter).sum(0) / (2 * np.maximum(area, SLACK))
    width = (in_layer * sets.diameter).sum(0)
    return _Layer(number=in_layer.sum(0), area=area, height=underside + mean_radius, width=width)


def show_layout(rec: Record, cage: Cage, layout: BarLayout) -> None:
    """Write the area of the bars, their layers and their clear spacing into the working."""
    rec.step("As", "Area of the bars", layout.As, AREA, "Σ(A); layer by layer", A=layout.areas)
    rec = rec.towards("bar fit")
    rec.step("", "Layers", layout.layers, RATIO, "counted: each filled before the next, largest bars first")
    rec.step("", "Bars in the outer layer", layout.counts[0], RATIO, "counted")
    formula = "(b − 2 cover − 2 Øw − ΣØ)/(n − 1) | b − 2 cover − 2 Øw − ΣØ; one bar"
    terms: Terms = {
        "b": cage.b,
        "cover": cage.cover,
        "Øw": cage.stirrup,
        "ΣØ": (layout.taken, SIZE),
        "n": layout.counts[0],
    }
    rec.step("gap", "Clear spacing in the outer layer", layout.gap, SIZE, formula, **terms)


def effective_depth(rec: Record, h: Array, cage: Cage, sets: BarSets) -> tuple[Array, BarLayout]:
    """Place the tension bars, and return the depth to their centroid with their layout."""
    layout = place(rec, cage, sets)
    show_layout(rec, cage, layout)
    reach = layout.reach
    rec.refuse(
        reach > 2 / 3 * h,
        "the bars reach {reach} from the tension face, over two thirds of h = {h}: enlarge h or b, or check cover",
        reach=(reach, SIZE),
        h=(h, SIZE),
    )
    formula = "h − Σ(A y)/As; y is from the face to a layer"
    d = rec.step("d", "Effective depth", h - layout.centroid, SIZE, formula, h=h, A=layout.areas, y=layout.heights)
    return d, layout


def refuse_depths(rec: Record, h: Array, d: Array) -> None:
    """Refuse an effective depth `d` that does not lie in the lower half of the overall depth `h`."""
    rec.refuse((d >= h) | (d < h / 2), "d = {d} must lie between h/2 and h = {h}", d=(d, SIZE), h=(h, SIZE))

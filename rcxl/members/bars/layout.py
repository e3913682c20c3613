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
        return Cage(*(size[rows] for size in self))

    @property
    def edge(self) -> Array:
        """Clear cover to the bars."""
        return self.cover + self.stirrup


class Sets(NamedTuple):
    """Callouts as arrays, with a row for each size, largest first, and a column for each beam."""

    number: Array
    diameter: Array
    area: Array

    def take(self, rows: Array) -> "Sets":
        return Sets(*(field[:, rows] for field in self))

    @property
    def smallest(self) -> Array:
        """The smallest diameter; infinite where there are no bars."""
        return np.where(self.number > 0, self.diameter, np.inf).min(0)


class Layout(NamedTuple):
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


def sets_of(bars: Array) -> Sets:
    """An object array of `Bars`, or None for no bars, as arrays."""
    found = [(callout, rows) for callout, rows in groups(bars) if callout is not None]
    table = np.zeros((3, max((len(callout.sets) for callout, _ in found), default=1) or 1, len(bars)))
    for callout, rows in found:
        for k, (count, bar) in enumerate(sorted(callout.sets, key=lambda part: -part[1].diameter)):
            table[:, k, rows] = [[count], [bar.diameter], [bar.area]]
    return Sets(*table)


def callouts(number: Array, sizes: Array) -> Array:
    """`Bars` from counts and an object array of `Bar`; None where the count is 0."""
    result = np.full(len(number), None, dtype=object)
    for bar, rows in groups(sizes):
        counts, which = np.unique(number[rows], return_inverse=True)
        result[rows] = objects([Bars(((int(n), bar),)) if n > 0 else None for n in counts])[which]
    return result


def usual_stirrup(basis: Basis) -> Bar:
    return rules.detailing(basis).stirrup_bars(basis)[0]


def diameters(sizes: Array, default: float = np.nan) -> Array:
    """The diameters in an object array of `Bar` or None."""
    result = np.full(len(sizes), default)
    for bar, rows in groups(sizes):
        if bar is not None:
            result[rows] = bar.diameter
    return result


def cage_of(rec: Record, b: Array, cover: Array, stirrup: Array, aggregate: "Array | None" = None) -> Cage:
    """`stirrup` holds a `Bar`, or None for the usual one."""
    usual = usual_stirrup(rec.basis)
    diameter = diameters(stirrup, usual.diameter)
    rec.step("Øw", "Stirrup diameter", diameter, SIZE, f"as given, or {usual.label}")
    return Cage(b, cover, diameter, np.full_like(b, np.nan) if aggregate is None else aggregate)


def place(rec: Record, cage: Cage, sets: Sets, name: str = "bars") -> Layout:
    """Fill each layer before the next, largest bars first, at the code's least clear spacing."""
    code = rules.detailing(rec.basis)
    largest, width = sets.diameter[0], cage.b - 2 * cage.edge
    least = code.least_gap(rec.towards("bar fit"), largest, cage.aggregate)
    left, base = sets.number.copy(), cage.edge
    layers = []
    for _ in range(MOST_LAYERS):
        room, placed = (width + least) * (1 + SLACK), np.zeros_like(left)
        for k, diameter in enumerate(sets.diameter):
            placed[k] = np.clip(np.floor(room / (diameter + least)), 0, left[k])
            room = room - placed[k] * (diameter + least)
        left -= placed
        area = (placed * sets.area).sum(0)
        rise = (placed * sets.area * sets.diameter).sum(0) / (2 * np.maximum(area, SLACK))
        layers.append((placed.sum(0), area, base + rise, (placed * sets.diameter).sum(0)))
        base = base + np.where(placed > 0, sets.diameter, 0).max(0) + code.layer_gap(rec.basis, largest, cage.aggregate)
        if not left.any():
            break
    counts, areas, heights, taken = np.array(layers).transpose(1, 0, 2)
    rec.refuse(
        left.any(0) | (counts[0] < np.minimum(sets.number.sum(0), 2)),
        "{name} do not fit in b = {b} in {most} layers of two or more, with {edge} outside them and {gap} between: "
        "enlarge b or change the bars",
        name=name,
        b=(cage.b, SIZE),
        most=MOST_LAYERS,
        edge=(cage.edge, SIZE),
        gap=(least, SIZE),
    )
    As, spaces = areas.sum(0), np.maximum(counts[0] - 1, 1)
    gap = (width - taken[0]) / spaces
    spacing = np.where(counts[0] > 1, gap + taken[0] / counts[0], cage.b)
    centroid = (areas * heights).sum(0) / As
    return Layout(counts, areas, heights, As, centroid, np.count_nonzero(counts, axis=0), gap, spacing, taken[0])


def show_layout(rec: Record, cage: Cage, layout: Layout) -> None:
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


def effective_depth(rec: Record, h: Array, cage: Cage, sets: Sets) -> tuple[Array, Layout]:
    """The depth to the centroid of the tension bars, and their layout."""
    layout = place(rec, cage, sets)
    show_layout(rec, cage, layout)
    reach = np.where(layout.counts > 0, layout.heights, 0).max(0)
    rec.refuse(
        reach > 2 / 3 * h,
        "the bars reach {reach} from the tension face, over two thirds of h = {h}: enlarge h or b, or check cover",
        reach=(reach, SIZE),
        h=(h, SIZE),
    )
    return rec.step(
        "d",
        "Effective depth",
        h - layout.centroid,
        SIZE,
        "h − Σ(A y)/As; y is from the face to a layer",
        h=h,
        A=layout.areas,
        y=layout.heights,
    ), layout


def check_depths(rec: Record, h: Array, d: Array) -> None:
    rec.refuse((d >= h) | (d < h / 2), "d = {d} must lie between h/2 and h = {h}", d=(d, SIZE), h=(h, SIZE))

"""What a floor slab is made of, its load, and the sections at which it is checked.

Moments, shears and areas are those of a strip one metre wide, or in US units one foot.
"""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from rcxl.analysis.combinations import combinations
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, Mask, groups
from rcxl.core.quantities import AREA_LOAD, FOOT, POUND, SIZE, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.materials.spaced_bars import Layer
from rcxl.members.strip.check import unit_width
from rcxl.sections.strip import Role

MOST_SPANS = 20
#: How an outer edge is held. "beam" is cast with one that may twist, and "simple" only rests on its support.
BEAM, SIMPLE, FIXED, FREE, CONTINUOUS, COLUMN = EDGES = ("beam", "simple", "fixed", "free", "continuous", "column")
#: Any support but an outer one.
INNER = "inner"
ELASTIC, COEFFICIENTS = METHODS = ("elastic", "coefficients")


class Axis(NamedTuple):
    """The grid along one direction. `spans` has a row for each slab, between centres, filled up with NaN."""

    spans: Array
    #: The width of a beam, or the side of a column, along this direction.
    support: Array
    start: Array
    end: Array

    @property
    def number(self) -> Array:
        return np.count_nonzero(~np.isnan(self.spans), axis=1)

    def span(self, slab: Array, index: Array) -> Array:
        """NaN past either end."""
        inside = (index >= 0) & (index < self.spans.shape[1])
        return np.where(inside, self.spans[slab, np.where(inside, index, 0)], np.nan)

    def held(self, slab: Array, line: Array) -> Array:
        """How a grid line holds the slab: one of `EDGES`, or `INNER`."""
        return np.select([line <= 0, line >= self.number[slab]], [self.start[slab], self.end[slab]], INNER)

    def clear(self, slab: Array, index: Array) -> Array:
        """The span between the faces of its supports, or from a face to a free edge."""
        faces = 2 - (self.held(slab, index) == FREE) - (self.held(slab, index + 1) == FREE)
        return self.span(slab, index) - faces * self.support[slab] / 2


class Floors(NamedTuple):
    """An element for each slab. `dead` leaves out its own weight; `weight` and `alpha` are NaN if not given."""

    system: Array
    method: Array
    dead: Array
    live: Array
    weight: Array
    category: Array
    h: Array
    cover: Array
    fc: Array
    fy: Array
    exposure: Array
    cmin_dur: Array
    alpha: Array
    partitions: Array
    x: Axis
    y: Axis

    @property
    def durability(self) -> Durability:
        return Durability(fc=self.fc, given=self.cmin_dur, slab=True)

    def along(self, axis: str) -> Axis:
        return self.x if axis == "x" else self.y

    def across(self, axis: str) -> Axis:
        return self.y if axis == "x" else self.x


class Loads(NamedTuple):
    """The whole dead load, and the factored parts of the heaviest combination."""

    dead: Array
    factored_dead: Array
    factored_live: Array

    @property
    def design(self) -> Array:
        return self.factored_dead + self.factored_live


class Face(NamedTuple):
    """A layer of bars: those along an axis at one face, in a flat plate's column strips or its middle ones."""

    axis: str
    top: bool
    middle: bool = False

    @property
    def key(self) -> str:
        """The argument that holds its bars."""
        return f"{'middle_' * self.middle}{'top' if self.top else 'bottom'}_{self.axis}"

    @property
    def name(self) -> str:
        return self.key.replace("_", " ")


FACES = tuple(Face(axis, top, middle) for axis in "xy" for middle in (False, True) for top in (False, True))
#: Each face's bars, with a row for each slab and a column for each span, or for top bars each grid line.
Bars: TypeAlias = dict[Face, Layer]


class Cuts(NamedTuple):
    """The sections of one face. `slab` rises. A top one is at the start (`side` 0) or the end (1) of its `span`.

    `across` counts the bays, or the lines of columns, in the other direction.
    """

    face: Face
    slab: Array
    span: Array
    side: Array
    across: Array

    @property
    def slot(self) -> Array:
        """The column of `Bars` that holds its bars."""
        return self.span + self.side

    def bars(self, bars: Bars) -> Layer:
        return Layer(*(part[self.slab, self.slot] for part in bars[self.face]))


class Forces(NamedTuple):
    """At some cuts, as magnitudes. V is NaN where these bars take none, and bars belong only where `needed`."""

    M: Array
    V: Array
    needed: Mask


class Method(NamedTuple):
    """An analysis of some slabs: its cuts, the forces there, and the role of the bars along each axis."""

    cuts: list[Cuts]
    forces: Callable[[Record, Cuts], Forces]
    roles: dict[str, Role]
    #: The share of the elastic hogging moments that it has redistributed.
    redistributed: float = 0.0
    #: What it leaves to the engineer: the subject, what would settle it, and the slabs.
    left_out: tuple[tuple[str, str, "Mask | bool"], ...] = ()


def cuts_of(floors: Floors, face: Face, across: Array) -> Cuts:
    """Every span's, at each of so many places `across` it."""
    spans = ~np.isnan(floors.along(face.axis).spans)
    places = np.arange(across.max()) < across[:, None]
    sides = np.ones(1 + face.top, dtype=bool)
    slab, span, side, place = np.nonzero(spans[:, :, None, None] & sides[:, None] & places[:, None, None, :])
    return Cuts(face, slab, span, side, place)


def load_factors(rec: Record, category: str | None) -> list[tuple[float, float]]:
    """The factors on dead and live load of each combination."""
    cases = combinations(rec.basis, ("D", "L"), category=category or "")
    return [(case.factor("D"), case.factor("L")) for case in cases]


def loads_of(rec: Record, floors: Floors) -> Loads:
    usual = 150 * POUND / FOOT**3 if rec.basis.units == "US" else 25e-6
    weight = np.where(np.isnan(floors.weight), usual, floors.weight)
    own = weight * floors.h
    formula = f"from the thickness, at {UNIT_WEIGHT.show(weight[0], rec.basis.units)}"
    rec.step("g0", "Own weight", own, AREA_LOAD, formula)
    terms: Terms = {"g0": (own, AREA_LOAD), "g1": (floors.dead, AREA_LOAD)}
    dead = rec.step("g", "Dead load", own + floors.dead, AREA_LOAD, "g0 + g1", **terms)
    on_dead, on_live = np.zeros((2, len(dead)))
    for category, rows in groups(floors.category):
        factors = np.array(load_factors(rec, category))
        on_dead[rows], on_live[rows] = factors[(factors @ [dead[rows], floors.live[rows]]).argmax(0)].T
    loads = Loads(dead, on_dead * dead, on_live * floors.live)
    terms = {"γg": on_dead, "γq": on_live, "q": (floors.live, AREA_LOAD)}
    rec.step("w", "Design load", loads.design, AREA_LOAD, "γg g + γq q; the heaviest combination", **terms)
    rec.step(
        "b", "Width of the strip", np.full_like(dead, unit_width(rec.basis)), SIZE, "default: results are per width"
    )
    return loads


def towards_shear(rec: Record, cuts: Cuts) -> Record:
    """The record for the steps of these cuts' shear."""
    return rec.towards(f"shear, {cuts.face.name}")

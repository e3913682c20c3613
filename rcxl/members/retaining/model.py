"""A cantilever retaining wall, a metre or a foot long, and the forces on it as a whole.

The stem's back is vertical and level with the backfill. The thrust acts on the vertical plane through the end of the
heel. Distances run from the tip of the toe, and heights from the underside of the base.
"""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rankine, rules
from rcxl.core.arrays import Array, Mask, take
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT, RATIO, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.members.footing.model import BRINK
from rcxl.members.strip.check import unit_width
from rcxl.sections.foundation import WATER, Soil, Use

#: Whether the live surcharge lies behind the heel; and whether it lies over the heel, and soil over the toe.
_ARRANGEMENTS = (("", 1, 0), (", loaded over the base", 1, 1), (", loaded over the base alone", 0, 1))


class Outline(NamedTuple):
    """`H` is overall. The stem is `t` thick at its foot and `t_top` at its top, or as thick there if that is NaN."""

    H: Array
    B: Array
    toe: Array
    t: Array
    t_top: Array
    hb: Array

    @property
    def heel(self) -> Array:
        return self.B - self.toe - self.t

    @property
    def stem(self) -> Array:
        return self.H - self.hb


class Backfill(NamedTuple):
    """Angles are in degrees. `water` is the depth of its table below the top of the wall; infinite or NaN for none."""

    gamma: Array
    phi: Array
    slope: Array
    live: Array
    dead: Array
    water: Array


class Site(NamedTuple):
    """What stability goes by. `soil` is that below and in front, whose `passive` resistance may count."""

    outline: Outline
    fill: Backfill
    soil: Soil
    passive: Mask
    FS_sliding: Array
    FS_overturning: Array

    @property
    def head(self) -> Array:
        """The height of the water behind the wall."""
        return np.fmax(self.outline.H - self.fill.water, 0)

    @property
    def ground(self) -> Soil:
        """The soil, with the water in front as high as behind, up to the ground there or the top of the toe."""
        front = np.where(np.isnan(self.soil.depth), self.outline.hb, self.soil.depth)
        return self.soil._replace(depth=front, water=np.maximum(front - self.outline.H + self.fill.water, 0))


class Factors(NamedTuple):
    """On weights, on the thrust of earth and water, and on the live surcharge `behind` and `over` the heel."""

    member: Array
    use: Array
    weight: Array
    thrust: Array
    behind: Array
    over: Array
    #: The factor on the live surcharge wherever it lies, and whether the soil over the toe counts.
    live: Array
    covered: Mask

    def serve(self, use: Use) -> Mask:
        return self.use & use.value != 0


class Statics(NamedTuple):
    """A wall under a case: the whole load V on the soil, the thrust, and their moments about the tip of the toe."""

    site: Site
    factors: Factors
    Ka: Array
    V: Array
    thrust: Array
    #: The thrust's downward part, at the end of the heel; and the water's uplift.
    drag: Array
    uplift: Array
    steadying: Array
    tipping: Array

    @property
    def e(self) -> Array:
        """From the middle of the base towards the toe."""
        return self.site.outline.B / 2 - (self.steadying - self.tipping) / self.V

    @property
    def reach(self) -> Array:
        """How far the resultant is on its way to an edge: 1 there, and infinite if the wall is lifted."""
        return np.where(self.V > 0, 2 * abs(self.e) / self.site.outline.B, np.inf)

    @property
    def inside(self) -> Mask:
        return self.reach < 1 - BRINK


def case_names(basis: Basis) -> list[str]:
    return [each.name + words for each in rules.retaining(basis).SITUATIONS for words, _, _ in _ARRANGEMENTS]


def factors_of(basis: Basis, count: int) -> Factors:
    """The cases of so many walls, each in the order of `case_names`."""
    rows = [
        (each.use.value, each.weight, each.thrust, each.live * behind, each.live * over, each.live, over > 0)
        for each in rules.retaining(basis).SITUATIONS
        for _, behind, over in _ARRANGEMENTS
    ]
    return Factors(np.arange(count).repeat(len(rows)), *(np.tile(own, count) for own in zip(*rows, strict=True)))


def coefficient(rec: Record, site: Site, factors: Factors) -> Array:
    """Write the case's factors, and give its Ka."""
    clause = rules.cite(rec.basis, "earth factors")
    for symbol, name, value in (("kG", "weights", factors.weight), ("kH", "earth and water", factors.thrust)):
        rec.step(symbol, f"Factor on {name}", value, RATIO, "looked up: by the case", clause)
    tangent = rules.footings(rec.basis).GROUND.design_tangent(rec, site.fill.phi, factors.serve(Use.REDUCED))
    return rankine.active(rec, tangent, site.fill.slope)


def pressure_on(
    rec: Record, site: Site, factors: Factors, Ka: Array, sizes: tuple[Array, Array], live: Array
) -> tuple[Array, Array, Array]:
    """The thrust, its moment at the foot and its drag, on a vertical plane. `sizes` are its height and the water's."""
    fill, (height, head), b = site.fill, sizes, unit_width(rec.basis)
    cosine, sine = np.cos(np.radians(fill.slope)), np.sin(np.radians(fill.slope))
    surcharge = factors.thrust * fill.dead + live * fill.live
    terms: Terms = {"qd": (fill.dead, AREA_LOAD), "q": (fill.live, AREA_LOAD), "kQ": live}
    shown = rec if surcharge.any() else rec.silent()
    shown.step("qs", "Surcharge that thrusts", surcharge, AREA_LOAD, "kQ q | kH qd | kH qd + kQ q", **terms)
    terms = {"γ": (fill.gamma, UNIT_WEIGHT), "γw": (WATER, UNIT_WEIGHT), "z": (height, LENGTH), "hw": (head, LENGTH)}
    terms |= {"b": (b, LENGTH), "cosβ": (cosine, RATIO), "sinβ": (sine, RATIO)}
    found = []
    for symbol, name, quantity, (power, parts) in (
        ("Ph", "Thrust", FORCE, (2, 2)),
        ("Mh", "Its moment", MOMENT, (3, 6)),
    ):
        earth = factors.thrust * (fill.gamma * height**power - WATER * head**power) / parts
        of_soil = Ka * (earth + surcharge * height ** (power - 1) / (power - 1)) * b
        raised, load = "²³"[power - 2], ("qs z", "qs z²/2")[power - 2]
        dry, wet = f"kH γ z{raised}/{parts}", f"kH (γ z{raised} − γw hw{raised})/{parts}"
        water = f" + kH γw hw{raised} b/{parts}"
        forms = [f"Ka cosβ? {dry} b", f"Ka cosβ? ({dry} + {load}) b"]
        forms += [f"Ka cosβ? {wet} b{water}", f"Ka cosβ? ({wet} + {load}) b{water}"]
        value = of_soil * cosine + factors.thrust * WATER * head**power * b / parts
        found.append((rec.step(symbol, name, value, quantity, " | ".join(forms), **terms), of_soil))
    return found[0][0], found[1][0], found[0][1] * sine


def _weights(rec: Record, site: Site, factors: Factors) -> tuple[Array, Array]:
    """The weight of the wall and of what lies on it, unfactored, and its moment about the tip of the toe."""
    (_, B, toe, t, top, hb), fill, b = site.outline, site.fill, unit_width(rec.basis)
    heel, stem, top = site.outline.heel, site.outline.stem, np.fmin(top, t)
    concrete, rise = rules.footings(rec.basis).concrete_weight(rec.basis), heel * np.tan(np.radians(fill.slope))
    front = np.fmax(site.soil.gamma * (site.soil.depth - hb), 0) * factors.covered
    parts = (
        ("Stem", concrete * top * stem, toe + t - top / 2, "γc t1 hs b"),
        ("Batter of the stem", concrete * (t - top) * stem / 2, toe + 2 * (t - top) / 3, "γc (t − t1) hs b/2"),
        ("Base", concrete * B * hb, B / 2, "γc B hb b"),
        ("Soil on the heel", fill.gamma * heel * stem, B - heel / 2, "γ lh hs b"),
        ("Soil of the slope", fill.gamma * heel * rise / 2, B - heel / 3, "γ lh (z − hs − hb) b/2"),
        ("Dead surcharge", fill.dead * heel, B - heel / 2, "qd lh b"),
        ("Soil on the toe", front * toe, toe / 2, "γb (D − hb) lt b"),
    )
    sizes = {"B": B, "t": t, "t1": top, "hb": hb, "hs": stem, "lh": heel, "lt": toe, "b": b, "D": site.soil.depth}
    terms: Terms = {name: (value, LENGTH) for name, value in sizes.items()}
    terms |= {"γc": (concrete, UNIT_WEIGHT), "γ": (fill.gamma, UNIT_WEIGHT), "γb": (site.soil.gamma, UNIT_WEIGHT)}
    for name, weight, _, formula in parts:
        rec.step("", name, np.where(weight > 0, weight * b, np.nan), FORCE, formula, qd=(fill.dead, AREA_LOAD), **terms)
    weights, levers = np.array([part[1] for part in parts]) * b, np.array([part[2] for part in parts])
    terms = {"W": weights, "x": (levers, LENGTH)}
    total = rec.step("G", "Weight", weights.sum(0), FORCE, "Σ(W)", **terms)
    return total, rec.step("MG", "Its moment about the toe", (weights * levers).sum(0), MOMENT, "Σ(W x)", **terms)


def statics(rec: Record, sites: Site, factors: Factors) -> Statics:
    """`sites` has a row for each wall, and the result one for each case."""
    site, b = take(sites, factors.member), unit_width(rec.basis)
    outline, fill = site.outline, site.fill
    B, heel, tangent = outline.B, outline.heel, np.tan(np.radians(fill.slope))
    Ka = coefficient(rec, site, factors)
    terms: Terms = {"B": B, "H": outline.H, "lt": outline.toe, "t": (outline.t, LENGTH), "tanβ": (tangent, RATIO)}
    rec.step("lh", "Heel", heel, LENGTH, "B − lt − t", **terms)
    height = rec.step(
        "z", "Height of soil at the heel's end", outline.H + heel * tangent, LENGTH, "H | H + lh tanβ", **terms
    )
    thrust, moment, drag = pressure_on(rec, site, factors, Ka, (height, site.head), factors.behind)
    formula = "Ph tanβ | (Ph − Pw) tanβ; Pw is the water's part"
    water = factors.thrust * WATER * site.head**2 * b / 2
    rec.step("Pv", "Downward part of the thrust", np.where(drag > 0, drag, np.nan), FORCE, formula, Pw=water, **terms)
    weight, weight_moment = _weights(rec, site, factors)
    live = factors.over * fill.live * heel * b
    at_toe, at_heel = (factors.thrust * WATER * head for head in (site.ground.head, site.head))
    uplift, uplift_moment = (at_toe + at_heel) * B * b / 2, (at_toe + 2 * at_heel) * B**2 * b / 6
    terms = {"B": B, "b": (b, LENGTH), "kQ": factors.over, "q": (fill.live, AREA_LOAD), "γw": (WATER, UNIT_WEIGHT)}
    terms |= {"h1": (site.ground.head, LENGTH), "hw": (site.head, LENGTH)}
    wet = np.where(uplift > 0, 1, np.nan)
    rec.step("Q", "Live surcharge on the heel", np.where(live > 0, live, np.nan), FORCE, "kQ q lh b", **terms)
    rec.step("U", "Uplift", wet * uplift, FORCE, "kH γw (h1 + hw) B b/2; h1 is the head at the toe", **terms)
    rec.step("Mu", "Its moment about the toe", wet * uplift_moment, MOMENT, "kH γw (h1 + 2 hw) B² b/6", **terms)
    terms = {"B": B, "Q": (live, FORCE), "Pv": drag, "U": (uplift, FORCE)}
    V = factors.weight * weight + live + drag - uplift
    rec.step("P", "Load on the soil", V, FORCE, _sums("kG G", " + Q", " + Pv", " − U"), **terms)
    steadying = factors.weight * weight_moment + live * (B - heel / 2) + drag * B
    rec.step("Ms", "Steadying moment", steadying, MOMENT, _sums("kG MG", " + Q (B − lh/2)", " + Pv B"), **terms)
    tipping = rec.step("Mt", "Tipping moment", moment + uplift_moment, MOMENT, "Mh | Mh + Mu")
    found = Statics(site, factors, Ka, V, thrust, drag, uplift, steadying, tipping)
    rec.step("ex", "Eccentricity towards the toe", found.e, LENGTH, "B/2 − (Ms − Mt)/P", B=B)
    return found


def _sums(first: str, *others: str) -> str:
    """The forms of a sum with each selection of its other terms, the shortest first."""
    forms = [first]
    for term in others:
        forms += [form + term for form in forms]
    return " | ".join(sorted(forms, key=len))

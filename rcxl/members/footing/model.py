"""A rigid pad or strip footing, its load cases, and how it stands on the soil under one of them.

B lies along x and L along y. A strip runs along y, and is taken a metre or a foot long.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, first_largest, take
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT, RATIO, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.contact import Contact, contact, share_in_contact
from rcxl.sections.foundation import WATER, Soil, Use

#: A resultant that is nearer an edge than this share of the half width is taken to be outside.
BRINK = 1e-6


class Base(NamedTuple):
    """What the soil sees. The column stands at ex, ey from the centre. A safety factor is NaN for the usual one."""

    B: Array
    L: Array
    h: Array
    strip: Mask
    ex: Array
    ey: Array
    soil: Soil
    FS_sliding: Array
    FS_overturning: Array


class Column(NamedTuple):
    """`c1` along x by `c2`, which is the diameter too if it is `round`, and a strip's length under a wall."""

    c1: Array
    c2: Array
    round: Mask
    masonry: Mask
    fc: Array

    @property
    def sides(self) -> tuple[Array, Array]:
        """Of a circle, those of the square of equal area."""
        scale = np.where(self.round, np.sqrt(np.pi) / 2, 1)
        return scale * self.c1, scale * self.c2


class Footings(NamedTuple):
    """`top` runs both ways. `cover` is clear at every face. The dowels are NaN where they are not given."""

    base: Base
    column: Column
    bars_x: Layer
    bars_y: Layer
    top: Layer
    hooked: Mask
    dowel_area: Array
    dowel_size: Array
    cover: Array
    exposure: Array
    cmin_dur: Array
    fc: Array
    fy: Array

    def resized(self, **sizes: Array) -> "Footings":
        return self._replace(base=self.base._replace(**sizes))  # type: ignore[arg-type]


class FootingLoads(NamedTuple):
    """What the column brings to the top of the footing in each case; `member` rises, and misses none.

    Mx compresses the +y side and My the +x side; Vx and Vy push towards +x and +y. `weight` is the factor on the
    footing and the soil over it, and `use` holds `Use` flags. A `twin` is the case before it with a greater weight.
    """

    member: Array
    N: Array
    Mx: Array
    My: Array
    Vx: Array
    Vy: Array
    weight: Array
    use: Array
    twin: Mask

    def serve(self, use: Use) -> Mask:
        return self.use & use.value != 0


class Standing(NamedTuple):
    """A footing under a case. `w` is its factored weight per area less the water's uplift, and V the whole load."""

    base: Base
    loads: FootingLoads
    w: Array
    V: Array
    ex: Array
    ey: Array

    @property
    def reach(self) -> Array:
        """How far the resultant is on its way to an edge: 1 there, and infinite if the footing is lifted."""
        share = 2 * np.maximum(abs(self.ex) / self.base.B, abs(self.ey) / self.base.L)
        return np.where(self.V > 0, share, np.inf)

    @property
    def inside(self) -> Mask:
        return self.reach < 1 - BRINK

    @property
    def lifts(self) -> Mask:
        """Whether any of the base leaves the soil."""
        return ~(6 * (abs(self.ex) / self.base.B + abs(self.ey) / self.base.L) <= 1) | (self.V <= 0)


def own_weight(rec: Record, base: Base, factor: Array) -> Array:
    """Of the footing and the soil over it, per area. The water's uplift is never lessened by a factor."""
    soil, concrete = base.soil, rules.footings(rec.basis).concrete_weight(rec.basis)
    dead = concrete * base.h + np.fmax(soil.gamma * (soil.depth - base.h), 0)
    terms: Terms = {"γc": (concrete, UNIT_WEIGHT), "γ": (soil.gamma, UNIT_WEIGHT), "D": (soil.depth, LENGTH)}
    terms["h"] = (base.h, LENGTH)
    rec.step("g", "Weight of the footing and the soil over it", dead, AREA_LOAD, "γc h | γc h + γ (D − h)", **terms)
    terms = {"k": factor, "γw": (WATER, UNIT_WEIGHT), "hw": (soil.head, LENGTH)}
    value = factor * dead - np.maximum(factor, 1) * WATER * soil.head
    formula = "k g | k g − max(k, 1) γw hw; less the water's uplift"
    return rec.step("w", "That weight in this case", value, AREA_LOAD, formula, **terms)


def standing(rec: Record, base: Base, loads: FootingLoads) -> Standing:
    """The resultant on the underside. `base` has a row for each case."""
    w = own_weight(rec, base, loads.weight)
    terms: Terms = {"N": loads.N, "B": base.B, "L": base.L, "h": (base.h, LENGTH)}
    V = rec.step("P", "Load on the soil", loads.N + w * base.B * base.L, FORCE, "N + w B L", **terms)
    eccentricities = []
    for axis, other, M, H, offset in (("x", "y", loads.My, loads.Vx, base.ex), ("y", "x", loads.Mx, loads.Vy, base.ey)):
        moment = M + H * base.h + loads.N * offset
        shown = rec if moment.any() else rec.silent()
        own: Terms = {f"M{other}": M, f"V{axis}": H, f"{axis}c": (offset, LENGTH)}
        formula = f"M{other} | M{other} + V{axis} h | M{other} + V{axis} h + N {axis}c; the column stands at {axis}c"
        shown.step(f"Mb{other}", f"Moment on the soil about {other}", moment, MOMENT, formula, **terms, **own)
        formula = f"Mb{other}/P"
        eccentricities.append(shown.step(f"e{axis}", f"Eccentricity along {axis}", moment / V, LENGTH, formula))
    return Standing(base, loads, w, V, *eccentricities)


def stood(rec: Record, base: Base, loads: FootingLoads, rows: Array) -> Standing:
    """Under some of the cases. `base` has a row for each member."""
    own = take(loads, rows)
    return standing(rec, take(base, own.member), own)


def greatest_pressure(rec: Record, N: Array, ex: Array, ey: Array, B: Array, L: Array) -> tuple[Contact, Array]:
    """The soil's pressure under N at ex, ey, and its greatest value."""
    base = contact(N, ex, ey, B, L)
    terms: Terms = {"P": N, "B": B, "L": L, "ex": (abs(ex), LENGTH), "ey": (abs(ey), LENGTH)}
    lifted = base.least < 0
    if lifted.any():
        share = np.where(lifted, share_in_contact(base), np.nan)
        formula = "3 (0.5 − ex/B) | 3 (0.5 − ey/L) | 8 (0.5 − ex/B) (0.5 − ey/L) | solved for equilibrium"
        rec.step("", "Share of the base in contact", share, RATIO, formula, **terms)
    else:
        formula = "P/(B L) | P/(B L) × (1 − 6 ex/B) | P/(B L) × (1 − 6 ey/L) | P/(B L) × (1 − 6 ex/B − 6 ey/L)"
        shown = rec if ex.any() or ey.any() else rec.silent()
        shown.step("qmin", "Least pressure", base.least, AREA_LOAD, formula, **terms)
    formula = (
        "P/(B L) | P/(B L) × (1 + 6 ex/B) | P/(B L) × (1 + 6 ey/L) | P/(B L) × (1 + 6 ex/B + 6 ey/L) | "
        "2 P/(3 L (B/2 − ex)) | 2 P/(3 B (L/2 − ey)) | 3 P/(8 (B/2 − ex) (L/2 − ey)) | "
        "kq P/(B L); kq is solved for the equilibrium of the part in contact"
    )
    terms["kq"] = base.greatest * B * L / N
    return base, rec.step("qmax", "Greatest pressure", base.greatest, AREA_LOAD, formula, **terms)


def worst_cases(loads: FootingLoads, rows: Array, values: Array) -> tuple[Array, Mask]:
    """Each member's case with the largest of the `values` of these `rows`, and whether it has any of them."""
    spread = np.full(len(loads.member), -np.inf)
    spread[rows] = values
    case = first_largest(loads.member, spread)
    return case, spread[case] > -np.inf


@contextmanager
def under(members: Checklist, case: Array) -> Iterator[None]:
    """Around checks that are made under one case for each member, so that they name it."""
    start = len(members.checks)
    yield
    members.checks[start:] = [check._replace(case=case) for check in members.checks[start:]]

"""The rules for deflection that the codes share. Each code passes its own clauses."""

from collections.abc import Mapping, Sequence
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from rcxl.codes.clauses import lacking
from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import INERTIA, RATIO, SIZE
from rcxl.core.record import Record, Terms

SUPPORTS = ("simple", "end", "interior", "cantilever")
#: Span over the deflection allowed, by what the member carries.
SPAN_LIMITS = {"roof": 180.0, "floor": 360.0, "fragile": 480.0, "tolerant": 240.0}
#: The time factor, by months under load.
TIME_FACTORS = {3: 1.0, 6: 1.2, 12: 1.4, 60: 2.0}
#: Stands for each provision of the method by curvature, in a code that takes an effective inertia.
NO_CURVATURE = lacking(
    "this code works with an effective inertia and a least depth, not with curvature: use RC_IE, RC_LONGTERM or RC_HMIN"
)


class DeflectionMethod(Enum):
    """How a code finds a beam's deflection, and what it accepts in place of that."""

    #: By an effective inertia and a long-term multiplier; or else by a least depth.
    EFFECTIVE_INERTIA = auto()
    #: By the mean curvature under the quasi-permanent load; or else by the span over the effective depth.
    MEAN_CURVATURE = auto()


class Proportions(NamedTuple):
    """What a limit on span over depth depends on, at mid-span or at a cantilever's root.

    `support` is a word of `SUPPORTS`, or "flat slab". `rho` and `rho2` are the tension and compression steel that the
    moment needs, over b d, and `surplus` is the tension steel provided over that. `flange` is bf/b. The span `L`
    counts only under `fragile` partitions.
    """

    L: Array
    support: Array
    fc: Array
    fy: Array
    rho: Array
    rho2: Array
    surplus: Array
    flange: Array
    fragile: Mask


def branson_inertia(rec: Record, M: Array, Mcr: Array, Ig: Array, Icr: Array, clause: str) -> Array:
    """Ie by Branson's cubic."""
    value = np.minimum(Icr + (Ig - Icr) * np.minimum(Mcr / M, 1) ** 3, Ig)
    formula = "Ig; as M ≤ Mcr | Icr + (Ig − Icr) (Mcr/M)³ ≤ Ig"
    return rec.step("Ie", "Effective moment of inertia", value, INERTIA, formula, clause, M=M, Mcr=Mcr, Ig=Ig, Icr=Icr)


def span_inertia(rec: Record, middle: Array, first: Array, second: Array, clause: str) -> Array:
    """The mean of the span's inertia and that of its continuous ends, which are NaN where there is none."""
    ends = (np.fmin(first, second) + np.fmax(first, second)) / 2
    value = np.where(np.isnan(ends), middle, (middle + ends) / 2)
    formula = (
        "(Im + (I1 + I2)/2)/2; Im is Ie in the span, I1 and I2 at its ends | (Im + I1)/2; "
        "I1 is Ie at the continuous end | Im; no end is continuous"
    )
    terms: Terms = {
        "Im": middle,
        "I1": np.fmin(first, second),
        "I2": np.where(np.isnan(first + second), np.nan, np.fmax(first, second)),
    }
    return rec.step("Ie", "Inertia of the span", value, INERTIA, formula, clause, **terms)


def long_term_factor(rec: Record, time: Array, rho2: Array, clause: str) -> Array:
    """λ, from the time factor and the compression steel ratio."""
    return rec.step(
        "λ", "Long-term multiplier", time / (1 + 50.0 * rho2), RATIO, "ξ/(1 + 50 ρ2)", clause, ξ=time, ρ2=rho2
    )


def deflection_limit(
    rec: Record, L: Array, case: Array, clause: str, limits: Mapping[str, float] = SPAN_LIMITS
) -> Array:
    """The deflection allowed for a `case` of `limits`."""
    formula = "looked up: by what the member carries"
    divisor = rec.step("", "Span over deflection", by_word(case, limits), RATIO, formula, clause)
    formula = "L/n; n is the span over the deflection"
    return rec.step("δ,max", "Deflection allowed", L / divisor, SIZE, formula, L=L, n=divisor)


def span_ratio(rec: Record, table: Mapping[str, Sequence[float]], member: Array, support: Array, clause: str) -> Array:
    """Span over least depth. `table` has a row for each kind of member, in the order of `SUPPORTS`."""
    by_support = {kind: by_word(support, dict(zip(SUPPORTS, row, strict=True))) for kind, row in table.items()}
    ratio = by_word(member, by_support)
    rec.refuse(
        np.isnan(ratio),
        "{clause} has no least depth for member = {member} with support = {support}",
        clause=clause.rstrip(" †"),
        member=member,
        support=support,
    )
    return rec.step("L/h", "Span over least depth", ratio, RATIO, "looked up: by member and support", clause)

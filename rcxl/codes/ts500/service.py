"""TS 500: deflection and cracking."""

import numpy as np

from rcxl.codes import deflection
from rcxl.codes.clauses import unconfirmed
from rcxl.codes.cracks import CrackMethod, TensionZone
from rcxl.codes.tables import by_word
from rcxl.codes.ts500.concrete import design_tensile_strength, refuse_lightweight, steel_strength
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.quantities import AREA, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms

INERTIA = unconfirmed("TS 500 Eq. 13.1", "Effective moment of inertia")
AVERAGE = "TS 500 13.2.2"
LONG_TERM = "TS 500 Eq. 13.3, 13.4"
DURATION = unconfirmed("TS 500 Table 13.2", "The time factor below five years")
LIMITS = unconfirmed("TS 500 Table 13.3", "The deflection limits ln/180 and ln/240")
CRACK = unconfirmed("TS 500 13.3", "Crack width")
CRACK_LIMITS = unconfirmed("TS 500 Table 13.4", "Limits on crack width")

#: Span over least depth, for simple, end, interior and cantilever spans.
SPAN_RATIOS = {
    "beam": (10, 12, 15, 5),
    "slab": (20, 25, 30, 10),
    "two-way": (25, 30, 35, np.nan),
    "joist": (15, 18, 20, 8),
}
DEPTH = "TS 500 Table 13.1"
CLEAR_SPAN = True
TOTAL_DEFLECTION = True
CRACK_WIDTH = True
DEFLECTION_METHOD = deflection.DeflectionMethod.EFFECTIVE_INERTIA
CRACK_METHOD = CrackMethod.STEEL_STRESS
span_depth = distribution = sustained_share = final_creep = final_shrinkage = nonlinear_creep = deflection.NO_CURVATURE
assumed_moment = least_crack_steel = steel_stress_limit = concrete_stress_limit = deflection.NO_CURVATURE


def cracking_stress(rec: Record, fc: Array, lightweight: Values = 1.0) -> Array:
    """The stress of Mcr (Eq. 13.2)."""
    refuse_lightweight(rec, lightweight)
    value = 2.5 * design_tensile_strength(rec, fc)
    return rec.step("fr", "Cracking stress", value, STRESS, "2.5 fctd", "TS 500 Eq. 13.2")


def effective_inertia(
    rec: Record, M: Array, Mcr: Array, Ig: Array, Icr: Array, sustained: "Mask | bool" = True
) -> Array:
    """Ief of a section (Eq. 13.1)."""
    return deflection.branson_inertia(rec, M, Mcr, Ig, Icr, INERTIA)


def span_inertia(rec: Record, middle: Array, first: Array, second: Array) -> Array:
    """Ief of a continuous span (13.2.2)."""
    return deflection.span_inertia(rec, middle, first, second, AVERAGE)


def long_term_factor(rec: Record, months: Array, rho2: Array) -> Array:
    """λ (Eq. 13.4, Table 13.2)."""
    time = np.interp(months, list(deflection.TIME_FACTORS), list(deflection.TIME_FACTORS.values()))
    formula = "looked up: 1.0, 1.2, 1.4, 2.0 at 3, 6, 12, 60 months, interpolated"
    rec.step("ξ", "Time factor", time, RATIO, formula, DURATION if (months < 60).any() else "TS 500 Table 13.2")
    return deflection.long_term_factor(rec, time, rho2, LONG_TERM)


def assumed_stress(rec: Record, fy: Array) -> Array:
    """The service stress of the steel that may be assumed for the crack width (13.3)."""
    return rec.step("σs", "Steel stress, assumed", 0.7 * steel_strength(rec, fy), STRESS, "0.7 fyd", CRACK)


def deflection_limit(rec: Record, L: Array, case: Array) -> Array:
    """The deflection allowed (Table 13.3)."""
    return deflection.deflection_limit(rec, L, case, LIMITS)


def least_depth(rec: Record, L: Array, support: Array, fy: Array, member: Array) -> Array:
    """The depth from which deflection need not be calculated (Table 13.1)."""
    ratio = deflection.span_ratio(rec, SPAN_RATIOS, member, support, DEPTH)
    terms: Terms = {"L": L, "L_h": (ratio, RATIO)}
    return rec.step("h,min", "Least depth", L / ratio, SIZE, "L/(L/h)", **terms)


def crack_width(rec: Record, stress: Array, zone: TensionZone) -> Array:
    """The crack width (13.3)."""
    number = rec.step(
        "n", "Number of bars", zone.number, RATIO, "As/Ab; Ab is the largest bar", As=zone.As, Ab=zone.As / zone.number
    )
    terms: Terms = {"ds": zone.centroid, "b": zone.b}
    area = 2 * zone.centroid * zone.b / number
    rec.step("At", "Concrete round each bar", area, AREA, "2 ds b/n; ds is h − d", CRACK, **terms)
    rec.step("c", "Cover to the centre of the outer bars", zone.outer, SIZE, "from the layout of the bars")
    value = 1.3e-5 * np.cbrt(area * zone.outer) * stress * np.where(zone.plain, 1.7, 1)
    formula = "0.000013 (At c)^(1/3) σs/MPa | 1.7 × 0.000013 (At c)^(1/3) σs/MPa; plain bars"
    return rec.step("w", "Crack width", value, SIZE, formula, CRACK, σs=stress)


def crack_limit(rec: Record, exposure: Array) -> Array:
    """The largest crack width (Table 13.4)."""
    table = {"interior": 0.4, "humid interior": 0.3, "exterior": 0.3, "humid exterior": 0.2, "aggressive": 0.1}
    value = by_word(exposure, table | {"soil": table["humid exterior"]})
    message = "exposure = {exposure} is a class of EN 1992-1-1: under TS 500 give " + ", ".join(table)
    rec.refuse(np.isnan(value), message, exposure=exposure)
    return rec.step("w,max", "Largest crack width", value, SIZE, "looked up: by exposure", CRACK_LIMITS)

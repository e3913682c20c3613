"""EN 1997-1: spread foundations by Design Approach 1, on level ground and with a level base.

Loads that come already factored are those of set B. They meet the reduced soil of set M2, as in Design Approach 3,
which covers both combinations of Approach 1.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from rcxl.codes.clauses import SCIA_FOUNDATIONS, confirmed
from rcxl.codes.en1992.combinations import SET_A, SET_B
from rcxl.codes.rankine import sine_of
from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, PLAN_AREA, RATIO, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.sections.foundation import WATER, BaseLoad, Soil, Use

DRAINED = "EN 1997-1 D.4"
UNDRAINED = confirmed(
    "EN 1997-1 D.3", "Undrained bearing resistance, with its factors for shape and inclination", SCIA_FOUNDATIONS
)
SLIDING = "EN 1997-1 6.5.3"
UNDRAINED_SLIDING = confirmed(
    "EN 1997-1 6.5.3(11), (12)", "Undrained sliding: A′ cu, and at most 0.4 Vd", SCIA_FOUNDATIONS
)
SOIL_FACTORS = "EN 1997-1 Table A.4"
#: Set M2: on tan φ′ and c′, and on cu.
GAMMA_PHI, GAMMA_CU = 1.25, 1.4

_ULTIMATE = Use.STRENGTH | Use.RESISTANCE | Use.SLIDING
STATES: Mapping[str, Use] = {
    "service": Use.PRESSURE,
    "strength": _ULTIMATE,
    "set C": _ULTIMATE | Use.REDUCED,
    "EQU": Use.OVERTURNING,
}
COMBINED: Mapping[str, Sequence[tuple[float, Use]]] = {
    "service": ((1.0, Use.PRESSURE),),
    "factored": (
        (SET_B.favourable, _ULTIMATE | Use.REDUCED),
        (SET_B.adverse, Use.STRENGTH | Use.RESISTANCE | Use.REDUCED),
        (SET_A.favourable, Use.OVERTURNING),
    ),
}
STRENGTHS: Sequence[str] = ("phi", "cohesion", "cu")


def admit_strength(rec: Record, given: Mask, names: str) -> None:
    """Any strength of the soil may be given."""


def resistance_known(soil: Soil) -> Mask:
    """The drained resistance follows from φ′ (D.4), and the undrained one from cu (D.3)."""
    return ~strength_missing(soil)


def strength_missing(soil: Soil) -> Mask:
    """The bearing resistance is always to be checked (6.5.2.1), which takes φ′ or cu."""
    return np.isnan(soil.phi) & np.isnan(soil.cu)


def needs_precautions(reach: Array) -> Mask:
    """A bearing resistance is very sensitive to an eccentricity of more than a third of the side (6.5.4)."""
    return reach > 2 / 3


def safety_factor(rec: Record, given: Array, dead: Array) -> Array:
    """The partial factors leave none to apply (2.4.7), unless one is given."""
    return rec.step("FS", "Safety factor beside the partial factors", np.fmax(given, 1), RATIO, "as given, or 1")


def _partial_factor(rec: Record, symbol: str, factor: float, reduced: Mask) -> Array:
    formula = f"looked up: 1 in set M1, {factor} in set M2"
    return rec.step(symbol, "Partial factor on the soil", np.where(reduced, factor, 1.0), RATIO, formula, SOIL_FACTORS)


def design_tangent(rec: Record, phi: Array, reduced: Mask) -> Array:
    """tan φ′d (2.4.6.2)."""
    own = rec.step("tanφk", "Friction of the soil", np.tan(np.radians(phi)), RATIO, "from the angle φ′")
    value = own / _partial_factor(rec, "γφ", GAMMA_PHI, reduced)
    return rec.step("tanφ", "Design friction of the soil", value, RATIO, "tanφk/γφ", SOIL_FACTORS)


def sliding_resistance(rec: Record, soil: Soil, base: BaseLoad) -> Array:
    """Drained: V′d tan δd (Eq. 6.3a). Cohesion does not count."""
    value = base.V * soil.friction / _partial_factor(rec, "γφ", GAMMA_PHI, base.reduced)
    return rec.step("Rh", "Friction on the base", value, FORCE, "P μ/γφ", SLIDING, μ=soil.friction)


def _undrained_strength(rec: Record, soil: Soil, base: BaseLoad) -> Array:
    value = soil.cu / _partial_factor(rec, "γcu", GAMMA_CU, base.reduced)
    return rec.step("cu,d", "Design undrained strength", value, AREA_LOAD, "cu/γcu", cu=(soil.cu, AREA_LOAD))


def undrained_sliding(rec: Record, soil: Soil, base: BaseLoad) -> Array:
    """Ac cu,d (Eq. 6.4a), and at most 0.4 Vd since water or air may reach the base (Eq. 6.5)."""
    value = np.minimum(base.B * base.L * _undrained_strength(rec, soil, base), 0.4 * base.V)
    terms: Terms = {"A′": (base.B * base.L, PLAN_AREA)}
    return rec.step("Rh", "Adhesion on the base", value, FORCE, "A′ cu,d ≤ 0.4 P", UNDRAINED_SLIDING, **terms)


def _shape(rec: Record, base: BaseLoad) -> tuple[Array, Array]:
    """The lesser effective side, and its ratio to the greater."""
    terms: Terms = {"B′": base.B, "L′": base.L}
    width = np.where(base.strip, base.B, np.minimum(base.B, base.L))
    rec.step("b′", "Lesser effective side", width, LENGTH, "B′ | L′", **terms)
    ratio = np.where(base.strip, 0, width / np.maximum(base.B, base.L))
    return width, rec.step("ρb", "Ratio of the sides", ratio, RATIO, "b′/max(B′, L′) | 0; a strip", **terms)


def _overburden(rec: Record, soil: Soil, head: Array) -> Array:
    terms: Terms = {"γ": (soil.gamma, UNIT_WEIGHT), "D": (soil.depth, LENGTH)}
    terms |= {"γw": (WATER, UNIT_WEIGHT), "hw": (head, LENGTH)}
    value = soil.gamma * soil.depth - WATER * head
    return rec.step("q", "Overburden beside the base", value, AREA_LOAD, "γ D | γ D − γw hw", **terms)


def _effective_weight(rec: Record, soil: Soil, width: Array) -> Array:
    """Submerged with the water at the base, and whole once it is a width below."""
    below = np.fmin(soil.water - soil.depth, np.inf).clip(0, None)
    value = soil.gamma - WATER * np.maximum(1 - below / width, 0)
    terms: Terms = {"γ": (soil.gamma, UNIT_WEIGHT), "γw": (WATER, UNIT_WEIGHT), "zw": (below, LENGTH)}
    formula = "γ | γ − γw | γ − γw (1 − zw/b′); the water is zw below the base"
    return rec.step("γ′", "Effective weight of the soil below", value, UNIT_WEIGHT, formula, **terms)


def _inclination(rec: Record, base: BaseLoad, ratio: Array, adhesion: Array) -> tuple[Array, Array]:
    """iq and iγ. The exponent m goes by the direction of the horizontal force."""
    H = base.H
    across = np.where(base.strip | (base.B <= base.L), base.Hx, base.Hy)
    share = np.where(H > 0, across / np.where(H > 0, H, 1), 1) ** 2
    m = (share * (2 + ratio) + (1 - share) * (1 + 2 * ratio)) / (1 + ratio)
    formula = "(2 + ρb)/(1 + ρb) | [k (2 + ρb) + (1 − k) (1 + 2 ρb)]/(1 + ρb); k is sin² of H's angle to the long side"
    rec.step("m", "Exponent of the inclination", np.where(H > 0, m, np.nan), RATIO, formula, DRAINED, k=share)
    upright = np.maximum(1 - H / (base.V + adhesion), 0)
    terms: Terms = {"H": (H, FORCE), "A′": (base.B * base.L, PLAN_AREA)}
    formula = "1; no horizontal force | (1 − H/P)^{0} | (1 − H/(P + A′ c/tanφ))^{0} | 0; H is too large"
    iq = rec.step("iq", "Inclination factor", upright**m, RATIO, formula.format("m"), DRAINED, **terms)
    return iq, rec.step("iγ", "Inclination factor", iq * upright, RATIO, formula.format("(m + 1)"), DRAINED, **terms)


def drained_resistance(rec: Record, soil: Soil, base: BaseLoad) -> Array:
    """R/A′ (Eq. D.2)."""
    tangent = design_tangent(rec, soil.phi, base.reduced)
    sine = sine_of(rec, tangent)
    Nq = np.exp(np.pi * tangent) * (1 + sine) / (1 - sine)
    rec.step("Nq", "Bearing factor", Nq, RATIO, "e^(π tanφ) (1 + sinφ)/(1 − sinφ)", DRAINED, e=(np.e, RATIO))
    Ng = rec.step("Nγ", "Bearing factor", 2 * (Nq - 1) * tangent, RATIO, "2 (Nq − 1) tanφ", DRAINED)
    width, ratio = _shape(rec, base)
    sq = rec.step("sq", "Shape factor", 1 + ratio * sine, RATIO, "1 + ρb sinφ", DRAINED)
    sg = rec.step("sγ", "Shape factor", 1 - 0.3 * ratio, RATIO, "1 − 0.3 ρb", DRAINED)
    cohesion = np.nan_to_num(soil.cohesion) / np.where(base.reduced, GAMMA_PHI, 1)
    shown = rec if cohesion.any() else rec.silent()
    terms: Terms = {"c′": (soil.cohesion, AREA_LOAD)}
    shown.step("c", "Design cohesion", cohesion, AREA_LOAD, "c′/γφ", **terms)
    iq, ig = _inclination(rec, base, ratio, base.B * base.L * cohesion / tangent)
    value = _overburden(rec, soil, soil.head) * Nq * sq * iq
    value = value + 0.5 * _effective_weight(rec, soil, width) * width * Ng * sg * ig
    Nc = shown.step("Nc", "Bearing factor", (Nq - 1) / tangent, RATIO, "(Nq − 1)/tanφ", DRAINED)
    sc = shown.step("sc", "Shape factor", (sq * Nq - 1) / (Nq - 1), RATIO, "(sq Nq − 1)/(Nq − 1)", DRAINED)
    ic = np.maximum(iq - (1 - iq) / (Nq - 1), 0)
    shown.step("ic", "Inclination factor", ic, RATIO, "iq − (1 − iq)/(Nc tanφ) ≥ 0", DRAINED)
    formula = "q Nq sq iq + 0.5 γ′ b′ Nγ sγ iγ | c Nc sc ic + q Nq sq iq + 0.5 γ′ b′ Nγ sγ iγ"
    return rec.step("qRd", "Bearing resistance", value + cohesion * Nc * sc * ic, AREA_LOAD, formula, DRAINED)


def undrained_resistance(rec: Record, soil: Soil, base: BaseLoad) -> Array:
    """R/A′ in total stress (Eq. D.1). There is none where H is above A′ cu."""
    strength, area = _undrained_strength(rec, soil, base), base.B * base.L
    shape = rec.step("sc", "Shape factor", 1 + 0.2 * _shape(rec, base)[1], RATIO, "1 + 0.2 ρb", UNDRAINED)
    left = 1 - base.H / (area * strength)
    inclination = np.where(left < 0, 0, 0.5 * (1 + np.sqrt(np.maximum(left, 0))))
    formula = "0.5 (1 + √(1 − H/(A′ cu,d))) | 0; H is above A′ cu,d"
    terms: Terms = {"H": (base.H, FORCE), "A′": (area, PLAN_AREA)}
    rec.step("ic", "Inclination factor", inclination, RATIO, formula, UNDRAINED, **terms)
    value = (np.pi + 2) * strength * shape * inclination + _overburden(rec, soil, 0 * soil.head)
    formula = "(π + 2) cu,d sc ic + q | 0; the base slides"
    return rec.step("qRd", "Bearing resistance", np.where(left < 0, 0, value), AREA_LOAD, formula, UNDRAINED)

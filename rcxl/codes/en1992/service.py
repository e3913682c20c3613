"""EN 1992-1-1 7.4: deflection. With `cracking` it is the topic of members in service."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes import deflection
from rcxl.codes.clauses import EN_1992, Citation, confirmed, lacking, unconfirmed
from rcxl.codes.cracks import CrackMethod
from rcxl.codes.deflection import Proportions
from rcxl.codes.en1992 import concrete, cracking, strengths, time_effects
from rcxl.codes.en1992.annexes import annex
from rcxl.codes.tables import by_word
from rcxl.core import quantities as q
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.quantities import RATIO, STRESS
from rcxl.core.record import Record, Terms
from rcxl.materials.ageing import Ageing

SPAN_DEPTH = "EN 1992-1-1 7.4.2"
CURVATURE = "EN 1992-1-1 7.4.3"
LIMITS = "EN 1992-1-1 7.4.1"
DISTRIBUTION = confirmed("EN 1992-1-1 Eq. 7.19", "β is 1 for a single short load, and 0.5 for a sustained one", EN_1992)
LONG_FLAT_SLAB = confirmed(
    "EN 1992-1-1 7.4.2(2)", "The factor 8.5 m/L of a flat slab under fragile partitions", EN_1992
)
NONLINEAR_CREEP = confirmed("EN 1992-1-1 3.1.4(4)", "Creep grows faster above 0.45 fck", EN_1992)
CREEP_GROWTH = unconfirmed("EN 1992-1-1 Eq. 3.7", "The factor 1.5 in the exponent of non-linear creep")
CLAUSES: Mapping[str, Citation] = {
    "least depth": SPAN_DEPTH,
    "deflection": CURVATURE,
    "long term": CURVATURE,
    "deflection limit": LIMITS,
    "crack control": cracking.WIDTH,
    "crack steel": cracking.LEAST_STEEL,
    "service stress": cracking.STRESSES,
}

CLEAR_SPAN = False
TOTAL_DEFLECTION = False
CRACK_WIDTH = True
DEFLECTION_METHOD = deflection.DeflectionMethod.MEAN_CURVATURE
CRACK_METHOD = CrackMethod.MEAN_STRAIN

#: K of Table 7.4N.
SYSTEM_FACTORS = {"simple": 1.0, "end": 1.3, "interior": 1.5, "flat slab": 1.2, "cantilever": 0.4}
#: Span over the deflection allowed (7.4.1(4) and (5)).
SPAN_LIMITS = {"roof": 250.0, "floor": 250.0, "fragile": 500.0, "tolerant": 250.0}
#: The least ψ2 of any floor (EN 1990 Table A1.1).
LEAST_FLOOR_SHARE = 0.3
#: For a member whose creep and shrinkage are not given: the humidity indoors and out, in %, and its age at loading.
INDOORS, OUTDOORS, AGE = 50.0, 80.0, 28.0

crack_width = cracking.crack_width
crack_limit = cracking.crack_limit
assumed_moment = cracking.assumed_moment
least_crack_steel = cracking.least_crack_steel
steel_stress_limit = cracking.steel_stress_limit
concrete_stress_limit = cracking.concrete_stress_limit
assumed_stress = lacking("EN 1992-1-1 assumes no stress in the steel: RC_SIGMAS gives it")
least_depth = lacking("EN 1992-1-1 limits the span over the effective depth, by the steel ratio: use RC_SPAN_DEPTH")
span_inertia = lacking("EN 1992-1-1 averages no inertias: use RC_CURVATURE, or BEAM_DEFLECTIONS for a whole span")
long_term_factor = lacking(
    "EN 1992-1-1 has no long-term multiplier: use RC_CURVATURE with creep and shrinkage, or BEAM_DEFLECTIONS"
)


def cracking_stress(rec: Record, fc: Array, lightweight: Values = 1.0) -> Array:
    """The stress of Mcr: fctm (7.4.3(4)), not the higher flexural strength, as restraint adds tension."""
    concrete.refuse_lightweight(rec, lightweight)
    return rec.step("fr", "Cracking stress", concrete.mean_tensile_strength(rec, fc), STRESS, "fctm", CURVATURE)


def distribution(rec: Record, M: Array, Mcr: Array, sustained: "Mask | bool") -> Array:
    """ζ, the share of the cracked state in a member's deformation (Eq. 7.19)."""
    duration = np.where(sustained, 0.5, 1.0)
    value = np.where(exceeds(M, Mcr), 1 - duration * (Mcr / M) ** 2, 0.0)
    formula = "0; as M ≤ Mcr | 1 − β (Mcr/M)²; β is 0.5 for a sustained or repeated load, and otherwise 1"
    return rec.step("ζ", "Distribution coefficient", value, RATIO, formula, DISTRIBUTION, β=duration, M=M, Mcr=Mcr)


def effective_inertia(
    rec: Record, M: Array, Mcr: Array, Ig: Array, Icr: Array, sustained: "Mask | bool" = True
) -> Array:
    """The inertia that gives the mean curvature of Eq. 7.18. It is the curvature that is interpolated."""
    cracked = distribution(rec, M, Mcr, sustained)
    value = np.minimum(1 / (cracked / Icr + (1 - cracked) / Ig), Ig)
    formula, clause = "1/(ζ/Icr + (1 − ζ)/Ig) ≤ Ig", "EN 1992-1-1 Eq. 7.18"
    return rec.step("Ie", "Inertia that gives the mean curvature", value, q.INERTIA, formula, clause, Ig=Ig, Icr=Icr)


def deflection_limit(rec: Record, L: Array, case: Array) -> Array:
    """The sag allowed under the quasi-permanent load, or for fragile partitions after they are built (7.4.1)."""
    return deflection.deflection_limit(rec, L, case, LIMITS, SPAN_LIMITS)


def sustained_share(rec: Record, share: Array, use: Array) -> Array:
    """ψ2. A `share` of 0 was not given, and is then that of an office, or 0 on a roof (EN 1990 Table A1.1)."""
    value = np.where((share == 0) & (use != "roof"), LEAST_FLOOR_SHARE, share)
    formula = "as given: sustained" if share.all() else "default: 0.3 in homes and offices, 0 on a roof; see sustained"
    return rec.step("ψ2", "Quasi-permanent share of the live load", value, RATIO, formula, "EN 1990 Table A1.1")


def final_creep(rec: Record, h0: Array, fc: Array, exposure: Array) -> Array:
    """φ(∞, 28 days) with class N cement, indoors or out (Annex B)."""
    age = rec.step("t0", "Age at loading", np.full_like(h0, AGE), q.DAYS, "default: give creep for another")
    return time_effects.creep_coefficient(rec, h0, _humidity(rec, exposure), age, _final(fc))


def final_shrinkage(rec: Record, h0: Array, fc: Array, exposure: Array) -> Array:
    """εcs(∞) with class N cement, indoors or out (3.1.4(6))."""
    return time_effects.shrinkage(rec, h0, _humidity(rec, exposure), np.full(len(fc), "adequate"), _final(fc))


def _final(fc: Array) -> Ageing:
    return Ageing(fc=fc, t=np.full_like(fc, np.nan), ts=np.full_like(fc, np.nan), cement=np.full(len(fc), "N"))


def _humidity(rec: Record, exposure: Array) -> Array:
    value = np.where(np.isin(exposure, cracking.DRY), INDOORS, OUTDOORS)
    return rec.step("RH", "Relative humidity", value, q.PERCENT, "default: 50 indoors, 80 outdoors")


def nonlinear_creep(rec: Record, creep: Array, stress: Array, fc: Array) -> Array:
    """φ at a sustained concrete stress, which raises it from 0.45 fck (3.1.4(4))."""
    value = creep * np.exp(1.5 * np.maximum(stress / fc - 0.45, 0))
    if not (value > creep).any():
        return value
    formula = "φ; as σc ≤ 0.45 fck | φ e^(1.5 (σc/fck − 0.45)); as σc > 0.45 fck"
    return rec.step(
        "φnl",
        "Creep at this stress",
        value,
        RATIO,
        formula,
        f"{NONLINEAR_CREEP}; {CREEP_GROWTH}",
        φ=creep,
        σc=stress,
        fck=fc,
        e=(np.e, RATIO),
    )


def _basic_ratio(rec: Record, member: Proportions) -> Array:
    """l/d over K (Eq. 7.16)."""
    rho, rho2, root = member.rho, member.rho2, np.sqrt(member.fc)
    reference = rec.step("ρ0", "Reference ratio", root / 1000, RATIO, "√(fck/MPa)/1000", SPAN_DEPTH, fck=member.fc)
    light = rho <= reference
    rec.refuse(~light & (rho2 >= rho), "rho2 = {rho2} must be less than rho = {rho}", rho2=rho2, rho=rho)
    lightly = 1.5 * root * reference / rho + 3.2 * root * np.maximum(reference / rho - 1, 0) ** 1.5
    heavily = 1.5 * root * reference / (rho - rho2) + root * np.sqrt(rho2 / reference) / 12
    formula = (
        "11 + √(fck/MPa) (1.5 ρ0/ρ + 3.2 (ρ0/ρ − 1)^1.5); as ρ ≤ ρ0 | 11 + 1.5 √(fck/MPa) ρ0/ρ; as ρ > ρ0 | "
        "11 + √(fck/MPa) (1.5 ρ0/(ρ − ρ2) + √(ρ2/ρ0)/12); as ρ > ρ0"
    )
    terms: Terms = {"fck": member.fc, "ρ": rho, "ρ2": rho2, "ρ0": reference}
    value = 11 + np.where(light, lightly, heavily)
    return rec.step("N", "Basic ratio", value, RATIO, formula, "EN 1992-1-1 Eq. 7.16", **terms)


def _long_span_factor(rec: Record, member: Proportions) -> Array:
    """For a long span under partitions that deflection would damage (7.4.2(2))."""
    flat = member.support == "flat slab"
    longest = np.where(flat, 8500.0, 7000.0)
    value = np.where(member.fragile, np.fmin(longest / member.L, 1), 1.0)
    clause = LONG_FLAT_SLAB if (flat & member.fragile).any() else SPAN_DEPTH
    shown = rec if member.fragile.any() else rec.silent()
    formula = "L0/L ≤ 1; L0 is 7 m, or 8.5 m for a flat slab | default: no fragile partitions"
    return shown.step("F2", "Factor for a long span", value, RATIO, formula, clause, L0=longest, L=member.L)


def span_depth(rec: Record, member: Proportions) -> Array:
    """The largest span over effective depth at which deflection need not be calculated (7.4.2)."""
    national = annex(rec.basis)
    strengths.refuse_too_strong(rec, member.fc)
    formula = "looked up: 1 simple, 1.3 end span, 1.5 interior span, 1.2 flat slab, 0.4 cantilever"
    system = by_word(member.support, SYSTEM_FACTORS)
    rec.step("K", "Factor for the system", system, RATIO, formula, "EN 1992-1-1 Table 7.4N")
    basic = _basic_ratio(rec, member)
    by_flange = np.where(exceeds(member.flange, 3), 0.8, 1.0)
    shown = rec if (member.flange > 1).any() else rec.silent()
    shown.step("F1", "Factor for a flange", by_flange, RATIO, "looked up: 0.8 where bf is over 3 b", SPAN_DEPTH)
    by_span = _long_span_factor(rec, member)
    by_stress = np.minimum(500 / member.fy * member.surplus, national.stress_factor_cap)
    capped = np.isfinite(national.span_depth_cap)
    formula = (
        "(500 MPa/fyk) surplus"
        + f" ≤ {national.stress_factor_cap:g}" * bool(capped)
        + "; surplus is As provided over required"
    )
    clause = "EN 1992-1-1 Eq. 7.17" + national.mark
    rec.step(
        "F3",
        "Factor for the steel's stress",
        by_stress,
        RATIO,
        formula,
        clause,
        fyk=member.fy,
        surplus=(member.surplus, RATIO),
    )
    value = np.minimum(system * basic * by_flange * by_span * by_stress, national.span_depth_cap * system)
    rec.note(
        exceeds(by_stress, 1.5) | exceeds(value, 40 * system),
        "The recommended values have no cap; the UK annex would hold F3 to 1.5 and the ratio to 40 K",
    )
    formula = "K N F1? F2? F3" + f" ≤ {national.span_depth_cap:g} K" * bool(capped)
    return rec.step("L/d", "Largest span over depth", value, RATIO, formula, SPAN_DEPTH + national.mark)

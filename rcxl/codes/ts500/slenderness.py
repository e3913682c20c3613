"""TS 500 7.6: the moment magnifier method. M1/M2 is positive in single curvature."""

import numpy as np

from rcxl.codes import magnifier as method
from rcxl.codes.clauses import lacking, unconfirmed
from rcxl.codes.results import NOT_GIVEN, THE_COLUMN, DesignMoment, Relative, Restraint, Strut, SwayMoments
from rcxl.codes.ts500.analysis import CRACKED
from rcxl.codes.ts500.materials import elastic_modulus
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import FORCE, INERTIA, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms

STABILITY = "TS 500 Eq. 7.13"
JOINT = "TS 500 Eq. 7.16"
RIGIDITY = "TS 500 Eq. 7.20, 7.21"
SUSTAINED = "TS 500 Eq. 7.22, 7.23"
NEGLECT = "TS 500 Eq. 7.17, 7.18"
BUCKLING = 1 / 1.3
ROUND_GYRATION = unconfirmed("TS 500 7.6.2.3", "Radius of gyration of a round column, 0.25 D")
#: The whole end moment takes the storey's magnifier (Eq. 7.29).
MAGNIFIES_GRAVITY = True
BY_STABILITY_INDEX = False
METHOD = "moment magnifier"
DEPENDS_ON_STEEL = False
ADDS_IMPERFECTION = False
NEEDS_STOREY_MAGNIFIER = True
BRACED_INDEX = method.BRACED_INDEX
MINIMUM_ABOUT_BOTH = True
#: Where the minimum eccentricity governs, it is the same at both ends.
TELLING_SHARE = 1.0
companions = method.companions
#: ΣNd over ΣNk at most (Eq. 7.28).
STOREY_LIMIT = 0.45
magnifier_by_index = lacking("code is TS500, which has no magnifier from the stability index: use COL_MAGNIFIER")
#: Rm of a sway storey with no sustained shear. Practice asks for it, to allow for creep.
LEAST_SUSTAINED_SHEAR = 0.5


def stability_index(rec: Record, N: Array, drift: Array, V: Array, lc: Array) -> Array:
    """ψ (Eq. 7.13)."""
    terms: Terms = {"Δ": drift, "ΣNd": (N, FORCE), "V": V, "l": lc}
    return rec.step("ψ", "Stability index", 1.5 * drift * N / (V * lc), RATIO, "1.5 Δ ΣNd/(V l)", STABILITY, **terms)


def sways(rec: Record, index: Array) -> Mask:
    """Whether a storey sways (Eq. 7.13)."""
    return method.sways(rec, index, STABILITY)


def joint_ratio(rec: Record, columns: Array, beams: Array) -> Array:
    """α from the sums of gross I/l at a joint (Eq. 7.16)."""
    return method.joint_ratio(rec, columns, beams, CRACKED, JOINT)


def sustained_share(rec: Record, sustained: Array, total: Array, sway: Mask) -> Array:
    """Rm of a braced column (Eq. 7.22), or of a sway storey (Eq. 7.23)."""
    share = method.sustained_share(sustained, total, sway)
    share = np.where(sway & (share < 1 / 100), LEAST_SUSTAINED_SHEAR, share)
    formula = f"{method.SUSTAINED_SHARE} | {LEAST_SUSTAINED_SHEAR}; a sway storey with under 1% of its shear sustained"
    return rec.step("Rm", "Sustained share", share, RATIO, formula, SUSTAINED, Ng=sustained, N=total)


def gravity_share(basis: Basis, by_shear: Array, by_load: Array) -> Array:
    """The sustained share for a storey's sway under gravity alone is that of its shear too (Eq. 7.23)."""
    return by_shear


def rigidity(
    rec: Record, Ig: Array, fc: Array, Rm: Array, Is: Array, creep: Values = np.nan, relative: Relative = NOT_GIVEN
) -> Array:
    """EI (Eq. 7.20, 7.21). The seismic code has another Ec above C50."""
    seismic = rec.basis.seismic
    modulus = seismic.topics["materials"].elastic_modulus if seismic else elastic_modulus
    return method.rigidity(rec, modulus(rec, fc), Ig, Rm, Is, RIGIDITY)


def slenderness(rec: Record, lk: Array, h: Array, round: Mask) -> Array:
    """lk/i (7.6.2.3)."""
    return method.slenderness(rec, lk, h, round, ROUND_GYRATION if round.any() else "TS 500 7.6.2.3")


def neglect_limit(rec: Record, ratio: Values, sway: "Mask | bool", relative: Relative = NOT_GIVEN) -> Array:
    """The slenderness up to which a column is short (Eq. 7.17, 7.18)."""
    return method.neglect_limit(rec, ratio, sway, NEGLECT)


def may_be_slender(rec: Record, lk: Array, h: Array, round: Mask, ratio: Array, sway: Mask) -> Mask:
    """Whether a column is at or past the limit for a short one. `ratio` is M1/M2."""
    return ~exceeds(neglect_limit(rec, ratio, sway), slenderness(rec, lk, h, round))


def length_factor(rec: Record, least: Array, most: Array, sway: Mask) -> Array:
    """k from the smaller and the larger joint ratio, a pinned end's being infinite (Eq. 7.14, 7.15)."""
    braced = np.minimum(np.minimum(0.7 + 0.05 * (least + most), 0.85 + 0.05 * least), 1)
    mean = (least + most) / 2
    held = np.where(mean < 2, (20 - mean) / 20, 0.9) * np.sqrt(1 + mean)
    pinned = np.isinf(most)
    forms = (
        (~sway, braced, "min(0.7 + 0.05 (α1 + α2), 0.85 + 0.05 α1, 1); α1 is the smaller", "Eq. 7.14"),
        (sway & ~pinned, held, "(20 − αm)/20 √(1 + αm); as αm < 2 | 0.9 √(1 + αm); as αm ≥ 2", "Eq. 7.15"),
        (sway & pinned, 2 + 0.3 * least, "2 + 0.3 α1; with one end pinned", "7.6.2.2"),
    )
    for where, value, formula, clause in forms:
        terms: Terms = {"α1": least, "α2": most, "αm": mean}
        rec.step(
            "k", "Effective length factor", np.where(where, value, np.nan), RATIO, formula, f"TS 500 {clause}", **terms
        )
    return np.select([form[0] for form in forms], [form[1] for form in forms])


def minimum_eccentricity(rec: Record, h: Array) -> Array:
    """emin, which holds for every column (Eq. 6.16)."""
    return rec.step("emin", "Minimum eccentricity", 15 + 0.03 * h, SIZE, "15 mm + 0.03 h", "TS 500 Eq. 6.16", h=h)


def moment_factor(rec: Record, end_ratio: Array) -> Array:
    """Cm (Eq. 7.25)."""
    value = np.maximum(0.6 + 0.4 * end_ratio, 0.4)
    formula = "0.6 + 0.4 (M1/M2) ≥ 0.4"
    return rec.step("Cm", "Moment factor", value, RATIO, formula, "TS 500 Eq. 7.25", M1_M2=(end_ratio, RATIO))


def magnifier(
    rec: Record, N: Array, Ncr: Array, Cm: Values, c0: Values = np.nan, to_enlarge: str = THE_COLUMN
) -> Array:
    """β (Eq. 7.24); with a storey's sums, βs (Eq. 7.27)."""
    method.refuse_buckling(rec, N, Ncr, BUCKLING, to_enlarge)
    value = np.maximum(Cm / (1 - N / Ncr / BUCKLING), 1)
    formula = "Cm/(1 − 1.3 Nd/Ncr) ≥ 1 | 1; the column is short, or not in compression"
    terms: Terms = {"Cm": Cm, "Nd": np.where(N > 0, N, np.nan), "Ncr": Ncr}
    return rec.step("β", "Moment magnifier", value, RATIO, formula, "TS 500 Eq. 7.24, 7.27", **terms)


def note_magnifier(rec: Record, N: Array, Ncr: Array, value: Array) -> None:
    """Note a load past the limit for a storey (Eq. 7.28)."""
    rec.note(exceeds(N, STOREY_LIMIT * Ncr), "For a storey, TS 500 Eq. 7.28 allows no more than 0.45 ΣNk")


def refuse_storey(rec: Record, beta_s: Array) -> None:
    """Eq. 7.28, ΣNd ≤ 0.45 ΣNk, as the magnifier that it allows."""
    message = "beta_s = {beta_s} is above 2.41, so ΣNd is over 0.45 ΣNk (TS 500 Eq. 7.28): enlarge the columns"
    rec.refuse(exceeds(beta_s, 1 / (1 - STOREY_LIMIT / BUCKLING)), message, beta_s=beta_s)


def braced_moment(rec: Record, strut: Strut, N: Array, M2: Array, ratio: Array, braced: Restraint) -> DesignMoment:
    """Md of a column in a braced storey (Eq. 7.24 to 7.26). `M2` is the larger end moment and `ratio` is M1/M2."""
    ratio = method.told_ratio(rec, ratio, M2, telling=TELLING_SHARE * least_moment(rec.silent(), N, strut.h))
    lk, _, slender = _slender(rec, strut, braced.k, neglect_limit(rec, ratio, False), N > 0)
    first_order = _at_least_minimum(rec, strut, N, M2)
    rec.note(slender & (first_order > M2), "The minimum eccentricity governs. It is the same at both ends, so Cm = 1")
    Cm = moment_factor(rec, ratio)
    beta = magnifier(
        rec, np.where(slender, N, 0), _buckling_load(rec, strut, lk, braced.Rm), Cm, to_enlarge=strut.to_enlarge
    )
    value = rec.step("Md", "Design moment", beta * first_order, MOMENT, "β M2")
    return DesignMoment(value, companion=value, floored=first_order > M2)


def sway_moment(
    rec: Record, strut: Strut, N: Array, moments: SwayMoments, sway: Restraint, braced: Restraint
) -> DesignMoment:
    """Md of a column in a sway storey (Eq. 7.29)."""
    refuse_storey(rec, moments.beta_s)
    lk, slenderness, slender = _slender(rec, strut, sway.k, neglect_limit(rec, 0.0, True), True)
    formula = "max(|Mns1 + Ms1|, |Mns2 + Ms2|)"
    M2 = rec.step(
        "M2",
        "Larger first-order end moment",
        abs(moments.M_ns + moments.M_s).max(0),
        MOMENT,
        formula,
        **method.end_terms(moments),
    )
    slenderness_limit = method.product_limit(rec, strut, N)
    first_order = _at_least_minimum(rec, strut, N, M2)
    beta = magnifier(
        rec, np.where(slender, N, 0), _buckling_load(rec, strut, lk, sway.Rm), 1.0, to_enlarge=strut.to_enlarge
    )
    beta_s = np.where(slender, moments.beta_s, 1)
    terms: Terms = {"Nd": N, "fck": strut.fc}
    rec.step(
        "",
        "Limit for the product of magnifiers",
        slenderness_limit,
        RATIO,
        "35/√(Nd/(fck Ag))",
        "TS 500 Eq. 7.29",
        **terms,
    )
    factor = np.where(slenderness > slenderness_limit, beta * beta_s, np.maximum(beta, beta_s))
    formula = "max(β, βs) M2; as lk/i ≤ limit | β βs M2; as lk/i > limit | max(β, βs) M2"
    terms = {"βs": beta_s, "limit": slenderness_limit}
    by_code = rec.step("Md", "Magnified moment", factor * first_order, MOMENT, formula, "TS 500 Eq. 7.29", **terms)
    by_parts = abs(moments.M_ns + beta_s * moments.M_s).max(0)
    message = "The sway moment opposes the non-sway one, so Eq. 7.29 gives too little: |Mns + βs Ms| = {value} is taken"
    rec.note(exceeds(by_parts, by_code), message, value=(by_parts, MOMENT))
    formula, terms = "max(|Mns1 + βs Ms1|, |Mns2 + βs Ms2|)", method.end_terms(moments) | {"βs": beta_s}
    governing = np.where(exceeds(by_parts, by_code), by_parts, np.nan)
    rec.step("Md", "Moment with its sway part magnified, which is more", governing, MOMENT, formula, **terms)
    value = np.maximum(by_code, by_parts)
    return DesignMoment(value, companion=value, floored=first_order > M2)


def _slender(rec: Record, strut: Strut, k: Array, limit: Array, compressed: "Mask | bool") -> tuple[Array, Array, Mask]:
    """The effective length, the slenderness, and the rows that are slender."""
    lk = method.effective_length(rec, strut, k)
    value = slenderness(rec, lk, strut.h, strut.b == 0)
    method.refuse_past_method(rec, value, compressed, strut.to_enlarge)
    return lk, value, method.is_slender(rec, value, limit, compressed)


def _at_least_minimum(rec: Record, strut: Strut, N: Array, M2: Array) -> Array:
    value = np.maximum(M2, least_moment(rec, N, strut.h))
    return rec.step("M2", "Moment to magnify", value, MOMENT, "max(M2, N emin)", M2=M2, N=N)


def _buckling_load(rec: Record, strut: Strut, lk: Array, Rm: Array) -> Array:
    Ig = rec.step("Ig", "Gross inertia", strut.inertia, INERTIA, method.INERTIA_FORMS, b=strut.b, h=strut.h)
    return method.critical_load(rec, rigidity(rec, Ig, strut.fc, Rm, strut.Is), lk)


def least_moment(rec: Record, N: Array, h: Array) -> Array:
    """The moment of the minimum eccentricity, which every column in compression takes (Eq. 6.16)."""
    return np.maximum(N, 0) * minimum_eccentricity(rec, h)

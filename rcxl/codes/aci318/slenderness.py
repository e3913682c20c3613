"""ACI 318: the moment magnifier method. End-moment ratios here are positive in single curvature."""

import numpy as np

from rcxl.codes import magnifier as method
from rcxl.codes.aci318.analysis import CRACKED
from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import edition, either_length
from rcxl.codes.aci318.materials import elastic_modulus
from rcxl.codes.results import NOT_GIVEN, THE_COLUMN, DesignMoment, Relative, Restraint, Strut, SwayMoments
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import FORCE, INERTIA, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.core.roots import find_root

_EARLIER = (2002, 2014)
STABILITY = Clause("10.11.4.2", "6.6.4.4.1")
JOINT = Clause("R10.12.1", "Fig. R6.2.5", "Fig. R6.2.5.1")
GYRATION = Clause("10.11.2", "6.2.5.1", "6.2.5.2")
RIGIDITY = Clause("10.12.3", "6.6.4.4.4")
SUSTAINED = Clause("10.0", "6.6.3.1.1, 6.6.4.4.4")
NEGLECT = Clause("10.12.2, 10.13.2", "6.2.5", "6.2.5.1", unconfirmed="Limits for neglecting slenderness", years=(2002,))
MINIMUM = Clause("10.12.3.2", "6.6.4.5.4")
FACTOR = Clause("10.12.3.1", "6.6.4.5.3", unconfirmed="Cm, with a floor of 0.4 in 318-02 alone", years=_EARLIER)
MAGNIFIER = Clause("10.12.3, 10.13.4.3", "6.6.4.5.2, 6.6.4.6.2")
BY_INDEX = Clause("10.13.4.2", "6.6.4.6.2")
SWAY = Clause("10.13.3", "6.6.4.6.1")
ALONG = Clause(
    "10.13.5", "6.6.4.6.4", unconfirmed="Second-order moments between the ends of a sway column", years=_EARLIER
)
CAP = Clause(
    "10.11.5, 10.13.6",
    "6.2.6",
    "6.2.5.3",
    unconfirmed="Caps of klu/r 100 and δs 2.5 (318-02), or 1.4 (318-14)",
    years=_EARLIER,
)

BUCKLING = 0.75
#: Only the moments from sway take the storey's magnifier (6.6.4.6.1).
MAGNIFIES_GRAVITY = False
#: The storey's magnifier may come from its stability index (6.6.4.6.2(a)).
BY_STABILITY_INDEX = True
METHOD = "moment magnifier"
DEPENDS_ON_STEEL = False
ADDS_IMPERFECTION = False
NEEDS_STOREY_MAGNIFIER = True
BRACED_INDEX = method.BRACED_INDEX
MINIMUM_ABOUT_BOTH = False
#: End moments under M2,min may still give Cm (6.6.4.5.4), but not those that are only the noise of an analysis.
TELLING_SHARE = 0.01
companions = method.companions


def sways(rec: Record, index: Array) -> Mask:
    """Whether a storey sways (6.6.4.3(b))."""
    return method.sways(rec, index, STABILITY(rec.basis))


def joint_ratio(rec: Record, columns: Array, beams: Array) -> Array:
    """ψ from the sums of gross I/l at a joint (R6.2.5.1)."""
    return method.joint_ratio(rec, columns, beams, CRACKED, JOINT(rec.basis))


def sustained_share(rec: Record, sustained: Array, total: Array, sway: Mask) -> Array:
    """βdns of a braced column, or βds of a sway storey (6.6.4.4.4, 6.6.3.1.1)."""
    share = method.sustained_share(sustained, total, sway)
    return rec.step(
        "Rm", "Sustained share", share, RATIO, method.SUSTAINED_SHARE, SUSTAINED(rec.basis), Ng=sustained, N=total
    )


def gravity_share(basis: Basis, by_shear: Array, by_load: Array) -> Array:
    """The sustained share for a storey's sway under gravity alone: that of the axial load in 318-02 (10.13.6)."""
    return by_shear if edition(basis).second_order_cap else by_load


def rigidity(
    rec: Record, Ig: Array, fc: Array, Rm: Array, Is: Array, creep: Values = np.nan, relative: Relative = NOT_GIVEN
) -> Array:
    """(EI)eff (6.6.4.4.4)."""
    return method.rigidity(rec, elastic_modulus(rec, fc), Ig, Rm, Is, RIGIDITY(rec.basis))


def slenderness(rec: Record, lk: Array, h: Array, round: Mask) -> Array:
    """k lu/r (6.2.5.2)."""
    return method.slenderness(rec, lk, h, round, GYRATION(rec.basis))


def neglect_limit(rec: Record, ratio: Values, sway: "Mask | bool", relative: Relative = NOT_GIVEN) -> Array:
    """The slenderness up to which a column is short (6.2.5.1)."""
    return method.neglect_limit(rec, ratio, sway, NEGLECT(rec.basis))


def may_be_slender(rec: Record, lk: Array, h: Array, round: Mask, ratio: Array, sway: Mask) -> Mask:
    """Whether a column is at or past the limit for a short one. `ratio` is M1/M2."""
    return ~exceeds(neglect_limit(rec, ratio, sway), slenderness(rec, lk, h, round))


def stability_index(rec: Record, N: Array, drift: Array, V: Array, lc: Array) -> Array:
    """Q (6.6.4.4.1)."""
    terms: Terms = {"ΣPu": (N, FORCE), "Δo": drift, "Vus": V, "lc": lc}
    return rec.step(
        "Q", "Stability index", N * drift / (V * lc), RATIO, "ΣPu Δo/(Vus lc)", STABILITY(rec.basis), **terms
    )


def length_factor(rec: Record, least: Array, most: Array, sway: Mask) -> Array:
    """k by the equations of the alignment charts (Fig. R6.2.5.1), from the smaller and the larger joint ratio.

    They are solved for x = π/k, and divided by (1 + ψa)(1 + ψb) so that they hold for pinned and fixed ends too.
    """
    fixity_a, fixity_b = 1 / (1 + least), 1 / (1 + most)
    pinned = (1 - fixity_a) * (1 - fixity_b)
    mixed = (1 - fixity_a) * fixity_b + (1 - fixity_b) * fixity_a
    fixed = fixity_a * fixity_b

    def equation(x: Array, k: Array) -> Array:
        sin, cos = np.sin(x), np.cos(x)
        braced = pinned[k] * x * x * sin / 4 + mixed[k] * (sin - x * cos) / 2 + fixed[k] * (2 * (1 - cos) / x - sin)
        unbraced = (pinned[k] * x * x - 36 * fixed[k]) * sin / x - 6 * mixed[k] * cos
        return np.where(sway[k], unbraced, braced)

    low = np.where(sway, 0, np.pi)
    at_low = np.where(sway, -36 * fixed - 6 * mixed, mixed * np.pi / 2 + fixed * 4 / np.pi)
    at_high = np.where(sway, 6, -np.pi) * mixed
    x = find_root(equation, low, low + np.pi, f_low=at_low, f_high=at_high)
    formula = (
        "solved: ψA ψB (π/k)²/4 + (ψA + ψB)/2 (1 − (π/k)/tan(π/k)) + 2 tan(π/(2 k))/(π/k) = 1; braced | "
        "solved: (ψA ψB (π/k)² − 36)/(6 (ψA + ψB)) = (π/k)/tan(π/k); in sway | "
        "solved for the alignment chart's equation, with an end pinned or fixed"
    )
    terms: Terms = {"ψA": least, "ψB": most, "k": np.pi / x}
    return rec.step("k", "Effective length factor", np.pi / x, RATIO, formula, JOINT(rec.basis), **terms)


def minimum_eccentricity(rec: Record, h: Array) -> Array:
    """The eccentricity of M2,min (6.6.4.5.4)."""
    value = either_length(rec.basis, mm=15.0, inches=0.6) + 0.03 * h
    formula = "15 mm (0.6 in) + 0.03 h"
    return rec.step("emin", "Minimum eccentricity", value, SIZE, formula, MINIMUM(rec.basis), h=h)


def moment_factor(rec: Record, end_ratio: Array) -> Array:
    """Cm (6.6.4.5.3)."""
    value, formula = 0.6 + 0.4 * end_ratio, "0.6 + 0.4 (M1/M2)"
    if not edition(rec.basis).second_order_cap:
        value, formula = np.maximum(value, 0.4), f"{formula} ≥ 0.4"
    return rec.step("Cm", "Moment factor", value, RATIO, formula, FACTOR(rec.basis), M1_M2=(end_ratio, RATIO))


def magnifier(
    rec: Record, N: Array, Ncr: Array, Cm: Values, c0: Values = np.nan, to_enlarge: str = THE_COLUMN
) -> Array:
    """δ (6.6.4.5.2); with a storey's sums, δs (6.6.4.6.2(b))."""
    method.refuse_buckling(rec, N, Ncr, BUCKLING, to_enlarge)
    value = np.maximum(Cm / (1 - N / Ncr / BUCKLING), 1)
    formula = "Cm/(1 − Pu/(0.75 Ncr)) ≥ 1 | 1; the column is short, or not in compression"
    terms: Terms = {"Cm": Cm, "Pu": np.where(N > 0, N, np.nan), "Ncr": Ncr}
    return rec.step("δ", "Moment magnifier", value, RATIO, formula, MAGNIFIER(rec.basis), **terms)


def note_magnifier(rec: Record, N: Array, Ncr: Array, value: Array) -> None:
    """Note a magnifier past the cap on the second-order moment (6.2.5.3)."""
    if cap := edition(rec.basis).second_order_cap:
        rec.note(value > cap, f"ACI allows a total moment of at most {cap} × the first-order one")


def magnifier_by_index(rec: Record, Q: Array) -> Array:
    """δs from the stability index (6.6.4.6.2(a))."""
    rec.refuse(exceeds(Q, 1 / 3), "Q = {Q} gives δs above 1.5: use COL_MAGNIFIER with the storey's sums", Q=Q)
    return rec.step("δs", "Storey magnifier", 1 / (1 - Q), RATIO, "1/(1 − Q)", BY_INDEX(rec.basis), Q=Q)


def refuse_storey(rec: Record, beta_s: Array) -> None:
    """318-02's limit on a storey's magnifier (10.13.6)."""
    if not edition(rec.basis).second_order_cap:
        message = f"beta_s = {{value}} is above the 2.5 of {CAP(rec.basis)}: enlarge the columns"
        rec.refuse(exceeds(beta_s, 2.5), message, value=beta_s)


def braced_moment(rec: Record, strut: Strut, N: Array, M2: Array, ratio: Array, braced: Restraint) -> DesignMoment:
    """Mc of a column in a braced storey (6.6.4.5). `M2` is the larger end moment and `ratio` is M1/M2."""
    least = np.maximum(N, 0) * minimum_eccentricity(rec.silent(), strut.h)
    ratio = method.told_ratio(rec, ratio, M2, telling=TELLING_SHARE * least)
    lk, _, slender = _slender(rec, strut, braced.k, neglect_limit(rec, ratio, False), N > 0)
    first_order, Mc = _between_ends(rec, strut, N, M2, ratio, lk, braced.Rm, slender)
    _refuse_second_order(rec, strut, Mc.value, first_order)
    return Mc


def sway_moment(
    rec: Record, strut: Strut, N: Array, moments: SwayMoments, sway: Restraint, braced: Restraint
) -> DesignMoment:
    """Mc of a column in a sway storey: the magnified end moments (6.6.4.6.1), then the length between (6.6.4.6.4)."""
    basis, (M_ns, M_s, beta_s) = rec.basis, moments
    refuse_storey(rec, beta_s)
    _, slenderness, slender = _slender(rec, strut, sway.k, neglect_limit(rec, 0.0, True), True)
    formula = "max(|Mns1 + Ms1|, |Mns2 + Ms2|)"
    rec.step(
        "M2", "Larger first-order end moment", abs(M_ns + M_s).max(0), MOMENT, formula, **method.end_terms(moments)
    )
    slenderness_limit = method.product_limit(rec, strut, N)
    ends = M_ns + np.where(slender, beta_s, 1) * M_s
    formula = "max(|Mns1 + δs? Ms1|, |Mns2 + δs? Ms2|)"
    M2 = rec.step(
        "M2",
        "Larger magnified end moment",
        abs(ends).max(0),
        MOMENT,
        formula,
        SWAY(basis),
        δs=(beta_s, RATIO),
        **method.end_terms(moments),
    )
    if not edition(basis).second_order_cap:
        name = "Limit of lu/r for the end moment to govern"
        rec.step("", name, slenderness_limit, RATIO, "35/√(Pu/(fc Ag))", ALONG(basis), Pu=N, fc=strut.fc)
        slender = slender & (slenderness / sway.k > slenderness_limit)
    formula = "from the slenderness: as a braced column, with k_braced"
    rec.step("", "Checked between its ends", slender, RATIO, formula, ALONG(basis))
    ratio = method.end_ratio(rec, ends[0], ends[1], ends[0] * ends[1] >= 0)
    Mc = _between_ends(rec, strut, N, M2, ratio, braced.k * strut.ln, braced.Rm, slender)[1]
    # Where the two moments cancel, their small sum says nothing of how near the column is to instability.
    first_order = (abs(M_ns) + abs(M_s)).max(0)
    least = np.maximum(N, 0) * minimum_eccentricity(rec.silent(), strut.h)
    _refuse_second_order(rec, strut, Mc.value, np.maximum(first_order, least))
    return Mc


def _slender(rec: Record, strut: Strut, k: Array, limit: Array, compressed: "Mask | bool") -> tuple[Array, Array, Mask]:
    """The effective length, the slenderness, and the rows that are slender."""
    lk = method.effective_length(rec, strut, k)
    value = slenderness(rec, lk, strut.h, strut.b == 0)
    if not edition(rec.basis).second_order_cap:
        method.refuse_past_method(rec, value, compressed, strut.to_enlarge)
    return lk, value, method.is_slender(rec, value, limit, compressed)


def _between_ends(
    rec: Record, strut: Strut, N: Array, M2: Array, ratio: Array, lk: Array, Rm: Array, slender: Mask
) -> tuple[Array, DesignMoment]:
    """The moment with its minimum, and that moment magnified for the column's own bending.

    Under the minimum, Cm may still come from the real end moments, and each axis is taken separately (6.6.4.5.4).
    """
    least = np.maximum(N, 0) * minimum_eccentricity(rec, strut.h)
    first_order = np.where(slender, np.maximum(M2, least), M2)
    formula = "max(N emin, M2) | M2; a short column takes no minimum"
    rec.step("M2", "Moment to magnify", first_order, MOMENT, formula, M2=M2, N=np.where(slender, N, np.nan))
    negligible = TELLING_SHARE * least > M2
    rec.note(slender & negligible, "The end moments are too small to tell the curvature, so Cm = 1")
    Cm = moment_factor(rec, np.where(negligible, 1, ratio))
    Ig = rec.step("Ig", "Gross inertia", strut.inertia, INERTIA, method.INERTIA_FORMS, b=strut.b, h=strut.h)
    Ncr = method.critical_load(rec, rigidity(rec, Ig, strut.fc, Rm, strut.Is), lk)
    factor = magnifier(rec, np.where(slender, N, 0), Ncr, Cm, to_enlarge=strut.to_enlarge)
    value = rec.step("Md", "Design moment", factor * first_order, MOMENT, "δ M2")
    return first_order, DesignMoment(value, companion=factor * M2, floored=first_order > M2)


def _refuse_second_order(rec: Record, strut: Strut, second: Array, first: Array) -> None:
    """Refuse a design moment that is past the edition's cap on it (6.2.5.3)."""
    if cap := edition(rec.basis).second_order_cap:
        rec.refuse(
            exceeds(second, cap * first),
            f"the moment {{second}} is over {cap} × the first-order {{first}} ({CAP(rec.basis)}): enlarge {{part}}",
            second=(second, MOMENT),
            first=(first, MOMENT),
            part=strut.to_enlarge,
        )


def least_moment(rec: Record, N: Array, h: Array) -> Array:
    """A short column takes no minimum moment: the cap on its axial load stands for one (R22.4.2.1)."""
    return np.zeros_like(N)

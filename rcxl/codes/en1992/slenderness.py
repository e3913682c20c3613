"""EN 1992-1-1 5.8: effective length, nominal stiffness and biaxial bending. The design moment is in `curvature`."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes import magnifier as method
from rcxl.codes.clauses import EN_1992, Citation, confirmed, unconfirmed
from rcxl.codes.en1992 import curvature
from rcxl.codes.en1992.curvature import braced_moment as braced_moment
from rcxl.codes.en1992.curvature import least_moment as least_moment
from rcxl.codes.en1992.curvature import minimum_eccentricity as minimum_eccentricity
from rcxl.codes.en1992.curvature import slenderness as slenderness
from rcxl.codes.en1992.curvature import sway_moment as sway_moment
from rcxl.codes.en1992.materials import elastic_modulus
from rcxl.codes.results import NOT_GIVEN, THE_COLUMN, AboutAxis, Relative
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import FORCE, RATIO, RIGIDITY, STRESS, VOLUME
from rcxl.core.record import Record, Terms

STABILITY = unconfirmed(
    "EN 1992-1-1 5.8.2(6), Eq. H.8", "A storey's magnifier from its drift; it is braced where that adds under 10%"
)
JOINT = unconfirmed(
    "Practice for joints", "Their flexibility under EN 1992-1-1: Σ(I/l) of the columns over Σ(2 I/l) of the beams"
)
STIFFNESS = "EN 1992-1-1 5.8.7.2"
SIMPLE_STIFFNESS = confirmed(
    "EN 1992-1-1 Eq. 5.26", "The nominal stiffness without the bars holds from 1% of steel", EN_1992
)
MAGNIFIER = "EN 1992-1-1 Eq. 5.28, 5.30"
DISTRIBUTION = confirmed(
    "EN 1992-1-1 Eq. 5.28, 5.29",
    "c0 is 8 for a constant first-order moment, 9.6 for a parabolic, 12 for a triangular",
    EN_1992,
)
BIAXIAL = "EN 1992-1-1 5.8.9"

#: Only the moments from sway take the storey's magnifier (Annex H).
MAGNIFIES_GRAVITY = False
BY_STABILITY_INDEX = True
METHOD = "nominal curvature"
#: The curvature and the limit for a short column both take the bars (Eq. 5.13N, 5.35, 5.36).
DEPENDS_ON_STEEL = True
ADDS_IMPERFECTION = True
#: An unbraced column's effective length allows for the sway (5.8.3.2).
NEEDS_STOREY_MAGNIFIER = False
#: The minimum eccentricity acts about one axis at a time (5.8.9(2)).
MINIMUM_ABOUT_BOTH = False
#: It is the imperfection, not the minimum eccentricity, that outweighs small end moments (5.8.3.1).
TELLING_SHARE = 0.0
#: The index at which the second-order effects are 10% of the first-order ones.
BRACED_INDEX = 1 - 1 / 1.1
_LEAST_FLEXIBILITY = 0.1

SYMBOLS: Mapping[str, str] = {
    "M,magnified": "MEd",
    "index": "θ",
    "slenderness": "λ",
    "Ncr": "NB",
    "ΣNcr": "ΣNB",
}
CLAUSES: Mapping[str, Citation] = {
    "stability index": STABILITY,
    "joint ratio": JOINT,
    "minimum eccentricity": curvature.MINIMUM,
    "length factor": "EN 1992-1-1 Eq. 5.15, 5.16",
    "slenderness": curvature.SLENDERNESS,
    "short column": curvature.LIMIT,
    "sustained share": curvature.CREEP,
    "storey magnifier": STABILITY,
    "rigidity": STIFFNESS,
    "buckling load": "EN 1992-1-1 5.8.7.3",
    "moment factor": curvature.EQUIVALENT,
    "magnifier": MAGNIFIER,
    "design moment": "EN 1992-1-1 5.2, 5.8.8",
    "imperfection": curvature.IMPERFECTION,
    "creep ratio": curvature.CREEP,
    "second-order moment": "EN 1992-1-1 Eq. 5.33",
}


def stability_index(rec: Record, N: Array, drift: Array, V: Array, lc: Array) -> Array:
    """The shear that the storey's drift adds, over the shear that causes it (Eq. H.8)."""
    terms: Terms = {"ΣNEd": (N, FORCE), "Δ": drift, "V": V, "l": lc}
    return rec.step("θ", "Stability index", N * drift / (V * lc), RATIO, "ΣNEd Δ/(V l)", STABILITY, **terms)


def sways(rec: Record, index: Array) -> Mask:
    """Whether the storey's second-order effects are over 10% of the first-order ones (5.8.2(6))."""
    formula = "index > 1 − 1/1.1"
    return rec.step("", "Storey sways", exceeds(index, BRACED_INDEX), RATIO, formula, STABILITY, index=index)


def magnifier_by_index(rec: Record, Q: Array) -> Array:
    """The storey's magnifier from its stability index (Eq. H.8)."""
    rec.refuse(Q >= 1, "Q = {Q} is 1 or more, so the storey buckles: enlarge the columns or beams", Q=Q)
    return rec.step("βs", "Storey magnifier", 1 / (1 - Q), RATIO, "1/(1 − Q)", STABILITY, Q=Q)


def refuse_storey(rec: Record, beta_s: Array) -> None:
    """The code sets no limit on a storey's magnifier."""


def joint_ratio(rec: Record, columns: Array, beams: Array) -> Array:
    """The relative flexibility k from the sums of gross I/l at a joint, for cracked beams (5.8.3.2(3) to (5))."""
    formula = "Kc/(2 Kb); K is Σ Ig/l of the columns, and of the beams"
    terms: Terms = {"Kc": (columns, VOLUME), "Kb": (beams, VOLUME)}
    return rec.step("k", "Relative flexibility", columns / (2 * beams), RATIO, formula, JOINT, **terms)


def length_factor(rec: Record, least: Array, most: Array, sway: Mask) -> Array:
    """l0/l from the smaller and the larger flexibility, a pinned end's being infinite (Eq. 5.15, 5.16)."""
    rec.note(least < _LEAST_FLEXIBILITY, "No end is wholly rigid, so k1 and k2 are taken as at least 0.1")
    k1, k2 = np.maximum(least, _LEAST_FLEXIBILITY), np.maximum(most, _LEAST_FLEXIBILITY)
    # Written with 1/k, so that a pinned end needs no case of its own.
    braced = 0.5 * np.sqrt((1 + 1 / (0.45 / k1 + 1)) * (1 + 1 / (0.45 / k2 + 1)))
    with np.errstate(divide="ignore"):
        unbraced = np.maximum(np.sqrt(1 + 10 / (1 / k1 + 1 / k2)), (1 + 1 / (1 / k1 + 1)) * (1 + 1 / (1 / k2 + 1)))
    formula = (
        "0.5 √((1 + k1/(0.45 + k1)) (1 + k2/(0.45 + k2))); braced | "
        "max(√(1 + 10 k1 k2/(k1 + k2)), (1 + k1/(1 + k1)) (1 + k2/(1 + k2))); unbraced | "
        "0.5 √(2 (1 + k1/(0.45 + k1))); braced, with one end pinned | "
        "max(√(1 + 10 k1), 2 (1 + k1/(1 + k1))); unbraced, with one end pinned | 1; both ends are pinned"
    )
    value = np.where(sway, unbraced, braced)
    return rec.step("k", "Effective length factor", value, RATIO, formula, "EN 1992-1-1 Eq. 5.15, 5.16", k1=k1, k2=k2)


def sustained_share(rec: Record, sustained: Array, total: Array, sway: Mask) -> Array:
    """The quasi-permanent load over the design load, which stands for M0Eqp/M0Ed (Eq. 5.19)."""
    share = method.sustained_share(sustained, total, sway)
    terms: Terms = {"Ng": sustained, "N": total}
    return rec.step("Rm", "Sustained share", share, RATIO, method.SUSTAINED_SHARE, curvature.CREEP, **terms)


def gravity_share(basis: Basis, by_shear: Array, by_load: Array) -> Array:
    """That of the storey's shear: each column's own curvature allows for the creep under its axial load."""
    return by_shear


def neglect_limit(rec: Record, ratio: Values, sway: "Mask | bool", relative: Relative = NOT_GIVEN) -> Array:
    """λlim (Eq. 5.13N). `ratio` is M01/M02."""
    rec.refuse(np.isnan(relative.n), "EN 1992-1-1's limit depends on the axial load: give n", code=UNREADABLE)
    return curvature.slenderness_limit(rec, np.where(sway, 1.0, ratio), relative)


def may_be_slender(rec: Record, lk: Array, h: Array, round: Mask, ratio: Array, sway: Mask) -> Mask:
    """Any column may be slender, as λlim depends on its load and its steel (Eq. 5.13N)."""
    return np.ones(len(ratio), dtype=bool)


def rigidity(
    rec: Record, Ig: Array, fc: Array, Rm: Array, Is: Array, creep: Values = np.nan, relative: Relative = NOT_GIVEN
) -> Array:
    """The nominal stiffness (Eq. 5.21): by Eq. 5.22 to 5.25 with the bars' inertia, by Eq. 5.26 where `Is` is 0."""
    counted, n = Is > 0, relative.n
    rec.refuse(counted & np.isnan(n), "with Is, EN 1992-1-1's EI depends on the axial load: give n", code=UNREADABLE)
    message = "EN 1992-1-1's EI depends on φef = creep × Rm: give creep, from MAT_CREEP"
    rec.refuse((Rm > 0) & np.isnan(creep), message, code=UNREADABLE)
    rec.note(not counted.all(), "Without Is, EI holds for at least 1% of steel")
    Ecd = elastic_modulus(rec, fc) / (1.0 if rec.basis.nominal else 1.2)
    rec.step("Ecd", "Design modulus", Ecd, STRESS, "Ecm/1.2 | Ecm; nominal", "EN 1992-1-1 Eq. 5.20")
    phi_ef = curvature.effective_creep(rec, creep, Rm)
    k1 = np.where(counted, np.sqrt(fc / 20), np.nan)
    rec.step("kc1", "Factor for the concrete's class", k1, RATIO, "√(fck/(20 MPa))", STIFFNESS, fck=fc)
    by_slenderness = np.where(np.isnan(relative.slenderness), 0.30, relative.slenderness / 170)
    k2 = np.where(counted, np.minimum(n * by_slenderness, 0.20), np.nan)
    formula = "n λ/170 ≤ 0.20 | 0.30 n ≤ 0.20; λ is not given"
    rec.step("kc2", "Factor for load and slenderness", k2, RATIO, formula, STIFFNESS, n=n, λ=relative.slenderness)
    Kc = np.where(counted, k1 * k2 / (1 + phi_ef), 0.3 / (1 + 0.5 * phi_ef))
    rec.step("Kc", "Factor for cracking and creep", Kc, RATIO, "kc1 kc2/(1 + φef) | 0.3/(1 + 0.5 φef)", STIFFNESS)
    Es = rec.basis.steel_modulus
    terms: Terms = {"Ic": Ig, "Es": Es, "Is": np.where(counted, Is, np.nan)}
    formula, clause = "Kc Ecd Ic + Es Is | Kc Ecd Ic", STIFFNESS if counted.all() else SIMPLE_STIFFNESS
    return rec.step("EI", "Flexural rigidity", Kc * Ecd * Ig + Es * Is, RIGIDITY, formula, clause, **terms)


def moment_factor(rec: Record, end_ratio: Array) -> Array:
    """M0e/M02 (Eq. 5.32)."""
    value = np.maximum(0.6 + 0.4 * end_ratio, 0.4)
    formula = "0.6 + 0.4 (M01/M02) ≥ 0.4"
    return rec.step("Cm", "Moment factor", value, RATIO, formula, curvature.EQUIVALENT, M01_M02=(end_ratio, RATIO))


def magnifier(
    rec: Record, N: Array, Ncr: Array, Cm: Values, c0: Values = np.nan, to_enlarge: str = THE_COLUMN
) -> Array:
    """MEd/M02 by nominal stiffness (Eq. 5.28).

    Where `c0` is NaN, β is 1 (Eq. 5.30), but an equivalent moment is constant, and has c0 = 8 (5.8.7.3(3)).
    """
    method.refuse_buckling(rec, N, Ncr, 1.0, to_enlarge)
    c0 = np.where(np.isnan(c0) & (Cm < 1), 8.0, c0)
    beta = np.where(np.isnan(c0), 1, np.pi**2 / c0)
    compression = np.maximum(N, 0)
    value = np.maximum(Cm * (1 + beta * compression / (Ncr - compression)), 1)
    formula = "Cm? (1 + (π²/c0)/(NB/NEd − 1)) ≥ 1 | 1/(1 − NEd/NB) | 1; the column is short, or not in compression"
    terms: Terms = {"Cm": Cm, "c0": (c0, RATIO), "NEd": np.where(N > 0, N, np.nan), "NB": Ncr}
    clause = MAGNIFIER if np.isnan(c0).all() else DISTRIBUTION
    return rec.step("β", "Moment magnifier", value, RATIO, formula, clause, **terms)


def note_magnifier(rec: Record, N: Array, Ncr: Array, value: Array) -> None:
    """The code sets no limit on the magnifier."""


def companions(rec: Record, x: AboutAxis, y: AboutAxis) -> tuple[Array, Array]:
    """The moment about each axis while the other has its design moment (5.8.9).

    Where Eq. 5.38 allows separate checks, the lesser moment is checked alone, and the greater with no more than
    the analysed moment about the other axis. A circle that is `turned` has one imperfection and bows in one plane, so
    each of its design moments goes with the analysed moment about the other axis.
    """
    # Lengths that are not known are taken as equal.
    lengths = np.where(np.isnan(x.lk + y.lk), 1, x.lk / y.lk)
    unlike = lengths * y.depth / x.depth
    unlike = np.where(x.plain, np.maximum(unlike, 1 / unlike), np.inf)
    ex, ey = abs(x.value) / x.depth, abs(y.value) / y.depth
    larger = np.maximum(ex, ey)
    lesser = np.minimum(ex, ey) / np.where(larger > 0, larger, 1)
    separate = ~exceeds(unlike, 2.0) & ~exceeds(lesser, 0.2) & ~x.turned
    formula = "rλ ≤ 2 and re ≤ 0.2; rλ compares the two slenderness ratios, and re the two e/h | from the shape"
    rec.step(
        "",
        "The axes may be checked separately",
        separate,
        RATIO,
        formula,
        BIAXIAL,
        rλ=(unlike, RATIO),
        re=(lesser, RATIO),
    )
    return (
        np.select([separate & (ex > ey), separate | x.turned], [0, x.applied], x.companion),
        np.select([separate & (ex <= ey), separate | y.turned], [0, y.applied], y.companion),
    )

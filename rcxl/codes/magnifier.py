"""The parts of the moment magnifier method that ACI 318 and TS 500 share. Each code passes its own clauses.

End-moment ratios are positive in single curvature.
"""

import numpy as np

from rcxl.codes.results import AboutAxis, Strut, SwayMoments
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.quantities import AREA, FORCE, LENGTH, RATIO, RIGIDITY, SIZE, VOLUME
from rcxl.core.record import Record, Terms

#: A storey is braced up to this stability index.
BRACED_INDEX = 0.05
#: The formulas of `sustained_share` and of a strut's inertia.
SUSTAINED_SHARE = "0; nothing is sustained | |Ng/N| ≤ 1; Ng is the sustained load | 1; all is sustained"
INERTIA_FORMS = "b h³/12 | π h⁴/64"


def sways(rec: Record, index: Array, clause: str) -> Mask:
    """Whether a storey sways, by its stability index."""
    return rec.step("", "Storey sways", exceeds(index, BRACED_INDEX), RATIO, "index > 0.05", clause, index=index)


def joint_ratio(rec: Record, columns: Array, beams: Array, cracked: tuple[float, float], clause: str) -> Array:
    """α or ψ from the sums of gross I/l at a joint. Beams and columns keep the shares `cracked` of their inertia."""
    beam_share, column_share = cracked
    value = column_share * columns / (beam_share * beams)
    formula = f"{column_share:g} Kc/({beam_share:g} Kb); K is Σ Ig/l of the columns, and of the beams"
    return rec.step("α", "Joint ratio", value, RATIO, formula, clause, Kc=(columns, VOLUME), Kb=(beams, VOLUME))


def sustained_share(sustained: Array, total: Array, sway: Mask) -> Array:
    """Sustained over total load, at most 1: of the axial compression if braced, of the storey's shear in sway."""
    sustained = np.where(sway, abs(sustained), np.maximum(sustained, 0))
    total = np.where(sway, abs(total), np.maximum(total, 0))
    return np.where(sustained > 0, sustained / np.maximum(sustained, total), 0)


def rigidity(rec: Record, Ec: Array, Ig: Array, Rm: Array, Is: Array, clause: str) -> Array:
    """EI for buckling; with the bars' inertia where `Is` is not 0."""
    plain = 0.4 * Ec * Ig / (1 + Rm)
    with_bars = (0.2 * Ec * Ig + rec.basis.steel_modulus * Is) / (1 + Rm)
    counted = Is > 0
    terms: Terms = {"Ec": Ec, "Ig": Ig, "Rm": Rm}
    rec.step(
        "EI", "Flexural rigidity", np.where(counted, np.nan, plain), RIGIDITY, "0.4 Ec Ig/(1 + Rm)", clause, **terms
    )
    formula = "(0.2 Ec Ig + Es Is)/(1 + Rm)"
    terms = {"Ec": Ec, "Ig": Ig, "Rm": Rm, "Es": rec.basis.steel_modulus, "Is": Is}
    rec.step("EI", "Flexural rigidity", np.where(counted, with_bars, np.nan), RIGIDITY, formula, clause, **terms)
    return np.where(counted, with_bars, plain)


def critical_load(rec: Record, EI: Array, lk: Array) -> Array:
    """Euler's buckling load."""
    return rec.step("Ncr", "Buckling load", np.pi**2 * EI / lk**2, FORCE, "π² EI/lk²", "Euler", EI=EI, lk=lk)


def slenderness(rec: Record, lk: Array, h: Array, round: Mask, clause: str) -> Array:
    """lk/i, with the radius of gyration that the codes allow for rectangles and circles."""
    radius = rec.step(
        "i", "Radius of gyration", np.where(round, 0.25, 0.30) * h, SIZE, "0.30 h | 0.25 D", clause, h=h, D=h
    )
    return rec.step("lk/i", "Slenderness", lk / radius, RATIO, "lk/i", lk=lk, i=radius)


def end_ratio(rec: Record, M1: Array, M2: Array, single: Mask) -> Array:
    """The smaller end moment over the larger, positive in single curvature; 1 with no moments."""
    smaller, larger = np.minimum(abs(M1), abs(M2)), np.maximum(abs(M1), abs(M2))
    value = np.where(larger > 0, np.where(single, smaller, -smaller) / larger, 1)
    formula = "M1/M2; single curvature | −M1/M2; double curvature | 1; no end moments"
    return rec.step("M1/M2", "End-moment ratio", value, RATIO, formula, M1=smaller, M2=larger)


def told_ratio(rec: Record, ratio: Array, M2: Array, telling: Array) -> Array:
    """The end-moment ratio that counts: 1 where the larger moment `M2` is under the least that is `telling`."""
    faint = telling > M2
    rec.note(faint & (ratio < 1), "The end moments are too small to tell the curvature, so M1/M2 is taken as 1")
    return np.where(faint, 1, ratio)


def neglect_limit(rec: Record, ratio: Values, sway: "Mask | bool", clause: str) -> Array:
    """The slenderness up to which second-order moments may be neglected."""
    value = np.where(sway, 22.0, np.minimum(34.0 - 12.0 * ratio, 40.0))
    formula = "34 − 12 (M1/M2) ≤ 40; braced | 22; a sway frame"
    return rec.step(
        "", "Limit for a short column", value, RATIO, formula, clause, M1_M2=(np.where(sway, np.nan, ratio), RATIO)
    )


def effective_length(rec: Record, strut: Strut, k: Array) -> Array:
    """lk, from the clear length."""
    return rec.step("lk", "Effective length", k * strut.ln, LENGTH, "k ln", k=k, ln=strut.ln)


def refuse_past_method(rec: Record, slenderness: Array, compressed: "Mask | bool", to_enlarge: str) -> None:
    """The magnifier method ends at lk/i = 100."""
    message = "the slenderness lk/i = {value} is above 100, where the magnifier method ends: enlarge {part}"
    rec.refuse(exceeds(slenderness, 100.0) & compressed, message, value=slenderness, part=to_enlarge)


def is_slender(rec: Record, slenderness: Array, limit: Array, compressed: "Mask | bool") -> Mask:
    """The rows whose second-order moments count."""
    slender = exceeds(slenderness, limit) & compressed
    formula = "lk/i > limit | from the axial load, which is no compression"
    return rec.step("", "Slender", slender, RATIO, formula, lk_i=(slenderness, RATIO), limit=limit)


def refuse_buckling(rec: Record, N: Array, Ncr: Array, share: float, to_enlarge: str) -> None:
    """The magnifier is unbounded from this `share` of the buckling load."""
    limit = share * Ncr
    rec.refuse(
        ~exceeds(limit, N),
        "N = {N} is at or past buckling, {limit} for Ncr = {Ncr}: enlarge {part} or shorten it",
        part=to_enlarge,
        N=(N, FORCE),
        limit=(limit, FORCE),
        Ncr=(Ncr, FORCE),
    )


def product_limit(rec: Record, strut: Strut, N: Array) -> Array:
    """The slenderness past which a sway column's own bending adds to the storey's: 35/√(N/(fc Ag))."""
    area = rec.step("Ag", "Gross area", strut.area, AREA, "b h | π h²/4", b=strut.b, h=strut.h)
    return 35.0 / np.sqrt(np.maximum(N, 0) / (strut.fc * area))


def end_terms(moments: SwayMoments) -> Terms:
    """The symbols of the moments at each end."""
    return {"Mns1": moments.M_ns[0], "Mns2": moments.M_ns[1], "Ms1": moments.M_s[0], "Ms2": moments.M_s[1]}


def companions(rec: Record, x: AboutAxis, y: AboutAxis) -> tuple[Array, Array]:
    """The moment about each axis while the other has its design moment. No moment is treated as any small one is."""
    return x.companion, y.companion

"""EN 1992-1-1 6.4: punching of a slab that has no prestress or other normal force."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import EN_1992, Citation, confirmed, unconfirmed
from rcxl.codes.en1992 import shear
from rcxl.codes.en1992.annexes import annex
from rcxl.codes.en1992.concrete import refuse_lightweight
from rcxl.codes.en1992.punching_factor import raised_shear
from rcxl.codes.punching import EdgeMoments, FaceShear, PerimeterShear, Unbalanced
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import FORCE, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.sections.control_perimeter import rounded_perimeter
from rcxl.sections.perimeter import Perimeter, Support

PERIMETER = "EN 1992-1-1 6.4.2"
CONCRETE = "EN 1992-1-1 Eq. 6.47"
HEAD = confirmed("EN 1992-1-1 Eq. 6.34, 6.35", "The round perimeter outside a compact rectangular column head", EN_1992)
LONG_OPENING = unconfirmed("EN 1992-1-1 Figure 6.14", "An opening that points at the column counts as √(l1 l2) wide")
EDGE_MOMENT = confirmed(
    "EN 1992-1-1 I.1.2(5)", "An edge or corner column takes at most 0.17 be d² fck from a slab", EN_1992
)
THIN_SLAB = confirmed("EN 1992-1-1 9.3.2(1)", "A slab with shear steel is at least 200 mm thick", EN_1992)


def _limits(basis: Basis) -> str:
    return f"EN 1992-1-1 6.4.5{annex(basis).mark}"


CLAUSES: Mapping[str, Citation] = {
    "punching": "EN 1992-1-1 6.4.4",
    "punching perimeter": PERIMETER,
    "openings": "EN 1992-1-1 6.4.2(3)",
    "punching face": _limits,
    "punching steel limit": _limits,
    "edge moment": EDGE_MOMENT,
}
SYMBOLS: Mapping[str, str] = {
    "V,punching": "VEd",
    "perimeter": "u1",
    "punching stress": "vEd",
    "punching strength": "vRd,c",
    "punching resistance": "VRd,c",
    "punching ratio": "vEd/vRd,c",
}

STRENGTH_COUNTS_TOP_STEEL = True
#: β goes by the moments about the column's centre (6.4.3(3)).
MOMENTS_ABOUT_CENTROID = False
#: Without moments it has the simple value of 6.4.3(6).
BETA_WITHOUT_MOMENTS = np.inf
WITHOUT_MOMENTS = "the simple β holds only if the structure is braced and its spans are within 25 %: give M1 or M2"
#: A head counts as far as the slope of the failure surface, 2 across to 1 down (Figure 6.17).
CAPITAL_SPREAD = 2.0
THINNEST_WITH_STEEL = 200.0


def is_wall(support: Support) -> Mask:
    """A support that is over four times as long as it is wide is no column (9.5.1)."""
    return exceeds(np.maximum(support.c1, support.c2), 4 * np.minimum(support.c1, support.c2))


def effective_support(rec: Record, support: Support) -> Support:
    """The whole loaded area counts (6.4.2(1)). One that is as long as a wall gets a note."""
    rec.note(
        is_wall(support),
        "The support is over 4 × its width, a wall: shear gathers at its ends, which u1 does not allow for",
    )
    return support


def control_perimeter(rec: Record, support: Support, d: Array, compact: "Mask | bool" = False) -> Perimeter:
    """u1, at 2 d with round corners (6.4.2(1), (4)).

    Round a `compact` interior head, which projects less than twice its depth, it is no longer than the circle of
    6.4.2(8).
    """
    line = rounded_perimeter(support, d, 2 * d)
    c1, c2, circle, free = support
    sizes: Terms = {"c1": c1, "c2": c2, "d": d}
    rec.step("b1", "Size of the perimeter along c1", line.x.side, SIZE, "c1 + 4 d | c1 + 2 d", PERIMETER, **sizes)
    rec.step("b2", "Size of the perimeter along c2", line.y.side, SIZE, "c2 + 4 d | c2 + 2 d", PERIMETER, **sizes)
    formula = (
        "2 (c1 + c2) + 4 π d | 2 c1 + c2 + 2 π d | c1 + c2 + π d | "
        "π (c1 + 4 d) | π (c1 + 4 d)/2 + c1 | π (c1 + 4 d)/4 + c1"
    )
    rec.step("u1", "Basic control perimeter", line.u, SIZE, formula, PERIMETER, **sizes)
    headed = compact & ~circle & (free == 0)
    if not headed.any():
        return line
    radius = 2 * d + np.minimum(0.56 * np.sqrt(c1 * c2), 0.69 * np.minimum(c1, c2))
    u = np.where(headed, 2 * np.pi * radius, line.u)
    formula = "2 π (2 d + min(0.56 √(c1 c2), 0.69 min(c1, c2))) | u1"
    return line._replace(u=rec.step("u1", "The circle that stands for it at a head", u, SIZE, formula, HEAD, **sizes))


def opening_reach(rec: Record, d: Array, h: Array) -> Array:
    """How far from the loaded area an opening counts (6.4.2(3))."""
    return rec.step("", "Distance within which it counts", 6 * d, SIZE, "6 d", "EN 1992-1-1 6.4.2(3)", d=d)


def effective_opening(rec: Record, x: Array, y: Array, w1: Array, w2: Array) -> tuple[Array, Array]:
    """The sizes of an opening at x, y. One that is longer towards the column than across counts as wider (6.4.2(3))."""
    along_x, mean = abs(x) >= abs(y), np.sqrt(w1 * w2)
    widened = np.where(along_x, w1 > w2, w2 > w1)
    shown = rec if widened.any() else rec.silent()
    shown.step(
        "",
        "Width that counts",
        np.where(widened, mean, np.nan),
        SIZE,
        "√(w1 w2)",
        LONG_OPENING,
        w1=(w1, SIZE),
        w2=(w2, SIZE),
    )
    return np.where(widened & ~along_x, mean, w1), np.where(widened & along_x, mean, w2)


def relieving_load(rec: Record, line: Perimeter, N: Array, p: Array) -> Array:
    """The part of `p` that may be deducted inside u1: none where that would let a nearer perimeter govern.

    Nearer perimeters resist vRd,c 2 d/a (6.4.4(2)), so the ratio goes as V a/u, which must still rise at a = 2 d.
    """
    at_face = line.u - 2 * np.pi * line.distance / 2**line.support.free_edges
    nearer = p * line.u**2 * line.distance > (N - p * line.area) * at_face
    rec.note(nearer & (p > 0), "p is not deducted, as a nearer perimeter would govern: for a footing use FOOT_CHECK")
    return np.where(nearer, 0.0, p)


def concrete_strength(rec: Record, d: Array, rho: Values, fc: Array) -> Array:
    """vRd,c (Eq. 6.47). Where `rho` is NaN it is vmin."""
    unknown = np.isnan(rho + 0 * d)
    rec.note(unknown, "rho is not given, so the strength is vmin: the top steel may raise it")
    counted = np.minimum(np.where(unknown, 0, rho), shear.MOST_RATIO)
    formula = "ρ ≤ 0.02 | default: none"
    rec.step("ρl", "Ratio of the top steel that counts", counted, RATIO, formula, CONCRETE, ρ=rho)
    return shear.concrete_stress(rec, d, counted, shear.counted_strength(rec, fc), CONCRETE)


def resistance(rec: Record, line: Perimeter, fc: Array, lightweight: Values = 1.0, rho: Values = np.nan) -> Array:
    """VRd,c on the perimeter, under a concentric load and without shear steel (6.4.4(1))."""
    refuse_lightweight(rec, lightweight)
    value = concrete_strength(rec, line.d, rho, fc) * line.u * line.d
    return rec.step("VRd,c", "Punching resistance", value, FORCE, "vRd,c u1 d", CONCRETE, u1=line.u, d=line.d)


def design_stress(rec: Record, line: Perimeter, V: Array, moments: Unbalanced) -> Array:
    """vEd (Eq. 6.38), with β as it is given or else from the moments."""
    value = raised_shear(rec, line, V, M1=moments.M1, M2=moments.M2, beta=moments.beta) / (line.u * line.d)
    formula = "β V/(u1 d) | from the moments alone"
    return rec.step("vEd", "Shear stress", value, STRESS, formula, "EN 1992-1-1 Eq. 6.38", V=V, u1=line.u, d=line.d)


def greatest_stress(rec: Record, line: Perimeter, V: Array, M1: Array, M2: Array, principal: Mask) -> Array:
    """vEd (Eq. 6.38), with β from the moments about the column's centre."""
    return design_stress(rec, line, V, Unbalanced(M1=M1, M2=M2, beta=np.nan, principal=principal))


def crushing_strength(rec: Record, fc: Array) -> Array:
    """vRd,max (6.4.5(3))."""
    share = annex(rec.basis).punching_crushing
    value = share * shear.strut_strength(rec, fc)
    return rec.step("vRd,max", "Greatest stress at the face", value, STRESS, f"{share:g} ν fcd", _limits(rec.basis))


def face_resistance(rec: Record, line: Perimeter, fc: Array, head: bool = False) -> Array:
    """vRd,max u0 d (Eq. 6.53). At an edge a round column counts as the square of the same girth.

    There a column's sides count for 3 d at most, and those of a `head` in full.
    """
    circle, free, d = line.support.round, line.support.free_edges, line.d
    c1, c2 = (np.where(circle, np.pi / 4, 1) * c for c in line.support[:2])
    most = np.inf if head else 3 * d
    at_edge, at_corner = c2 + np.minimum(most, 2 * c1), np.minimum(most, c1 + c2)
    u0 = np.select([free == 0, free == 1], [2 * (c1 + c2), at_edge], at_corner)
    formula = (
        "2 (c1 + c2) | c2 + 2 c1 | c1 + c2 | π c1 | 3 π c1/4 | π c1/2"
        if head
        else "2 (c1 + c2) | c2 + min(3 d, 2 c1) | min(3 d, c1 + c2) | "
        "π c1 | π c1/4 + min(3 d, π c1/2) | min(3 d, π c1/2)"
    )
    terms: Terms = {"c1": line.support.c1, "c2": line.support.c2, "d": d}
    rec.step("u0", "Perimeter at the face", u0, SIZE, formula, "EN 1992-1-1 6.4.5(3)", **terms)
    value = crushing_strength(rec, fc) * u0 * d
    return rec.step("VRd,max", "Resistance at the face", value, FORCE, "vRd,max u0 d", "EN 1992-1-1 Eq. 6.53", d=d)


def limited_by_face(rec: Record, line: Perimeter, fc: Array, resistance: Array) -> Array:
    """A resistance on the control perimeter counts only as far as that at the face (6.4.3(2))."""
    value = np.minimum(resistance, face_resistance(rec, line, fc))
    formula = "min(V1, VRd,max); V1 is on the control perimeter"
    return rec.step("VRd", "The lesser resistance", value, FORCE, formula, V1=resistance)


def face_shear(rec: Record, line: Perimeter, fc: Array, load: PerimeterShear, head: bool) -> FaceShear:
    """The face takes the column's whole load, times the β of the control perimeter (Eq. 6.53)."""
    gamma = load.gamma
    demand = np.where(load.V > 0, load.N / gamma, load.Ve + load.N)
    formula = "β N; no load on the slab is deducted | from the moments alone"
    rec.step("V0", "Shear at the face", demand, FORCE, formula, β=1 / gamma, N=load.N)
    return FaceShear(demand, face_resistance(rec, line, fc, head))


def least_top_steel(rec: Record, line: Perimeter, V: Array, fc: Array, fy: Array) -> tuple[Mask, Array]:
    """Punching asks for no least top steel: the strength goes by what there is."""
    return np.zeros(len(V), dtype=bool), np.zeros_like(V)


def reinforced_strength(rec: Record, plain: Array, d: Array, h: Array, fc: Array, studs: Mask) -> Array:
    """kmax vRd,c, the most that shear steel can make of the stress `plain` (6.4.5(1))."""
    thin, most = exceeds(THINNEST_WITH_STEEL, h), annex(rec.basis).punching_kmax
    rec.note(thin, "Punching steel does not count in a slab thinner than {h}", h=(THINNEST_WITH_STEEL, SIZE))
    rec.note(studs, "Studs count as links: a proprietary system may have higher values by its own approval")
    formula, clause = f"{most:g} vRd,c | vRd,c; in a thin slab", THIN_SLAB if thin.any() else _limits(rec.basis)
    value = np.where(thin, 1, most) * plain
    return rec.step("vmax", "Greatest stress with steel", value, STRESS, formula, clause, vRd_c=plain)


def edge_moments(rec: Record, support: Support, d: Array, fc: Array) -> EdgeMoments:
    """The most moment along c1 and c2 that a slab passes to a column across a free edge (I.1.2(5), Figure 9.9).

    It is NaN where there is no such edge.
    """
    c1 = support.c1
    c2 = support.c2
    at_corner = support.free_edges == 2
    width_1 = np.select([support.free_edges == 1, at_corner], [c2 + c1, c2 + c1 / 2], np.nan)
    width_2 = np.where(at_corner, c1 + c2 / 2, np.nan)
    terms: Terms = {"c1": c1, "c2": c2, "d": d, "fck": fc}
    formula = "0.17 (c2 + c1) d² fck | 0.17 (c2 + c1/2) d² fck"
    M1 = rec.step("M1,max", "Greatest M1", 0.17 * width_1 * d**2 * fc, MOMENT, formula, EDGE_MOMENT, **terms)
    formula = "0.17 (c1 + c2/2) d² fck"
    M2 = rec.step("M2,max", "Greatest M2", 0.17 * width_2 * d**2 * fc, MOMENT, formula, EDGE_MOMENT, **terms)
    return EdgeMoments(M1, M2)

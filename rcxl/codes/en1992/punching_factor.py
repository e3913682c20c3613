"""EN 1992-1-1 6.4.3: β, by which the moments that a column takes raise its punching shear.

Moments are about the column's centre. A positive one moves the reaction away from a free edge, as gravity does.
"""

import numpy as np

from rcxl.codes.clauses import EN_1992, confirmed, unconfirmed
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.quantities import AREA, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.sections.control_perimeter import plastic_moduli
from rcxl.sections.perimeter import Perimeter

CLAUSE = "EN 1992-1-1 6.4.3"
SHARE = unconfirmed("EN 1992-1-1 Table 6.1", "k, the share of the moment that uneven shear carries")
REDUCED = confirmed(
    "EN 1992-1-1 6.4.3(4), (5)",
    "The reduced perimeter u1* at edges and corners, and β where the load leans outward",
    EN_1992,
)
SIMPLE = confirmed("EN 1992-1-1 6.4.3(6)", "The simple β holds in a braced structure with spans within 25 %", EN_1992)


def moment_share(along: Array, across: Array) -> Array:
    """k of Table 6.1, from the column's sides along and across the eccentricity."""
    return np.interp(along / across, (0.5, 1.0, 2.0, 3.0), (0.45, 0.60, 0.70, 0.80))


def _per_moment(rec: Record, line: Perimeter, shown: tuple[Mask, Mask]) -> list[Array]:
    """k u1/W along c1 and c2 (Eq. 6.39). Along a slab's edge, k is that of c1/(2 c2) (6.4.3(4))."""
    c1, c2, _, free = line.support
    shares = moment_share(c1, c2), np.where(free == 1, moment_share(c1, 2 * c2), moment_share(c2, c1))
    formulas = (
        "c1²/2 + c1 c2 + 2 c2 a + 4 a² + π a c1",
        "c2²/2 + c1 c2 + 2 c1 a + 4 a² + π a c2 | c2²/4 + c1 c2 + 2 c1 a + 2 a² + π a c2/2",
    )
    rates, terms = [], {"c1": c1, "c2": c2, "a": line.distance}
    for own, k, W, formula, used in zip((1, 2), shares, plastic_moduli(line), formulas, shown, strict=True):
        if used.any():
            name, source = f"Share of M{own} carried by shear", "looked up: by the column's proportions"
            rec.step(f"kM{own}", name, np.where(used, k, np.nan), RATIO, source, SHARE)
            formula += " | from the plan: ∫ |e| ds about the perimeter's centroid"
            name = f"Plastic modulus of the perimeter along c{own}"
            rec.step(f"W{own}", name, np.where(used, W, np.nan), AREA, formula, "EN 1992-1-1 Eq. 6.40", **terms)
        rates.append(k * line.u / W)
    return rates


def _reduced_perimeter(rec: Record, line: Perimeter) -> Array:
    """u1*, in which a side that meets a free edge counts for 1.5 d or half its length (Figure 6.20)."""
    c1, c2, _, free = line.support
    lost_1, lost_2 = (c - np.minimum(1.5 * line.d, c / 2) for c in (c1, c2))
    value = np.select([free == 1, free == 2], [line.u - 2 * lost_1, line.u - lost_1 - lost_2], np.nan)
    formula = "u1 − 2 (c1 − min(1.5 d, c1/2)) | u1 − c1 − c2 + min(1.5 d, c1/2) + min(1.5 d, c2/2)"
    terms: Terms = {"u1": line.u, "c1": c1, "c2": c2, "d": line.d}
    shown = rec if free.any() else rec.silent()
    return shown.step("u1,red", "Reduced perimeter, u1*", value, SIZE, formula, REDUCED, **terms)


def _to_centroid(line: Perimeter) -> tuple[Array, Array]:
    """From the column's centre to the perimeter's centroid."""
    return line.x.centroid - line.column_1, line.y.centroid - line.column_2


def _leaning_outward(line: Perimeter, V: Array, M1: Array, M2: Array) -> Array:
    """How far the rule for a load that leans outward has set in: from 0 to 1, over an eccentricity of 1% of d."""
    free = line.support.free_edges
    outward = np.maximum(np.where(free > 0, -M1, 0), np.where(free == 2, -M2, 0))
    slight = V * line.d / 100
    return np.where(outward > 0, outward / np.where(outward > 0, np.maximum(outward, slight), 1), 0)


def _from_moments(rec: Record, line: Perimeter, V: Array, M1: Array, M2: Array) -> Array:
    """β V (Eq. 6.39 to 6.46). Two moments never give less than either of them alone."""
    circle, free = line.support.round, line.support.free_edges
    outward = ((free > 0) & (M1 < 0)) | ((free == 2) & (M2 < 0))
    sided = (free == 0) & ~circle
    rate_1, rate_2 = _per_moment(
        rec, line, (outward | (sided & (M1 != 0)), outward | ((sided | (free == 1)) & (M2 != 0)))
    )
    one_way = np.maximum(rate_1 * abs(M1), rate_2 * abs(M2))
    two_way = 1.8 * np.hypot(M1 / line.y.side, M2 / line.x.side)
    # Eq. 6.43 does not tend to Eq. 6.39 as one moment vanishes, so it sets in over the first 1% of the other.
    slight = np.maximum(abs(M1), abs(M2)) / 100
    set_in = np.minimum(np.minimum(abs(M1), abs(M2)) / np.where(slight > 0, slight, np.inf), 1)
    two_way = one_way + set_in * (two_way - one_way)
    interior = V + np.where(circle, 0.6 * np.pi * np.hypot(M1, M2) / line.x.side, np.maximum(one_way, two_way))
    leaning_in = V * line.u / _reduced_perimeter(rec, line) + (free == 1) * rate_2 * abs(M2)
    e1, e2 = _to_centroid(line)
    leaning_out = V + rate_1 * abs(M1 - V * e1) + rate_2 * abs(M2 - V * e2)
    # The code's two rules do not meet, and round-off in a moment must not choose between them.
    at_edge = leaning_in + _leaning_outward(line, V, M1, M2) * np.maximum(leaning_out - leaning_in, 0)
    return np.where(free == 0, interior, at_edge)


def raised_shear(rec: Record, line: Perimeter, V: Array, M1: Array, M2: Array, beta: Values = np.nan) -> Array:
    """β V. `beta` is NaN to find it from the moments, and infinite for the simple value of 6.4.3(6).

    Where there are both moments and a `beta`, the larger result counts.
    """
    free, stated, bent = line.support.free_edges, ~np.isnan(beta + 0 * V), (M1 != 0) | (M2 != 0)
    simple = np.isinf(beta + 0 * V)
    chosen = np.where(simple, np.array([1.15, 1.4, 1.5])[free], beta)
    worked = bent | ~stated
    by_moments = _from_moments(rec if worked.any() else rec.silent(), line, V, M1, M2)
    value = np.fmax(np.where(worked, by_moments, 0), chosen * V)
    rec.note(~stated & ~bent, 'β allows for no moment: give M1 and M2, or beta = "simple" for 1.15, 1.4 or 1.5')
    formulas = [
        "1 + kM1 |M1| u1/(V W1)",
        "1 + kM2 |M2| u1/(V W2)",
        "1 + 1.8 √((M1/b2)² + (M2/b1)²)/V",
        "1 + 0.6 π √(M1² + M2²)/(V b1); a round column",
        "u1/u1,red; the load leans away from the free edges",
        "u1/u1,red + kM2 |M2| u1/(V W2); the load leans away from the free edge",
        "1 + (kM1 |M1 − V e1|/W1 + kM2 |M2 − V e2|/W2) u1/V; e1 and e2 are from the column to the perimeter's centroid",
    ]
    source = "looked up: 1.15 interior, 1.4 edge, 1.5 corner" if simple.any() else "as given"
    is_slight = (M1 * M2 != 0) & (100 * np.minimum(abs(M1), abs(M2)) < np.maximum(abs(M1), abs(M2)))
    if (is_slight & ~stated).any():
        source = "from the two formulas, as one moment is under 1% of the other"
    outward = _leaning_outward(line, V, M1, M2)
    if ((outward > 0) & (outward < 1) & ~stated).any():
        source = "from the two formulas, as the load leans outward by under 1% of d"
    formula = " | ".join(["1; no moment", *formulas, source] if worked.any() else [source])
    terms: Terms = {"V": V, "M1": M1, "M2": M2, "u1": line.u, "b1": line.x.side, "b2": line.y.side}
    terms["e1"], terms["e2"] = _to_centroid(line)
    clause = SIMPLE if simple.any() else CLAUSE
    rec.step("β", "Factor for moment", np.where(V > 0, value / V, np.nan), RATIO, formula, clause, **terms)
    return value

"""TS 500 8.3: punching."""

from functools import partial

import numpy as np

from rcxl.codes import half_depth
from rcxl.codes.clauses import unconfirmed
from rcxl.codes.mechanics import corner_stress
from rcxl.codes.punching import Unbalanced
from rcxl.codes.ts500.concrete import design_tensile_strength, refuse_lightweight
from rcxl.codes.ts500.materials import note_scope
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.quantities import FORCE, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.sections.perimeter import Perimeter, Support, worst_point

PERIMETER = "TS 500 8.3.1"
RESISTANCE = "TS 500 Eq. 8.21"
STEEL = "TS 500 8.3.2"
AT_EDGES = unconfirmed(
    "TS 500 Eq. 8.22",
    "γ of edge and corner columns: Wm is that of the perimeter as a thin line, about each axis in turn",
)

ROUND_COLUMN = unconfirmed("TS 500 Eq. 8.25", "γ of a round interior column")
#: The share of the unbalanced moment that shear carries.
MOMENT_SHARE = 0.4
THINNEST_WITH_STEEL = 250.0
STRENGTH_COUNTS_TOP_STEEL = half_depth.STRENGTH_COUNTS_TOP_STEEL
MOMENTS_ABOUT_CENTROID = half_depth.MOMENTS_ABOUT_CENTROID
BETA_WITHOUT_MOMENTS = half_depth.BETA_WITHOUT_MOMENTS
WITHOUT_MOMENTS = half_depth.WITHOUT_MOMENTS
#: A capital counts within 45°.
CAPITAL_SPREAD = 1.0

is_wall = half_depth.is_wall
effective_opening = half_depth.effective_opening
relieving_load = half_depth.relieving_load
limited_by_face = half_depth.limited_by_face
face_shear = half_depth.face_shear
edge_moments = half_depth.edge_moments


def control_perimeter(rec: Record, support: Support, d: Array, compact: "Mask | bool" = False) -> Perimeter:
    """The perimeter up lies at d/2 from the loaded area (8.3.1)."""
    return half_depth.perimeter_at_half_depth(rec, support, d, "up", PERIMETER)


def effective_support(rec: Record, support: Support) -> Support:
    """A loaded area counts for no more than three times its width (8.3.1)."""
    longest = 3 * np.minimum(support.c1, support.c2)
    message = f"The loaded area is longer than 3 × its width, and counts as {{longest}} long ({PERIMETER})"
    rec.note(exceeds(np.maximum(support.c1, support.c2), longest), message, longest=(longest, SIZE))
    return support._replace(c1=np.minimum(support.c1, longest), c2=np.minimum(support.c2, longest))


def opening_reach(rec: Record, d: Array, h: Array) -> Array:
    """How far from the loaded area an opening counts (8.3.1)."""
    return rec.step("", "Distance within which it counts", 5.0 * d, SIZE, "5 d", PERIMETER, d=d)


def resistance(rec: Record, line: Perimeter, fc: Array, lightweight: Values = 1.0, rho: Values = np.nan) -> Array:
    """Vpr under a concentric load, without shear steel (Eq. 8.21)."""
    note_scope(rec, fc)
    refuse_lightweight(rec, lightweight)
    value = design_tensile_strength(rec, fc) * line.u * line.d
    return rec.step("Vpr", "Punching resistance at γ = 1", value, FORCE, "fctd up d", RESISTANCE, up=line.u, d=line.d)


def greatest_stress(rec: Record, line: Perimeter, V: Array, M1: Array, M2: Array, principal: Mask) -> Array:
    """V/(γ up d), written so that it holds where V is 0 (Eq. 8.21 to 8.25)."""
    section = line.u * line.d
    m1, m2 = MOMENT_SHARE * M1, MOMENT_SHARE * M2
    rec.step("V e1", "Moment carried by shear", m1, MOMENT, "0.4 M1", PERIMETER, M1=M1)
    rec.step("V e2", "Moment carried by shear", m2, MOMENT, "0.4 M2", PERIMETER, M2=M2)
    b1, b2, circle, inside = line.x.side, line.y.side, line.support.round, line.support.free_edges == 0
    added = np.where(circle, 2 * np.hypot(m1, m2) / b1, 1.5 * (abs(m1) + abs(m2)) / np.sqrt(b1 * b2))
    stress = (V + added) / section
    clause = ROUND_COLUMN if circle[0] else "TS 500 Eq. 8.24"
    formula = "1/(1 + 1.5 (|e1| + |e2|)/√(b1 b2)) | 1/(1 + 2 √(e1² + e2²)/b1)"
    terms: Terms = {"e1": m1 / V, "e2": m2 / V, "b1": b1, "b2": b2, "up": line.u, "d": line.d}
    if not inside.all():
        eta1 = rec.step(
            "η1", "Moment factor along c1", 1 / (1 + np.sqrt(b2 / b1)), RATIO, "1/(1 + √(b2/b1))", AT_EDGES, **terms
        )
        eta2 = rec.step("η2", "Moment factor along c2", 1 - eta1, RATIO, "1/(1 + √(b1/b2))", AT_EDGES, b1=b1, b2=b2)
        m1, m2, J1, J2 = eta1 * m1, eta2 * m2, line.x.inertia * line.d, line.y.inertia * line.d
        stress = np.where(inside, stress, corner_stress(rec, line, V / section, (m1, m2), (J1, J2), principal))
        formula += " | 1/|1 + up d (η1 e1 x/J1 + η2 e2 y/J2)|; x and y are to the worst point"
        terms |= {"J1": J1, "J2": J2, "more": partial(worst_point, line, V / section, m1 / J1, m2 / J2)}
        clause = AT_EDGES
    formula += " | from the greatest stress v, as V/(v up d)"
    rec.step("γ", "Bending factor", V / section / stress, RATIO, formula, clause, **terms)
    formula = "V/(γ up d) | from the moments alone, at the worst point"
    return rec.step("v", "Greatest shear stress", stress, STRESS, formula, RESISTANCE, V=V, up=line.u, d=line.d)


def design_stress(rec: Record, line: Perimeter, V: Array, moments: Unbalanced) -> Array:
    """The greatest stress follows from the moments alone, with no β (8.3.1)."""
    half_depth.refuse_beta(rec, moments.beta)
    return greatest_stress(rec, line, V, M1=moments.M1, M2=moments.M2, principal=moments.principal)


def reinforced_strength(rec: Record, plain: Array, d: Array, h: Array, fc: Array, studs: Mask) -> Array:
    """The most that punching steel can make of the design stress `plain` (8.3.2)."""
    thin = exceeds(THINNEST_WITH_STEEL, h)
    rec.note(thin, "Punching steel does not count in a slab thinner than {h}", h=(THINNEST_WITH_STEEL, SIZE))
    value = np.where(thin, 1, 1.5) * plain
    formula = "1.5 fctd | fctd; in a thin slab"
    return rec.step("vmax", "Greatest stress with steel", value, STRESS, formula, STEEL, fctd=plain)


def least_top_steel(rec: Record, line: Perimeter, V: Array, fc: Array, fy: Array) -> tuple[Mask, Array]:
    """Punching asks for no more bending steel than the slab's own least."""
    return np.zeros(len(V), dtype=bool), np.zeros_like(V)

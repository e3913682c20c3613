"""ACI 318: two-way shear in normal-weight concrete."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes import half_depth
from rcxl.codes.aci318 import shear
from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.concrete import lightweight_factor
from rcxl.codes.aci318.editions import coefficients, edition, either_length, root
from rcxl.codes.aci318.materials import note_scope
from rcxl.codes.clauses import ACI_318_25, Citation
from rcxl.codes.punching import ShearModel, Unbalanced, eccentric_stress
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.quantities import FORCE, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.sections.perimeter import Perimeter, Support

PERIMETER = Clause("11.12.1.2", "22.6.4.1")
CONCRETE = Clause("11.12.2.1", "Table 22.6.5.2", unconfirmed="Two-way vc, the least of three", years=(2002,))
ROOT = Clause("11.1.2", "22.6.3.1")
OPENINGS = Clause(
    "11.12.5", "22.6.4.3", rule="Openings shorten b0; in 318-19, those within 4 h of the column", read_in=ACI_318_25
)
SHARE = Clause("11.12.6.1", "8.4.4.2.2")
STRESSES = Clause("11.12.6.2", "8.4.4.2.3")
STEEL = Clause(
    "11.12.3",
    "Table 22.6.6.2",
    "Table 22.6.6.3",
    rule="Greatest two-way shear with stirrups (0.5 √fc, d at least 150 mm) and headed studs (0.66 √fc)",
    read_in=ACI_318_25,
)
TOP_STEEL = Clause(
    "",
    "8.6.1.2",
    rule="Least bending steel over a column that is highly stressed in punching",
    read_in=ACI_318_25,
    years=(2019,),
)
CLAUSES: Mapping[str, Citation] = {"punching top steel": TOP_STEEL}

STRENGTH_COUNTS_TOP_STEEL = half_depth.STRENGTH_COUNTS_TOP_STEEL
MOMENTS_ABOUT_CENTROID = half_depth.MOMENTS_ABOUT_CENTROID
BETA_WITHOUT_MOMENTS = half_depth.BETA_WITHOUT_MOMENTS
WITHOUT_MOMENTS = half_depth.WITHOUT_MOMENTS
#: A capital counts within 45° (8.4.1.4).
CAPITAL_SPREAD = 1.0

is_wall = half_depth.is_wall
effective_opening = half_depth.effective_opening
relieving_load = half_depth.relieving_load
limited_by_face = half_depth.limited_by_face
face_shear = half_depth.face_shear
edge_moments = half_depth.edge_moments


def control_perimeter(rec: Record, support: Support, d: Array, compact: "Mask | bool" = False) -> Perimeter:
    """The perimeter b0 lies at d/2 from the loaded area (22.6.4.1)."""
    return half_depth.perimeter_at_half_depth(rec, support, d, "b0", PERIMETER(rec.basis))


def opening_reach(rec: Record, d: Array, h: Array) -> Array:
    """How far from the column an opening counts (22.6.4.3). `h` is NaN where it is not known."""
    thicknesses = edition(rec.basis).opening_reach
    rec.note(thicknesses is None, "An opening in a column strip counts at any distance, so this one is counted")
    if thicknesses is None or np.isnan(h).all():
        return np.full_like(h, np.inf)
    reach = np.where(np.isnan(h), np.inf, thicknesses * h)
    return rec.step("", "Distance within which it counts", reach, SIZE, f"{thicknesses:g} h", OPENINGS(rec.basis), h=h)


def resistance(
    rec: Record, line: Perimeter, fc: Array, lightweight: Values = 1.0, rho: Values = np.nan, size_effect: bool = True
) -> Array:
    """φVc under a concentric load, without shear steel (Table 22.6.5.2). A footing has no `size_effect`."""
    basis, clause = rec.basis, CONCRETE(rec.basis)
    note_scope(rec, fc)
    vc = two_way_factor(rec, line) * shear.capped_root(rec, fc, ROOT) * lightweight_factor(rec, lightweight)
    formula = coefficients(basis).two_way_formula
    if size_effect and edition(basis).size_effect:
        vc, formula = vc * shear.size_factor(rec, line.d), f"{formula} λs"
    rec.step("vc", "Two-way shear strength", vc, STRESS, f"{formula} λ? √fc", clause, d=line.d, b0=line.u)
    stress = rec.step("φvc", "Design strength", shear.phi(rec) * vc, STRESS, "φ vc", clause)
    return rec.step(
        "φVc", "Punching resistance", stress * line.u * line.d, FORCE, "φvc b0 d", clause, b0=line.u, d=line.d
    )


def greatest_stress(rec: Record, line: Perimeter, V: Array, M1: Array, M2: Array, principal: Mask) -> Array:
    """vu by the eccentric shear model (8.4.4.2)."""
    model = ShearModel("vu", "b0", SHARE(rec.basis), STRESSES(rec.basis), twisting=True)
    return eccentric_stress(rec, line, V, M1, M2, principal, model)


def design_stress(rec: Record, line: Perimeter, V: Array, moments: Unbalanced) -> Array:
    """The greatest stress follows from the moments alone, with no β (8.4.4.2)."""
    half_depth.refuse_beta(rec, moments.beta)
    return greatest_stress(rec, line, V, M1=moments.M1, M2=moments.M2, principal=moments.principal)


def least_top_steel(rec: Record, line: Perimeter, V: Array, fc: Array, fy: Array) -> tuple[Mask, Array]:
    """Where the shear alone passes φ 2 λs √fc, and there As,min over bslab d (318-19 8.6.1.2)."""
    basis, stress = rec.basis, V / (line.u * line.d)
    if not edition(basis).size_effect:
        return np.zeros(len(V), dtype=bool), np.zeros_like(V)
    quiet, rec = rec.silent(), rec.towards("punching top steel")
    phi = shear.phi(quiet)
    threshold = phi * coefficients(basis).concrete_shear * shear.size_factor(quiet, line.d) * root(basis, fc)
    value = 5 * stress * line.u / (phi * _position_factor(line) * fy * line.d)
    terms: Terms = {"V": V, "b0": line.u, "d": line.d, "φ": phi, "αs": _position_factor(line), "fy": fy}
    rec.step("vuv", "Stress from the shear alone", stress, STRESS, "V/(b0 d)", TOP_STEEL(basis), **terms)
    rec.step("ρmin", "Least ratio of the top steel", value, RATIO, "5 vuv b0/(φ αs fy d)", TOP_STEEL(basis), **terms)
    return exceeds(stress, threshold), value


def _position_factor(line: Perimeter) -> Array:
    """αs (22.6.5.3)."""
    return 40.0 - 10.0 * line.support.free_edges


def reinforced_strength(rec: Record, plain: Array, d: Array, h: Array, fc: Array, studs: Mask) -> Array:
    """The most that shear steel can make of the design stress `plain` (Table 22.6.6.3, 22.6.7.1)."""
    basis = rec.basis
    message = "steel = studs, but ACI 318-02 has no headed studs: use stirrups"
    rec.refuse(studs & (not edition(basis).headed_studs), message)
    with_stirrups, with_studs = (6.0, 8.0) if basis.inch_pound else (0.5, 0.66)
    least = either_length(basis, mm=150.0, inches=6.0)
    thin = ~studs & exceeds(least, d)
    rec.note(thin, "Stirrups do not count where d is less than {least}", least=(least, SIZE))
    most = shear.phi(rec) * np.where(studs, with_studs, with_stirrups) * shear.capped_root(rec, fc, ROOT)
    formula = f"φ {with_stirrups:g} √fc; with stirrups | φ {with_studs:g} √fc; with studs | φvc; too thin for steel"
    terms: Terms = {"φvc": (plain, STRESS)}
    return rec.step(
        "φvmax", "Greatest stress with steel", np.where(thin, plain, most), STRESS, formula, STEEL(basis), **terms
    )


def effective_support(rec: Record, support: Support) -> Support:
    """The whole loaded area counts; β allows for a long one (22.6.4.1)."""
    return support


def two_way_factor(rec: Record, line: Perimeter) -> Array:
    """The least of the three factors on √fc (Table 22.6.5.2)."""
    clause = CONCRETE(rec.basis)
    c1, c2 = line.support[:2]
    beta = rec.step(
        "β", "Long side over short side", np.maximum(c1 / c2, c2 / c1), RATIO, "max(c1/c2, c2/c1)", clause, c1=c1, c2=c2
    )
    alpha = _position_factor(line)
    rec.step("αs", "Position factor", alpha, RATIO, "looked up: 40 interior, 30 edge, 20 corner", clause)
    plain, long_column, long_perimeter = coefficients(rec.basis).two_way
    by_column = long_column * (1 + 2 / beta)
    by_perimeter = long_perimeter * (2 + alpha * line.d / line.u)
    return np.minimum(np.minimum(plain, by_column), by_perimeter)

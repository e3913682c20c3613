"""ACI 318: one-way shear in normal-weight concrete."""

import numpy as np

from rcxl.codes import struts
from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.concrete import lightweight_factor
from rcxl.codes.aci318.editions import coefficients, edition, either_length, root
from rcxl.codes.clauses import ACI_318_25, ACI_AND_CIRSOC, MCCORMAC, lacking
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, FORCE, INCH, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.sections.beam import Web

PHI = Clause("9.3.2.3", "Table 21.2.1")
ROOT = Clause("11.1.2", "22.5.3.1")
CONCRETE = Clause(
    "11.3.1, 11.3.2.3",
    "22.5.5.1 to 22.5.7.1",
    "Table 22.5.5.1",
    rule="Vc of a beam, with axial compression or tension",
    earlier_read_in=MCCORMAC,
    years=(2002, 2014),
)
SIZE_FACTOR = Clause("", "", "22.5.5.1.3")
STEEL = Clause("11.5.6.2", "22.5.10.5.3", "22.5.8.5.3")
SECTION = Clause("11.5.6.9", "22.5.1.2")
YIELD = Clause(
    "11.5.2", "Table 20.2.2.4(a)", rule="Stirrups count for at most 420 MPa (60,000 psi)", read_in=ACI_318_25
)
LEAST = Clause("11.5.5.3", "Table 9.6.3.3", "Table 9.6.3.4")
SPACING = Clause(
    "11.5.4", "Table 9.7.6.2.2", rule="Largest spacing of the legs of stirrups", read_in=ACI_318_25, years=(2019,)
)
BIAXIAL = Clause(
    "",
    "",
    "22.5.1.11",
    rule="The limit of 1.5 on the sum of two shear ratios above 0.5",
    read_in=ACI_AND_CIRSOC,
    years=(2019,),
)
LARGEST_COT = 1.0
SHIFTS_MOMENT = False
note_spacing = struts.note_spacing
refuse_angle = struts.refuse_angle
shift = lacking("ACI 318 allows for shear by the extension of bars: use BAR_EXTENSION")
cracking_shear = lacking("ACI 318 has no cracking shear apart from Vc: use RC_VC")
_SPACING = "min({0}, 600 mm (24 in)); as Vs,req ≤ Vs,max/2 | min({0}, 600 mm (24 in))/2; as Vs,req > Vs,max/2"


def phi(rec: Record) -> float:
    """φ for shear and torsion (Table 21.2.1)."""
    if rec.basis.nominal:
        return rec.step("φ", "Strength reduction factor", 1.0, RATIO, "1; nominal")
    return rec.step("φ", "Strength reduction factor", 0.75, RATIO, "0.75; shear and torsion", PHI(rec.basis))


def capped_root(rec: Record, fc: Array, clause: Clause = ROOT) -> Array:
    """√fc with its cap (22.5.3.1)."""
    k = coefficients(rec.basis)
    value = np.minimum(root(rec.basis, fc), k.most_root * k.unit)
    formula = f"√fc ≤ {k.most_root:.4g} MPa (psi)"
    return rec.step("√fc", "Root of fc", value, STRESS, formula, clause(rec.basis), fc=fc)


def size_factor(rec: Record, d: Array) -> Array:
    """λs (22.5.5.1.3)."""
    share, formula = (d / INCH / 10.0, "d/(10 in)") if rec.basis.inch_pound else (0.004 * d, "0.004 d/mm")
    value = np.minimum(np.sqrt(2 / (1 + share)), 1)
    return rec.step("λs", "Size factor", value, RATIO, f"√(2/(1 + {formula})) ≤ 1", SIZE_FACTOR(rec.basis), d=d)


def _nominal_concrete(rec: Record, web: Web, sparse: "Mask | bool" = False, As: Values = 0.0) -> Array:
    """Vc (Table 22.5.5.1). `sparse` marks rows with less than the least stirrups, for which 318-19 needs `As`."""
    basis, k = rec.basis, coefficients(rec.basis)
    b, d, fc, axial = web.b, web.d, web.fc, web.axial
    capped = capped_root(rec, fc)
    sqrt_fc = capped * lightweight_factor(rec, web.lightweight)
    strength = "λ √fc" if np.any(web.lightweight < 1) else "√fc"
    stress, plain = k.concrete_shear * sqrt_fc, f"{k.concrete_shear:.4g} {strength}"
    if edition(basis).size_effect:
        slope, cap = (8.0, 5.0) if basis.inch_pound else (0.66, 0.42)
        stresses = [plain]
        if np.any(sparse):
            sparse_d = np.where(sparse, d, np.nan)
            rho = rec.step("ρw", "Tension steel ratio", As / (b * sparse_d), RATIO, "As/(b d)", As=As, b=b, d=d)
            stress = np.where(sparse, slope * size_factor(rec, sparse_d) * np.cbrt(rho) * sqrt_fc, stress)
            stresses.append(f"{slope:g} λs ρw^(1/3) {strength}")
        from_axial = np.minimum(axial / 6.0, 0.05 * fc)
        stress = np.minimum(stress + from_axial, cap * sqrt_fc)
        formula = " | ".join(
            f"{own} b d | [{own} + min((N/Ag)/6, 0.05 fc)] b d, within 0 to {cap:g} {strength} b d" for own in stresses
        )
    else:
        stress = stress * (1 + axial / k.unit / np.where(axial >= 0, k.axial_compression, k.axial_tension))
        formula = (
            f"{plain} b d | {plain} (1 + (N/Ag)/({k.axial_compression:g} MPa (psi))) b d | "
            f"{plain} (1 + (N/Ag)/({k.axial_tension:.6g} MPa (psi))) b d ≥ 0"
        )
    terms: Terms = {"b": b, "d": d, "fc": fc, "root_fc": capped, "N_Ag": axial}
    formula += "" if np.all(web.concrete) else " | 0; left out"
    value = np.maximum(stress, 0) * b * d * web.concrete
    return rec.step("Vc", "Shear carried by concrete", value, FORCE, formula, CONCRETE(basis), **terms)


def concrete_shear(rec: Record, web: Web) -> Array:
    """φVc with at least the least stirrups (Table 22.5.5.1)."""
    return rec.step("φVc", "Design shear of concrete", _nominal_concrete(rec, web) * phi(rec), FORCE, "φ Vc")


def stirrup_strength(rec: Record, fyw: Array) -> Array:
    """The yield strength that stirrups count for (Table 20.2.2.4(a))."""
    k = coefficients(rec.basis)
    value = np.minimum(fyw, k.most_stirrup_yield * k.unit)
    formula = f"fyw ≤ {k.most_stirrup_yield:g} MPa (psi)"
    return rec.step("fyt", "Design strength of stirrups", value, STRESS, formula, YIELD(rec.basis), fyw=fyw)


def _most_steel_shear(rec: Record, web: Web) -> Array:
    factor = coefficients(rec.basis).most_steel_shear
    value = factor * root(rec.basis, web.fc) * web.b * web.d
    formula = f"{factor:.4g} √fc b d; √fc is not capped"
    return rec.step(
        "Vs,max", "Most shear on stirrups", value, FORCE, formula, SECTION(rec.basis), fc=web.fc, b=web.b, d=web.d
    )


def crushing_shear(rec: Record, web: Web) -> Array:
    """The design shear that no stirrups can raise (22.5.1.2)."""
    value = concrete_shear(rec, web) + _most_steel_shear(rec, web) * phi(rec)
    return rec.step("Vmax", "Web crushing limit", value, FORCE, "φ (Vc + Vs,max)", SECTION(rec.basis))


def least_stirrups(rec: Record, b: Array, fc: Array, fyw: Array) -> Array:
    """The least Av/s (Table 9.6.3.4)."""
    k, fyt = coefficients(rec.basis), stirrup_strength(rec, fyw)
    stress = np.maximum(k.least_stirrups * root(rec.basis, fc), k.least_stirrups_floor * k.unit)
    formula = f"max({k.least_stirrups:.4g} √fc, {k.least_stirrups_floor:.4g} MPa (psi)) b/fyt"
    return rec.step(
        "Av/s,min", "Least stirrups", stress * b / fyt, AREA_PER_LENGTH, formula, LEAST(rec.basis), fc=fc, b=b
    )


def resistance(rec: Record, web: Web, avs: Array, fyw: Array, As: Array) -> Array:
    """φVn with stirrups of area `avs` per unit length (22.5.1.1). `As` may be NaN unless 318-19 needs it."""
    sparse = exceeds(least_stirrups(rec.towards("least stirrups"), web.b, web.fc, fyw), avs)
    rec.note(sparse, "The stirrups are below the code's minimum")
    if edition(rec.basis).size_effect:
        message = "As is needed: with less than the minimum stirrups, ACI 318-19 takes Vc from the tension steel"
        rec.refuse(sparse & np.isnan(As), message, code=UNREADABLE)
        message = "As = {As} is over a quarter of b d: check its units"
        rec.refuse(sparse & (As > web.b * web.d / 4), message, As=(As, AREA))
    Vc = _nominal_concrete(rec, web, sparse, As)
    Vs = avs * stirrup_strength(rec, fyw) * web.d
    rec.step("Vs", "Shear carried by stirrups", Vs, FORCE, "(Av/s) fyt d", STEEL(rec.basis), Av_s=avs, d=web.d)
    value = (Vc + np.minimum(Vs, _most_steel_shear(rec, web))) * phi(rec)
    return rec.step("φVn", "Design shear resistance", value, FORCE, "φ (Vc + min(Vs, Vs,max))")


def stirrups_for(rec: Record, V: Array, web: Web, fyw: Array) -> Array:
    """The Av/s that carries what the concrete does not (22.5.8.5.3)."""
    concrete = concrete_shear(rec.silent(), web)
    left = np.maximum(V - concrete, 0)
    value = left / (phi(rec) * stirrup_strength(rec, fyw) * web.d)
    formula = "(V − φVc)/(φ fyt d) ≥ 0"
    terms: Terms = {"V": V, "φVc": (concrete, FORCE), "d": web.d}
    return rec.step("Av/s,V", "Stirrups for shear", value, AREA_PER_LENGTH, formula, STEEL(rec.basis), **terms)


def largest_spacing(rec: Record, V: Array, web: Web, end: Mask, diameter: Array) -> tuple[Array, Array]:
    """Largest spacing of stirrups along the beam, and of their legs across it (Table 9.7.6.2.2)."""
    basis, clause = rec.basis, SPACING(rec.basis)
    rec.note(end, "ACI 318 has closer end zones only in seismic frames, whose rules are not applied")
    Vs = np.maximum(V - concrete_shear(rec, web), 0) / phi(rec)
    rec.step("Vs,req", "Shear left to the stirrups", Vs, FORCE, "V/φ − Vc ≥ 0", V=V)
    share = np.where(exceeds(Vs, _most_steel_shear(rec, web) / 2), 0.5, 1)
    cap = either_length(basis, mm=600.0, inches=24.0)
    along = share * np.minimum(web.d / 2, cap)
    rec.step("s,max", "Largest stirrup spacing", along, SIZE, _SPACING.format("d/2"), clause, d=web.d)
    if not edition(basis).limits_legs:
        return along, np.full_like(along, np.inf)
    across = share * np.minimum(web.d, cap)
    return along, rec.towards("spacing of the stirrup legs").step(
        "st,max", "Largest spacing of legs", across, SIZE, _SPACING.format("d"), clause, d=web.d
    )


def trial_depth(rec: Record, V: Array, b: Array, fc: Array) -> Array:
    """A first effective depth: that below which Table 9.7.6.2.2 halves the spacing of stirrups."""
    k = coefficients(rec.basis)
    web, quiet = Web(b=b, d=np.ones_like(b), fc=fc, axial=np.zeros_like(b)), rec.silent()
    strength = concrete_shear(quiet, web) + phi(rec) * _most_steel_shear(quiet, web) / 2
    formula = (
        f"φ ({k.concrete_shear:.4g} √fc + {k.most_steel_shear:.4g} √fc/2) | from the capped √fc: φ (vc + vs,max/2)"
    )
    stress = rec.step("v", "Shear stress up to which spacing is not halved", strength / b, STRESS, formula, fc=fc)
    return rec.step("d", "Effective depth", V / (stress * b), SIZE, "V/(v b)", V=V, b=b)


def needs_least_stirrups(rec: Record, V: Array, web: Web) -> Mask:
    """Where a column's ties must meet the rules for shear steel: past half of φVc (10.6.2.1)."""
    return exceeds(V, 0.5 * concrete_shear(rec, web))


def biaxial_limit(basis: Basis) -> tuple[float, float] | None:
    """The ratio past which shears in two directions interact, and the limit on their sum (22.5.1.10, 22.5.1.11)."""
    return (0.5, 1.5) if edition(basis).size_effect else None


def note_stirrups(rec: Record, web: Web) -> None:
    """Warn that 318-19's Vc depends on there being stirrups (Table 22.5.5.1)."""
    message = "This Vc assumes at least the minimum stirrups. A slab without them has about half: use RC_VR with Av = 0"
    rec.note(edition(rec.basis).size_effect, message)


def show_concrete_share(rec: Record, web: Web) -> None:
    """Write φVc into the working, as the stirrups carry only the rest of the shear (22.5.1.1)."""
    concrete_shear(rec, web)

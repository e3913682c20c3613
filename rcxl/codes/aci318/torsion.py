"""ACI 318: torsion of a solid rectangle, with struts at 45°."""

from collections.abc import Sequence

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import coefficients, either_length, root
from rcxl.codes.aci318.shear import capped_root, crushing_shear, phi, stirrup_strength
from rcxl.codes.clauses import ACI_318_25, ACI_AND_CIRSOC
from rcxl.core.arrays import Array, Values
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, MOMENT, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.sections.beam import Core, Web

CRACKING = Clause("11.6.1, 11.6.2.2", "22.7.4.1, 22.7.5.1")
UNDER_TENSION = Clause(
    "11.6.1", "Table 22.7.4.1(a)", rule="Axial tension lessens the torque that may be neglected", read_in=ACI_AND_CIRSOC
)
SECTION = Clause("11.6.3.1", "22.7.7.1")
STEEL = Clause("11.6.3.6, 11.6.3.7", "22.7.6.1")
LEAST = Clause("11.6.5.3", "9.6.4.3", rule="Least longitudinal steel for torsion", read_in=ACI_AND_CIRSOC)
SPACING = Clause("11.6.6.1", "9.7.6.3.3")
BAR_SIZE = Clause("11.6.6.2", "9.7.5.2", rule="Least size of the bars for torsion", read_in=ACI_318_25)
#: Longitudinal bars round a twisted section are at most this far apart (9.7.5.1).
BAR_SPACING = 300.0
SHARES_STRUTS = False
CLAUSES = {
    "torsion bars": Clause(
        "11.6.6.2", "9.7.5.1", rule="Bars round a twisted section are at most 300 mm apart", read_in=ACI_318_25
    )
}


def _torque(rec: Record, symbol: str, name: str, k: float, b: Array, h: Array, fc: Array) -> Array:
    value = phi(rec) * k * capped_root(rec, fc) * (b * h) ** 2 / (2 * (b + h))
    return rec.step(symbol, name, value, MOMENT, f"φ {k:.4g} √fc (b h)²/(2 (b + h))", CRACKING(rec.basis), b=b, h=h)


def cracking_torque(rec: Record, b: Array, h: Array, fc: Array) -> Array:
    """φTcr (22.7.5.1)."""
    return _torque(rec, "φTcr", "Cracking torque", coefficients(rec.basis).cracking_torque, b, h, fc)


def threshold(rec: Record, b: Array, h: Array, fc: Array, shears: Sequence[tuple[Array, Web]] = ()) -> Array:
    """The torque that may be neglected, which axial tension lessens (22.7.4.1)."""
    k = coefficients(rec.basis)
    value = _torque(rec, "φTth", "Torque that may be neglected", k.threshold_torque, b, h, fc)
    axial = np.minimum.reduce([np.zeros_like(b), *(web.axial for _, web in shears)])
    if not np.any(axial < 0):
        return value
    root_fc = capped_root(rec.silent(), fc)
    lessened = value * np.sqrt(np.maximum(1 + axial / (k.cracking_torque * root_fc), 0))
    formula = f"T0 √(max(1 + (N/Ag)/({k.cracking_torque:.4g} √fc), 0)); T0 is that without axial force"
    terms: Terms = {"T0": (value, MOMENT), "N_Ag": axial, "root_fc": root_fc, "fc": fc}
    return rec.step(
        "φTth", "The same under axial tension", lessened, MOMENT, formula, UNDER_TENSION(rec.basis), **terms
    )


def core_inset(rec: Record, b: Array, h: Array, cover: Array, stirrup: Array, bar: Values) -> tuple[Array, str]:
    """From the faces to the line round the core (22.7.6.1), and that line in words."""
    return cover + stirrup / 2, "along the stirrup's centre line"


def web_stress(rec: Record, T: Array, V: Array, web: Web, h: Array, core: Core) -> Array:
    """The stress of shear and torsion together, for the limit on the section (22.7.7.1)."""
    from_shear = V / (web.b * web.d)
    from_torsion = T * core.perimeter / (1.7 * core.area**2)
    formula = "√[(V/(b d))² + (T po/(1.7 Ao²))²]"
    terms: Terms = {"V": V, "b": web.b, "d": web.d, "T": T, "po": core.perimeter, "Ao": core.area}
    return rec.step(
        "τ", "Stress in the web", np.hypot(from_shear, from_torsion), STRESS, formula, SECTION(rec.basis), **terms
    )


def crushing_stress(rec: Record, web: Web) -> Array:
    """The limit on `web_stress` is that of shear alone (22.7.7.1)."""
    value = crushing_shear(rec, web) / (web.b * web.d)
    return rec.step("τmax", "Crushing limit", value, STRESS, "Vmax/(b d)", b=web.b, d=web.d)


def twisted_web(rec: Record, web: Web, stress: Array) -> Web:
    """The struts lie at 45° whatever the stress (22.7.6.1)."""
    return web


def steel(rec: Record, T: Array, web: Web, h: Array, core: Core, fy: Array, fyw: Array) -> tuple[Array, Array]:
    """One leg's area per unit length, and the longitudinal steel (22.7.6.1, 9.6.4.3)."""
    basis, k = rec.basis, coefficients(rec.basis)
    fyt, fy = stirrup_strength(rec, fyw), np.minimum(fy, k.most_stirrup_yield * k.unit)
    leg = T / (phi(rec) * 1.7 * core.area * fyt)
    rec.step("At/s", "One leg, for torsion", leg, AREA_PER_LENGTH, "T/(φ 1.7 Ao fyt)", STEEL(basis), T=T, Ao=core.area)
    rec = rec.towards("longitudinal steel for torsion")
    least = least_steel(rec, T, web, h, core, fy, fyw)
    As = np.maximum(leg * core.perimeter * fyt / fy, least)
    formula = f"(At/s) po fyt/fy ≥ Al,min; fy counts up to {k.most_stirrup_yield:g} MPa (psi)"
    return leg, rec.step(
        "Al", "Longitudinal steel for torsion", As, AREA, formula, STEEL(basis), po=core.perimeter, fy=fy
    )


def least_steel(rec: Record, T: Array, web: Web, h: Array, core: Core, fy: Array, fyw: Array) -> Array:
    """Al,min, below which compression from bending may not reduce the longitudinal steel (9.6.4.3, 9.5.4.5)."""
    basis = rec.basis
    k = coefficients(basis)
    quiet = rec.silent()
    fy = np.minimum(fy, k.most_stirrup_yield * k.unit)
    whole = k.least_torsion_steel * root(basis, web.fc) * web.b * h
    by_stirrups = np.maximum(T / (phi(quiet) * 1.7 * core.area), k.least_torsion_leg * k.unit * web.b) * core.perimeter
    least = np.where(T > 0, (whole - by_stirrups) / fy, 0)
    formula = (
        f"[{k.least_torsion_steel:.6g} √fc b h − max(At/s, {k.least_torsion_leg:.6g} MPa (psi) × b/fyt) po fyt]/fy"
    )
    formula += " | 0; the torque is neglected"
    terms: Terms = {"fc": web.fc, "b": web.b, "h": h, "po": core.perimeter, "fy": fy}
    return rec.step("Al,min", "Least longitudinal steel", least, AREA, formula, LEAST(basis), **terms)


def least_bar(rec: Record, spacing: Array) -> Array:
    """Least diameter of the longitudinal bars, between stirrups at this spacing (9.7.5.2)."""
    value = np.maximum(0.042 * spacing, 9.5)
    return rec.step("", "Least bar for torsion", value, SIZE, "max(0.042 s, 9.5 mm)", BAR_SIZE(rec.basis), s=spacing)


def least_stirrups(rec: Record, for_shear: Array, T: Array, V: Array, b: Array) -> Array:
    """The least Av/s + 2 At/s is that for shear alone (9.6.4.2)."""
    return for_shear


def largest_spacing(rec: Record, core: Core, b: Array, h: Array) -> Array:
    """Largest spacing of closed stirrups (9.7.6.3.3)."""
    value = np.minimum(core.perimeter / 8, either_length(rec.basis, mm=300.0, inches=12.0))
    formula = "min(po/8, 300 mm (12 in))"
    return rec.step("", "Largest spacing under torsion", value, SIZE, formula, SPACING(rec.basis), po=core.perimeter)

"""EN 1992-1-1: torsion of a solid rectangle, as a thin-walled tube whose struts lie at the angle of those in shear."""

from collections.abc import Mapping, Sequence

import numpy as np

from rcxl.codes.clauses import EN_1992, Citation, confirmed
from rcxl.codes.en1992 import shear
from rcxl.codes.en1992.concrete import design_tensile_strength, steel_strength
from rcxl.core.arrays import Array, Values
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.sections.beam import Core, Web

TUBE = "EN 1992-1-1 6.3.2(1)"
WALL = confirmed(
    TUBE, "The wall of the tube is at least twice the distance from the face to the bars' centres", EN_1992
)
SIDE_BARS = confirmed("EN 1992-1-1 9.2.3(4)", "Longitudinal bars for torsion are at most 350 mm apart", EN_1992)
CRACKING = "EN 1992-1-1 Eq. 6.31"
SECTION = "EN 1992-1-1 Eq. 6.29, 6.30"
SPACING = "EN 1992-1-1 9.2.3(3)"
CLAUSES: Mapping[str, Citation] = {
    "torsion": "EN 1992-1-1 6.3.2",
    "torsion threshold": CRACKING,
    "torsion section": SECTION,
    "torsion spacing": SPACING,
    "torsion bars": SIDE_BARS,
}
#: The corner bars are taken to be of at least this diameter.
CORNER_BAR = 20.0
BAR_SPACING = 350.0
SHARES_STRUTS = True


def cracking_torque(rec: Record, b: Array, h: Array, fc: Array) -> Array:
    """TRd,c, at which the wall's shear stress is fctd (6.3.2(5))."""
    fctd = design_tensile_strength(rec, shear.counted_strength(rec, fc))
    wall = rec.step("tef", "Wall of the tube", b * h / (2 * (b + h)), SIZE, "b h/(2 (b + h))", TUBE, b=b, h=h)
    value = 2 * (b - wall) * (h - wall) * wall * fctd
    return rec.step("TRd,c", "Cracking torque", value, MOMENT, "2 (b − tef) (h − tef) tef fctd", CRACKING, b=b, h=h)


def threshold(rec: Record, b: Array, h: Array, fc: Array, shears: Sequence[tuple[Array, Web]] = ()) -> Array:
    """The torque that needs no steel of its own, beside the shear in each direction (Eq. 6.31)."""
    used = np.zeros_like(b)
    for V, web in shears:
        message = (
            "under EN 1992-1-1 the torque that may be neglected falls as the shear rises: give V and d, or use RC_TCR"
        )
        rec.refuse(np.isnan(V + web.d), message, code=UNREADABLE)
        plain = shear.concrete_shear(rec, web)
        earlier, used = used, used + np.minimum(V / np.maximum(plain, 1e-9), 1)
        formula = "V/Vc ≤ 1; Vc is VRd,c | share + min(V/Vc, 1); with the share of the other direction"
        rec.step("", "Share of VRd,c that shear uses", used, RATIO, formula, CRACKING, V=V, Vc=plain, share=earlier)
    value = cracking_torque(rec, b, h, fc) * np.maximum(1 - used, 0)
    return rec.step("Tth", "Torque that may be neglected", value, MOMENT, "TRd,c (1 − used) ≥ 0", CRACKING, used=used)


def core_inset(rec: Record, b: Array, h: Array, cover: Array, stirrup: Array, bar: Values) -> tuple[Array, str]:
    """From the faces to the centre line of the wall (6.3.2(1)), and that line in words."""
    corner = np.fmax(bar, CORNER_BAR)
    wall = np.maximum(b * h / (2 * (b + h)), 2 * (cover + stirrup) + corner)
    formula = "max(b h/(2 (b + h)), 2 (cover + Øw) + Ø); Ø is the corner bar, taken as at least 20 mm"
    rec.step("tef", "Wall of the tube", wall, SIZE, formula, WALL, b=b, h=h, cover=cover, Øw=stirrup, Ø=corner)
    return wall / 2, "e is tef/2"


def web_stress(rec: Record, T: Array, V: Array, web: Web, h: Array, core: Core) -> Array:
    """The stress of shear and torsion together. Within `crushing_stress`, it meets Eq. 6.29."""
    value = T / (2 * core.area * core.wall) + V / (web.b * shear.lever_arm(rec, web.d))
    terms: Terms = {"T": T, "V": V, "b": web.b, "Ao": core.area, "tef": core.wall}
    return rec.step("τ", "Stress in the web", value, STRESS, "T/(2 Ao tef) + V/(b z)", SECTION, **terms)


def crushing_stress(rec: Record, web: Web) -> Array:
    """ν fcd sin θ cos θ, at 45° or at the angle that is given (Eq. 6.9, 6.30)."""
    cot = np.fmax(web.cot, shear.STEEPEST)
    value = shear.strut_strength(rec, web.fc) / (cot + 1 / cot)
    formula = "σRd/2; at cot θ = 1 | σRd/(cot θ + 1/cot θ)"
    return rec.step("τmax", "Crushing limit", value, STRESS, formula, SECTION, cot_θ=(cot, RATIO))


def twisted_web(rec: Record, web: Web, stress: Array) -> Web:
    """The web with the one angle of shear and torsion, and with all its shear on the links (6.3.2(2))."""
    cot = shear.angle_for(rec, web, "τ", stress, shear.strut_strength(rec.silent(), web.fc))
    return web._replace(cot=cot, As=np.nan)


def steel(rec: Record, T: Array, web: Web, h: Array, core: Core, fy: Array, fyw: Array) -> tuple[Array, Array]:
    """One leg's area per unit length (Eq. 6.26, 6.27, 6.8), and the longitudinal steel (Eq. 6.28)."""
    terms: Terms = {"T": T, "Ao": core.area, "po": core.perimeter, "cot_θ": (web.cot, RATIO)}
    leg = T / (2 * core.area * shear.stirrup_strength(rec, fyw) * web.cot)
    formula = "T/(2 Ao fywd cot θ)"
    rec.step("At/s", "One leg, for torsion", leg, AREA_PER_LENGTH, formula, "EN 1992-1-1 6.3.2(2)", **terms)
    rec = rec.towards("longitudinal steel for torsion")
    As = T * core.perimeter * web.cot / (2 * core.area * steel_strength(rec, fy))
    formula = "T po cot θ/(2 Ao fyd)"
    return leg, rec.step("Asl", "Longitudinal steel for torsion", As, AREA, formula, "EN 1992-1-1 Eq. 6.28", **terms)


def least_stirrups(rec: Record, for_shear: Array, T: Array, V: Array, b: Array) -> Array:
    """The least links are those for shear alone (9.2.3(2))."""
    return for_shear


def largest_spacing(rec: Record, core: Core, b: Array, h: Array) -> Array:
    """Largest spacing of closed links: u/8, of the outer perimeter, and the lesser side (9.2.3(3))."""
    value = np.minimum((b + h) / 4, np.minimum(b, h))
    return rec.step("", "Largest spacing under torsion", value, SIZE, "min(2 (b + h)/8, b, h)", SPACING, b=b, h=h)


def least_steel(rec: Record, T: Array, web: Web, h: Array, core: Core, fy: Array, fyw: Array) -> Array:
    """Torsion has no least longitudinal steel of its own (6.3.2(3))."""
    return np.zeros_like(T)


def least_bar(rec: Record, spacing: Array) -> Array:
    """Bars for torsion have no least size of their own."""
    return np.zeros_like(spacing)

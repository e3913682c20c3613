"""TS 500: torsion of a solid rectangle."""

from collections.abc import Sequence

import numpy as np

from rcxl.codes.clauses import unconfirmed
from rcxl.codes.ts500.concrete import design_tensile_strength, steel_strength
from rcxl.codes.ts500.shear import crushing_shear, stirrup_strength
from rcxl.core.arrays import Array, Values
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, MOMENT, SIZE, STRESS, VOLUME
from rcxl.core.record import Record, Terms
from rcxl.sections.beam import Core, Web

TORSION = "TS 500 8.2"
LEAST = unconfirmed("TS 500 8.2.4", "Least stirrups under torsion")
#: The core runs through the corner bars, which are taken to be of this diameter.
CORNER_BAR = 20.0
#: Longitudinal bars round a twisted section are at most this far apart.
BAR_SPACING = 300.0
SHARES_STRUTS = False
CLAUSES = {"torsion bars": "TS 500 8.2.6"}


def core_inset(rec: Record, b: Array, h: Array, cover: Array, stirrup: Array, bar: Values) -> tuple[Array, str]:
    """From the faces to the line round the core (8.2.4), and that line in words."""
    corner_bars = "the corner bars" if np.any(np.greater(bar, CORNER_BAR)) else "Ø20 corner bars"
    return cover + stirrup + np.fmax(bar, CORNER_BAR) / 2, f"through the centres of {corner_bars}"


def modulus(rec: Record, b: Array, h: Array) -> Array:
    """S of a rectangle (8.2.2)."""
    formula = "min(b, h)² max(b, h)/3"
    return rec.step("S", "Torsional modulus", np.minimum(b, h) * b * h / 3, VOLUME, formula, TORSION, b=b, h=h)


def cracking_torque(rec: Record, b: Array, h: Array, fc: Array) -> Array:
    """Tcr (8.2.2)."""
    value = 1.35 * design_tensile_strength(rec, fc) * modulus(rec, b, h)
    return rec.step("Tcr", "Cracking torque", value, MOMENT, "1.35 fctd S", TORSION)


def threshold(rec: Record, b: Array, h: Array, fc: Array, shears: Sequence[tuple[Array, Web]] = ()) -> Array:
    """The torque that may be neglected (8.2.3)."""
    value = 0.65 * design_tensile_strength(rec, fc) * modulus(rec, b, h)
    return rec.step("Tth", "Torque that may be neglected", value, MOMENT, "0.65 fctd S", TORSION)


def web_stress(rec: Record, T: Array, V: Array, web: Web, h: Array, core: Core) -> Array:
    """The stress of shear and torsion together, for the limit on the section (8.2.5)."""
    value = T / modulus(rec, web.b, h) + V / (web.b * web.d)
    return rec.step("τ", "Stress in the web", value, STRESS, "T/S + V/(b d)", TORSION, T=T, V=V, b=web.b, d=web.d)


def crushing_stress(rec: Record, web: Web) -> Array:
    """The limit on `web_stress` is that of shear alone (8.2.5)."""
    value = crushing_shear(rec, web) / (web.b * web.d)
    return rec.step("τmax", "Crushing limit", value, STRESS, "Vmax/(b d)", b=web.b, d=web.d)


def twisted_web(rec: Record, web: Web, stress: Array) -> Web:
    """The struts lie at 45° whatever the stress (8.2.4)."""
    return web


def steel(rec: Record, T: Array, web: Web, h: Array, core: Core, fy: Array, fyw: Array) -> tuple[Array, Array]:
    """One leg's area per unit length, and the longitudinal steel (8.2.4)."""
    leg = T / (2 * core.area * stirrup_strength(rec, fyw))
    rec.step("At/s", "One leg, for torsion", leg, AREA_PER_LENGTH, "T/(2 Ao fywd)", TORSION, T=T, Ao=core.area)
    rec = rec.towards("longitudinal steel for torsion")
    As = T * core.perimeter / (2 * core.area * steel_strength(rec, fy))
    return leg, rec.step(
        "Asl",
        "Longitudinal steel for torsion",
        As,
        AREA,
        "T po/(2 Ao fyd)",
        TORSION,
        T=T,
        po=core.perimeter,
        Ao=core.area,
    )


def least_stirrups(rec: Record, for_shear: Array, T: Array, V: Array, b: Array) -> Array:
    """The least Av/s + 2 At/s, from that for shear alone (8.2.4)."""
    value = for_shear * (1 + 1.3 * np.where(T > 0, np.minimum(T / (V * b), 1), 0))
    formula = "Av/s,min (1 + 1.3 min(T/(V b), 1)) | Av/s,min; no torque"
    terms: Terms = {"Av_s_min": (for_shear, AREA_PER_LENGTH), "T": T, "V": V, "b": b}
    return rec.step("", "Least stirrups with torsion", value, AREA_PER_LENGTH, formula, LEAST, **terms)


def largest_spacing(rec: Record, core: Core, b: Array, h: Array) -> Array:
    """Largest spacing of closed stirrups (8.2.6)."""
    value = np.minimum(core.perimeter / 8, 300.0)
    return rec.step(
        "", "Largest spacing under torsion", value, SIZE, "min(po/8, 300 mm)", "TS 500 8.2.6", po=core.perimeter
    )


def least_steel(rec: Record, T: Array, web: Web, h: Array, core: Core, fy: Array, fyw: Array) -> Array:
    """Torsion has no least longitudinal steel of its own (8.2.4)."""
    return np.zeros_like(T)


def least_bar(rec: Record, spacing: Array) -> Array:
    """Bars for torsion have no least size of their own."""
    return np.zeros_like(spacing)

"""TS 500: one-way shear."""

import numpy as np

from rcxl.codes import struts
from rcxl.codes.clauses import lacking
from rcxl.codes.ts500.concrete import design_strength, design_tensile_strength, refuse_lightweight, steel_strength
from rcxl.codes.ts500.detailing import LEAST_BAR
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, SIZE
from rcxl.core.record import Record, Terms
from rcxl.sections.beam import Web

CONCRETE_SHARE = 0.8
RESISTANCE = "TS 500 8.1.4"
SPACING = "TS 500 8.1.6"
LARGEST_COT = 1.0
SHIFTS_MOMENT = False
#: A shear under this share of Vc counts as none.
_NOISE = 0.01

note_spacing = struts.note_spacing
refuse_angle = struts.refuse_angle
shift = lacking("TS 500 allows for shear by the extension of bars: use BAR_EXTENSION")


def cracking_shear(rec: Record, web: Web) -> Array:
    """The diagonal cracking strength Vcr (Eq. 8.1)."""
    refuse_lightweight(rec, web.lightweight)
    gamma = np.where(web.axial >= 0, 0.07, 0.3)
    axial_factor = np.maximum(0, 1 + gamma * web.axial)
    value = 0.65 * design_tensile_strength(rec, web.fc) * web.b * web.d * axial_factor
    formula = "0.65 fctd b d"
    if np.any(web.axial):
        formula += " | 0.65 fctd b d (1 + γ (N/Ag)/(1 MPa)) ≥ 0; γ is 0.07 in compression and 0.3 in tension"
    terms: Terms = {"b": web.b, "d": web.d, "γ": gamma, "N_Ag": web.axial}
    return rec.step("Vcr", "Diagonal cracking strength", value, FORCE, formula, "TS 500 Eq. 8.1", **terms)


def concrete_shear(rec: Record, web: Web) -> Array:
    """Vc (8.1.4)."""
    value = CONCRETE_SHARE * cracking_shear(rec, web) * web.concrete
    formula = "0.8 Vcr" if np.all(web.concrete) else "0.8 Vcr | 0; left out in a confined zone"
    return rec.step("Vc", "Shear carried by concrete", value, FORCE, formula, RESISTANCE)


def stirrup_strength(rec: Record, fyw: Array) -> Array:
    """fywd (6.2.5)."""
    return steel_strength(rec, fyw, "fywd")


def crushing_shear(rec: Record, web: Web) -> Array:
    """The design shear that no stirrups can raise (8.1.5)."""
    value = 0.22 * design_strength(rec, web.fc) * web.b * web.d
    return rec.step("Vmax", "Web crushing limit", value, FORCE, "0.22 fcd b d", "TS 500 8.1.5", b=web.b, d=web.d)


def least_stirrups(rec: Record, b: Array, fc: Array, fyw: Array) -> Array:
    """The least Av/s (8.1.5)."""
    fywd = stirrup_strength(rec, fyw)
    value = 0.3 * design_tensile_strength(rec, fc) / fywd * b
    return rec.step("Av/s,min", "Least stirrups", value, AREA_PER_LENGTH, "0.3 b fctd/fywd", "TS 500 8.1.5", b=b)


def resistance(rec: Record, web: Web, avs: Array, fyw: Array, As: Array) -> Array:
    """Vr with stirrups of area `avs` per unit length (8.1.4)."""
    rec.note(
        exceeds(least_stirrups(rec.towards("least stirrups"), web.b, web.fc, fyw), avs),
        "The stirrups are below the code's minimum",
    )
    Vc = concrete_shear(rec, web)
    Vw = avs * stirrup_strength(rec, fyw) * web.d
    rec.step("Vw", "Shear carried by stirrups", Vw, FORCE, "(Av/s) fywd d", RESISTANCE, Av_s=avs, d=web.d)
    value = np.minimum(Vc + Vw, crushing_shear(rec, web))
    return rec.step("Vr", "Shear resistance", value, FORCE, "Vc + Vw ≤ Vmax", RESISTANCE)


def stirrups_for(rec: Record, V: Array, web: Web, fyw: Array) -> Array:
    """The Av/s that carries what the concrete does not (8.1.4)."""
    Vc = concrete_shear(rec.silent(), web)
    left = np.maximum(V - Vc, 0)
    value = left / (stirrup_strength(rec, fyw) * web.d)
    formula = "(V − Vc)/(fywd d) ≥ 0"
    return rec.step("Av/s,V", "Stirrups for shear", value, AREA_PER_LENGTH, formula, RESISTANCE, V=V, Vc=Vc, d=web.d)


def largest_spacing(rec: Record, V: Array, web: Web, end: Mask, diameter: Array) -> tuple[Array, Array]:
    """Largest spacing of stirrups (8.1.6); that of their legs has no limit.

    End zones need the smallest longitudinal `diameter`, which is the code's least where it is not finite.
    """
    diameter = np.where(np.isfinite(diameter), diameter, LEAST_BAR)
    if end.any():
        rec.step("Ø", "Smallest longitudinal bar", diameter, SIZE, "as given, or 12 mm")
    in_span = np.where(exceeds(V, 3.0 * cracking_shear(rec, web)), web.d / 4, web.d / 2)
    at_end = np.minimum(np.minimum(web.d / 4, 8.0 * diameter), 150.0)
    formula = "d/2; as V ≤ 3 Vcr | d/4; as V > 3 Vcr | min(d/4, 8 Ø, 150 mm); within 2 h of a support"
    terms: Terms = {"d": web.d, "V": V, "Ø": diameter}
    along = rec.step(
        "s,max", "Largest stirrup spacing", np.where(end, at_end, in_span), SIZE, formula, SPACING, **terms
    )
    return along, np.full_like(along, np.inf)


def trial_depth(rec: Record, V: Array, b: Array, fc: Array) -> Array:
    """A first effective depth, by practice."""
    return rec.step(
        "d", "Effective depth", 0.9 * V / (design_tensile_strength(rec, fc) * b), SIZE, "0.9 V/(fctd b)", V=V, b=b
    )


def needs_least_stirrups(rec: Record, V: Array, web: Web) -> Mask:
    """A column's ties meet the rules for shear steel under any shear (8.1.5), but for an analysis's noise."""
    return exceeds(V, _NOISE * concrete_shear(rec.silent(), web))


def biaxial_limit(basis: Basis) -> tuple[float, float] | None:
    """Shear is checked in each direction alone (8.1)."""
    return None


def note_stirrups(rec: Record, web: Web) -> None:
    """Vc is the same with or without stirrups (8.1.4), so there is nothing to say."""


def show_concrete_share(rec: Record, web: Web) -> None:
    """Write Vc into the working, as the stirrups carry only the rest of the shear (8.1.4)."""
    concrete_shear(rec, web)

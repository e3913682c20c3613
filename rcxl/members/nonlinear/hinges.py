"""Plastic hinge and deflection of a simple span whose moment-curvature curve is two straight lines."""

import numpy as np

from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import CURVATURE, MOMENT, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.materials.laws import WANG
from rcxl.members.beam.service.cracked import LOADS

#: The shear span over the span.
SHEAR_SPANS = {"point": 1 / 2, "third points": 1 / 3}


def _hinge_share(rec: Record, My: Array, Mu: Array, load: Array) -> Array:
    """xp/L."""
    rec.refuse(
        exceeds(My, Mu),
        "My = {My} is above Mu = {Mu}: give the yield moment first and the peak second",
        My=(My, MOMENT),
        Mu=(Mu, MOMENT),
    )
    rec.refuse(Mu > 3 * My, "Mu is over three times My, which no hardening gives: check them")
    formula = "looked up: 1/2, or 1/3 for third points"
    z = rec.step("z/L", "Shear span over the span", by_word(load, SHEAR_SPANS), RATIO, formula)
    share = np.maximum(1 - My / Mu, 0) * z
    formula = "(1 − My/Mu) (z/L) ≥ 0"
    return rec.step("xp/L", "Hinge length over the span", share, RATIO, formula, f"{WANG} Eq. 6.8", My=My, Mu=Mu)


def hinge_length(rec: Record, L: Array, My: Array, Mu: Array, load: Array) -> Array:
    return rec.step("xp", "Hinge length, on each side", _hinge_share(rec, My, Mu, load) * L, SIZE, "(xp/L) L", L=L)


def _elastic_factor(rec: Record, load: Array) -> Array:
    clause = f"{WANG} Eqs. 6.13, 6.18"
    formula = "looked up: 1/12, or 23/216 for third points"
    return rec.step("k", "Elastic coefficient", by_word(load, LOADS), RATIO, formula, clause)


def _checked(rec: Record, deflection: Array, L: Array) -> Array:
    rec.refuse(
        deflection > L / 5,
        "the deflection would be over a fifth of the span, past small-deflection theory: check the units of L and of "
        "the curvatures",
    )
    return deflection


def yield_deflection(rec: Record, L: Array, phiy: Array, load: Array) -> Array:
    value = _checked(rec, _elastic_factor(rec, load) * phiy * L**2, L)
    return rec.step("Δy", "Deflection at first yield", value, SIZE, "k φy L²", f"{WANG} Eqs. 6.13, 6.18", φy=phiy, L=L)


def _parts(rec: Record, My: Array, Mu: Array, phiy: Array, phiu: Array, load: Array) -> tuple[Array, Array]:
    """The elastic and the inelastic deflection at the peak, over L²."""
    x = _hinge_share(rec, My, Mu, load)
    elastic = rec.step(
        "φe", "Elastic curvature at the peak", phiy * Mu / My, CURVATURE, "φy Mu/My", φy=phiy, Mu=Mu, My=My
    )
    rec.refuse(
        exceeds(elastic, phiu),
        "phiu = {phiu} is less than phiy Mu/My = {elastic}, so the section would stiffen as it yields: check the order "
        "of the arguments",
        phiu=(phiu, CURVATURE),
        elastic=(elastic, CURVATURE),
    )
    inelastic = rec.step("φi", "Inelastic curvature", np.maximum(phiu - elastic, 0), CURVATURE, "φu − φe ≥ 0", φu=phiu)
    point, half = load == "point", (1 / 3 + x) / 2
    rec.note(point & (x < 0.01), "With hardly any hardening the hinge has no length, so this is a lower bound")
    ki = np.where(point, x / 4, half * (1 - half) / 2)
    formula = "(xp/L)/4 | w (1 − w)/2; for third points, with w = (1/3 + xp/L)/2"
    rec.step("ki", "Inelastic coefficient", ki, RATIO, formula, f"{WANG} Eqs. 6.11, 6.16", w=half)
    return _elastic_factor(rec, load) * elastic, ki * inelastic


def peak_deflection(rec: Record, L: Array, My: Array, Mu: Array, phiy: Array, phiu: Array, load: Array) -> Array:
    elastic, inelastic = _parts(rec, My, Mu, phiy, phiu, load)
    total = rec.step("Δe", "Elastic deflection", elastic * L**2, SIZE, "k φe L²", f"{WANG} Eqs. 6.9, 6.15", L=L)
    total = total + rec.step("Δi", "Inelastic deflection", inelastic * L**2, SIZE, "ki φi L²", L=L)
    return rec.step("Δu", "Deflection at the peak", _checked(rec, total, L), SIZE, "Δe + Δi", f"{WANG} Eq. 6.12")


def displacement_ductility(rec: Record, My: Array, Mu: Array, phiy: Array, phiu: Array, load: Array) -> Array:
    value = sum(_parts(rec, My, Mu, phiy, phiu, load)) / (by_word(load, LOADS) * phiy)
    return rec.step("μΔ", "Displacement ductility", value, RATIO, "(k φe + ki φi)/(k φy)", f"{WANG} Eq. 6.14", φy=phiy)

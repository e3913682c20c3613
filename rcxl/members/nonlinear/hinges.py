"""Plastic hinge and deflection of a simple span whose moment-curvature curve is two straight lines."""

from typing import NamedTuple

import numpy as np

from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import CURVATURE, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.laws import WANG
from rcxl.members.beam.service.cracked import LOADS

#: The shear span over the span.
SHEAR_SPANS = {"point": 1 / 2, "third points": 1 / 3}


class BilinearCurve(NamedTuple):
    """A moment-curvature curve as two straight lines: to first yield, and from there to the peak."""

    My: Array
    Mu: Array
    phiy: Array
    phiu: Array


def plastic_hinge_length(rec: Record, L: Array, My: Array, Mu: Array, load: Array) -> Array:
    """xp, the length that has yielded at the peak, on each side of the greatest moment."""
    share = _hinge_share(rec, My, Mu, load)
    return rec.step("xp", "Hinge length, on each side", share * L, SIZE, "(xp/L) L", L=L)


def yield_deflection(rec: Record, L: Array, phiy: Array, load: Array) -> Array:
    """The mid-span deflection at first yield (Eqs. 6.13, 6.18)."""
    deflection = _elastic_coefficient(rec, load) * phiy * L**2
    _refuse_large_deflection(rec, deflection, L)
    clause = f"{WANG} Eqs. 6.13, 6.18"
    return rec.step("Δy", "Deflection at first yield", deflection, SIZE, "k φy L²", clause, φy=phiy, L=L)


def peak_deflection(rec: Record, L: Array, curve: BilinearCurve, load: Array) -> Array:
    """The mid-span deflection at the peak moment (Eq. 6.12)."""
    elastic, inelastic = _deflections_of_unit_span(rec, curve, load)
    elastic = rec.step("Δe", "Elastic deflection", elastic * L**2, SIZE, "k φe L²", f"{WANG} Eqs. 6.9, 6.15", L=L)
    inelastic = rec.step("Δi", "Inelastic deflection", inelastic * L**2, SIZE, "ki φi L²", L=L)
    deflection = elastic + inelastic
    _refuse_large_deflection(rec, deflection, L)
    return rec.step("Δu", "Deflection at the peak", deflection, SIZE, "Δe + Δi", f"{WANG} Eq. 6.12")


def displacement_ductility(rec: Record, curve: BilinearCurve, load: Array) -> Array:
    """The deflection at the peak over that at first yield (Eq. 6.14)."""
    elastic, inelastic = _deflections_of_unit_span(rec, curve, load)
    at_yield = by_word(load, LOADS) * curve.phiy
    ratio = (elastic + inelastic) / at_yield
    formula = "(k φe + ki φi)/(k φy)"
    return rec.step("μΔ", "Displacement ductility", ratio, RATIO, formula, f"{WANG} Eq. 6.14", φy=curve.phiy)


def _deflections_of_unit_span(rec: Record, curve: BilinearCurve, load: Array) -> tuple[Array, Array]:
    """The elastic and the inelastic deflection at the peak, over L²."""
    hinge_share = _hinge_share(rec, curve.My, curve.Mu, load)
    phie = curve.phiy * curve.Mu / curve.My
    terms: Terms = {"φy": curve.phiy, "Mu": curve.Mu, "My": curve.My}
    rec.step("φe", "Elastic curvature at the peak", phie, CURVATURE, "φy Mu/My", **terms)
    rec.refuse(
        exceeds(phie, curve.phiu),
        "phiu = {phiu} is less than phiy Mu/My = {elastic}, so the section would stiffen as it yields: check the order "
        "of the arguments",
        phiu=(curve.phiu, CURVATURE),
        elastic=(phie, CURVATURE),
    )
    phii = np.maximum(curve.phiu - phie, 0)
    rec.step("φi", "Inelastic curvature", phii, CURVATURE, "φu − φe ≥ 0", φu=curve.phiu)
    ki = _inelastic_coefficient(rec, hinge_share, load)
    k = _elastic_coefficient(rec, load)
    return k * phie, ki * phii


def _hinge_share(rec: Record, My: Array, Mu: Array, load: Array) -> Array:
    """xp/L, the hinge length over the span (Eq. 6.8)."""
    rec.refuse(
        exceeds(My, Mu),
        "My = {My} is above Mu = {Mu}: give the yield moment first and the peak second",
        My=(My, MOMENT),
        Mu=(Mu, MOMENT),
    )
    rec.refuse(Mu > 3 * My, "Mu is over three times My, which no hardening gives: check them")
    shear_span = by_word(load, SHEAR_SPANS)
    rec.step("z/L", "Shear span over the span", shear_span, RATIO, "looked up: 1/2, or 1/3 for third points")
    share = np.maximum(1 - My / Mu, 0) * shear_span
    formula = "(1 − My/Mu) (z/L) ≥ 0"
    return rec.step("xp/L", "Hinge length over the span", share, RATIO, formula, f"{WANG} Eq. 6.8", My=My, Mu=Mu)


def _elastic_coefficient(rec: Record, load: Array) -> Array:
    """k, the elastic deflection over φ L² (Eqs. 6.13, 6.18)."""
    formula = "looked up: 1/12, or 23/216 for third points"
    return rec.step("k", "Elastic coefficient", by_word(load, LOADS), RATIO, formula, f"{WANG} Eqs. 6.13, 6.18")


def _inelastic_coefficient(rec: Record, hinge_share: Array, load: Array) -> Array:
    """ki, the inelastic deflection over φi L² (Eqs. 6.11, 6.16)."""
    at_midspan = load == "point"
    message = "With hardly any hardening the hinge has no length, so this is a lower bound"
    rec.note(at_midspan & (hinge_share < 0.01), message)
    w = (1 / 3 + hinge_share) / 2
    ki = np.where(at_midspan, hinge_share / 4, w * (1 - w) / 2)
    formula = "(xp/L)/4 | w (1 − w)/2; for third points, with w = (1/3 + xp/L)/2"
    return rec.step("ki", "Inelastic coefficient", ki, RATIO, formula, f"{WANG} Eqs. 6.11, 6.16", w=w)


def _refuse_large_deflection(rec: Record, deflection: Array, L: Array) -> None:
    """Refuse a deflection that small-deflection theory cannot give."""
    rec.refuse(
        deflection > L / 5,
        "the deflection would be over a fifth of the span, past small-deflection theory: check the units of L and of "
        "the curvatures",
    )

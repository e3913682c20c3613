"""A beam under service loads: its cracked section, stiffness and deflection."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, Mask, Values, or_else
from rcxl.core.quantities import AREA, INERTIA, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.beam.limits import refuse_compression_steel
from rcxl.members.materials import elastic_modulus
from rcxl.sections import elastic
from rcxl.sections.layered import Tee

#: δ EI/(M L²) for each pattern of load on a simple span or a cantilever.
LOADS = {"uniform": 5 / 48, "point": 1 / 12, "third points": 23 / 216, "cantilever": 1 / 4, "cantilever point": 1 / 3}
#: The forms for a rectangle and a tee, without compression steel and with it.
_NEUTRAL_AXIS = " | ".join(
    f"solved: {concrete}{steel} = n As (d − x)"
    for steel in ("", " + n As2 (x − d2)", " + (n − 1) As2 (x − d2)")
    for concrete in ("b x²/2", "bf x²/2", "b x²/2 + (bf − b) hf (x − hf/2)")
)
_CRACKED_INERTIA = " | ".join(
    f"{concrete}{steel} + n As (d − x)²"
    for steel in ("", " + n As2 (x − d2)²", " + (n − 1) As2 (x − d2)²")
    for concrete in ("b x³/3", "bf x³/3", "[bf x³ − (bf − b) (x − hf)³]/3")
)
#: No reinforcing bar is still elastic past this stress.
_STRONGEST = 700.0


class Cracked(NamedTuple):
    """A cracked, elastic section: its modular ratio, the depth of its neutral axis, and its moment of inertia."""

    n: Array
    x: Array
    Icr: Array


def modular_ratio(rec: Record, fc: Array, given: "Array | None" = None) -> Array:
    """Find the modular ratio, which is Es/Ec except where it is `given`."""
    if given is not None and not np.isnan(given).any():
        return given
    Es = rec.step("Es", "Modulus of steel", rec.basis.steel_modulus, STRESS, "default")
    Ec = elastic_modulus(rec, fc)
    n = rec.step("n", "Modular ratio", Es / Ec, RATIO, "Es/Ec", Ec=Ec)
    return n if given is None else or_else(given, n)


def gross_inertia(rec: Record, tee: Tee, h: Array) -> tuple[Array, Array]:
    """Find the depth of the gross section's centroid, and its moment of inertia about that. Steel is ignored."""
    centroid, Ig = elastic.gross(tee, h)
    terms: Terms = {"h": h, "b": tee.b, "bf": tee.bf, "hf": tee.hf}
    formula = "h/2 | (b h² + (bf − b) hf²)/(2 (b h + (bf − b) hf))"
    rec.step("yc", "Depth of the centroid", centroid, SIZE, formula, **terms)
    formula = "b h³/12 | (b h³ + (bf − b) hf³)/3 − (b h + (bf − b) hf) yc²"
    rec.step("Ig", "Gross moment of inertia", Ig, INERTIA, formula, **terms)
    return centroid, Ig


def cracking_moment(rec: Record, tee: Tee, h: Array, fc: Array, hogging: Mask, lightweight: Values = 1.0) -> Array:
    """Find the moment that cracks the gross section. A `hogging` moment puts the flange in tension."""
    centroid, Ig = gross_inertia(rec, tee, h)
    yt = np.where(hogging, centroid, h - centroid)
    rec.step("yt", "Distance to the tension face", yt, SIZE, "h − yc | yc", h=h)
    fr = rules.service(rec.basis).cracking_stress(rec, fc, lightweight)
    return rec.step("Mcr", "Cracking moment", fr * Ig / yt, MOMENT, "fr Ig/yt")


def cracked_section(rec: Record, tee: Tee, d: Array, As: Array, fc: Array, As2: Array, d2: Array, n: Array) -> Cracked:
    """Solve the cracked, transformed section. The modular ratio `n` is NaN for Es/Ec."""
    refuse_compression_steel(rec, d, As2, d2)
    rec.refuse(
        As + As2 > 0.25 * tee.bf * d,
        "As + As2 = {steel} is over a quarter of the section: check the units of As, b and d",
        steel=(As + As2, AREA),
    )
    n = modular_ratio(rec, fc, n)
    x, Icr = elastic.cracked(tee, d=d, As=As, d2=np.fmin(d2, d), As2=As2, n=n, net=rec.basis.net)
    terms: Terms = {"n": n, "d": d, "As": As, "d2": d2, "As2": As2, "b": tee.b, "bf": tee.bf, "hf": tee.hf}
    rec.step("x", "Neutral-axis depth", x, SIZE, _NEUTRAL_AXIS, x=x, **terms)
    rec.step("Icr", "Cracked moment of inertia", Icr, INERTIA, _CRACKED_INERTIA, **terms)
    return Cracked(n, x, Icr)


def stresses(rec: Record, M: Array, section: Cracked, d: Array, fc: Array) -> tuple[Array, Array]:
    """Find the stresses of the extreme concrete fibre and of the tension steel under the service moment `M`."""
    concrete = M * section.x / section.Icr
    steel = section.n * M * (d - section.x) / section.Icr
    terms: Terms = {"M": M, "x": section.x, "Icr": section.Icr}
    rec.step("σc", "Concrete stress", concrete, STRESS, "M x/Icr", **terms)
    rec.step("σs", "Steel stress", steel, STRESS, "n M (d − x)/Icr", n=section.n, d=d, **terms)
    rec.refuse(
        (concrete > fc) | (steel > _STRONGEST),
        "M = {M} would put {concrete} on the concrete and {steel} on the steel, far past elastic behaviour: "
        "give the service moment, or enlarge the section or As",
        M=(M, MOMENT),
        concrete=(concrete, STRESS),
        steel=(steel, STRESS),
    )
    rec.note(concrete > fc / 2, "The concrete stress is above fc/2, where concrete is no longer linear")
    return concrete, steel


def effective_inertia(rec: Record, M: Array, Mcr: Array, Ig: Array, Icr: Array, sustained: Mask) -> Array:
    """Find the code's effective moment of inertia under the moment `M`, between the gross and the cracked one."""
    rec.refuse(Icr > 3 * Ig, "Icr is over three times Ig: check the order of the arguments")
    return rules.service(rec.basis).effective_inertia(rec, M=M, Mcr=Mcr, Ig=Ig, Icr=Icr, sustained=sustained)


def deflection(rec: Record, M: Array, L: Array, Ie: Array, Ec: Array, load: Array, ends: Array) -> Array:
    """Find the immediate deflection at mid-span or at a cantilever's tip.

    `load` is a word of `LOADS`, and `ends` is the sum of the hogging moments at the supports.
    """
    formula = "looked up: 5/48, 1/12, 23/216; cantilever 1/4, 1/3"
    k = rec.step("k", "Load coefficient", by_word(load, LOADS), RATIO, formula)
    cantilever = k >= LOADS["cantilever"]
    rec.refuse(cantilever & (ends > 0), "a cantilever takes its root moment as M, and no M1 or M2")
    free_moment = M + ends / 2
    value = (k * free_moment - ends / 16) * L**2 / (Ec * Ie)
    rec.refuse(abs(value) > L / 5, "the deflection would be over a fifth of the span: check the units of M, L and Ie")
    formula = "k M L²/(Ec Ie) | [k (M + Me/2) − Me/16] L²/(Ec Ie); Me is the sum of the end moments"
    return rec.step("δ", "Immediate deflection", value, SIZE, formula, M=M, Me=ends, L=L, Ec=Ec, Ie=Ie)

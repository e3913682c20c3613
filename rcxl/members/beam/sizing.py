"""Design coefficients of a singly reinforced rectangle,."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import INCH, KIP, RATIO, STRESS, TONNE, Quantity
from rcxl.core.record import Record, Terms
from rcxl.members.beam import limits as beam_limits
from rcxl.members.materials import reduction
from rcxl.sections.layered import pure_bending

#: The unit of K = b d²/M.
AREA_PER_FORCE = Quantity(
    "area per force", ("mm²/kN", "in²/kip", "cm²/tf"), {"mm²/kN": 1e-3, "in²/kip": INCH**2 / KIP, "cm²/tf": 100 / TONNE}
)


class Coefficients(NamedTuple):
    """The lever arm over d, Mn/(b d²), and b d² over the design resistance."""

    j: Array
    Rn: Array
    K: Array


def coefficients(rec: Record, rho: Array, fc: Array, fy: Array) -> Coefficients:
    """At the steel ratio `rho`, or where that is NaN at the lesser of ρl and ρmax."""
    section = beam_limits.unit_section(rec, fc, fy)
    most = rules.flexure(rec.basis).most_ratio(rec.silent(), section)
    if np.isnan(rho).any():
        rho = np.where(np.isnan(rho), np.minimum(rules.flexure(rec.basis).limit_ratio(rec, section), most), rho)
        rec.step("ρ", "Steel ratio", rho, RATIO, "as given, or the lesser of ρl and ρmax")
    rec.note(exceeds(rho, most), "rho is above the code's limit, RC_RHOMAX")
    state = pure_bending(section.tee, section.d[None], rho[None], section.block)
    rec.step("a/d", "Depth of the block", state.a, RATIO, "ρ σs/σc", ρ=rho, σs=-state.stresses[0])
    j = rec.step("j", "Lever-arm factor", 1 - state.a / 2, RATIO, "1 − (a/d)/2")
    Rn = rec.step("Rn", "Coefficient of resistance", state.moment, STRESS, "ρ σs j", ρ=rho, σs=-state.stresses[0])
    K = 1 / (reduction(rec, -state.strains[0], fy) * Rn)
    formula = "1/(φ Rn)" if rules.symbol(rec.basis, "φ") else "1/Rn"
    return Coefficients(j, Rn, rec.step("K", "Design coefficient", K, AREA_PER_FORCE, formula))


def ratio_for(rec: Record, Rn: Array, fc: Array, fy: Array) -> Array:
    section = beam_limits.unit_section(rec, fc, fy)
    most = section.balance(rules.flexure(rec.basis).deepest_axis(rec.silent(), section))[1]
    rec.refuse(
        exceeds(Rn, most),
        "Rn = {Rn} is above the {most} that the code's largest steel ratio gives: enlarge d, b or fc",
        Rn=(Rn, STRESS),
        most=(most, STRESS),
    )
    terms: Terms = {"Rn": (Rn, STRESS)}
    a = rec.step(
        "a/d",
        "Depth of the block",
        1 - np.sqrt(1 - 2 * Rn / section.block.stress),
        RATIO,
        "1 − √(1 − 2 Rn/σc)",
        **terms,
    )
    rho = np.where(a > 0, section.balance(a / section.block.beta)[0], 0)
    return rec.step(
        "ρ", "Steel ratio", rho, RATIO, "(a/d) σc/σs", a_d=(a, RATIO), more=section.terms_at(a / section.block.beta)
    )

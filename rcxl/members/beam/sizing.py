"""Design coefficients of a singly reinforced rectangle."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds, or_else
from rcxl.core.quantities import INCH, KIP, RATIO, STRESS, TONNE, Quantity
from rcxl.core.record import Record
from rcxl.members.beam.limits import unit_section
from rcxl.members.materials import reduction
from rcxl.sections.layered import pure_bending

#: The unit of K = b d²/M.
AREA_PER_FORCE = Quantity(
    "area per force",
    ("mm²/kN", "in²/kip", "cm²/tf"),
    {"mm²/kN": 1e-3, "in²/kip": INCH**2 / KIP, "cm²/tf": 100 / TONNE},
)


class DesignCoefficients(NamedTuple):
    """`j` is the lever arm over d, `Rn` is Mn/(b d²), and `K` is b d² over the design resistance."""

    j: Array
    Rn: Array
    K: Array


def coefficients(rec: Record, rho: Array, fc: Array, fy: Array) -> DesignCoefficients:
    """Find j, Rn and K at the steel ratio `rho`, or where that is NaN at the lesser of ρl and ρmax."""
    section = unit_section(rec, fc, fy)
    code = rules.flexure(rec.basis)
    rho_max = code.most_ratio(rec.silent(), section)
    if np.isnan(rho).any():
        rho_limit = code.limit_ratio(rec, section)
        rho = or_else(rho, np.minimum(rho_limit, rho_max))
        rec.step("ρ", "Steel ratio", rho, RATIO, "as given, or the lesser of ρl and ρmax")
    rec.note(exceeds(rho, rho_max), "rho is above the code's limit, RC_RHOMAX")

    state = pure_bending(section.tee, section.d[None], rho[None], section.block)
    steel_stress = -state.stresses[0]
    eps_t = -state.strains[0]
    rec.step("a/d", "Depth of the block", state.a, RATIO, "ρ σs/σc", ρ=rho, σs=steel_stress)
    j = rec.step("j", "Lever-arm factor", 1 - state.a / 2, RATIO, "1 − (a/d)/2")
    Rn = rec.step("Rn", "Coefficient of resistance", state.moment, STRESS, "ρ σs j", ρ=rho, σs=steel_stress)
    phi = reduction(rec, eps_t, fy)
    formula = "1/(φ Rn)" if rules.symbol(rec.basis, "φ") else "1/Rn"
    K = rec.step("K", "Design coefficient", 1 / (phi * Rn), AREA_PER_FORCE, formula)
    return DesignCoefficients(j, Rn, K)


def ratio_for(rec: Record, Rn: Array, fc: Array, fy: Array) -> Array:
    """Find the steel ratio that gives the coefficient of resistance `Rn`, up to the code's largest ratio."""
    section = unit_section(rec, fc, fy)
    deepest = rules.flexure(rec.basis).deepest_axis(rec.silent(), section)
    _, Rn_max = section.balance(deepest)
    rec.refuse(
        exceeds(Rn, Rn_max),
        "Rn = {Rn} is above the {most} that the code's largest steel ratio gives: enlarge d, b or fc",
        Rn=(Rn, STRESS),
        most=(Rn_max, STRESS),
    )
    # As d is 1, the depths a and c are also a/d and c/d.
    a = 1 - np.sqrt(1 - 2 * Rn / section.block.stress)
    rec.step("a/d", "Depth of the block", a, RATIO, "1 − √(1 − 2 Rn/σc)", Rn=(Rn, STRESS))
    c = a / section.block.beta
    rho, _ = section.balance(c)
    rho = np.where(a > 0, rho, 0)
    return rec.step("ρ", "Steel ratio", rho, RATIO, "(a/d) σc/σs", a_d=(a, RATIO), more=section.terms_at(c))

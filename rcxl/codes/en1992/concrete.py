"""EN 1992-1-1: design and tensile strengths, and the shear modulus."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import EN_1992, Citation, confirmed, lacking
from rcxl.codes.en1992 import strengths, time_effects
from rcxl.codes.en1992.annexes import annex
from rcxl.codes.en1992.strengths import TABLE
from rcxl.codes.en1992.strengths import refuse_too_strong as refuse_too_strong
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.quantities import RATIO, STRESS
from rcxl.core.record import Record

SPLITTING = confirmed("EN 1992-1-1 Eq. 3.3", "The axial tensile strength is 0.9 of the splitting strength", EN_1992)
FLEXURAL = confirmed("EN 1992-1-1 Eq. 3.23", "Flexural tensile strength", EN_1992)
POISSON = confirmed("EN 1992-1-1 3.1.3(4)", "Poisson's ratio of uncracked concrete is 0.2", EN_1992)
CLAUSES: Mapping[str, Citation] = {"notional size": "EN 1992-1-1 Eq. B.6", "creep strain": "EN 1992-1-1 Eq. 3.6"}

target_strength = lacking("EN 1992-1-1 leaves the design of a mix to EN 206, which rcxl does not have")
acceptance_limits = lacking("EN 1992-1-1 leaves the conformity of concrete to EN 206, which rcxl does not have")
creep_coefficient, shrinkage = time_effects.creep_coefficient, time_effects.shrinkage


def refuse_lightweight(rec: Record, lightweight: Values) -> None:
    """Section 11 has rules of its own for lightweight concrete."""
    message = "lightweight is given, but rcxl lacks EN 1992-1-1's rules for lightweight concrete (section 11)"
    rec.refuse(np.less(lightweight, 1), message)


def design_strength(rec: Record, fc: Array, shear: bool = False) -> Array:
    """fcd (Eq. 3.15). An annex may give `shear` another αcc than bending and axial load."""
    basis = rec.basis
    refuse_too_strong(rec, fc)
    formula = f"{strengths.alpha_cc(basis, shear):g} fck/{basis.gamma_c:g}; that is, αcc fck/γc"
    clause = f"EN 1992-1-1 Eq. 3.15{annex(basis).mark}"
    name = "Design strength of concrete in shear" if shear else "Design strength of concrete"
    return rec.step("fcd", name, strengths.fcd(basis, fc, shear), STRESS, formula, clause, fck=fc)


def steel_strength(rec: Record, fy: Array, symbol: str = "fyd") -> Array:
    """fyd (3.2.7)."""
    value, formula = strengths.fyd(rec.basis, fy), f"{symbol[:-1]}k/{rec.basis.gamma_s:g}"
    return rec.step(symbol, "Design strength of steel", value, STRESS, formula, "EN 1992-1-1 3.2.7", fyk=fy, fywk=fy)


def mean_tensile_strength(rec: Record, fc: Array) -> Array:
    """fctm (Table 3.1)."""
    refuse_too_strong(rec, fc)
    formula = "0.3 MPa × (fck/MPa)^(2/3); as fck ≤ 50 MPa | 2.12 MPa × log(1 + (fck/MPa + 8)/10); log is natural"
    return rec.step("fctm", "Mean tensile strength", strengths.fctm(fc), STRESS, formula, TABLE, fck=fc)


def tensile_strength(rec: Record, fc: Array) -> Array:
    """fctk,0.05 (Table 3.1)."""
    value = 0.7 * mean_tensile_strength(rec, fc)
    return rec.step("fctk", "Tensile strength, 5 % fractile", value, STRESS, "0.7 fctm", TABLE)


def design_tensile_strength(rec: Record, fc: Array) -> Array:
    """fctd, with αct = 1 (Eq. 3.16)."""
    gamma = rec.basis.gamma_c
    value = tensile_strength(rec, fc) / gamma
    return rec.step("fctd", "Design tensile strength", value, STRESS, f"fctk/{gamma:g}", "EN 1992-1-1 Eq. 3.16")


def split_strength(rec: Record, fc: Array) -> Array:
    """The mean splitting strength (Eq. 3.3)."""
    value = mean_tensile_strength(rec, fc) / 0.9
    return rec.step("fct,sp", "Mean splitting strength", value, STRESS, "fctm/0.9", SPLITTING)


def rupture_modulus(rec: Record, fc: Array, midspan: "Mask | bool" = False, h: Values = np.nan) -> Array:
    """fctm,fl of a member of depth `h` (Eq. 3.23). Where `h` is NaN it is that of a deep member, which is the least."""
    rec.note(midspan, "EN 1992-1-1 has one flexural tensile strength, whatever the loading")
    rec.note(np.isnan(h), "h is not given, so this is the strength of a member that is 600 mm deep or more")
    value = np.fmax(1.6 - h / 1000, 1) * mean_tensile_strength(rec, fc)
    formula = "max(1.6 − h/(1000 mm), 1) fctm | fctm"
    return rec.step("fctm,fl", "Mean flexural tensile strength", value, STRESS, formula, FLEXURAL, h=h)


def shear_modulus(rec: Record, Ec: Array) -> Array:
    """The elastic one, with Poisson's ratio of uncracked concrete (3.1.3(4))."""
    nu = rec.step("ν", "Poisson's ratio", 0.2, RATIO, "default", POISSON)
    return rec.step("Gc", "Shear modulus", Ec / (2 * (1 + nu)), STRESS, "Ecm/(2 (1 + ν))", Ecm=Ec)

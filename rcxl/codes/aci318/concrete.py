"""ACI 318: tensile strengths and the control of normal-weight concrete."""

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import coefficients, either_stress, root
from rcxl.codes.clauses import CIRSOC_201, MCCORMAC, lacking
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import RATIO, STRESS
from rcxl.core.record import Record

SPLITTING = Clause(
    "11.2.1.1",
    "19.2.4.3",
    "R19.2.4",
    rule="Splitting strength 6.7 √fc in psi",
    read_in=MCCORMAC,
    earlier_read_in=MCCORMAC,
)
SPLITTING_SI = Clause("11.2.1.1", "19.2.4.3", "R19.2.4", unconfirmed="Splitting strength in SI: 0.56 √fc")
RUPTURE = Clause("9.5.2.3", "19.2.3.1")
RUPTURE_SI = Clause(
    "9.5.2.3", "19.2.3.1", rule="Modulus of rupture in SI: 0.62 √fc", read_in=CIRSOC_201, years=(2014, 2019)
)
TARGET = Clause(
    "5.3.2", "26.4.3.1 (ACI 301)", unconfirmed="Required average strength where the standard deviation is not known"
)
LIGHTWEIGHT = Clause("11.2.1.2", "19.2.4")
ACCEPTANCE = Clause("5.6.3.3", "26.12.3.1")
design_strength = lacking("ACI 318 applies φ to the member and has no design strength: give TS500 or EC2")
design_tensile_strength = steel_strength = design_strength
tensile_strength = mean_tensile_strength = lacking(
    "ACI 318 gives no direct tensile strength: use MAT_FSPLIT or MAT_FR, or give TS500 or EC2"
)
shrinkage = lacking("ACI 318 has no shrinkage table: give TS500 or EC2")
creep_coefficient = lacking("ACI 318 has no creep table: give TS500 or EC2")


def split_strength(rec: Record, fc: Array) -> Array:
    """The splitting tensile strength (R19.2.4)."""
    factor = coefficients(rec.basis).splitting
    value = factor * root(rec.basis, fc)
    clause = SPLITTING if rec.basis.inch_pound else SPLITTING_SI
    return rec.step("fct", "Splitting tensile strength", value, STRESS, f"{factor:.4g} √fc", clause(rec.basis), fc=fc)


def rupture_modulus(rec: Record, fc: Array, midspan: "Mask | bool" = False, h: Values = np.nan) -> Array:
    """The modulus of rupture (19.2.3.1)."""
    rec.note(midspan, "ACI 318 has one modulus of rupture, whatever the loading")
    rec.note(~np.isnan(h), "ACI 318 has one modulus of rupture, whatever the depth")
    factor = coefficients(rec.basis).rupture
    value = factor * root(rec.basis, fc)
    clause = RUPTURE if rec.basis.inch_pound else RUPTURE_SI
    return rec.step("fr", "Modulus of rupture", value, STRESS, f"{factor} √fc", clause(rec.basis), fc=fc)


def shear_modulus(rec: Record, Ec: Array) -> Array:
    """The code gives none, so it is the elastic one with Poisson's ratio 0.2."""
    formula = "Ec/(2 (1 + ν)); ν is 0.2 unless given"
    return rec.step("Gc", "Shear modulus", Ec / (2 * (1 + 0.2)), STRESS, formula, Ec=Ec, ν=0.2)


def target_strength(rec: Record, fc: Array, sd: Array) -> Array:
    """f'cr, the mean strength to design a mix for (26.4.3.1, by ACI 301); `sd` is NaN where it is not known."""
    basis, k = rec.basis, coefficients(rec.basis)
    strong, least, text = _least_result(basis, fc)
    weak = exceeds(either_stress(basis, mpa=21.0, psi=3000.0), fc)
    weak_margin = either_stress(basis, mpa=7.0, psi=1000.0)
    strong_margin = either_stress(basis, mpa=5.0, psi=700.0)
    without_record = np.select(
        [strong, weak], [1.1 * fc + strong_margin, fc + weak_margin], fc + k.target_margin * k.unit
    )
    with_record = np.maximum(fc + 1.34 * sd, least + 2.33 * sd)
    value = np.where(np.isnan(sd), without_record, with_record)
    if np.isnan(sd[0]):
        formula = (
            f"1.1 fc + {strong_margin / k.unit:g} MPa (psi)"
            if strong[0]
            else f"fc + {(value - fc)[0] / k.unit:g} MPa (psi)"
        )
    else:
        formula = f"max(fc + 1.34 sd, {text} + 2.33 sd)"
    return rec.step("fcr", "Required average strength", value, STRESS, formula, TARGET(basis), fc=fc, sd=(sd, STRESS))


def acceptance_limits(rec: Record, fc: Array, count: int) -> tuple[Array, Array]:
    """The least mean of three results in a row, and the least single result (26.12.3.1)."""
    _, least, text = _least_result(rec.basis, fc)
    return (
        rec.step("", "Required mean of three", fc, STRESS, "fc", ACCEPTANCE(rec.basis), fc=fc),
        rec.step("", "Required single result", least, STRESS, text, ACCEPTANCE(rec.basis), fc=fc),
    )


def _least_result(basis: Basis, fc: Array) -> tuple[Mask, Array, str]:
    """Where the concrete counts as strong, the lowest result that is accepted, and its formula in the first row."""
    strong = exceeds(fc, either_stress(basis, mpa=35.0, psi=5000.0))
    shortfall = either_stress(basis, mpa=3.5, psi=500.0)
    formula = "0.9 fc" if strong[0] else f"fc − {shortfall / coefficients(basis).unit:g} MPa (psi)"
    return strong, np.where(strong, 0.9 * fc, fc - shortfall), formula


def lightweight_factor(rec: Record, lightweight: Values) -> Values:
    """λ, which multiplies √fc in tension, shear and bond (19.2.4). It is 1 for normal-weight concrete."""
    if np.any(lightweight < 1):
        rec.step("λ", "Lightweight factor, on √fc", lightweight, RATIO, "as given", LIGHTWEIGHT(rec.basis))
    return lightweight

"""EN 1992-1-1: the stress block and the modulus of concrete."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import EN_1992, Citation, confirmed
from rcxl.codes.en1992 import strengths
from rcxl.codes.en1992.concrete import design_strength, steel_strength
from rcxl.codes.en1992.strengths import STRONGEST, TABLE, refuse_too_strong
from rcxl.codes.results import Strengths
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.quantities import RATIO, STRESS
from rcxl.core.record import Record
from rcxl.sections.block import Block

BLOCK = confirmed("EN 1992-1-1 3.1.7(3)", "λ and η of the rectangular stress block", EN_1992)
NARROWING = confirmed(
    BLOCK, "10 % off the block's stress where the section narrows towards the compressed face", EN_1992
)
NARROWED = 0.9
MODULUS = "22000 MPa × ((fck/MPa + 8)/10)^0.3"
HIGH_STRAIN = "0.0026 + 0.035 ((90 − fck/MPa)/100)⁴"
SYMBOLS: Mapping[str, str] = {
    "block factor": "λ",
    "crushing strain": "εcu3",
    "N": "NEd",
    "ΣN": "ΣNEd",
    "M": "MEd",
    "V": "VEd",
    "Nn": "NRd",
    "Mn": "MRd",
    "Mr": "MRd",
    "M/Mr": "MEd/MRd",
    "failure point": "(NRd, MRd)",
    "chart n": "NEd/(Ac fcd)",
    "chart m": "MEd/(Ac h fcd)",
    "chart note": f"Over 4% of steel is allowed only at laps. A round section has 0.9 of the stress ({NARROWING}).",
    "narrowing": f"The stress is 10% less where the compression zone narrows towards its face ({NARROWING}).",
}
CLAUSES: Mapping[str, Citation] = {
    "compatibility": "EN 1992-1-1 6.1",
    "narrowing": NARROWING,
    "yield strength": confirmed("EN 1992-1-1 3.2.2(3)", "The rules hold for steel of 400 to 600 MPa", EN_1992),
    "concrete strength": TABLE,
}


def block_factor(rec: Record, fc: Array) -> Array:
    """λ: the depth of the stress block over that of the neutral axis (Eq. 3.19, 3.20)."""
    refuse_too_strong(rec, fc)
    value = strengths.depth_factor(fc)
    formula = "0.8; up to C50 | 0.8 − (fck/MPa − 50)/400"
    return rec.step("λ", "Stress-block factor", value, RATIO, formula, "EN 1992-1-1 Eq. 3.19, 3.20", fck=fc)


def strength_factor(rec: Record, fc: Array) -> Array:
    """η: the stress of the block over fcd (Eq. 3.21, 3.22)."""
    value = strengths.stress_factor(fc)
    formula = "1; up to C50 | 1 − (fck/MPa − 50)/200"
    return rec.step("η", "Effective strength factor", value, RATIO, formula, "EN 1992-1-1 Eq. 3.21, 3.22", fck=fc)


def crushing_strain(rec: Record, fc: Array) -> Array:
    """εcu3 (Table 3.1)."""
    formula = f"0.0035; up to C50 | {HIGH_STRAIN}"
    return rec.step("εcu3", "Crushing strain", strengths.crushing_strain(fc), RATIO, formula, TABLE, fck=fc)


def elastic_modulus(rec: Record, fc: Array) -> Array:
    """Ecm, for quartzite aggregate (Table 3.1)."""
    refuse_too_strong(rec, fc)
    return rec.step("Ecm", "Modulus of concrete", strengths.ecm(fc), STRESS, MODULUS, TABLE, fck=fc)


def note_scope(rec: Record, fc: Array, fy: Array | None = None) -> None:
    """Note strengths that the code itself does not cover. Nominal ones may be design values."""
    if not rec.basis.nominal:
        limits = strength_limits(rec.basis)
        outside = (fc < limits.least_fc) | (fc > limits.most_fc)
        rec.note(outside, "fc is outside the classes C12 to C90 that EN 1992-1-1 covers")
        if fy is not None:
            outside = (fy < limits.least_fy) | (fy > limits.most_fy)
            rec.note(outside, "fy is outside the 400 to 600 MPa that EN 1992-1-1 covers")


def stress_block(rec: Record, fc: Array, fy: Array) -> Block:
    """The design materials of a section at its strength (3.1.7(3), 3.2.7(2)b, 6.1)."""
    note_scope(rec, fc, fy)
    depth_factor, eta = block_factor(rec, fc), strength_factor(rec, fc)
    fcd, fyd = design_strength(rec, fc), steel_strength(rec, fy)
    stress = rec.step("σc", "Stress of the block", eta * fcd, STRESS, "η fcd", BLOCK)
    Es = rec.step("Es", "Modulus of steel", rec.basis.steel_modulus, STRESS, "default", "EN 1992-1-1 3.2.7(4)")
    strain, pivot = crushing_strain(rec, fc), strengths.uniform_strain(fc)
    return Block(stress, depth_factor, fyd, Es, strain, rec.basis.net, pivot, NARROWED)


def phi_limits(basis: Basis) -> tuple[float, float]:
    """The code has no φ: its factors are on the materials (2.4.2.4)."""
    return 1.0, 1.0


def reduction(rec: Record, eps_t: Array, fy: Array) -> Array:
    """1, whatever the strain (2.4.2.4)."""
    return np.ones_like(eps_t)


def strength_limits(basis: Basis) -> Strengths:
    """The classes C12 to C90 (Table 3.1), and steel of 400 to 600 MPa (3.2.2(3)). C12 may be typed as 120 kgf/cm²."""
    return Strengths(least_fc=11.7, most_fc=STRONGEST, most_fy=600.01, least_fy=399.99, most_fyw=600.01)

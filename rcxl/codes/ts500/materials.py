"""TS 500: the stress block and the modulus of concrete."""

from functools import cache

import numpy as np

from rcxl.codes.results import Strengths
from rcxl.codes.ts500.concrete import design_strength, steel_strength
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.quantities import RATIO, STRESS
from rcxl.core.record import Record
from rcxl.sections.block import Block

CRUSHING_STRAIN = 0.003


def block_factor(rec: Record, fc: Array) -> Array:
    """k1: the depth of the stress block over that of the neutral axis (Table 7.1)."""
    value = np.minimum(np.maximum(0.85 - 0.006 * (fc - 25), 0.70), 0.85)
    formula = "0.85 − 0.006 (fck/MPa − 25), within 0.70 to 0.85"
    return rec.step("k1", "Stress-block factor", value, RATIO, formula, "TS 500 Table 7.1", fck=fc)


def elastic_modulus(rec: Record, fc: Array) -> Array:
    """Ec (Eq. 3.2)."""
    value = 3250 * np.sqrt(fc) + 14000
    return rec.step("Ec", "Modulus of concrete", value, STRESS, "3250 √fck + 14000 MPa", "TS 500 Eq. 3.2", fck=fc)


def note_scope(rec: Record, fc: Array, fy: Array | None = None) -> None:
    """Note strengths that the code itself does not cover. Nominal ones may be design values."""
    if not rec.basis.nominal:
        limits = strength_limits(rec.basis)
        rec.note(
            (fc < limits.least_fc) | (fc > limits.most_fc), "fc is outside the classes C16 to C50 that TS 500 covers"
        )
        if fy is not None:
            rec.note((fy < 215) | (fy > limits.most_fy), "fy is outside the grades S220 to S500 that TS 500 covers")


def stress_block(rec: Record, fc: Array, fy: Array) -> Block:
    """The design materials of a section at its strength (7.1)."""
    note_scope(rec, fc, fy)
    k1 = block_factor(rec, fc)
    fcd, fyd = design_strength(rec, fc), steel_strength(rec, fy)
    stress = rec.step("σc", "Stress of the block", 0.85 * fcd, STRESS, "0.85 fcd", "TS 500 7.1")
    Es = rec.step("Es", "Modulus of steel", rec.basis.steel_modulus, STRESS, "default")
    return Block(stress, k1, fyd, Es, CRUSHING_STRAIN, rec.basis.net)


def phi_limits(basis: Basis) -> tuple[float, float]:
    """The code has no φ: its factors are on the materials (6.2.5)."""
    return 1.0, 1.0


def reduction(rec: Record, eps_t: Array, fy: Array) -> Array:
    """1, whatever the strain (6.2.5)."""
    return np.ones_like(eps_t)


@cache
def strength_limits(basis: Basis) -> Strengths:
    """The classes C16 to C50 (Table 3.2), and steel up to S500 (Table 3.1). C16 may be typed as 160 kgf/cm²."""
    return Strengths(least_fc=15.6, most_fc=50.01, most_fy=500.01, most_fyw=500.01)

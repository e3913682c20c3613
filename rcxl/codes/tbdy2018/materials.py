"""TBDY 2018: C25 to C80, with TS 500's stress block and modulus up to C50 and EN 1992-1-1's above it (7.2.4, 7.2.5)."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import Citation, unconfirmed
from rcxl.codes.en1992 import materials as eurocode
from rcxl.codes.en1992 import strengths
from rcxl.codes.results import Strengths
from rcxl.codes.ts500 import materials as ts500
from rcxl.codes.ts500.concrete import design_strength, steel_strength
from rcxl.codes.ts500.materials import phi_limits as phi_limits
from rcxl.codes.ts500.materials import reduction as reduction
from rcxl.core.arrays import Array, Mask
from rcxl.core.basis import Basis
from rcxl.core.quantities import RATIO, STRESS
from rcxl.core.record import Record
from rcxl.sections.block import Block

HIGH_STRENGTH = "TBDY 2018 7.2.4"
BLOCK_STRESS = unconfirmed(HIGH_STRENGTH, "Above C50, TS 500's 0.85 stands as αcc in EN 1992-1-1's stress block")
SYMBOLS: Mapping[str, str] = {
    "crushing strain": "εcu",
    "narrowing": f"Above C50 the stress block is EN 1992-1-1's ({BLOCK_STRESS}). {eurocode.SYMBOLS['narrowing']}",
}
CLAUSES: Mapping[str, Citation] = {"concrete strength": "TBDY 2018 7.2.5", "narrowing": eurocode.NARROWING}


def _above_c50(rec: Record, fc: Array) -> Mask:
    strengths.refuse_too_strong(rec, fc)
    return fc > 50.01


def _either(rec: Record, strong: Mask) -> tuple[Record, Record]:
    """Records for the steps of TS 500's rule and of EN 1992-1-1's; one that no row follows writes none."""
    return rec.silent() if strong.all() else rec, rec if strong.any() else rec.silent()


def block_factor(rec: Record, fc: Array) -> Array:
    """k1 of TS 500, or above C50 λ of EN 1992-1-1 (7.2.4)."""
    strong = _above_c50(rec, fc)
    usual, high = _either(rec, strong)
    k1, depth_factor = ts500.block_factor(usual, fc), np.where(strong, strengths.depth_factor(fc), np.nan)
    formula = "0.8 − (fck/MPa − 50)/400; EN 1992-1-1's λ"
    high.step("k1", "Stress-block factor", depth_factor, RATIO, formula, HIGH_STRENGTH, fck=fc)
    return np.where(strong, depth_factor, k1)


def elastic_modulus(rec: Record, fc: Array) -> Array:
    """Ec of TS 500, or above C50 Ecm of EN 1992-1-1 (7.2.4)."""
    strong = _above_c50(rec, fc)
    usual, high = _either(rec, strong)
    Ec, Ecm = ts500.elastic_modulus(usual, fc), np.where(strong, strengths.ecm(fc), np.nan)
    high.step("Ec", "Modulus of concrete", Ecm, STRESS, f"{eurocode.MODULUS}; EN 1992-1-1's Ecm", HIGH_STRENGTH, fck=fc)
    return np.where(strong, Ecm, Ec)


def stress_block(rec: Record, fc: Array, fy: Array) -> Block:
    """The design materials of a section at its strength (7.2.4)."""
    note_scope(rec, fc, fy)
    strong, k1 = _above_c50(rec, fc), block_factor(rec, fc)
    usual, high = _either(rec, strong)
    fcd, fyd = design_strength(rec, fc), steel_strength(rec, fy)
    stress = usual.step("σc", "Stress of the block", 0.85 * fcd, STRESS, "0.85 fcd", "TS 500 7.1")
    strain = usual.step("εcu", "Crushing strain", ts500.CRUSHING_STRAIN, RATIO, "default", "TS 500 7.1")
    Es = rec.step("Es", "Modulus of steel", rec.basis.steel_modulus, STRESS, "default")
    if not strong.any():
        return Block(stress, k1, fyd, Es, strain, rec.basis.net)
    high_stress = np.where(strong, stress * strengths.stress_factor(fc), np.nan)
    formula = "0.85 (1 − (fck/MPa − 50)/200) fcd; that is, 0.85 η fcd"
    high.step("σc", "Stress of the block", high_stress, STRESS, formula, BLOCK_STRESS, fck=fc)
    high_strain = np.where(strong, strengths.crushing_strain(fc), np.nan)
    high.step("εcu", "Crushing strain", high_strain, RATIO, eurocode.HIGH_STRAIN, HIGH_STRENGTH, fck=fc)
    return Block(
        stress=np.where(strong, high_stress, stress),
        beta=k1,
        fy=fyd,
        Es=Es,
        strain=np.where(strong, high_strain, strain),
        net=rec.basis.net,
        pivot=np.where(strong, strengths.uniform_strain(fc), strain),
        narrowed=np.where(strong, eurocode.NARROWED, 1.0),
    )


def strength_limits(basis: Basis) -> Strengths:
    """The classes C25 to C80, and steel up to B500C (7.2.5.3). C25 may be typed as 250 kgf/cm²."""
    return Strengths(least_fc=24.5, most_fc=80.01, most_fy=500.01, most_fyw=500.01)


def note_scope(rec: Record, fc: Array, fy: Array | None = None) -> None:
    """Note strengths that the code itself does not cover. Nominal ones may be design values."""
    if not rec.basis.nominal:
        limits = strength_limits(rec.basis)
        rec.note(
            (fc < limits.least_fc) | (fc > limits.most_fc), "fc is outside the classes C25 to C80 that TBDY 2018 allows"
        )
        if fy is not None:
            rec.note(
                (fy < 411) | (fy > limits.most_fy), "fy is outside the grades B420C to B500C that TBDY 2018 allows"
            )

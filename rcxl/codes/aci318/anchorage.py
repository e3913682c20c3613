"""ACI 318: development and lap lengths of uncoated deformed bars in normal-weight concrete."""

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import coefficients, edition, either_length, either_stress, root
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import INCH, PSI, RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.materials.bond import Bond

ROOT = Clause("12.1.2", "25.4.1.4")
STRAIGHT = Clause("12.2.2", "Table 25.4.2.2", "Table 25.4.2.3", unconfirmed="Development length in tension")
HOOK = Clause("12.5.2", "25.4.3.1", unconfirmed="Development length of a standard hook")
COMPRESSION = Clause("12.3.2", "25.4.9.2", unconfirmed="Development length in compression")
LAP = Clause("12.15.1", "Table 25.5.2.1", unconfirmed="Lap length in tension")

#: Diameters of #6 (No. 19) and #11 (No. 36), at which the rules change.
SMALL_BAR, LARGE_BAR = 19.1, 36.0


def _demand(rec: Record, bond: Bond) -> Array:
    """fy/√fc, in the units of the edition."""
    rec.refuse(bond.plain, "ACI 318 develops only deformed bars: surface must be ribbed")
    k = coefficients(rec.basis)
    sqrt_fc = np.minimum(root(rec.basis, bond.fc), k.most_root * k.unit)
    return bond.fy / rec.step("√fc", "Root of fc", sqrt_fc, STRESS, f"at most {k.most_root:.3g}", ROOT(rec.basis))


def _straight(rec: Record, bond: Bond) -> Array:
    """ld before its floor and any reduction."""
    basis, size, clause = rec.basis, bond.diameter, STRAIGHT(rec.basis)
    crowded = exceeds(size, bond.cc) | exceeds(size, bond.gap)
    k = np.array(coefficients(basis).development)[2 * crowded + (size > SMALL_BAR)]
    rec.step("k", "Divisor", k, RATIO, "by bar size, and by cover and gap of at least db with minimum stirrups", clause)
    factor = rec.step("ψt", "Casting position", np.where(bond.top, 1.3, 1.0), RATIO, "1.3 for top bars", clause)
    if edition(basis).high_strength_anchorage:
        past_grade_60 = exceeds(bond.fy, either_stress(basis, mpa=420.0, psi=60_000.0))
        past_grade_80 = exceeds(bond.fy, either_stress(basis, mpa=552.0, psi=80_000.0))
        grade = np.select([past_grade_80, past_grade_60], [1.3, 1.15], 1.0)
        factor = factor * rec.step("ψg", "Grade", grade, RATIO, "1, 1.15, 1.3 for Grade 60, 80, 100", clause)
        rec.note(bond.fy > 549, "Bars of this grade closer than 150 mm (6 in) also need stirrups with Ktr ≥ 0.5 db")
    value = _demand(rec, bond) * factor / k * size
    return rec.step("ld0", "Length by the equation", value, SIZE, "fy ψ db/(k √fc)", clause)


def development(rec: Record, bond: Bond) -> Array:
    """ld of a straight bar in tension (Table 25.4.2.3)."""
    value = np.maximum(_straight(rec, bond) * bond.used, either_length(rec.basis, mm=300.0, inches=12.0))
    return rec.step("ld", "Development length", value, SIZE, "ld0 × used ≥ 300 mm (12 in)", STRAIGHT(rec.basis))


def hooked(rec: Record, bond: Bond, covered: Mask, tied: Mask) -> Array:
    """ldh of a standard hook (25.4.3.1)."""
    basis, size, clause = rec.basis, bond.diameter, HOOK(rec.basis)
    covered, tied = covered & (size <= LARGE_BAR), tied & (size <= LARGE_BAR)
    if edition(basis).high_strength_anchorage:
        divisor, scale, unit = (55, 15000 * PSI, INCH) if basis.inch_pound else (23, 105, 1)
        psi = rec.step("ψr", "Confining ties", np.where(tied, 1, 1.6), RATIO, "1.6 without them", clause)
        psi = psi * rec.step("ψo", "Location", np.where(covered, 1, 1.25), RATIO, "1.25 without side cover", clause)
        formula = f"fc/{15000 if basis.inch_pound else 105} + 0.6 ≤ 1"
        psi = psi * rec.step("ψc", "Concrete", np.minimum(bond.fc / scale + 0.6, 1), RATIO, formula, clause)
        value, formula = psi / divisor * np.sqrt(size / unit), f"fy ψr ψo ψc db^1.5/({divisor} √fc)"
        rec.note(bond.used < 1, "ACI 318-19 does not shorten a hook for surplus steel")
    else:
        k = 0.02 if basis.inch_pound else 0.24
        psi = rec.step("ψc", "Cover", np.where(covered, 0.7, 1), RATIO, "0.7 with side and end cover", clause)
        psi = psi * rec.step("ψr", "Confining ties", np.where(tied, 0.8, 1), RATIO, "0.8 with them", clause)
        value, formula = k * psi * bond.used, f"{k} fy ψc ψr db/√fc × used"
    value = np.maximum(np.maximum(value * _demand(rec, bond), 8) * size, either_length(basis, mm=150.0, inches=6.0))
    return rec.step("ldh", "Development length of a hook", value, SIZE, f"{formula} ≥ 8 db, 150 mm (6 in)", clause)


def compression(rec: Record, bond: Bond) -> Array:
    """ldc (25.4.9.2)."""
    basis = rec.basis
    first, second, unit = (0.02, 0.0003, PSI) if basis.inch_pound else (0.24, 0.043, 1.0)
    value = np.maximum(first * _demand(rec, bond), second * bond.fy / unit) * bond.diameter * bond.used
    value = np.maximum(value, either_length(basis, mm=200.0, inches=8.0))
    formula = f"max({first} fy/√fc, {second} fy) db × used ≥ 200 mm (8 in)"
    return rec.step("ldc", "Development length in compression", value, SIZE, formula, COMPRESSION(basis))


def lap(rec: Record, bond: Bond, share: Array, tie: Mask) -> Array:
    """The length of a tension lap (Table 25.5.2.1)."""
    rec.refuse(tie, "ACI 318 allows no laps in a tension tie: use mechanical or welded splices")
    rec.refuse(bond.diameter > LARGE_BAR, "ACI 318 allows no tension laps in bars above #11 (36 mm): couple them")
    class_a = ~exceeds(share, 0.5) & ~exceeds(bond.used, 0.5)
    value = np.maximum(
        np.where(class_a, 1, 1.3) * _straight(rec, bond), either_length(rec.basis, mm=300.0, inches=12.0)
    )
    formula = f"{'Class A: ld0' if class_a.all() else 'Class B: 1.3 ld0'} ≥ 300 mm (12 in)"
    return rec.step("lst", "Lap length", value, SIZE, formula, LAP(rec.basis))


def is_plain(fy: Array) -> Mask:
    """Bars are deformed unless they are said to be plain (20.2.1.1)."""
    return np.zeros(len(fy), dtype=bool)

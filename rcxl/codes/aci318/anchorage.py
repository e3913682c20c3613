"""ACI 318: development and lap lengths of deformed bars."""

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.concrete import lightweight_factor
from rcxl.codes.aci318.editions import coefficients, edition, either_length, either_stress, root
from rcxl.codes.clauses import CIRSOC_201, MCCORMAC
from rcxl.core.arrays import SLACK, Array, Mask, exceeds
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.materials.bond import Bond

ROOT = Clause("12.1.2", "25.4.1.4")
STRAIGHT = Clause(
    "12.2.2", "Table 25.4.2.2", "Table 25.4.2.3", unconfirmed="Development length in tension", years=(2002,)
)
GENERAL = Clause("12.2.3", "25.4.2.3", "25.4.2.4", rule="Development length with Ktr", read_in=CIRSOC_201)
COATING = Clause("12.2.4", "Table 25.4.2.4", "Table 25.4.2.5", unconfirmed="The factors for epoxy coating")
HOOK = Clause("12.5.2", "25.4.3.1", unconfirmed="Development length of a standard hook", years=(2002,))
COMPRESSION = Clause("12.3.2", "25.4.9.2", unconfirmed="Development length in compression", years=(2002,))
LAP = Clause("12.15.1", "Table 25.5.2.1", unconfirmed="Lap length in tension", years=(2002,))
COMPRESSION_LAP = Clause(
    "12.16.1", "25.5.5.1", rule="Lap length in compression", read_in=CIRSOC_201, earlier_read_in=MCCORMAC
)

#: Diameters of #6 (No. 19) and #11 (No. 36), at which the rules change.
SMALL_BAR, LARGE_BAR = 19.1, 36.0

COUNTS_CONFINEMENT = False


def is_plain(fy: Array) -> Mask:
    """Bars are deformed unless they are said to be plain (20.2.1.1)."""
    return np.zeros(len(fy), dtype=bool)


def _demand(rec: Record, bond: Bond) -> Array:
    """fy/(λ √fc), in the units of the edition. Any lightweight concrete has λ = 0.75 here (Table 25.4.2.5)."""
    rec.refuse(bond.plain, "ACI 318 develops only deformed bars: surface must be ribbed")
    k = coefficients(rec.basis)
    sqrt_fc = np.minimum(root(rec.basis, bond.fc), k.most_root * k.unit)
    rec.step("√fc", "Root of fc", sqrt_fc, STRESS, f"√fc ≤ {k.most_root:.4g} MPa (psi)", ROOT(rec.basis), fc=bond.fc)
    rec.note(
        (bond.lightweight > 0.75) & (bond.lightweight < 1), "Anchorage takes λ = 0.75 for any lightweight concrete"
    )
    return bond.fy / (sqrt_fc * lightweight_factor(rec, np.where(bond.lightweight < 1, 0.75, 1.0)))


def _position_and_coating(rec: Record, bond: Bond) -> Array:
    """ψt ψe (Table 25.4.2.5). A coated bar's cover and gap count as small unless they are given."""
    position = np.where(bond.top, 1.3, 1.0)
    rec.step("ψt", "Casting position", position, RATIO, "looked up: 1.3 for top bars", STRAIGHT(rec.basis))
    if not bond.epoxy.any():
        return position
    roomy = (bond.cc >= 3.0 * bond.diameter * (1 - SLACK)) & (bond.gap >= 6.0 * bond.diameter * (1 - SLACK))
    coating = np.where(bond.epoxy, np.where(roomy, 1.2, 1.5), 1.0)
    formula = "looked up: 1.5, or 1.2 with cc ≥ 3 db and gap ≥ 6 db; ψt ψe ≤ 1.7"
    return np.minimum(position * rec.step("ψe", "Epoxy coating", coating, RATIO, formula, COATING(rec.basis)), 1.7)


def _divisor(rec: Record, bond: Bond) -> Array:
    """k of ld = fy ψ db/(k √fc): from the table (25.4.2.3), or where Ktr is given from the equation (25.4.2.4)."""
    basis, size, general = rec.basis, bond.diameter, ~np.isnan(bond.Ktr)
    divisors, large = coefficients(basis).development, size > SMALL_BAR
    crowded = exceeds(size, bond.cc) | exceeds(size, bond.gap)
    tabulated = np.where(general, np.nan, np.array(divisors)[2 * crowded + large])
    formula = "looked up: by bar size, and by cover and gap of at least db with minimum stirrups"
    rec.step("k", "Divisor", tabulated, RATIO, formula, STRAIGHT(basis))
    if not general.any():
        return tabulated
    rec.refuse(general & np.isnan(bond.cc + bond.gap), "Ktr is given without cc and gap", code=UNREADABLE)
    cb = np.minimum(bond.cc + size / 2, (bond.gap + size) / 2)
    formula = "min(cc + db/2, (gap + db)/2)"
    terms: Terms = {"cc": bond.cc, "db": size, "gap": bond.gap}
    rec.step("cb", "Cover or half the spacing, to the bar's centre", cb, SIZE, formula, GENERAL(basis), **terms)
    confinement = np.minimum((cb + bond.Ktr) / size, 2.5)
    # The table's last entry is the equation's own constant: a large bar with (cb + Ktr)/db = 1.
    value = divisors[-1] * confinement / np.where(large, 1.0, 0.8)
    formula = f"{divisors[-1]:.4g} min((cb + Ktr)/db, 2.5)/ψs; ψs is 0.8 up to #6"
    return np.where(
        general,
        rec.step(
            "k", "Divisor", value, RATIO, formula, GENERAL(basis), Ktr=bond.Ktr, db=size, ψs=np.where(large, 1.0, 0.8)
        ),
        tabulated,
    )


def _straight(rec: Record, bond: Bond) -> Array:
    """ld before its floor and any reduction."""
    basis, clause = rec.basis, STRAIGHT(rec.basis)
    k = _divisor(rec, bond)
    factor = _position_and_coating(rec, bond)
    if edition(basis).high_strength_anchorage:
        past_grade_60 = exceeds(bond.fy, either_stress(basis, mpa=420.0, psi=60_000.0))
        past_grade_80 = exceeds(bond.fy, either_stress(basis, mpa=552.0, psi=80_000.0))
        grade = np.select([past_grade_80, past_grade_60], [1.3, 1.15], 1.0)
        factor = factor * rec.step("ψg", "Grade", grade, RATIO, "looked up: 1, 1.15, 1.3 for Grade 60, 80, 100", clause)
        rec.note(bond.fy > 549, "Bars of this grade closer than 150 mm (6 in) also need stirrups with Ktr ≥ 0.5 db")
    value = _demand(rec, bond) * factor / k * bond.diameter
    terms: Terms = {"fy": bond.fy, "ψ": factor, "db": bond.diameter, "k": k}
    return rec.step("ld0", "Length by the equation", value, SIZE, "fy ψ db/(k λ? √fc)", clause, **terms)


def _floor(basis: Basis) -> float:
    return either_length(basis, mm=300.0, inches=12.0)


def development(rec: Record, bond: Bond) -> Array:
    """ld of a straight bar in tension (25.4.2)."""
    value = np.maximum(_straight(rec, bond) * bond.used, _floor(rec.basis))
    formula = "ld0 × used ≥ 300 mm (12 in)"
    return rec.step("ld", "Development length", value, SIZE, formula, STRAIGHT(rec.basis), used=bond.used)


def hooked(rec: Record, bond: Bond, covered: Mask, tied: Mask) -> Array:
    """ldh of a standard hook (25.4.3.1). Bars above #11 get no relief for cover or ties."""
    basis, size, clause = rec.basis, bond.diameter, HOOK(rec.basis)
    relieved = size <= LARGE_BAR
    if edition(basis).high_strength_anchorage:
        value, formula = _hook_by_size(rec, bond, covered, tied, relieved)
    else:
        k = 0.02 if basis.inch_pound else 0.24
        cover = np.where(covered & relieved, 0.7, 1)
        ties = np.where(tied & relieved, 0.8, 1)
        rec.step("ψc", "Cover", cover, RATIO, "looked up: 0.7 with side and end cover", clause)
        rec.step("ψr", "Confining ties", ties, RATIO, "looked up: 0.8 with them", clause)
        value, formula = k * cover * ties * bond.used, f"{k} fy ψe? ψc ψr db/(λ? √fc) × used"
    if bond.epoxy.any():
        formula = "looked up: 1.2 on ldh"
        value = value * rec.step("ψe", "Epoxy coating", np.where(bond.epoxy, 1.2, 1), RATIO, formula, clause)
    diameters = np.maximum(value * _demand(rec, bond), 8.0)
    value = np.maximum(diameters * size, either_length(basis, mm=150.0, inches=6.0))
    terms: Terms = {"fy": bond.fy, "db": size, "used": bond.used}
    return rec.step(
        "ldh", "Development length of a hook", value, SIZE, f"{formula} ≥ max(8 db, 150 mm (6 in))", clause, **terms
    )


def _hook_by_size(rec: Record, bond: Bond, covered: Mask, tied: Mask, relieved: Mask) -> tuple[Array, str]:
    """318-19's ldh over db fy/√fc, with the factors of Table 25.4.3.2, and its formula."""
    basis, size, clause = rec.basis, bond.diameter, HOOK(rec.basis)
    ample = 6.0 * size * (1 - SLACK)
    spacing = np.where((tied | (bond.gap + size >= ample)) & relieved, 1, 1.6)
    location = np.where((covered | (bond.cc >= ample)) & relieved, 1, 1.25)
    scale = either_stress(basis, mpa=105.0, psi=15_000.0)
    concrete = np.minimum(bond.fc / scale + 0.6, 1)
    rec.step("ψr", "Confining ties", spacing, RATIO, "looked up: 1.6 without them, or a spacing of 6 db", clause)
    rec.step("ψo", "Location", location, RATIO, "looked up: 1.25 without side cover, or cc of 6 db", clause)
    formula = f"fc/({scale / coefficients(basis).unit:g} MPa (psi)) + 0.6 ≤ 1"
    rec.step("ψc", "Concrete", concrete, RATIO, formula, clause, fc=bond.fc)
    rec.note(bond.used < 1, "ACI 318-19 does not shorten a hook for surplus steel")
    divisor = 55.0 if basis.inch_pound else 23.0
    value = spacing * location * concrete / divisor * np.sqrt(size / either_length(basis, mm=1.0, inches=1.0))
    return value, f"fy ψe? ψr ψo ψc db √(db/mm (in))/({divisor:g} λ? √fc)"


def compression(rec: Record, bond: Bond) -> Array:
    """ldc (25.4.9.2)."""
    basis = rec.basis
    by_concrete, by_steel = (0.02, 0.0003) if basis.inch_pound else (0.24, 0.043)
    diameters = np.maximum(by_concrete * _demand(rec, bond), by_steel * bond.fy / coefficients(basis).unit)
    value = np.maximum(diameters * bond.diameter * bond.used, either_length(basis, mm=200.0, inches=8.0))
    formula = f"max({by_concrete} fy/(λ? √fc), {by_steel} fy/MPa (psi)) db × used ≥ 200 mm (8 in)"
    terms: Terms = {"fy": bond.fy, "db": bond.diameter, "used": bond.used}
    return rec.step("ldc", "Development length in compression", value, SIZE, formula, COMPRESSION(basis), **terms)


def lap(rec: Record, bond: Bond, share: Array, tie: Mask) -> Array:
    """The length of a tension lap (Table 25.5.2.1)."""
    rec.refuse(tie, "ACI 318 allows no laps in a tension tie: use mechanical or welded splices")
    rec.refuse(bond.diameter > LARGE_BAR, "ACI 318 allows no tension laps in bars above #11 (36 mm): couple them")
    class_a = ~exceeds(share, 0.5) & ~exceeds(bond.used, 0.5)
    value = np.maximum(np.where(class_a, 1, 1.3) * _straight(rec, bond), _floor(rec.basis))
    formula = "1.3 ld0 ≥ 300 mm (12 in); Class B | ld0 ≥ 300 mm (12 in); Class A"
    return rec.step("lst", "Lap length", value, SIZE, formula, LAP(rec.basis))


def compression_lap(rec: Record, bond: Bond, share: Array) -> Array:
    """lsc (25.5.5.1), without the reliefs for a column's ties. Above Grade 80 it is at least the tension lap."""
    basis = rec.basis
    rec.refuse(bond.plain, "ACI 318 develops only deformed bars: surface must be ribbed")
    rec.refuse(bond.diameter > LARGE_BAR, "ACI 318 allows no laps between bars above #11 (36 mm): couple them")
    ordinary, strong = (0.0005, 0.0009) if basis.inch_pound else (0.071, 0.13)
    fy = bond.fy / coefficients(basis).unit
    past_grade_60 = exceeds(bond.fy, either_stress(basis, mpa=420.0, psi=60_000.0))
    diameters = np.where(past_grade_60, strong * fy - 24.0, ordinary * fy)
    value = np.maximum(diameters * bond.diameter, _floor(basis))
    past_grade_80 = exceeds(bond.fy, either_stress(basis, mpa=552.0, psi=80_000.0))
    if past_grade_80.any():
        in_tension = lap(rec, bond, np.ones_like(fy), np.zeros(len(fy), dtype=bool))
        value = np.where(past_grade_80, np.maximum(value, in_tension), value)
    weak = exceeds(either_stress(basis, mpa=21.0, psi=3000.0), bond.fc)
    remark = "k is 4/3 below 21 MPa (3000 psi)"
    formula = (
        f"k max({ordinary} (fy/MPa (psi)) db, 300 mm (12 in)); {remark} | "
        f"k max(({strong} fy/MPa (psi) − 24) db, 300 mm (12 in)); past Grade 60; {remark} | "
        f"k lst; past Grade 80, the lap in tension; {remark}"
    )
    terms: Terms = {"fy": bond.fy, "db": bond.diameter, "k": np.where(weak, 4 / 3, 1)}
    return rec.step(
        "lsc",
        "Lap length in compression",
        np.where(weak, 4 / 3, 1) * value,
        SIZE,
        formula,
        COMPRESSION_LAP(basis),
        **terms,
    )

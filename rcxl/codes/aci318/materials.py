"""ACI 318: the stress block, the modulus of concrete and the strength reduction factor."""

import math
from functools import cache, lru_cache

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import coefficients, edition, either_stress, root
from rcxl.codes.clauses import ACI_318_25, CIRSOC_201
from rcxl.codes.results import Strengths
from rcxl.core.arrays import Array, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import RATIO, STRESS
from rcxl.core.record import Record
from rcxl.sections.block import Block

CRUSHING_STRAIN = 0.003

BLOCK = Clause("10.2.7.1", "22.2.2.4.1")
BETA1 = Clause("10.2.7.3", "Table 22.2.2.4.3")
BETA1_SI = Clause(
    "10.2.7.3", "Table 22.2.2.4.3", rule="β1 in SI: the breaks at 28 and 55 MPa", read_in=CIRSOC_201, years=(2014, 2019)
)
MODULUS = Clause("8.5.1", "19.2.2.1", rule="Ec of normal-weight concrete", read_in=ACI_318_25, years=(2019,))
PHI = Clause("9.3.2", "Table 21.2.2", rule="φ by the net tensile strain", read_in=ACI_318_25, years=(2019,))
YIELD_STRAIN = Clause("10.3.3", "21.2.2.1")
MOST_YIELD = Clause("9.4", "Table 20.2.2.4(a)")


def block_factor(rec: Record, fc: Array) -> Array:
    """β1: the depth of the stress block over that of the neutral axis (Table 22.2.2.4.3)."""
    k = coefficients(rec.basis)
    knee, step = k.beta1_knee * k.unit, k.beta1_step * k.unit
    value = np.interp(fc, (knee, knee + 4 * step), (0.85, 0.65))
    if k.beta1_floor < math.inf:
        value = np.where(fc >= k.beta1_floor, 0.65, value)
    formula, clause = _block_wording(rec.basis)
    return rec.step("β1", "Stress-block factor", value, RATIO, formula, clause, fc=fc)


@lru_cache(maxsize=64)
def _block_wording(basis: Basis) -> tuple[str, str]:
    """β1's formula and clause. Writing them each time would show in the time of one beam."""
    k = coefficients(basis)
    formula = f"0.85 − 0.05 (fc/MPa (psi) − {k.beta1_knee:g})/{k.beta1_step:g}, within 0.65 to 0.85"
    if k.beta1_floor < math.inf:
        return f"{formula} | 0.65; as fc ≥ {k.beta1_floor:g} MPa", BETA1_SI(basis)
    return formula, BETA1(basis)


def stress_block(rec: Record, fc: Array, fy: Array) -> Block:
    """The nominal materials of a section at its strength (22.2.2)."""
    basis = rec.basis
    note_scope(rec, fc, fy)
    beta = block_factor(rec, fc)
    stress = rec.step("σc", "Stress of the block", 0.85 * fc, STRESS, "0.85 fc", BLOCK(basis), fc=fc)
    Es = rec.step("Es", "Modulus of steel", basis.steel_modulus, STRESS, "default")
    return Block(stress, beta, fy, Es, CRUSHING_STRAIN, basis.net)


def elastic_modulus(rec: Record, fc: Array) -> Array:
    """Ec of normal-weight concrete (19.2.2.1)."""
    factor = coefficients(rec.basis).modulus
    value = factor * root(rec.basis, fc)
    return rec.step("Ec", "Modulus of concrete", value, STRESS, f"{factor:g} √fc", MODULUS(rec.basis), fc=fc)


def strain_limits(basis: Basis, fy: Array) -> tuple[Array, Array]:
    """Net tensile strains at which a section stops being compression-controlled and becomes tension-controlled
    (Table 21.2.2).
    """
    yield_strain = fy / basis.steel_modulus
    if edition(basis).strain_from_yield:
        return yield_strain, yield_strain + 0.003
    return yield_strain, np.full_like(yield_strain, 0.005)


def phi_limits(basis: Basis) -> tuple[float, float]:
    """φ of a compression-controlled and of a tension-controlled section (Table 21.2.2)."""
    if basis.nominal:
        return 1.0, 1.0
    return edition(basis).spiral_phi if basis.spiral else 0.65, 0.90


def reduction(rec: Record, eps_t: Array, fy: Array) -> Array:
    """φ for moment and axial force, from the net tensile strain (Table 21.2.2)."""
    basis = rec.basis
    yield_strain, ductile_strain = strain_limits(basis, fy)
    least, most = phi_limits(basis)
    value = np.interp((eps_t - yield_strain) / (ductile_strain - yield_strain), (0.0, 1.0), (least, most))
    if basis.nominal:
        return rec.step("φ", "Strength reduction factor", value, RATIO, "1; nominal")
    rec.step("εty", "Yield strain", yield_strain, RATIO, "fy/Es", YIELD_STRAIN(basis), fy=fy, Es=basis.steel_modulus)
    formula = _reduction_formula(least, most, edition(basis).strain_from_yield)
    return rec.step("φ", "Strength reduction factor", value, RATIO, formula, PHI(basis), εt=eps_t)


@cache
def _reduction_formula(least: float, most: float, from_yield: bool) -> str:
    span = "0.003" if from_yield else "(0.005 − εty)"
    return f"{least} + {most - least:.2f} (εt − εty)/{span}, within {least} to {most}"


@cache
def strength_limits(basis: Basis) -> Strengths:
    """The strengths that the code covers (Tables 19.2.1.1 and 20.2.2.4(a))."""
    k = coefficients(basis)
    return Strengths(
        least_fc=either_stress(basis, mpa=17.0, psi=2500.0), most_fc=math.inf, most_fy=k.most_yield * k.unit
    )


def note_scope(rec: Record, fc: Array, fy: Array | None = None) -> None:
    """Note strengths that the code itself does not cover."""
    limits = strength_limits(rec.basis)
    least = limits.least_fc
    most = limits.most_fy
    rec.note(exceeds(least, fc), "fc is below the {least} that ACI 318 covers", least=(least, STRESS))
    if fy is not None:
        rec.note(exceeds(fy, most), "fy is above the {most} that this edition allows in design", most=(most, STRESS))

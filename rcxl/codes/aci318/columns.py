"""ACI 318: axial strength, and the limits on a column's steel."""

import math

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import either_length, either_stress
from rcxl.codes.aci318.materials import phi_limits, strain_limits, stress_block
from rcxl.codes.clauses import ACI_318_25, CIRSOC_201, lacking
from rcxl.codes.mechanics import squash_load
from rcxl.codes.results import Axial
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, FORCE
from rcxl.core.record import Record
from rcxl.materials.bars import US_BARS, Bar, metric_bar
from rcxl.sections.block import Block

SQUASH = Clause("10.3.6", "Eq. 22.4.2.2")
AXIAL_CAP = Clause("10.3.6", "Table 22.4.2.1")
TENSION = Clause("10.2.4", "22.4.3.1")
STEEL_LIMITS = Clause("10.9.1", "10.6.1.1", rule="Column steel of 1% to 8%", read_in=ACI_318_25)
CLEAR_SPACING = Clause("7.6.3", "25.2.3", rule="Clear distance between column bars", read_in=CIRSOC_201)

CLAUSES = {"round web": ""}
WALL_RATIO = math.inf
LIGHT_IN_TENSION = False
CLEAR_SPACING_FORMULA = "max(1.5 Ø, 40 mm (1.5 in))"
STEEL_RATIOS = (0.01, 0.08)
BAR_COUNT = Clause("10.9.2", "10.7.3.1")
SPIRAL_BARS = 6
cracking_load = lacking("code is ACI 318, which has no such rule: the cracking load of a tie is from TS 500 practice")
least_tension_steel = lacking(
    "code is ACI 318, which has no such rule: the least steel of a tension member is from TS 500 practice"
)


def bar_sizes(basis: Basis) -> list[Bar]:
    """The sizes that a choice of column bars draws on."""
    if basis.inch_pound:
        return [US_BARS[size] for size in range(5, 12)]
    return [metric_bar(size) for size in (16, 20, 25, 28, 32, 36, 40)]


def axial_strengths(rec: Record, Ag: Array, steel: Array, block: Block) -> Axial:
    """φPnt, φP0 and φPn,max (22.4.2, 22.4.3). For the cap, fy counts up to 550 MPa (80,000 psi)."""
    basis = rec.basis
    P0 = squash_load(rec, Ag, steel, block, SQUASH(basis))
    if basis.nominal:
        return Axial(tension=steel * block.fy, squash=P0, most=P0)
    least_phi, most_phi = phi_limits(basis)
    steel_stress = np.minimum(block.fy, block.Es * block.strain)
    uncounted = np.maximum(steel_stress - either_stress(basis, mpa=550.0, psi=80_000.0), 0)
    share = 0.85 if basis.spiral else 0.80
    cap = least_phi * share * (P0 - steel * uncounted)
    formula = f"{least_phi} × {share:.2f} N0 | {least_phi} × {share:.2f} (N0 − Ast (σs − 550 MPa (80000 psi)))"
    rec.step("φPn,max", "Largest design axial load", cap, FORCE, formula, AXIAL_CAP(basis), Ast=steel, σs=steel_stress)
    return Axial(tension=most_phi * steel * block.fy, squash=least_phi * P0, most=cap)


def axial_limit(rec: Record, Ag: Array, fc: Array) -> Array:
    """The code has no limit on the axial load that steel cannot raise."""
    return np.full_like(Ag, np.inf)


def control_strains(basis: Basis, fy: Array) -> dict[str, float]:
    """The code's own named points of an interaction diagram, by net tensile strain (Table 21.2.2)."""
    return {"tension-controlled limit": strain_limits(basis, fy)[1][0]}


def tension_strength(rec: Record, As: Array, fy: Array) -> Array:
    """φPnt (22.4.3.1)."""
    phi = phi_limits(rec.basis)[1]
    return rec.step(
        "φPnt", "Tensile strength", phi * As * fy, FORCE, f"{phi:g} As fy", TENSION(rec.basis), As=As, fy=fy
    )


def least_ratio(Ag: Array, required: Array) -> Values:
    """The least ratio of longitudinal steel (10.6.1.1)."""
    return STEEL_RATIOS[0]


def most_ratio(lapped: Mask) -> Values:
    """The largest ratio of longitudinal steel, at laps too (10.6.1.1)."""
    return STEEL_RATIOS[1]


def least_area(rec: Record, N: Array, fc: Array, fy: Array, rule: Array) -> Array:
    """The gross area whose axial cap is N with the least steel (Table 22.4.2.1)."""
    rec.refuse(rule != "code", "rule applies under TS 500 alone: leave it out")
    quiet, one = rec.silent(), np.ones(len(N))
    per_area = axial_strengths(quiet, one, STEEL_RATIOS[0] * one, stress_block(quiet, fc, fy)).most
    formula = "N/σ; σ is φPn,max of a unit area with 1% of steel"
    return rec.step("Ag", "Least area", N / per_area, AREA, formula, AXIAL_CAP(rec.basis), N=N, σ=per_area)


def least_size(rec: Record, shape: Array) -> Array:
    """The code sets no least size outside special frames."""
    return np.zeros(len(shape))


def clear_spacing(basis: Basis, diameter: Values) -> Values:
    """Least clear distance between longitudinal bars (25.2.3)."""
    return np.maximum(1.5 * diameter, either_length(basis, mm=40.0, inches=1.5))


def fewest_bars(basis: Basis, round: Mask) -> Array:
    """Four bars within ties, and six within a spiral (10.7.3.1)."""
    return np.full(len(round), SPIRAL_BARS if basis.spiral else 4)


def steel_for_load(rec: Record, N: Array, fy: Array) -> Array:
    """The least steel does not depend on the axial load."""
    return np.zeros_like(N)


def least_bar(basis: Basis) -> float:
    """The code sets no least diameter of a longitudinal bar."""
    return 0

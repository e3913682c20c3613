"""ACI 318: a beam in bending, and the limits on its steel."""

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import coefficients, edition, either_stress, root
from rcxl.codes.aci318.materials import strain_limits
from rcxl.codes.clauses import ACI_318_25, ACI_AND_CIRSOC
from rcxl.core.arrays import Array, Mask, exceeds, objects
from rcxl.core.quantities import AREA, MOMENT, RATIO, SIZE, TEXT
from rcxl.core.record import Record, Terms
from rcxl.sections.beam import BeamSection
from rcxl.sections.block import Block
from rcxl.sections.layered import Tee

BALANCED = Clause("10.3.2", "21.2.2")
TENSION_CONTROLLED = Clause("10.3.4", "Table 21.2.2")
LEAST_STRAIN = Clause(
    "10.3.5", "9.3.3.1", rule="A beam must be tension-controlled", read_in=ACI_AND_CIRSOC, years=(2019,)
)
LEAST_STEEL = Clause(
    "10.5.1", "9.6.1.2", rule="fy is at most 550 MPa (80,000 psi) in As,min", read_in=ACI_318_25, years=(2019,)
)
REDISTRIBUTION = Clause("8.4", "6.6.5", rule="Redistribution of moments by 1000 εt percent", read_in=ACI_318_25)
REDISTRIBUTION_CONDITIONS = ""


def least_ratio(rec: Record, fc: Array, fy: Array) -> Array:
    """As,min over b d (9.6.1.2)."""
    basis = rec.basis
    factor = 3.0 if basis.inch_pound else 0.25
    floor = either_stress(basis, mpa=1.4, psi=200.0)
    unit = coefficients(basis).unit
    formula = f"max({factor:g} √fc, {floor / unit:g} MPa (psi))/fy"
    if edition(basis).caps_least_steel:
        cap = either_stress(basis, mpa=550.0, psi=80_000.0)
        fy, formula = np.minimum(fy, cap), f"{formula}; fy counts up to {cap / unit:g} MPa (psi)"
    value = np.maximum(factor * root(basis, fc), floor) / fy
    return rec.step("ρmin", "Least steel ratio", value, RATIO, formula, LEAST_STEEL(basis), fc=fc, fy=fy)


def most_steel(rec: Record, section: BeamSection) -> Array:
    """The tension steel that puts the neutral axis at its deepest (9.3.3.1)."""
    c = deepest_axis(rec, section)
    value = np.maximum(section.balance(c)[0], 0)
    formula = "σc b β1 c,max/fy | (Cc + Cs)/σs ≥ 0; at c,max"
    return rec.step("As,max", "Most tension steel", value, AREA, formula, more=section.terms_at(c))


def note_steel(rec: Record, section: BeamSection, As: Array) -> None:
    """The code sets no limit on the steel but that on its strain."""


def failure_mode(rec: Record, eps_t: Array, block: Block) -> Array:
    """The class of a section by its net tensile strain (Table 21.2.2)."""
    yield_strain, ductile_strain = strain_limits(rec.basis, block.fy)
    names = objects(["compression-controlled", "transition", "tension-controlled"])
    kind = exceeds(eps_t, yield_strain) * 1 + ~exceeds(ductile_strain, eps_t)
    return rec.step("", "Failure mode", names[kind], TEXT, "εt against εty and εt,tc")


def redistribution(rec: Record, section: BeamSection, As: Array, c: Array) -> Array:
    """The share of a support's moment that may be redistributed, with the neutral axis at `c` (6.6.5)."""
    eps_t = section.strain_at(c)
    value = np.where(exceeds(0.0075, eps_t), 0, np.minimum(10.0 * eps_t, 0.2))
    formula = "10 εt ≤ 0.2; as εt ≥ 0.0075 | 0; as εt < 0.0075"
    return rec.step("", "Redistribution allowed", value, RATIO, formula, REDISTRIBUTION(rec.basis), εt=eps_t)


def _tension_controlled_strain(rec: Record, fy: Array) -> Array:
    formula = "fy/Es + 0.003" if edition(rec.basis).strain_from_yield else "0.005"
    value = strain_limits(rec.basis, fy)[1]
    terms: Terms = {"fy": fy, "Es": rec.basis.steel_modulus}
    return rec.step("εt,tc", "Tension-controlled strain", value, RATIO, formula, TENSION_CONTROLLED(rec.basis), **terms)


def _least_strain(rec: Record, fy: Array) -> Array:
    if edition(rec.basis).strain_from_yield:
        value, formula = strain_limits(rec.basis, fy)[1], "fy/Es + 0.003"
    else:
        value, formula = np.full_like(fy, 0.004), "0.004"
    terms: Terms = {"fy": fy, "Es": rec.basis.steel_modulus}
    return rec.step("εt,min", "Least net tensile strain", value, RATIO, formula, LEAST_STRAIN(rec.basis), **terms)


def design_resistance(rec: Record, Mn: Array, phi: Array) -> Array:
    """φMn (9.5.1.1)."""
    return rec.step("φMn", "Design moment resistance", phi * Mn, MOMENT, "φ Mn", φ=phi, Mn=Mn)


def _with_redistribution(rec: Record, section: BeamSection, symbol: str, c: Array) -> Array:
    """A limit on the neutral axis, lowered to the strain that the section's redistribution needs (6.6.5)."""
    share = section.redistributed
    if not np.any(share):
        return c
    rec.refuse(exceeds(share, 0.2), "redistribution = {share} is above the 0.2 that ACI 318 allows", share=share)
    value = np.where(np.greater(share, 0), np.minimum(c, section.depth_at(np.maximum(share / 10, 0.0075))), c)
    formula = "min(c, 0.003 d/(0.003 + max(share/10, 0.0075))) | c"
    name, clause = "The same with redistribution", REDISTRIBUTION(rec.basis)
    return rec.step(symbol, name, value, SIZE, formula, clause, c=c, d=section.d, share=share)


def deepest_axis(rec: Record, section: BeamSection) -> Array:
    """The deepest neutral axis allowed in a beam, from its least net tensile strain (9.3.3.1)."""
    c = section.depth_at(_least_strain(rec, section.block.fy))
    formula = "0.003 d/(0.003 + εt,min)"
    rec.step("c,max", "Deepest neutral axis", c, SIZE, formula, LEAST_STRAIN(rec.basis), d=section.d)
    return _with_redistribution(rec, section, "c,max", c)


def limit_axis(rec: Record, section: BeamSection) -> Array:
    """The neutral axis past which a design adds compression steel: the tension-controlled one (Table 21.2.2)."""
    c = section.depth_at(_tension_controlled_strain(rec, section.block.fy))
    name, clause = "Neutral axis at the limit for tension steel alone", TENSION_CONTROLLED(rec.basis)
    rec.step("cl", name, c, SIZE, "0.003 d/(0.003 + εt,tc)", clause, d=section.d)
    return _with_redistribution(rec, section, "cl", c)


def balanced_ratio(rec: Record, unit: BeamSection) -> Array:
    """ρb of a rectangle with b = d = 1 (21.2.2)."""
    value = unit.balance(unit.balanced_depth)[0]
    formula = "β1 (σc/fy) 0.003/(0.003 + fy/Es)"
    return rec.step("ρb", "Balanced steel ratio", value, RATIO, formula, BALANCED(rec.basis), more=unit.terms)


def most_ratio(rec: Record, unit: BeamSection) -> Array:
    """ρmax of a rectangle with b = d = 1 (9.3.3.1)."""
    value = unit.balance(unit.depth_at(_least_strain(rec, unit.block.fy)))[0]
    formula = "β1 (σc/fy) 0.003/(0.003 + εt,min)"
    return rec.step("ρmax", "Largest steel ratio", value, RATIO, formula, LEAST_STRAIN(rec.basis), more=unit.terms)


def limit_ratio(rec: Record, unit: BeamSection) -> Array:
    """The tension-controlled steel ratio of a rectangle with b = d = 1 (Table 21.2.2)."""
    value = unit.balance(unit.depth_at(_tension_controlled_strain(rec, unit.block.fy)))[0]
    formula = "β1 (σc/fy) 0.003/(0.003 + εt,tc)"
    return rec.step(
        "ρl", "Limit for tension steel alone", value, RATIO, formula, TENSION_CONTROLLED(rec.basis), more=unit.terms
    )


def least_steel_width(rec: Record, tee: Tee, h: Array, span: Array, determinate: Mask) -> Array:
    """The width for As,min where the flange is in tension: up to 2 b in a determinate beam (9.6.1.2)."""
    return np.where(determinate, np.minimum(tee.bf, 2.0 * tee.b), tee.b)


def most_compression_steel(rec: Record, tee: Tee, h: Array) -> Array:
    """The code limits the strain of the tension steel alone (9.3.3.1)."""
    return np.full_like(h, np.inf)

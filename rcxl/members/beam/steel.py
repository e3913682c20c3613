"""The steel that a moment needs."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.quantities import AREA, FORCE, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.core.roots import find_root
from rcxl.members.beam.flexure import moment_resistance
from rcxl.members.beam.limits import check_compression_steel, singly
from rcxl.members.materials import reduction, stress_block
from rcxl.sections.beam import BeamSection
from rcxl.sections.layered import Tee

#: Tension and compression steel together, as a share of the concrete above d, past which no beam can be built.
MOST_STEEL = 0.08
#: Steps in which the transition zone of φ is searched: φMn may fall there as steel is added.
_STEPS = 32
#: A design aims this far above its demand, so that round-off never fails it in a cell that compares the two.
MARGIN = 1 + 1e-11


class Steel(NamedTuple):
    As: Array
    As2: Array


def required_steel(
    rec: Record, M: Array, tee: Tee, d: Array, fc: Array, fy: Array, d2: Array, redistributed: Values = 0.0
) -> Steel:
    """The least steel for strength alone. Compression steel is added only where `d2` is not NaN."""
    check_compression_steel(rec, d, np.zeros_like(d), d2)
    section = singly(tee, d, stress_block(rec, fc, fy))._replace(redistributed=redistributed)
    As, As2 = np.full_like(d, np.nan), np.zeros_like(d)
    wanted = ~np.isnan(d2)
    if wanted.any():
        c = rules.flexure(rec.basis).limit_axis(rec, section)
        M1 = _resistance(rec, section, c)
        terms: Terms = {"φ": rules.materials(rec.basis).phi_limits(rec.basis)[1], "more": section.terms_at(c)}
        rec.step("M1", "Resistance at that limit", M1, MOMENT, "φ? Cc z", **terms)
        rows = np.flatnonzero(wanted & exceeds(M, M1))
        if rows.size:
            excess = MARGIN * M[rows] / M1[rows]
            As[rows], As2[rows] = _doubly(rec.part(rows), excess, section.take(rows), c[rows], d2[rows])
    rows = np.flatnonzero(np.isnan(As))
    if rows.size:
        remedy = np.where(
            wanted[rows], "compression steel at d2 cannot make it up: ", "give d2 for compression steel, or "
        )
        As[rows] = _tension_steel(rec.part(rows), M[rows], section.take(rows), remedy)
    _confirm(rec, M, section._replace(As2=As2, d2=d2), As, fc, fy)
    return Steel(As, As2)


def steel_with(
    rec: Record, M: Array, tee: Tee, d: Array, fc: Array, fy: Array, As2: Array, d2: Array, redistributed: Values = 0.0
) -> Array:
    """The least tension steel for strength, beside compression steel that is already there."""
    check_compression_steel(rec, d, As2, d2)
    section = BeamSection(tee, d, stress_block(rec, fc, fy), As2, d2, redistributed=redistributed)
    As = _tension_steel(rec, M, section, "add to As2, or ")
    _confirm(rec, M, section, As, fc, fy)
    return As


def _resistance(rec: Record, section: BeamSection, c: Array) -> Array:
    return reduction(rec.silent(), section.strain_at(c), section.block.fy) * section.balance(c)[1]


def _tension_steel(rec: Record, M: Array, section: BeamSection, remedy: "Array | str") -> Array:
    """As at the shallowest neutral axis that resists M."""
    basis, code = rec.basis, rules.flexure(rec.basis)
    deepest = code.deepest_axis(rec, section)
    low = 1e-12 * deepest
    least_phi, most_phi = rules.materials(basis).phi_limits(basis)
    high = np.minimum(code.limit_axis(rec.silent(), section), deepest) if least_phi < most_phi else deepest.copy()
    most = _resistance(rec, section, high)
    rows = np.flatnonzero((most < M) & (high < deepest))
    if rows.size:
        low[rows], high[rows], most[rows] = _transition(rec, M[rows], section.take(rows), high[rows], deepest[rows])
    rec.refuse(
        exceeds(M, most),
        "M = {M} is above the {most} that the most tension steel allowed resists; {remedy}enlarge d, b or fc",
        M=(M, MOMENT),
        most=(most, MOMENT),
        remedy=remedy,
    )
    target = np.minimum(M * MARGIN, most)
    c = find_root(lambda c, k: _resistance(rec, section.take(k), c) - target[k], low, high, tolerance=1e-14)
    # No root: the moment is all but nil, and the shallowest axis already resists it.
    c = np.where(np.isnan(c), low, c)
    resistance = rules.symbol(basis, "Mr")
    terms = section.terms_at(c)
    formula = (
        "solved: φ? Cc z = M; z is the lever of Cc | solved: φ? [Cc z + Cs (d − d2)] = M; z is the lever of Cc | "
        f"solved for the least depth at which {resistance} reaches M"
    )
    rec.step("c", "Neutral-axis depth", c, SIZE, formula, M=M, more=terms)
    rec.step("a", "Depth of the block", section.block.beta * c, SIZE, f"{rules.symbol(basis, 'block factor')} c")
    formula = f"{rules.symbol(basis, 'crushing strain')} (d − c)/c"
    eps_t = rec.step("εt", "Strain of the tension steel", section.strain_at(c), RATIO, formula, d=section.d)
    reduction(rec, eps_t, section.block.fy)
    As = np.where(M > 0, np.maximum(section.balance(c)[0], 0), 0)
    fy = rules.symbol(basis, "fy,design")
    formula = f"σc b a/{fy} | σc [b a + (bf − b) min(a, hf)]/{fy} | (Cc + Cs)/σs ≥ 0 | 0; no moment"
    return rec.step("As", "Tension steel", As, AREA, formula, more=terms)


def _transition(rec: Record, M: Array, section: BeamSection, start: Array, end: Array) -> tuple[Array, Array, Array]:
    """The first step of the transition zone that reaches M, or else its strongest, and the resistance there."""
    flange = np.clip(section.tee.hf / section.block.beta, start, end)
    c = np.sort(np.vstack([np.linspace(start, end, _STEPS + 1), flange]), axis=0)
    each = np.arange(len(M))
    strength = _resistance(rec, section.take(np.tile(each, len(c))), c.ravel()).reshape(c.shape)
    step = np.minimum(strength, M).argmax(0)
    return np.where(step > 0, c[step - 1, each], start / 2), c[step, each], strength[step, each]


def _doubly(rec: Record, excess: Array, section: BeamSection, c: Array, d2: Array) -> tuple[Array, Array]:
    """Steel for `excess` times the resistance at `c`, with the axis kept there; NaN and 0 where none will do."""
    (b, bf, hf), d, block = section.tee, section.d, section.block
    As1, Mn1 = section.balance(c)
    force = (excess - 1) * Mn1 / (d - d2)
    stress = np.minimum(block.Es * block.strain * (c - d2) / c, block.fy)
    # Bars displace a strip as wide as the web: wholly in the block, wholly below it, or cut by its edge.
    displaced, inside = block.stress * block.net, (block.beta * c - d2) * b
    whole = force / (stress - displaced * (inside > 0))
    As2 = np.where(whole <= 2 * abs(inside), whole, (force + displaced * inside) / (stress - displaced / 2))
    As = As1 + force / block.fy
    usable = (stress > displaced) & (As + As2 <= MOST_STEEL * (b * d + (bf - b) * hf))
    rec.note(~usable, "Compression steel is not used: d2 is too near the neutral axis, or the steel would pass 8%")
    As, As2 = np.where(usable, As, np.nan), np.where(usable, As2, 0)
    if usable.any():
        fy, phi, strain = (rules.symbol(rec.basis, key) for key in ("fy,design", "φ", "crushing strain"))
        M1, terms = Mn1 * reduction(rec, section.strain_at(c), block.fy), section.terms_at(c)
        rec.step("As1", "Tension steel at the limit", As1, AREA, f"Cc/{fy}", more=terms)
        formula = "(M − M1)/(φ (d − d2))" if phi else "(M − M1)/(d − d2)"
        rec.step("Cs", "Force of the compression steel", force, FORCE, formula, M=excess * M1, M1=M1, d=d, d2=d2)
        formula = f"{strain} Es (cl − d2)/cl ≤ {fy}"
        rec.step("σs2", "Stress of the compression steel", stress, STRESS, formula, cl=c, d2=d2, more=terms)
        formula = "Cs/σs2 | Cs/(σs2 − σc) | solved for Cs, with the block's edge across the bars"
        rec.step("As2", "Compression steel", As2, AREA, formula)
        rec.step("As", "Tension steel", As, AREA, f"As1 + Cs/{fy}", fy=block.fy)
    return As, As2


def _confirm(rec: Record, M: Array, section: BeamSection, As: Array, fc: Array, fy: Array) -> None:
    """Put the design through the check that a user would make of it."""
    tee, d = section.tee, section.d
    trial = rec.trial()
    Mr = moment_resistance(trial, tee, d, np.maximum(As, 1e-3), fc, fy, section.As2, section.d2).Mr
    rec.refuse(
        trial.refused | ~(Mr >= M * (1 - 1e-7)),
        "M = {M} needs more steel than the web can hold: enlarge b or d",
        M=(M, MOMENT),
    )
    rules.flexure(rec.basis).note_steel(rec, section, As)

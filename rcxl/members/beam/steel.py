"""The steel that a moment needs."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Values, exceeds, or_else
from rcxl.core.quantities import AREA, FORCE, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.core.roots import find_root
from rcxl.members.beam.flexure import moment_resistance
from rcxl.members.beam.limits import refuse_compression_steel, singly
from rcxl.members.materials import reduction, stress_block
from rcxl.sections.beam import BeamSection
from rcxl.sections.layered import Tee

#: Tension and compression steel together, as a share of the concrete above d, past which no beam can be built.
MOST_STEEL = 0.08
#: Steps in which the transition zone of φ is searched: φMn may fall there as steel is added.
_STEPS = 32
#: A design aims this far above its demand, so that round-off never fails it in a cell that compares the two.
MARGIN = 1 + 1e-11


class BendingSteel(NamedTuple):
    """The areas of tension and compression steel that a moment needs."""

    As: Array
    As2: Array


def required_steel(
    rec: Record, M: Array, tee: Tee, d: Array, fc: Array, fy: Array, d2: Array, redistributed: Values = 0.0
) -> BendingSteel:
    """Find the least steel for strength alone. Compression steel is added only where `d2` is not NaN."""
    refuse_compression_steel(rec, d, np.zeros_like(d), d2)
    section = singly(tee, d, stress_block(rec, fc, fy))._replace(redistributed=redistributed)
    As = np.full_like(d, np.nan)
    As2 = np.zeros_like(d)

    may_be_doubly = ~np.isnan(d2)
    if may_be_doubly.any():
        c = rules.flexure(rec.basis).limit_axis(rec, section)
        M1 = _resistance_at(rec, section, c)
        _, most_phi = rules.materials(rec.basis).phi_limits(rec.basis)
        rec.step("M1", "Resistance at that limit", M1, MOMENT, "φ? Cc z", φ=most_phi, more=section.terms_at(c))
        rows = np.flatnonzero(may_be_doubly & exceeds(M, M1))
        if rows.size:
            M_over_M1 = MARGIN * M[rows] / M1[rows]
            doubly = _doubly_reinforced(rec.part(rows), M_over_M1, section.take(rows), c[rows], d2[rows])
            As[rows] = doubly.As
            As2[rows] = doubly.As2

    rows = np.flatnonzero(np.isnan(As))
    if rows.size:
        remedy = np.where(
            may_be_doubly[rows],
            "compression steel at d2 cannot make it up: ",
            "give d2 for compression steel, or ",
        )
        As[rows] = _tension_steel(rec.part(rows), M[rows], section.take(rows), remedy)
    _confirm(rec, M, section._replace(As2=As2, d2=d2), As=As, fc=fc, fy=fy)
    return BendingSteel(As, As2)


def steel_with(
    rec: Record, M: Array, tee: Tee, d: Array, fc: Array, fy: Array, As2: Array, d2: Array, redistributed: Values = 0.0
) -> Array:
    """Find the least tension steel for strength, beside compression steel that is already there."""
    refuse_compression_steel(rec, d, As2, d2)
    block = stress_block(rec, fc, fy)
    section = BeamSection(tee=tee, d=d, block=block, As2=As2, d2=d2, redistributed=redistributed)
    As = _tension_steel(rec, M, section, remedy="add to As2, or ")
    _confirm(rec, M, section, As=As, fc=fc, fy=fy)
    return As


def _resistance_at(rec: Record, section: BeamSection, c: Array) -> Array:
    """Find the design moment resistance with the tension steel that puts the neutral axis at the depth `c`."""
    phi = reduction(rec.silent(), section.strain_at(c), section.block.fy)
    _, Mn = section.balance(c)
    return phi * Mn


def _tension_steel(rec: Record, M: Array, section: BeamSection, remedy: "Array | str") -> Array:
    """Find the tension steel at the shallowest neutral axis that resists M. `remedy` goes into a refusal."""
    basis = rec.basis
    c = _shallowest_axis(rec, M, section, remedy)
    terms = section.terms_at(c)
    formula = (
        "solved: φ? Cc z = M; z is the lever of Cc | solved: φ? [Cc z + Cs (d − d2)] = M; z is the lever of Cc | "
        f"solved for the least depth at which {rules.symbol(basis, 'Mr')} reaches M"
    )
    rec.step("c", "Neutral-axis depth", c, SIZE, formula, M=M, more=terms)
    formula = f"{rules.symbol(basis, 'block factor')} c"
    rec.step("a", "Depth of the block", section.block.beta * c, SIZE, formula)
    formula = f"{rules.symbol(basis, 'crushing strain')} (d − c)/c"
    eps_t = rec.step("εt", "Strain of the tension steel", section.strain_at(c), RATIO, formula, d=section.d)
    # φ is already in c. This writes it into the working.
    reduction(rec, eps_t, section.block.fy)

    As, _ = section.balance(c)
    As = np.where(M > 0, np.maximum(As, 0), 0)
    fy = rules.symbol(basis, "fy,design")
    formula = f"σc b a/{fy} | σc [b a + (bf − b) min(a, hf)]/{fy} | (Cc + Cs)/σs ≥ 0 | 0; no moment"
    return rec.step("As", "Tension steel", As, AREA, formula, more=terms)


def _shallowest_axis(rec: Record, M: Array, section: BeamSection, remedy: "Array | str") -> Array:
    """Find the least depth of the neutral axis that resists M, and refuse M if the code allows no such depth."""
    code = rules.flexure(rec.basis)
    deepest = code.deepest_axis(rec, section)

    # The depth is sought between `low` and `high`. The resistance is sure to rise with it only while φ is constant.
    low = 1e-12 * deepest
    least_phi, most_phi = rules.materials(rec.basis).phi_limits(rec.basis)
    high = deepest.copy()
    if least_phi < most_phi:
        high = np.minimum(code.limit_axis(rec.silent(), section), deepest)
    Mr_high = _resistance_at(rec, section, high)
    rows = np.flatnonzero((Mr_high < M) & (high < deepest))
    if rows.size:
        bracket = _search_transition(rec, M[rows], section.take(rows), start=high[rows], end=deepest[rows])
        low[rows] = bracket.low
        high[rows] = bracket.high
        Mr_high[rows] = bracket.Mr_high
    rec.refuse(
        exceeds(M, Mr_high),
        "M = {M} is above the {most} that the most tension steel allowed resists; {remedy}enlarge d, b or fc",
        M=(M, MOMENT),
        most=(Mr_high, MOMENT),
        remedy=remedy,
    )
    target = np.minimum(M * MARGIN, Mr_high)

    def surplus(c: Array, rows: Array) -> Array:
        """Find by how much the resistance of these rows is above the target, with the neutral axis at `c`."""
        return _resistance_at(rec, section.take(rows), c) - target[rows]

    c = find_root(surplus, low, high, tolerance=1e-14)
    # No root: the moment is all but nil, and the shallowest axis already resists it.
    return or_else(c, low)


class _Bracket(NamedTuple):
    """Two depths of the neutral axis, and the design moment resistance at the deeper one."""

    low: Array
    high: Array
    Mr_high: Array


def _search_transition(rec: Record, M: Array, section: BeamSection, start: Array, end: Array) -> _Bracket:
    """Step the neutral axis from `start` to `end`, and find the first step that reaches M, or else the strongest."""
    # The resistance may peak where the block leaves the flange, so that depth is tried too.
    flange = np.clip(section.tee.hf / section.block.beta, start, end)
    # A row for each step, and a column for each beam.
    c = np.sort(np.vstack([np.linspace(start, end, _STEPS + 1), flange]), axis=0)
    beams = np.arange(len(M))
    repeated = section.take(np.tile(beams, len(c)))
    Mr = _resistance_at(rec, repeated, c.ravel()).reshape(c.shape)
    # Capped at M, all the steps that reach it tie, and argmax takes the first.
    step = np.minimum(Mr, M).argmax(0)
    low = np.where(step > 0, c[step - 1, beams], start / 2)
    return _Bracket(low=low, high=c[step, beams], Mr_high=Mr[step, beams])


def _doubly_reinforced(rec: Record, M_over_M1: Array, section: BeamSection, c: Array, d2: Array) -> BendingSteel:
    """Find the steel for a moment above M1, the resistance at the depth `c`, with the neutral axis kept there.

    Where no compression steel will do, `As` is NaN and `As2` is 0.
    """
    tee = section.tee
    block = section.block
    d = section.d
    As1, Mn1 = section.balance(c)
    Cs = (M_over_M1 - 1) * Mn1 / (d - d2)
    stress = np.minimum(block.Es * block.strain * (c - d2) / c, block.fy)
    displaced_stress = block.stress if block.net else np.zeros_like(block.stress)
    As2 = _compression_area(Cs, stress, displaced_stress, block_below_bars=(block.beta * c - d2) * tee.b)
    As = As1 + Cs / block.fy

    concrete_area = tee.b * d + (tee.bf - tee.b) * tee.hf
    usable = (stress > displaced_stress) & (As + As2 <= MOST_STEEL * concrete_area)
    rec.note(~usable, "Compression steel is not used: d2 is too near the neutral axis, or the steel would pass 8%")
    steel = BendingSteel(As=np.where(usable, As, np.nan), As2=np.where(usable, As2, 0))
    if not usable.any():
        return steel

    fy = rules.symbol(rec.basis, "fy,design")
    eps_cu = rules.symbol(rec.basis, "crushing strain")
    terms = section.terms_at(c)
    M1 = Mn1 * reduction(rec, section.strain_at(c), block.fy)
    rec.step("As1", "Tension steel at the limit", As1, AREA, f"Cc/{fy}", more=terms)
    formula = "(M − M1)/(φ (d − d2))" if rules.symbol(rec.basis, "φ") else "(M − M1)/(d − d2)"
    rec.step("Cs", "Force of the compression steel", Cs, FORCE, formula, M=M_over_M1 * M1, M1=M1, d=d, d2=d2)
    formula = f"{eps_cu} Es (cl − d2)/cl ≤ {fy}"
    rec.step("σs2", "Stress of the compression steel", stress, STRESS, formula, cl=c, d2=d2, more=terms)
    formula = "Cs/σs2 | Cs/(σs2 − σc) | solved for Cs, with the block's edge across the bars"
    rec.step("As2", "Compression steel", steel.As2, AREA, formula)
    rec.step("As", "Tension steel", steel.As, AREA, f"As1 + Cs/{fy}", fy=block.fy)
    return steel


def _compression_area(Cs: Array, stress: Array, displaced_stress: Array, block_below_bars: Array) -> Array:
    """Find the area of bars at this `stress` whose force is `Cs`, net of the concrete that they displace.

    The bars are taken as a strip as wide as the web, which is wholly in the block, wholly below it, or cut by its edge.
    `block_below_bars` is the area of the block below their centre, and is negative if the block stops short of that.
    """
    net_stress = np.where(block_below_bars > 0, stress - displaced_stress, stress)
    if_whole = Cs / net_stress
    if_cut = (Cs + displaced_stress * block_below_bars) / (stress - displaced_stress / 2)
    return np.where(if_whole <= 2 * abs(block_below_bars), if_whole, if_cut)


def _confirm(rec: Record, M: Array, section: BeamSection, As: Array, fc: Array, fy: Array) -> None:
    """Put the design through the check that a user would make of it."""
    trial = rec.trial()
    # A section with no steel at all has no neutral axis.
    some_steel = np.maximum(As, 1e-3)
    flexure = moment_resistance(
        trial, section.tee, d=section.d, As=some_steel, fc=fc, fy=fy, As2=section.As2, d2=section.d2
    )
    resists = flexure.Mr >= M * (1 - 1e-7)
    message = "M = {M} needs more steel than the web can hold: enlarge b or d"
    rec.refuse(trial.refused | ~resists, message, M=(M, MOMENT))
    rules.flexure(rec.basis).note_steel(rec, section, As)

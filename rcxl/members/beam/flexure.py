"""Moment resistance of a beam."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, FORCE, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.members.materials import reduction, stress_block
from rcxl.sections.beam import BeamSection
from rcxl.sections.block import Block
from rcxl.sections.layered import Bending, Tee, pure_bending

_EQUILIBRIUM = "solved: Cc = As σs | solved: Cc + Cs = As σs"
_MOMENT = (
    "Cc (d − a/2) | Cc (d − a/2) + Cs (d − d2) | Cc z; z is from the steel to the block's centroid | "
    "Cc z + Cs (d − d2); z is from the steel to the block's centroid"
)


class Flexure(NamedTuple):
    """A beam at its resistance `Mr`, which includes `phi`."""

    block: Block
    state: Bending
    eps_t: Array
    phi: Array
    Mr: Array


def beam_shape(rec: Record, b: Array, d: Array, bf: Array, hf: Array) -> Tee:
    """The rectangle or tee that these sizes describe; `bf` and `hf` are NaN where not given."""
    if not np.count_nonzero(np.fmax(bf, hf) > 0):
        return Tee(b, b, 0 * b)
    rec.refuse(np.isnan(bf) & (hf > 0), "hf is given without bf: give both or neither", code=UNREADABLE)
    rec.refuse((bf > b) & np.isnan(hf), "bf is given without hf: give both or neither", code=UNREADABLE)
    rec.refuse(bf < b, "bf = {bf} is narrower than the web, b = {b}", bf=(bf, SIZE), b=(b, SIZE))
    rec.refuse(hf >= d, "hf = {hf} reaches the steel at d = {d}: use a rectangle", hf=(hf, SIZE), d=(d, SIZE))
    return Tee(b, np.fmax(bf, b), np.fmax(hf, 0))


def moment_resistance(
    rec: Record, tee: Tee, d: Array, As: Array, fc: Array, fy: Array, As2: Array, d2: Array
) -> Flexure:
    """Design moment resistance by strain compatibility. `d2` may be NaN where `As2` is 0."""
    any_doubly, steel = np.count_nonzero(As2), As + As2
    if any_doubly:
        rec.refuse((As2 > 0) & np.isnan(d2), "As2 is given without its depth d2", code=UNREADABLE)
    rec.refuse(d2 >= d, "d2 = {d2} must be less than d = {d}", d2=(d2, SIZE), d=(d, SIZE))
    rec.refuse(
        steel > 0.25 * (tee.b * d + (tee.bf - tee.b) * tee.hf),
        "As + As2 = {steel} is over a quarter of the section: check the units of As, b and d",
        steel=(steel, AREA),
    )
    block = stress_block(rec, fc, fy)
    depths, areas = (np.array([d, np.fmin(d2, d)]), np.array([As, As2])) if any_doubly else (d[None], As[None])
    state = pure_bending(tee, depths, areas, block)

    def terms(row: int) -> dict[str, float]:
        displaced = np.clip((state.a - d2) * tee.b + As2 / 2, 0, As2)
        found = BeamSection(tee, d, block, As2, d2).terms_at(state.c)(row)
        return {name: found[name] for name in ("b", "bf", "hf", "d", "d2", "As2", "z")} | {"Ad": displaced[row]}

    clause, beta, fyd, strain, Mn = _wording(rec.basis)
    rec.step("c", "Neutral-axis depth", state.c, SIZE, _EQUILIBRIUM, clause, As=As)
    rec.step("a", "Depth of the block", state.a, SIZE, f"{beta} c", clause)
    formula = "σc b a | σc [b a + (bf − b) min(a, hf)]"
    rec.step("Cc", "Concrete force", state.concrete, FORCE, formula, clause, more=terms)
    eps_t = rec.step("εt", "Strain of the tension steel", -state.strains[0], RATIO, f"{strain} (d − c)/c", clause, d=d)
    stress = rec.step("σs", "Stress of the tension steel", -state.stresses[0], STRESS, f"Es εt ≤ {fyd}", clause, fy=fy)
    if any_doubly:
        found = state.strains[1], state.stresses[1], As * stress - state.concrete
        eps_2, stress_2, Cs = np.where(As2 > 0, found, np.nan)
        rec.step("εs2", "Strain of the compression steel", eps_2, RATIO, f"{strain} (c − d2)/c", clause, d2=d2)
        formula = f"Es εs2, within −{fyd} to {fyd}"
        rec.step("σs2", "Stress of the compression steel", stress_2, STRESS, formula, clause, fy=fy)
        formula = "As2 σs2 | As2 (σs2 − σc) | As2 σs2 − σc Ad; Ad is the part of As2 inside the block"
        rec.step("Cs", "Force of the compression steel", Cs, FORCE, formula, clause, more=terms)
    rec.note(
        stress < block.fy, "The tension steel does not yield: the section is over-reinforced and fails without warning"
    )
    rec.step(
        Mn, "Nominal moment" if Mn == "Mn" else "Moment resistance", state.moment, MOMENT, _MOMENT, clause, more=terms
    )
    phi = reduction(rec, eps_t, fy)
    Mr = rules.flexure(rec.basis).design_resistance(rec, state.moment, phi)
    return Flexure(block, state, eps_t, phi, Mr)


@lru_cache(maxsize=64)
def _wording(basis: Basis) -> tuple[str, ...]:
    """The clause and the symbols of the working. Looking them up would show in the time of one beam."""
    keys = ("block factor", "fy,design", "crushing strain", "Mn")
    return rules.cite(basis, "compatibility"), *(rules.symbol(basis, key) for key in keys)

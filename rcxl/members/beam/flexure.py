"""Moment resistance of a beam."""

from collections.abc import Callable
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
_CONCRETE_FORCE = "σc b a | σc [b a + (bf − b) min(a, hf)]"
_COMPRESSION_STEEL_FORCE = "As2 σs2 | As2 (σs2 − σc) | As2 σs2 − σc Ad; Ad is the part of As2 inside the block"
_MOMENT = (
    "Cc (d − a/2) | Cc (d − a/2) + Cs (d − d2) | Cc z; z is from the steel to the block's centroid | "
    "Cc z + Cs (d − d2); z is from the steel to the block's centroid"
)


class BeamAtResistance(NamedTuple):
    """A beam at its design moment resistance `Mr`, which includes `phi`. `eps_t` is the tension steel's strain."""

    block: Block
    state: Bending
    eps_t: Array
    phi: Array
    Mr: Array


def beam_shape(rec: Record, b: Array, d: Array, bf: Array, hf: Array) -> Tee:
    """Return the rectangle or tee that these sizes describe. `bf` and `hf` are NaN where they are not given."""
    if not np.count_nonzero(np.fmax(bf, hf) > 0):
        return Tee(b, b, 0 * b)
    rec.refuse(np.isnan(bf) & (hf > 0), "hf is given without bf: give both or neither", code=UNREADABLE)
    rec.refuse((bf > b) & np.isnan(hf), "bf is given without hf: give both or neither", code=UNREADABLE)
    rec.refuse(bf < b, "bf = {bf} is narrower than the web, b = {b}", bf=(bf, SIZE), b=(b, SIZE))
    rec.refuse(hf >= d, "hf = {hf} reaches the steel at d = {d}: use a rectangle", hf=(hf, SIZE), d=(d, SIZE))
    return Tee(b, np.fmax(bf, b), np.fmax(hf, 0))


def moment_resistance(
    rec: Record, tee: Tee, d: Array, As: Array, fc: Array, fy: Array, As2: Array, d2: Array
) -> BeamAtResistance:
    """Find the design moment resistance by strain compatibility. `d2` may be NaN where `As2` is 0.

    It is kept in one piece for speed: a further call would show in the time of RC_MR on one beam.
    """
    any_doubly = np.count_nonzero(As2)
    if any_doubly:
        rec.refuse((As2 > 0) & np.isnan(d2), "As2 is given without its depth d2", code=UNREADABLE)
    rec.refuse(d2 >= d, "d2 = {d2} must be less than d = {d}", d2=(d2, SIZE), d=(d, SIZE))
    steel = As + As2
    rec.refuse(
        steel > 0.25 * (tee.b * d + (tee.bf - tee.b) * tee.hf),
        "As + As2 = {steel} is over a quarter of the section: check the units of As, b and d",
        steel=(steel, AREA),
    )

    block = stress_block(rec, fc, fy)
    if any_doubly:
        depths = np.array([d, np.fmin(d2, d)])
        areas = np.array([As, As2])
    else:
        depths = d[None]
        areas = As[None]
    state = pure_bending(tee, depths, areas, block)
    eps_t = -state.strains[0]
    stress = -state.stresses[0]

    def terms(row: int) -> dict[str, float]:
        """Give one row's sizes, its lever arm z and the area Ad of the bars in the block, if the working is shown."""
        section = BeamSection(tee=tee, d=d, block=block, As2=As2, d2=d2)
        of_section = section.terms_at(state.c)(row)
        sizes = {name: of_section[name] for name in ("b", "bf", "hf", "d", "d2", "As2", "z")}
        displaced = np.clip((state.a - d2) * tee.b + As2 / 2, 0, As2)
        return sizes | {"Ad": displaced[row]}

    wording = _wording(rec.basis)
    clause = wording.clause
    rec.step("c", "Neutral-axis depth", state.c, SIZE, _EQUILIBRIUM, clause, As=As)
    rec.step("a", "Depth of the block", state.a, SIZE, wording.block_depth, clause)
    rec.step("Cc", "Concrete force", state.concrete, FORCE, _CONCRETE_FORCE, clause, more=terms)
    rec.step("εt", "Strain of the tension steel", eps_t, RATIO, wording.tension_strain, clause, d=d)
    rec.step("σs", "Stress of the tension steel", stress, STRESS, wording.tension_stress, clause, fy=fy)
    if any_doubly:
        _show_compression_steel(rec, state, As=As, As2=As2, d2=d2, fy=fy, terms=terms)
    brittle = "The tension steel does not yield: the section is over-reinforced and fails without warning"
    rec.note(stress < block.fy, brittle)
    rec.step(wording.moment_symbol, wording.moment_name, state.moment, MOMENT, _MOMENT, clause, more=terms)

    phi = reduction(rec, eps_t, fy)
    Mr = rules.flexure(rec.basis).design_resistance(rec, state.moment, phi)
    return BeamAtResistance(block=block, state=state, eps_t=eps_t, phi=phi, Mr=Mr)


def _show_compression_steel(
    rec: Record, state: Bending, As: Array, As2: Array, d2: Array, fy: Array, terms: Callable[[int], dict[str, float]]
) -> None:
    """Write the strain, stress and force of the compression steel into the working, in the rows that have some."""
    wording = _wording(rec.basis)
    clause = wording.clause
    doubly = As2 > 0
    strain = np.where(doubly, state.strains[1], np.nan)
    stress = np.where(doubly, state.stresses[1], np.nan)
    tension = As * -state.stresses[0]
    Cs = np.where(doubly, tension - state.concrete, np.nan)
    rec.step("εs2", "Strain of the compression steel", strain, RATIO, wording.compression_strain, clause, d2=d2)
    rec.step("σs2", "Stress of the compression steel", stress, STRESS, wording.compression_stress, clause, fy=fy)
    rec.step("Cs", "Force of the compression steel", Cs, FORCE, _COMPRESSION_STEEL_FORCE, clause, more=terms)


class _Wording(NamedTuple):
    """The clause, the formulas and the moment's name in the working, which differ from code to code."""

    clause: str
    block_depth: str
    tension_strain: str
    tension_stress: str
    compression_strain: str
    compression_stress: str
    moment_symbol: str
    moment_name: str


@lru_cache(maxsize=64)
def _wording(basis: Basis) -> _Wording:
    """Word the working in a code's symbols. It is cached because looking them up would show in the time of one beam."""
    clause = rules.cite(basis, "compatibility")
    beta = rules.symbol(basis, "block factor")
    fyd = rules.symbol(basis, "fy,design")
    eps_cu = rules.symbol(basis, "crushing strain")
    Mn = rules.symbol(basis, "Mn")
    return _Wording(
        clause=clause,
        block_depth=f"{beta} c",
        tension_strain=f"{eps_cu} (d − c)/c",
        tension_stress=f"Es εt ≤ {fyd}",
        compression_strain=f"{eps_cu} (c − d2)/c",
        compression_stress=f"Es εs2, within −{fyd} to {fyd}",
        moment_symbol=Mn,
        moment_name="Nominal moment" if Mn == "Mn" else "Moment resistance",
    )

"""ACI 318 11.8: a slender wall out of its plane, with the stiffness of its cracked section."""

from typing import NamedTuple

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.concrete import rupture_modulus
from rcxl.codes.aci318.materials import CRUSHING_STRAIN, block_factor, elastic_modulus, phi_limits, strain_limits
from rcxl.codes.aci318.slenderness import minimum_eccentricity
from rcxl.codes.clauses import ACI_318_25
from rcxl.codes.wall_terms import CrackedBending, Curtain, Wall
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import AREA, FORCE, INERTIA, LENGTH, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms

METHOD = Clause("14.8", "11.8", rule="A slender wall's moment with its cracked stiffness", read_in=ACI_318_25)

#: The method holds up to this axial stress over fc (11.8.1.1(d)).
_MOST_STRESS = 0.06
#: 318-02 ends the moment magnifier at this k lu/r.
_VERY_SLENDER = 100.0
#: A wall has cracked from this share of Mcr (Table 11.8.4.1).
_CRACKING = 2 / 3

_BUCKLES = "its cracked section buckles under N: add vertical bars, or enlarge t"
_BRITTLE = "the moment magnifier does not hold, and for the alternative method it must be tension-controlled: enlarge t"
_WEAK = "the moment magnifier does not hold, and for the alternative method it must resist Mcr: add vertical bars"


class _CrackedSection(NamedTuple):
    """The steel with the axial load's equivalent, the depths of the block and the neutral axis, and the rigidity."""

    Ase: Array
    a: Array
    c: Array
    EI: Array


def cracked_bending(
    rec: Record, wall: Wall, curtain: Curtain, *, k: Array, first_order: Array, magnified: Array
) -> CrackedBending | None:
    """Mu and φMn by the alternative method; None if it applies to no wall. It passes over those whose lu is NaN.

    It takes the place of the moment magnifier where that gives no `magnified` moment. It is also made of a wall that
    cracks and has one curtain or is very slender, as the magnifier's share of the gross stiffness is then too high.
    """
    Mcr = rupture_modulus(rec.trial(len(k)), wall.fc) * wall.lw * wall.t**2 / 6
    lightly_loaded = ~exceeds(wall.N + 6 * wall.M / wall.lw, _MOST_STRESS * wall.fc * wall.area)
    only = np.isnan(magnified) & lightly_loaded
    flexible = curtain.central | exceeds(k * wall.lu, _VERY_SLENDER * 0.3 * wall.t)
    applies = ~np.isnan(wall.lu) & (only | (flexible & exceeds(magnified, _CRACKING * Mcr)))
    if not applies.any():
        return None

    Pu = np.maximum(wall.N, 0)
    section = _cracked_section(rec, wall, curtain, Pu)
    Mu = _factored_moment(rec, wall, section, k, Pu, first_order)
    phi = phi_limits(rec.basis)[1]
    Mr = phi * section.Ase * wall.fy * (curtain.d - section.a / 2)
    terms: Terms = {"φ": phi, "fy": wall.fy, "d": curtain.d}
    rec.step("φMn", "Design moment resistance", Mr, MOMENT, "φ Ase fy (d − a/2)", METHOD(rec.basis), **terms)

    strain = CRUSHING_STRAIN * (curtain.d - section.c) / section.c
    brittle = exceeds(strain_limits(rec.basis, wall.fy)[1], strain)
    buckles = applies & np.isnan(Mu)
    weak = only & ~brittle & exceeds(Mcr, Mr)
    Mu = np.where(applies, Mu, np.nan)
    Mr = np.where(applies & ~brittle, Mr, np.nan)
    return CrackedBending(
        applies=applies,
        only=only,
        M=Mu,
        Mr=Mr,
        fault=np.select([only & brittle, buckles, weak], [_BRITTLE, _BUCKLES, _WEAK], "").astype(object),
        needs_steel=(buckles & ~brittle) | weak | (Mu > Mr),
    )


def _cracked_section(rec: Record, wall: Wall, curtain: Curtain, Pu: Array) -> _CrackedSection:
    """The section at its strength, with Icr (Eq. 11.8.3.1c)."""
    clause = METHOD(rec.basis)
    d = rec.step("d", "Effective depth across the wall", curtain.d, SIZE, "from the cover and the bars")
    terms: Terms = {"As": curtain.As, "Pu": Pu, "fy": wall.fy, "fc": wall.fc, "t": wall.t, "lw": wall.lw}
    Ase = curtain.As + Pu * wall.t / (2 * d * wall.fy)
    rec.step("Ase", "Effective steel", Ase, AREA, "As + Pu t/(2 d fy); As is one curtain", clause, **terms)
    a = Ase * wall.fy / (0.85 * wall.fc * wall.lw)
    rec.step("a", "Depth of the block", a, SIZE, "Ase fy/(0.85 fc lw)", clause, **terms)
    c = rec.step("c", "Neutral-axis depth", a / block_factor(rec, wall.fc), SIZE, "a/β1", clause)
    Ec = elastic_modulus(rec, wall.fc)
    Es = rec.basis.steel_modulus
    n = rec.step("n", "Modular ratio", np.maximum(Es / Ec, 6.0), RATIO, "Es/Ec ≥ 6", clause, Es=Es)
    Icr = n * Ase * (d - c) ** 2 + wall.lw * c**3 / 3
    rec.step("Icr", "Cracked inertia", Icr, INERTIA, "n Ase (d − c)² + lw c³/3", clause, **terms)
    return _CrackedSection(Ase=Ase, a=a, c=c, EI=Ec * Icr)


def _factored_moment(rec: Record, wall: Wall, section: _CrackedSection, k: Array, Pu: Array, M: Array) -> Array:
    """Mu of a simply supported wall (11.8.2.1, Eq. 11.8.3.1d), on at least M2,min; NaN where the wall buckles."""
    clause = METHOD(rec.basis)
    span = rec.step("lc", "Height that bends", np.maximum(k, 1) * wall.lu, LENGTH, "max(k, 1) lu", k=k, lu=wall.lu)
    least = Pu * minimum_eccentricity(rec, wall.t)
    Mua = rec.step("Mua", "First-order moment", np.maximum(M, least), MOMENT, "max(M, Pu emin)", M=M, Pu=Pu)
    Kb = rec.step("Kb", "Bending stiffness", 48 * section.EI / (5 * span**2), FORCE, "48 Ec Icr/(5 lc²)", clause)
    spare = 1 - Pu / (0.75 * Kb)
    Mu = Mua / np.where(spare > 0, spare, np.nan)
    return rec.step("Mu", "Moment with the deflection", Mu, MOMENT, "Mua/(1 − Pu/(0.75 Kb))", clause, Pu=Pu)

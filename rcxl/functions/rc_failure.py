"""How a beam fails: its state at its moment resistance, and its diagonal cracking."""

import numpy as np

from rcxl.catalogue.common import AS, AS2, BF, BW, CODE, D2, FC, FY, HF, UNITS, D, length, moment
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds, objects
from rcxl.core.quantities import FORCE, MOMENT, RATIO, SIZE, STRESS, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.members.beam.arguments import AG, AXIAL, V
from rcxl.members.beam.flexure import BeamAtResistance, beam_shape, moment_resistance
from rcxl.members.beam.shear import web_of

BEAM = (BW, D, AS, FC, FY, CODE, AS2, D2, BF, HF)
_EXAMPLE = '(250, 460, "3Ø18", "C25", "S420", "TS500")'


def _failure_mode(rec: Record, flexure: BeamAtResistance) -> Array:
    """Name the way in which a beam at its resistance fails, in the code's words."""
    return rules.flexure(rec.basis).failure_mode(rec, flexure.eps_t, flexure.block)


@worksheet(*BEAM, result=TABLE, category="Beams", example=f"RC_FLEXURE{_EXAMPLE}")
def RC_FLEXURE(
    rec: Record, b: Array, d: Array, As: Array, fc: Array, fy: Array, As2: Array, d2: Array, bf: Array, hf: Array
) -> Table:
    """A beam at its moment resistance, as a header and one row: c, a, εt, σs, εs2, σs2, Mn, φ, Mr and failure mode.

    Strain and stress of the compression steel are positive in compression, and blank where there is none.
    """
    tee = beam_shape(rec, b, d, bf, hf)
    flexure = moment_resistance(rec, tee, d=d, As=As, fc=fc, fy=fy, As2=As2, d2=d2)
    state = flexure.state
    doubly = As2.any()
    return [
        Column("c", state.c, SIZE),
        Column("a", state.a, SIZE),
        Column("εt", flexure.eps_t),
        Column("σs", -state.stresses[0], STRESS),
        Column("εs2", state.strains[1] if doubly else [None]),
        Column("σs2", state.stresses[1] if doubly else [None], STRESS),
        Column("Mn", state.moment, MOMENT),
        Column("φ", flexure.phi),
        Column("Mr", flexure.Mr, MOMENT),
        Column("mode", _failure_mode(rec, flexure), TEXT),
    ]


@worksheet(*BEAM, result=SIZE, category="Beams", example=f"RC_AXIS{_EXAMPLE}")
def RC_AXIS(
    rec: Record, b: Array, d: Array, As: Array, fc: Array, fy: Array, As2: Array, d2: Array, bf: Array, hf: Array
) -> Array:
    """Neutral-axis depth c of a beam at its moment resistance."""
    tee = beam_shape(rec, b, d, bf, hf)
    return moment_resistance(rec, tee, d=d, As=As, fc=fc, fy=fy, As2=As2, d2=d2).state.c


@worksheet(*BEAM, result=RATIO, category="Beams", example=f"RC_EPST{_EXAMPLE}")
def RC_EPST(
    rec: Record, b: Array, d: Array, As: Array, fc: Array, fy: Array, As2: Array, d2: Array, bf: Array, hf: Array
) -> Array:
    """Net tensile strain εt of the steel at depth d, in a beam at its moment resistance."""
    tee = beam_shape(rec, b, d, bf, hf)
    return moment_resistance(rec, tee, d=d, As=As, fc=fc, fy=fy, As2=As2, d2=d2).eps_t


@worksheet(*BEAM, result=TEXT, category="Beams", example=f"RC_MODE{_EXAMPLE}")
def RC_MODE(
    rec: Record, b: Array, d: Array, As: Array, fc: Array, fy: Array, As2: Array, d2: Array, bf: Array, hf: Array
) -> Array:
    """Failure mode in bending: under-reinforced, balanced or over-reinforced (TS 500, Eurocode 2);
    tension-controlled, transition or compression-controlled (ACI).
    """
    tee = beam_shape(rec, b, d, bf, hf)
    flexure = moment_resistance(rec, tee, d=d, As=As, fc=fc, fy=fy, As2=As2, d2=d2)
    return _failure_mode(rec, flexure)


@worksheet(BW, D, FC, CODE, AXIAL, AG, result=FORCE, category="Shear", example='RC_VCR(300, 460, "C25", "TS500")')
def RC_VCR(rec: Record, b: Array, d: Array, fc: Array, N: Array, Ag: Array) -> Array:
    """Diagonal cracking strength Vcr of TS 500."""
    return rules.shear(rec.basis).cracking_shear(rec, web_of(rec, b=b, d=d, fc=fc, N=N, Ag=Ag))


@worksheet(
    V.but(help="Shear at the section; its sign is ignored"),
    moment("M", "Moment there; its sign is ignored"),
    BW,
    D,
    AS,
    FC,
    UNITS,
    result=FORCE,
    category="Shear",
    example='RC_VIEST(100, 150, 300, 460, "4Ø18", "C25")',
)
def RC_VIEST(rec: Record, V: Array, M: Array, b: Array, d: Array, As: Array, fc: Array) -> Array:
    """Viest's lower bound on the diagonal cracking shear of a beam without stirrups. It has no safety factor."""
    rec.refuse((V == 0) & (M == 0), "V and M are both 0: the equation needs their ratio")
    stress = np.minimum(0.16 * np.sqrt(fc) + 17 * As * abs(V / M) / b, 0.3 * np.sqrt(fc))
    formula = "(0.16 √(fc/MPa) + 17 As |V/M|/b) MPa × b d ≤ 0.3 √(fc/MPa) MPa × b d"
    return rec.step("Vcr", "Diagonal cracking shear", stress * b * d, FORCE, formula, fc=fc, As=As, V=V, M=M, b=b, d=d)


@worksheet(
    length("av", "Shear span: from the support to a point load, or M/V", 10),
    D,
    UNITS,
    result=TEXT,
    category="Shear",
    example="RC_SHEAR_MODE(1.8, 460)",
)
def RC_SHEAR_MODE(rec: Record, av: Array, d: Array) -> Array:
    """Likely failure of a beam without stirrups, by av/d: tied arch to 1.5, shear compression to 3, diagonal tension
    to 7, then flexure.
    """
    slenderness = rec.step("av/d", "Shear span ratio", av / d, RATIO, "av/d", av=av, d=d)
    modes = objects(["tied arch", "shear compression", "diagonal tension", "flexure"])
    limits_passed = np.count_nonzero([exceeds(slenderness, limit) for limit in (1.5, 3, 7)], axis=0)
    return modes[limits_passed]

"""A beam's section as the code's limits on its steel take it."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, SIZE
from rcxl.core.record import Record
from rcxl.materials.grades import has_low_ductility
from rcxl.members.materials import stress_block
from rcxl.sections.beam import BeamSection
from rcxl.sections.block import Block
from rcxl.sections.layered import Tee


def refuse_compression_steel(rec: Record, d: Array, As2: Array, d2: Array) -> None:
    """Refuse compression steel that has no depth `d2`, or that does not lie above the tension steel."""
    rec.refuse((As2 > 0) & np.isnan(d2), "As2 is given without its depth d2", code=UNREADABLE)
    rec.refuse(d2 >= d, "d2 = {d2} must be less than d = {d}", d2=(d2, SIZE), d=(d, SIZE))


def singly(tee: Tee, d: Array, block: Block) -> BeamSection:
    """Build a section that has no compression steel."""
    return BeamSection(tee=tee, d=d, block=block, As2=np.zeros_like(d), d2=d)


def unit_section(rec: Record, fc: Array, fy: Array) -> BeamSection:
    """Build a rectangle with b = d = 1, whose steel area is ρ and whose moment is Rn."""
    one = np.ones_like(fc)
    rectangle = Tee(b=one, bf=one, hf=np.zeros_like(one))
    return singly(rectangle, one, stress_block(rec, fc, fy))


def refuse_redistribution(rec: Record, share: Values, fc: Array, fy: Array) -> None:
    """Refuse a share of redistribution that the code does not allow, however little steel the section has."""
    if np.any(share):
        quiet = rec.silent()
        section = unit_section(quiet, fc, fy)._replace(redistributed=share)
        # The limit is not wanted, only the refusals that come with it.
        rules.flexure(rec.basis).deepest_axis(quiet, section)


def too_mild(basis: Basis, fy: Array) -> Mask:
    """Mark the steel that is below the grade that a seismic code asks for. Design strengths cannot be judged."""
    seismic = rules.seismic_columns.find(basis)
    if seismic is None or basis.nominal:
        return np.zeros(np.shape(fy), dtype=bool)
    return exceeds(seismic.LEAST_YIELD, fy) | has_low_ductility(fy)


def least_tension_steel(rec: Record, b: Array, d: Array, fc: Array, fy: Array) -> Array:
    """Find the least area of tension steel in a beam of width `b`."""
    ratio = rules.flexure(rec.basis).least_ratio(rec, fc, fy)
    return rec.step("As,min", "Least tension steel", ratio * b * d, AREA, "ρmin b d", b=b, d=d)

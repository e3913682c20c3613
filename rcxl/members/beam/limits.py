"""A beam's section as the code's limits on its steel take it."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, SIZE
from rcxl.core.record import Record
from rcxl.members.materials import stress_block
from rcxl.sections.beam import BeamSection
from rcxl.sections.block import Block
from rcxl.sections.layered import Tee


def check_compression_steel(rec: Record, d: Array, As2: Array, d2: Array) -> None:
    rec.refuse((As2 > 0) & np.isnan(d2), "As2 is given without its depth d2", code=UNREADABLE)
    rec.refuse(d2 >= d, "d2 = {d2} must be less than d = {d}", d2=(d2, SIZE), d=(d, SIZE))


def singly(tee: Tee, d: Array, block: Block) -> BeamSection:
    return BeamSection(tee, d, block, np.zeros_like(d), d)


def unit_section(rec: Record, fc: Array, fy: Array) -> BeamSection:
    """A rectangle with b = d = 1, whose steel area is ρ and whose moment is Rn."""
    one = np.ones_like(fc)
    return singly(Tee(one, one, 0 * one), one, stress_block(rec, fc, fy))


def check_redistribution(rec: Record, share: Values, fc: Array, fy: Array) -> None:
    """Refuse a share that the code allows with no steel whatever."""
    if np.any(share):
        quiet = rec.silent()
        rules.flexure(rec.basis).deepest_axis(quiet, unit_section(quiet, fc, fy)._replace(redistributed=share))


def too_mild(basis: Basis, fy: Array) -> Mask:
    """Where steel is below the grade that a seismic code asks for. Design strengths cannot be judged."""
    seismic = rules.seismic_columns.find(basis)
    return exceeds(seismic.LEAST_YIELD if seismic and not basis.nominal else 0.0, fy)


def least_steel(rec: Record, b: Array, d: Array, fc: Array, fy: Array) -> Array:
    ratio = rules.flexure(rec.basis).least_ratio(rec, fc, fy)
    return rec.step("As,min", "Least tension steel", ratio * b * d, AREA, "ρmin b d", b=b, d=d)

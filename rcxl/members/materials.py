"""What the chosen code makes of fc and fy."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.sections.block import Block


def stress_block(rec: Record, fc: Array, fy: Array) -> Block:
    """The materials for the section solvers: design strengths, or nominal ones under a code that has φ."""
    return rules.materials(rec.basis).stress_block(rec, fc, fy)


def reduction(rec: Record, eps_t: Array, fy: Array) -> Array:
    """φ at a net tensile strain; 1 under a code whose factors are in the materials."""
    return rules.materials(rec.basis).reduction(rec, eps_t, fy)


def elastic_modulus(rec: Record, fc: Array) -> Array:
    """The code's modulus of elasticity of the concrete, Ec."""
    return rules.materials(rec.basis).elastic_modulus(rec, fc)


def modulus_or(rec: Record, Ec: Array, fc: Array) -> Array:
    """The modulus `Ec` as it is given, and the code's where that is NaN."""
    not_given = np.isnan(Ec)
    if not not_given.any():
        return Ec
    return np.where(not_given, elastic_modulus(rec, fc), Ec)

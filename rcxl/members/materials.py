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
    return rules.materials(rec.basis).elastic_modulus(rec, fc)


def modulus_or(rec: Record, Ec: Array, fc: Array) -> Array:
    """`Ec`, and the code's modulus where that is NaN."""
    return np.where(np.isnan(Ec), elastic_modulus(rec, fc), Ec) if np.isnan(Ec).any() else Ec

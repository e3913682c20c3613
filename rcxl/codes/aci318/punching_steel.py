"""ACI 318: stirrups and headed studs in two-way shear."""

from typing import Final

import numpy as np

from rcxl.codes.aci318 import shear
from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import coefficients, edition, root
from rcxl.codes.aci318.punching import ROOT, two_way_factor
from rcxl.codes.clauses import ACI_318_25
from rcxl.codes.punching import shear_share
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import STRESS
from rcxl.core.record import Record
from rcxl.sections.perimeter import Perimeter

STRENGTH = Clause("11.12.3.1", "22.6.6.1, 22.6.7.2, 22.6.8.2", rule="vc and vs with punching steel", read_in=ACI_318_25)
SPACING = Clause("11.12.3.3", "Tables 8.7.6.3, 8.7.7.1.2", rule="Spacing of punching steel", read_in=ACI_318_25)
OUTER = Clause(
    "11.12.6.2", "22.6.4.2, Table 22.6.6.1", rule="The perimeter d/2 outside punching steel", read_in=ACI_318_25
)

RADIAL: Final = False
FIRST_LINE = OUTER_LINE = 0.5
PRINCIPAL_OUTSIDE = True


def _design_root(rec: Record, d: Array, fc: Array) -> Array:
    """φ λs √fc."""
    size = shear.size_factor(rec, d) if edition(rec.basis).size_effect else 1
    return shear.phi(rec) * size * shear.capped_root(rec, fc, ROOT)


def concrete_share(rec: Record, line: Perimeter, fc: Array, studs: Mask) -> Array:
    """φvc beside punching steel (Table 22.6.6.1). The size factor is kept, although enough steel may waive it."""
    k = coefficients(rec.basis)
    beside_studs = 3.0 if rec.basis.inch_pound else 0.25
    factor = np.where(studs, np.minimum(beside_studs, two_way_factor(rec.silent(), line)), k.concrete_shear)
    formula = f"φ k λs? √fc; k is {k.concrete_shear:.4g} with stirrups, and with studs at most {beside_studs:g}"
    value = factor * _design_root(rec, line.d, fc)
    return rec.step("φvc", "Share of the concrete", value, STRESS, formula, STRENGTH(rec.basis), k=factor)


def steel_strength(rec: Record, fyw: Array) -> Array:
    """φ fyt (22.6.7.2, 22.6.8.2)."""
    return shear.phi(rec) * shear.stirrup_strength(rec, fyw)


def least_stress(rec: Record, fc: Array, studs: Mask) -> Array:
    """The least φvs, which only studs have (22.6.8.3)."""
    return studs * shear.phi(rec) * coefficients(rec.basis).concrete_shear * root(rec.basis, fc)


def largest_bar(d: Array, studs: Mask) -> Array:
    """A stirrup needs a depth of 16 diameters to be anchored (22.6.7.1)."""
    return np.where(studs, np.inf, d / 16.0)


def largest_spacings(rec: Record, stress: Array, d: Array, fc: Array, studs: Mask) -> tuple[Array, Array]:
    """Between the lines, and between the legs of the first line (Tables 8.7.6.3 and 8.7.7.1.2)."""
    moderate = ~exceeds(stress, shear.phi(rec) * (6.0 if rec.basis.inch_pound else 0.5) * root(rec.basis, fc))
    return np.where(studs & moderate, 0.75, 0.5) * d, 2.0 * d


def outer_strength(rec: Record, d: Array, fc: Array) -> Array:
    """φvc at d/2 outside the last line (Table 22.6.6.1)."""
    factor = coefficients(rec.basis).concrete_shear
    value = factor * _design_root(rec, d, fc)
    return rec.step("φvc", "Strength outside the steel", value, STRESS, f"φ {factor:.4g} λs? √fc", OUTER(rec.basis))


def moment_share(along: Array, across: Array) -> Array:
    """γv of a perimeter with these overall sizes (8.4.4.2.2)."""
    return shear_share(along, across)


def least_reach(rec: Record, d: Array, h: Array) -> Array:
    """The stress outside the last line alone decides how far the steel runs."""
    return np.zeros_like(d)

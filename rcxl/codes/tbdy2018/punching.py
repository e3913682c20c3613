"""TBDY 2018 7.11.8 to 7.11.10: punching of flat slabs. The perimeter and its strength are TS 500's."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes import half_depth
from rcxl.codes.clauses import Citation, unconfirmed
from rcxl.codes.punching import ShearModel, Unbalanced, eccentric_stress
from rcxl.codes.ts500 import punching as ts500
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import RATIO, SIZE, STRESS, Quantity
from rcxl.core.record import Record, Terms
from rcxl.sections.perimeter import Perimeter

STRESSES = "TBDY 2018 7.11.8"
SHARE = unconfirmed("TBDY 2018 Eq. 7.28", "γf has the root of b1/b2, which the text at hand had lost")
STEEL = "TBDY 2018 7.11.10"
CLAUSES: Mapping[str, Citation] = {"punching": "TBDY 2018 7.11.8, Eq. 7.27", "punching steel limit": STEEL}
SYMBOLS: Mapping[str, str] = {"punching stress": "τpd", "punching ratio": "τpd/fctd"}

LOADS = "Under earthquake the loads are those of gravity and D × E, with the whole unbalanced moment (TBDY 2018 7.11.8)"
BEYOND: tuple[str, ...] = ("Layout of the slab's bars under earthquake", "The slab as a diaphragm")
#: No system of Table 4.1 has a larger D.
MOST_OVERSTRENGTH = 3.0

STRENGTH_COUNTS_TOP_STEEL = half_depth.STRENGTH_COUNTS_TOP_STEEL
MOMENTS_ABOUT_CENTROID = half_depth.MOMENTS_ABOUT_CENTROID
BETA_WITHOUT_MOMENTS = half_depth.BETA_WITHOUT_MOMENTS
WITHOUT_MOMENTS = half_depth.WITHOUT_MOMENTS
CAPITAL_SPREAD = ts500.CAPITAL_SPREAD
#: The stress varies along a line that has no thickness. γf of a round column is 0.60 (7.11.9).
_MODEL = ShearModel("τpd", "up", SHARE, STRESSES, twisting=False, round_share=0.4)

effective_support = ts500.effective_support
opening_reach = ts500.opening_reach
resistance = ts500.resistance
least_top_steel = ts500.least_top_steel
control_perimeter = ts500.control_perimeter
is_wall = half_depth.is_wall
effective_opening = half_depth.effective_opening
relieving_load = half_depth.relieving_load
limited_by_face = half_depth.limited_by_face
face_shear = half_depth.face_shear
edge_moments = half_depth.edge_moments


def raised_load(
    rec: Record, symbol: str, quantity: Quantity, *, whole: Array, part: Array, D: Array, reverse: Mask
) -> Array:
    """Gravity with D times the `part` of a load that is from earthquake, as it is given or in `reverse` (7.11.8)."""
    value = whole - part + np.where(reverse, -D, D) * part
    formula = "X + (D − 1) XE; XE is the earthquake's part of X | X − (D + 1) XE; the earthquake acts the other way"
    terms: Terms = {"X": (whole, quantity), "XE": (part, quantity), "D": (D, RATIO)}
    return rec.step(symbol, "With the earthquake's overstrength", value, quantity, formula, STRESSES, **terms)


def greatest_stress(rec: Record, line: Perimeter, V: Array, M1: Array, M2: Array, principal: Mask) -> Array:
    """τpd, where shear carries 1 − γf of the whole moment (7.11.8). It is never below TS 500's stress."""
    rec.note(True, LOADS)
    return eccentric_stress(rec, line, V, M1, M2, principal, _MODEL)


def design_stress(rec: Record, line: Perimeter, V: Array, moments: Unbalanced) -> Array:
    """The greatest stress follows from the moments alone, with no β (7.11.8)."""
    half_depth.refuse_beta(rec, moments.beta)
    return greatest_stress(rec, line, V, M1=moments.M1, M2=moments.M2, principal=moments.principal)


def reinforced_strength(rec: Record, plain: Array, d: Array, h: Array, fc: Array, studs: Mask) -> Array:
    """The most that stirrups or studs can make of the design stress `plain` (7.11.10)."""
    least = ts500.THINNEST_WITH_STEEL
    thin = exceeds(least, h)
    rec.note(thin, "Punching steel does not count in a slab thinner than {h}", h=(least, SIZE))
    value = np.where(thin, 1, np.where(studs, 1.75, 1.5)) * plain
    formula = "1.5 fctd; with stirrups | 1.75 fctd; with studs | fctd; in a thin slab"
    return rec.step("τmax", "Greatest stress with steel", value, STRESS, formula, STEEL, fctd=plain)

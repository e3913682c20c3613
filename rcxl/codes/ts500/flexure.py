"""TS 500: a beam in bending, and the limits on its steel."""

import numpy as np

from rcxl.codes import bending
from rcxl.codes.clauses import unconfirmed
from rcxl.codes.ts500.concrete import design_tensile_strength, steel_strength
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.sections.beam import BeamSection
from rcxl.sections.layered import Tee

#: A beam holds at most this share of the balanced steel, and at most this ratio of b d.
BALANCED_SHARE, MOST_RATIO = 0.85, 0.02
#: ρl fyd/fcd: up to here a beam needs no check of deflection for its steel ratio.
LIMIT_INDEX = 0.235

MOST_STEEL = "TS 500 Eq. 7.4, 7.5"
REDISTRIBUTION = unconfirmed("TS 500 6.3.8", "Redistribution of support moments by 15% or 10%")
REDISTRIBUTION_CONDITIONS = ""

design_resistance = bending.design_resistance
failure_mode = bending.failure_mode


def least_ratio(rec: Record, fc: Array, fy: Array) -> Array:
    """As,min over b d (Eq. 7.3)."""
    value = 0.8 * design_tensile_strength(rec, fc) / steel_strength(rec, fy)
    return rec.step("ρmin", "Least steel ratio", value, RATIO, "0.8 fctd/fyd", "TS 500 Eq. 7.3")


def _strain(rec: Record) -> str:
    """The crushing strain in a formula. A seismic code varies it above C50."""
    return "εcu" if rec.basis.seismic else "0.003"


def _deepest(section: BeamSection, web_ratio: float) -> Array:
    """c at 0.85 of the balanced steel, or where the web alone balances `web_ratio` if that is less."""
    block = section.block
    by_balance = section.depth_of(BALANCED_SHARE * section.block_area(section.balanced_depth))
    by_ratio = web_ratio * section.d * block.fy / (block.stress * block.beta)
    return np.minimum(by_balance, by_ratio)


def _with_redistribution(rec: Record, section: BeamSection, symbol: str, c: Array) -> Array:
    """A limit on the neutral axis, lowered to that at 0.4 or 0.6 ρb where the moment is redistributed (6.3.8)."""
    share = section.redistributed
    if not np.any(share):
        return c
    rec.refuse(exceeds(share, 0.15), "redistribution = {share} is above the 0.15 that TS 500 allows", share=share)
    k = np.where(exceeds(share, 0.10), 0.4, 0.6)
    value = np.where(np.greater(share, 0), np.minimum(c, k * section.balanced_depth), c)
    formula = "min(c, k cb); k is 0.6 for redistribution up to 0.10, and 0.4 up to 0.15 | c"
    name = "The same with redistribution"
    return rec.step(symbol, name, value, SIZE, formula, REDISTRIBUTION, c=c, k=k, cb=section.balanced_depth)


def deepest_axis(rec: Record, section: BeamSection) -> Array:
    """The deepest neutral axis allowed in a beam (Eq. 7.4, 7.5)."""
    strain = _strain(rec)
    formula = (
        f"min(0.85 × {strain} d/({strain} + fyd/Es), 0.02 d fyd/(σc k1)); at 0.85 ρb, or at ρ = 0.02 | "
        "solved for 0.85 of the balanced steel of the tee"
    )
    c = _deepest(section, MOST_RATIO)
    rec.step("c,max", "Deepest neutral axis", c, SIZE, formula, MOST_STEEL, more=section.terms)
    return _with_redistribution(rec, section, "c,max", c)


def limit_axis(rec: Record, section: BeamSection) -> Array:
    """The neutral axis past which a design adds compression steel: that at ρl, by practice."""
    c = np.minimum(LIMIT_INDEX / 0.85 * section.d / section.block.beta, _deepest(section, np.inf))
    formula = "0.235 d/(0.85 k1) | solved for 0.85 of the balanced steel, which is less than ρl = 0.235 fcd/fyd"
    rec.step("cl", "Neutral axis at the limit for tension steel alone", c, SIZE, formula, more=section.terms)
    return _with_redistribution(rec, section, "cl", c)


def balanced_ratio(rec: Record, unit: BeamSection) -> Array:
    """ρb of a rectangle (7.1)."""
    value = unit.balance(unit.balanced_depth)[0]
    formula = "k1 (σc/fyd) {0}/({0} + fyd/Es)".format(_strain(rec))
    return rec.step("ρb", "Balanced steel ratio", value, RATIO, formula, "TS 500 7.1", more=unit.terms)


def most_ratio(rec: Record, unit: BeamSection) -> Array:
    """ρmax of a rectangle with b = d = 1 (Eq. 7.4, 7.5)."""
    balanced_ratio(rec, unit)
    value = unit.balance(_deepest(unit, MOST_RATIO))[0]
    return rec.step("ρmax", "Largest steel ratio", value, RATIO, "min(0.85 ρb, 0.02)", MOST_STEEL)


def limit_ratio(rec: Record, unit: BeamSection) -> Array:
    """ρl of a rectangle with b = d = 1, by practice."""
    value = unit.balance(limit_axis(rec.silent(), unit))[0]
    formula = (
        "0.235 fcd/fyd | 0.85 k1 (σc/fyd) {0}/({0} + fyd/Es); 0.85 ρb, which is less than 0.235 fcd/fyd | "
        "0.235 σc/(0.85 fyd); above C50"
    ).format(_strain(rec))
    return rec.step("ρl", "Limit for tension steel alone", value, RATIO, formula, more=unit.terms)


def most_steel(rec: Record, section: BeamSection) -> Array:
    """The most tension steel, with compression steel and a flange counted (Eq. 7.4, 7.5)."""
    c = deepest_axis(rec, section)
    by_axis = np.maximum(section.balance(c)[0], 0)
    value = np.minimum(by_axis, MOST_RATIO * section.tee.b * section.d)
    formula = "σc b k1 c,max/fyd ≤ 0.02 b d | max((Cc + Cs)/σs, 0) ≤ 0.02 b d; at c,max"
    return rec.step("As,max", "Most tension steel", value, AREA, formula, more=section.terms_at(c))


def note_steel(rec: Record, section: BeamSection, As: Array) -> None:
    """Note a design that compression steel has taken past the ratio of Eq. 7.5."""
    crowded = exceeds(As, MOST_RATIO * section.tee.b * section.d)
    rec.note(crowded, "As is above the 0.02 b d that TS 500 allows (see RC_ASMAX): enlarge b or d")


def redistribution(rec: Record, section: BeamSection, As: Array, c: Array) -> Array:
    """The share of a support's moment that may be redistributed (6.3.8)."""
    one = np.ones_like(As)
    balanced = balanced_ratio(rec, BeamSection(Tee(one, one, 0 * one), one, section.block, 0 * one, one))
    share = (As - section.As2) / (section.tee.b * section.d * balanced)
    rec.step(
        "(ρ − ρ′)/ρb", "Share of the balanced steel", share, RATIO, "(As − As2)/(b d ρb)", As=As, more=section.terms
    )
    value = np.select([~exceeds(share, 0.4), ~exceeds(share, 0.6)], [0.15, 0.10], 0.0)
    formula = "looked up: 0.15 up to 0.4, 0.10 up to 0.6"
    return rec.step("", "Redistribution allowed", value, RATIO, formula, REDISTRIBUTION)


def least_steel_width(rec: Record, tee: Tee, h: Array, span: Array, determinate: Mask) -> Array:
    """As,min goes by the web alone (Eq. 7.3)."""
    return tee.b


def most_compression_steel(rec: Record, tee: Tee, h: Array) -> Array:
    """The code limits the tension steel alone (7.3)."""
    return np.full_like(h, np.inf)

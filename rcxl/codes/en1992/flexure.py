"""EN 1992-1-1: a beam in bending, and the limits on its steel."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes import bending
from rcxl.codes.clauses import Citation
from rcxl.codes.en1992.annexes import annex
from rcxl.codes.en1992.concrete import mean_tensile_strength
from rcxl.codes.en1992.detailing import ZERO_MOMENT
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.sections import elastic
from rcxl.sections.beam import BeamSection
from rcxl.sections.layered import Tee

#: As,max over Ac, for the tension steel and for the compression steel alike.
MOST_RATIO = 0.04
#: 1 − k5: the most that may be redistributed with steel of class B or C. Class A allows 1 − k6.
MOST_REDISTRIBUTED, MOST_WITH_CLASS_A = 0.3, 0.2
#: εcu3 of the classes up to C50.
_ORDINARY_STRAIN = 0.0035

LEAST_STEEL = "EN 1992-1-1 Eq. 9.1N"
MOST_STEEL = "EN 1992-1-1 9.2.1.1(3)"
DUCTILITY = "EN 1992-1-1 5.5(4)"
CLAUSES: Mapping[str, Citation] = {
    "least beam steel": LEAST_STEEL,
    "most beam steel": lambda basis: f"EN 1992-1-1 9.2.1.1(3), 5.5(4){annex(basis).mark}",
    "most compression steel": MOST_STEEL,
    "limit ratio": lambda basis: f"{DUCTILITY}{annex(basis).mark}",
    "balanced ratio": "EN 1992-1-1 6.1",
}
SYMBOLS: Mapping[str, str] = {
    "coefficients": "Rn = MRd/(b d²);  K = b d²/MRd;  As = MEd/(fyd j d). The K of British practice is Rn/fck.",
}
#: Those of 5.5(4).
REDISTRIBUTION_CONDITIONS = (
    "adjacent spans are to be within 0.5 to 2 of each other, and past 0.2 the steel of class B or C"
)

design_resistance = bending.design_resistance
failure_mode = bending.failure_mode


def least_ratio(rec: Record, fc: Array, fy: Array) -> Array:
    """As,min over bt d (Eq. 9.1N)."""
    value = np.maximum(0.26 * mean_tensile_strength(rec, fc) / fy, 0.0013)
    return rec.step("ρmin", "Least steel ratio", value, RATIO, "max(0.26 fctm/fyk, 0.0013)", LEAST_STEEL, fyk=fy)


def least_steel_width(rec: Record, tee: Tee, h: Array, span: Array, determinate: Mask) -> Array:
    """bt, the mean width of the uncracked section's tension zone, where the flange is in tension (9.2.1.1(1)).

    Over a continuous support the flange is at most that of Eq. 5.7, with the next `span` taken as equal.
    """
    b, hf = tee.b, tee.hf
    if not np.any(tee.bf > b):
        return b
    bf = np.fmin(tee.bf, b + 0.4 * 0.15 * 2 * span)
    if (narrowed := bf < tee.bf).any():
        name, formula = "Flange width at a support", "b + 0.4 × 0.15 × 2 L; Eq. 5.7 with l0 = 0.15 (l1 + l2)"
        rec.step("", name, np.where(narrowed, bf, np.nan), SIZE, formula, ZERO_MOMENT, b=b, L=span)
    tee = Tee(b, bf, hf)
    zone = elastic.gross(tee, h)[0]
    value = b + (bf - b) * np.minimum(hf / zone, 1)
    formula = "b + (bf − b) min(hf/yc, 1); yc is the depth of the gross centroid"
    name = "Mean width of the tension zone"
    rec.step("bt", name, np.where(bf > b, value, np.nan), SIZE, formula, LEAST_STEEL, yc=zone, **tee._asdict())
    return value


def _ductility(rec: Record, section: BeamSection) -> tuple[Array, Array]:
    """k1 and k2 of Eq. 5.10a, or above C50 k3 and k4 of Eq. 5.10b."""
    national, strain = annex(rec.basis), section.block.strain + np.zeros_like(section.d)
    clause = f"{DUCTILITY}{national.mark}"
    floor = np.where(strain == _ORDINARY_STRAIN, national.redistribution_k1, national.redistribution_k3)
    rec.step("", "Constant of δ, k1", floor, RATIO, "looked up: k1 up to C50, and k3 above", clause)
    slope = national.redistribution_slope * (0.6 + 0.0014 / strain)
    formula = f"{national.redistribution_slope:g} (0.6 + 0.0014/εcu3); εcu2 is the same as εcu3"
    return floor, rec.step("k2", "Rise of δ with xu/d", slope, RATIO, formula, clause, εcu3=strain)


def deepest_axis(rec: Record, section: BeamSection) -> Array:
    """The deepest neutral axis that Eq. 5.10 allows at the section's δ, and at which the steel still yields."""
    share = section.redistributed
    message = "redistribution = {share} is above the 0.3 that EN 1992-1-1 allows"
    rec.refuse(exceeds(share, MOST_REDISTRIBUTED), message, share=share)
    rec.note(exceeds(share, MOST_WITH_CLASS_A), "Redistribution above 0.2 needs steel of class B or C")
    floor, slope = _ductility(rec, section)
    value = np.minimum((1 - share - floor) / slope * section.d, section.balanced_depth)
    formula = (
        "d (δ − k1)/k2; δ is the moment over its elastic value | εcu3 d/(εcu3 + fyd/Es); where the steel just yields"
    )
    clause = f"{DUCTILITY}{annex(rec.basis).mark}"
    return rec.step(
        "c,max",
        "Deepest neutral axis",
        value,
        SIZE,
        formula,
        clause,
        δ=(1 - share, RATIO),
        k1=floor,
        more=section.terms,
    )


def limit_axis(rec: Record, section: BeamSection) -> Array:
    """The neutral axis past which a design adds compression steel is the deepest (5.5(4))."""
    name = "Neutral axis at the limit for tension steel alone"
    return rec.step("cl", name, deepest_axis(rec, section), SIZE, "c,max")


def balanced_ratio(rec: Record, unit: BeamSection) -> Array:
    """ρb of a rectangle with b = d = 1 (6.1)."""
    value = unit.balance(unit.balanced_depth)[0]
    formula = "λ (σc/fyd) εcu3/(εcu3 + fyd/Es)"
    return rec.step("ρb", "Balanced steel ratio", value, RATIO, formula, "EN 1992-1-1 6.1", more=unit.terms)


def _ratio_at_limit(rec: Record, unit: BeamSection, symbol: str, name: str, cap: float) -> Array:
    floor, _ = _ductility(rec, unit)
    value = np.minimum(unit.balance(deepest_axis(rec.silent(), unit))[0], cap)
    formula = "λ (σc/fyd) (1 − k1)/k2 | λ (σc/fyd) εcu3/(εcu3 + fyd/Es); where the steel just yields | 0.04"
    return rec.step(
        symbol, name, value, RATIO, formula, f"{DUCTILITY}{annex(rec.basis).mark}", k1=floor, more=unit.terms
    )


def most_ratio(rec: Record, unit: BeamSection) -> Array:
    """ρmax of a rectangle with b = d = 1 and no redistribution (5.5(4), 9.2.1.1(3))."""
    return _ratio_at_limit(rec, unit, "ρmax", "Largest steel ratio", MOST_RATIO)


def limit_ratio(rec: Record, unit: BeamSection) -> Array:
    """The ratio past which a rectangle with b = d = 1 takes compression steel (5.5(4))."""
    return _ratio_at_limit(rec, unit, "ρl", "Limit for tension steel alone", np.inf)


def most_compression_steel(rec: Record, tee: Tee, h: Array) -> Array:
    """0.04 Ac, which limits the tension steel too (9.2.1.1(3))."""
    b, bf, hf = tee
    formula = "0.04 b h; h is d where it is not given | 0.04 (b h + (bf − b) hf)"
    value = MOST_RATIO * (b * h + (bf - b) * hf)
    return rec.step("As,face", "Most steel on a face", value, AREA, formula, MOST_STEEL, h=h, **tee._asdict())


def most_steel(rec: Record, section: BeamSection) -> Array:
    """The tension steel that puts the neutral axis at its deepest (5.5(4)), and at most 0.04 Ac (9.2.1.1(3))."""
    c = deepest_axis(rec, section)
    by_area = most_compression_steel(rec, section.tee, np.fmax(section.h, section.d))
    value = np.minimum(np.maximum(section.balance(c)[0], 0), by_area)
    formula = "σc b λ c,max/fyd ≤ As,face | max((Cc + Cs)/σs, 0) ≤ As,face; at c,max"
    return rec.step("As,max", "Most tension steel", value, AREA, formula, more=section.terms_at(c))


def note_steel(rec: Record, section: BeamSection, As: Array) -> None:
    """Note a design that may be past 0.04 Ac (9.2.1.1(3))."""
    crowded = exceeds(np.maximum(As, section.As2), most_compression_steel(rec.silent(), section.tee, section.d))
    rec.note(crowded, "The steel is above 4% of the concrete above d, and EN 1992-1-1 allows 0.04 Ac: see RC_ASMAX")


def redistribution(rec: Record, section: BeamSection, As: Array, c: Array) -> Array:
    """1 − δ at a support whose neutral axis is at `c` (Eq. 5.10)."""
    floor, slope = _ductility(rec, section)
    value = np.clip(1 - floor - slope * c / section.d, 0, MOST_REDISTRIBUTED)
    rec.note(exceeds(value, MOST_WITH_CLASS_A), "Redistribution above 0.2 needs steel of class B or C")
    rec.note(value > 0, "The ratio of adjacent spans must lie between 0.5 and 2")
    formula, clause = "1 − k1 − k2 c/d, within 0 to 0.3", f"{DUCTILITY}{annex(rec.basis).mark}"
    return rec.step("", "Redistribution allowed", value, RATIO, formula, clause, k1=floor, c=c, d=section.d)

"""A base on soil by allowable pressure and safety factors, as it is checked beside ACI 318 and TS 500."""

from collections.abc import Mapping, Sequence

import numpy as np

from rcxl.codes.clauses import lacking
from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import FORCE, RATIO
from rcxl.core.record import Record
from rcxl.sections.foundation import BaseLoad, Soil, Use

USUAL_SAFETY = 1.5

SERVICE = Use.PRESSURE | Use.SLIDING | Use.OVERTURNING
STATES: Mapping[str, Use] = {"service": SERVICE, "strength": Use.STRENGTH}
COMBINED: Mapping[str, Sequence[tuple[float, Use]]] = {
    "service": ((1.0, SERVICE),),
    "factored": ((0.9, Use.STRENGTH), (1.4, Use.STRENGTH)),
}
STRENGTHS: Sequence[str] = ()

drained_resistance = undrained_resistance = undrained_sliding = lacking(
    "the bearing resistance of the soil is EN 1997's: under this code give the allowable pressure qa"
)


def admit_strength(rec: Record, given: Mask, names: str) -> None:
    """Refuse a strength of the soil, for which the allowable pressure stands."""
    rec.refuse(given, f"{names} are for EN 1997's bearing resistance: under this code give the allowable pressure qa")


def resistance_known(soil: Soil) -> Mask:
    """No bearing resistance is worked out."""
    return np.zeros(len(soil.qa), dtype=bool)


def strength_missing(soil: Soil) -> Mask:
    """No strength of the soil is needed."""
    return np.zeros(len(soil.qa), dtype=bool)


def needs_precautions(reach: Array) -> Mask:
    """The resultant may stand anywhere within the base."""
    return np.zeros(len(reach), dtype=bool)


def safety_factor(rec: Record, given: Array, dead: Array) -> Array:
    """Against sliding or overturning. A combination that lessens the `dead` load has part of it within itself."""
    stated, dead = np.where(np.isnan(given), USUAL_SAFETY, given), np.minimum(dead, 1)
    formula = "k FS ≥ 1; the combination's factor k on the dead load is part of it"
    formula = f"as given, or {USUAL_SAFETY}" if np.all(dead == 1) else formula
    return rec.step("FS", "Safety factor", np.maximum(stated * dead, 1), RATIO, formula, FS=(stated, RATIO), k=dead)


def design_tangent(rec: Record, phi: Array, reduced: Mask) -> Array:
    """tan φ, which takes no partial factor."""
    return rec.step("tanφ", "Friction of the soil", np.tan(np.radians(phi)), RATIO, "from the angle φ")


def sliding_resistance(rec: Record, soil: Soil, base: BaseLoad) -> Array:
    """Friction on the base."""
    return rec.step("Rh", "Friction on the base", soil.friction * base.V, FORCE, "μ P", μ=soil.friction)

"""UBC-97: where the static wind method applies, and the limit on overturning."""

import numpy as np

from rcxl.codes.clauses import unconfirmed
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import FOOT, FORCE, LENGTH, MOMENT, PLAN_AREA, RATIO
from rcxl.core.record import Record, Terms

SCOPE = "UBC-97 1615"
DEFINITIONS = "UBC-97 1616"
OVERTURNING = "UBC-97 1621.1"
SQUAT = unconfirmed(OVERTURNING, "Uplift and overturning of a low, squat building are reduced by one third")

TALLEST = 400 * FOOT
TALLEST_PROJECTED = 200 * FOOT


def scope_ratio(rec: Record, H: Array, B: Array) -> Array:
    """How near a building is to needing a dynamic analysis, which it does past 1 (1615)."""
    slenderness = rec.step("H/B", "Height over least width", H / B, RATIO, "H/B; at most 5", SCOPE, H=H, B=B)
    rec.step("Hmax", "Greatest height", TALLEST, LENGTH, "400 ft", SCOPE)
    return np.maximum(slenderness / 5, H / TALLEST)


def overturning_ratio(rec: Record, M: Array, W: Array, B: Array, uplift: Array, arm: Array, H: Array) -> Array:
    """Overturning moment about the leeward edge over its limit (1621.1). `H` is NaN where no reduction is claimed."""
    terms: Terms = {"M": M, "uplift": (uplift, FORCE), "B": B}
    total = rec.step("Mw", "Overturning moment", M + uplift * B / 2, MOMENT, "M + uplift B/2", OVERTURNING, **terms)
    squat = (H > 0) & ~exceeds(H, np.minimum(B / 2, 60 * FOOT))
    if squat.any():
        formula = "2/3 Mw; as H ≤ B/2 and H ≤ 60 ft"
        total = rec.step("Mw", "Reduced moment", np.where(squat, 2 / 3, 1) * total, MOMENT, formula, SQUAT, H=H, B=B)
    resisting = rec.step(
        "Mr", "Dead-load resisting moment", W * arm, MOMENT, "W × arm", OVERTURNING, W=W, arm=(arm, LENGTH)
    )
    return total / rec.step("", "Greatest overturning moment", 2 / 3 * resisting, MOMENT, "2/3 Mr", OVERTURNING)


def enclosure(rec: Record, openings: Array, wall: Array) -> Array:
    """Whether a building is open or enclosed, by its most open wall (1616)."""
    formula = "Ao/Aw; open from 0.15"
    terms: Terms = {"Ao": (openings, PLAN_AREA), "Aw": (wall, PLAN_AREA)}
    share = rec.step("", "Open share of the wall", openings / wall, RATIO, formula, DEFINITIONS, **terms)
    return np.where(exceeds(0.15, share), "enclosed", "open")


def shore_reach(rec: Record, H: Array) -> Array:
    """How far inland exposure D extends (1616)."""
    formula = "max(1320 ft, 10 H)"
    return rec.step("", "Reach of exposure D", np.maximum(1320 * FOOT, 10 * H), LENGTH, formula, DEFINITIONS, H=H)

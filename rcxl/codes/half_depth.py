"""What the codes have in common that check punching on one perimeter at d/2: ACI 318, TS 500 and TBDY 2018."""

import numpy as np

from rcxl.codes.punching import PerimeterShear
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.quantities import SIZE
from rcxl.core.record import Record, Terms
from rcxl.sections.perimeter import Perimeter, Support, perimeter

STRENGTH_COUNTS_TOP_STEEL = False
MOMENTS_ABOUT_CENTROID = True
#: Without moments the load is taken to be concentric.
BETA_WITHOUT_MOMENTS = np.nan
WITHOUT_MOMENTS = "give M1 or M2"

_LENGTHS = "2 b1 + 2 b2 | 2 b1 + b2 | b1 + b2 | π (c1 + d) | π (c1 + d)/2 + c1 | π (c1 + d)/4 + c1"


def perimeter_at_half_depth(rec: Record, support: Support, d: Array, symbol: str, clause: str) -> Perimeter:
    """The perimeter follows the support at d/2, and has this `symbol` in the working."""
    line = perimeter(support, d)
    sizes: Terms = {"c1": support.c1, "c2": support.c2, "d": d}
    rec.step("b1", "Size of the perimeter along c1", line.x.side, SIZE, "c1 + d | c1 + d/2", clause, **sizes)
    rec.step("b2", "Size of the perimeter along c2", line.y.side, SIZE, "c2 + d | c2 + d/2", clause, **sizes)
    rec.step(symbol, "Critical perimeter", line.u, SIZE, _LENGTHS, clause, **sizes)
    return line


def refuse_beta(rec: Record, beta: Values) -> None:
    """The stress follows from the moments, so a factor in their place is refused."""
    rec.refuse(~np.isnan(beta), f"beta is Eurocode 2's: under {rec.basis.title} leave it blank, and give M1 and M2")


def is_wall(support: Support) -> Mask:
    """No support is too long for the check: its perimeter, or the strength there, allows for the length."""
    return np.zeros(len(support.c1), dtype=bool)


def effective_opening(rec: Record, x: Array, y: Array, w1: Array, w2: Array) -> tuple[Array, Array]:
    """An opening counts with its own sizes."""
    return w1, w2


def relieving_load(rec: Record, line: Perimeter, N: Array, p: Array) -> Array:
    """All the load inside the perimeter may be deducted."""
    return p


def limited_by_face(rec: Record, line: Perimeter, fc: Array, resistance: Array) -> Array:
    """The perimeter's resistance stands, as the support's face is not checked."""
    return resistance


def face_shear(rec: Record, line: Perimeter, fc: Array, load: PerimeterShear, head: bool) -> None:
    """The support's face is not checked."""


def edge_moments(rec: Record, support: Support, d: Array, fc: Array) -> None:
    """The rules of punching set no limit on the moment across a free edge."""

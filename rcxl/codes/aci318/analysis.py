"""ACI 318: what an elastic frame analysis may assume."""

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.clauses import ACI_318_25
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.record import Record

#: Parts of the gross moment of inertia, for beams and for columns.
CRACKED = 0.35, 0.70
STIFFNESS = Clause("10.11.1", "Table 6.6.3.1.1(a)")
ARRANGEMENTS = Clause("8.9.2", "6.4.2")
FAR_ENDS = Clause("8.9.1", "6.3.1.2")
#: Design moments are taken this part of the support's width from its centre line: at the face.
MOMENT_SECTION = BEARING_SECTION = 1 / 2
FACE = Clause("8.7.3", "9.4.2.1")
MAGNIFIED_BEAMS = Clause(
    "10.13.7",
    "6.6.4.6.3",
    rule="Beams of a sway frame take the magnified end moments of its columns",
    read_in=ACI_318_25,
)
MOMENT_SECTION_WORDS = "from the support's width a: a/2, the face"
#: Gravity load that sways a storey by more than this part of its height sways it appreciably (6.6.4.6.1).
APPRECIABLE_SWAY = 1 / 1500
#: The code sets no least moment at a column's face.
LEAST_FIXITY = 0.0
#: A storey's magnifier comes from its columns' buckling loads.
SWAY_BY_DRIFT = False
MAGNIFIER_SYMBOL = "δ"
MAGNIFIER_FORMULA = "1/(1 − ΣN/(0.75 ΣNcr))"
#: The stability index takes the drift as it is analysed.
MODULUS_FACTOR = 1.0
#: The combinations for strength serve for a support that may lift too.
EQUILIBRIUM: tuple[float, float, float] | None = None


def arrangements(basis: Basis) -> tuple[str, ...]:
    """Where the live load stands (6.4.2)."""
    return "alternate", "adjacent"


def sustained_live(basis: Basis, category: str) -> float | None:
    """The code leaves the sustained share of the live load to the engineer."""
    return None


def inclination(rec: Record, height: Array, columns: int) -> Array:
    """A frame is taken as plumb: the minimum eccentricity stands for its imperfections."""
    return np.zeros_like(height)


def sway_softening(rec: Record, h0: Array, fc: Array, Rm: Array) -> Array:
    """The magnifier rests on the columns' buckling loads, which have a stiffness of their own."""
    return np.ones_like(Rm)

"""TS 500: what an elastic frame analysis may assume."""

import math

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.record import Record

#: Parts of the gross moment of inertia, for beams and for columns, as in the joint stiffness ratio.
CRACKED = 0.5, 1.0
STIFFNESS = "TS 500 Eq. 7.16"
#: Design moments are taken this part of the support's width from its centre line, which gives M − V a/3.
MOMENT_SECTION = BEARING_SECTION = 1 / 3
MOMENT_SECTION_WORDS = "from the support's width a: a/3, which gives M − V a/3"
#: The whole moment is magnified, so sway under gravity load is allowed for however large it is.
APPRECIABLE_SWAY = math.inf
#: The code sets no least moment at a column's face.
LEAST_FIXITY = 0.0
#: A storey's magnifier comes from its columns' buckling loads.
SWAY_BY_DRIFT = False
MAGNIFIER_SYMBOL = "β"
MAGNIFIER_FORMULA = "1/(1 − 1.3 ΣN/ΣNcr)"
#: The stability index takes the drift as it is analysed.
MODULUS_FACTOR = 1.0
#: The combinations for strength serve for a support that may lift too.
EQUILIBRIUM: tuple[float, float, float] | None = None


def arrangements(basis: Basis) -> tuple[str, ...]:
    """None is singled out: the live load stands wherever it is worst."""
    return ()


def sustained_live(basis: Basis, category: str) -> float | None:
    """The code leaves the sustained share of the live load to the engineer."""
    return None


def inclination(rec: Record, height: Array, columns: int) -> Array:
    """A frame is taken as plumb: the minimum eccentricity stands for its imperfections."""
    return np.zeros_like(height)


def sway_softening(rec: Record, h0: Array, fc: Array, Rm: Array) -> Array:
    """The magnifier rests on the columns' buckling loads, which have a stiffness of their own."""
    return np.ones_like(Rm)

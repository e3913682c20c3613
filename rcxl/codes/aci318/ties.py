"""ACI 318: the ties and spirals of a column."""

import math

import numpy as np

from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import coefficients, either_length
from rcxl.codes.clauses import ACI_AND_CIRSOC
from rcxl.core.arrays import Array, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import RATIO, SIZE
from rcxl.core.record import Record

SPIRAL = Clause("10.9.3, 7.10.4", "25.7.3", unconfirmed="Spiral ratio, clear pitch and least bar", years=(2002,))


TIES = Clause(
    "7.10.5",
    "25.7.2",
    rule="Spacing of column ties, and their size, which was read in its twin for beams (9.7.6.4.2)",
    read_in=ACI_AND_CIRSOC,
)
CLOSER_AT_ENDS = False


def least_tie(rec: Record, largest: Array) -> Array:
    """Least diameter of a tie round bars of which this is the largest (25.7.2.2)."""
    basis = rec.basis
    large_bars = exceeds(largest, either_length(basis, mm=32.3, inches=1.27))
    value = np.where(large_bars, either_length(basis, mm=12.7, inches=0.5), either_length(basis, mm=9.5, inches=0.375))
    formula = "looked up: #3 up to #10 bars, otherwise #4"
    return rec.step("dt,min", "Least tie diameter", value, SIZE, formula, TIES(basis))


def tie_spacing(rec: Record, side: Array, smallest: Array, tie: Array) -> Array:
    """Largest spacing of ties, from the least side and the smallest bar (25.7.2.1)."""
    value = np.minimum(np.minimum(16.0 * smallest, 48.0 * tie), side)
    formula = "min(16 db, 48 dt, least side)"
    return rec.step(
        "s,max", "Largest tie spacing", value, SIZE, formula, TIES(rec.basis), db=smallest, dt=tie, least_side=side
    )


def end_spacing(rec: Record, usual: Array) -> Array:
    """Outside seismic frames, the ends of a column need no closer ties."""
    return usual


def lap_tie_spacing(rec: Record, side: Array, largest: Array, usual: Array) -> Array:
    """The code asks for no closer ties over a lap."""
    return np.full_like(side, np.inf)


def least_spiral_ratio(rec: Record, Ag: Array, Ach: Array, fc: Array, fyw: Array) -> Array:
    """The least volume of a spiral over that of its core (25.7.3.3)."""
    k = coefficients(rec.basis)
    fyt = np.minimum(fyw, k.most_spiral_yield * k.unit)
    value = 0.45 * (Ag / Ach - 1) * fc / fyt
    formula = "0.45 (Ag/Ach − 1) fc/fyt"
    return rec.step(
        "ρs,min", "Least spiral ratio", value, RATIO, formula, SPIRAL(rec.basis), Ag=Ag, Ach=Ach, fc=fc, fyt=fyt
    )


def pitch_limits(rec: Record, bar: Array, core: Array, ratio: Array) -> tuple[Array, Array]:
    """The least and the largest pitch of a spiral of diameter `bar`, from its clear spacing (25.7.3.1)."""
    most = bar + either_length(rec.basis, mm=75.0, inches=3.0)
    rec.step("s,max", "Largest pitch", most, SIZE, "db + 75 mm (3 in)", SPIRAL(rec.basis), db=bar)
    return bar + either_length(rec.basis, mm=25.0, inches=1.0), most


def confining_strength(rec: Record, fyw: Array) -> Array:
    """The stress of a spiral at the second peak, for which the code has no φ."""
    rec.refuse(not rec.basis.nominal, "ACI 318 has no design value for the second peak: add nominal to code")
    return fyw


def widest_bars(basis: Basis) -> float:
    """The code sets no limit on the distance between a column's bars."""
    return math.inf


def legs_needed(basis: Basis, bars: Array, spacing: Array, diameter: Array) -> Array:
    """Legs across a face of so many `bars`: at alternate ones, or at all if over 150 mm (6 in) clear (25.7.2.3)."""
    apart = exceeds(spacing - diameter, either_length(basis, mm=150.0, inches=6.0))
    return np.where(apart, bars, bars // 2 + 1)


def least_spiral(basis: Basis) -> float:
    """The least diameter of a spiral's bar: 3/8 in, which is 9.5 mm (25.7.3.2)."""
    return 9.5

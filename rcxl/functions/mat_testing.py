"""Strengths from test loads, their statistics, and the acceptance of concrete."""

from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Number, ratio
from rcxl.catalogue.common import CODE, FC, UNITS, B, H, force, size
from rcxl.catalogue.function import worksheet
from rcxl.catalogue.lists import ListOf
from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import MOMENT, RATIO, SIZE, STRESS, TEXT
from rcxl.core.record import Record, Terms
from rcxl.functions.mat import CONCRETE_AREA, LOADING

LOAD = force("P", "Load at failure", 1, 1e8)
FRACTILE = ratio(
    "fractile", "Share that falls below: 0.1 if left out, for a strength; 0.9 or the like for a load", 1e-6, 1 - 1e-6
).optional(0.1)
MOST_RESULTS = 10_000
#: Strengths in compression and in tension that no concrete reaches.
_MOST_COMPRESSION, _MOST_TENSION = 300, 50


def _specimen_strength(rec: Record, symbol: str, stress: Array, formula: str, *, most: float, **terms: Any) -> Array:
    """Write a test's strength into the working. One above `most` is refused as a mistake of units."""
    message = "P gives a strength of {stress}, more than any concrete has: check the units of P and the sizes"
    rec.refuse(stress > most, message, stress=(stress, STRESS))
    return rec.step(symbol, "Strength of the specimen", stress, STRESS, formula, **terms)


@worksheet(LOAD, CONCRETE_AREA, UNITS, result=STRESS, category="Materials", example="MAT_TEST_AXIAL(35.2, 22500)")
def MAT_TEST_AXIAL(rec: Record, P: Array, Ac: Array) -> Array:
    """Strength from a direct tension or a compression test, P/Ac."""
    return _specimen_strength(rec, "f", P / Ac, "P/Ac", most=_MOST_COMPRESSION, P=P, Ac=Ac)


@worksheet(
    LOAD,
    size("D", "Diameter of the cylinder"),
    size("L", "Length of the cylinder"),
    UNITS,
    result=STRESS,
    category="Materials",
    example="MAT_TEST_SPLIT(180, 150, 300)",
)
def MAT_TEST_SPLIT(rec: Record, P: Array, D: Array, L: Array) -> Array:
    """Tensile strength from a split-cylinder test, 2 P/(π D L)."""
    stress = 2 * P / (np.pi * D * L)
    return _specimen_strength(rec, "fcts", stress, "2 P/(π D L)", most=_MOST_TENSION, P=P, D=D, L=(L, SIZE))


@worksheet(
    LOAD.but(help="Load at failure: the sum of both, under third-point loading"),
    B,
    H,
    size("L", "Distance between the supports, in the unit of b and h"),
    UNITS,
    LOADING,
    result=STRESS,
    category="Materials",
    example="MAT_TEST_FLEXURE(24, 150, 150, 450)",
)
def MAT_TEST_FLEXURE(rec: Record, P: Array, b: Array, h: Array, L: Array, loading: Array) -> Array:
    """Flexural tensile strength (modulus of rupture) from a test on a plain beam, leaving out its own weight."""
    rec.refuse(h >= L, "L = {L} is no longer than the beam is deep: check the order of the arguments", L=(L, SIZE))
    M = P * L / np.where(loading == "midspan", 4, 6)
    formula = "P L/6; under third-point loads | P L/4; under a midspan load"
    rec.step("M", "Moment at failure", M, MOMENT, formula, P=P, L=(L, SIZE))
    return _specimen_strength(rec, "fctf", 6 * M / (b * h**2), "6 M/(b h²)", most=_MOST_TENSION, b=b, h=h)


@worksheet(
    ratio("mean", "Mean value, in any unit", -1e15, 1e15),
    ratio("sd", "Standard deviation, in the same unit", 0, 1e15),
    FRACTILE,
    result=RATIO,
    category="Materials",
    example="MAT_CHARACTERISTIC(31, 4)",
)
def MAT_CHARACTERISTIC(rec: Record, mean: Array, sd: Array, fractile: Array) -> Array:
    """Characteristic value of a normally distributed strength or load: mean − 1.282 sd at TS 500's 10 % fractile."""
    return _characteristic_value(rec, mean, sd, fractile)


@worksheet(
    ListOf(ratio("results", "Test results, in any one unit", -1e15, 1e15), MOST_RESULTS),
    FRACTILE,
    result=RATIO,
    category="Materials",
    example="MAT_SAMPLE({28.5, 31, 33.5, 27, 35})",
)
def MAT_SAMPLE(rec: Record, results: Array, fractile: Array) -> Array:
    """Characteristic value of a list of results, from their mean and their sample standard deviation."""
    rec.refuse(len(results) < 2, "results has one entry: a standard deviation needs at least two")
    rec.note(len(results) < 30, "Fewer than 30 results give an uncertain deviation, and no allowance is made for that")
    terms: Terms = {"x": (results[:, None], RATIO), "n": len(results)}
    mean = rec.step("xm", "Mean", results.mean(), RATIO, "Σ(x)/n | summed: the results over their number", **terms)
    formula = "√(Σ((x − xm)²)/(n − 1)) | summed: √(Σ (x − xm)²/(n − 1))"
    sd = rec.step("sd", "Standard deviation", results.std(ddof=1), RATIO, formula, **terms)
    return _characteristic_value(rec, mean, sd, fractile)


def _characteristic_value(rec: Record, mean: Array, sd: Array, fractile: Array) -> Array:
    """The value of a normal distribution below which the share `fractile` falls."""
    # scipy is slow to import, so it waits until it is needed.
    from scipy.special import ndtri

    u = rec.step("u", "Standard normal variate", ndtri(fractile), RATIO, "looked up: at the fractile")
    value = mean + u * sd
    return rec.step("xk", "Characteristic value", value, RATIO, "mean + u sd", mean=(mean, RATIO), sd=(sd, RATIO))


@worksheet(
    FC,
    CODE,
    Number("sd", "Standard deviation of the plant's results, if known", STRESS, 0.3, 15, usual=(2, 7)).optional(),
    result=STRESS,
    category="Materials",
    example='MAT_TARGET("C30", "TS500")',
)
def MAT_TARGET(rec: Record, fc: Array, sd: Array) -> Array:
    """Mean strength to design a mix for (fcm, f'cr).

    Under ACI, `sd` is from at least 30 tests, or already enlarged for a shorter record. EC2 leaves this to EN 206.
    """
    return rules.concrete(rec.basis).target_strength(rec, fc, sd)


@worksheet(
    ListOf(
        FC.but("results", "Mean cylinder strength of each group of specimens, in order of casting", text=None, low=1),
        MOST_RESULTS,
    ),
    FC,
    CODE,
    result=TEXT,
    category="Materials",
    example='MAT_ACCEPT({27.5, 24, 28}, "C25", "TS500")',
)
def MAT_ACCEPT(rec: Record, results: Array, fc: Array) -> Array:
    """Whether concrete is "accepted" or "rejected" on three or more strength tests. RC_EXPLAIN shows why.

    TS 500 asks every three results in a row to average fck + 1 MPa, and none to be below fck − 3 MPa. ACI 318 asks
    them to average fc, and none to be short by more than 3.5 MPa (500 psi), or by 10 % above 35 MPa (5000 psi).
    """
    rec.refuse(len(results) < 3, "results has {n} entries: acceptance needs at least three groups", n=len(results))
    means = np.convolve(results, np.ones(3), "valid") / 3
    start = int(means.argmin())
    f1, f2, f3 = results[start : start + 3]
    formula = f"(f1 + f2 + f3)/3; results {start + 1} to {start + 3}"
    lowest_mean = rec.step("", "Lowest mean of three", means.min(), STRESS, formula, f1=f1, f2=f2, f3=f3)
    lowest_result = rec.step("", "Lowest result", results.min(), STRESS, f"as given: result {results.argmin() + 1}")
    required_mean, required_result = rules.concrete(rec.basis).acceptance_limits(rec, fc, len(results))
    rejected = exceeds(required_mean, lowest_mean) | exceeds(required_result, lowest_result)
    return np.where(rejected, "rejected", "accepted")

"""ASCE 7 chapter 26: the velocity pressure, with exposure and topography."""

from typing import NamedTuple

import numpy as np

from rcxl.codes.asce7.editions import cite, since_2022
from rcxl.codes.clauses import CIRSOC_102, confirmed
from rcxl.codes.loads import plain
from rcxl.codes.tables import by_word
from rcxl.codes.wind import METRE_PER_SECOND, PASCAL, Hill, WindSite
from rcxl.core.arrays import Array, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import FOOT, LENGTH, MPH, PRESSURE, PSF, RATIO, VELOCITY
from rcxl.core.record import Record, Terms

HILL_LIMITS = confirmed(
    "ASCE 7 26.8.1", "Kzt is 1 for a low or gentle hill, and a steep one takes Lh = 2 H", CIRSOC_102
)
BUILDING_KD = 0.85
#: Kz is constant below this height.
LOWEST = 15 * FOOT
_SLOWEST_MAPPED = 85 * MPH


class ExposureProfile(NamedTuple):
    """Kz = top (z/zg)^(2/α) (Tables 26.10-1 and 26.11-1)."""

    top: float
    alpha: Array
    zg: Array


#: By edition: Kz at the gradient height, and by exposure α and zg in ft.
_PROFILES = {
    False: (2.01, {"B": 7.0, "C": 9.5, "D": 11.5}, {"B": 1200, "C": 900, "D": 700}),
    True: (2.41, {"B": 7.5, "C": 9.8, "D": 11.5}, {"B": 3280, "C": 2460, "D": 1935}),
}
#: Of Figure 26.8-1: K1/(H/Lh) by exposure, and γ.
_SPEED_UP = {
    "ridge": {"B": 1.30, "C": 1.45, "D": 1.55},
    "escarpment": {"B": 0.75, "C": 0.85, "D": 0.95},
    "hill": {"B": 0.95, "C": 1.05, "D": 1.15},
}
_ATTENUATION = {"ridge": 3.0, "escarpment": 2.5, "hill": 4.0}


def _profile(basis: Basis, exposure: Array) -> ExposureProfile:
    top, alpha, zg = _PROFILES[since_2022(basis)]
    return ExposureProfile(top, by_word(exposure, alpha), FOOT * by_word(exposure, zg))


def exposure_coefficient(rec: Record, z: Array, exposure: Array, symbol: str = "Kz") -> Array:
    """Kz, by the formula under Table 26.10-1."""
    top, alpha, zg = _profile(rec.basis, exposure)
    value = top * (np.clip(z, LOWEST, zg) / zg) ** (2 / alpha)
    terms: Terms = {"z": (z, LENGTH), "zg": (zg, LENGTH), "α": alpha}
    formula = f"{top} (min(max(z, 15 ft), zg)/zg)^(2/α)"
    return rec.step(symbol, "Exposure coefficient", value, RATIO, formula, cite(rec.basis, "Table 26.10-1"), **terms)


def mean_exposure_coefficient(rec: Record, edges: Array, exposure: Array) -> Array:
    """The exact mean of Kz between each two heights."""
    top, alpha, zg = _profile(rec.basis, exposure)
    power, z = 2 / alpha, np.clip(edges, LOWEST, zg)
    integral = top * (z / zg) ** power * (z / (1 + power) + edges - z)
    formula, clause = "summed: the mean over each floor's share of the wall", cite(rec.basis, "Table 26.10-1")
    return rec.step("Kz", "Exposure coefficients", np.diff(integral) / np.diff(edges), RATIO, formula, clause)


def directionality(site: WindSite) -> Array:
    """Kd (Table 26.6-1)."""
    return np.where(np.isnan(site.Kd), BUILDING_KD, site.Kd)


def pressure_for(rec: Record, Kz: Array, site: WindSite, symbol: str = "qz") -> Array:
    """The velocity pressure at a given Kz (Eq. 26.10-1). From 2022 it does not hold Kd."""
    basis = rec.basis
    slow = "V is below the 85 mph (38 m/s) of the slowest map for strength: check that it is ASCE 7's own gust speed"
    rec.note(exceeds(_SLOWEST_MAPPED, site.V), slow)
    Ke = np.exp(-0.0000362 * site.elevation / FOOT)
    terms: Terms = {"ze": (site.elevation, LENGTH), **plain(e=np.e)}
    rec.step("Ke", "Ground elevation factor", Ke, RATIO, "e^(−0.0000362 ze/ft)", cite(basis, "Table 26.9-1"), **terms)
    if basis.units == "US":
        stagnation, form = 0.00256 * (site.V / MPH) ** 2 * PSF, "0.00256 {} (V/mph)² psf"
    else:
        stagnation, form = 0.613 * (site.V / METRE_PER_SECOND) ** 2 * PASCAL, "0.613 {} (V/m/s)² Pa"
    Kd = directionality(site)
    within, factors = (1.0, "Kz Kzt Ke") if since_2022(basis) else (Kd, "Kz Kzt Kd Ke")
    terms = {"V": (site.V, VELOCITY), **plain(Kz=Kz, Kzt=site.Kzt, Kd=Kd)}
    value: Array = Kz * site.Kzt * within * Ke * stagnation
    name, clause = "Velocity pressure", cite(basis, "Eq. 26.10-1")
    return rec.step(symbol, name, value, PRESSURE, form.format(factors), clause, **terms)


def velocity_pressure(rec: Record, z: Array, site: WindSite) -> Array:
    """qz (26.10.2)."""
    rec.note(since_2022(rec.basis), "Under ASCE 7-22 Kd is not in qz: it multiplies each design pressure")
    return pressure_for(rec, exposure_coefficient(rec, z, site.exposure), site)


def topography(rec: Record, z: Array, hill: Hill, exposure: Array) -> Array:
    """Kzt (26.8)."""
    clause = cite(rec.basis, "Figure 26.8-1")
    rec.refuse(hill.Ld != hill.Lh, f"Ld has no part in {clause}: leave it out")
    k = by_word(hill.shape, {shape: by_word(exposure, row) for shape, row in _SPEED_UP.items()})
    mu = np.where((hill.shape == "escarpment") & (hill.x > 0), 4.0, 1.5)
    gamma = by_word(hill.shape, _ATTENUATION)
    terms: Terms = {"H": hill.H, "x": (hill.x, LENGTH), "z": (z, LENGTH), **plain(k=k, μ=mu, γ=gamma, e=np.e)}
    Lh = np.maximum(hill.Lh, 2 * hill.H)
    rec.step("Lh", "Length that counts", Lh, LENGTH, "Lh ≥ 2 H", HILL_LIMITS, Lh=hill.Lh, H=hill.H)
    K1 = rec.step("K1", "Factor for the shape", k * hill.H / Lh, RATIO, "k H/Lh", clause, **terms)
    K2 = np.maximum(1 - np.abs(hill.x) / (mu * Lh), 0)
    rec.step("K2", "Factor for the distance from the crest", K2, RATIO, "1 − |x|/(μ Lh) ≥ 0", clause, **terms)
    K3 = rec.step("K3", "Factor for the height", np.exp(-gamma * z / Lh), RATIO, "e^(−γ z/Lh)", clause, **terms)
    slight = exceeds(0.2, hill.H / hill.Lh) | exceeds(FOOT * np.where(exposure == "B", 60, 15), hill.H)
    rec.note(slight, f"Kzt is 1, as H/Lh is below 0.2, or H below 15 ft, or 60 ft in exposure B ({HILL_LIMITS})")
    value = np.where(slight, 1.0, (1 + K1 * K2 * K3) ** 2)
    formula = "(1 + K1 K2 K3)² | default: a low or gentle hill"
    return rec.step("Kzt", "Topographic factor", value, RATIO, formula, cite(rec.basis, "Eq. 26.8-1"))

"""EN 1991-1-4 section 6 and Annex B: the structural factor cscd."""

import numpy as np

from rcxl.codes.clauses import unconfirmed
from rcxl.codes.en1991.pressure import flow, refuse_height
from rcxl.codes.loads import plain
from rcxl.codes.wind import BuildingBlock, WindSite, admittance
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import FREQUENCY, LENGTH, RATIO
from rcxl.core.record import Record, Terms

STIFF = unconfirmed("EN 1991-1-4 6.2", "cscd is 1 for a framed building with walls, below 100 m and 4 times its depth")
PROCEDURE = unconfirmed("EN 1991-1-4 6.3.1, B.1, F.5", "cscd at 0.6 h, the length scale, and δ = 0.10 for concrete")
ANNEX_B = "EN 1991-1-4 B.2"
#: Below this height cscd is 1 for any building.
LOW = 15e3
_UK_FACTORS = "Table NA.3 and Figure NA.9"


def building_factor(rec: Record, h: float, block: BuildingBlock, site: WindSite) -> float:
    """The factor that was given; or else 1 where 6.2 allows it, and elsewhere that of Annex B if it is more."""
    given, name = np.asarray(site.gust).item(), "Structural factor"
    if not np.isnan(given):
        return float(rec.step("cscd", name, given, RATIO, "as given", "EN 1991-1-4 6.1"))
    if exceeds(LOW, h):
        return rec.step("cscd", name, 1.0, RATIO, "default: below 15 m", "EN 1991-1-4 6.2")
    if exceeds(min(100e3, 4 * block.depth), h):
        rec.note(True, "cscd = 1 is for a framed building with structural walls. For another, give gust from WIND_GUST")
        return rec.step("cscd", name, 1.0, RATIO, "default: below 100 m and 4 times the depth", STIFF)
    rec.refuse(
        rec.basis.annex is not None or not np.isnan(site.qp).all(),
        f"gust is blank, and cscd is 1 only below 100 m and 4 times the depth ({STIFF}): give it from "
        + (_UK_FACTORS if rec.basis.annex else "WIND_GUST, as qp alone does not settle it"),
    )
    rec.note(True, "n1 and δ are estimates, so cscd is taken as at least 1. With your own, give gust from WIND_GUST")
    height, width, depth, blank = np.array([[h], [block.width], [block.depth], [np.nan]])
    found = float(gust_factor(rec, height, width, depth, site, blank, blank).item())
    return rec.step("cscd", f"{name} taken", max(found, 1.0), RATIO, "cscd ≥ 1", PROCEDURE, **plain(cscd=found))


def gust_factor(rec: Record, h: Array, b: Array, d: Array, site: WindSite, n1: Array, damping: Array) -> Array:
    """cscd (Eq. 6.1), for the first mode along the wind."""
    rec.refuse(rec.basis.annex is not None, f"the UK annex gives cs and cd in {_UK_FACTORS}: read them there")
    refuse_height(rec, h)
    sizes: Terms = {"h": (h, LENGTH), "b": (b, LENGTH)}
    estimate = np.where(np.isnan(n1), 46e3 / h, np.nan)
    rec.step("n1", "Approximate frequency", estimate, FREQUENCY, "46/(h/m)", "EN 1991-1-4 Eq. F.2", **sizes)
    decrement = np.where(np.isnan(damping), 0.1, 2 * np.pi * damping)
    rec.step("δ", "Logarithmic decrement", decrement, RATIO, "2 π ζ | default: concrete", PROCEDURE, **plain(ζ=damping))
    rec.step("zs", "Reference height", 0.6 * h, LENGTH, "0.6 h", PROCEDURE, **sizes)
    speed, Iv, zs, z0 = flow(rec, 0.6 * h, site)
    L = 300e3 * (zs / 200e3) ** (0.67 + 0.05 * np.log(z0 / 1e3))
    formula = "300 m (zs/(200 m))^(0.67 + 0.05 log(z0/m))"
    rec.step("L", "Length scale of turbulence", L, LENGTH, formula, PROCEDURE, zs=(zs, LENGTH), z0=(z0, LENGTH))
    B2, R2, kp = response(rec, h, b, L, speed, np.where(np.isnan(n1), estimate, n1), decrement)
    value: Array = (1 + 2 * kp * Iv * np.sqrt(B2 + R2)) / (1 + 7 * Iv)
    return rec.step("cscd", "Structural factor", value, RATIO, "(1 + 2 kp Iv √(B2 + R2))/(1 + 7 Iv)", PROCEDURE)


def response(
    rec: Record, h: Array, b: Array, L: Array, speed: Array, n1: Array, decrement: Array
) -> tuple[Array, Array, Array]:
    """B², R² and the peak factor kp (B.2). `speed` is in m/s."""
    terms: Terms = {"h": (h, LENGTH), "b": (b, LENGTH), "L": L, **plain(n1=n1, vm=speed, δ=decrement)}
    B2 = 1 / (1 + 0.9 * ((b + h) / L) ** 0.63)
    rec.step("B2", "Background factor", B2, RATIO, "1/(1 + 0.9 ((b + h)/L)^0.63)", ANNEX_B, **terms)
    fL = rec.step("fL", "Reduced frequency", n1 * L / 1e3 / speed, RATIO, "n1 (L/m)/vm", ANNEX_B, **terms)
    SL = 6.8 * fL / (1 + 10.2 * fL) ** (5 / 3)
    rec.step("SL", "Spectral density", SL, RATIO, "6.8 fL/(1 + 10.2 fL)^(5/3)", ANNEX_B)
    admitted = []
    for name, size in (("h", h), ("b", b)):
        eta = rec.step(
            "η", f"Reduced size for {name}", 4.6 * size * fL / L, RATIO, f"4.6 {name} fL/L", ANNEX_B, **terms
        )
        admitted.append(admittance(rec, f"R{name}", eta, ANNEX_B))
    R2 = np.pi**2 * SL * admitted[0] * admitted[1] / (2 * decrement)
    rec.step("R2", "Resonance factor", R2, RATIO, "π² SL Rh Rb/(2 δ)", ANNEX_B, **terms)
    crossing = np.maximum(n1 * np.sqrt(R2 / (B2 + R2)), 0.08)
    rec.step("ν", "Up-crossing frequency in Hz", crossing, RATIO, "n1 √(R2/(B2 + R2)) ≥ 0.08", ANNEX_B, **terms)
    root = np.sqrt(2 * np.log(600 * crossing))
    formula = "√(2 log(600 ν)) + 0.6/√(2 log(600 ν)) ≥ 3"
    return B2, R2, rec.step("kp", "Peak factor", np.maximum(root + 0.6 / root, 3), RATIO, formula, ANNEX_B)

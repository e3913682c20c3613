"""UBC-97: stagnation pressure, the height and exposure coefficient, importance and design pressure."""

import numpy as np

from rcxl.codes.clauses import unconfirmed
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import FOOT, MPH, PRESSURE, PSF, RATIO, SPEED
from rcxl.core.record import Record, Terms

DESIGN_PRESSURE = "UBC-97 Eq. 20-1"
CE_TABLE = "UBC-97 Table 16-G"
CE_TABLE_D = unconfirmed(CE_TABLE, "Ce of exposure D, which is taken from the 1994 edition")
IW_TABLE = "UBC-97 Table 16-K"
IW_RECALLED = unconfirmed(IW_TABLE, "Iw of special occupancy and miscellaneous structures is 1.00")
LEAST_SPEED = unconfirmed("UBC-97 Figure 16-1", "The least basic wind speed is 70 mph")

HEIGHTS = np.round(FOOT * np.array([0, 15, 20, 25, 30, 40, 60, 80, 100, 120, 160, 200, 300, 400]), 6)
CE = {
    "B": (0.62, 0.62, 0.67, 0.72, 0.76, 0.84, 0.95, 1.04, 1.13, 1.20, 1.31, 1.42, 1.63, 1.80),
    "C": (1.06, 1.06, 1.13, 1.19, 1.23, 1.31, 1.43, 1.53, 1.61, 1.67, 1.79, 1.87, 2.05, 2.19),
    "D": (1.39, 1.39, 1.45, 1.50, 1.54, 1.62, 1.73, 1.81, 1.88, 1.93, 2.02, 2.10, 2.23, 2.34),
}
#: By occupancy category, 1 to 5.
IMPORTANCE = {"essential": 1.15, "hazardous": 1.15, "special": 1.0, "standard": 1.0, "miscellaneous": 1.0}


def stagnation_pressure(rec: Record, V: Array) -> Array:
    """qs from the fastest-mile speed (Table 16-F)."""
    message = f"V is below the least basic wind speed, {{least}} ({LEAST_SPEED})"
    rec.note(exceeds(70 * MPH, V), message, least=(70 * MPH, SPEED))
    if rec.basis.units == "US":
        value, formula = 0.00256 * (V / MPH) ** 2 * PSF, "0.00256 (V/mph)² psf"
    else:
        value, formula = 0.0475e-6 * V**2, "0.0475 (V/km/h)² Pa"
    return rec.step("qs", "Stagnation pressure", value, PRESSURE, formula, "UBC-97 Table 16-F", V=(V, SPEED))


def height_coefficient(rec: Record, z: Array, exposure: Array, at: str = "z") -> Array:
    """Ce, the combined height, exposure and gust coefficient (Table 16-G)."""
    value = np.select([exposure == name for name in CE], [np.interp(z, HEIGHTS, column) for column in CE.values()])
    clause = CE_TABLE_D if np.any(exposure == "D") else CE_TABLE
    return rec.step("Ce", "Height and exposure coefficient", value, RATIO, f"looked up: interpolated at {at}", clause)


def design_pressure(
    rec: Record, Ce: Array, Cq: "Array | float", qs: Array, Iw: Array, surface: str = "Design"
) -> Array:
    """P, with the sign of Cq (Eq. 20-1)."""
    terms: Terms = {"Ce": Ce, "Cq": Cq, "qs": (qs, PRESSURE), "Iw": Iw}
    return rec.step("P", f"{surface} pressure", Ce * Cq * qs * Iw, PRESSURE, "Ce Cq qs Iw", DESIGN_PRESSURE, **terms)


def importance(rec: Record, occupancy: Array) -> Array:
    """Iw (Table 16-K)."""
    value = np.select([occupancy == name for name in IMPORTANCE], list(IMPORTANCE.values()))
    clause = IW_RECALLED if occupancy[0] in ("special", "miscellaneous") else IW_TABLE
    return rec.step("Iw", "Importance factor", value, RATIO, "looked up: by occupancy category", clause)

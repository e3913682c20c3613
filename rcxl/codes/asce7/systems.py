"""ASCE 7 chapters 11 and 12.2: the seismic design category, and the factors and limits of concrete systems."""

from math import inf, isnan
from typing import NamedTuple

import numpy as np

from rcxl.codes.asce7.editions import cite, title
from rcxl.codes.clauses import MCCORMAC, confirmed, unconfirmed
from rcxl.codes.earthquake import Rating, Site, Structure
from rcxl.codes.loads import plain, require_word
from rcxl.core.arrays import exceeds
from rcxl.core.quantities import FOOT, LENGTH, RATIO, SECONDS, TEXT
from rcxl.core.record import Record

CATEGORY = confirmed("ASCE 7 11.6", "The seismic design category, from SDS and SD1", MCCORMAC)
NEAR_FAULT = unconfirmed("ASCE 7 11.6", "From S1 = 0.75 the seismic design category is E, or F in risk category IV")
RESPONSE_FACTOR = confirmed("ASCE 7 Table 12.2-1", "R of concrete systems", MCCORMAC)
SYSTEM_TABLE = unconfirmed("ASCE 7 Table 12.2-1", "Ω0 and Cd of concrete systems, and their limits by category")
REDUNDANCY = unconfirmed("ASCE 7 12.3.4", "ρ is 1.3 in categories D to F unless shown to be 1")


class System(NamedTuple):
    """A row of Table 12.2-1, with the greatest height in ft for each category from B to F; 0 where it is barred."""

    R: float
    overstrength: float
    Cd: float
    heights: tuple[float, ...]


_ANYWHERE, _TO_B, _TO_C = (inf,) * 5, (inf, 0, 0, 0, 0), (inf, inf, 0, 0, 0)
_SPECIAL_WALLS = (inf, inf, 160, 160, 100)
TABLE = {
    "special frame": System(8, 3, 5.5, _ANYWHERE),
    "intermediate frame": System(5, 3, 4.5, _TO_C),
    "ordinary frame": System(3, 3, 2.5, _TO_B),
    "special wall": System(6, 2.5, 5, _SPECIAL_WALLS),
    "ordinary wall": System(5, 2.5, 4.5, _TO_C),
    "special bearing wall": System(5, 2.5, 5, _SPECIAL_WALLS),
    "ordinary bearing wall": System(4, 2.5, 4, _TO_C),
    "dual": System(7, 2.5, 5.5, _ANYWHERE),
}
FRAMES = ("special frame", "intermediate frame", "ordinary frame")
#: By risk category (Table 1.5-2).
IMPORTANCE = {"II": 1.0, "I": 1.0, "III": 1.25, "IV": 1.5}
#: The categories with the most rules.
SEVERE = ("SDC D", "SDC E", "SDC F")


def rate(rec: Record, site: Site, structure: Structure) -> Rating:
    """Ie, the category (11.6), R, Ω0 and Cd (12.2), ρ (12.3.4) and the approximate period (12.8.2)."""
    basis = rec.basis
    require_word("system", structure.system, TABLE, title(basis))
    require_word("risk", structure.risk, sorted(IMPORTANCE), title(basis))
    importance, origin = IMPORTANCE[structure.risk], f"looked up: risk category {structure.risk}"
    rec.step("Ie", "Importance factor", importance, RATIO, origin, cite(basis, "Table 1.5-2"))
    letter = _category(rec, site, structure.risk)
    category, system = f"SDC {letter}", TABLE[structure.system]
    clause = NEAR_FAULT if letter in "EF" else CATEGORY
    rec.step("SDC", "Seismic design category", category, TEXT, "looked up: by SDS, SD1, S1 and risk", clause)
    most = FOOT * dict(zip("BCDEF", system.heights, strict=True)).get(letter, inf)
    rec.refuse(most == 0, f"system = {structure.system} is not permitted in {category} ({SYSTEM_TABLE})")
    rec.refuse(
        exceeds(structure.height, most),
        f"the building is {{H}} high, and in {category} a {structure.system} ends at {{most}} ({SYSTEM_TABLE})",
        H=(structure.height, LENGTH),
        most=(most, LENGTH),
    )
    origin = f"looked up: {structure.system}"
    rec.step("R", "Response modification factor", float(system.R), RATIO, origin, RESPONSE_FACTOR)
    rec.step("Ω0", "Overstrength factor", float(system.overstrength), RATIO, origin, SYSTEM_TABLE)
    rec.step("Cd", "Deflection amplification", float(system.Cd), RATIO, origin, SYSTEM_TABLE)
    given = not isnan(structure.redundancy)
    redundancy = structure.redundancy if given else 1.3 if category in SEVERE else 1.0
    rec.step("ρ", "Redundancy factor", redundancy, RATIO, "as given" if given else f"default: {category}", REDUNDANCY)
    conditions: tuple[str, ...] = ("the frames alone can take 25% of the forces (12.2.5.1)",) * (
        structure.system == "dual"
    )
    if category in SEVERE and structure.irregular == "severe":
        conditions += ("the irregularity is none of those that 12.3.3.1 prohibits",)
    return Rating(importance, category, None, *system[:3], redundancy, *_periods(rec, site, structure), conditions)


def _category(rec: Record, site: Site, risk: str) -> str:
    """The worse of Tables 11.6-1 and 11.6-2, or E or F near a fault."""
    rec.refuse(np.isnan(site.S1), f"S1 is blank; the design category and the least base shear need it ({CATEGORY})")
    if not exceeds(0.75, site.S1).any():
        return "F" if risk == "IV" else "E"
    tables = (site.SDS, (0.167, 0.33, 0.5)), (site.SD1, (0.067, 0.133, 0.2))
    row = max(sum(not exceeds(start, value).any() for start in starts) for value, starts in tables)
    return ("ACDD" if risk == "IV" else "ABCD")[row]


def _periods(rec: Record, site: Site, structure: Structure) -> tuple[float, float]:
    """Ta, and its multiple that caps a calculated period (12.8.2)."""
    basis, frame = rec.basis, structure.system in FRAMES
    unit, size = ("ft", FOOT) if basis.units == "US" else ("m", 1e3)
    Ct = {"ft": (0.02, 0.016), "m": (0.0488, 0.0466)}[unit][frame]
    x = 0.9 if frame else 0.75
    Ta = float(Ct * (structure.height / size) ** x)
    clause = cite(basis, "Eq. 12.8-7, Table 12.8-2", "Eq. 12.8-8, Table 12.8-2")
    rec.step("Ta", "Approximate period", Ta, SECONDS, f"{Ct} (hn/{unit})^{x}", clause, hn=(structure.height, LENGTH))
    Cu = np.asarray(np.interp(site.SD1, (0.1, 0.15, 0.2, 0.3), (1.7, 1.6, 1.5, 1.4))).item()
    rec.step("Cu", "Coefficient of the longest period", Cu, RATIO, "looked up: by SD1", cite(basis, "Table 12.8-1"))
    return Ta, rec.step("Tmax", "Longest period", Cu * Ta, SECONDS, "Cu Ta", cite(basis, "12.8.2"), **plain(Ta=Ta))

"""UBC-97 Table 16-H: the pressure coefficient Cq. Inward is positive and outward negative."""

import math
from typing import NamedTuple

import numpy as np

from rcxl.codes.clauses import unconfirmed
from rcxl.core.arrays import SLACK, Array, exceeds, groups
from rcxl.core.quantities import ANGLE, FOOT, RATIO
from rcxl.core.record import Record

TABLE = "UBC-97 Table 16-H"
RECALLED = unconfirmed(TABLE, "Cq of wall and roof elements, parapets, wall corners, triangular towers and accessories")

WINDWARD_WALL = 0.8
LEEWARD_WALL = -0.5
FLAT_ROOF = -0.7


class SlopeCoefficients(NamedTuple):
    """Cq in each direction, 0 where there is none, for slopes `up_to` so many in 12."""

    inward: float = 0
    outward: float = 0
    up_to: float = math.inf


def _below(rise: float) -> float:
    return rise - 1000 * SLACK


_EAVES = (SlopeCoefficients(0, -2.3, _below(2)), SlopeCoefficients(0, -2.6, 7), SlopeCoefficients(0, -1.6, 12))
_CONFIRMED = {
    "windward wall": (SlopeCoefficients(WINDWARD_WALL),),
    "leeward wall": (SlopeCoefficients(0, LEEWARD_WALL),),
    "windward roof": (
        SlopeCoefficients(0, -0.7, _below(2)),
        SlopeCoefficients(0.3, -0.9, _below(9)),
        SlopeCoefficients(0.4, 0, 12),
        SlopeCoefficients(0.7),
    ),
    "leeward roof": (SlopeCoefficients(0, -0.7),),
    "flat roof": (SlopeCoefficients(0, FLAT_ROOF),),
    "eaves": _EAVES,
    "overhang": tuple(entry._replace(outward=entry.outward - 0.5) for entry in _EAVES),
    "square chimney": (SlopeCoefficients(1.4),),
    "octagonal chimney": (SlopeCoefficients(1.1),),
    "round chimney": (SlopeCoefficients(0.8),),
    "sign": (SlopeCoefficients(1.4),),
    "square truss tower": (SlopeCoefficients(3.6),),
    "square truss tower diagonal": (SlopeCoefficients(4.0),),
}
_RECALLED = {
    "roof along ridge": (SlopeCoefficients(0, -0.7),),
    "wall element": (SlopeCoefficients(1.2, -1.2),),
    "partly enclosed wall element": (SlopeCoefficients(1.2, -1.6),),
    "parapet": (SlopeCoefficients(1.3, -1.3),),
    "wall corner": (SlopeCoefficients(1.2, -1.5),),
    "roof element": (SlopeCoefficients(0, -1.3, _below(7)), SlopeCoefficients(1.3, -1.3, 12)),
    "partly enclosed roof element": (
        SlopeCoefficients(0, -1.7, _below(2)),
        SlopeCoefficients(0.8, -1.6, 7),
        SlopeCoefficients(1.7, -1.7, 12),
    ),
    "triangular truss tower": (SlopeCoefficients(3.2),),
    "thin round accessory": (SlopeCoefficients(1.0),),
    "round accessory": (SlopeCoefficients(0.8),),
    "flat accessory": (SlopeCoefficients(1.3),),
}
PARTS = _CONFIRMED | _RECALLED


def pressure_coefficient(rec: Record, part: Array, slope: Array, direction: Array) -> Array:
    """Cq of a part on a roof of `slope` degrees (Table 16-H). With no direction it is the larger; outward, of
    equals.
    """
    rise = 12 * np.tan(np.radians(slope))
    inward, outward = np.full(rec.rows, np.nan), np.full(rec.rows, np.nan)
    sloped = np.zeros(rec.rows, dtype=bool)
    for name, rows in groups(part):
        sloped[rows] = len(PARTS[name]) > 1
        for entry in reversed(PARTS[name]):
            within = rows[~exceeds(rise[rows], entry.up_to)]
            inward[within], outward[within] = entry.inward, entry.outward
    rec.refuse(
        sloped & (slope > 0) & (slope < 1),
        "slope = {slope} looks like a ratio, or a pitch that the sheet took for a time of day: give degrees, "
        '0 for a flat roof, or text such as "4 in 12"',
        slope=(slope, ANGLE),
    )
    rec.refuse(
        np.isnan(inward),
        "slope = {slope} is past the 45° that the table covers for {part}: take the surface as a wall",
        slope=(slope, ANGLE),
        part=part,
    )
    larger = np.where(inward > -outward, inward, outward)
    value = np.where(direction == "inward", inward, np.where(direction == "outward", outward, larger))
    rec.refuse(value == 0, "the table has no {way} Cq for {part} here: leave direction out", way=direction, part=part)
    rec.note(
        (inward != 0) & (outward != 0),
        "This part is checked both ways: Cq = {one} and {other}",
        one=inward,
        other=outward,
    )
    clause = RECALLED if part[0] in _RECALLED else TABLE
    return rec.step("Cq", "Pressure coefficient", value, RATIO, "looked up: inward positive, outward negative", clause)


def projected_coefficient(rec: Record, H: Array) -> Array:
    """Cq on the vertical projected area, for Method 2 (Table 16-H)."""
    value = np.where(exceeds(H, 40 * FOOT), 1.4, 1.3)
    formula = "looked up: 1.3 up to 40 ft (12.19 m) high, 1.4 above"
    return rec.step("Cq", "Pressure coefficient", value, RATIO, formula, TABLE)

"""UBC-97 wind at a point: coefficients, pressure and force."""

import math
from typing import Any

import numpy as np

from rcxl.catalogue import common
from rcxl.catalogue.arguments import Choice, Code, Number, ratio
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.ubc97 import limits, pressure, shapes
from rcxl.core import quantities
from rcxl.core.arrays import Array, Values
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError
from rcxl.core.numbers import read_number
from rcxl.core.record import Record


def _pitch(text: str) -> float | None:
    """The slope in degrees of a pitch written as "4:12" or "4 in 12"; None for any other text."""
    rise_text, _, run_text = text.lower().replace(" in ", ":").partition(":")
    rise = read_number(rise_text)
    run = read_number(run_text)
    if rise is None or run is None or run <= 0:
        return None
    return math.degrees(math.atan2(rise, run))


class Height(Number):
    """An argument that is a height within UBC-97's table of Ce."""

    def __init__(self, name: str, help: str, low: float) -> None:
        """Declare a height from `low` up to the end of the table."""
        super().__init__(name, help, quantities.LENGTH, low, limits.TALLEST, usual=(1500, 30000))

    def _likely_cause(self, value: float, system: str) -> str:
        """Explain a height that is past the table's end, but too low to be a mistake of mm for m."""
        if not self.high < value < 8 * self.high:
            return super()._likely_cause(value, system)
        feet = "" if system == "US" else "; if it is in ft, put US in code"
        return f", where UBC-97's table ends: a taller structure needs a dynamic analysis{feet}"


SPEED = Number(
    "V", "Basic wind speed: the 50-year fastest-mile speed, not a gust", quantities.SPEED, 60, 500, usual=(110, 260)
)
EXPOSURE = Choice("exposure", "Exposure (B built-up or wooded, C flat and open, D facing open water)", *pressure.CE)
IW = ratio("Iw", "Importance factor; 1 if left out", 0.5, 2).optional(1)
Z = Height("z", "Height above the ground; mean roof height for roofs and leeward walls", 0)
CQ = ratio("Cq", "Pressure coefficient, inward positive, as WIND_CQ gives it", -5, 5)
SLOPE = Number(
    "slope",
    'Roof slope, or a pitch such as "4 in 12"; flat if left out',
    quantities.ANGLE,
    0,
    90,
    text=lambda text, _: _pitch(text),
).optional(0)
WALL_AREA = Number("A", "Exposed area", quantities.PLAN_AREA, 1, 1e12)


class _UbcUnits(Code):
    """The `code` argument of a function that is UBC-97's alone."""

    def convert(self, cell: Any, basis: Basis) -> Basis:
        """The basis that the cell names. One with another wind code is refused."""
        named = super().convert(cell, basis)
        if named.wind and rules.wind.find(named) is None:
            cause = f"rcxl has no rules for this function of UBC-97 under {named.wind.title}"
            raise InputError(f"{cause}: use WIND_Q, WIND_BUILDING, WIND_SURFACES or WIND_ROOF", OUTSIDE)
        return named


UNITS = _UbcUnits(common.UNITS.name, common.UNITS.help).optional()


_PART_ALIASES = {
    "windward": "windward wall",
    "leeward": "leeward wall",
    "hexagonal chimney": "octagonal chimney",
    "ridge": "eaves",
    "rake": "eaves",
    "canopy": "overhang",
    "flagpole": "sign",
    "light pole": "sign",
    "square tank": "square chimney",
    "octagonal tank": "octagonal chimney",
    "round tank": "round chimney",
}


class _PartChoice(Choice):
    """A choice of the part of a structure, whose list is too long for a function wizard."""

    @property
    def description(self) -> str:
        """The help, with a few of the parts as examples."""
        return f"{self.help}, such as windward wall, leeward roof, eaves, parapet, round chimney or sign"


@worksheet(SPEED, UNITS, result=quantities.PRESSURE, category="Wind", example="WIND_QS(160)")
def WIND_QS(rec: Record, V: Array) -> Array:
    """UBC-97 stagnation pressure qs: 0.0475 V² Pa, or 0.00256 V² psf."""
    return rules.wind_pressure(rec.basis).stagnation_pressure(rec, V)


@worksheet(Z, EXPOSURE, UNITS, result=quantities.RATIO, category="Wind", example='WIND_CE(20.4, "B")')
def WIND_CE(rec: Record, z: Array, exposure: Array) -> Array:
    """UBC-97 combined height, exposure and gust coefficient Ce, interpolated in Table 16-G up to 400 ft (121.92 m)."""
    return rules.wind_pressure(rec.basis).height_coefficient(rec, z, exposure)


@worksheet(
    _PartChoice("part", "Part of the structure", *shapes.PARTS, aliases=_PART_ALIASES),
    SLOPE,
    Choice(
        "direction",
        "For a part that is checked both ways; the larger if left out",
        "inward",
        "outward",
        aliases={"in": "inward", "out": "outward", "upward": "outward"},
    ).optional(),
    result=quantities.RATIO,
    category="Wind",
    example='WIND_CQ("windward roof", 20)',
)
def WIND_CQ(rec: Record, part: Array, slope: Array, direction: Array) -> Array:
    """UBC-97 pressure coefficient Cq from Table 16-H: inward positive, outward (suction) negative.

    Frames: windward wall, leeward wall, windward roof, leeward roof, flat roof, roof along ridge.

    Cladding: wall element, roof element, partly enclosed wall element, partly enclosed roof element,
    parapet, wall corner, eaves (also rakes and ridges), overhang (also canopies).

    Other structures: square chimney, octagonal chimney, round chimney (also tanks and solid towers), sign
    (also poles), square truss tower, square truss tower diagonal, triangular truss tower, thin round
    accessory (up to 2 in or 51 mm), round accessory, flat accessory.
    """
    return rules.wind_shapes(rec.basis).pressure_coefficient(rec, part, slope, direction)


@worksheet(
    Choice(
        "occupancy",
        "Occupancy category, by name or as 1 to 5",
        *pressure.IMPORTANCE,
        aliases={str(number): name for number, name in enumerate(pressure.IMPORTANCE, 1)},
    ),
    result=quantities.RATIO,
    category="Wind",
    example='WIND_IW("essential")',
)
def WIND_IW(rec: Record, occupancy: Array) -> Array:
    """UBC-97 wind importance factor Iw: 1.15 for essential and hazardous facilities, otherwise 1.

    The 0.87 that is sometimes quoted for farm buildings is ASCE 7's, not UBC-97's.
    """
    return rules.wind_pressure(rec.basis).importance(rec, occupancy)


def ubc_pressure(rec: Record, z: Array, *, V: Array, exposure: Array, Cq: Values, Iw: Array) -> Array:
    """UBC-97's design pressure Ce Cq qs Iw at the height z."""
    rec.refuse(np.equal(Cq, 0), "Cq is 0 or blank: give the part's coefficient, as WIND_CQ gives it")
    code = rules.wind_pressure(rec.basis)
    qs = code.stagnation_pressure(rec, V)
    Ce = code.height_coefficient(rec, z, exposure)
    return code.design_pressure(rec, Ce, Cq, qs, Iw)


@worksheet(
    Z, SPEED, EXPOSURE, CQ, UNITS, IW, result=quantities.PRESSURE, category="Wind", example='WIND_P(3, 160, "B", 0.8)'
)
def WIND_P(rec: Record, z: Array, V: Array, exposure: Array, Cq: Array, Iw: Array) -> Array:
    """UBC-97 design wind pressure Ce Cq qs Iw, at service level, with the sign of Cq."""
    return ubc_pressure(rec, z, V=V, exposure=exposure, Cq=Cq, Iw=Iw)


@worksheet(
    WALL_AREA,
    Z,
    SPEED,
    EXPOSURE,
    CQ,
    UNITS,
    IW,
    result=quantities.FORCE,
    category="Wind",
    example='WIND_FORCE(12, 9, 160, "C", WIND_CQ("sign"))',
)
def WIND_FORCE(rec: Record, A: Array, z: Array, V: Array, exposure: Array, Cq: Array, Iw: Array) -> Array:
    """UBC-97 wind force on an area at one height, such as a sign or a panel, with the sign of Cq."""
    P = ubc_pressure(rec, z, V=V, exposure=exposure, Cq=Cq, Iw=Iw)
    return rec.step("F", "Wind force", P * A, quantities.FORCE, "P A", A=(A, quantities.PLAN_AREA))

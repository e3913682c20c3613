"""Shrinkage, creep and thermal movement."""

import numpy as np

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.common import FC, UNITS, size
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.common import THERMAL_EXPANSION, TIME_EFFECTS
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import DAYS, PERCENT, RATIO, SIZE, STRESS, Quantity
from rcxl.core.record import Record
from rcxl.functions.mat import CONCRETE_AREA, TS_CODE
from rcxl.materials.ageing import CEMENTS, Ageing

TEMPERATURE_CHANGE = Quantity("temperature change", ("°C", "°F", "°C"), {"°C": 1.0, "°F": 5 / 9})
THICKNESS = size("le", "Equivalent thickness 2 Ac/u, as MAT_THICKNESS gives it")
HUMIDITY = Number("humidity", "Relative humidity, as 75 or 0.75", PERCENT, 0.01, 100)
_AGEING = (
    FC.but(help=f"{FC.help}; EC2 needs it").optional(),
    Choice(
        "cement",
        "Class of the cement under EC2; N if left out",
        *CEMENTS,
        aliases={"slow": "S", "normal": "N", "rapid": "R"},
    ).optional("N"),
    Number("t", "Age that the result is for, under EC2; the final value if left out", DAYS, 0.1, 1e12).optional(),
)
_DRYING_STARTS = Number("ts", "Age at which curing ends and drying starts; needed with t", DAYS, 0.1, 4e4).optional()


def _time_clause(rec: Record, subject: str) -> str:
    """The clause on a subject of creep or shrinkage. ACI 318 has none, so there and with no code it is TS 500's."""
    return rules.cite(rec.basis, subject) if rec.basis.factors_materials else TIME_EFFECTS


def _in_percent(humidity: Array) -> Array:
    """The relative humidity in percent. A cell that shows 75% holds 0.75."""
    return np.where(humidity <= 1, 100 * humidity, humidity)


@worksheet(
    CONCRETE_AREA,
    size("u", "Perimeter that is open to the air", high=1e6),
    UNITS,
    result=SIZE,
    category="Materials",
    example="MAT_THICKNESS(90000, 660)",
)
def MAT_THICKNESS(rec: Record, Ac: Array, u: Array) -> Array:
    """Equivalent thickness of a member for shrinkage and creep, 2 Ac/u: EC2's notional size h0."""
    clause = _time_clause(rec, "notional size")
    return rec.step("le", "Equivalent thickness", 2 * Ac / u, SIZE, "2 Ac/u", clause, Ac=Ac, u=u)


@worksheet(
    THICKNESS,
    HUMIDITY,
    Choice("curing", "Curing", "adequate", "inadequate"),
    TS_CODE,
    *_AGEING,
    _DRYING_STARTS,
    result=RATIO,
    category="Materials",
    example='MAT_SHRINKAGE(273, 80, "inadequate")',
)
def MAT_SHRINKAGE(
    rec: Record, le: Array, humidity: Array, curing: Array, fc: Array, cement: Array, t: Array, ts: Array
) -> Array:
    """Shrinkage strain, shortening positive: the final one from TS 500's table, or at any age by EC2.

    TS 500's table is interpolated. It starts at 150 mm and 50 % humidity; past 600 mm or 80 % its last values are
    used. EC2's strain is drying and autogenous together. It needs fc, and does not depend on curing.
    """
    ageing = Ageing(fc=fc, cement=cement, t=t, ts=ts)
    return rules.concrete(rec.basis).shrinkage(rec, le, _in_percent(humidity), curing, ageing)


@worksheet(
    THICKNESS,
    HUMIDITY,
    Number("age", "Age of the concrete when it is loaded", DAYS, 1, 4e4),
    TS_CODE,
    *_AGEING,
    result=RATIO,
    category="Materials",
    example="MAT_CREEP(273, 80, 30)",
)
def MAT_CREEP(rec: Record, le: Array, humidity: Array, age: Array, fc: Array, cement: Array, t: Array) -> Array:
    """Creep coefficient: the final one from TS 500's table, or at any age by EC2's Annex B.

    TS 500's table is interpolated. It starts at 50 mm and 50 % humidity; past 600 mm, 80 % or 365 days its last
    values are used. EC2 needs fc, and its coefficient is for 20 °C and stresses up to 0.45 fck.
    """
    ageing = Ageing(fc=fc, cement=cement, t=t, ts=np.full_like(t, np.nan))
    return rules.concrete(rec.basis).creep_coefficient(rec, le, _in_percent(humidity), age, ageing)


@worksheet(
    Number("stress", "Sustained compressive stress", STRESS, 0, 120, usual=(2, 30)),
    Number("Ec", "Modulus of the concrete at 28 days; under EC2, 1.05 Ecm", STRESS, 5e3, 7e4, usual=(2e4, 4.5e4)),
    ratio("creep", "Creep coefficient, as MAT_CREEP gives it", 0, 8),
    UNITS,
    result=RATIO,
    category="Materials",
    example="MAT_CREEP_STRAIN(5, 27000, 1.67)",
)
def MAT_CREEP_STRAIN(rec: Record, stress: Array, Ec: Array, creep: Array) -> Array:
    """Final creep strain, on top of the instantaneous strain. It holds for stresses up to about 0.4 fc."""
    instant = rec.step("εi", "Instantaneous strain", stress / Ec, RATIO, "σ/Ec", σ=stress, Ec=Ec)
    rec.refuse(exceeds(instant, 0.002), "stress/Ec = {strain} is past the strain at peak strength", strain=instant)
    clause = _time_clause(rec, "creep strain")
    return rec.step("εce", "Creep strain", instant * creep, RATIO, "εi φce", clause, φce=creep)


@worksheet(
    Number("change", "Rise in temperature; a fall is negative", TEMPERATURE_CHANGE, -150, 150),
    UNITS,
    result=RATIO,
    category="Materials",
    example="MAT_THERMAL(25)",
)
def MAT_THERMAL(rec: Record, change: Array) -> Array:
    """Free thermal strain of concrete or reinforcement at 0.00001 per °C, with the sign of the change."""
    value = THERMAL_EXPANSION * change
    return rec.step("εt", "Thermal strain", value, RATIO, "0.00001 × change; in °C", change=change)

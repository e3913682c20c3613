"""Wind under any wind code: the pressure at a height, topography and gusts."""

from functools import cache
from math import nan
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Argument, Choice, Number, ratio
from rcxl.catalogue.common import length
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.codes.registry import DEFAULT_WIND
from rcxl.codes.topics import BuildingWind
from rcxl.codes.wind import Hill, WindSite
from rcxl.core import quantities
from rcxl.core.arrays import Array, or_else
from rcxl.core.basis import Basis
from rcxl.core.record import Record
from rcxl.core.standard import Standard
from rcxl.functions._loads import LoadCode


class _SpeedOfOneCode(Number):
    """The basic wind speed as one wind code defines it."""

    def _likely_cause(self, value: float, system: str) -> str:
        """Say which speed the code takes, and in which other unit the number would be within its limits."""
        typed = value / self.quantity.factor(system)
        unit = self.quantity.unit(system)
        advice = f"{self.help}, in {unit}; another code's speed is no substitute"
        for other in ("km/h", "m/s"):
            if other != unit and self.accepts(typed * quantities.SPEED.sizes[other]):
                return f"; {quantities.figure(typed)} looks like {other}. {advice}"
        return f". {advice}"


@cache
def _speed_of(standard: Standard | None) -> Number:
    """The argument V of a wind code, or of the default one."""
    definition, quantity, low, high = rules.building_wind(Basis(wind=standard)).SPEED
    title = standard.title if standard else f"As code names no wind code, {DEFAULT_WIND.title} applies. It"
    return _SpeedOfOneCode("V", f"{title} takes the {definition}", quantity, low, high)


class _Speed(Argument):
    """A speed whose unit and limits are those of the wind code."""

    numeric = True
    quantity = quantities.VELOCITY

    @property
    def description(self) -> str:
        """The help, which gives each code's unit itself."""
        return self.help

    def under(self, basis: Basis) -> Argument:
        """The speed as the basis's wind code takes it."""
        return _speed_of(basis.wind)

    def convert(self, cell: Any, basis: Basis) -> Any:
        """The cell's speed, read in that code's unit and held to its limits."""
        return self.under(basis).convert(cell, basis)


CODE = LoadCode(
    "code", 'Wind code: "ASCE7-22", "ASCE7-16", "EN1991", "EN1991 UK" or "UBC97"; add US or MKS for those units'
)
SPEED = _Speed(
    "V",
    "Basic wind speed of that code: ASCE 7's 3-second gust or EN 1991's 10-minute mean in m/s, UBC-97's fastest mile "
    "in km/h; mph in US",
)
EXPOSURE = Choice(
    "exposure",
    "Exposure of ASCE 7 and UBC-97, or terrain category of EN 1991",
    "B",
    "C",
    "D",
    "0",
    "I",
    "II",
    "III",
    "IV",
)
Z = length("z", "Height above the ground", 0, 1e6)
WIDTH = length("width", "Whole width of the building, which faces the wind", 1000, 1e6)
DEPTH = length("depth", "Depth of the building along the wind", 1000, 1e6)
KZT = ratio("Kzt", "Topographic factor, or EN 1991's co, as WIND_KZT gives it; 1 if left out", 1, 4).optional(1)
KD = ratio("Kd", "ASCE 7: the directionality factor; 0.85 if left out", 0.85, 1).optional()
ELEVATION = Number(
    "elevation", "Height of the ground above the sea, for ASCE 7's Ke or the UK's calt", quantities.LENGTH, -5e5, 6e6
).optional(0)
#: The factors of a `WindSite` that only some codes have, each with the value that leaves the wind as it is.
#: NaN means that any value counts as given.
_NEUTRAL_FACTORS = {"Kzt": 1.0, "Kd": 1.0, "elevation": 0.0, "gust": nan, "Iw": 1.0, "qp": nan, "ce": nan, "years": nan}


def wind_code_for(rec: Record, site: WindSite) -> BuildingWind:
    """The wind code's provisions. A word or a factor that belongs to another code is refused."""
    code = rules.building_wind(rec.basis)
    if rec.basis.wind:
        title = rec.basis.wind.title
    else:
        title = f"{DEFAULT_WIND.title}, which applies as code names no wind code"
    rec.refuse(
        ~np.isin(site.exposure, code.EXPOSURES),
        f"exposure = {{word}} is not of {title}: give one of {', '.join(sorted(code.EXPOSURES))}",
        word=site.exposure,
    )
    for name, neutral in _NEUTRAL_FACTORS.items():
        if name not in code.FACTORS:
            value = getattr(site, name)
            is_given = ~np.isnan(value) & np.not_equal(value, neutral)
            rec.refuse(is_given, f"{name} has no part in {title}: leave it out")
    return code


@worksheet(
    Z,
    SPEED,
    EXPOSURE,
    CODE,
    KZT,
    KD,
    ELEVATION,
    ratio(
        "ce", "EN 1991 with UK, which requires it: the exposure factor ce × ce,T from the annex's charts", 0.5, 8
    ).optional(),
    ratio("years", "EN 1991: the return period; 50 if left out", 2, 10_000).optional(),
    result=quantities.PRESSURE,
    category="Wind",
    example='WIND_Q(20, 50, "C", "ASCE7-22")',
)
def WIND_Q(
    rec: Record, z: Array, V: Array, exposure: Array, Kzt: Array, Kd: Array, elevation: Array, ce: Array, years: Array
) -> Array:
    """Velocity pressure at a height, as the wind code defines it: ASCE 7's qz, EN 1991's qp or UBC-97's Ce qs.

    ASCE 7-16 has Kd in qz and 7-22 does not. ASCE 7's is at strength level, and the others are for 50 years.
    """
    site = WindSite(V=V, exposure=exposure, Kzt=Kzt, Kd=Kd, elevation=elevation, ce=ce, years=years)
    return wind_code_for(rec, site).velocity_pressure(rec, z, site)


@worksheet(
    Z,
    length("H", "Height of the hill above the ground upwind", 1000, 3e6),
    length("Lh", "Distance upwind from the crest to half that height; half of EN 1991's Lu", 1000, 2e7),
    length("x", "Distance of the site from the crest; upwind is negative", -1e8, 1e8),
    Choice("shape", "Shape of the ground", "ridge", "escarpment", "hill", aliases={"cliff": "escarpment"}),
    EXPOSURE,
    CODE,
    length("Ld", "EN 1991: as Lh, downwind of a hill or ridge; Lh if left out", 1000, 2e7).optional(),
    result=quantities.RATIO,
    category="Wind",
    example='WIND_KZT(10, 40, 100, 30, "escarpment", "C", "ASCE7-22")',
)
def WIND_KZT(rec: Record, z: Array, H: Array, Lh: Array, x: Array, shape: Array, exposure: Array, Ld: Array) -> Array:
    """Speed-up over an isolated hill, ridge or escarpment: ASCE 7's Kzt, on pressure, or EN 1991's co, on speed.

    It falls with height, so that at the lowest floor is safe for a whole building.
    """
    hill = Hill(shape=shape, H=H, Lh=Lh, Ld=or_else(Ld, Lh), x=x)
    # The speed-up does not depend on the speed.
    site = WindSite(V=np.full(rec.rows, nan), exposure=exposure)
    return wind_code_for(rec, site).topography(rec, z, hill, exposure)


@worksheet(
    length("H", "Height of the building; ASCE 7's mean roof height", 1000, 1e6),
    WIDTH,
    DEPTH,
    SPEED,
    EXPOSURE,
    CODE,
    Number(
        "n1", "First natural frequency along the wind; estimated if left out", quantities.FREQUENCY, 0.03, 30
    ).optional(),
    ratio("damping", "Damping ratio; if left out 2% (ASCE 7), or δ = 0.10 (EN 1991)", 0.001, 0.08).optional(),
    KZT.but(help="EN 1991: co; 1 if left out"),
    result=quantities.RATIO,
    category="Wind",
    example='WIND_GUST(80, 30, 20, 50, "B", "ASCE7-22", 0.5, 0.02)',
)
def WIND_GUST(
    rec: Record, H: Array, width: Array, depth: Array, V: Array, exposure: Array, n1: Array, damping: Array, Kzt: Array
) -> Array:
    """ASCE 7's gust-effect factor, G from 1 Hz and Gf below it, or EN 1991's structural factor cscd.

    It covers response along the wind alone, and not vortex shedding or galloping.
    """
    site = WindSite(V, exposure, Kzt)
    return wind_code_for(rec, site).gust_factor(rec, h=H, b=width, d=depth, site=site, n1=n1, damping=damping)

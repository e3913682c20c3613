"""The soil's arguments, which footings and retaining walls share. None has a default."""

import math

from rcxl.catalogue.arguments import Choice, Number, ratio
from rcxl.catalogue.common import length, size
from rcxl.core.quantities import ANGLE, AREA_LOAD, UNIT_WEIGHT


def ground_pressure(name: str, help: str, low: float, high: float) -> Number:
    """Declare a pressure on the ground or in it, whose limits are in MPa. A strength of 0 is no blank."""
    pressure = Number(name, help, AREA_LOAD, low, high)
    return pressure.keeping_zero() if low > 0 else pressure


def friction_angle(name: str, help: str) -> Number:
    """Declare an angle of shearing resistance, in degrees."""
    return Number(name, help, ANGLE, 5, 50).keeping_zero()


QA = ground_pressure("qa", "Allowable gross pressure on the soil under service loads", 0.01, 10).but(usual=(0.05, 1))
GAMMA = Number(
    "gamma", "Unit weight of the soil, above the water and below it", UNIT_WEIGHT, 4e-6, 30e-6, usual=(14e-6, 24e-6)
).keeping_zero()
WATER = (
    length("water", "Depth of the water table below the ground", 0, 3e5)
    .but(words={"none": math.inf, "surface": 0.0}, usual=None)
    .keeping_zero()
)
FRICTION = ratio(
    "friction", "Coefficient of friction under the base, tan δ, without any factor", 0.05, 1.2
).keeping_zero()
PHI = friction_angle("phi", "EN 1997: angle of shearing resistance φ′ of the soil below, for its drained resistance")
COHESION = ground_pressure("cohesion", "EN 1997: effective cohesion c′ of the soil below", 0, 0.2)
CU = ground_pressure(
    "cu", "EN 1997: undrained shear strength of the soil below, for its undrained resistance", 0.005, 1
)
USUAL_SAFETY = "1.5, or EN 1997's partial factors alone"
FS_SLIDING = ratio("FS_sliding", "Safety factor against sliding", 1, 5)
FS_OVERTURNING = ratio("FS_overturning", "Safety factor against overturning", 1, 5)
#: What the blank of each means.
WITHOUT_QA = "the soil's pressure is missing"
WITHOUT_FRICTION = "sliding is missing, where there is a horizontal force"
WITHOUT_WATER = "no water is taken, and that is missing"
WITHOUT_CU = "the soil is drained"
WITHOUT_CMIN_DUR = "by the exposure, or else missing"
WATER_AT_ZERO = 'at the surface, as is "surface"'
QA_HINT = "Gross: it is compared with the pressure under service loads, the base's weight and the soil on it."
QA_HEADERS = "q allowable, qall, qallow, allowable pressure, allowable bearing, SBC, emniyet gerilmesi"
WATER_HINT = "A depth, which is 0 at the surface, or none. Left blank, ground water is listed as missing."

SIDE = length("B", "Side of the base", 300, 5e4).but(usual=(800, 8000))
COVER = size("cover", "Clear cover to the bars", 20, 200).but(usual=(40, 100))
DEPTH = length("depth", "From the ground to the underside", 100, 3e4).but(usual=(500, 4000)).keeping_zero()
ENDS = Choice("ends", "Ends of the bars", "straight", "hooked", aliases={"bent": "hooked", "hook": "hooked"})

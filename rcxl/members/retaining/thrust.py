"""The thrust of the backfill, its surcharge and its water on a vertical plane, a metre or a foot long.

The walls have a row for each case.
"""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rankine, rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import AREA_LOAD, FORCE, LENGTH, MOMENT, RATIO, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.members.retaining.cases import RetainingCases
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.strip.check import unit_width
from rcxl.sections.foundation import WATER, Use

# Each is given for dry soil and then with water, and both of those without and with a surcharge.
_THRUST = (
    "Ka cosβ? kH γ z²/2 b | "
    "Ka cosβ? (kH γ z²/2 + qs z) b | "
    "Ka cosβ? kH (γ z² − γw hw²)/2 b + kH γw hw² b/2 | "
    "Ka cosβ? (kH (γ z² − γw hw²)/2 + qs z) b + kH γw hw² b/2"
)
_THRUST_MOMENT = (
    "Ka cosβ? kH γ z³/6 b | "
    "Ka cosβ? (kH γ z³/6 + qs z²/2) b | "
    "Ka cosβ? kH (γ z³ − γw hw³)/6 b + kH γw hw³ b/6 | "
    "Ka cosβ? (kH (γ z³ − γw hw³)/6 + qs z²/2) b + kH γw hw³ b/6"
)


class Thrust(NamedTuple):
    """The thrust on a plane. That of the soil acts parallel to the slope, and that of the water is level."""

    horizontal: Array
    #: About the foot of the plane.
    moment: Array
    downward: Array
    #: The water's share of the horizontal part.
    of_water: Array


def active_coefficient(rec: Record, walls: RetainingWalls, cases: RetainingCases) -> Array:
    """Write each case's factors, and work out its Ka."""
    clause = rules.cite(rec.basis, "earth factors")
    rec.step("kG", "Factor on weights", cases.weight, RATIO, "looked up: by the case", clause)
    rec.step("kH", "Factor on earth and water", cases.thrust, RATIO, "looked up: by the case", clause)
    tangent = rules.footings(rec.basis).GROUND.design_tangent(rec, walls.phi, cases.serve(Use.REDUCED))
    return rankine.active(rec, tangent, walls.slope)


def thrust_on_plane(
    rec: Record, walls: RetainingWalls, cases: RetainingCases, *, Ka: Array, z: Array, hw: Array, kQ: Array
) -> Thrust:
    """Work out the thrust on a plane `z` high, with water `hw` high. `kQ` is the factor on the live surcharge."""
    b = unit_width(rec.basis)
    kH = cases.thrust
    gamma = walls.gamma
    cosine = np.cos(np.radians(walls.slope))
    sine = np.sin(np.radians(walls.slope))

    qs = kH * walls.dead_surcharge + kQ * walls.surcharge
    if qs.any():
        surcharges: Terms = {"qd": (walls.dead_surcharge, AREA_LOAD), "q": (walls.surcharge, AREA_LOAD), "kQ": kQ}
        rec.step("qs", "Surcharge that thrusts", qs, AREA_LOAD, "kQ q | kH qd | kH qd + kQ q", **surcharges)
    terms: Terms = {
        "γ": (gamma, UNIT_WEIGHT),
        "γw": (WATER, UNIT_WEIGHT),
        "z": (z, LENGTH),
        "hw": (hw, LENGTH),
        "b": (b, LENGTH),
        "cosβ": (cosine, RATIO),
    }

    soil_force = Ka * (kH * (gamma * z**2 - WATER * hw**2) / 2 + qs * z) * b
    water_force = kH * WATER * hw**2 * b / 2
    Ph = rec.step("Ph", "Thrust", soil_force * cosine + water_force, FORCE, _THRUST, **terms)

    soil_moment = Ka * (kH * (gamma * z**3 - WATER * hw**3) / 6 + qs * z**2 / 2) * b
    water_moment = kH * WATER * hw**3 * b / 6
    Mh = rec.step("Mh", "Its moment", soil_moment * cosine + water_moment, MOMENT, _THRUST_MOMENT, **terms)

    return Thrust(horizontal=Ph, moment=Mh, downward=soil_force * sine, of_water=water_force)


def thrust_on_stem(rec: Record, walls: RetainingWalls, cases: RetainingCases) -> Thrust:
    """Work out the thrust on the back of the stem, which gives the shear and the moment at its foot."""
    Ka = active_coefficient(rec, walls, cases)
    z = rec.step("z", "Height of the stem", walls.stem_height, LENGTH, "H − hb", H=walls.H, hb=(walls.hb, LENGTH))
    hw = np.maximum(walls.head_behind - walls.hb, 0)
    return thrust_on_plane(rec, walls, cases, Ka=Ka, z=z, hw=hw, kQ=cases.live)

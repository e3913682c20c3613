"""TS 500 chapter 10: pad and strip footings."""

from collections.abc import Mapping, Sequence

import numpy as np

from rcxl.codes import allowable
from rcxl.codes.clauses import Citation, unconfirmed
from rcxl.codes.footing_rules import punching_at_half_depth, spread
from rcxl.codes.topics.foundations import Ground
from rcxl.codes.ts500 import concrete
from rcxl.codes.ts500 import punching as two_way
from rcxl.core.arrays import Array, Mask
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, FORCE, LENGTH, MOMENT, SIZE
from rcxl.core.record import Record, Terms
from rcxl.sections.foundation import ColumnFoot, Demand, Pad, PunchingZone
from rcxl.sections.strip import Strip

SECTIONS = unconfirmed("TS 500 10.2.2, 10.3.2", "A footing's bending and shear are taken at the face of the support")
DETAILS = unconfirmed("TS 500 10.2.3, 10.3.3", "A footing's least sizes, least steel (0.002) and spacing (250 mm)")
PLAIN = unconfirmed("TS 500 10.2.2", "A footing's top face needs no bars up to fctd")
BEARING = unconfirmed("TS 500 8.4", "Local pressure: fcd times the root of the areas' ratio, at most 2")
DOWELS = unconfirmed("TS 500 7.4.1, 12.3", "Dowels are the least steel of the column (0.01) or wall (0.0015)")

CLAUSES: Mapping[str, Citation] = {
    "soil pressure": "",
    "resultant": "",
    "sliding": "",
    "overturning": "",
    "footing section": SECTIONS,
    "masonry section": SECTIONS,
    "footing size": DETAILS,
    "footing steel": DETAILS,
    "footing bar spacing": DETAILS,
    "footing bar size": "",
    "footing band": "",
    "footing punching": two_way.PERIMETER,
    "footing anchorage": "TS 500 9.1.2",
    "plain bending": PLAIN,
    "concrete bearing": BEARING,
    "dowels": DOWELS,
    "dowel anchorage": "TS 500 9.1",
}

GROUND: Ground = allowable
SHEAR_DISTANCE = 0.0
LEG_COUNTS = False
BEYOND: Sequence[str] = ("Tie beams",)
THINNEST_BAR = 0.0
SPLITTING_PRESSURE = np.inf


def concrete_weight(basis: Basis) -> float:
    """Of reinforced concrete: 25 kN/m³."""
    return 25e-6


def least_thickness(rec: Record, pad: Pad) -> Array:
    """Of a pad (10.3.3), or under a wall (10.2.3)."""
    value = np.where(pad.strip, np.maximum(pad.reach / 2, 200.0), np.maximum(pad.reach / 4, 250.0))
    formula = "max(a/2, 200 mm)" if pad.strip[0] else "max(a/4, 250 mm)"
    return rec.step("h,min", "Least thickness", value, SIZE, f"{formula}; a is the cantilever", DETAILS, a=pad.reach)


def least_width(rec: Record, pad: Pad, wall: Array) -> Array:
    """A pad has sides of 0.7 m and an area of 1 m² (10.3.3). A strip reaches 100 mm past its wall (10.2.3)."""
    longer = np.maximum(pad.B, pad.L)
    value = np.where(pad.strip, wall + 200.0, np.maximum(700.0, 1e6 / longer))
    formula = "max(0.7 m, 1 m²/L); L is the longer side | c + 200 mm"
    return rec.step("B,min", "Least width", value, LENGTH, formula, DETAILS, L=longer, c=wall)


def least_steel(rec: Record, strip: Strip, d: Array) -> Array:
    """In each direction (10.3.3)."""
    return rec.step("As,min", "Least steel", 0.002 * strip.b * d, AREA, "0.002 b d", DETAILS, b=strip.b, d=d)


def widest_spacing(rec: Record, strip: Strip, one_way: Mask) -> Array:
    """In each direction (10.3.3)."""
    return rec.step("s,max", "Largest spacing", np.full_like(strip.h, 250.0), SIZE, "250 mm", DETAILS)


def band_factor(rec: Record, long: Array, short: Array) -> Array:
    """The bars may be evenly spaced (10.3.3)."""
    return np.ones_like(long)


def plain_resistance(rec: Record, b: Array, h: Array, fc: Array) -> Array:
    """The moment at which the face reaches fctd (10.2.2)."""
    value = concrete.design_tensile_strength(rec, fc) * b * h**2 / 6
    return rec.step("Mr", "Resistance of plain concrete", value, MOMENT, "fctd b h²/6", PLAIN, b=b, h=h)


def punching(rec: Record, zone: PunchingZone) -> Demand:
    """As in a slab, less the soil's pressure inside the perimeter (8.3.1)."""
    return punching_at_half_depth(rec, zone, two_way, "up", lambda line: two_way.resistance(rec, line, zone.fc))


def crushing(rec: Record, zone: PunchingZone) -> Demand | None:
    """The code has no limit at the column's face."""
    return None


def first_crack(rec: Record, h: Array, d: Array, column: Array) -> tuple[Array, Array, Array] | None:
    """The bars are anchored from the face alone (9.1.2)."""
    return None


def concrete_bearing(rec: Record, foot: ColumnFoot) -> Array:
    """The local pressure on the footing (8.4), or the strength of the column's own concrete if that is less."""
    gain = spread(rec, foot, 0.5, 2, BEARING)
    below = concrete.design_strength(rec, foot.fc) * foot.area * gain
    above = 0.85 * concrete.design_strength(rec.silent(), foot.fc_column) * foot.area
    terms: Terms = {"Ac": foot.area, "fcc": foot.fc_column, "γc": rec.basis.gamma_c}
    rec.step("Bf", "Bearing strength of the footing", below, FORCE, "fcd Ac ks", BEARING, **terms)
    rec.step("Bc", "Strength of the column's concrete", above, FORCE, "0.85 (fcc/γc) Ac", **terms)
    return rec.step("Br", "Bearing strength", np.minimum(below, above), FORCE, "min(Bf, Bc)")


def least_dowels(rec: Record, foot: ColumnFoot, N: Array) -> Array:
    """The least vertical steel of the column (7.4.1) or of the wall (12.3)."""
    value = np.where(foot.wall, 0.0015, 0.01) * foot.area
    return rec.step("As,min", "Least dowels", value, AREA, "0.01 Ac | 0.0015 Ac; a wall", DOWELS, Ac=foot.area)


def dowel_strengths(rec: Record, foot: ColumnFoot) -> tuple[Array, Array]:
    """fyd, in compression and in tension (7.1)."""
    strength = concrete.steel_strength(rec, foot.fy)
    return strength, strength

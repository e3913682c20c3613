"""EN 1992-1-1: pad and strip footings. The soil is EN 1997-1's, in `ground`."""

from collections.abc import Mapping, Sequence

import numpy as np

from rcxl.codes.clauses import EN_1992, Citation, confirmed
from rcxl.codes.en1992 import concrete, ground, slabs, strengths
from rcxl.codes.en1992 import punching as flat_slab
from rcxl.codes.en1992.annexes import annex
from rcxl.codes.en1992.punching_factor import SHARE, moment_share
from rcxl.codes.footing_rules import spread
from rcxl.codes.topics.foundations import Ground
from rcxl.core.arrays import Array, Mask, Values
from rcxl.core.basis import Basis
from rcxl.core.peaks import TRIED, peak_share
from rcxl.core.quantities import AREA, AREA_LOAD, FORCE, MOMENT, PLAN_AREA, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.sections.foundation import ColumnFoot, Demand, Pad, PunchingZone
from rcxl.sections.perimeter import Support
from rcxl.sections.strip import Strip

PUNCHING = "EN 1992-1-1 6.4.4(2)"
TWO_MOMENTS = "EN 1992-1-1 Eq. 6.51"
BEARING = "EN 1992-1-1 6.7"
DOWELS = "EN 1992-1-1 9.5.2, 9.6.2"
FIRST_CRACK = confirmed(
    "EN 1992-1-1 9.8.2.2", "The first crack is at h/2 from the edge, with e = 0.15 b and zi = 0.9 d", EN_1992
)
PLAIN = confirmed("EN 1992-1-1 12.3.1", "Plain concrete at a footing's top face, with αct,pl = 0.8", EN_1992)

CLAUSES: Mapping[str, Citation] = {
    "soil pressure": "EN 1997-1 6.4(5)",
    "resultant": "EN 1997-1 6.5.4",
    "bearing resistance": "EN 1997-1 6.5.2, Annex D",
    "sliding": ground.SLIDING,
    "overturning": "EN 1997-1 2.4.7.2",
    "footing section": "EN 1992-1-1 5.3.2.2(3), 6.2.1(8)",
    "masonry section": "EN 1992-1-1 5.3.2.2(4)",
    "footing size": "",
    "footing steel": slabs.LEAST_STEEL,
    "footing bar spacing": slabs.SPACING,
    "footing bar size": "EN 1992-1-1 9.8.2.1(1)",
    "footing band": "",
    "footing punching": PUNCHING,
    "footing crushing": lambda basis: f"EN 1992-1-1 6.4.5(3){annex(basis).mark}",
    "footing anchorage": "EN 1992-1-1 8.4",
    "end anchorage": FIRST_CRACK,
    "plain bending": PLAIN,
    "concrete bearing": BEARING,
    "dowels": DOWELS,
    "dowel anchorage": "EN 1992-1-1 8.4",
}

GROUND: Ground = ground
SHEAR_DISTANCE = 1.0
LEG_COUNTS = True
#: The steel for the tension that a load on part of the area causes (6.7(4)).
BEYOND: Sequence[str] = ("Transverse tension under the column",)
#: The recommended φmin of 9.8.2.1(1), and q2 of 9.8.4(1).
THINNEST_BAR = 8.0
SPLITTING_PRESSURE = 5.0


def concrete_weight(basis: Basis) -> float:
    """Of reinforced concrete: 25 kN/m³ (EN 1991-1-1 Table A.1)."""
    return 25e-6


def least_thickness(rec: Record, pad: Pad) -> Array:
    """The code sets none."""
    return np.zeros_like(pad.h)


def least_width(rec: Record, pad: Pad, wall: Array) -> Array:
    """The code sets none."""
    return np.zeros_like(pad.B)


def least_steel(rec: Record, strip: Strip, d: Array) -> Array:
    """That of a slab (9.3.1.1(1))."""
    return slabs.least_steel(rec, strip, d, "two-way")


def widest_spacing(rec: Record, strip: Strip, one_way: Mask) -> Array:
    """That of a slab where its moment is greatest (9.3.1.1(3))."""
    return slabs.widest_spacing(rec, strip, "two-way")


def band_factor(rec: Record, long: Array, short: Array) -> Array:
    """The bars may be evenly spaced (9.8.2.1)."""
    return np.ones_like(long)


def plain_resistance(rec: Record, b: Array, h: Array, fc: Array) -> Array:
    """The moment at which the face reaches fctd,pl (Eq. 12.1)."""
    value = 0.8 * concrete.design_tensile_strength(rec, fc) * b * h**2 / 6
    return rec.step("MRd", "Resistance of plain concrete", value, MOMENT, "0.8 fctd b h²/6", PLAIN, b=b, h=h)


def _perimeter(column: Support, a: Values) -> tuple[Array, Array, Array, Array]:
    """At `a` from the column: its length, the area inside it, and W along c1 and c2 (Eq. 6.41, 6.42)."""
    c1, c2, circle, _ = column
    # A circle is a rectangle of no size, whose perimeter stands its radius farther out.
    c1, c2, r = c1 * ~circle, c2 * ~circle, a + circle * c1 / 2
    u = 2 * (c1 + c2) + 2 * np.pi * r
    area = c1 * c2 + (2 * (c1 + c2) + np.pi * r) * r
    W1, W2 = (one * (one / 2 + other) + (2 * other + np.pi * one + 4 * r) * r for one, other in ((c1, c2), (c2, c1)))
    return u, area, W1, W2


def _moments(zone: PunchingZone) -> tuple[Array, Array, Array, Array]:
    """The moments along c1 and c2, each with its k. A round column takes their resultant."""
    c1, c2, circle, _ = zone.column
    M1, M2 = np.where(circle, np.hypot(zone.M1, zone.M2), abs(zone.M1)), abs(zone.M2) * ~circle
    return M1, M2, moment_share(c1, c2), moment_share(c2, c1)


def _worst_distance(zone: PunchingZone) -> Array:
    """The a, up to 2 d and inside the edges, at which vEd over vRd is greatest. That goes as vEd a."""
    farthest, (M1, M2, k1, k2) = np.clip(zone.room, 1, 2 * zone.d), _moments(zone)
    a = TRIED * farthest
    u, area, W1, W2 = _perimeter(zone.column, a)
    rank = np.nan_to_num((abs(zone.N - zone.p * area) / u + k1 * M1 / W1 + k2 * M2 / W2) * a)
    return np.maximum(peak_share(rank), 0.01) * farthest


def _net_shear(rec: Record, zone: PunchingZone, area: Array) -> Array:
    value, terms = abs(zone.N - zone.p * area), {"N": zone.N, "p": (zone.p, AREA_LOAD)}
    return rec.step("V", "Net punching shear", value, FORCE, "N − p Ap | p Ap − N", "EN 1992-1-1 Eq. 6.48", **terms)


def _shown_perimeter(rec: Record, zone: PunchingZone, a: Array) -> tuple[Array, Array, Array]:
    """Its length, the area inside it, and the shear that the moments add on it."""
    u, area, W1, W2 = _perimeter(zone.column, a)
    M1, M2, k1, k2 = _moments(zone)
    terms: Terms = {"c1": zone.column.c1, "c2": zone.column.c2, "a": a}
    rec.step("u", "Control perimeter", u, SIZE, "2 (c1 + c2) + 2 π a | π (c1 + 2 a)", PUNCHING, **terms)
    for own, M, k, W in ((1, M1, k1, W1), (2, M2, k2, W2)):
        if M.any():
            one, other = f"c{own}", f"c{3 - own}"
            formula = f"{one}²/2 + c1 c2 + 2 {other} a + 4 a² + π a {one} | (c1 + 2 a)²"
            rec.step(f"W{own}", f"Plastic modulus along {one}", W, AREA, formula, "EN 1992-1-1 Eq. 6.40", **terms)
            rec.step(
                f"k{own}", f"Share of M{own} carried by shear", k, RATIO, "looked up: by the column's sides", SHARE
            )
    added = u * (k1 * M1 / W1 + k2 * M2 / W2)
    formula = "0; no moment | k1 M1 u/W1 | k2 M2 u/W2 | (k1 M1/W1 + k2 M2/W2) u"
    return u, area, rec.step("Vm", "Shear added by the moments", added, FORCE, formula, TWO_MOMENTS, M1=M1, M2=M2)


def punching(rec: Record, zone: PunchingZone) -> Demand:
    """On the worst perimeter within 2 d, less the net pressure inside it (Eq. 6.48 to 6.51). Two moments are added."""
    a, d = _worst_distance(zone), zone.d
    rec.step("a", "From the column to the worst perimeter", a, SIZE, "solved for: within 2 d and the edges", PUNCHING)
    u, area, added = _shown_perimeter(rec, zone, a)
    formula = "c1 c2 + 2 (c1 + c2) a + π a² | π (c1 + 2 a)²/4"
    rec.step("Ap", "Area inside it", area, PLAN_AREA, formula, c1=zone.column.c1, c2=zone.column.c2)
    value = rec.step("βV", "Shear with the moments", _net_shear(rec, zone, area) + added, FORCE, "V + Vm", TWO_MOMENTS)
    limit = flat_slab.concrete_strength(rec, d, zone.rho, zone.fc) * 2 * d / a * u * d
    formula, clause = "vRd,c (2 d/a) u d", "EN 1992-1-1 Eq. 6.50"
    return Demand(value, rec.step("VRd", "Punching resistance", limit, FORCE, formula, clause, d=d))


def crushing(rec: Record, zone: PunchingZone) -> Demand | None:
    """At the column's face (Eq. 6.53), with the β of the basic control perimeter."""
    d, (u0, area, _, _) = zone.d, _perimeter(zone.column, 0.0)
    terms: Terms = {"c1": zone.column.c1, "c2": zone.column.c2}
    rec.step("a", "From the column to the basic perimeter", 2 * d, SIZE, "2 d", d=d)
    added = _shown_perimeter(rec, zone, 2 * d)[2]
    rec.step("Ap", "Area of the column", area, PLAN_AREA, "c1 c2 | π c1²/4", **terms)
    value = rec.step("βV", "Shear with the moments", _net_shear(rec, zone, area) + added, FORCE, "V + Vm")
    rec.step("u0", "Perimeter at the face", u0, SIZE, "2 (c1 + c2) | π c1", **terms)
    limit = flat_slab.crushing_strength(rec, zone.fc) * u0 * d
    clause = "EN 1992-1-1 Eq. 6.53"
    return Demand(value, rec.step("VRd,max", "Resistance at the face", limit, FORCE, "vRd,max u0 d", clause, d=d))


def first_crack(rec: Record, h: Array, d: Array, column: Array) -> tuple[Array, Array, Array] | None:
    """Its distance x from the edge; e, from the face to the column's force; and the lever arm zi (9.8.2.2)."""
    return (
        rec.step("x", "From the edge to the first crack", h / 2, SIZE, "h/2", FIRST_CRACK, h=h),
        rec.step("e", "From the face to the column's force", 0.15 * column, SIZE, "0.15 c", FIRST_CRACK, c=column),
        rec.step("zi", "Lever arm", 0.9 * d, SIZE, "0.9 d", FIRST_CRACK, d=d),
    )


def concrete_bearing(rec: Record, foot: ColumnFoot) -> Array:
    """FRdu of the footing (Eq. 6.63), or the strength of the column's own concrete if that is less."""
    gain = spread(rec, foot, 0.5, 3, BEARING)
    below = concrete.design_strength(rec, foot.fc) * foot.area * gain
    above = strengths.fcd(rec.basis, foot.fc_column) * foot.area
    terms: Terms = {"Ac": foot.area, "fcc": strengths.fcd(rec.basis, foot.fc_column)}
    rec.step("Bf", "Bearing strength of the footing", below, FORCE, "fcd Ac ks", "EN 1992-1-1 Eq. 6.63", **terms)
    rec.step("Bc", "Strength of the column's concrete", above, FORCE, "fcc Ac; fcc is its fcd", **terms)
    return rec.step("Br", "Bearing strength", np.minimum(below, above), FORCE, "min(Bf, Bc)")


def least_dowels(rec: Record, foot: ColumnFoot, N: Array) -> Array:
    """The least vertical steel of the column (Eq. 9.12N) or of the wall (9.6.2)."""
    value = np.maximum(0.1 * N / concrete.steel_strength(rec, foot.fy) * ~foot.wall, 0.002 * foot.area)
    formula = "max(0.1 N/fyd, 0.002 Ac) | 0.002 Ac; a wall"
    return rec.step("As,min", "Least dowels", value, AREA, formula, DOWELS, N=N, Ac=foot.area)


def dowel_strengths(rec: Record, foot: ColumnFoot) -> tuple[Array, Array]:
    """In compression, at the strain εc3 of concrete up to C50/60 (6.1(5)); and in tension."""
    pulled = concrete.steel_strength(rec, foot.fy)
    pushed = np.minimum(pulled, 0.00175 * rec.basis.steel_modulus)
    formula, terms = "fyd ≤ 0.00175 Es", {"Es": rec.basis.steel_modulus}
    return rec.step("fsc", "Dowels in compression", pushed, STRESS, formula, "EN 1992-1-1 6.1(5)", **terms), pulled

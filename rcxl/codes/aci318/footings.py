"""ACI 318: pad and strip footings. Clauses are those of 318-19."""

from collections.abc import Mapping, Sequence

import numpy as np

from rcxl.codes import allowable
from rcxl.codes.aci318 import punching as two_way
from rcxl.codes.aci318 import slabs
from rcxl.codes.aci318.clauses import Clause
from rcxl.codes.aci318.editions import edition, either_length, either_stress, root
from rcxl.codes.clauses import ACI_318_25, ACI_AND_CIRSOC, Citation
from rcxl.codes.footing_rules import punching_at_half_depth, spread
from rcxl.codes.topics.foundations import Ground
from rcxl.core.arrays import Array, Mask
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, FORCE, MOMENT, RATIO, SIZE, STRESS, UNIT_WEIGHT
from rcxl.core.record import Record, Terms
from rcxl.sections.foundation import ColumnFoot, Demand, Pad, PunchingZone
from rcxl.sections.perimeter import Perimeter
from rcxl.sections.strip import Strip

PLAN = Clause("15.2.2", "13.3.1.1")
DEPTH = Clause("15.7", "13.3.1.2", rule="A footing's effective depth is at least 150 mm (6 in)", read_in=ACI_318_25)
BAND = Clause("15.4.4.2", "13.3.3.3")
PUNCHING = Clause("15.5.2, 11.12.2.1", "13.2.7.2, Table 22.6.5.2", "13.2.6.2, Table 22.6.5.2")
PLAIN = Clause(
    "22.5.1, 22.4.8",
    "14.5.2.1, 14.5.1.7",
    rule="Plain concrete in bending, at a footing's top face",
    read_in=ACI_318_25,
)
BEARING = Clause("10.17.1", "22.8.3.2")
DOWELS = Clause("15.8.1.2, 15.8.2.1", "16.3.1.2, 16.3.4.1")
WALL_DOWELS = Clause(
    "15.8.2.2", "16.3.4.2", rule="A wall's dowels are its least vertical steel, 0.0015 Ag", read_in=ACI_AND_CIRSOC
)
#: ACI 318 leaves stability to the building code.
STABILITY = "IBC 2018 1807.2.3"

CLAUSES: Mapping[str, Citation] = {
    "soil pressure": PLAN,
    "resultant": Clause("15.2.1", "13.2.6.1"),
    "sliding": STABILITY,
    "overturning": STABILITY,
    "footing section": Clause("15.4.2, 15.5.2", "13.2.7"),
    "masonry section": Clause(
        "15.4.2",
        "Table 13.2.7.1",
        rule="Under masonry, the critical section is midway from centre to face",
        read_in=ACI_318_25,
    ),
    "footing size": DEPTH,
    "footing steel": Clause("10.5.4", "13.3.2.1, 13.3.3.1"),
    "footing bar spacing": slabs.SPACING,
    "footing bar size": "",
    "footing band": BAND,
    "footing punching": PUNCHING,
    "footing anchorage": Clause("15.6", "13.2.8"),
    "plain bending": PLAIN,
    "concrete bearing": BEARING,
    "dowels": DOWELS,
    "dowel anchorage": Clause("12.3, 12.5", "25.4.9, 25.4.3"),
}

GROUND: Ground = allowable
SHEAR_DISTANCE = 1.0
LEG_COUNTS = False
BEYOND: Sequence[str] = ("Closer bars under the column",)
THINNEST_BAR = 0.0
SPLITTING_PRESSURE = np.inf


def concrete_weight(basis: Basis) -> float:
    """Of reinforced normal-weight concrete: 24 kN/m³, or 150 pcf."""
    return 150 * UNIT_WEIGHT.sizes["pcf"] if basis.inch_pound else 24e-6


def least_thickness(rec: Record, pad: Pad) -> Array:
    """That which leaves 150 mm (6 in) above the bottom bars (13.3.1.2)."""
    value = pad.h - pad.d + either_length(rec.basis, mm=150.0, inches=6.0)
    formula = "(h − d) + 150 mm (6 in)"
    return rec.step("h,min", "Least thickness", value, SIZE, formula, DEPTH(rec.basis), h=pad.h, d=pad.d)


def least_width(rec: Record, pad: Pad, wall: Array) -> Array:
    """The code sets none."""
    return np.zeros_like(pad.B)


def least_steel(rec: Record, strip: Strip, d: Array) -> Array:
    """That of a slab (13.3.2.1, 13.3.3.1)."""
    return slabs.least_steel(rec, strip, d, "two-way")


def widest_spacing(rec: Record, strip: Strip, one_way: Mask) -> Array:
    """That of a slab (7.7.2.3, 8.7.2.2), without the limit for crack control."""
    value = np.minimum(np.where(one_way, 3, 2) * strip.h, either_length(rec.basis, mm=450.0, inches=18.0))
    formula = f"min({3 if one_way[0] else 2} h, 450 mm (18 in))"
    return rec.step("s,max", "Largest spacing", value, SIZE, formula, slabs.SPACING(rec.basis), h=strip.h)


def band_factor(rec: Record, long: Array, short: Array) -> Array:
    """The steel per width in the central band, over its mean, in the short direction (13.3.3.3)."""
    clause, terms = BAND(rec.basis), {"L1": long, "L2": short}
    beta = rec.step("β", "Long side over short side", long / short, RATIO, "L1/L2", clause, **terms)
    formula = "2 β/(β + 1); the band has 2/(β + 1) of the steel"
    return rec.step("kb", "Concentration in the band", 2 * beta / (beta + 1), RATIO, formula, clause)


def plain_resistance(rec: Record, b: Array, h: Array, fc: Array) -> Array:
    """φMn of plain concrete (14.5.2.1), of which 50 mm (2 in) against the soil does not count (14.5.1.7)."""
    basis = rec.basis
    phi = 1.0 if basis.nominal else 0.55 if edition(basis).numbering == 2002 else 0.6
    factor, depth = 5.0 if basis.inch_pound else 0.42, h - either_length(basis, mm=50.0, inches=2.0)
    formula = f"{phi:g} × {factor:g} √fc b (h − 50 mm (2 in))²/6"
    value = phi * factor * root(basis, fc) * b * depth**2 / 6
    return rec.step("φMn", "Resistance of plain concrete", value, MOMENT, formula, PLAIN(basis), fc=fc, b=b, h=h)


def punching(rec: Record, zone: PunchingZone) -> Demand:
    """Two-way shear (13.2.7.2), for which a footing takes no size factor (13.2.6.2)."""

    def resistance(line: Perimeter) -> Array:
        return two_way.resistance(rec, line, zone.fc, size_effect=False)

    return punching_at_half_depth(rec, zone, two_way, "b0", resistance)


def crushing(rec: Record, zone: PunchingZone) -> Demand | None:
    """The code has no limit at the column's face."""
    return None


def first_crack(rec: Record, h: Array, d: Array, column: Array) -> tuple[Array, Array, Array] | None:
    """The bars are developed from the critical section for moment alone (13.2.8.3)."""
    return None


def _bearing_phi(basis: Basis) -> float:
    return 1.0 if basis.nominal else 0.65


def concrete_bearing(rec: Record, foot: ColumnFoot) -> Array:
    """φBn of the column or of the footing, whichever is less (22.8.3.2)."""
    phi, clause = _bearing_phi(rec.basis), BEARING(rec.basis)
    gain = spread(rec, foot, 2, 2, clause)
    terms: Terms = {"A1": foot.area, "fc": foot.fc, "fcc": foot.fc_column}
    below, above = (phi * 0.85 * strength * foot.area for strength in (gain * foot.fc, foot.fc_column))
    rec.step("Bf", "Bearing strength of the footing", below, FORCE, f"{phi:g} × 0.85 fc A1 ks", clause, **terms)
    rec.step("Bc", "Bearing strength of the column", above, FORCE, f"{phi:g} × 0.85 fcc A1", clause, **terms)
    return rec.step("Br", "Bearing strength", np.minimum(below, above), FORCE, "min(Bf, Bc)", clause)


def least_dowels(rec: Record, foot: ColumnFoot, N: Array) -> Array:
    """0.005 Ag under a column (16.3.4.1), and a wall's least vertical steel (16.3.4.2)."""
    clause = (WALL_DOWELS if foot.wall.any() else DOWELS)(rec.basis)
    value = np.where(foot.wall, 0.0015, 0.005) * foot.area
    return rec.step("As,min", "Least dowels", value, AREA, "0.005 Ag | 0.0015 Ag; a wall", clause, Ag=foot.area)


def dowel_strengths(rec: Record, foot: ColumnFoot) -> tuple[Array, Array]:
    """In compression, with the φ of bearing and at most Grade 80 (22.4.2.1); and in tension (Table 21.2.2)."""
    basis = rec.basis
    phi, tension = _bearing_phi(basis), 1.0 if basis.nominal else 0.9
    most = either_stress(basis, mpa=550.0, psi=80_000.0)
    formula = f"{phi:g} min(fy, {80_000 if basis.inch_pound else 550} MPa (psi))"
    pushed = rec.step("fsc", "Dowels in compression", phi * np.minimum(foot.fy, most), STRESS, formula, fy=foot.fy)
    return pushed, rec.step("fst", "Dowels in tension", tension * foot.fy, STRESS, f"{tension:g} fy", fy=foot.fy)

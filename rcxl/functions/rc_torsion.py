"""Solid rectangular beams in torsion."""

from rcxl.catalogue.common import BW, CODE, FC, FY, FYW, D, H, moment
from rcxl.catalogue.function import worksheet
from rcxl.codes import rules
from rcxl.core.arrays import Array
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, MOMENT, SIZE
from rcxl.core.record import Record
from rcxl.functions._beams import COVER, STIRRUP, V
from rcxl.members.bar_layout import cage_of
from rcxl.members.shear import web_of
from rcxl.members.torsion import torsion_steel

TWISTED = (moment("T", "Design torque; its sign is ignored"), V, BW, H, D, COVER, FC, FY, FYW, CODE, STIRRUP)
_EXAMPLE = '(25, 120, 300, 600, 560, 25, "C25", "S420", "S420", "TS500")'


@worksheet(BW, H, FC, CODE, result=MOMENT, category="Shear", example='RC_TCR(300, 600, "C25", "TS500")')
def RC_TCR(rec: Record, b: Array, h: Array, fc: Array) -> Array:
    """Design cracking torque (Tcr, φTcr) of a solid rectangle."""
    return rules.torsion(rec.basis).cracking_torque(rec, b, h, fc)


@worksheet(BW, H, FC, CODE, result=MOMENT, category="Shear", example='RC_TTH(300, 600, "C25", "TS500")')
def RC_TTH(rec: Record, b: Array, h: Array, fc: Array) -> Array:
    """Threshold: the design torque up to which torsion may be neglected in a solid rectangle."""
    return rules.torsion(rec.basis).threshold(rec, b, h, fc)


@worksheet(*TWISTED, result=AREA_PER_LENGTH, category="Shear", example=f"RC_TORSION_AVS{_EXAMPLE}")
def RC_TORSION_AVS(
    rec: Record,
    T: Array,
    V: Array,
    b: Array,
    h: Array,
    d: Array,
    cover: Array,
    fc: Array,
    fy: Array,
    fyw: Array,
    stirrup: Array,
) -> Array:
    """Area per unit length of both legs of a closed stirrup for torsion and shear together, at least the minimum.

    The torque is taken in full, as in equilibrium torsion. Inner legs do not resist it.
    """
    return torsion_steel(rec, abs(T), abs(V), web_of(rec, b, d, fc), h, cage_of(rec, b, cover, stirrup), fy, fyw).avs


@worksheet(*TWISTED, result=AREA, category="Shear", example=f"RC_TORSION_AS{_EXAMPLE}")
def RC_TORSION_AS(
    rec: Record,
    T: Array,
    V: Array,
    b: Array,
    h: Array,
    d: Array,
    cover: Array,
    fc: Array,
    fy: Array,
    fyw: Array,
    stirrup: Array,
) -> Array:
    """Longitudinal steel for torsion, to be spread round the stirrup and added to that for bending."""
    return torsion_steel(rec, abs(T), abs(V), web_of(rec, b, d, fc), h, cage_of(rec, b, cover, stirrup), fy, fyw).As


@worksheet(*TWISTED, result=SIZE, category="Shear", example=f"RC_TORSION_SMAX{_EXAMPLE}")
def RC_TORSION_SMAX(
    rec: Record,
    T: Array,
    V: Array,
    b: Array,
    h: Array,
    d: Array,
    cover: Array,
    fc: Array,
    fy: Array,
    fyw: Array,
    stirrup: Array,
) -> Array:
    """Largest spacing of closed stirrups under torsion and shear, outside the end zones."""
    web, cage = web_of(rec, b, d, fc), cage_of(rec, b, cover, stirrup)
    return torsion_steel(rec, abs(T), abs(V), web, h, cage, fy, fyw).spacing

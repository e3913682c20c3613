"""Thin chimney rings."""

from rcxl.catalogue.arguments import Number, count, ratio
from rcxl.catalogue.common import FC, FY, UNITS, force, moment
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, MOMENT, RATIO, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.members.chimney import strength
from rcxl.members.chimney.strength import ChimneySection

_N = force("N", "Design axial compression", 0)
_M = moment("M", "Design moment")
_R = Number("r", "Mean radius of the wall, as a section size", SIZE, 150, 1e5, usual=(1000, 20000))
_T = Number("t", "Thickness of the wall", SIZE, 40, 5000, usual=(150, 1000))
_RHO = ratio("rho", "Vertical steel over the area of the wall, as a fraction", 0, 0.06, usual=(0.001, 0.04))
_CODE = UNITS.but(
    help='Units, "SI" (the default), "US" or "MKS"; gc= and gs= replace 1.5 and 1.15, nominal sets both to 1'
)
_MATERIALS = FC.but("fck"), FY.but("fyk"), _CODE
_POINTS = count("points", "Rows of the table; 41 by default", 3, 1000).optional(41)


@worksheet(
    _N,
    _R,
    _T,
    _RHO,
    *_MATERIALS,
    result=MOMENT,
    category="Chimneys",
    example="CHIM_MU(60000, 5000, 300, 0.008, 40, 415)",
)
def CHIM_MU(rec: Record, N: Array, r: Array, t: Array, rho: Array, fck: Array, fyk: Array) -> Array:
    """Design moment resistance of a thin ring without openings, under axial load and short-term wind.

    The concrete follows a parabola to 0.85 Cs fck/1.5 at a strain of 0.002, where the short-term
    factor Cs falls from 0.95/0.85 in pure bending to 1 in pure compression. The method is a
    thesis's, not a design code's.
    """
    section = ChimneySection(r=r, t=t, fck=fck, fyk=fyk)
    return strength.ring_moment_resistance(rec, section, rho, N)


@worksheet(_R, _T, _RHO, *_MATERIALS, result=FORCE, category="Chimneys", example="CHIM_NMAX(5000, 300, 0.008, 40, 415)")
def CHIM_NMAX(rec: Record, r: Array, t: Array, rho: Array, fck: Array, fyk: Array) -> Array:
    """Design axial strength of a thin ring with no moment: the whole ring at a strain of 0.002."""
    section = ChimneySection(r=r, t=t, fck=fck, fyk=fyk)
    return strength.ring_axial_strength(rec, section, rho)


@worksheet(
    _N,
    _M,
    _R,
    _T,
    _RHO,
    *_MATERIALS,
    result=RATIO,
    category="Chimneys",
    example="CHIM_RATIO(60000, 300000, 5000, 300, 0.008, 40, 415)",
)
def CHIM_RATIO(rec: Record, N: Array, M: Array, r: Array, t: Array, rho: Array, fck: Array, fyk: Array) -> Array:
    """Utilisation of a thin ring: M over the resistance at the same N, or N over CHIM_NMAX if that is larger.

    Wind grows while weight does not, so N is held. Check the least N as well as the greatest.
    """
    section = ChimneySection(r=r, t=t, fck=fck, fyk=fyk)
    return strength.ring_utilisation(rec, section, rho, N, M)


@worksheet(
    _N,
    _M,
    _R,
    _T,
    *_MATERIALS,
    result=RATIO,
    category="Chimneys",
    example="CHIM_RHO(60000, 400000, 5000, 300, 40, 415)",
)
def CHIM_RHO(rec: Record, N: Array, M: Array, r: Array, t: Array, fck: Array, fyk: Array) -> Array:
    """Vertical steel ratio that a thin ring needs for strength alone, as a fraction.

    It is 0 where the plain ring is enough, and an error past 4%. No least steel is applied.
    """
    section = ChimneySection(r=r, t=t, fck=fck, fyk=fyk)
    return strength.required_ring_steel(rec, section, N, M)


@worksheet(_RHO, *_MATERIALS, _POINTS, result=TABLE, category="Chimneys", example="CHIM_CURVE(0.008, 40, 415)")
def CHIM_CURVE(rec: Record, rho: Array, fck: Array, fyk: Array, points: Array) -> Table:
    """A thin ring's interaction curve as n = N/(fck r t) and m = Mu/(fck r² t), from pure bending to squash."""
    n, m = strength.ring_curve(rec, rho[0], fck[0], fyk[0], int(points[0]))
    return [Column("n", n), Column("m", m)]


@worksheet(_CODE, _POINTS, result=TABLE, category="Chimneys", example='CHIM_FAMILY("SI", 21)')
def CHIM_FAMILY(rec: Record, points: Array) -> Table:
    """The six standard n-m curves, for ρ fyk/fck of 2.075 to 31.125 with ρ in percent: n and m for each.

    They are drawn for steel of 415 MPa. For any other ring, CHIM_CURVE gives its own curve.
    """
    return strength.ring_curve_family(rec, int(points[0]))

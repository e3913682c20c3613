"""The nonlinear response of sections."""

import numpy as np

from rcxl.catalogue.arguments import count, ratio
from rcxl.catalogue.common import ANGLE, CODE, FC, FY, SECTION, UNITS, force
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.models import CONCRETE_MODEL, STEEL_MODEL
from rcxl.core import quantities as q
from rcxl.core.arrays import Array
from rcxl.core.record import Record, Table
from rcxl.members.nonlinear import diagram as response_diagram
from rcxl.members.nonlinear import response
from rcxl.members.nonlinear.response import Sections, each_response, first_yield
from rcxl.sections.resultants import CURVATURE, MOMENT

_CODE = UNITS.but(help='Units, "SI" (the default), "US" or "MKS", and "net" or "gross". No code\'s factors are applied')
_STRAIN = ratio("strain", "Compressive strain of the extreme fibre, such as 0.003", 0, 0.05)
_REST = FC, FY, _CODE, force("N", "Axial load, compression positive").optional(0), ANGLE, CONCRETE_MODEL, STEEL_MODEL
_BEAM = "SEC_LAYERS(300, 500, {40, 460}, {402, 1257})"
_COLUMN = 'SEC_RECT(400, 400, "8Ø20", 40)'


@worksheet(
    SECTION, _STRAIN, *_REST, result=q.MOMENT, category="Nonlinear", example=f"NL_MOMENT({_BEAM}, 0.003, 30, 420)"
)
def NL_MOMENT(rec: Record, section: Array, strain: Array, *rest: Array) -> Array:
    """Moment at an extreme-fibre strain, from the full stress-strain curves, with no factors.

    It is an error where the section cannot carry N at that strain, or a bar has fractured.
    """
    return response.states_at(rec, Sections(section, *rest), strain)[MOMENT]


@worksheet(
    SECTION, _STRAIN, *_REST, result=q.CURVATURE, category="Nonlinear", example=f"NL_CURVATURE({_BEAM}, 0.003, 30, 420)"
)
def NL_CURVATURE(rec: Record, section: Array, strain: Array, *rest: Array) -> Array:
    """Curvature at an extreme-fibre strain: the one that goes with NL_MOMENT."""
    return response.states_at(rec, Sections(section, *rest), strain)[CURVATURE]


@worksheet(SECTION, *_REST, result=q.MOMENT, category="Nonlinear", example=f'NL_MU({_COLUMN}, 30, 420, "SI", 1000, 30)')
def NL_MU(rec: Record, *given: Array) -> Array:
    """Peak moment up to an extreme-fibre strain of 0.006, from the full stress-strain curves, with no factors.

    It includes strain hardening, so it estimates the real strength and is no design resistance.
    To stop at another strain, add it to the concrete's name, as in "wang eu=0.004".
    """
    return each_response(rec, Sections(*given), lambda _, found: found.peak[MOMENT])


@worksheet(SECTION, *_REST, result=q.CURVATURE, category="Nonlinear", example=f"NL_PHIU({_BEAM}, 30, 420)")
def NL_PHIU(rec: Record, *given: Array) -> Array:
    """Curvature at the peak moment, NL_MU."""
    return each_response(rec, Sections(*given), lambda _, found: found.peak[CURVATURE])


@worksheet(SECTION, *_REST, result=q.MOMENT, category="Nonlinear", example=f"NL_MY({_BEAM}, 30, 420)")
def NL_MY(rec: Record, *given: Array) -> Array:
    """Moment at which the farthest tension bar reaches fy. An error where it never does."""
    return each_response(rec, Sections(*given), lambda part, found: first_yield(part, found)[MOMENT])


@worksheet(SECTION, *_REST, result=q.CURVATURE, category="Nonlinear", example=f"NL_PHIY({_BEAM}, 30, 420)")
def NL_PHIY(rec: Record, *given: Array) -> Array:
    """Curvature at which the farthest tension bar reaches fy. An error where it never does."""
    return each_response(rec, Sections(*given), lambda part, found: first_yield(part, found)[CURVATURE])


@worksheet(SECTION, *_REST, result=q.RATIO, category="Nonlinear", example=f"NL_DUCTILITY({_BEAM}, 30, 420)")
def NL_DUCTILITY(rec: Record, *given: Array) -> Array:
    """Curvature at the peak moment over curvature at first yield.

    Where the tension steel never yields, or yields only after the peak, it is an error that says so.
    """
    return each_response(rec, Sections(*given), response.ductility)


@worksheet(SECTION, *_REST, result=q.TEXT, category="Nonlinear", example=f'NL_MODE({_COLUMN}, 30, 420, "SI", 4000)')
def NL_MODE(rec: Record, *given: Array) -> Array:
    """In words, whether the tension steel yields before the peak moment, and why the curve ends."""
    return each_response(rec, Sections(*given), response.behaviour, object)


@worksheet(SECTION, *_REST, result=TABLE, category="Nonlinear", example=f'NL_CURVE({_COLUMN}, 30, 420, "SI", 1000)')
def NL_CURVE(rec: Record, *given: Array) -> Table:
    """The moment-curvature curve in 60 steps of extreme-fibre strain, through its descending branch.

    First yield and the peak are located exactly and named in the last column, which also says why
    the curve ends. The steel's strain and stress are those of the farthest bar, tension positive.
    The curvature angle is measured as `angle` is, and differs from it in biaxial bending.
    """
    return response.curve_table(rec, Sections(*given))


@worksheet(
    *(SECTION, FC, FY, _CODE, CONCRETE_MODEL, STEEL_MODEL),
    result=q.FORCE,
    category="Nonlinear",
    example=f"NL_NMAX({_COLUMN}, 30, 420)",
)
def NL_NMAX(rec: Record, section: Array, fc: Array, fy: Array, concrete: Array, steel: Array) -> Array:
    """Squash load from the full stress-strain curves: the most that a section carries under uniform strain.

    The concrete reaches fc itself, not 0.85 fc, and there are no factors.
    """
    none = np.zeros(rec.rows)
    return response_diagram.squash_load(rec, Sections(section, fc, fy, none, none, concrete, steel))


@worksheet(
    *(SECTION, FC, FY, CODE, ANGLE, count("points", "Rows of the table, 21 if left out", 3, 201).optional(21)),
    *(CONCRETE_MODEL, STEEL_MODEL),
    result=TABLE,
    category="Nonlinear",
    example=f'NL_DIAGRAM({_COLUMN}, 30, 420, "ACI318-19", 0, 11)',
)
def NL_DIAGRAM(
    rec: Record, section: Array, fc: Array, fy: Array, angle: Array, points: Array, concrete: Array, steel: Array
) -> Table:
    """Nonlinear interaction table beside the code's: NL_MU at equal steps of N, from 0 to the squash load.

    At the same N, "Code Mn" is the code's strength without factors and "Code Mr" its design
    resistance. The other columns describe the peak. A cell is blank where there is no such value.
    """
    given = Sections(section, fc, fy, np.zeros(1), angle, concrete, steel)
    return response_diagram.interaction(rec, given, int(points[0]))

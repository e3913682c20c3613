"""The nonlinear response of sections."""

from collections.abc import Sequence

import numpy as np

from rcxl.catalogue.arguments import count, ratio
from rcxl.catalogue.common import ANGLE, CODE, FC, FY, SECTION, UNITS, force
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.models import CONCRETE_MODEL, STEEL_MODEL
from rcxl.core.arrays import Array
from rcxl.core.quantities import CURVATURE, FORCE, MOMENT, RATIO, TEXT
from rcxl.core.record import Record, Table
from rcxl.functions._given import by_argument_name
from rcxl.members.nonlinear import response
from rcxl.members.nonlinear.curve import moment_curvature_table
from rcxl.members.nonlinear.diagram import nonlinear_interaction, nonlinear_squash_load
from rcxl.members.nonlinear.loading import LoadedSections
from rcxl.sections import resultants

_CODE = UNITS.but(help='Units, "SI" (the default), "US" or "MKS", and "net" or "gross". No code\'s factors are applied')
_STRAIN = ratio("strain", "Compressive strain of the extreme fibre, such as 0.003", 0, 0.05)
_N = force("N", "Axial load, compression positive").optional(0)
#: The arguments that follow the section: its materials, and how it is loaded.
_CONDITIONS = FC, FY, _CODE, _N, ANGLE, CONCRETE_MODEL, STEEL_MODEL
_BEAM = "SEC_LAYERS(300, 500, {40, 460}, {402, 1257})"
_COLUMN = 'SEC_RECT(400, 400, "8Ø20", 40)'


def _loaded_sections(section: Array, conditions: Sequence[Array]) -> LoadedSections:
    """Each row's section with the values of the arguments `_CONDITIONS`."""
    return LoadedSections(section=section, **by_argument_name(_CONDITIONS, conditions))


@worksheet(
    SECTION, _STRAIN, *_CONDITIONS, result=MOMENT, category="Nonlinear", example=f"NL_MOMENT({_BEAM}, 0.003, 30, 420)"
)
def NL_MOMENT(rec: Record, section: Array, strain: Array, *conditions: Array) -> Array:
    """Moment at an extreme-fibre strain, from the full stress-strain curves, with no factors.

    It is an error where the section cannot carry N at that strain, or a bar has fractured.
    """
    sections = _loaded_sections(section, conditions)
    return response.states_at(rec, sections, strain)[resultants.MOMENT]


@worksheet(
    SECTION,
    _STRAIN,
    *_CONDITIONS,
    result=CURVATURE,
    category="Nonlinear",
    example=f"NL_CURVATURE({_BEAM}, 0.003, 30, 420)",
)
def NL_CURVATURE(rec: Record, section: Array, strain: Array, *conditions: Array) -> Array:
    """Curvature at an extreme-fibre strain: the one that goes with NL_MOMENT."""
    sections = _loaded_sections(section, conditions)
    return response.states_at(rec, sections, strain)[resultants.CURVATURE]


@worksheet(
    SECTION, *_CONDITIONS, result=MOMENT, category="Nonlinear", example=f'NL_MU({_COLUMN}, 30, 420, "SI", 1000, 30)'
)
def NL_MU(rec: Record, section: Array, *conditions: Array) -> Array:
    """Peak moment up to an extreme-fibre strain of 0.006, from the full stress-strain curves, with no factors.

    It includes strain hardening, so it estimates the real strength and is no design resistance.
    To stop at another strain, add it to the concrete's name, as in "wang eu=0.004".
    """
    sections = _loaded_sections(section, conditions)
    return response.read_responses(rec, sections, response.moment_at_peak)


@worksheet(SECTION, *_CONDITIONS, result=CURVATURE, category="Nonlinear", example=f"NL_PHIU({_BEAM}, 30, 420)")
def NL_PHIU(rec: Record, section: Array, *conditions: Array) -> Array:
    """Curvature at the peak moment, NL_MU."""
    sections = _loaded_sections(section, conditions)
    return response.read_responses(rec, sections, response.curvature_at_peak)


@worksheet(SECTION, *_CONDITIONS, result=MOMENT, category="Nonlinear", example=f"NL_MY({_BEAM}, 30, 420)")
def NL_MY(rec: Record, section: Array, *conditions: Array) -> Array:
    """Moment at which the farthest tension bar reaches fy. An error where it never does."""
    sections = _loaded_sections(section, conditions)
    return response.read_responses(rec, sections, response.moment_at_yield)


@worksheet(SECTION, *_CONDITIONS, result=CURVATURE, category="Nonlinear", example=f"NL_PHIY({_BEAM}, 30, 420)")
def NL_PHIY(rec: Record, section: Array, *conditions: Array) -> Array:
    """Curvature at which the farthest tension bar reaches fy. An error where it never does."""
    sections = _loaded_sections(section, conditions)
    return response.read_responses(rec, sections, response.curvature_at_yield)


@worksheet(SECTION, *_CONDITIONS, result=RATIO, category="Nonlinear", example=f"NL_DUCTILITY({_BEAM}, 30, 420)")
def NL_DUCTILITY(rec: Record, section: Array, *conditions: Array) -> Array:
    """Curvature at the peak moment over curvature at first yield.

    Where the tension steel never yields, or yields only after the peak, it is an error that says so.
    """
    sections = _loaded_sections(section, conditions)
    return response.read_responses(rec, sections, response.curvature_ductility)


@worksheet(SECTION, *_CONDITIONS, result=TEXT, category="Nonlinear", example=f'NL_MODE({_COLUMN}, 30, 420, "SI", 4000)')
def NL_MODE(rec: Record, section: Array, *conditions: Array) -> Array:
    """In words, whether the tension steel yields before the peak moment, and why the curve ends."""
    sections = _loaded_sections(section, conditions)
    return response.read_responses(rec, sections, response.failure_in_words, dtype=object)


@worksheet(
    SECTION, *_CONDITIONS, result=TABLE, category="Nonlinear", example=f'NL_CURVE({_COLUMN}, 30, 420, "SI", 1000)'
)
def NL_CURVE(rec: Record, section: Array, *conditions: Array) -> Table:
    """The moment-curvature curve in 60 steps of extreme-fibre strain, through its descending branch.

    First yield and the peak are located exactly and named in the last column, which also says why
    the curve ends. The steel's strain and stress are those of the farthest bar, tension positive.
    The curvature angle is measured as `angle` is, and differs from it in biaxial bending.
    """
    return moment_curvature_table(rec, _loaded_sections(section, conditions))


@worksheet(
    SECTION,
    FC,
    FY,
    _CODE,
    CONCRETE_MODEL,
    STEEL_MODEL,
    result=FORCE,
    category="Nonlinear",
    example=f"NL_NMAX({_COLUMN}, 30, 420)",
)
def NL_NMAX(rec: Record, section: Array, fc: Array, fy: Array, concrete: Array, steel: Array) -> Array:
    """Squash load from the full stress-strain curves: the most that a section carries under uniform strain.

    The concrete reaches fc itself, not 0.85 fc, and there are no factors.
    """
    zero = np.zeros(rec.rows)
    sections = LoadedSections(section=section, fc=fc, fy=fy, N=zero, angle=zero, concrete=concrete, steel=steel)
    return nonlinear_squash_load(rec, sections)


@worksheet(
    SECTION,
    FC,
    FY,
    CODE,
    ANGLE,
    count("points", "Rows of the table, 21 if left out", 3, 201).optional(21),
    CONCRETE_MODEL,
    STEEL_MODEL,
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
    sections = LoadedSections(section=section, fc=fc, fy=fy, N=np.zeros(1), angle=angle, concrete=concrete, steel=steel)
    return nonlinear_interaction(rec, sections, int(points[0]))

"""The nonlinear interaction diagram of a section, beside a code's."""

from functools import partial

import numpy as np

from rcxl.core.arrays import Array, exceeds, or_blank
from rcxl.core.basis import Basis
from rcxl.core.quantities import CURVATURE, FORCE, MOMENT, RATIO, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.materials.laws import WANG
from rcxl.members.column.strength import moment_capacity
from rcxl.members.nonlinear.loading import LoadedSections, loaded_batches, uniform_terms
from rcxl.sections import resultants
from rcxl.sections.equilibrium import rest_strain, squash
from rcxl.sections.response import at_rest, trace
from rcxl.sections.resultants import Loading


def nonlinear_squash_load(rec: Record, sections: LoadedSections) -> Array:
    """The most that each section carries under uniform strain."""
    result = np.full(rec.rows, np.nan)
    for part, rows, loading in loaded_batches(rec, sections):
        result[rows], _ = _squash_point(part, loading)
    return result


def nonlinear_interaction(rec: Record, sections: LoadedSections, points: int) -> Table:
    """The peak of one section's moment-curvature curve at equal steps of N, from none to the squash load."""
    rec, _, unloaded = next(loaded_batches(rec, sections))
    squash_load, squash_strain = _squash_point(rec, unloaded)
    N = np.linspace(0, squash_load[0], points)
    # The squash load has no curve to trace: its one state is the uniform strain.
    loading = _under_axial_loads(unloaded, N[:-1])
    response = trace(loading, rest_strain(loading))
    peak = np.hstack([response.peak, at_rest(unloaded, squash_strain)])
    moment = peak[resultants.MOMENT]
    curvature = peak[resultants.CURVATURE]
    strain = peak[resultants.STRAIN]
    rec.note(
        np.isnan(moment) | (moment < 0),
        "The steel is not symmetric, so near the squash load the section resists no moment towards this angle",
    )
    ductility = curvature / np.append(response.first_yield[resultants.CURVATURE], np.nan)
    # Steel that yields only after the peak gives no ductility.
    ductility[exceeds(1, ductility)] = np.nan
    nominal = rec.basis._replace(nominal=True, gamma_c=1.0, gamma_s=1.0)
    return [
        Column("N", or_blank(N), FORCE),
        Column("Mu", or_blank(moment), MOMENT),
        Column("Code Mn", or_blank(_code_moments(nominal, sections, N)), MOMENT),
        Column("Code Mr", or_blank(_code_moments(rec.basis, sections, N)), MOMENT),
        Column("Curvature", or_blank(curvature), CURVATURE),
        Column("Strain", or_blank(strain)),
        Column("c", or_blank(strain / curvature), SIZE),
        Column("Ductility", or_blank(ductility)),
    ]


def _squash_point(rec: Record, loading: Loading) -> tuple[Array, Array]:
    """The squash load, and the uniform strain at which it is reached."""
    load, strain = squash(loading)
    rec.step("ε0", "Uniform strain at the greatest load", strain, RATIO, "solved for the greatest load")
    formula = "Ac fc + As fs; fc and fs are the stresses at ε0"
    rec.step("N0", "Squash load", load, FORCE, formula, f"{WANG} 5.4.1", more=partial(uniform_terms, loading, strain))
    return load, strain


def _under_axial_loads(loading: Loading, N: Array) -> Loading:
    """The one section of a loading, with a row for each of the axial loads N."""
    return Loading(
        loading.lot, loading.concrete, loading.steel, net=loading.net, N=N, angle=loading.angle, limit=loading.limit
    )


def _code_moments(basis: Basis, sections: LoadedSections, N: Array) -> Array:
    """The code's resistance of one section at each of `N`; NaN where it has none."""
    count = len(N)
    rec = Record(basis).trial(count)
    moments = moment_capacity(
        rec,
        sections.section.repeat(count),
        N,
        fc=sections.fc.repeat(count),
        fy=sections.fy.repeat(count),
        direction=np.radians(sections.angle).repeat(count),
    )
    return np.where(rec.refused, np.nan, moments)

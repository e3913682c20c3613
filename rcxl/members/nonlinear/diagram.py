"""The nonlinear interaction diagram of a section, beside a code's."""

from functools import partial

import numpy as np

from rcxl.core.arrays import Array, exceeds
from rcxl.core.basis import Basis
from rcxl.core.quantities import CURVATURE, FORCE, MOMENT, RATIO, SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.materials.laws import WANG
from rcxl.members.column.strength import moment_capacity
from rcxl.members.nonlinear.response import Sections, loadings, uniform_terms
from rcxl.sections import resultants as s
from rcxl.sections.equilibrium import rest_strain, squash
from rcxl.sections.response import at_rest, trace


def _squash(rec: Record, loading: s.Loading) -> tuple[Array, Array]:
    most, strain = squash(loading)
    rec.step("ε0", "Uniform strain at the greatest load", strain, RATIO, "solved for the greatest load")
    formula, terms = "Ac fc + As fs; fc and fs are the stresses at ε0", partial(uniform_terms, loading, strain)
    return rec.step("N0", "Squash load", most, FORCE, formula, f"{WANG} 5.4.1", more=terms), strain


def squash_load(rec: Record, given: Sections) -> Array:
    result = np.full(rec.rows, np.nan)
    for part, rows, loading in loadings(rec, given):
        result[rows] = _squash(part, loading)[0]
    return result


def _code_moments(basis: Basis, given: Sections, N: Array) -> Array:
    """The code's resistance at each of `N`; NaN where it has none."""
    rec = Record(basis).trial(len(N))
    section, fc, fy, angle = (np.repeat(value, len(N)) for value in (given.section, given.fc, given.fy, given.angle))
    moments = moment_capacity(rec, section, N, fc, fy, np.radians(angle))
    return np.where(rec.refused, np.nan, moments)


def interaction(rec: Record, given: Sections, points: int) -> Table:
    """The peak of the moment-curvature curve at equal steps of N, from none to the squash load."""
    ((rec, _, one),) = loadings(rec, given)
    most, strain = _squash(rec, one)
    N = np.linspace(0, most[0], points)
    loading = s.Loading(one.lot, one.concrete, one.steel, one.net, N[:-1], one.angle, one.limit)
    response = trace(loading, rest_strain(loading))
    peak = np.hstack([response.peak, at_rest(one, strain)])
    ductility = np.append(response.peak[s.CURVATURE] / response.first_yield[s.CURVATURE], np.nan)
    rec.note(
        np.isnan(peak[s.MOMENT]) | (peak[s.MOMENT] < 0),
        "The steel is not symmetric, so near the squash load the section resists no moment towards this angle",
    )
    nominal = rec.basis._replace(nominal=True, gamma_c=1.0, gamma_s=1.0)
    columns = (
        Column("N", N, FORCE),
        Column("Mu", peak[s.MOMENT], MOMENT),
        Column("Code Mn", _code_moments(nominal, given, N), MOMENT),
        Column("Code Mr", _code_moments(rec.basis, given, N), MOMENT),
        Column("Curvature", peak[s.CURVATURE], CURVATURE),
        Column("Strain", peak[s.STRAIN]),
        Column("c", peak[s.STRAIN] / peak[s.CURVATURE], SIZE),
        Column("Ductility", np.where(exceeds(1, ductility), np.nan, ductility)),
    )
    return [
        column._replace(values=np.where(np.isfinite(column.values), column.values, np.array(None)))
        for column in columns
    ]

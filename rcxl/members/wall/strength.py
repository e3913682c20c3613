"""A wall's design moment and design shear in its plane, and what its section resists."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.wall_terms import Wall
from rcxl.core.arrays import Array, Mask
from rcxl.core.quantities import FORCE, MOMENT
from rcxl.core.record import Record
from rcxl.members.column.strength import moment_capacity, utilisation
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.loaded import LoadedWalls


def moment_in_plane(rec: Record, loaded: LoadedWalls, wall: Wall) -> Array:
    """Give the design moment: on a seismic code's envelope, and at least that of the minimum eccentricity."""
    on_envelope = loaded.code.design_moment(rec, loaded.cases, wall)
    least = rules.slenderness(rec.basis).least_moment(rec.silent(), wall.N, wall.lw)
    M = np.maximum(on_envelope, least)
    rec.step("N", "Axial load", wall.N, FORCE, "from the load case")
    return rec.step("Mx", "Design moment in the plane", M, MOMENT, "from the load case, with any minimum or envelope")


def ratio_of_sections(rec: Record, sections: Array, cases: StructuralWalls, *, N: Array, Mx: Array, My: Array) -> Array:
    """Give demand over capacity of each case's section, which no spiral confines."""
    work = rec.part(np.arange(len(N)))
    work.basis = work.basis._replace(spiral=False)
    return utilisation(work, sections, N, Mx, My, cases.fc, cases.fy)


def ratio_in_plane(rec: Record, loaded: LoadedWalls, Mx: Array, where: "Mask | bool" = True) -> Array:
    """Give demand over capacity under each case's axial load and a moment in the plane; 0 in the other rows."""
    return _ratio_in_rows(rec, loaded, loaded.sections, Mx, np.zeros_like(Mx), where)


def ratio_in_both_planes(rec: Record, loaded: LoadedWalls, Mx: Array, My: Array, where: Mask) -> Array:
    """Give the same with a moment out of the plane as well."""
    return _ratio_in_rows(rec, loaded, loaded.sections_across, Mx, My, where)


def _ratio_in_rows(
    rec: Record, loaded: LoadedWalls, sections: Array, Mx: Array, My: Array, where: "Mask | bool"
) -> Array:
    """Give demand over capacity of each wall's section under some of its cases."""
    ratio = np.zeros(len(Mx))
    rows = np.flatnonzero(np.broadcast_to(where, len(Mx)))
    if rows.size:
        cases = loaded.cases.take(rows)
        part = rec.part(rows)
        ratio[rows] = ratio_of_sections(part, sections[cases.member], cases, N=cases.N, Mx=Mx[rows], My=My[rows])
    return ratio


def resistance_at_load(rec: Record, loaded: LoadedWalls, where: Mask) -> Array:
    """Give Mr in the plane under each case's axial load; NaN in the other rows, and where that load is not carried."""
    Mr = np.full(len(where), np.nan)
    rows = np.flatnonzero(where)
    if rows.size:
        trial = rec.trial(len(rows))
        cases = loaded.cases.take(rows)
        sections = loaded.sections[cases.member]
        capacity = moment_capacity(trial, sections, cases.N, cases.fc, cases.fy, np.zeros(len(rows)))
        Mr[rows] = np.where(trial.refused, np.nan, capacity)
        rec.step("Mr", "Moment resistance at this axial load", Mr, MOMENT, "solved for the section's equilibrium")
    return Mr


def shear_in_plane(rec: Record, loaded: LoadedWalls, wall: Wall) -> Array:
    """Give the analysed shear, or a seismic code's. That counts the section's own strength at the base alone."""
    hinging = (loaded.cases.z == 0) & loaded.code.is_slender(wall.lw, wall.Hw) & (wall.V > 0)
    return loaded.code.design_shear(rec, loaded.cases, wall, resistance_at_load(rec, loaded, hinging))

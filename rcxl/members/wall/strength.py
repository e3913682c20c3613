"""A wall's design moments in and out of its plane, its design shear, and what its section resists."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import Restraint, Strut
from rcxl.codes.wall_terms import Wall
from rcxl.core.arrays import Array, Mask, exceeds, groups, take
from rcxl.core.quantities import AREA, FORCE, MOMENT, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.checks.checklist import causes
from rcxl.members.column.strength import moment_capacity, utilisation
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.layout import web_inset
from rcxl.members.wall.loaded import LoadedWalls
from rcxl.sections.beam import Web


class BearingWall(NamedTuple):
    """A code's simplified method, which `passes` the cases whose equivalent `load` is within its `strength`."""

    passes: Mask
    load: Array
    strength: Array


class OutOfPlane(NamedTuple):
    """The design moment about the weak axis. It is first-order where `too_slender` says why it was not magnified."""

    M: Array
    too_slender: Array
    bearing: BearingWall


def moment_in_plane(rec: Record, loaded: LoadedWalls, wall: Wall) -> Array:
    """Give the design moment: on a seismic code's envelope, and at least that of the minimum eccentricity."""
    on_envelope = loaded.code.design_moment(rec, loaded.cases, wall)
    least = rules.slenderness(rec.basis).least_moment(rec.silent(), wall.N, wall.lw)
    M = np.maximum(on_envelope, least)
    rec.step("N", "Axial load", wall.N, FORCE, "from the load case")
    return rec.step("Mx", "Design moment in the plane", M, MOMENT, "from the load case, with any minimum or envelope")


def moment_out_of_plane(rec: Record, loaded: LoadedWalls, wall: Wall) -> OutOfPlane:
    """Take the wall as a braced column about its weak axis, with its moment all along its height."""
    code = rules.slenderness(rec.basis)
    cases = loaded.cases
    first_order = np.nan_to_num(abs(cases.M_out))
    bearing = _as_bearing_wall(rec.towards("bearing wall"), loaded, wall, first_order)
    work = rec.towards("design moment").attempt(len(first_order))
    magnified = ~np.isnan(wall.lu) & ~bearing.passes
    # The magnified moment has its own step for the minimum.
    least = code.least_moment(work.silent() if magnified.all() else work, wall.N, wall.t)
    M = np.maximum(first_order, least)
    rows = np.flatnonzero(magnified)
    if rows.size:
        second_order = code.braced_moment(
            work.part(rows),
            strut=take(_as_strut(loaded, wall), rows),
            N=wall.N[rows],
            M2=first_order[rows],
            ratio=np.ones(len(rows)),
            braced=Restraint(cases.k[rows], cases.Rm[rows]),
        )
        M[rows] = np.where(work.refused[rows], M[rows], second_order.value)
    return OutOfPlane(M, causes(work), bearing)


def _as_bearing_wall(rec: Record, loaded: LoadedWalls, wall: Wall, M_out: Array) -> BearingWall:
    """Try the simplified method, which holds while the load is within the middle third of the thickness."""
    strength = loaded.code.concrete.bearing_strength(rec, wall, loaded.cases.k)
    terms: Terms = {"N": wall.N, "M": wall.M, "lw": wall.lw}
    formula = "N + 6 M/lw; the stress at the end is taken all along"
    load = rec.step("Pu", "Equivalent axial load", wall.N + 6 * wall.M / wall.lw, FORCE, formula, **terms)
    in_middle_third = (wall.N > 0) & ~exceeds(6 * M_out, wall.N * wall.t)
    return BearingWall(in_middle_third & (load <= strength), load, strength)


def _as_strut(loaded: LoadedWalls, wall: Wall) -> Strut:
    """Give the wall of each case as a column that bends over its thickness."""
    gyration = np.empty(len(loaded.sections))
    for section, rows in groups(loaded.sections):
        gyration[rows] = np.sqrt(section.bar_area @ section.bar_x**2 / section.steel)
    return Strut(
        b=wall.lw,
        h=wall.t,
        ln=wall.lu,
        fc=wall.fc,
        Is=np.zeros_like(wall.t),
        As=wall.As,
        gyration=gyration[loaded.member],
        fy=wall.fy,
        creep=loaded.cases.creep,
        to_enlarge="t",
    )


def section_ratio(rec: Record, loaded: LoadedWalls, Mx: Array, My: Array, where: "Mask | bool" = True) -> Array:
    """Give demand over capacity under each case's axial load and these moments; 0 in the other rows."""
    ratio = np.zeros(len(Mx))
    rows = np.flatnonzero(np.broadcast_to(where, len(Mx)))
    if rows.size:
        work = rec.part(rows)
        work.basis = work.basis._replace(spiral=False)
        cases = loaded.cases.take(rows)
        sections = loaded.sections[cases.member]
        ratio[rows] = utilisation(work, sections, cases.N, Mx[rows], My[rows], cases.fc, cases.fy)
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


def shear_resistance_across(rec: Record, cases: StructuralWalls, wall: Wall) -> Array:
    """Give the resistance as a slab with the web's bars. Tension lowers it, and compression is not counted."""
    d = np.where(cases.curtains == 2, cases.t - web_inset(cases), cases.t / 2)
    rec.step("d", "Effective depth across the wall", d, SIZE, "from the cover and the bars")
    As = wall.rho_v * wall.area / cases.curtains
    terms: Terms = {"Ab": cases.vertical.area, "lw": wall.lw, "s": cases.vertical.spacing}
    rec.step("As", "Steel of one curtain", As, AREA, "Ab lw/s", **terms)
    tension = np.minimum(wall.N / wall.area, 0)
    return rules.slabs(rec.basis).shear_resistance(rec, Web(wall.lw, d, wall.fc, tension), As, size_effect=True)

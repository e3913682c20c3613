"""A wall's design moments in and out of its plane, and its design shear."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import Restraint, Strut
from rcxl.codes.wall_terms import Wall, WallShear
from rcxl.core.arrays import Array, Mask, exceeds, groups, take
from rcxl.core.quantities import FORCE, MOMENT
from rcxl.core.record import Record, Terms
from rcxl.members.checks.checklist import causes
from rcxl.members.column.strength import moment_capacity, utilisation
from rcxl.members.wall.model import WallLoads, Walls


class OutOfPlane(NamedTuple):
    """The design moment about the weak axis, which is first-order where `causes` has a refusal.

    `bearing` marks the cases that a simplified method passes instead: its `load` is within its `strength`.
    """

    M: Array
    causes: Array
    bearing: Mask
    load: Array
    strength: Array


def factored(rec: Record, walls: Walls, loads: WallLoads, wall: Wall) -> Wall:
    """The wall under the analysed forces as a seismic code raises them."""
    if not (seismic := rules.seismic_walls.find(rec.basis)):
        return wall
    factor = seismic.squat_factor(rec, wall.lw, wall.Hw)
    if (factor > 1).any():
        rec.step("M", "Moment", factor * wall.M, MOMENT, "ks? M", M=wall.M)
        rec.towards("wall shear").step("V", "Shear", factor * wall.V, FORCE, "ks? V", V=wall.V)
    return wall._replace(M=factor * wall.M, V=factor * wall.V)


def in_plane(rec: Record, walls: Walls, loads: WallLoads, wall: Wall) -> Array:
    """The design moment: on a seismic code's envelope, and at least that of the minimum eccentricity."""
    M = wall.M
    if seismic := rules.seismic_walls.find(rec.basis):
        M = seismic.design_moment(rec, M, wall.lw, wall.Hw, take(walls.quake, loads.member))
    M = np.maximum(M, rules.slenderness(rec.basis).least_moment(rec.silent(), wall.N, wall.lw))
    rec.step("N", "Axial load", wall.N, FORCE, "from the load case")
    return rec.step("Mx", "Design moment in the plane", M, MOMENT, "from the load case, with any minimum or envelope")


def out_of_plane(rec: Record, walls: Walls, loads: WallLoads, wall: Wall, sections: Array) -> OutOfPlane:
    """The wall as a braced column about its weak axis, with its moment all along its height."""
    code, member, M = rules.slenderness(rec.basis), loads.member, np.nan_to_num(abs(loads.M_out))
    k, simplified = walls.k[member], rec.towards("bearing wall")
    strength = rules.walls(rec.basis).bearing_strength(simplified, wall, k)
    terms: Terms = {"N": wall.N, "M": wall.M, "lw": wall.lw}
    formula = "N + 6 M/lw; the stress at the end is taken all along"
    load = simplified.step("Pu", "Equivalent axial load", wall.N + 6 * wall.M / wall.lw, FORCE, formula, **terms)
    bearing = (wall.N > 0) & ~exceeds(6 * M, wall.N * wall.t) & (load <= strength)
    work, slender = rec.towards("design moment").attempt(len(member)), ~np.isnan(wall.lu) & ~bearing
    value = np.maximum(M, code.least_moment(work.silent() if slender.all() else work, wall.N, wall.t))
    if (rows := np.flatnonzero(slender)).size:
        gyration = np.empty(len(sections))
        for section, own in groups(sections):
            gyration[own] = np.sqrt(section.bar_area @ section.bar_x**2 / section.steel)
        strut = Strut(
            b=wall.lw,
            h=wall.t,
            ln=wall.lu,
            fc=wall.fc,
            Is=np.zeros_like(M),
            As=wall.As,
            gyration=gyration[member],
            fy=wall.fy,
            creep=walls.creep[member],
        )
        restraint = Restraint(k[rows], walls.Rm[member][rows])
        found = code.braced_moment(
            work.part(rows), take(strut, rows), wall.N[rows], M[rows], np.ones(len(rows)), restraint
        )
        value[rows] = np.where(work.refused[rows], value[rows], found.value)
    return OutOfPlane(value, causes(work), bearing, load, strength)


def ratio_under(rec: Record, wall: Wall, sections: Array, Mx: Array, My: Array, where: "Mask | bool" = True) -> Array:
    """Demand over capacity of each case's section; 0 in the other rows."""
    ratio, rows = np.zeros(len(Mx)), np.flatnonzero(np.broadcast_to(where, len(Mx)))
    if rows.size:
        work = rec.part(rows)
        work.basis = work.basis._replace(spiral=False)
        ratio[rows] = utilisation(work, sections[rows], wall.N[rows], Mx[rows], My[rows], wall.fc[rows], wall.fy[rows])
    return ratio


def resistance_at_load(rec: Record, wall: Wall, sections: Array, where: Mask) -> Array:
    """Mr in the plane under each case's axial load; NaN in the other rows, and where that load is not carried."""
    Mr = np.full(len(where), np.nan)
    if (rows := np.flatnonzero(where)).size:
        trial, own = rec.trial(len(rows)), take(wall, rows)
        found = moment_capacity(trial, sections[rows], own.N, own.fc, own.fy, np.zeros(len(rows)))
        Mr[rows] = np.where(trial.refused, np.nan, found)
        rec.step("Mr", "Moment resistance at this axial load", Mr, MOMENT, "solved for the section's equilibrium")
    return Mr


def for_beams(rec: Record, walls: Walls, loads: WallLoads) -> Array:
    """The moment with which a slender wall outlasts its beams, by a seismic code; NaN where none is asked."""
    if not (seismic := rules.seismic_walls.find(rec.basis)):
        return np.full(len(loads.N), np.nan)
    framed = seismic.is_slender(walls.lw, walls.Hw) & (walls.quake.M_beams > 0)
    return seismic.moment_for_beams(rec, np.where(framed, walls.quake.M_beams, np.nan)[loads.member])


def design_shear(rec: Record, walls: Walls, loads: WallLoads, wall: Wall, sections: Array) -> Array:
    """The analysed shear, or a seismic code's. That counts the section's own strength at the base alone."""
    if not (seismic := rules.seismic_walls.find(rec.basis)):
        return wall.V
    quake = take(walls.quake, loads.member)
    hinging = (quake.level == 0) & seismic.is_slender(wall.lw, wall.Hw) & (wall.V > 0)
    return seismic.design_shear(rec, wall, resistance_at_load(rec, wall, sections[loads.member], hinging), quake)


def shear_strength(rec: Record, walls: Walls, loads: WallLoads, wall: Wall) -> WallShear:
    if seismic := rules.seismic_walls.find(rec.basis):
        return seismic.shear(rec, wall, walls.quake.coupled[loads.member])
    return rules.walls(rec.basis).shear(rec, wall)

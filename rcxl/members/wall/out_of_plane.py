"""A wall that bends over its thickness: its design moment, and the strength of its web in bending and in shear."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import Restraint, Strut
from rcxl.codes.wall_terms import CrackedBending, Curtain, Wall
from rcxl.core.arrays import Array, Mask, exceeds, groups, take
from rcxl.core.quantities import AREA, FORCE, MOMENT, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.checks.checklist import causes
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.layout import web_inset
from rcxl.members.wall.loaded import LoadedWalls
from rcxl.members.wall.strength import ratio_of_sections
from rcxl.sections.beam import Web


class BearingWall(NamedTuple):
    """A code's simplified method, which `passes` the cases whose equivalent `load` is within its `strength`."""

    passes: Mask
    load: Array
    strength: Array


class OutOfPlane(NamedTuple):
    """The design moment about the weak axis: `M` of the whole section, and `M_web` of the web without the end bars.

    It is first-order where `too_slender` says why it was not magnified. `cracked` is None unless some case is also
    worked with the stiffness of its cracked section.
    """

    M: Array
    M_web: Array
    too_slender: Array
    bearing: BearingWall
    cracked: CrackedBending | None


def curtain_of(cases: StructuralWalls, wall: Wall) -> Curtain:
    """Give the web's vertical bars that are in tension when the wall bends over its thickness."""
    d = np.where(cases.curtains == 2, cases.t - web_inset(cases), cases.t / 2)
    return Curtain(As=wall.rho_v * wall.area / cases.curtains, d=d, central=cases.curtains < 2)


def moment_out_of_plane(rec: Record, loaded: LoadedWalls, wall: Wall) -> OutOfPlane:
    """Take the wall as a braced column about its weak axis, with its moment all along its height."""
    cases = loaded.cases
    first_order = np.nan_to_num(abs(cases.M_out))
    bearing = _as_bearing_wall(rec.towards("bearing wall"), loaded, wall, first_order)
    magnified = ~np.isnan(wall.lu) & ~bearing.passes
    work = rec.towards("design moment").attempt(len(first_order))
    # The magnified moment has its own step for the minimum.
    least = rules.slenderness(rec.basis).least_moment(work.silent() if magnified.all() else work, wall.N, wall.t)
    floored = np.maximum(first_order, least)
    M = _second_order(work, cases, _whole_strut(loaded, wall), floored, magnified)
    with_end_bars = magnified & loaded.ends.present[loaded.member]
    M_web = _second_order(rec.trial(len(M)), cases, _web_strut(cases, wall), M, with_end_bars)

    cracked = loaded.code.concrete.cracked_bending(
        rec.towards("slender wall"),
        wall._replace(lu=np.where(magnified, wall.lu, np.nan)),
        curtain_of(cases, wall),
        k=cases.k,
        first_order=first_order,
        magnified=np.where(work.refused, np.nan, M),
    )
    if cracked is None:
        return OutOfPlane(M=M, M_web=M_web, too_slender=causes(work), bearing=bearing, cracked=None)
    # A moment past the method's own resistance fails that check, so the section takes no more than that.
    by_cracking = np.where(np.isnan(cracked.M), 0, np.fmin(cracked.M, cracked.Mr))
    return OutOfPlane(
        M=np.maximum(M, by_cracking),
        M_web=np.maximum(M_web, by_cracking),
        too_slender=np.where(cracked.applies, cracked.fault, causes(work)),
        bearing=bearing,
        cracked=cracked,
    )


def _second_order(rec: Record, cases: StructuralWalls, strut: Strut, otherwise: Array, where: Mask) -> Array:
    """Give the magnified moment in some rows. The others, and those that are too slender, have `otherwise`."""
    M = otherwise.copy()
    rows = np.flatnonzero(where)
    if rows.size:
        magnified = rules.slenderness(rec.basis).braced_moment(
            rec.part(rows),
            strut=take(strut, rows),
            N=cases.N[rows],
            M2=np.nan_to_num(abs(cases.M_out[rows])),
            ratio=np.ones(len(rows)),
            braced=Restraint(cases.k[rows], cases.Rm[rows]),
        )
        M[rows] = np.where(rec.refused[rows], M[rows], magnified.value)
    return M


def _as_bearing_wall(rec: Record, loaded: LoadedWalls, wall: Wall, M_out: Array) -> BearingWall:
    """Try the simplified method, which holds while the load is within the middle third of the thickness."""
    strength = loaded.code.concrete.bearing_strength(rec, wall, loaded.cases.k)
    terms: Terms = {"N": wall.N, "M": wall.M, "lw": wall.lw}
    formula = "N + 6 M/lw; the stress at the end is taken all along"
    load = rec.step("Pu", "Equivalent axial load", wall.N + 6 * wall.M / wall.lw, FORCE, formula, **terms)
    in_middle_third = (wall.N > 0) & ~exceeds(6 * M_out, wall.N * wall.t)
    return BearingWall(in_middle_third & (load <= strength), load, strength)


def _web_strut(cases: StructuralWalls, wall: Wall) -> Strut:
    """Give the wall of each case as a column that bends over its thickness, with the web's bars all along it."""
    return Strut(
        b=wall.lw,
        h=wall.t,
        ln=wall.lu,
        fc=wall.fc,
        Is=np.zeros_like(wall.t),
        As=wall.rho_v * wall.area,
        gyration=curtain_of(cases, wall).d - wall.t / 2,
        fy=wall.fy,
        creep=cases.creep,
        to_enlarge="t",
    )


def _whole_strut(loaded: LoadedWalls, wall: Wall) -> Strut:
    """Give the same column with any end bars."""
    web = _web_strut(loaded.cases, wall)
    gyration = np.empty(len(loaded.sections))
    for section, rows in groups(loaded.sections):
        gyration[rows] = np.sqrt(section.bar_area @ section.bar_x**2 / section.steel)
    with_end_bars = loaded.ends.present[loaded.member]
    return web._replace(
        As=np.where(with_end_bars, wall.As, web.As),
        gyration=np.where(with_end_bars, gyration[loaded.member], web.gyration),
    )


def web_ratio(rec: Record, loaded: LoadedWalls, wall: Wall, M: Array) -> Array:
    """Give demand over capacity of the web at one vertical bar. End bars take their share of a tension, and no more."""
    cases = loaded.cases
    ends = take(loaded.ends, loaded.member)
    web_steel = wall.rho_v * wall.area
    added_at_ends = 2 * np.maximum(ends.steel - wall.rho_v * wall.t * ends.length, 0)
    web_share = np.where(wall.N < 0, web_steel / (web_steel + added_at_ends), 1)
    s = cases.vertical.spacing
    terms: Terms = {"N": wall.N, "M": M, "kw": web_share, "s": s, "lw": wall.lw}
    formula = "N s/lw | kw N s/lw; kw is the web's share of the steel that carries a tension"
    N = rec.step(
        "N", "Axial load on one spacing of the bars", web_share * wall.N * s / wall.lw, FORCE, formula, **terms
    )
    formula = "M s/lw; M is out of the plane, with any minimum and slenderness"
    My = rec.step("My", "Moment on one spacing of the bars", M * s / wall.lw, MOMENT, formula, **terms)
    return ratio_of_sections(rec, loaded.web_strips[loaded.member], cases, N=N, Mx=np.zeros_like(My), My=My)


def shear_resistance_across(rec: Record, cases: StructuralWalls, wall: Wall) -> Array:
    """Give the resistance as a slab with the web's bars. Tension lowers it, and compression is not counted."""
    curtain = curtain_of(cases, wall)
    d = rec.step("d", "Effective depth across the wall", curtain.d, SIZE, "from the cover and the bars")
    terms: Terms = {"Ab": cases.vertical.area, "lw": wall.lw, "s": cases.vertical.spacing}
    As = rec.step("As", "Steel of one curtain", curtain.As, AREA, "Ab lw/s", **terms)
    tension = np.minimum(wall.N / wall.area, 0)
    return rules.slabs(rec.basis).shear_resistance(rec, Web(wall.lw, d, wall.fc, tension), As, size_effect=True)

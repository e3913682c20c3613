"""What a seismic code adds to a column's check: its axial limit and capacity shear, with its ties and laps."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, missing, starts_of, take
from rcxl.core.quantities import FORCE, MOMENT
from rcxl.core.record import Record, Terms
from rcxl.members.bars.links import Links
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.column.cage import faces_of, widest_ties
from rcxl.members.column.confinement import check_confined_length, check_confinement, check_laps
from rcxl.members.column.model import ColumnLoads, ColumnMembers, sections_of
from rcxl.members.column.screen import alike
from rcxl.members.column.shear import directions, show_web
from rcxl.members.column.strength import moment_capacity
from rcxl.sections.beam import Web

#: The row that a column's check leaves to that of its joints.
JOINTS = "Strong column; joint shear; joint ties"
#: The greatest Mr is sought at so many axial loads, and then again between the neighbours of the best.
_TRIALS, _ROUNDS = 9, 5


class CapacityShear(NamedTuple):
    """One direction, case by case: Ve, its limit, and the concrete's share at the ends and in the middle."""

    Ve: Array
    most: Array
    at_ends: Array
    in_middle: Array
    web: Web


def seismic_cases(loads: ColumnLoads) -> Mask:
    """The cases with earthquake; all of those of a column that has none."""
    marked = np.broadcast_to(loads.earthquake, len(loads.N))
    return marked | (np.bincount(loads.member, marked) == 0)[loads.member]


def axial_range(columns: ColumnMembers, loads: ColumnLoads) -> tuple[Array, Array]:
    """Each column's least and largest compression with earthquake. `Ndm` is the largest where it is given."""
    N, starts = np.where(seismic_cases(loads), loads.N, np.nan), starts_of(loads.member)
    largest = np.where(np.isnan(columns.Ndm), np.fmax.reduceat(N, starts), columns.Ndm)
    return np.minimum(np.fmin.reduceat(N, starts), largest), largest


def check_seismic(members: Checklist, columns: ColumnMembers, loads: ColumnLoads, Ag: Array) -> None:
    """Every rule of the seismic code that the column can settle by itself."""
    rec, code = members.work, rules.seismic_columns(members.rec.basis)
    plain, faces, ties = missing(columns.outline), faces_of(columns), Links.of(columns.ties)
    Nd = axial_range(columns, loads)[1]
    assumed = np.isnan(columns.Ndm) & (loads.earthquake is True)
    rec.step("Ndm", "Largest compression with earthquake", Nd, FORCE, "from the load cases, or as given")
    members.at_most(
        type_named("Axial limit, with earthquake", FORCE, "column axial limit"),
        np.maximum(Nd, 0),
        code.axial_limit(rec, Ag, columns.fc),
        cause=np.where(assumed, "enlarge the section, or give Ndm if this N has no earthquake", "enlarge the section"),
    )
    _check_capacity_shear(members.cases(loads.member), columns, loads)
    check_confinement(members, columns, faces, ties, Nd)
    check_confined_length(members, columns, ties)
    check_laps(members, columns, faces, ties)
    needs = "rcxl has these rules for rectangles and circles alone"
    members.unchecked(type_named("Confinement; capacity shear"), needs, ~plain)
    long_side = np.maximum(columns.b, columns.h)
    members.unchecked(
        type_named("Seismic wall rules"),
        "by its sides it is a wall: use WALL_CHECK",
        plain & ~exceeds(code.WALL_RATIO * columns.side, long_side),
    )
    members.unchecked(type_named(JOINTS), "they depend on the beams and the next column: use JOINT_CHECK")
    members.unchecked(
        type_named("Short column"), "where infill shortens it, check it with that free length as ln, and no s_middle"
    )


def _greatest_moment(
    rec: Record, columns: ColumnMembers, loads: ColumnLoads, axis: str, wanted: Mask
) -> tuple[Array, Array]:
    """The greatest Mr within each column's range of axial load, and that load; NaN where it is not `wanted`."""
    greatest, load = np.full((2, len(wanted)), np.nan)
    rows = np.flatnonzero(wanted)
    if not rows.size:
        return greatest, load
    own, direction = take(columns, rows), 0 if axis == "x" else np.pi / 2
    low, high = (limit[rows] for limit in axial_range(columns, loads))
    sections = sections_of(rec.trial(len(rows)), own)
    load[rows] = low
    if (low < high).any():
        first, kind = alike(own, sections)
        load[rows] = np.clip(_balanced_load(rec, take(own, first), sections[first], direction)[kind], low, high)
    greatest[rows] = _resistance(rec, own, sections, load[rows], direction)
    return greatest, load


def _balanced_load(rec: Record, columns: ColumnMembers, sections: Array, direction: float) -> Array:
    """The compression under which each section has its greatest Mr, which falls away on either side."""
    each = np.arange(len(sections))
    repeated, low, high = each.repeat(_TRIALS), np.zeros(len(each)), columns.area * columns.fc / 2
    for _ in range(_ROUNDS):
        N = np.linspace(low, high, _TRIALS, axis=1)
        Mr = _resistance(rec, take(columns, repeated), sections[repeated], N.ravel(), direction)
        best = Mr.reshape(N.shape).argmax(1)
        low, high = N[each, np.maximum(best - 1, 0)], N[each, np.minimum(best + 1, _TRIALS - 1)]
    return N[each, best]


def _resistance(rec: Record, columns: ColumnMembers, sections: Array, N: Array, direction: float) -> Array:
    """Mr; 0 under a load that the section cannot carry."""
    trial = rec.trial(len(N))
    Mr = moment_capacity(trial, sections, N, columns.fc, columns.fy, np.full(len(N), direction))
    return np.where(trial.refused, 0, Mr)


def capacity_shear(rec: Record, columns: ColumnMembers, loads: ColumnLoads, axis: str) -> CapacityShear:
    """The shear that goes with bending about `axis`; NaN without a length or an earthquake. `rec` is by case."""
    code, member = rules.seismic_columns(rec.basis), loads.member
    plane, moments, circle = getattr(columns, axis), getattr(loads, axis), columns.round[member]
    # No more compression than comes with the earthquake may help the concrete.
    loads = loads._replace(N=np.minimum(loads.N, axial_range(columns, loads)[1][member]))
    along_y, along_x = directions(columns, loads)
    V, web, _ = along_y if axis == "x" else along_x
    # A circle has the same web, and the resultant shear, in both directions.
    V, web = np.where(circle, along_y.V, V), web._replace(d=np.where(circle, along_y.web.d, web.d))
    applies = missing(columns.outline) & plane.shaken & ~np.isnan(plane.ln)
    Mr, N = _greatest_moment(rec, columns, loads, axis, applies & np.isnan(plane.M_top + plane.M_foot))
    rec.step("", "Axial load that gives the greatest Mr", N[member], FORCE, "from the range of the load cases")
    rec.step("Mr", "Moment resistance", Mr[member], MOMENT, "solved for that axial load, as COL_MR")
    own = code.probable_moment(rec, Mr[member])
    foot, top = (np.broadcast_to(end, len(Mr))[member] for end in (plane.M_foot, plane.M_top))
    foot, top = np.where(np.isnan(foot), own, foot), np.where(np.isnan(top), own, top)
    Ve = code.capacity_shear(rec, foot, top, plane.ln[member], np.abs(moments.V_most), V)
    show_web(rec, loads.N, columns.area[loads.member], web, circle)
    at_ends, in_middle = code.concrete_shares(rec, web, V, moments.V_quake)
    most = code.shear_limit(rec, web, columns.area[member])
    return CapacityShear(np.where(applies[member] & seismic_cases(loads), Ve, np.nan), most, at_ends, in_middle, web)


def _check_capacity_shear(cases: Checklist, columns: ColumnMembers, loads: ColumnLoads) -> None:
    rec, code, member = cases.work, rules.seismic_columns(cases.rec.basis), loads.member
    ties, s_middle = take(Links.of(columns.ties), member), widest_ties(columns).spacing[member]
    plain, fyw = missing(columns.outline)[member], columns.fyw[member]
    for axis, along, legs in (("x", "y", ties.legs), ("y", "x", ties.cross_legs)):
        Ve, most, at_ends, in_middle, web = capacity_shear(rec, columns, loads, axis)
        area = np.where(columns.round[member], 2, legs) * ties.area
        terms: Terms = {"Av": area, "s": ties.spacing, "d": web.d}
        ends = at_ends + code.tie_shear(rec, web, area / ties.spacing, fyw)
        rec.step("Vr,end", "Resistance of the confined zones", ends, FORCE, "Vc,end + (Av/s) fywd d", **terms)
        middle = in_middle + code.tie_shear(rec, web, area / s_middle, fyw)
        terms |= {"s": s_middle}
        rec.step("Vr,mid", "Resistance of the middle zone", middle, FORCE, "Vc + (Av/s) fywd d", **terms)
        resistance = np.fmin(np.minimum(ends, middle), most)
        rec.step("Vr", "Resistance to the capacity shear", resistance, FORCE, "min(Vr,end, Vr,mid, Ve,max) | Ve,max")
        plane, crushed = take(getattr(columns, axis), member), exceeds(Ve, most)
        needs = np.where(np.isnan(plane.ln), "give ln", "give ties with their spacing")
        lower = np.where(
            np.isnan(getattr(loads, axis).V_most + 0 * Ve) & np.isnan(plane.M_top), f", or give Ve{along}", ""
        )
        cause = np.where(crushed, "the shear crushes it: enlarge the section", "use more ties").astype(object) + lower
        cases.at_most(
            type_named(f"Capacity shear, along {along}", FORCE, "column capacity shear"),
            Ve,
            resistance,
            where=plain & seismic_cases(loads),
            unknown=np.isnan(Ve) | (~ties.spaced & ~crushed),
            needs=np.where(plane.shaken, needs, "the earthquake in this direction is not given"),
            cause=cause,
        )

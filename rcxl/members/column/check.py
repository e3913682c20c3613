"""The one check of a column."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds, first_largest, missing, take
from rcxl.core.quantities import AREA, FORCE, LENGTH, MOMENT, RATIO
from rcxl.core.record import Record
from rcxl.core.roots import largest_share
from rcxl.members.checks.check import FAIL, Check, status_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.strengths import type_named
from rcxl.members.column.cage import check_cage
from rcxl.members.column.model import (
    UNKNOWN,
    ColumnLoads,
    ColumnMembers,
    Magnified,
    Points,
    companions,
    magnified,
    points,
    sections_of,
)
from rcxl.members.column.screen import may_govern
from rcxl.members.column.seismic import check_seismic
from rcxl.members.column.shear import check_shear
from rcxl.members.column.steel import required_steel
from rcxl.members.column.strength import utilisation
from rcxl.members.materials import stress_block

_HALVINGS = 14


class CheckedColumns(NamedTuple):
    """The checks, and for each column the load case and the design moments that are worst for its strength."""

    checks: list[Check]
    case: Array
    Mx: Array
    My: Array
    strength: Array

    @property
    def design_moments(self) -> tuple[Array, Array]:
        """Mx and My, but NaN about an axis where the column is too slender to have a design moment."""
        Mx, My = (
            np.where(status_of(self.checks, type_named(f"Slenderness, about {axis}")) == FAIL, np.nan, M)
            for axis, M in (("x", self.Mx), ("y", self.My))
        )
        return Mx, My


def check_columns(rec: Record, columns: ColumnMembers, loads: ColumnLoads) -> CheckedColumns:
    """Every check that the code asks of `rec.rows` columns."""
    members, sections = Checklist(rec), sections_of(rec, columns)
    cases, code = members.cases(loads.member), rules.columns(rec.basis)
    x, y = (magnified(rec.silent(), columns, loads, axis) for axis in "xy")
    every, refused = points(rec, columns, loads, x, y), (x.causes != "") | (y.causes != "")
    wanted = may_govern(rec, columns, sections, loads.member[every.case], every)
    # Among a column's cases that are too slender, the check tells those that fail from those that are not checked.
    wanted |= (np.bincount(loads.member, refused) > 0)[loads.member[every.case]]
    carried = take(every, np.flatnonzero(wanted))
    if rec.rows == 1:
        _show_companions(rec, columns, loads, x, y, carried.case)
    ratio = _strength(members, columns, sections, loads, carried, refused)
    worst = first_largest(loads.member[carried.case], ratio)
    case, Mx, My = carried.case[worst], carried.Mx[worst], carried.My[worst]
    _slenderness(members, columns, loads, "x", x, case)
    _slenderness(members, columns, loads, "y", y, case)

    Ag, steel = np.array([(section.area, section.steel) for section in sections.tolist()]).T
    most = code.axial_strengths(
        members.work, Ag, steel, stress_block(members.work.silent(), columns.fc, columns.fy)
    ).most
    most = np.minimum(most, code.axial_limit(members.work, Ag, columns.fc))
    cases.at_most(type_named("Axial limit", FORCE, "axial limit"), np.maximum(loads.N, 0), most[loads.member])
    check_shear(cases, columns, loads)

    seismic = rules.seismic_columns.find(rec.basis)
    if seismic:
        rho: Values = seismic.LEAST_RATIO
    else:
        rho = code.least_ratio(Ag, _required_steel(rec, columns, sections, loads, every, ratio[worst], steel / Ag))
    _check_steel(members, columns, loads, Ag, steel, rho)
    check_cage(members, columns, sections)
    if seismic:
        check_seismic(members, columns, loads, Ag)
    check_materials(members, columns.fc, columns.fy, columns.fyw)
    list_beyond(members, "Laps and anchorage", seismic=seismic is not None)
    return CheckedColumns(members.checks, case, Mx, My, ratio[worst])


def _check_steel(
    members: Checklist, columns: ColumnMembers, loads: ColumnLoads, Ag: Array, steel: Array, rho: Values
) -> None:
    """The least and the most longitudinal steel. `rho` is the least ratio."""
    rec, code, member = members.rec, rules.columns(members.rec.basis), loads.member
    heaviest = first_largest(member, loads.N)
    by_load = code.steel_for_load(members.work, loads.N[heaviest], columns.fy)
    least = np.maximum(rho * Ag, by_load)
    rec.step("Ast,min", "Least steel", least, AREA, "max(ρmin Ag, As,N) | ρmin Ag", ρmin=rho, Ag=Ag)
    members.at_most(type_named("Minimum steel", AREA, "column steel"), least, steel)
    members.checks[-1] = members.checks[-1]._replace(case=np.where(by_load >= least, heaviest, -1))
    rho = code.most_ratio(np.zeros(rec.rows, bool))
    most = rec.step("Ast,max", "Most steel", rho * Ag, AREA, "ρmax Ag", ρmax=rho, Ag=Ag)
    members.at_most(type_named("Maximum steel", AREA, "column steel"), steel, most)
    pulled = code.LIGHT_IN_TENSION & (np.bincount(member, loads.N < 0) > 0)
    members.unchecked(
        type_named("Cracking in tension"), "a case has axial tension: see COL_NT_CRACK and COL_NT_ASMIN", pulled
    )


def in_working_order(checks: list[Check]) -> list[Check]:
    """The checks with slenderness first, as it derives the moments that the strength takes."""
    return sorted(checks, key=lambda check: not check.type.title.startswith("Slenderness"))


def _show_companions(
    rec: Record, columns: ColumnMembers, loads: ColumnLoads, x: Magnified, y: Magnified, case: Array
) -> None:
    """Write how the code combines the two axes into the working of each point."""
    companions(rec.attempt(len(case)), columns, take(loads, case), take(x, case), take(y, case))


def _strength(
    members: Checklist, columns: ColumnMembers, sections: Array, loads: ColumnLoads, carried: Points, refused: Mask
) -> Array:
    """Biaxial strength at every point. Where slenderness is `refused`, the first-order moments can only show a
    failure."""
    member, first = loads.member[carried.case], len(members.checks)
    each = members.cases(member)
    if members.rec.basis.spiral:
        # A spiral round too few bars earns nothing, and the check of the bars says so.
        too_few = (
            np.array([len(section.bar_x) for section in sections.tolist()])
            < rules.columns(members.rec.basis).SPIRAL_BARS
        )
    else:
        too_few = np.zeros(len(sections), dtype=bool)
    ratio, origin = np.full(len(member), np.nan), "from the load case, with slenderness and minimum eccentricity"
    each.work.step("N", "Axial load", carried.N, FORCE, "from the load case")
    each.work.step("Mx", "Design moment about x", carried.Mx, MOMENT, origin)
    each.work.step("My", "Design moment about y", carried.My, MOMENT, origin)
    for tied in (False, True):
        if (rows := np.flatnonzero(too_few[member] == tied)).size:
            work, own = each.work.part(rows), member[rows]
            work.basis = work.basis._replace(spiral=False) if tied else work.basis
            ratio[rows] = utilisation(
                work,
                sections[own],
                carried.N[rows],
                carried.Mx[rows],
                carried.My[rows],
                columns.fc[own],
                columns.fy[own],
            )
    each.pass_on(each.work)
    unknown = refused[carried.case] & ~exceeds(ratio, 1)
    each.at_most(
        type_named("Axial force and bending", RATIO, "column strength"),
        ratio,
        1.0,
        unknown=unknown,
        needs="it is too slender to have a design moment",
        cause="add steel, or enlarge the section",
    )
    floored = carried.floored & ~unknown
    _show_minimum(each, columns, carried.N)
    each.at_most(
        type_named("Minimum eccentricity", RATIO, "minimum eccentricity"), ratio, 1.0, where=floored, again=True
    )
    members.checks[first:] = [check._replace(case=carried.case[check.case]) for check in members.checks[first:]]
    larger = np.bincount(member, carried.floored | unknown) == 0
    known = ~np.isnan(columns.x.ln) | (
        rules.slenderness(members.rec.basis).least_moment(members.work.silent(), np.ones(1), np.ones(1)) > 0
    )
    _show_minimum(members, columns, None)
    members.passed(type_named("Minimum eccentricity", subject="minimum eccentricity"), larger & known)
    layered = np.array([section.layered for section in sections.tolist()])
    members.unchecked(
        type_named("Bending about y"),
        "layers of steel bend about x alone: place the bars with SEC_RECT or SEC_POLY",
        layered,
    )
    members.unchecked(type_named("Minimum eccentricity"), "give ln: the code applies it to slender columns", ~known)
    return ratio


def _show_minimum(checks: Checklist, columns: ColumnMembers, N: Array | None) -> None:
    """One column's minimum eccentricities, and their moments under `N`. The check itself cites the clause."""
    if checks.rec.rows > 1:
        return
    shown = checks.work.trial()
    for axis, side in (("x", columns.h), ("y", columns.width)):
        least = rules.slenderness(shown.basis).minimum_eccentricity(shown, side)
        if N is not None:
            shown.step(f"M{axis},min", f"Minimum moment about {axis}", N * least, MOMENT, "N emin", N=N, emin=least)
    checks.rec.steps += [step._replace(clause="") for step in shown.steps]


def _slenderness(
    members: Checklist, columns: ColumnMembers, loads: ColumnLoads, axis: str, found: Magnified, case: Array
) -> None:
    """The design moment where the code's method gives one; otherwise the length against the longest that it allows."""
    name, plane, rec = f"Slenderness, about {axis}", getattr(columns, axis), members.rec
    shaped, measured = missing(columns.outline), ~np.isnan(plane.ln)
    refused = found.causes != ""
    fails = np.bincount(loads.member, refused) > 0
    # The working shows the governing case alone.
    magnified(rec, columns, take(loads, case), axis)
    members.passed(
        type_named(name, MOMENT, "design moment"), shaped & measured & ~fails, abs(found.value[case]), int(case[0])
    )
    if fails.any():
        longest = np.full(len(refused), np.nan)
        longest[refused] = _allowed_share(rec, columns, take(loads, np.flatnonzero(refused)), axis)
        ln, cases = plane.ln[loads.member], members.cases(loads.member)
        cases.at_most(
            type_named(name, LENGTH, "design moment"),
            ln,
            longest * ln,
            where=refused,
            cause="too slender, as " + found.causes,
        )
    members.unchecked(
        type_named(name),
        np.where(shaped, "give ln", "rcxl has the rule for rectangles and circles alone"),
        ~(shaped & measured),
    )
    if axis == "y" and rules.slenderness(rec.basis).BY_CURVATURE:
        members.unchecked(
            type_named("Imperfection"), np.where(shaped, "give ln", "add it to the moments"), ~(shaped & measured)
        )
    needs = f"taken as braced: give frame{'_y' * (axis == 'y')}"
    members.unchecked(type_named(f"Sway, about {axis}"), needs, shaped & measured & (plane.frame == UNKNOWN))


def _allowed_share(rec: Record, columns: ColumnMembers, loads: ColumnLoads, axis: str) -> Array:
    """The share of its length at which the method takes each of these refused cases; 0 if it never does."""

    def allowed(share: Array) -> Mask:
        return magnified(rec.silent(), columns, loads, axis, share).causes == ""

    return largest_share(allowed, len(loads.N), _HALVINGS)


def _required_steel(
    rec: Record,
    columns: ColumnMembers,
    sections: Array,
    loads: ColumnLoads,
    carried: Points,
    strength: Array,
    rho: Array,
) -> Array:
    """The steel that strength needs, where a code asks less than its usual minimum of such a column; otherwise NaN."""
    code, required = rules.columns(rec.basis), np.full(rec.rows, np.nan)
    lowest = code.least_ratio(np.ones(rec.rows), np.zeros(rec.rows))
    light = exceeds(code.STEEL_RATIOS[0], rho) & ~exceeds(lowest, rho) & (strength <= 1)
    member = loads.member[carried.case]
    if (rows := np.flatnonzero(light[member])).size:
        own = member[rows]
        needed = required_steel(
            rec.trial(len(rows)),
            sections[own],
            carried.N[rows],
            carried.Mx[rows],
            carried.My[rows],
            columns.fc[own],
            columns.fy[own],
        )
        np.fmax.at(required, own, np.nan_to_num(needed, nan=np.inf))
    return required

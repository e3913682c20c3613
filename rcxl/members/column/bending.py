"""The checks of a column under axial force and bending: its strength, minimum eccentricity and slenderness."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, take
from rcxl.core.quantities import FORCE, LENGTH, MOMENT
from rcxl.core.record import Record
from rcxl.core.roots import largest_share
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import AXES, UNKNOWN, Axis, Points
from rcxl.members.column.moments import Magnified, companion_moments, design_points, magnified, with_turned_points
from rcxl.members.column.screen import may_govern
from rcxl.members.column.strength import utilisation
from rcxl.members.column.turning import as_held_alike, held_unlike, turned_to_resultant

AXIAL_AND_BENDING = strengths.AXIAL_AND_BENDING._replace(remedy="add steel, or enlarge the section")
MINIMUM_ECCENTRICITY = CheckType("Minimum eccentricity", subject="minimum eccentricity")
BENDING_ABOUT_Y = CheckType("Bending about y")
#: Where the code's method gives a design moment, that is shown; otherwise the length that is too much for it.
SLENDERNESS = CheckType("Slenderness", MOMENT, "design moment")
SLENDER_LENGTH = SLENDERNESS._replace(quantity=LENGTH)
IMPERFECTION = CheckType("Imperfection")
SIDESWAY = CheckType("Sway")

#: The longest length that the method allows is found by halving so many times.
_HALVINGS = 14


class ColumnStrength(NamedTuple):
    """The `points` of all the load cases; and for each column the `worst` for its strength, with its ratio."""

    points: Points
    worst: Points
    ratio: Array


def check_column_bending(members: Checklist, columns: ColumnMembers, loads: ColumnMembers) -> ColumnStrength:
    """Check the strength under every load case's design moments, and the slenderness that those include."""
    rec = members.rec
    turned = turned_to_resultant(loads)
    loads = turned.loads
    note = "A circle's design moments are worked out with the nearer axis turned to the resultant, and then turned back"
    rec.note(np.bincount(loads.member, turned.angle != 0) > 0, note)
    x = magnified(rec.silent(), columns, loads, "x")
    y = magnified(rec.silent(), columns, loads, "y")
    too_slender = x.too_slender | y.too_slender
    points = turned.on_section(design_points(rec, columns, loads, x, y))
    points = with_turned_points(rec, columns, loads, points)
    point_member = loads.member[points.case]
    wanted = may_govern(rec, columns, columns.built.sections, point_member, points)
    # Among a column's cases that are too slender, the check tells those that fail from those that are not checked.
    wanted |= (np.bincount(loads.member, too_slender) > 0)[point_member]
    solved = take(points, np.flatnonzero(wanted))
    member = loads.member[solved.case]
    if rec.rows == 1:
        # This writes how the code combines the two axes into the working of each point.
        cases = solved.case
        companion_moments(rec.attempt(len(member)), columns, loads.take(cases), take(x, cases), take(y, cases))
    ratio = _check_points(members, columns, member, solved, too_slender[solved.case])
    worst = first_largest(member, ratio)
    _check_slenderness(members, columns, loads, "x", x, solved.case[worst])
    _check_slenderness(members, columns, loads, "y", y, solved.case[worst])
    _check_turned_length(members, columns, loads, held_unlike(loads) & ~too_slender)
    return ColumnStrength(points, take(solved, worst), ratio[worst])


def _check_points(
    members: Checklist, columns: ColumnMembers, member: Array, points: Points, too_slender: Mask
) -> Array:
    """Check the biaxial strength at every point, and give its ratio. `member` is each point's column.

    Where the column is `too_slender`, the first-order moments can only show a failure.
    """
    first_check = len(members.checks)
    by_point = members.cases(member)
    origin = "from the load case, with slenderness and minimum eccentricity"
    by_point.work.step("N", "Axial load", points.N, FORCE, "from the load case")
    by_point.work.step("Mx", "Design moment about x", points.Mx, MOMENT, origin)
    by_point.work.step("My", "Design moment about y", points.My, MOMENT, origin)
    ratio = _strength_ratio(by_point.work, columns, member, points)
    by_point.pass_on(by_point.work)
    unknown = too_slender & ~exceeds(ratio, 1)
    by_point.at_most(AXIAL_AND_BENDING, ratio, 1.0, unknown=unknown, needs="it is too slender to have a design moment")
    _show_minimum(by_point, columns, points.N)
    by_point.at_most(MINIMUM_ECCENTRICITY, ratio, 1.0, where=points.floored & ~unknown, again=True)
    # These checks have counted points, and a verdict names load cases.
    for place in range(first_check, len(members.checks)):
        check = members.checks[place]
        members.checks[place] = check._replace(case=points.case[check.case])

    above_minimum = np.bincount(member, points.floored | unknown) == 0
    unit = np.ones(1)
    holds_for_short = rules.slenderness(members.rec.basis).least_moment(members.work.silent(), unit, unit) > 0
    known = ~np.isnan(columns.ln) | holds_for_short
    _show_minimum(members, columns, None)
    members.passed(MINIMUM_ECCENTRICITY, above_minimum & known)
    needs = "layers of steel bend about x alone: place the bars with SEC_RECT or SEC_POLY"
    members.unchecked(BENDING_ABOUT_Y, needs, columns.layered)
    needs = "give ln: the code applies it to slender columns"
    members.unchecked(MINIMUM_ECCENTRICITY, needs, ~known, give=np.where(columns.plain, "ln", ""))
    return ratio


def _strength_ratio(rec: Record, columns: ColumnMembers, member: Array, points: Points) -> Array:
    """Work out each point's demand over capacity.

    A spiral round too few bars earns nothing, and the check of the bars says so.
    """
    as_tied = np.zeros(len(member), dtype=bool)
    if rec.basis.spiral:
        bars = np.array([len(section.bar_x) for section in columns.built.sections.tolist()])
        as_tied = bars[member] < rules.columns(rec.basis).SPIRAL_BARS
    ratio = np.full(len(member), np.nan)
    for where, basis in ((~as_tied, rec.basis), (as_tied, rec.basis._replace(spiral=False))):
        rows = np.flatnonzero(where)
        if rows.size:
            work = rec.part(rows)
            work.basis = basis
            ratio[rows] = ratio_at_points(work, columns, member[rows], take(points, rows))
    return ratio


def ratio_at_points(rec: Record, columns: ColumnMembers, member: Array, points: Points) -> Array:
    """Work out demand over capacity at some points. `member` is each point's column."""
    sections = columns.built.sections[member]
    return utilisation(
        rec, sections, N=points.N, Mx=points.Mx, My=points.My, fc=columns.fc[member], fy=columns.fy[member]
    )


def _show_minimum(checks: Checklist, columns: ColumnMembers, N: Array | None) -> None:
    """Write one column's minimum eccentricities, and their moments under `N`. The check itself cites the clause."""
    if checks.rec.rows > 1:
        return
    shown = checks.work.trial()
    for axis, depth in (("x", columns.h), ("y", columns.width)):
        emin = rules.slenderness(shown.basis).minimum_eccentricity(shown, depth)
        if N is not None:
            shown.step(f"M{axis},min", f"Minimum moment about {axis}", N * emin, MOMENT, "N emin", N=N, emin=emin)
    checks.rec.steps += [step._replace(clause="") for step in shown.steps]


def _check_slenderness(
    members: Checklist, columns: ColumnMembers, loads: ColumnMembers, axis: Axis, moments: Magnified, governing: Array
) -> None:
    """List the design moment of each column's `governing` case, or fail a length that the code's method refuses."""
    rec = members.rec
    place = f"about {axis}"
    plane = columns.plane(axis)
    covered = columns.plain & ~np.isnan(plane.ln)
    fails = np.bincount(loads.member, moments.too_slender) > 0
    # The working shows the governing case alone.
    magnified(rec, columns, loads.take(governing), axis)
    members.passed(SLENDERNESS.at(place), covered & ~fails, abs(moments.value[governing]), int(governing[0]))
    _fail_length(members, columns, loads, axis, moments, place)
    needs = np.where(columns.plain, "give ln", "rcxl has the rule for rectangles and circles alone")
    give = np.where(columns.plain, "ln", "")
    members.unchecked(SLENDERNESS.at(place), needs, ~covered, give=give)
    if axis == "y" and rules.slenderness(rec.basis).ADDS_IMPERFECTION:
        members.unchecked(
            IMPERFECTION, np.where(columns.plain, "give ln", "add it to the moments"), ~covered, give=give
        )
    frame = "frame" if axis == "x" else "frame_y"
    # A plane frame has no input for the other plane, and elsewhere frame stands for a frame_y that is blank.
    give = np.where(columns.left_out("frame_y") | (axis == "x"), "frame", "frame_y")
    give = np.where(columns.shaken_about_y | (axis == "x"), give, "")
    undescribed = covered & (plane.frame == UNKNOWN)
    members.unchecked(SIDESWAY.at(place), f"taken as braced: give {frame}", undescribed, give=give)


def _check_turned_length(members: Checklist, columns: ColumnMembers, loads: ColumnMembers, where: Mask) -> None:
    """Fail the cases `where` of a circle that would be too slender even if it were held all round as it is at best."""
    if not where.any():
        return
    columns = as_held_alike(columns)
    loads = turned_to_resultant(as_held_alike(loads)).loads
    for axis in AXES:
        moments = magnified(members.rec.silent(), columns, loads, axis)
        moments = moments._replace(too_slender=moments.too_slender & where)
        _fail_length(members, columns, loads, axis, moments, f"about the turned {axis}")


def _fail_length(
    members: Checklist, columns: ColumnMembers, loads: ColumnMembers, axis: Axis, moments: Magnified, place: str
) -> None:
    """Fail the cases that are too slender about an axis, with their length against the longest allowed."""
    refused = np.flatnonzero(moments.too_slender)
    if not refused.size:
        return
    ln = columns.plane(axis).ln[loads.member]
    longest = np.full(len(ln), np.nan)
    longest[refused] = _allowed_share(members.rec, columns, loads.take(refused), axis) * ln[refused]
    cause = "too slender, as " + moments.causes
    members.cases(loads.member).at_most(SLENDER_LENGTH.at(place), ln, longest, where=moments.too_slender, cause=cause)


def _allowed_share(rec: Record, columns: ColumnMembers, loads: ColumnMembers, axis: Axis) -> Array:
    """Find the share of its length at which the method takes each of these refused cases; 0 if it never does."""

    def allowed(share: Array) -> Mask:
        """Tell which cases the method takes at this share of the length."""
        return ~magnified(rec.silent(), columns, loads, axis, share).too_slender

    return largest_share(allowed, len(loads.N), _HALVINGS)

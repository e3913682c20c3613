"""A column's design moments, with slenderness and the minimum eccentricity, and the loads that they put on it."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.magnifier import end_ratio
from rcxl.codes.results import AboutAxis, DesignMoment, Restraint, Strut, SwayMoments
from rcxl.core.arrays import Array, Mask, Values, groups, take
from rcxl.core.record import Record
from rcxl.members.checks.checklist import causes
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import SWAY, Axis, Plane, Points
from rcxl.members.column.turning import alike_all_round, as_held_alike, held_unlike, turned_to_resultant


class Magnified(NamedTuple):
    """Each load case's `DesignMoment` about one axis, with the sign of the larger end moment, which is `applied`.

    Where the column is `too_slender` for the code's method, `causes` says why and the moments are first-order.
    """

    applied: Array
    value: Array
    companion: Array
    floored: Mask
    too_slender: Mask
    causes: Array


class _Pairing(NamedTuple):
    """One way to pair a load case's moments about the two axes, and the cases that need it."""

    wanted: Mask
    Mx: Array
    My: Array


def magnified(
    rec: Record, columns: ColumnMembers, loads: ColumnMembers, axis: Axis, shortened: Values = 1.0
) -> Magnified:
    """Work out the code's design moments about an axis. `shortened` scales the columns' lengths."""
    code = rules.slenderness(rec.basis)
    member = loads.member
    plane = columns.plane(axis)
    strut = take(_strut(rec, columns, plane, axis), member)
    strut = strut._replace(ln=strut.ln * shortened)
    long = ~np.isnan(strut.ln) & columns.plain[member]

    work = rec.attempt(len(member))
    least = code.least_moment(work.silent() if long.all() else work, loads.N, strut.h)
    if axis == "y":
        least = np.where(columns.layered[member], 0, least)
    applied = loads.end_moments(axis).larger
    M = abs(applied)
    value = np.maximum(M, least)
    companion = value.copy() if code.MINIMUM_ABOUT_BOTH else M.copy()
    floored = least > M

    sways = (plane.frame == SWAY)[member]
    for in_frame, design_moment in ((~sways, _braced_moment), (sways, _sway_moment)):
        rows = np.flatnonzero(long & in_frame)
        if rows.size:
            moment = design_moment(
                work.part(rows), take(strut, rows), take(plane, member[rows]), loads.take(rows), axis
            )
            usable = ~work.refused[rows]
            value[rows[usable]] = moment.value[usable]
            companion[rows[usable]] = moment.companion[usable]
            floored[rows[usable]] = moment.floored[usable]
    sign = np.where(applied < 0, -1, 1)
    return Magnified(
        applied=applied,
        value=sign * value,
        companion=sign * companion,
        floored=floored,
        too_slender=work.refused,
        causes=causes(work),
    )


def _strut(rec: Record, columns: ColumnMembers, plane: Plane, axis: Axis) -> Strut:
    """Describe the columns as they bend about an axis, with their steel where the code's method needs it."""
    strut = Strut(b=plane.b, h=plane.h, ln=plane.ln, fc=columns.fc, Is=np.zeros_like(plane.h))
    if not rules.slenderness(rec.basis).DEPENDS_ON_STEEL:
        return strut
    inertia = np.empty_like(plane.h)
    for section, rows in groups(columns.built.sections):
        arm = section.bar_y if axis == "x" else section.bar_x
        inertia[rows] = section.bar_area @ arm**2
    As = columns.steel_area
    return strut._replace(As=As, gyration=np.sqrt(inertia / As), fy=columns.fy, creep=columns.creep)


def _braced_moment(rec: Record, strut: Strut, plane: Plane, loads: ColumnMembers, axis: Axis) -> DesignMoment:
    """Work out the design moment in a braced storey."""
    ends = loads.end_moments(axis)
    ratio = end_ratio(rec, ends.first, ends.second, ends.first * ends.second >= 0)
    # A factor above 1 belongs to no braced column, so its end moments earn it nothing.
    ratio = np.where(plane.k > 1, 1, ratio)
    restraint = Restraint(plane.k, loads.Rm)
    return rules.slenderness(rec.basis).braced_moment(rec, strut, loads.N, abs(ends.larger), ratio, restraint)


def _sway_moment(rec: Record, strut: Strut, plane: Plane, loads: ColumnMembers, axis: Axis) -> DesignMoment:
    """Work out the design moment in a sway storey. All of a moment is from sway, unless its part is given."""
    total = np.array(loads.end_moments(axis))
    if axis == "x":
        from_sway = np.where(np.isnan(loads.Msx), total, [loads.Ms1x, loads.Msx])
        beta_s = loads.beta_s
    else:
        from_sway = total
        beta_s = loads.beta_s_y
    moments = SwayMoments(M_ns=total - from_sway, M_s=from_sway, beta_s=beta_s)
    in_sway = Restraint(plane.k, loads.Rm_sway)
    as_braced = Restraint(plane.k_braced, loads.Rm)
    return rules.slenderness(rec.basis).sway_moment(rec, strut, loads.N, moments, in_sway, as_braced)


def companion_moments(
    rec: Record, columns: ColumnMembers, loads: ColumnMembers, x: Magnified, y: Magnified
) -> tuple[Array, Array]:
    """Give the code's Mx while My is the design moment, and its My while Mx is."""
    member = loads.member
    turned = alike_all_round(loads)

    def about(axis: Axis, moments: Magnified) -> AboutAxis:
        """Describe the moments about one axis as the code takes them."""
        plane = columns.plane(axis)
        return AboutAxis(
            applied=moments.applied,
            value=moments.value,
            companion=moments.companion,
            floored=moments.floored,
            depth=plane.h[member],
            lk=(plane.k * plane.ln)[member],
            plain=columns.plain[member],
            turned=turned,
        )

    return rules.slenderness(rec.basis).companions(rec, about("x", x), about("y", y))


def design_points(rec: Record, columns: ColumnMembers, loads: ColumnMembers, x: Magnified, y: Magnified) -> Points:
    """Pair each axis's design moment with the other's companion. An outline takes a minimum moment with either sign.

    Where either axis is too slender to have a design moment, the first-order moments stand.
    """
    Mx_beside, My_beside = companion_moments(rec.silent(), columns, loads, x, y)
    too_slender = x.too_slender | y.too_slender
    x_raised = x.value != Mx_beside
    y_raised = y.value != My_beside
    pairings = [
        _Pairing(~too_slender & (x_raised | ~y_raised), x.value, My_beside),
        _Pairing(~too_slender & y_raised, Mx_beside, y.value),
        _Pairing(too_slender, x.applied, y.applied),
    ]
    if not columns.plain.all():
        unsymmetric = ~columns.plain[loads.member]
        pairings += [
            _Pairing(unsymmetric & x.floored, -x.value, My_beside),
            _Pairing(unsymmetric & y.floored, Mx_beside, -y.value),
            _Pairing(unsymmetric & x.floored & y.floored, -x.value, -y.value),
        ]
    case, paired = np.nonzero(np.column_stack([pairing.wanted for pairing in pairings]))
    Mx = np.array([pairing.Mx for pairing in pairings])[paired, case]
    My = np.array([pairing.My for pairing in pairings])[paired, case]
    x_floored = x.floored[case] & (abs(Mx) > abs(x.applied[case]))
    y_floored = y.floored[case] & (abs(My) > abs(y.applied[case]))
    return Points(case=case, N=loads.N[case], Mx=Mx, My=My, floored=x_floored | y_floored)


def points_of_cases(rec: Record, columns: ColumnMembers, loads: ColumnMembers) -> Points:
    """Give all the points that the load cases put on the sections, without any working."""
    return with_turned_points(rec, columns, loads, _points_as_held(rec, columns, loads))


def with_turned_points(rec: Record, columns: ColumnMembers, loads: ColumnMembers, points: Points) -> Points:
    """Add, for each circle that keeps its axes, the points that it would have if it were held alike all round."""
    unlike = held_unlike(loads)
    if not unlike.any():
        return points
    turned = _points_as_held(rec, as_held_alike(columns), as_held_alike(loads))
    turned = take(turned, np.flatnonzero(unlike[turned.case]))
    joined = Points(*map(np.concatenate, zip(points, turned, strict=True)))
    return take(joined, np.argsort(joined.case, kind="stable"))


def _points_as_held(rec: Record, columns: ColumnMembers, loads: ColumnMembers) -> Points:
    """Give the `design_points` of the load cases, about the section's axes."""
    turned = turned_to_resultant(loads)
    x = magnified(rec.silent(), columns, turned.loads, "x")
    y = magnified(rec.silent(), columns, turned.loads, "y")
    return turned.on_section(design_points(rec, columns, turned.loads, x, y))

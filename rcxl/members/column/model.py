"""A column as a member: what it is made of, its load cases, and the design moments that they give."""

import math
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.magnifier import end_ratio
from rcxl.codes.results import AboutAxis, DesignMoment, Restraint, Strut, SwayMoments
from rcxl.core.arrays import Array, Mask, Values, groups, missing, objects, take
from rcxl.core.errors import InputError
from rcxl.core.record import Record
from rcxl.materials.bars import Bars, metric_bar
from rcxl.members.checks.checklist import causes
from rcxl.sections import shapes

#: The share of the axial load that is sustained, where it is not given (ACI 318 R6.6.4.4.4).
SUSTAINED = 0.6
BRACED, SWAY, UNKNOWN = "braced", "sway", "unknown"
LAPPED, COUPLED = "lapped", "coupled"


class Plane(NamedTuple):
    """A column in one plane of bending. `ln` is NaN where its length is not known; an unknown `frame` is braced.

    `k` belongs to the frame as it is. `k_braced` serves the check between the ends of a sway column.

    Under a seismic code, `M_top` and `M_foot` are the moments that the beams' strength brings to the ends; where
    they are NaN the column's own strength counts. A plane that is not `shaken` has no earthquake to check.
    """

    ln: Array
    k: Array
    frame: Array
    k_braced: Array
    M_top: Values = math.nan
    M_foot: Values = math.nan
    shaken: Mask | bool = True


class ColumnMembers(NamedTuple):
    """An element for each column. `b` is 0 for a round one of diameter `h`.

    `outline` holds the `Section` of any other shape, whose overall sizes are then `b` and `h`; otherwise None.
    `bars` (`Bars`) and `ties` (`Stirrups`) hold None where they are not given, and `nb` is 0 for even spacing.
    `ties` are those of the ends and laps, and run all along unless `s_middle` is their wider spacing between.
    `creep` is φ(∞,t0), `Ndm` the largest compression with earthquake, and `cmin_dur` the cover for durability; each
    is NaN if not given. `splices` is LAPPED, COUPLED or UNKNOWN.
    """

    b: Array
    h: Array
    dc: Array
    bars: Array
    nb: Array
    outline: Array
    ties: Array
    fc: Array
    fy: Array
    fyw: Array
    exposure: Array
    x: Plane
    y: Plane
    s_middle: Values = math.nan
    creep: Values = math.nan
    Ndm: Values = math.nan
    splices: Array | str = UNKNOWN
    cmin_dur: Values = math.nan

    @property
    def round(self) -> Mask:
        return self.b == 0

    @property
    def width(self) -> Array:
        """The overall size along x."""
        return np.where(self.round, self.h, self.b)

    @property
    def side(self) -> Array:
        """The least side, or the diameter."""
        return np.minimum(self.width, self.h)

    @property
    def area(self) -> Array:
        """The gross area of a rectangle or circle."""
        return np.where(self.round, np.pi / 4, 1) * self.width * self.h


class Bending(NamedTuple):
    """The first-order moments in one plane, with an element for each load case.

    `first` and `second` are at the two ends, signed as on a bending-moment diagram, and the next two are their parts
    that come from sway. `V` is NaN where it is not given. So are `V_quake`, its part from earthquake, and
    `V_most`, a cap on the capacity shear, such as the shear under gravity and D times the earthquake.
    """

    first: Array
    second: Array
    first_sway: Array
    second_sway: Array
    beta_s: Array
    V: Array
    V_quake: Values = math.nan
    V_most: Values = math.nan

    @property
    def larger(self) -> Array:
        return np.where(abs(self.first) > abs(self.second), self.first, self.second)


class ColumnLoads(NamedTuple):
    """An element for each load case; `member` rises. `Rm_sway` is the sustained share for sway, and T may be NaN.

    `earthquake` marks the cases that include one. Where none of a column's does, all are taken to.
    """

    member: Array
    N: Array
    T: Array
    Rm: Array
    Rm_sway: Array
    x: Bending
    y: Bending
    earthquake: Mask | bool = True


class Magnified(NamedTuple):
    """Design moments in one plane, with the larger end moment's sign. They are first-order where `causes` has a
    refusal."""

    value: Array
    companion: Array
    floored: Mask
    causes: Array


class Points(NamedTuple):
    """The loads that a section must carry: one or more for each load case, in the order of the cases."""

    case: Array
    N: Array
    Mx: Array
    My: Array
    floored: Mask


def bending(M: Array, other_end: Array, beta_s: Array, V: Array) -> Bending:
    """Moments of which all may be from sway. Where `other_end` is NaN, M is taken to act all along the column."""
    other_end = np.where(np.isnan(other_end), M, other_end)
    return Bending(first=other_end, second=M, first_sway=other_end, second_sway=M, beta_s=beta_s, V=V)


def shapes_of(sections: Array) -> dict[str, Array]:
    """The fields of `ColumnMembers` that describe these sections."""
    rows = []
    for section in sections.tolist():
        sizes = (2 * section.radius,) * 2 if section.radius else (np.ptp(section.x), np.ptp(section.y))
        rows.append((*section.cage, None) if section.cage else (*sizes, math.nan, None, 0, section))
    b, h, dc, bars, nb, outline = map(list, zip(*rows, strict=True))
    numbers = dict(zip(("b", "h", "dc", "nb"), np.array([b, h, dc, nb], dtype=float), strict=True))
    return numbers | {"bars": objects(bars), "outline": objects(outline)}


def struts(rec: Record, columns: ColumnMembers, axis: str) -> Strut:
    """The columns as they bend about an axis; with their steel where the code's method needs it."""
    b, h = (columns.b, columns.h) if axis == "x" else (np.where(columns.round, 0, columns.h), columns.width)
    strut = Strut(b=b, h=h, ln=getattr(columns, axis).ln, fc=columns.fc, Is=np.zeros_like(h))
    if not rules.slenderness(rec.basis).BY_CURVATURE:
        return strut
    steel, inertia = np.empty((2, len(h)))
    for section, rows in groups(sections_of(rec.trial(len(h)), columns)):
        arm = section.bar_y if axis == "x" else section.bar_x
        steel[rows], inertia[rows] = section.steel, section.bar_area @ arm**2
    return strut._replace(As=steel, gyration=np.sqrt(inertia / steel), fy=columns.fy, creep=columns.creep)


def magnified(rec: Record, columns: ColumnMembers, loads: ColumnLoads, axis: str, shortened: Values = 1.0) -> Magnified:
    """The code's design moments about an axis, with its minimum eccentricity. `shortened` scales the lengths."""
    code, member = rules.slenderness(rec.basis), loads.member
    plane, moments, strut = (
        take(getattr(columns, axis), member),
        getattr(loads, axis),
        take(struts(rec, columns, axis), member),
    )
    strut = strut._replace(ln=strut.ln * shortened)
    long = ~np.isnan(strut.ln) & missing(columns.outline)[member]
    work = rec.attempt(len(member))
    least = code.least_moment(work.silent() if long.all() else work, loads.N, strut.h)
    if axis == "y":
        least = least * np.array([not (outline and outline.layered) for outline in columns.outline.tolist()])[member]
    M = abs(moments.larger)
    companion = np.maximum(M, least * code.MINIMUM_ABOUT_BOTH)
    found = DesignMoment(value=np.maximum(M, least), companion=companion, floored=least > M)
    for sway in (False, True):
        if (rows := np.flatnonzero(long & ((plane.frame == SWAY) == sway))).size:
            part = _design_moment(work.part(rows), take(strut, rows), take(plane, rows), take(loads, rows), axis, sway)
            usable = ~work.refused[rows]
            for field, values in zip(found, part, strict=True):
                field[rows[usable]] = values[usable]
    sign = np.where(moments.larger < 0, -1, 1)
    return Magnified(sign * found.value, sign * found.companion, found.floored, causes(work))


def _design_moment(rec: Record, strut: Strut, plane: Plane, loads: ColumnLoads, axis: str, sway: bool) -> DesignMoment:
    code, moments = rules.slenderness(rec.basis), getattr(loads, axis)
    ends, from_sway = np.array([moments.first, moments.second]), np.array([moments.first_sway, moments.second_sway])
    if sway:
        parts = SwayMoments(M_ns=ends - from_sway, M_s=from_sway, beta_s=moments.beta_s)
        return code.sway_moment(
            rec, strut, loads.N, parts, Restraint(plane.k, loads.Rm_sway), Restraint(plane.k_braced, loads.Rm)
        )
    # A factor above 1 belongs to no braced column, so its end moments earn it nothing.
    ratio = np.where(plane.k > 1, 1, end_ratio(rec, ends[0], ends[1], ends[0] * ends[1] >= 0))
    return code.braced_moment(rec, strut, loads.N, abs(moments.larger), ratio, Restraint(plane.k, loads.Rm))


def companions(
    rec: Record, columns: ColumnMembers, loads: ColumnLoads, x: Magnified, y: Magnified
) -> tuple[Array, Array]:
    """The code's moment about each axis while the other has its design moment."""
    member, plain = loads.member, missing(columns.outline)[loads.member]
    about_x, about_y = (
        AboutAxis(moments.larger, *found[:3], depth[member], (plane.k * plane.ln)[member], plain)
        for moments, found, depth, plane in ((loads.x, x, columns.h, columns.x), (loads.y, y, columns.width, columns.y))
    )
    return rules.slenderness(rec.basis).companions(rec, about_x, about_y)


def points(rec: Record, columns: ColumnMembers, loads: ColumnLoads, x: Magnified, y: Magnified) -> Points:
    """Each axis's design moment with the other's companion. An outline takes a minimum moment with either sign.

    Where either axis is too slender to have a design moment, the first-order moments stand.
    """
    beside_y, beside_x = companions(rec.silent(), columns, loads, x, y)
    x, y = x._replace(companion=beside_y), y._replace(companion=beside_x)
    refused = (x.causes != "") | (y.causes != "")
    x_raised, y_raised = x.value != x.companion, y.value != y.companion
    unsymmetric = ~missing(columns.outline)[loads.member]
    options = [(~refused & (x_raised | ~y_raised), x.value, y.companion), (~refused & y_raised, x.companion, y.value)]
    options.append((refused, loads.x.larger, loads.y.larger))
    for flip_x, flip_y in ((True, False), (False, True), (True, True)):
        wanted = unsymmetric & (x.floored | (not flip_x)) & (y.floored | (not flip_y))
        Mx, My = -x.value if flip_x else x.companion, -y.value if flip_y else y.companion
        options.append((wanted, Mx, My))
    case, option = np.nonzero(np.column_stack([wanted for wanted, _, _ in options]))
    Mx, My = (np.array([each[k] for each in options])[option, case] for k in (1, 2))
    raised = [
        own.floored[case] & (abs(M) > abs(given.larger[case])) for own, M, given in ((x, Mx, loads.x), (y, My, loads.y))
    ]
    return Points(case, loads.N[case], Mx, My, raised[0] | raised[1])


def sections_of(rec: Record, columns: ColumnMembers) -> Array:
    """Each column's `Section`. One that cannot be built is refused, and has a stand-in."""
    sections = columns.outline.copy()
    plain = np.flatnonzero(missing(sections))
    keys = zip(*(field[plain].tolist() for field in columns[:5]), strict=True)
    for (b, h, dc, bars, nb), found in groups(objects(list(keys))):
        try:
            sections[plain[found]] = shapes.rectangle(b, h, bars, dc, int(nb)) if b else shapes.circle(h, bars, dc)
        except InputError as error:
            rec.refuse(np.isin(np.arange(rec.rows), plain[found]), "{cause}", code=error.code, cause=str(error))
            sections[plain[found]] = shapes.circle(1000, Bars(((6, metric_bar(20)),)), 50)
    return sections

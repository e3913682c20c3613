"""A column's capacity shear under a seismic code: the shear that its ends put on it as they yield."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds, starts_of, take
from rcxl.core.quantities import FORCE, MOMENT
from rcxl.core.record import Record
from rcxl.members.checks import strengths
from rcxl.members.checks.checklist import Checklist
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import CLEAR, Axis
from rcxl.members.column.screen import group_by_section
from rcxl.members.column.shear import CRUSHED, legs_along, shear_along, show_web
from rcxl.members.column.strength import moment_capacity
from rcxl.sections.beam import Web

CAPACITY_SHEAR = strengths.CAPACITY_SHEAR.citing("column capacity shear")

#: The greatest Mr is sought at so many axial loads, and then so many times again between the neighbours of the best.
_TRIALS = 9
_ROUNDS = 5


class AxialRange(NamedTuple):
    """Each column's least and largest compression with earthquake."""

    least: Array
    largest: Array


class ColumnHingeShear(NamedTuple):
    """One direction, case by case: Ve, its limit, and the concrete's share at the ends and in the middle."""

    Ve: Array
    most: Array
    Vc_ends: Array
    Vc_middle: Array
    web: Web


class _Shaking(NamedTuple):
    """What is known of the earthquake in one direction. `angle` is that of the moment which goes with the shear.

    The first five fields have an element for each column, and the two shears one for each load case.
    """

    angle: float
    ln: Array
    shaken: Mask
    M_foot: Array
    M_top: Array
    V_earthquake: Values
    V_cap: Array


def _shaking(columns: ColumnMembers, loads: ColumnMembers, along: Axis) -> _Shaking:
    """Gather the inputs for the capacity shear along y, which goes with Mx, or along x."""
    if along == "y":
        return _Shaking(
            angle=0,
            ln=columns.longest_clear(columns.ln),
            shaken=np.ones(len(columns.ln), dtype=bool),
            M_foot=columns.Mx_foot,
            M_top=columns.Mx_top,
            V_earthquake=loads.Vy_earthquake,
            V_cap=loads.Vey,
        )
    unknown = np.full(len(columns.ln_y), np.nan)
    return _Shaking(
        angle=np.pi / 2,
        ln=columns.longest_clear(columns.ln_y),
        shaken=columns.shaken_about_y,
        M_foot=unknown,
        M_top=unknown,
        V_earthquake=np.nan,
        V_cap=loads.Vex,
    )


def seismic_cases(loads: ColumnMembers) -> Mask:
    """Mark the cases with earthquake, and all the cases of a column that has none."""
    has_none = np.bincount(loads.member, loads.with_earthquake) == 0
    return loads.with_earthquake | has_none[loads.member]


def axial_range(columns: ColumnMembers, loads: ColumnMembers) -> AxialRange:
    """Find the range of the cases with earthquake. `Ndm` is its upper end where it is given."""
    N = np.where(seismic_cases(loads), loads.N, np.nan)
    starts = starts_of(loads.member)
    largest = np.where(np.isnan(columns.Ndm), np.fmax.reduceat(N, starts), columns.Ndm)
    return AxialRange(np.minimum(np.fmin.reduceat(N, starts), largest), largest)


def column_hinge_shear(rec: Record, columns: ColumnMembers, loads: ColumnMembers, along: Axis) -> ColumnHingeShear:
    """Work out the capacity shear of each load case, which is NaN without an earthquake.

    Without a length it is the least that it can be, which is the design shear.
    """
    code = rules.seismic_columns(rec.basis)
    member = loads.member
    circle = columns.round[member]
    shaking = _shaking(columns, loads, along)
    axial = axial_range(columns, loads)
    # No more compression than comes with the earthquake may help the concrete.
    capped = loads.replace(N=np.minimum(loads.N, axial.largest[member]))
    V, web = shear_along(columns, capped, along)
    if along == "x" and circle.any():
        # A circle has the same web, and the resultant shear, in both directions.
        resultant = shear_along(columns, capped, "y")
        V = np.where(circle, resultant.V, V)
        web = web._replace(d=np.where(circle, resultant.web.d, web.d))

    applies = columns.plain & shaking.shaken
    yields = applies & ~np.isnan(shaking.ln) & np.isnan(shaking.M_top + shaking.M_foot)
    Mr, N = _greatest_moment(rec, columns, axial, shaking.angle, yields)
    rec.step("", "Axial load that gives the greatest Mr", N[member], FORCE, "from the range of the load cases")
    rec.step("Mr", "Moment resistance", Mr[member], MOMENT, "solved for that axial load, as COL_MR")
    Mp = code.probable_moment(rec, Mr[member])
    foot = np.where(np.isnan(shaking.M_foot[member]), Mp, shaking.M_foot[member])
    top = np.where(np.isnan(shaking.M_top[member]), Mp, shaking.M_top[member])
    V_cap = np.where(np.isnan(shaking.ln[member]), np.nan, abs(shaking.V_cap))
    Ve = code.capacity_shear(rec, foot=foot, top=top, ln=shaking.ln[member], most=V_cap, Vd=V)

    show_web(rec, capped.N, columns.area[member], web, circle)
    Vc_ends, Vc_middle = code.concrete_shares(rec, web, V, shaking.V_earthquake)
    return ColumnHingeShear(
        Ve=np.where(applies[member] & seismic_cases(loads), Ve, np.nan),
        most=code.shear_limit(rec, web, columns.area[member]),
        Vc_ends=Vc_ends,
        Vc_middle=Vc_middle,
        web=web,
    )


def _greatest_moment(
    rec: Record, columns: ColumnMembers, axial: AxialRange, angle: float, wanted: Mask
) -> tuple[Array, Array]:
    """Find the greatest Mr within each column's range of axial load, and that load; NaN where it is not `wanted`."""
    Mr = np.full(len(wanted), np.nan)
    N = np.full(len(wanted), np.nan)
    rows = np.flatnonzero(wanted)
    if not rows.size:
        return Mr, N
    least = axial.least[rows]
    largest = axial.largest[rows]
    N[rows] = least
    if (least < largest).any():
        first, kind = group_by_section(columns.take(rows), columns.built.sections[rows])
        N[rows] = np.clip(balanced_load(rec, columns, rows[first], angle)[kind], least, largest)
    Mr[rows] = resistance_or_zero(rec, columns, rows, N[rows], angle)
    return Mr, N


def balanced_load(rec: Record, columns: ColumnMembers, member: Array, angle: float) -> Array:
    """Find the compression under which each of some columns has its greatest Mr, which falls away on either side."""
    rows = np.arange(len(member))
    low = np.zeros(len(member))
    high = (columns.area * columns.fc / 2)[member]
    for _ in range(_ROUNDS):
        N = np.linspace(low, high, _TRIALS, axis=1)
        Mr = resistance_or_zero(rec, columns, member.repeat(_TRIALS), N.ravel(), angle)
        best = Mr.reshape(N.shape).argmax(1)
        low = N[rows, np.maximum(best - 1, 0)]
        high = N[rows, np.minimum(best + 1, _TRIALS - 1)]
    return N[rows, best]


def resistance_or_zero(rec: Record, columns: ColumnMembers, member: Array, N: Array, angle: float = 0) -> Array:
    """Work out Mr of the columns `member` under the loads `N`; 0 where the load alone is too much."""
    trial = rec.trial(len(N))
    sections = columns.built.sections[member]
    Mr = moment_capacity(
        trial, sections, N, fc=columns.fc[member], fy=columns.fy[member], direction=np.full(len(N), angle)
    )
    return np.where(trial.refused, 0, Mr)


def check_column_capacity_shear(cases: Checklist, columns: ColumnMembers, loads: ColumnMembers, along: Axis) -> None:
    """Check the capacity shear in one direction against the weaker of the confined zones and the middle."""
    member = loads.member
    shear = column_hinge_shear(cases.work, columns, loads, along)
    resistance = _resistance(cases.work, columns, loads, shear, along)
    crushed = exceeds(shear.Ve, shear.most)
    shaking = _shaking(columns, loads, along)
    measured = ~np.isnan(shaking.ln) & (columns.ln_is == CLEAR)
    tied = columns.end_ties.spaced | columns.untied
    give = np.where(shaking.shaken, np.where(measured, "ties", "ln"), "").astype(object)
    needs = np.where(np.isnan(columns.ln), "give ln", "give the clear length as ln")
    needs = np.where(measured, "give ties with their spacing", needs)
    needs = np.where(shaking.shaken, needs, "the earthquake in this direction is not given").astype(object)
    cause = np.where(crushed, CRUSHED, "use more ties").astype(object)
    may_be_lower = np.isnan(shaking.V_cap + shear.Ve) & np.isnan(shaking.M_top[member])
    cause[may_be_lower] += f", or give Ve{along}"
    cases.at_most(
        CAPACITY_SHEAR.at(f"along {along}"),
        shear.Ve,
        resistance,
        where=columns.plain[member] & seismic_cases(loads),
        unknown=~(shaking.shaken & measured & tied)[member] & ~exceeds(shear.Ve, resistance),
        give=give[member],
        needs=needs[member],
        cause=cause,
    )


def _resistance(
    rec: Record, columns: ColumnMembers, loads: ColumnMembers, shear: ColumnHingeShear, along: Axis
) -> Array:
    """Work out the resistance to the capacity shear. With ties not given, it is the limit that none can raise."""
    code = rules.seismic_columns(rec.basis)
    member = loads.member
    web = shear.web
    ties = take(columns.held_ties, member)
    untied = columns.untied[member]
    Av = legs_along(ties, columns.round[member], along) * ties.area

    s = ties.spacing
    at_ends = shear.Vc_ends + code.tie_shear(rec, web, np.where(untied, 0, Av / s), loads.fyw)
    formula = "Vc,end + (Av/s) fywd d | Vc,end; no ties"
    rec.step("Vr,end", "Resistance of the confined zones", at_ends, FORCE, formula, Av=Av, s=s, d=web.d)

    s = columns.middle_ties.spacing[member]
    in_middle = shear.Vc_middle + code.tie_shear(rec, web, np.where(untied, 0, Av / s), loads.fyw)
    formula = "Vc + (Av/s) fywd d | Vc; no ties"
    rec.step("Vr,mid", "Resistance of the middle zone", in_middle, FORCE, formula, Av=Av, s=s, d=web.d)

    resistance = np.fmin(np.minimum(at_ends, in_middle), shear.most)
    return rec.step("Vr", "Resistance to the capacity shear", resistance, FORCE, "min(Vr,end, Vr,mid, Ve,max) | Ve,max")

"""The load cases of a schedule's columns: the corners of envelopes, and the end moments of a member check."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, groups, objects, starts_of
from rcxl.core.quantities import MOMENT
from rcxl.core.record import Record
from rcxl.kinds.column.completing import sways_about
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import LoadCases
from rcxl.kinds.rows import MemberRows
from rcxl.members.checks.check import CheckType
from rcxl.members.column.model import AXES
from rcxl.members.column.seismic import ductility_of

_CURVATURES = objects(["", "single", "double", "transverse"])
_UNKNOWN, _SINGLE, _DOUBLE, _TRANSVERSE = range(len(_CURVATURES))


class _Diagrams(NamedTuple):
    """For each case along each column: the size of its largest moment, its curvature, and |M1/M2|."""

    largest: Array
    curvature: Array
    end_share: Array


def column_load_cases(rows: MemberRows, joined: Joined | None) -> LoadCases:
    """List the loads to check: those of the force table, if there is one, and then the rows' own."""
    if joined is None:
        _require_loads(rows)
    keys = [key for key, column in rows.columns.items() if column.load and not column.shorthand]
    scheduled = rows.own_cases(rows.given["N"], keys)
    if joined is None:
        cases = scheduled
        force_rows = np.zeros(0, dtype=int)
    else:
        force_rows, loads = _analysed_loads(rows, joined)
        cases = _together(rows, joined, force_rows, loads, scheduled)
    if ductility_of(rows.basis).is_seismic:
        names = [scheduled.case(place, None) for place in range(len(scheduled.member))]
        named = np.arange(len(names))
        if joined is not None:
            named = np.concatenate([len(names) + joined.forces.case[joined.source[force_rows]], named])
            names += [case.name for case in joined.forces.cases]
        _fill_seismic_load(rows, cases, named, names)
    return cases


def _require_loads(rows: MemberRows) -> None:
    """Refuse a row without an axial load, and name a blank moment as not checked."""
    rows.require("N")
    rows.gather_errors()
    for key in ("Mx", "My"):
        for row in np.unique(rows.first[~rows.given[key]]).tolist():
            rows.leave_unchecked(row, f"{key} (not given)", missing=f"bending about {key[1]} ({rows.header_of(key)})")


def _analysed_loads(rows: MemberRows, joined: Joined) -> tuple[Array, dict[str, Array]]:
    """Give the loads that come from a force table, with the row of `joined` that each comes from."""
    force_rows, loads = _corners(rows, joined)
    for key in ("Vy", "Vx", "T"):
        loads[key] = _size_at_station(joined, key)[force_rows]
    for axis in AXES:
        loads |= _end_moments(rows, joined, force_rows, loads["N"], loads[f"M{axis}"], axis)
    return force_rows, loads


def _together(
    rows: MemberRows, joined: Joined, force_rows: Array, analysed: dict[str, Array], scheduled: LoadCases
) -> LoadCases:
    """Put the rows' own cases after those of the force table. A load that the table lacks is blank in its cases."""
    count = len(force_rows)
    loads = {}
    for key, own_values in scheduled.loads.items():
        if key in analysed:
            loads[key] = np.concatenate([analysed[key], own_values])
        elif rows.given[key].any():
            loads[key] = np.concatenate([np.full(count, np.nan), own_values])
        else:
            loads[key] = np.broadcast_to(np.nan, count + len(own_values))

    def case_name(place: int, governs: CheckType | None) -> str:
        """Name a case by its row of the force table, or of the schedule."""
        return joined.case(force_rows[place]) if place < count else scheduled.case(place - count, governs)

    return LoadCases(np.concatenate([joined.member[force_rows], scheduled.member]), loads, case_name)


def _fill_seismic_load(rows: MemberRows, cases: LoadCases, named: Array, names: Sequence[str]) -> None:
    """Fill in Ndm: the largest N of the cases whose name holds a text of `earthquake`, or else of all.

    `named` is each case's place in `names`. Ndm goes into the results, so that a row's formulas give the same as all
    its cases did.
    """
    wanted = ~rows.given["Ndm"] & (np.bincount(cases.member, minlength=rows.count) > 0)
    names = [name.casefold() for name in names]
    largest = np.full(rows.count, np.nan)
    for text, members in groups(rows.cells["earthquake"]):
        marks = re.findall(r"[^\s,;]+", text.casefold()) or [""]
        marked = np.array([any(mark in name for mark in marks) for name in names], dtype=bool)
        counted = np.isin(cases.member, members) & marked[named]
        np.fmax.at(largest, cases.member[counted], cases.loads["N"][counted])
    rows.refuse(wanted & np.isnan(largest), "no case has any text of earthquake in its name")
    for row in np.flatnonzero(wanted & ~rows.given["earthquake"]).tolist():
        rows.notes[row].append("Ndm is the largest N of all the cases: give it, or mark those with earthquake.")
    # A column that is always in tension still needs a value, as 0 is a blank.
    rows.fill("Ndm", wanted, np.maximum(largest, 0.01))


def _size_at_station(joined: Joined, component: str) -> Array:
    """Give the size of a shear or torque in each row; in an envelope's, the larger of its Max and Min."""
    if component == "Vy" and component not in joined.values:
        component = "V"
    if component not in joined.values or not len(joined.spot):
        return np.full(len(joined.spot), np.nan)
    size = abs(joined.values[component])
    largest = np.maximum.reduceat(size, starts_of(joined.spot))
    return np.where(joined.bound, largest[joined.spot], size)


def _corners(rows: MemberRows, joined: Joined) -> tuple[Array, dict[str, Array]]:
    """Give plain rows as they are, and each of the eight corners between an envelope's Max and Min.

    An outline may be unsymmetric, and its way round in the model is unknown, so it takes its moments with each sign.
    """
    force_rows, loads = joined.corners(["N"], ["Mx"], ["My"])
    turned = np.flatnonzero(rows.given["outline"][joined.member[force_rows]])
    N = loads["N"][turned]
    Mx = loads["Mx"][turned]
    My = loads["My"][turned]
    loads = {
        "N": np.concatenate([loads["N"], N, N, N]),
        "Mx": np.concatenate([loads["Mx"], -Mx, Mx, -Mx]),
        "My": np.concatenate([loads["My"], My, -My, -My]),
    }
    return np.concatenate([force_rows, np.tile(force_rows[turned], 3)]), loads


def _end_moments(
    rows: MemberRows, joined: Joined, force_rows: Array, N: Array, M: Array, axis: str
) -> dict[str, Array]:
    """Give the other end's moment and the curvature of each case, whose moment at its own station is `M`.

    A slender column takes its largest moment in every row. A short one keeps each station's own.
    """
    member = joined.member[force_rows]
    long = rows.given["ln"][member]
    if not long.any():
        return {f"M1{axis}": np.zeros(len(M)), f"curvature_{axis}": _CURVATURES[np.full(len(M), _UNKNOWN)]}
    diagrams = _diagrams(joined, axis)
    run = joined.run[force_rows]
    curvature = np.where(long, diagrams.curvature[run], _UNKNOWN)
    share = diagrams.end_share[run]
    slender = long & _may_be_slender(rows, member, axis, np.where(curvature == _DOUBLE, -share, share))
    # A station with too little moment would count as bent in single curvature, and so perhaps as slender.
    largest = diagrams.largest[run]
    faint = np.clip(_telling_moment(rows, member, N, axis), 1e-9 * largest, largest)
    M2 = np.where(long & (abs(M) < faint), faint, M)
    M2 = np.where(slender, largest, M2)
    M1 = np.where(long, share * abs(M2), 0)
    return {f"M{axis}": M2, f"M1{axis}": M1, f"curvature_{axis}": _CURVATURES[curvature]}


def _diagrams(joined: Joined, axis: str) -> _Diagrams:
    """Read the diagram of the moment about an axis, for each case along each column.

    The ends tell the curvature only in a real case with a single row at each end and no larger moment between.
    """
    M = joined.values[f"M{axis}"]
    first = starts_of(joined.run)
    last = np.append(first[1:], len(M)) - 1
    largest = np.maximum.reduceat(abs(M), first)
    smaller_end = np.minimum(abs(M[first]), abs(M[last]))
    larger_end = np.maximum(abs(M[first]), abs(M[last]))
    single_row = joined.placed & (np.bincount(joined.spot)[joined.spot] == 1)
    has_ends = (last > first) & single_row[first] & single_row[last] & ~joined.bound[first]
    known = has_ends & (largest <= 1.001 * larger_end) & (larger_end > 0)
    by_ends = np.where(M[first] * M[last] < 0, _DOUBLE, _SINGLE)
    end_share = np.divide(smaller_end, larger_end, out=np.ones(len(first)), where=known)
    return _Diagrams(largest, np.where(known, by_ends, _TRANSVERSE), end_share)


def _depths(rows: MemberRows, axis: str) -> Array:
    """Give the size that each row's column bends over, about an axis."""
    every = np.arange(rows.count)
    b = rows.value("b", every)
    return np.where((b > 0) & (axis == "y"), b, rows.value("h", every))


def _telling_moment(rows: MemberRows, member: Array, N: Array, axis: str) -> Array:
    """Give, in the rows' units, a moment that is just enough for the code to take a case's curvature from it."""
    code = rules.slenderness(rows.basis)
    eccentricity = code.minimum_eccentricity(Record(rows.basis).trial(), _depths(rows, axis))[member]
    least = np.maximum(rows.in_working_units("N", N), 0) * eccentricity
    return (1 + 1e-6) * code.TELLING_SHARE * least / MOMENT.factor(rows.basis.units)


def _may_be_slender(rows: MemberRows, member: Array, axis: str, end_ratio: Array) -> Mask:
    """Tell in which cases the code may count the column as slender. `member` is each case's row."""
    every = np.arange(rows.count)
    b = rows.value("b", every)
    depth = _depths(rows, axis)
    ln = rows.value("ln" if axis == "x" else "ln_y", every)
    k = rows.value("k" if axis == "x" else "k_y", every)
    sways = sways_about(rows, axis) | (k > 1)
    return rules.slenderness(rows.basis).may_be_slender(
        Record(rows.basis).trial(),
        lk=(k * ln)[member],
        h=depth[member],
        round=(b == 0)[member],
        ratio=end_ratio,
        sway=sways[member],
    )

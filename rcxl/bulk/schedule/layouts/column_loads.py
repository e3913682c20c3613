"""The load cases of columns: the corners of envelopes, and the end moments of a member check."""

import re
from collections.abc import Sequence

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, groups, objects, starts_of
from rcxl.core.errors import InputError
from rcxl.core.record import Record
from rcxl.kinds.joining import Joined
from rcxl.kinds.loads import LoadCases
from rcxl.kinds.reading import TableRows
from rcxl.tables.headers import split_unit, word

_FORCES = ("N", "Mx", "My")
_EXTRAS = ("Vy", "Vx", "T")
_LOADS = (*_FORCES, *_EXTRAS, "M1x", "curvature_x", "M1y", "curvature_y")
_CURVATURES = objects(["", "single", "double", "transverse"])


def complete(members: TableRows) -> None:
    """M2 is the minor moment beside an M3, and otherwise the larger end moment."""
    given = members.given
    if "M2" in members.fields:
        major = members.table.headings[members.fields["Mx"].place].name if "Mx" in members.fields else ""
        key = "My" if word(split_unit(major)[0]) == "m3" else "Mx"
        if key in members.fields:
            raise InputError(f'{members.table.where}: M2 is unclear beside {key}: rename it, or give --map "My=M2"')
        members.copy("M2", key)
    for axis in "xy":
        other, bent = f"M1{axis}", f"curvature_{axis}"
        # Without the other end's moment, the worst is that it is the same.
        members.cells[bent][~given[other]] = ""
        given[bent] &= given[other]
        members.fill(bent, given["ln"], np.where(given[other], "single", "transverse"))
    members.require("N", where=given["Mx"] | given["My"])


def demands(members: TableRows, joined: Joined | None) -> LoadCases:
    given = members.given
    if joined is None:
        members.require("N")
        members.gather_errors()
        for key in ("Mx", "My"):
            for row in np.unique(members.first[~given[key]]).tolist():
                members.unchecked.setdefault(row, []).append(f"{key} (not given)")
    own = members.own_cases(given["N"], _LOADS)
    seismic, own_cases = rules.seismic_columns.find(members.basis), np.arange(len(own.member))
    own_names = [own.case(k, "") for k in own_cases.tolist()] if seismic else []
    if joined is None:
        if seismic:
            _seismic_load(members, own, own_cases, own_names)
        return own
    rows, loads = _corners(members, joined)
    member = joined.member[rows]
    loads |= {key: _largest_there(joined, key)[rows] for key in _EXTRAS}
    for axis in "xy":
        loads |= _end_moments(members, joined, rows, loads, axis)

    def case(row: int, step: str) -> str:
        return joined.case(rows[row]) if row < len(rows) else own.case(row - len(rows), step)

    found = LoadCases(np.r_[member, own.member], {key: np.r_[loads[key], own.loads[key]] for key in _LOADS}, case)
    if seismic:
        names = [each.name for each in joined.forces.cases]
        cases = np.r_[joined.forces.case[joined.source[rows]], len(names) + own_cases]
        _seismic_load(members, found, cases, [*names, *own_names])
    return found


def _seismic_load(members: TableRows, found: LoadCases, case: Array, names: Sequence[str]) -> None:
    """Ndm, where it is blank: the largest N of the cases whose `names` hold a text of `earthquake`, or else of all.

    It goes into the results, so that a row's formulas give the same as all its cases did.
    """
    wanted = ~members.given["Ndm"] & (np.bincount(found.member, minlength=members.count) > 0)
    largest, names = np.full(members.count, np.nan), [name.casefold() for name in names]
    for text, owners in groups(members.cells["earthquake"]):
        marks = re.findall(r"[^\s,;]+", text.casefold()) or [""]
        marked = np.array([any(mark in name for mark in marks) for name in names], dtype=bool)
        rows = np.isin(found.member, owners) & marked[case]
        np.fmax.at(largest, found.member[rows], found.loads["N"][rows])
    members.refuse(wanted & np.isnan(largest), "no case has any text of earthquake in its name")
    for row in np.flatnonzero(wanted & ~members.given["earthquake"]).tolist():
        members.notes[row].append("Ndm is the largest N of all the cases: give it, or mark those with earthquake.")
    # A column that is always in tension still needs a value, as 0 is a blank.
    members.fill("Ndm", wanted, np.maximum(largest, 0.01))


def _largest_there(joined: Joined, name: str) -> Array:
    """The size of a shear or torque in each row; in an envelope's, the larger of its Max and Min."""
    name = "V" if name == "Vy" and name not in joined.values else name
    if name not in joined.values or not len(joined.spot):
        return np.full(len(joined.spot), np.nan)
    size = abs(joined.values[name])
    return np.where(joined.bound, np.maximum.reduceat(size, starts_of(joined.spot))[joined.spot], size)


def _corners(members: TableRows, joined: Joined) -> tuple[Array, dict[str, Array]]:
    """Plain rows as they are, and each of the eight corners between an envelope's Max and Min.

    An outline may be unsymmetric, and its way round in the model is unknown, so it takes its moments with each sign.
    """
    source, loads = joined.corners(*([key] for key in _FORCES))
    free = np.flatnonzero(members.given["outline"][joined.member[source]])
    signs = {"N": (1, 1, 1), "Mx": (-1, 1, -1), "My": (1, -1, -1)}
    loads = {key: np.r_[loads[key], np.outer(signs[key], loads[key][free]).ravel()] for key in _FORCES}
    return np.r_[source, np.tile(source[free], 3)], loads


def _end_moments(
    members: TableRows, joined: Joined, rows: Array, loads: dict[str, Array], axis: str
) -> dict[str, Array]:
    """The other end's moment and the curvature of each row's case.

    A slender column takes its largest moment in every row. A short one keeps each station's own.
    """
    member, own = joined.member[rows], loads[f"M{axis}"]
    long = members.given["ln"][member]
    if not long.any():
        return {f"M1{axis}": np.zeros(len(rows)), f"curvature_{axis}": _CURVATURES[np.zeros(len(rows), dtype=int)]}
    M, starts = joined.values[f"M{axis}"], starts_of(joined.run)
    ends = np.r_[starts[1:], len(M)] - 1
    largest = np.maximum.reduceat(abs(M), starts)
    smaller, larger = np.sort(abs(M[[starts, ends]]), axis=0)
    # The ends tell the curvature only in a real case with a single row at each end and no larger moment between.
    lone = np.bincount(joined.spot)[joined.spot] == 1
    known = joined.placed[starts] & joined.placed[ends] & ~joined.bound[starts] & lone[starts] & lone[ends]
    known &= (ends > starts) & (largest <= 1.001 * larger) & (larger > 0)
    run = joined.run[rows]
    curvature = _CURVATURES[np.where(known, np.where(M[starts] * M[ends] < 0, 2, 1), 3)[run] * long]
    share = np.where(known, smaller / np.where(larger > 0, larger, 1), 1)[run]
    slender = long & _may_be_slender(members, member, axis, np.where(curvature == "double", -share, share))
    # A station without moment would count as bent in single curvature, and so perhaps as slender.
    faint = 1e-9 * largest[run]
    M2 = np.where(slender, largest[run], np.where(long & (abs(own) < faint), faint, own))
    return {f"M{axis}": M2, f"M1{axis}": share * abs(M2) * long, f"curvature_{axis}": curvature}


def _may_be_slender(members: TableRows, member: Array, axis: str, end_ratio: Array) -> Mask:
    """The rows that are at or past the code's limit for a short column; all, where that depends on the steel."""
    code, rec, everyone = rules.slenderness(members.basis), Record(members.basis).trial(), np.arange(members.count)
    if code.BY_CURVATURE:
        return np.ones(len(member), dtype=bool)
    b, h, ln, k = (
        members.value(key, everyone) for key in ("b", "h", *(("ln", "k") if axis == "x" else ("ln_y", "k_y")))
    )
    slenderness = code.slenderness(rec, k * ln, h if axis == "x" else np.where(b > 0, b, h), b == 0)
    sways = (members.cells["frame"] == "sway") | (k > 1)
    return ~exceeds(code.neglect_limit(rec, end_ratio, sways[member]), slenderness[member])

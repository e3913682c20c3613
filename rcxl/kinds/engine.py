"""From named rows of members to their results: design what is blank, write it back, and check every member."""

import math
from collections.abc import Callable, Collection, Iterator
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.kinds.case_names import case_meaning
from rcxl.kinds.joining import Joined, join
from rcxl.kinds.loads import Batch, LoadCases
from rcxl.kinds.row_rules import Judged, RowRules
from rcxl.kinds.rows import MemberRows
from rcxl.members.checks.checklist import causes
from rcxl.members.checks.verdict import Verdict, verdicts
from rcxl.tables.forces.read import Forces

OK, FAIL, ERROR = "OK", "FAIL", "ERROR"
#: Members are checked together until they have this many cases.
_BLOCK = 40_000
_LOAD_FACTORS = "load factors (--forces with combinations)"

#: Told what is being done, and the share of it that is done.
Progress: TypeAlias = Callable[[str, float], None]


class RowVerdict(NamedTuple):
    """The result of the member whose first row is `row`. `place` is its row among the governing cases, if any."""

    row: int
    status: str
    ratio: float | None = None
    governs: str = ""
    case: str = ""
    cause: str = ""
    place: int | None = None
    not_checked: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()
    not_covered: tuple[str, ...] = ()


class Checked(NamedTuple):
    """What the engine gives."""

    verdicts: list[RowVerdict]
    #: The governing case of each member that has one.
    governing: LoadCases
    #: The label and storey of forces that have no member.
    orphans: list[tuple[str, str]]


def check_rows(
    rules: RowRules[Any],
    rows: MemberRows,
    forces: Forces | None = None,
    left_out: Collection[tuple[str, str]] = (),
    progress: Progress = lambda *_: None,
) -> Checked:
    """Check every member under its own loads and its `forces`. What is designed goes into `rows`.

    A bad row is only an ERROR of its own. The remarks do not repeat the members that are known to be `left_out`.
    """
    rules.admit_cases(rows)
    rules.complete(rows)
    rows.gather_errors()
    joined = None
    orphans: list[tuple[str, str]] = []
    if forces:
        if forces.unfactored:
            rows.ignore("load factors (the forces are plain load cases)", missing=_LOAD_FACTORS)
        joined, orphans = join(rows, forces, rows.remarks, left_out)
        if not forces.unfactored:
            _list_unfactored_members(rows, joined)
    cases = rules.load_cases(rows, joined)
    for rec, batch in _batches(rows, cases, lambda done: progress("Choosing steel", done)):
        rules.design(rec, rows, batch)
    progress("Checking", 0)
    results, governing = _check(rules, rows, cases, lambda done: progress("Checking", done))
    return Checked(results, governing, orphans)


def _list_unfactored_members(rows: MemberRows, joined: Joined) -> None:
    """Name the load factors as missing in each member whose forces are all service combinations or single loads."""
    factored = []
    for case in joined.forces.cases:
        meaning = case_meaning(case.name, rows.basis)
        # A table's own word that a case is a combination goes before a name such as "E1".
        factored.append(meaning.factored or bool(meaning.load and "comb" in case.kind))
    is_factored = np.array(factored, dtype=bool)[joined.forces.case[joined.source]]
    lacking = np.zeros(rows.count, dtype=bool)
    lacking[joined.member] = True
    lacking[joined.member[is_factored]] = False
    for row in np.flatnonzero(lacking).tolist():
        rows.leave_unchecked(row, "load factors (its forces are service or plain loads)", missing=_LOAD_FACTORS)


def judge_governing(rules: RowRules[Any], rows: MemberRows, governing: LoadCases) -> Judged:
    """The checks of each member under its governing case alone."""
    every = np.arange(len(governing.member))
    with np.errstate(all="ignore"):
        return rules.judge_rows(Record(rows.basis).trial(len(every)), rows, _batch(rows, governing, every))


def _batch(rows: MemberRows, cases: LoadCases, places: Array) -> Batch:
    """The cases at some places, with their members."""
    first_rows, member = np.unique(cases.member[places], return_inverse=True)
    loads = {key: rows.in_working_units(key, values[places]) for key, values in cases.loads.items()}
    return Batch(first_rows, member, places, loads)


def _batches(rows: MemberRows, cases: LoadCases, advance: Callable[[float], None]) -> Iterator[tuple[Record, Batch]]:
    """The sound members, a block at a time. What a block's record refuses becomes an error of that member."""
    places = np.flatnonzero(rows.sound[cases.member])
    places = places[np.argsort(rows.together[cases.member[places]], kind="stable")]
    owners = rows.together[cases.member[places]]
    edges = np.unique([*np.searchsorted(owners, owners[::_BLOCK]), len(places)])
    for start, end in pairwise(edges):
        block = places[start:end]
        batch = _batch(rows, cases, block[np.argsort(cases.member[block], kind="stable")])
        rec = Record(rows.basis).trial(len(batch.rows))
        with np.errstate(all="ignore"):
            yield rec, batch
        rows.errors[batch.rows] = np.where(rec.refused, causes(rec), rows.errors[batch.rows])
        advance(end / len(places))


def _check(
    rules: RowRules[Any], rows: MemberRows, cases: LoadCases, advance: Callable[[float], None]
) -> tuple[list[RowVerdict], LoadCases]:
    """Each member's verdict, and the governing cases of those that have one."""
    results: dict[int, RowVerdict] = {}
    governing: list[list[int]] = []
    for rec, batch in _batches(rows, cases, advance):
        judged = rules.judge(rec, rows, batch)
        refused = rec.refused
        for member, verdict in enumerate(verdicts(judged.checks, rules.input_namer(rows))):
            if refused[member]:
                continue
            case, name = _governing_case(cases, batch, judged, member, verdict)
            row = int(batch.rows[member])
            results[row] = _row_verdict(row, verdict, name, len(governing))
            companions = [int(batch.cases[others[member]]) for others in judged.companions]
            governing.append([case, *companions])
    listed = [
        results.get(row) or RowVerdict(row, ERROR, cause=rows.errors[row] or "no forces")
        for row in np.unique(rows.first).tolist()
    ]
    return listed, _merged(cases, np.array(governing or np.zeros((0, 1)), dtype=int))


def _governing_case(cases: LoadCases, batch: Batch, judged: Judged, member: int, verdict: Verdict) -> tuple[int, str]:
    """The place among all the cases of the one that governs a member of a batch, and its name."""
    if verdict.case >= 0 and judged.own_cases:
        return int(batch.cases[judged.case[member]]), judged.own_cases[verdict.case % len(judged.own_cases)]
    governing = verdict.case if verdict.case >= 0 else judged.case[member]
    name = cases.case(int(batch.cases[governing]), verdict.governing)
    # Where another section of its beam governs, a row still shows its own loads.
    shown = governing if batch.member[governing] == member else judged.case[member]
    return int(batch.cases[shown]), name


def _row_verdict(row: int, verdict: Verdict, case: str, place: int) -> RowVerdict:
    """A member's verdict as its row of the results has it."""
    return RowVerdict(
        row=row,
        status=verdict.status,
        ratio=verdict.ratio if math.isfinite(verdict.ratio) else None,
        governs=verdict.governs,
        case=case,
        cause=verdict.cause,
        place=place,
        not_checked=verdict.not_checked,
        unconfirmed=verdict.unconfirmed,
        missing=verdict.missing,
        not_covered=verdict.not_covered,
    )


def _merged(cases: LoadCases, places: Array) -> LoadCases:
    """A case for each row of `places`: the loads of its first, and where those are blank, of the next that has them."""
    first, *companions = places.T
    loads = {}
    for key, values in cases.loads.items():
        loads[key] = values[first]
        for others in companions:
            loads[key] = np.where(np.isnan(loads[key]), values[others], loads[key])
    return cases._replace(member=cases.member[first], loads=loads)

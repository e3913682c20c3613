"""Give every member the member check under all its cases, and keep the case that governs."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rcxl.bulk.schedule.fields import Demands
from rcxl.bulk.schedule.formulas import Sheet, Values
from rcxl.bulk.schedule.kind import Batch, Judged, Kind
from rcxl.bulk.schedule.members import Members
from rcxl.core.arrays import Array, objects, or_blank
from rcxl.core.record import Record
from rcxl.members.checks import check as checks
from rcxl.members.checks.checklist import causes
from rcxl.members.checks.strengths import type_named
from rcxl.members.checks.verdict import Verdict as MemberVerdict
from rcxl.members.checks.verdict import verdicts as member_verdicts

OK, FAIL, ERROR = "OK", "FAIL", "ERROR"
#: Members are checked together until they have this many cases.
_BLOCK = 40_000


class Verdict(NamedTuple):
    """A member's result. `place` is its row in the sheet of governing cases, if it has one."""

    row: int
    status: str
    ratio: float | None = None
    governs: str = ""
    case: str = ""
    cause: str = ""
    place: int | None = None
    not_checked: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()


def _batch(members: Members, demands: Demands, cases: Array) -> Batch:
    rows, member = np.unique(demands.member[cases], return_inverse=True)
    loads = {key: members.in_working_units(key, values[cases]) for key, values in demands.loads.items()}
    return Batch(rows, member, cases, loads)


def _batches(members: Members, demands: Demands, advance: Callable[[float], None]) -> Iterator[tuple[Record, Batch]]:
    """The sound members, a block at a time."""
    cases = np.flatnonzero(members.sound[demands.member])
    cases = cases[np.argsort(demands.member[cases], kind="stable")]
    owners = demands.member[cases]
    for start, end in pairwise(np.unique([*np.searchsorted(owners, owners[::_BLOCK]), len(cases)])):
        batch = _batch(members, demands, cases[start:end])
        rec = Record(members.basis).trial(len(batch.rows))
        with np.errstate(all="ignore"):
            yield rec, batch
        members.errors[batch.rows] = np.where(rec.refused, causes(rec), members.errors[batch.rows])
        advance(end / len(cases))


def design(kind: Kind, members: Members, demands: Demands, advance: Callable[[float], None]) -> None:
    for rec, batch in _batches(members, demands, advance):
        kind.design(rec, members, batch)


def check(
    kind: Kind, members: Members, demands: Demands, advance: Callable[[float], None]
) -> tuple[list[Verdict], Sheet]:
    """Each member's verdict, and the sheet of their governing cases with every step worked."""
    found: dict[int, Verdict] = {}
    worst: list[list[int]] = []
    for rec, batch in _batches(members, demands, advance):
        judged = kind.judge(rec, members, batch)
        for place, verdict in enumerate(member_verdicts(judged.checks)):
            if not rec.refused[place]:
                row, case = int(batch.rows[place]), int(batch.cases[_governing(judged, place, verdict)])
                name = demands.case(case, verdict.word + verdict.governs)
                if judged.own_cases and verdict.case >= 0:
                    name = judged.own_cases[verdict.case % len(judged.own_cases)]
                found[row] = _verdict(row, verdict, name, len(worst))
                worst.append([case, *(int(batch.cases[others[place]]) for others in judged.companions)])
    rows = np.unique(members.first).tolist()
    verdicts = [found.get(row) or Verdict(row, ERROR, cause=members.errors[row] or "no forces") for row in rows]
    return verdicts, _worked(kind, members, _merged(demands, np.array(worst or np.zeros((0, 1)), dtype=int)))


def _merged(demands: Demands, cases: Array) -> Demands:
    """A row for each row of `cases`: the loads of its first, and where those are blank, of the next that has them."""
    loads = {key: values[cases[:, 0]] for key, values in demands.loads.items()}
    for others in cases.T[1:]:
        loads = {key: np.where(np.isnan(own), demands.loads[key][others], own) for key, own in loads.items()}
    return demands._replace(member=demands.member[cases[:, 0]], loads=loads)


def _governing(judged: Judged, place: int, verdict: MemberVerdict) -> int:
    return verdict.case if verdict.case >= 0 and not judged.own_cases else int(judged.case[place])


def _verdict(row: int, verdict: MemberVerdict, case: str, place: int) -> Verdict:
    status, ratio = OK if verdict.passed else FAIL, verdict.ratio if math.isfinite(verdict.ratio) else None
    scope = verdict.not_checked, verdict.unconfirmed
    return Verdict(row, status, ratio, verdict.governs, case, verdict.cause, place, *scope)


def _worked(kind: Kind, members: Members, demands: Demands) -> Sheet:
    """The inputs and the steps of one case for each member."""
    sheet, cases = members.sheet().at(demands.member), np.arange(len(demands.member))
    for key, values in demands.loads.items():
        sheet.columns[key] = _or_empty(values) if members.inputs[key].nought else Values(values)
    if not cases.size:
        sheet.columns |= {step.key: Values(np.zeros(0)) for step in kind.steps}
        return sheet
    with np.errstate(all="ignore"):
        judged = kind.judge(Record(members.basis).trial(len(cases)), members, _batch(members, demands, cases))
    sheet.columns["not_checked"] = Values(objects([each.not_checked for each in member_verdicts(judged.checks)]))
    for step in kind.steps:
        if step.check:
            names = [check.type.title for check in judged.checks if check.type.title.partition(", ")[0] == step.check]
            ratios = [checks.value_of(judged.checks, type_named(name)) for name in (step.check, *names * step.anywhere)]
            ratio = np.fmax.reduce(ratios)
            sheet.columns[step.key] = _or_empty(np.where(sheet[step.under] == 0, 0, ratio) if step.under else ratio)
        elif step.judged:
            sheet.columns[step.key] = _or_empty(judged.values[step.key] / step.quantity.factor(members.basis.units))
        else:
            sheet.columns[step.key] = sheet.work(step.formula)
    return sheet


def _or_empty(values: Array) -> Values:
    return Values(np.where(np.isfinite(values), or_blank(values), ""))

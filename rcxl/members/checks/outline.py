"""A member's checks as the outline of its working."""

import math
from collections.abc import Callable, Sequence
from typing import TypeAlias

from rcxl.core.outline import Group, Outline
from rcxl.core.record import Record
from rcxl.members.checks.check import FAIL, OK, WORDS, Check
from rcxl.members.checks.verdict import Verdict, verdicts
from rcxl.members.checks.wording import shortened

#: How a table names a governing case: by a noun and its number, not at all if that is empty, or by a name for each.
Cases: TypeAlias = str | list[str]


def outline_of(checks: Sequence[Check], case: Callable[[int], str], verdict: Verdict | None = None) -> Outline:
    """The checks that were made of one member. `case` names a load case or section by its place."""
    groups = []
    for check in checks:
        if check.status[0] in (OK, FAIL):
            steps, own, row, worked_for = check.working
            place = int(check.case[0]) if worked_for < 0 else worked_for
            numbered = worked_for >= 0 or (place >= 0 and math.isfinite(check.demand[0]))
            groups.append(
                Group(
                    name=check.type.title,
                    case=case(place) if numbered else "",
                    steps=steps,
                    own=own,
                    row=row,
                    demand=float(check.demand[0]),
                    limit=float(check.limit[0]),
                    ratio=float(check.ratio[0]),
                    quantity=check.type.quantity,
                    status=WORDS[check.status[0]],
                    cause=str(check.reason[0]),
                    clause="; ".join(shortened(check.clause.split("; "))),
                )
            )
    return Outline(groups, (verdict or verdicts(checks)[0]).word)


def case_name(cases: Cases, place: int) -> str:
    return f"{cases} {place + 1}" * bool(cases) if isinstance(cases, str) else cases[place]


def show_checks(rec: Record, checks: Sequence[Check], noun: Cases) -> Sequence[Check]:
    """Make these checks the record's working, and hand them back."""
    rec.outline = lambda: outline_of(checks, lambda place: case_name(noun, place))
    return checks


def rank_of(verdict: Verdict) -> tuple[bool, float]:
    """The worst member is one that fails, and then that with the largest ratio. Mirror images rank alike."""
    unknown = 0 if verdict.passed else math.inf
    return not verdict.passed, unknown if math.isnan(verdict.ratio) else round(verdict.ratio, 9)

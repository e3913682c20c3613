"""The table that a _CHECK function gives."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.record import Column, Record, Table
from rcxl.members.checks.check import NOT_CHECKED, SKIPPED, WORDS, Check
from rcxl.members.checks.outline import Cases, case_name, show_checks
from rcxl.members.checks.wording import shortened
from rcxl.structures.verdicts import clipped

#: Between a clause and the cause of a failure, in a table's column of clauses.
BECAUSE = " — "


class _CheckRow(NamedTuple):
    """A row of a table of checks, in the user's units. The fields' names head its columns."""

    Check: str
    Demand: float | None
    Limit: float | None
    Unit: str
    Ratio: float | None
    Status: str
    Clause: str
    Missing: str


def check_table(rec: Record, checks: Sequence[Check], cases: Cases) -> Table:
    """Tabulate the checks of one member, those that were not made last. They also become the record's working."""
    rows = [_row_of(check, rec.basis.units, cases) for check in checks if check.status[0] != SKIPPED]
    rows.sort(key=lambda row: row.Status == WORDS[NOT_CHECKED])
    show_checks(rec, checks, cases)
    return [Column(title, [getattr(row, title) for row in rows]) for title in _CheckRow._fields]


def _row_of(check: Check, units: str, cases: Cases) -> _CheckRow:
    """Write one member's check as its row of the table."""
    quantity = check.type.quantity
    demand = _if_finite(check.demand[0] / quantity.factor(units))
    return _CheckRow(
        Check=check.type.title,
        Demand=demand,
        Limit=_if_finite(check.limit[0] / quantity.factor(units)),
        Unit="" if demand is None else quantity.unit(units),
        Ratio=_if_finite(check.ratio[0]),
        Status=WORDS[check.status[0]],
        Clause=clipped(_clause_and_cause(check, cases)),
        Missing=check.input_wanted(0),
    )


def _if_finite(number: float) -> float | None:
    """Give a number, or None for an empty cell where it is NaN or infinite."""
    return float(number) if np.isfinite(number) else None


def _clause_and_cause(check: Check, cases: Cases) -> str:
    """Write a check's clause with its worst case and the cause of a failure; or why it was not made."""
    reason: str = check.reason[0]
    if check.status[0] == NOT_CHECKED:
        return reason
    has_case = check.case[0] >= 0 and np.isfinite(check.demand[0])
    case = case_name(cases, check.case[0]) if has_case else ""
    clause = "; ".join(shortened(check.clause.split("; ")))
    remark = ": ".join(filter(None, (case, reason)))
    return BECAUSE.join(filter(None, (clause, remark)))

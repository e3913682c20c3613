"""What the _CHECK and _DESIGN functions share: their table, and lists with an entry for each case or section."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Argument, Code
from rcxl.catalogue.spread import EachOf, Entries
from rcxl.core.arrays import Array
from rcxl.core.errors import UNREADABLE
from rcxl.core.record import Column, Record, Table
from rcxl.members.checks.check import NOT_CHECKED, SKIPPED, WORDS, Check
from rcxl.members.checks.outline import Cases, case_name, show_checks
from rcxl.members.checks.wording import shortened
from rcxl.structures.verdicts import clipped

#: Between a clause and the cause of a failure, in a table's last column.
BECAUSE = " — "


def spread(rec: Record, arguments: Sequence[Argument], given: Sequence[Any]) -> dict[str, Array]:
    """Each argument's value by name, with an element for each entry of the longest list.

    A list that is left out is NaN or None. One whose entries may be blank is filled up with blanks.
    """
    named = dict(zip((a for a in arguments if not isinstance(a, Code)), given, strict=True))
    count = max(len(value) for value in named.values() if value is not None)
    values = {}
    for argument, value in named.items():
        item = argument.item if isinstance(argument, EachOf) else argument
        blank = np.full(count, np.nan) if item.numeric else np.full(count, None)
        if value is None:
            value = blank
        elif isinstance(value, Entries) and not value.single[0] and len(value) < count:
            message = (
                f"{argument.name} has {len(value)} entries where another list has {count}: give one for each, "
                f"or one for all"
            )
            rec.refuse(item.required, message, code=UNREADABLE)
            value = np.concatenate([value, blank[len(value) :]])
        values[argument.name] = np.asarray(value).repeat(count // len(value))
    return values


def check_rows(checks: Sequence[Check], member: int, units: str, noun: Cases = "") -> list[list[Any]]:
    """One member's check, demand, limit, unit, ratio, status and clause. With a `noun`, the worst case is named."""
    rows = []
    for check in checks:
        if (status := check.status[member]) == SKIPPED:
            continue
        factor, reason = check.type.quantity.factor(units), check.reason[member]
        numbers = check.demand[member] / factor, check.limit[member] / factor, check.ratio[member]
        demand, limit, ratio = (float(number) if np.isfinite(number) else None for number in numbers)
        at = case_name(noun, check.case[member]) if check.case[member] >= 0 and demand is not None else ""
        clause = "; ".join(shortened(check.clause.split("; ")))
        remark = ": ".join(filter(None, (at, reason)))
        text = reason if status == NOT_CHECKED else BECAUSE.join(filter(None, (clause, remark)))
        rows.append(
            [
                check.type.title,
                demand,
                limit,
                check.type.quantity.unit(units) * (demand is not None),
                ratio,
                WORDS[status],
                clipped(text),
            ]
        )
    return sorted(rows, key=lambda row: row[5] == WORDS[NOT_CHECKED])


def check_table(rec: Record, checks: Sequence[Check], noun: Cases) -> Table:
    """The checks of one member, those that were not made last."""
    rows = check_rows(checks, 0, rec.basis.units, noun)
    show_checks(rec, checks, noun)
    titles = "Check", "Demand", "Limit", "Unit", "Ratio", "Status", "Clause"
    return [Column(title, values) for title, values in zip(titles, zip(*rows, strict=True), strict=True)]

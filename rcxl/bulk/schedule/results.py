"""The results of one kind of member, and what is said of them as a whole."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple

from rcxl.bulk.schedule.formulas import FormulaSheet
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.kinds import LAYOUTS
from rcxl.bulk.schedule.layouts.layout import ResultLayout
from rcxl.kinds.engine import ERROR, FAIL, OK, RowVerdict
from rcxl.kinds.reading import TableRows
from rcxl.kinds.row_rules import RowRules
from rcxl.members.checks.wording import counted, shortened

_WORST_FIRST = (FAIL, ERROR, OK)


class Results(NamedTuple):
    """The members of one kind with their verdicts."""

    job: Job
    rules: RowRules[Any]
    members: TableRows
    verdicts: list[RowVerdict]
    #: The governing case of each member that has one.
    sheet: FormulaSheet
    notes: list[str]
    #: The label and storey of forces that have no member.
    orphans: list[tuple[str, str]]

    @property
    def layout(self) -> ResultLayout:
        """How the results of this kind are laid out."""
        return LAYOUTS[self.rules.name]

    def name_of(self, verdict: RowVerdict) -> str:
        """A member's mark, with its storey if it has one: "C1, Storey 2"."""
        return ", ".join(filter(None, (self.members.ids[verdict.row], self.members.storeys[verdict.row])))

    def scope_of(self, verdict: RowVerdict) -> str:
        """The kind of check that a member had, such as "member" or "section"; "" if it had none."""
        if verdict.status == ERROR:
            return ""
        if not self.layout.length:
            return self.layout.scope
        return "member" if self.members.given[self.layout.length][verdict.row] else "section"

    def _left_out_by_row(self, verdict: RowVerdict) -> list[str]:
        """What the whole run and a member's own row leave unchecked."""
        if verdict.status == ERROR:
            return []
        return [*self.members.ignored, *self.members.unchecked.get(verdict.row, ())]

    def not_checked_in(self, verdict: RowVerdict) -> list[str]:
        """What was not checked in one member: by the whole run, by its row, and by its check."""
        return list(dict.fromkeys([*self._left_out_by_row(verdict), *verdict.not_checked]))

    def missing_in(self, verdict: RowVerdict) -> list[str]:
        """Those of them that an input would settle, each with that input."""
        missing_as = self.members.missing_as
        by_row = [missing_as[what] for what in self._left_out_by_row(verdict) if what in missing_as]
        return list(dict.fromkeys([*by_row, *verdict.missing]))

    def not_covered_in(self, verdict: RowVerdict) -> list[str]:
        """The rest of them."""
        by_row = [what for what in self._left_out_by_row(verdict) if what not in self.members.missing_as]
        return list(dict.fromkeys([*by_row, *verdict.not_covered]))

    def missing(self) -> list[str]:
        """What is missing; with the number of members, where that is not all of them."""
        return counted([self.missing_in(verdict) for verdict in self.verdicts if verdict.status != ERROR])

    def not_covered(self) -> list[str]:
        """What else was not checked, counted likewise."""
        return counted([self.not_covered_in(verdict) for verdict in self.verdicts if verdict.status != ERROR])

    def unconfirmed(self) -> str:
        """The † clauses that any verdict rests on."""
        clauses = dict.fromkeys(clause for verdict in self.verdicts for clause in verdict.unconfirmed)
        return "; ".join(shortened(list(clauses)))

    def worst_first(self) -> list[RowVerdict]:
        """The failures, then the errors, then the rest, each by falling ratio."""
        return sorted(self.verdicts, key=_severity)

    def tally(self) -> str:
        """The verdicts counted, as in "12 OK, 1 FAIL, 0 ERROR"."""
        counts = count_by_status(self.verdicts)
        return ", ".join(f"{counts[status]:,} {status}" for status in (OK, FAIL, ERROR))


def count_by_status(verdicts: Iterable[RowVerdict]) -> Counter[str]:
    """Count the members that are OK, that FAIL and that have an ERROR."""
    return Counter(verdict.status for verdict in verdicts)


def _severity(verdict: RowVerdict) -> tuple[int, float]:
    """A key that sorts the worst first. A failure without a ratio comes before all others."""
    without_ratio = math.inf if verdict.status == FAIL else 0
    return _WORST_FIRST.index(verdict.status), -(verdict.ratio or without_ratio)

"""The list in which a member's check gathers its results."""

import copy
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds, first_largest
from rcxl.core.record import Record
from rcxl.members.checks.check import FAIL, NOT_CHECKED, OK, SKIPPED, Check, CheckType, Texts, Working, ratio_of
from rcxl.members.checks.wording import lowered

#: Ranks a ratio within its status.
_BIG = 1e9


@dataclass
class _Progress:
    """How far the record's steps have been given to checks. A checklist shares it with its views."""

    #: The number of steps whose † clauses have been cited, and the number that have been put in `waiting`.
    cited: int
    sorted: int
    #: The places of the steps that no check has yet, by the check that they were written towards.
    waiting: dict[str, list[int]] = field(default_factory=dict)


class Checklist:
    """Gathers the checks of `rec.rows` members. `cases` gives a view of it that takes a row for each load case.

    Provisions are worked in `work`, a record whose refusals stop nothing and whose steps go into `rec`. A step belongs
    to the next check, unless it was written `towards` another's title (in lower case) or subject. If that check does
    not apply, its steps are not shown.

    `remedies` pairs some requirements with what their failures say, in whatever place, instead of their usual causes:
    a member whose steel was chosen cannot be told to add steel.
    """

    def __init__(self, rec: Record, remedies: Sequence[tuple[CheckType, str]] = ()) -> None:
        self._remedies = {type.name: remedy for type, remedy in remedies}
        self.rec = rec
        self.work = rec.attempt(rec.rows)
        self.checks: list[Check] = []
        self._member: Array | None = None
        self._progress = _Progress(cited=len(rec.steps), sorted=len(rec.steps))

    def cases(self, member: Array) -> "Checklist":
        """A view with a row for each load case. `member` rises, and gives every member at least one case."""
        view = copy.copy(self)
        view._member = member
        view.work = self.rec.attempt(len(member))
        return view

    def refuse(self, where: Mask, message: str, **shown: Any) -> None:
        """Refuse the members that have bad input in any of these rows."""
        trial = self.rec.trial(self.work.rows)
        trial.refuse(where, message, **shown)
        self.pass_on(trial)

    def pass_on(self, trial: Record) -> None:
        """Refuse the members whose rows a trial record has refused."""
        for refusal in trial.refusals:
            members = refusal.rows if self._member is None else self._member[refusal.rows]
            texts = np.full(self.rec.rows, "", dtype=object)
            for member, first in zip(*np.unique(members, return_index=True), strict=True):
                texts[member] = refusal.describe(int(first))
            self.rec.refuse(texts != "", "{cause}", code=refusal.code, cause=texts)

    def at_most(
        self,
        type: CheckType,
        demand: Values,
        limit: Values,
        *,
        where: "Mask | bool" = True,
        unknown: "Mask | bool" = False,
        give: Texts = "",
        needs: Texts = "",
        cause: Texts | None = None,
        again: bool = False,
    ) -> None:
        """Check that `demand` is at most `limit` in the rows `where`.

        Rows that are `unknown` are not checked; `give` and `needs` are as in `unchecked`. `cause` explains a failure,
        in place of the type's remedy. A check that rests on the last one's steps takes them `again`.
        """
        rows = self.work.rows
        applies = np.broadcast_to(where, rows)
        made = applies & np.logical_not(unknown)
        demand = np.where(made, demand, np.nan)
        limit = np.where(made, limit, np.nan)
        lost = made & np.isnan(demand + limit)
        if lost.any():
            subject = f"{lowered(type.name)} {type.place}".strip()
            self.refuse(lost, f"the check of {subject} gives no result: check the sizes and their units")
        outcome = np.where(exceeds(demand, limit), FAIL, OK)
        status = np.where(made, outcome, np.where(applies, NOT_CHECKED, SKIPPED))
        steps = self._steps_of(type)
        if again and self.checks:
            steps = [*self.checks[-1].working.own, *steps]
        cause = type.remedy if cause is None else cause
        self._add(type, demand, limit, status, give=give, needs=needs, cause=cause, steps=steps)

    def passed(self, type: CheckType, where: "Mask | bool", value: Values = np.nan, case: int = -1) -> None:
        """List a check that is met in the rows `where` with no limit to show. It found `value`, under `case`."""
        demand = np.zeros(self.work.rows) + value
        self._add(type, demand, self._blank(), self._in(where, OK), steps=self._steps_of(type), worked_for=case)

    def failed(self, type: CheckType, where: "Mask | bool", cause: Texts) -> None:
        """List a check that fails in the rows `where` with no numbers to show."""
        self._add(type, self._blank(), self._blank(), self._in(where, FAIL), cause=cause)

    def unchecked(self, type: CheckType, needs: Texts, where: "Mask | bool" = True, *, give: Texts = "") -> None:
        """List a check that is not made, with the words that say what it `needs`.

        In the rows where `give` names the inputs that would settle it, the verdict lists it as missing. In the others
        it is beyond what rcxl covers.
        """
        if type.subject:
            type = type.citing("")
        self._add(type, self._blank(), self._blank(), self._in(where, NOT_CHECKED), give=give, needs=needs)

    def _blank(self) -> Array:
        """No number in any row."""
        return np.full(self.work.rows, np.nan)

    def _in(self, where: "Mask | bool", status: int) -> Array:
        """A status in some rows. The others are skipped."""
        return np.where(np.broadcast_to(where, self.work.rows), status, SKIPPED)

    def _add(
        self,
        type: CheckType,
        demand: Array,
        limit: Array,
        status: Array,
        *,
        give: Texts = "",
        needs: Texts = "",
        cause: Texts = "",
        steps: Sequence[int] = (),
        worked_for: int = -1,
    ) -> None:
        """List a check with each member's worst row, unless it applies in none."""
        if not status.any():
            return
        if self._member is None:
            rows = np.arange(len(status))
            case = np.full(len(status), -1)
        else:
            # Of the cases that are not checked, one that an input would settle is the one to show.
            wants_input = (status == NOT_CHECKED) & (np.asarray(give, dtype=object) != "")
            rows = case = _worst_rows(self._member, status + wants_input / 2, ratio_of(demand, limit))
        worst = status[rows]
        cause = self._remedies.get(type.name, cause)
        reason = np.where(worst == FAIL, _texts_at(cause, rows), "")
        reason = np.where(worst == NOT_CHECKED, _texts_at(needs, rows), reason)
        clause = self._clause(type.subject) if type.subject else ""
        working = Working(self.rec.steps, steps, int(rows[0]), worked_for) if self.rec.rows == 1 else Working()
        check = Check(
            type=type,
            demand=demand[rows],
            limit=limit[rows],
            status=worst,
            reason=reason,
            clause=clause,
            case=case,
            working=working,
            give=np.where(worst == NOT_CHECKED, _texts_at(give, rows), ""),
        )
        self.checks.append(check)

    def _steps_of(self, type: CheckType) -> list[int]:
        """The places of the steps that have been waiting for this check."""
        steps = self.rec.steps
        waiting = self._progress.waiting
        for place in range(self._progress.sorted, len(steps)):
            waiting.setdefault(steps[place].towards, []).append(place)
        self._progress.sorted = len(steps)
        return [place for key in ("", type.subject, type.title.lower()) for place in waiting.pop(key, ())]

    def _clause(self, subject: str) -> str:
        """The code's clause on a subject, then each other † clause of the steps since the last check."""
        steps = self.rec.steps[self._progress.cited :]
        self._progress.cited = len(self.rec.steps)
        cited = [rules.cite(self.rec.basis, subject)]
        cited += [step.clause for step in steps if "†" in step.clause]
        return "; ".join(dict.fromkeys(clause for clause in cited if clause and f"{clause} †" not in cited))


def _worst_rows(member: Array, status: Array, ratio: Array) -> Array:
    """Each member's first row with the worst status, and within that the largest ratio."""
    capped = np.minimum(np.nan_to_num(ratio, nan=_BIG), _BIG)
    return first_largest(member, status * 2 * _BIG + capped, ratio)


def _texts_at(texts: Texts, rows: Array) -> Array:
    """The texts of some rows, as objects. One text stands for all."""
    array = np.asarray(texts, dtype=object)
    return array[rows] if array.size > 1 else array


def causes(trial: Record) -> Array:
    """Why a trial record refused each row; "" in the others."""
    texts = np.full(trial.rows, "", dtype=object)
    for refusal in reversed(trial.refusals):
        texts[refusal.rows] = [refusal.describe(k) for k in range(len(refusal.rows))]
    return texts

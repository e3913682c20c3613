"""The verdict that follows from a member's checks."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.members.checks.check import FAIL, NOT_CHECKED, OK, Check
from rcxl.members.checks.wording import lowered, shortened, unconfirmed_in

#: Larger than any real ratio, so that adding it ranks a failure above every pass.
_BIG = 1e9
#: The rank of a check that has no say in the verdict, and that of one which passes without a ratio.
_NO_SAY, _NO_RATIO = -1, -0.5


class Verdict(NamedTuple):
    """A member's result with its scope. `ratio` is NaN where the governing check has none."""

    passed: bool
    ratio: float
    governs: str
    cause: str
    case: int
    not_checked: tuple[str, ...]
    unconfirmed: tuple[str, ...]
    #: Those of `not_checked` that an input would settle, each with that input: "ground water (water)".
    missing: tuple[str, ...] = ()

    @property
    def status(self) -> str:
        """The word OK or FAIL."""
        return "OK" if self.passed else "FAIL"

    @property
    def word(self) -> str:
        """The word OK, or FAIL with what fails and why."""
        if self.passed:
            return "OK"
        if self.cause:
            return f"FAIL: {self.governs}; {self.cause}"
        return f"FAIL: {self.governs}"

    @property
    def sentence(self) -> str:
        """What governs, what was not checked, and the unconfirmed clauses."""
        parts = []
        if self.governs:
            opening = "Governed by" if self.passed else "Fails on"
            ratio = f" at {self.ratio:.2f}" if math.isfinite(self.ratio) else ""
            cause = f" ({self.cause})" if self.cause else ""
            parts.append(f"{opening} {self.governs}{ratio}{cause}.")
        if self.not_checked:
            parts.append(f"Not checked: {'; '.join(self.not_checked)}.")
        if self.unconfirmed:
            parts.append(f"Rests on unconfirmed † {'; '.join(shortened(self.unconfirmed))}.")
        return " ".join(parts)


def verdicts(checks: Sequence[Check]) -> list[Verdict]:
    """Each member's verdict. A failure with no ratio outranks the others; so does an earlier check its equals."""
    status = np.array([check.status for check in checks])
    ratios = np.array([check.ratio for check in checks])
    rank = _ranks(checks, status, ratios)
    # Members whose checks came out alike have the same scope, which is worked out once.
    scopes: dict[bytes, tuple[tuple[str, ...], tuple[str, ...]]] = {}
    missing_by_member = _missing_by_member(checks)
    found = []
    for member, governing in enumerate(rank.argmax(0).tolist()):
        statuses = status[:, member]
        pattern = statuses.tobytes()
        if pattern not in scopes:
            scopes[pattern] = _left_out(checks, statuses), _unconfirmed(checks, statuses)
        not_checked, unconfirmed = scopes[pattern]
        missing = missing_by_member[member]
        if rank[governing, member] == _NO_SAY:
            verdict = Verdict(
                passed=True,
                ratio=math.nan,
                governs="",
                cause="",
                case=-1,
                not_checked=not_checked,
                unconfirmed=unconfirmed,
                missing=missing,
            )
            found.append(verdict)
            continue
        check = checks[governing]
        verdict = Verdict(
            passed=bool(statuses[governing] != FAIL),
            ratio=float(ratios[governing, member]),
            governs=lowered(check.type.name),
            cause=": ".join(filter(None, (check.type.place, check.reason[member]))),
            case=int(check.case[member]),
            not_checked=not_checked,
            unconfirmed=unconfirmed,
            missing=missing,
        )
        found.append(verdict)
    return found


def _ranks(checks: Sequence[Check], status: Array, ratios: Array) -> Array:
    """How strongly each check claims to govern each member. A limit that is met counts only without any strength."""
    strength = np.array([check.type.strength for check in checks])[:, None]
    counts = (status == OK) & (strength | (not strength.any()))
    passing = np.where(counts, np.nan_to_num(ratios, nan=_NO_RATIO), _NO_SAY)
    return np.where(status == FAIL, np.nan_to_num(ratios, nan=_BIG) + _BIG, passing)


def _left_out(checks: Sequence[Check], statuses: Array) -> tuple[str, ...]:
    """What one member's checks leave out. A requirement that is left out in several places is named once."""
    places: dict[str, list[str]] = {}
    for check, status in zip(checks, statuses.tolist(), strict=True):
        if status == NOT_CHECKED:
            # One row may stand for several requirements, as "Toe; heel" does.
            for title in filter(None, lowered(check.type.title).split("; ")):
                name, _, place = title.partition(", ")
                places.setdefault(name, []).append(place)
    titles = []
    for name, listed in places.items():
        if len(set(listed)) > 1 or not listed[0]:
            titles.append(name)
        else:
            titles.append(" ".join([name, *listed[0].split(", ")]))
    return tuple(dict.fromkeys(titles))


def _missing_by_member(checks: Sequence[Check]) -> list[tuple[str, ...]]:
    """Give each member the checks that an input would settle. Members that want the same inputs share the work."""
    unsettled = [check for check in checks if np.any(check.give != "")]
    table = np.empty((len(checks[0].status), len(unsettled)), dtype=object)
    for place, check in enumerate(unsettled):
        table[:, place] = check.give
    wanted_by_member = [tuple(row) for row in table.tolist()]
    named = {wanted: _missing(unsettled, wanted) for wanted in set(wanted_by_member)}
    return [named[wanted] for wanted in wanted_by_member]


def _missing(checks: Sequence[Check], wanted: Sequence[str]) -> tuple[str, ...]:
    """Name each requirement that an input would settle, with that input. `wanted` has a text for each check."""
    inputs_by_name: dict[str, list[str]] = {}
    for check, inputs in zip(checks, wanted, strict=True):
        if inputs:
            inputs_by_name.setdefault(" and ".join(lowered(check.type.name).split("; ")), []).append(inputs)
    return tuple(f"{name} ({', '.join(dict.fromkeys(inputs))})" for name, inputs in inputs_by_name.items())


def _unconfirmed(checks: Sequence[Check], statuses: Array) -> tuple[str, ...]:
    """The † clauses of the checks that were made of one member."""
    clauses = []
    for check, status in zip(checks, statuses.tolist(), strict=True):
        if status in (OK, FAIL):
            clauses += unconfirmed_in(check.clause)
    return tuple(dict.fromkeys(clauses))

"""The verdict that follows from a member's checks."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.members.checks.check import FAIL, OK, SKIPPED, Check, CheckType
from rcxl.members.checks.left_out import InputNamer, LeftOut, Wanted, inputs_wanted, left_out_of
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
    #: The rest of `not_checked`, which no input would settle.
    not_covered: tuple[str, ...] = ()
    #: The requirement that `governs` names.
    governing: CheckType | None = None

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
    def headline(self) -> str:
        """The sentence that says what governs; "" if nothing does."""
        if not self.governs:
            return ""
        opening = "Governed by" if self.passed else "Fails on"
        ratio = f" at {self.ratio:.2f}" if math.isfinite(self.ratio) else ""
        cause = f" ({self.cause})" if self.cause else ""
        return f"{opening} {self.governs}{ratio}{cause}."

    @property
    def sentence(self) -> str:
        """What governs, what is missing, what else was not checked, and the unconfirmed clauses."""
        parts = [self.headline] if self.governs else []
        if self.missing:
            parts.append(f"Missing: {'; '.join(self.missing)}.")
        if self.not_covered:
            parts.append(f"Not checked: {'; '.join(self.not_covered)}.")
        if self.unconfirmed:
            parts.append(f"Rests on unconfirmed † {'; '.join(shortened(self.unconfirmed))}.")
        return " ".join(parts)


def verdicts(checks: Sequence[Check], name_input: InputNamer = str) -> list[Verdict]:
    """Each member's verdict. A failure with no ratio outranks the others; so does an earlier check its equals.

    `name_input` says what the user calls each input that is missing.
    """
    status = np.array([check.status for check in checks])
    ratios = np.array([check.ratio for check in checks])
    rank = _ranks(checks, status, ratios)
    wanted = inputs_wanted(checks)
    # Members whose checks came out alike have the same scope, which is worked out once.
    scopes: dict[tuple[bytes, Wanted], tuple[LeftOut, tuple[str, ...]]] = {}
    found = []
    for member, governing in enumerate(rank.argmax(0).tolist()):
        statuses = status[:, member]
        pattern = statuses.tobytes(), wanted[member]
        if pattern not in scopes:
            scopes[pattern] = left_out_of(checks, member, name_input), _unconfirmed(checks, statuses)
        left_out, unconfirmed = scopes[pattern]
        check = checks[governing]
        governs = rank[governing, member] != _NO_SAY
        verdict = Verdict(
            passed=bool(statuses[governing] != FAIL),
            ratio=float(ratios[governing, member]) if governs else math.nan,
            governs=lowered(check.type.name) if governs else "",
            cause=": ".join(filter(None, (check.type.place, check.reason[member]))) if governs else "",
            governing=check.type if governs else None,
            case=int(check.case[member]) if governs else -1,
            not_checked=left_out.not_checked,
            unconfirmed=unconfirmed,
            missing=left_out.missing,
            not_covered=left_out.not_covered,
        )
        found.append(verdict)
    return found


def _ranks(checks: Sequence[Check], status: Array, ratios: Array) -> Array:
    """How strongly each check claims to govern each member. A limit that is met counts only without any strength."""
    strength = np.array([check.type.strength for check in checks])[:, None]
    has_strength = (strength & (status != SKIPPED)).any(axis=0)
    counts = (status == OK) & (strength | ~has_strength)
    passing = np.where(counts, np.nan_to_num(ratios, nan=_NO_RATIO), _NO_SAY)
    return np.where(status == FAIL, np.nan_to_num(ratios, nan=_BIG) + _BIG, passing)


def _unconfirmed(checks: Sequence[Check], statuses: Array) -> tuple[str, ...]:
    """The † clauses of the checks that were made of one member."""
    clauses = []
    for check, status in zip(checks, statuses.tolist(), strict=True):
        if status in (OK, FAIL):
            clauses += unconfirmed_in(check.clause)
    return tuple(dict.fromkeys(clauses))

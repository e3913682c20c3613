"""The verdict that follows from a table of checks."""

from collections.abc import Callable
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Choice, Parsed
from rcxl.catalogue.cells import is_blank
from rcxl.catalogue.function import worksheet
from rcxl.catalogue.lists import ListOf, Whole
from rcxl.core.arrays import Array, objects
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.core.numbers import tidy
from rcxl.core.quantities import RATIO, TEXT
from rcxl.core.record import Record
from rcxl.functions._checks import BECAUSE
from rcxl.members.checks.check import NOT_CHECKED, SKIPPED, WORDS, Check
from rcxl.members.checks.strengths import type_named
from rcxl.members.checks.verdict import Verdict, verdicts
from rcxl.members.checks.wording import daggered, title_of

_EXAMPLE = 'PUNCH_CHECK(600, 400, 400, 220, "C30", "TS500", "interior", 40)'


class _TableOfChecks(Whole):
    """The table of a _CHECK function, with or without its header. Arrives as a list of `Check` of one member."""

    def arranged(self, cells: Array) -> Array:
        """The table's seven columns. Any further ones are left out."""
        grid = np.atleast_2d(cells)
        if grid.shape[1] < 7:
            raise InputError(f"{self.name} has {grid.shape[1]} column(s): give all seven of a _CHECK function's table")
        return grid[:, :7]

    def convert(self, cell: Any, basis: Basis) -> list[Check]:
        """The checks that the table's rows stand for."""
        checks = []
        code_title = ""
        for name, _demand, _limit, _unit, ratio, status, clause_text in cell:
            if _holds_no_check(name, status):
                continue
            if status not in WORDS:
                shown = quoted(getattr(status, "code", status))
                raise InputError(f"{self.name} has the status {shown}, not OK, FAIL or NOT CHECKED")
            cited, _, cause = str(clause_text or "").partition(BECAUSE)
            clauses = []
            if status != WORDS[NOT_CHECKED]:
                # The table gives a code's title only where it changes, so it is carried on from row to row.
                for clause in cited.split("; "):
                    code_title = title_of(clause) or code_title
                    clauses.append(clause if title_of(clause) else code_title + clause)
            checks.append(_check_of_row(str(name), ratio, status, cause, clauses))
        if not checks:
            raise InputError(f"{self.name} has no row with a status: give the table of a _CHECK function")
        return checks


def _holds_no_check(name: Any, status: Any) -> bool:
    """Whether a row is the header, a check that does not apply, or the blanks or #N/A that pad an array formula."""
    return status in ("Status", WORDS[SKIPPED], "#N/A") or is_blank(status) or getattr(name, "code", "") == "#N/A"


def _check_of_row(title: str, ratio: Any, status: str, cause: str, clauses: list[str]) -> Check:
    """One member's check, from its row of the table. The ratio stands as the demand, against a limit of 1."""
    demand = ratio if isinstance(ratio, float | int) else np.nan
    return Check(
        type=type_named(title),
        demand=np.array([demand], dtype=float),
        limit=np.ones(1),
        status=np.array([WORDS.index(status)]),
        reason=objects([cause]),
        clause="; ".join(clauses),
        case=np.array([-1]),
    )


CHECKS = _TableOfChecks("checks", "The table of COL_CHECK, BEAM_CHECK or PUNCH_CHECK, or the call itself")
_PARTS: dict[str, Callable[[Verdict], str]] = {
    "all": lambda verdict: f"{verdict.status}. {verdict.sentence}",
    "status": lambda verdict: verdict.status,
    "governs": lambda verdict: verdict.governs,
    "not checked": lambda verdict: "; ".join(verdict.not_checked),
    "unconfirmed": lambda verdict: daggered(verdict.unconfirmed),
    "scope": lambda verdict: verdict.sentence,
}


@worksheet(
    CHECKS,
    Choice("part", "What to give; all if left out", *_PARTS).optional("all"),
    result=TEXT,
    category="Working",
    example=f"RC_VERDICT({_EXAMPLE})",
)
def RC_VERDICT(rec: Record, checks: list[Check], part: Array) -> Array:
    """A member's verdict with its scope: OK or FAIL, the governing check, what was not checked, and any † provision.

    Wrap it round a _CHECK function to give each member of a table one row. "scope" is all but the status.
    """
    (verdict,) = verdicts(checks)
    return objects([_PARTS[word](verdict) for word in part.tolist()])


@worksheet(
    CHECKS,
    Parsed(
        "check", 'Name of one check, such as "Shear"; the governing one if left out', lambda text, _: tidy(text).lower()
    ).optional(),
    result=RATIO,
    category="Working",
    example=f"RC_UTILISATION({_EXAMPLE})",
)
def RC_UTILISATION(rec: Record, checks: list[Check], check: Array) -> Array:
    """A member's governing demand over capacity, or that of one check.

    A limit of the code, such as the least steel, governs only when it is broken. A check that was not made, or that
    has no ratio, is an error.
    """
    (verdict,) = verdicts(checks)
    largest = _largest_ratios(checks)
    ratio = np.array([verdict.ratio if name is None else largest.get(name, np.nan) for name in check.tolist()])
    message = "the table has no ratio for that check: RC_VERDICT says what governs, and what was not checked"
    rec.refuse(np.isnan(ratio), message)
    return rec.step("", "Demand over capacity", ratio, RATIO, "from the table of checks")


def _largest_ratios(checks: list[Check]) -> dict[str, float]:
    """The largest ratio under each name in lower case, both with its place ("shear, toe") and without ("shear")."""
    largest: dict[str, float] = {}
    for check in checks:
        for name in (check.type.title.lower(), check.type.name.lower()):
            largest[name] = np.fmax(largest.get(name, np.nan), check.ratio[0])
    return largest


@worksheet(
    ListOf(Parsed("lists", 'Texts whose items are parted by ";"', lambda text, _: text).optional(""), 5000).optional(),
    result=TEXT,
    category="Working",
    example='RC_DISTINCT({"shear; fire", "fire; ties"})',
)
def RC_DISTINCT(rec: Record, lists: Array | None) -> Array:
    """The items of several lists, each once: for what a whole table of members leaves unchecked."""
    texts = [] if lists is None else lists.tolist()
    items = [item.strip() for text in texts for item in text.split(";")]
    distinct = dict.fromkeys(item for item in items if item)
    return objects(["; ".join(distinct)])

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
from rcxl.members.checks.check import NOT_CHECKED, WORDS, Check
from rcxl.members.checks.strengths import type_named
from rcxl.members.checks.verdict import Verdict, verdicts
from rcxl.members.checks.wording import shortened, title_of

_EXAMPLE = 'PUNCH_CHECK(600, 400, 400, 220, "C30", "TS500", "interior", 40)'


class _Checks(Whole):
    """The table of a _CHECK function, with or without its header. Arrives as a list of `Check` of one member."""

    def arranged(self, cells: Array) -> Array:
        grid = np.atleast_2d(cells)
        if grid.shape[1] < 7:
            raise InputError(f"{self.name} has {grid.shape[1]} column(s): give all seven of a _CHECK function's table")
        return grid[:, :7]

    def convert(self, cell: Any, basis: Basis) -> list[Check]:
        checks, title = [], ""
        for name, _, _, _, ratio, status, text in cell:
            # The header, and the blanks or #N/A that pad an array formula.
            if status in ("Status", WORDS[0], "#N/A") or is_blank(status) or getattr(name, "code", "") == "#N/A":
                continue
            if status not in WORDS:
                raise InputError(
                    f"{self.name} has the status {quoted(getattr(status, 'code', status))}, not OK, FAIL or NOT CHECKED"
                )
            clause, _, cause = str(text or "").partition(BECAUSE)
            parts = []
            for part in clause.split("; ") if status != WORDS[NOT_CHECKED] else ():
                title = title_of(part) or title
                parts.append(part if title_of(part) else title + part)
            demand = np.array([ratio if isinstance(ratio, float | int) else np.nan], dtype=float)
            fields = np.array([WORDS.index(status)]), objects([cause]), "; ".join(parts), np.array([-1])
            checks.append(Check(type_named(str(name)), demand, np.ones(1), *fields))
        if not checks:
            raise InputError(f"{self.name} has no row with a status: give the table of a _CHECK function")
        return checks


CHECKS = _Checks("checks", "The table of COL_CHECK, BEAM_CHECK or PUNCH_CHECK, or the call itself")
_PARTS: dict[str, Callable[[Verdict], str]] = {
    "all": lambda verdict: f"{'OK' if verdict.passed else 'FAIL'}. {verdict.sentence}",
    "status": lambda verdict: "OK" if verdict.passed else "FAIL",
    "governs": lambda verdict: verdict.governs,
    "not checked": lambda verdict: "; ".join(verdict.not_checked),
    "unconfirmed": lambda verdict: "; ".join(f"{clause} †" for clause in shortened(verdict.unconfirmed)),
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
    ratios: dict[str | None, float] = {None: verdicts(checks)[0].ratio}
    for each in checks:
        for name in (each.type.title.lower(), each.type.title.lower().partition(", ")[0]):
            ratios[name] = np.fmax(ratios.get(name, np.nan), each.ratio[0])
    found = np.array([ratios.get(name, np.nan) for name in check.tolist()])
    rec.refuse(
        np.isnan(found), "the table has no ratio for that check: RC_VERDICT says what governs, and what was not checked"
    )
    return rec.step("", "Demand over capacity", found, RATIO, "from the table of checks")


@worksheet(
    ListOf(Parsed("lists", 'Texts whose items are parted by ";"', lambda text, _: text).optional(""), 5000).optional(),
    result=TEXT,
    category="Working",
    example='RC_DISTINCT({"shear; fire", "fire; ties"})',
)
def RC_DISTINCT(rec: Record, lists: Array | None) -> Array:
    """The items of several lists, each once: for what a whole table of members leaves unchecked."""
    items = (item.strip() for text in (() if lists is None else lists.tolist()) for item in text.split(";"))
    return objects(["; ".join(dict.fromkeys(filter(None, items)))])

"""Reading the checks back from the table of a _CHECK function, or from that of a design."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from rcxl.catalogue.cells import is_blank
from rcxl.catalogue.lists import Whole
from rcxl.core.arrays import Array, objects
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.functions._checks import BECAUSE
from rcxl.members.checks.check import FAIL, NOT_CHECKED, OK, SKIPPED, WORDS, Check, CheckType
from rcxl.members.checks.strengths import type_named
from rcxl.members.checks.wording import lowered, title_of

#: A table of checks has at least so many columns. The next, if it has one, names the inputs that are missing.
_RELEASED_COLUMNS = 7
_STATUS = 5
#: The headers by which the table of a design is known.
_DESIGN_HEADERS = frozenset({"Check", "Governs", "Governing ratio", "Not checked", "Unconfirmed"})
_NEEDS_HEADER = "A design's table needs its header and all its columns"
#: An item of a list of what is missing: "ground water (water)".
_MISSING_ITEM = re.compile(r"(?P<name>.+) \((?P<inputs>[^()]+)\)")


class TabledChecks(NamedTuple):
    """The checks that a table stands for. Without its column Missing, it cannot say which of them are."""

    checks: list[Check]
    names_inputs: bool


class VerdictTable(Whole):
    """The table of a _CHECK function with or without its header, or that of a design with it."""

    def arranged(self, cells: Array) -> Array:
        """The table's columns. Any after the eighth of a table of checks are left out."""
        grid = np.atleast_2d(cells)
        if is_design_header(grid[0].tolist()):
            return grid
        if grid.shape[1] < _RELEASED_COLUMNS:
            raise InputError(
                f"{self.name} has {grid.shape[1]} column(s): give all of a _CHECK function's table, "
                "or all of a design's with its header"
            )
        return grid[:, : _RELEASED_COLUMNS + 1]

    def convert(self, cell: Any, basis: Basis) -> TabledChecks:
        """The checks that the table's rows stand for."""
        table = self._of_design(cell) if is_design_header(cell[0]) else self._of_checks(cell)
        if not table.checks:
            raise InputError(f"{self.name} has no row with a status: give the table of a _CHECK function")
        return table

    def _of_checks(self, rows: Sequence[Sequence[Any]]) -> TabledChecks:
        """Read a row for each check."""
        names_inputs = _has_missing_column(rows)
        checks = []
        clauses = _Clauses()
        for name, demand, _limit, _unit, ratio, status, clause_text, *further in rows:
            if _holds_no_check(name, status):
                continue
            if status not in WORDS:
                shown = quoted(getattr(status, "code", status))
                raise InputError(f"{self.name} has the status {shown}, not OK, FAIL or NOT CHECKED. {_NEEDS_HEADER}")
            # BEAM_DESIGN has its OK where a table of checks has the status, and callouts in place of numbers.
            if status == WORDS[OK] and _text(demand) and _text(ratio):
                raise InputError(f"{self.name} has text for a demand and a ratio. {_NEEDS_HEADER}")
            if status == WORDS[NOT_CHECKED]:
                checks += _not_made(_text(name), _text(further[0]) if names_inputs else "")
                continue
            cited, _, cause = str(clause_text or "").partition(BECAUSE)
            type = type_named(str(name))
            checks.append(_check(type, WORDS.index(status), ratio=ratio, cause=cause, clause=clauses.in_full(cited)))
        return TabledChecks(checks, names_inputs)

    def _of_design(self, rows: Sequence[Sequence[Any]]) -> TabledChecks:
        """Read the check that governs each row, and what that row leaves out."""
        header, *body = rows
        checks = []
        for cells in body:
            row = dict(zip(map(_text, header), cells, strict=True))
            if _holds_no_check(cells[0], row["Check"]):
                continue
            if not _is_design_word(row["Check"]):
                shown = quoted(getattr(row["Check"], "code", row["Check"]))
                raise InputError(f"{self.name} has the verdict {shown}, not OK or FAIL")
            checks.append(_governing(row))
            checks += _listed_as_not_made(_items(row["Not checked"]), _items(row.get("Missing")))
        return TabledChecks(checks, "Missing" in header)


class _Clauses:
    """A table gives a code's title only where it changes, so this carries it on from clause to clause."""

    code_title = ""

    def in_full(self, cited: str) -> str:
        """Give each of the next clauses its code's title."""
        clauses = []
        for clause in cited.split("; "):
            self.code_title = title_of(clause) or self.code_title
            clauses.append(clause if title_of(clause) else self.code_title + clause)
        return "; ".join(clauses)


def is_design_header(cells: Sequence[Any]) -> bool:
    """Whether a row is the header of a design's table, with its scope."""
    return _DESIGN_HEADERS.issubset(map(_text, cells))


def _is_design_word(cell: Any) -> bool:
    """Whether a cell is a design's verdict: OK, or FAIL with what fails."""
    return _text(cell) == "OK" or _text(cell).startswith("FAIL")


def _has_missing_column(rows: Sequence[Sequence[Any]]) -> bool:
    """Whether a table of checks has its eighth column. Under another header, that is the user's own."""
    first = rows[0]
    if len(first) == _RELEASED_COLUMNS:
        return False
    if first[_STATUS] == "Status":
        return bool(first[-1] == "Missing")
    return isinstance(first[-1], str) or is_blank(first[-1])


def _holds_no_check(name: Any, status: Any) -> bool:
    """Whether a row is the header, a check that does not apply, or the blanks or #N/A that pad an array formula."""
    return status in ("Status", WORDS[SKIPPED], "#N/A") or is_blank(status) or getattr(name, "code", "") == "#N/A"


def _text(cell: Any) -> str:
    """A cell's text; "" for a blank, which some hosts send as 0."""
    return cell.strip() if isinstance(cell, str) else ""


def _items(cell: Any) -> list[str]:
    """The items of a list in one cell."""
    return [item for item in _text(cell).split("; ") if item]


def _governing(row: Mapping[str, Any]) -> Check:
    """The check that governs a row of a design."""
    word = _text(row["Check"])
    _, _, cause = word.partition("; ")
    return _check(
        CheckType(_text(row["Governs"]), strength=True),
        OK if word == "OK" else FAIL,
        ratio=row["Governing ratio"],
        cause=cause,
        clause=_Clauses().in_full(_text(row["Unconfirmed"])),
    )


def _not_made(title: str, wanted: str) -> list[Check]:
    """The checks behind a row that says NOT CHECKED. A template has one such row for a whole table of members."""
    if _MISSING_ITEM.match(wanted):
        return _listed_as_not_made(_items(lowered(title)), _items(wanted))
    if wanted or (title and "; " not in title):
        return [_check(type_named(title), NOT_CHECKED, give=wanted)]
    return _listed_as_not_made(_items(lowered(title)), [])


def _listed_as_not_made(titles: Sequence[str], missing: Sequence[str]) -> list[Check]:
    """The checks behind a list of all that was not checked, and a list of those of them that are missing."""
    checks_by_title = {title: [_check(type_named(title), NOT_CHECKED)] for title in titles}
    settled: dict[str, list[Check]] = {}
    for item in missing:
        parts = _MISSING_ITEM.fullmatch(item)
        # A list that was cut short ends in a count of the rest.
        name, inputs = parts.groups() if parts else (item, "see the table of checks")
        type, its_titles = _requirement_among(titles, name)
        first, *others = its_titles or [item]
        settled.setdefault(first, []).append(_check(type, NOT_CHECKED, give=inputs))
        settled |= {title: [] for title in others}
    return [check for checks in (checks_by_title | settled).values() for check in checks]


def _requirement_among(titles: Sequence[str], name: str) -> tuple[CheckType, list[str]]:
    """Find a missing check among the titles of those not made, which may give its place or list it as several."""
    for start in range(len(titles)):
        for end in range(start + 1, len(titles) + 1):
            joined = " and ".join(titles[start:end])
            if joined == name:
                return CheckType("; ".join(titles[start:end])), list(titles[start:end])
            if not name.startswith(joined):
                break
    for title in titles:
        if title.startswith(f"{name} "):
            return CheckType(name, place=title[len(name) + 1 :]), [title]
    return CheckType(name), []


def _check(
    type: CheckType, status: int, *, ratio: Any = None, cause: str = "", clause: str = "", give: str = ""
) -> Check:
    """One member's check. Its ratio stands as the demand, against a limit of 1."""
    demand = ratio if isinstance(ratio, float | int) else np.nan
    return Check(
        type=type,
        demand=np.array([demand], dtype=float),
        limit=np.ones(1),
        status=np.array([status]),
        reason=objects([cause]),
        clause=clause,
        case=np.array([-1]),
        give=give,
    )

"""What a report says of a workbook."""

import copy
import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import zip_longest
from typing import Any

from rcxl.books import outcome
from rcxl.catalogue.arguments import Code
from rcxl.catalogue.cells import CellError, is_blank
from rcxl.catalogue.formula import Call
from rcxl.catalogue.function import TABLE, Function
from rcxl.catalogue.working import Line, working
from rcxl.codes.registry import registered
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError
from rcxl.functions import find, lookup
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area

#: The different calls that are worked in full, unless more are asked for.
MOST_CALLS = 2000
#: Notes that speak of the working alone.
_LAYOUT = re.compile("more rows are not worked|steps are as under")


@dataclass(eq=False)
class WorkedCall:
    """A call, and the `places` to name for it among all the `sites` that make it with the same values.

    One that is `quoted` is made by RC_EXPLAIN or RC_WHY alone.
    """

    call: Call
    result: Any
    places: list[Area] = field(default_factory=list)
    sites: list[Area] = field(default_factory=list)
    quoted: bool = True

    @property
    def function(self) -> Function:
        return self.call.function

    @cached_property
    def lines(self) -> list[Line]:
        return working(*self.call)

    def at(self, places: list[Area]) -> "WorkedCall":
        """The same call, named by some of its places."""
        other = copy.copy(self)
        other.places = places
        return other

    @property
    def is_check(self) -> bool:
        return self.function.name.endswith("_CHECK") and self.function.result is TABLE

    @property
    def checks(self) -> list[outcome.SheetCheck]:
        """The rows of a member's check."""
        made = self.is_check and isinstance(self.result, list)
        return [outcome.SheetCheck.of_row(row) for row in self.result[1:]] if made else []

    @cached_property
    def verdict(self) -> tuple[str, float | str, str]:
        """A member's status, its ratio if it has one, and the check that governs."""
        if not self.checks:
            return "ERROR", "", ""
        status, governs = (str(find("RC_VERDICT").cells(self.result, part)) for part in ("status", "governs"))
        ratio = find("RC_UTILISATION").cells(self.result)
        return status, ratio if isinstance(ratio, float) else "", governs


class Findings:
    """`calls` are the different calls. At most `most_calls` are worked; errors are the last to be left out."""

    def __init__(self, book: Book, most_calls: int = MOST_CALLS) -> None:
        self.book, self.problems, self.most_calls = book, book.recalculate(), most_calls
        self.checks, self.results = outcome.checks(book), outcome.main_results(book)
        self.conclusion = outcome.conclusion(book, self.checks)
        self.verdict = self.conclusion.status
        self.reason = self.conclusion.sentence
        self.calls = self._calls()
        self.worked = self.first(self.calls)
        self.bases = {basis for worked in self.calls for basis in _bases(worked.call)}

    def first(self, calls: list[WorkedCall]) -> list[WorkedCall]:
        """As many of these as may be worked, in their order."""
        kept = set(sorted(calls, key=lambda worked: not isinstance(worked.result, CellError))[: self.most_calls])
        return [worked for worked in calls if worked in kept]

    def _calls(self) -> list[WorkedCall]:
        found: dict[str, WorkedCall] = {}
        sheets = self.book.contents.sheets
        # A template's own message calls a function to learn whether the add-in is there.
        messages = [self.book.area(name) for name in ("problem", outcome.WHY) if outcome.named(self.book, name)]
        for cells, call, result in sorted(self.book.calls(), key=lambda made: not sheets[made[0].sheet].visible):
            if quoted := call.function.name in ("RC_EXPLAIN", "RC_WHY"):
                explained = lookup(str(call.arguments[0])) if call.arguments else None
                if explained is None:
                    continue
                call = Call(explained, call.arguments[1:])
                result = explained.cells(*call.arguments)
            if cells not in messages:
                given = list(call.arguments)
                while given and is_blank(given[-1]):
                    given.pop()
                worked = found.setdefault(
                    f"{call.function.name}{given!r}", WorkedCall(Call(call.function, given), result)
                )
                worked.quoted &= quoted
                worked.sites.append(cells)
                if cells not in worked.places[-1:] and (sheets[cells.sheet].visible or not worked.places):
                    worked.places.append(cells)
        return list(found.values())

    @property
    def codes(self) -> list[str]:
        """Each design basis that a call used, as in "TS 500:2000, SI units"."""
        named = {basis.units for basis in self.bases if any(basis[:4])}
        fullest = [basis for basis in self.bases if not any(_extends(other, basis) for other in self.bases)]
        found = {_words(basis) for basis in fullest if any(basis[:4]) or basis.units not in named}
        clauses = {line.clause for worked in self.worked for line in worked.lines}
        for wind in registered("wind"):
            if any(clause.startswith(wind.title) for clause in clauses) and not any(wind in b for b in self.bases):
                beside = {text for text in found if ", " in text}
                found = beside | ({f"{wind.title}, {text}" for text in found - beside} or {wind.title})
        return sorted(found)

    @property
    def notes(self) -> list[tuple[Area, str]]:
        """What the functions remarked on, such as a value outside a code's scope."""
        found: dict[tuple[str, str], WorkedCall] = {}
        for worked in self.worked:
            for line in worked.lines:
                if line.step == "Note" and not _LAYOUT.search(line.formula):
                    found.setdefault((worked.function.name, line.formula), worked)
        notes = []
        for (name, note), first in found.items():
            caption = outcome.caption(self.book, first.places[0])
            notes.append((first.places[0], f"{name}{f' ({caption})' * bool(caption)}: {note}"))
        return notes

    @property
    def unconfirmed(self) -> bool:
        return any("†" in line.clause for worked in self.worked for line in worked.lines)


def _bases(call: Call) -> set[Basis]:
    found = set()
    for argument, given in zip_longest(call.function.arguments, call.arguments):
        if isinstance(argument, Code):
            for text in {cell for row in given for cell in row} if isinstance(given, list) else {given}:
                with suppress(InputError):
                    found.add(argument.read(text, Basis()))
    return found


def _extends(basis: Basis, other: Basis) -> bool:
    """Whether a basis is another with a wind code or settings added."""
    keeps = other.wind in (None, basis.wind) and set(other.settings) <= set(basis.settings)
    return basis != other and keeps and basis._replace(wind=other.wind, settings=other.settings) == other


def _words(basis: Basis) -> str:
    factors = f"γc = {basis.gamma_c:g}, γs = {basis.gamma_s:g}" if basis.factors_materials else ""
    words = [basis.titles, f"{basis.units} units", "nominal" if basis.nominal else factors, *basis.setting_words]
    return ", ".join(filter(None, words))

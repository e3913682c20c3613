"""What a report says of a workbook."""

from contextlib import suppress
from itertools import zip_longest
from typing import Any, NamedTuple

from rcxl.books import outcome
from rcxl.catalogue.arguments import Code
from rcxl.catalogue.cells import CellError, is_blank
from rcxl.catalogue.formula import Call
from rcxl.catalogue.function import Function
from rcxl.catalogue.working import Line, working
from rcxl.codes.registry import registered
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError
from rcxl.functions import lookup
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area

#: The different calls that are worked in full, unless more are asked for.
MOST_CALLS = 2000


class Worked(NamedTuple):
    """The working of a call, and every place that makes it with the same values."""

    function: Function
    caption: str
    places: list[Area]
    lines: list[Line]


class Findings:
    """`unworked` counts the calls beyond `most_calls`; those that gave an error are the last to be left out."""

    def __init__(self, book: Book, most_calls: int = MOST_CALLS) -> None:
        self.book, self.problems = book, book.recalculate()
        self.checks, self.results = outcome.checks(book), outcome.main_results(book)
        self.verdict, self.reason = outcome.verdict(book, self.checks)
        calls = self._calls()
        kept = set(sorted(range(len(calls)), key=lambda k: not isinstance(calls[k][2], CellError))[:most_calls])
        self.unworked = len(calls) - len(kept)
        self.worked = [
            Worked(call.function, outcome.caption(book, places[0]), places, working(*call))
            for k, (call, places, _) in enumerate(calls)
            if k in kept
        ]
        self.codes = self._codes([call for call, _, _ in calls])

    def _calls(self) -> list[tuple[Call, list[Area], Any]]:
        found: dict[str, tuple[Call, list[Area], Any]] = {}
        sheets = self.book.contents.sheets
        # A template's own message calls a function to learn whether the add-in is there.
        message = self.book.area("problem") if outcome.named(self.book, "problem") else None
        for cells, call, result in sorted(self.book.calls(), key=lambda made: not sheets[made[0].sheet].visible):
            if call.function.name == "RC_EXPLAIN":
                explained = lookup(str(call.arguments[0])) if call.arguments else None
                if explained is None:
                    continue
                call = Call(explained, call.arguments[1:])
            if cells != message:
                given = list(call.arguments)
                while given and is_blank(given[-1]):
                    given.pop()
                key = f"{call.function.name}{given!r}"
                places = found.setdefault(key, (Call(call.function, given), [], result))[1]
                if cells not in places[-1:] and (sheets[cells.sheet].visible or not places):
                    places.append(cells)
        return list(found.values())

    def _codes(self, calls: list[Call]) -> list[str]:
        """Each design basis that a call used, as in "TS 500:2000, SI units"."""
        bases = {basis for call in calls for basis in _bases(call)}
        named = {basis.units for basis in bases if basis.title}
        found = {_words(basis) for basis in bases if basis.title or basis.units not in named}
        clauses = {line.clause for worked in self.worked for line in worked.lines}
        for wind in registered("wind"):
            if any(clause.startswith(wind.title) for clause in clauses):
                beside = {text for text in found if ", " in text}
                found = beside | ({f"{wind.title}, {text}" for text in found - beside} or {wind.title})
        return sorted(found)

    @property
    def notes(self) -> list[tuple[Area, str]]:
        """What the functions remarked on, such as a value outside a code's scope."""
        found: dict[tuple[str, str], Worked] = {}
        for worked in self.worked:
            for line in worked.lines:
                if line.step == "Note" and "more rows are not worked" not in line.formula:
                    found.setdefault((worked.function.name, line.formula), worked)
        return [
            (first.places[0], f"{name}{f' ({first.caption})' if first.caption else ''}: {note}")
            for (name, note), first in found.items()
        ]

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


def _words(basis: Basis) -> str:
    factors = f"γc = {basis.gamma_c:g}, γs = {basis.gamma_s:g}" if basis.factors_materials else ""
    return ", ".join(filter(None, [basis.title, f"{basis.units} units", "nominal" if basis.nominal else factors]))

"""What a workbook's sheets say of their rows: a name, a ratio, and whether they fail."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property

from rcxl.books import outcome
from rcxl.books.outcome import shown
from rcxl.books.report.findings import Findings
from rcxl.books.report.sections import sections
from rcxl.recalc.addresses import Area

_RATIO = re.compile(r"(ratio|utili[sz]ation|d/c|dcr|demand ?(?:/|over) ?capacity)\b", re.I)

#: A sheet's name and a row's number.
Row = tuple[str, int]


class Rows:
    def __init__(self, findings: Findings) -> None:
        book = findings.book
        self.book, self._checks, self._calls = book, findings.checks, findings.calls
        self.sections = {name: sections(book, sheet) for name, sheet in book.contents.sheets.items()}

    @cached_property
    def _labels(self) -> dict[Row, tuple[int, str]]:
        """The column and the text of the first filled cell in each row."""
        found: dict[Row, tuple[int, str]] = {}
        for sheet in self.book.contents.sheets.values():
            for (row, column), value in sorted(sheet.values.items()) if sheet.visible else ():
                if value not in ("", None) and (sheet.name, row) not in found:
                    text = f"{value:.15g}" if isinstance(value, float) else " ".join(shown(value).split())
                    found[sheet.name, row] = column, text[:120]
        return found

    def label(self, place: Area) -> str:
        """What stands first in the row, to the left of these cells."""
        column, text = self._labels.get((place.sheet, place.top), (place.left, ""))
        return text * (column < place.left)

    def names(self, place: Area) -> tuple[str, str]:
        """What a row may be called: its first cell or, after a template's row number, its first text; and that cell."""
        label = self.label(place)
        numbered = label.isdecimal() and outcome.TITLE in self.book
        return (numbered and outcome.caption(self.book, place)) or label, label

    def heading(self, place: Area) -> str:
        """The title of the template's section that holds these cells."""
        return next((section.title for section in self.sections[place.sheet] if place.top in section.rows), "")

    def holding(self, forces: Sequence[float]) -> Iterator[tuple[str, ...]]:
        """The labels of each run of rows that has these forces in a column. A zero matches anything."""
        telling = [(k, force) for k, force in enumerate(forces) if force]
        for sheet in self.book.contents.sheets.values() if len({force for _, force in telling}) > 1 else ():
            for row, column in sheet.formulas if sheet.visible else ():
                if all(sheet.values.get((row + k, column)) == force for k, force in telling):
                    first = Area(sheet.name, row, column, row, column)
                    yield tuple(self.label(first.moved(k, 0)) for k in range(len(forces)))

    def score(self, place: Area) -> tuple[bool, float | None]:
        """Whether a row fails, and its ratio. A template may give them in another table, under the row's name."""
        rows = [(place.sheet, place.top)]
        if outcome.TITLE in self.book and rows[0] not in self._ratios and (label := self.label(place)):
            rows += [row for row, (_, text) in self._labels.items() if text == label]
        ratios = [self._ratios[row] for row in rows if row in self._ratios]
        return not self._failing.isdisjoint(rows), max(ratios, default=None)

    @cached_property
    def _failing(self) -> set[Row]:
        failed = {check.clause for check in self._checks if check.status == "FAIL"}
        return {
            (sheet.name, row)
            for sheet in self.book.contents.sheets.values()
            for (row, column), value in sheet.values.items()
            if isinstance(value, str) and sheet.visible
            if value.startswith(("FAIL", "too ")) or str(Area(sheet.name, row, column, row, column)) in failed
        }

    @cached_property
    def _ratios(self) -> dict[Row, float]:
        """The greatest number that each row has from a _RATIO function, or in a column headed Ratio or the like."""
        found: dict[Row, float] = {}
        for worked in self._calls:
            if worked.function.name.endswith("_RATIO") and isinstance(worked.result, float):
                for place in worked.places:
                    found[place.sheet, place.top] = max(worked.result, found.get((place.sheet, place.top), 0))
        for sheet in (sheet for sheet in self.book.contents.sheets.values() if sheet.visible):
            tops = {section.top + 1 for section in self.sections[sheet.name]}
            headed: set[int] = set()
            for (row, column), value in sorted(sheet.values.items()):
                if row in tops:
                    headed.clear()
                elif isinstance(value, str) and value.strip() and (row, column) not in sheet.formulas:
                    (headed.add if _RATIO.match(value.strip()) else headed.discard)(column)
                elif isinstance(value, float) and column in headed:
                    found[sheet.name, row] = max(value, found.get((sheet.name, row), value))
        return found

"""Fill, recalculate and save a sheet for each member."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.books import outcome
from rcxl.books.converting import open_book
from rcxl.bulk.fill.cells import TemplateCells
from rcxl.bulk.fill.entering import RowEntry
from rcxl.bulk.fill.filenames import file_stems
from rcxl.bulk.fill.job import FillJob
from rcxl.bulk.fill.matching import match_columns, notes_on_matches, notes_on_texts
from rcxl.bulk.fill.members import MemberTable
from rcxl.core.files import writing
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area
from rcxl.recalc.comparing import compare
from rcxl.recalc.typed import assign
from rcxl.tables.grid import Row
from rcxl.tables.headers import label
from rcxl.tables.table import listed

__all__ = ["FillJob", "Filled", "Filling"]

#: A remark names at most so many of the checks that fail.
_MOST_FAILURES = 4


class Filled(NamedTuple):
    """A member's sheet. `status` is blank where the template has no checks."""

    name: str
    storey: str
    status: str
    remark: str
    results: dict[str, Any]
    path: Path
    row: Row
    #: The checks that an input would settle.
    missing: str = ""


class _SheetVerdict(NamedTuple):
    """A filled sheet's status, the remark on that, and what is missing in it."""

    status: str
    remark: str
    missing: str = ""


class Filling:
    """A template matched to its members. Whatever stops the whole job is found here, before anything is written."""

    def __init__(self, job: FillJob) -> None:
        self.job = job
        self.book = open_book(job.template)
        self.notes = list(self.book.notes)
        self.warning = _warning_of_differences(self.book)
        if self.warning:
            self.notes.append(self.warning)
        for setting in job.settings:
            assign(self.book, setting)

        self.cells = TemplateCells(self.book, job.mapped_cells)
        self.members = MemberTable(job, self.cells, self.notes)
        matched = match_columns(job, self.cells, self.members)
        self.targets = matched.targets
        self.outputs = matched.outputs
        self._entry = RowEntry(self.book, self.members, self.targets, job.reading.decimal)
        self.notes += notes_on_texts(self.book, self.members, self.targets)

        # The units that a template shows may follow its inputs, so they are read with a member in place.
        self._entry.enter(self.members.rows[0])
        self.cells.check_units(self.targets, self.members.table.where)
        if not self.outputs and not outcome.main_results(self.book):
            self.outputs = self.cells.named_results()
        self.notes += notes_on_matches(job, self.cells, self.members, self.targets)

    def fill(self, reserved: Sequence[str], advance: Callable[[float], None]) -> Iterator[Filled]:
        """Write each member's sheet, under no `reserved` name. `book` holds it until the next is asked for."""
        inputs = [self.job.template, self.job.members]
        marks = self.members.marks
        storeys = self.members.storeys
        names = [f"{mark} {storey}".strip() for mark, storey in zip(marks, storeys, strict=True)]
        stems = file_stems(names, [*reserved, *_stems_in_folder(inputs, self.job.folder)])
        for index, row in enumerate(self.members.rows):
            path = self.job.folder / f"{stems[index]}{self.book.package.suffix}"
            self.book.move(path)
            verdict = self._calculate(row, self.members.lines[index])
            with writing(path, inputs) as scratch:
                scratch.write_bytes(self.book.to_bytes())
            yield Filled(
                name=marks[index],
                storey=storeys[index],
                status=verdict.status,
                remark=verdict.remark,
                results=self._results(),
                path=path,
                row=row,
                missing=verdict.missing,
            )
            advance((index + 1) / len(self.members.rows))

    def unit_of(self, name: str) -> str:
        """The unit that the template shows for a result, or for a filled column that states none; otherwise ""."""
        without_unit = (target.area for target in self.targets if target.header == name and not target.unit)
        area = self.outputs.get(name) or next(without_unit, None)
        return self.cells.unit_shown(area) if area and area.single else ""

    def _calculate(self, row: Row, line: int) -> _SheetVerdict:
        """Enter the member on this line of the table, and give its verdict."""
        causes = self._entry.enter(row, self.members.faults.get(line, ""))
        verdict = _SheetVerdict("ERROR", f"Row {line}, {causes[0]}") if causes else self._verdict()
        if blanks := [target.header for target in self.targets if not label(row[target.place])]:
            # A cause may be the template's own text, with or without a full stop.
            before = f"{verdict.remark.rstrip('.')}. " if verdict.remark else ""
            return verdict._replace(remark=f"{before}Left blank: {listed(blanks)}.")
        return verdict

    def _verdict(self) -> _SheetVerdict:
        """The status of the sheet by its own checks, with what fails and the scope of those checks."""
        checks = outcome.checks(self.book)
        concluded = outcome.conclusion(self.book, checks, list(self.outputs.values()))
        if concluded.status == "ERROR":
            return _SheetVerdict(concluded.status, concluded.sentence)
        remark = outcome.scope(self.book, checks)
        failed = [outcome.shown(check.description) for check in checks if check.status == "FAIL"]
        if failed:
            failures = "; ".join(failed[:_MOST_FAILURES])
            if len(failed) > _MOST_FAILURES:
                failures += " and more"
            remark = f"Fails: {failures}. {remark}".strip()
        return _SheetVerdict(concluded.status, remark, concluded.missing)

    def _results(self) -> dict[str, Any]:
        """The sheet's values for the summary: those that were asked for, or else its main results."""
        if self.outputs:
            return {name: self._value_in(area) for name, area in self.outputs.items()}
        results = {}
        for result in outcome.main_results(self.book):
            name = outcome.shown(result.description)
            results[f"{name} ({result.unit})" if result.unit else name] = result.value
        return results

    def _value_in(self, area: Area) -> Any:
        """A cell's value, or the values of a range as one text."""
        if area.single:
            return self.book[area]
        values = [value for row in self.book.rows(area) for value in row if value not in ("", None)]
        return "; ".join(map(outcome.shown, values))


def _warning_of_differences(book: Book) -> str:
    """A warning, if rcxl does not calculate the template as the spreadsheet that saved it did; otherwise ""."""
    differences = compare(book).differences
    if not differences:
        return ""
    first = differences[0]
    return (
        f"WARNING: rcxl's values differ from those saved in the template in {len(differences):,} of its cells:"
        f" {first.cell} was {outcome.shown(first.saved)} and comes to {outcome.shown(first.calculated)}."
        " List them with rcxl calc TEMPLATE --compare before you rely on these sheets."
    )


def _stems_in_folder(files: Sequence[Path], folder: Path) -> list[str]:
    """The stems of those of the files that lie in a folder, or that are links to a file there."""
    if not folder.exists():
        return []
    paths = [*files, *(file.resolve() for file in files)]
    return [path.stem for path in paths if path.parent.exists() and path.parent.samefile(folder)]

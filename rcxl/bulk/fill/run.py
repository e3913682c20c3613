"""Fill, recalculate and save a sheet for each member."""

import re
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.books import outcome
from rcxl.books.converting import open_book
from rcxl.bulk.fill.cells import Cells, Target
from rcxl.bulk.fill.filenames import file_stems
from rcxl.catalogue.cells import CellError
from rcxl.core.errors import UNREADABLE, InputError, quoted
from rcxl.core.files import writing
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area
from rcxl.recalc.comparing import compare
from rcxl.recalc.typed import assign, typed_value
from rcxl.tables.decimals import checked
from rcxl.tables.grid import Row
from rcxl.tables.headers import Bound, Heading, Vocabulary, label, split_unit, word
from rcxl.tables.listing import ID, STOREY, listed_rows
from rcxl.tables.table import Reading, Table, find_tables, listed, only

MOST_MEMBERS = 5_000


class Job(NamedTuple):
    """`settings` are NAME=VALUE for every sheet; `wanted` are the cells for the summary."""

    template: Path
    members: Path
    folder: Path
    reading: Reading = Reading()
    settings: Sequence[str] = ()
    wanted: Sequence[str] = ()


class Filled(NamedTuple):
    """A member's sheet. `status` is blank where the template has no checks."""

    name: str
    storey: str
    status: str
    remark: str
    results: dict[str, Any]
    path: Path
    row: Row


class Filling:
    """A template matched to its members. Whatever stops the whole job is found here, before anything is written."""

    def __init__(self, job: Job) -> None:
        self.job, self.book, self.notes = job, open_book(job.template), list[str]()
        self.notes += self.book.notes
        self.warning = _disagreement(self.book)
        self.notes += [self.warning] * bool(self.warning)
        for setting in job.settings:
            assign(self.book, setting)
        renamed = {key: header for key, header in job.reading.renamed.items() if key.lower() not in ("id", "storey")}
        self.cells = Cells(self.book, renamed)
        self.table = table = self._table()
        naming = {key: header for key, header in job.reading.renamed.items() if key not in renamed}
        self.naming = Vocabulary([ID, STOREY], naming).bind(table.headings, table.where, "SI")
        self.lines, self.rows, self.faults = listed_rows(table, self.naming.get("id"), MOST_MEMBERS, self.notes)
        self.outputs = {name: self.book.area(name) for name in job.wanted}
        self.targets = self._targets()
        self.decimals = table.decimals(job.reading.decimal, {t.header: Bound(t.place, None) for t in self.targets})
        self._note_texts()
        self._put(self.rows[0])
        self.cells.check_units(self.targets, table.where)
        if not self.outputs and not outcome.main_results(self.book):
            self.outputs = self.cells.outputs()
        self._explain()

    def _table(self) -> Table:
        job, naming = self.job, Vocabulary([ID, STOREY])

        def score(headings: list[Heading]) -> int:
            found = sum(bool(self.cells.find(heading)) for heading in headings)
            return found and 2 * found + len(naming.keys(headings))

        tables = find_tables(job.members, score, job.reading, self.notes)
        if not tables:
            inputs = [name for name, area in self.cells.named.items() if not self.cells.calculated(area)]
            names = f"its names are {listed(inputs, 20)}" if inputs else "it has no named inputs"
            raise InputError(
                f"no header of {job.members} is a cell of {job.template.name} ({names}):"
                ' head the columns with names or addresses, or give --map "Sheet!C5=HEADER"'
            )
        best = max(score(table.headings) for table in tables)
        table = only([table for table in tables if 2 * score(table.headings) > best], "--sheet")
        table.require_headers(job.reading.renamed.values())
        return table

    def _targets(self) -> list[Target]:
        """The columns that go in. An empty column under the name of a result asks for that result."""
        targets = []
        for target in self.cells.targets(self.table.headings, self.table.where):
            if not self.cells.calculated(target.area):
                targets.append(target)
            elif not any(label(row[target.place]) for row in self.rows):
                self.outputs.setdefault(split_unit(target.header)[0], target.area)
            else:
                raise InputError(
                    f"{self.table.where}: {quoted(target.header)} would be typed over the formula in {target.area}:"
                    " rename or empty that column"
                )
        for setting in self.job.settings:
            area = self.book.input_area(setting.partition("=")[0])
            if clash := next((target for target in targets if target.area == area), None):
                raise InputError(f"--set {quoted(setting)} and the column {quoted(clash.header)} are the same cell")
        if "id" in self.naming and all(target.place != self.naming["id"].place for target in targets):
            names = ("item",) if outcome.TITLE in self.book else ("id", "member", "memberid", "mark")
            free = [a for n, a in self.cells.named.items() if word(n) in names and not self.cells.calculated(a)]
            if free and free[0].single and all(target.area != free[0] for target in targets):
                targets.insert(0, Target(self.naming["id"].place, "id", free[0]))
        return targets

    def _note_texts(self) -> None:
        """SUM and MAX pass over text without a word, so say where it takes the place of a number."""
        for target in self.targets:
            held = self.book.contents.sheets[target.area.sheet].values.get((target.area.top, target.area.left))
            if isinstance(held, float) and target.area.single:
                cells = dict.fromkeys(label(row[target.place]) for row in self.rows if type(row[target.place]) is str)
                if texts := [text for text in cells if re.search(r"[^\d\s.,%()+−eE-]", text)]:
                    self.notes.append(f"{target.header} has text where the template has a number: {listed(texts, 4)}.")

    def _explain(self) -> None:
        self.notes.append(f"Filled: {listed([f'{t.header} → {t.area}' for t in self.targets], 40)}.")
        taken = {target.place for target in self.targets} | {bound.place for bound in self.naming.values()}
        if unused := [name for place, name in self.columns() if place not in taken]:
            self.notes.append(f"Not in the template, and so not used (--map places them): {listed(unused, 20)}.")
        filled = [t.area for t in self.targets] + [self.book.input_area(s.partition("=")[0]) for s in self.job.settings]
        if kept := self.cells.left_alone(filled):
            self.notes.append(f"Left as the template has them: {listed(kept, 40)}.")

    def columns(self) -> list[tuple[int, str]]:
        """The place and header of each column of the members that holds anything."""
        return [
            (place, str(heading) or f"column {place + 1}")
            for place, heading in enumerate(self.table.headings)
            if any(label(row[place]) for row in self.rows)
        ]

    def _named(self, row: Row, key: str) -> str:
        return label(row[self.naming[key].place]) if key in self.naming else ""

    def fill(self, reserved: Sequence[str], advance: Callable[[float], None]) -> Iterator[Filled]:
        """Write each member's sheet. `book` holds it until the next is asked for."""
        job, suffix = self.job, self.book.package.suffix
        inputs = [job.template, job.members]
        names = [self._named(row, "id") or f"row {line}" for row, line in zip(self.rows, self.lines, strict=True)]
        storeys = [self._named(row, "storey") for row in self.rows]
        beside = [p.stem for path in inputs for p in (path, path.resolve()) if _same(p.parent, job.folder)]
        stems = file_stems([f"{n} {s}".strip() for n, s in zip(names, storeys, strict=True)], [*reserved, *beside])
        for k, row in enumerate(self.rows):
            self.book.move(path := job.folder / f"{stems[k]}{suffix}")
            causes, blanks = self._put(row, self.faults.get(self.lines[k], ""))
            status, remark = self._verdict()
            if causes:
                status, remark = "ERROR", f"Row {self.lines[k]}, {causes[0]}"
            if blanks:
                remark = f"{remark.rstrip('.') + '. ' if remark else ''}Left blank: {listed(blanks)}."
            with writing(path, inputs) as scratch:
                scratch.write_bytes(self.book.to_bytes())
            yield Filled(names[k], storeys[k], status, remark, self._results(), path, row)
            advance((k + 1) / len(self.rows))

    def _put(self, row: Row, fault: str = "") -> tuple[list[str], list[str]]:
        """Type a row in. What cannot be read goes in as an error. Gives the causes of those, and the blank columns."""
        causes, blanks = [], []
        for target in self.targets:
            cell = row[target.place]
            try:
                if fault and target.place != getattr(self.naming.get("id"), "place", None):
                    raise InputError(fault)
                if target.area.single or not isinstance(cell, str):
                    self.book.set(target.area, self._value(target, cell))
                else:
                    assign(self.book, f"{target.area.ref}={checked(cell)}")
            except InputError as error:
                self.book.set(target.area, CellError(UNREADABLE))
                causes.append(fault or f"{target.header}: {error}")
            if not label(cell):
                blanks.append(target.header)
        return causes, blanks

    def _value(self, target: Target, cell: Any) -> Any:
        if not isinstance(cell, str):
            return cell if isinstance(cell, float | int | date) else str(cell)
        text = label(checked(cell))
        if any(bound.place == target.place for bound in self.naming.values()):
            return float(text) if re.fullmatch(r"[1-9]\d{0,8}", text, re.ASCII) else text
        verbatim = self.book.contents.number_format(target.area) == "text" or re.fullmatch(r"0\d+", text)
        if not verbatim and (number := self.decimals.number(text.strip("% "))) is not None:
            return number / 100 if "%" in text else number
        return typed_value(self.book, target.area, text)

    def _verdict(self) -> tuple[str, str]:
        checks = outcome.checks(self.book)
        status, reason = outcome.verdict(self.book, checks, list(self.outputs.values()))
        scope = outcome.scope(self.book, checks)
        if failed := [outcome.shown(check.description) for check in checks if check.status == status == "FAIL"]:
            return status, f"Fails: {'; '.join(failed[:4])}{' and more' * (len(failed) > 4)}. {scope}".strip()
        return status, reason if status == "ERROR" else scope

    def _results(self) -> dict[str, Any]:
        found: dict[str, Any] = {}
        if not self.outputs:
            for result in outcome.main_results(self.book):
                found[outcome.shown(result.description) + f" ({result.unit})" * bool(result.unit)] = result.value
        for name, area in self.outputs.items():
            found[name] = self.book[area] if area.single else self._joined(area)
        return found

    def unit_of(self, name: str) -> str:
        """The unit that the template shows for a result or a filled column; "" if it shows none."""
        area = self.outputs.get(name) or next((t.area for t in self.targets if t.header == name and not t.unit), None)
        return self.cells.unit_shown(area) if area and area.single else ""

    def _joined(self, area: Area) -> str:
        return "; ".join(
            outcome.shown(value) for row in self.book.rows(area) for value in row if value not in ("", None)
        )


def _disagreement(book: Book) -> str:
    """A warning, if rcxl does not calculate the template as the spreadsheet that saved it did."""
    found = compare(book).differences
    if not found:
        return ""
    cell, saved, calculated = found[0]
    return (
        f"WARNING: rcxl's values differ from those saved in the template in {len(found):,} of its cells:"
        f" {cell} was {outcome.shown(saved)} and comes to {outcome.shown(calculated)}."
        " List them with rcxl calc TEMPLATE --compare before you rely on these sheets."
    )


def _same(folder: Path, other: Path) -> bool:
    return folder.exists() and other.exists() and folder.samefile(other)

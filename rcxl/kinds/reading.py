"""Rows of members, read from a table by its headers."""

from collections.abc import Sequence
from typing import Any

from rcxl.catalogue.arguments import Number
from rcxl.codes.words import read_basis
from rcxl.core.arrays import objects
from rcxl.core.errors import InputError
from rcxl.kinds.columns import NamedColumn
from rcxl.kinds.rows import MemberRows
from rcxl.kinds.sharing import share_among_cases
from rcxl.tables.grid import Row
from rcxl.tables.headers import Field, Heading, Vocabulary, label
from rcxl.tables.listing import ID, STOREY, listed_rows
from rcxl.tables.table import Reading, Table, listed, whole

MOST_MEMBERS = 50_000

CASE = Field("case", "combination, combo, load case, load combination, output case, kombinasyon")


def vocabulary(columns: Sequence[NamedColumn], reading: Reading) -> Vocabulary:
    """The names by which a schedule is recognised, which leave out the extra columns."""
    return Vocabulary([ID, STOREY, CASE, *(column.field for column in columns if not column.extra)], reading.renamed)


class TableRows(MemberRows):
    """The members of a table. With `every_row`, no row is taken for a caption or a total."""

    def __init__(
        self,
        table: Table,
        columns: Sequence[NamedColumn],
        code: str,
        reading: Reading,
        notes: list[str],
        every_row: bool = False,
    ) -> None:
        self.table = table
        #: The place and the unit of each column that the table has.
        self.fields = vocabulary(columns, reading).bind(table.headings, table.where, read_basis(code).units)
        if every_row:
            lines, rows, faults = whole(table, MOST_MEMBERS)
        else:
            lines, rows, faults = listed_rows(table, self.fields.get("id"), MOST_MEMBERS, notes)
        super().__init__(columns, code, lines, table.where, notes)
        self.errors = objects([faults.get(line, "") for line in lines])
        main_places = {bound.place for bound in self.fields.values()}
        self._bind_extras(main_places, reading)
        self.headers = {key: table.headings[bound.place].name for key, bound in self.fields.items()}
        self.header_units = {key: bound.size for key, bound in self.fields.items() if bound.size}
        self._read_cells(rows, reading)
        #: The columns that go into the results as they are, and those of them that no input reads.
        self.carried = self._other_columns(rows, main_places)
        self.unread = self._other_columns(rows, {bound.place for bound in self.fields.values()})
        if self.unread:
            notes.append(f"Carried through but not read: {listed([name for name, _ in self.unread], 12)}.")
        share_among_cases(self)
        self.gather_members()

    def _bind_extras(self, taken: set[int], reading: Reading) -> None:
        """Find the extra columns among the headers that are not `taken`."""
        headings = [Heading("") if place in taken else heading for place, heading in enumerate(self.table.headings)]
        for column in self.columns.values():
            if column.extra:
                known = Vocabulary([column.field], reading.renamed)
                try:
                    self.fields |= known.bind(headings, self.source, self.basis.units)
                except InputError as error:
                    self.remarks.append(f"Not read: {error}.")

    def _read_cells(self, rows: Sequence[Row], reading: Reading) -> None:
        """Read the members' names, and each input that has a column."""

        def cells_of(key: str) -> list[Any]:
            return [row[self.fields[key].place] for row in rows] if key in self.fields else [""] * len(rows)

        self.ids = [label(cell) or unnamed for cell, unnamed in zip(cells_of("id"), self.ids, strict=True)]
        self.storeys = [label(cell) for cell in cells_of("storey")]
        self.cases = [label(cell) for cell in cells_of("case")]
        measured = [key for key, column in self.columns.items() if isinstance(column.argument, Number)]
        numbers = {key: bound for key, bound in self.fields.items() if key in measured and not self.columns[key].extra}
        decimals = self.table.decimals(reading.decimal, numbers)
        for key in self.columns:
            if key in self.fields:
                self.read(key, cells_of(key), decimals)

    def _other_columns(self, rows: Sequence[Row], taken: set[int]) -> list[tuple[str, list[Any]]]:
        """The header and the cells of each column that holds something, and whose place is not `taken`."""
        return [
            (str(heading) or f"column {place + 1}", [row[place] for row in rows])
            for place, heading in enumerate(self.table.headings)
            if place not in taken and any(label(row[place]) for row in rows)
        ]

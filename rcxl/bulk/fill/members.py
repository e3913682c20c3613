"""The table of the members for which a template is filled."""

from rcxl.bulk.fill.cells import TemplateCells
from rcxl.bulk.fill.job import FillJob
from rcxl.core.errors import InputError
from rcxl.tables.grid import Row
from rcxl.tables.headers import Heading, Vocabulary, label
from rcxl.tables.listing import ID, STOREY, listed_rows
from rcxl.tables.table import Table, find_tables, listed, only

MOST_SHEETS = 5_000


class MemberTable:
    """The members' `rows`, with their `lines` in the file and the `faults` of misshapen ones. Raises InputError."""

    def __init__(self, job: FillJob, cells: TemplateCells, notes: list[str]) -> None:
        self.table = _find_table(job, cells, notes)
        naming = Vocabulary([ID, STOREY], job.mapped_naming).bind(self.table.headings, self.table.where, "SI")
        #: The places of the columns "id" and "storey", where the table has them.
        self.naming = {key: bound.place for key, bound in naming.items()}
        self.lines, self.rows, self.faults = listed_rows(self.table, naming.get("id"), MOST_SHEETS, notes)

    @property
    def marks(self) -> list[str]:
        """Each member's mark, or else the number of its row."""
        return [self._text(row, "id") or f"row {line}" for row, line in zip(self.rows, self.lines, strict=True)]

    @property
    def storeys(self) -> list[str]:
        """Each member's storey, or ""."""
        return [self._text(row, "storey") for row in self.rows]

    def is_empty(self, place: int) -> bool:
        """Whether no member has anything in a column."""
        return not any(label(row[place]) for row in self.rows)

    def input_columns(self) -> dict[int, str]:
        """By its place, the header of each column that holds anything, but for the marks and the storeys."""
        return {
            place: str(heading) or f"column {place + 1}"
            for place, heading in enumerate(self.table.headings)
            if place not in self.naming.values() and not self.is_empty(place)
        }

    def _text(self, row: Row, key: str) -> str:
        """A row's mark or storey; "" if the table has no such column."""
        return label(row[self.naming[key]]) if key in self.naming else ""


def _find_table(job: FillJob, cells: TemplateCells, notes: list[str]) -> Table:
    """Find the table whose headers are cells of the template. Raises InputError unless one sheet is clearly best."""
    naming = Vocabulary([ID, STOREY])

    def score(headings: list[Heading]) -> int:
        """Score a row as the header. A cell of the template counts twice as much as a mark or a storey."""
        in_template = sum(bool(cells.find(heading)) for heading in headings)
        return 2 * in_template + len(naming.keys(headings)) if in_template else 0

    tables = find_tables(job.members, score, job.reading, notes)
    if not tables:
        inputs = cells.named_inputs()
        names = f"its names are {listed(list(inputs), 20)}" if inputs else "it has no named inputs"
        raise InputError(
            f"no header of {job.members} is a cell of {job.template.name} ({names}):"
            ' head the columns with names or addresses, or give --map "Sheet!C5=HEADER"'
        )
    best = max(score(table.headings) for table in tables)
    table = only([table for table in tables if 2 * score(table.headings) > best], "--sheet")
    table.require_headers(job.reading.renamed.values())
    return table

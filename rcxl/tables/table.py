"""Find the table in a file, and hand out its rows."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from rcxl.core.errors import InputError, quoted
from rcxl.core.numbers import read_number
from rcxl.tables.decimals import Decimals
from rcxl.tables.grid import Row, SourceGrid, SourceSheet
from rcxl.tables.headers import Bound, Heading, is_unit, label, split_unit, word
from rcxl.tables.sheets import open_sheets

#: The header is looked for in this many rows that are not blank.
HEAD_ROWS = 60
_WIDEST = 500
_CHUNK = 10_000


class Reading(NamedTuple):
    """The options that settle what a file leaves open."""

    sheet: str = ""
    encoding: str = ""
    decimal: str = ""
    renamed: Mapping[str, str] = {}


class Chunk(NamedTuple):
    """Some rows, each as wide as the header, with their numbers in the file and the faults of misshapen ones."""

    numbers: list[int]
    rows: list[Row]
    faults: dict[int, str]


class Table:
    """A header and the rows below it."""

    def __init__(self, path: Path, sheet: str, grid: SourceGrid, above: list[Row], headings: list[Heading]) -> None:
        self.path, self.sheet, self.grid, self.above, self.headings = path, sheet, grid, above, headings
        self.where = f"{path.name}, sheet {sheet}" if sheet else path.name

    @property
    def title(self) -> str:
        """The sheet's name and the first cell of each row down to the header."""
        return " ".join([self.sheet, *(next(filter(None, row), "") for row in self.above)])

    def require_headers(self, mapped: Iterable[str]) -> None:
        """Refuse a header that --map names and the table lacks."""
        known = {word(text) for heading in self.headings for text in (heading.name, split_unit(heading.name)[0])}
        for header in mapped:
            if word(header) not in known:
                raise InputError(f"--map: {self.where} has no header {quoted(header)}")

    def decimals(self, stated: str, fields: Mapping[str, Bound]) -> Decimals:
        """A reader for the numbers in these columns."""
        rows = next(self.chunks(), Chunk([], [], {})).rows
        return Decimals(stated, self.grid.delimiter, (row[bound.place] for row in rows for bound in fields.values()))

    def chunks(self) -> Iterator[Chunk]:
        """The rows, without blank ones and repeated headers. Cells merged downwards count in each of their rows."""
        width, start = len(self.headings), len(self.above)
        repeats = {tuple(row[:3]) for row in self.above[-3:] if all(row[:3]) and len(row) >= 3}
        merged: dict[int, list[tuple[int, int]]] = {}
        for top, left, bottom, _ in self.grid.merged or ():
            if top >= start and bottom > top and left < width:
                merged.setdefault(top, []).append((left, bottom))
        held: dict[int, tuple[object, int]] = {}
        chunk = Chunk([], [], {})
        for index, row in enumerate(islice(self.grid.rows(), start, None), start):
            if len(row) != width:
                if self.grid.delimiter and any(map(label, row[width:])):
                    chunk.faults[index + 1] = "it has more cells than the header: is there a decimal comma in it?"
                row = row[:width] + [""] * (width - len(row))
            if merged:
                held |= {place: (row[place], bottom) for place, bottom in merged.get(index, ())}
            first = row[0]
            if not (type(first) is str and first.isalnum()) and not any(map(label, row)):
                continue
            if tuple(row[:3]) in repeats:
                continue
            for place, (cell, bottom) in held.items():
                if index <= bottom:
                    row[place] = cell
            chunk.numbers.append(index + 1)
            chunk.rows.append(row)
            if len(chunk.rows) == _CHUNK:
                yield chunk
                chunk = Chunk([], [], {})
        if chunk.rows:
            yield chunk


class Rearranged(Table):
    """Rows that were made from a table's, under new headings. Each has the number of the row that it came from."""

    def __init__(self, source: Table, headings: list[Heading], rows: Chunk) -> None:
        super().__init__(source.path, source.sheet, source.grid, source.above, headings)
        self._rows = rows

    def chunks(self) -> Iterator[Chunk]:
        if self._rows.rows:
            yield self._rows


def whole(table: Table, most: int) -> Chunk:
    """All the rows at once. A table of more than `most`, with some room for captions, is refused."""
    found = Chunk([], [], {})
    for chunk in table.chunks():
        found.numbers.extend(chunk.numbers)
        found.rows.extend(chunk.rows)
        found.faults.update(chunk.faults)
        if len(found.rows) > most + _CHUNK:
            raise InputError(f"{table.where} has over {most:,} rows, the most that one run takes: split it")
    return found


def find_tables(
    path: Path,
    score: Callable[[list[Heading]], int],
    reading: Reading,
    notes: list[str],
    likely: str = "",
) -> list[Table]:
    """The table of each sheet that has one: its header is the row with the best `score`, which is 0 for no header."""
    sheets = open_sheets(path, reading.encoding, notes)
    return tables_among(path, sheets, reading, lambda sheet: table_in(path, sheet, score), likely)


def tables_among(
    path: Path,
    sheets: list[SourceSheet],
    reading: Reading,
    read: Callable[[SourceSheet], Table | None],
    likely: str = "",
) -> list[Table]:
    """The tables that `read` finds.

    Sheets with `likely` in their name are tried first, and hidden ones last; the first lot to hold a table ends it.
    """
    if reading.sheet and any(sheet.name for sheet in sheets):
        named = [sheet for sheet in sheets if word(sheet.name) == word(reading.sheet)]
        if not named:
            raise InputError(f"{path} has no sheet {quoted(reading.sheet)}; it has {listed([s.name for s in sheets])}")
        sheets = [sheet for sheet in named if sheet.name == reading.sheet] or named
    for lot in ((False, True), (False, False), (True, True), (True, False)):
        tried = [sheet for sheet in sheets if (sheet.hidden, likely in sheet.name.lower()) == lot]
        if tables := [table for sheet in tried if (table := read(sheet))]:
            return tables
    return []


def only(tables: Sequence[Table], option: str) -> Table:
    """The one table, or a refusal that names the option that chooses."""
    if len(tables) > 1:
        names = listed([table.sheet for table in tables])
        raise InputError(f"{tables[0].path} has such a table on several sheets ({names}): choose with {option} NAME")
    return tables[0]


def listed(names: Sequence[str], most: int = 8) -> str:
    """Some names for a message."""
    shown = ", ".join(name if len(name) <= 40 else name[:37] + "..." for name in names[:most])
    return shown + (f" and {len(names) - most:,} more" if len(names) > most else "")


def table_in(path: Path, sheet: SourceSheet, score: Callable[[list[Heading]], int]) -> Table | None:
    best, found = 0, None
    for grid in sheet.grids():
        head = head_of(grid)
        filled = [index for index, row in enumerate(head) if any(row)]
        for index in filled:
            for headings in _candidates(head, index, grid):
                if (points := score(headings)) > best:
                    best, found = points, (grid, head, index, headings)
    if found is None:
        return None
    grid, head, index, headings = found
    for below in range(index + 1, len(head)):
        if any(head[below]):
            if _is_units_row(head[below]):
                units = head[below] + [""] * len(headings)
                headings = [heading._replace(unit=unit) for heading, unit in zip(headings, units, strict=False)]
                index = below
            break
    if grid.delimiter in ("", ";", "\t"):
        # Only after a comma can a cell beyond the header be half of a number.
        headings += [Heading("")] * (max(map(len, head)) - len(headings))
    return Table(path, sheet.name, grid, head[: index + 1], headings)


def head_of(grid: SourceGrid) -> list[Row]:
    """The first rows, as text."""
    head: list[Row] = []
    filled = 0
    # The wrong delimiter may trip over quotation marks. A real fault is met again when the rows are read.
    with suppress(InputError):
        for row in islice(grid.rows(), 5000):
            head.append([label(cell) for cell in row[:_WIDEST]])
            filled += any(head[-1])
            if filled > HEAD_ROWS:
                break
    return head


def _candidates(head: list[Row], index: int, grid: SourceGrid) -> Iterator[list[Heading]]:
    """The row as a header: under the row above, where that is a header too, and alone."""
    lower, upper = head[index], list(head[index - 1]) if index else []
    if any(map(_is_number, lower)) and sum(map(_is_number, lower)) * 2 > sum(map(bool, lower)):
        return
    spans = [span for span in grid.merged or () if span[0] == index - 1]
    if (sum(map(bool, upper)) > 1 or spans) and not any(map(_is_number, upper)):
        upper += [""] * (len(lower) - len(upper))
        lower = lower + [""] * (len(upper) - len(lower))
        for _, left, _, right in spans:
            for place in range(left + 1, min(right + 1, len(upper))):
                upper[place] = upper[left]
        if grid.merged is None:
            for place in range(1, len(upper)):
                if not upper[place] and lower[place] and lower[place - 1]:
                    upper[place] = upper[place - 1]
        yield [_stacked(over, name) for over, name in zip(upper, lower, strict=True)]
    yield [Heading(name) for name in head[index]]


def _stacked(over: str, name: str) -> Heading:
    if over and (not name or (is_unit(name) and name not in ("N", "n", "M", "T", "t", "k", "K"))):
        return Heading(over, unit=name)
    return Heading(name, over)


def _is_number(text: str) -> bool:
    try:
        return read_number(text) is not None
    except InputError:
        return True


def _like_unit(text: str) -> bool:
    """A unit, or one over another."""
    return is_unit(text) or all(map(is_unit, text.split("/")))


def _is_units_row(row: Row) -> bool:
    cells = [cell for cell in row if word(cell) not in ("", "neg", "text", "unitless")]
    return not any(map(_is_number, cells)) and 2 * sum(map(_like_unit, cells)) >= len(cells)

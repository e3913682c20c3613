"""A schedule as on a drawing: the marks run across, and the storeys and the items run down."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from pathlib import Path

from rcxl.core.errors import InputError, quoted
from rcxl.tables.grid import Row, SourceGrid, SourceSheet
from rcxl.tables.headers import Field, Heading, Vocabulary, is_unit, label, word
from rcxl.tables.listing import ID, STOREY
from rcxl.tables.table import Chunk, Rearranged, Table, head_of

#: The items are looked for in this many columns that are not blank.
_LEFT = 3
_MOST_ROWS = 20_000
_DITTO = ('"', "''", "〃", "ditto", "do", "do.", "-do-", "same", "same as above")
_NOTHING = ("", "-", "–", "—")

_CORNER = Vocabulary([ID, STOREY, Field("item", "description, property, parameter")])
_REMARKS = ("remark", "remarks", "note", "notes", "comment", "comments")

Score = Callable[[list[Heading]], int]
Line = tuple[int, Row]


def drawn_table(path: Path, sheet: SourceSheet, score: Score, is_item: Callable[[str], bool]) -> Table | None:
    """The sheet with a row for each mark and storey, if one of its first columns reads as a schedule's header."""
    for grid in sheet.grids():
        head = head_of(grid)
        used = sorted({place for row in head for place, cell in enumerate(row) if cell})
        for item in used[:_LEFT]:
            names = [row[item] if item < len(row) else "" for row in head]
            start = next((k for k, name in enumerate(names) if is_item(name) and any(head[k][item + 1 :])), 0)
            above = [k for k in reversed(range(start)) if any(head[k][item + 1 :])]
            # Items that rcxl does not know may stand between the marks and the first that it does.
            marks = next(iter([k for k in above if _is_corner(head[k][: item + 1])] or above), None)
            if marks is not None and score([Heading("id"), *map(Heading, filter(is_item, dict.fromkeys(names)))]):
                source = Table(path, sheet.name, grid, head[: marks + 1], [])
                return _Drawing(source, [place for place in used if place <= item + 1], item).table()
    return None


def _is_corner(cells: Row) -> bool:
    """Whether these cells could stand to the left of the marks."""
    names = [Heading(part) for cell in cells for part in re.split(r"[/\\]", cell)]
    return not cells[-1] or bool(_CORNER.keys(names))


def _spread(table: Table, grid: SourceGrid) -> list[Row]:
    """The rows, all as wide, with a merged cell in each of its places."""
    rows = list(islice(grid.rows(), _MOST_ROWS + 1))
    if len(rows) > _MOST_ROWS:
        raise InputError(f"{table.where} has over {_MOST_ROWS:,} rows, the most with the marks across: split it")
    width = max(map(len, rows))
    rows = [row + [""] * (width - len(row)) for row in rows]
    for top, left, bottom, right in grid.merged or ():
        for row in rows[top : bottom + 1] if left < width else ():
            row[left : right + 1] = [rows[top][left]] * len(row[left : right + 1])
    return rows


class _Drawing:
    """`item` is the column of the items. The storeys are in the one before it, or in one after it that is so headed."""

    def __init__(self, source: Table, left: Sequence[int], item: int) -> None:
        self.source, self.item = source, item
        self.rows = _spread(source, source.grid)
        self.header = self.rows[len(source.above) - 1]
        after = word(label(self.header[item + 1]))
        self.storey = next((place for place in reversed(left) if place < item), None)
        self.unit = item + 1 if after in ("unit", "units", "birim") else None
        if after.removesuffix("s") in STOREY.names:
            self.storey = item + 1
        self.first = 1 + max(item, self.storey or 0, self.unit or 0)

    def _storey(self, row: Row) -> str:
        return "" if self.storey is None else label(row[self.storey])

    def _bands(self) -> Iterator[tuple[Row, list[Line]]]:
        """Each row of marks with the rows under it. A long schedule starts again further down, with other marks."""
        header, lines = self.header, list[Line]()
        corner = list(map(label, header[: self.first]))
        for number, row in islice(enumerate(self.rows, 1), len(self.source.above), None):
            if list(map(label, row[: self.first])) == corner and any(map(label, row[self.first :])):
                if not any(corner):
                    raise InputError(f"{self.source.where}, row {number}, has values but names no item")
                yield header, lines
                header, lines = row, []
            elif any(map(label, row)):
                lines.append((number, row))
        yield header, lines

    def _blocks(self, lines: list[Line]) -> list[tuple[str, list[Line]]]:
        """Each storey's rows. Its name is on every row, on the first, or once among them."""
        items = [label(row[self.item]) for _, row in lines]
        opening = next(filter(None, items), None)
        first = next((row for (_, row), name in zip(lines, items, strict=True) if name or self._storey(row)), None)
        blocks: dict[object, list[Line]] = {}
        if first and self._storey(first):
            storey = name = ""
            for number, row in lines:
                storey, name = self._storey(row) or storey, label(row[self.item]) or name * bool(self._storey(row))
                if any(map(label, row[self.first :])):
                    row[self.item] = name
                    blocks.setdefault(storey, []).append((number, row))
            return [(str(storey), block) for storey, block in blocks.items()]
        for line, name in zip(lines, items, strict=True):
            blocks.setdefault(len(blocks) + (not blocks or name == opening), []).append(line)
        return [(self._only_storey(block), block) for block in blocks.values()]

    def _only_storey(self, block: list[Line]) -> str:
        storeys = list(dict.fromkeys(filter(None, (self._storey(row) for _, row in block))))
        if len(storeys) > 1:
            raise InputError(f"{self.source.where}, row {block[0][0]}: name the storey on the first row of its items")
        return "".join(storeys)

    def table(self) -> Table:
        headings: dict[str, Heading] = {}
        members: list[tuple[int, str, str, dict[str, object]]] = []
        for header, lines in self._bands():
            above: dict[tuple[int, str], object] = {}
            for storey, block in self._blocks(lines) if lines else ():
                items = self._items(block, headings)
                for place in range(self.first, len(header)):
                    cells = {key: row[place] for key, row in items.items()}
                    for key, cell in cells.items():
                        ditto = label(cell).lower() in _DITTO
                        cells[key] = above[place, key] = above.get((place, key), cell) if ditto else cell
                    filled = any(label(cell) not in _NOTHING for cell in cells.values())
                    if filled and word(label(header[place])) not in _REMARKS:
                        marks = re.split(r" ?[,;&] ?", label(header[place]))
                        members += [(block[0][0], mark, storey, cells) for mark in marks]
        rows = [[mark, storey, *(cells.get(key, "") for key in headings)] for _, mark, storey, cells in members]
        chunk = Chunk([line for line, *_ in members], rows, {})
        return Rearranged(self.source, [Heading("id"), Heading("storey"), *headings.values()], chunk)

    def _items(self, block: list[Line], headings: dict[str, Heading]) -> dict[str, Row]:
        items: dict[str, Row] = {}
        for number, row in block:
            name, unit = label(row[self.item]), label(row[self.unit]) if self.unit else ""
            # A remark that is merged across the table is in every place.
            if any(map(label, row[self.first :])) and name != label(row[self.first]):
                if not name or word(name) in items:
                    fault = f"a second {quoted(name)} in one storey" if name else "values but names no item"
                    raise InputError(f"{self.source.where}, row {number}, has {fault}")
                items[word(name)] = row
                headings.setdefault(word(name), Heading(name, unit=unit * is_unit(unit)))
        return items

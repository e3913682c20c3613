"""Members that take several rows: rows that carry on the one above, and a row for each face of a beam."""

from collections.abc import Mapping
from typing import Any

from rcxl.kinds.reading import MOST_MEMBERS
from rcxl.kinds.row_rules import RowRules
from rcxl.tables.grid import Row
from rcxl.tables.headers import Bound, Heading, label, name_key, word
from rcxl.tables.listing import is_total
from rcxl.tables.table import Chunk, Rearranged, Table, listed, whole

_SECTION = ("b", "size", "D", "c1", "outline")
_STEEL = ("bars", "number", "bar", "As", "top", "bottom", "As2")
#: The face of a beam that each word stands for.
_FACES = {
    "top": "top",
    "t": "top",
    "ust": "top",
    "bottom": "bottom",
    "bot": "bottom",
    "btm": "bottom",
    "b": "bottom",
    "alt": "bottom",
}
#: The headers under which a lone T or B is a face, and not the shape of a flange or a kind of member.
_FACE_HEADERS = ("face", "position", "pos", "location", "layer", "side", "tb", "yuz", "konum")
#: The columns that one column with a row for each face becomes: that of the top face, and that of the bottom.
_BY_FACE = {"As": ("top", "bottom"), "M": ("M_hog", "M_sag")}


def with_marks_carried_on(table: Table, rules: RowRules[Any], fields: Mapping[str, Bound], notes: list[str]) -> Table:
    """Give a row without a mark the one above it, if it has a storey of its own or no section of its own.

    Without a section it takes all that it leaves blank from that row, but for the loads, and bars where it has some.
    """
    if "id" not in fields:
        return table
    chunk = whole(table, MOST_MEMBERS)
    place = {key: bound.place for key, bound in fields.items()}
    loads = {"case", "M_dead", "M_live"} | {column.key for column in rules.columns if column.load}

    def has(row: Row, *keys: str) -> bool:
        """Whether a row has a cell in any of these columns."""
        return any(label(row[place[key]]) for key in keys if key in place)

    def fill_blanks(row: Row, above: Row) -> None:
        """Copy into a row what it shares with the one above."""
        not_shared = loads.union(_STEEL) if has(row, *_STEEL) else loads
        for key in place.keys() - not_shared:
            if not has(row, key):
                row[place[key]] = above[place[key]]

    # The last row, if the next may carry it on.
    above: Row | None = None
    carried = []
    for line, row in zip(chunk.numbers, chunk.rows, strict=True):
        if has(row, "id"):
            above = row if has(row, *_SECTION) else None
        elif above is None or _is_caption_or_total(row):
            above = None
        elif not has(row, *_SECTION):
            fill_blanks(row, above)
            carried.append(str(line))
            above = row
        elif has(row, "storey") and label(row[place["storey"]]) != label(above[place["storey"]]):
            row[place["id"]] = above[place["id"]]
            carried.append(str(line))
            above = row
        else:
            above = None
    if carried:
        notes.append(f"Without a mark, and taken as the member above: row {listed(carried)}.")
    return Rearranged(table, table.headings, chunk)


def _is_caption_or_total(row: Row) -> bool:
    """Whether a row is a total, or has no more than one cell."""
    return is_total(row) or sum(bool(label(cell)) for cell in row) < 2


def with_faces_joined(table: Table, fields: Mapping[str, Bound], notes: list[str]) -> Table:
    """Make one row of a beam that has a row for its top bars and one for its bottom bars."""
    if not {"id", "As"} <= fields.keys() or fields.keys() & {"top", "bottom"}:
        return table
    chunk = whole(table, MOST_MEMBERS)
    face_column = _face_column(table, fields, chunk.rows)
    if face_column is None:
        return table
    beams = _BeamRows(table, fields, face_column, chunk.faults)
    for line, row in zip(chunk.numbers, chunk.rows, strict=True):
        beams.add(line, row)
    notes.append(f"Each beam's rows were joined by {table.headings[face_column].name or 'their face'}, top and bottom.")
    return Rearranged(table, beams.headings, beams.joined)


def _face_column(table: Table, fields: Mapping[str, Bound], rows: list[Row]) -> int | None:
    """The first column that no input reads, and that names a face in every row with steel."""
    with_steel = [row for row in rows if label(row[fields["As"].place])]
    if not with_steel:
        return None
    read = {bound.place for bound in fields.values()}
    for column, heading in enumerate(table.headings):
        words = {word(label(row[column])) for row in with_steel}
        is_lone_letter = words in ({"t"}, {"b"}) and word(heading.name) not in _FACE_HEADERS
        if column not in read and words <= _FACES.keys() and not is_lone_letter:
            return column
    return None


class _BeamRows:
    """Gathers the rows of each beam's faces into one row of `joined`, under new `headings`."""

    def __init__(self, table: Table, fields: Mapping[str, Bound], face_column: int, faults: dict[int, str]) -> None:
        self.face_column = face_column
        self.faults = faults
        self.naming = [fields[key].place for key in ("id", "storey", "case") if key in fields]
        #: The inputs that are split by face. A lone column of moments has each face's own, perhaps without a sign.
        self.split = {"As": fields["As"]}
        if "M" in fields and not fields.keys() & {"M_sag", "M_hog"}:
            self.split["M"] = fields["M"]

        dropped = {face_column} | {bound.place for bound in self.split.values()}
        self.kept = [column for column in range(len(table.headings)) if column not in dropped]
        self.headings = [table.headings[column] for column in self.kept]
        for key, bound in self.split.items():
            self.headings += [Heading(name, unit=bound.unit) for name in _BY_FACE[key]]
        #: The new columns that no input reads, in which a beam's rows may differ.
        read = {bound.place for bound in fields.values()}
        self.unread = {place for place, column in enumerate(self.kept) if column not in read}

        self.joined = Chunk([], [], dict(faults))
        self._beams: dict[tuple[str, ...], int] = {}

    def add(self, line: int, row: Row) -> None:
        """Put one face's row into its beam's. What cannot be put there is a fault of the beam."""
        face = _FACES.get(word(label(row[self.face_column])))
        cells = [row[column] for column in self.kept]
        for bound in self.split.values():
            cells.append(row[bound.place] if face == "top" else "")
            cells.append(row[bound.place] if face == "bottom" else "")

        key = tuple(name_key(label(row[column])) for column in self.naming)
        if key not in self._beams:
            self._beams[key] = len(self.joined.rows)
            self.joined.numbers.append(line)
            self.joined.rows.append(cells)
        beam = self.joined.rows[self._beams[key]]
        first_line = self.joined.numbers[self._beams[key]]

        if line in self.faults:
            self.joined.faults.setdefault(first_line, f"row {line}: {self.faults[line]}")
        elif not face and "M" in self.split and label(row[self.split["M"].place]):
            self.joined.faults.setdefault(first_line, f"row {line}: its moment is on neither face")
        for place, cell in enumerate(cells):
            if not label(beam[place]):
                beam[place] = cell
            elif place not in self.unread and name_key(label(cell)) not in ("", name_key(label(beam[place]))):
                fault = f"rows {first_line} and {line} differ in {self.headings[place].name}: give one value"
                self.joined.faults.setdefault(first_line, fault)

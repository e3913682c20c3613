"""Members that take several rows: rows that carry on the one above, and a row for each face of a beam."""

from collections.abc import Mapping
from typing import Any

from rcxl.kinds.row_rules import RowRules
from rcxl.tables.grid import Row
from rcxl.tables.headers import Bound, Heading, label, name_key, word
from rcxl.tables.listing import is_total
from rcxl.tables.table import Chunk, Rearranged, Table, listed, whole

_SECTION = ("b", "size", "D", "c1", "outline")
_STEEL = ("bars", "number", "bar", "As", "top", "bottom", "As2")
_FACES = {"top": "top", "t": "top", "ust": "top", "bottom": "bottom", "bot": "bottom", "btm": "bottom"}
_FACES |= {"b": "bottom", "alt": "bottom"}


def carried_on(table: Table, kind: RowRules[Any], fields: Mapping[str, Bound], most: int, notes: list[str]) -> Table:
    """Give a row without a mark the one above it, if it has a storey of its own or no section of its own.

    Without a section it takes all that it leaves blank from that row, but for the loads, and bars where it has some.
    """
    if "id" not in fields:
        return table
    chunk, at = whole(table, most), {key: bound.place for key, bound in fields.items()}
    loads = {"case", *(item.key for item in kind.columns if item.load), "M_dead", "M_live"}

    def has(row: Row, *keys: str) -> bool:
        return any(label(row[at[key]]) for key in keys if key in at)

    above, carried = None, []
    for line, row in zip(chunk.numbers, chunk.rows, strict=True):
        if has(row, "id") or is_total(row) or sum(bool(label(cell)) for cell in row) < 2:
            above = row if has(row, "id") and has(row, *_SECTION) else None
        elif above and not has(row, *_SECTION):
            for key in at.keys() - loads - set(_STEEL if has(row, *_STEEL) else ()):
                row[at[key]] = row[at[key]] if has(row, key) else above[at[key]]
            above = row
            carried.append(str(line))
        elif above and has(row, "storey") and label(row[at["storey"]]) != label(above[at["storey"]]):
            row[at["id"]], above = above[at["id"]], row
            carried.append(str(line))
        else:
            above = None
    if carried:
        notes.append(f"Without a mark, and taken as the member above: row {listed(carried)}.")
    return Rearranged(table, table.headings, chunk)


def faces_joined(table: Table, fields: Mapping[str, Bound], most: int, notes: list[str]) -> Table:
    """One row for a beam that has a row for its top bars and one for its bottom bars."""
    if not {"id", "As"} <= fields.keys() or fields.keys() & {"top", "bottom"}:
        return table
    chunk, steel = whole(table, most), fields["As"].place
    barred = [row for row in chunk.rows if label(row[steel])]
    free = set(range(len(table.headings))) - {bound.place for bound in fields.values()}
    face = next((k for k in sorted(free) if barred and all(word(label(row[k])) in _FACES for row in barred)), None)
    if face is None:
        return table
    # One column of moments holds each face's own, which may be given without a sign.
    moment = fields["M"].place if "M" in fields and not fields.keys() & {"M_sag", "M_hog"} else None
    split = {steel: ("top", "bottom")} | ({} if moment is None else {moment: ("M_hog", "M_sag")})
    kept = [k for k in range(len(table.headings)) if k != face and k not in split]
    headings = [table.headings[k] for k in kept]
    for place, names in split.items():
        unit = next(bound.unit for bound in fields.values() if bound.place == place)
        headings += [Heading(name, unit=unit) for name in names]
    read = {k for k, place in enumerate(kept) if place not in free} | set(range(len(kept), len(headings)))
    joined, places = Chunk([], [], dict(chunk.faults)), dict[tuple[str, ...], int]()
    for line, row in zip(chunk.numbers, chunk.rows, strict=True):
        side = _FACES.get(word(label(row[face])))
        cells = [row[k] for k in kept] + [row[k] if side == own else "" for k in split for own in ("top", "bottom")]
        key = tuple(name_key(label(row[fields[name].place])) for name in ("id", "storey", "case") if name in fields)
        if (place := places.setdefault(key, len(joined.rows))) == len(joined.rows):
            joined.numbers.append(line)
            joined.rows.append(cells)
        first, start = joined.rows[place], joined.numbers[place]
        if line in chunk.faults or (moment is not None and not side and label(row[moment])):
            joined.faults.setdefault(start, f"row {line}: {chunk.faults.get(line, 'its moment is on neither face')}")
        for k, cell in enumerate(cells):
            if not label(first[k]):
                first[k] = cell
            elif k in read and name_key(label(cell)) not in ("", name_key(label(first[k]))):
                joined.faults.setdefault(start, f"rows {start} and {line} differ in {headings[k].name}: give one value")
    notes.append(f"Each beam's rows were joined by {table.headings[face].name or 'their face'}, top and bottom.")
    return Rearranged(table, headings, joined)

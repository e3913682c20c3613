"""What is typed in only some of the rows of a member's load cases holds for all of them."""

from typing import Any

from rcxl.kinds.rows import MemberRows
from rcxl.tables.headers import name_key

#: Sizes, steel and lengths. Rows that each give others of these describe different members, or sections of a beam.
_DESCRIBING = "b h size D outline c1 c2 d dc cover bars number bar As As2 top bottom stirrups Av stirrup_zone ln lc lk"
#: Stands for a 0 or a dash, which is read as a blank but is not one.
_NOUGHT = object()


def share_among_cases(rows: MemberRows) -> None:
    """Fill the blanks of the rows of one mark from each other, where they differ in nothing else but their loads."""
    if "case" not in rows.headers:
        return
    keys = [key for key, column in rows.columns.items() if key in rows.headers and not column.load]
    by_mark: dict[int, list[int]] = {}
    for row, first in enumerate(rows.first_alike().tolist()):
        by_mark.setdefault(first, []).append(row)
    for marked in by_mark.values():
        if len(marked) == 1:
            continue
        stated = {row: _stated(rows, keys, row) for row in marked}
        if not _are_one_member(rows, stated):
            continue
        sources = {key: row for row in marked for key in stated[row] if (key, row) not in rows.unreadable}
        for row in marked:
            for key in sources.keys() - stated[row].keys():
                _copy_cell(rows, key, sources[key], row)


def _stated(rows: MemberRows, keys: list[str], row: int) -> dict[str, Any]:
    """Give the cells of a row that are not blank."""
    stated = {}
    for key in keys:
        if rows.given[key][row]:
            stated[key] = rows.cells[key][row]
        elif (key, row) in rows.unreadable:
            stated[key] = rows.unreadable[key, row]
        elif (key, row) in rows.nought:
            stated[key] = _NOUGHT
    return stated


def _are_one_member(rows: MemberRows, stated: dict[int, dict[str, Any]]) -> bool:
    """Whether some rows agree in all that they state, and one of them has the whole description."""
    whole: dict[str, Any] = {}
    for cells in stated.values():
        if any(whole.setdefault(key, cell) != cell for key, cell in cells.items()):
            return False
    description = whole.keys() & _DESCRIBING.split()
    complete = [description <= cells.keys() for cells in stated.values()]
    cases = [name_key(rows.cases[row]) for row in stated]
    # Under one case, rows with less steel are other sections of a beam.
    may_be_sections = "stirrup_zone" in rows.columns and len(set(cases)) < len(cases)
    return all(complete) if may_be_sections else any(complete)


def _copy_cell(rows: MemberRows, key: str, source: int, row: int) -> None:
    """Give a row another's cell, as it was read."""
    for column in (rows.cells[key], rows.working[key], rows.given[key]):
        column[row] = column[source]
    if (key, source) in rows.nought:
        rows.nought.add((key, row))

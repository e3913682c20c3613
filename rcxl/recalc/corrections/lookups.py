"""Lookups that may be approximate. They search by halves as spreadsheets do, on which old idioms depend."""

import re
from collections.abc import Callable
from typing import Any

from rcxl.recalc.corrections.operators import as_number, error, guarded, ranked, rows_of
from rcxl.recalc.corrections.texts import wildcards


def _place(wanted: Any, cells: list[Any], order: float) -> int | None:
    """Cells of another kind than the one wanted are passed over."""
    if wanted is None:
        return None
    kind, key = ranked(wanted, wanted)
    alike = [(k, cell) for k, cell in enumerate(cells) if cell is not None and type(cell) is not dict]
    alike = [
        (k, cell) for k, cell in alike if isinstance(cell, str) == (kind == 1) and isinstance(cell, bool) == (kind == 2)
    ]
    if order == 0 and kind == 1:
        pattern = re.compile(wildcards(key), re.S)
        return next((k for k, cell in alike if pattern.fullmatch(cell.lower())), None)
    if order == 0:
        return next((k for k, cell in alike if ranked(cell, cell)[1] == key), None)
    low, high, found = 0, len(alike) - 1, None
    while low <= high:
        middle = (low + high) // 2
        met = ranked(alike[middle][1], wanted)[1]
        if met <= key if order > 0 else met >= key:
            low, found = middle + 1, alike[middle][0]
        else:
            high = middle - 1
    return found


def _match(wanted: Any, cells: Any, order: Any = 1) -> Any:
    rows = rows_of(cells)
    flat = [cell for row in rows for cell in row] if 1 in (len(rows), len(rows[0])) else []
    place = _place(wanted, flat, as_number(order))
    return error("Na") if place is None else place + 1.0


def _vlookup(wanted: Any, table: Any, column: Any, approximate: Any = True) -> Any:
    rows, number = rows_of(table), int(as_number(column))
    if not 1 <= number <= len(rows[0]):
        return error("Value" if number < 1 else "Ref")
    place = _place(wanted, [row[0] for row in rows], bool(as_number(approximate)))
    return error("Na") if place is None else rows[place][number - 1]


def _turned(table: Any) -> list[list[Any]]:
    return [list(column) for column in zip(*rows_of(table), strict=True)]


def _lookup(wanted: Any, *ranges: Any) -> Any:
    keys, values = (
        _turned(rows) if len(rows[0]) > len(rows) else rows for rows in map(rows_of, (ranges[0], ranges[-1]))
    )
    place = _place(wanted, [row[0] for row in keys], 1)
    return error("Na") if place is None or place >= len(values) else values[place][-1]


def _xmatch(wanted: Any, cells: Any, mode: Any, direction: Any = 1) -> Any:
    """The nearest value on one side needs no sorted list. Of equal values it is the first that is met."""
    rows, side = rows_of(cells), as_number(mode)
    if 1 not in (len(rows), len(rows[0])) or side not in (-1, 0, 1, 2):
        return error("Value")
    flat = list(enumerate((cell for row in rows for cell in row), 1))[:: -1 if as_number(direction) == -1 else 1]
    if side == 2:
        place = _place(wanted, [cell for _, cell in flat], 0)
        return error("Na") if place is None else float(flat[place][0])
    key = ranked(wanted, wanted)
    keys = [(ranked(cell, cell), k) for k, cell in flat if cell is not None and type(cell) is not dict]
    met = [(own, k) for own, k in keys if own == key or (side and (own > key) == (side > 0))]
    return float((min if side > 0 else max)(met, key=lambda pair: pair[0])[1]) if met else error("Na")


def _xlookup(wanted: Any, keys: Any, values: Any, otherwise: Any, *modes: Any) -> Any:
    keys, values, down = rows_of(keys), rows_of(values), len(rows_of(keys)[0]) == 1
    if (len(keys) != len(values)) if down else (len(keys[0]) != len(values[0])):
        return error("Value")
    place = _failed(wanted, keys, *modes) or _xmatch(wanted, keys, *modes)
    if isinstance(place, dict):
        return otherwise if place == error("Na") and place is not wanted else place
    found = [values[int(place) - 1]] if down else [[row[int(place) - 1]] for row in values]
    return found if len(found) * len(found[0]) > 1 else found[0][0]


def _failed(*arguments: Any) -> Any:
    return next((value for value in arguments if type(value) is dict), None)


def _passing_errors(function: Callable[..., Any]) -> Callable[..., Any]:
    return guarded(lambda *arguments: _failed(*arguments) or function(*arguments))


FUNCTIONS = {
    "MATCH": _passing_errors(_match),
    "VLOOKUP": _passing_errors(_vlookup),
    "HLOOKUP": _passing_errors(lambda wanted, table, *rest: _vlookup(wanted, _turned(table), *rest)),
    "LOOKUP": _passing_errors(_lookup),
    "XMATCH": _passing_errors(_xmatch),
    "XLOOKUP": guarded(_xlookup),
}

"""RC_WHY: the reason for a call's error, or its notes, in one cell."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from rcxl.catalogue.cells import CellError, is_blank
from rcxl.catalogue.function import TABLE, Function, worksheet
from rcxl.catalogue.working import MOST_WORKED, working
from rcxl.core.arrays import Array
from rcxl.core.quantities import TEXT
from rcxl.core.record import Record
from rcxl.functions.rc_working import RC_EXPLAIN

#: Excel takes no longer text from an add-in.
_LONGEST = 255
_MORE = "… RC_EXPLAIN has the rest."


@worksheet(*RC_EXPLAIN.arguments, result=TEXT, category="Working", example='RC_WHY("RC_BETA1", 4000)')
def RC_WHY(rec: Record, name: Array, *arguments: Any) -> Array:
    """Why a function gives an error, or else its notes on the result, as one text in one cell.

    Give the function's name, then the same arguments that it takes. Of a call on ranges it gives the
    first row that has an error, and counts the others. Of a table of checks it names those that fail,
    the worst first, and those that were not made. RC_EXPLAIN gives the whole working.
    """
    given = list(arguments)
    while given and is_blank(given[-1]):
        given.pop()
    texts = [_why(function, given) for function in name]
    return np.array([t if len(t) <= _LONGEST else t[: _LONGEST - len(_MORE)] + _MORE for t in texts], dtype=object)


def _why(function: Function, given: Sequence[Any]) -> str:
    result = function.cells(*given)
    cells = [cell for row in result for cell in row] if isinstance(result, list) else [result]
    if errors := [(row, cell) for row, cell in enumerate(cells, 1) if isinstance(cell, CellError)]:
        row, first = errors[0]
        others = f" (the first of {len(errors):,} with errors)" * (len(errors) > 1)
        return f"Row {row}{others}: " * (len(cells) > 1) + _reason(function, first)
    is_table = function.result is TABLE and isinstance(result, list)
    remarks = [*(_checks(result) if is_table else ()), *_notes(function, given)]
    unread = f" in the first {MOST_WORKED} rows" * (not is_table and sum(cell != "" for cell in cells) > MOST_WORKED)
    if not remarks:
        return f"No error, and no note{unread}."
    return f"Notes{unread}. " * bool(unread) + " ".join(remark.rstrip(".") + "." for remark in remarks)


def _reason(function: Function, error: CellError) -> str:
    """A value that is not finite is written as the working writes it."""
    message = error.message.removeprefix(f"{function.name}: ")
    return re.sub(r"(?<=[ -])(inf|nan)\b", lambda word: "∞" if word[0] == "inf" else "no number", message)


def _checks(table: Any) -> list[str]:
    header, *rows = table
    if not {"Check", "Ratio", "Status"} <= set(header):
        return []
    checks = [dict(zip(header, row, strict=True)) for row in rows]
    # A failure that has no ratio is the worst.
    failed = sorted((c for c in checks if c["Status"] == "FAIL"), key=lambda c: -(c["Ratio"] or np.inf))
    groups = {"FAIL": failed, "Not checked": [c for c in checks if c["Status"] == "NOT CHECKED"]}
    return [f"{title}: {'; '.join(c['Check'] for c in group)}" for title, group in groups.items() if group]


def _notes(function: Function, given: Sequence[Any]) -> list[str]:
    """Each note once, with the first row that has it."""
    notes: dict[str, str] = {}
    row = ""
    for line in working(function, given):
        if line.step.startswith("Row "):
            row = f"{line.step}: "
        elif line.step == "Note" and "more rows are not worked" not in line.formula:
            notes.setdefault(line.formula, row + line.formula)
    return list(notes.values())

"""RC_WHY: the reason for a call's error, or its notes, in one cell."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from rcxl.catalogue.cells import CellError
from rcxl.catalogue.function import TABLE, Function, worksheet
from rcxl.catalogue.working import MOST_WORKED, working
from rcxl.core.arrays import Array, objects
from rcxl.core.basis import Basis
from rcxl.core.quantities import TEXT
from rcxl.core.record import Record
from rcxl.functions._verdict_tables import is_design_header
from rcxl.functions.rc_verdict import CHECKS
from rcxl.functions.rc_working import RC_EXPLAIN, without_trailing_blanks
from rcxl.members.checks.check import FAIL, NOT_CHECKED
from rcxl.members.checks.verdict import verdicts

#: Excel takes no longer text from an add-in.
_LONGEST = 255
_MORE = "… RC_EXPLAIN has the rest."


@worksheet(*RC_EXPLAIN.arguments, result=TEXT, category="Working", example='RC_WHY("RC_BETA1", 4000)')
def RC_WHY(rec: Record, name: Array, *arguments: Any) -> Array:
    """Why a function gives an error, or else its notes on the result, as one text in one cell.

    Give the function's name, then the same arguments that it takes. Of a call on ranges it gives the
    first row that has an error, and counts the others. Of a table of checks or a design it names what
    fails, the worst first, then what is missing, then what else was not checked. RC_EXPLAIN gives the whole working.
    """
    given = without_trailing_blanks(arguments)
    return objects([_cut_to_cell(_error_or_remarks(function, given)) for function in name])


def _cut_to_cell(text: str) -> str:
    """The text, or as much of it as a cell takes with a word on where the rest is."""
    if len(text) <= _LONGEST:
        return text
    return text[: _LONGEST - len(_MORE)] + _MORE


def _error_or_remarks(function: Function, given: Sequence[Any]) -> str:
    """Call a function, and give the reason for its first error, or else its failed checks and its notes."""
    result = function.cells(*given)
    cells = [cell for row in result for cell in row] if isinstance(result, list) else [result]
    if any(isinstance(cell, CellError) for cell in cells):
        return _first_error_text(cells)

    remarks = []
    scope = ""
    if function.result is TABLE and isinstance(result, list):
        remarks += _remarks_on_checks(result)
    elif len(cells) - cells.count("") > MOST_WORKED:
        scope = f" in the first {MOST_WORKED} rows"
    remarks += _distinct_notes(function, given)
    if not remarks:
        return f"No error, and no note{scope}."
    sentences = " ".join(remark.rstrip(".") + "." for remark in remarks)
    return f"Notes{scope}. {sentences}" if scope else sentences


def _first_error_text(cells: Sequence[Any]) -> str:
    """The reason for the first error among a result's cells. Of a range it gives the row, and counts the errors."""
    errors = [(row, cell) for row, cell in enumerate(cells, 1) if isinstance(cell, CellError)]
    row, error = errors[0]
    reason = _reason_for(error)
    if len(errors) > 1:
        return f"Row {row} (the first of {len(errors):,} with errors): {reason}"
    if len(cells) > 1:
        return f"Row {row}: {reason}"
    return reason


def _reason_for(error: CellError) -> str:
    """An error's message without the function's name. A value that is not finite is written as in the working."""
    message = re.sub(r"(?<=[ -])inf\b", "∞", error.cause or error.message)
    return re.sub(r"(?<=[ -])nan\b", "no number", message)


def _remarks_on_checks(table: Any) -> list[str]:
    """Of a table of checks or a design: what fails, what is missing, and what else was not checked."""
    header, *rows = table
    if not (is_design_header(header) or {"Check", "Ratio", "Status"} <= set(header)):
        return []
    checks = CHECKS.convert([header, *rows], Basis()).checks
    (verdict,) = verdicts(checks)
    failed = [check for check in checks if check.status[0] == FAIL]
    # A failure that has no ratio is the worst.
    failed.sort(key=lambda check: np.nan_to_num(check.ratio[0], nan=np.inf), reverse=True)
    not_covered = [check for check in checks if check.status[0] == NOT_CHECKED and not check.give]
    failures = [check.type.title for check in failed]
    if is_design_header(header):
        failures = [", ".join(filter(None, (check.type.name, check.reason[0]))) for check in failed]
    lists = {
        "FAIL": failures,
        "Missing": verdict.missing,
        "Not checked": [check.type.title for check in not_covered],
    }
    return [f"{caption}: {'; '.join(dict.fromkeys(items))}" for caption, items in lists.items() if items]


def _distinct_notes(function: Function, given: Sequence[Any]) -> list[str]:
    """Each note in the working once, after the first row that has it."""
    notes: dict[str, str] = {}
    row = ""
    for line in working(function, given):
        if line.step.startswith("Row "):
            row = f"{line.step}: "
        elif line.step == "Note" and "more rows are not worked" not in line.formula:
            notes.setdefault(line.formula, row + line.formula)
    return list(notes.values())

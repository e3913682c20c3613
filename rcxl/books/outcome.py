"""What a workbook concludes: its checks, its main results and its verdict."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rcxl.catalogue.cells import CellError
from rcxl.core.errors import InputError
from rcxl.core.quantities import figure
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area
from rcxl.recalc.contents import Formula, Value

#: The names under which a template keeps its title, its checks and its main results.
TITLE, CHECKS, MAIN = "rcxl_title", "rcxl_checks", "rcxl_main"
#: Those of its sentences on what governs and is left out, and on the formulas that were typed over.
SCOPE, OVERTYPED = "rcxl_scope", "rcxl_overtyped"
NOT_CHECKED = "NOT CHECKED"

_PASS = r"O\.?K\.?|PASS(?:ED|ES)?|SAFE|ADEQUATE|SATISFIED|UYGUN|YETERL[İI]|[✓✔]"
_FAIL = (
    r"FAIL(?:ED|S|URE(?=\W*$))?|N\.?G\.?|NOT? (?:O\.?K\.?|GOOD|SAFE|ADEQUATE|SATISFIED)|UNSAFE|INADEQUATE|REVISE"
    r"|UYGUN DE[ĞG][İI]L|YETERS[İI]Z|[✗✘]"
)
_NEUTRAL = re.compile(r"\W*(?:n/?a|not applicable|not required)?\W*", re.I)
_WORDS = {"FAIL": re.compile(rf"\W*(?:{_FAIL})(?!\w| *=)", re.I), "OK": re.compile(rf"\W*?(?:{_PASS})\W*$", re.I)}


class Check(NamedTuple):
    description: Value
    demand: Value = ""
    limit: Value = ""
    unit: Value = ""
    ratio: Value = ""
    status: Value = "ERROR"
    clause: Value = ""


class Result(NamedTuple):
    description: Value
    symbol: Value
    value: Value
    unit: Value
    clause: Value


def shown(value: object) -> str:
    """A cell's value for a person to read."""
    if isinstance(value, CellError):
        return value.code
    if isinstance(value, bool):
        return str(value).upper()
    return "" if value is None else figure(value) if isinstance(value, float) else str(value)


def _listed(book: Book, name: str, width: int) -> list[list[Value]]:
    try:
        return [row for row in book.rows(name) if len(row) == width] if name in book else []
    except InputError:
        return []


def named(book: Book, name: str) -> Value:
    """The value of a template's named cell; None in any other workbook."""
    return next((row[0] for row in _listed(book, name, 1)), None) if TITLE in book else None


def caption(book: Book, cells: Area) -> str:
    """What the sheet calls a cell: the first text in its row, or on a hidden sheet the text above it."""
    sheet = book.contents.sheets[cells.sheet]
    places = [(cells.top, column) for column in range(max(1, cells.left - 20), cells.left)]
    values = map(sheet.values.get, places if sheet.visible else [(cells.top - 1, cells.left)])
    return next((" ".join(value.split())[:120] for value in values if isinstance(value, str) and value.strip()), "")


def main_results(book: Book) -> list[Result]:
    return [Result(*row) for row in _listed(book, MAIN, len(Result._fields)) if row[2] not in ("", None)]


def _status(text: str) -> str:
    return text if text == NOT_CHECKED else next((status for status, words in _WORDS.items() if words.match(text)), "")


def _own_checks(book: Book, formula: Formula) -> Iterator[Check]:
    texts = re.findall(r'"([^"]*)"', formula.text) if re.search("IF|CHOOSE|SWITCH", formula.text, re.I) else []
    possible, values = set(map(_status, texts)) - {""}, book.contents.sheets[formula.area.sheet].values
    # A template repeats its verdict on each sheet.
    for row, column in formula.area.cells() if possible or TITLE not in book else ():
        value, cell = values.get((row, column)), Area(formula.area.sheet, row, column, row, column)
        if isinstance(value, CellError) and possible:
            yield Check(caption(book, cell) or "Check", clause=str(cell))
        elif isinstance(value, str) and "RC_VERDICT(" in formula.text.upper() and value.startswith(("OK. ", "FAIL. ")):
            status, _, scope = value.partition(". ")
            yield Check(f"{caption(book, cell) or 'Check'}. {scope}", status=status, clause=str(cell))
        elif isinstance(value, str) and (value := value.strip()) and (possible or len(value) < 16):
            # Other words from a formula that can say OK are its way of failing.
            status = _status(value) or ("FAIL" if possible == {"OK"} and not _NEUTRAL.fullmatch(value) else "")
            said = "" if value == status else f" ({value[:60]})"
            if status:
                yield Check((caption(book, cell) or "Check") + said, status=status, clause=str(cell))


def checks(book: Book) -> list[Check]:
    """A template's checks, and the formulas on any visible sheet that give words such as OK and FAIL."""
    found = [Check(*row) for row in _listed(book, CHECKS, len(Check._fields)) if row[0] not in ("", None)]
    book.recalculate()
    for sheet in book.contents.sheets.values():
        for formula in sheet.formulas.values() if sheet.visible else ():
            if "inputs_ok" not in formula.text:
                found += _own_checks(book, formula)
    return found


def scope(book: Book, found: list[Check]) -> str:
    """The formulas that were typed over, and what a verdict rests on and leaves out."""
    left_out = dict.fromkeys(shown(check.description) for check in found if check.status == NOT_CHECKED)
    own = shown(named(book, SCOPE)) or f"Not checked: {'; '.join(left_out)}." * bool(left_out)
    return f"{shown(named(book, OVERTYPED))}{own}".strip()


def verdict(book: Book, found: list[Check]) -> tuple[str, str]:
    """OK, FAIL or ERROR, or "" for a workbook with no checks and no errors; and a sentence that says why."""
    problems, own = book.recalculate(), named(book, "verdict")
    statuses = [check.status for check in found]
    if own == "ERROR":
        return "ERROR", shown(named(book, "problem")).strip()
    if problems:
        return "ERROR", f"{shown(named(book, OVERTYPED))}{problems[0].cells}: {problems[0].explanation}"
    if not set(statuses) <= {"OK", "FAIL", "n/a", NOT_CHECKED}:
        return "ERROR", "A check cannot be made."
    passed, failed = statuses.count("OK"), statuses.count("FAIL")
    if failed or own == "FAIL":
        word, count = "FAIL", f"Checks that fail: {failed} of {passed + failed}."
    elif passed:
        word, count = "OK", "The check passes." if passed == 1 else f"All {passed} checks pass."
    else:
        word, count = "OK" if own == "OK" else "", "Every formula is calculated. The workbook has no checks."
    return word, f"{count} {scope(book, found)}".strip()

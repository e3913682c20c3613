"""What a workbook concludes: its checks, its main results and its verdict."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcxl.books.check_words import choices, is_neutral, status_in_words
from rcxl.books.missing import missing_in_calls
from rcxl.catalogue.cells import CellError
from rcxl.core.errors import InputError
from rcxl.core.quantities import figure
from rcxl.functions import lookup
from rcxl.recalc import Book, Problem
from rcxl.recalc.addresses import Area, Marks, read_area
from rcxl.recalc.contents import CellFormula, Value
from rcxl.recalc.shapes import shape_of

#: The names under which a template keeps its title, its checks and its main results.
TITLE, CHECKS, MAIN = "rcxl_title", "rcxl_checks", "rcxl_main"
#: Those of its sentences on what governs and is left out, and on the formulas that were typed over.
SCOPE, OVERTYPED = "rcxl_scope", "rcxl_overtyped"
#: Those of the parts of its verdict: why it is so, what governs, what is missing, and what else is left out.
WHY, GOVERNS, MISSING, BEYOND = "rcxl_why", "rcxl_governs", "rcxl_missing", "rcxl_beyond"
NOT_CHECKED = "NOT CHECKED"

#: The most cells that a sentence names.
_NAMED = 3


class SheetCheck(NamedTuple):
    description: Value
    demand: Value = ""
    limit: Value = ""
    unit: Value = ""
    ratio: Value = ""
    status: Value = "ERROR"
    clause: Value = ""

    @classmethod
    def of_row(cls, row: Sequence[Value]) -> "SheetCheck":
        """Take a row of a table of checks, without its last column of the inputs that are missing."""
        return cls._make(row[: len(cls._fields)])


class Conclusion(NamedTuple):
    """A verdict as it is shown: its word, why it is so, what is missing, and the rest of its scope."""

    status: str
    headline: str
    missing: str = ""
    beyond: str = ""

    @property
    def sentence(self) -> str:
        """All but the status, as one text."""
        return " ".join(filter(None, (self.headline, missing_sentence(self.missing), self.beyond)))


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


def _listed(book: Book, name: str, *widths: int) -> list[list[Value]]:
    """The rows of a template's named block, if it has one of these widths."""
    try:
        return [row for row in book.rows(name) if len(row) in widths] if name in book else []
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
    return text if text == NOT_CHECKED else status_in_words(text)


def _choices(book: Book, formula: CellFormula) -> set[str]:
    """The texts among which a formula chooses: its own, and those typed in the cells that it chooses among."""
    found, shape = set(), shape_of(formula.text)
    for node in choices(shape.text):
        if node.kind == "text":
            found.add(node.text)
        elif (area := read_area(shape.restored(node.text), formula.area.sheet, *formula.shift)) and area.single:
            sheet, place = book.contents.sheet(area.sheet), (area.top, area.left)
            if sheet and place not in sheet.formulas and isinstance(value := sheet.values.get(place), str):
                found.add(value)
    return {text.strip() for text in found}


def _own_checks(book: Book, formula: CellFormula, template: bool) -> Iterator[SheetCheck]:
    """The checks in a formula's cells. One that chooses between words that are not understood has no status."""
    name, values = formula.area.sheet, book.contents.sheets[formula.area.sheet].values
    said = {place: value for place in formula.area.cells() if isinstance(value := values.get(place), str | CellError)}
    if not said or (template and all(value == "" for value in said.values())):
        return
    texts = _choices(book, formula)
    quoted = re.findall(r'"([^"]*)"', formula.text) if re.search("IF|CHOOSE|SWITCH", formula.text, re.I) else []
    possible = set(map(_status, texts or (text for text in quoted if len(text) < 16))) - {""}
    worded = not template and not all(map(is_neutral, texts))
    # A template repeats its verdict on each sheet.
    for (row, column), value in said.items() if possible or not template else ():
        cell = Area(name, row, column, row, column)
        if isinstance(value, CellError):
            saved = book.saved[name].get((row, column))
            if possible or (isinstance(saved, str) and _status(saved)):
                yield SheetCheck(caption(book, cell) or "Check", clause=str(cell))
            elif worded:
                yield SheetCheck(value.code, status="", clause=str(cell))
        elif "RC_VERDICT(" in formula.text.upper() and value.startswith(("OK. ", "FAIL. ")):
            status, _, scope = value.partition(". ")
            yield SheetCheck(f"{caption(book, cell) or 'Check'}. {scope}", status=status, clause=str(cell))
        elif status := _judged(value := value.strip(), possible, bool(texts)):
            words = "" if value == status else f" ({value[:60]})"
            yield SheetCheck((caption(book, cell) or "Check") + words, status=status, clause=str(cell))
        elif worded and not (possible and is_neutral(value)):
            yield SheetCheck(value[:60], status="", clause=str(cell))


def _judged(text: str, possible: set[str], chosen: bool) -> str:
    """What a formula's text means, given what its others would."""
    status = _status(text) if possible or chosen or len(text) < 16 else ""
    # Other words from a formula that can say OK are its way of failing.
    return status or ("FAIL" if possible == {"OK"} and not is_neutral(text) else "")


def _found(book: Book) -> list[SheetCheck]:
    book.recalculate()
    formulas = (f for sheet in book.contents.sheets.values() if sheet.visible for f in sheet.formulas.values())
    template = TITLE in book
    return [check for f in formulas if "inputs_ok" not in f.text for check in _own_checks(book, f, template)]


def checks(book: Book) -> list[SheetCheck]:
    """A template's checks, and the formulas on any visible sheet that give words such as OK and FAIL."""
    width = len(SheetCheck._fields)
    # A further column names the inputs that are missing.
    found = [SheetCheck.of_row(row) for row in _listed(book, CHECKS, width, width + 1) if row[0] not in ("", None)]
    return found + [check for check in _found(book) if check.status]


def not_understood(book: Book) -> list[SheetCheck]:
    """The formulas that choose between texts, and so may be checks, but say neither OK nor FAIL in known words."""
    return [] if TITLE in book else [check for check in _found(book) if not check.status]


def _stopping(book: Book, found: Sequence[SheetCheck], results: Sequence[Area] = ()) -> list[Problem]:
    """The errors that leave no verdict. In a sheet of the user's own, one that no check or result rests on does not."""
    problems = book.recalculate()
    if not problems or TITLE in book or not found:
        return problems
    reached = Marks()
    for cells, problem in book.depending({problem.cells: problem for problem in problems}).items():
        reached.add(cells, problem)
    judged = [book.area(str(check.clause)) for check in [*found, *not_understood(book)]]
    # What was never calculated may be a check.
    unknown = [p.cells for p in problems if not p.computed and p.cells[1:3] not in book.saved[p.cells.sheet]]
    origins = {problem.origin for problem in reached.within([*judged, *results, *unknown, *book.calling(lookup)])}
    return [problem for problem in problems if problem.origin in origins]


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:_NAMED]) + f" and {len(names) - _NAMED:,} more" * (len(names) > _NAMED)


def _doubts(book: Book, found: Sequence[SheetCheck]) -> list[str]:
    """What a verdict on a sheet of the user's own takes on trust or passes over."""
    sentences = []
    if unread := [f'{check.clause} "{check.description}"' for check in not_understood(book)]:
        sentences.append(
            f"Choices between texts that were not understood as checks: {len(unread):,} ({_some(unread)})."
        )
    stopping = set(_stopping(book, found))
    if aside := [f"{p.cells} {p.code}" for p in book.recalculate() if p not in stopping]:
        sentences.append(f"Errors that no check reaches: {len(aside):,} ({_some(aside)}).")
    if files := book.linked_files():
        sentences.append(f"Values linked from {_some(files)} are those last saved in this workbook.")
    return sentences


def missing_sentence(listed: str) -> str:
    """The sentence on a list of what is missing; "" if it is empty."""
    return f"Missing: {listed}." if listed else ""


def _scope_in_parts(book: Book, found: list[SheetCheck]) -> Conclusion:
    """The formulas that were typed over and what governs; what is missing; and what else a verdict leaves out."""
    overtyped = shown(named(book, OVERTYPED))
    doubts = _doubts(book, found)
    if named(book, MISSING) is not None:
        headline = overtyped + shown(named(book, GOVERNS))
        beyond = " ".join([shown(named(book, BEYOND)), *doubts])
        return Conclusion("", headline.strip(), shown(named(book, MISSING)), beyond.strip())
    left_out = dict.fromkeys(shown(check.description) for check in found if check.status == NOT_CHECKED)
    own = shown(named(book, SCOPE))
    if left_out and not own:
        own = f"Not checked: {'; '.join(left_out)}."
    return Conclusion("", " ".join([overtyped + own, *doubts]).strip(), missing_in_calls(book))


def scope(book: Book, found: list[SheetCheck]) -> str:
    """The formulas that were typed over, and what a verdict rests on and leaves out."""
    return _scope_in_parts(book, found).sentence


def conclusion(book: Book, found: list[SheetCheck], results: Sequence[Area] = ()) -> Conclusion:
    """OK, FAIL or ERROR, or "" for a workbook with no checks and no errors; why; and what it leaves out.

    `results` are other cells that must be free of errors.
    """
    problems = _stopping(book, found, results)
    own = named(book, "verdict")
    statuses = [check.status for check in found]
    if own == "ERROR":
        return Conclusion("ERROR", shown(named(book, "problem")).strip())
    if problems:
        return Conclusion("ERROR", f"{shown(named(book, OVERTYPED))}{problems[0].cells}: {problems[0].explanation}")
    if not set(statuses) <= {"OK", "FAIL", "n/a", NOT_CHECKED}:
        return Conclusion("ERROR", "A check cannot be made.")
    passed = statuses.count("OK")
    failed = statuses.count("FAIL")
    if failed or own == "FAIL":
        word, count = "FAIL", f"Checks that fail: {failed} of {passed + failed}."
    elif passed:
        word, count = "OK", "The check passes." if passed == 1 else f"All {passed} checks pass."
    else:
        word, count = "OK" if own == "OK" else "", "Every formula is calculated. The workbook has no checks."
    parts = _scope_in_parts(book, found)
    return parts._replace(status=word, headline=f"{count} {parts.headline}".strip())


def verdict(book: Book, found: list[SheetCheck], results: Sequence[Area] = ()) -> tuple[str, str]:
    """The status of a workbook's `conclusion`, and all the rest of it as one text."""
    concluded = conclusion(book, found, results)
    return concluded.status, concluded.sentence

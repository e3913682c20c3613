"""The menu's "Explain this cell": the working of a cell's calls, from a copy of its workbook."""

import math
from pathlib import Path
from typing import Any

from openpyxl import Workbook

from rcxl.books.kit import style
from rcxl.books.kit.page import Page
from rcxl.catalogue.cells import CellError, is_blank
from rcxl.catalogue.working import Line, working
from rcxl.core.errors import InputError
from rcxl.core.files import writing
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area

_WIDTHS = {"Step": 31, "Formula": 38, "With numbers": 42, "Value": 13, "Unit": 9, "Clause": 22}
_INK = {"Error": style.ALARM, "Result": style.NAVY}


def _lines(book: Book, cell: Area) -> list[tuple[str, list[Line]]]:
    """The name and working of each call that the cell makes, innermost first."""
    found = {}
    for area, call, _ in book.calls():
        if area.sheet == cell.sheet and area.top <= cell.top <= area.bottom and area.left <= cell.left <= area.right:
            given = list(call.arguments)
            while given and is_blank(given[-1]):
                given.pop()
            found[call.function.name, repr(given)] = working(call.function, given)
    return [(name, lines) for (name, _), lines in found.items()]


def _agrees(ours: Any, shown: float | str | None) -> bool:
    """`shown` is None for an error."""
    if isinstance(ours, CellError) or shown is None:
        return isinstance(ours, CellError) and shown is None
    if isinstance(ours, int | float) and not isinstance(shown, str):
        return math.isclose(ours, shown, rel_tol=1e-9, abs_tol=1e-12)
    return (ours or "") == (shown or "")


def _put(page: Page, column: int, value: float | str, look: style.Look, span: int = 1) -> None:
    """Text stays text, even if it starts with "="."""
    if isinstance(value, str):
        page.put(page.row, column, "", look, span)
        cell = page.cells.cell(page.row, column, value or None)
        cell.data_type = "s" if value else "n"
        page.fit(page.row, value, look, column, span)
    else:
        places = min(max(4 - math.floor(math.log10(abs(value) or 1)), 0), 12)
        digits = "0" if round(value, places) == round(value) else "0." + "#" * places
        page.put(page.row, column, value, look, span, digits)


def _step(page: Page, line: Line) -> None:
    look = style.TEXT._replace(bold=line.heading or line.step in _INK, ink=_INK.get(line.step, style.TEXT.ink))
    _put(page, 1, line.step, look)
    _put(page, 2, line.formula, look, 1 if line.numbers else 2)
    if line.numbers:
        _put(page, 3, line.numbers, look._replace(indent=1))
    _put(page, 4, line.value, look._replace(align="right"))
    _put(page, 5, line.unit, style.UNIT)
    _put(page, 6, line.clause, style.CLAUSE)
    page.row += 1


def _write(path: Path, title: str, remarks: list[str], calls: list[tuple[str, list[Line]]]) -> None:
    workbook = Workbook()
    workbook.worksheets[0].title = "Working"
    page = Page(workbook.worksheets[0], list(_WIDTHS.values()), landscape=True)
    _put(page, 1, title, style.TITLE, page.columns)
    page.height(1, 28)
    for remark in remarks:
        page.row += 1
        _put(page, 1, remark, style.TEXT, page.columns)
    page.row += 1
    for name, lines in calls:
        page.gap()
        _put(page, 1, name, style.HEADING, page.columns)
        page.row += 1
        for column, heading in enumerate(_WIDTHS, 1):
            align = "right" if heading in ("Value", "Clause") else "left"
            _put(
                page,
                column,
                heading,
                style.HEADER._replace(align=align, indent=int(heading in ("With numbers", "Unit"))),
            )
        page.row += 1
        for line in lines:
            _step(page, line)
    if any("†" in line.clause for _, lines in calls for line in lines):
        _put(page, 1, "† This clause could not be confirmed against a source.", style.NOTE, page.columns)
        page.row += 1
    page.finish(title)
    with writing(path) as scratch:
        workbook.save(scratch)


def explain(snapshot: str, place: list[int], formula: str, shown: float | str | None, path: str) -> None:
    """Write the working of the cell at `place`: its sheet, row and column, counted from 0."""
    book = Book.open(snapshot)
    sheet, row, column = place
    cell = Area(list(book.contents.sheets)[sheet], row + 1, column + 1, row + 1, column + 1)
    calls = _lines(book, cell)
    if not calls:
        raise InputError("This cell calls no rcxl function. Select one that does; Trace Precedents helps to find it.")
    remarks = [formula]
    if not _agrees(book[cell], shown):
        remarks.append(
            "WARNING: worked out again, this cell is not what Calc shows. Press Ctrl+Shift+F9, and look for an error "
            "among the cells that it uses."
        )
    _write(Path(path), f"Working of {cell.sheet}!{cell.local}", remarks, calls)

"""Additions to a template's verdict, for what only a formula can tell."""

from rcxl.books.kit import Draft, Formula, Sheet
from rcxl.books.kit.formulas import reason
from rcxl.books.kit.workings import VerdictRow
from rcxl.books.outcome import NOT_CHECKED


def left_out(sheet: Sheet, subjects: str) -> None:
    """Add to what the verdict says was not checked, as `Sheet.unchecked` does, the subjects that a formula gives."""
    sheet.book.workings.checks.append(VerdictRow(Formula(subjects), status=NOT_CHECKED))


def explain_error(book: Draft, name: str, formula: str) -> None:
    """Let the verdict give the reason for an error in a named hidden cell, which holds `formula`."""
    complaint = book.value("", f'IF(ISERROR({name}),{reason(formula)},"")')
    book.workings.reasons.append(complaint)

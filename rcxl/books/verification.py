"""The verification book: every example, with its kind and source, beside what this installation gives."""

import platform
from collections.abc import Sequence
from datetime import date
from pathlib import Path

import numpy as np

import rcxl
from rcxl.books import plain
from rcxl.books.kit import style
from rcxl.books.kit.style import Look
from rcxl.catalogue.cells import CellError
from rcxl.core.files import writing
from rcxl.recalc.addresses import Area
from rcxl.verification import KINDS, ExampleOutcome, Tally, coverage, summary, tallies, unconfirmed

_TITLE = "Verification of rcxl"
_TEXT = style.TEXT._replace(size=9)
_NUMBER = style.VALUE._replace(size=9)
_KIND_TITLES = [title for title, _ in KINDS.values()]


def write(path: Path, verdicts: Sequence[ExampleOutcome]) -> None:
    workbook = plain.new_workbook(_TITLE)
    footer = f"{_TITLE}, {date.today()}"
    sheets = (
        plain.PlainPage(workbook, "Summary", (24, 11, 11, 11, 11, 9, 13, 9), footer),
        plain.PlainPage(workbook, "Examples", (6, 12, 56, 12, 36, 12, 12, 11, 10, 8, 40), footer, landscape=True),
        plain.PlainPage(workbook, "Unconfirmed", (44, 76), footer),
        plain.PlainPage(workbook, "Functions", (15, 24, 11, 11, 11, 11, 44), footer),
    )
    _summary(sheets[0], verdicts)
    _examples(sheets[1], verdicts)
    _unconfirmed(sheets[2])
    _functions(sheets[3], verdicts)
    with writing(path) as scratch:
        scratch.write_bytes(plain.packaged(workbook, sheets).to_bytes())


def _word(passed: bool) -> str:
    return "OK" if passed else "FAIL"


def _header(page: plain.PlainPage, *titles: str) -> None:
    page.line(*((title, style.HEADER) for title in titles), height=27)


def _summary(page: plain.PlainPage, verdicts: Sequence[ExampleOutcome]) -> None:
    page.across(_TITLE, style.TITLE, 28)
    page.line(height=7)
    word = _word(all(verdict.passed for verdict in verdicts))
    boxed = Look(13, bold=True, align="center", box=style.RULE)
    page.line((word, boxed), (summary(verdicts), Look(box=style.RULE, indent=1), "General", 7), height=32)
    page.heading("This installation")
    for caption, fact in (
        ("Run on", str(date.today())),
        ("rcxl", rcxl.__version__),
        ("Python and numpy", f"{platform.python_version()} and {np.__version__}"),
        ("System", platform.platform()),
    ):
        page.line((caption, style.TEXT), (fact, style.TEXT, "General", 7))
    page.heading("Kinds of example")
    for title, meaning in KINDS.values():
        page.line((title, style.TEXT), (meaning, style.TEXT, "General", 7))
    _tallies(page, "Code", coverage.by_code(verdicts))
    _tallies(page, "Family", tallies(verdicts))
    page.status_colours(Area(page.name, 1, 1, page.row, 8))
    page.line(height=7)
    page.across(
        "These examples ran in Python. To check the functions inside your spreadsheet, open the workbook that "
        "rcxl new selftest writes. The sheet Unconfirmed lists the provisions that no source at hand confirms, and "
        "the sheet Functions shows which have a number from outside rcxl.",
        style.NOTE,
    )
    page.heading("Accepted for use")
    for caption in ("Name", "Signature", "Date"):
        page.line((caption, style.TEXT), (None, style.TEXT, "General", 7), height=26)


def _tallies(page: plain.PlainPage, title: str, found: Sequence[Tally]) -> None:
    page.heading(f"Examples by {title.lower()}")
    _header(page, title, *_KIND_TITLES, "Missed", "Largest difference (%)", "Result")
    for name, counts, missed, largest in found:
        numbers = [(count, style.VALUE) for count in (*counts, missed)]
        word = _word(not missed) if any(counts) else ""
        page.line((name, style.TEXT), *numbers, (largest, style.VALUE, "0.00"), (word, style.WORD))


def _functions(page: plain.PlainPage, verdicts: Sequence[ExampleOutcome]) -> None:
    page.cells.freeze_panes, page.cells.print_title_rows = "A4", "1:3"
    found = coverage.by_function(verdicts)
    page.across("Examples by function", style.TITLE, 28)
    page.across(
        f"{sum(bool(reach.outside) for reach in found)} of {len(found)} functions take part in an example whose number "
        "is from outside rcxl. The others are checked against rcxl's own calculations alone.",
        style.NOTE,
    )
    _header(page, "Group", "Function", *_KIND_TITLES, "Has an outside number under")
    for category, examples, outside in found:
        counts = [(count or None, _NUMBER) for count in examples.counts]
        page.line(
            (category, _TEXT), (examples.name, _TEXT), *counts, (", ".join(outside) or "none", _TEXT._replace(indent=1))
        )


def _examples(page: plain.PlainPage, verdicts: Sequence[ExampleOutcome]) -> None:
    page.cells.freeze_panes, page.cells.print_title_rows = "A3", "1:2"
    page.across("Examples", style.TITLE, 28)
    titles = ("No.", "Family", "Formula", "Kind", "Source", "Expected value", "rcxl's value", "Difference (%)")
    _header(page, *titles, "Allowed (%)", "Result", "Note")
    for number, verdict in enumerate(verdicts, 1):
        example, value = verdict.example, verdict.value
        shown = float(f"{value:.6g}") if isinstance(value, float) else getattr(value, "code", str(value))
        page.line(
            (number, _NUMBER),
            *((text, _TEXT) for text in (example.family, example.formula, KINDS[example.kind][0], example.source)),
            *((figure, _TEXT if isinstance(figure, str) else _NUMBER) for figure in (example.expected, shown)),
            (verdict.difference_percent, _NUMBER, "0.00"),
            (example.tolerance_percent, _NUMBER),
            (_word(verdict.passed), style.WORD),
            (value.message if isinstance(value, CellError) else example.note, _TEXT),
        )
    page.status_colours(Area(page.name, 3, 10, page.row, 10))


def _unconfirmed(page: plain.PlainPage) -> None:
    page.across("Unconfirmed provisions", style.TITLE, 28)
    page.across(
        "Check these against your own copy of the standard. A function's working marks each with †.", style.NOTE
    )
    _header(page, "Clause", "Provision")
    for provision in unconfirmed():
        page.line(*((text, _TEXT) for text in provision))

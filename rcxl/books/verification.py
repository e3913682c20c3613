"""The verification book: every published example beside what this installation gives."""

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
from rcxl.verification import Verdict, summary, tallies, unconfirmed

_TITLE = "Verification of rcxl"
_TEXT = style.TEXT._replace(size=9)
_NUMBER = style.VALUE._replace(size=9)


def write(path: Path, verdicts: Sequence[Verdict]) -> None:
    workbook = plain.new_workbook(_TITLE)
    footer = f"{_TITLE}, {date.today()}"
    sheets = (
        plain.Page(workbook, "Summary", (24, 14, 14, 20, 14), footer),
        plain.Page(workbook, "Examples", (6, 12, 62, 30, 12, 12, 11, 10, 8, 44), footer, landscape=True),
        plain.Page(workbook, "Unconfirmed", (44, 76), footer),
    )
    _summary(sheets[0], verdicts)
    _examples(sheets[1], verdicts)
    _unconfirmed(sheets[2])
    with writing(path) as scratch:
        scratch.write_bytes(plain.packaged(workbook, sheets).to_bytes())


def _word(passed: bool) -> str:
    return "OK" if passed else "FAIL"


def _header(page: plain.Page, *titles: str) -> None:
    page.line(*((title, style.HEADER) for title in titles), height=27)


def _summary(page: plain.Page, verdicts: Sequence[Verdict]) -> None:
    page.across(_TITLE, style.TITLE, 28)
    page.line(height=7)
    word = _word(all(verdict.passed for verdict in verdicts))
    boxed = Look(13, bold=True, align="center", box=style.RULE)
    page.line((word, boxed), (summary(verdicts), Look(box=style.RULE, indent=1), "General", 4), height=32)
    page.heading("This installation")
    for caption, fact in (
        ("Run on", str(date.today())),
        ("rcxl", rcxl.__version__),
        ("Python and numpy", f"{platform.python_version()} and {np.__version__}"),
        ("System", platform.platform()),
    ):
        page.line((caption, style.TEXT), (fact, style.TEXT, "General", 4))
    page.heading("Examples by family")
    _header(page, "Family", "Examples", "Missed", "Largest difference (%)", "Result")
    for family, count, missed, largest in tallies(verdicts):
        numbers = (count, style.VALUE), (missed, style.VALUE), (largest, style.VALUE, "0.00")
        page.line((family, style.TEXT), *numbers, (_word(not missed), style.WORD))
    page.status_colours(Area(page.name, 1, 1, page.row, 5))
    page.line(height=7)
    page.across(
        "These examples ran in Python. To check the functions inside your spreadsheet, open the workbook that "
        "rcxl new selftest writes. The last sheet lists the provisions that no source at hand confirms.",
        style.NOTE,
    )
    page.heading("Accepted for use")
    for caption in ("Name", "Signature", "Date"):
        page.line((caption, style.TEXT), (None, style.TEXT, "General", 4), height=26)


def _examples(page: plain.Page, verdicts: Sequence[Verdict]) -> None:
    page.cells.freeze_panes, page.cells.print_title_rows = "A3", "1:2"
    page.across("Examples", style.TITLE, 28)
    titles = ("No.", "Family", "Formula", "Source", "Published value", "rcxl's value", "Difference (%)", "Allowed (%)")
    _header(page, *titles, "Result", "Note")
    for number, verdict in enumerate(verdicts, 1):
        example, value = verdict.example, verdict.value
        shown = (
            float(f"{value:.6g}") if isinstance(value, float) else value.code if isinstance(value, CellError) else ""
        )
        page.line(
            (number, _NUMBER),
            *((text, _TEXT) for text in (example.family, example.formula, example.source)),
            *((figure, _NUMBER) for figure in (example.expected, shown)),
            (verdict.difference_percent, _NUMBER, "0.00"),
            (example.tolerance_percent, _NUMBER),
            (_word(verdict.passed), style.WORD),
            (value.message if isinstance(value, CellError) else example.note, _TEXT),
        )
    page.status_colours(Area(page.name, 3, 9, page.row, 9))


def _unconfirmed(page: plain.Page) -> None:
    page.across("Unconfirmed provisions", style.TITLE, 28)
    page.across(
        "Check these against your own copy of the standard. A function's working marks each with †.", style.NOTE
    )
    _header(page, "Clause", "Provision")
    for provision in unconfirmed():
        page.line(*((text, _TEXT) for text in provision))

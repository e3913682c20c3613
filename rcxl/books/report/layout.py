"""The report's own sheets: the summary and the working."""

import re
from collections.abc import Callable, Sequence
from datetime import date
from itertools import zip_longest
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.worksheet.pagebreak import Break, RowBreak

import rcxl
from rcxl.books import outcome
from rcxl.books.kit import style
from rcxl.books.kit.page import Page
from rcxl.books.kit.style import Look
from rcxl.books.outcome import shown
from rcxl.books.pages import breaks, is_stub, room
from rcxl.books.report import steps
from rcxl.books.report.choosing import ReportContents, ReportedMember
from rcxl.books.report.findings import Findings
from rcxl.catalogue.working import Line

#: The summary lists this many error cells, notes and passing checks.
MOST_LISTED = 200
#: The pages that one member's report should keep within.
MOST_PAGES = 8
_MOST_SHRUNK, _MOST_GIVEN, _FEW_PAGES = 1.3, 400, 10
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_TEXT = style.TEXT._replace(size=9.5)
_SMALL = style.CLAUSE._replace(align="left")
_NUMBER = style.VALUE._replace(size=9.5)
_CENTRED = style.CELL._replace(size=9.5, under=style.FAINT)


class _Sheet(Page):
    """Everything is written as a value, whatever it starts with."""

    def line(self, *cells: tuple[Any, Look, int]) -> None:
        column = 1
        for value, look, span in cells:
            if isinstance(value, float):
                self.put(self.row, column, value, look, span, steps.number_format(value))
            else:
                text = _CONTROL.sub(" ", shown(value))[:2000]
                self.put(self.row, column, None, look, span)
                if text:
                    self.cells.cell(self.row, column, text).data_type = "s"
                if look.wrap:
                    self.fit(self.row, text, look, column, span)
            column += span
        if self.cells.row_dimensions[self.row].height == style.ROW_POINTS:
            self.height(self.row, 13.5)
        self.row += 1

    def steps(self, row: steps.Row) -> None:
        self.line(*(cell[:3] for cell in row.cells))
        self.height(self.row - 1, row.height)
        column = 1
        for _, _, span, form in row.cells:
            self.cells.cell(self.row - 1, column).number_format = form
            column += span

    def print_on(self, paper: int, title: str, most: int = 0) -> None:
        """What takes a little more than `most` pages is shrunk to fit them, and so is a stub of a last page."""
        self.finish(_CONTROL.sub(" ", title))
        heights = [self.cells.row_dimensions[row].height for row in range(1, self.row)]
        page = room(sum(self.widths) * style.COLUMN_POINTS / style.COLUMN_WIDTH, False, paper)
        self.cells.page_setup.paperSize = paper
        # Excel takes no more page breaks than this.
        ends = breaks(heights, page, self.together)[:1023]
        if is_stub(heights, ends, page) and len(ends) <= _FEW_PAGES:
            most = min(most or len(ends), len(ends))
        if len(ends) >= most and sum(heights) < _MOST_SHRUNK * most * page:
            self.cells.page_setup.fitToHeight, ends = most, []
        self.cells.row_breaks = RowBreak(brk=[Break(row) for row in ends])

    def top(self, title: str, part: str, findings: Findings) -> None:
        self.line((title, style.TITLE, 9), (part, style.BRAND, 3))
        self.height(1, 28)
        for fields in style.FIELDS:
            cells: list[tuple[Any, Look, int]] = []
            for (caption, name), span in zip(fields, (5, 2, 2), strict=True):
                cells += [(caption, style.CAPTION, 1), (_field(findings, name), style.FIELD, span)]
            self.height(self.row, 17)
            self.line(*cells)
        self.gap()

    def heading(self, text: str, *columns: tuple[str, str, int]) -> None:
        self.gap()
        self.together.append((self.row, self.row + 2))
        self.height(self.row, 19)
        self.line((text, style.HEADING, self.columns))
        if columns:
            self.line(*((title, style.HEADER._replace(align=align), span) for title, align, span in columns))

    def more(self, count: int, what: str) -> None:
        if count > 0:
            self.line((f"{count:,} more {what}.", style.NOTE, self.columns))


def _field(findings: Findings, name: str) -> str:
    value = outcome.named(findings.book, name)
    if name == "date" and isinstance(value, float) and 0 < value < 2e6:
        return str(date.fromordinal(date(1899, 12, 30).toordinal() + int(value)))
    return f"{value:.15g}" if isinstance(value, float) else shown(value)


def _word(status: object, size: float = 10) -> Look:
    ink, fill = style.STATUS.get(shown(status), (style.GREY, ""))
    return style.WORD._replace(size=size, ink=ink, fill=fill)


def _banner(sheet: _Sheet, choice: ReportContents) -> None:
    """Write the status with what governs, then in amber what is missing, then the rest of the scope."""
    concluded = choice.findings.conclusion
    said = Look(wrap=True, box=style.RULE, indent=1)
    caption = Look(9, bold=True, ink=style.GREY, align="center", box=style.RULE)
    sheet.height(sheet.row, 32)
    status = _word(concluded.status, 13)._replace(box=style.RULE, under="")
    sheet.line((concluded.status or "No checks", status, 2), (choice.with_cases(concluded.headline), said, 10))
    if concluded.missing:
        ink, fill = style.AMBER
        amber = said._replace(ink=ink, fill=fill)
        sheet.line(("Missing", caption._replace(ink=ink, fill=fill), 2), (concluded.missing, amber, 10))
    if concluded.beyond:
        sheet.line(("Scope", caption, 2), (concluded.beyond, said._replace(size=9, ink=style.GREY), 10))


def _summary(sheet: _Sheet, choice: ReportContents) -> None:
    findings = choice.findings
    _banner(sheet, choice)
    sheet.heading("Basis")
    facts = [("Workbook", Path(findings.book.package.name).name)]
    if changes := list(findings.book.changes.items()):
        listed = "; ".join(f"{cell} = {'blank' if new is None else steps.given(new)}" for cell, new in changes[:30])
        facts += [("Changed from it", listed + f"; and {len(changes) - 30} more" * (len(changes) > 30))]
    facts += [
        ("" if k else "Design code", code) for k, code in enumerate(findings.codes or ["none: no call names one"])
    ]
    facts += [("Note", note) for note in findings.book.notes]
    facts += [("Calculated", f"{date.today()} by rcxl {rcxl.__version__}")]
    for caption, fact in facts:
        sheet.line((caption, _TEXT._replace(ink=style.GREY), 2), (fact, _TEXT, 10))
    if findings.results:
        sheet.heading("Main results")
    for result in findings.results:
        looks = _TEXT, style.SYMBOL, _NUMBER._replace(bold=True), style.UNIT, style.CLAUSE
        sheet.line(*zip(result, looks, (5, 1, 2, 1, 3), strict=True))
    _checks(sheet, [check._replace(clause=choice.with_cases(shown(check.clause))) for check in findings.checks])
    if choice.members and not choice.template:
        _members(sheet, choice.members)
    causes = [problem for problem in findings.problems if not problem.inherited]
    if causes:
        sheet.heading("Errors", ("Cell", "left", 2), ("Error", "left", 2), ("Cause", "left", 8))
    for problem in causes[:MOST_LISTED]:
        code = problem.code if problem.computed else "not computed"
        sheet.line(
            (str(problem.cells), _TEXT, 2), (code, _TEXT._replace(ink=style.ALARM), 2), (problem.cause, _TEXT, 8)
        )
    sheet.more(len(causes) - MOST_LISTED, "cells have errors of their own: rcxl calc lists them all")
    sheet.more(len(findings.problems) - len(causes), "cells have an error because they depend on these")
    notes = findings.notes
    if notes or findings.unconfirmed or choice.unworked or choice.remarks:
        sheet.heading("Notes")
    for place, note in notes[:MOST_LISTED]:
        sheet.line((str(place), _SMALL, 2), (note, _TEXT, 10))
    sheet.more(len(notes) - MOST_LISTED, "notes are in the working")
    if findings.unconfirmed:
        warning = "A clause marked † has not been confirmed against the code's own text: check it before you sign."
        sheet.line(("†", _SMALL, 2), (warning, _TEXT, 10))
    for k, remark in enumerate(choice.remarks):
        sheet.line(("" if k else "Working", _SMALL, 2), (remark, _TEXT, 10))
    sheet.more(choice.unworked, "calls are not in the working: --calls sets how many are")


def _checks(sheet: _Sheet, checks: Sequence[outcome.SheetCheck]) -> None:
    if not checks:
        return
    figures = [(title, "center", 1) for title in ("Demand", "Limit", "Unit", "Ratio", "Result")]
    sheet.heading("Checks", ("Check", "left", 3), *figures, ("Clause or cell", "right", 4))
    passing = 0
    for check in sorted(checks, key=lambda check: check.status == outcome.NOT_CHECKED):
        passing += check.status == "OK"
        if check.status != "OK" or passing <= MOST_LISTED:
            if check.status == outcome.NOT_CHECKED:
                name, word = shown(check.description), (check.status, _word("", 9), 1)
                sheet.line((name[:1].upper() + name[1:], _TEXT, 7), word, (check.clause, style.CLAUSE, 4))
                continue
            ratio = round(check.ratio, 3) if isinstance(check.ratio, float) else check.ratio
            unit = _CENTRED._replace(size=9, ink=style.GREY)
            looks = _TEXT, _CENTRED, _CENTRED, unit, _CENTRED, _word(check.status), style.CLAUSE
            sheet.line(*zip(check._replace(ratio=ratio), looks, (3, 1, 1, 1, 1, 1, 4), strict=True))
            if isinstance(ratio, float):
                sheet.cells.cell(sheet.row - 1, 7).number_format = "0.00"
    sheet.more(passing - MOST_LISTED, "checks pass")


def _members(sheet: _Sheet, members: Sequence[ReportedMember]) -> None:
    """The table of all members, for a workbook that may have none of its own. The worst are the last to be left out."""
    figures = [(title, "center", 1) for title in ("Ratio", "Result")]
    sheet.heading("Members", ("Member", "left", 3), *figures, ("Governs", "left", 4), ("Check", "right", 3))
    worst = sorted(range(len(members)), key=lambda k: (members[k].status != "OK", members[k].severity), reverse=True)
    for member in (members[k] for k in sorted(worst[:MOST_LISTED])):
        where = f"{member.worked.function.name}, {member.place}"
        looks = _TEXT, _CENTRED, _word(member.status), _TEXT._replace(indent=1), style.CLAUSE
        values = member.name, member.ratio, member.status, member.governs, where
        sheet.line(*zip(values, looks, (3, 1, 1, 4, 3), strict=True))
        sheet.cells.cell(sheet.row - 1, 4).number_format = "0.00"
    sheet.more(len(members) - MOST_LISTED, "members are no worse than these")


def _working(sheet: _Sheet, title: str, choice: ReportContents) -> None:
    sheet.line((title, style.TITLE, 4), ("Working", style.BRAND, 1))
    sheet.height(1, 28)
    heading = "  ·  ".join(filter(None, (_field(choice.findings, name) for name in ("project", "job", "item"))))
    sheet.height(sheet.row, 15 if heading else 2)
    sheet.line((heading, style.CAPTION._replace(box="", fill=""), 5))
    sheet.gap(2)
    sheet.steps(steps.HEADER)
    seen: set[Line] = set()
    number, above = 0, ""
    brief = choice.template and not choice.full
    for part in choice.parts:
        seen = set() if part.member or choice.full else seen
        arguments = steps.named(*part.worked.call)
        rows = steps.rows(part.lines, arguments, seen, results=not brief)
        # The summary has the notes, and a template's sheets have the inputs.
        if brief and all(row.kind in ("given", "note") for row in rows):
            continue
        if brief and not (part.worked.is_check or part.member):
            most = 0 if steps.substituted(part.lines, arguments) else _MOST_GIVEN
            rows = [row for row in rows if row.kind != "given" or len(row.cells[0][0]) < most]
        first = sheet.row
        # A template's calls in one section, or in one row of a table, share a bar.
        if part.where or part.title != above:
            number += 1
            sheet.gap(5)
            sheet.steps(steps.bar(f"{number}   {part.title}", part.where))
        above = part.title
        sheet.together.append((first, sheet.row + 2))
        for row, after in zip_longest(rows, rows[1:]):
            if row.kind == "heading" and after and after.kind != "heading":
                sheet.together.append((sheet.row, sheet.row + 1))
            elif row.kind == "check":
                sheet.together.append((sheet.row - 1, sheet.row))
            sheet.steps(row)


def pages(choice: ReportContents, free_name: Callable[[str], str], paper: int, between: int) -> Workbook:
    """A workbook of the summary and, if there are calls, their working, with `between` pages between them."""
    findings, workbook = choice.findings, Workbook()
    workbook.remove(workbook.worksheets[0])
    title = shown(outcome.named(findings.book, outcome.TITLE)) or Path(findings.book.package.name).stem
    summary = _Sheet(workbook.create_sheet(free_name("Summary")), [style.COLUMN_WIDTH] * 12)
    summary.top(title, "Summary", findings)
    _summary(summary, choice)
    summary.print_on(paper, title, most=1)
    if choice.parts:
        working = _Sheet(workbook.create_sheet(free_name("Working")), steps.WIDTHS)
        _working(working, title, choice)
        working.print_on(paper, title, (MOST_PAGES - 1 - between) * (choice.one_member and not choice.full))
    return workbook

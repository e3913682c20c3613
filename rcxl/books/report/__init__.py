"""A print-ready report of any workbook: a summary, its sheets as values, and the working of what governs."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from rcxl.books import pages
from rcxl.books.frozen import frozen
from rcxl.books.pdf import write_pdf
from rcxl.books.report import flow, graft, layout, printing
from rcxl.books.report.choosing import ReportContents
from rcxl.books.report.findings import MOST_CALLS, Findings
from rcxl.core.files import check_output, writing
from rcxl.recalc import Book


def report_bytes(
    book: Book, findings: Findings | None = None, members: Sequence[str] = (), full: bool = False
) -> bytes:
    """The report, as an .xlsx file without formulas. It works these `members`, or the worst; if `full`, every call."""
    findings = findings or Findings(book)
    choice, package = ReportContents(findings, members, full), frozen(book)
    paper = printing.paper_of(book, pages.usual_paper({basis.units for basis in findings.bases}))
    printing.prepare(package, book, paper)
    if choice.template and not full:
        flow.run_on(package, choice)
    between = printing.page_count(package) if choice.one_member else 0
    graft.graft(package, layout.pages(choice, partial(graft.free_name, package), paper, between))
    return package.to_bytes()


def write_report(
    book: Book,
    path: Path | None,
    pdf: Path | None = None,
    most_calls: int = MOST_CALLS,
    members: Sequence[str] = (),
    full: bool = False,
) -> Findings:
    """Write the report as a workbook, a PDF or both, and return what it found. Raises InputError."""
    inputs = [book.package.path] if book.package.path else []
    for output in filter(None, (path, pdf)):
        check_output(output, inputs)
    findings = Findings(book, most_calls)
    data = report_bytes(book, findings, members, full)
    if path is not None:
        with writing(path, inputs) as scratch:
            scratch.write_bytes(data)
    if pdf is not None:
        write_pdf(data, pdf)
    return findings

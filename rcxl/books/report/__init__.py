"""A print-ready report of any workbook: a summary, its sheets as values, and the working of each rcxl call."""

from pathlib import Path

from rcxl.books.frozen import frozen
from rcxl.books.pdf import write_pdf
from rcxl.books.report import layout, printing
from rcxl.books.report.findings import MOST_CALLS, Findings
from rcxl.books.report.graft import graft
from rcxl.core.files import check_output, writing
from rcxl.recalc import Book


def report_bytes(book: Book, findings: Findings | None = None) -> bytes:
    """The report, as an .xlsx file without formulas."""
    findings = findings or Findings(book)
    package = frozen(book)
    printing.prepare(package, book)
    taken = {sheet.get("name", "").casefold() for sheet in package.xml(package.main).iter("{*}sheet")}
    graft(package, layout.pages(findings, taken))
    return package.to_bytes()


def write_report(book: Book, path: Path | None, pdf: Path | None = None, most_calls: int = MOST_CALLS) -> Findings:
    """Write the report as a workbook, a PDF or both, and return what it found. Raises InputError."""
    inputs = [book.package.path] if book.package.path else []
    for output in filter(None, (path, pdf)):
        check_output(output, inputs)
    findings = Findings(book, most_calls)
    data = report_bytes(book, findings)
    if path is not None:
        with writing(path, inputs) as scratch:
            scratch.write_bytes(data)
    if pdf is not None:
        write_pdf(data, pdf)
    return findings

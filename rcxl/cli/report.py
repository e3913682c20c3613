"""`rcxl report`."""

from pathlib import Path
from typing import Annotated

import typer

from rcxl.cli import app
from rcxl.cli._books import Settings, Source, free_name, opened, print_outcome, print_problems
from rcxl.cli._console import printable
from rcxl.cli._strict import Strict, stop_for_missing
from rcxl.core.errors import InputError
from rcxl.core.files import check_output


@app.command()
def report(
    path: Source,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="An .xlsx or .pdf file; BOOK_report.xlsx by default.")
    ] = None,
    pdf: Annotated[bool, typer.Option("--pdf", help="Also write a PDF; needs LibreOffice.")] = False,
    settings: Settings = None,
    calls: Annotated[int | None, typer.Option(min=0, help="Work at most this many calls; 2,000 by default.")] = None,
    members: Annotated[
        list[str] | None,
        typer.Option("--member", metavar="NAME", help="Work this member in place of the worst; may be repeated."),
    ] = None,
    full: Annotated[bool, typer.Option("--full", help="Work every call, and print each sheet as it stands.")] = False,
    strict: Strict = False,
) -> None:
    """Write a print-ready report that opens without the add-in.

    It holds a summary of the checks, the inputs and drawings, and the working of each check's governing case.
    """
    from rcxl.books.report import write_report
    from rcxl.books.report.findings import MOST_CALLS

    book = opened(path, settings)
    output = output or free_name(path.with_name(f"{path.stem}_report.xlsx"), None, ".pdf" * pdf)
    check_output(output, [path])
    if output.suffix.lower() not in (".xlsx", ".pdf"):
        raise InputError(f"{output} must end in .xlsx or .pdf")
    files = (None, output) if output.suffix.lower() == ".pdf" else (output, output.with_suffix(".pdf") if pdf else None)
    write_report(book, files[0], files[1], MOST_CALLS if calls is None else calls, members or (), full)
    print_problems(book)
    concluded = print_outcome(book)
    print(printable(f"Wrote {' and '.join(map(str, filter(None, files)))}"))
    if strict and concluded.missing:
        stop_for_missing()
    if concluded.status == "ERROR" or book.recalculate():
        raise typer.Exit(1)

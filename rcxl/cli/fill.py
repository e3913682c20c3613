"""`rcxl fill`."""

import os
import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcxl.cli import _tables, app
from rcxl.cli._books import Settings
from rcxl.cli._console import printable
from rcxl.cli._strict import Strict, stop_for_missing
from rcxl.core.errors import InputError, quoted
from rcxl.core.files import check_output, writing

if TYPE_CHECKING:
    from rcxl.bulk.fill.run import Filled

_PACKAGE = "calculations.pdf"


@app.command()
def fill(
    template: Annotated[Path, typer.Argument(help="The calculation sheet, as rcxl calc takes it.", readable=False)],
    members: Annotated[Path, typer.Argument(help="A row for each member, under names or addresses.", readable=False)],
    folder: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the sheets.")],
    wanted: Annotated[
        list[str] | None,
        typer.Option("--get", metavar="NAME", help="A name or Sheet!A1 for the summary; may be repeated."),
    ] = None,
    pdf: Annotated[bool, typer.Option("--pdf", help=f"Also write {_PACKAGE}; needs LibreOffice.")] = False,
    settings: Settings = None,
    renames: Annotated[
        list[str] | None,
        typer.Option(
            "--map", metavar="CELL=HEADER", help='Put a column in a name or an address, as in "Beam!C5=Width".'
        ),
    ] = None,
    summary: Annotated[str, typer.Option(metavar="NAME", help="The summary's name: .xlsx or .csv.")] = "summary.xlsx",
    sheet: _tables.Sheet = "",
    encoding: _tables.Encoding = "",
    decimal: _tables.Decimal = "",
    strict: Strict = False,
) -> None:
    """Fill your own calculation sheet for each member.

    Exit status: 1 if a sheet has an error, 2 if a file cannot be read. A check that fails is listed, and is no error.
    """
    from rcxl.books.libreoffice import libreoffice
    from rcxl.books.plain import write_csv
    from rcxl.bulk.fill import summary as summaries
    from rcxl.bulk.fill.run import Filling, FillJob

    inputs, listing = [template, members], folder / summary
    if os.path.isfile(folder):
        raise InputError(f"{folder} is a file: give a folder")
    if listing.name != summary or listing.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(f"--summary {quoted(summary)} must be a file's name alone, ending in .xlsx or .csv")
    check_output(listing, inputs)
    if pdf and not libreoffice():
        raise InputError("--pdf needs LibreOffice, which is not installed: leave it out to write the sheets alone")
    reading = _tables.reading(sheet, encoding, decimal, renames)
    filling = Filling(FillJob(template, members, folder, reading, settings or (), wanted or ()))
    if filling.warning:
        print(printable(filling.warning), file=sys.stderr)
    sheets, pages = [], []
    with _tables.progress_bar() as progress:
        for filled in filling.fill([listing.stem], lambda done: progress("Filling", done)):
            sheets.append(filled)
            if pdf:
                pages.append((f"{filled.name} {filled.storey}".strip(), summaries.printable_copy(filling.book)))
        rows = summaries.summary_rows(filling, sheets)
        workbook = summaries.summary_workbook(filling, rows)
        if listing.suffix.lower() == ".csv":
            write_csv(listing, rows, inputs)
        else:
            with writing(listing, inputs) as scratch:
                scratch.write_bytes(workbook)
        if pdf:
            pages.insert(0, ("Summary", summaries.summary_workbook(filling, rows, titled=True)))
            summaries.write_package(folder / _PACKAGE, pages, lambda done: progress("Printing", done))
    _print(sheets)
    for note in filling.notes:
        print(printable(note))
    written = f"{len(sheets):,} sheet{'s' * (len(sheets) > 1)}{f', {_PACKAGE}' * pdf} and {summary}"
    print(printable(f"Wrote {written} in {folder}"))
    if strict and (waiting := sum(bool(filled.missing) for filled in sheets)):
        stop_for_missing(f" in {waiting:,} of {len(sheets):,} sheets")
    if any(filled.status == "ERROR" for filled in sheets):
        raise typer.Exit(1)


def _print(sheets: "list[Filled]") -> None:
    from rcxl.books.outcome import shown
    from rcxl.members.checks.wording import counted

    listed = sheets
    if len(sheets) > _tables.SHOWN:
        listed = sorted(sheets, key=lambda sheet: sheet.status not in ("FAIL", "ERROR"))[: _tables.SHOWN]
    names = list(dict.fromkeys(name for sheet in listed for name in sheet.results))
    rows = [[s.name, s.storey, s.status, *(shown(s.results.get(name)) for name in names), s.remark] for s in listed]
    _tables.print_filled(["id", "storey", "status", *names, ""], rows)
    if len(sheets) > len(listed):
        print(f"These are {len(listed)} of them, those that do not pass first; the summary has them all.")
    counts = Counter(sheet.status for sheet in sheets)
    if counts[""] < len(sheets):
        print(f"By the sheet's own checks: {counts['OK']:,} OK, {counts['FAIL']:,} FAIL, {counts['ERROR']:,} ERROR.")
    missing = [sheet.missing.split("; ") if sheet.missing else [] for sheet in sheets if sheet.status != "ERROR"]
    if listed_missing := counted(missing):
        print(printable(f"Missing: {'; '.join(listed_missing)}."))

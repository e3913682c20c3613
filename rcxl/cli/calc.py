"""`rcxl calc`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcxl.cli import app
from rcxl.cli._books import Settings, Source, opened, print_outcome, print_problems
from rcxl.cli._console import printable
from rcxl.core.errors import InputError
from rcxl.core.files import check_output

if TYPE_CHECKING:
    pass


@app.command()
def calc(
    path: Source,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write the recalculated workbook here.")] = None,
    settings: Settings = None,
    wanted: Annotated[
        list[str] | None,
        typer.Option("--get", metavar="NAME", help="Print a name's or a cell's value; may be repeated."),
    ] = None,
) -> None:
    """Recalculate a workbook, with no spreadsheet installed.

    Each error cell is listed with its cause; the exit status is then 1.
    """
    from rcxl.cli.functions import plain

    if output is not None:
        check_output(output, [path])
    book = opened(path, settings)
    if output is not None and output.suffix.lower() != book.package.suffix:
        raise InputError(f"{output} must end in {book.package.suffix}, as the workbook is of that kind")
    for name, rows in [(name, book.rows(name)) for name in wanted or ()]:
        text = "; ".join(", ".join(map(plain, row)) for row in rows).rstrip(",; ")
        print(printable(f"{name} = {text}"))
    if output is not None:
        book.save(output)
    print_problems(book)
    verdict = print_outcome(book)
    print(printable(f"Wrote {output}") if output else "Nothing was written: -o names a file for the result.")
    if verdict == "ERROR":
        raise typer.Exit(1)

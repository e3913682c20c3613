"""`rcxl calc`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcxl.cli import app
from rcxl.cli._books import Settings, Source, opened, print_outcome, print_problems
from rcxl.cli._console import print_table, printable
from rcxl.cli._strict import Strict, stop_for_missing
from rcxl.core.errors import InputError
from rcxl.core.files import check_output

if TYPE_CHECKING:
    from rcxl.recalc import Book


@app.command()
def calc(
    path: Source,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write the recalculated workbook here.")] = None,
    settings: Settings = None,
    wanted: Annotated[
        list[str] | None,
        typer.Option("--get", metavar="NAME", help="Print a name's or a cell's value; may be repeated."),
    ] = None,
    compare: Annotated[
        bool, typer.Option("--compare", help="List every cell that differs from what the spreadsheet saved.")
    ] = False,
    strict: Strict = False,
) -> None:
    """Recalculate a workbook, with no spreadsheet installed.

    Each error cell is listed with its cause; the exit status is then 1, as it is when --compare finds a difference.
    """
    from rcxl.cli.functions import plain

    if output is not None:
        check_output(output, [path])
    if compare and settings:
        raise InputError("--compare takes the workbook as it was saved: leave out --set")
    book = opened(path, settings)
    if output is not None and output.suffix.lower() != book.package.suffix:
        raise InputError(f"{output} must end in {book.package.suffix}, the kind that this workbook is written as")
    agrees = _print_comparison(book) if compare else True
    if output is not None:
        book.move(output)
    for name, rows in [(name, book.rows(name)) for name in wanted or ()]:
        text = "; ".join(", ".join(map(plain, row)) for row in rows).rstrip(",; ")
        print(printable(f"{name} = {text}"))
    if output is not None:
        book.save(output)
    print_problems(book)
    concluded = print_outcome(book)
    print(printable(f"Wrote {output}") if output else "Nothing was written: -o names a file for the result.")
    if strict and concluded.missing:
        stop_for_missing()
    if not agrees or concluded.status == "ERROR" or book.recalculate():
        raise typer.Exit(1)


def _print_comparison(book: "Book") -> bool:
    """Whether there were saved values, and they all agree."""
    from rcxl.recalc.comparing import compare

    found = compare(book)
    rows = [[str(each.cell), _exact(each.saved), _exact(each.calculated)] for each in found.differences]
    if rows:
        print_table(rows, ["cell", "saved", "rcxl"])
    others = {
        "have no saved value": found.unsaved,
        "change with the time, the file's name or by chance": found.volatile,
        "were not computed": found.not_computed,
    }
    left_out = "; ".join(f"{count:,} that {why}" for why, count in others.items() if count)
    print(
        f"Compared with the saved values: {found.same:,} the same, {len(rows):,} different."
        + f" Not compared: {left_out}." * bool(left_out)
    )
    if found.unsaved:
        print("To compare those without a value, let a spreadsheet calculate the workbook and save it.")
    return not rows and not found.unsaved


def _exact(value: object) -> str:
    """With enough figures to show a difference, and text told from a number."""
    from rcxl.books.outcome import shown

    return f"{value:.12g}" if isinstance(value, float) else f'"{value}"' if type(value) is str else shown(value)

"""`rcxl calc`, `rcxl report` and `rcxl demo`."""

from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcxl.cli import app
from rcxl.cli._console import print_table, printable
from rcxl.core.errors import InputError
from rcxl.core.files import check_output, writing

if TYPE_CHECKING:
    from rcxl.recalc import Book

DEMO = ("wind_load", "frame_column")

Source = Annotated[Path, typer.Argument(metavar="BOOK", help="An .xlsx or .xlsm workbook.", readable=False)]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Type a value in a named cell or at Sheet!A1; may be repeated."),
]


def _opened(path: Path, settings: list[str] | None) -> "Book":
    from rcxl.recalc import Book
    from rcxl.recalc.typed import assign

    book = Book.open(path)
    for setting in settings or ():
        assign(book, setting)
    return book


def _print_outcome(book: "Book") -> str:
    """Print the main results, the checks that do not pass and the verdict, which is returned."""
    from rcxl.books import outcome

    shown, checks = outcome.shown, outcome.checks(book)
    verdict, reason = outcome.verdict(book, checks)
    if results := outcome.main_results(book):
        print_table([[shown(value) for value in result[:4]] for result in results], right=[1, 2])
    if failed := [check for check in checks if check.status == "FAIL"]:
        ratios = [f"ratio {check.ratio:.2f}" if isinstance(check.ratio, float) else "" for check in failed]
        print_table(
            [["FAIL", shown(c.description), r, shown(c.clause)] for c, r in zip(failed[:50], ratios, strict=False)]
        )
    if checks or outcome.TITLE in book:
        print_table([["Verdict:", verdict, reason]])
    return verdict


def _print_problems(book: "Book") -> None:
    """Each error with its cause, and under it the cells that depend on it."""
    problems, sheets = book.recalculate(), book.contents.sheets
    followers: dict[object, list[str]] = {}
    for problem in problems:
        if problem.inherited:
            followers.setdefault(problem.origin, []).append(str(problem.cells) * sheets[problem.cells.sheet].visible)
    for problem in problems:
        if not problem.inherited:
            print(printable(problem))
            if after := followers.get(problem.cells):
                hidden = [f"{after.count('')} on hidden sheets"] if "" in after else []
                print(printable(f"    and so: {', '.join([*filter(None, after), *hidden])}"))
    if lost := sum(not problem.computed for problem in problems):
        print(f"Formulas not computed: {lost}. They hold #N/A until a spreadsheet recalculates them.")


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
    book = _opened(path, settings)
    if output is not None and output.suffix.lower() != book.package.suffix:
        raise InputError(f"{output} must end in {book.package.suffix}, as the workbook is of that kind")
    for name, rows in [(name, book.rows(name)) for name in wanted or ()]:
        text = "; ".join(", ".join(map(plain, row)) for row in rows).rstrip(",; ")
        print(printable(f"{name} = {text}"))
    if output is not None:
        book.save(output)
    _print_problems(book)
    verdict = _print_outcome(book)
    print(printable(f"Wrote {output}") if output else "Nothing was written: -o names a file for the result.")
    if verdict == "ERROR":
        raise typer.Exit(1)


@app.command()
def report(
    path: Source,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="An .xlsx or .pdf file; BOOK_report.xlsx by default.")
    ] = None,
    pdf: Annotated[bool, typer.Option("--pdf", help="Also write a PDF; needs LibreOffice.")] = False,
    settings: Settings = None,
    calls: Annotated[int | None, typer.Option(min=0, help="Work at most this many calls; 2,000 by default.")] = None,
) -> None:
    """Write a print-ready report that opens without the add-in.

    It holds a summary of the checks, the sheets as values with their charts, and the working of each call.
    """
    from rcxl.books.report import write_report
    from rcxl.books.report.findings import MOST_CALLS

    book = _opened(path, settings)
    output = output or _free_name(path.with_name(f"{path.stem}_report.xlsx"), None, ".pdf" * pdf)
    check_output(output, [path])
    if output.suffix.lower() not in (".xlsx", ".pdf"):
        raise InputError(f"{output} must end in .xlsx or .pdf")
    files = (None, output) if output.suffix.lower() == ".pdf" else (output, output.with_suffix(".pdf") if pdf else None)
    write_report(book, files[0], files[1], MOST_CALLS if calls is None else calls)
    _print_problems(book)
    verdict = _print_outcome(book)
    print(printable(f"Wrote {' and '.join(map(str, filter(None, files)))}"))
    if verdict == "ERROR":
        raise typer.Exit(1)


def _free_name(path: Path, data: bytes | None, beside: str = "") -> Path:
    """`path`, or else NAME-2 and so on: the first that does not exist, or that holds `data` already."""

    def free(name: Path) -> bool:
        try:
            return name.read_bytes() == data if name.exists() else not (beside and name.with_suffix(beside).exists())
        except OSError:
            return False

    return next(filter(free, (path if k == 1 else path.with_stem(f"{path.stem}-{k}") for k in count(1))))


def _keep(path: Path, data: bytes) -> Path:
    name = _free_name(path, data)
    if name != path:
        print(printable(f"  {path} differs from the demo's and is left as it is."))
    if not name.exists():
        with writing(name) as scratch:
            scratch.write_bytes(data)
    return name


@app.command()
def demo(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="The folder to write to.")] = Path("rcxl-demo"),
) -> None:
    """Write two worked templates and their reports."""
    from rcxl.books import outcome, templates
    from rcxl.books.report import report_bytes

    if folder.is_file():
        raise InputError(f"{folder} is a file: give a folder")
    for name in DEMO:
        book = templates.build(name)
        print(printable(outcome.named(book, outcome.TITLE)))
        _print_outcome(book)
        path = _keep(folder / f"{name}.xlsx", book.to_bytes())
        book.package.name = path.name
        print(printable(f"  Wrote {path} and {_keep(folder / f'{name}_report.xlsx', report_bytes(book))}") + "\n")
    print("Open a workbook and change its yellow cells; rcxl install puts the functions in your spreadsheet.")
    print(printable(f"Without a spreadsheet: rcxl calc {folder / 'wind_load.xlsx'} --set V=150"))

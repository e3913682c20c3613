"""`rcxl demo`."""

from pathlib import Path
from typing import Annotated

import typer

from rcxl.cli import app
from rcxl.cli._books import free_name, print_outcome
from rcxl.cli._console import printable
from rcxl.core.errors import InputError
from rcxl.core.files import writing

DEMO = ("wind_load", "frame_column")


def _keep(path: Path, data: bytes) -> Path:
    name = free_name(path, data)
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
        print_outcome(book)
        path = _keep(folder / f"{name}.xlsx", book.to_bytes())
        book.package.name = path.name
        print(printable(f"  Wrote {path} and {_keep(folder / f'{name}_report.xlsx', report_bytes(book))}") + "\n")
    print("Open a workbook and change its yellow cells; rcxl install puts the functions in your spreadsheet.")
    print(printable(f"Without a spreadsheet: rcxl calc {folder / 'wind_load.xlsx'} --set V=150"))

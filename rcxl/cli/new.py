"""`rcxl new`."""

from pathlib import Path
from typing import Annotated

import typer

from rcxl.cli import app
from rcxl.core.errors import InputError


@app.command()
def new(
    name: Annotated[str, typer.Argument(help="The template; leave it out to list them.", show_default=False)] = "",
    output: Annotated[Path | None, typer.Option("--output", "-o", help="File or folder to write to.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a file that exists.")] = False,
    code: Annotated[
        str,
        typer.Option("--code", help='The code and units of its example, such as "ACI318-19 US".', show_default=False),
    ] = "",
) -> None:
    """Write a template workbook, or list the templates."""
    from rcxl.books import selftest, templates
    from rcxl.codes.words import read_basis

    if not name:
        for other in templates.names():
            print(f"{other:<18} {templates.summary(other)}")
        print(f"{selftest.NAME:<18} {selftest.SUMMARY}")
        return
    is_selftest = name.lower().removesuffix(".xlsx").replace("-", "") == selftest.NAME
    file = f"{selftest.NAME if is_selftest else templates.proper_name(name)}.xlsx"
    path = Path(file) if output is None else output / file if output.is_dir() or not output.suffix else output
    if path.suffix.lower() != ".xlsx":
        raise InputError(f"{path} must end in .xlsx")
    if path.exists() and not force:
        raise InputError(f"{path} exists: give another name with -o, or --force to replace it")
    if is_selftest:
        if code.strip():
            raise InputError(f"{selftest.NAME} takes no --code: it tries every code")
        selftest.write(path)
        print(f"Wrote {path}")
        return
    book = templates.example(name, code)
    book.save(path)
    print(f"Wrote {path}")
    if "code" not in book and read_basis(code).concrete:
        print(f"{templates.proper_name(name)} follows no concrete code, so it takes only the units.")

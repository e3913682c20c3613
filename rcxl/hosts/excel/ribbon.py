"""What the ribbon and the relinking of rcxl.xlam ask of Python. Each job takes text and answers with text."""

import os
import shutil
import tempfile
import webbrowser
from collections.abc import Callable
from pathlib import Path

import xlwings as xw

from rcxl.core.errors import InputError
from rcxl.core.files import writing
from rcxl.hosts.formulas import plain_formula, spellings
from rcxl.hosts.system import user_folder

_SCRATCH = "rcxl-report-"


def _job(work: Callable[..., str | None]) -> Callable[..., str]:
    """A refusal becomes the answer, since an exception would reach the user as a traceback."""

    def job(*given):  # type: ignore[no-untyped-def]  # xlwings would take annotations for converters
        try:
            return work(*given) or ""
        except InputError as error:
            return str(error)

    return xw.func(job)


@_job
def plain(formula: str) -> str:
    return plain_formula(formula)


@_job
def changes(formula: str) -> str:
    """What to find and what to put for it, a pair on each line. "~" is Find's escape."""
    return "\n".join(f"{saved.replace('~', '~~')}(\t{name}(" for saved, name in spellings(formula).items())


@_job
def exists(path: str) -> str:
    return "yes" * os.path.exists(path)


@_job
def new_workbook(template: str, path: str) -> None:
    from rcxl.books import selftest, templates

    if template == selftest.NAME:
        selftest.write(Path(path))
    else:
        templates.build(template).save(Path(path))


@_job
def scratch_file(name: str) -> str:
    """Where to save a copy of a workbook for `export_report`. One that was never saved has no suffix."""
    return str(Path(tempfile.mkdtemp(prefix=_SCRATCH), name if Path(name).suffix else f"{name}.xlsx"))


@_job
def export_report(snapshot: str, path: str) -> None:
    from rcxl.books.report import write_report
    from rcxl.recalc import Book

    try:
        write_report(Book.open(snapshot), Path(path))
    finally:
        if Path(snapshot).parent.name.startswith(_SCRATCH):
            shutil.rmtree(Path(snapshot).parent, ignore_errors=True)


@_job
def show_reference(_: object) -> None:
    from rcxl.hosts.excel import reference

    path = user_folder() / "functions.html"
    with writing(path) as scratch:
        scratch.write_text(reference.page(), "utf-8")
    webbrowser.open(path.absolute().as_uri())

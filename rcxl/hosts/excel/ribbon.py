"""What the ribbon and the relinking of rcxl.xlam ask of Python. Each job takes text and answers with text."""

import os
from collections.abc import Callable

import xlwings as xw

from rcxl.core.errors import InputError
from rcxl.hosts import commands
from rcxl.hosts.formulas import plain_formula, spellings

#: Between the formulas of a batch. No formula can hold it.
_BETWEEN = "\x1e"


def _job(work: Callable[..., str | None]) -> Callable[..., str]:
    """A refusal becomes the answer, since an exception would reach the user as a traceback."""

    def job(*given):  # type: ignore[no-untyped-def]  # xlwings would take annotations for converters
        try:
            return work(*given) or ""
        except InputError as error:
            return str(error)

    return xw.func(job)


@_job
def plain(formulas: str) -> str:
    return _BETWEEN.join(map(plain_formula, formulas.split(_BETWEEN)))


@_job
def changes(formula: str) -> str:
    """What to find and what to put for it, a pair on each line. "~" is Find's escape."""
    return "\n".join(f"{saved.replace('~', '~~')}(\t{name}(" for saved, name in spellings(formula).items())


@_job
def exists(path: str) -> str:
    return "yes" * os.path.exists(path)


new_workbook = _job(commands.new_workbook)
export_report = _job(commands.export_report)
show_reference = _job(commands.show_reference)
discard = _job(commands.discard)


@xw.func
def scratch_file(name):  # type: ignore[no-untyped-def]
    """Its answer is a path, so a refusal must be an error."""
    return commands.scratch_file(name)

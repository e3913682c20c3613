"""What the commands that read tables share: their options, progress bar and printed table."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from rcxl.cli._console import print_table
from rcxl.core.errors import InputError, quoted

if TYPE_CHECKING:
    from rcxl.tables.table import Reading

Sheet = Annotated[str, typer.Option("--sheet", help="The sheet of the members, if several could be meant.")]
Renames = Annotated[
    list[str] | None, typer.Option("--map", help='NAME=HEADER reads a column of your own, as in "b=Breite".')
]
Encoding = Annotated[str, typer.Option("--encoding", help="Of text files that do not mark it, such as cp1254.")]
Decimal = Annotated[str, typer.Option("--decimal", help="point or comma, where 1,250 could be either.")]

#: The most members that are printed.
SHOWN = 30
#: In seconds: a shorter run shows no bar, and a log gets a line this often.
_PATIENCE, _LOG_EVERY = 0.7, 5.0


def one_of(option: str, given: str, *words: str) -> str:
    if given and given.lower() not in words:
        raise InputError(f"{option} {quoted(given)} is not one of {', '.join(words)}")
    return given.lower()


def reading(sheet: str, encoding: str, decimal: str, renames: list[str] | None) -> "Reading":
    from rcxl.tables.table import Reading

    renamed = {}
    for text in renames or ():
        key, _, header = (part.strip() for part in text.partition("="))
        if not key or not header:
            raise InputError(f'--map {quoted(text)} needs the form NAME=HEADER, as in "b=Breite"')
        renamed[key] = header
    mark = one_of("--decimal", {".": "point", ",": "comma"}.get(decimal, decimal), "point", "comma")
    return Reading(sheet, encoding, mark, renamed)


@contextmanager
def progress_bar() -> Iterator[Callable[[str, float], None]]:
    """A function of the stage and the share of it done. It draws on standard error, once the run proves long."""
    from rich.console import Console
    from rich.progress import Progress

    bar = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False, redirect_stderr=False)
    task, start = bar.add_task("", total=1), time.monotonic()
    logged = start

    def show(stage: str, done: float) -> None:
        nonlocal logged
        now = time.monotonic()
        bar.update(task, description=stage, completed=done)
        if bar.console.is_terminal:
            if now - start > _PATIENCE:
                bar.start()
        elif now - logged > _LOG_EVERY:
            logged = now
            print(f"{stage} [{'#' * round(20 * done):<20}] {done:.0%}", file=sys.stderr)

    try:
        yield show
    finally:
        if bar.live.is_started:
            bar.stop()


def print_filled(headers: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """A table without the columns that are empty throughout."""
    kept = [k for k in range(len(headers)) if any(row[k] for row in rows)]
    print_table([[row[k] for k in kept] for row in rows], [headers[k] for k in kept])

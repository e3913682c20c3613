"""What the commands on a workbook share: opening it, and printing its errors and its verdict."""

import sys
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcxl.cli._console import print_table, printable

if TYPE_CHECKING:
    from rcxl.books.outcome import Conclusion
    from rcxl.recalc import Book, Problem

#: The most cells that are listed for one cause, or as following from one cell.
_LISTED = 20

Source = Annotated[
    Path,
    typer.Argument(
        metavar="BOOK", help="A workbook: .xlsx or .xlsm; with LibreOffice, .xls, .xlsb or .ods.", readable=False
    ),
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Type a value in a named cell or at Sheet!A1; may be repeated."),
]


def opened(path: Path, settings: list[str] | None) -> "Book":
    from rcxl.books.converting import open_book
    from rcxl.recalc.typed import assign

    book = open_book(path)
    cleared = {setting: assign(book, setting) for setting in settings or ()}
    for setting, more in cleared.items():
        if more:
            note = f"Note: --set {setting} has cleared the rest of that column, which had {more} more."
            print(printable(note), file=sys.stderr)
    return book


def print_outcome(book: "Book") -> "Conclusion":
    """Print the main results, the checks that do not pass and the verdict, which is returned."""
    from rcxl.books import outcome

    shown, checks = outcome.shown, outcome.checks(book)
    concluded = outcome.conclusion(book, checks)
    if results := outcome.main_results(book):
        print_table([[shown(value) for value in result[:4]] for result in results], right=[1, 2])
    if failed := [check for check in checks if check.status == "FAIL"]:
        ratios = [f"ratio {check.ratio:.2f}" if isinstance(check.ratio, float) else "" for check in failed]
        print_table(
            [["FAIL", shown(c.description), r, shown(c.clause)] for c, r in zip(failed[:50], ratios, strict=False)]
        )
    if unread := outcome.not_understood(book):
        print_table([["Not understood as a check:", shown(c.clause), shown(c.description)] for c in unread[:50]])
    if checks or outcome.TITLE in book:
        print_table([["Verdict:", concluded.status, concluded.headline]])
        parts = {"Missing:": concluded.missing, "Scope:": concluded.beyond}
        if rows := [[caption, text] for caption, text in parts.items() if text]:
            print_table(rows)
    elif scope := outcome.scope(book, checks):
        print(printable(scope))
    for note in book.notes:
        print(printable(note))
    return concluded


def print_problems(book: "Book") -> None:
    """Each cause of errors once, with the cells where it arises, and under it the cells that depend on those."""
    problems, sheets = book.recalculate(), book.contents.sheets
    causes: dict[tuple[str, str, bool], list[Problem]] = {}
    for problem in problems:
        causes.setdefault((problem.code, problem.cause, problem.computed), []).append(problem)
    for group in causes.values():
        first, *others = [problem for problem in group if not problem.inherited] or group[:1]
        print(printable(first))
        if others:
            print(printable(f"    likewise: {_cells([str(problem.cells) for problem in others])}"))
        after = [str(p.cells) * sheets[p.cells.sheet].visible for p in group if p.inherited]
        hidden = f"{after.count('')} on hidden sheets" * ("" in after)
        if after:
            print(printable(f"    and so: {', '.join(filter(None, [_cells([*filter(None, after)]), hidden]))}"))
    if lost := sum(not problem.computed for problem in problems):
        print(f"Formulas not computed: {lost}. They hold #N/A until a spreadsheet recalculates them.")


def _cells(names: list[str]) -> str:
    return ", ".join(names[:_LISTED]) + f" and {len(names) - _LISTED:,} more" * (len(names) > _LISTED)


def free_name(path: Path, data: bytes | None, beside: str = "") -> Path:
    """`path`, or else NAME-2 and so on: the first that does not exist, or that holds `data` already."""

    def free(name: Path) -> bool:
        try:
            return name.read_bytes() == data if name.exists() else not (beside and name.with_suffix(beside).exists())
        except OSError:
            return False

    return next(filter(free, (path if k == 1 else path.with_stem(f"{path.stem}-{k}") for k in count(1))))

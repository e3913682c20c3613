"""`rcxl eval` and `rcxl help`."""

import shutil
import sys
import textwrap
from typing import TYPE_CHECKING, Annotated

import typer

from rcxl.cli import app
from rcxl.cli._console import print_table, printable
from rcxl.core.errors import InputError, quoted

if TYPE_CHECKING:
    from rcxl.catalogue.formula import Evaluation
    from rcxl.catalogue.function import Function
    from rcxl.catalogue.working import Line

_FORMULA_WIDTH = 64


def plain(value: object, figures: int = 10) -> str:
    """A cell's value as another program can read it."""
    if isinstance(value, float):
        return f"{value:.0f}" if 10**figures <= abs(value) < 1e12 else f"{value:.{figures}g}"
    return (
        str(value).upper() if isinstance(value, bool) else getattr(value, "code", "" if value is None else str(value))
    )


def _print_value(found: "Evaluation") -> None:
    """On a terminal, for reading; otherwise bare, with tabs between the columns of a table."""
    from rcxl.catalogue.working import working

    value, terminal = found.value, sys.stdout.isatty()
    if isinstance(value, list) and terminal:
        print_table([[plain(cell, 5) for cell in row] for row in value], right=range(len(value[0])))
    elif isinstance(value, list):
        print("\n".join("\t".join(printable(plain(cell)) for cell in row) for row in value))
    else:
        last = working(*found.calls[-1])[-1] if terminal and found.calls else None
        print(printable(f"{plain(value)} {last.unit if last and last.value == value else ''}".rstrip()))


def _rows(line: "Line") -> list[list[str]]:
    """A step, with its numbers under its formula and its value beside their end."""
    texts = [*textwrap.wrap(line.formula, _FORMULA_WIDTH), *textwrap.wrap(line.numbers, _FORMULA_WIDTH)] or [""]
    rows = [["", text, "", "", ""] for text in texts]
    rows[0][0], rows[-1][2:] = line.step, [plain(line.value, 5), line.unit, line.clause]
    return rows


@app.command("eval", context_settings={"ignore_unknown_options": True})
def evaluate(
    formula: Annotated[str, typer.Argument(help="As in a cell. Text may also stand in single quotes.")],
    explain: Annotated[bool, typer.Option("--explain", help="Show the working of each call.")] = False,
) -> None:
    """Work out a formula.

    For example: rcxl eval "RC_MR(230,460,'5Ø20','C16','S220','TS500')"
    """
    from rcxl import functions
    from rcxl.catalogue.cells import CellError
    from rcxl.catalogue.working import working

    found = functions.evaluate(formula if '"' in formula else formula.replace("'", '"'))
    for call in found.calls if explain else ():
        lines = working(*call)
        rows = [row for line in lines for row in _rows(line)]
        print(call.function.name)
        print_table(rows, ("Step", "Formula", "Value", "Unit", "Clause"), right=[2])
        print("  † not confirmed against the code's own text\n" if any("†" in line.clause for line in lines) else "")
    if isinstance(found.value, CellError):
        results = (call.function.cells(*call.arguments) for call in found.calls)
        error = next((result for result in results if isinstance(result, CellError)), found.value)
        raise InputError(f"{error.code} {error.message}")
    _print_value(found)
    table = found.value if isinstance(found.value, list) else []
    errors = [(r, cell) for r, row in enumerate(table, 1) for cell in row if isinstance(cell, CellError)]
    for row, error in errors[:20]:
        print(printable(f"rcxl: row {row}: {error.code} {error.message}"), file=sys.stderr)
    if errors:
        raise typer.Exit(2)


def _print_list(functions: list["Function"]) -> None:
    for category in dict.fromkeys(function.category for function in functions):
        print(category)
        print_table([[f"{f.name:<18}", f.summary] for f in functions if f.category == category])
        print()
    print("rcxl help NAME describes one function; rcxl --help lists the commands.")


def _print_function(function: "Function") -> None:
    from rcxl.books import reference

    width = min(shutil.get_terminal_size().columns - 1, 100)
    print(function.signature, end="\n\n")
    for paragraph in filter(None, [function.summary, *function.details.split("\n\n")]):
        print(textwrap.fill(printable(paragraph), width), end="\n\n")
    print_table(
        [[name, f"{meaning}{f'. {limits}' * bool(limits)}"] for name, meaning, limits in reference.arguments(function)]
    )
    print(
        f"\nResult: {reference.result(function)}\nExample: ={function.example}\n  gives {reference.example(function)}"
    )


@app.command("help")
def describe(
    context: typer.Context,
    name: Annotated[
        list[str] | None, typer.Argument(help="A function, a command, or words to look for.", show_default=False)
    ] = None,
) -> None:
    """List the worksheet functions, find some by your own words, or describe one."""
    from rcxl.catalogue.search import search
    from rcxl.functions import catalogue, find, lookup

    asked = " ".join(name or ())
    word = asked.strip().removeprefix("=").partition("(")[0].casefold()
    if function := lookup(word):
        _print_function(function)
        return
    if word in getattr(context.find_root().command, "commands", ()):
        app([word, "--help"], prog_name="rcxl")
    if not word:
        _print_list(list(catalogue().values()))
        return
    found = search(catalogue().values(), word)
    if not found and " " in word:
        raise InputError(f"no function has all of {quoted(asked)}: try fewer words, or rcxl help for the whole list")
    print_table([[f"{function.name:<18}", function.summary] for function in found or [find(asked)]])
    print("\nThe best match is first. rcxl help NAME describes one function.")

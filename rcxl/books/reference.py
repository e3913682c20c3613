"""The reference of the worksheet functions, from the catalogue.

`python -m rcxl.books.reference docs/functions.md` writes it.
"""

import re
import sys
from pathlib import Path

from rcxl.catalogue.arguments import Number
from rcxl.catalogue.function import TABLE, Function
from rcxl.catalogue.tasks import TASKS
from rcxl.core.files import writing
from rcxl.core.quantities import TEXT, figure
from rcxl.functions import catalogue, evaluate

_INTRODUCTION = """\
# Worksheet functions

Every function has the same name and arguments in a spreadsheet, in `rcxl eval` and in Python (`rcxl.NAME`).
An argument in [brackets] is optional. Units are listed for SI, US and MKS, and valid ranges are in SI.
[Conventions](conventions.md) covers `code`, units, signs, ranges and errors. `rcxl help lap splice` finds a function
by your own words.

`python -m rcxl.books.reference docs/functions.md` writes this page from the catalogue.
"""
#: These take a function's name, and then its arguments.
_OF_A_CALL = ("RC_EXPLAIN", "RC_WHY")


def arguments(function: Function) -> list[tuple[str, str, str]]:
    """Each argument's name, meaning and valid range."""
    found = []
    for argument in function.arguments:
        limits = argument.limits("SI") if isinstance(argument, Number) else ""
        found.append((argument.name if argument.required else f"[{argument.name}]", argument.description, limits))
    if function.name in _OF_A_CALL:
        return [found[0], ("[arg_1], …", "The arguments of that function, in their order", "")]
    return found


def result(function: Function) -> str:
    if function.result is TABLE:
        return "a table with a header row"
    units = ", ".join(dict.fromkeys(function.result.labels))
    return "text" if function.result is TEXT else f"{function.result.name} ({units})" if units else "a number"


def example(function: Function) -> str:
    """What the function's example gives."""
    value = evaluate(function.example).value
    if isinstance(value, list) and function.result is TABLE:
        return f"{len(value) - 1} rows of {', '.join(map(str, value[0]))}"
    cells = [cell for row in value for cell in row] if isinstance(value, list) else [value]
    return ", ".join(figure(round(cell, 12)) if isinstance(cell, float) else f'"{cell}"' for cell in cells)


def _escaped(text: str) -> str:
    return re.sub(r"([|*<\\])", r"\\\1", text)


def _entry(function: Function) -> list[str]:
    signature = f"{function.name}(name, …)" if function.name in _OF_A_CALL else function.signature
    rows = [f"| `{name}` | {_escaped(meaning)} | {limits} |" for name, meaning, limits in arguments(function)]
    return [
        f"### {function.name}",
        f"`{signature}`",
        *filter(None, [_escaped(function.summary), _escaped(function.details)]),
        "\n".join(["| argument | meaning | range |", "|---|---|---|", *rows]),
        f"Result: {result(function)}. `={function.example}` gives {_escaped(example(function))}.",
    ]


def _link(name: str) -> str:
    return f"[{name}](#{name.lower()})"


def _tasks() -> str:
    rows = ["| for | to do this | use | see also |", "|---|---|---|---|"]
    for group, tasks in TASKS.items():
        for task in tasks:
            others = ", ".join(map(_link, task.others))
            rows.append(f"| {group * (task is tasks[0])} | {task.wanted} | {_link(task.function)} | {others} |")
    return "\n".join(rows)


def markdown() -> str:
    groups: dict[str, list[Function]] = {}
    for function in catalogue().values():
        groups.setdefault(function.category, []).append(function)
    index = ["| group | functions |", "|---|---|"]
    parts = []
    for category, functions in groups.items():
        links = ", ".join(_link(function.name) for function in functions)
        index.append(f"| [{category}](#{category.lower()}) | {links} |")
        parts += [f"## {category}", *(part for function in functions for part in _entry(function))]
    return "\n\n".join([_INTRODUCTION.rstrip(), "## By task", _tasks(), "## By group", "\n".join(index), *parts]) + "\n"


if __name__ == "__main__":
    with writing(Path(sys.argv[1])) as scratch:
        scratch.write_text(markdown(), encoding="utf-8", newline="\n")

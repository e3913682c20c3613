"""Records what the rcxl that is installed offers. `python -m tests.released.record FOLDER` writes it there.

For a new release, copy the last one's folder, put in the new workbooks, and add schedules, aliases and formulas for
what is new. This then writes interface.json, the schedules' results and the names of the checks.
"""

import csv
import io
import json
import pkgutil
import sys
import tempfile
from contextlib import redirect_stderr, redirect_stdout, suppress
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

import typer

from rcxl import cli
from rcxl.catalogue.cells import CellError
from rcxl.functions import catalogue, evaluate


def plain(value):
    """Cells as JSON. A long table keeps its first rows and its last."""
    if isinstance(value, list):
        return value if len(value) <= 8 else [*value[:7], value[-1]]
    return value.code if isinstance(value, CellError) else value


def default(argument):
    """A default that can be written down: a number or a word."""
    value = argument.default
    return value if isinstance(value, str | float) and value == value and argument.name != "code" else None


def functions():
    """Each function's arguments, and its example with the result."""
    return {
        name: {
            "arguments": [[a.name, a.required, default(a)] for a in function.arguments],
            "example": function.example,
            "result": plain(evaluate(function.example).value),
        }
        for name, function in catalogue().items()
    }


def commands():
    """Each command's arguments and options."""
    for module in pkgutil.iter_modules(cli.__path__):
        import_module(f"rcxl.cli.{module.name}")
    found, open_groups = {}, [("", typer.main.get_command(cli.app))]
    for name, command in open_groups:
        open_groups += [(f"{name} {word}".strip(), sub) for word, sub in getattr(command, "commands", {}).items()]
        found[name] = {
            "arguments": [p.name for p in command.params if p.param_type_name == "argument"],
            "options": sorted(o for p in command.params if p.param_type_name == "option" for o in p.opts),
            "required": sorted(p.name for p in command.params if p.required),
        }
    return found


def check_names(formula):
    """The names of the checks that a member function gives; none if it refuses the member."""
    table = evaluate(formula).value
    return [row[0] for row in table[1:]] if isinstance(table, list) else []


class Scheduled(NamedTuple):
    """What `rcxl schedule` wrote and said. There are no headers and no rows if it refused the file."""

    headers: list
    rows: list
    said: str


def scheduled(rows, options):
    """Runs `rcxl schedule` on a table, of which the first row has the headers."""
    said = io.StringIO()
    with tempfile.TemporaryDirectory() as folder:
        members = Path(folder, "members.csv")
        results = Path(folder, "results.csv")
        with members.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
        with redirect_stdout(said), redirect_stderr(said), suppress(SystemExit):
            cli.main(["schedule", str(members), *options, "-o", str(results)])
        headers, *result_rows = read_csv(results) if results.exists() else [[]]
    return Scheduled(headers, result_rows, said.getvalue())


def read_csv(path):
    return list(csv.reader(path.read_text("utf-8-sig").splitlines()))


def read_json(path):
    return json.loads(path.read_text("utf-8"))


def by_line(entries):
    """A mapping as JSON, with an entry on each line."""
    lines = [
        f"{json.dumps(key, ensure_ascii=False)}: {json.dumps(value, ensure_ascii=False)}"
        for key, value in entries.items()
    ]
    return "{\n" + ",\n".join(lines) + "\n}"


def write_record(folder):
    """Writes the results in a release's folder, from the schedules and formulas that it holds."""
    interface = f'{{"functions": {by_line(functions())},\n"commands": {by_line(commands())}}}\n'
    (folder / "interface.json").write_text(interface, "utf-8")

    checks = {formula: check_names(formula) for formula in read_json(folder / "checks.json")}
    (folder / "checks.json").write_text(by_line(checks) + "\n", "utf-8")

    schedules = read_json(folder / "schedules.json")
    for name, schedule in schedules.items():
        results = scheduled(read_csv(folder / "schedules" / f"{name}.csv"), schedule["options"])
        schedule["results"] = dict(zip(results.headers, results.rows[0], strict=True))
    (folder / "schedules.json").write_text(by_line(schedules) + "\n", "utf-8")


if __name__ == "__main__":
    write_record(Path(sys.argv[1]))

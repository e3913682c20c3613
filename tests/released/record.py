"""Describes the interface of the rcxl that is installed. `python -m tests.released.record` prints it as JSON."""

import json
import pkgutil
from importlib import import_module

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
    return {
        name: {
            "arguments": [[a.name, a.required, default(a)] for a in function.arguments],
            "example": function.example,
            "result": plain(evaluate(function.example).value),
        }
        for name, function in catalogue().items()
    }


def commands():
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


if __name__ == "__main__":
    sections = {"functions": functions(), "commands": commands()}
    lines = {
        title: ",\n".join(f"{json.dumps(k)}: {json.dumps(v, ensure_ascii=False)}" for k, v in entries.items())
        for title, entries in sections.items()
    }
    print("{" + ",\n".join(f'"{title}": {{\n{text}\n}}' for title, text in lines.items()) + "}")

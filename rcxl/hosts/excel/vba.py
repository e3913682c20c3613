"""The add-in's VBA: the modules in addin/excel, and those that the catalogue generates."""

import textwrap
from collections.abc import Iterator
from importlib.metadata import files, version
from pathlib import PureWindowsPath

from rcxl.catalogue.function import Function
from rcxl.core.errors import InputError
from rcxl.core.shipped import shipped
from rcxl.functions import catalogue
from rcxl.hosts.excel.names import LONGEST_HELP, category, parameters
from rcxl.hosts.excel.values import ERROR_NUMBERS
from rcxl.hosts.system import stamp
from rcxl.hosts.windows import plainly_spelled


def build_stamp(python: str) -> str:
    return stamp(f"{python} xlwings {version('xlwings')}")


def server_command(python: str) -> str:
    """Starts xlwings' COM server. With -E and -P, nothing is imported from the folder of an open workbook."""
    if '"' in python or "$(" in python:
        raise InputError(f"xlwings cannot start {python}: move Python to a folder with a plainer name")
    return f'"{plainly_spelled(python)}" -E -P -c "import xlwings; xlwings.serve(\'$(CLSID)\')"'


def dll_folders(python: str) -> list[str]:
    """Where xlwings' DLL may be: beside python.exe, one folder up, or wherever pip has put it."""
    installed = {str(file.locate().resolve().parent) for file in files("xlwings") or () if file.suffix == ".dll"}  # type: ignore[attr-defined]
    return [*map(str, list(PureWindowsPath(python).parents)[:2]), *installed]


def _escaped(text: str) -> str:
    """A string literal for RcxlText. VBA source has only one code page, so it is kept to ASCII."""
    units = memoryview(text.encode("utf-16-le")).cast("H")
    return '"' + "".join(chr(u) if 32 <= u < 126 and u != 34 else f"~{u:04X}" for u in units) + '"'


def _statement(text: str) -> str:
    return " _\n        ".join(textwrap.wrap(text, 110, break_long_words=False, break_on_hyphens=False))


def _wrapper(function: Function) -> str:
    declared = ", ".join("Optional " * p.optional + p.name for p in parameters(function))
    passed = ", ".join(p.name for p in parameters(function))
    return (
        _statement(f"Public Function {function.name}({declared})")
        + "\n    "
        + _statement(f'{function.name} = RcxlResult("{function.name}", Array({passed}))')
        + "\nEnd Function\n"
    )


def _help() -> Iterator[str]:
    """A procedure for each function, since VBA limits a procedure's size."""
    yield "Option Explicit\nOption Private Module\n\nPrivate taken As Long\n"
    yield "' Returns how many functions Excel took.\nPublic Function RcxlDescribeAll() As Long\n    taken = 0"
    yield from (f"    Describe{name}" for name in catalogue())
    yield "    RcxlDescribeAll = taken\nEnd Function"
    for name, function in catalogue().items():
        yield f"\nPrivate Sub Describe{name}()\n    Dim help(0 To {len(function.arguments) - 1}) As String"
        yield from (f"    help({k}) = RcxlText({_escaped(p.help)})" for k, p in enumerate(parameters(function)))
        summary = _escaped(function.summary[:LONGEST_HELP])
        yield f'    taken = taken + RcxlDescribe("{name}", "{category(function)}", RcxlText({summary}), help)\nEnd Sub'


def _names() -> Iterator[str]:
    yield "Option Explicit\nOption Private Module\n\n' Every function's name, between spaces."
    yield 'Public Function RcxlNames() As String\n    Dim listed As String\n    listed = " "'
    yield from (f'    listed = listed & "{line} "' for line in textwrap.wrap(" ".join(catalogue()), 90))
    yield "    RcxlNames = listed\nEnd Function\n"


def modules(python: str) -> dict[str, str]:
    """Source by module name, for an add-in that calculates with the interpreter `python`."""
    fields = {
        "@XLWINGS@": version("xlwings"),
        "@STAMP@": build_stamp(python),
        "'@ERRORS@": "\n        ".join(f'Case "{code} ": WithError = CVErr({n})' for code, n in ERROR_NUMBERS.items()),
        '"@FOLDERS@"': _escaped("|".join(dll_folders(python))),
        '"@COMMAND@"': _escaped(server_command(python)),
    }
    sources = {}
    for path in sorted(shipped("addin").glob("excel/*.bas")):
        sources[path.stem] = path.read_text("ascii")
        for field, value in fields.items():
            sources[path.stem] = sources[path.stem].replace(field, value)
    sources["RcxlFunctions"] = "\n".join(["Option Explicit\n", *map(_wrapper, catalogue().values())])
    sources["RcxlCatalogue"] = "\n".join(_names())
    sources["RcxlHelp"] = "\n".join(_help()) + "\n"
    return {name: source.replace("\n", "\r\n") for name, source in sources.items()}

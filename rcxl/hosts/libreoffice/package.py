"""Build rcxl.oxt: the files of addin/libreoffice, and what the catalogue adds to them."""

import json
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

from rcxl import __version__
from rcxl.books import templates
from rcxl.catalogue.arguments import Argument
from rcxl.catalogue.function import Function
from rcxl.core.files import writing
from rcxl.core.quantities import TEXT
from rcxl.core.shipped import shipped
from rcxl.functions import catalogue
from rcxl.hosts import commands
from rcxl.hosts.libreoffice.registry import Method, type_registry
from rcxl.hosts.libreoffice.worker import EXPLAINERS, travels_as_text
from rcxl.hosts.system import stamp

IDENTIFIER = "org.rcxl.calc"


def worker_command(python: str, module: str = "worker") -> list[str]:
    """-E shuts out the variables that LibreOffice sets for its own Python, and -P the working folder."""
    return [python, "-E", "-P", "-m", f"rcxl.hosts.libreoffice.{module}"]


def _needs_workbook(function: Function) -> bool:
    return function.name in EXPLAINERS or any(map(travels_as_text, function.arguments))


def _type_of(argument: Argument) -> str:
    """Calc takes a parameter of type `any` for optional, and one of rows for required."""
    return "[][]string" if travels_as_text(argument) else "[][]any" if argument.required else "any"


def _method(function: Function) -> Method:
    """Calc fills a parameter of type XPropertySet with the workbook, and hides it from the user.

    Text in rows of cells is not equal to the same text elsewhere, because Calc compares where texts
    are stored. So a function that gives text returns `any`, and its one text is returned as it is.
    """
    visible = [(f"p{k}", _type_of(a)) for k, a in enumerate(function.arguments)]
    hidden = [("workbook", "com.sun.star.beans.XPropertySet")] * _needs_workbook(function)
    return Method(function.name, "any" if function.result is TEXT else "[][]any", hidden + visible)


def _node(key: str, name: str, description: str, more: str = "") -> str:
    return (
        f'<node oor:name="{key}" oor:op="replace">'
        f'<prop oor:name="DisplayName"><value xml:lang="en-US">{escape(name)}</value></prop>'
        f'<prop oor:name="Description"><value xml:lang="en-US">{escape(description)}</value></prop>{more}</node>'
    )


def _wizard_entry(function: Function) -> str:
    parameters = "".join(
        _node(f"p{k}", argument.name, argument.description) for k, argument in enumerate(function.arguments)
    )
    more = (
        '<prop oor:name="Category"><value>Add-In</value></prop>'
        f'<prop oor:name="CompatibilityName"><value xml:lang="en-US">{function.name}</value></prop>'
        f'<node oor:name="Parameters">{parameters}</node>'
    )
    return _node(function.name, function.name, function.summary, more)


def _offer(name: str) -> dict[str, object]:
    """A template as the menu's dialog shows it."""
    codes = commands.codes_of(name)
    return {"name": name, "label": commands.label(name), "summary": templates.summary(name), "codes": codes}


def build(path: Path, python: str) -> None:
    """Write the extension, which will calculate with the interpreter `python`."""
    functions = catalogue()
    traits = {n: {"needs_workbook": _needs_workbook(f), "gives_text": f.result is TEXT} for n, f in functions.items()}
    settings = {
        "worker": worker_command(python),
        "menu": worker_command(python, "menu"),
        "functions": traits,
        "templates": list(map(_offer, templates.names())),
        "units": commands.UNITS,
    }
    fields = {
        "@VERSION@": __version__,
        "@STAMP@": stamp(python),
        "@FUNCTIONS@": "\n".join(map(_wizard_entry, functions.values())),
    }
    types = type_registry("org.rcxl.XFunctions", list(map(_method, functions.values())))
    with writing(path) as scratch, zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("types.rdb", types)
        package.writestr("settings.json", json.dumps(settings))
        for source in sorted(shipped("addin").glob("libreoffice/*.*")):
            text = source.read_text("utf-8")
            for field, value in fields.items():
                text = text.replace(field, value)
            package.writestr("META-INF/" * (source.name == "manifest.xml") + source.name, text)

"""The template workbooks: a module or a package for each, written with `rcxl.books.kit`.

`python -m rcxl.books.templates [NAME]...` writes them into workbooks/.
"""

import pkgutil
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from rcxl.core.errors import InputError, quoted

if TYPE_CHECKING:
    from rcxl.recalc import Book


def names() -> list[str]:
    """List the templates, in alphabetical order."""
    return sorted(module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_"))


def proper_name(name: str) -> str:
    """Spell a template's name as its file does. Raises InputError if there is no such template."""
    spelling = name.lower().removesuffix(".xlsx").replace("-", "_")
    if spelling not in names():
        raise InputError(f"{quoted(name)} is no template; the templates are {', '.join(names())}")
    return spelling


def _module(name: str) -> ModuleType:
    """Import a template's module or package."""
    return import_module(f"{__name__}.{proper_name(name)}")


def summary(name: str) -> str:
    """Say what a template is for, which is the first line of its docstring."""
    docstring = _module(name).__doc__ or ""
    return docstring.strip().partition("\n")[0]


def build(name: str) -> "Book":
    """Build a template, and calculate it with its default inputs."""
    return _module(name).build().finish()


def example(name: str, code: str = "") -> "Book":
    """Build a template with a passing example in the concrete code and units that `code` names. Raises InputError.

    What it leaves out stays the template's own. A template that follows no concrete code takes the units alone.
    """
    from rcxl.books.kit.example import worked

    if not code.strip():
        return build(name)
    module = _module(name)
    return worked(module.build(), module.EXAMPLE, proper_name(name), code)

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
    return sorted(module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_"))


def _module(name: str) -> ModuleType:
    plain = name.lower().removesuffix(".xlsx").replace("-", "_")
    if plain not in names():
        raise InputError(f"{quoted(name)} is no template; the templates are {', '.join(names())}")
    return import_module(f"{__name__}.{plain}")


def proper_name(name: str) -> str:
    """A template's name as its file spells it. Raises InputError."""
    return _module(name).__name__.rpartition(".")[2]


def summary(name: str) -> str:
    """What a template is for, in a line."""
    return (_module(name).__doc__ or "").strip().partition("\n")[0]


def build(name: str) -> "Book":
    """A template, calculated with its default inputs."""
    return _module(name).build().finish()


def example(name: str, code: str = "") -> "Book":
    """A template with a passing example in the concrete code and units that `code` names. Raises InputError.

    What it leaves out stays the template's own. A template that follows no concrete code takes the units alone.
    """
    from rcxl.books.kit.example import worked

    if not code.strip():
        return build(name)
    module = _module(name)
    return worked(module.build(), module.EXAMPLE, proper_name(name), code)

"""The catalogue: cells in, cells out.

A function lives in a module whose name starts with its prefix (RC_MR in `rc_bending`). Modules
are imported only as far as is needed to find a name, which keeps the first call quick.
"""

import os
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

from rcxl.catalogue.function import CATEGORIES, Function
from rcxl.core.errors import InputError, quoted

if TYPE_CHECKING:
    from rcxl.catalogue.formula import Evaluation


@cache
def _modules() -> list[str]:
    """The names of the modules that declare functions, in alphabetical order."""
    files = [file for file in os.listdir(__path__[0]) if file.endswith(".py") and not file.startswith("_")]
    return sorted(file.removesuffix(".py") for file in files)


@cache
def _declared(module: str) -> dict[str, Function]:
    """Import a module, and give its worksheet functions by name."""
    contents = vars(import_module(f"{__name__}.{module}"))
    return {value.name: value for value in contents.values() if isinstance(value, Function)}


@cache
def catalogue() -> dict[str, Function]:
    """Every function by name, in the order of the reference."""
    functions: list[Function] = []
    for module in _modules():
        functions += _declared(module).values()
    functions.sort(key=lambda function: CATEGORIES.index(function.category))
    return {function.name: function for function in functions}


def lookup(name: str) -> Function | None:
    """The function of this name, in any case, or None."""
    name = name.strip().upper()
    prefix = name.partition("_")[0].lower()
    for module in _modules():
        if module.partition("_")[0] == prefix and name in _declared(module):
            return _declared(module)[name]
    return None


def find(name: str) -> Function:
    """The function of this name. Raises InputError, suggesting the nearest names."""
    function = lookup(name)
    if function is not None:
        return function
    from difflib import get_close_matches

    message = f"{quoted(name)} is no rcxl function"
    nearest = get_close_matches(name[:40].upper(), catalogue(), 3)
    if nearest:
        message += f"; did you mean {' or '.join(nearest)}?"
    raise InputError(message, "#NAME?")


def evaluate(formula: str) -> "Evaluation":
    """Work out a formula that refers to no cells."""
    from rcxl.catalogue.formula import Evaluation

    return Evaluation(formula, find)


def example_arguments(function: Function) -> list[object]:
    """The values that a function's example passes to it."""
    calls = [call for call in evaluate(function.example).calls if call.function is function]
    # Inner calls are worked out first, so the last is the outermost.
    return calls[-1].arguments

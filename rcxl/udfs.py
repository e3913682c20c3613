"""Every worksheet function, registered with xlwings.

This serves xlwings' own add-in: name `rcxl.udfs` under UDF Modules and press Import Functions.
"""

import inspect
from collections.abc import Callable
from typing import Any

import xlwings as xw
from xlwings.conversion import Accessor

from rcxl.catalogue.function import Function
from rcxl.core.errors import UNREADABLE
from rcxl.functions import catalogue
from rcxl.hosts.excel.names import LONGEST_HELP, category, parameters
from rcxl.hosts.excel.values import from_excel, to_excel


class Values(Accessor):
    """xlwings' reader for our arguments: errors are kept, and a currency or date format does not alter a number."""

    @classmethod
    def reader(cls, options: dict[str, Any]) -> Any:
        return Accessor.reader(options).append_stage(cls._read)  # type: ignore[no-untyped-call]

    @staticmethod
    def _read(context: Any) -> None:
        if context.range is not None:
            cells = context.range.api
            context.value = cells.Value2 if cells.Areas.Count == 1 else f"{UNREADABLE} several ranges in one argument"


def _registered(function: Function) -> Callable[..., Any]:
    def call(*given):  # type: ignore[no-untyped-def]  # xlwings would take annotations for converters
        return to_excel(function.cells(*map(from_excel, given)))

    kind, empty = inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.empty
    call.__name__ = call.__qualname__ = function.name
    call.__doc__ = function.summary[:LONGEST_HELP]
    call.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [inspect.Parameter(p.name, kind, default=None if p.optional else empty) for p in parameters(function)]
    )
    for parameter in parameters(function):
        xw.arg(parameter.name, Values, doc=parameter.help)(call)
    xw.ret("raw")(call)
    return xw.func(category=category(function))(call)


globals().update({name: _registered(function) for name, function in catalogue().items()})

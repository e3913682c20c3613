"""Formulas without a workbook: calls, numbers, text, {arrays}, arithmetic and INDEX."""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple

from rcxl.catalogue.cells import CellError
from rcxl.catalogue.function import Function
from rcxl.core.errors import OUTSIDE, UNREADABLE, InputError, quoted
from rcxl.core.syntax import Node, NotComputable, parse, simple_tokens

_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


class Call(NamedTuple):
    """A function with the values of its arguments."""

    function: Function
    arguments: list[Any]


class Evaluation:
    """The `value` of a formula, and its `calls` from the innermost to the outermost.

    Raises InputError for a formula that cannot be read; a refused call is a CellError value.
    """

    def __init__(self, formula: str, find: Callable[[str], Function]) -> None:
        self._find = find
        self.calls: list[Call] = []
        try:
            self.value = self._value(parse(formula.strip().replace("“", '"').replace("”", '"'), simple_tokens))
        except NotComputable as error:
            raise InputError(str(error)) from None
        except RecursionError:
            raise InputError("the formula has too many terms") from None

    def _value(self, node: Node) -> Any:
        parts = [self._value(part) for part in node.parts]
        match node.kind:
            case "number":
                return float(node.text)
            case "text":
                return node.text
            case "logical":
                return node.text.upper() == "TRUE"
            case "omitted":
                return None
            case "array" | "row":
                return parts
            case "prefix" if node.text in _OPERATORS:
                return _arithmetic(node.text, 0.0, parts[0])
            case "infix" if node.text in _OPERATORS:
                return _arithmetic(node.text, *parts)
            case "call":
                return self._call(node.text, parts)
            case "reference":
                raise InputError(f'the formula cannot be read: text needs double quotes, as in "{node.text[:40]}"')
        raise InputError(f"the formula cannot be read: {quoted(node.text)} is not one of + - * / ^")

    def _call(self, name: str, arguments: list[Any]) -> Any:
        if name == "INDEX":
            return _index(*arguments[:4])
        function = self._find(name)
        self.calls.append(Call(function, arguments))
        return function.cells(*arguments)


def _arithmetic(sign: str, left: Any, right: Any) -> Any:
    for value in (left, right):
        if isinstance(value, CellError):
            return value
        if not isinstance(value, float):
            return CellError(UNREADABLE, f'"{sign}" needs a single number on each side')
    try:
        result = _OPERATORS[sign](left, right)
    except ZeroDivisionError:
        return CellError("#DIV/0!", "division by zero")
    except (OverflowError, ValueError):
        result = math.nan
    return result if math.isfinite(result) else CellError(OUTSIDE, f'"{sign}" gives no finite number')


def _index(table: Any = None, row: Any = None, column: Any = 1.0, extra: Any = None) -> Any:
    if isinstance(table, CellError):
        return table
    if isinstance(table, list) and isinstance(row, float) and isinstance(column, float) and extra is None:
        if 1 <= row <= len(table) and 1 <= column <= len(table[int(row) - 1]):
            return table[int(row) - 1][int(column) - 1]
        return CellError("#REF!", f"INDEX: the table has {len(table)} rows and {len(table[0])} columns")
    return CellError(UNREADABLE, "INDEX takes a table, a row number and a column number")

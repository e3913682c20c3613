"""Spreadsheet formulas over a schedule's columns.

A calculated column is written once, as a formula whose names are column keys. It is worked out here on whole
columns, and written into cells for `--live`.
"""

import operator
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from rcxl.catalogue.cells import CellError
from rcxl.catalogue.function import Function
from rcxl.core.arrays import Array, Mask
from rcxl.core.syntax import Node, parse, text_of
from rcxl.functions import find


def _concatenate(*values: str | float) -> str:
    """Join texts and numbers as a spreadsheet's & does."""
    return "".join(value if isinstance(value, str) else f"{value:.15g}" for value in values)


OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "&": np.frompyfunc(_concatenate, 2, 1),
}
#: The spreadsheet's own functions that a formula may call, besides IF and IFERROR.
_BUILT_IN: dict[str, Callable[..., Any]] = {
    "ABS": abs,
    "MAX": lambda *values: reduce(np.maximum, values),
    "MIN": lambda *values: reduce(np.minimum, values),
    "AND": lambda *values: reduce(np.logical_and, values),
    "OR": lambda *values: reduce(np.logical_or, values),
}


def formula_tree(formula: str) -> Node:
    """Parse a formula, which may run over several lines."""
    return parse(" ".join(formula.split()))


def with_addresses(formula: str, addresses: Mapping[str, str]) -> str:
    """The formula with the addresses of cells in place of its keys."""

    def addressed(node: Node) -> Node:
        """The same part of the formula, with addresses."""
        if node.kind == "reference":
            return node._replace(text=":".join(addresses[key] for key in node.text.split(":")))
        return node._replace(parts=tuple(map(addressed, node.parts)))

    return text_of(addressed(formula_tree(formula)))


class SheetColumn(NamedTuple):
    """The values of a column. Where `causes` holds an error, the value means nothing."""

    values: Array
    causes: "Array | None" = None

    def at(self, rows: Array) -> "SheetColumn":
        """The column in these rows."""
        return SheetColumn(self.values[rows], None if self.causes is None else self.causes[rows])

    @property
    def failed(self) -> Mask:
        """The rows that have an error."""
        return np.zeros(len(self.values), dtype=bool) if self.causes is None else self.causes.astype(bool)


class FormulaSheet:
    """Columns of equal length by key, on which formulas are worked out. The name `code` is the design basis."""

    def __init__(self, code: str, rows: int, columns: Mapping[str, SheetColumn]) -> None:
        self.code = code
        self.rows = rows
        self.columns = dict(columns)

    def __getitem__(self, key: str) -> Array:
        return self.columns[key].values

    def at(self, rows: Array) -> "FormulaSheet":
        """A sheet of these rows, which may repeat."""
        return FormulaSheet(self.code, len(rows), {key: column.at(rows) for key, column in self.columns.items()})

    def call(self, formula: str, row: int) -> tuple[Function, list[Any]]:
        """The function that a formula calls, and its arguments in one row."""
        call = formula_tree(formula)
        one_row = self.at(np.array([row]))
        return find(call.text), [one_row._argument(part) for part in call.parts]

    def work(self, formula: str) -> SheetColumn:
        """Work out a formula in every row. As in a spreadsheet, an error spreads to whatever uses it."""
        if not self.rows:
            return SheetColumn(np.zeros(0))
        causes = np.full(self.rows, None)
        with np.errstate(all="ignore"):
            values = self._evaluate(formula_tree(formula), np.arange(self.rows), causes)
        return SheetColumn(np.broadcast_to(values, self.rows), causes if causes.any() else None)

    def _argument(self, node: Node) -> Any:
        """An argument in the first row. It may be an array of texts, or a range such as N:Ns of adjacent columns."""
        if node.kind == "array":
            return [[item.text for item in line.parts] for line in node.parts]
        # The parser takes a range for one reference only where its keys could be a spreadsheet's columns.
        if node.kind in ("reference", "infix") and ":" in node.text:
            return [[self[key].item(0) for key in text_of(node).split(":")]]
        return self.work(text_of(node)).values.item(0)

    def _evaluate(self, node: Node, rows: Array, causes: Array) -> Any:
        """A part of a formula in some rows. Each row's first error goes into `causes`, which is for the whole sheet."""
        match node:
            case Node("number", text):
                return float(text)
            case Node("text", text):
                return np.array(text, dtype=object)
            case Node("reference", "code"):
                return self.code
            case Node("reference", key):
                column = self.columns[key]
                if column.causes is not None:
                    causes[rows] = np.where(_is_sound(causes, rows), column.causes[rows], causes[rows])
                return column.values[rows]
            case Node("prefix", "-", [operand]):
                return -self._evaluate(operand, rows, causes)
            case Node("infix", sign, [left, right]):
                first = self._evaluate(left, rows, causes)
                second = self._evaluate(right, rows, causes)
                if sign == "/":
                    by_zero = np.broadcast_to(second == 0, len(rows)) & _is_sound(causes, rows)
                    causes[rows[by_zero]] = CellError("#DIV/0!", f"{text_of(right)} is zero")
                return OPERATORS[sign](first, second)
            case Node("call", "IF", [test, if_true, if_false]):
                is_true = np.broadcast_to(self._evaluate(test, rows, causes), len(rows))
                values = self._evaluate(if_true, rows[is_true], causes) if is_true.any() else None
                return self._or_else(is_true, values, if_false, rows, causes)
            case Node("call", "IFERROR", [attempt, fallback]):
                attempt_causes = np.full(self.rows, None)
                values = np.broadcast_to(self._evaluate(attempt, rows, attempt_causes), len(rows))
                sound = _is_sound(attempt_causes, rows)
                return self._or_else(sound, values[sound], fallback, rows, causes)
            case Node("call", name, parts) if name in _BUILT_IN:
                return _BUILT_IN[name](*[self._evaluate(part, rows, causes) for part in parts])
            case Node("call", name, parts):
                function = find(name)
                arguments = [self._evaluate(part, rows, causes) for part in parts]
                return _call_in_rows(function, arguments, rows, causes)
        raise NotImplementedError(text_of(node))

    def _or_else(self, chosen: Mask, values: Any, otherwise: Node, rows: Array, causes: Array) -> Array:
        """Put `values` in the `chosen` rows. The other branch is worked only in the rest, where its errors count."""
        branches = []
        if chosen.any():
            branches.append((chosen, np.asarray(values)))
        if not chosen.all():
            branches.append((~chosen, np.asarray(self._evaluate(otherwise, rows[~chosen], causes))))
        has_text = any(branch.dtype == object for _, branch in branches)
        merged = np.empty(len(rows), dtype=object if has_text else float)
        for where, branch in branches:
            merged[where] = branch
        return merged


def _is_sound(causes: Array, rows: Array) -> Mask:
    """Which of some rows have no error so far."""
    return ~causes[rows].astype(bool)


def _call_in_rows(function: Function, arguments: list[Any], rows: Array, causes: Array) -> Array:
    """Call an rcxl function in those of the rows that have no error, and put its own errors into `causes`."""
    sound = np.flatnonzero(_is_sound(causes, rows))
    if not len(sound):
        return np.full(len(rows), np.nan)
    given = [value if isinstance(value, str) else np.broadcast_to(value, len(rows))[sound] for value in arguments]
    outcome = function.rows(*given)
    values = np.full(len(rows), np.nan, dtype=outcome.values.dtype)
    values[sound] = outcome.values
    for place, error in outcome.errors().items():
        causes[rows[sound[place]]] = error
    return values

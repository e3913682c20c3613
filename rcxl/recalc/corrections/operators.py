"""Operators and functions that formualizer calculates otherwise than spreadsheets do, done here instead.

Each takes and gives single values as the engine passes them: None is a blank, and an error is a dict.
"""

import math
import operator
import re
import statistics
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from typing import Any

import numpy as np

MOST_ELEMENTS = 5_000_000
_NUMBER = re.compile(r"\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,2})?\s*")


def error(kind: str) -> dict[str, str]:
    return {"type": "Error", "kind": kind}


def elements(arguments: Sequence[Any]) -> list[list[list[Any]]]:
    """For each row and column of an array formula, the arguments' values there."""
    arrays = [argument for argument in arguments if isinstance(argument, list)]
    height, width = max(map(len, arrays), default=1), max((len(array[0]) for array in arrays), default=1)
    if height * width > MOST_ELEMENTS:
        raise MemoryError(f"an array formula has more than {MOST_ELEMENTS:,} elements")
    return [[[element(a, row, column) for a in arguments] for column in range(width)] for row in range(height)]


def element(array: Any, row: int, column: int) -> Any:
    """One row or column is repeated; beyond any other array lies #N/A."""
    if not isinstance(array, list):
        return array
    row, column = row if len(array) > 1 else 0, column if len(array[0]) > 1 else 0
    return array[row][column] if row < len(array) and column < len(array[0]) else error("Na")


def spreading(function: Callable[..., Any]) -> Callable[..., Any]:
    """A function of single values, made to pass errors on and to work through arrays."""

    def one(*values: Any) -> Any:
        for value in values:
            if type(value) is dict:
                return value
        return function(*values)

    def each(*arguments: Any) -> Any:
        if list not in map(type, arguments):
            return one(*arguments)
        return [[one(*values) for values in row] for row in elements(arguments)]

    return each


def as_text(value: Any) -> str:
    """A value as a spreadsheet joins it to text: a number has at most 15 figures."""
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bool):
        return str(value).upper()
    text = f"{value + 0.0:.15G}"
    if "E" in text and 1e-9 <= abs(value) < 1e20:
        return format(Decimal(text), "f")
    return text


def ranked(value: Any, other: Any) -> tuple[int, Any]:
    """Numbers come before text and text before logicals. Numbers that agree to 15 figures are equal."""
    if value is None:
        value = type(other)() if other is not None else 0
    if isinstance(value, str):
        return 1, value.lower()
    return (2, value) if isinstance(value, bool) else (0, _settled(value))


def _comparing(test: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool]:
    return lambda left, right: test(ranked(left, right), ranked(right, left))


def _joined(*values: Any) -> str:
    return "".join(map(as_text, values))


def as_number(value: Any) -> float:
    """Raises ValueError for text that is no number."""
    return float(value or 0) if not isinstance(value, str) else float(value.strip() if _NUMBER.fullmatch(value) else "")


def _settled(value: float) -> float:
    return float(f"{value:.15g}")


def guarded(function: Callable[..., Any]) -> Callable[..., Any]:
    """A function made to give a spreadsheet's error for arguments that it cannot take."""

    def checked(*values: Any) -> Any:
        try:
            return function(*values)
        except (ValueError, TypeError, IndexError):
            return error("Value")
        except ArithmeticError as fault:
            return error("Div" if isinstance(fault, ZeroDivisionError) else "Num")

    return checked


def _numeric(function: Callable[..., Any]) -> Callable[..., Any]:
    return spreading(guarded(lambda *values: function(*map(as_number, values))))


def _multiple(whole: Callable[[float], int], value: float, step: float) -> Any:
    """CEILING and FLOOR."""
    if value > 0 > step:
        return error("Num")
    if value == 0 or (step == 0 and whole is math.ceil):
        return 0.0
    return _settled(whole(_settled(value / step)) * step)


def _stepped(whole: Callable[[float], int], value: float, step: float = 1, mirrored: float = 0) -> Any:
    """CEILING.MATH and its kin. `mirrored` rounds a negative number as its size would be rounded."""
    sign = -1 if mirrored and value < 0 else 1
    return sign * _multiple(whole, sign * value, abs(step)) if step else 0.0


def _snapped(total: Any, last: Any) -> Any:
    return 0.0 if type(total) is type(last) is float and abs(total) < 2**-50 * abs(last) else total


def rows_of(value: Any) -> list[list[Any]]:
    return value if isinstance(value, list) else [[value]]


def _of_arrays(function: Callable[..., Any], otherwise: float | None = None) -> Callable[..., Any]:
    """A function of whole arrays, in which what is no number counts as `otherwise` or else is refused."""

    def checked(*arguments: Any) -> Any:
        arrays = list(map(rows_of, arguments))
        if found := _first_error(arguments):
            return found
        numbers = [
            np.array([[c if type(c) in (int, float) else otherwise for c in row] for row in rows], float)
            for rows in arrays
        ]
        try:
            with np.errstate(all="ignore"):
                return error("Value") if any(np.isnan(a).any() for a in numbers) else function(*numbers).tolist()
        except (ValueError, TypeError) as fault:
            return error("Num" if "Singular" in str(fault) else "Value")

    return checked


def _first_error(arguments: Sequence[Any]) -> Any:
    return next((cell for a in arguments for row in rows_of(a) for cell in row if type(cell) is dict), None)


def _mode(*arguments: Any) -> Any:
    """Of numbers that are equally common, the first."""
    numbers = [cell for a in arguments for row in rows_of(a) for cell in row if type(cell) in (int, float)]
    return _first_error(arguments) or (statistics.mode(numbers) if len(set(numbers)) < len(numbers) else error("Na"))


def _paired(term: Callable[[float, float], float], first: Any, second: Any) -> Any:
    """A sum over the pairs in which both are numbers."""
    xs, ys = ([cell for row in rows_of(array) for cell in row] for array in (first, second))
    if (found := _first_error([first, second])) or len(xs) != len(ys):
        return found or error("Na")
    return math.fsum(term(x, y) for x, y in zip(xs, ys, strict=True) if {type(x), type(y)} <= {int, float})


def _kept(without_errors: float, *arguments: Any) -> list[list[Any]]:
    """The cells that AGGREGATE counts, as a column. One text comes last, so that it is never empty."""
    cells = (cell for a in arguments for row in rows_of(a) for cell in row if cell is not None)
    return [[cell] for cell in cells if not (without_errors and type(cell) is dict)] + [["end"]]


def _grid(width: float, *values: Any) -> Any:
    """The results of MAP as rows. Each must be one value."""
    arrays = list(map(rows_of, values))
    if any(len(rows) * len(rows[0]) > 1 for rows in arrays):
        return error("Calc")
    cells = [0.0 if rows[0][0] is None else rows[0][0] for rows in arrays]
    return [cells[start : start + int(width)] for start in range(0, len(cells), int(width))]


#: What the functions that the engine lacks are built from.
PARTS: dict[str, Callable[..., Any]] = {"GRID": _grid, "KEPT": _kept}
OPERATORS = {"=": "EQ", "<>": "NE", "<": "LT", ">": "GT", "<=": "LE", ">=": "GE", "&": "CONCATENATE"}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "CEILING": _numeric(partial(_multiple, math.ceil)),
    "CEILING.MATH": _numeric(partial(_stepped, math.ceil)),
    "CEILING.PRECISE": _numeric(partial(_stepped, math.ceil)),
    "CONCATENATE": spreading(_joined),
    "DAYS": _numeric(lambda end, start: float(int(end) - int(start))),
    "FLOOR": _numeric(partial(_multiple, math.floor)),
    "FLOOR.MATH": _numeric(partial(_stepped, math.floor)),
    "FLOOR.PRECISE": _numeric(partial(_stepped, math.floor)),
    "INT": _numeric(lambda value: float(math.floor(_settled(value)))),
    "MDETERM": _of_arrays(np.linalg.det),
    "MINVERSE": _of_arrays(np.linalg.inv),
    "MMULT": _of_arrays(np.matmul),
    "MODE": _mode,
    "MODE.SNGL": _mode,
    "MUNIT": _of_arrays(lambda size: np.eye(int(size.item()) if 1 <= size.item() <= 2000 else -1)),
    "SUMPRODUCT": _of_arrays(lambda *arrays: np.stack(arrays).prod(axis=0).sum(), otherwise=0.0),
    "SUMX2MY2": partial(_paired, lambda x, y: x * x - y * y),
    "SUMX2PY2": partial(_paired, lambda x, y: x * x + y * y),
    "SUMXMY2": partial(_paired, lambda x, y: (x - y) * (x - y)),
}
#: What stands for an operator.
SIGNS: dict[str, Callable[..., Any]] = {
    **{name: spreading(_comparing(getattr(operator, name.lower()))) for name in ("EQ", "NE", "LT", "GT", "LE", "GE")},
    "SNAP": _snapped,
}

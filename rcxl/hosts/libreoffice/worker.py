"""The process that answers Calc: a line of JSON in, [name, arguments, third], and a line of rows out.

Calc hands a blank cell to an add-in as 0, unless the parameter is declared as text. So a required
argument for which 0 is a valid value travels as text, and `third` is how the workbook writes 1/3,
which shows its decimal sign and whether it would round. For any other, 0 is taken as a blank.
"""

import json
import re
import sys
from functools import cache
from typing import Any

from rcxl.catalogue.arguments import Argument
from rcxl.catalogue.cells import CellError, Cells, is_zero
from rcxl.catalogue.function import Function
from rcxl.core.basis import Basis
from rcxl.core.errors import UNREADABLE, InputError
from rcxl.functions import lookup
from rcxl.hosts.wire import encoded

_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?(E[+-][0-9]+)?")
#: These take another function's name and arguments.
EXPLAINERS = ("RC_EXPLAIN", "RC_WHY")
IN_DOUBT = "given as 0, or left blank"
ROUNDING = (
    'LibreOffice would round the arguments: turn off "Limit decimals for general number format" '
    "in Tools > Options > LibreOffice Calc > Calculate"
)


@cache
def _takes_zero(argument: Argument) -> bool:
    """Whether an argument reads a 0 without complaint."""
    try:
        argument.read(0.0, Basis())
    except InputError:
        return False
    return True


def travels_as_text(argument: Argument) -> bool:
    """Whether a blank read as 0 would pass for a value. Calc cannot send an optional argument as text."""
    return argument.required and _takes_zero(argument)


def _from_text(cell: str, point: str) -> float | str:
    number = cell.replace(point, ".")
    return float(number) if _NUMBER.fullmatch(number) else cell


def _one_cell(argument: Argument, value: Any) -> Any:
    """Calc makes rows of a required argument even if it is one cell."""
    is_one = argument.required and isinstance(value, list) and len(value) == len(value[0]) == 1
    return value[0][0] if is_one else value


def _blank_for_zero(argument: Argument, value: Any) -> Any:
    """Calc sends a blank cell as 0, so a 0 that the argument would refuse is taken for one."""
    value = _one_cell(argument, value)
    return None if is_zero(value) and not _takes_zero(argument) else value


def _explained(explain: Function, given: list[Any], rounds: bool) -> Cells:
    """An explainer's arguments are optional, so none can be text: its answer must say where a 0 is in doubt."""
    name = _one_cell(explain.arguments[0], given[0])
    function = lookup(name) if isinstance(name, str) else None
    if function is None:
        return explain.cells(*given)
    pairs = list(zip(function.arguments, given[1:], strict=False))
    answer = explain.cells(name, *(_blank_for_zero(*pair) for pair in pairs), *given[len(pairs) + 1 :])
    is_rounded = rounds and any(map(travels_as_text, function.arguments))
    zeros = [argument.name for argument, value in pairs if travels_as_text(argument) and is_zero(value)]
    if isinstance(answer, str):
        doubt = f"If {' or '.join(zeros)} is a blank cell, not 0, that is the error. Otherwise: " * bool(zeros)
        return ROUNDING if is_rounded else doubt + answer
    if not isinstance(answer, list):
        return answer
    if is_rounded:
        return [answer[0], ["Error", ROUNDING, UNREADABLE, *[""] * (len(answer[0]) - 3)]]
    return [[row[0], IN_DOUBT, *row[2:]] if row[0] in zeros and row[1] == "given" else row for row in answer]


def answer(name: str, given: list[Any], third: str) -> Cells:
    """The result of a call as Calc sends it."""
    function = lookup(name)
    if function is None:
        return CellError("#NAME?")
    rounds = bool(third) and third.count("3") < 14
    if name in EXPLAINERS:
        return _explained(function, given, rounds)
    if rounds:
        return CellError(UNREADABLE, ROUNDING)
    values = [
        [[_from_text(cell, third[1]) for cell in row] for row in value]
        if third and travels_as_text(argument)
        else _blank_for_zero(argument, value)
        for argument, value in zip(function.arguments, given, strict=False)
    ]
    return function.cells(*values)


def main() -> None:
    for line in sys.stdin.buffer:
        result = encoded(answer(*json.loads(line)))
        sys.stdout.buffer.write(json.dumps(result if isinstance(result, list) else [[result]]).encode() + b"\n")
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    main()

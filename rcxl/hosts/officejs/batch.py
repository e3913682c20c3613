"""What the server works out. A call that is wrong or too large is an error in its own cell alone."""

from typing import Any, cast

from rcxl.catalogue.cells import CellError, Cells
from rcxl.catalogue.formula import Evaluation
from rcxl.catalogue.function import Function
from rcxl.catalogue.search import search as matching
from rcxl.catalogue.working import working
from rcxl.core.errors import OUTSIDE, UNREADABLE, InputError
from rcxl.functions import catalogue, find
from rcxl.hosts.formulas import plain_formula, spellings
from rcxl.hosts.wire import decoded, encoded

MOST_BYTES = 16_000_000
MOST_CALLS = 2_000
#: In one request, counting both arguments and results.
MOST_CELLS = 1_000_000
#: As in Excel.
LONGEST_FORMULA = 8_192


class TooLarge(InputError):
    """A request past a limit."""


def cells_of(arguments: list[Any]) -> int:
    """The cells of a call's ranges, and of the largest result that they could broadcast to."""
    given, height, width = 0, 1, 1
    for value in arguments:
        if isinstance(value, list):
            widths = [len(row) for row in value if isinstance(row, list)] or [len(value)]
            given += max(sum(widths), len(value))
            height, width = max(height, len(widths)), max(width, *widths)
    return given + height * width


class _Allowance:
    def __init__(self) -> None:
        self.left = MOST_CELLS

    def spend(self, arguments: list[Any]) -> None:
        cells = cells_of(arguments)
        if cells > self.left:
            remedy = "use smaller ranges" if cells > MOST_CELLS else "send it in another request"
            raise TooLarge(f"the call has {cells:,} cells, and a request may have {MOST_CELLS:,}: {remedy}", OUTSIDE)
        self.left -= cells


def _listed(request: Any, key: str) -> list[Any]:
    items = request.get(key) if isinstance(request, dict) else None
    if not isinstance(items, list):
        raise InputError(f'the request must be an object with a list "{key}"')
    if len(items) > MOST_CALLS:
        raise TooLarge(f"the request has {len(items):,} {key}; the most is {MOST_CALLS:,}")
    return items


def _result(call: Any, allowance: _Allowance) -> Cells:
    match call:
        case {"name": str(name), "arguments": list(arguments)}:
            try:
                function = find(name)
                allowance.spend(arguments)
                return function.cells(*map(decoded, arguments))
            except InputError as error:
                return CellError(error.code, str(error))
    return CellError(UNREADABLE, 'a call must be {"name": "...", "arguments": [...]}')


def calculate(request: Any) -> dict[str, Any]:
    """A result for each of the request's "calls"."""
    allowance = _Allowance()
    return {"results": [encoded(_result(call, allowance)) for call in _listed(request, "calls")]}


class _Metered:
    """Stands for a function in a formula, and keeps its calls within the allowance."""

    def __init__(self, name: str, allowance: _Allowance) -> None:
        self.function, self.allowance = find(name), allowance

    def cells(self, *given: Any) -> Cells:
        self.allowance.spend(list(given))
        return self.function.cells(*given)


def evaluate(request: Any) -> dict[str, Any]:
    """The value of the request's "formula", with the arguments and the working of its outermost call."""
    formula = request.get("formula") if isinstance(request, dict) else None
    if not isinstance(formula, str) or len(formula) > LONGEST_FORMULA:
        raise InputError(f'the request must have a "formula" of at most {LONGEST_FORMULA:,} characters')
    allowance = _Allowance()
    evaluation = Evaluation(formula, lambda name: cast(Function, _Metered(name, allowance)))
    if not evaluation.calls:
        raise InputError("the formula calls no rcxl function")
    metered, given = evaluation.calls[-1]
    lines = working(cast(_Metered, metered).function, given)
    return {
        "value": encoded(evaluation.value),
        "arguments": encoded(given),
        "working": [[*line[:5], line.numbers] for line in lines],
        "headings": [k for k, line in enumerate(lines) if line.heading],
    }


def search(request: Any) -> dict[str, Any]:
    """The names of the functions that the request's "query" finds, best first."""
    query = request.get("query") if isinstance(request, dict) else None
    if not isinstance(query, str) or len(query) > LONGEST_FORMULA:
        raise InputError(f'the request must have a "query" of at most {LONGEST_FORMULA:,} characters')
    return {"names": [function.name for function in matching(catalogue().values(), query)]}


def rebind(request: Any) -> dict[str, Any]:
    """Each of the request's "formulas" with plain names, and the spellings replaced; null if it calls none."""
    formulas = [f if isinstance(f, str) and len(f) <= LONGEST_FORMULA else "" for f in _listed(request, "formulas")]
    return {
        "results": [{"formula": plain_formula(f), "spellings": s} if (s := spellings(f)) else None for f in formulas]
    }

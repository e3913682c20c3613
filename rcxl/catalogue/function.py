"""A worksheet function, declared once for every host."""

import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from rcxl.catalogue.arguments import Argument, Code
from rcxl.catalogue.cells import Cell, CellError, Cells, as_range
from rcxl.catalogue.memory import Memory
from rcxl.catalogue.rows import Outcome, run_rows
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, UNREADABLE, InputError
from rcxl.core.quantities import SYSTEMS, TEXT, Quantity
from rcxl.core.record import AllRefused, Column, Finding, Record

T = TypeVar("T")

#: As a function's `result`: it returns a list of `Column`, and takes one value for each scalar argument.
TABLE = Quantity("table", ("", "", ""), {"": 1.0})

CATEGORIES = (
    "Materials",
    "Beams",
    "Shear",
    "Sections",
    "Columns",
    "Punching",
    "Slabs",
    "Walls",
    "Footings",
    "Retaining walls",
    "Wind",
    "Earthquake",
    "Loads",
    "Frames",
    "Nonlinear",
    "Chimneys",
    "Working",
)

_PLAIN = Basis()
#: Adding it turns −0 into 0. An array is added sooner than a Python number.
_ZERO = np.zeros(())
_ONE_CELL = {float, int, str, type(None)}
_TEXT = {str}
_NO_RESULT = "these inputs give no finite result: check their sizes and units"


class Function:
    """A catalogue entry. Hosts call `cells`, Python calls `python`, and bulk work calls `rows`."""

    def __init__(
        self,
        calculate: Callable[..., Any],
        arguments: tuple[Argument, ...],
        result: Quantity,
        category: str,
        example: str,
        remembered: bool = False,
    ) -> None:
        self._memory = Memory() if remembered else None
        self.calculate, self.arguments, self.result = calculate, arguments, result
        self.name, self.category, self.example = calculate.__name__, category, example
        self._code = next((k for k, argument in enumerate(arguments) if isinstance(argument, Code)), None)

    @cached_property
    def _scalars(self) -> list[tuple[list[int], type]]:
        """The places of the arguments that take one number, and of those that take one object, with those types."""
        kinds = [None if a.whole or isinstance(a, Code) else float if a.numeric else object for a in self.arguments]
        return [([k for k, own in enumerate(kinds) if own is kind], kind) for kind in (float, object) if kind in kinds]

    @property
    def summary(self) -> str:
        """The docstring's first paragraph: the help that a function wizard shows."""
        return self._paragraphs[0]

    @property
    def details(self) -> str:
        """The rest of the docstring, for the reference."""
        return "\n\n".join(self._paragraphs[1:])

    @property
    def _paragraphs(self) -> list[str]:
        return [" ".join(part.split()) for part in inspect.cleandoc(self.calculate.__doc__ or "").split("\n\n")]

    @property
    def signature(self) -> str:
        """As in "RC_BETA1(fc, [code])"."""
        return f"{self.name}({', '.join(a.name if a.required else f'[{a.name}]' for a in self.arguments)})"

    def in_order(self, named: Mapping[str, T | None]) -> list[T | None]:
        """Arguments by name as a call lists them, with None for those left out before the last.

        Raises TypeError for a name that is no argument, or a required argument that is left out.
        """
        names = [argument.name for argument in self.arguments]
        if unknown := [name for name in named if name not in names]:
            raise TypeError(f"{self.name} has no argument {unknown[0]}: it takes {self.signature}")
        if lacking := [a.name for a in self.arguments if a.required and named.get(a.name) is None]:
            raise TypeError(f"{self.name} needs its argument {lacking[0]}")
        values = [named.get(name) for name in names]
        while values and values[-1] is None:
            values.pop()
        return values

    def cells(self, *given: Any) -> Cells:
        """The result for a spreadsheet: one cell, or rows of cells. Never raises.

        Each argument is a number, text, None for a blank or omitted one, a CellError, or rows of those.
        """
        return self._memory.recall(given, self._cells) if self._memory else self._cells(given)

    def _cells(self, given: Sequence[Any]) -> Cells:
        try:
            padded, ranges = self.ranges(given)
            if self.result is TABLE or all(cells is None or cells.size == 1 for cells in ranges):
                return self.single(padded, ranges)
            outcome = self._run(padded, ranges)
            flat: Array = outcome.values.astype(object).ravel()
            flat[outcome.blank.ravel()] = ""
            for row, error in outcome.errors().items():
                flat[row] = self._error(error.code, error.message)
            return np.atleast_2d(flat.reshape(outcome.values.shape)).tolist()
        except InputError as error:
            return self._error(error.code, str(error))
        except Exception as error:  # one cell's defect must not stop a host's whole recalculation
            return self._error(UNREADABLE, f"internal error, please report it ({error!r})")

    def _error(self, code: str, cause: str) -> CellError:
        """The error of a cell that calls this function."""
        return CellError(code, f"{self.name}: {cause}", cause)

    def rows(self, *given: Any) -> Outcome:
        """Results for ranges, with the cause of each refused row. Not for tables."""
        return self._run(*self.ranges(given))

    @cached_property
    def python(self) -> Callable[..., Any]:
        """The function as `rcxl.NAME`: a bad scalar raises InputError, a bad row is NaN."""
        kind, empty = inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.empty
        signature = inspect.Signature(
            [inspect.Parameter(a.name, kind, default=empty if a.required else None) for a in self.arguments]
        )

        def call(*given: Any, **named: Any) -> Any:
            if named:
                bound = signature.bind_partial(*given, **named).arguments
                given = tuple(bound.get(argument.name) for argument in self.arguments)
            try:
                padded, ranges = self.ranges(given)
                if self.result is TABLE or not [cells for cells in ranges if cells is not None and cells.ndim]:
                    return self.single(padded, ranges)
                return self._run(padded, ranges).values
            except InputError as error:
                raise InputError(f"{self.name}: {error}", error.code) from None

        call.__name__ = call.__qualname__ = self.name
        call.__module__ = "rcxl"
        lines = "\n".join(f"{argument.name}: {argument.description}" for argument in self.arguments)
        call.__doc__ = "\n\n".join(filter(None, [self.summary, self.details, lines, f"Example: ={self.example}"]))
        call.__signature__ = signature  # type: ignore[attr-defined]
        return call

    def ranges(self, given: Sequence[Any]) -> tuple[list[Any], list["Array | None"]]:
        """A value for every argument, and the array of each that is a range to broadcast."""
        if len(given) > len(self.arguments):
            raise InputError(f"{len(given)} arguments were given; it takes {self.signature}")
        padded = [*given, *[None] * (len(self.arguments) - len(given))]
        if _ONE_CELL.issuperset(map(type, given)):
            return padded, [None] * len(padded)
        pairs = zip(self.arguments, padded, strict=True)
        return padded, [None if a.whole or type(v) in _ONE_CELL else as_range(a.name, v) for a, v in pairs]

    def read(self, given: Sequence[Any], ranges: Sequence["Array | None"]) -> tuple[Basis, list[Any]]:
        """The basis and each argument's value, for a call of one row."""
        given = list(given)
        for place, cells in enumerate(ranges):
            if cells is not None:
                if cells.size != 1:
                    raise InputError(f"{self.arguments[place].name} must be one value, because the result is a table")
                given[place] = cells.item()
        try:
            basis = _PLAIN if self._code is None else self.arguments[self._code].read(given[self._code], _PLAIN)
            pairs = zip(self.arguments, given, strict=True)
            return basis, [basis if type(a) is Code else a.read(cell, basis) for a, cell in pairs]
        except InputError:
            # An error that was passed in is passed on, whatever else is wrong.
            for argument, cell in zip(self.arguments, given, strict=True):
                if isinstance(cell, CellError):
                    argument.read(cell, _PLAIN)
            raise

    def single(self, given: Sequence[Any], ranges: Sequence["Array | None"]) -> Any:
        """The result of a call of one row. Raises InputError."""
        basis, values = self.read(given, ranges)
        return self.result_of(Record(basis), values)

    def result_of(self, rec: Record, values: Sequence[Any]) -> Any:
        """Calculate one row from values that `read` gave, writing its working into `rec`."""
        inputs = list(values)
        for places, kind in self._scalars:
            # One array with a row for each argument is made sooner than an array for each.
            rows: Array = np.fromiter([values[place] for place in places], kind, len(places))[:, None]
            for row, place in enumerate(places):
                inputs[place] = rows[row]
        if self._code is not None:
            del inputs[self._code]
        result = self._calculated(rec, inputs)
        if rec.refusals:
            raise InputError(rec.refusals[0].describe(0), rec.refusals[0].code)
        if self.result is TABLE:
            return _laid_out(result, rec.basis.units)
        value = np.asarray(result).item()
        return str(value) if self.result is TEXT else _number(value, self.result.factor(rec.basis.units))

    @np.errstate(all="ignore")
    def _calculated(self, rec: Record, inputs: list[Any]) -> Any:
        try:
            return self.calculate(rec, *inputs)
        except AllRefused:
            return np.nan

    def _run(self, given: Sequence[Any], ranges: Sequence["Array | None"]) -> Outcome:
        return run_rows(self.arguments, given, ranges, self._block, object if self.result is TEXT else float)

    def _block(self, basis: Basis, rows: int, inputs: list[Any]) -> tuple[Array, list[Finding]]:
        rec = Record(basis, rows)
        try:
            result = self._calculated(rec, inputs)
        except InputError as error:
            message = str(error)
            return np.full(rows, np.nan), [*rec.refusals, Finding(np.arange(rows), error.code, lambda _: message)]
        if self.result is TEXT:
            return np.broadcast_to(np.asarray(result, dtype=object), rows), rec.refusals
        values = np.broadcast_to(result, rows) / self.result.factor(basis.units) + 0.0
        return values, [*rec.refusals, Finding(np.flatnonzero(~np.isfinite(values)), OUTSIDE, lambda _: _NO_RESULT)]


def worksheet(
    *arguments: Argument, result: Quantity, category: str, example: str, remembered: bool = False
) -> Callable[[Callable[..., Any]], Function]:
    """Declare a worksheet function, named as the decorated one and with its docstring as help.

    The decorated function takes a Record and then every argument but `code`, in working units:
    an array with an element for each row, already checked, or the whole of a list argument.
    It returns an array in working units, an array of text (TEXT) or a list of columns (TABLE).
    `example` is a formula that works, without the "=". A slow function that several cells call alike is `remembered`.
    """

    def declare(calculate: Callable[..., Any]) -> Function:
        names = [argument.name for argument in arguments if not isinstance(argument, Code)]
        code = calculate.__code__
        if list(code.co_varnames[1 : code.co_argcount]) != names and not code.co_flags & inspect.CO_VARARGS:
            raise TypeError(f"{calculate.__name__} must take the record and then {names}")
        return Function(calculate, arguments, result, category, example, remembered)

    return declare


def _number(value: Any, factor: float) -> float:
    if not math.isfinite(value):
        raise InputError(_NO_RESULT, OUTSIDE)
    return float(value) / factor + 0.0


def _laid_out(table: list[Column], units: str) -> list[list[Cell]]:
    """The headings and the rows. Arrays of numbers are converted together, and other cells are then put among them."""
    system, count = SYSTEMS.index(units), len(table[0].values)
    numbers, factors = np.zeros((len(table), count)), []
    headings: list[Cell] = []
    listed: list[tuple[int, Sequence[Cell]]] = []
    blanks = []
    for place, (name, values, quantity, blank) in enumerate(table):
        unit = quantity.labels[system]
        headings.append(f"{name} ({unit})" if unit else name)
        factors.append(quantity.sizes[unit])
        if isinstance(values, np.ndarray) and values.dtype.kind in "fiu" and len(values) == count:
            numbers[place] = values
        else:
            listed.append((place, _listed(values, factors[-1])))
        for row in blank:
            numbers[place, row] = 0.0
            blanks.append((row, place))
    numbers = numbers.T / np.array(factors) + _ZERO
    if np.count_nonzero(np.isfinite(numbers)) < numbers.size:
        raise InputError(_NO_RESULT, OUTSIDE)
    rows = numbers.tolist()
    for place, cells in listed:
        for line, cell in zip(rows, cells, strict=True):
            line[place] = cell
    for row, place in blanks:
        rows[row][place] = ""
    return [headings, *rows]


def _listed(values: Any, factor: float) -> Sequence[Cell]:
    """A column of text, empty cells and numbers."""
    if _TEXT.issuperset(map(type, values)):
        return values
    return ["" if v is None else str(v) if isinstance(v, str) else _number(v, factor) for v in values]

"""What the engine asks of Python while it calculates."""

import math
import os
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from itertools import product
from typing import Any

import formualizer

from rcxl.catalogue.cells import CellError
from rcxl.catalogue.formula import Call
from rcxl.core.syntax import NotComputable
from rcxl.functions import find
from rcxl.recalc.addresses import LAST_COLUMN, LAST_ROW, Area, read_area
from rcxl.recalc.contents import CellFormula, Contents
from rcxl.recalc.corrections import formats, guards, operators
from rcxl.recalc.corrections.texts import regional
from rcxl.recalc.references import resolve

_CODES = {"Null": "#NULL!", "Div": "#DIV/0!", "Value": "#VALUE!", "Ref": "#REF!", "Name": "#NAME?", "Num": "#NUM!"}
_CODES |= {"Na": "#N/A", "Spill": "#SPILL!", "Calc": "#CALC!"}
_KINDS = {code: kind for kind, code in _CODES.items()}
#: The code of a result that is no spreadsheet error, but the engine's failure.
FAILED = "failed"
CIRCULAR = "it is part of a circular reference"
#: An address for which INDIRECT gives #REF!.
_NOWHERE = "?"
#: Tests that are made on a whole array here, far more quickly than the engine would make them one by one.
_TESTS: dict[str, Callable[[Any], bool]] = {
    "ISERROR": lambda value: type(value) is dict,
    "ISNUMBER": lambda value: type(value) in (int, float),
    "ISTEXT": lambda value: type(value) is str,
}


def to_engine(value: Any) -> Any:
    if isinstance(value, list):
        return [to_engine(item) for item in value]
    return {"type": "Error", "kind": _KINDS.get(value.code, "Value")} if isinstance(value, CellError) else value


def from_engine(value: Any) -> Any:
    kind = type(value)
    if kind is list:
        return [from_engine(item) for item in value]
    if kind is dict:
        if value.get("kind") in _CODES:
            return CellError(_CODES[value["kind"]])
        return CellError(FAILED, CIRCULAR if value.get("kind") == "Circ" else "the engine cannot calculate it")
    if kind is int or kind is float:
        return value + 0.0 if math.isfinite(value) else CellError("#NUM!")
    return value


@lru_cache(maxsize=4096, typed=True)
def _remembered(name: str, *arguments: Any) -> Any:
    return find(name).cells(*([[cell for cell, _ in row] for row in a] if type(a) is tuple else a for a in arguments))


def _result(name: str, arguments: list[Any]) -> Any:
    """A template that is filled again and again makes most of its calls unchanged."""
    if any(type(a) is list and len(a) * len(a[0]) > 500 for a in arguments):
        return find(name).cells(*arguments)
    return _remembered(name, *map(_hashable, arguments))


def _hashable(argument: Any) -> Any:
    return tuple(tuple((cell, type(cell)) for cell in row) for row in argument) if type(argument) is list else argument


class _Faults(list[BaseException]):
    """What callbacks raised. The engine would turn it into a #VALUE! that IFERROR can hide, even Ctrl-C."""

    def watching(self, callback: Callable[..., Any]) -> Callable[..., Any]:
        def watched(*arguments: Any) -> Any:
            try:
                return None if self else callback(*arguments)
            except BaseException as fault:
                self.append(fault)

        return watched


def _workbook(contents: Contents, faults: _Faults, iterate: bool = False) -> Any:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel, settings.cycle_detection = False, "runtime"
    if contents.on("date1904"):
        settings.date_system = "1904"
    if iterate:
        settings.cycle_policy = "iterate"
        settings.iterate_max_iterations = int(contents.settings.get("iterateCount", 100))
        settings.iterate_max_change = float(contents.settings.get("iterateDelta", 0.001))
    workbook = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=settings, enable_changelog=False))
    workbook.set_temporal_egress("serial")
    for name, callback in (guards.OWN | operators.SIGNS | operators.PARTS).items():
        workbook.register_function(f"RCXL_{name}", faults.watching(callback))
    return workbook


class Callbacks:
    """By each formula's number: its rcxl `calls`, the array `held`, the cells `addressed`, and why it was `refused`."""

    def __init__(self, contents: Contents, formulas: Sequence[CellFormula]) -> None:
        self._contents, self._formulas, self.faults = contents, formulas, _Faults()
        self.calls: dict[int, list[tuple[Call, Any]]] = {}
        self.held: dict[int, Any] = {}
        self.addressed: dict[int, list[Area]] = {}
        self.refused: dict[int, str] = {}

    def workbook(self, iterate: bool) -> Any:
        """An empty workbook of the engine, in which the method _name is the function RCXL_NAME."""
        workbook = _workbook(self._contents, self.faults, iterate)
        methods: list[Callable[..., Any]] = [self._address, self._begin, self._call, self._each, self._hold]
        methods += [self._matched, self._offset, self._pick, self._readable, self._same, self._sure, self._text]
        methods += [self._filename, self._isformula, self._refuse]
        for method in methods:
            workbook.register_function(f"RCXL{method.__name__.upper()}", self.faults.watching(method))
        return workbook

    def _begin(self, site: float) -> bool:
        """Forget an earlier try at a formula, made before the cells that it needs were ready."""
        for record in (self.calls, self.addressed, self.refused):
            record.pop(int(site), None)
        return True

    def _call(self, site: float, name: str, *given: Any) -> Any:
        arguments = from_engine(list(given))
        result = _result(name, arguments)
        self.calls.setdefault(int(site), []).append((Call(find(name), arguments), result))
        return to_engine(result)

    def _hold(self, site: float, array: Any) -> Any:
        self.held[int(site)] = array
        return operators.element(array, 0, 0)

    def _pick(self, site: float, first: Any, row: float, column: float) -> Any:
        return operators.element(self.held.get(int(site), first), int(row), int(column))

    def _each(self, name: str, spread: float, *arguments: Any) -> Any:
        """A built-in function on each element of the arguments whose bits are set in `spread`."""
        if name in _TESTS and len(arguments) == 1:
            return [list(map(_TESTS[name], row)) for row in operators.rows_of(arguments[0])]
        scratch, columns, texts = _workbook(self._contents, self.faults), len(arguments) + 1, []
        scratch.add_sheet("S")
        for place, argument in enumerate(arguments):
            if isinstance(argument, list) and not int(spread) >> place & 1:
                scratch.set_values_batch("S", 1, columns + 1, argument)
                texts.append(Area("S", 1, columns + 1, len(argument), columns + len(argument[0])).ref)
                columns += len(argument[0])
            else:
                texts.append("")
        grid = operators.elements([None if text else a for a, text in zip(arguments, texts, strict=True)])
        rows = [values for line in grid for values in line]
        scratch.set_values_batch("S", 1, 2, rows)
        for row in range(1, len(rows) + 1):
            given = (text or Area("S", row, k, row, k).local for k, text in enumerate(texts, 2))
            scratch.set_formula("S", row, 1, f"=@{name}({','.join(given)})")
        scratch.evaluate_all()
        width = len(grid[0])
        return [[scratch.get_value("S", r * width + c + 1, 1) for c in range(width)] for r in range(len(grid))]

    def _matched(self, name: str, *arguments: Any) -> Any:
        """SUMIF and SUMIFS, which give an error that stands in a row that matches."""
        values, *criteria = arguments if name.endswith("S") else (arguments[2], *arguments[:2])
        rows = values if isinstance(values, list) else [[values]]
        for error in {str(cell): cell for row in rows for cell in row if isinstance(cell, dict)}.values():
            marks = [[float(cell == error) for cell in row] for row in rows]
            if self._each("SUMIFS", 0, marks, *criteria)[0][0]:
                return error
        return self._each(name, 0, *arguments)[0][0]

    def _sure(self, site: float, value: Any, sure: Any, reason: str) -> Any:
        if sure is not True:
            self.refused[int(site)] = reason
        return value

    def _refuse(self, site: float, reason: str) -> Any:
        """A branch that cannot be calculated was taken."""
        self.refused[int(site)] = reason
        return operators.error("Na")

    def _filename(self, sheet: str) -> str:
        path = self._contents.location
        return f"{os.path.join(path.parent, '')}[{path.name}]{sheet}" if path else ""

    def _isformula(self, name: str, address: str) -> bool:
        formulas, cell = self._contents.sheets[name].formulas, read_area(address, "")
        assert cell is not None
        return cell[1:3] in formulas or any(f.area.holds(*cell[1:3]) for f in formulas.values() if f.kind != "plain")

    def _same(self, site: float, value: Any, other: Any) -> Any:
        area = self._formulas[int(site)].area
        places = product(range(area.height), range(area.width))
        if any(operators.element(value, *place) != operators.element(other, *place) for place in places):
            self.refused[int(site)] = "it counts the empty cells of a whole column or row: give the range an end"
        return value

    def _text(self, site: float, *arguments: Any) -> Any:
        try:
            write = operators.guarded(partial(formats.formatted, self._contents.first_day))
            return operators.spreading(write)(*arguments)
        except NotComputable as reason:
            self.refused[int(site)] = str(reason)
            return operators.error("Na")

    def _readable(self, site: float, text: Any) -> Any:
        """The argument of VALUE or DATEVALUE, unless countries differ on how to read it."""
        if isinstance(text, list):
            return [self._readable(site, item) for item in text]
        if isinstance(text, str) and (reason := regional(text)):
            self.refused[int(site)] = reason
        return 0.0 if text is None else text

    def _offset(self, site: float, base: str, *given: Any) -> Any:
        """The address that OFFSET leads to."""
        area = read_area(base, "")
        if failed := next((value for value in given if isinstance(value, dict)), None):
            return failed
        try:
            down, across, height, width = (int(operators.as_number(value)) for value in given)
        except ValueError:
            return operators.error("Value")
        if min(height, width) < 0:
            self.refused[int(site)] = "OFFSET with a negative height or width is not supported"
        if area is None or min(height, width) < 1:
            return _NOWHERE
        area = area._replace(bottom=area.top + height - 1, right=area.left + width - 1).moved(down, across)
        if min(area.top, area.left) < 1 or area.bottom > LAST_ROW or area.right > LAST_COLUMN:
            return _NOWHERE
        self.addressed.setdefault(int(site), []).append(area)
        return area.ref

    def _address(self, site: float, text: Any, a1: Any = True) -> Any:
        """What INDIRECT's text stands for, since the engine knows no names."""
        if not isinstance(text, str):
            return text if isinstance(text, dict) else _NOWHERE
        try:
            if not a1:
                self.refused[int(site)] = "INDIRECT in R1C1 style is not supported"
            here = self._formulas[int(site)].cell
            found = resolve(self._contents, text, here, (0, 0))
            if not isinstance(found, list) and found.kind == "reference":
                found = resolve(self._contents, found.text, here, (0, 0))
        except NotComputable as reason:
            found = []
            if "[" in text:
                self.refused[int(site)] = str(reason)
        if isinstance(found, list) and any(area.sheet not in self._contents.sheets for area in found):
            self.refused[int(site)] = "INDIRECT of another workbook is not supported"
        if not isinstance(found, list) or len(found) != 1:
            return _NOWHERE
        self.addressed.setdefault(int(site), []).append(found[0])
        return found[0].ref

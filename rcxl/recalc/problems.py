"""The cells that hold an error or could not be calculated, and why."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from rcxl.catalogue.cells import CellError
from rcxl.recalc.addresses import Area, Marks
from rcxl.recalc.contents import CellFormula, Contents, Place
from rcxl.recalc.engine import Run
from rcxl.recalc.translate import Translation

T = TypeVar("T")

_USUAL = {
    "#DIV/0!": "division by zero",
    "#VALUE!": "a value is of the wrong kind, such as text in arithmetic",
    "#REF!": "a reference leads to no cell",
    "#NAME?": "a name is not known",
    "#NUM!": "a number is outside what a function takes",
    "#N/A": "a value is not available, as when a lookup finds no match",
    "#NULL!": "two ranges do not meet",
    "#SPILL!": "other cells are in the way of the result",
    "#CALC!": "the result is an empty array",
}


class Problem(NamedTuple):
    """Cells with an error. `origin` is where it arose. Not `computed`: a spreadsheet might have given a value."""

    cells: Area
    code: str
    cause: str
    origin: Area
    computed: bool = True

    @property
    def inherited(self) -> bool:
        return self.origin != self.cells

    @property
    def explanation(self) -> str:
        return f"from {self.origin}: {self.cause}" if self.inherited else self.cause

    def __str__(self) -> str:
        return f"{self.cells}  {self.code if self.computed else 'not computed'}  {self.explanation}"


def not_computed(formulas: Sequence[CellFormula], reads: Sequence[Sequence[Area]], run: Run) -> dict[int, Problem]:
    """The formulas that could not be calculated, and all that depend on them, even through IFERROR."""
    areas = [formula.area for formula in formulas]
    found = {site: Problem(areas[site], "#N/A", why, areas[site], computed=False) for site, why in run.refused.items()}
    after = dependants(formulas, reads, {problem.cells: problem for problem in found.values()})
    return found | {site: source._replace(cells=areas[site]) for site, source in after.items()}


def dependants(
    formulas: Sequence[CellFormula], reads: Sequence[Sequence[Area]], sources: Mapping[Area, T]
) -> dict[int, T]:
    """The other formulas that depend on some cells, however remotely, each with the mark of one such source."""
    found: dict[int, T] = {}
    marks = Marks()
    for area, mark in sources.items():
        marks.add(area, mark)
    waiting = [site for site, formula in enumerate(formulas) if formula.area not in sources] if sources else []
    while waiting:
        count = len(found)
        for site in waiting:
            if source := next(marks.within(reads[site]), None):
                found[site] = source
                marks.add(formulas[site].area, source)
        waiting = [site for site in reversed(waiting) if site not in found] if len(found) > count else []
    return found


def errors(
    contents: Contents, formulas: Sequence[CellFormula], translations: Sequence[Translation], run: Run, lost: set[int]
) -> list[Problem]:
    """Each error that was calculated or typed, with its cause. The formulas `lost` are passed over."""
    marks, found = Marks(), []
    waiting: list[tuple[int, Area, str]] = []
    own: dict[str, set[Place]] = {name: set() for name in contents.sheets}
    for formula in formulas:
        own[formula.area.sheet].update(formula.area.cells())
    for sheet in contents.sheets.values():
        for (row, column), value in sheet.values.items():
            if isinstance(value, CellError) and (row, column) not in own[sheet.name]:
                cell = Area(sheet.name, row, column, row, column)
                found.append(Problem(cell, value.code, "the cell holds this error as a value", cell))
                marks.add(cell, found[-1])
    for site, formula in enumerate(formulas):
        if site in lost or (formula.kind == "plain" and not isinstance(run.results[site][0][0], CellError)):
            continue
        for cells, code, cause in _own_errors(contents, formula, translations[site], run, site):
            if cause:
                found.append(Problem(cells, code, cause, cells))
                marks.add(cells, found[-1])
            else:
                waiting.append((site, cells, code))
    unexplained = Marks()
    for _, cells, code in waiting:
        unexplained.add(cells, (cells, code))
    # An error that reads no other error of its kind began in its own formula.
    for site, cells, code in waiting:
        reads = translations[site].reads
        others = (c for at, c in unexplained.within(reads) if at != cells)
        if code not in others and not any(source.code == code for source in marks.within(reads)):
            found.append(Problem(cells, code, _USUAL.get(code, "the formula gives an error"), cells))
            marks.add(cells, found[-1])
    settled = {problem.cells for problem in found}
    while waiting := [entry for entry in reversed(waiting) if entry[1] not in settled]:
        count = len(found)
        for site, cells, code in waiting:
            if source := next((s for s in marks.within(translations[site].reads) if s.code == code), None):
                found.append(source._replace(cells=cells))
                marks.add(cells, source)
                settled.add(cells)
        if len(found) == count:
            return found + [Problem(cells, code, _USUAL.get(code, code), cells) for _, cells, code in waiting]
    return found


def _own_errors(
    contents: Contents, formula: CellFormula, translation: Translation, run: Run, site: int
) -> Iterator[tuple[Area, str, str]]:
    """A formula's error cells, each with its cause where an rcxl function gave one."""
    rows, area, held = run.results[site], formula.area, run.held.get(site)
    height, width = (len(held), len(held[0])) if isinstance(held, list) else (1, 1)
    whole = held is not None and not isinstance(held, list)
    intended = "NA" in translation.functions and not contents.sheets[area.sheet].visible
    # An array's #N/A padding, and an NA() on a hidden sheet that leaves a gap in a chart, are no faults.
    for down, row in enumerate(rows[:height]):
        for across, value in enumerate(row[:width]):
            if isinstance(value, CellError) and not (intended and value.code == "#N/A"):
                cause = _refusal(run.calls.get(site, []), value.code, down, across)
                yield area if whole else area.at(down, across), value.code, cause


def _refusal(calls: list[tuple[Any, Any]], code: str, down: int, across: int) -> str:
    for call, result in calls:
        if call.function.name == "RC_EXPLAIN" and not isinstance(result, CellError):
            continue
        if isinstance(result, list):
            result = result[min(down, len(result) - 1)][min(across, len(result[0]) - 1)]
        if isinstance(result, CellError) and result.code == code and " is the error #" not in result.message:
            return result.message
    return ""

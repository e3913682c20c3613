"""Where rcxl's calculation of a workbook differs from the values that its spreadsheet saved."""

import math
from typing import NamedTuple

from rcxl.catalogue.cells import CellError
from rcxl.recalc.addresses import Area
from rcxl.recalc.book import Book
from rcxl.recalc.builtins import VOLATILE
from rcxl.recalc.contents import Value

#: Numbers agree within this share of their size, or within this much of each other.
RELATIVE, ABSOLUTE = 1e-9, 1e-12


class Difference(NamedTuple):
    cell: Area
    saved: Value
    calculated: Value


class Comparison(NamedTuple):
    """The calculated cells that differ, and counts of the others. `volatile` ones differ, and change by themselves."""

    differences: list[Difference]
    same: int
    unsaved: int
    volatile: int
    not_computed: int


def _agree(saved: Value, calculated: Value) -> bool:
    """LibreOffice saves TRUE as 1, and some programs save empty text as a blank."""
    if isinstance(saved, float | bool) and isinstance(calculated, float | bool):
        return math.isclose(saved, calculated, rel_tol=RELATIVE, abs_tol=ABSOLUTE)
    if isinstance(saved, CellError) and isinstance(calculated, CellError):
        return saved.code == calculated.code or calculated.code in ("#SPILL!", "#CALC!")
    return saved == calculated or (saved is None and calculated == "")


def compare(book: Book) -> Comparison:
    """Of a workbook in which nothing has been set. Differences that follow from no other come first."""
    lost = {problem.cells for problem in book.recalculate() if not problem.computed}
    changing = book.depending(dict.fromkeys(book.calling(VOLATILE.__contains__), True))
    found: list[Difference] = []
    same = unsaved = volatile = 0
    for name, sheet in book.contents.sheets.items():
        for formula in sheet.formulas.values():
            for row, column in () if formula.area in lost else formula.area.cells():
                saved, calculated = book.saved[name].get((row, column)), sheet.values.get((row, column))
                if saved is None and calculated != "":
                    unsaved += 1
                elif _agree(saved, calculated):
                    same += 1
                elif formula.area in changing:
                    volatile += 1
                else:
                    found.append(Difference(Area(name, row, column, row, column), saved, calculated))
    following = book.reading([difference.cell for difference in found])
    return Comparison(sorted(found, key=lambda each: each.cell in following), same, unsaved, volatile, len(lost))

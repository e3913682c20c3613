"""The numbered sections of a template's sheets, found from what the cells hold."""

import re
from collections.abc import Collection, Iterable
from typing import NamedTuple

from rcxl.books import outcome
from rcxl.books.kit import style
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area, read_area
from rcxl.recalc.contents import SheetContents, Value
from rcxl.recalc.package import Element, Package

NUMBER = re.compile(r"\d+   ")


class ReportSection(NamedTuple):
    """The rows from the gap above a heading to the last before the next. `inputs` are those with an input."""

    sheet: SheetContents
    top: int
    bottom: int
    filled: list[list[Value]]
    inputs: list[int]
    drawn: bool

    @property
    def title(self) -> str:
        return NUMBER.sub("", str(self.filled[0][0]), count=1)

    @property
    def rows(self) -> range:
        return range(self.top, self.bottom + 1)

    def repeats(self, checks: Iterable[outcome.SheetCheck]) -> bool:
        """Whether it holds these checks and nothing else, but for its heading, a note and a header."""
        listed = {(check.description, check.status) for check in checks}
        others = [row for row in self.filled if not any((row[0], value) in listed for value in row)]
        figures = any(isinstance(value, float) for row in others for value in row)
        return len(others) <= min(3, len(self.filled) - 1) and not (figures or self.inputs or self.drawn)

    def shown_in(self, values: Collection[float]) -> bool:
        """Whether it is a table of results, most of which are among these `rounded` values."""
        figures = {rounded(value) for row in self.filled for value in row if isinstance(value, float) and value % 1}
        return not (self.inputs or self.drawn) and sum(value in values for value in figures) > 0.6 * len(figures)

    def blank_inputs(self) -> set[int]:
        """The lines that hold a description, and perhaps a symbol and a unit, but no value and no remark."""
        cells = [
            (row, area.left) for area in _input_areas(self.sheet) if area.single and (row := area.top) in self.rows
        ]
        values, lines = self.sheet.values, [row for row, _ in cells]
        return {
            row
            for row, column in cells
            if lines.count(row) == 1 and all(values.get((row, column + k)) in ("", None) for k in (0, 3))
        }


def rounded(value: float) -> float:
    return float(f"{value:.6g}")


def _input_areas(sheet: SheetContents) -> list[Area]:
    places = (text for rule in sheet.root.iter("{*}dataValidation") for text in rule.get("sqref", "").split())
    return [area for text in places if (area := read_area(text, ""))]


def print_area(book: Book, sheet: SheetContents) -> Area | None:
    return read_area(book.contents.names.get((sheet.name, "_XLNM.PRINT_AREA"), ""), "")


def drawn_rows(drawings: Iterable[Element]) -> list[tuple[int, int]]:
    """The first and last row under each chart or picture."""
    found = []
    for drawing in drawings:
        for anchor in drawing.iterfind(".//*[{*}from]"):
            first, last = anchor.findtext("{*}from/{*}row", "0"), anchor.findtext("{*}to/{*}row")
            size = anchor.find("{*}ext")
            rows = 0 if size is None else int(size.get("cy", "0")) / 12700 / style.ROW_POINTS
            found.append((int(first) + 1, (int(last) if last else int(int(first) + rows)) + 1))
    return found


def drawings(package: Package, part: str) -> list[Element]:
    return [package.xml(drawing) for drawing in package.linked(part, "drawing")]


def sections(book: Book, sheet: SheetContents) -> list[ReportSection]:
    """None for a sheet that is not a template's."""
    printed = print_area(book, sheet)
    if printed is None or outcome.TITLE not in book or not sheet.visible or printed.bottom > max(sheet.rows, default=0):
        return []
    filled: dict[int, list[Value]] = {}
    for (row, column), value in sorted(sheet.values.items()):
        if value not in ("", None) and column <= printed.right and row <= printed.bottom:
            filled.setdefault(row, []).append(value)
    tops = [row - (row - 1 not in filled) for row in filled if NUMBER.match(str(sheet.values.get((row, 1))))]
    inputs, drawn = _input_areas(sheet), drawn_rows(drawings(book.package, sheet.part))
    found = []
    for top, after in zip(tops, [*tops[1:], printed.bottom + 1], strict=False):
        rows = [row for row in range(top, after) if row in filled]
        typed = [row for row in rows if any(area.top <= row <= area.bottom for area in inputs)]
        pictured = any(top <= first < after for first, _ in drawn)
        found.append(ReportSection(sheet, top, after - 1, [filled[row] for row in rows], typed, pictured))
    return found

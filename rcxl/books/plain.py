"""Plain output: CSV files and workbooks of values, in which a user's text stays text."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils.datetime import to_excel

import rcxl
from rcxl.books import pages
from rcxl.books.kit import style
from rcxl.books.kit.page import set_up
from rcxl.books.kit.style import Look
from rcxl.catalogue.cells import CellError
from rcxl.core.files import writing
from rcxl.recalc.addresses import Area, letters
from rcxl.recalc.package import Package
from rcxl.recalc.storing import escaped

#: A value, its look, and optionally its number format and the columns that it spans.
Piece = tuple[Any, Look] | tuple[Any, Look, str] | tuple[Any, Look, str, int]

LEFT = Look(under=style.FAINT, indent=1)
CENTRED = Look(align="center", under=style.FAINT)
TABLE_HEADER = style.HEADER._replace(ink=style.WHITE, fill=style.NAVY)

_FORMULA_STARTS = ("=", "+", "-", "@")
_TIMES = {date: "yyyy-mm-dd", datetime: "yyyy-mm-dd hh:mm", time: "hh:mm", timedelta: "[h]:mm"}


def fitted_width(header: str, cells: Iterable[Any], most: float) -> float:
    """A column's width, for its text and the longest word of its header beside a filter's button."""
    texts = [0.95 * len(cell) + 3 for cell in cells if isinstance(cell, str)]
    return min(most, max(9, len(header) / 2.5, *(len(part) + 3 for part in header.split()), *texts))


def number_format(value: float, fixed: bool = False) -> str:
    """About four figures. `fixed` keeps trailing zeros, so that a column lines up."""
    size = abs(value)
    if fixed:
        return (
            "0.000E+00" if size >= 1e8 or 0 < size < 0.01 else "0" if size >= 1000 else "0.0" if size >= 10 else "0.000"
        )
    return (
        "0.000E+00" if size >= 1e8 else "0" if size >= 1000 or value % 1 == 0 else "0.0#" if size >= 10 else "0.000##"
    )


def write_csv(path: Path, rows: Iterable[Sequence[Any]], inputs: Iterable[Path]) -> None:
    """UTF-8 with the mark that Excel needs. Text that a spreadsheet would run gets a leading apostrophe."""
    with writing(path, inputs) as scratch, scratch.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([_inert(cell) for cell in row] for row in rows)


def _inert(cell: Any) -> Any:
    if isinstance(cell, float):
        return f"{cell:.10g}"
    if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) and cell[1:].strip("0123456789.,"):
        return f"'{cell}"
    return cell


def new_workbook(title: str) -> Workbook:
    workbook = Workbook(write_only=True)
    workbook.properties.title, workbook.properties.creator = title, f"rcxl {rcxl.__version__}"
    return workbook


def packaged(workbook: Workbook, sheets: Sequence["PlainPage"]) -> Package:
    """The file of a workbook with these, its pages in order.

    Their rows are put in here, because openpyxl takes five times as long and cannot store a formula's value.
    """
    stream = io.BytesIO()
    workbook.save(stream)
    package = Package(stream.getvalue(), workbook.properties.title or "")
    for number, page in enumerate(sheets, 1):
        part = f"xl/worksheets/sheet{number}.xml"
        head, tail = re.split(rb"<sheetData ?/>|<sheetData></sheetData>", package.parts[part])
        package.parts[part] = b"".join([head, b"<sheetData>", *page.rows, b"</sheetData>", tail])
    return package


def _content(value: Any) -> tuple[str, str]:
    """The type and the text of a value in a sheet's XML."""
    if isinstance(value, str):
        return "str", escape(escaped(value[:32767]))
    if isinstance(value, CellError):
        return "e", value.code
    if isinstance(value, bool):
        return "b", str(int(value))
    number = float(to_excel(value) if isinstance(value, date | time | timedelta) else value)  # type: ignore[no-untyped-call]
    return ("n", f"{number:.16g}") if math.isfinite(number) else ("e", "#NUM!")


class PlainPage:
    """A sheet written from the top, one A4 page wide."""

    def __init__(
        self, workbook: Workbook, name: str, widths: Sequence[float], footer: str, landscape: bool = False
    ) -> None:
        self.cells: Any = workbook.create_sheet(name)
        self.name, self.widths = name, widths
        self.rows: list[bytes] = []
        self._styles: dict[tuple[Look, str, bool], int] = {}
        self._letters = [letters(column) for column in range(1, len(widths) + 1)]
        set_up(self.cells, widths, footer, landscape)

    @property
    def row(self) -> int:
        """The last row written."""
        return len(self.rows)

    def line(self, *pieces: Piece, height: float = 0) -> None:
        """A row. Only a `Formula` is calculated: give it as a pair with its value."""
        row, lines = self.row + 1, 1
        cells: list[str] = []
        whole: list[Any] = [(*piece, *("General", 1)[len(piece) - 2 :]) for piece in pieces]
        for value, look, form, span in whole:
            first = len(cells)
            for item in (value, *[None] * (span - 1)):
                cells.append(self._cell(f"{self._letters[len(cells)]}{row}", item, look, form))
            if span > 1:
                self.cells.merged_cells.add(Area("", row, first + 1, row, len(cells)).local)
            if look.wrap and type(value) is str:
                lines = max(lines, pages.lines_of(value, sum(self.widths[first : len(cells)]), look.size))
        height = height or (lines > 1) * min(409, 2.5 + 12.5 * lines)
        tall = f' ht="{height}" customHeight="1"' if height else ""
        self.rows.append(f'<row r="{row}"{tall}>{"".join(cells)}</row>'.encode())

    def across(self, text: str, look: Look, height: float = 0) -> None:
        self.line((text, look, "General", len(self.widths)), height=height)

    def heading(self, text: str) -> None:
        self.line(height=8)
        self.across(text, style.HEADING, 19)

    def filtered(self, rows: int, printed: int) -> None:
        """Make the sheet a table of `rows` under a header. Its first `printed` columns go on paper."""
        self.cells.freeze_panes, self.cells.print_title_rows = "B2", "1:1"
        self.cells.auto_filter.ref = Area("", 1, 1, rows + 1, len(self.widths)).local
        self.cells.print_area = Area("", 1, 1, rows + 1, printed).local

    def status_colours(self, area: Area) -> None:
        for word, (ink, fill) in style.STATUS.items():
            look = DifferentialStyle(font=Font(color="FF" + ink), fill=style.solid(fill))
            rule = Rule("expression", dxf=look, formula=[f'{area.at(0, 0).local}="{word}"'])
            self.cells.conditional_formatting.add(area.local, rule)

    def amber(self, area: Area) -> None:
        """Colour those of some cells that list anything as missing."""
        ink, fill = style.AMBER
        look = DifferentialStyle(font=Font(color="FF" + ink), fill=style.solid(fill))
        rule = Rule("expression", dxf=look, formula=[f'{area.at(0, 0).local}<>""'])
        self.cells.conditional_formatting.add(area.local, rule)

    def _style(self, look: Look, form: str, marked: bool) -> int:
        if (look, form, marked) not in self._styles:
            cell: Any = WriteOnlyCell(self.cells)
            cell.font, cell.fill, cell.border = look.font(), look.pattern(), look.border()
            cell.alignment, cell.number_format, cell.quotePrefix = look.alignment(), form, marked
            self._styles[look, form, marked] = cell.style_id
        return self._styles[look, form, marked]

    def _cell(self, address: str, value: Any, look: Look, form: str) -> str:
        # Text that could be a formula is marked, which keeps it text when the cell is edited, too.
        marked = isinstance(value, str) and value.startswith(_FORMULA_STARTS)
        start = f'<c r="{address}" s="{self._style(look, _TIMES.get(type(value), form), marked)}"'
        if value is None:
            return f"{start}/>"
        if isinstance(value, tuple):
            kind, text = _content("" if value[1] is None else value[1])
            return f'{start} t="{kind}"><f>{escape(value[0])}</f><v>{text}</v></c>'
        kind, text = _content(value)
        if kind == "str":
            return f'{start} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
        return f'{start} t="{kind}"><v>{text}</v></c>'

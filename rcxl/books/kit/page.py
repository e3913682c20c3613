"""A sheet that prints one page wide: its cells, its rows' heights and its page breaks."""

import copy
from collections.abc import Sequence
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

import rcxl
from rcxl.books import pages
from rcxl.books.kit import style
from rcxl.books.kit.formulas import expression, is_formula
from rcxl.books.kit.style import Look
from rcxl.recalc.addresses import Area

#: In inches. They give the print on Letter the proportions that it has on A4, and so the same page breaks.
_LETTER_SIDES = (0.95, 0.82)


def set_up(cells: Any, widths: Sequence[float], title: str, landscape: bool) -> None:
    """Give a worksheet its column widths, and a print one A4 page wide with `title` in the footer."""
    for column, width in enumerate(widths, 1):
        cells.column_dimensions[get_column_letter(column)].width = width
    cells.sheet_view.showGridLines = False
    cells.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    cells.page_setup.paperSize, cells.page_setup.fitToWidth, cells.page_setup.fitToHeight = pages.A4, 1, 0
    cells.page_setup.orientation = "landscape" if landscape else "portrait"
    for side, inches in pages.MARGINS.items():
        setattr(cells.page_margins, side, inches)
    footer = cells.oddFooter
    texts = title[:110].replace("&", "&&"), f"rcxl {rcxl.__version__}", "Page &P of &N"
    for part, text in zip((footer.left, footer.center, footer.right), texts, strict=True):
        part.text, part.size, part.font = text, 8, f"{style.FONT},Regular"


class Page:
    """`row` is the next free row. `widths` are those of the columns, in characters."""

    def __init__(self, cells: Worksheet, widths: Sequence[float], landscape: bool = False) -> None:
        self.cells, self.widths, self.columns, self.landscape = cells, widths, len(widths), landscape
        self.row = 1
        #: Shrink the print to one page, since the end of its table is seldom in use.
        self.one_page = False
        #: Runs of rows that a page break should not part.
        self.together: list[tuple[int, int]] = []
        self._breaks: list[int] = []
        self._styles: dict[tuple[Look, str], Any] = {}

    def put(
        self, row: int, column: int, value: Any, look: Look = style.CELL, span: int = 1, number_format: str = "General"
    ) -> Area:
        """Write a label, number or formula over `span` columns."""
        formula = is_formula(value)
        self.cells.cell(row, column, f"={expression(value)}" if formula else None if value == "" else value)
        if span > 1:
            # merge_cells would compare each new range with every other.
            self.cells.merged_cells.ranges.add(CellRange(None, column, row, column + span - 1, row))
        for place in range(column, column + span):
            self._dress(self.cells.cell(row, place), look, number_format)
        if look.wrap and isinstance(value, str):
            self.fit(row, pages.longest_text(value) if formula else value, look, column, span)
        return Area(self.cells.title, row, column, row, column)

    def _dress(self, cell: Any, look: Look, number_format: str) -> None:
        # Setting a style's parts one by one would be most of the time that a build takes.
        if (look, number_format) not in self._styles:
            cell.font, cell.fill, cell.border = look.font(), look.pattern(), look.border()
            cell.alignment, cell.number_format = look.alignment(), number_format
            self._styles[look, number_format] = copy.copy(cell._style)
        cell._style = copy.copy(self._styles[look, number_format])

    def fit(self, row: int, text: str, look: Look, column: int, span: int) -> None:
        """Make a row high enough for wrapped text."""
        width = sum(self.widths[column - 1 : column - 1 + span]) - 1.5 * look.indent
        lines = min(pages.lines_of(text, width, look.size * (1.04 if look.bold else 1)), 30)
        if (points := 2.5 + 12.5 * lines) > (self.cells.row_dimensions[row].height or 0):
            self.height(row, points)

    def height(self, row: int, points: float) -> None:
        self.cells.row_dimensions[row].height = points

    def gap(self, points: float = 7) -> None:
        """Leave a thin empty row."""
        self.height(self.row, points)
        self.row += 1

    def page_break(self) -> None:
        """Start a new printed page."""
        self._breaks.append(self.row - 1)

    def finish(self, title: str, paper: int = pages.A4) -> None:
        """Set the widths and the printed page, with `title` in its footer."""
        cells, last = self.cells, self.row - 1
        set_up(cells, self.widths, title, self.landscape)
        heights = [cells.row_dimensions[row].height or style.ROW_POINTS for row in range(1, last + 1)]
        for row, points in enumerate(heights, 1):
            self.height(row, points)
        cells.print_options.horizontalCentered = True
        cells.print_area = Area("", 1, 1, last, self.columns).local
        cells.print_title_rows = f"1:{pages.TITLE_ROWS}"
        cells.page_setup.paperSize = paper
        if paper == pages.LETTER and not self.landscape:
            cells.page_margins.left, cells.page_margins.right = _LETTER_SIDES
        if self.one_page:
            cells.page_setup.fitToHeight = 1
            return
        width = sum(self.widths) * style.COLUMN_POINTS / style.COLUMN_WIDTH
        room = pages.room(width, self.landscape)
        # Excel takes no more page breaks than this.
        for row in pages.breaks(heights, room, self.together, self._breaks)[:1023]:
            cells.row_breaks.append(Break(row))

"""A template's sheet as a grid: validation, colours, and the remarks beside its lines."""

from typing import Any

from openpyxl.formatting.rule import Rule
from openpyxl.styles import Border, Font, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.worksheet.worksheet import Worksheet

from rcxl.books import pages
from rcxl.books.kit import style
from rcxl.books.kit.draft import Draft
from rcxl.books.kit.entries import Entry
from rcxl.books.kit.formulas import is_formula, literal, reason
from rcxl.books.kit.page import Page
from rcxl.books.outcome import NOT_CHECKED
from rcxl.core.quantities import SYSTEMS, Quantity
from rcxl.recalc.addresses import Area


class Grid(Page):
    """A page of equal columns that belongs to a template."""

    def __init__(self, book: Draft, cells: Worksheet, columns: int, landscape: bool) -> None:
        super().__init__(cells, [style.COLUMN_WIDTH] * columns, landscape)
        self.book = book
        self._by_units: dict[tuple[str, str], list[str]] = {}

    def number_format(self, area: Area, quantity: Quantity | str, digits: style.Digits) -> str:
        """The format of a quantity in SI. Its other formats are applied to `area` when their units are chosen."""
        formats = style.number_formats(quantity, digits)
        for system, other in zip(SYSTEMS, formats, strict=True):
            if other != formats[0]:
                self._by_units.setdefault((system, other), []).append(area.local)
        return formats[0]

    def when(self, where: str, condition: str, ink: str = "", fill: str = "", **more: Any) -> None:
        """Colour cells while a condition, written for the first of them, holds."""
        font = Font(color="FF" + ink) if ink else None
        look = DifferentialStyle(font=font, fill=style.solid(fill) if fill else None, **more)
        self.cells.conditional_formatting.add(where, Rule("expression", dxf=look, formula=[condition]))

    def status_colours(self, area: Area) -> None:
        for word, (ink, fill) in style.STATUS.items():
            self.when(area.local, f'{area.at(0, 0).local}="{word}"', ink, fill)
        self.when(area.local, f'{area.at(0, 0).local}="{NOT_CHECKED}"', *style.UNCHECKED)

    def ruled(self, area: Area) -> None:
        """Draw a line under each of these rows that has something in its first cell."""
        self.when(area.local, f'$A{area.top}<>""', border=Border(bottom=Side("thin", color="FF" + style.FAINT)))

    def validate(self, area: Area, entry: Entry, title: str, hint: str) -> None:
        listed = ",".join(map(str, entry.options))
        if len(listed) > 250 or any(not isinstance(o, str) or "," in o or '"' in o for o in entry.options):
            listed = self.book.workings.column(title, entry.options).ref
        else:
            listed = f'"{listed}"'
        rule = entry.validation(listed, "Input" if is_formula(title) else title, hint)
        rule.add(area.local)
        self.cells.add_data_validation(rule)

    def remark(self, row: int, formula: str) -> Area:
        """A complaint to the right of the page."""
        column = self.columns + 1
        while self.cells.cell(row, column).value is not None:
            column += 1
        return self.put(row, column, f"={formula}", style.REASON)

    def watch(self, cell: Area, description: str, formula: str) -> None:
        """Count an error in `cell` against the verdict, and give its reason beside the line."""
        named = literal(description)
        self.book.workings.errors.append(f'IF(ISERROR({cell.ref}),{named}&" cannot be calculated","")')
        if why := reason(formula):
            said = self.remark(cell.top, f'IF(ISERROR({cell.local}),{why},"")').ref
            self.book.workings.reasons.append(f'IF({said}="","",{named}&": "&{said})')

    def finish(self, title: str, paper: int = pages.A4) -> None:
        for (system, code), places in self._by_units.items():
            self.when(" ".join(places), f'units="{system}"', numFmt=NumberFormat(self.book.format_id(code), code))
        super().finish(title, paper)

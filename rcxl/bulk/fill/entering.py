"""Type a member's row into the template."""

import re
from collections.abc import Sequence
from datetime import date
from typing import Any

from rcxl.bulk.fill.cells import Target
from rcxl.bulk.fill.members import MemberTable
from rcxl.catalogue.cells import CellError
from rcxl.core.errors import UNREADABLE, InputError
from rcxl.recalc import Book
from rcxl.recalc.typed import assign, typed_value
from rcxl.tables.decimals import checked
from rcxl.tables.grid import Row
from rcxl.tables.headers import Bound, label


class RowEntry:
    """Enters the members' rows into a template. `decimal` is the decimal sign, if the user has stated it."""

    def __init__(self, book: Book, members: MemberTable, targets: Sequence[Target], decimal: str) -> None:
        self.book = book
        self.targets = targets
        self.naming = members.naming
        self.decimals = members.table.decimals(
            decimal, {target.header: Bound(target.place, None) for target in targets}
        )

    def enter(self, row: Row, fault: str = "") -> list[str]:
        """Type a row in, and give the cause of each cell that went in as an error.

        Those are the cells that cannot be read; and in a misshapen row, which has a `fault`, all but the mark.
        """
        causes = []
        for target in self.targets:
            try:
                if fault and target.place != self.naming.get("id"):
                    raise InputError(fault)
                self._enter_cell(target, row[target.place])
            except InputError as error:
                self.book.set(target.area, CellError(UNREADABLE))
                causes.append(fault or f"{target.header}: {error}")
        return causes

    def _enter_cell(self, target: Target, cell: Any) -> None:
        """Type one cell in. Text that goes into a range is read as --set would read it. Raises InputError."""
        if not isinstance(cell, str):
            self.book.set(target.area, cell if isinstance(cell, float | int | date) else str(cell))
        elif target.area.single:
            self.book.set(target.area, self._read_text(target, label(checked(cell))))
        else:
            assign(self.book, f"{target.area.ref}={checked(cell)}")

    def _read_text(self, target: Target, text: str) -> Any:
        """The value that a text stands for. A mark or a storey is a number only if it is a plain whole one."""
        if target.place in self.naming.values():
            return float(text) if re.fullmatch(r"[1-9]\d{0,8}", text, re.ASCII) else text
        stays_text = self.book.contents.number_format(target.area) == "text" or re.fullmatch(r"0\d+", text)
        number = None if stays_text else self.decimals.number(text.strip("% "))
        if number is None:
            return typed_value(self.book, target.area, text)
        return number / 100 if "%" in text else number

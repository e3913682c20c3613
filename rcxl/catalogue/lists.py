"""Arguments that take a whole range as one value: a list, or rows of several columns."""

from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Argument, column_of
from rcxl.catalogue.cells import CellError, as_range, is_blank, is_zero
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.errors import OUTSIDE, InputError

_NUMBERS = {float, int}


class Whole(Argument):
    """A range of at most `most` entries. Blank rows at its end are left out."""

    whole = True
    most = 1000

    def read(self, cell: Any, basis: Basis) -> Any:
        if cell is None:
            return self.absent()
        cells = as_range(self.name, cell)
        if cells is None:
            cells = np.fromiter([cell], object, 1)
        if cells.ndim > 2:
            raise InputError(f"{self.name} has more than rows and columns")
        if not cells.size or (cells.size == 1 and self.zero_is_blank and is_zero(cells.item())):
            return self.absent()
        if cells.size == 1 and isinstance(cells.item(), CellError):
            return super().read(cells.item(), basis)
        grid = self.arranged(np.atleast_1d(cells))
        rows = grid.tolist()
        while rows and all(map(is_blank, rows[-1])):
            rows.pop()
        if not rows:
            return self.absent()
        if len(rows) > self.most:
            raise InputError(f"{self.name} has {len(rows)} entries; the most is {self.most}", OUTSIDE)
        return self.convert(rows, basis)

    def arranged(self, cells: Array) -> Array:
        """The cells as a grid with an entry in each row."""
        raise NotImplementedError

    def column(self, item: Argument, cells: list[Any], basis: Basis) -> Array:
        """Cells read by `item`; an error says which entry."""
        values: list[Any] = []
        try:
            for cell in cells:
                values.append(item.read(cell, basis))
        except InputError as error:
            raise InputError(f"{self.name}, entry {len(values) + 1}: {error}", error.code) from None
        return column_of(item, values)


class _OfOneItem(Whole):
    """A range whose cells are all `item`, under the item's name and help."""

    def __init__(self, item: Argument, most: int = 1000) -> None:
        super().__init__(item.name, item.help)
        self.item, self.most, self.quantity = item, most, item.quantity
        self.keeps_zero = item.keeps_zero

    def read(self, cell: Any, basis: Basis) -> Any:
        """One filled cell, or a flat list of numbers, needs no arranging."""
        kind = type(cell)
        if kind is str:
            plain = cell[:1].isalnum()
        elif kind is list:
            plain = 1 < len(cell) <= self.most and _NUMBERS.issuperset(map(type, cell))
        else:
            plain = kind in _NUMBERS and (cell != 0 or not self.zero_is_blank)
        if not plain:
            return super().read(cell, basis)
        return self.from_column(self.column(self.item, cell if kind is list else [cell], basis))

    def from_column(self, values: Array) -> Array:
        """The value of a range that is one column."""
        return values


class ListOf(_OfOneItem):
    """A row or a column of `item`, under the item's name and help. Arrives as a 1-D array.

    A blank between entries is an error, unless `item` is optional.
    """

    def arranged(self, cells: Array) -> Array:
        if cells.ndim == 2 and min(cells.shape) > 1:
            raise InputError(f"{self.name} is {cells.shape[0]} × {cells.shape[1]} cells; give one row or one column")
        return cells.reshape(-1, 1)

    def convert(self, cell: Any, basis: Basis) -> Array:
        return self.column(self.item, [row[0] for row in cell], basis)


class RowsOf(Whole):
    """Rows with a cell for each of `columns`; optional last columns may be left off.

    Arrives as a tuple of 1-D arrays, one for each column. With `gaps`, blank rows between entries
    are allowed and the value is a list of such tuples, one for each run of rows.
    """

    def __init__(self, name: str, help: str, *columns: Argument, most: int = 1000, gaps: bool = False) -> None:
        super().__init__(name, help)
        self.columns, self.most, self.gaps = columns, most, gaps

    def arranged(self, cells: Array) -> Array:
        grid = np.atleast_2d(cells)
        fits = sum(column.required for column in self.columns) <= grid.shape[1] <= len(self.columns)
        if not fits and not all(map(is_blank, grid.flat)):
            names = ", ".join(column.name for column in self.columns)
            raise InputError(f"{self.name} has {grid.shape[1]} column(s); it takes rows of {names}")
        return grid

    def convert(self, cell: Any, basis: Basis) -> Any:
        runs: list[list[list[Any]]] = [[]]
        for row in cell:
            if self.gaps and all(map(is_blank, row)):
                runs.append([])
            else:
                runs[-1].append(row + [None] * (len(self.columns) - len(row)))
        read = [
            tuple(self.column(item, [row[k] for row in run], basis) for k, item in enumerate(self.columns))
            for run in runs
            if run
        ]
        return read if self.gaps else read[0]


class GridOf(_OfOneItem):
    """A block of `item` of any shape, such as a value for each storey and bay. Arrives as a 2-D array."""

    def arranged(self, cells: Array) -> Array:
        grid = cells.reshape(len(cells), -1)
        width = grid.shape[1]
        while width > 1 and all(map(is_blank, grid[:, width - 1])):
            width -= 1
        if width > self.most:
            raise InputError(f"{self.name} has {width} columns; the most is {self.most}", OUTSIDE)
        return grid[:, :width]

    def from_column(self, values: Array) -> Array:
        return values[:, None]

    def convert(self, cell: Any, basis: Basis) -> Array:
        return self.column(self.item, [value for row in cell for value in row], basis).reshape(len(cell), -1)

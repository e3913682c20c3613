"""Arguments that continuous beams and frames share. Most give one value for all the members, or one for each."""

from typing import Any

import numpy as np

from rcxl.catalogue.arguments import Argument
from rcxl.catalogue.cells import as_range
from rcxl.catalogue.common import EXPOSURE as EXPOSURE
from rcxl.catalogue.lists import GridOf, ListOf, RowsOf, Whole
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError


class Entries(np.ndarray):
    """The filled part of a range. `single` says which axes were one cell long before blanks were left out.

    Only such an axis stands for every member: a range with one cell filled is a list that is too short.
    """

    single: tuple[bool, bool]


class _Spread(Whole):
    def read(self, cell: Any, basis: Basis) -> Any:
        values = super().read(cell, basis)
        if values is None:
            return None
        cells = as_range(self.name, cell)
        shape = (1, 1) if cells is None or not cells.ndim else self.extent(cells)
        entries = (np.column_stack(values) if isinstance(values, tuple) else values).view(Entries)
        entries.single = shape[0] == 1, shape[1] == 1
        return entries

    def extent(self, cells: Array) -> tuple[int, ...]:
        return self.arranged(cells).shape


class EachOf(_Spread, ListOf):
    """One value, or a row or column with a value for each; see `for_each`."""


class RowForEach(_Spread, RowsOf):
    """One row of numbers, or a row for each; see `for_each`."""


class BlockOf(_Spread, GridOf):
    """One value, a column for the storeys, a row for the bays or lines, or a block; see `for_grid`."""

    def extent(self, cells: Array) -> tuple[int, ...]:
        return len(cells), cells.size // len(cells)


def for_each(name: str, entries: Entries, count: int, what: str) -> Array:
    """An entry for each of `count` things."""
    if len(entries) != count and not entries.single[0]:
        raise InputError(f"{name} has {len(entries)} filled for {count} {what}: give one for each, or only one for all")
    return np.asarray(entries).repeat(count // len(entries), axis=0)


def check_grid(name: str, entries: Entries, shape: tuple[int, int], across: str) -> None:
    """Refuse entries that do not spread over the storeys and the bays or lines."""
    rows, columns = entries.shape[:2]
    if (rows != shape[0] and not entries.single[0]) or (columns != shape[1] and not entries.single[1]):
        raise InputError(
            f"{name} has {rows} × {columns} filled cells for {shape[0]} storeys and {shape[1]} {across}: give one "
            f"cell, a column with a cell for each storey, a row with one for each of the {across}, or the whole block"
        )


def for_grid(name: str, entries: Entries, shape: tuple[int, int], across: str) -> Array:
    """An entry for each storey and each of the bays or lines."""
    check_grid(name, entries, shape, across)
    grid = np.empty(shape, entries.dtype)
    grid[...] = entries
    return grid


MOST_CASES = 2000


def each(item: Argument, what: str = "case") -> EachOf:
    """A required list: one value for all, or one for each."""
    return EachOf(item.but(help=f"{item.help}. One, or one for each {what}"), MOST_CASES)

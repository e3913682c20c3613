"""A sheet as raw rows, whatever kind of file it came from."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeAlias

Row: TypeAlias = list[Any]


#: First row, first column, last row and last column, from 0.
Span: TypeAlias = tuple[int, int, int, int]


class SourceGrid(NamedTuple):
    """A sheet's cells from A1 on. A blank is "". `merged` is None where the format does not tell."""

    rows: Callable[[], Iterator[Row]]
    height: int
    merged: list[Span] | None = None
    delimiter: str = ""


class SourceSheet(NamedTuple):
    """A sheet, loaded on demand. Text offers a grid for each delimiter that it may have."""

    name: str
    grids: Callable[[], list[SourceGrid]]
    hidden: bool = False

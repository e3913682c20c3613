"""What hosts send and receive: numbers, text, blanks (None or ""), errors and rows of them."""

from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.errors import InputError
from rcxl.core.numbers import tidy

ERROR_CODES = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#SPILL!", "#CALC!")


@dataclass(frozen=True, slots=True)
class CellError:
    """A real spreadsheet error, such as `#NUM!`, with its cause where that is known."""

    code: str
    message: str = ""
    #: The message of a function's error without that function's name.
    cause: str = field(default="", compare=False)


Cell: TypeAlias = float | str | CellError
Cells: TypeAlias = Cell | list[list[Cell]]

_SINGLE = (float, int, str, type(None), CellError, np.generic)


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not tidy(cell))


def is_zero(cell: object) -> bool:
    """Whether this is the 0 that some hosts send for a blank."""
    return isinstance(cell, int | float | np.number) and not isinstance(cell, bool) and bool(cell == 0)


def as_range(name: str, value: Any) -> "Array | None":
    """A list, nested list or array as an array of floats or of objects; None for a single cell."""
    if isinstance(value, _SINGLE):
        return None
    if isinstance(value, np.ma.MaskedArray):
        value = np.where(np.ma.getmaskarray(value), np.array(None), value.data.astype(object))
    if hasattr(value, "__array__"):
        cells = np.asarray(value)
        if cells.dtype.kind in "fiu":
            return cells.astype(float, copy=False)
        value = cells.astype(str) if cells.dtype.kind in "mM" else cells
    elif not isinstance(value, list | tuple | range):
        return None
    try:
        cells = np.array(value, dtype=object)
        kinds = set(map(type, cells.ravel().tolist()))
    except ValueError:
        kinds = {list}
    if kinds & {list, tuple, np.ndarray}:
        raise InputError(f"{name} has rows of different lengths")
    if kinds <= {float, int, np.float64}:
        try:
            return cells.astype(float)
        except OverflowError:
            pass
    return cells

"""Cells as they cross COM.

Python cannot send an error value that way. It sends text such as "#NUM! RC_MR: the cause", which
rcxl.xlam turns into the real error. xlwings' own wrappers show the text, so it is read back as an error too.
"""

from typing import Any

from rcxl.catalogue.cells import CellError, Cells
from rcxl.core.errors import UNREADABLE

#: What VBA's CVErr takes.
ERROR_NUMBERS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
    "#SPILL!": 2045,
    "#CALC!": 2050,
}
#: An error cell arrives as this integer plus its number. Numbers in cells arrive as floats.
_ERROR_BASE = 0x800A0000 - 2**32
_CODES = {_ERROR_BASE + number: code for code, number in ERROR_NUMBERS.items()}
_LONGEST_TEXT = 255


def from_excel(value: Any) -> Any:
    """An argument for `Function.cells`. Excel sends a constant such as {1,2,3} with one dimension."""
    if not isinstance(value, tuple):
        return _cell(value)
    rows = value if value and isinstance(value[0], tuple) else (value,)
    return [[cell if type(cell) is float else _cell(cell) for cell in row] for row in rows]


def _cell(value: Any) -> Any:
    if isinstance(value, int) and 0 <= value - _ERROR_BASE < 0x10000:
        return CellError(_CODES.get(value, UNREADABLE))
    if isinstance(value, str) and value.startswith("#") and (code := value.partition(" ")[0]) in ERROR_NUMBERS:
        return CellError(code)
    return value


def to_excel(result: Cells) -> list[list[float | str]]:
    """Always rows, as xlwings' server expects."""
    return [
        [f"{cell.code} {cell.message}"[:_LONGEST_TEXT] if isinstance(cell, CellError) else cell for cell in row]
        for row in (result if isinstance(result, list) else [[result]])
    ]

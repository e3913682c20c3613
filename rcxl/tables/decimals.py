"""Numbers in a table. Its other numbers tell whether "1,250" has a decimal comma."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from rcxl.catalogue.cells import ERROR_CODES
from rcxl.core.arrays import Array
from rcxl.core.errors import InputError, quoted
from rcxl.core.numbers import read_number, tidy
from rcxl.tables.sheets import UNCALCULATED

POINT, COMMA = "point", "comma"

_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_POINT = re.compile(r"[+-]?[\d,]*\.\d+(?:[eE][+-]?\d+)?", re.ASCII)
_COMMA = re.compile(r"[+-]?[\d. ]*,\d+(?:[eE][+-]?\d+)?|[+-]?[1-9]\d{0,2}(?:\.\d{3}){2,}", re.ASCII)
_POINT_GROUPS = re.compile(r"[+-]?[1-9]\d{0,2}(?:\.\d{3}){2,}", re.ASCII)
_BRACKETED = re.compile(r"\(([\d.,]+)\)", re.ASCII)


class Decimals:
    """Reads numbers with the decimal mark that was stated, or that the `sample` cells show."""

    def __init__(self, stated: str, delimiter: str, sample: Iterable[Any]) -> None:
        texts = [] if stated else [tidy(cell) for cell in set(sample) if isinstance(cell, str)]
        telling = [text for text in texts if not _EITHER.fullmatch(text)]
        points, commas = any(map(_POINT.fullmatch, telling)), any(map(_COMMA.fullmatch, telling))
        self.mark = stated or ("" if points == commas else POINT if points else COMMA)
        # Where commas part the cells, or cells hold real numbers, "1.250" is never a thousand.
        self.plain_points = self.mark == POINT or (not self.mark and not commas and delimiter in ("", ","))

    def number(self, cell: Any) -> float | None:
        """The cell's number; None for other text and blanks. Raises InputError."""
        if type(cell) in (float, int):
            return float(cell)
        if not isinstance(cell, str):
            raise InputError(f"{quoted(cell)} is {'a truth value' if type(cell) is bool else 'a date'}, not a number")
        text = checked(cell).removeprefix("'").replace("–", "-")
        if bracketed := _BRACKETED.fullmatch(text):
            text = "-" + bracketed[1]
        if either := _EITHER.fullmatch(text):
            decimal, whole = text.replace(",", "."), text.replace(either[1], "")
            if either[1] == "." and self.plain_points:
                return float(decimal)
            if not self.mark:
                raise InputError(f"{quoted(text)} may be {whole} or {decimal}: give --decimal point or --decimal comma")
            return float(decimal if (either[1] == ",") == (self.mark == COMMA) else whole)
        return float(text.replace(".", "")) if _POINT_GROUPS.fullmatch(text) else read_number(text)

    def column(self, cells: Sequence[Any]) -> tuple[Array, dict[int, str]]:
        """A column that must be all numbers: NaN, and the cause by place, where it is not."""
        values = self._at_once(cells)
        if values is not None and np.isfinite(values).all():
            return values, {}
        values, causes = np.full(len(cells), np.nan), {}
        for place, cell in enumerate(cells):
            try:
                number = self.number(cell)
                if number is None or not math.isfinite(number):
                    raise InputError(f"{quoted(cell)} is not a number" if str(cell).strip() else "the cell is blank")
                values[place] = number
            except InputError as error:
                causes[place] = str(error)
        return values, causes

    def _at_once(self, cells: Sequence[Any]) -> "Array | None":
        kinds = set(map(type, cells))
        if kinds == {str}:
            joined = "\0".join(cells)
            if "_" in joined or ("." in joined and not self.plain_points):
                return None
            if self.mark == COMMA:
                cells = joined.replace(",", ".").split("\0")
        elif not kinds <= {float, int}:
            return None
        try:
            return np.fromiter(map(float, cells), float, len(cells))
        except ValueError:
            return None


def checked(text: str) -> str:
    """A cell's text, tidied. An error value or a formula without a value is refused."""
    text = tidy(text)
    if text == UNCALCULATED:
        raise InputError("its formula has no saved value: open the workbook, let it calculate and save it")
    if text in ERROR_CODES:
        raise InputError(f"the cell holds the error {text}")
    return text

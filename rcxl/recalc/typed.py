"""Values as they are typed on a command line."""

import re
from datetime import date

from rcxl.core.errors import InputError, quoted
from rcxl.core.numbers import read_number
from rcxl.recalc.addresses import Area, read_area
from rcxl.recalc.book import Book


def assign(book: Book, setting: str) -> int:
    """Carry out NAME=VALUE. A range takes values between commas, and rows between semicolons.

    Gives the number of values further down a column that this has cleared.
    """
    target, sign, text = setting.partition("=")
    if not sign or not target.strip():
        raise InputError(f"--set {quoted(setting)} needs the form NAME=VALUE")
    area = book.input_area(target)
    try:
        if area.single:
            values: object = typed_value(book, area, text)
        elif area.height > 1 and area.width > 1:
            rows = [row.split(",") for row in text.split(";")]
            values = [
                [typed_value(book, area.at(r, c), item) for c, item in enumerate(row)] for r, row in enumerate(rows)
            ]
        else:
            values = [typed_value(book, area.at(0, 0), item) for item in text.split(";" if ";" in text else ",")]
    except InputError as error:
        raise InputError(f"{target}: {error}") from None
    cleared = 0
    if area.width == 1 and isinstance(values, list) and any(value is not None for value in values):
        saved = book.contents.sheets[area.sheet].values
        below = range(area.top + len(values), area.bottom + 1)
        cleared = sum(saved.get((row, area.left)) not in (None, "") for row in below)
    book.set(target, values)
    return cleared


def typed_value(book: Book, cell: Area, text: str) -> object:
    """A number, TRUE or FALSE, a date for a date cell, None for nothing, or else text: never a formula."""
    text, form = text.strip(), book.contents.number_format(cell)
    if len(text) > 1 and text[0] == text[-1] == '"':
        return text[1:-1]
    if not text or form == "text" or re.fullmatch(r"0\d+", text):
        return text or None
    if text.upper() in ("TRUE", "FALSE"):
        return text.upper() == "TRUE"
    if form == "date" and re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        try:
            return date.fromisoformat(text)
        except ValueError:
            raise InputError(f"{quoted(text)} is no date") from None
    number = read_number(text)
    return _as_listed(book, cell, text) if number is None else number


def _as_listed(book: Book, cell: Area, text: str) -> str:
    """Text as the cell's drop-down spells it: "aci 318-19" is ACI318-19."""
    for rule in book.contents.sheets[cell.sheet].root.iterfind("{*}dataValidations/{*}dataValidation"):
        areas = [read_area(part, "") for part in rule.get("sqref", "").split()]
        listed = rule.findtext("{*}formula1") or ""
        if rule.get("type") == "list" and listed[:1] == '"' and any(a and a.holds(cell.top, cell.left) for a in areas):
            return next((option for option in listed[1:-1].split(",") if _key(option) == _key(text)), text)
    return text


def _key(text: str) -> str:
    return re.sub(r"[\s_]|(?<=\w)-", "", text).casefold()

"""Formulas as another host saved them, made ready to be entered again."""

import re

from rcxl.core.saved_names import plain_name
from rcxl.functions import lookup

_QUOTED = r"'(?:[^']|'')*'"
_PIECES = re.compile(
    rf'"(?:[^"]|"")*"|(?P<call>(?:{_QUOTED}!|(?<![\w.])(?:\[\d+\][\w.]*|[\w.]++)!)?(?<![\w.])[\w.]++)\(|{_QUOTED}'
)


def _rcxl_name(piece: re.Match[str]) -> str:
    name = plain_name(piece["call"] or "")
    return name if name and lookup(name) else ""


def spellings(formula: str) -> dict[str, str]:
    """The plain name of each rcxl function that a formula calls, by its spelling there."""
    return {piece["call"]: name for piece in _PIECES.finditer(formula) if (name := _rcxl_name(piece))}


def plain_formula(formula: str) -> str:
    """The formula with plain names for rcxl's functions; "" if it calls none."""
    if not spellings(formula):
        return ""
    return _PIECES.sub(lambda piece: f"{name}(" if (name := _rcxl_name(piece)) else piece[0], formula)

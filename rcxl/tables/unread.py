"""Whether a column that is not read may matter to a check, by its header and by its cells."""

import re
from typing import Any

from rcxl.tables.headers import label, split_unit, word
from rcxl.tables.listing import ID, STOREY

#: The headers that no check can depend on, as `word` spells them. docs/schedules.md lists them.
_HARMLESS = (
    *map(word, [*ID.names, *STOREY.names]),
    r".*(mark|name|label|guid)|uid|uuid|(unique|element|object|revit|ifc)id|reference|item|sno|srno|sira(no)?|poz",
    r"(wall|footing|slab)(id|no|ref)|(pier|panel|joint|node|frame)(id|no|ref)?",
    r"[xy]?(grid|gridline|aks)(s|ref|[xy12])?|zone|block|building|phase",
    r"(from|to|top|bottom|base|floor)(level|storey|story)|elevation|elev|kot",
    r"(global|coord|coordinate)?[xyz](coord|coordinate)?|coordinates|easting|northing",
    r"count|qty|quantity|nr|nos|nooff|adet|(no|number)of(members|beams|columns|walls|footings|panels)",
    r"(note|remark|comment)s?|description|aciklama|not|notlar",
    r"rev|revision|date|tarih|(drawing|dwg|sheet|project|job)(no|number|ref)?|(designed|checked|drawn)?by",
)
_HARMLESS_HEADER = re.compile("|".join(_HARMLESS))
#: The user's sign for a column to pass over. "# of bars" is a count.
_SET_ASIDE = re.compile(r"#(?! ?of\b)", re.IGNORECASE)
_MARK = re.compile(r"[a-z]+[ _-]?\d+[a-z]?", re.IGNORECASE)
#: A bar's size, a mesh or a concrete's class, which look like marks.
_DESIGNATION = re.compile(r"[HTYRDN] ?(6|8|[1-5]\d)|[ABCDQR] ?\d{3}|C\d\d", re.IGNORECASE)
_DIGIT = re.compile("[1-9]")


def is_harmless(header: str) -> bool:
    """Whether a header is that of marks, places, counts or notes, or is set aside by a #."""
    name, _ = split_unit(header)
    return bool(_SET_ASIDE.match(header) or _HARMLESS_HEADER.fullmatch(word(name)))


def holds_value(cell: Any) -> bool:
    """Whether a cell holds a number other than 0, a size or a callout. A mark such as A-1 is none of them."""
    if not isinstance(cell, str):
        return isinstance(cell, int | float) and cell != 0
    text = label(cell)
    if _MARK.fullmatch(text):
        return _DESIGNATION.fullmatch(text) is not None
    return _DIGIT.search(text) is not None

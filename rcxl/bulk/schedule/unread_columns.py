"""A column that is not read, and may matter, is missing in each row that has something in it."""

import re
from typing import Any

from rcxl.bulk.schedule.layouts.layout import ResultLayout
from rcxl.kinds.reading import TableRows
from rcxl.tables.headers import label, split_unit, word
from rcxl.tables.table import listed
from rcxl.tables.unread import holds_value, is_harmless

#: More columns than this are named in one entry.
_MOST_NAMED = 4
_MOMENT = re.compile(r"(m[du]?|moment)[xyz]{0,2}\d{0,2}(top|bot|bottom|left|right|mid|max|min|ust|alt|end|start|i|j)?")
_CALLOUT = re.compile(
    r"\d{1,2} ?-? ?[øφ⌀∅#HTY] ?\d\d?(?: ?\+.*)?|(?:\dL?-?)?[øφ⌀∅#HTY] ?\d\d? ?[/@-] ?\d+", re.IGNORECASE
)
#: A table of rcxl's results has all the first, and may have the second beside its calculated columns.
_VERDICT = {"ratio", "status", "governs"}
_RESULTS = "case check designed unit_weight steel_weight not_checked explanation source_row unconfirmed missing"
#: Words that describe a member, each with the word of the input that says the same, if there is one.
_DESCRIPTIONS = {
    "round": re.compile("round|circ(le|ular)?|daire(sel)?"),
    "sway": re.compile("sway|unbraced"),
    "cantilever": re.compile("cantilever|konsol"),
    "two-way": re.compile("twoway"),
    "flat plate": re.compile("flat(slab|plate)"),
    "edge": re.compile("edge|kenar"),
    "corner": re.compile("corner|kose"),
    "not covered": re.compile("hollow|ribbed|waffle|lightweight|prestressed|posttensioned|[ltuc]shaped?|yes|true"),
}
_RECTANGLE = re.compile("rect(angle|angular)?|square|dikdortgen|kare")


def looks_like_moment(header: str) -> bool:
    """Whether a header looks like some moment's."""
    name, _ = split_unit(header)
    return _MOMENT.fullmatch(word(name)) is not None and not is_harmless(header)


def list_unread_columns(members: TableRows, layout: ResultLayout) -> None:
    """Name as missing the unread cells that hold a value, or words at odds with the completed rows."""
    results = _result_headers(members, layout)
    entries: list[tuple[str, str, list[int]]] = []
    for header, cells in members.unread:
        name, unit = split_unit(header)
        # In a table of results, "(schedule)" marks a column of the user's that has the name of one of rcxl's.
        is_result = word(name) in results and (unit != "schedule" or word(name) in _VERDICT)
        if is_result or is_harmless(header):
            continue
        rows = [row for row, cell in enumerate(cells) if holds_value(cell) or _contradicts(members, row, name, cell)]
        if rows:
            entries.append((header, _described(header, [cells[row] for row in rows]), rows))
    if len(entries) > _MOST_NAMED:
        headers = listed([header for header, _, _ in entries], _MOST_NAMED)
        every_row = [row for _, _, rows in entries for row in rows]
        entries = [(headers, f"the unread columns {headers}", every_row)]
    for _, what, rows in entries:
        for first in set(members.first[rows].tolist()):
            members.leave_unchecked(first, what, missing=f"{what} (--map)")
    if entries:
        members.remarks.append(
            'Have a column read with --map "INPUT=HEADER", or start its header with # to pass it over.'
        )


def _result_headers(members: TableRows, layout: ResultLayout) -> set[str]:
    """Give the headers of rcxl's own results, if the schedule is a table of those."""
    if not _VERDICT.issubset(word(header) for header, _ in members.unread):
        return set()
    return {word(name) for name in (*_VERDICT, *_RESULTS.split(), *(column.key for column in layout.calculated))}


def _described(header: str, cells: list[Any]) -> str:
    """Say what an unread column seems to hold."""
    if any(_CALLOUT.fullmatch(label(cell)) for cell in cells):
        return f"the steel in {header}"
    if looks_like_moment(header):
        return f"the moment {split_unit(header)[0]}"
    return f"the unread column {header}"


def _contradicts(members: TableRows, row: int, name: str, cell: Any) -> bool:
    """Whether a cell under this name describes its member otherwise than the row's inputs do."""
    text = word(label(cell))
    if text in ("", "0", "neg"):
        return False

    def is_taken(description: str) -> bool:
        """Whether any input of the row is this word."""
        return any(column[row] == description for column in members.cells.values() if column.dtype == object)

    if _RECTANGLE.fullmatch(text):
        return is_taken("round")
    for description, spellings in _DESCRIPTIONS.items():
        if spellings.fullmatch(text):
            # Where in the plan a member stands matters only to the kinds that have an input for it.
            matters = description not in ("edge", "corner") or "position" in members.columns
            return matters and not is_taken(description)
    return word(name).endswith("shape") and not is_taken(label(cell))

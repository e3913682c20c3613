"""A table with a row for each member."""

import re

from rcxl.core.errors import InputError
from rcxl.tables.grid import Row
from rcxl.tables.headers import Bound, Field, label, word
from rcxl.tables.table import Table, listed

ID = Field(
    "id",
    "member, member id, mark, label, name, column, column id, beam, beam id, connection, element, ref, tag,"
    " member name, column name, beam name, column mark, beam mark, column no, beam no, col,"
    " kolon, kiriş, eleman, ad, no",
)
STOREY = Field("storey", "story, level, floor, kat")

_TOTAL = re.compile(r"(grand|sub|genel)?(totals?|toplam|sum)")


def is_total(row: Row) -> bool:
    return bool(_TOTAL.fullmatch(word(next(filter(None, map(label, row)), ""))))


def listed_rows(
    table: Table, name: Bound | None, most: int, notes: list[str]
) -> tuple[list[int], list[Row], dict[int, str]]:
    """The members' row numbers, their rows, and the faults of misshapen ones. Captions and totals are left out."""
    lines, rows, skipped = [], [], []
    faults: dict[int, str] = {}
    for chunk in table.chunks():
        faults |= chunk.faults
        for line, row in zip(chunk.numbers, chunk.rows, strict=True):
            filled = [text for text in map(label, row) if text]
            own = label(row[name.place]) if name else ""
            # A lone name such as C7 is a member with everything missing, not a caption.
            caption = len(filled) == 1 and len(row) > 2 and not (own and re.fullmatch(r"[^\s#]*\d\S*", own))
            if caption or is_total(row):
                skipped.append(f"{line} ({filled[0][:24]})")
            elif filled:
                lines.append(line)
                rows.append(row)
        if len(rows) > most:
            raise InputError(f"{table.where} has over {most:,} rows, the most that one run takes: split it")
    if not rows:
        raise InputError(f"{table.where} has a header but no members")
    if skipped:
        notes.append(f"Left out as captions or totals: row {listed(skipped)}.")
    return lines, rows, faults

"""Find the force tables of a file, and tell whose forces each holds."""

from collections.abc import Sequence
from pathlib import Path

from rcxl.core.errors import InputError
from rcxl.tables.forces.layouts import REACTIONS, layout_of
from rcxl.tables.grid import SourceSheet
from rcxl.tables.headers import word
from rcxl.tables.sheets import open_sheets
from rcxl.tables.table import Reading, Table, only, table_in, tables_among

_KINDS = ("column", "beam", "brace", "pier", "spandrel")
#: A word in the names of the sheets that are tried first, by the kind of table that is wanted.
_LIKELY = {"joint": "reaction", "pier": "pier"}


def force_tables(path: Path, reading: Reading, notes: list[str], wanted: Sequence[str] = ()) -> list[Table]:
    """The force tables of a file, which may be one sheet among a hundred. `wanted` is as in `table_for`."""
    tables = force_tables_among(path, open_sheets(path, reading.encoding, notes), reading, wanted)
    if not tables:
        raise InputError(
            f"{path} has no force table: rcxl reads those of ETABS, SAP2000, STAAD and Midas as they are exported,"
            " or the headers id, case, N, Mx, My, V"
        )
    return tables


def force_tables_among(path: Path, sheets: list[SourceSheet], reading: Reading, wanted: Sequence[str]) -> list[Table]:
    def read(sheet: SourceSheet) -> Table | None:
        return table_in(path, sheet, lambda headings: layout_of(headings)[1])

    return tables_among(path, sheets, reading, read, _LIKELY.get(wanted[0], "force") if wanted else "force")


def kind_of(table: Table) -> str:
    """ "column", "beam", "brace", "pier", "spandrel" or "joint" where the table says whose forces it holds."""
    layout, _ = layout_of(table.headings)
    if layout is None or layout.program.startswith("STAAD"):
        return ""
    if layout is REACTIONS:
        # Loads on joints, and the forces of elements on them, have the same headers.
        title = word(table.title)
        return "joint" if "reaction" in title or not ("jointforces" in title or "jointloads" in title) else "element"
    words = {word(heading.name) for heading in table.headings}
    return next((k for k in _KINDS if k in words or f"forces{k}s" in word(table.title)), "")


def table_for(noun: str, wanted: Sequence[str], tables: Sequence[Table]) -> Table:
    """The one table for the members called `noun`: of the first of the `wanted` kinds, or layouts, that there is."""

    def names(table: Table) -> tuple[str, str]:
        layout, _ = layout_of(table.headings)
        return kind_of(table), layout.program if layout else ""

    fitting = next(filter(None, ([table for table in tables if own in names(table)] for own in wanted)), [])
    if not fitting:
        held = kind_of(tables[0]) or "member"
        raise InputError(f"{tables[0].where} holds forces of {held}s, but the schedule is of {noun}s")
    usual = [table for table in fitting if any(name in word(table.title) for name in ("elementforces", "jointreact"))]
    return only(usual or fitting, "--force-sheet")

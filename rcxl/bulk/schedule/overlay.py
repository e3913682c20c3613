"""A schedule laid over the members that a model or a force table names."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.tidying import tidied_schedule
from rcxl.kinds.reading import MOST_MEMBERS, vocabulary
from rcxl.kinds.row_rules import RowRules
from rcxl.tables.grid import Row
from rcxl.tables.headers import Bound, Heading, label, name_key
from rcxl.tables.listing import listed_rows
from rcxl.tables.table import Chunk, Reading, Rearranged, Table

#: A member's mark and storey as they are matched, without case or spaces.
MemberKey: TypeAlias = tuple[str, str]


class ExportedMember(NamedTuple):
    """A member of a model or a force table, and its row there; 0 if it has none."""

    name: str
    storey: str
    line: int = 0


class Overlay(NamedTuple):
    """A schedule that lies over an export: its table, the columns that it has, and its members' rows."""

    table: Table
    fields: Mapping[str, Bound]
    listed: Chunk

    def text(self, row: Row, key: str) -> str:
        """A row's cell in one column, as a name; "" if the schedule lacks that column."""
        return label(row[self.fields[key].place]) if key in self.fields else ""


def key_of(name: str, storey: str) -> MemberKey:
    """The key by which a member is matched."""
    return name_key(name), name_key(storey)


def read_overlay(job: Job, schedule: Table, rules: RowRules[Any], notes: list[str]) -> Overlay:
    """Read the rows of a schedule that is to lie over an export."""
    table = tidied_schedule(job, schedule, rules, notes)
    fields = vocabulary(rules.columns, job.reading).bind(table.headings, table.where, job.basis.units)
    lines, rows, faults = listed_rows(table, fields.get("id"), MOST_MEMBERS, notes)
    return Overlay(table, fields, Chunk(lines, rows, faults))


def reading_under(job: Job, overlay: Overlay | None) -> Reading:
    """How an `overlaid` table is read. Without a schedule, it has none of the headers that --map names."""
    return job.reading if overlay else job.reading._replace(renamed={})


def overlaid(source: Table, members: Sequence[ExportedMember], overlay: Overlay | None) -> Table:
    """A table with a row for each member of the `source`, which has the cells that a schedule gives it."""
    headings = [Heading("id"), Heading("storey")]
    if overlay is None:
        rows = Chunk([member.line for member in members], [[member.name, member.storey] for member in members], {})
        table = Rearranged(source, headings, rows)
        table.where = source.path.name
        return table
    naming = [overlay.fields[key].place for key in ("id", "storey") if key in overlay.fields]
    inputs = [place for place in range(len(overlay.table.headings)) if place not in naming]
    headings += [overlay.table.headings[place] for place in inputs]
    table = Rearranged(overlay.table, headings, _matched_rows(members, overlay, inputs))
    table.where = f"{overlay.table.where}, over {source.path.name}"
    return table


def _matched_rows(members: Sequence[ExportedMember], overlay: Overlay, inputs: Sequence[int]) -> Chunk:
    """The schedule's rows for each member, or else a blank one; then the schedule's rows that are for no member.

    A row without a storey is for every storey that no other row of its mark names. `inputs` are the columns to keep.
    """
    schedule = overlay.listed
    names = [(overlay.text(row, "id"), overlay.text(row, "storey")) for row in schedule.rows]
    by_key: dict[MemberKey, list[int]] = {}
    for index, (name, storey) in enumerate(names):
        by_key.setdefault(key_of(name, storey), []).append(index)

    matched = Chunk([], [], schedule.faults)
    used = set()

    def add_row(name: str, storey: str, index: int) -> None:
        """Add one of the schedule's rows under this mark and storey."""
        matched.numbers.append(schedule.numbers[index])
        matched.rows.append([name, storey, *(schedule.rows[index][place] for place in inputs)])
        used.add(index)

    for member in members:
        indices = by_key.get(key_of(member.name, member.storey)) or by_key.get(key_of(member.name, ""), [])
        for index in indices:
            add_row(member.name, member.storey, index)
        if not indices:
            matched.numbers.append(0)
            matched.rows.append([member.name, member.storey] + [""] * len(inputs))
    for index, (name, storey) in enumerate(names):
        if index not in used:
            add_row(name, storey, index)
    return matched

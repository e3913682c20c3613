"""Find the schedule in a file, tell its kind of member, and bring it to a row for each."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from rcxl.bulk.schedule.callouts import in_pieces, part_of, with_callouts
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.kinds import KINDS
from rcxl.bulk.schedule.several_rows import carried_on, faces_joined
from rcxl.core.errors import InputError, quoted
from rcxl.kinds.reading import MOST_MEMBERS, vocabulary
from rcxl.kinds.row_rules import RowRules
from rcxl.tables.drawn import drawn_table
from rcxl.tables.forces.finding import kind_of
from rcxl.tables.grid import Sheet
from rcxl.tables.headers import Bound, Heading, Vocabulary, split_unit, word
from rcxl.tables.table import Reading, Table, only, table_in, tables_among

_SECTION = {"b", "size", "D", "c1", "outline"}


class Incomplete(InputError):
    """A schedule that lacks some of what a check needs."""


def _tells(kind: RowRules[Any], keys: set[str]) -> bool:
    return bool(kind.telltale) and not any(keys.isdisjoint(each.split()) for each in kind.telltale)


def told_kind(table: Table, reading: Reading) -> str:
    """The kind whose telltale headers a table has; "" if there is none."""
    told = (kind for kind in KINDS.values() if kind.telltale)
    return next(
        (kind.name for kind in told if _tells(kind, vocabulary(kind.columns, reading).keys(table.headings))), ""
    )


def schedule_tables(job: Job, sheets: list[Sheet], partial: bool = False) -> list[Table]:
    """The sheets that hold a schedule. A `partial` one, which lies over a model, needs only marks and one input."""
    kinds = [KINDS[job.kind]] if job.kind else list(KINDS.values())
    vocabularies = [vocabulary(kind.columns, job.reading) for kind in kinds]
    # Without --kind, the words of a kind that has a telltale count only in a header that shows it.
    inputs = [
        Vocabulary((item.field for item in kind.columns), job.reading.renamed)
        for kind in kinds
        if job.kind or not kind.telltale
    ]

    def counts(kind: RowRules[Any], keys: set[str]) -> bool:
        if kind.telltale:
            return bool(job.kind) or _tells(kind, keys)
        return bool(keys & _SECTION)

    def score(headings: list[Heading]) -> int:
        found = [each.keys(headings) for each in vocabularies]
        if partial:
            return max(len(k) + len(own.keys(headings)) for k, own in zip(found, inputs, strict=False)) * (
                "id" in found[0] and any(is_item(heading.name) for heading in headings)
            )
        known = max(len(keys) * counts(kind, keys) for kind, keys in zip(kinds, found, strict=True))
        points = known and known + 2 * sum(
            len(parts) for each in in_pieces(headings).values() for parts in each.values()
        )
        return points if points >= 3 else 0

    def is_item(name: str) -> bool:
        """Marks such as C1 and M2 are also the names of inputs, but not of those that tell a schedule."""
        known = any(each.match(Heading(name)) for each in inputs) or part_of(Heading(name))
        return bool(known) and (all(kind.telltale for kind in kinds) or not re.fullmatch(r"[a-z]\d", word(name)))

    def listed(sheet: Sheet) -> Table | None:
        table = table_in(job.path, sheet, score)
        return table if table and any(is_item(heading.name) for heading in table.headings) else None

    def drawn(sheet: Sheet) -> Table | None:
        return drawn_table(job.path, sheet, score, is_item)

    return tables_among(job.path, sheets, job.reading, listed) or tables_among(job.path, sheets, job.reading, drawn)


def schedule_table(job: Job, sheets: list[Sheet], partial: bool = False) -> Table:
    kinds = [KINDS[job.kind]] if job.kind else list(KINDS.values())
    vocabularies = [vocabulary(kind.columns, job.reading) for kind in kinds]
    tables = schedule_tables(job, sheets, partial)
    if not tables:
        noun, headers = "column", "b, h, bars, dc, fc, fy, N, Mx, My"
        if job.kind and (kind := KINDS[job.kind]).telltale:
            noun, headers = kind.noun, ", ".join(each.split()[0] for each in (*kind.required, *kind.loads[:1]))
        raise Incomplete(
            f"{job.path} has no header row that rcxl knows. For {noun}s it is id, {headers};"
            ' name other headers with --map "b=HEADER"'
        )
    if job.kind:
        tables = [table for table in tables if kind_in(table, job.reading, []) == job.kind] or tables
    table = only(
        [table for table in tables if any("fc" in v.keys(table.headings) for v in vocabularies)] or tables, "--sheet"
    )
    table.require_headers(job.reading.renamed.values())
    extras = Vocabulary(item.field for kind in kinds for item in kind.columns if item.extra)
    for key in job.reading.renamed:
        if not any(each.keys([Heading(key)]) for each in (*vocabularies, extras)):
            raise InputError(f"--map: {quoted(key)} is no input of a schedule")
    return table


def kind_in(table: Table, reading: Reading, sources: Sequence[Table]) -> str:
    """By the headers that only one kind has; failing those, by what the files call their members."""
    if told := told_kind(table, reading):
        return told
    headings = [*table.headings, *map(Heading, in_pieces(table.headings))]
    column, beam, slab = (
        vocabulary(KINDS[name].columns, reading).keys(headings) for name in ("column", "beam", "slab")
    )
    names = {word(split_unit(heading.name)[0]) for heading in table.headings}
    if "c1" in slab or ({"size", "d", "V"} <= slab and ("position" in slab or "columnsize" in names)):
        return "slab"
    if beam & {"top", "bottom", "M_sag", "M_hog", "bf"} or names & {"beam", "kiris"}:
        return "beam"
    named = {found[1] for name in names if (found := re.fullmatch("(beam|column)(name|mark|id|no)", name))}
    if len(named) == 1 and not column & {"N", "My"}:
        return named.pop()
    if {"b", "d"} <= beam and "My" not in column and not names & {"column", "kolon"}:
        return "beam"
    if column & {"N", "My", "nb", "outline"} or names & {"column", "kolon"}:
        return "column"
    if beam & {"M", "V"} or {"size", "d"} <= beam:
        return "beam"
    for words in (table.title, table.path.stem, " ".join(map(kind_of, sources))):
        beams, columns = (bool(re.search(pattern, word(words))) for pattern in ("beam|kiris", "column|kolon"))
        if beams != columns:
            return "beam" if beams else "column"
    if "as" in names or "stirrups" in names:
        return "beam"
    return "column"


def arranged(table: Table, kind: RowRules[Any], reading: Reading, units: str, notes: list[str]) -> Table:
    """The table with its steel as callouts, and with what a member's several rows share in each of them."""
    known = vocabulary(kind.columns, reading)
    table = with_callouts(table, known, units, MOST_MEMBERS, notes)
    fields = known.bind(table.headings, table.where, units)
    table = carried_on(table, kind, fields | _extras(table, kind, fields), MOST_MEMBERS, notes)
    return faces_joined(table, fields, MOST_MEMBERS, notes) if kind.name == "beam" else table


def _extras(table: Table, kind: RowRules[Any], fields: Mapping[str, Bound]) -> dict[str, Bound]:
    extras, taken = Vocabulary(item.field for item in kind.columns if item.extra), {b.place for b in fields.values()}
    matches = ((place, extras.match(heading)) for place, heading in enumerate(table.headings) if place not in taken)
    return {match[0].key: Bound(place, None) for place, match in matches if match}

"""Find the schedule in a file, and tell its kind of member."""

import re
from collections.abc import Sequence
from typing import Any

from rcxl.bulk.schedule.callouts import steel_in_pieces, steel_part_under
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.kinds import KINDS
from rcxl.core.errors import InputError, quoted
from rcxl.kinds.reading import vocabulary
from rcxl.kinds.row_rules import RowRules
from rcxl.tables.drawn import drawn_table
from rcxl.tables.forces.finding import kind_of
from rcxl.tables.grid import SourceSheet
from rcxl.tables.headers import Heading, Vocabulary, split_unit, word
from rcxl.tables.table import Reading, Table, only, table_in, tables_among

#: A schedule of a kind without telltale headers has one of these columns.
_SECTION = {"b", "size", "D", "c1", "outline"}
#: A row that scores less is no header.
_LEAST_SCORE = 3


class IncompleteSchedule(InputError):
    """A schedule that lacks some of what a check needs."""


class _HeaderSearch:
    """Scores rows as the header of a schedule: of the job's kind, or without --kind of any."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.kinds = [KINDS[job.kind]] if job.kind else list(KINDS.values())
        self.vocabularies = {rules.name: vocabulary(rules.columns, job.reading) for rules in self.kinds}
        # Without --kind, the words of a kind that has a telltale count only in a header that shows it.
        self.inputs = {
            rules.name: Vocabulary((column.field for column in rules.columns), job.reading.renamed)
            for rules in self.kinds
            if job.kind or not rules.telltale
        }

    def score_whole(self, headings: list[Heading]) -> int:
        """Score the header of a schedule that stands alone: by its known columns, and doubly by its steel in pieces."""
        known = 0
        for rules in self.kinds:
            keys = self.vocabularies[rules.name].keys(headings)
            if self._may_be_of(rules, keys):
                known = max(known, len(keys))
        if not known:
            return 0
        pieces = sum(len(parts) for layers in steel_in_pieces(headings).values() for parts in layers.values())
        score = known + 2 * pieces
        return score if score >= _LEAST_SCORE else 0

    def score_partial(self, headings: list[Heading]) -> int:
        """Score the header of a schedule that lies over a model, which needs only marks and one input."""
        keys = {kind: self.vocabularies[kind].keys(headings) for kind in self.inputs}
        if "id" not in keys[self.kinds[0].name] or not self.has_input(headings):
            return 0
        return max(len(keys[kind]) + len(inputs.keys(headings)) for kind, inputs in self.inputs.items())

    def has_input(self, headings: list[Heading]) -> bool:
        """Whether any of these headers is the name of an input."""
        return any(self.is_input(heading.name) for heading in headings)

    def is_input(self, name: str) -> bool:
        """Whether a text names an input. C1 or M2 is rather a mark, unless --kind gives a kind with a telltale."""
        heading = Heading(name)
        if not any(inputs.match(heading) for inputs in self.inputs.values()) and not steel_part_under(heading):
            return False
        return all(rules.telltale for rules in self.kinds) or not re.fullmatch(r"[a-z]\d", word(name))

    def has_column(self, table: Table, key: str) -> bool:
        """Whether a table has this column, by the names of any of the kinds."""
        return any(key in known.keys(table.headings) for known in self.vocabularies.values())

    def require_mapped_inputs(self) -> None:
        """Refuse a --map for an input that none of the kinds has."""
        extras = Vocabulary(column.field for rules in self.kinds for column in rules.columns if column.extra)
        for key in self.job.reading.renamed:
            if not any(known.match(Heading(key)) for known in (*self.vocabularies.values(), extras)):
                raise InputError(f"--map: {quoted(key)} is no input of a schedule")

    def tables(self, sheets: list[SourceSheet], partial: bool) -> list[Table]:
        """The schedules that have a row for each member; failing those, the ones laid out as on a drawing."""
        path = self.job.path
        score = self.score_partial if partial else self.score_whole

        def listed_in(sheet: SourceSheet) -> Table | None:
            """The sheet's schedule, if it has one with a row for each member."""
            table = table_in(path, sheet, score)
            return table if table and self.has_input(table.headings) else None

        def drawn_in(sheet: SourceSheet) -> Table | None:
            """The sheet's schedule, if it has one that is laid out as on a drawing."""
            return drawn_table(path, sheet, score, self.is_input)

        reading = self.job.reading
        return tables_among(path, sheets, reading, listed_in) or tables_among(path, sheets, reading, drawn_in)

    def _may_be_of(self, rules: RowRules[Any], keys: set[str]) -> bool:
        """Whether a header with these columns may be that of a schedule of this kind."""
        if rules.telltale:
            return bool(self.job.kind) or _shows_telltale(rules, keys)
        return bool(keys & _SECTION)


def schedule_tables(job: Job, sheets: list[SourceSheet]) -> list[Table]:
    """The table of each sheet that holds a whole schedule."""
    return _HeaderSearch(job).tables(sheets, partial=False)


def schedule_table(job: Job, sheets: list[SourceSheet], partial: bool = False) -> Table:
    """The one schedule among these sheets. A `partial` one, which lies over a model, needs only marks and one input."""
    search = _HeaderSearch(job)
    tables = search.tables(sheets, partial)
    if not tables:
        raise IncompleteSchedule(_no_header_message(job))
    if job.kind:
        tables = [table for table in tables if kind_of_schedule(table, job.reading) == job.kind] or tables
    with_concrete = [table for table in tables if search.has_column(table, "fc")]
    table = only(with_concrete or tables, "--sheet")
    table.require_headers(job.reading.renamed.values())
    search.require_mapped_inputs()
    return table


def _no_header_message(job: Job) -> str:
    """Say that a file has no schedule, and give an example of a header."""
    noun = "column"
    headers = "b, h, bars, dc, fc, fy, N, Mx, My"
    if job.kind and KINDS[job.kind].telltale:
        rules = KINDS[job.kind]
        noun = rules.noun
        headers = ", ".join(choices.split()[0] for choices in (*rules.required, *rules.loads[:1]))
    return (
        f"{job.path} has no header row that rcxl knows. For {noun}s it is id, {headers};"
        ' name other headers with --map "b=HEADER"'
    )


def kind_by_telltale(table: Table, reading: Reading) -> str:
    """The kind whose telltale headers a table has; "" if there is none."""
    for rules in KINDS.values():
        if rules.telltale and _shows_telltale(rules, vocabulary(rules.columns, reading).keys(table.headings)):
            return rules.name
    return ""


def _shows_telltale(rules: RowRules[Any], keys: set[str]) -> bool:
    """Whether these columns include one from each of a kind's groups of telltale ones."""
    return all(not keys.isdisjoint(choices.split()) for choices in rules.telltale)


def kind_of_schedule(table: Table, reading: Reading, sources: Sequence[Table] = ()) -> str:
    """Tell a schedule's kind by the headers that only one kind has; failing those, by what the files call it."""
    names = {word(split_unit(heading.name)[0]) for heading in table.headings}
    kind = kind_by_telltale(table, reading) or _kind_by_headers(table, reading, names) or _kind_by_title(table, sources)
    if kind:
        return kind
    return "beam" if names & {"as", "stirrups"} else "column"


def _kind_by_headers(table: Table, reading: Reading, names: set[str]) -> str:
    """Tell a slab, a beam or a column by its inputs and by the `names` of its headers, the surest signs first."""
    headings = [*table.headings, *map(Heading, steel_in_pieces(table.headings))]
    as_column = vocabulary(KINDS["column"].columns, reading).keys(headings)
    as_beam = vocabulary(KINDS["beam"].columns, reading).keys(headings)
    as_slab = vocabulary(KINDS["slab"].columns, reading).keys(headings)
    says_column = bool(names & {"column", "kolon"})
    says_beam = bool(names & {"beam", "kiris"})

    if "c1" in as_slab:
        return "slab"
    if {"size", "d", "V"} <= as_slab and ("position" in as_slab or "columnsize" in names):
        return "slab"
    if as_beam & {"top", "bottom", "M_sag", "M_hog", "bf"} or says_beam:
        return "beam"
    marked = {match[1] for name in names if (match := re.fullmatch("(beam|column)(name|mark|id|no)", name))}
    if len(marked) == 1 and not as_column & {"N", "My"}:
        return marked.pop()
    if {"b", "d"} <= as_beam and "My" not in as_column and not says_column:
        return "beam"
    if as_column & {"N", "My", "nb", "outline"} or says_column:
        return "column"
    if as_beam & {"M", "V"} or {"size", "d"} <= as_beam:
        return "beam"
    return ""


def _kind_by_title(table: Table, sources: Sequence[Table]) -> str:
    """Tell a beam from a column by the schedule's title, its file's name or its force tables; "" if none says."""
    for text in (table.title, table.path.stem, " ".join(map(kind_of, sources))):
        says_beam = bool(re.search("beam|kiris", word(text)))
        says_column = bool(re.search("column|kolon", word(text)))
        if says_beam != says_column:
            return "beam" if says_beam else "column"
    return ""

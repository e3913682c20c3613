"""From files to results."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from rcxl.bulk.schedule.beams import BEAM
from rcxl.bulk.schedule.checking import Verdict, check, design
from rcxl.bulk.schedule.columns import COLUMN
from rcxl.bulk.schedule.formulas import Sheet
from rcxl.bulk.schedule.joining import join
from rcxl.bulk.schedule.kind import Kind
from rcxl.bulk.schedule.members import Members, vocabulary
from rcxl.bulk.schedule.slabs import SLAB
from rcxl.catalogue.common import CODE
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError, quoted
from rcxl.tables.forces.read import force_tables, kind_of, read_forces, table_for
from rcxl.tables.headers import Heading, Vocabulary, split_unit, word
from rcxl.tables.table import Reading, Table, find_tables, listed, only

KINDS = {kind.name: kind for kind in (COLUMN, BEAM, SLAB)}

Progress = Callable[[str, float], None]


class Job(NamedTuple):
    """What to check, with the options that settle what its files leave open."""

    path: Path
    code: str
    forces: Path | None = None
    reading: Reading = Reading()
    kind: str = ""
    compression: str = ""
    force_sheet: str = ""
    force_units: str = ""
    cases: Sequence[str] = ()


class Results(NamedTuple):
    job: Job
    kind: Kind
    members: Members
    verdicts: list[Verdict]
    #: The governing case of each member that has one.
    sheet: Sheet
    notes: list[str]
    #: The label and storey of forces that have no member.
    orphans: list[tuple[str, str]]


def run(job: Job, progress: Progress = lambda *_: None) -> Results:
    """Check every member. Raises InputError where a file cannot be read; a bad row is only a verdict."""
    basis, notes = CODE.read(job.code, Basis()), list[str]()
    table = _schedule_table(job, notes)
    sources = force_tables(job.forces, job.reading._replace(sheet=job.force_sheet), notes) if job.forces else []
    kind = KINDS[job.kind or _kind_of(table, job.reading, sources)]
    _require_columns(table, kind, job.reading, basis.units)
    members = Members(table, kind.inputs, job.code, job.reading, notes)
    _check_loads(job, kind, members, notes)
    kind.complete(members)
    members.gather_errors()
    joined, orphans = None, list[tuple[str, str]]()
    if sources:
        forces = read_forces(
            table_for(kind.name, sources),
            kind.components,
            extra=kind.extra_components,
            system=basis.units,
            units=job.force_units,
            decimal=job.reading.decimal,
            patterns=job.cases,
            notes=notes,
            advance=lambda done: progress("Reading forces", done),
        )
        sources.clear()
        members.ignored += ["load factors (the forces are plain load cases)"] * forces.unfactored
        joined, orphans = join(members, forces, notes)
    demands = kind.demands(members, joined)
    design(kind, members, demands, lambda done: progress("Choosing steel", done))
    progress("Checking", 0)
    verdicts, sheet = check(kind, members, demands, lambda done: progress("Checking", done))
    return Results(job, kind, members, verdicts, sheet, list(dict.fromkeys(notes)), orphans)


def _schedule_table(job: Job, notes: list[str]) -> Table:
    kinds = [KINDS[job.kind]] if job.kind else list(KINDS.values())
    vocabularies = [vocabulary(kind.inputs, job.reading) for kind in kinds]

    def score(headings: list[Heading]) -> int:
        found = [each.keys(headings) for each in vocabularies]
        return max(len(keys) if len(keys) >= 3 and keys & {"b", "size", "D", "c1", "outline"} else 0 for keys in found)

    tables = find_tables(job.path, score, job.reading, notes)
    if not tables:
        raise InputError(
            f"{job.path} has no header row that rcxl knows. For columns it is id, b, h, bars, dc, fc, fy, N, Mx, My;"
            ' name other headers with --map "b=HEADER"'
        )
    if job.kind:
        tables = [table for table in tables if _kind_of(table, job.reading, []) == job.kind] or tables
    table = only(
        [table for table in tables if any("fc" in v.keys(table.headings) for v in vocabularies)] or tables, "--sheet"
    )
    table.require_headers(job.reading.renamed.values())
    extras = Vocabulary(item.field for kind in kinds for item in kind.inputs if item.extra)
    for key in job.reading.renamed:
        if not any(each.keys([Heading(key)]) for each in (*vocabularies, extras)):
            raise InputError(f"--map: {quoted(key)} is no input of a schedule")
    return table


def _require_columns(table: Table, kind: Kind, reading: Reading, units: str) -> None:
    """Refuse a schedule that lacks a column without which no row can be checked."""
    fields = vocabulary(kind.inputs, reading).bind(table.headings, table.where, units)
    for keys in kind.required:
        if not fields.keys() & set(keys.split()):
            headers = listed([heading.name for heading in table.headings if heading.name], 20)
            key = keys.split()[0]
            raise InputError(
                f"{table.where} has no column {key}, which a {kind.name} needs; it has {headers}."
                f' Name it with --map "{key}=HEADER", or give --kind'
            )


def _kind_of(table: Table, reading: Reading, sources: Sequence[Table]) -> str:
    """By the headers that only one kind has; failing those, by what the files call their members."""
    column, beam, slab = (vocabulary(kind.inputs, reading).keys(table.headings) for kind in KINDS.values())
    names = {word(split_unit(heading.name)[0]) for heading in table.headings}
    if "c1" in slab or ({"size", "d", "V"} <= slab and ("position" in slab or "columnsize" in names)):
        return "slab"
    if beam & {"top", "bottom", "M_sag", "M_hog", "bf"} or names & {"beam", "kiris"}:
        return "beam"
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


def _check_loads(job: Job, kind: Kind, members: Members, notes: list[str]) -> None:
    """Refuse loads that are missing, or whose sign or meaning is open."""
    table, fields = members.table, members.fields
    if job.forces and not kind.components:
        raise InputError("--forces is for beams and columns: give a slab connection its V, M1 and M2 in the schedule")
    if job.forces and "id" not in fields:
        raise InputError(f'{table.where} has no column id to join the forces by: name it with --map "id=HEADER"')
    needed = {"column": {"N"}, "beam": {"M", "M_sag", "M_hog", "V"}}.get(kind.name, {"V"})
    if not job.forces and not needed & fields.keys():
        key = min(needed)
        raise InputError(
            f"{table.where} has no column {key} for its {kind.name}s: give --forces, or name it with"
            f' --map "{key}=HEADER", or give --kind'
        )
    for name, cells in members.unread:
        if _MOMENT.fullmatch(word(split_unit(name)[0])) and any(cell not in ("", "0", 0) for cell in cells):
            if job.forces or any(item.load and item.key[0] == "M" and item.key in fields for item in kind.inputs):
                members.ignored.append(f"the moment {split_unit(name)[0]}")
            else:
                raise InputError(
                    f'{table.where}: it is not clear which moment {quoted(name)} is: give --map, such as "M={name}"'
                )
    if kind is COLUMN and "N" in fields:
        names = {word(split_unit(heading.name)[0]) for heading in table.headings}
        N = members.cells["N"]
        pulled = np.count_nonzero(N < 0) > np.count_nonzero(N > 0)
        own = word(split_unit(table.headings[fields["N"].place].name)[0]) in ("n", "nd", "nu", "pu", "ned")
        if job.compression == "negative":
            members.cells["N"] = 0.0 - N
        elif not job.compression and not own and (pulled or "m3" in names):
            raise InputError(
                f"{table.where} looks like an analysis program's forces, where compression may be negative:"
                " give --compression negative or --compression positive"
            )
        elif pulled and not job.compression:
            notes.append("Most N are negative, which is tension. If they are compression, give --compression negative.")


_MOMENT = re.compile(r"(m[du]?|moment)[xyz]{0,2}\d{0,2}(top|bot|bottom|left|right|mid|max|min|ust|alt|end|start|i|j)?")

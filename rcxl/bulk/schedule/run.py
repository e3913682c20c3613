"""From files to results."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.bulk.schedule.finding import Incomplete, arranged, kind_in, schedule_table, schedule_tables, told_kind
from rcxl.bulk.schedule.formulas import Sheet
from rcxl.bulk.schedule.governing import governing_sheet
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.kinds import KINDS, LAYOUTS
from rcxl.bulk.schedule.layouts.layout import ResultLayout
from rcxl.bulk.schedule.model import Model
from rcxl.bulk.schedule.overlay import Named, overlaid
from rcxl.bulk.schedule.requirements import check_loads, require_columns, require_settings
from rcxl.bulk.schedule.settings import apply_settings, read_settings
from rcxl.catalogue.common import CODE
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError
from rcxl.kinds.engine import Progress, RowVerdict, check_rows
from rcxl.kinds.reading import MOST_MEMBERS, TableRows, vocabulary
from rcxl.kinds.row_rules import RowRules
from rcxl.tables import grid
from rcxl.tables.etabs import Export, describes_frames
from rcxl.tables.forces.finding import force_tables, force_tables_among, kind_of, table_for
from rcxl.tables.forces.layouts import EXPORTS, layout_of
from rcxl.tables.forces.read import Forces, read_forces
from rcxl.tables.headers import word
from rcxl.tables.listing import listed_rows
from rcxl.tables.sheets import open_sheets
from rcxl.tables.table import Chunk, Table, table_in, tables_among

__all__ = ["KINDS", "Job", "Results", "run", "run_all"]


#: The sheets of an export that are no schedule of the user's, and may be long.
_EXPORTED = re.compile(
    "frame(assign|secdef|sectionprop|prop|loads)|mat(erial)?prop|(element|design|pier|spandrel)(joint)?forces"
    "|joint|modal|object|assembled|area(assign|loads)"
)


class Results(NamedTuple):
    job: Job
    kind: RowRules[Any]
    members: TableRows
    verdicts: list[RowVerdict]
    #: The governing case of each member that has one.
    sheet: Sheet
    notes: list[str]
    #: The label and storey of forces that have no member.
    orphans: list[tuple[str, str]]

    @property
    def layout(self) -> ResultLayout:
        """How the results of this kind are laid out."""
        return LAYOUTS[self.kind.name]


def run(job: Job, progress: Progress = lambda *_: None) -> Results:
    """Check every member of one kind. Raises InputError where a file cannot be read; a bad row is only a verdict."""
    (results,) = run_all(job, progress)
    return results


def run_all(job: Job, progress: Progress = lambda *_: None) -> list[Results]:
    """The results of each kind of member: one for a schedule, and for a model its columns and its beams."""
    units, notes = CODE.read(job.code, Basis()).units, list[str]()
    sheets = open_sheets(job.path, job.reading.encoding, notes)
    if job.kind and KINDS[job.kind].from_forces and (found := _run_forces(job, sheets, units, notes, progress)):
        return [found]
    if job.model:
        model = open_sheets(job.model, job.reading.encoding, notes)
        if _is_model(job, sheets) and not describes_frames(model):
            job, sheets, model = job._replace(path=job.model, model=job.path), model, sheets
        return _run_model(job, model, schedule_table(job, sheets, partial=True), units, notes, progress)
    if not job.reading.sheet and _is_model(job, sheets):
        return _run_model(job, sheets, None, units, notes, progress)
    try:
        table = schedule_table(job, sheets)
        told, sources = KINDS.get(job.kind or told_kind(table, job.reading)), []
        if job.forces:
            reading = job.reading._replace(sheet=job.force_sheet)
            sources = force_tables(job.forces, reading, notes, told.force_tables if told else ())
        kind = told or KINDS[kind_in(table, job.reading, sources)]
        settings = read_settings(job.settings, [kind])[kind.name]
        table = arranged(table, kind, job.reading, units, notes)
        require_columns(job, table, kind, settings, units)
    except Incomplete:
        # A schedule that cannot stand alone lies over the model whose forces it takes.
        if not job.forces and not job.kind:
            _suggest_kind(job, sheets)
        if not job.forces or (job.kind and KINDS[job.kind].telltale):
            raise
        if not describes_frames(model := open_sheets(job.forces, job.reading.encoding, [])):
            raise
        over = job._replace(model=job.forces, forces=None)
        return _run_model(over, model, schedule_table(job, sheets, partial=True), units, [], progress)
    members = TableRows(table, kind.columns, job.code, job.reading, notes)
    apply_settings(members, settings, notes)
    check_loads(job, kind, members, notes)
    forces = _forces(job, kind, sources, units, notes, progress) if sources else None
    sources.clear()
    return [_checked(job, kind, members, forces, notes, progress)]


def _run_forces(job: Job, sheets: list[grid.Sheet], units: str, notes: list[str], progress: Progress) -> Results | None:
    """Every member of an exported force table, under a schedule if there is one; None if there is no such table."""
    kind, reading = KINDS[job.kind], job.reading._replace(sheet=job.force_sheet or job.reading.sheet * (not job.model))
    if job.forces:
        return None
    files = [(job.path, sheets)]
    if job.model:
        files.insert(0, (job.model, open_sheets(job.model, job.reading.encoding, notes)))
    for place, (path, own) in enumerate(files):
        tables = force_tables_among(path, own, reading, kind.force_tables)
        if sources := [table for table in tables if kind_of(table) == kind.force_tables[0]]:
            files.pop(place)
            break
    else:
        if job.model or describes_frames(sheets) or any(map(kind_of, tables)):
            title = EXPORTS[kind.force_tables[0]]
            raise InputError(f'{job.model or job.path} lacks the table "{title}", which {kind.noun}s need: export it')
        return None
    job, schedule, fields, rows = job._replace(forces=path), None, {}, Chunk([], [], {})
    for path, own in files:
        table = schedule_table(job._replace(path=path), own, partial=True)
        schedule = arranged(table, kind, job.reading, units, notes)
        fields = vocabulary(kind.columns, job.reading).bind(schedule.headings, schedule.where, units)
        rows = Chunk(*listed_rows(schedule, fields.get("id"), MOST_MEMBERS, notes))
    settings = read_settings(job.settings, [kind])[kind.name]
    forces = _forces(job, kind, sources, units, notes, progress)
    table = overlaid(sources[0], [Named(*owner) for owner in forces.owners], schedule, fields, rows)
    if not schedule:
        require_settings(table, kind, settings)
    require_columns(job, table, kind, settings, units)
    reading = job.reading if schedule else job.reading._replace(renamed={})
    members = TableRows(table, kind.columns, job.code, reading, notes, every_row=True)
    apply_settings(members, settings, notes)
    check_loads(job, kind, members, notes)
    return _checked(job, kind, members, forces, notes, progress)


def _suggest_kind(job: Job, sheets: list[grid.Sheet]) -> None:
    """Refuse a file that is no schedule, but a force table that one kind takes by itself."""
    for kind in (kind for kind in KINDS.values() if kind.from_forces):
        if kind.force_tables[0] in map(kind_of, force_tables_among(job.path, sheets, job.reading, kind.force_tables)):
            title = EXPORTS[kind.force_tables[0]]
            raise InputError(
                f'{job.path} holds "{title}": give --kind {kind.name}, or give it to a schedule as --forces'
            )


def _is_model(job: Job, sheets: list[grid.Sheet]) -> bool:
    """Whether a file is an ETABS export, and has no schedule among its sheets."""
    if not describes_frames(sheets) and not any(word(sheet.name).startswith("elementforces") for sheet in sheets):
        return False
    others = [sheet for sheet in sheets if not _EXPORTED.match(word(sheet.name))]
    tables = schedule_tables(job._replace(reading=job.reading._replace(sheet="")), others)
    return all("TABLE:" in table.title for table in tables)


def _run_model(
    job: Job, sheets: list[grid.Sheet], schedule: Table | None, units: str, notes: list[str], progress: Progress
) -> list[Results]:
    path = job.model or job.path
    model, sources = Model(Export(path, sheets, job.reading)), _model_forces(job, path, sheets, notes)
    over = kind_in(schedule, job.reading, []) if schedule else ""
    forced = [name for name in KINDS if any(kind_of(table) in (name, "") for table in sources)]
    kinds = [KINDS[name] for name in model.kinds(job.kind, forced)]
    if schedule:
        over = job.kind or model.kind_of_marks(schedule) or over
        if over not in [kind.name for kind in kinds]:
            raise InputError(f"{schedule.where} is of {KINDS[over].noun}s, and {path.name} has no concrete ones")
    settings, found = read_settings(job.settings, kinds), []
    job = job._replace(forces=job.forces or path)
    for kind in kinds:
        own, rows, fields, table = list(notes), Chunk([], [], {}), {}, None
        if schedule and kind.name == over:
            table = arranged(schedule, kind, job.reading, units, own)
            fields = vocabulary(kind.columns, job.reading).bind(table.headings, table.where, units)
            rows = Chunk(*listed_rows(table, fields.get("id"), MOST_MEMBERS, own))
        reading = job.reading if table else job.reading._replace(renamed={})
        members = TableRows(model.table(kind.name, table, fields, rows), kind.columns, job.code, reading, own)
        forces = _forces(job, kind, sources, units, own, progress)
        apply_settings(members, settings[kind.name], own)
        model.supply(members, kind.name, forces)
        check_loads(job, kind, members, own)
        own += model.notes([each.name for each in kinds])
        found.append(_checked(job, kind, members, forces, own, progress, {frame.key for frame in model.left_out}))
    return found


def _model_forces(job: Job, path: Path, sheets: list[grid.Sheet], notes: list[str]) -> list[Table]:
    reading = job.reading._replace(sheet=job.force_sheet)
    if job.forces:
        return force_tables(job.forces, reading, notes)

    def read(sheet: grid.Sheet) -> Table | None:
        return table_in(path, sheet, lambda headings: layout_of(headings)[1])

    likely = [
        s for s in sheets if reading.sheet or re.match("(element|design)forces|(column|beam)forces", word(s.name))
    ]
    return tables_among(path, likely, reading, read)


def _forces(
    job: Job, kind: RowRules[Any], tables: list[Table], units: str, notes: list[str], progress: Progress
) -> Forces:
    return read_forces(
        table_for(kind.noun, kind.force_tables, tables),
        kind.components,
        extra=kind.extra_components,
        system=units,
        units=job.force_units,
        decimal=job.reading.decimal,
        patterns=job.cases,
        service=job.service if kind.service else None,
        notes=notes,
        advance=lambda done: progress("Reading forces", done),
    )


def _checked(
    job: Job,
    kind: RowRules[Any],
    members: TableRows,
    forces: Forces | None,
    notes: list[str],
    progress: Progress,
    left_out: Collection[tuple[str, str]] = (),
) -> Results:
    checked = check_rows(kind, members, forces, left_out, progress)
    sheet = governing_sheet(LAYOUTS[kind.name], members, checked.governing)
    return Results(job, kind, members, checked.verdicts, sheet, list(dict.fromkeys(notes)), checked.orphans)

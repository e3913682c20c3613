"""Check every member of an exported force table, with its sizes from --set or from a schedule that lies over it."""

from pathlib import Path
from typing import Any, NamedTuple

from rcxl.bulk.schedule.checking import check_members, read_member_forces
from rcxl.bulk.schedule.finding import schedule_table
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.kinds import KINDS
from rcxl.bulk.schedule.overlay import ExportedMember, overlaid, read_overlay, reading_under
from rcxl.bulk.schedule.requirements import require_columns, require_settings, settle_loads
from rcxl.bulk.schedule.results import Results
from rcxl.bulk.schedule.settings import apply_settings, read_settings
from rcxl.core.errors import InputError
from rcxl.kinds.engine import Progress
from rcxl.kinds.reading import TableRows, vocabulary
from rcxl.kinds.row_rules import RowRules
from rcxl.tables.etabs import describes_frames
from rcxl.tables.forces.finding import force_tables_among, kind_of
from rcxl.tables.forces.layouts import EXPORTS
from rcxl.tables.grid import SourceSheet
from rcxl.tables.sheets import open_sheets
from rcxl.tables.table import Table


class _File(NamedTuple):
    """One of the job's files, opened."""

    path: Path
    sheets: list[SourceSheet]


def check_force_table(job: Job, sheets: list[SourceSheet], notes: list[str], progress: Progress) -> Results | None:
    """Check the members of the job's kind in a force table. Gives None if the job's files have no such table."""
    rules = KINDS[job.kind]
    files = [_File(job.path, sheets)]
    if job.model:
        files.insert(0, _File(job.model, open_sheets(job.model, job.reading.encoding, notes)))
    export, sources = _find_export(job, rules, files)
    if export is None:
        return None
    job = job._replace(forces=export.path)

    overlay = None
    for file in files:
        if file is not export:
            schedule = schedule_table(job._replace(path=file.path), file.sheets, partial=True)
            overlay = read_overlay(job, schedule, rules, notes)
    settings = read_settings(job.settings, [rules])[rules.name]
    forces = read_member_forces(job, rules, sources, notes, progress)
    table = overlaid(sources[0], [ExportedMember(name, storey) for name, storey in forces.owners], overlay)
    if overlay is None:
        require_settings(table, rules, settings)
    require_columns(job, table, rules, settings)

    members = TableRows(table, rules.columns, job.code, reading_under(job, overlay), notes, every_row=True)
    apply_settings(members, settings, notes)
    settle_loads(job, rules, members, notes)
    return check_members(job, rules, members, forces, progress)


def refuse_force_table_without_kind(job: Job, sheets: list[SourceSheet]) -> None:
    """Refuse a file that is no schedule, but a force table that one kind takes by itself."""
    for rules in KINDS.values():
        if not rules.from_forces:
            continue
        wanted = rules.force_tables[0]
        tables = force_tables_among(job.path, sheets, job.reading, rules.force_tables)
        if any(kind_of(table) == wanted for table in tables):
            raise InputError(
                f'{job.path} holds "{EXPORTS[wanted]}": give --kind {rules.name}, or give it to a schedule as --forces'
            )


def _find_export(job: Job, rules: RowRules[Any], files: list[_File]) -> tuple[_File | None, list[Table]]:
    """The first file that has force tables of this kind, with those tables. An export that lacks them is refused."""
    # Where there is a second file, --sheet is the schedule's.
    reading = job.force_reading if job.force_sheet or job.model else job.reading
    wanted = rules.force_tables[0]
    tables: list[Table] = []
    for file in files:
        tables = force_tables_among(file.path, file.sheets, reading, rules.force_tables)
        if sources := [table for table in tables if kind_of(table) == wanted]:
            return file, sources
    # A schedule whose marks are headed "column" or "beam" looks like those members' forces, but has its own sizes.
    known = vocabulary(rules.columns, job.reading)
    exports = [table for table in tables if rules.required[0] not in known.keys(table.headings)]
    if job.model or describes_frames(files[0].sheets) or any(map(kind_of, exports)):
        raise InputError(f'{files[0].path} lacks the table "{EXPORTS[wanted]}", which {rules.noun}s need: export it')
    return None, []

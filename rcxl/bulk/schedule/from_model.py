"""Check the columns and the beams of an ETABS export, under a schedule that overrides it if there is one."""

import re
from pathlib import Path

from rcxl.bulk.schedule.checking import check_members, read_member_forces
from rcxl.bulk.schedule.finding import kind_of_schedule, schedule_tables
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.kinds import KINDS
from rcxl.bulk.schedule.model import EtabsModel
from rcxl.bulk.schedule.model_inputs import supply_from_model
from rcxl.bulk.schedule.overlay import read_overlay, reading_under
from rcxl.bulk.schedule.requirements import settle_loads
from rcxl.bulk.schedule.results import Results
from rcxl.bulk.schedule.settings import apply_settings, read_settings
from rcxl.core.errors import InputError
from rcxl.kinds.engine import Progress
from rcxl.kinds.reading import TableRows
from rcxl.tables.etabs import Export, describes_frames
from rcxl.tables.forces.finding import force_tables, kind_of
from rcxl.tables.forces.layouts import layout_of
from rcxl.tables.grid import SourceSheet
from rcxl.tables.headers import word
from rcxl.tables.table import Table, table_in, tables_among

#: The sheets of an export that are no schedule of the user's, and may be long.
_EXPORTED = re.compile(
    "frame(assign|secdef|sectionprop|prop|loads)|mat(erial)?prop|(element|design|pier|spandrel)(joint)?forces"
    "|joint|modal|object|assembled|area(assign|loads)"
)
#: The sheets of an export that may hold the forces of its frames.
_FRAME_FORCES = re.compile("(element|design)forces|(column|beam)forces")


def is_model(job: Job, sheets: list[SourceSheet]) -> bool:
    """Whether a file is an ETABS export, and has no schedule among its sheets."""
    if not describes_frames(sheets) and not any(word(sheet.name).startswith("elementforces") for sheet in sheets):
        return False
    others = [sheet for sheet in sheets if not _EXPORTED.match(word(sheet.name))]
    on_any_sheet = job._replace(reading=job.reading._replace(sheet=""))
    return all("TABLE:" in table.title for table in schedule_tables(on_any_sheet, others))


def check_model(
    job: Job, sheets: list[SourceSheet], schedule: Table | None, notes: list[str], progress: Progress
) -> list[Results]:
    """Check each kind of frame in the export whose sheets these are. The schedule is of one of those kinds."""
    path = job.model or job.path
    model = EtabsModel(Export(path, sheets, job.reading))
    sources = _frame_force_tables(job, path, sheets, notes)
    with_forces = [name for name in KINDS if any(kind_of(table) in (name, "") for table in sources)]
    kinds = model.kinds_to_check(job.kind, with_forces)
    scheduled_kind = ""
    if schedule:
        scheduled_kind = job.kind or model.kind_of_marks(schedule) or kind_of_schedule(schedule, job.reading)
        if scheduled_kind not in kinds:
            noun = KINDS[scheduled_kind].noun
            raise InputError(f"{schedule.where} is of {noun}s, and {path.name} has no concrete ones")
    settings = read_settings(job.settings, [KINDS[kind] for kind in kinds])
    job = job._replace(forces=job.forces or path)
    left_out = {frame.key for frame in model.left_out}

    results = []
    for kind in kinds:
        rules = KINDS[kind]
        kind_notes = list(notes)
        overlay = read_overlay(job, schedule, rules, kind_notes) if schedule and kind == scheduled_kind else None
        members = TableRows(
            model.table(kind, overlay), rules.columns, job.code, reading_under(job, overlay), kind_notes
        )
        forces = read_member_forces(job, rules, sources, kind_notes, progress)
        apply_settings(members, settings[kind], kind_notes)
        supply_from_model(members, model, kind, forces)
        settle_loads(job, rules, members, kind_notes)
        kind_notes.extend(model.notes(kinds))
        results.append(check_members(job, rules, members, forces, progress, left_out=left_out))
    return results


def _frame_force_tables(job: Job, path: Path, sheets: list[SourceSheet], notes: list[str]) -> list[Table]:
    """The tables of --forces, or else the tables of frame forces in the export itself."""
    if job.forces:
        return force_tables(job.forces, job.force_reading, notes)

    def force_table_in(sheet: SourceSheet) -> Table | None:
        """The sheet's force table, if it has one."""
        return table_in(path, sheet, lambda headings: layout_of(headings)[1])

    likely = [sheet for sheet in sheets if job.force_sheet or _FRAME_FORCES.match(word(sheet.name))]
    return tables_among(path, likely, job.force_reading, force_table_in)

"""From files to results: tell whether they hold a schedule, a force table alone or a model, and check that."""

from rcxl.bulk.schedule.finding import IncompleteSchedule, schedule_table
from rcxl.bulk.schedule.from_forces import check_force_table, refuse_force_table_without_kind
from rcxl.bulk.schedule.from_model import check_model, is_model
from rcxl.bulk.schedule.from_schedule import check_schedule
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.kinds import KINDS
from rcxl.bulk.schedule.results import Results
from rcxl.catalogue.common import CODE
from rcxl.core.basis import Basis
from rcxl.kinds.engine import Progress
from rcxl.tables.etabs import describes_frames
from rcxl.tables.grid import SourceSheet
from rcxl.tables.sheets import open_sheets

__all__ = ["KINDS", "Job", "Results", "run", "run_all"]


def run(job: Job, progress: Progress = lambda *_: None) -> Results:
    """Check every member of one kind. Raises InputError where a file cannot be read; a bad row is only a verdict."""
    (results,) = run_all(job, progress)
    return results


def run_all(job: Job, progress: Progress = lambda *_: None) -> list[Results]:
    """Give the results of each kind of member: one for a schedule, and for a model its columns and its beams."""
    # A mistyped code is refused before any long file is opened.
    CODE.read(job.code, Basis())
    notes: list[str] = []
    sheets = open_sheets(job.path, job.reading.encoding, notes)
    if job.kind and KINDS[job.kind].from_forces and not job.forces:
        results = check_force_table(job, sheets, notes, progress)
        if results is not None:
            return [results]
    if job.model:
        export = open_sheets(job.model, job.reading.encoding, notes)
        if is_model(job, sheets) and not describes_frames(export):
            # The two files were given the other way round.
            job = job._replace(path=job.model, model=job.path)
            sheets, export = export, sheets
        return check_model(job, export, schedule_table(job, sheets, partial=True), notes, progress)
    if not job.reading.sheet and is_model(job, sheets):
        return check_model(job, sheets, None, notes, progress)
    return _check_schedule_or_its_model(job, sheets, notes, progress)


def _check_schedule_or_its_model(
    job: Job, sheets: list[SourceSheet], notes: list[str], progress: Progress
) -> list[Results]:
    """Check a schedule. One that cannot stand alone lies over the model whose forces it takes, if there is one."""
    try:
        return [check_schedule(job, sheets, notes, progress)]
    except IncompleteSchedule:
        if not job.forces:
            if not job.kind:
                refuse_force_table_without_kind(job, sheets)
            raise
        # The kinds that have telltale headers are no frames, so a model cannot complete them.
        if job.kind and KINDS[job.kind].telltale:
            raise
        export = open_sheets(job.forces, job.reading.encoding, notes=[])
        if not describes_frames(export):
            raise
    schedule = schedule_table(job, sheets, partial=True)
    return check_model(job._replace(model=job.forces, forces=None), export, schedule, notes=[], progress=progress)

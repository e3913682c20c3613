"""Check a schedule that describes its members by itself, under its own loads or those of a force table."""

from rcxl.bulk.schedule.checking import check_members, read_member_forces
from rcxl.bulk.schedule.finding import kind_by_telltale, kind_of_schedule, schedule_table
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.kinds import KINDS
from rcxl.bulk.schedule.requirements import require_columns, settle_loads
from rcxl.bulk.schedule.results import Results
from rcxl.bulk.schedule.settings import apply_settings, read_settings
from rcxl.bulk.schedule.tidying import tidied_schedule
from rcxl.kinds.engine import Progress
from rcxl.kinds.reading import TableRows
from rcxl.tables.forces.finding import force_tables
from rcxl.tables.grid import SourceSheet
from rcxl.tables.table import Table


def check_schedule(job: Job, sheets: list[SourceSheet], notes: list[str], progress: Progress) -> Results:
    """Check the schedule among these sheets. Raises IncompleteSchedule if it lacks what every row needs."""
    table = schedule_table(job, sheets)
    known_kind = job.kind or kind_by_telltale(table, job.reading)
    sources: list[Table] = []
    if job.forces:
        wanted = KINDS[known_kind].force_tables if known_kind else ()
        sources = force_tables(job.forces, job.force_reading, notes, wanted)
    rules = KINDS[known_kind or kind_of_schedule(table, job.reading, sources)]
    settings = read_settings(job.settings, [rules])[rules.name]
    table = tidied_schedule(job, table, rules, notes)
    require_columns(job, table, rules, settings)

    members = TableRows(table, rules.columns, job.code, job.reading, notes)
    apply_settings(members, settings, notes)
    settle_loads(job, rules, members, notes)
    forces = read_member_forces(job, rules, sources, notes, progress) if sources else None
    # The force tables may have millions of rows, whose memory the check needs.
    sources.clear()
    return check_members(job, rules, members, forces, progress)

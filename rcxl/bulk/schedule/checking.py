"""The last steps of every run: read the forces of one kind of member, and check its rows."""

from collections.abc import Collection
from typing import Any

from rcxl.bulk.schedule.governing import governing_sheet
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.kinds import LAYOUTS
from rcxl.bulk.schedule.results import Results
from rcxl.bulk.schedule.unread_columns import list_unread_columns
from rcxl.kinds.engine import Progress, check_rows
from rcxl.kinds.reading import TableRows
from rcxl.kinds.row_rules import RowRules
from rcxl.tables.forces.finding import table_for
from rcxl.tables.forces.read import Forces, read_forces
from rcxl.tables.table import Table


def read_member_forces(
    job: Job, rules: RowRules[Any], tables: list[Table], notes: list[str], progress: Progress
) -> Forces:
    """Read the forces that a kind of member needs, from the one of these force tables that holds them."""
    return read_forces(
        table_for(rules.noun, rules.force_tables, tables),
        rules.components,
        extra=rules.extra_components,
        aliases=rules.component_headers,
        system=job.basis.units,
        units=job.force_units,
        decimal=job.reading.decimal,
        patterns=job.cases,
        service=job.service if rules.service else None,
        notes=notes,
        advance=lambda done: progress("Reading forces", done),
    )


def check_members(
    job: Job,
    rules: RowRules[Any],
    members: TableRows,
    forces: Forces | None,
    progress: Progress,
    *,
    left_out: Collection[tuple[str, str]] = (),
) -> Results:
    """Design and check the members. The notes do not repeat those that are known to be `left_out`."""
    checked = check_rows(rules, members, forces, left_out, progress)
    list_unread_columns(members, LAYOUTS[rules.name])
    return Results(
        job=job,
        rules=rules,
        members=members,
        verdicts=checked.verdicts,
        sheet=governing_sheet(LAYOUTS[rules.name], members, checked.governing),
        notes=list(dict.fromkeys(members.remarks)),
        orphans=checked.orphans,
    )

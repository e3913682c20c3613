"""Bring a schedule as an office draws it up to the form that is read: callouts, and whole rows."""

from collections.abc import Mapping
from typing import Any

from rcxl.bulk.schedule.callouts import with_callouts
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.several_rows import with_faces_joined, with_marks_carried_on
from rcxl.kinds.reading import vocabulary
from rcxl.kinds.row_rules import RowRules
from rcxl.tables.headers import Bound, Vocabulary
from rcxl.tables.table import Table


def tidied_schedule(job: Job, table: Table, rules: RowRules[Any], notes: list[str]) -> Table:
    """The table with its steel as callouts, and with what a member's several rows share in each of them."""
    units = job.basis.units
    known = vocabulary(rules.columns, job.reading)
    table = with_callouts(table, known, units, notes)
    fields = known.bind(table.headings, table.where, units)
    fields |= _extra_fields(table, rules, fields)
    table = with_marks_carried_on(table, rules, fields, notes)
    if rules.name == "beam":
        table = with_faces_joined(table, fields, notes)
    return table


def _extra_fields(table: Table, rules: RowRules[Any], fields: Mapping[str, Bound]) -> dict[str, Bound]:
    """The places of the extra columns, among those that the main `fields` have not taken."""
    extras = Vocabulary(column.field for column in rules.columns if column.extra)
    taken = {bound.place for bound in fields.values()}
    extra_fields = {}
    for place, heading in enumerate(table.headings):
        if place not in taken and (match := extras.match(heading)):
            field, _, _ = match
            extra_fields[field.key] = Bound(place, None)
    return extra_fields

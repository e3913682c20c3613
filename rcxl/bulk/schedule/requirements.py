"""What a schedule must have before any of its members is checked."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from rcxl.bulk.schedule.finding import Incomplete
from rcxl.bulk.schedule.job import Job
from rcxl.core.errors import InputError, quoted
from rcxl.kinds.reading import MOST_MEMBERS, TableRows, vocabulary
from rcxl.kinds.row_rules import RowRules
from rcxl.kinds.sizes import is_outline
from rcxl.tables.headers import split_unit, word
from rcxl.tables.table import Table, listed, whole


def require_settings(table: Table, kind: RowRules[Any], settings: Mapping[str, str]) -> None:
    """Refuse a force table that stands alone without the sizes and materials of its members."""
    if lacking := [each.split()[0] for each in kind.required if settings.keys().isdisjoint(each.split())]:
        sets = " ".join(f"--set {key}=VALUE" for key in lacking)
        raise InputError(
            f"{table.where} has the forces of {kind.noun}s, but not their {', '.join(lacking)}: give {sets},"
            " or after it a schedule with those columns and id"
        )


def require_columns(job: Job, table: Table, kind: RowRules[Any], settings: Mapping[str, str], units: str) -> None:
    """Refuse a schedule that lacks columns without which no row can be checked, naming them all."""
    fields = vocabulary(kind.columns, job.reading).bind(table.headings, table.where, units)
    keys = {*fields, *settings}
    if "size" in fields and any(is_outline(row[fields["size"].place]) for row in whole(table, MOST_MEMBERS).rows):
        keys.add("outline")
    lacking = [each.split() for each in kind.required if keys.isdisjoint(each.split())]
    shared = ["cover" if "cover" in each else each[0] for each in lacking]
    loads = list(kind.loads)
    unloaded = loads[:1] * (not job.forces and keys.isdisjoint(loads) and loads not in lacking)
    if names := [f"{each[0]} or cover" if "cover" in each[1:] else each[0] for each in lacking] + unloaded:
        headers = listed([heading.name for heading in table.headings if heading.name], 20)
        sets = " ".join(f"--set {key}=VALUE" for key in shared if key not in loads)
        ways = [sets] * bool(sets) + ["--forces FILE"] * bool(unloaded and kind.components)
        raise Incomplete(
            f"{table.where} has no column {', no '.join(names)}, which a {kind.noun} needs; it has {headers}."
            + f" Give {' and '.join(ways)}." * bool(ways)
            + f' Name a header with --map "{names[0].split()[0]}=HEADER", or another kind of member with --kind'
        )


def check_loads(job: Job, kind: RowRules[Any], members: TableRows, notes: list[str]) -> None:
    """Refuse loads that are missing, or whose sign or meaning is open."""
    table, fields = members.table, members.fields
    if job.forces and not kind.components:
        loads = ", ".join(item.key for item in kind.columns if item.load and not item.extra)
        raise InputError(f"--forces is not for a {kind.noun}: give its {loads or 'loads'} in the schedule")
    if job.service and not (job.forces and kind.service):
        raise InputError("--service names the service combinations in a table of reactions: it is for --kind footing")
    if job.forces and "id" not in fields:
        raise InputError(f'{table.where} has no column id to join the forces by: name it with --map "id=HEADER"')
    for name, cells in members.unread:
        if _MOMENT.fullmatch(word(split_unit(name)[0])) and any(cell not in ("", "0", 0) for cell in cells):
            if job.forces or any(item.load and item.key[0] == "M" and item.key in fields for item in kind.columns):
                members.ignored.append(f"the moment {split_unit(name)[0]}")
            else:
                raise InputError(
                    f'{table.where}: it is not clear which moment {quoted(name)} is: give --map, such as "M={name}"'
                )
    if kind.signed_axial and "N" in fields:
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

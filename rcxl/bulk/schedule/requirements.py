"""What a schedule must have before any of its members is checked."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from rcxl.bulk.schedule.finding import IncompleteSchedule
from rcxl.bulk.schedule.job import Job
from rcxl.bulk.schedule.unread_columns import looks_like_moment
from rcxl.core.errors import InputError, quoted
from rcxl.kinds.reading import MOST_MEMBERS, TableRows, vocabulary
from rcxl.kinds.row_rules import RowRules
from rcxl.kinds.sizes import is_outline
from rcxl.tables.headers import split_unit, word
from rcxl.tables.table import Table, listed, whole

#: A designer's names for an axial force, under which compression is positive.
_DESIGN_AXIAL = ("n", "nd", "nu", "pu", "ned")


def require_settings(table: Table, rules: RowRules[Any], settings: Mapping[str, str]) -> None:
    """Refuse a force table that stands alone without the sizes and materials of its members."""
    lacking = [choices[0] for choices in _lacking_inputs(rules, set(settings))]
    if lacking:
        raise InputError(
            f"{table.where} has the forces of {rules.noun}s, but not their {', '.join(lacking)}:"
            f" give {_as_settings(lacking)}, or after it a schedule with those columns and id"
        )


def require_columns(job: Job, table: Table, rules: RowRules[Any], settings: Mapping[str, str]) -> None:
    """Refuse a schedule that lacks columns without which no row can be checked, naming them all."""
    fields = vocabulary(rules.columns, job.reading).bind(table.headings, table.where, job.basis.units)
    keys = {*fields, *settings}
    if "size" in fields and any(is_outline(row[fields["size"].place]) for row in whole(table, MOST_MEMBERS).rows):
        keys.add("outline")
    lacking = _lacking_inputs(rules, keys)
    loads = list(rules.loads)
    lacks_loads = bool(loads) and not job.forces and keys.isdisjoint(loads) and loads not in lacking
    if not lacking and not lacks_loads:
        return

    names = [f"{first} or cover" if "cover" in others else first for first, *others in lacking]
    if lacks_loads:
        names.append(loads[0])
    first_to_map = lacking[0][0] if lacking else loads[0]
    headers = listed([heading.name for heading in table.headings if heading.name], 20)
    message = f"{table.where} has no column {', no '.join(names)}, which a {rules.noun} needs; it has {headers}."
    if options := _options_that_supply(rules, lacking, lacks_loads):
        message += f" Give {' and '.join(options)}."
    message += f' Name a header with --map "{first_to_map}=HEADER", or another kind of member with --kind'
    raise IncompleteSchedule(message)


def _lacking_inputs(rules: RowRules[Any], keys: set[str]) -> list[list[str]]:
    """The required inputs that are not among `keys`, each as the columns of which any would do."""
    return [choices.split() for choices in rules.required if keys.isdisjoint(choices.split())]


def _options_that_supply(rules: RowRules[Any], lacking: list[list[str]], lacks_loads: bool) -> list[str]:
    """The options of the command that could stand in for the columns that a schedule lacks."""
    keys = ["cover" if "cover" in choices else choices[0] for choices in lacking]
    options = []
    if settable := [key for key in keys if key not in rules.loads]:
        options.append(_as_settings(settable))
    if lacks_loads and rules.components:
        options.append("--forces FILE")
    return options


def _as_settings(keys: list[str]) -> str:
    """The options that would set these inputs."""
    return " ".join(f"--set {key}=VALUE" for key in keys)


def settle_loads(job: Job, rules: RowRules[Any], members: TableRows, notes: list[str]) -> None:
    """Refuse loads that cannot be joined, or whose sign or meaning is open, and make compression positive."""
    if job.forces and not rules.components:
        loads = ", ".join(column.key for column in rules.columns if column.load and not column.extra)
        raise InputError(f"--forces is not for a {rules.noun}: give its {loads or 'loads'} in the schedule")
    if job.service and not (job.forces and rules.service):
        raise InputError("--service names the service combinations in a table of reactions: it is for --kind footing")
    if job.forces and "id" not in members.fields:
        where = members.table.where
        raise InputError(f'{where} has no column id to join the forces by: name it with --map "id=HEADER"')
    _refuse_unclear_moments(job, rules, members)
    if rules.signed_axial and "N" in members.fields:
        _settle_axial_sign(job, rules, members, notes)


def _refuse_unclear_moments(job: Job, rules: RowRules[Any], members: TableRows) -> None:
    """Refuse an unknown column of moments, if the members have no other moments."""
    moments = [column.key for column in rules.columns if column.load and column.key.startswith("M")]
    if not moments or job.forces or any(key in members.fields for key in moments):
        return
    example = "M" if "M" in moments else moments[0]
    for header, cells in members.unread:
        if looks_like_moment(header) and any(cell not in ("", "0", 0) for cell in cells):
            raise InputError(
                f"{members.table.where}: it is not clear which moment {quoted(header)} is:"
                f' give --map, such as "{example}={header}"'
            )


def _settle_axial_sign(job: Job, rules: RowRules[Any], members: TableRows, notes: list[str]) -> None:
    """Turn N round if --compression says so. Without that option, refuse or note a sign that is in doubt."""
    N = members.load("N")
    if job.compression == "negative":
        # Unlike −N, this leaves no negative zero.
        given = members.given["N"]
        members.cells["N"][given] = 0.0 - N[given]
    if job.compression:
        return
    table = members.table
    names = [word(split_unit(heading.name)[0]) for heading in table.headings]
    mostly_negative = np.count_nonzero(N < 0) > np.count_nonzero(N > 0)
    has_design_name = names[members.fields["N"].place] in _DESIGN_AXIAL
    in_doubt = not has_design_name and (mostly_negative or "m3" in names)
    if in_doubt and rules.tries_both_signs:
        members.axial_sign_open = True
        notes.append("The sign of N is in doubt, so it is taken both ways: give --compression negative or positive.")
        return
    if in_doubt:
        raise InputError(
            f"{table.where} looks like an analysis program's forces, where compression may be negative:"
            " give --compression negative or --compression positive"
        )
    if mostly_negative:
        notes.append("Most N are negative, which is tension. If they are compression, give --compression negative.")

"""The verdicts of a run of members, as the last columns of their table."""

from collections.abc import Sequence

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Mask, or_blank
from rcxl.core.record import Column, Table
from rcxl.members.checks.check import Check, CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.verdict import Verdict, verdicts
from rcxl.members.checks.wording import daggered

OUT_OF_PLANE_EARTHQUAKE = CheckType("Plan torsion; earthquake across the frame")
EARTHQUAKE_LOAD = CheckType("Earthquake load")

#: Excel takes no longer text from an add-in's array.
_LONGEST = 250
#: Members that mirror each other then have one ratio, so the first of them is always the one named.
_PLACES = 9
#: The inputs of a member's check that a continuous beam or a frame takes too. It has no way to give the others.
_STRUCTURE_INPUTS = frozenset({"code", "cover", "exposure", "cmin_dur", "partitions", "category", "cross", "E", "D"})


def clipped(text: str) -> str:
    """Cut a text short where it is too long for a cell of an array."""
    return text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"


def clipped_list(items: Sequence[str]) -> str:
    """Join as many whole items as a cell of an array takes, and count the others."""
    text = "; ".join(items)
    kept = len(items)
    while len(text) > _LONGEST and kept > 1:
        kept -= 1
        text = "; ".join([*items[:kept], f"and {len(items) - kept} more"])
    return clipped(text)


def structure_verdicts(checks: Sequence[Check]) -> list[Verdict]:
    """Give the verdicts of a structure's members. A check is missing only if the structure takes its input."""
    return verdicts(checks, lambda name: name if name in _STRUCTURE_INPUTS else "")


def list_earthquake(members: Checklist, shaken: bool) -> None:
    """List what a plane frame leaves out of an earthquake; or, under a seismic code, that it has been given none."""
    if shaken:
        members.unchecked(OUT_OF_PLANE_EARTHQUAKE, "they need a model of the whole building")
    elif rules.seismic_columns.find(members.rec.basis):
        members.unchecked(EARTHQUAKE_LOAD, "give E", give="E")


def rests_on(members: Checklist, name: str, subject: str, where: "Mask | bool" = True) -> None:
    """Bring a rule of the analysis into the members' verdicts, if its clause on `subject` is unconfirmed."""
    if "†" in rules.cite(members.rec.basis, subject):
        members.passed(CheckType(name, subject=subject), where)


def scope_columns(members: Sequence[Verdict]) -> Table:
    """Tabulate what governs each member and at what ratio, what was not checked, and the † clauses that it rests on."""
    return [*governing_columns(members), not_checked_column(members), unconfirmed_column(members)]


def governing_columns(members: Sequence[Verdict]) -> Table:
    """Tabulate what governs each member, and at what ratio."""
    return [
        Column("Governs", [verdict.governs for verdict in members]),
        Column("Governing ratio", or_blank(np.round([verdict.ratio for verdict in members], _PLACES))),
    ]


def not_checked_column(members: Sequence[Verdict]) -> Column:
    """Tabulate all that was not checked in each member."""
    return Column("Not checked", [clipped_list(verdict.not_checked) for verdict in members])


def unconfirmed_column(members: Sequence[Verdict]) -> Column:
    """Tabulate the † clauses that each member's verdict rests on."""
    return Column("Unconfirmed", [clipped(daggered(verdict.unconfirmed)) for verdict in members])


def missing_column(members: Sequence[Verdict]) -> Column:
    """Tabulate the checks of each member that an input would settle."""
    return Column("Missing", [clipped_list(verdict.missing) for verdict in members])

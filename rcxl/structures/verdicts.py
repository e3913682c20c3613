"""The verdicts of a run of members, as the last columns of their table."""

from collections.abc import Sequence

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Mask, or_blank
from rcxl.core.record import Column, Table
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.verdict import Verdict
from rcxl.members.checks.wording import daggered

OUT_OF_PLANE_EARTHQUAKE = CheckType("Plan torsion; earthquake across the frame")
EARTHQUAKE_LOAD = CheckType("Earthquake load")

#: Excel takes no longer text from an add-in's array.
_LONGEST = 250
#: Members that mirror each other then have one ratio, so the first of them is always the one named.
_PLACES = 9


def clipped(text: str) -> str:
    """Cut a text short where it is too long for a cell of an array."""
    return text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"


def list_earthquake(members: Checklist, shaken: bool) -> None:
    """List what a plane frame leaves out of an earthquake; or, under a seismic code, that it has been given none."""
    if shaken:
        members.unchecked(OUT_OF_PLANE_EARTHQUAKE, "they need a model of the whole building")
    elif rules.seismic_columns.find(members.rec.basis):
        members.unchecked(EARTHQUAKE_LOAD, "give E")


def rests_on(members: Checklist, name: str, subject: str, where: "Mask | bool" = True) -> None:
    """Bring a rule of the analysis into the members' verdicts, if its clause on `subject` is unconfirmed."""
    if "†" in rules.cite(members.rec.basis, subject):
        members.passed(CheckType(name, subject=subject), where)


def scope_columns(verdicts: Sequence[Verdict]) -> Table:
    """Tabulate what governs each member and at what ratio, what was not checked, and the † clauses that it rests on."""
    return [
        Column("Governs", [verdict.governs for verdict in verdicts]),
        Column("Governing ratio", or_blank(np.round([verdict.ratio for verdict in verdicts], _PLACES))),
        Column("Not checked", [clipped("; ".join(verdict.not_checked)) for verdict in verdicts]),
        Column("Unconfirmed", [clipped(daggered(verdict.unconfirmed)) for verdict in verdicts]),
    ]

"""The verdicts of a run of members, as the last columns of their table."""

from collections.abc import Sequence

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Mask, or_blank
from rcxl.core.record import Column, Table
from rcxl.members.checks.check import FAIL, Check
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.checks.verdict import Verdict
from rcxl.members.checks.wording import shortened

#: Excel takes no longer text from an add-in's array.
_LONGEST = 250
#: Members that mirror each other then have one ratio, so the first of them is always the one named.
_PLACES = 9
_NO_BARS = "no bars carry the loads: enlarge the section or allow larger bars"
#: What to change where a member whose steel was chosen still fails, by the check's name up to any comma.
_REMEDIES = {
    **dict.fromkeys(("Axial force and bending", "Minimum eccentricity"), _NO_BARS),
    **dict.fromkeys(("Least size", "Axial limit", "Maximum steel"), "enlarge the section"),
    **dict.fromkeys(("Maximum bottom steel", "Maximum top steel"), "enlarge the beam"),
    **dict.fromkeys(("Least width", "Least width in a seismic frame", "Depth over width"), "enlarge the beam's width"),
    **dict.fromkeys(("Least depth", "Depth over the slab"), "enlarge the beam's depth"),
    "Shift of the moment": "no bars that fit carry it: enlarge the beam",
    "Width over the column": "enlarge the column across the frame, or make the beam narrower",
    "Concrete strength": "use a stronger concrete",
}


def clipped(text: str) -> str:
    return text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"


def list_earthquake(members: Checklist, shaken: bool) -> None:
    """What a plane frame leaves out of an earthquake; or, under a seismic code, that it has been given none."""
    if shaken:
        members.unchecked(
            type_named("Plan torsion; earthquake across the frame"), "they need a model of the whole building"
        )
    elif rules.seismic_columns.find(members.rec.basis):
        members.unchecked(type_named("Earthquake load"), "give E")


def rests_on(members: Checklist, name: str, subject: str, where: "Mask | bool" = True) -> None:
    """Bring a rule of the analysis into the members' verdicts, if it is unconfirmed."""
    if "†" in rules.cite(members.rec.basis, subject):
        members.passed(type_named(name, subject=subject), where)


def with_remedy(check: Check) -> Check:
    """The check of a designed member, whose failure says what to change."""
    if (remedy := _REMEDIES.get(check.type.title.partition(",")[0])) is None:
        return check
    return check._replace(reason=np.where(check.status == FAIL, np.array(remedy, dtype=object), check.reason))


def scope_columns(found: Sequence[Verdict]) -> Table:
    """What governs each member and at what ratio, what was not checked, and the † clauses that it rests on."""
    return [
        Column("Governs", [verdict.governs for verdict in found]),
        Column("Governing ratio", or_blank(np.round([verdict.ratio for verdict in found], _PLACES))),
        Column("Not checked", [clipped("; ".join(verdict.not_checked)) for verdict in found]),
        Column(
            "Unconfirmed",
            [clipped("; ".join(f"{clause} †" for clause in shortened(verdict.unconfirmed))) for verdict in found],
        ),
    ]

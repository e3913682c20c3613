"""A connection's load cases, with the part that is from earthquake raised as a seismic code asks."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, or_else
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import FORCE, MOMENT, Quantity
from rcxl.core.record import Record
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.punching.inputs import SlabConnections

OVERSTRENGTH = CheckType("Overstrength of the earthquake")


class RaisedCases(NamedTuple):
    """The `connections` under the loads that are checked. `case` has the given load case that each row comes from."""

    connections: SlabConnections
    case: Array


def with_overstrength(rec: Record, given: SlabConnections) -> RaisedCases:
    """Make two cases of each, with its earthquake raised and acting each way. `rec` has a row for each connection."""
    count = len(given.member)
    if not given.shaken.any():
        return RaisedCases(given, np.arange(count))
    for name in ("M1", "M2"):
        without_whole = np.isnan(getattr(given, name)) & (abs(getattr(given, f"{name}_E")) > 0)
        refused = np.isin(np.arange(rec.rows), given.member[without_whole])
        rec.refuse(refused, f'{name}_E is a part of {name}, which is blank: give it, or "none"', code=UNREADABLE)
    code = rules.seismic_punching.find(rec.basis)
    if code is None:
        return RaisedCases(given, np.arange(count))

    case = np.arange(count).repeat(2)
    cases = given.take(case)
    reverse = np.tile([False, True], count)
    D = or_else(cases.overstrength, code.MOST_OVERSTRENGTH)
    work = rec.attempt(len(case))

    def raised(symbol: str, whole: Array, part: Array, quantity: Quantity) -> Array:
        """Give one load with its earthquake raised."""
        return code.raised_load(work, symbol, quantity, whole=whole, part=np.nan_to_num(part), D=D, reverse=reverse)

    V = raised("V", cases.V, cases.V_E, FORCE)
    M1 = raised("M1", cases.M1, cases.M1_E, MOMENT)
    M2 = raised("M2", cases.M2, cases.M2_E, MOMENT)
    # A column that pulls the slab down stresses it as the opposite load and moments would.
    sense = np.where(V < 0, -1, 1)
    # As the earthquake takes load off the column, less of the slab's own is deducted from it.
    share_left = np.maximum(V, 0) / np.where(cases.V > 0, cases.V, np.inf)
    deducted = np.where(V < cases.V, share_left, 1)
    return RaisedCases(cases.replace(V=sense * V, M1=sense * M1, M2=sense * M2, p=deducted * cases.p), case)


def list_unknown_earthquake(members: Checklist, given: SlabConnections) -> None:
    """List the connections of which no case says how much of its load is from earthquake."""
    stated = ~(np.isnan(given.V_E) & np.isnan(given.M1_E) & np.isnan(given.M2_E))
    unknown = ~np.isin(np.arange(members.rec.rows), given.member[stated])
    needs = 'give M1_E, M2_E or V_E with overstrength; or "none" if the loads already have D × E'
    members.unchecked(OVERSTRENGTH, needs, unknown, give="M1_E, M2_E or V_E")

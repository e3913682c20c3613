"""The pressure that bends a footing's slab: in all its strength cases, and again in the one that governs a check."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.record import Record
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.footing.inputs import SpreadFootings
from rcxl.members.footing.loads import FootingLoads
from rcxl.members.footing.spans import PlanAxis
from rcxl.members.footing.statics import FootingStatics, footing_statics
from rcxl.members.ground.resultant import contact_pressure
from rcxl.sections.contact import Contact


class SlabPressure(NamedTuple):
    """The soil's pressure under the `cases` at some places. It is NaN where the soil cannot balance the load."""

    cases: Array
    statics: FootingStatics
    soil: Contact

    @property
    def member(self) -> Array:
        """The footing of each case."""
        return self.statics.loads.member

    @property
    def w(self) -> Array:
        """The weight per area that acts against the pressure."""
        return self.statics.w

    def along(self, axis: PlanAxis) -> Contact:
        """Give the pressure with its x along an axis of the footing."""
        return self.soil if axis == "x" else self.soil.turned()


def strength_pressure(rec: Record, footings: SpreadFootings, loads: FootingLoads) -> SlabPressure:
    """Work out the pressure in the cases that the slab must carry.

    The footing's weight does not bend a slab that bears all over, so a twin is taken only where the base lifts.
    """
    cases = loads.on_concrete
    statics = footing_statics(rec.trial(len(cases)), footings, loads, cases)
    following = cases[statics.resultant.lifts & (cases + 1 < len(loads.twin))] + 1
    twins = following[loads.twin[following]]
    if twins.size:
        cases = np.concatenate([cases, twins])
        statics = footing_statics(rec.trial(len(cases)), footings, loads, cases)
    return SlabPressure(cases, statics, statics.resultant.balanced().contact())


class LoadedSlabs:
    """The slabs of some footings, ready to be checked into `members`."""

    def __init__(self, members: Checklist, footings: SpreadFootings, loads: FootingLoads) -> None:
        self.members = members
        self.footings = footings
        self.loads = loads
        self.in_every_case = strength_pressure(members.rec, footings, loads)
        cases = self.in_every_case.cases
        self.has_case = loads.in_any(cases)
        #: The footings that have strength cases, and stand on the soil in all of them.
        self.standing = self.has_case & ~loads.in_any(cases[~self.in_every_case.statics.resultant.inside])

    def work_towards(self, type: CheckType) -> Record:
        """Give the record whose steps go to the check of this type."""
        return self.members.work.towards(type.title.lower())

    def governing(self, work: Record, values: Array) -> SlabPressure:
        """Work out the pressure, with its steps, in each footing's case with the largest of the `values`."""
        cases = self.loads.worst(self.in_every_case.cases, np.nan_to_num(values))
        statics = footing_statics(work, self.footings, self.loads, cases)
        return SlabPressure(cases, statics, contact_pressure(work, statics.resultant.balanced()))

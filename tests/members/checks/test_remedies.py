"""A checklist's remedies take the place of the usual causes of failure."""

import numpy as np

from rcxl.codes.words import read_basis
from rcxl.core.record import Record
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist

STEEL = CheckType("Steel", remedy="add steel")
SPACING = CheckType("Spacing", remedy="use fewer bars")


def test_a_remedy_goes_to_the_failures_of_its_requirement_in_every_place():
    members = Checklist(Record(read_basis("TS500"), 2), [(STEEL, "enlarge the section")])
    demand = np.array([2.0, 0.5])
    members.cases(np.arange(2)).at_most(STEEL.at("top"), demand, 1.0)
    members.at_most(SPACING, demand, 1.0)
    reasons = [check.reason.tolist() for check in members.checks]
    assert reasons == [["enlarge the section", ""], ["use fewer bars", ""]]

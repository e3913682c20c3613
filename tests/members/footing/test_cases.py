"""The load cases of several footings at once."""

import numpy as np
import pytest

from rcxl.codes.words import read_basis
from rcxl.members.footing.inputs import SpreadFootings

MEMBER = np.array([0, 0, 1, 1, 2, 2, 2])
KINDS = np.array(["D", "L", "factored", "service", "W", "factored", "D"], dtype=object)
N = np.array([900, 400, 1500, 1000, 50, 1200, 700]) * 1e3


def entries(code):
    return SpreadFootings(read_basis(code), MEMBER, N=N, My=100 * N, case=KINDS)


@pytest.mark.parametrize("code", ["ACI318-19", "TS500", "EC2"])
def test_each_footing_has_the_cases_that_it_would_have_alone(code):
    together = entries(code).cases.loads
    for member in range(3):
        alone = entries(code).of_members(np.array([member])).cases.loads
        np.testing.assert_equal(together.of_members(np.array([member]))._asdict(), alone._asdict())


def test_a_twin_that_is_tried_alone_is_a_case_of_its_own():
    loads = entries("ACI318-19").cases.loads
    twins = np.flatnonzero(loads.twin)
    assert len(twins) == 2
    assert not loads.of_cases(twins, np.arange(2)).twin.any()

"""What each code's method for slender columns needs, and which columns it can tell to be short."""

import numpy as np
import pytest

from rcxl.codes import rules
from rcxl.codes.words import read_basis
from rcxl.core.record import Record


def may_be_slender(code, lk, ratio, sway):
    """Of a rectangle 400 mm deep, whose radius of gyration TS 500 and ACI 318 take as 120 mm."""
    basis = read_basis(code)
    slender = rules.slenderness(basis).may_be_slender(
        Record(basis), np.array([lk]), np.array([400.0]), np.array([False]), np.array([ratio]), np.array([sway])
    )
    return slender.item()


@pytest.mark.parametrize("code", ["TS500", "ACI318-19"])
@pytest.mark.parametrize(("ratio", "sway", "limit"), [(1, False, 22), (0, False, 34), (-1, False, 40), (-1, True, 22)])
def test_a_column_may_be_slender_from_the_limit_for_a_short_one(code, ratio, sway, limit):
    assert not may_be_slender(code, 120 * limit - 1, ratio, sway)
    assert may_be_slender(code, 120 * limit, ratio, sway)


def test_under_eurocode_2_the_length_alone_makes_no_column_short():
    assert may_be_slender("EC2", 100, -1, False)


@pytest.mark.parametrize("code", ["TS500", "ACI318-19"])
def test_the_moment_magnifier_needs_the_storey_s_and_no_bars(code):
    topic = rules.slenderness(read_basis(code))
    assert topic.METHOD == "moment magnifier"
    assert topic.NEEDS_STOREY_MAGNIFIER
    assert not topic.DEPENDS_ON_STEEL
    assert not topic.ADDS_IMPERFECTION


def test_nominal_curvature_needs_the_bars_and_adds_an_imperfection():
    topic = rules.slenderness(read_basis("EC2"))
    assert topic.METHOD == "nominal curvature"
    assert not topic.NEEDS_STOREY_MAGNIFIER
    assert topic.DEPENDS_ON_STEEL
    assert topic.ADDS_IMPERFECTION

"""Different sections are traced together, and each must come out as it does alone."""

import numpy as np
import pytest
from pytest import approx

import rcxl

SECTIONS = [
    "RECT 400x400 8Ø20 dc=40",
    "RECT 300x700 8Ø16 dc=45",
    "RECT 450x420 4Ø25+4Ø16 dc=50",
    "CIRCLE 500 8Ø20 dc=50",
    "CIRCLE 640 8Ø25 dc=60",
    "CIRCLE 900 8Ø20 dc=60 t=150",
    "POLY (0,0) (400,0) (300,500) (100,500) BARS (60,50,600) (340,50,600) (200,450,300)",
    "POLY (0,0) (400,0) (400,500) (100,500) BARS (60,50,600) (340,50,600) (250,450,300)",
]


@pytest.mark.parametrize("function", [rcxl.NL_MU, rcxl.NL_PHIY])
def test_a_range_of_sections_is_as_each_alone(function):
    rows = np.arange(len(SECTIONS))
    fc, N, angle = 25.0 + 2 * rows, 150.0 * (rows % 3), np.where(rows == 1, 90, 0)
    alone = [function(SECTIONS[k], fc[k], 420, "SI", N[k], angle[k]) for k in rows.tolist()]
    assert function(SECTIONS, fc, 420, "SI", N, angle) == approx(alone, rel=1e-7)


def test_skew_rows_and_a_refused_one_leave_the_others_alone():
    sections, N, angle = SECTIONS[:1] * 2 + SECTIONS[2:3] * 2, [500, 9000, 500, 500], [0, 0, 30, 60]
    found = rcxl.NL_MU(sections, 30, 420, "SI", N, angle)
    assert np.isnan(found[1])
    assert found[[0, 2, 3]] == approx([rcxl.NL_MU(sections[k], 30, 420, "SI", 500, angle[k]) for k in (0, 2, 3)])


@pytest.mark.parametrize("code", ["EC2 UK net", "TS500 TBDY2018 net"])
def test_acis_estimates_take_no_rule_from_another_code(code):
    assert rcxl.NL_PHIU_ACI(300, 460, 1257, 60, 420, code) == approx(0.003e3 * 0.65 * 0.85 * 60 * 300 / (1257 * 420))


@pytest.mark.parametrize("angles", [[0, 180, 90, 270], [45, 225], [180, 0]])
def test_opposite_angles_in_one_range(angles):
    """A square is the same under each of a set of angles."""
    square = "RECT 400x400 8Ø24 dc=40"
    alone = rcxl.NL_MU(square, 30, 420, "SI", 300, angles[0])
    assert rcxl.NL_MU(square, 30, 420, "SI", 300, angles) == pytest.approx(alone, rel=1e-7)

"""The design-aids template, with its inputs changed and recalculated."""

from math import pi, sqrt

import pytest

import rcxl
from rcxl.core import quantities as q
from tests.members.beam.samples import CODES


@pytest.fixture
def aids(opened):
    return opened("design_aids")


def test_aids_reproduce_the_table_of_the_notes(aids):
    # 16.5 MPa gives the notes' rounded fcd of 11 MPa.
    assert 0 < aids["rho_t"] < 0.01
    aids.update(fc=16.5, concretes=[16.5, 25.5], fy_2=191 * 1.15)
    assert aids["limit_K"][1:3] == pytest.approx([449, 307], rel=0.003)
    assert aids["limit_j"][1:3] == pytest.approx([0.861, 0.776], rel=0.002)
    assert aids["class_K_l"][:3] == [pytest.approx(449, rel=0.003), pytest.approx(291, rel=0.003), ""]
    assert aids["second_rho_b"][0] == pytest.approx(0.0316, rel=0.003)
    assert aids["second_rho_b"][2] == ""


@pytest.mark.parametrize("basis", CODES)
def test_aids_follow_the_materials(aids, basis):
    code, units = basis.split()
    aids.update(code=code, units=units, fc="C30", fy="S500", m=0.15, layout="four faces")
    assert (aids.recalculate(), aids["verdict"]) == ([], "OK")
    rho, Rn = ([value for value in aids[name] if value != ""] for name in ("curve_rho", "curve_Rn"))
    assert len(rho) > 10
    assert rho[-1] == pytest.approx(aids["rho_max"])
    fc, fy = (20, 500 / 1.15) if code == "TS500" else (30, 500)
    assert Rn == pytest.approx([r * fy * (1 - r * fy / (1.7 * fc)) / q.STRESS.factor(units) for r in rho])
    assert aids["rho_t"] == pytest.approx(rcxl.COL_CHART_RHO(0.471, 0.15, 0.8, "C30", "S500", basis, "four faces"))


def test_strong_concrete_with_mild_steel_leaves_the_tables_standing(aids):
    aids.update(code="ACI318-19", fc=70, fy=220, concretes=[70], n=None, m=None)
    assert aids["verdict"] == "OK"
    assert aids["rho_b"] > 0.1
    assert aids["limit_K"][3] == aids["class_K_b"][0] == "–"


def test_the_steel_read_from_the_chart_carries_the_load(aids):
    aids.update(layout="round", n=0.5, m=0.15, gamma=0.8)
    area, fcd = 2400 * pi / aids["rho_t"], 25 / 1.5
    D = sqrt(4 * area / pi)
    section = rcxl.SEC_CIRCLE(D, "24Ø20", 0.1 * D)
    Mr = rcxl.COL_MR(section, 0.5 * area * fcd / 1e3, 25, 420, "TS500")
    assert Mr == pytest.approx(0.15 * area * D * fcd / 1e6, rel=0.001)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"fc": 4000}, "psi"),
        ({"gamma": 1}, "0.9"),
        ({"m": 0.5}, "4% of steel"),
        ({"n": 1}, "enlarge the column"),
        ({"m": None}, "or neither"),
        ({"concretes": ["strong"]}, "strong"),
    ],
)
def test_bad_aids_input_never_passes(aids, inputs, cause):
    aids.update(**inputs)
    assert aids["verdict"] == "ERROR"
    assert cause in aids["problem"]

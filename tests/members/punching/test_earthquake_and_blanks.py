"""A connection under earthquake, and with inputs that are blank or "none"."""

import pytest

import rcxl
from tests.members.calls import faults_in_working, table, with_status

SLAB = {"V": 300, "c1": 500, "c2": 500, "d": 200, "fc": 30, "code": "TS500 TBDY2018", "position": "interior", "M1": 140}
FCTD = 0.35 * 30**0.5 / 1.5


def ratio(given):
    return table("PUNCH_CHECK", given)["Punching"][3]


def by_hand(V, M):
    """TBDY 7.11.8 on a square of 700 mm, whose J is 2/3 d b³."""
    return (abs(V) * 1e3 / (2800 * 200) + 0.4 * abs(M) * 1e6 * 350 / (2 / 3 * 200 * 700**3)) / FCTD


def missing(given):
    return rcxl.RC_VERDICT(rcxl.PUNCH_CHECK(**given), "missing")


@pytest.mark.parametrize(
    ("changes", "V", "M"),
    [
        ({"M1_E": 120, "overstrength": 2.5}, 300, 320),
        ({"M1_E": 120}, 300, 380),
        ({"M1_E": "none"}, 300, 140),
        ({"M1_E": -40, "overstrength": 2}, 300, 260),
        ({"V_E": 50, "overstrength": 2}, 350, 140),
        ({"V": [100, 300], "M1": [150, 140], "M1_E": [130, 0], "overstrength": 2.5}, 100, 345),
    ],
)
def test_the_earthquake_is_raised_and_acts_each_way(changes, V, M):
    assert ratio(SLAB | changes) == pytest.approx(by_hand(V, M))
    assert not faults_in_working("PUNCH_CHECK", SLAB | changes)


def test_a_design_is_for_the_raised_loads():
    given = SLAB | {"h": 260, "fyw": 420, "M1_E": 120, "overstrength": 2.5}
    ((steel, (lines, verdict, *_)),) = table("PUNCH_DESIGN", given).items()
    assert verdict == "OK"
    assert steel != "none"
    assert not faults_in_working("PUNCH_CHECK", given | {"steel": steel, "lines": lines})
    ((steel, (_, verdict, *_)),) = table("PUNCH_DESIGN", given | {"steel": "none"}).items()
    assert (steel, verdict[:4]) == ("none", "FAIL")


def test_a_part_needs_its_whole():
    assert "M2_E is a part of M2" in table("PUNCH_CHECK", SLAB | {"M2_E": 30})


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({}, "M1_E"),
        ({"M1_E": "none"}, ""),
        ({"code": "TS500", "M1": None}, ""),
        ({"code": "TS500", "position": None}, "(position)"),
        ({"code": "TS500", "position": "edge", "M1": None, "M2": 10}, "(M1)"),
        ({"code": "TS500", "position": "corner"}, "(M2)"),
    ],
)
def test_what_is_missing(changes, named):
    listed = missing(SLAB | changes)
    assert named in listed if named else not listed


@pytest.mark.parametrize(("rho", "status"), [(0.0026, "FAIL"), (0.0028, "NOT CHECKED")])
def test_top_steel_that_is_too_little_of_any_grade_fails(rho, status):
    """ACI 8.6.1.2: 5 V/(φ αs fy d²) is 0.0027 at 690 MPa, the strongest steel."""
    given = SLAB | {"code": "ACI318-19", "V": 450, "M1": None, "rho": rho}
    assert table("PUNCH_CHECK", given)["Least top steel over the column"][4] == status


@pytest.mark.parametrize(("code", "least"), [("TS500", 15), ("ACI318-19", 20), ("EC2 UK", 20)])
def test_a_depth_that_leaves_no_cover_fails(code, least):
    given = SLAB | {"code": code, "M1": None}
    assert with_status(table("PUNCH_CHECK", given | {"h": 204 + least}), "FAIL") == ["Cover"]
    assert "Cover" not in table("PUNCH_CHECK", given | {"h": 205 + least})


def test_a_hair_of_a_second_moment_changes_nothing():
    given = SLAB | {"code": "EC2", "c1": 900, "c2": 300}
    assert ratio(given | {"M2": 0.001}) == pytest.approx(ratio(given), rel=1e-4)
    assert not faults_in_working("PUNCH_CHECK", given | {"M2": 1})


@pytest.mark.parametrize("code", ["TS500", "ACI318-19", "EC2"])
def test_an_earthquake_part_needs_its_whole_under_every_code(code):
    with pytest.raises(rcxl.InputError, match="M1_E is a part of M1"):
        rcxl.PUNCH_CHECK(500, 400, 400, 220, 30, code, "interior", M1_E=200)


@pytest.mark.parametrize(("position", "M1", "hair"), [("interior", 0, 0.001), ("edge", "none", -0.001)])
def test_the_eurocode_beta_does_not_jump_at_a_hair_of_moment(position, M1, hair):
    def ratio(M):
        M2 = "none" if position == "edge" else None
        return rcxl.RC_UTILISATION(rcxl.PUNCH_CHECK(300, 400, 400, 220, 30, "EC2", position, M, M2, rho=0.01))

    assert ratio(hair) == pytest.approx(ratio(M1), rel=1e-3)

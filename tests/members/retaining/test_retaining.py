"""Retaining walls: the verdict's honesty, and design."""

import numpy as np
import pytest
from pytest import approx

import rcxl
from tests.members.foundations import WALL, failures, wall


def test_a_wall_without_a_toe_anchors_its_heel_in_a_thicker_stem():
    given = WALL | dict.fromkeys(("B", "t", "hb", "stem_bars", "bottom", "top")) | {"code": "TS500", "toe": "none"}
    _, _, t, hb, *_, verdict = rcxl.RETAIN_DESIGN(**given | {"H": 6, "qa": 400})[1][:-5]
    assert (verdict, t < 900, hb < 900) == ("OK", True, True)


def test_backfill_that_is_too_heavy_for_the_soil_is_named():
    assert "backfill alone" in wall(qa=60)["Soil pressure"].clause
    assert "enlarge B" in wall(qa=75, B=2.2)["Soil pressure"].clause


def test_a_wall_that_tips_fails_and_its_base_is_not_passed():
    rows = wall(B=1.4)
    assert "enlarge B" in rows["Resultant within the base"].clause
    assert {"Resultant within the base", "Overturning", "Sliding"} <= set(failures(rows))
    assert (rows["Soil pressure"].status, rows["Toe; heel"].status) == ("NOT CHECKED",) * 2


def test_missing_bars_fail_and_missing_soil_values_are_named():
    rows = wall(top=None, qa=None, friction=None, code="EC2")
    assert "Bending, heel" in failures(rows)
    names = "Soil pressure", "Bearing resistance", "Sliding", "Ground water", "Minimum steel, along the stem"
    assert {rows[name].status for name in names} == {"NOT CHECKED"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"slope": 31}, "flatten"),
        ({"slope": 26, "code": "EC2"}, "design angle of 24.79"),
        ({"B": 1.1}, "enlarge B"),
        ({"t_top": 450}, "more than t"),
        ({"passive": "counted"}, "depth and phi_base"),
        ({"cu": 50}, "allowable pressure"),
        ({"depth": 4}, "retains nothing"),
        ({"toe": 0}, 'give "none"'),
    ],
)
def test_a_refusal_names_its_cause(changes, words):
    with pytest.raises(rcxl.InputError, match=words):
        wall(**changes)


@pytest.mark.parametrize("seed", range(4))
def test_a_design_passes_its_check_and_a_much_narrower_base_does_not(seed):
    rng, code = np.random.default_rng(seed), ["ACI318-19", "ACI318-14", "TS500", "EC2 UK"][seed % 4]
    names = ("B", "toe", "t", "hb", "stem_bars", "bottom", "top", "secondary", "ends")
    given = WALL | dict.fromkeys(names) | {"code": code, "H": rng.uniform(2, 8), "phi": rng.uniform(30, 38), "qa": 300}
    given |= {"slope": rng.choice([0, 12]), "surcharge": 10, "cover_base": 75, "depth": 1, "phi_base": 36}
    given |= {"water": given["H"] * rng.uniform(0.7, 1.5)}
    *values, verdict = rcxl.RETAIN_DESIGN(**given)[1][:-5]
    given |= dict(zip(names, values, strict=True))
    assert (verdict, failures(wall(**given))) == ("OK", [])
    assert failures(wall(**given | {"B": 0.75 * given["B"]}))


def test_the_drawn_pressures_add_up_to_the_forces():
    given = WALL | {"water": 2.5, "surcharge": 10, "slope": 10, "B": 2.6}
    x, below, z, behind = np.array([row[:4] for row in rcxl.RETAIN_XY(**given)[1:]]).T
    rows = wall(**given)
    assert -np.trapezoid(behind, z) == approx(rows["Sliding"].demand / 1.5)
    assert below.max() == approx(rows["Soil pressure"].demand)
    assert x[0] < x[1] < x[2]

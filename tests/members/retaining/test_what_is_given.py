"""What is given of a retaining wall is used, and what is not is missing."""

import math

import pytest
from pytest import approx

import rcxl
from tests.members.foundations import WALL, wall


def missing(**changes):
    return rcxl.RC_VERDICT(rcxl.RETAIN_CHECK(**WALL | changes), "missing")


@pytest.mark.parametrize("water", [0, "0", "0 m", "surface"])
def test_water_at_a_depth_of_zero_floods_the_backfill(water):
    thrust = (18 - 9.81) * 4**2 / 2 / 3 + 9.81 * 4**2 / 2
    assert wall(water=water)["Sliding"].demand == approx(1.5 * thrust)


def test_what_an_input_would_settle_is_missing():
    listed = missing(qa=None, friction=None)
    for name in ("qa", "friction", "water", "secondary", "depth"):
        assert f"({name})" in listed
    assert not missing(water="none", secondary="Ø16/250", depth=1, cover_base=75)


def test_a_wall_that_slides_on_any_soil_fails_without_friction():
    weight = 24 * 0.4 * (2.2 + 3.6) + 18 * 0.2 * 3.6
    flooded = wall(worked=True, friction=None, B=2.2, toe=1.6, water=0)["Sliding"]
    assert (flooded.status, flooded.limit) == ("FAIL", approx(1.2 * (weight - 9.81 * (4 + 0.4) / 2 * 2.2)))


@pytest.mark.parametrize(
    ("code", "bars", "fy", "ratio"),
    [
        ("ACI318-19", "Ø20/300", 420, 0.0018),
        ("ACI318-14", "Ø16/250", 420, 0.002),
        ("ACI318-14", "Ø18/300", 420, 0.0025),
        ("ACI318-14", "Ø16/250", 400, 0.0025),
        ("ACI318-02", "Ø16/250", 420, 0.002),
    ],
)
def test_before_318_19_a_stem_has_the_horizontal_steel_of_a_wall(code, bars, fy, ratio):
    steel = wall(worked=True, code=code, secondary=bars, fy=fy)["Minimum steel, along the stem"]
    assert steel.demand == approx(ratio * 1000 * 400)


@pytest.mark.parametrize("t", [400, 1200])
def test_the_horizontal_steel_that_is_designed_passes(t):
    given = WALL | {"code": "ACI318-14", "t": t}
    header, row = rcxl.RETAIN_DESIGN(**given)
    assert wall(**given, secondary=row[header.index("Secondary bars")])["Minimum steel, along the stem"].status == "OK"


def test_eurocode_bearing_takes_the_weights_as_favourable():
    """Annex D.3, in the first combination with 1.0 on the weights and 1.35 on the thrust."""
    rows = wall(code="EC2", phi=20, B=2.1, toe=0.4, cu=900, depth=0.4, water="none")
    Ka = math.tan(math.radians(35)) ** 2
    H = 1.35 * Ka * 18 * 4**2 / 2
    weights_by_lever = {0.6: 25 * 0.4 * 3.6, 1.05: 25 * 0.4 * 2.1, 1.45: 18 * 1.3 * 3.6}
    V = sum(weights_by_lever.values())
    width = 2 * (sum(x * W for x, W in weights_by_lever.items()) - H * 4 / 3) / V
    resistance = (math.pi + 2) * 900 * (1 + math.sqrt(1 - H / width / 900)) / 2 + 18 * 0.4
    assert rows["Bearing resistance, undrained"].ratio == approx(V / width / resistance)

"""No joint passes where what is given shows that it fails."""

import pytest
from pytest import approx

import rcxl

COLUMN = "RECT 500x500 12Ø20 dc=50"


def joint(N=1500, Vcol=150, section=COLUMN, beam="300x600", top="4Ø20", **more):
    table = rcxl.JOINT_CHECK(N, Vcol, section, beam, top, "3Ø18", "interior", 32, 30, 420, "TS500 TBDY2018", **more)
    return {row[0]: dict(zip(("demand", "limit", "unit", "ratio", "status"), row[1:], strict=False)) for row in table}


def hinge(As, d, As2, d2):
    """The resistance of a 300 mm beam of C30 and S420, by halving on the depth of the neutral axis."""
    low, high = 1.0, d
    for _ in range(60):
        c = (low + high) / 2
        concrete = 0.85 * 20 * 300 * 0.82 * c
        steel = As2 * max(min(600 * (c - d2) / c, 420 / 1.15), -420 / 1.15)
        low, high = (low, c) if concrete + steel > As * 420 / 1.15 else (c, high)
    return (concrete * (d - 0.41 * c) + steel * (d - d2)) / 1e6


def test_a_hinge_counts_the_bars_of_the_other_face():
    top, bottom = rcxl.BAR_AREA(["4Ø20", "3Ø18"])
    needed = 1.2 * (hinge(top, 550, bottom, 49) + max(hinge(bottom, 551, top, 50), hinge(bottom, 551, 0, 50)))
    assert joint(above=COLUMN, N_above=1200)["Strong column"]["demand"] == approx(needed)


def test_the_strong_column_fails_without_the_load_above_if_no_load_would_do():
    weak = {"section": "RECT 500x300 8Ø16 dc=50", "above": "RECT 500x300 8Ø16 dc=50", "beam": "300x900"}
    assert joint(**weak)["Strong column"]["status"] == "FAIL"
    assert joint(N=300, **weak)["Strong column"]["status"] == "NOT CHECKED"
    assert joint(above=COLUMN)["Strong column"]["status"] == "NOT CHECKED"


def test_a_leg_counts_only_where_it_holds_a_bar():
    assert joint(ties="8L-Ø8/100") == joint(ties="4L-Ø8/100")


@pytest.mark.parametrize(
    ("given", "check"),
    [
        ({"ties": "none"}, "Joint ties"),
        ({"ties": "Ø6"}, "Joint tie size"),
        ({"ties": "900/200"}, "Joint tie spacing"),
        ({"fyw": 220}, "Steel grade"),
    ],
)
def test_what_is_given_of_the_ties_can_fail(given, check):
    assert joint(**given)[check]["status"] == "FAIL"


def test_a_shear_that_the_beams_cannot_cause_is_refused():
    with pytest.raises(rcxl.InputError, match=r"Vcol = 1,?500 kN is more than"):
        joint(Vcol=1500)


@pytest.mark.parametrize(
    ("loads", "place"),
    [
        # The bars yield at 3770 × 420/1.15 N, or 1377 kN.
        ({"N": -1400, "above": COLUMN, "N_above": -100}, "below"),
        ({"N": -100, "above": COLUMN, "N_above": -1400}, "above"),
        ({"N": 15000, "above": "none", "Vcol": 0}, "below"),
    ],
)
def test_a_load_that_a_column_cannot_carry_fails(loads, place):
    assert joint(**loads)[f"Axial load, column {place}"]["status"] == "FAIL"


def test_a_load_that_a_column_can_carry_leaves_its_own_checks_to_be_made():
    checks = joint(N=-1350, above=COLUMN, N_above=-1350)
    assert not [name for name in checks if name.startswith("Axial load")]
    assert checks["The columns' own checks"]["status"] == "NOT CHECKED"


@pytest.mark.parametrize(("offset", "factor"), [(75, 1.7), (76, 1.0), (150, 1.0)])
def test_only_the_width_that_meets_the_column_confines(offset, factor):
    limit = joint(beam="400x600", cross=400, offset=offset)["Joint shear"]["limit"]
    assert limit == approx(factor * (500 - 2 * offset) * 500 * 30**0.5 / 1000)

"""The template of a beam-column joint."""

import pytest
from pytest import approx

import rcxl
from rcxl.books import outcome, templates

COLUMN = "RECT 500x500 12Ø20 dc=50"
JOINT = {"N": [1500, 1000], "Vcol": [150, 140], "N_above": [1200, 800], "section": COLUMN, "above": COLUMN}
JOINT |= {"beam": "300x600", "top": "4Ø20", "bottom": "3Ø18", "position": "interior", "ties": "4L-Ø10/100"}
JOINT |= {"cover": 30, "fc": "C30", "fy": "B420C", "code": "TS500 TBDY2018"}


@pytest.mark.parametrize("units", ["SI", "US", "MKS"])
def test_the_example_passes_in_each_system_of_units(units):
    book = templates.example("joint", f"TS500 TBDY2018 {units}")
    assert (book["verdict"], book["units"]) == ("OK", units)
    assert book["ratio"] == approx(0.65, abs=0.05)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"position": "exterior", "offset": 60, "stirrup": "Ø12", "fyw": 500},
        {"beam2": "400x500+1200x120", "top2": "5Ø20", "bottom2": "4Ø16", "beam": "400x600", "cross": 400},
        {"above": "RECT 300x300 4Ø16 dc=40", "top": "6Ø22", "fc": "C25"},
    ],
)
def test_every_argument_reaches_the_check_by_its_own_name(opened, changes):
    book = opened("joint").update(**changes)
    table = rcxl.JOINT_CHECK(**JOINT | changes)
    shown = {check.description: check.ratio for check in outcome.checks(book)}
    for name, _, _, _, ratio, *_ in table[1:]:
        assert (shown[name] or None) == (approx(ratio) if ratio else None), name
    assert book["verdict"] == rcxl.RC_VERDICT(table, "status")


def test_a_top_joint_has_no_strong_column_and_no_shear_from_above(opened):
    book = opened("joint").update(above="none")
    assert book["verdict"] == "ERROR"
    book.update(Vcol=[0, 0], N_above=[None, None])
    assert (book["verdict"], book["strong_column_ratio"]) == ("OK", "–")

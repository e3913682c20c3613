import math

import pytest
from pytest import approx

import rcxl

BOX = [[0, 0], [400, 0], [400, 400], [0, 400]]
BAR = [[50, 50, 314]]


def test_typed_text_reads_as_the_functions_text_does():
    made = rcxl.COL_MR(rcxl.SEC_RECT(300, 500, "4Ø20+4Ø16", 40, 3), 500, 25, 420, "TS500")
    assert rcxl.COL_MR(" rect 300 × 500  4φ20 + 4T16 NB = 3 dc=40,0", 500, 25, 420, "TS500") == made


@pytest.mark.parametrize(
    ("b", "h", "bars", "top"),
    [(400, 400, "8Ø20", 3), (300, 600, "8Ø20", 2), (600, 300, "8Ø20", 4), (400, 400, "6Ø20", 3)],
)
def test_bars_are_spread_most_evenly(b, h, bars, top):
    assert sum(y == h / 2 - 40 for _, y, _ in rcxl.SEC_BARS(rcxl.SEC_RECT(b, h, bars, 40))[1:]) == top


def test_a_circle_has_a_bar_at_the_bottom():
    assert rcxl.SEC_BARS(rcxl.SEC_CIRCLE(500, "7Ø20", 50))[1][:2] == [0, -200]


def test_properties_by_hand():
    holes = [
        [100, 100],
        [180, 100],
        [180, 300],
        [100, 300],
        [None, None],
        [220, 100],
        [300, 100],
        [300, 300],
        [220, 300],
    ]
    section = rcxl.SEC_POLY(BOX[::-1], BAR, holes)
    assert rcxl.SEC_AREA(section) == approx(400**2 - 2 * 80 * 200)
    assert rcxl.SEC_INERTIA(section) == approx((400**4 - 160 * 200**3) / 12)
    assert rcxl.SEC_INERTIA("CIRCLE 20 8#6 dc=2 t=5", "US") == approx(math.pi * (20**4 - 10**4) / 64)
    assert rcxl.SEC_INERTIA("RECT 300x500 4Ø20 dc=50", "", "steel", 90) == approx(400 * math.pi * 100**2)
    assert [row for row in rcxl.SEC_OUTLINE(section) if row == ["", ""]] == [["", ""]] * 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (([[0, 0], [400, 400], [400, 0], [0, 400]], BAR), "crosses itself, at the edges from corners 1 and 3"),
        (([[0, 0], [400, 0], [200, 0]], BAR), "crosses itself"),
        (([[0, 0], [400, 0]], BAR), "at least 3"),
        ((BOX, [*BAR, [450, 50, 314]]), "bar 2 is outside"),
        ((BOX, [[5, 50, 314]]), "bar 1 is partly outside"),
        ((BOX, [*BAR, [350, 50, 314], [60, 50, 314]]), "bars 1 and 3 overlap"),
        ((BOX, [[200, 200, 314]], [[100, 100], [300, 100], [200, 300]]), "bar 1 is outside"),
        ((BOX, BAR, [[100, 100], [500, 100], [200, 300]]), "hole 1 crosses"),
        ((BOX, BAR, [[500, 100], [700, 100], [600, 300]]), "hole 1 is outside"),
        ((BOX, [[50, 50]]), "rows of x, y, area"),
    ],
)
def test_a_bad_polygon_says_what_is_wrong(arguments, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        rcxl.SEC_POLY(*arguments)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("RECT 400x400 7Ø20 dc=40", "even number"),
        ("RECT 400x400 8Ø20 dc=5", "partly outside"),
        ("RECT 400x400 8Ø20 dc=200", "half the section"),
        ("RECT 200x200 24Ø25 dc=40", "overlap"),
        ("RECT 400x400 8Ø20 dc=40 nb=5", "nb = 5"),
        ("RECT 400x400 8Ø20", "write it like"),
        ("RECT 400x400 8Ø20 dc=40 cover=3", "write it like"),
        ("CIRCLE 500 8Ø20 dc=100 t=100", "in the hole"),
        ("CIRCLE 300 40Ø20 dc=50", "overlap"),
        ("LAYERS 300x500 900@510", "layer 1 is outside"),
        ("LAYERS 300x500 900@450 bf=900", "both bf and hf"),
        ("400x400", "no section"),
    ],
)
def test_bad_text_says_what_is_wrong(text, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        rcxl.SEC_AREA(text)


def test_a_bad_row_of_sections_is_an_error_in_that_row_alone():
    good, bad = rcxl.SEC_RECT(400, 400, ["8Ø20", "7Ø20"], 40)
    assert good == "RECT 400x400 8Ø20 dc=40"
    assert math.isnan(bad)

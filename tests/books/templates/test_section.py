"""The section template, with its inputs changed and recalculated."""

import math

import pytest

import rcxl

CODES = ["TS500", "ACI318-19", "ACI318-14", "ACI318-02"]


def changed(book, **values):
    book.update(**values)
    book.recalculate()
    return book


@pytest.fixture
def section(opened):
    return lambda **values: changed(opened("section"), **values)


@pytest.mark.parametrize("code", CODES)
def test_the_default_polygon(section, code):
    book = section(code=code)
    assert (book["verdict"], book["Ag"]) == ("OK", pytest.approx(700**2 - 450**2))
    assert book["has_contour"] is True


def test_a_rectangle_three_ways(section):
    cases = {"names": ["A"], "loads": [1000], "Mx": [307.96 * math.cos(math.pi / 6)], "My": [307.96 / 2]}
    bars = [(x, y) for x in (40, 200, 360) for y in (40, 200, 360) if (x, y) != (200, 200)]
    x, y = zip(*bars, strict=True)
    polygon = {"corner_x": [0, 400, 400, 0], "corner_y": [0, 0, 400, 400], "bar_x": x, "bar_y": y}
    expected = rcxl.COL_RATIO("RECT 400x400 8Ø24 dc=40", 1000, cases["Mx"][0], cases["My"][0], 30, 420, "TS500")
    for shape in (
        {"shape": "rectangle", "h": 400, "bars": "8Ø24", "dc": 40},
        {"shape": "text", "typed": "RECT 400x400 8Ø24 dc=40"},
        {"bar_sizes": ["Ø24"] * 8, **polygon},
    ):
        book = section(**cases, **shape)
        assert (book["ratio"], book["plane"]) == pytest.approx((expected, 30))


def test_a_ring_and_a_box(section):
    assert section(shape="circle", h=1000, t=150, bars="24Ø20")["Ag"] == pytest.approx(math.pi * (500**2 - 350**2))
    assert section(hole_x=[80, 170, 170, 80], hole_y=[80, 80, 170, 170])["Ag"] == pytest.approx(287500 - 8100)


def test_a_load_past_the_squash_load_fails_without_a_contour(section):
    book = section(loads=[9000, 1900, 1500, 1800, 450, -200])
    assert (book["verdict"], book["has_contour"]) == ("FAIL", False)


def test_layers_bend_about_x_alone(section):
    tee = {"shape": "text", "typed": "LAYERS 300x600 2Ø12@40 4Ø20@560 bf=900 hf=120"}
    assert section(**tee, names=["A"], loads=[0], Mx=[150], My=[0])["verdict"] == "OK"
    assert "layers" in section(**tee)["problem"]


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"corner_x": [0, 700, 0, 700], "corner_y": [0, 0, 700, 700]}, "cross"),
        ({"bar_x": [600], "bar_y": [600], "bar_sizes": ["Ø20"]}, "outside"),
        ({"shape": "rectangle", "b": None}, "b is blank"),
        ({"shape": "text"}, "section"),
    ],
)
def test_a_bad_section_says_why(section, values, said):
    book = section(**values)
    assert book["verdict"] == "ERROR"
    assert said in book["problem"]

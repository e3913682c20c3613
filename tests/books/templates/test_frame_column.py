"""The frame-column template, with its inputs changed and recalculated."""

import math

import pytest

import rcxl

CODES = ["TS500", "ACI318-19", "ACI318-14", "ACI318-02"]


def changed(book, **values):
    book.update(**values)
    book.recalculate()
    return book


@pytest.fixture
def column(opened):
    return lambda **values: changed(opened("frame_column"), **values)


def test_the_default_is_the_sway_frame_example(column):
    book = column()
    assert (book["verdict"], book["frame"], book["governs"]) == ("OK", "sway", "1.4G + 1.6Q")
    printed = {"psi": 0.092, "k": 2.03, "slenderness": 59.3, "Nd": 1116, "M_2": 208, "total": 6072, "beta_s": 1.624}
    assert {name: book[name] for name in printed} == pytest.approx(printed, rel=0.005)
    assert book["Rm"] == pytest.approx(1.4 * 56 / 203.2)
    assert book["Md"] == pytest.approx(339.0, abs=0.1)


def test_the_printed_bars_fail(column):
    book = column(bars="8Ø24")
    assert (book["verdict"], book["strength"]) == ("FAIL", "FAIL")
    assert book["As"] == pytest.approx(4700, rel=0.01)
    assert column(bars=book["suggested"])["verdict"] == "OK"


def test_the_interior_column_takes_the_minimum_eccentricity(column):
    book = column(kind=2)
    assert (book["Nd"], book["k"]) == pytest.approx((1920, 1.57), rel=0.002)
    assert book["Md"] == pytest.approx(1920 * 0.027 * max(book["beta"], book["beta_s"]))


@pytest.mark.parametrize(
    ("code", "factors"), [("TS500", (1, 1.3, 1.3)), *((code, (1.2, 1, 1.6)) for code in CODES[1:])]
)
def test_wind_on_a_symmetric_sway_frame(column, code, factors):
    wind = {"lateral": "wind", "Vg": 0, "Vq": 0, "Vw": 90, "Nw": [30], "Mw_top": [-60], "Mw_foot": [70]}
    book = column(code=code, drift=12, bars="12Ø25", **wind)
    g, q, w = factors
    N, total = g * 500 + q * 260 - w * 30, g * 2600 + q * 1520
    assert book["governs"].count("−") == 1
    assert book["Nd"] == pytest.approx(N)
    if code == "TS500":
        EI = 0.4 * (3250 * math.sqrt(30) + 14000) * 400**4 / 12 / 1.5
        loads = [math.pi**2 * EI / (0.9 * math.sqrt(1 + alpha) * 3500) ** 2 / 1000 for alpha in (4.096, 2.048)]
        expected = (g * 80 + q * 60 + w * 70) / (1 - 1.3 * max(total / (2 * sum(loads)), N / loads[0]))
    else:
        expected = g * 80 + q * 60 + w * 70 / (1 - total * 12 / (203.2 * 4000))
    assert book["Md"] == pytest.approx(expected)


@pytest.mark.parametrize("code", CODES)
def test_a_braced_storey_in_single_curvature(column, code):
    book = column(code=code, drift=1, lc=6, Mg_foot=[40, 0], Mq_foot=[30, 0])
    ts = code == "TS500"
    N, M, dead = (1116, 208, 700) if ts else (1016, 192, 600)
    Ec = 3250 * math.sqrt(30) + 14000 if ts else 4700 * math.sqrt(30)
    Ncr = math.pi**2 * 0.4 * Ec * 400**4 / 12 / (1 + dead / N) / (book["k"] * 5500) ** 2 / 1000
    assert (book["frame"], book["beta_s"], book["Cm"]) == ("braced", 1, pytest.approx(0.8))
    assert book["Ncr"] == pytest.approx(Ncr)
    assert book["Md"] == pytest.approx(M * 0.8 / (1 - N / Ncr * (1.3 if ts else 1 / 0.75)))


def test_the_same_column_in_other_units(column):
    si = {name: column()[name] for name in ("psi", "k", "beta_s", "Md")}
    tf = 9.80665
    forces = {"Ng": [500, 800], "Nq": [260, 500], "Mg_top": [80, 0], "Mg_foot": [-80, 0], "Mq_top": [60, 10]}
    forces = {name: [value / tf for value in values] for name, values in (forces | {"Mq_foot": [-60, -10]}).items()}
    sizes = {"bw": 30, "hb": 50, "drift": 0.82, "dc": 4, "widths": [40, 40], "depths": [40, 40]}
    book = column(units="MKS", drift_shear=203.2 / tf, Vg=56 / tf, Vq=78 / tf, **sizes, **forces)
    assert book["verdict"] == "OK"
    assert {name: book[name] for name in si} == pytest.approx(si | {"Md": si["Md"] / tf})


def test_the_ends_of_the_columns(column):
    book = column(head="stop", foot="are fixed")
    assert (book["alphas_top"][0], book["alphas_foot"][0], book["clear"]) == (pytest.approx(2.048), "fixed", 3.75)
    assert column(own_top=[1], own_foot=[1])["k"] == pytest.approx(0.95 * math.sqrt(2))


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"bars": "7Ø24"}, "even"),
        ({"kind": 3}, "not in the storey's list"),
        ({"Vw": 20}, "lateral load is none"),
        ({"fc": 4000}, "psi"),
    ],
)
def test_bad_input_says_why(column, values, said):
    book = column(**values)
    assert book["verdict"] == "ERROR"
    assert said in book["problem"]


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"lc": 7}, "enlarge the column"),
        ({"tie": "Ø6"}, "tie size"),
        ({"code": "ACI318-19", "method": "buckling loads", "dc": 65}, "1.4"),
    ],
)
def test_a_column_past_a_limit_fails_and_says_why(column, values, said):
    book = column(**values)
    assert book["verdict"] == "FAIL"
    assert said in book["problem"]


def test_crowded_bars_fail(column):
    book = column(bars="20Ø18", nb=8)
    assert (book["verdict"], book["spacing"]) == ("FAIL", "FAIL")
    assert rcxl.COL_GAP(book["section"]) == pytest.approx(320 / 7 - 18)


def test_a_moment_out_of_the_plane_is_named_until_it_is_given(column):
    assert "moments out of the frame's plane" in column()["problem"]
    book = column(My=0)
    assert book["verdict"] == "OK"
    assert "moments out of the frame's plane" not in book["problem"]
    assert column(My=150)["strength"] == "FAIL"


def test_the_other_loads_out_of_the_plane_reach_the_check(column):
    assert column(Vx=2000)["verdict"] == "FAIL"
    assert "torsion" in column(T=300)["problem"]
    assert "torsion" not in column(T=0)["problem"]


def test_the_suggested_bars_are_of_the_given_sizes(column):
    assert column(sizes="Ø22")["suggested"].endswith("Ø22")

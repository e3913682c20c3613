"""The provisions that only a member's whole check reaches, on each side of their limits."""

from math import pi, sqrt

import pytest

import rcxl
from tests.members.foundations import PAD, WALL

BEAM = {"M_sag": 100, "M_hog": 0, "V": 80, "b": 300, "h": 500, "cover": 40, "fc": 30, "fy": 420, "code": "ACI318-19"}
BEAM |= {"bottom": "3Ø20", "top": "2Ø16", "stirrups": "Ø10/150", "span": 5, "support": "simple"}
DEMAND, LIMIT = 1, 2


def rows(table):
    return {row[0]: row for row in table}


def beam(**changes):
    return rows(rcxl.BEAM_CHECK(**BEAM | changes))


@pytest.mark.parametrize(
    ("code", "name", "limit"),
    [("ACI318-19", "span", 50 * 0.3), ("EC2", "span", 50 * 0.3 / (500 / 300) ** (1 / 3)), ("EC2", "h", 2.5 * 300)],
)
def test_lateral_stability(code, name, limit):
    assert "Lateral stability" not in beam(code=code, **{name: 0.99 * limit})
    assert "Lateral stability" in beam(code=code, **{name: 1.01 * limit})


@pytest.mark.parametrize(("spacing", "least"), [(150, 9.5), (300, 0.042 * 300)])
def test_the_least_bar_for_torsion(spacing, least):
    assert beam(T=20, stirrups=f"Ø10/{spacing}")["Size of the bars for torsion"][DEMAND] == pytest.approx(least)


def test_a_load_near_a_support():
    assert beam(load_distance=1.5)["Load near a support"][DEMAND] == pytest.approx(2 * 0.5)


@pytest.mark.parametrize(("N", "cot"), [(-1.5, (2.5 + 1.25) / 2), (-3, 1.25)])
def test_the_uk_limit_on_the_struts_sets_in_over_a_slight_tension(N, cot):
    at_45_degrees = 50 * pi / 150 * 0.9 * 440 * 420 / 1.15 / 1000
    assert beam(code="EC2 UK", N=N)["Shear"][LIMIT] == pytest.approx(cot * at_45_degrees)


@pytest.mark.parametrize(("share", "listed"), [(0.0098, False), (0.0102, True)])
def test_ts_500_asks_for_no_ties_under_a_hundredth_of_vc(share, listed):
    Vc = 0.8 * 0.65 * 0.35 * sqrt(25) / 1.5 * 600 * 550 / 1000
    table = rcxl.COL_CHECK(0, 50, 0, "RECT 600x600 12Ø22 dc=50", 25, 420, "TS500", "3L-Ø8/200", share * Vc)
    assert ("Least ties for shear, along y" in rows(table)) == listed


@pytest.mark.parametrize(("share", "slender"), [(0.0098, True), (0.0102, False)])
def test_aci_takes_the_curvature_from_a_hundredth_of_the_least_moment(share, slender):
    M = share * 1500 * 0.027
    assert (rcxl.COL_MD_BRACED(1500, M, M, "double", 400, 400, 3.6, 1, 0.6, 30, "ACI318-19") > 1.01 * M) == slender


@pytest.mark.parametrize(("t", "listed"), [(189, True), (190, False)])
def test_a_basement_wall(t, listed):
    table = rcxl.WALL_CHECK(500, 0, 10, 4000, t, 25, 30, 420, "ACI318-19", "Ø10/250", "Ø10/200", Hw=3, lu=3)
    assert ("Thickness of a basement wall" in rows(table)) == listed


@pytest.mark.parametrize(
    ("bars", "fy", "ratio"), [("Ø16/250", 420, 0.002), ("Ø17/250", 420, 0.0025), ("Ø16/250", 419, 0.0025)]
)
def test_the_horizontal_steel_of_a_stem(bars, fy, ratio):
    table = rcxl.RETAIN_CHECK(**WALL | {"code": "ACI318-14", "secondary": bars, "fy": fy})
    assert rows(table)["Minimum steel, along the stem"][DEMAND] == pytest.approx(ratio * 1000 * 400)


@pytest.mark.parametrize(("fy", "ratio"), [(60_000, 0.002), (59_000, 0.0025)])
def test_the_same_in_inch_pound_units(fy, ratio):
    table = rcxl.RETAIN_CHECK(12, 120, 30, 2, 4000, fy, "ACI318-14 US", 10, 2.5, 16, 16, "#5@6", secondary="#5@10")
    assert rows(table)["Minimum steel, along the stem"][DEMAND] == pytest.approx(ratio * 12 * 16)


def footing(**changes):
    return rows(rcxl.FOOT_CHECK(**PAD | {"code": "EC2"} | changes))


def test_the_thinnest_bar_of_a_footing():
    assert footing(bars_x="Ø6/40")["Bar diameter, along x"][DEMAND] == 8


@pytest.mark.parametrize(("N", "listed"), [(4900, False), (5100, True)])
def test_splitting_on_rock(N, listed):
    assert ("Splitting of a footing on rock" in footing(N=N, B=1, L=1)) == listed


def test_a_foundation_takes_six_tenths_of_the_overstrength():
    shaken = {"code": "TS500 TBDY2018 sds=1", "N": [600, 200], "case": ["D", "E"], "h": 500, "overstrength": 3}
    pressure = footing(**shaken, qa=250, gamma=18, depth=1.5, water="none")["Soil pressure"][DEMAND]
    assert pressure == pytest.approx((1.2 * 600 + 0.6 * 3 * 200) / 2.5**2 + 1.2 * (25 * 0.5 + 18))


def test_a_connection_takes_the_largest_overstrength_if_none_is_given():
    def ratio(M1, M1_E):
        return rcxl.RC_UTILISATION(rcxl.PUNCH_CHECK(300, 500, 500, 200, 30, "TS500 TBDY2018", M1=M1, M1_E=M1_E))

    assert ratio(140, 120) == pytest.approx(ratio(20 + 3 * 120, "none"))


def test_the_nominal_stiffness_of_a_storey_that_sways():
    frame = ([6, 6, 6], [4, 3.2, 3.2, 3.2], "400x400", "300x550", 30, 35, 15, [25, 25, 25, 15], "EC2")
    header, first, *_ = rcxl.FRAME_STABILITY(*frame)
    # Annex B for C30 at 50% humidity, h0 = 200 mm and 28 days.
    creep = (1 + 0.5 / (0.1 * 200 ** (1 / 3)) * (35 / 38) ** 0.7) * (35 / 38) ** 0.2 * 16.8 / sqrt(38) / (0.1 + 28**0.2)
    phi_ef = creep * (35 + 0.3 * 15) / (1.35 * 35 + 1.5 * 15)
    index = first[header.index("Index")] * 0.4 / (0.3 / (1 + 0.5 * phi_ef))
    assert first[header.index("Magnifier")] == pytest.approx(1 / (1 - index), rel=1e-3)

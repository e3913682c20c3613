import math

import numpy as np
import pytest
from pytest import approx

import rcxl

CODES = ["TS500", "ACI318-19", "ACI318-14", "ACI318-02 spiral"]


@pytest.mark.parametrize("code", CODES)
def test_required_steel_passes_its_own_check_exactly(code):
    rng = np.random.default_rng(3)
    corners = [[0, 0], [400, 0], [400, 500], [0, 500]]
    places = [(x, y) for x in (60, 200, 340) for y in (60, 250, 440) if (x, y) != (200, 250)]
    loads = rng.uniform((-300, 230, -70), (2600, 330, 70), (12, 3))
    for (N, Mx, My), As in zip(
        loads, rcxl.COL_AS("RECT 400x500 8Ø20 dc=60 nb=3", *loads.T, 30, 420, code), strict=True
    ):
        ratio = rcxl.COL_RATIO(
            rcxl.SEC_POLY(corners, [(*place, max(As, 8) / 8) for place in places]), N, Mx, My, 30, 420, code
        )
        assert ratio <= 1
        assert As == 0 or ratio == approx(1, abs=1e-6)


def test_required_steel_at_the_extremes():
    section = "RECT 400x400 8Ø20 dc=40"
    assert rcxl.COL_AS(section, [0, 500, -365.217391], 0, 0, 30, 420, "TS500") == approx([0, 0, 1000])
    assert rcxl.COL_AS(section, 3000, 0, 0, 30, 420, "ACI") == approx((3e6 / 0.52 - 25.5 * 160000) / (420 - 25.5))
    for N, M in ((1000, 900), (2900, 0)):
        with pytest.raises(rcxl.InputError, match="enlarge the section"):
            rcxl.COL_AS(section, N, M, 0, 30, 420, "TS500")


@pytest.mark.parametrize("code", CODES)
def test_selected_bars_pass_their_own_check_and_the_limits(code):
    rng = np.random.default_rng(4)
    b, h = rng.choice([300, 400, 500, 700], (2, 30))
    N = rng.uniform(-0.05, 0.4, 30) * b * h * 30 / 1e3
    Mx, My = rng.uniform(-0.06, 0.06, (2, 30)) * b * h * 30 * np.array([h, b]) / 1e6
    bars = rcxl.COL_BARS(b, h, 50, N, Mx, My, 30, 420, code)
    sections = rcxl.SEC_RECT(b, h, bars, 50)
    assert (rcxl.COL_RATIO(sections, N, Mx, My, 30, 420, code) <= 1).all()
    assert (rcxl.BAR_AREA(bars) >= 0.01 * b * h).all()
    assert (rcxl.BAR_AREA(bars) <= (0.04 if code == "TS500" else 0.08) * b * h).all()
    for section, callout in zip(sections, bars, strict=True):
        points, diameter = [row[:2] for row in rcxl.SEC_BARS(section)[1:]], float(callout.split("Ø")[1])
        assert min(math.dist(p, q) for k, p in enumerate(points) for q in points[:k]) - diameter >= max(
            40, 1.5 * diameter
        )


def test_no_fewer_bars_of_the_size_would_do():
    loads = ([1116, 300, 2000], [250, 230, 100], [0, 60, 150])
    number = int(rcxl.COL_BARS_ALL(400, 400, 40, *loads, 30, 420, "TS500", "Ø20").split("Ø")[0])
    fewer, enough = (
        rcxl.COL_RATIO(f"RECT 400x400 {n}Ø20 dc=40", *loads, 30, 420, "TS500").max() for n in (number - 2, number)
    )
    assert enough <= 1 < fewer


def test_round_columns_and_us_bars():
    bars = rcxl.COL_BARS("round", 20, 2.5, 400, 200, 100, 5000, 60000, "ACI US spiral")
    assert "#" in bars
    assert 0.85 < rcxl.COL_RATIO(rcxl.SEC_CIRCLE(20, bars, 2.5), 400, 200, 100, 5000, 60000, "ACI US spiral") <= 1


def test_an_impossible_demand_is_refused_in_its_row_alone():
    good, bad = rcxl.COL_BARS(300, 300, 40, 500, [50, 900], 0, 25, 420, "TS500")
    assert "Ø" in good
    assert math.isnan(bad)
    with pytest.raises(rcxl.InputError, match="enlarge the section"):
        rcxl.COL_BARS_ALL(300, 300, 40, 500, [50, 900], 0, 25, 420, "TS500")


@pytest.mark.parametrize("layout", ["two faces", "three layers", "four faces", "round"])
def test_a_chart_read_at_its_own_curve_gives_its_ratio(layout):
    n, m = np.array([row[:2] for row in rcxl.COL_CHART(0.02, 0.8, 25, 420, "TS500", layout)[3:25]]).T
    assert rcxl.COL_CHART_RHO(n, m, 0.8, 25, 420, "TS500", layout) == approx(0.02, rel=1e-3)


def test_axial_strength_and_detailing_by_hand():
    assert rcxl.COL_N0(160000, 3200, 30, 420, ["TS500 nominal", "ACI"]) == approx([5424, 0.65 * (5424 - 81.6)])
    assert rcxl.COL_NMAX(160000, 3200, 30, 420, ["TS500", "ACI"]) == approx([2880, 0.52 * (5424 - 81.6)])
    assert rcxl.COL_NT(1000, 420, ["TS500", "ACI"]) == approx([420 / 1.15, 378])
    assert rcxl.COL_NT_CRACK(90000, 25, "TS500") == approx(90 * 1.75 / 1.5)
    assert rcxl.COL_NT_ASMIN(90000, 25, 420, "TS500") == approx(1.5 * 90000 * 1.75 / 420)
    assert rcxl.COL_AGMIN(3600, 30, 420, "TS500", ["code", "seismic", "preliminary"]) == approx([2e5, 3e5, 2.4e5])
    assert rcxl.COL_AGMIN(3600, 30, 420, "ACI") == approx(3.6e6 / (0.52 * (25.5 * 0.99 + 4.2)))
    assert rcxl.COL_ASMIN(1e5, "TS500", [0, 100, 600, 900]) == approx([1000, 500, 780, 1000])
    assert rcxl.COL_ASMAX(1e5, [["TS500"], ["ACI"]], ["clear", "lap"]).ravel() == approx([4000, 6000, 8000, 8000])
    core, rho = math.pi * 170**2, 4 * 78.5 / (340 * 40)
    second = (core * (0.85 * 25 + 2 * rho * 220) + 1608 * 220) / 1e3
    assert rcxl.COL_N0_SPIRAL(340, 1608, 78.5, 40, 25, 220, 220, "TS500 nominal") == approx(second)
    assert rcxl.COL_TIE_SIZE(["8Ø20", "8Ø30"], "TS500") == approx([8, 10])
    assert rcxl.COL_TIE_SMAX(300, 500, "8Ø14", "Ø8", "TS500", ["middle", "end"]) == approx([150, 84])
    assert rcxl.COL_TIE_SMAX(20, 20, "8#10", "#3", "ACI US") == approx(18)
    assert rcxl.COL_CONFINED_LENGTH(300, 400, [3, 4.2], [["TS500"], ["ACI"]]).ravel() == approx([600, 700, 500, 700])
    full = 0.3 * (160000 / 350**2 - 1) * 100 * 350 * 30 / 420
    assert rcxl.COL_ASH(400, 400, 25, 100, [1500, 500], 30, 420, "TS500") == approx([full, full * 2 / 3])


def test_least_sizes_gaps_and_ties_over_a_lap():
    assert rcxl.COL_HMIN(["rectangular", "round", "flanged", "box"], "TS500 MKS") == approx([25, 30, 20, 12])
    assert rcxl.COL_GAP("CIRCLE 500 6Ø20 dc=50") == approx(200 - 20)
    assert rcxl.COL_GAPMIN(["8Ø20", "4Ø32+4Ø20"], "TS500") == approx([40, 48])
    assert rcxl.COL_GAPMIN("8#6", "ACI US") == approx(1.5)
    assert rcxl.COL_TIE_SMAX(400, 600, "8Ø20", "Ø8", "TS500", "lap") == approx(100)

import numpy as np
import pytest

import rcxl
from rcxl.materials.bars import read_bars
from tests.members.beam.samples import CODES, beams, is_text, pick, within_the_codes


@pytest.mark.parametrize("code", CODES)
def test_chosen_bars_pass_at_their_real_depth(code):
    s = within_the_codes(beams(code, 150))
    s.M *= 0.8
    s.top = rcxl.RC_BARS2(s.M, s.b, s.h, s.cover, s.fc, s.fy, code, None, s.bf, s.hf)
    s = pick(s, is_text(s.top))
    assert len(s.top) > 70
    doubly = s.top != "none"
    assert doubly.any()
    bars = rcxl.RC_BARS(s.M, s.b, s.h, s.cover, s.fc, s.fy, code, None, s.top, s.bf, s.hf)
    assert set(rcxl.RC_BARS_CHECK(s.M, s.b, s.h, bars, s.cover, s.fc, s.fy, code, None, s.top, s.bf, s.hf)) == {"OK"}
    d = rcxl.RC_D(s.b, s.h, bars, s.cover, code)
    d2 = np.where(doubly, s.h - rcxl.RC_D(s.b, s.h, s.top, s.cover, code), 0)
    As2 = np.where(doubly, s.top, 0)
    assert (rcxl.RC_MR(s.b, d, bars, s.fc, s.fy, code, As2, d2, s.bf, s.hf) >= s.M).all()
    As = rcxl.BAR_AREA(bars, code)
    assert (As >= rcxl.RC_ASMIN(s.b, d, s.fc, s.fy, code)).all()
    assert (As <= rcxl.RC_ASMAX(s.b, d, s.fc, s.fy, code, As2, d2, s.bf, s.hf)).all()
    least = np.array([max(read_bars(text).largest, 25) for text in bars]) * s.mm
    assert (rcxl.BAR_GAP(s.b, bars, s.cover, code) >= least).all()
    assert {1, 2} <= set(rcxl.BAR_LAYERS(s.b, bars, s.cover, code)) <= {1, 2, 3}


@pytest.mark.parametrize("code", ["TS500", "ACI318-14", "ACI318-19"])
def test_no_smaller_number_passes_and_none_is_missed(code):
    s = within_the_codes(beams(code, 200))
    every = np.array([[f"{n}Ø20"] for n in range(2, 60)], dtype=object)
    passes = rcxl.RC_BARS_CHECK(s.M, s.b, s.h, every, s.cover, s.fc, s.fy, code, None, None, s.bf, s.hf) == "OK"
    passes &= rcxl.BAR_LAYERS(s.b, every, s.cover, code) <= 3
    if code == "TS500":
        passes &= rcxl.BAR_GAP(s.b, every, s.cover, code) + 20 <= 300
    chosen = rcxl.RC_BARS(s.M, s.b, s.h, s.cover, s.fc, s.fy, code, None, None, s.bf, s.hf, None, "Ø20")
    found = passes.any(0)
    assert (is_text(chosen) == found).all()
    assert (chosen[found] == every[passes.argmax(0), 0][found]).all()


def test_depth_by_hand():
    assert rcxl.RC_D(250, 500, "3Ø20", 25, "TS500") == 500 - 25 - 8 - 10
    assert rcxl.RC_D(250, 500, "6Ø20", 25, "TS500", "Ø10/150") == pytest.approx(455 - 45 * 2 / 6)
    assert rcxl.RC_D(12, 20, "3#9", 1.5, "ACI US") == pytest.approx(17.561)
    assert rcxl.RC_D(25, 50, "3Ø20", 2.5, "TS500 MKS", 10) == pytest.approx(45.5)
    # Mixed sizes share a layer where their own widths allow it.
    assert rcxl.BAR_LAYERS(215, "2Ø14+2Ø22", 25, "TS500") == 1
    assert rcxl.RC_D(215, 500, "2Ø14+2Ø22", 25, "TS500") == pytest.approx(467 - (196 * 7 + 484 * 11) / 680)
    assert rcxl.BAR_LAYERS(250, "4Ø20", 25, "TS500", None, [19, 32]).tolist() == [1, 2]


def test_an_inner_layer_that_does_not_yield_lowers_the_resistance():
    d = rcxl.RC_D(250, 300, "9Ø14", 25, "TS500")
    c = np.linspace(50, 250, 200001)
    forces = [n * 49 * np.pi * np.minimum(600 * (y - c) / c, 420 / 1.15) for n, y in ((5, 260), (4, 221))]
    k = abs(0.85 * 30 / 1.5 * 250 * 0.82 * c - sum(forces)).argmin()
    expected = (forces[0] * (260 - 0.41 * c) + forces[1] * (221 - 0.41 * c))[k] / 1e6
    assert rcxl.RC_BARS_MR(250, 300, "9Ø14", 25, 30, 420, "TS500") == pytest.approx(expected, rel=1e-5)
    assert expected < rcxl.RC_MR(250, d, "9Ø14", 30, 420, "TS500") * 0.999


@pytest.mark.parametrize(
    ("M", "b", "bars", "code", "verdict"),
    [
        (200, 250, "3Ø18", "TS500", "moment above resistance"),
        (100, 250, "6Ø26", "TS500", "above the most steel"),
        (10, 250, "2Ø12", "TS500", "below the least steel"),
        (10, 250, "5Ø10", "TS500", "bars thinner than 12 mm"),
        (10, 600, "2Ø28", "ACI", "bars too far apart"),
    ],
)
def test_each_fault_is_named(M, b, bars, code, verdict):
    assert rcxl.RC_BARS_CHECK(M, b, 500, bars, 25, 25, 420, code) == f"FAIL: {verdict}"


def test_bars_for_an_area():
    s = beams("TS500")
    As = s.rng.uniform(0, 0.012, s.n) * s.b * s.d
    provided = rcxl.BAR_AREA(rcxl.BAR_FIT(As, s.b, s.cover, "TS500"))
    assert (provided >= As).all()
    assert np.median(provided / As) < 1.1


def test_refusals_say_what_to_change():
    with pytest.raises(rcxl.InputError, match="enlarge h or b"):
        rcxl.RC_BARS(900, 250, 500, 25, 25, 420, "TS500")
    with pytest.raises(rcxl.InputError, match="do not fit"):
        rcxl.RC_D(200, 900, "20Ø25", 40, "ACI")
    with pytest.raises(rcxl.InputError, match="not one size"):
        rcxl.RC_D(12, 20, "3#9", 1.5, "ACI US", 4)


def resistance_bar_by_bar(b, h, bf, hf, bars, depths, fc, fy, code):
    """Design moment in N·mm by bisection, each bar at its own strain. ACI's φ is from the lowest bar."""
    aci, beta = "ACI" in code, rcxl.RC_BETA1(fc, code)
    block, fy = (0.85 * fc, fy) if aci else (0.85 * fc / 1.5, fy / 1.15)
    low, high = 0, h
    for _ in range(50):
        c = (low + high) / 2
        a, t = beta * c, min(beta * c, hf)
        steel = bars * (np.clip(600 * (c - depths) / c, -fy, fy) - aci * block * (depths < a))
        low, high = (c, high) if block * (b * a + (bf - b) * t) + steel.sum() < 0 else (low, c)
    yielding = fy / 200000
    span = 0.003 if "19" in code else 0.005 - yielding
    phi = np.clip(0.65 + 0.25 * (0.003 * (depths.max() - c) / c - yielding) / span, 0.65, 0.9) if aci else 1
    return -phi * (block * (b * a**2 + (bf - b) * t**2) / 2 + steel @ depths)


@pytest.mark.parametrize("code", ["TS500", "ACI318-02", "ACI318-14", "ACI318-19"])
def test_chosen_bars_keep_apart_and_resist_bar_by_bar(code):
    s = beams(code, 150, seed=4)
    s.fc = s.fc / 2 + 8
    s.M /= 1.7
    s.top = rcxl.RC_BARS2(s.M, s.b, s.h, s.cover, s.fc, s.fy, code, "Ø10", s.bf, s.hf)
    s = pick(s, is_text(s.top))
    s.bars = rcxl.RC_BARS(s.M, s.b, s.h, s.cover, s.fc, s.fy, code, "Ø10", s.top, s.bf, s.hf)
    assert (s.top != "none").sum() > 5
    for k in range(len(s.M)):
        t, rows = pick(s, k), []
        for text, bottom in ((t.bars, True), (t.top, False)):
            if text != "none":
                ((count, bar),) = read_bars(text).sets
                centres = rcxl.BAR_XY(t.b, text, t.cover, code, "Ø10")[1:]
                assert len(centres) == count
                rows += [(x, t.h - y if bottom else y, bar.diameter, bar.area) for x, y in centres]
        x, depths, sizes, areas = np.array(rows).T
        assert (abs(x) + sizes / 2 + 10 + t.cover <= t.b / 2 + 1e-6).all()
        clear = np.hypot(x - x[:, None], depths - depths[:, None]) - (sizes + sizes[:, None]) / 2
        assert clear[np.triu_indices(len(x), 1)].min() >= 25 - 1e-6
        Mr = resistance_bar_by_bar(t.b, t.h, max(t.bf, t.b), t.hf, areas, depths, t.fc, t.fy, code)
        assert Mr >= t.M * 1e6


def test_compression_bars_in_two_layers_each_take_their_own_strain():
    depths, areas = np.array([457] * 4 + [412] * 4 + [39] * 5 + [76] * 4), np.pi * np.array([100] * 8 + [36] * 9)
    expected = resistance_bar_by_bar(230, 500, 230, 0, areas, depths, 30, 420, "TS500") / 1e6
    assert rcxl.RC_BARS_MR(230, 500, "8Ø20", 25, 30, 420, "TS500", "Ø8", "9Ø12") == pytest.approx(expected)


@pytest.mark.parametrize("code", CODES)
def test_bars_then_stirrups_at_the_depth_that_they_leave(code):
    s, size = beams(code, 150, seed=5), "#4" if "US" in code else "Ø12"
    s.bars = rcxl.RC_BARS(s.M / 2, s.b, s.h, s.cover, s.fc, s.fy, code, size, None, s.bf, s.hf)
    s = pick(s, is_text(s.bars))
    s.d = rcxl.RC_D(s.b, s.h, s.bars, s.cover, code, size)
    s.links = rcxl.RC_STIRRUPS(s.V, s.b, s.d, s.fc, s.fy, code, "end", s.bars, 0, 0, size)
    s = pick(s, is_text(s.links))
    assert len(s.links) > 90
    d = rcxl.RC_D(s.b, s.h, s.bars, s.cover, code, s.links)
    assert set(rcxl.RC_STIRRUPS_CHECK(s.V, s.b, d, s.links, s.fc, s.fy, code, "end", s.bars)) == {"OK"}
    assert (rcxl.RC_BARS_MR(s.b, s.h, s.bars, s.cover, s.fc, s.fy, code, s.links, None, s.bf, s.hf) >= s.M / 2).all()


@pytest.mark.parametrize("code", CODES)
def test_a_demand_that_no_steel_meets_says_what_to_enlarge(code):
    sample = beams(code, 2)
    for s in (pick(sample, 0), pick(sample, 1)):
        M, V = 20 * s.fc / s.MPa * s.b * s.d**2 / s.mm**3 * s.Nmm, s.fc / s.MPa * s.b * s.d / s.mm**2 * s.N
        materials = (s.fc, s.fy, code)
        for function, given in [
            (rcxl.RC_AS, (M, s.b, s.d, *materials, 0, s.bf, s.hf)),
            (rcxl.RC_AS2, (M, s.b, s.d, *materials, s.d2, s.bf, s.hf)),
            (rcxl.RC_AS_WITH, (M, s.b, s.d, "2Ø16", s.d2, *materials, s.bf, s.hf)),
            (rcxl.RC_BARS, (M, s.b, s.h, s.cover, *materials, None, None, s.bf, s.hf)),
            (rcxl.RC_BARS2, (M, s.b, s.h, s.cover, *materials, None, s.bf, s.hf)),
            (rcxl.BAR_FIT, (s.b * s.d, s.b, s.cover, code)),
            (rcxl.RC_AVS, (V, s.b, s.d, *materials)),
            (rcxl.RC_STIRRUPS, (V, s.b, s.d, *materials)),
            (rcxl.RC_TORSION_AS, (M, 0, s.b, s.h, s.d, s.cover, s.fc, s.fy, s.fy, code)),
        ]:
            with pytest.raises(rcxl.InputError, match=r"enlarge [bdh]\b"):
                function(*given)

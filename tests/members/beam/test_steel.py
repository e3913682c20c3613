import numpy as np
import pytest

import rcxl
from tests.members.beam.samples import CODES, beams, pick


@pytest.mark.parametrize("code", [*CODES, "TS500 net", "ACI gross", "ACI318-14 nominal", "ACI318-14 spiral"])
@pytest.mark.parametrize("doubly", [False, True])
def test_required_steel_resists_its_moment_and_no_more(code, doubly):
    s = beams(code)
    s.d2 *= doubly
    As, As2 = (f(s.M, s.b, s.d, s.fc, s.fy, code, s.d2, s.bf, s.hf) for f in (rcxl.RC_AS, rcxl.RC_AS2))
    good = ~np.isnan(As)
    assert good.mean() > 0.5
    assert (As2 > 0).sum() > 20 if doubly else not As2[good].any()
    s, As, As2 = pick(s, good), As[good], As2[good]
    Mr = rcxl.RC_MR(s.b, s.d, As, s.fc, s.fy, code, As2, s.d2, s.bf, s.hf)
    assert (Mr >= s.M).all()
    assert Mr == pytest.approx(s.M, rel=1e-8)
    most = rcxl.RC_ASMAX(s.b, s.d, s.fc, s.fy, code, As2, s.d2, s.bf, s.hf)
    within = As <= most * (1 + 1e-9)
    assert within[As <= 0.02 * s.b * s.d].all() if "TS" in code else within.all()


@pytest.mark.parametrize("code", ["ACI318-02", "ACI318-14", "ACI318-14 US", "ACI318-19", "TS500"])
def test_design_finds_the_least_steel_that_a_scan_finds(code):
    """Under the older ACI editions φMn can fall as steel is added, in tees and with strong steel."""
    s = beams(code, 120)
    most = rcxl.RC_ASMAX(s.b, s.d, s.fc, s.fy, code, 0, 0, s.bf, s.hf)
    areas = np.linspace(0.3, 1, 701)[:, None] * most
    Mr = rcxl.RC_MR(s.b, s.d, areas, s.fc, s.fy, code, 0, 0, s.bf, s.hf)
    rows = ~np.isnan(Mr).any(0)
    if code == "ACI318-14":
        assert (np.diff(Mr, axis=0) < 0).any()
    for share in (0.9, 0.99, 0.9995):
        M = share * Mr.max(0)
        first = np.take_along_axis(areas, (Mr >= M).argmax(0)[None], 0)[0]
        As = rcxl.RC_AS(M, s.b, s.d, s.fc, s.fy, code, 0, s.bf, s.hf)
        assert (first / most)[rows] == pytest.approx((As / most + 0.0005)[rows], abs=0.00051)
    beyond = rcxl.RC_AS(1.001 * Mr.max(0), s.b, s.d, s.fc, s.fy, code, 0, s.bf, s.hf)
    assert np.isnan(beyond[::2]).all()


@pytest.mark.parametrize("code", CODES)
def test_given_compression_steel(code):
    s = beams(code)
    s.As2 = s.rng.uniform(0, 0.012, s.n) * s.b * s.d
    s.As = rcxl.RC_AS_WITH(s.M, s.b, s.d, s.As2, s.d2, s.fc, s.fy, code, s.bf, s.hf)
    s = pick(s, s.As > s.mm**2)
    assert len(s.As) > 200
    assert rcxl.RC_MR(s.b, s.d, s.As, s.fc, s.fy, code, s.As2, s.d2, s.bf, s.hf) == pytest.approx(s.M, rel=1e-8)


def test_compression_steel_that_does_not_yield_and_displaces_concrete():
    c = 0.375 * 400
    concrete, stress = 0.85 * 28 * 300 * 0.85 * c, 600 * (c - 70) / c
    force = (400e6 / 0.9 - concrete * (400 - 0.85 * c / 2)) / 330
    given = (400, 300, 400, 28, 420)
    assert rcxl.RC_AS2(*given, "ACI318-14", 70) == pytest.approx(force / (stress - 0.85 * 28))
    assert rcxl.RC_AS2(*given, "ACI318-14 gross", 70) == pytest.approx(force / stress)
    assert rcxl.RC_AS(*given, "ACI318-14", 70) == pytest.approx((concrete + force) / 420)


def test_useless_compression_steel_is_left_out():
    given = (29, 1000, 100, 20, 420, "TS500")
    assert rcxl.RC_AS(*given, 45) == rcxl.RC_AS(*given)
    assert rcxl.RC_AS2(*given, 45) == 0


def test_limits_by_hand():
    assert rcxl.RC_RHOMAX(28, 420, "ACI318-14") == pytest.approx(0.85 * 0.85 * 28 / 420 * 3 / 7)
    assert rcxl.RC_RHOMAX(28, 420, "ACI318-19") == pytest.approx(0.85 * 0.85 * 28 / 420 * 3 / 8.1)
    assert rcxl.RC_RHOMAX(20, 420, "TS500") == pytest.approx(0.85 * rcxl.RC_RHOB(20, 420, "TS500"))
    assert rcxl.RC_RHOMAX(40, 420, "TS500") == pytest.approx(0.02)
    assert rcxl.RC_RHOL(30, 420, "TS500") == pytest.approx(0.235 * 20 / (420 / 1.15))
    assert rcxl.RC_ASMIN(300, 500, 49, 420, "ACI318-02") == pytest.approx(1.75 / 420 * 150000)
    assert rcxl.RC_ASMIN(300, 500, 25, 690, "ACI318-19") == pytest.approx(1.4 / 550 * 150000)
    assert rcxl.RC_AS(0, 250, 460, 25, 420, "TS500") == 0


@pytest.mark.parametrize("code", ["TS500", "ACI318-14"])
def test_a_range_equals_its_scalars(code):
    s = beams(code, 40)
    columns = (s.M, s.b, s.d, s.fc, s.fy, [code] * 40, s.d2, s.bf, s.hf)
    for row, As in zip(zip(*columns, strict=True), rcxl.RC_AS(*columns), strict=True):
        assert np.isnan(As) or rcxl.RC_AS(*row) == As


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ((400, 250, 460, 25, 420, "TS500"), "give d2 for compression steel, or enlarge d"),
        ((4000, 250, 460, 25, 420, "ACI", 50), "cannot make it up: enlarge d"),
        ((-100, 250, 460, 25, 420, "ACI"), "without a sign"),
        ((100, 250, 460, 25, 420, "ACI", 460), "must be less than d"),
    ],
)
def test_refusals_say_what_to_change(given, words):
    with pytest.raises(rcxl.InputError, match=words):
        rcxl.RC_AS(*given)


@pytest.mark.parametrize("code", CODES)
def test_a_first_size_can_be_reinforced(code):
    """In strong concrete TS 500's ρl is above its 0.02."""
    s = beams(code)
    s = pick(s, s.M.mean() / 5 < s.M)
    d = rcxl.RC_D_BENDING(s.M, s.b, s.fc, s.fy, code)
    assert (rcxl.RC_AS(s.M, s.b, d, s.fc, s.fy, code) <= rcxl.RC_ASMAX(s.b, d, s.fc, s.fy, code) * (1 + 1e-9)).all()

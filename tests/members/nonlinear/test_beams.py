"""Closed-form curvatures, hinges and deflections."""

import math

import numpy as np
import pytest

import rcxl

BEAM = 300, 460, 1200, 30, 420
KEY_POINTS = 200, 260, 0.007, 0.06


def test_singly_reinforced_by_hand():
    rho_n = 1200 / (300 * 460) * 200e3 / (4700 * math.sqrt(30))
    k = math.sqrt(2 * rho_n + rho_n**2) - rho_n
    a = 1200 * 420 / (0.85 * 30 * 300)
    first, last = 2.1 / (460 * (1 - k)), 3 * (0.85 - 0.05 * 2 / 7) / a
    assert rcxl.NL_PHIY_ACI(*BEAM) == pytest.approx(first)
    assert rcxl.NL_MY_ACI(*BEAM) == pytest.approx(1200 * 420 * 460 * (1 - k / 3) / 1e6)
    assert rcxl.NL_PHIU_ACI(*BEAM) == pytest.approx(last)
    assert rcxl.NL_DUCTILITY_ACI(*BEAM) == pytest.approx(last / first)
    assert rcxl.NL_PHIU_ACI(*BEAM, "ACI318-02") == pytest.approx(3 * 0.85 / a)
    beta = 0.85 - 0.05 * (30 / 6.894757 - 4)
    assert rcxl.NL_PHIU_PROPOSED(*BEAM) == pytest.approx(4.5 * beta / a)


def test_ts500_in_the_code_brings_no_material_factors():
    assert rcxl.NL_DUCTILITY_ACI(*BEAM, "TS500") == rcxl.NL_DUCTILITY_ACI(*BEAM, "ACI318-19")


@pytest.mark.parametrize("seed", range(10))
def test_yield_is_that_of_the_general_solver_with_linear_concrete(seed):
    As, As2, bf, hf = np.random.default_rng(seed).uniform((600, 100, 300, 50), (2400, 900, 1200, 150))
    section = rcxl.SEC_LAYERS(300, 500, [45, 460], [As2, As], bf, hf)
    general = section, 40, 420, "", 0, 0, "points 0.0016:40 0.004:40", "elastic-plastic"
    closed = 300, 460, As, 40, 420, "", As2, 45, bf, hf, 8
    assert rcxl.NL_PHIY_ACI(*closed) == pytest.approx(rcxl.NL_PHIY(*general), rel=1e-4)
    assert rcxl.NL_MY_ACI(*closed) == pytest.approx(rcxl.NL_MY(*general), rel=1e-4)


def by_integration(L, My, Mu, phiy, phiu, shear_span):
    """Mid-span deflection in mm at the peak, by the moment-area method."""
    x = (np.arange(20000) + 0.5) / 20000 * L / 2
    curvature = np.interp(Mu * np.minimum(x / shear_span, 1), [0, My, Mu], [0, phiy, phiu])
    return 1e3 * np.mean(curvature * x) * L / 2


@pytest.mark.parametrize(("load", "z"), [("point", 3), ("third points", 2)])
def test_deflections_against_the_moment_area_method(load, z):
    My, Mu, phiy, phiu = KEY_POINTS
    hinge, inelastic = z * 60 / 260, phiu - phiy * Mu / My
    assert rcxl.NL_HINGE(6, My, Mu, "", load) == pytest.approx(1e3 * hinge)
    first = by_integration(6, My / 2, My, phiy / 2, phiy, z)
    assert rcxl.NL_DELTAY(6, phiy, "", load) == pytest.approx(first)
    # The report gathers the hinge's triangle of curvature nearer mid-span, which adds this much.
    gathered = 1e3 * inelastic * hinge**2 / (6 if load == "point" else 24)
    last = by_integration(6, *KEY_POINTS, z) + gathered
    assert rcxl.NL_DELTAU(6, *KEY_POINTS, "", load) == pytest.approx(last)
    assert rcxl.NL_DUCTILITY_DELTA(*KEY_POINTS, "", load) == pytest.approx(last / first)


def test_deflection_in_inches():
    inches = rcxl.NL_DELTAU(6 / 0.3048, 200, 260, 0.007 * 0.0254, 0.06 * 0.0254, "US")
    assert 25.4 * inches == pytest.approx(rcxl.NL_DELTAU(6, *KEY_POINTS))


def test_ranges_refuse_row_by_row():
    found = rcxl.NL_DUCTILITY_ACI(300, 460, [1200, 6000], 30, 420)
    assert found == pytest.approx([rcxl.NL_DUCTILITY_ACI(*BEAM), math.nan], nan_ok=True)
    found = rcxl.NL_DELTAU(6, 200, [260, 190], 0.007, 0.06, "", ["third points", "mid-span"])
    assert found == pytest.approx([rcxl.NL_DELTAU(6, *KEY_POINTS, "", "third points"), math.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("function", "given", "cause"),
    [
        (rcxl.NL_PHIY_ACI, (300, 460, 6000, 30, 420), "crushes before"),
        (rcxl.NL_PHIU_PROPOSED, (300, 460, 6000, 30, 420), "does not yield"),
        (rcxl.NL_PHIU_PROPOSED, (300, 460, 600, 16, 420), "proposal covers"),
        (rcxl.NL_HINGE, (6, 260, 200), "yield moment first"),
        (rcxl.NL_DELTAU, (6, 200, 260, 0.06, 0.007), "stiffen"),
        (rcxl.NL_DELTAY, (60, 0.1), "fifth of the span"),
        (rcxl.NL_DELTAY, (20, 0.007, "US"), "phiy"),
        (rcxl.NL_DELTAY, (6, 0.007, "", "uniform"), "third points"),
    ],
)
def test_refusals_give_their_cause(function, given, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        function(*given)

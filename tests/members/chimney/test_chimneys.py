"""Thin rings, against a sum round the ring and against the general section solver."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

import rcxl
from rcxl.core.quantities import FORCE, MOMENT, SIZE, STRESS

RING = 5000, 300, 0.008, 40, 415


def rings(seed, count):
    """N, r, t, rho, fck and fyk."""
    share, *ring = (
        np.random.default_rng(seed)
        .uniform((0, 2500, 200, 0.002, 20, 250), (0.98, 12000, 500, 0.03, 60, 550), (count, 6))
        .T
    )
    return share * rcxl.CHIM_NMAX(*ring), *ring


def by_summing(N, r, t, rho, fck, fyk):
    cos = np.cos((np.arange(20000) + 0.5) * np.pi / 20000)

    def stresses(slope, Cs):
        """With the neutral axis at depth 1/slope of the diameter, and either material at its limit."""
        strain = (1 - slope * (1 - cos) / 2) * min(0.002, 0.07 / max(slope - 1, 1))
        X = np.maximum(strain, 0) / 0.002
        steel = np.clip(2e5 * strain, -fyk / 1.15, fyk / 1.15)
        return 2 * np.pi * r * t * ((1 - rho) * 0.85 * Cs * fck / 1.5 * X * (2 - X) + rho * steel) / 1e3

    Cs = (0.95 - 0.1 * N / stresses(0, 1).mean()) / 0.85
    slope = brentq(lambda slope: stresses(slope, Cs).mean() - N, 0, 1000)
    return (stresses(slope, Cs) * cos).mean() * r / 1e3


def test_against_a_sum_round_the_ring():
    given = rings(1, 40)
    assert rcxl.CHIM_MU(*given) == pytest.approx([by_summing(*row) for row in zip(*given, strict=True)], rel=1e-5)


@pytest.mark.parametrize("share", [0, 0.1, 0.4, 0.8])
def test_against_the_general_section_solver(share):
    r, t, bars = 5000, 100, 120
    rho = bars * 100 * math.pi / (2 * math.pi * r * t)
    N, fcd = share * rcxl.CHIM_NMAX(r, t, rho, 40, 415), (0.95 - 0.1 * share) * 40 / 1.5
    section = rcxl.SEC_CIRCLE(2 * r + t, f"{bars}Ø20", t / 2, t)
    loaded = fcd, 415 / 1.15, "", N, 0, "parabola", "elastic-plastic"
    # The ring's 0.002 is at the middle of the wall, not at its face.
    strain = brentq(lambda e: e - rcxl.NL_CURVATURE(section, e, *loaded) * t / 2e3 - 0.002, 0.002, 0.0026)
    assert rcxl.CHIM_MU(N, r, t, rho, 40, 415) == pytest.approx(rcxl.NL_MOMENT(section, strain, *loaded), rel=0.002)


def test_light_steel_reaches_its_own_limit_first():
    table = rcxl.RC_EXPLAIN("CHIM_MU", 0, 5000, 300, 0.002, 40, 415)
    strains = {row[0].split()[-1]: row[2] for row in table}
    assert strains["εs"] == pytest.approx(0.07)
    assert strains["εc"] < 0.002
    # Nearly all the steel yields, a radius from the compressed side.
    plastic = 0.002 * 2 * math.pi * 5000 * 300 * 415 / 1.15 * 5000 / 1e6
    assert 0.97 * plastic < rcxl.CHIM_MU(0, 5000, 300, 0.002, 40, 415) < plastic


def test_the_required_steel_just_passes_its_own_check():
    N, r, t, rho, fck, fyk = rings(2, 200)
    M = rcxl.CHIM_MU(N, r, t, rho, fck, fyk)
    needed = rcxl.CHIM_RHO(N, M, r, t, fck, fyk)
    assert needed == pytest.approx(rho, rel=1e-6)
    assert (rcxl.CHIM_RATIO(N, M, r, t, needed, fck, fyk) <= 1).all()
    assert rcxl.CHIM_RHO(60000, 1000, 5000, 300, 40, 415) == 0


def test_utilisation():
    assert rcxl.CHIM_RATIO(60000, -179940, *RING) == pytest.approx(0.5, rel=0.001)
    squash = 2 * math.pi * 5000 * 300 * (0.992 * 0.85 * 40 / 1.5 + 0.008 * 415 / 1.15) / 1e3
    assert rcxl.CHIM_RATIO(0.7 * squash, 0, *RING) == pytest.approx(0.7)


def test_the_family_has_the_six_parameters_and_its_curves_are_the_ring_s():
    header, *rows = rcxl.CHIM_FAMILY("", 21)
    parameters = [float(title.split()[1]) for title in header[::2]]
    assert parameters == pytest.approx([2.075, 8.3, 15.5625, 20.75, 25.94, 31.125], abs=0.003)
    n, m = np.array(rows).T[2:4]
    assert np.c_[n, m] == pytest.approx(np.array(rcxl.CHIM_CURVE(0.008, 40, 415, "", 21)[1:]))
    assert (n[0], m[-1]) == pytest.approx((0, 0), abs=1e-6)
    scale = 40 * 5000 * 300 / 1e3
    assert m[1:-1] * scale * 5 == pytest.approx([by_summing(N, *RING) for N in n[1:-1] * scale], rel=1e-5)


@pytest.mark.parametrize("units", ["US", "MKS"])
def test_units(units):
    size, stress = SIZE.factor(units), STRESS.factor(units)
    found = rcxl.CHIM_MU(6e7 / FORCE.factor(units), 5000 / size, 300 / size, 0.008, 40 / stress, 415 / stress, units)
    assert found * MOMENT.factor(units) / 1e6 == pytest.approx(rcxl.CHIM_MU(60000, *RING))


def test_material_factors():
    expected = rcxl.CHIM_MU(60000, 5000, 300, 0.008, 40 / 1.5, 415 / 1.15, "nominal")
    assert rcxl.CHIM_MU(60000, *RING) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("function", "given", "cause"),
    [
        (rcxl.CHIM_MU, (300000, *RING), "axial strength"),
        (rcxl.CHIM_MU, (-1, *RING), "N = "),
        (rcxl.CHIM_MU, (60000, 5, 300, 0.008, 40, 415), "looks like m"),
        (rcxl.CHIM_MU, (60000, 5000, 300, 0.8, 40, 415), "as a fraction"),
        (rcxl.CHIM_MU, (600, 500, 300, 0.008, 40, 415), "not thin"),
        (rcxl.CHIM_RHO, (60000, 2e6, 5000, 300, 40, 415), "thicken the wall"),
    ],
)
def test_refusals_give_their_cause(function, given, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        function(*given)

import numpy as np
import pytest

import rcxl
from tests.members.beam.samples import CODES, beams


@pytest.mark.parametrize("code", ["TS500", "ACI318-19"])
def test_cracked_section_against_thin_strips(code):
    s = beams(code, 60)
    As, As2 = s.rng.uniform(0.002, 0.03, s.n) * s.b * s.d, s.rng.uniform(0, 0.01, s.n) * s.b * s.d
    given = (s.b, s.d, As, s.fc, code, As2, s.d2, s.bf, s.hf)
    x, Icr, n = rcxl.RC_XCR(*given), rcxl.RC_ICR(*given), 200000 / rcxl.RC_EC(s.fc, code)
    assert (x < s.d2).any() and (x < s.hf).any() and ((x > s.hf) & (s.hf > 0)).any()
    y = (np.arange(20000)[:, None] + 0.5) / 20000 * x
    strips = np.where(y < s.hf, s.bf, s.b) * x / 20000
    upper = (n - ((code != "TS500") & (s.d2 < x))) * As2
    assert (strips * (x - y)).sum(0) + upper * (x - s.d2) == pytest.approx(n * As * (s.d - x), rel=1e-4)
    expected = (strips * (x - y) ** 2).sum(0) + upper * (x - s.d2) ** 2 + n * As * (s.d - x) ** 2
    assert Icr == pytest.approx(expected, rel=1e-4)


def test_stresses_by_the_working_stress_method():
    rho_n = 3 / (12 * 20) * 9
    k = np.sqrt(2 * rho_n + rho_n**2) - rho_n
    given = (100, 12, 20, "3#9", 3000, "ACI US", 0, 0, 0, 0, 9)
    assert rcxl.RC_SIGMAS(*given) == pytest.approx(1.2e6 / (3 * (1 - k / 3) * 20))
    assert rcxl.RC_SIGMAC(*given) == pytest.approx(2 * 1.2e6 / (k * (1 - k / 3) * 12 * 400))
    with pytest.raises(rcxl.InputError, match="give the service moment"):
        rcxl.RC_SIGMAS(400, *given[1:])


def test_cracking_moment():
    assert rcxl.RC_MCR(12, 20, 4900, "ACI US") == pytest.approx(525 * 800 / 12000)
    assert rcxl.RC_MCR(300, 500, 36, "TS500") == pytest.approx(2.5 * 1.4 * 12.5)
    Ig = 300 * 400**3 / 12 + 120000 * 100**2 + 800 * 100**3 / 12 + 80000 * 150**2
    assert rcxl.RC_IG(300, 500, "SI", 800, 100) == pytest.approx(Ig)
    both = rcxl.RC_MCR(300, 500, 25, "ACI", 800, 100, ["sagging", "hogging"])
    assert both == pytest.approx([3.1 * Ig / 300e6, 3.1 * Ig / 200e6])


def test_effective_inertia():
    moments = [0, 20, 30, 60]
    assert rcxl.RC_IE(moments, 30, 3e9, 1e9, "ACI318-14") == pytest.approx([3e9, 3e9, 3e9, 1.25e9])
    assert rcxl.RC_IE(moments, 30, 3e9, 1e9, "ACI318-19") == pytest.approx([3e9, 3e9, 27e9 / 19, 27e9 / 25])
    assert rcxl.RC_IE(60, 30, 3e9, 4e9, "TS500") == 3e9
    assert rcxl.RC_IE_SPAN(4e9, 2e9, "TS500", [0, 1e9]) == pytest.approx([3e9, 2.75e9])


@pytest.mark.parametrize(
    ("load", "M", "end", "expected"),
    [
        ("uniform", 36 / 8, 0, 5 * 6**4 / 384),
        ("uniform", 36 / 24, 36 / 12, 6**4 / 384),
        ("point", 6 / 4, 0, 6**3 / 48),
        ("point", 6 / 8, 6 / 8, 6**3 / 192),
        ("third points", 2, 0, 23 * 6**3 / 648),
        ("cantilever", 18, 0, 6**4 / 8),
        ("cantilever point", 6, 0, 6**3 / 3),
    ],
)
def test_deflection_under_unit_loads(load, M, end, expected):
    assert rcxl.RC_DEFLECTION(M, 6, 1e9, 25, "ACI", load, -end, end) == pytest.approx(expected / 23.5)


def test_long_term_and_limits():
    assert rcxl.RC_LAMBDA("ACI", 0.01, [3, 12, 600]) == pytest.approx([1 / 1.5, 1.4 / 1.5, 2 / 1.5])
    assert rcxl.RC_LONGTERM(8, 5, "TS500") == 18
    assert rcxl.RC_DEFLECTION_LIMIT(20, ["roof", "fragile"], "ACI US") == pytest.approx([4 / 3, 0.5])
    assert rcxl.RC_HMIN(6, ["simple", "cantilever"], 420, "TS500") == pytest.approx([600, 1200])
    assert rcxl.RC_HMIN(20, "simple", [60000, 40000], "ACI US", "slab") == pytest.approx([12, 9.6])
    with pytest.raises(rcxl.InputError, match="no least depth"):
        rcxl.RC_HMIN(6, "end", 420, "ACI", "two-way")


def test_crack_width():
    assert rcxl.RC_CRACK(200, 300, "3Ø20", 22, "TS500") == pytest.approx(1.3 * (8000 * 40) ** (1 / 3) * 200e-5)
    assert rcxl.BAR_SMAX(60000, 1.5, "ACI318-14 US", "#4") == pytest.approx(10)
    with pytest.raises(rcxl.InputError, match="BAR_SMAX"):
        rcxl.RC_CRACK(200, 300, "3Ø20", 22, "ACI")


@pytest.mark.parametrize("code", CODES)
def test_coefficients_agree_with_the_resistance(code):
    s = beams(code, 100)
    rho = s.rng.uniform(0.1, 1, s.n) * rcxl.RC_RHOMAX(s.fc, s.fy, code)
    Mr = rcxl.RC_MR(s.b, s.d, rho * s.b * s.d, s.fc, s.fy, code)
    assert rcxl.RC_D_BENDING(Mr, s.b, s.fc, s.fy, code, rho) == pytest.approx(s.d)
    assert rcxl.RC_K(rho, s.fc, s.fy, code) == pytest.approx(s.b * s.d**2 / (Mr / s.Nmm * s.N * s.mm))
    assert rcxl.RC_RHO(rcxl.RC_RN(rho, s.fc, s.fy, code), s.fc, s.fy, code) == pytest.approx(rho)


def test_modular_ratio_and_crack_limits():
    assert rcxl.RC_MODULAR(4000, "ACI318-19 US") == pytest.approx(29e6 / (57000 * 4000**0.5))
    assert rcxl.RC_MODULAR("C25", "TS500") == pytest.approx(200_000 / 30_250)
    exposures = ["interior", "humid interior", "exterior", "humid exterior", "aggressive"]
    assert rcxl.RC_CRACK_LIMIT(exposures, "TS500") == pytest.approx([0.4, 0.3, 0.3, 0.2, 0.1])

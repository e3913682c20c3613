"""Stress-strain laws, their text, and what follows from them."""

import math

import numpy as np
import pytest

import rcxl
from rcxl.materials.concrete_laws import CONCRETE
from rcxl.materials.steel_laws import STEEL

CONCRETES, STEELS = (list(words.models)[:-1] for words in (CONCRETE, STEEL))


@pytest.mark.parametrize(
    ("model", "X", "Y"),
    [
        # Points that Wang, Shah and Naaman quote in their chapter II.
        ("smith-young", 2, 0.73576),
        ("desayi-krishnan", 1.73205, 0.86603),
        ("saenz Ec=30000", 1.73205, 0.866),
        ("saenz Ec=22500 n=7.021", 1.4, 0.65),
        ("popovics Ec=22500", 1.587, 0.794),
        ("hognestad", 1.9, 0.85),
        # By hand.
        ("parabola", 1.5, 0.75),
        ("sturman n=3", 0.5, 0.6875),
        ("saenz-cubic Ec=37500", 0.5, 0.8125),
        ("saenz-cubic Ec=37500", 3, 25 / 27),
    ],
)
def test_classic_concrete(model, X, Y):
    assert rcxl.NL_FC(0.002 * X, 30, "", model) == pytest.approx(30 * Y, rel=0.001)


@pytest.mark.parametrize("model", CONCRETES)
@pytest.mark.parametrize("fc", [20, 35, 55])
def test_concrete_rises_to_fc_and_falls_but_never_below_zero(model, fc):
    stress = rcxl.NL_FC(np.linspace(-0.001, 0.05, 5101), fc, "", model)
    top = stress.argmax()
    assert stress[top] == pytest.approx(fc, rel=0.001)
    assert not stress[:101].any()
    assert (np.diff(stress[100:top]) > 0).all()
    assert (np.diff(stress[top:]) <= 1e-9).all()
    assert stress.min() >= 0


@pytest.mark.parametrize("model", [*CONCRETES, "points 0.001:22 0.002:30 0.004:12"])
def test_block_factors_and_toughness_against_thin_strips(model):
    strain = (np.arange(4000) + 0.5) / 4000 * 0.0037
    stress = rcxl.NL_FC(strain, 30, "", model)
    assert rcxl.NL_ALPHA(0.0037, 30, "", model) == pytest.approx(stress.mean() / 30, rel=1e-5)
    assert rcxl.NL_TOUGHNESS(0.0037, 30, "", model) == pytest.approx(stress.mean() * 0.0037, rel=1e-5)
    assert rcxl.NL_BETA(0.0037, 30, "", model) == pytest.approx(1 - stress @ strain / stress.sum() / 0.0037, rel=1e-5)


def test_half_strength():
    assert rcxl.NL_E50(30, "", "desayi-krishnan") == pytest.approx(0.002 * (2 + math.sqrt(3)))
    fc = np.array([40, 60, 80])
    assert rcxl.NL_FC(rcxl.NL_E50(fc), fc) == pytest.approx(fc / 2)
    assert rcxl.NL_E50_TIED(0.02, 400, 100) == pytest.approx(0.015 * 4)


@pytest.mark.parametrize("model", STEELS)
def test_steel_is_odd_starts_elastic_and_reaches_fy(model):
    strain = np.linspace(0, 0.06, 601)
    stress = rcxl.NL_FS(strain, 450, "", f"{model} Es=200000")
    assert rcxl.NL_FS(-strain, 450, "", f"{model} Es=200000") == pytest.approx(-stress)
    assert stress[1] == pytest.approx(20, rel=0.03)
    assert (np.diff(stress) >= 0).all()
    knee = next(row[1] for row in rcxl.NL_FS_CONSTANTS(450, "", model) if row[0] == "ey")
    assert rcxl.NL_FS(knee, 450, "", model) == pytest.approx(450)


def test_steel_by_hand():
    hardened = 420 + 8000 * 0.01 * (1 - 8000 * 0.01 / (4 * 200))
    assert rcxl.NL_FS(0.02, 420, "", "sargin esh=0.01 Eh=8000 fsu=620") == pytest.approx(hardened)
    assert rcxl.NL_FS(0.002 + 420 / 2e5, 420, "", "sargin-no-plateau") == pytest.approx(420)
    assert rcxl.NL_FS(700 / 2e5, 420, "", "goldberg-richard fsu=700") == pytest.approx(420)
    assert rcxl.NL_FS(0.2, 420) == 0


def test_curves_pass_through_their_key_points():
    concrete = rcxl.NL_CONCRETE(41, 0.00285, 20500, 0.0046, 28.5, 16.6)
    strains = [0.45 * 41 / 20500, 0.00285, 0.0046, 0.00635]
    assert rcxl.NL_FC(strains, 41, "", concrete) == pytest.approx([0.45 * 41, 41, 28.5, 16.6])
    steel = rcxl.NL_STEEL(65000, 1.4e6, 109000, 0.075, 96000, 0.119, "US", 0.0085)
    assert rcxl.NL_FS([0.0085, 0.075, 0.119], 65000, "US", steel) == pytest.approx([65000, 109000, 96000])
    own = rcxl.NL_POINTS([0.001, 0.002, 0.004], [22, 30, 20])
    assert rcxl.NL_FC([0.0005, 0.003, 0.005], 30, "", own) == pytest.approx([11, 25, 0])


@pytest.mark.parametrize(("fc", "model"), [(25, "wang"), (70, "wang"), (35, "wang-light")])
def test_a_fit_finds_the_curve_under_a_noisy_record(fc, model):
    strain = np.linspace(0.0002, 0.006, 80)
    true = rcxl.NL_FC(strain, fc, "", model)
    fitted = rcxl.NL_FIT(strain, true * np.random.default_rng(fc).normal(1, 0.01, 80))
    assert rcxl.NL_FC(strain, fc, "", fitted) == pytest.approx(true, abs=0.012 * fc)


@pytest.mark.parametrize(
    ("function", "given", "cause"),
    [
        (rcxl.NL_FC, (0.002, 30, "", "mander"), "does not start with one of"),
        (rcxl.NL_FC, (0.002, 30, "", "parabola n=2"), "does not take"),
        (rcxl.NL_FC, (0.002, 60, "", "wang-light"), "covers"),
        (rcxl.NL_FC, (0.002, 30, "", "saenz-cubic Ec=50000"), "under 3"),
        (rcxl.NL_FC, (0.002, 4000, "US", "points 0.002:30"), "check their units"),
        (rcxl.NL_FS, (0.01, 420, "", "wang fsu=400"), "must be less"),
        (rcxl.NL_POINTS, ([0.002, 0.001], [30, 20]), "must rise"),
        (rcxl.NL_POINTS, ([0.001, 0.002], [30]), "a stress for each"),
        (rcxl.NL_FIT, ([0.0005, 0.001, 0.002], [10, 20, 30]), "two well below"),
        (rcxl.NL_CONCRETE, (41, 0.00285, 20500, 0.002, 28.5, 16.6), "must fall"),
        (rcxl.NL_E50, (30, "", "hognestad"), "does not fall"),
    ],
)
def test_refusals_give_their_cause(function, given, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        function(*given)

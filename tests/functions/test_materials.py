"""Expected values are worked by hand from the codes' equations and tables."""

import statistics

import numpy as np
import pytest

import rcxl
from rcxl.functions import evaluate


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('MAT_FCD(28, "gc=1.4")', 20),
        ('MAT_FCTD(25, "TS500 nominal")', 1.75),
        ('MAT_FR(25, "TS500")', 3.2),
        ('MAT_FR(25, "ACI")', 3.1),
        ('MAT_FR(25, "ACI318-02")', 3.5),
        ('MAT_FR(4900, "ACI US")', 525),
        ('MAT_FSPLIT(4900, "ACI US")', 469),
        ('MAT_FSPLIT(25, "ACI")', 2.8),
        ('MAT_G(25, "TS500")', 12100),
        ('MAT_G(25, "TS500", 0.15)', 30250 / 2.3),
        ('MAT_G(36, "ACI")', 11750),
        ("MAT_CYLINDER(25)", 20),
        ("MAT_CONFINED(25, MAT_CONFINEMENT(50, 400, 50, 400))", 33),
        ("MAT_SHARE(0.002, 40000, 1000, 20, 220)", 1020),
        ('MAT_THERMAL(-18, "US")', -1e-4),
        ('MAT_SHRINKAGE(375, 65, "inadequate")', 0.00045),
        ('MAT_SHRINKAGE(900, 0.95, "adequate")', 0.00025),
        ("MAT_CREEP(150, 50, 7)", 3.2),
        ("MAT_CREEP(100, 0.65, 59)", (3.2 + 2.5 + 1.9 + 1.7 + 2.6 + 2.1 + 1.6 + 1.4) / 8),
        ('MAT_TEST_SPLIT(50, 6, 12, "US")', 442.097),
        ("MAT_TEST_FLEXURE(22.5, 150, 150, 450)", 3),
        ('MAT_TEST_FLEXURE(22.5, 150, 150, 450, "SI", "midspan")', 4.5),
        ("MAT_CHARACTERISTIC(10, 2, 0.95)", 13.2897),
    ],
)
def test_values(formula, expected):
    assert evaluate(formula).value == pytest.approx(expected, rel=1e-5)


def test_characteristic_value_of_a_sample():
    results = np.random.default_rng(1).normal(32, 4, 50).tolist()
    assert rcxl.MAT_SAMPLE(results, 0.05) == pytest.approx(statistics.NormalDist.from_samples(results).inv_cdf(0.05))


def test_target_strength():
    assert rcxl.MAT_TARGET([18, 20, 30, 35, 30], "TS500", [0, 0, 0, 0, 5]) == pytest.approx([22, 26, 36, 43, 36.4])
    assert rcxl.MAT_TARGET([2500, 3000, 5000, 6000], "ACI US") == pytest.approx([3500, 4200, 6200, 7300])
    assert rcxl.MAT_TARGET([4000, 4000, 7000], "ACI US", [400, 600, 800]) == pytest.approx([4536, 4898, 8164])


@pytest.mark.parametrize(
    ("results", "fc", "code", "verdict"),
    [
        ([22, 28, 28], 25, "TS500", "accepted"),
        ([21.9, 30, 30], 25, "TS500", "rejected"),
        ([26, 26, 25.9], 25, "TS500", "rejected"),
        ([40, 25, 25, 25], 25, "TS500", "rejected"),
        ([3500, 4300, 4200], 4000, "ACI US", "accepted"),
        ([3950, 4100, 4050, 3800], 4000, "ACI US", "rejected"),
        ([45, 55, 55], 50, "ACI", "accepted"),
        ([26.4, 35, 35], 30, "ACI", "rejected"),
    ],
)
def test_acceptance(results, fc, code, verdict):
    assert rcxl.MAT_ACCEPT(results, fc, code) == verdict


def test_one_batch_against_several_classes():
    assert rcxl.MAT_ACCEPT([27, 28, 29], ["C25", "C30"], "TS500").tolist() == ["accepted", "rejected"]


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ('MAT_FCD(25, "ACI")', "no design strength"),
        ('MAT_SHRINKAGE(100, 60, "adequate")', "below the table"),
        ("MAT_CREEP(200, 40, 28)", "below the table"),
        ('MAT_ACCEPT({30, 30}, 25, "TS500")', "at least three"),
        ("MAT_SAMPLE(30)", "at least two"),
        ("MAT_TEST_SPLIT(18000, 150, 300)", "check the units"),
        ("MAT_CONFINED(20, 25)", "above fc"),
    ],
)
def test_refusals(formula, cause):
    assert cause in evaluate(formula).value.message

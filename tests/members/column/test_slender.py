import math

import numpy as np
import pytest
from pytest import approx

import rcxl


@pytest.mark.parametrize(
    ("ends", "frame", "k"),
    [
        (("pinned", "pinned"), "braced", 1),
        (("fixed", "fixed"), "braced", 0.5),
        (("fixed", "pinned"), "braced", 0.69916),
        (("fixed", "fixed"), "sway", 1),
        (("pinned", 0), "sway", 2),
    ],
)
def test_aci_gives_eulers_cases(ends, frame, k):
    assert rcxl.COL_K(*ends, frame, "ACI") == approx(k, rel=1e-5)


def test_aci_k_solves_the_alignment_chart_equations():
    a, b = 10 ** np.random.default_rng(0).uniform(-1.5, 1.7, (2, 200))
    x = np.pi / rcxl.COL_K(a, b, "braced", "ACI")
    assert a * b / 4 * x**2 + (a + b) / 2 * (1 - x / np.tan(x)) + 2 * np.tan(x / 2) / x == approx(1, abs=1e-5)
    x = np.pi / rcxl.COL_K(a, b, "sway", "ACI")
    assert (a * b * x**2 - 36) / (6 * (a + b)) == approx(x / np.tan(x))


def test_ts500_k_by_hand():
    assert rcxl.COL_K([1, 0.5, 9], [2, "pinned", 9], "braced", "TS500") == approx([0.85, 0.875, 1])
    assert rcxl.COL_K([1, "pinned"], [1, 2], "sway", "TS500") == approx([0.95 * math.sqrt(2), 2.6])


def test_cm_takes_magnitudes_in_either_order():
    assert rcxl.COL_CM([50, 100, -50], [100, 50, 100], "single", "ACI") == approx(0.8)
    assert rcxl.COL_CM(100, 100, "double", ["TS500", "ACI318-02", "ACI318-14", "ACI"]) == approx([0.4, 0.4, 0.2, 0.2])
    assert rcxl.COL_CM(0, 0, "double", "TS500") == rcxl.COL_CM(10, 90, "transverse", "TS500") == 1
    assert rcxl.COL_SHORT_LIMIT(50, 100, ["single", "double"], [["braced"], ["sway"]], "ACI").tolist() == [
        [28, 40],
        [22, 22],
    ]


def test_braced_design_moment_by_hand():
    EI = 0.4 * (3250 * math.sqrt(30) + 14000) * 400**4 / 12 / 1.6
    beta = 0.9 / (1 - 1.3 * 1800e3 / (math.pi**2 * EI / 4050**2))
    assert rcxl.COL_MD_BRACED(1800, 90, 120, "single", 400, 400, 4.5, 0.9, 0.6, 30, "TS500") == approx(beta * 120)
    EI = 0.4 * 57 * math.sqrt(4000) * 16**4 / 12 / 1.6
    delta = 1 / (1 - 300 / (0.75 * math.pi**2 * EI / 168**2))
    least = 300 * (0.6 + 0.03 * 16) / 12
    assert rcxl.COL_MD_BRACED(300, 0, 0, "single", 16, 16, 14, 1, 0.6, 4000, "ACI US") == approx(delta * least)


def test_a_short_column_takes_the_minimum_eccentricity_under_ts500_alone():
    assert rcxl.COL_MD_BRACED(1920, 16, 16, "double", 400, 400, 2.6, 1, 0.6, 30, ["TS500", "ACI"]) == approx(
        [51.84, 16]
    )


def test_tension_is_not_magnified():
    assert rcxl.COL_MD_BRACED(-500, 80, 90, "single", 300, 300, 8, 1, 0.6, 30, ["TS500", "ACI"]) == approx(90)


def test_ts500_multiplies_the_magnifiers_of_a_very_slender_sway_column():
    EI = 0.4 * (3250 * math.sqrt(30) + 14000) * 400**4 / 12
    beta = 1 / (1 - 1.3 * 1116e3 / (math.pi**2 * EI / np.array([8400, 9000]) ** 2))
    found = rcxl.COL_MD_SWAY(1116, 0, -208, 0, 208, 1.3, 400, 400, 3, [2.8, 3], 0, 30, "TS500")
    assert found == approx([beta[0] * 208, beta[1] * 1.3 * 208])


def test_aci_magnifies_the_sway_moments_alone_then_checks_between_the_ends():
    sway = (400, 400, 3.5, 1.6, 0, 30)
    assert rcxl.COL_MD_SWAY(1000, -40, -90, 50, 100, 1.2, *sway, "ACI") == approx(50 + 1.2 * 100)
    Pc = math.pi**2 * 0.4 * 4700 * math.sqrt(30) * 400**4 / 12 / 1.6 / 3500**2
    between = 62 / (1 - 1000e3 / (0.75 * Pc))
    assert rcxl.COL_MD_SWAY(1000, 50, 10, 50, 10, 1.2, *sway, ["ACI", "ACI318-02"]) == approx([between, 62])


@pytest.mark.parametrize(
    ("name", "arguments", "cause"),
    [
        ("COL_K", ("pinned", "pinned", "sway", "ACI"), "mechanism"),
        ("COL_MAGNIFIER", (3000, 3789, "TS500"), "buckling"),
        ("COL_MAGNIFIER", (750, 1000, "ACI"), "buckling"),
        ("COL_MAGNIFIER_Q", (0.4,), "above 1.5"),
        ("COL_MD_BRACED", (100, 9, 9, "single", 300, 300, 9.5, 1, 0, 30, "TS500"), "above 100"),
        ("COL_MD_BRACED", (1200, 90, 90, "single", 300, 300, 4, 1, 0.6, 30, "ACI"), "1.4"),
        ("COL_MD_SWAY", (900, 0, 90, 0, 90, 2.5, 400, 400, 3, 2, 0, 30, "TS500"), "0.45"),
        ("COL_STABILITY", (6000, 8, 0, 4, "TS500"), "V is 0"),
    ],
)
def test_refusals(name, arguments, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        getattr(rcxl, name)(*arguments)


def test_the_sustained_share():
    assert rcxl.COL_SUSTAINED([700, 700, 0, -50], [1116, 400, 300, 200], "braced", "TS500") == approx(
        [700 / 1116, 1, 0, 0]
    )
    assert rcxl.COL_SUSTAINED([0, -20, 20], [100, -80, 0], "sway", "TS500") == approx([0.5, 0.25, 1])
    assert rcxl.COL_SUSTAINED(0, [100, 0], "sway", "ACI") == approx([0, 0])


def test_a_storey_is_braced_up_to_an_index_of_five_per_cent():
    # 6,000 kN on a 4 m storey under a shear of 180 kN: the index is the drift over 120 mm, and TS 500's 1.5 times that.
    assert list(rcxl.COL_FRAME(6000, [5.9, 6, 6.1], 180, 4, "ACI")) == ["braced", "braced", "sway"]
    assert list(rcxl.COL_FRAME(6000, [3.9, 4, 4.1], 180, 4, "TS500")) == ["braced", "braced", "sway"]

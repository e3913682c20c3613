"""The provisions for walls, against arithmetic from each clause. The wall is 4 m by 250 mm, so its area is 1 m²."""

from math import nan, pi, sqrt

import numpy as np
import pytest

from rcxl.codes import rules
from rcxl.codes.wall_terms import Wall, WallEarthquake
from rcxl.codes.words import read_basis
from rcxl.core.quantities import INCH, PSI
from rcxl.core.record import Record

TBDY = "TS500 TBDY2018"
FCTD, FYD = 0.35 * 5 / 1.5, 420 / 1.15
ROOT_US = sqrt(25 / PSI) * PSI
_WALL = {"lw": 4000, "t": 250, "Hw": 12_000, "lu": 3000, "fc": 25, "fy": 420, "rho_v": 0.003, "rho_h": 0.004}
_WALL |= {"As": 5000, "tension": 1600, "N": 0, "M": 0, "V": 0}
_QUAKE = {"level": nan, "M_base": nan, "V_base": nan, "Ndm": nan, "D": 2.5, "beta_v": 1.5, "coupled": False}
_QUAKE |= {"Mr_base": nan, "M_beams": nan}


def one(value):
    return np.array([value], dtype=bool if isinstance(value, bool) else float)


def wall(**changes):
    return Wall(**{name: one(value) for name, value in (_WALL | changes).items()})


def quake(**changes):
    return WallEarthquake(**{name: one(value) for name, value in (_QUAKE | changes).items()})


def ask(code, provision, *arguments):
    rec = Record(read_basis(code))
    topic = rules.seismic_walls.find(rec.basis) or rules.walls(rec.basis)
    found = getattr(topic, provision)(rec, *(each if isinstance(each, tuple) else one(each) for each in arguments))
    return np.ravel(found).tolist()


@pytest.mark.parametrize(
    ("code", "changes", "stress", "most"),
    [
        ("ACI318-19", {}, 0.17 * 5 + 1.68, 3.3),
        ("ACI318-19", {"Hw": nan, "fy": 550}, 0.17 * 5 + 1.68, 3.3),
        ("ACI318-19", {"Hw": 6000}, 0.25 * 5 + 1.68, 3.3),
        ("ACI318-19", {"Hw": 7000}, 0.21 * 5 + 1.68, 3.3),
        ("ACI318-19", {"Hw": 6000, "N": -1.75e6}, 0.085 * 5 + 1.68, 3.3),
        ("ACI318-19", {"N": -4e6}, 1.68, 3.3),
        ("ACI318-19", {"rho_h": 0.01}, 3.3, 3.3),
        ("ACI318-19 US", {"Hw": 6000, "rho_h": 0}, 3 * ROOT_US, 8 * ROOT_US),
        ("ACI318-19 US", {"N": -250e6 * PSI, "rho_h": 0}, ROOT_US, 8 * ROOT_US),
        ("ACI318-14", {"N": 1e6}, 0.8 * (1.35 + 0.25 + 1.68), 0.8 * 4.15),
        ("ACI318-14", {"N": 1e6, "M": 1e10, "V": 1e6}, 0.8 * (0.25 + 0.7 / 2 + 1.68), 0.8 * 4.15),
        ("ACI318-14", {"N": -6e6}, 0.8 * 1.68, 0.8 * 4.15),
        ("ACI318-02", {}, 0.8 * (1.25 + 1.68), 0.8 * 25 / 6),
        ("ACI318-14 US", {"M": 1e10, "V": 1e6, "rho_h": 0}, 0.8 * 1.225 * ROOT_US, 8 * ROOT_US),
        ("ACI318-02 US", {"rho_h": 0}, 0.8 * 3.3 * ROOT_US, 8 * ROOT_US),
    ],
)
def test_aci_shear(code, changes, stress, most):
    assert ask(code, "shear", wall(**changes)) == pytest.approx([0.75e6 * stress, 0.75e6 * most])


@pytest.mark.parametrize(
    ("code", "changes", "stress", "most"),
    [
        ("TS500", {"N": 1e6}, 0.8 * (0.52 * FCTD * 1.07 + 0.004 * FYD), 0.8 * 0.22 * 25 / 1.5),
        ("EC2", {"rho_h": 0.002, "Hw": 7200}, 0.72 * 0.002 * FYD * 2.5, 0.72 * 4.5),
        ("EC2", {"rho_h": 0.002, "Hw": 7100}, 0.72 * 0.002 * FYD, 0.72 * 4.5),
        ("EC2", {"Hw": nan}, 0.72 * 0.004 * FYD, 0.72 * 4.5),
        ("EC2", {"Hw": 2800}, 0.72 * 0.003 * FYD, 0.72 * 4.5),
        ("EC2", {"rho_h": 1e-5}, 0.8 * 0.12 * 1.25 * 5 ** (1 / 3), 0.72 * 4.5),
    ],
)
def test_shear_as_a_beam(code, changes, stress, most):
    assert ask(code, "shear", wall(**changes)) == pytest.approx([1e6 * stress, 1e6 * most])


@pytest.mark.parametrize(
    ("code", "changes", "bar", "vertical", "horizontal"),
    [
        ("ACI318-19", {"V": 318e3}, 16, [0.0012, 450], [0.002, 450]),
        ("ACI318-19 US", {}, 18, [0.0015, 18 * INCH], [0.0025, 18 * INCH]),
        ("ACI318-19", {"fy": 400, "t": 120}, 12, [0.0015, 360], [0.0025, 360]),
        ("ACI318-19", {"V": 320e3}, 12, [0.0025, 450], [0.0025, 450]),
        ("ACI318-19", {"V": 2.4e6, "Hw": 4000}, 12, [0.0025 + 0.75 * 0.0015, 450], [0.0025, 450]),
        ("ACI318-19", {"V": 0.75e6 * (1.25 + 1.26), "Hw": 4000}, 12, [0.003, 450], [0.0025, 450]),
        ("ACI318-19", {"V": 2.4e6, "Hw": nan}, 12, [0.004, 450], [0.0025, 450]),
        ("ACI318-19", {"V": 300e3, "lw": 1200}, 12, [0.0025, 400], [0.0025, 240]),
        ("EC2", {"t": 120}, 12, [0.002, 360], [0.001, 400]),
        ("EC2", {"rho_v": 0.01}, 12, [0.002, 400], [0.0025, 400]),
        ("EC2", {"V": 1e6, "fc": 49}, 12, [0.002, 400], [0.56 / 420, 400]),
        ("TS500", {}, 12, [0.0015, 300], [0.0015, 300]),
        ("TS500", {"t": 160}, 12, [0.0015, 240], [0.0015, 240]),
        (TBDY, {}, 12, [0.0025, 250], [0.0025, 250]),
    ],
)
def test_web_limits(code, changes, bar, vertical, horizontal):
    assert ask(code, "vertical_limit", wall(**changes), bar) == pytest.approx(vertical)
    assert ask(code, "horizontal_limit", wall(**changes), bar) == pytest.approx(horizontal)


@pytest.mark.parametrize(
    ("code", "aspect", "most", "tied", "thickness", "curtains"),
    [("ACI318-19", 3, 0.08, 0.01, 0, [1, 2]), ("EC2", 4, 0.04, 0.02, 0, [2, 2]), ("TS500", 7, 0.04, 0.01, 150, [2, 2])],
)
def test_proportions(code, aspect, most, tied, thickness, curtains):
    topic = rules.walls(basis := read_basis(code))
    assert (aspect, most, tied) == (topic.LEAST_ASPECT, topic.MOST_RATIO, topic.TIED_RATIO)
    assert ask(code, "least_thickness", wall()) == [thickness]
    assert topic.least_curtains(basis, np.array([250.0, 251.0])).tolist() == curtains


@pytest.mark.parametrize(
    ("changes", "k", "strength"),
    [
        ({}, 1, 0.65 * 0.55 * 25e6 * (1 - 0.375**2)),
        ({}, 0.5, 0.65 * 0.55 * 25e6 * (1 - 0.3**2)),
        ({"lu": 6260}, 1, nan),
        ({"lu": 2000, "t": 99}, 1, nan),
    ],
)
def test_simplified_method(changes, k, strength):
    assert ask("ACI318-19", "bearing_strength", wall(**changes), k) == pytest.approx([strength], nan_ok=True)


@pytest.mark.parametrize(
    ("provision", "arguments", "expected"),
    [
        ("least_thickness", [wall()], [250]),
        ("least_thickness", [wall(lu=4800)], [300]),
        ("least_thickness", [wall(lw=9600, lu=nan)], [320]),
        ("squat_factor", [4000, 8001], [1]),
        ("squat_factor", [4000, 4000], [1.5]),
        ("squat_factor", [4000, 1000], [2]),
        ("axial_limit", [1e6, 30], [10.5e6]),
        ("zone", [4000, 250, 8000, 0], [0, 0, 400, 1000]),
        ("zone", [4000, 250, 12_000, 3999], [1, 1, 800, 2000]),
        ("zone", [4000, 250, 12_000, 4000], [1, 0, 400, 1000]),
        ("zone", [4000, 250, 36_000, 5999], [1, 1, 800, 2000]),
        ("zone", [4000, 250, 36_000, 6000], [1, 0, 400, 1000]),
        ("zone", [2000, 250, 60_000, 4000], [1, 0, 250, 196 * pi]),
        ("zone", [2000, 250, 60_000, nan], [1, 1, 500, 1000]),
        ("tie_spacing", [300, 20, True], [100]),
        ("tie_spacing", [300, 14, True], [84]),
        ("tie_spacing", [600, 30, True], [150]),
        ("tie_spacing", [250, 14, False], [200]),
        ("tie_spacing", [180, 14, False], [180]),
        ("widest_legs", [10], [250]),
        ("confining_steel", [700, 100, 30, 420], [250]),
        ("shear", [wall(), False], [1e6 * (0.65 * FCTD + 0.004 * FYD), 4.25e6]),
        ("shear", [wall(rho_h=0.01), True], [3.25e6, 3.25e6]),
        ("joint_shear", [wall()], [1e6 * FCTD + 5000 * FYD]),
        ("joint_shear", [wall(N=-1e6, fy=600)], [1e6 * FCTD + 5000 * 500 / 1.15 - 1e6]),
        ("joint_shear", [wall(As=30_000)], [5e6]),
        ("joint_shear", [wall(As=30_000, fc=50)], [7.3e6]),
        ("design_moment", [1e9, 4000, 20_000, quake(level=3000, M_base=5e9)], [5e9]),
        ("design_moment", [1e9, 4000, 20_000, quake(level=9000, M_base=5e9)], [3.75e9]),
        ("design_moment", [1e9, 4000, 8000, quake(level=3000, M_base=5e9)], [1e9]),
        ("design_moment", [1e9, 4000, 20_000, quake(level=3000)], [1e9]),
        ("design_shear", [wall(M=4e9, V=1e6), 5e9, quake()], [1.5 * 1.25 * 1.25e6]),
        ("design_shear", [wall(M=4e9, V=1e6), 9e9, quake()], [3e6]),
        ("design_shear", [wall(M=4e9, V=1e6), nan, quake(coupled=True)], [3.5e6]),
        ("design_shear", [wall(M=4e9, V=1e6), 1e9, quake()], [1e6]),
        ("design_shear", [wall(M=4e9, V=1e6, Hw=8000), 9e9, quake()], [1e6]),
        ("design_shear", [wall(V=1e5), nan, quake(level=8000, V_base=1e6)], [2.25e6]),
        ("design_shear", [wall(V=1e5), nan, quake(level=4000, V_base=1e6)], [3e5]),
    ],
)
def test_tbdy(provision, arguments, expected):
    assert ask(TBDY, provision, *arguments) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("Hw", "level", "tie", "number"),
    [(12_000, 3999, 12, 10), (12_000, 4000, 10, 4), (12_000, nan, 8, 12.5), (6000, 0, 10, 10), (6000, 4000, 8, 5)],
)
def test_crossties(Hw, level, tie, number):
    assert ask(TBDY, "crossties", 4000, Hw, level, 10, tie) == pytest.approx([number])


def test_each_storey_takes_half_of_what_the_beams_ask():
    assert ask(TBDY, "moment_for_beams", 5e8) == pytest.approx([3e8])


@pytest.mark.parametrize(("lu", "ratio"), [(nan, 0.003), (2870, 0.003), (2890, 0.004)])
def test_a_wall_of_unknown_height_may_be_lower_than_its_lever_arm(lu, ratio):
    assert ask("EC2", "shear", wall(Hw=nan, lu=lu))[0] == pytest.approx(0.72e6 * ratio * FYD)

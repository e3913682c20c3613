"""Footings: each provision by arithmetic."""

from math import exp, hypot, pi, radians, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from rcxl.codes.en1992 import ground
from rcxl.codes.words import read_basis
from rcxl.core.record import Record
from rcxl.sections.foundation import BaseLoad, Soil
from tests.members.foundations import EC, STRIP, TS, pad

#: Of the sample: the net pressure in kPa, and the steel across its width in mm².
P, AS = 1500 / 2.5**2, pi * 64 * 2500 / 150
FCTD = 0.35 * sqrt(30) / 1.5
OLD, US = {"code": "ACI318-14"}, {"code": "ACI318-19 US"}
US |= {"N": 300, "c1": 16, "c2": 16, "cover": 3, "fc": 4000, "fy": 60000, "B": 8, "L": 8, "h": 24}
US |= {"bars_x": "#6@8", "bars_y": "#6@8"}
LIFTED = {"N": 200, "My": 230, "h": 600}
PUSHED = {"case": "service", "N": 500, "Vx": 60, "Vy": 80, "friction": 0.4, "h": 600}
WEIGHT = 0.6 * 24 * 2.5**2
DOWELLED = {"dowels": "8Ø20", "N": 3000}
VMIN = 0.035 * (1 + sqrt(0.4)) ** 1.5 * sqrt(30)

#: Changes to the sample, a check, and its demand and limit; None is not tested.
CASES = [
    ({}, "Bending, along x", P * 2.5 * 1.05**2 / 2, None),
    ({}, "Shear, along x", P * 2.5 * (1.05 - 0.508), 0.75 * 0.66 * (AS / 2500 / 508) ** (1 / 3) * sqrt(30) * 2.5 * 508),
    (OLD, "Shear, along y", P * 2.5 * (1.05 - 0.492), 0.75 * 0.17 * sqrt(30) * 2.5 * 492),
    (TS, "Shear, along x", P * 2.5 * 1.05, 0.65 * FCTD * 2.5 * 508),
    (EC, "Shear, along x", P * 2.5 * (1.05 - 0.508), None),
    ({}, "Punching", 1500 - P * 0.81, 0.75 * 0.33 * sqrt(30) * 3.6 * 500),
    (TS, "Punching", 1500 - P * 0.81, FCTD * 3.6 * 500),
    ({"c2": "round"}, "Punching", 1500 - P * pi * 0.45**2, 0.75 * 0.33 * sqrt(30) * pi * 0.9 * 500),
    ({"c2": "round"}, "Bending, along y", P * 2.5 * (1.25 - 0.1 * sqrt(pi)) ** 2 / 2, None),
    (EC, "Punching, at the column's face", 1500 - P * 0.16, 0.4 * 0.6 * 0.88 * 20 * 1.6 * 500),
    ({"code": "EC2 UK"}, "Punching, at the column's face", None, 0.5 * 0.6 * 0.88 * 20 * 1.6 * 500),
    ({"L": 3.75}, "Bending, central band", 1.2 * 1500 / 2.5 * 1.05**2 / 2, None),
    (STRIP, "Bending, along x", 160 * 1.1**2 / 2, None),
    (STRIP | {"support": "masonry"}, "Bending, along x", 160 * 1.175**2 / 2, None),
    (LIFTED, "Bending, top along x", None, 0.6 * 0.42 * sqrt(30) * 2.5 * 0.55**2 / 6 * 1000),
    (LIFTED | {"code": "ACI318-02"}, "Bending, top along x", None, 0.55 * 0.42 * sqrt(30) * 2.5 * 0.55**2 / 6 * 1000),
    (US | {"N": 40, "My": 150}, "Bending, top along x", None, 0.6 * 5 * sqrt(4000) * 96 * 22**2 / 6 / 12000),
    (LIFTED | TS, "Bending, top along x", None, FCTD * 2.5 * 0.6**2 / 6 * 1000),
    (LIFTED | EC, "Bending, top along x", None, 0.8 * 0.21 * 30 ** (2 / 3) / 1.5 * 2.5 * 0.6**2 / 6 * 1000),
    ({}, "Minimum steel, along x", 0.0018 * 2500 * 591, AS),
    (TS, "Minimum steel, along y", 0.002 * 2500 * 492, AS),
    ({}, "Bar spacing, along x", 150, 450),
    ({"h": 200}, "Bar spacing, along x", 150, 400),
    (STRIP | {"h": 140}, "Bar spacing, along x", 150, 420),
    (US, "Bar spacing, along x", 8, 18),
    (TS, "Bar spacing, along x", 150, 250),
    ({}, "Thickness", 99 + 150, 591),
    (US, "Thickness", 3 + 1.125 + 6, 24),
    (TS, "Thickness", 1050 / 4, 591),
    (TS | {"B": 2, "L": 2}, "Thickness", 250, 591),
    (TS | STRIP, "Thickness", 550, 591),
    (TS | STRIP | {"B": 1}, "Thickness", 200, 591),
    (TS, "Size in plan", 0.7, 2.5),
    (TS | {"B": 0.8, "L": 1.1}, "Size in plan", 1 / 1.1, 0.8),
    (TS | STRIP, "Size in plan", 0.5, 2.5),
    ({}, "Bearing on the concrete", 1500, 0.65 * 0.85 * 30 * 160),
    ({"fc_column": 70}, "Bearing on the concrete", None, 0.65 * 0.85 * 30 * 160 * 2),
    ({"fc_column": 70, "B": 0.6}, "Bearing on the concrete", None, 0.65 * 0.85 * 30 * 160 * 1.5),
    ({"fc_column": 70, "c1": 1000, "h": 200}, "Bearing on the concrete", None, 0.65 * 0.85 * 30 * 400 * 1.8),
    (STRIP | {"fc_column": 70}, "Bearing on the concrete", None, 0.65 * 0.85 * 30 * 300),
    (EC, "Bearing on the concrete", None, 20 * 160),
    (EC | {"fc": 20, "fc_column": 90}, "Bearing on the concrete", None, 20 / 1.5 * 160 * (1 + 591 / 400)),
    (EC | {"fc": 20, "fc_column": 90, "h": 900}, "Bearing on the concrete", None, 20 / 1.5 * 160 * 3),
    (TS, "Bearing on the concrete", None, 0.85 * 20 * 160),
    (TS | {"fc": 20, "fc_column": 50}, "Bearing on the concrete", None, 20 / 1.5 * 160 * 2),
    (TS | {"fc": 20, "fc_column": 50, "h": 300}, "Bearing on the concrete", None, 20 / 1.5 * 160 * 1.75),
    ({"dowels": "8Ø20"}, "Dowels", 800, 800 * pi),
    (DOWELLED, "Dowels", (3000 - 2652) / 0.65 / 0.42, None),
    (DOWELLED | {"fy": 690}, "Dowels", (3000 - 2652) / 0.65 / 0.55, None),
    (DOWELLED, "Bearing on the concrete", 3000, 2652 + 0.65 * 0.42 * 800 * pi),
    ({"dowels": "8Ø20", "N": -400, "h": 3000}, "Dowels", 400 / 0.9 / 0.42, None),
    (STRIP | {"dowels": "5Ø12"}, "Dowels", 450, None),
    (TS | {"dowels": "8Ø20"}, "Dowels", 1600, None),
    (TS | STRIP | {"dowels": "5Ø12"}, "Dowels", 450, None),
    (EC | {"dowels": "8Ø20"}, "Dowels", 150 / 0.42 * 1.15, None),
    (EC | {"dowels": "8Ø20", "N": 500}, "Dowels", 320, None),
    (EC | {"dowels": "8Ø20", "N": 3900}, "Dowels", 700 / 0.35, None),
    ({"dowels": "4Ø16"}, "Anchorage, dowels", 0.24 * 420 / sqrt(30) * 16 * 800 / (256 * pi), 591 - 75 - 32),
    (OLD | LIFTED | {"dowels": "12Ø20"}, "Anchorage, dowels", 0.7 * 0.24 * 420 / sqrt(30) * 20, None),
    ({}, "Anchorage, along x", None, 975),
    (EC | {"N": 6000}, "Bending, tie along x", 2400 * 0.2955 * (1050 + 60 - 147.75) / (0.9 * 508), AS * 0.42 / 1.15),
    (EC, "Anchorage, ends along x", 160, 591 / 2 - 75),
    (EC | {"ends": "hooked"}, "Anchorage, ends along x", 160, 591 / 2 - 75 + 591 - 150),
    (
        EC | {"N": 4000},
        "Anchorage, ends along x",
        0.7 * 4 * 1600 * 0.2955 * (1050 + 60 - 147.75) / (0.9 * 508) * 1000 / AS / (2.25 * 0.21 * 30 ** (2 / 3) / 1.5),
        None,
    ),
    (PUSHED, "Sliding", 150, 0.4 * (500 + WEIGHT)),
    (PUSHED | {"FS_sliding": 2}, "Sliding", 200, None),
    (PUSHED | {"My": 100}, "Overturning", 1.5 * 136, (500 + WEIGHT) * 1.25),
    (PUSHED | {"N": -20, "ey": -0.1}, "Overturning", 1.5 * (48 + 20 * 1.35), WEIGHT * 1.25),
    (PUSHED | EC | {"case": "factored"}, "Sliding", 100, 0.32 * (500 + 93.75)),
    (PUSHED | EC | {"case": "factored"}, "Overturning", 48, (500 + 0.9 * 93.75) * 1.25),
    (PUSHED | EC | {"case": "D", "Vy": 0}, "Overturning", 1.1 * 36, 0.9 * 593.75 * 1.25),
    (PUSHED | {"N": [500, 0], "case": ["D", "W"], "Vx": [0, 100], "Vy": 0}, "Sliding", 60, 0.4 * 0.6 * (500 + WEIGHT)),
    (PUSHED | {"gamma": 20, "depth": 2, "water": 0.5}, "Sliding", 150, 0.4 * (500 + WEIGHT + (28 - 14.715) * 6.25)),
    ({"case": "service", "qa": 300, "h": 600, "gamma": 20, "depth": 2, "water": 0.5}, "Soil pressure", P + 42.4, 300),
    (US | {"case": "service", "qa": 6000}, "Soil pressure", 300_000 / 64 + 300, 6000),
    (TS | {"case": "service", "qa": 300, "h": 600}, "Soil pressure", P + 15, 300),
    (LIFTED, "Resultant within the base", 230 / (200 + 0.9 * WEIGHT) / 1.25, 1),
    ({"dowels": "16Ø32"}, "Maximum steel, dowels", 4096 * pi, 0.08 * 160_000),
    ({"ex": 0.5}, "Column clear of the edges", 500, 550),
]


@pytest.mark.parametrize(("changes", "name", "demand", "limit"), CASES, ids=lambda value: str(value)[:60])
def test_a_check_by_arithmetic(changes, name, demand, limit):
    row = pad(**changes)[name]
    assert demand is None or row.demand == approx(demand, rel=1e-6)
    assert limit is None or row.limit == approx(limit, rel=1e-6)


@pytest.mark.parametrize(("c2", "Mx", "My", "B"), [(400, 0, 0, 2.5), (800, 300, 150, 4), ("round", 200, 200, 1.6)])
def test_eurocode_punching_takes_the_worst_perimeter(c2, Mx, My, B):
    a, p = np.linspace(1, min(1000, (1000 * B - 400) / 2), 2000), 1.5 / B**2
    if c2 == "round":
        u, area = np.pi * (400 + 2 * a), np.pi * (200 + a) ** 2
        added = 0.6 * hypot(Mx, My) * 1e6 / (400 + 2 * a) ** 2
    else:
        u, area = 800 + 2 * c2 + 2 * np.pi * a, 400 * c2 + (800 + 2 * c2) * a + np.pi * a**2
        W1, W2 = (
            one**2 / 2 + 400 * c2 + 2 * other * a + 4 * a**2 + np.pi * a * one for one, other in ((400, c2), (c2, 400))
        )
        added = 0.45 * My * 1e6 / W1 + 0.7 * Mx * 1e6 / W2
    expected = (((1.5e6 - p * area) / u + added) / 500 / (VMIN * 1000 / a)).max()
    assert pad(worked=True, code="EC2", c2=c2, Mx=Mx, My=My, B=B, L=B)["Punching"].ratio == approx(expected, rel=3e-4)


def resistance(function, B, L, V, Hx, Hy, reduced=False, **soil):
    """In kPa, from m, kN and kN/m³."""
    values = dict.fromkeys(Soil._fields, np.nan) | soil
    scales = {"gamma": 1e-6, "depth": 1e3, "water": 1e3, "cohesion": 1e-3, "cu": 1e-3}
    own = Soil(**{key: np.array([value * scales.get(key, 1)]) for key, value in values.items()})
    sizes = (np.array([1e3 * value]) for value in (B, L, V, Hx, Hy))
    base = BaseLoad(next(sizes), next(sizes), np.array([False]), *sizes, np.array([reduced]))
    return 1e3 * function(Record(read_basis("EC2")), own, base)[0]


@pytest.mark.parametrize("turned", [False, True])
def test_annex_d_under_an_oblique_force(turned):
    """The figures are those of a public spreadsheet, scribd.com/document/383761215: iq, iγ and sc."""
    base = (5.12, 0.7, 200, 30, 60) if turned else (0.7, 5.12, 200, 60, 30)
    ratio = 0.7 / 5.12
    drained = 7.5 * 18.4011 * (1 + ratio / 2) * 0.493631 + 3.5 * 20.0931 * (1 - 0.3 * ratio) * 0.328062
    assert resistance(ground.drained_resistance, *base, gamma=10, depth=0.75, phi=30) == approx(drained, rel=1e-5)
    found = resistance(ground.undrained_resistance, *base, gamma=10, depth=0.75, cu=50 / 1.3)
    inclined = 0.5 * (1 + sqrt(1 - hypot(60, 30) / (0.7 * 5.12 * 50 / 1.3)))
    assert found == approx((pi + 2) * 50 / 1.3 * 1.027344 * inclined + 7.5, rel=1e-5)


@pytest.mark.parametrize(
    ("water", "overburden", "below"), [(0, 10.19, 10.19), (1, 20, 10.19), (2, 20, 15.095), (3, 20, 20)]
)
def test_water_lessens_the_drained_resistance(water, overburden, below):
    Nq = 3 * exp(pi * tan(radians(30)))
    expected = overburden * Nq * 1.5 + below * 2 * (Nq - 1) * tan(radians(30)) * 0.7
    assert resistance(ground.drained_resistance, 2, 2, 500, 0, 0, gamma=20, depth=1, phi=30, water=water) == approx(
        expected
    )


def test_clay_takes_its_own_factor_and_limits():
    clay = {"gamma": 20, "depth": 1, "cu": 70}
    assert resistance(ground.undrained_resistance, 2, 2, 500, 0, 0, True, **clay) == approx((pi + 2) * 50 * 1.2 + 20)
    assert resistance(ground.undrained_resistance, 2, 2, 500, 201, 0, True, **clay) == 0
    assert resistance(ground.undrained_sliding, 2, 2, 600, 0, 0, True, **clay) == approx(200e6)
    assert resistance(ground.undrained_sliding, 2, 2, 400, 0, 0, True, **clay) == approx(160e6)

"""Wind by ASCE 7 and EN 1991-1-4, against their formulas written out again."""

from math import exp, log, log10, pi, radians, sqrt, tan

import numpy as np
import pytest

import rcxl
from tests.codes.cases import QUIET, Refused, table, under

PROFILES = {
    16: (2.01, {"B": (7, 1200), "C": (9.5, 900), "D": (11.5, 700)}),
    22: (2.41, {"B": (7.5, 3280), "C": (9.8, 2460), "D": (11.5, 1935)}),
}
TERRAINS = {"0": (0.003, 1), "I": (0.01, 1), "II": (0.05, 2), "III": (0.3, 5), "IV": (1, 10)}


def Kz(z, exposure="C", year=22):
    top, (alpha, zg) = PROFILES[year][0], PROFILES[year][1][exposure]
    return top * (np.clip(z, 15, zg) / zg) ** (2 / alpha)


def qKd(z, V=120, exposure="C", year=22):
    """In psf, with Kd."""
    return 0.00256 * Kz(z, exposure, year) * 0.85 * V**2


def qp(z, terrain="II", V=26, co=1):
    z0, lowest = TERRAINS[terrain]
    rough = np.log(np.maximum(z, lowest) / z0)
    return (1 + 7 / (co * rough)) * 0.625 * (0.19 * (z0 / 0.05) ** 0.07 * rough * co * V) ** 2


def admitted(eta):
    return 1 / eta - (1 - exp(-2 * eta)) / (2 * eta**2)


def column(result, place):
    return [row[place] for row in result[1:]]


def zones(result):
    return {row[0]: row[1:] for row in result[1:]}


@pytest.mark.parametrize("exposure", "BCD")
@pytest.mark.parametrize("year", PROFILES)
def test_american_pressure(year, exposure):
    z, within = np.array([0, 15, 16, 100, 690, 1300, 3280]), 1 if year == 22 else 0.85
    assert rcxl.WIND_Q(z, 100, exposure, f"ASCE7-{year} US") == pytest.approx(25.6 * within * Kz(z, exposure, year))
    metric = rcxl.WIND_Q(30.48, 50, exposure, f"ASCE7-{year}", 1.2, 0.95, 1524)
    factors = 1.2 * (1 if year == 22 else 0.95) * exp(-0.181)
    assert metric == pytest.approx(0.613 * 2500 * Kz(100, exposure, year) * factors)


@pytest.mark.parametrize("terrain", TERRAINS)
def test_european_pressure(terrain):
    z = np.array([0, 1.5, 4, 9, 40, 200])
    assert rcxl.WIND_Q(z, 26, terrain, "EN1991", 1.2) == pytest.approx(qp(z, terrain, co=1.2))
    assert rcxl.WIND_Q(z, 26, terrain, "EN1991 MKS") == pytest.approx(qp(z, terrain) / 9.80665)
    assert rcxl.WIND_Q(z / 0.3048, 26 / 0.44704, terrain, "EN1991 US") == pytest.approx(qp(z, terrain) / 47.880259)


test_pressure_and_its_refusals = table(
    {
        'WIND_Q(10,26,0,"EN1991")': qp(10, "0"),
        'WIND_Q(10,26,"II","EN1991",,,,,50)': qp(10),
        'WIND_Q(10,26,"II","EN1991",,,,,10)': qp(10) * (1 - 0.2 * log(-log(0.9))) / (1 - 0.2 * log(-log(0.98))),
        'WIND_Q(10,20,"II","EN1991 UK",,,100,2.5)': 0.613 * 22**2 * 2.5,
        'WIND_Q(10,20,"II","EC2 UK EN1991")': Refused("ce is blank"),
        'WIND_Q(10,20,"II","EN1991 UK",1.1,,,2.5)': Refused("orography"),
        'WIND_Q(10,20,"II","EN1991",,,,2.5)': Refused("UK annex"),
        'WIND_Q(10,20,"II","EN1991",,,100)': Refused("altitude"),
        'WIND_Q(201,20,"II","EN1991")': Refused("200 m"),
        'WIND_Q(9.144,160,"C","UBC97")': 1216 * 1.23,
        'WIND_Q(9.144,160,"C","TS500")': 1216 * 1.23,
        'WIND_Q(122,160,"C","UBC97")': Refused("table ends"),
        'WIND_Q(10,"180 km/h","C","ASCE7-22")': 0.613 * 2500 * Kz(10 / 0.3048),
        'WIND_Q(10,100,"C","ASCE7-22")': Refused("looks like km/h"),
        'WIND_Q(10,50,"C","ASCE7-22 US")': Refused("in mph"),
        'WIND_Q(10,24,"C","ASCE7-16")': Refused("3-second gust"),
        'WIND_Q(10,61,"II","EN1991")': Refused("looks like km/h"),
        'WIND_Q(10,45,"C","SI")': Refused("looks like m/s"),
        'WIND_Q(10,45,"C","")': Refused("code is blank"),
        'WIND_Q(10,26,"C","EN1991")': Refused("0, I, II, III, IV"),
        'WIND_Q(10,26,"II","EC2")': Refused("names no wind code"),
        'WIND_Q(10,26,"II","EN1991",1,1,0)': qp(10),
        'WIND_Q(10,20,"II","EN1991 UK",,,-3,2.5)': 0.613 * 20**2 * 2.5,
        'WIND_Q(30,120,"C","ASCE7-16 US",,,-200)': qKd(30, year=16) * exp(0.0000362 * 200),
        'WIND_Q(30,84,"C","ASCE7-16 US") | notes': "slowest map",
        'WIND_Q(30,85,"C","ASCE7-16 US") | notes': QUIET,
        'WIND_KZT(10,40,100,30,"hill","C","ASCE7-22",300)': Refused("Ld has no part"),
        'WIND_Q(10,100,"II","EC2")': Refused("names no wind code"),
        'WIND_Q(10,26,"II","EN1991",,0.85)': Refused("Kd has no part"),
        'WIND_Q(10,160,"C","UBC97",1.2)': Refused("Kzt has no part"),
        'WIND_Q(10,50,"C","ASCE7-22",,,,,100)': Refused("years has no part"),
        'WIND_STOREYS({3;3},10,160,"B","ASCE7-22")': Refused("WIND_BUILDING"),
        'WIND_QS(160,"EN1991")': Refused("WIND_Q"),
    }
)

SPEED_UP = {"ridge": (1.3, 1.45, 1.55, 3), "escarpment": (0.75, 0.85, 0.95, 2.5), "hill": (0.95, 1.05, 1.15, 4)}
CREST = 0.1552 * 0.5**4 - 0.8575 * 0.5**3 + 1.8133 * 0.5**2 - 1.9115 * 0.5 + 1.0124


def plateau(z, x):
    z, x = log10(z), log10(x)
    A = -1.342 * z**3 - 0.8222 * z**2 + 0.4609 * z - 0.0791
    B = -1.0196 * z**3 - 0.891 * z**2 + 0.5343 * z - 0.1156
    return A * x**2 + B * x + 0.803 * z**3 + 0.4236 * z**2 - 0.5738 * z + 0.1606


test_topography = table(
    {
        f'WIND_KZT(20,80,200,-60,"{shape}","{exposure}","ASCE7-22 US")': (1 + 0.4 * k * 0.8 * exp(-row[3] / 10)) ** 2
        for shape, row in SPEED_UP.items()
        for exposure, k in zip("BCD", row, strict=False)
    },
    under(
        "ASCE7-16 US",
        {
            'WIND_KZT(0,80,200,400,"escarpment","C",$)': 1.17**2,
            'WIND_KZT(0,80,200,400,"ridge","C",$)': 1,
            'WIND_KZT(20,100,100,150,"ridge","C",$)': (1 + 0.725 * 0.5 * exp(-0.3)) ** 2,
            'WIND_KZT(0,15,75,0,"ridge","C",$)': 1.29**2,
            'WIND_KZT(0,15,76,0,"ridge","C",$)': 1,
            'WIND_KZT(0,14.9,50,0,"ridge","C",$)': 1,
            'WIND_KZT(0,60,200,0,"ridge","B",$)': 1.39**2,
            'WIND_KZT(0,59,200,0,"ridge","B",$)': 1,
        },
    ),
    under(
        "EN1991",
        {
            'WIND_KZT(50,20,50,0,"hill","II",$)': 1 + 0.4 * CREST,
            'WIND_KZT(50,30,20,0,"hill","II",$)': 1 + 0.6 * CREST,
            'WIND_KZT(50,5,50,0,"hill","II",$)': 1 + 0.1 * CREST,
            'WIND_KZT(50,4.9,50,0,"hill","II",$)': 1,
            'WIND_KZT(50,20,50,-150,"hill","II",$)': 1 + 0.4 * CREST * exp(-1.5 * (0.08855 - 0.52885 + 2.6456)),
            'WIND_KZT(50,20,50,-151,"hill","II",$)': 1,
            'WIND_KZT(50,20,50,400,"hill","II",$,100)': 1 + 0.4 * CREST * exp(2 * (-0.0764 + 0.5106 - 1.7637)),
            'WIND_KZT(50,20,50,201,"ridge","II",$)': 1,
            'WIND_KZT(50,20,50,350,"cliff","II",$)': 1 + 0.4 * plateau(0.5, 3.5),
            'WIND_KZT(50,20,50,351,"cliff","II",$)': 1,
            'WIND_KZT(2,20,50,50,"cliff","II",$)': 1 + 0.4 * plateau(0.1, 0.5),
            'WIND_KZT(50,20,50,5,"cliff","II",$)': 1 + 0.2 * (CREST + plateau(0.5, 0.1)),
            'WIND_KZT(201,20,50,0,"hill","II",$)': 1,
        },
    ),
    {'WIND_KZT(10,80,200,0,"hill","C","UBC97")': Refused("no topographic factor")},
)


def american_gust(h, exposure, year, n1, damping=0.02, B=80, L=50, V=115):
    c, scale, power, lowest = {"B": (0.3, 320, 3, 30), "C": (0.2, 500, 5, 15), "D": (0.15, 650, 8, 7)}[exposure]
    means = {16: ((4, 0.45), (6.5, 0.65), (9, 0.8)), 22: ((4.5, 0.47), (6.4, 0.66), (8, 0.78))}
    root, b = means[year]["BCD".index(exposure)]
    z = max(0.6 * h, lowest) / 33
    Iz, Lz, Vz = c / z ** (1 / 6), scale * z ** (1 / power), b * z ** (1 / root) * V * 22 / 15
    Q2, N, s = 1 / (1 + 0.63 * ((B + h) / Lz) ** 0.63), n1 * Lz / Vz, sqrt(2 * log(3600 * n1))
    R2 = 7.47 * N / (1 + 10.3 * N) ** (5 / 3) * admitted(4.6 * n1 * h / Vz) * admitted(4.6 * n1 * B / Vz) / damping
    R2 *= (0.53 + 0.47 * admitted(15.4 * n1 * L / Vz)) * (n1 < 1)
    return 0.925 * (1 + 1.7 * Iz * sqrt(11.56 * Q2 + (s + 0.577 / s) ** 2 * R2)) / (1 + 5.78 * Iz)


def european_gust(h, b, n1, decrement, V=26):
    z = max(0.6 * h, 5)
    vm, Iv = 0.19 * 6**0.07 * log(z / 0.3) * V, 1 / log(z / 0.3)
    L = 300 * (z / 200) ** (0.67 + 0.05 * log(0.3))
    f, B2 = n1 * L / vm, 1 / (1 + 0.9 * ((b + h) / L) ** 0.63)
    R2 = (
        pi**2
        / (2 * decrement)
        * 6.8
        * f
        / (1 + 10.2 * f) ** (5 / 3)
        * admitted(4.6 * h * f / L)
        * admitted(4.6 * b * f / L)
    )
    s = sqrt(2 * log(600 * max(n1 * sqrt(R2 / (B2 + R2)), 0.08)))
    return (1 + 2 * max(s + 0.6 / s, 3) * Iv * sqrt(B2 + R2)) / (1 + 7 * Iv)


test_gusts = table(
    {
        f'WIND_GUST({h},80,50,115,"{exposure}","ASCE7-{year} US",{n1},0.01)': american_gust(h, exposure, year, n1, 0.01)
        for exposure in "BCD"
        for year, h, n1 in ((16, 300, 0.3), (22, 300, 0.99), (22, 10, 1))
    },
    {
        'WIND_GUST(60,80,50,115,"C","ASCE7-22 US")': american_gust(60, "C", 22, 1),
        'WIND_GUST(300,80,76,115,"C","ASCE7-22 US")': american_gust(300, "C", 22, 43.5 / 300**0.9, L=76),
        'WIND_GUST(300,80,75,115,"C","ASCE7-22 US")': Refused("n1 is blank"),
        'WIND_GUST(301,80,80,115,"C","ASCE7-22 US")': Refused("n1 is blank"),
        # What a building takes when it is given no factor.
        'INDEX(WIND_ROOF(150,80,50,115,"C","ASCE7-22 US"),2,5)': american_gust(150, "C", 22, 43.5 / 150**0.9),
        'INDEX(WIND_ROOF(66,80,50,115,"C","ASCE7-22 US"),2,5)': 0.85,
        'INDEX(WIND_ROOF(151,80,50,115,"C","ASCE7-22 US"),2,5)': american_gust(151, "C", 22, 43.5 / 151**0.9),
        'INDEX(WIND_ROOF(151,900,300,115,"B","ASCE7-22 US"),2,5)': 0.85,
        'INDEX(WIND_ROOF(99,10,25,45,"III","EN1991"),2,5)': 1,
        'INDEX(WIND_ROOF(100,10,50,45,"III","EN1991"),2,5)': european_gust(100, 10, 0.46, 0.1, V=45),
        'INDEX(WIND_ROOF(80,8,20,45,"III","EN1991"),2,5)': european_gust(80, 8, 46 / 80, 0.1, V=45),
        'INDEX(WIND_ROOF(80,60,20,26,"III","EN1991"),2,5)': 1,
        'WIND_GUST(80,30,20,26,"III","EN1991")': european_gust(80, 30, 46 / 80, 0.1),
        'WIND_GUST(6,10,20,26,"III","EN1991",2,0.01)': european_gust(6, 10, 2, 0.02 * pi),
        'WIND_GUST(200,60,20,26,"III","EN1991",0.1,0.05)': european_gust(200, 60, 0.1, 0.1 * pi),
        'WIND_GUST(80,30,20,26,"III","EN1991 UK")': Refused("Table NA.3"),
        'WIND_GUST(80,30,20,160,"C","UBC97")': Refused("WIND_CE"),
    },
)


def integrated(heights, pressure):
    """Each floor's force on a unit width, by the midpoint rule."""
    levels = np.cumsum(heights)
    edges = np.append(levels - np.divide(heights, 2), levels[-1])
    z = edges[:-1, None] + np.diff(edges)[:, None] * (np.arange(2000) + 0.5) / 2000
    return pressure(z).mean(axis=1) * np.diff(edges)


@pytest.mark.parametrize(("depth", "leeward"), [(30, 0.5), (90, 0.4), (180, 0.25), (300, 0.2)])
@pytest.mark.parametrize("year", PROFILES)
def test_american_floor_forces(year, depth, leeward):
    heights = [16, 12, 12, 11, 14]
    forces = integrated(heights, lambda z: 0.85 * (0.8 * qKd(z, year=year) + leeward * qKd(65, year=year))) * 60 / 1000
    result = rcxl.WIND_BUILDING(heights, 60, depth, 120, "C", f"ASCE7-{year} US")
    assert column(result, 2) == pytest.approx(forces, rel=1e-6)
    assert result[1][3:] == pytest.approx([forces.sum(), forces @ np.cumsum(heights)], rel=1e-6)


def test_the_least_load_holds_in_every_storey():
    heights, least = [12] * 10, 16 * 60 * (120 - 6 - 12 * np.arange(10)) / 1000
    for V in (60, 85, 120):
        own = integrated(heights, lambda z, V=V: 0.85 * (0.8 * qKd(z, V, "B") + 0.5 * qKd(120, V, "B"))) * 60 / 1000
        expected = np.maximum(np.cumsum(own[::-1])[::-1], least)
        assert column(rcxl.WIND_BUILDING(heights, 60, 60, V, "B", "ASCE7-22 US", gust=0.85), 3) == pytest.approx(
            expected, rel=1e-6
        )


@pytest.mark.parametrize(
    ("width", "depth", "front", "back", "together"),
    [
        (30, 96, 0.7, 0.3, 0.85),
        (30, 38.4, 0.75, 0.4, 0.85),
        (14, 24, 0.8, 0.5, 0.85),
        (7, 8, 0.8, 0.6, 0.925),
        (30, 4, 0.8, 0.7, 1),
    ],
)
def test_european_floor_forces(width, depth, front, back, together):
    def pressure(z):
        strip_top = np.minimum(np.ceil(z / 4 - 0.5) * 4 + 2, 24 - width)
        ze = np.where(z <= width, min(width, 24), np.where(z > 24 - width, 24, strip_top))
        return 1.1 * together * (front * qp(ze) + back * qp(24))

    result = rcxl.WIND_BUILDING([4] * 6, width, depth, 26, "II", "EN1991", gust=1.1, strip=5)
    expected = integrated([4] * 6, pressure) * 5 / 1000
    if depth * (48 + width) > 192 * width:
        expected += 0.02 * qp(24) * (depth - 2 * width) * np.array([8, 8, 8, 8, 8, 4 + width]) * 5 / width / 1000
    assert column(result, 2) == pytest.approx(expected)


def test_under_ubc_97_the_general_functions_give_the_released_results():
    heights, site = [4, 3.2, 3.2, 3.2], (160, "C", "MKS")
    released = rcxl.WIND_STOREYS(heights, 6, *site, 1.15)
    assert rcxl.WIND_BUILDING(heights, 24, 12, *site, Iw=1.15, strip=6) == released
    w = rcxl.WIND_UPLIFT(13.6, 6, *site)
    assert rcxl.WIND_ROOF(heights, 24, 12, *site, strip=6)[1] == pytest.approx([12 * w, 6, w, w, 1])
    assert column(rcxl.WIND_SURFACES(heights, 24, 12, *site), 4)[2:] == pytest.approx(
        column(rcxl.WIND_BANDS(13.6, *site), 3)
    )


RISE = 20 * tan(radians(30))
US, LIGHT = 'WIND_BUILDING(20,60,40,120,"C","ASCE7-22 US"', 'WIND_BUILDING(20,60,40,60,"B","ASCE7-22 US"'
WALLS = 0.85 * (0.8 * integrated([20], qKd)[0] + 5 * qKd(20)) * 0.06
EN = 'WIND_BUILDING(10,20,10,26,"II","EN1991"'
test_what_stands_above_the_eaves = table(
    {
        f"{US},,,,,,,3) | 1 | Force": WALLS + 2.5 * qKd(23) * 0.18,
        f"{US},,,,,,,3) | 1 | Overturning moment": WALLS * 20 + 2.5 * qKd(23) * 0.18 * 21.5,
        f"{US},,,,,9) | 1 | Force": WALLS,
        f"{US},,,,1.7) | 1 | Force": 2 * WALLS,
        f"{US},,,,,11,,1)": Refused("at most 10°"),
        f"{US},,,,,0.25)": Refused("looks like a ratio"),
        f"{US},,,,,,,,,,61)": Refused("more than width"),
        f"{US},,,,,,,,1.15)": Refused("Iw has no part"),
        f"{LIGHT},,,,,,,1) | 1 | Force": 16 * 11 * 0.06,
        f"{LIGHT},,,,,30) | 1 | Force": (160 + 8 * RISE) * 0.06,
        f"{LIGHT},,,,,30) | 1 | Overturning moment": (3200 + 8 * RISE * (20 + RISE / 2)) * 0.06,
        f'{LIGHT},,,,,45,"along") | 1 | Overturning moment': (3200 + 16 * 15 * 30) * 0.06,
        'WIND_BUILDING(150,60,40,120,"C","ASCE7-22 US") | notes': "is flexible",
        f"{US}) | notes": "leaves out the lower half of the first storey",
        'WIND_BUILDING(160,60,40,120,"C","ASCE7-22 US")': Refused("WIND_GUST"),
        f"{EN},,,,,,,1) | 1 | Force": qp(11) * (0.85375 * 1.305 * 100 + 2 * (0.63 + 3.06 + 2.8 + 19.2)) / 1000,
        f"{EN},,,,1,45) | 1 | Force": qp(15) * (0.86875 * 1.325 * 100 + 100 * (0.64 + 0.24)) / 1000,
        f'{EN},,,,1,45,"along") | 1 | Force': qp(20) * 0.8875 * 1.35 * 200 / 1000,
        f"{EN},,,,,46)": Refused("45°"),
        f"{EN},,,,,5,,1)": Refused("parapet"),
        'WIND_BUILDING(14.9,20,3,26,"II","EN1991") | 1 | Height': 14.9,
        'WIND_BUILDING(15,20,3.75,26,"II","EN1991") | notes': "estimates",
        'WIND_BUILDING(14,20,2.7,26,"II","EN1991") | notes': "past 5",
        'WIND_BUILDING(99,20,25,26,"II","EN1991") | notes': "structural walls",
        'WIND_BUILDING(100,20,50,26,"II","EN1991",,,,,,,,,1000)': Refused("WIND_GUST"),
        'WIND_BUILDING(100,20,50,26,"II","EN1991 UK",,,,,,,,,1000)': Refused("Table NA.3"),
        'WIND_BUILDING(10,20,10,26,"II","EN1991 UK")': Refused("qp is blank"),
        'WIND_BUILDING(10,20,10,26,"II","EN1991 UK",,,,,,,,,1000) | 1 | Force': 0.85 * 1.3 * 100,
        'WIND_BUILDING(10,20,10,26,"II","EN1991 UK",1.1,,,,,,,,1000)': Refused("qp holds"),
        'WIND_BUILDING(10,20,10,26,"II","EN1991 UK",,,,,10,,,,1000)': Refused("pitched roofs"),
        'WIND_BUILDING(10,20,10,160,"C","UBC97",,,,,,,1)': Refused("WIND_CQ"),
    }
)

SLOPES = (10, 15, 20, 25, 30, 35, 45, 60, 70)
AMERICAN_ROOFS = {
    0.25: ("-.7 -.5 -.3 -.2 -.2 0 0", "-.18 0 .2 .3 .3 .4 .4", "-.3 -.5"),
    0.5: ("-.9 -.7 -.4 -.3 -.2 -.2 0", "-.18 -.18 0 .2 .2 .3 .4", "-.5 -.5"),
    1: ("-1.3 -1 -.7 -.5 -.3 -.2 0", "-.18 -.18 -.18 0 .2 .2 .3", "-.7 -.6"),
}


@pytest.mark.parametrize("proportion", AMERICAN_ROOFS)
def test_american_pitched_roofs(proportion):
    lower, upper, leeward = ([*map(float, text.split())] for text in AMERICAN_ROOFS[proportion])
    for slope, *expected in zip(SLOPES, [*lower, 0.6, 0.7], [*leeward, *[-0.6] * 7], [*upper, 0.6, 0.7], strict=True):
        eaves = max(100 * proportion - 25 * tan(radians(slope)) * (slope > 10), 1)
        result = rcxl.WIND_SURFACES(eaves, 60, 100, 120, "C", "ASCE7-22 US", slope=slope)
        if eaves > 1 or slope >= 60:
            assert column(result, 3)[:3] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("depth", "expected"),
    [
        (100, [(0, 15, -0.9), (15, 30, -0.9), (30, 60, -0.5), (60, 100, -0.3)]),
        (40, [(0, 15, -1.1), (15, 30, -0.8), (30, 40, -0.6)]),
        (30, [(0, 15, -1.3), (15, 30, -0.7)]),
    ],
)
def test_american_flat_roofs(depth, expected):
    building, q = (30, 50, depth, 120, "C", "ASCE7-22 US"), qKd(30)
    rows = [row[1:4] for row in rcxl.WIND_SURFACES(*building) if row[0] == "Roof"]
    assert np.array(rows) == pytest.approx(np.array(expected))
    start, end, Cp = np.array(expected).T
    lift = q * (0.55 - 0.85 * Cp) * 20 / 1000
    force = lift @ (end - start)
    arm = depth - lift @ (end**2 - start**2) / 2 / force
    found = rcxl.WIND_ROOF(*building, strip=20, enclosure="partially enclosed")[1]
    assert found == pytest.approx([force, arm, force / depth, lift.max(), 0.85])


def test_american_walls_and_parapets():
    found, q = zones(rcxl.WIND_SURFACES(30, 50, 50, 120, "C", "ASCE7-16 US", parapet=3)), qKd(30, year=16)
    for name, Cp in {"Windward wall": 0.8, "Leeward wall": -0.5, "Side walls": -0.7, "Roof, other case": -0.18}.items():
        assert found[name][2:] == pytest.approx([Cp, *(q * (0.85 * Cp + inside) for inside in (0, -0.18, 0.18))])
    for name, GCpn in {"Windward parapet": 1.5, "Leeward parapet": -1}.items():
        assert found[name] == pytest.approx([30, 33, GCpn, *[GCpn * qKd(33, year=16)] * 3])


def european(code="EN1991", **more):
    return zones(rcxl.WIND_SURFACES(10, 16, 30, 26, "II", code, gust=1, **more))


def test_european_flat_roof_and_walls():
    found, q = european(), qp(10)
    expected = {"Roof F": (0, 1.6, -1.8), "Roof G": (0, 1.6, -1.2), "Roof H": (1.6, 8, -0.7), "Roof I": (8, 30, -0.2)}
    expected |= {"Side walls A": (0, 3.2, -1.2), "Side walls B": (3.2, 16, -0.8), "Side walls C": (16, 30, -0.5)}
    for name, (start, end, cpe) in {**expected, "Roof I, other case": (8, 30, 0.2)}.items():
        assert found[name] == pytest.approx([start, end, cpe, q * cpe, q * (cpe - 0.2), q * (cpe + 0.3)])
    opened = european(enclosure="partially enclosed")["Roof H"]
    assert opened[4:] == pytest.approx([q * (-0.7 - 0.9 * (0.7 + 0.1 / 9)), q * (-0.7 + 1.08)])
    uplift = rcxl.WIND_ROOF(10, 16, 30, 26, "II", "EN1991")[1]
    assert uplift[::3] == pytest.approx([q * 0.016 * (1.7 * 1.6 + 0.9 * 6.4 + 0.4 * 22), q * 0.016 * 2])
    edges = [(european(parapet=hp), F, G) for hp, F, G in ((0.25, -1.6, -1.1), (0.5, -1.4, -0.9), (1, -1.2, -0.8))]
    for found, F, G in [*edges, (european("EN1991 UK", qp=900), -2, -1.4), (european(slope=4.9), -1.8, -1.2)]:
        assert (found["Roof F"][2], found["Roof G"][2]) == pytest.approx((F, G))


@pytest.mark.parametrize(
    ("slope", "across", "other", "along"),
    [
        (5, (-1.7, -1.2, -0.6, -0.6, -0.6), (0, 0, 0, 0, 0.2), (-1.6, -1.3, -0.7, -0.6)),
        (15, (-0.9, -0.8, -0.3, -0.4, -1), (0.2, 0.2, 0.2, 0, 0), (-1.3, -1.3, -0.6, -0.5)),
        (30, (-0.5, -0.5, -0.2, -0.4, -0.5), (0.7, 0.7, 0.4, 0, 0), (-1.1, -1.4, -0.8, -0.5)),
        (45, (0, 0, 0, -0.2, -0.3), (0.7, 0.7, 0.6, 0, 0), (-1.1, -1.4, -0.9, -0.5)),
    ],
)
def test_european_duopitch_roofs_against_desssign(slope, across, other, along):
    found = european(slope=slope)
    assert [found[f"Roof {zone}"][2] for zone in "FGHIJ"] == pytest.approx(across)
    assert [found[f"Roof {zone}, other case"][2] for zone in "FGHIJ"] == pytest.approx(other)
    assert [found[f"Roof {zone}"][1] for zone in "HJI"] == pytest.approx([15, 16.6, 30])
    found = european(slope=slope, ridge="along")
    assert [found[f"Roof {zone}"][2] for zone in "FGHI"] == pytest.approx(along)


def base_shear(heights, depth=50, **more):
    return rcxl.WIND_BUILDING(heights, 80, depth, 115, "C", "ASCE7-22 US", **more)[1][3]


@pytest.mark.parametrize("h", [60, 66, 66.3, 100, 150, 151])
def test_a_frame_is_flexible_from_the_height_at_which_its_frequency_is_below_1_hz(h):
    G = 0.85 if 43.5 / h**0.9 >= 1 else american_gust(h, "C", 22, 43.5 / h**0.9)
    heights = [h / 6] * 6
    assert base_shear(heights) == pytest.approx(base_shear(heights, gust=G))


def test_fifteen_storeys_take_the_flexible_factor():
    assert base_shear([10] * 15) == pytest.approx(534, abs=0.5)


def test_a_slender_building_above_60_ft_needs_its_frequency():
    assert base_shear([10] * 6, depth=15) == pytest.approx(base_shear([10] * 6, depth=15, gust=0.85))
    with pytest.raises(rcxl.InputError, match="needs an analysis"):
        base_shear([10.1] * 6, depth=15)

"""Punching by EN 1992-1-1 and TBDY 2018, and ACI 318-19's least top steel: each branch, both sides of each limit."""

from math import atan, hypot, pi, sqrt

import numpy as np

from tests.codes.cases import QUIET, Near, Refused, table, under

#: A 400 mm square column in a slab with d = 200 mm, C30 and 1 % of steel.
U1, EDGE, CORNER = 1600 + 800 * pi, 1200 + 400 * pi, 800 + 200 * pi
VRDC, VMIN, CRUSHING = 0.24 * 30 ** (1 / 3), 0.035 * 2**1.5 * sqrt(30), 0.528 * 20


def modulus(c1, c2, d=200):
    return c1**2 / 2 + c1 * c2 + 4 * c2 * d + 16 * d**2 + 2 * pi * d * c1


def along_edge(c1, c2, d=200):
    return c2**2 / 4 + c1 * c2 + 4 * c1 * d + 8 * d**2 + pi * d * c2


def gamma(c1, c2, position, M1, M2=0):
    """1/β under 500 kN, so that a moment of 50 kN·m is an eccentricity of 100 mm."""
    return f'PUNCH_GAMMA(500, {c1}, {c2}, 200, $, "{position}", {M1}, {M2})'


def one_way(k, c1, c2):
    return 1 / (1 + k * 100 * (2 * (c1 + c2) + 800 * pi) / modulus(c1, c2))


PERIMETERS = {
    "PUNCH_PERIMETER(400, 400, 200, $)": U1,
    'PUNCH_PERIMETER(500, 200, 200, $, "edge")': EDGE,
    'PUNCH_PERIMETER(500, 300, 200, $, "corner")': CORNER,
    'PUNCH_PERIMETER(400, "round", 200, $)': 1200 * pi,
    'PUNCH_PERIMETER(400, "round", 200, $, "edge")': 600 * pi + 400,
    'PUNCH_PERIMETER(400, "round", 200, $, "corner")': 300 * pi + 400,
    "PUNCH_PERIMETER(1200, 300, 200, $) | notes": QUIET,
    "PUNCH_PERIMETER(1250, 300, 200, $) | notes": "a wall",
    "PUNCH_OPENING(400, 400, 200, 1500, 0, 200, 280, $)": 120,
    "PUNCH_OPENING(400, 400, 200, 1510, 0, 200, 280, $)": 0,
    "PUNCH_OPENING(400, 400, 200, 1400, 0, 400, 100, $)": 100,
    "PUNCH_OPENING(400, 400, 200, 0, -1400, 100, 400, $)": 100,
    'PUNCH_OPENING(400, "round", 200, 700, 0, 200, 600, $)': 1200 * atan(0.5),
    "PUNCH_VD(500, 15, 400, 400, 200, $)": 500 - 15 * (0.8 + 0.16 * pi),
    "PUNCH_VD(500, 200, 400, 400, 200, $)": 500,
    "PUNCH_VD(500, 200, 400, 400, 200, $) | notes": "FOOT_CHECK",
}
STRENGTHS = {
    "PUNCH_VR(400, 400, 200, 30, $, , , 0.01)": VRDC * U1 / 5,
    "PUNCH_VR(400, 400, 200, 30, $)": VMIN * U1 / 5,
    "PUNCH_VR(400, 400, 200, 30, $, , , 0.03)": 0.24 * 60 ** (1 / 3) * U1 / 5,
    "PUNCH_VR(400, 400, 800, 30, $, , , 0.002)": 0.035 * 1.5**1.5 * sqrt(30) * (1600 + 3200 * pi) * 0.8,
    'PUNCH_VR(400, 400, 200, 70, "EC2 UK", , , 0.01)': 0.24 * 50 ** (1 / 3) * U1 / 5,
    "PUNCH_VR(100, 100, 200, 30, $, , , 0.01)": 0.4 * CRUSHING * 80,
    'PUNCH_VR(100, 100, 200, 30, "EC2 UK", , , 0.01)': 0.5 * CRUSHING * 80,
    "PUNCH_VR(400, 400, 200, 30, $, , 0.8)": Refused("lightweight"),
    "PUNCH_RATIO(200, 100, 100, 200, 30, $, , , , , , 0.01, 1.2)": 240 / (0.4 * CRUSHING * 80),
    "PUNCH_VMAX(400, 400, 200, 240, 30, $, , , 0.01)": 1.5 * VRDC * U1 / 5,
    'PUNCH_VMAX(400, 400, 200, 240, 30, "EC2 UK", , , 0.01)': 2 * VRDC * U1 / 5,
    "PUNCH_VMAX(400, 400, 160, 200, 30, $)": 1.5 * VMIN * (1600 + 640 * pi) * 0.16,
    "PUNCH_VMAX(400, 400, 160, 195, 30, $)": VMIN * (1600 + 640 * pi) * 0.16,
}
RATIO = 'PUNCH_RATIO(500, 400, 400, 200, 30, $, "{}", {}, , , , 0.01, {})'.format
FACTORS = {
    gamma(400, 400, "interior", 0): 1,
    gamma(400, 400, "interior", -50): one_way(0.6, 400, 400),
    gamma(200, 600, "interior", 50): one_way(0.45, 200, 600),
    gamma(300, 400, "interior", 50): one_way(0.525, 300, 400),
    gamma(600, 300, "interior", 50): one_way(0.7, 600, 300),
    gamma(300, 750, "interior", 0, 50): one_way(0.75, 750, 300),
    gamma(800, 200, "interior", 50): one_way(0.8, 800, 200),
    gamma(600, 400, "interior", 50, 25): 1 / (1 + 1.8 * hypot(100 / 1200, 50 / 1400)),
    gamma(400, '"round"', "interior", 30, 40): 1 / (1 + 0.6 * pi * 100 / 1200),
    gamma(400, 400, "edge", 50): (EDGE - 400) / EDGE,
    gamma(800, 400, "edge", 50): (1000 + 400 * pi) / (2000 + 400 * pi),
    gamma(400, 400, "edge", 50, -50): 1 / (EDGE / (EDGE - 400) + 45 * EDGE / along_edge(400, 400)),
    gamma(480, 240, "edge", 0, 50): 1 / (EDGE / (EDGE - 480) + 60 * EDGE / along_edge(480, 240)),
    gamma(400, 400, "corner", 50, 50): (CORNER - 400) / CORNER,
    gamma(800, 400, "corner", 50, 50): (500 + 200 * pi) / (1200 + 200 * pi),
    RATIO("interior", 0, '"simple"'): 1.15 * 2500 / (VRDC * U1),
    RATIO("edge", 0, '"simple"'): 1.4 * 2500 / (VRDC * EDGE),
    RATIO("corner", 0, '"simple"'): 1.5 * 2500 / (VRDC * CORNER),
    RATIO("edge", 0, 1.1): 1.1 * 2500 / (VRDC * EDGE),
    RATIO("interior", 50, 1.05): 2500 / (VRDC * U1) / one_way(0.6, 400, 400),
    RATIO("interior", 50, 1.5): 1.5 * 2500 / (VRDC * U1),
    RATIO("interior", 0, "") + " | notes": "allows for no moment",
    RATIO("edge", 170, "") + " | notes": "cannot pass",
    "PUNCH_RATIO(0, 400, 400, 200, 30, $, , 50, , , , 0.01)": 0.6 * 50e6 / (modulus(400, 400) * 200 * VRDC),
    'PUNCH_RATIO(500, 400, 400, 200, 30, "TS500", , , , , , , 1.15)': Refused("Eurocode 2's"),
}


def check(V=800, position="interior", M1='"none"', steel="", lines="", fyw=500, heads=",,,,,", code="$", c="400, 400"):
    steel = steel and f'"{steel}"'
    slab = f'{V}, {c}, 200, 30, {code}, "{position}", {M1}, , 250'
    return f"PUNCH_CHECK({slab}, {steel}, {lines}, {fyw}, , , {heads}, , , 0.01)"


LINKED = check(steel="12L-Ø8/150", lines=4)
BY_LINE = 12 * 16 * pi * 0.3
CHECKS = {
    check(M1="") + " | Punching | Demand": 920,
    check(M1="") + " | Moment transfer | Status": "NOT CHECKED",
    check() + " | Punching | Demand": 800,
    check(c="1200, 300") + " | Shear at the ends of the support | Status": None,
    check(c="1250, 300") + " | Shear at the ends of the support | Status": "NOT CHECKED",
    check() + " | Punching, at the column's face | Limit": 0.4 * CRUSHING * 320,
    check(position="edge") + " | Punching, at the column's face | Limit": 0.4 * CRUSHING * 200,
    check(position="edge", c="200, 400") + " | Punching, at the column's face | Limit": 0.4 * CRUSHING * 160,
    check(position="corner") + " | Punching, at the column's face | Limit": 0.4 * CRUSHING * 120,
    check(position="corner", c="250, 250") + " | Punching, at the column's face | Limit": 0.4 * CRUSHING * 100,
    check(c='400, "round"') + " | Punching, at the column's face | Limit": 0.4 * CRUSHING * 80 * pi,
    check(position="edge", M1=50) + " | Moment across the free edge, M1 | Limit": 0.17 * 0.8 * 40 * 30,
    check(position="corner", M1=50, c="400, 300") + " | Moment across the free edge, M1 | Limit": 0.17 * 0.5 * 1200,
    check(position="corner", M1=50) + " | Moment across the free edge, M2 | Status": "NOT CHECKED",
    LINKED + " | Punching | Limit": 0.75 * VRDC * U1 / 5 + 2 * BY_LINE,
    check(steel="12L-Ø8/150", lines=4, fyw=300) + " | Punching | Limit": 0.75 * VRDC * U1 / 5 + 2 * BY_LINE / 1.15,
    check(steel="12L-Ø8/60", lines=2) + " | Punching | Limit": 0.75 * VRDC * U1 / 5 + 2 * BY_LINE,
    check(steel="24L-Ø12/150", lines=4) + " | Punching | Limit": 1.5 * VRDC * U1 / 5,
    LINKED + " | Punching outside the steel | Demand": 4000 / (1600 + 1700 * pi),
    LINKED + " | Punching outside the steel | Limit": VRDC,
    LINKED + " | Number of lines | Demand": 2,
    LINKED + " | Spacing of the lines | Limit": 150,
    LINKED + " | Spacing of the legs, within the control perimeter | Demand": U1 / 12,
    LINKED + " | Spacing of the legs, within the control perimeter | Limit": 300,
    LINKED + " | Spacing of the legs, beyond the control perimeter | Demand": (1600 + 1100 * pi) / 12,
    LINKED + " | Spacing of the legs, beyond the control perimeter | Limit": 400,
    LINKED + " | Least area of a leg | Demand": 0.08 * sqrt(30) * 150 * (1600 + 1100 * pi) / 12 / 750,
    LINKED + " | Reach of the steel | Demand": None,
    check(steel="12L-Ø8/150", lines=2, code='"EC2 UK"') + " | Reach of the steel | Ratio": 300 / 250,
    # Heads: a long drop panel, one within 2 × its depth, a narrow one, and a capital that is cut back to 2 in 1.
    check(heads="2000,,100,,,") + " | Punching outside the drop panel | Limit": VRDC * (8000 + 800 * pi) / 5,
    check(heads="2000,,100,,,") + " | Punching | Limit": (
        0.12 * (1 + sqrt(2 / 3)) * 20 ** (1 / 3) * (1600 + 1200 * pi) * 0.3
    ),
    check(heads="800,,100,,,") + " | Punching outside the drop panel | Limit": VRDC * 2 * pi * 848 / 5,
    check(heads="810,,100,,,") + " | Punching outside the drop panel | Limit": VRDC * (3240 + 800 * pi) / 5,
    check(heads="800,400,100,,,") + " | Punching outside the drop panel | Limit": VRDC * 2 * pi * 676 / 5,
    check(heads=",,,2000,,100", c='400, "round"') + " | Punching outside the capital | Limit": VRDC * 320 * pi,
    check(heads="900,,100,,,", position="corner") + " | Punching, at the drop panel's face | Limit": CRUSHING * 144,
}

FCTD = 0.35 * sqrt(30) / 1.5
STEELED = 'PUNCH_CHECK(700, 400, 400, 200, 30, $, "interior", "none", , 250, "{}", 11, 420, "{}")'.format
STIRRUPS, STUDS = STEELED("12L-Ø8/100", "stirrups"), STEELED("12L-Ø8/100", "studs")
BY_STEEL = 12 * 16 * pi * 420 / 1.15 / 240e3
CORNER = 'PUNCH_{}(300, 400, 400, 220, 30, {}, "corner", "none", "none", 260, {}, 420, , , , , , , , , , {})'.format
OUTSIDE = CORNER("CHECK", "{}", '"8L-Ø10/110", 10', "{}") + " | Punching outside the steel | Demand"


def outside_a_corner(reach, share):
    """The greatest stress about the parallel axes, under 300 kN at the centroid of the first perimeter."""
    along, far = (np.arange(2000) + 0.5) / 2000, 400 + reach
    x = np.concatenate([400 * along, 400 + reach * along, far + 0 * along])
    ds = np.repeat([400, sqrt(2) * reach, 400], 2000) / 2000
    u, centre = ds.sum(), (x * ds).sum() / ds.sum()
    slope = share * 300e3 * (0.75 * 510 - centre) / ((x - centre) ** 2 * ds).sum()
    value = (300e3 / u + slope * (far - 2 * centre)) / 220
    return Near(0.9999 * value, 1.0001 * value)


TBDY = {
    OUTSIDE.format("$", ""): outside_a_corner(1155, 0.4),
    OUTSIDE.format('"TS500"', '"parallel"'): outside_a_corner(1210, 0.2),
    CORNER("DESIGN", "$", ", ", "") + " | 8L-Ø8/110 | Check": "OK",
    CORNER("DESIGN", '"ACI318-19"', ", ", "").replace("300", "370") + " | notes": "even outside 30 lines",
    CORNER("DESIGN", "$", ", ", "").replace("300", "500") + " | notes": "more than steel may carry",
    'PUNCH_RATIO(500, 400, 400, 220, 30, $, "interior", 150)': (500e3 / 2480 + 60e6 * 0.75 / 620**2) / 220 / FCTD,
    'PUNCH_GAMMA(500, 600, 200, 200, $, "interior", 50)': (
        1 / (1 + (1 - 1 / (1 + 2 / 3 * sqrt(2))) * 100 * 2400 * 400 / (800**3 / 6 + 200 * 800**2))
    ),
    'PUNCH_GAMMA(500, 400, "round", 200, $, "interior", 50)': 1 / (1 + 0.4 * 100 * 4 / 600),
    "PUNCH_VMAX(400, 400, 200, 250, 30, $)": 1.5 * FCTD * 480,
    'PUNCH_VMAX(400, 400, 200, 250, 30, $, , "studs")': 1.75 * FCTD * 480,
    "PUNCH_VMAX(400, 400, 200, 245, 30, $)": FCTD * 480,
    STIRRUPS + " | Punching | Limit": (0.5 * FCTD + BY_STEEL) * 480,
    STUDS + " | Punching | Limit": (0.75 * FCTD + BY_STEEL) * 480,
    STUDS + " | Least punching steel | Demand": FCTD,
    STIRRUPS + " | Least punching steel | Status": "FAIL",
    STIRRUPS + " | Punching outside the steel | Limit": FCTD / 2,
    STIRRUPS + " | Punching outside the steel | Demand": 3500 / (1600 + 4 * sqrt(2) * 1150),
    STIRRUPS + " | Reach of the steel | Ratio": 1000 / 1050,
    STIRRUPS + " | Seismic rules | Status": None,
    STIRRUPS + " | The slab as a diaphragm | Status": "NOT CHECKED",
    STIRRUPS.replace("$", '"TS500"') + " | Seismic rules | Status": "NOT CHECKED",
}

#: φ 0.17 √25 on b0 d = 2400 × 200 is 306 kN.
TOP = 'PUNCH_CHECK({}, 400, 400, 200, 25, "{}", "{}",,,,,,,,,,,,,,,,, {}) | Least top steel over the column'
TOP_STEEL = {
    TOP.format(305, "ACI318-19", "interior", "0.01, , 420") + " | Status": None,
    TOP.format(307, "ACI318-19", "interior", "0.01, , 420") + " | Demand": 5 * 307e3 / (30 * 420 * 200**2),
    TOP.format(307, "ACI318-19", "edge", "0.01, , 420") + " | Demand": 5 * 307e3 / (22.5 * 420 * 200**2),
    TOP.format(500, "ACI318-19", "interior", "0.004, , 420") + " | Status": "FAIL",
    TOP.format(500, "ACI318-19", "interior", "0.01") + " | Status": "NOT CHECKED",
    TOP.format(500, "ACI318-14", "interior", "0.004, , 420") + " | Status": None,
}

#: The codes that check one perimeter at d/2 have none of Eurocode 2's further steps.
EDGE_COLUMN = 'PUNCH_CHECK(200, 400, 400, 200, 30, $, "edge", {})'
HALF_DEPTH = {
    "PUNCH_PERIMETER(400, 300, 200, $)": 2 * (600 + 500),
    "PUNCH_VD(500, 200, 400, 400, 200, $)": 500 - 200 * 0.6**2,
    "PUNCH_OPENING(400, 400, 200, 800, 0, 400, 120, $)": 120 * 300 / 600,
    "PUNCH_RATIO(500, 400, 400, 200, 30, $, , , , , , , 1.15)": Refused("beta is Eurocode 2's"),
    EDGE_COLUMN.format("") + " | Punching | Demand": 200,
    EDGE_COLUMN.format("") + " | Moment transfer | Clause": "give M1 or M2",
    EDGE_COLUMN.format(50) + " | Moment across the free edge, M1 | Status": None,
    EDGE_COLUMN.format(50) + " | Punching, at the column's face | Status": None,
    "PUNCH_CHECK(200, 1300, 300, 200, 30, $) | Shear at the ends of the support | Status": None,
}

test_provision = table(
    *(under(code, HALF_DEPTH) for code in ("TS500", "TS500 TBDY2018", "ACI318-19")),
    *(under("EC2", cases) for cases in (PERIMETERS, STRENGTHS, FACTORS, CHECKS)),
    under("TS500 TBDY2018", TBDY),
    TOP_STEEL,
)

"""TS 500 and TBDY 2018: columns. Unless a case says otherwise, C25 and S420."""

from math import pi, sqrt

from tests.codes.cases import FCD, FCTD, FYD, QUIET, Refused, table, under

COLUMN = 'COL_CHECK(500, 50, 0, SEC_RECT({}, 400, "{}", 40), 25, 420, $, "Ø8/150") | {}'.format
AXIAL = {
    "COL_N0(160000, 2000, 25, 420, $)": (0.85 * FCD * 160000 + 2000 * FYD) / 1e3,
    "COL_NMAX(160000, 2000, 25, 420, $)": 0.9 * FCD * 160,
    "COL_NT(2000, 420, $)": 2 * FYD,
    "COL_NT_CRACK(160000, 25, $)": 160 * FCTD,
    "COL_NT_ASMIN(160000, 25, 420, $)": 1.5 * 1.75 / 420 * 160000,
    "COL_ASMIN(160000, $)": 1600,
    "COL_ASMIN(160000, $, 1000)": 1300,
    "COL_ASMIN(160000, $, 500)": 800,
    "COL_ASMAX(160000, $)": 0.04 * 160000,
    'COL_ASMAX(160000, $, "lap")': 0.06 * 160000,
    "COL_AGMIN(3000, 25, 420, $)": 3e6 / (0.9 * FCD),
    "COL_AGMIN(300, 25, 420, $)": 250**2,
    'COL_AGMIN(3000, 25, 420, $, "seismic")': 3e6 / (0.4 * 25),
    'COL_AGMIN(300, 25, 420, $, "seismic")': 300**2,
    'COL_AGMIN(3000, 25, 420, $, "preliminary")': 3e6 / (0.75 * FCD),
    'COL_AGMIN(300, 25, 420, $, "preliminary")': 75000,
    **{f'COL_HMIN("{s}", $)': h for s, h in {"rectangular": 250, "round": 300, "flanged": 200, "box": 120}.items()},
    'COL_GAPMIN("Ø20", $)': 40,
    'COL_GAPMIN("Ø32", $)': 48,
    COLUMN(400, "8Ø16", "Bar size | Demand"): 14,
    COLUMN(400, "8Ø16", "Number of bars | Demand"): 4,
    COLUMN(400, "4Ø26", "Distance between bars | Limit"): 300,
    COLUMN(400, "8Ø16", "Tie legs | Status"): "NOT CHECKED",
}
TIES = {
    'COL_TIE_SIZE("Ø20", $)': 8,
    'COL_TIE_SIZE("Ø30", $)': 10,
    'COL_TIE_SMAX(500, 500, "Ø20", "Ø10", $)': 200,
    'COL_TIE_SMAX(500, 500, "Ø14", "Ø10", $)': 12 * 14,
    'COL_TIE_SMAX(300, 500, "Ø20", "Ø10", $)': 150,
    'COL_TIE_SMAX(900, 900, "Ø20", "Ø10", $, "lap")': 200,
    'COL_TIE_SMAX(400, 500, "Ø20", "Ø10", $, "lap")': 100,
    'COL_TIE_SMAX(600, 600, "Ø28", "Ø10", $, "end")': 150,
    'COL_TIE_SMAX(600, 600, "Ø20", "Ø10", $, "end")': 120,
    'COL_TIE_SMAX(300, 600, "Ø20", "Ø10", $, "end")': 100,
    "COL_CONFINED_LENGTH(300, 300, 2.4, $)": 500,
    "COL_CONFINED_LENGTH(300, 600, 2.4, $)": 900,
    "COL_CONFINED_LENGTH(300, 300, 4.2, $)": 700,
    f"COL_SPIRAL_RHO({pi * 200**2}, 340, 25, 420, $)": 0.45 * ((400 / 340) ** 2 - 1) * 25 / 420,
    f"COL_SPIRAL_RHO({pi * 400**2}, 760, 25, 420, $)": 0.12 * 25 / 420,
    f"COL_SPIRAL_PITCH(201, {pi * 400**2}, 760, 25, 420, $)": 80,
    f"COL_SPIRAL_PITCH(201, {pi * 200**2}, 340, 25, 420, $)": 340 / 5,
    f"COL_SPIRAL_PITCH(50.3, {pi * 200**2}, 340, 25, 420, $)": 4
    * 50.3
    / (340 * 0.45 * ((400 / 340) ** 2 - 1) * 25 / 420),
    f"COL_SPIRAL_PITCH(38.5, {pi * 200**2}, 340, 25, 420, $)": Refused("thinner"),
    # The least ratio is 0.0196 for C25 and 0.0204 for C26.
    f"COL_SPIRAL_PITCH(113, {pi * 200**2}, 340, 25, 220, $) | notes": QUIET,
    f"COL_SPIRAL_PITCH(113, {pi * 200**2}, 340, 26, 220, $) | notes": "0.02",
    # 0.20 Ac fck is 800 kN.
    "COL_ASH(400, 400, 25, 100, 810, 25, 420, $)": 0.3 * (400**2 / 350**2 - 1) * 100 * 350 * 25 / 420,
    "COL_ASH(400, 400, 25, 100, 790, 25, 420, $)": 0.2 * (400**2 / 350**2 - 1) * 100 * 350 * 25 / 420,
    "COL_ASH(800, 800, 25, 100, 4000, 25, 420, $)": 0.075 * 100 * 750 * 25 / 420,
}
EC, IG = 30250, 400**4 / 12


def buckling(lk, Rm):
    return pi**2 * 0.4 * EC * IG / (1 + Rm) / (1000 * lk) ** 2 / 1000


SLENDERNESS = {
    "COL_STABILITY(6000, 8, 200, 4, $)": 1.5 * 8 * 6000 / (200 * 4000),
    "COL_FRAME(6000, 4.4, 200, 4, $)": "braced",
    "COL_FRAME(6000, 4.5, 200, 4, $)": "sway",
    "COL_ALPHA(2e9, 4, 3e9, 6, $)": (2 / 4) / (0.5 * 3 / 6),
    'COL_K(1, 2, "braced", $)': 0.7 + 0.05 * 3,
    'COL_K(1, 8, "braced", $)': 0.85 + 0.05,
    'COL_K(6, 8, "braced", $)': 1,
    'COL_K(1, 2, "sway", $)': 18.5 / 20 * sqrt(2.5),
    'COL_K(3, 5, "sway", $)': 0.9 * sqrt(5),
    'COL_K(2, "pinned", "sway", $)': 2 + 0.3 * 2,
    "COL_SLENDERNESS(6, 400, $)": 6000 / 120,
    'COL_SLENDERNESS(6, 400, $, "round")': 6000 / 100,
    'COL_SHORT_LIMIT(50, 100, "single", "braced", $)': 28,
    'COL_SHORT_LIMIT(25, 100, "double", "braced", $)': 37,
    'COL_SHORT_LIMIT(90, 100, "double", "braced", $)': 40,
    'COL_SHORT_LIMIT(90, 100, "double", "sway", $)': 22,
    "COL_EMIN(400, $)": 27,
    'COL_CM(50, 100, "single", $)': 0.8,
    'COL_CM(90, 100, "double", $)': 0.4,
    'COL_SUSTAINED(30, 100, "sway", $)': 0.3,
    'COL_SUSTAINED(0, 100, "sway", $)': 0.5,
    "COL_EI(2e9, 25, 0.5, $)": 0.4 * EC * 2e9 / 1.5e9,
    "COL_EI(2e9, 25, 0.5, $, 5e7)": (0.2 * EC * 2e9 + 2e5 * 5e7) / 1.5e9,
    "COL_MAGNIFIER(1000, 4000, $, 0.9)": 0.9 / (1 - 1.3 / 4),
    "COL_MAGNIFIER(440, 1000, $) | notes": QUIET,
    "COL_MAGNIFIER(460, 1000, $) | notes": "0.45",
    "COL_MAGNIFIER(780, 1000, $)": Refused("enlarge"),
    'COL_MD_BRACED(1000, 50, 100, "single", 400, 400, 6, 1, 0.5, 25, $)': 100 * 0.8 / (1 - 1300 / buckling(6, 0.5)),
    'COL_MD_BRACED(1000, 5, 10, "double", 400, 400, 2, 1, 0.5, 25, $)': 27,
    'COL_MD_BRACED(10, 90, 90, "single", 400, 400, 11.9, 1, 0.5, 25, $)': 90 / (1 - 13 / buckling(11.9, 0.5)),
    'COL_MD_BRACED(10, 90, 90, "single", 400, 400, 12.1, 1, 0.5, 25, $)': Refused("100"),
    # Eq. 7.29: at N = 1000 kN the magnifiers multiply from lk/i = 35/√0.25 = 70, which is lk = 8.4 m.
    "COL_MD_SWAY(1000, 0, -100, 0, 100, 1.2, 400, 400, 4.1, 2, 0, 25, $)": 100 / (1 - 1300 / buckling(8.2, 0)),
    "COL_MD_SWAY(1000, 0, -100, 0, 100, 1.2, 400, 400, 4.3, 2, 0, 25, $)": 120 / (1 - 1300 / buckling(8.6, 0)),
    "COL_MD_SWAY(1000, 0, -100, 0, 100, 2.4, 400, 400, 3, 1.5, 0, 25, $)": 240,
    "COL_MD_SWAY(1000, 0, -100, 0, 100, 2.45, 400, 400, 3, 1.5, 0, 25, $)": Refused("0.45"),
}

test_provision = table(under("TS500", AXIAL | TIES | SLENDERNESS))

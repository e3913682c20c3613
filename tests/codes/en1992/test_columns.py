"""EN 1992-1-1: columns. Unless a case says otherwise, C30 and B500, with the recommended values."""

from math import pi, sqrt

from tests.codes.cases import QUIET, Refused, table, under

FCD, FYD, FCTM, ECD = 20, 500 / 1.15, 0.3 * 30 ** (2 / 3), 22000 * 3.8**0.3 / 1.2
COLUMN = 'COL_CHECK({}, 20, 0, SEC_RECT({}, "{}", 50), 30, 500, $, "{}"{}) | {}'.format
S_MIDDLE = "," * 22

LIMITS = {
    "COL_N0(160000, 2000, 30, 500, $)": (FCD * 158000 + 2000 * 350) / 1e3,
    "COL_NMAX(160000, 2000, 30, 500, $)": (FCD * 158000 + 2000 * 350) / 1e3,
    "COL_NT(2000, 500, $)": 2 * FYD,
    "COL_NT_CRACK(160000, 30, $)": 160 * FCTM,
    "COL_NT_ASMIN(160000, 30, 500, $)": 160000 * FCTM / 500,
    "COL_ASMIN(160000, $, , 1000, 500)": 320,
    'COL_ASMIN(160000, $, , "none", 500)': 320,
    "COL_ASMIN(160000, $, , 2000, 500)": 200e3 / FYD,
    "COL_ASMIN(160000, $)": Refused("give N and fy"),
    "COL_ASMAX(160000, $)": 6400,
    'COL_ASMAX(160000, $, "lap")': 12800,
    "COL_AGMIN(3000, 30, 500, $)": Refused("COL_DESIGN"),
    'COL_HMIN("round", $)': Refused("no least size"),
    'COL_GAPMIN("Ø20", $)': 25,
    'COL_GAPMIN("Ø32", $)': 32,
    "COL_ASH(400, 400, 25, 100, 1500, 30, 500, $)": Refused("COL_TIE_SMAX"),
    "COL_SPIRAL_RHO(125664, 340, 30, 500, $)": Refused("COL_TIE_SMAX"),
    COLUMN(2000, "400, 400", "4Ø12", "Ø8/140", "", "Minimum steel | Demand"): 200e3 / FYD,
    COLUMN(2000, "400, 400", "4Ø12", "Ø8/140", "", "Minimum steel | Status"): "FAIL",
    COLUMN(500, "400, 400", "4Ø12", "Ø8/140", "", "Bar size | Demand"): 8,
    COLUMN(500, "400, 400", "4Ø12", "Ø8/140", "", "Number of bars | Demand"): 4,
    COLUMN(500, "400, 400", "4Ø12", "Ø8/140", "", "Imperfection | Status"): "NOT CHECKED",
    COLUMN(500, "400, 400", "4Ø12", "Ø8/140", "", "Seismic rules | Status"): "NOT CHECKED",
    COLUMN(-50, "400, 400", "4Ø12", "Ø8/140", "", "Cracking in tension | Status"): "NOT CHECKED",
    COLUMN(0, "400, 400", "4Ø12", "Ø8/140", "", "Cracking in tension | Status"): None,
    COLUMN(500, "200, 800", "8Ø12", "Ø8/140", "", "Wall rules | Status"): None,
    COLUMN(500, "200, 810", "8Ø12", "Ø8/140", "", "Wall rules | Status"): "NOT CHECKED",
}
UK = {COLUMN(500, "400, 400", "8Ø10", "Ø8/120", "", "Bar size | Demand"): 12}
ENDS = "Tie spacing, next to beams and slabs | "
TIES = {
    'COL_TIE_SIZE("Ø20", $)': 6,
    'COL_TIE_SIZE("Ø32", $)': 8,
    'COL_TIE_SMAX(500, 500, "Ø25", "Ø8", $)': 400,
    'COL_TIE_SMAX(500, 500, "Ø16", "Ø8", $)': 320,
    'COL_TIE_SMAX(300, 500, "Ø25", "Ø8", $)': 300,
    'COL_TIE_SMAX(500, 500, "Ø16", "Ø8", $, "end")': 192,
    'COL_TIE_SMAX(500, 500, "Ø16", "Ø8", $, "lap")': 192,
    'COL_TIE_SMAX(500, 500, "Ø15", "Ø8", $, "lap")': 180,
    'COL_TIE_SMAX(500, 500, "Ø14", "Ø8", $, "lap")': 280,
    COLUMN(500, "400, 400", "8Ø20", "2L-Ø8/240", "", "Tie legs | Demand"): 2,
    COLUMN(500, "402, 402", "8Ø20", "2L-Ø8/240", "", "Tie legs | Demand"): 3,
    COLUMN(500, "550, 550", "12Ø20", "2L-Ø8/240", "", "Tie legs | Demand"): 2,
    COLUMN(500, "700, 700", "16Ø20", "2L-Ø8/240", "", "Tie legs | Demand"): 3,
    COLUMN(500, "400, 400", "8Ø20", "Ø8/240", "", ENDS + "Status"): "OK",
    COLUMN(500, "400, 400", "8Ø20", "Ø8/250", "", ENDS + "Status"): "FAIL",
    COLUMN(500, "400, 400", "8Ø20", "Ø8/250", S_MIDDLE[1:] + "400", ENDS + "Status"): "FAIL",
    COLUMN(500, "400, 400", "8Ø20", "Ø8/240", S_MIDDLE[1:] + "410", "Tie spacing | Status"): "FAIL",
    COLUMN(500, "400, 400", "8Ø20", "Ø8/240", S_MIDDLE[1:] + "200", "Tie spacing | Status"): Refused(
        "s_middle is less"
    ),
}
IG = 400**4 / 12
STIFFNESS = {
    "COL_STABILITY(6000, 10, 200, 4, $)": 0.075,
    "COL_FRAME(7260, 10, 200, 4, $)": "braced",
    "COL_FRAME(7280, 10, 200, 4, $)": "sway",
    "COL_MAGNIFIER_Q(0.5, $)": 2,
    "COL_MAGNIFIER_Q(1, $)": Refused("buckles"),
    "COL_ALPHA(2e9, 4, 3e9, 6, $)": 0.5,
    'COL_K(1, 2, "braced", $)': 0.5 * sqrt((1 + 1 / 1.45) * (1 + 2 / 2.45)),
    'COL_K("fixed", "pinned", "braced", $)': 0.5 * sqrt(2 * (1 + 0.1 / 0.55)),
    'COL_K("pinned", "pinned", "braced", $)': 1,
    'COL_K(1, 2, "sway", $)': sqrt(1 + 20 / 3),
    'COL_K(0.1, 2, "sway", $)': (1 + 0.1 / 1.1) * (1 + 2 / 3),
    'COL_K("fixed", "pinned", "sway", $)': 2 * (1 + 0.1 / 1.1),
    'COL_K(2, "pinned", "sway", $)': sqrt(21),
    'COL_K(0.05, 1, "braced", $) | notes': "at least 0.1",
    'COL_K(0.1, 1, "braced", $) | notes': QUIET,
    "COL_SLENDERNESS(4, 400, $)": 10 * sqrt(12),
    'COL_SLENDERNESS(4, 400, $, "round")': 40,
    "COL_EMIN(500, $)": 20,
    "COL_EMIN(900, $)": 30,
    'COL_SUSTAINED(600, 1000, "braced", $)': 0.6,
    'COL_SHORT_LIMIT(50, 100, "single", "braced", $)': Refused("give n"),
    'COL_SHORT_LIMIT(50, 100, "single", "braced", $, 0.25)': 20 * 0.7 * 1.1 * 1.2 / 0.5,
    'COL_SHORT_LIMIT(50, 100, "double", "braced", $, 0.25, 0.22, 1.25)': 20 * 0.8 * 1.2 * 2.2 / 0.5,
    'COL_SHORT_LIMIT(50, 100, "double", "sway", $, 0.25, 0.22, "none")': 20 * 1.2 * 0.7 / 0.5,
    "COL_EI(400^4/12, 30, 0, $)": 0.3 * ECD * IG / 1e9,
    "COL_EI(400^4/12, 30, 0.5, $, , 2)": 0.2 * ECD * IG / 1e9,
    "COL_EI(400^4/12, 30, 0.5, $)": Refused("give creep"),
    "COL_EI(400^4/12, 30, 0.5, $, 4e7)": Refused("give n"),
    "COL_EI(400^4/12, 30, 0.5, $, 4e7, 2, 0.5, 34)": (sqrt(1.5) * 0.1 / 2 * ECD * IG + 8e12) / 1e9,
    "COL_EI(400^4/12, 30, 0.5, $, 4e7, 2, 0.5, 80)": (sqrt(1.5) * 0.2 / 2 * ECD * IG + 8e12) / 1e9,
    "COL_EI(400^4/12, 30, 0.5, $, 4e7, 2, 0.5)": (sqrt(1.5) * 0.15 / 2 * ECD * IG + 8e12) / 1e9,
    'COL_CM(50, 100, "single", $)': 0.8,
    'COL_CM(100, 100, "double", $)': 0.4,
    "COL_MAGNIFIER(1000, 4000, $)": 4 / 3,
    "COL_MAGNIFIER(1000, 4000, $, , 12)": 1 + pi**2 / 36,
    "COL_MAGNIFIER(1000, 4000, $, 0.8)": 0.8 * (1 + pi**2 / 24),
    "COL_MAGNIFIER(1000, 4000, $, 0.4)": 1,
    "COL_MAGNIFIER(-1000, 4000, $)": 1,
    "COL_MAGNIFIER(4000, 4000, $)": Refused("buckling"),
}


def second_order(N, l0, phi_ef, c=10):
    """M2 in kN·m of a 400 × 400 column with 2000 mm² of steel whose radius of gyration is 150 mm."""
    n, omega = N / 3200, 2 * FYD / 3200
    Kr = min((1 + omega - n) / (1 + omega - 0.4), 1)
    K_phi = max(1 + (0.5 - l0 * sqrt(12) / 0.4 / 150) * phi_ef, 1)
    return N * Kr * K_phi * FYD / 2e5 / (0.45 * 0.35) * l0**2 / c


BRACED = 'COL_MD_BRACED({}, {}, {}, "{}", 400, 400, {}, 1, 0.5, 30, $, 4.5e7, 2000, 500, 2)'.format
SWAY = "COL_MD_SWAY({}, 0, -60, 40, 60, {}, 400, 400, {}, {}, 0, 30, $, 4.5e7, 1, 0.5, 2000, 500, 2)".format
#: ei in m of a pinned column of 9 m or more is l/600; of 4 m or less, l/400; and of 6.25 m, l/500.
CURVATURE = {
    BRACED(1000, 50, 100, "double", 3): 107.5,
    BRACED(1000, 0, 5, "double", 1): 20,
    BRACED(-500, 50, 100, "single", 9): 100,
    BRACED(1000, 50, 100, "single", 6.25): 92.5 + second_order(1000, 6.25, 1),
    BRACED(2000, 50, 100, "single", 6.25): 105 + second_order(2000, 6.25, 1),
    BRACED(1000, 89, 100, "single", 6.25): 108.1 + second_order(1000, 6.25, 1),
    BRACED(1000, 90, 100, "single", 6.25): 108.5 + second_order(1000, 6.25, 1, c=8),
    BRACED(1000, 0, 0, "single", 6.25): 12.5 + second_order(1000, 6.25, 1),
    BRACED(1000, 50, 100, "single", 12): 100 + second_order(1000, 12, 1),
    BRACED(2000, 180, 200, "double", 12): 96 + second_order(2000, 12, 1),
    BRACED(2000, 300, 300, "double", 12): 340 + second_order(2000, 12, 1) / 2,
    # With rm = 1 the limit is 25.9, a length of 2.99 m.
    BRACED(1000, 100, 100, "single", 2.98): 107.45,
    BRACED(1000, 100, 100, "single", 3): 107.5 + second_order(1000, 3, 1, c=8),
    # Below N ei the end moments earn nothing, and above it they make the column short.
    BRACED(2000, 19, 19, "double", 4): 19 + 20 - 0.4 * 38 + second_order(2000, 4, 1),
    BRACED(2000, 21, 21, "double", 4): 41,
    'COL_MD_BRACED(1000, 50, 100, "single", 400, 400, 6, 1, 0.5, 30, $)': Refused("give Is, As and fy"),
    'COL_MD_BRACED(1000, 50, 100, "single", 400, 400, 6, 1, 0.5, 30, $, 9e7, 2000, 500)': Refused("outside h"),
    'COL_MD_BRACED(1000, 50, 100, "single", 400, 400, 6.25, 1, 0.5, 30, $, 4.5e7, 2000, 500)': (
        92.5 + second_order(1000, 6.25, 15 / 7)
    ),
    SWAY(1000, 1, 2, 1.2): 106,
    SWAY(1000, 1, 3, 2): 115 + second_order(1000, 6, 1),
    SWAY(1000, 1.2, 3, 2): 115 + second_order(1000, 6, 1),
    SWAY(1000, 3, 3, 2): 227.5,
    # A cantilever under an eccentric load has a constant moment.
    "COL_MD_SWAY(1000, 100, 0, 100, 0, 1, 400, 400, 3, 2, 0, 30, $, 4.5e7, 1, 0.5, 2000, 500, 2)": (
        115 + second_order(1000, 6, 1, c=8)
    ),
}
MOMENTS = 'COL_MOMENTS(1000, {}, {}, SEC_RECT({}, 400, "8Ø25", 50), 30, 500, $, , , , 2, 1, "braced") | 1 | {}'.format
BIAXIAL = {
    # Eq. 5.38 holds, so neither e0 nor ei acts about y beside Mx; the analysed My still does.
    MOMENTS(100, 0, 400, "Mdx"): 105,
    MOMENTS(100, 0, 400, "Mdy"): 0,
    MOMENTS(100, 10, 400, "Mdy"): 10,
    MOMENTS(90, 0, 400, "Mdx"): 90,
    MOMENTS(90, 0, 400, "Mdy"): 20,
    MOMENTS(300, 0, 800, "Mdy"): 0,
    MOMENTS(300, 0, 810, "Mdy"): 27,
    # The imperfection acts one way at a time.
    MOMENTS(100, 60, 400, "Mdx"): 105,
    MOMENTS(100, 60, 400, "Mdy"): 60,
}

test_provision = table(
    *(under("EC2", cases) for cases in (LIMITS, TIES, STIFFNESS, CURVATURE, BIAXIAL)), under("EC2 UK", UK)
)

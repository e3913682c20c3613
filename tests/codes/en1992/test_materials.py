"""EN 1992-1-1's materials, stress block, creep and shrinkage, and TBDY 2018's use of them above C50."""

from math import exp, log, pi, sqrt

from tests.codes.cases import QUIET, Refused, table, under

FCTM_30, FYD = 0.3 * 30 ** (2 / 3), 500 / 1.15
SQUARE, STEEL = '"RECT 400x400 4Ø20 dc=50"', 400 * pi
ROUND = '"CIRCLE 500 4Ø20 dc=50"'
TAPERED = '"POLY (0,0) (400,0) (380,400) (20,400) BARS (200,200,900)"'
LAYERS = '"LAYERS 300x500 1000@50 1000@450"'

STRENGTHS = under(
    "EC2",
    {
        'MAT_FCD("C30/37", $)': 20,
        'MAT_FCD("C30/37", "EC2 UK")': 17,
        'MAT_FCD("C30/37", "EC2 UK acc=1")': 20,
        'MAT_FCD(30, "EC2 acc=0.9 gc=1.2")': 22.5,
        'MAT_FCD(30, "EC2 UK nominal")': 30,
        'MAT_FCD("C90/105", $)': 60,
        "MAT_FCD(90.1, $)": Refused("above C90/105"),
        'MAT_FYD("B500B", $)': FYD,
        'MAT_FYD("B500C", "EC2 gs=1")': 500,
        'MAT_FCT(30, $, "mean")': FCTM_30,
        'MAT_FCT(50, $, "fctm")': 0.3 * 50 ** (2 / 3),
        'MAT_FCT(50.5, $, "mean")': 2.12 * log(6.85),
        "MAT_FCT(30, $)": 0.7 * FCTM_30,
        'MAT_FCT(30, "TS500", "mean")': Refused("characteristic tensile strength alone"),
        'MAT_FCTD(30, "EC2 UK")': 0.7 * FCTM_30 / 1.5,
        "MAT_FSPLIT(30, $)": FCTM_30 / 0.9,
        'MAT_FR(30, $, "", 200)': 1.4 * FCTM_30,
        'MAT_FR(30, $, "", 700)': FCTM_30,
        "MAT_FR(30, $)": FCTM_30,
        "MAT_FR(30, $) | notes": "h is not given",
        'MAT_FR(30, "TS500", "", 200) | notes': "whatever the depth",
        "RC_EC(32, $)": 22000 * 4**0.3,
        "RC_EC(91, $)": Refused("above C90/105"),
        "MAT_G(32, $)": 22000 * 4**0.3 / 2.4,
        "MAT_TARGET(30, $)": Refused("EN 206"),
        "MAT_ACCEPT({34, 35, 36}, 30, $)": Refused("EN 206"),
        "RC_BETA1(50, $)": 0.8,
        "RC_BETA1(70, $)": 0.75,
        f"COL_MR({SQUARE}, 0, 12, 400, $) | notes": QUIET,
        f"COL_MR({SQUARE}, 0, 11.6, 500, $) | notes": "outside the classes C12 to C90",
        f"COL_MR({SQUARE}, 0, 30, 399, $) | notes": "outside the 400 to 600 MPa",
        f"COL_MR({SQUARE}, 0, 30, 601, $) | notes": "outside the 400 to 600 MPa",
    },
)

BLOCK = under(
    "EC2",
    {
        f"COL_FORCES({SQUARE}, 200, 50, 500, $) | concrete | strain": 0.0035,
        f"COL_FORCES({SQUARE}, 200, 70, 500, $) | concrete | strain": 0.002656,
        f"COL_FORCES({SQUARE}, 200, 70, 500, $) | concrete | force": 0.9 * 70 / 1.5 * 400 * 150 / 1e3,
        # The pivot: εc3 at h/2 up to C50, and at (1 − εc3/εcu3) h above it.
        f"COL_FORCES({SQUARE}, 400, 30, 500, $) | concrete | strain": 0.0035,
        f"COL_FORCES({SQUARE}, 600, 30, 500, $) | concrete | strain": 0.00175 * 600 / 400,
        f"COL_FORCES({SQUARE}, 600, 90, 500, $) | concrete | strain": 0.0023 * 600 / (600 - 400 * 3 / 26),
        f"COL_NR({SQUARE}, 0, 30, 500, $)": (20 * (160_000 - STEEL) + 350 * STEEL) / 1e3,
        f'COL_NR({SQUARE}, 0, 30, 500, "EC2 UK gross")': (17 * 160_000 + 350 * STEEL) / 1e3,
        f"COL_NR({SQUARE}, 0, 30, 400, $)": (20 * (160_000 - STEEL) + 400 / 1.15 * STEEL) / 1e3,
        f"COL_NR({SQUARE}, 0, 70, 500, $)": (42 * (160_000 - STEEL) + 405 * STEEL) / 1e3,
        f"COL_NR({SQUARE}, 0, 90, 500, $)": (48 * (160_000 - STEEL) + FYD * STEEL) / 1e3,
        # c = 600: the top layer yields, and the bottom one has 0.00175 × 150/350.
        f'COL_MR({LAYERS}, {(20 * 300 * 480 + 1000 * (FYD + 150)) / 1e3}, 30, 500, "EC2 gross")': (
            20 * 300 * 480 * 10 + 1000 * (FYD - 150) * 200
        )
        / 1e6,
        f"COL_MR({SQUARE}, 3615, 30, 500, $)": Refused("above the squash load"),
        # Narrowing: a circle, a corner, and a tee's web once the block is in its flange.
        f"COL_NR({ROUND}, 0, 30, 500, $)": (18 * (62_500 * pi - STEEL) + 350 * STEEL) / 1e3,
        f"COL_FORCES({SQUARE}, 200, 30, 500, $, 45) | concrete | force": 18 * 160**2 / 1e3,
        f"COL_FORCES({SQUARE}, 200, 30, 500, $, 2) | concrete | stress": 18,
        f"COL_FORCES({SQUARE}, 200, 30, 500, $, 90) | concrete | stress": 20,
        f"COL_MR({SQUARE}, 3300, 30, 500, $, 45)": Refused("above the squash load"),
        'COL_FORCES("LAYERS 300x500 1000@450 bf=900 hf=100", 400, 30, 500, $) | concrete | stress': 20,
        'COL_FORCES("LAYERS 300x500 1000@50 bf=900 hf=100", 499, 30, 500, $, 180) | concrete | stress': 20,
        'COL_FORCES("LAYERS 300x500 1000@50 bf=900 hf=100", 580, 30, 500, $, 180) | concrete | stress': 18,
        f"COL_FORCES({TAPERED}, 200, 30, 500, $) | concrete | stress": 18,
        f"COL_FORCES({TAPERED}, 200, 30, 500, $, 180) | concrete | stress": 20,
    },
)

#: φ0 for h0 = 125 mm, 50 % and 32 days, where the roots are whole.
CREEP_25 = 2 * 16.8 / sqrt(33) / 2.1
RATIO_62 = 35 / 70
CREEP_62 = (1 + RATIO_62**0.7) * RATIO_62**0.2 * 16.8 / sqrt(70) / 2.1
HUMID = 1.5 * (1 + 0.6**18)
DRYING = 0.85 * 660 * exp(-0.12 * 4) * 1.55 * 0.875 / 1e6
TIME = under(
    "EC2",
    {
        "MAT_CREEP(125, 50, 32, $, 25)": CREEP_25,
        "MAT_CREEP(125, 0.5, 32, $, 62)": CREEP_62,
        'MAT_CREEP(125, 50, 1, $, 25, "R")': CREEP_25 * 2.1 / (0.1 + 4**0.2),
        'MAT_CREEP(125, 50, 1, $, 25, "S")': CREEP_25 * 2.1 / (0.1 + 0.5**0.2),
        'MAT_CREEP(125, 50, 32, $, 25, "slow")': CREEP_25 * 2.1 / (0.1 + (32 * 66 / 75) ** 0.2),
        'MAT_CREEP(125, 50, 32, $, 25, "N", 132)': CREEP_25 * (100 / (125 * HUMID + 350)) ** 0.3,
        'MAT_CREEP(125, 50, 32, $, 62, "N", 132)': CREEP_62 * (100 / (125 * HUMID + 250 * sqrt(0.5) + 100)) ** 0.3,
        'MAT_CREEP(1000, 50, 32, $, 25, "N", 132)': CREEP_25 * 0.75 * (100 / 1600) ** 0.3,
        'MAT_CREEP(125, 50, 32, $, 25, "N", 32)': 0,
        'MAT_CREEP(125, 50, 32, $, 25, "N", 31)': Refused("before the loading"),
        "MAT_CREEP(125, 50, 32, $)": Refused("fc is blank"),
        "MAT_CREEP(125, 39, 32, $, 25) | notes": "below the 40 %",
        "MAT_CREEP(125, 40, 32, $, 25) | notes": QUIET,
        'MAT_CREEP(150, 50, 28, "TS500", 25, "N", 100)': Refused("final values alone"),
        'MAT_CREEP(150, 50, 28, "TS500", 25) | notes': "does not depend on the strength",
        'MAT_SHRINKAGE(100, 50, "adequate", $, 32)': DRYING + 55e-6,
        'MAT_SHRINKAGE(200, 50, "adequate", $, 32)': 0.85 * DRYING + 55e-6,
        'MAT_SHRINKAGE(400, 50, "adequate", $, 32)': 0.725 * DRYING + 55e-6,
        'MAT_SHRINKAGE(900, 50, "adequate", $, 32)': 0.7 * DRYING + 55e-6,
        'MAT_SHRINKAGE(100, 50, "adequate", $, 32, "S")': DRYING * 550 / 660 * exp(-0.04) + 55e-6,
        'MAT_SHRINKAGE(100, 50, "adequate", $, 32, "R")': DRYING * 880 / 660 * exp(0.04) + 55e-6,
        'MAT_SHRINKAGE(100, 50, "adequate", $, 32, "N", 25, 15)': DRYING / 5 + 55e-6 * (1 - exp(-1)),
        'MAT_SHRINKAGE(100, 50, "adequate", $, 32, "N", 25, 28)': 55e-6 * (1 - exp(-1)),
        'MAT_SHRINKAGE(100, 100, "adequate", $, 32)': 55e-6,
        'MAT_SHRINKAGE(100, 50, "adequate", $, 32, "N", 25)': Refused("without ts"),
        'MAT_SHRINKAGE(99, 50, "adequate", $, 32) | notes': "below Table 3.3",
        'MAT_SHRINKAGE(100, 19, "adequate", $, 32) | notes': "below the 20 %",
        'MAT_SHRINKAGE(100, 50, "inadequate", $, 32) | notes': "no factor for inadequate curing",
    },
)

TBDY = under(
    "TS500 TBDY2018",
    {
        "RC_BETA1(50, $)": 0.70,
        "RC_BETA1(55, $)": 0.7875,
        "RC_EC(50, $)": 3250 * sqrt(50) + 14000,
        "RC_EC(72, $)": 22000 * 8**0.3,
        f"COL_FORCES({SQUARE}, 600, 50, 420, $, 45) | concrete | strain": 0.003,
        f"COL_FORCES({SQUARE}, 600, 50, 420, $, 45) | concrete | stress": 0.85 * 50 / 1.5,
        f"COL_FORCES({SQUARE}, 200, 70, 420, $) | concrete | strain": 0.002656,
        f"COL_FORCES({SQUARE}, 200, 70, 420, $) | concrete | stress": 0.85 * 42,
        f"COL_FORCES({SQUARE}, 200, 70, 420, $, 45) | concrete | stress": 0.85 * 42 * 0.9,
        f"COL_NR({SQUARE}, 0, 70, 500, $)": (0.85 * 42 * 160_000 + 405 * STEEL) / 1e3,
        'COL_MR("RECT 400x400 8Ø20 dc=50", 0, 80, 420, $) | notes': QUIET,
        f"COL_MR({SQUARE}, 0, 81, 420, $) | notes": "outside the classes C25 to C80",
        f"COL_MR({SQUARE}, 0, 24, 420, $) | notes": "outside the classes C25 to C80",
        f"COL_MR({SQUARE}, 0, 30, 410, $) | notes": "outside the grades",
    },
)

test_strengths = table(STRENGTHS)
test_stress_block = table(BLOCK)
test_creep_and_shrinkage = table(TIME)
test_tbdy_above_c50 = table(TBDY)

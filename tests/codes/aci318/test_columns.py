"""ACI 318: columns."""

from math import pi

from tests.codes.cases import ALL, BEFORE_19, SINCE_14, Near, Refused, aci, table

P0 = (0.85 * 25 * 158000 + 2000 * 420) / 1000
AXIAL = (
    aci(
        ALL,
        "SI",
        {
            "COL_NMAX(160000, 2000, 25, 420, $)": 0.8 * 0.65 * P0,
            "COL_NMAX(160000, 2000, 25, 590, $)": 0.8 * 0.65 * (P0 + 2 * 130),
            "COL_NT(2000, 420, $)": 0.9 * 840,
            "COL_ASMIN(160000, $)": 1600,
            "COL_ASMAX(160000, $)": 12800,
            'COL_GAPMIN("Ø20", $)': 40,
            'COL_GAPMIN("Ø32", $)': 48,
        },
    ),
    aci(ALL, "US", {"COL_NMAX(400, 4, 4000, 86000, $)": 0.52 * (3.4 * 396 + 320), 'COL_GAPMIN("#6", $)': 1.5}),
    aci(["02"], "spiral", {"COL_NMAX(160000, 2000, 25, 420, $)": 0.85 * 0.70 * P0}),
    aci(SINCE_14, "spiral", {"COL_NMAX(160000, 2000, 25, 420, $)": 0.85 * 0.75 * P0}),
)
#: Three Ø20 on a face stand (b − 120)/2 − 20 mm clear, and three #8 (b − 5)/2 − 1 in.
LEGS = 'COL_CHECK(500, 50, 0, SEC_RECT({0}, {0}, "8Ø20", 60), 25, 420, $, "3L-Ø10/150") | Tie legs | Demand'.format
LEGS_US = 'COL_CHECK(100, 50, 0, SEC_RECT({0}, {0}, "8#8", 2.5), 4000, 60000, $, "3L-#3@6") | Tie legs | Demand'.format
SHEARED = 'COL_CHECK(0, 50, 50, SEC_RECT(400, 400, "8Ø20", 60), 25, 420, $, "3L-Ø10/150", {}, {}) | {}'.format
#: φVc and φVn of that column.
VC = 0.75 * 0.17 * 5 * 136
VN = VC + 0.75 * 75 * pi / 150 * 420 * 0.34
SPIRAL = 0.45 * ((400 / 320) ** 2 - 1)
TIES = (
    aci(
        ALL,
        "SI",
        {
            'COL_TIE_SIZE("Ø32", $)': 9.5,
            'COL_TIE_SIZE("Ø34", $)': 12.7,
            'COL_TIE_SMAX(600, 600, "Ø20", "Ø10", $)': 320,
            'COL_TIE_SMAX(600, 600, "Ø32", "Ø10", $)': 480,
            'COL_TIE_SMAX(300, 600, "Ø32", "Ø10", $)': 300,
            LEGS(460): 2,
            LEGS(470): 3,
            "COL_CONFINED_LENGTH(300, 300, 2.4, $)": 450,
            "COL_CONFINED_LENGTH(300, 600, 2.4, $)": 600,
            "COL_CONFINED_LENGTH(300, 300, 4.2, $)": 700,
            f"COL_SPIRAL_RHO({pi * 200**2}, 320, 25, 400, $)": SPIRAL * 25 / 400,
            f"COL_SPIRAL_PITCH({64 * pi}, {pi * 200**2}, 320, 25, 400, $)": 16 + 75,
            f"COL_SPIRAL_PITCH(71, {pi * 200**2}, 320, 25, 400, $)": 4 * 71 / (320 * SPIRAL * 25 / 400),
            f"COL_SPIRAL_PITCH(64, {pi * 200**2}, 320, 25, 400, $)": Refused("thinner"),
        },
    ),
    aci(
        ALL,
        "US",
        {
            'COL_TIE_SIZE("#10", $)': 0.375,
            'COL_TIE_SIZE("#11", $)': 0.5,
            LEGS_US(19): 2,
            LEGS_US(19.5): 3,
            "COL_CONFINED_LENGTH(12, 12, 8, $)": 18,
            f"COL_SPIRAL_PITCH({pi / 16}, {pi * 100}, 18, 4000, 60000, $)": 3.5,
        },
    ),
    aci(["02"], "SI", {f"COL_SPIRAL_RHO({pi * 200**2}, 320, 25, 750, $)": SPIRAL * 25 / 420}),
    aci(SINCE_14, "SI", {f"COL_SPIRAL_RHO({pi * 200**2}, 320, 25, 750, $)": SPIRAL * 25 / 690}),
    aci(["02"], "US", {f"COL_SPIRAL_RHO({pi * 100}, 16, 4000, 110000, $)": SPIRAL * 4 / 60}),
    aci(SINCE_14, "US", {f"COL_SPIRAL_RHO({pi * 100}, 16, 4000, 110000, $)": SPIRAL * 4 / 100}),
    aci(
        ["19"],
        "spiral",
        {
            'COL_CHECK(500, 50, 0, SEC_CIRCLE(400, "8Ø20", 60), 25, 420, $, "Ø10/50") | Number of bars | Demand': 6,
            (
                'COL_CHECK(500, 50, 0, SEC_CIRCLE(400, "8Ø20", 60), 25, 420, $, "Ø10/50") | Clear pitch of '
                "the spiral | Demand"
            ): 35,
        },
    ),
    aci(
        ["19"],
        "SI",
        {
            SHEARED(100, 1, "Shear, along y | Limit"): VN,
            SHEARED(0.49 * VC, 1, "Least ties for shear, along y | Demand"): None,
            SHEARED(0.51 * VC, 1, "Least ties for shear, along y | Demand"): 0.35 * 400 / 420,
            SHEARED(0.9 * VN, 0.49 * VN, "Shear in both directions | Limit"): None,
            SHEARED(0.9 * VN, 0.51 * VN, "Shear in both directions | Limit"): 1.5,
        },
    ),
    aci(BEFORE_19, "SI", {SHEARED(0.9 * VN, 0.9 * VN, "Shear in both directions | Limit"): None}),
)


def magnifier(N, lk, Cm=1):
    """Of a 400 × 400 column of 25 MPa, with half its load sustained."""
    return Cm / (1 - N / (0.75 * pi**2 * 0.4 * 23500 * 400**4 / 12 / 1.5 / (1000 * lk) ** 2 / 1000))


BRACED = 'COL_MD_BRACED({}, {}, {}, "single", 400, 400, {}, 1, 0.5, 25, $)'.format
SWAY = "COL_MD_SWAY(1000, 0, -100, 0, 100, {}, 400, 400, 3, 1.5, 0, 25, $)".format
SLENDERNESS = (
    aci(
        ALL,
        "SI",
        {
            "COL_STABILITY(6000, 8, 200, 4, $)": 0.06,
            "COL_FRAME(6000, 6.6, 200, 4, $)": "braced",
            "COL_FRAME(6000, 6.7, 200, 4, $)": "sway",
            "COL_ALPHA(2e9, 4, 3e9, 6, $)": 0.7 / 0.35,
            # The alignment charts, Fig. R6.2.5.1.
            'COL_K(1, 1, "braced", $)': Near(0.77, 0.78),
            'COL_K(1, 1, "sway", $)': Near(1.31, 1.32),
            "COL_EMIN(400, $)": 27,
            'COL_CM(50, 100, "single", $)': 0.8,
            'COL_SUSTAINED(0, 100, "sway", $)': 0,
            "COL_MAGNIFIER(1000, 4000, $)": 1.5,
            "COL_MAGNIFIER_Q(0.33, $)": 1 / 0.67,
            "COL_MAGNIFIER_Q(0.34, $)": Refused("1.5"),
            BRACED(800, 50, 100, 6): 100 * magnifier(800, 6, 0.8),
            BRACED(700, 0, 0, 6): 0.027 * 700 * magnifier(700, 6),
            BRACED(700, 5, 5, 2): 5,
            SWAY(1.39): 139,
        },
    ),
    aci(ALL, "US", {"COL_EMIN(20, $)": 1.2}),
    aci(
        ["02"],
        "SI",
        {
            'COL_CM(90, 100, "double", $)': 0.4,
            BRACED(1200, 100, 100, 6): 100 * magnifier(1200, 6),
            BRACED(10, 90, 90, 12.1): Refused("100"),
            SWAY(2.49): 249,
            SWAY(2.51): Refused("2.5"),
        },
    ),
    aci(
        SINCE_14,
        "SI",
        {
            'COL_CM(90, 100, "double", $)': 0.24,
            BRACED(10, 90, 90, 12.1): 90 * magnifier(10, 12.1),
            # The magnifier is 1.4 at 785 kN.
            BRACED(780, 100, 100, 6): 100 * magnifier(780, 6),
            BRACED(790, 100, 100, 6): Refused("1.4"),
            SWAY(1.41): Refused("1.4"),
        },
    ),
)

test_provision = table(*AXIAL, *TIES, *SLENDERNESS)

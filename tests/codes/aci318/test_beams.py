"""ACI 318: beams and slab connections. The usual concrete has √fc = 5 MPa or 60 psi."""

from math import pi, sqrt

from tests.codes.cases import ALL, BEFORE_19, SINCE_14, aci, table


def ratio_at(strain):
    """The steel ratio, for 25 and 420 MPa, at which the net tensile strain is this."""
    return 0.85 * 0.85 * 25 / 420 * 0.003 / (0.003 + strain)


BENDING = (
    aci(
        ALL,
        "SI",
        {
            "RC_MR(300, 500, 1000, 25, 420, $)": 0.9 * 420e3 * (500 - 420e3 / (1.7 * 25 * 300)) / 1e6,
            "RC_ASMIN(300, 500, 25, 420, $)": 1.4 / 420 * 150000,
            "RC_ASMIN(300, 500, 49, 420, $)": 0.25 * 7 / 420 * 150000,
            "RC_RHOB(25, 420, $)": ratio_at(0.0021),
            **{
                f"RC_REDISTRIBUTION(300, 500, {ratio_at(strain) * 150000}, 25, 420, $)": share
                for strain, share in {0.0073: 0, 0.0077: 0.077, 0.025: 0.2}.items()
            },
            'BEAM_CHECK(0, 50, 50, 300, 500, 40, 25, 420, $, , "3Ø20", , 2, "cantilever", , , , , , , , , 900, 100)'
            " | Minimum top steel | Demand": 1.4 / 420 * 600 * 440,
        },
    ),
    aci(BEFORE_19, "SI", {"RC_RHOMAX(25, 420, $)": ratio_at(0.004), "RC_RHOL(25, 420, $)": ratio_at(0.005)}),
    aci(
        ["19"], "SI", {"RC_RHOMAX(25, 420, $)": ratio_at(0.0051), "RC_ASMIN(300, 500, 25, 690, $)": 1.4 / 550 * 150000}
    ),
    aci(ALL, "US", {"RC_ASMIN(12, 20, 3600, 60000, $)": 200 / 60000 * 240, "RC_ASMIN(12, 20, 6400, 60000, $)": 0.96}),
    aci(["19"], "US", {"RC_ASMIN(12, 20, 3600, 100000, $)": 200 / 80000 * 240}),
)
BEAM = (
    'BEAM_CHECK(60, 0, 60, 300, {}, 40, 25, 420, $, "3Ø20", , "Ø10/150", 6, "simple", , , , , , , , "2Ø12", , , , , {})'
)
SKIN = (BEAM + " | Skin bars | Demand").format
SKIN_US = (
    'BEAM_CHECK(60, 0, 20, 14, {}, 1.5, 3600, 60000, $, "3#8", , , , , , , , , , , , "2#4", , , , , {}) | '
    "Skin bars | Demand"
).format
DETAILING = (
    aci(
        ALL,
        "SI",
        {
            **{
                f'RC_COVER("{place}", $, "Ø17")': cover
                for place, cover in {"interior": 40, "exterior": 50, "soil": 75}.items()
            },
            'RC_COVER("exterior", $, "Ø16")': 40,
            # Four Ø20 need 80 + 3 × 25 + 2 × (40 + 10) = 255 mm.
            'BAR_LAYERS(255, "4Ø20", 40, $)': 1,
            'BAR_LAYERS(254, "4Ø20", 40, $)': 2,
            'BAR_EXTENSION("Ø32", 300, $)': 12 * 32,
            'BAR_EXTENSION("Ø16", 300, $)': 300,
            'RC_ASSUPPORT(1200, "simple", $)': 400,
            'RC_ASSUPPORT(1200, "interior", $)': 300,
            'RC_BF(300, 70, 8, "simple", $)': 300 + 16 * 70,
            'RC_BF(300, 200, 6, "simple", $, "L")': 300 + 500,
            BEAM.format(500, "") + " | Deep beam | Demand": 4 * 0.5,
        },
    ),
    aci(
        ALL,
        "US",
        {f'RC_COVER("{place}", $, "#8")': c for place, c in {"interior": 1.5, "exterior": 2, "soil": 3}.items()},
    ),
    aci(["02"], "SI", {'RC_BF(300, 200, 6, "simple", $)': 1500}),
    aci(SINCE_14, "SI", {'RC_BF(300, 200, 6, "simple", $)': 1800}),
    # The cover to the bar is that to the stirrup and the stirrup itself.
    aci(["02"], "SI", {"BAR_SMAX(420, 40, $)": 95000 / 252 - 125, "BAR_SMAX(420, 15, $)": 300}),
    aci(SINCE_14, "SI", {"BAR_SMAX(420, 40, $)": 380 - 125, "BAR_SMAX(420, 15, $)": 300}),
    aci(["02"], "US", {"BAR_SMAX(60000, 1.5, $)": 540 / 36 - 2.5 * 1.875, "BAR_SMAX(60000, 0.6, $)": 12}),
    aci(SINCE_14, "US", {"BAR_SMAX(60000, 1.5, $)": 15 - 2.5 * 1.875, "BAR_SMAX(60000, 0.6, $)": 12}),
    aci(SINCE_14, "SI", {SKIN(900, ""): None, SKIN(920, ""): 4}),
    aci(SINCE_14, "US", {SKIN_US(36, ""): None, SKIN_US(37, ""): 4}),
    # Over d/2, at the least of d/6, 300 mm and 1000 Ab/(d − 750): the last is 113,097/450 and /1000 mm.
    aci(["02"], "SI", {SKIN(1000, 900): None, SKIN(1000, 920): 6, SKIN(1500, 1400): 10, SKIN(1850, 1750): 16}),
    aci(["02"], "US", {SKIN_US(63, 60): 10, SKIN_US(82, 79): 20}),
)


def shear_si(vc, vs, least, floor, root, pulled):
    """For a web of 300 × 500 mm, where a stress of 1 MPa is 0.75 × 150 kN."""
    kN = 0.75 * 150
    return {
        "RC_VC(300, 500, 25, $)": vc * 5 * kN,
        "RC_VC(300, 500, 25, $, , , 0.75)": 0.75 * vc * 5 * kN,
        "RC_VC(300, 500, 81, $)": vc * root * kN,
        "RC_VMAX(300, 500, 25, $)": (vc + vs) * 5 * kN,
        "RC_VR(300, 500, 150, 200, 25, 500, $)": (vc * 5 + 150 / 200 * 420 / 300) * kN,
        "RC_AVSMIN(300, 25, 420, $)": floor * 300 / 420,
        "RC_AVSMIN(300, 49, 420, $)": least * 7 * 300 / 420,
        f"RC_SMAX({(vc + 0.49 * vs) * 5 * kN}, 300, 500, 25, $)": 250,
        f"RC_SMAX({(vc + 0.51 * vs) * 5 * kN}, 300, 500, 25, $)": 125,
        "RC_SMAX(100, 300, 1400, 25, $)": 600,
        "RC_VC(300, 500, 25, $, 330, 165000)": (vc * 5 * (1 + 2 / 14) if pulled else vc * 5 + 2 / 6) * kN,
        "RC_VC(300, 500, 25, $, -330, 165000)": (vc * 5 * (1 - 2 * pulled) if pulled else vc * 5 - 2 / 6) * kN,
    }


#: For a web of 12 × 20 in, a stress of 1 psi in kips.
KIPS = 0.75 * 240 / 1000
LEGS = 'BEAM_CHECK(60, 0, 60, 900, 500, 40, 25, 420, $, "6Ø20", , "Ø12/150") | Spacing of the stirrup legs | Limit'
SHEAR = (
    aci(["02"], "SI", shear_si(1 / 6, 2 / 3, 1 / 16, 1 / 3, 25 / 3, 0.3)),
    aci(["14"], "SI", shear_si(0.17, 0.66, 0.062, 0.35, 8.3, 1 / 3.5)),
    aci(["19"], "SI", shear_si(0.17, 0.66, 0.062, 0.35, 8.3, None)),
    aci(
        ALL,
        "US",
        {
            "RC_VC(12, 20, 3600, $)": 120 * KIPS,
            "RC_VC(12, 20, 12100, $)": 200 * KIPS,
            "RC_VMAX(12, 20, 3600, $)": 600 * KIPS,
            "RC_VR(12, 20, 0.4, 8, 3600, 75000, $)": (120 + 0.4 / 8 * 60000 / 12) * KIPS,
            "RC_AVSMIN(12, 3600, 60000, $)": 50 * 12 / 60000,
            "RC_AVSMIN(12, 6400, 60000, $)": 60 * 12 / 60000,
            "RC_SMAX(10, 12, 56, 3600, $)": 24,
        },
    ),
    aci(
        BEFORE_19, "US", {"RC_VC(12, 20, 3600, $, 66, 264)": 135 * KIPS, "RC_VC(12, 20, 3600, $, -66, 264)": 60 * KIPS}
    ),
    aci(BEFORE_19, "SI", {LEGS: None}),
    aci(
        ["19"],
        "SI",
        {
            LEGS: 438,
            "RC_VR(300, 500, 0, 200, 25, 420, $, , , 1200)": 0.75 * 150 * 0.66 * sqrt(2 / 3) * 0.2 * 5,
            "RC_VC(300, 500, 16, $, 990, 165000)": 0.75 * 150 * (0.17 * 4 + 0.05 * 16),
            "RC_VC(300, 500, 49, $, 2475, 165000)": 0.75 * 150 * 0.42 * 7,
        },
    ),
    aci(
        ["19"],
        "US",
        {
            "RC_VR(12, 20, 0, 8, 3600, 60000, $, , , 1.92)": KIPS * 8 * sqrt(2 / 3) * 0.2 * 60,
            "RC_VC(12, 20, 6400, $, 528, 264)": KIPS * 5 * 80,
        },
    ),
)
#: Of 300 × 600 mm with Ø10 stirrups under 40 mm, and of 12 × 24 in with #4 under 1.5 in.
AOH, PH, AOH_US, PH_US = 210 * 510, 1440, 8.5 * 20.5, 58
TWISTED = "{}, 0, 300, 600, 540, 40, 25, 420, 420, $".format
TWISTED_US = '{}, 0, 12, 24, 21.5, 1.5, 3600, 60000, 60000, $, "#4"'.format


def torsion_si(threshold, cracking, steel, leg):
    at_s = 30e6 / (0.75 * 1.7 * AOH * 420)
    return {
        "RC_TTH(300, 600, 25, $)": 0.75 * threshold * 5 * 18,
        "RC_TCR(300, 600, 25, $)": 0.75 * cracking * 5 * 18,
        f"RC_TORSION_AVS({TWISTED(30)})": 2 * at_s,
        f"RC_TORSION_AS({TWISTED(30)})": at_s * PH,
        f"RC_TORSION_AS({TWISTED(6)})": (steel * 5 * 180000 - leg * 300 * PH) / 420,
        f"RC_TORSION_SMAX({TWISTED(30)})": PH / 8,
        "RC_TORSION_SMAX(200, 50, 700, 900, 840, 40, 25, 420, 420, $)": 300,
        'BEAM_CHECK(60, 0, 0, 300, 600, 40, 25, 420, $, "3Ø20", , "Ø10/150", , , 30) | Web in torsion | Demand': 30e6
        * PH
        / (1.7 * AOH**2),
    }


TORSION = (
    aci(["02"], "SI", torsion_si(1 / 12, 1 / 3, 5 / 12, 1 / 6)),
    aci(SINCE_14, "SI", torsion_si(0.083, 0.33, 0.42, 0.175)),
    aci(
        ALL,
        "US",
        {
            "RC_TTH(12, 24, 3600, $)": 0.75 * 60 * 288**2 / 72 / 12000,
            "RC_TCR(12, 24, 3600, $)": 0.75 * 4 * 60 * 288**2 / 72 / 12000,
            f"RC_TORSION_AS({TWISTED_US(25)})": 25 * 12000 / (0.75 * 1.7 * AOH_US * 60000) * PH_US,
            f"RC_TORSION_AS({TWISTED_US(5)})": (5 * 60 * 288 - 25 * 12 * PH_US) / 60000,
            'RC_TORSION_SMAX(150, 10, 28, 36, 33, 1.5, 3600, 60000, 60000, $, "#4")': 12,
        },
    ),
)
DEPTHS = {"beam": (16, 18.5, 21, 8), "joist": (16, 18.5, 21, 8), "slab": (20, 24, 28, 10)}
SERVICE = (
    aci(
        ["19"],
        "SI",
        {
            **{
                f'RC_HMIN(6, "{support}", 420, $, "{member}")': 6000 / ratio
                for member, row in DEPTHS.items()
                for support, ratio in zip(("simple", "end", "interior", "cantilever"), row, strict=True)
            },
            'RC_HMIN(6, "simple", 280, $)': 6000 / 16 * 0.8,
            "RC_IE(100, 75, 3e9, 1e9, $)": 1e9 / (1 - 0.25 * 2 / 3),
            "RC_IE(49, 75, 3e9, 1e9, $)": 3e9,
            **{f"RC_LAMBDA($, 0.01, {n})": time / 1.5 for n, time in {3: 1, 6: 1.2, 12: 1.4, 36: 1.8, 60: 2}.items()},
            "RC_MCR(300, 500, 25, $)": 0.62 * 5 * 12.5,
        },
    ),
    aci(BEFORE_19, "SI", {"RC_IE(100, 50, 3e9, 1e9, $)": 1e9 + 2e9 / 8}),
    aci(ALL, "US", {'RC_HMIN(20, "simple", 40000, $)': 240 / 16 * 0.8, 'RC_DEFLECTION_LIMIT(30, "floor", $)': 1}),
)


def two_way(c, d, fc, root, factors, per_force):
    """A square, a long and a large column; the last two at each position's own limit."""
    plain, by_shape, by_size = factors

    def force(factor, b0):
        return 0.75 * factor * root * b0 * d / per_force

    return {
        f"PUNCH_VR({c}, {c}, {d}, {fc}, $)": force(plain, 4 * (c + d)),
        f"PUNCH_VR({c / 2}, {2 * c}, {d}, {fc}, $)": force(by_shape * 1.5, 5 * c + 4 * d),
        f"PUNCH_VR({9 * d}, {9 * d}, {d}, {fc}, $)": force(by_size * (2 + 40 / 40), 40 * d),
        f'PUNCH_VR({9 * d}, {9 * d}, {d}, {fc}, $, "edge")': force(by_size * (2 + 30 / 29), 29 * d),
        f'PUNCH_VR({9 * d}, {9 * d}, {d}, {fc}, $, "corner")': force(by_size * (2 + 20 / 19), 19 * d),
    }


#: Where a stress of 1 MPa on the perimeter is 0.75 × 480 kN.
STEELED = 'PUNCH_CHECK({}, 400, 400, 200, 25, $, , , , 250, "12L-Ø10/100", 6, 420, "{}") | {}'.format
VS = 12 * 25 * pi * 420 / (2400 * 100)
STEELED_US = 'PUNCH_CHECK({}, 16, 16, 8, 3600, $, , , , 10, "8L-#3@4", 6, 60000, "studs") | {}'.format
J = 200 * 600**3 / 6 + 600 * 200**3 / 6 + 200 * 600**3 / 2
PUNCHING = (
    aci(["02"], "SI", two_way(400, 200, 25, 5, (1 / 3, 1 / 6, 1 / 12), 1000)),
    aci(SINCE_14, "SI", two_way(400, 200, 25, 5, (0.33, 0.17, 0.083), 1000)),
    aci(ALL, "US", two_way(16, 8, 3600, 60, (4, 2, 1), 1000)),
    aci(
        ["19"],
        "SI",
        {
            "PUNCH_VR(500, 500, 500, 25, $)": 0.75 * 0.33 * 5 * sqrt(2 / 3) * 2000,
            'PUNCH_GAMMA(480, 400, 400, 200, $, "interior", 100)': 1 / (1 + 0.4 * 100e6 * 300 / J),
            "PUNCH_VMAX(400, 400, 200, 250, 25, $)": 360 * 0.5 * 5,
            'PUNCH_VMAX(400, 400, 200, 250, 25, $, , "studs")': 360 * 0.66 * 5,
            "PUNCH_VMAX(400, 400, 150, 200, 25, $)": 0.75 * 0.5 * 5 * 2200 * 0.15,
            "PUNCH_VMAX(400, 400, 145, 200, 25, $)": 0.75 * 0.33 * 5 * 2180 * 0.145,
            # An opening counts while its near edge is within 4 h = 1000 mm of the column's face.
            "PUNCH_OPENING(400, 400, 200, 1380, 0, 400, 400, $, , 250)": 400 * 300 / 1180,
            "PUNCH_OPENING(400, 400, 200, 1420, 0, 400, 400, $, , 250)": 0,
            STEELED(800, "stirrups", "Punching | Limit"): 360 * (0.17 * 5 + VS),
            STEELED(800, "studs", "Punching | Limit"): 360 * (0.25 * 5 + VS),
            STEELED(800, "studs", "Least punching steel | Demand"): 0.75 * 0.17 * 5,
            STEELED(800, "stirrups", "Size of the stirrups | Limit"): 200 / 16,
            STEELED(800, "stirrups", "Spacing of the lines | Limit"): 100,
            STEELED(890, "studs", "Spacing of the lines | Limit"): 150,
            STEELED(910, "studs", "Spacing of the lines | Limit"): 100,
            STEELED(800, "studs", "Spacing along the first line | Limit"): 400,
            STEELED(800, "studs", "Punching outside the steel | Limit"): 0.75 * 0.17 * 5,
        },
    ),
    aci(
        SINCE_14,
        "US",
        {
            "PUNCH_VMAX(16, 16, 6, 8, 3600, $)": 0.75 * 6 * 60 * 88 * 6 / 1000,
            'PUNCH_VMAX(16, 16, 6, 8, 3600, $, , "studs")': 0.75 * 8 * 60 * 88 * 6 / 1000,
            STEELED_US(200, "Punching | Limit"): 0.75 * (3 * 60 * 768 + 0.88 * 60000 * 2) / 1000,
            STEELED_US(205, "Spacing of the lines | Limit"): 6,
            STEELED_US(210, "Spacing of the lines | Limit"): 4,
        },
    ),
)

test_provision = table(*BENDING, *DETAILING, *SHEAR, *TORSION, *SERVICE, *PUNCHING)

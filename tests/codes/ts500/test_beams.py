"""TS 500: beams and slab connections. Unless a case says otherwise, C25 and S420."""

from math import pi, sqrt

from tests.codes.cases import FCD, FCTD, FYD, Refused, table, under

RHO_B = 0.85 * FCD / FYD * 0.85 * 600 / (600 + FYD)
BENDING = {
    "RC_MR(300, 500, 1000, 25, 420, $)": 1000 * FYD * (500 - 1000 * FYD / (1.7 * FCD * 300)) / 1e6,
    "RC_ASMIN(300, 500, 25, 420, $)": 0.8 * FCTD / FYD * 300 * 500,
    "RC_RHOB(25, 420, $)": RHO_B,
    "RC_RHOMAX(25, 420, $)": 0.85 * RHO_B,
    "RC_RHOMAX(40, 420, $)": 0.02,
    "RC_RHOL(25, 420, $)": 0.235 * FCD / FYD,
    **{
        f"RC_MODE(300, 500, {share * RHO_B * 150000}, 25, 420, $)": mode
        for share, mode in ((0.98, "under-reinforced"), (1, "balanced"), (1.02, "over-reinforced"))
    },
    **{
        f"RC_REDISTRIBUTION(300, 500, {share * RHO_B * 150000}, 25, 420, $)": allowed
        for share, allowed in ((0.39, 0.15), (0.41, 0.10), (0.59, 0.10), (0.61, 0))
    },
}
BEAM = 'BEAM_CHECK(60, 0, 60, 300, 500, 25, 25, 420, $, "3Ø16", , "Ø8/150", 5, "{}") | {} | Demand'.format
DETAILING = {
    **{
        f'RC_BF(300, 200, 5, "{support}", $)': 300 + 0.2 * share * 5000
        for support, share in {"simple": 1, "end": 0.8, "interior": 0.6, "cantilever": 1.5}.items()
    },
    'RC_BF(300, 70, 5, "simple", $)': 300 + 12 * 70,
    'RC_BF(300, 200, 5, "simple", $, "L", 600)': 300 + 300,
    **{f'RC_COVER("{place}", $)': cover for place, cover in {"interior": 20, "exterior": 25, "soil": 50}.items()},
    'BAR_EXTENSION("Ø16", 500, $)': 500,
    'BAR_EXTENSION("Ø28", 500, $)': 20 * 28,
    "RC_ASWEB(300, 600, 560, $)": 0,
    "RC_ASWEB(300, 620, 580, $)": 0.001 * 300 * 580,
    "BAR_WEB(200, 900, 600, 25, 420, $)": "2Ø10",
    "BAR_WEB(200, 920, 600, 25, 420, $)": "4Ø10",
    # Four Ø20 need 80 + 3 × 25 + 2 × (25 + 8) = 221 mm.
    'BAR_LAYERS(221, "4Ø20", 25, $)': 1,
    'BAR_LAYERS(220, "4Ø20", 25, $)': 2,
    'BAR_LAYERS(221, "4Ø20", 25, $, , 20)': 2,
    'RC_ASSUPPORT(900, "simple", $)': 450,
    'RC_ASSUPPORT(900, "end", $)': 300,
    'RC_ASSUPPORT(900, "end", $, "high", 1500)': 750,
    'RC_ASSUPPORT(900, "end", $, "low", 1500)': 0.3 * 1500,
    BEAM("simple", "Least width"): 200,
    BEAM("simple", "Least depth"): 300,
    BEAM("simple", "Size of the bottom bars"): 12,
    BEAM("simple", "Deep beam"): 1.5 * 0.5,
    BEAM("end", "Deep beam"): 2.5 * 0.5,
}
VCR = 0.65 * FCTD * 300 * 500 / 1e3
SHEAR = {
    "RC_VCR(300, 500, 25, $)": VCR,
    "RC_VCR(300, 500, 25, $, 330, 165000)": VCR * (1 + 0.07 * 2),
    "RC_VCR(300, 500, 25, $, -330, 165000)": VCR * (1 - 0.3 * 2),
    "RC_VC(300, 500, 25, $)": 0.8 * VCR,
    "RC_VMAX(300, 500, 25, $)": 0.22 * FCD * 150,
    "RC_VR(300, 500, 100, 200, 25, 420, $)": 0.8 * VCR + 0.5 * FYD * 0.5,
    "RC_VR(300, 500, 400, 50, 25, 420, $)": 0.22 * FCD * 150,
    "RC_AVSMIN(300, 25, 420, $)": 0.3 * FCTD / FYD * 300,
    "RC_AVS(250, 300, 500, 25, 420, $)": (250 - 0.8 * VCR) * 1e3 / (FYD * 500),
    f"RC_SMAX({2.99 * VCR}, 300, 500, 25, $)": 250,
    f"RC_SMAX({3.01 * VCR}, 300, 500, 25, $)": 125,
    'RC_SMAX(100, 300, 500, 25, $, "end", "Ø20")': 125,
    'RC_SMAX(100, 300, 500, 25, $, "end", "Ø14")': 8 * 14,
    'RC_SMAX(100, 300, 700, 25, $, "end", "Ø20")': 150,
    "RC_D_SHEAR(200, 300, 25, $)": 0.9 * 200e3 / (FCTD * 300),
}
#: The core runs through the centres of Ø20 corner bars, 25 + 8 + 10 mm inside each face.
S, AE, UE = 300**2 * 600 / 3, 214 * 514, 2 * (214 + 514)
TWISTED = "{}, 300, 600, 550, 25, 25, 420, 420, $".format
TORSION = {
    "RC_TCR(300, 600, 25, $)": 1.35 * FCTD * S / 1e6,
    "RC_TTH(300, 600, 25, $)": 0.65 * FCTD * S / 1e6,
    f"RC_TORSION_AVS({TWISTED('30, 50')})": 2 * 30e6 / (2 * AE * FYD),
    f"RC_TORSION_AVS({TWISTED('14, 60')})": 0.3 * FCTD / FYD * 300 * (1 + 1.3 * 14e3 / (60 * 300)),
    f"RC_TORSION_AS({TWISTED('30, 50')})": 30e6 * UE / (2 * AE * FYD),
    f"RC_TORSION_AS({TWISTED('62, 50')})": Refused("enlarge"),
    f"RC_TORSION_SMAX({TWISTED('30, 50')})": UE / 8,
    "RC_TORSION_SMAX(200, 50, 700, 900, 850, 25, 25, 420, 420, $)": 300,
}
DEPTHS = {"slab": (20, 25, 30, 10), "two-way": (25, 30, 35), "joist": (15, 18, 20, 8), "beam": (10, 12, 15, 5)}
CRACK = 1.3e-5 * (2 * 43 * 300 / 3 * 43) ** (1 / 3)
SERVICE = {
    **{
        f'RC_HMIN(6, "{support}", 420, $, "{member}")': 6000 / ratio
        for member, row in DEPTHS.items()
        for support, ratio in zip(("simple", "end", "interior", "cantilever"), row, strict=False)
    },
    "RC_MCR(300, 500, 25, $)": 2.5 * FCTD * 300 * 500**2 / 6e6,
    "RC_IE(100, 50, 3e9, 1e9, $)": 1e9 + 2e9 / 8,
    "RC_IE(40, 50, 3e9, 1e9, $)": 3e9,
    "RC_IE_SPAN(2e9, 1e9, $, 4e9)": 0.5 * 2e9 + 0.25 * 5e9,
    **{f"RC_LAMBDA($, 0.01, {months})": time / 1.5 for months, time in {3: 1, 6: 1.2, 12: 1.4, 60: 2, 90: 2}.items()},
    **{
        f'RC_DEFLECTION_LIMIT(7.2, "{case}", $)': 7200 / ratio
        for case, ratio in {"roof": 180, "floor": 360, "tolerant": 240, "fragile": 480}.items()
    },
    'RC_CRACK(250, 300, "3Ø20", 25, $)': 250 * CRACK,
    'RC_CRACK(150, 300, "3Ø20", 25, $, , , "plain")': 1.7 * 150 * CRACK,
    'BEAM_CHECK(60, 0, 60, 300, 500, 25, 25, 420, $, "3Ø20") | Crack control, bottom face | Demand': 0.7 * FYD * CRACK,
    **{
        f'RC_CRACK_LIMIT("{place}", $)': width
        for place, width in {
            "interior": 0.4,
            "humid interior": 0.3,
            "exterior": 0.3,
            "humid exterior": 0.2,
            "aggressive": 0.1,
        }.items()
    },
}
VPR = FCTD * 2400 * 200 / 1e3
#: Twelve Ø10 legs every 100 mm round a perimeter of 2400 mm, as a stress.
VS = 12 * 25 * pi * FYD / (2400 * 100)
STEELED = 'PUNCH_CHECK(700, 400, 400, 200, 25, $, , , , 250, "{}", 6, 420, "{}") | {}'.format
PUNCHING = {
    "PUNCH_VR(400, 400, 200, 25, $)": VPR,
    "PUNCH_PERIMETER(300, 1200, 200, $)": 2 * (500 + 1100),
    'PUNCH_GAMMA(500, 400, 400, 200, $, "interior", 100)': 1 / (1 + 1.5 * 0.4 * 200 / 600),
    'PUNCH_GAMMA(500, 400, "round", 200, $, "interior", 100)': 1 / (1 + 2 * 0.4 * 200 / 600),
    "PUNCH_VMAX(400, 400, 200, 250, 25, $)": 1.5 * VPR,
    "PUNCH_VMAX(400, 400, 200, 245, 25, $)": VPR,
    # An opening counts while its near edge is within 5 d = 1000 mm of the column's face.
    "PUNCH_OPENING(400, 400, 200, 1380, 0, 400, 400, $)": 400 * 300 / 1180,
    "PUNCH_OPENING(400, 400, 200, 1420, 0, 400, 400, $)": 0,
    STEELED("8L-Ø10/100", "stirrups", "Punching | Limit"): (0.5 * FCTD + VS * 8 / 12) * 480,
    STEELED("6L-Ø10/100", "studs", "Punching | Limit"): (0.75 * FCTD + VS / 2) * 480,
    STEELED("12L-Ø10/100", "stirrups", "Least punching steel | Demand"): 0.5 * FCTD,
    STEELED("12L-Ø10/100", "studs", "Least punching steel | Demand"): 0.25 * FCTD,
    STEELED("12L-Ø10/100", "studs", "Spacing of the lines | Limit"): 100,
    STEELED("12L-Ø10/100", "studs", "Spacing along the first line | Limit"): 400,
    STEELED("12L-Ø10/100", "studs", "Punching outside the steel | Limit"): FCTD,
    # An octagon: the column's four sides, and four diagonals across the reach of 200 + 5 × 100 mm.
    STEELED("12L-Ø10/100", "studs", "Punching outside the steel | Demand"): 700e3 / (200 * 4 * (400 + 700 * sqrt(2))),
}

test_provision = table(under("TS500", BENDING | DETAILING | SHEAR | TORSION | SERVICE | PUNCHING))

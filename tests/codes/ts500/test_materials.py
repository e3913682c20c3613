"""TS 500: materials, creep and shrinkage, anchorage and load combinations."""

from math import sqrt

from tests.codes.cases import FCD, FCTD, FYD, QUIET, Refused, table, under

STRENGTHS = {
    "MAT_FCD(25, $)": FCD,
    "MAT_FYD(420, $)": FYD,
    "MAT_FCT(25, $)": 0.35 * 5,
    "MAT_FCTD(25, $)": FCTD,
    "MAT_FSPLIT(25, $)": 0.5 * 5,
    "MAT_FR(25, $)": 0.64 * 5,
    'MAT_FR(25, $, "midspan")': 0.7 * 5,
    "RC_EC(25, $)": 3250 * 5 + 14000,
    "MAT_G(25, $)": 0.4 * 30250,
    "MAT_THERMAL(30, $)": 30e-5,
    **{f"RC_BETA1({fc}, $)": k1 for fc, k1 in {16: 0.85, 25: 0.85, 30: 0.82, 40: 0.76, 50: 0.70, 60: 0.70}.items()},
    **{f"MAT_TARGET({fc}, $)": fc + margin for fc, margin in {18: 4, 20: 6, 30: 6, 35: 8}.items()},
    "MAT_TARGET(25, $, 4)": 25 + 1.28 * 4,
    # Table 3.2 runs from C16 to C50, and 3.2 up to S500.
    **{f"RC_MR(300, 500, 900, {fc}, {fy}, $) | notes": QUIET for fc, fy in ((16, 420), (50, 500))},
    **{f"RC_MR(300, 500, 900, {fc}, 420, $) | notes": "fc" for fc in (15, 52)},
    "RC_MR(300, 500, 900, 25, 520, $) | notes": "fy",
}
#: By age at loading: 50% and then 80% humidity, each for le = 50, 150 and 600 mm.
CREEP = {
    1: (5.4, 4.4, 3.6, 3.5, 3.0, 2.6),
    7: (3.9, 3.2, 2.5, 2.5, 2.1, 1.9),
    28: (3.2, 2.5, 2.0, 1.9, 1.7, 1.5),
    90: (2.6, 2.1, 1.6, 1.6, 1.4, 1.2),
    365: (2.0, 1.6, 1.2, 1.2, 1.0, 1.0),
}
SHRINKAGE = {"inadequate": (0.60, 0.50, 0.40, 0.30), "adequate": (0.40, 0.40, 0.25, 0.25)}
TIME = {
    **{
        f"MAT_CREEP({(50, 150, 600)[k % 3]}, {(50, 80)[k // 3]}, {age}, $)": value
        for age, row in CREEP.items()
        for k, value in enumerate(row)
    },
    **{
        f'MAT_SHRINKAGE({(150, 600)[k % 2]}, {(50, 80)[k // 2]}, "{curing}", $)': value / 1000
        for curing, row in SHRINKAGE.items()
        for k, value in enumerate(row)
    },
    "MAT_CREEP(100, 65, 28, $)": (3.2 + 2.5 + 1.9 + 1.7) / 4,
    "MAT_CREEP(45, 50, 28, $)": Refused("le"),
}
#: Eq. 9.1, for Ø20.
LB = 0.12 * FYD / FCTD * 20
ANCHORAGE = {
    'BAR_LD("Ø20", "bottom", 25, 420, $)': LB,
    'BAR_LD("Ø20", "top", 25, 420, $)': 1.4 * LB,
    'BAR_LD("Ø40", "bottom", 25, 420, $)': 2 * LB * 100 / 92,
    'BAR_LD("Ø32", "bottom", 25, 420, $)': 1.6 * LB,
    'BAR_LD("Ø20", "bottom", 25, 420, $, 20, 30)': LB,
    'BAR_LD("Ø20", "bottom", 25, 420, $, 19, 30)': 1.2 * LB,
    'BAR_LD("Ø20", "bottom", 25, 420, $, 20, 29)': 1.2 * LB,
    'BAR_LD("Ø20", "bottom", 25, 220, $)': 2 * 20 * 20,
    'BAR_LD("Ø20", "bottom", 25, 260, $)': LB * 260 / 420,
    'BAR_LD("Ø20", "bottom", 25, 420, $, , , 0.8)': 0.8 * LB,
    'BAR_LD("Ø20", "top", 25, 420, $, , , 0.3)': 0.5 * 1.4 * LB,
    'BAR_LD("Ø20", "bottom", 25, 420, $, , , 0.3)': 20 * 20,
    'BAR_LDH("Ø20", "bottom", 25, 420, $)': 0.75 * LB,
    'BAR_LDC("Ø20", "bottom", 25, 420, $)': 0.75 * LB,
    'BAR_LAP("Ø20", "bottom", 25, 420, $)': 1.5 * LB,
    'BAR_LAP("Ø20", "bottom", 25, 420, $, , , , , 0.4)': 1.2 * LB,
    'BAR_LAP("Ø20", "bottom", 25, 420, $, , , , , , "tie")': 1.8 * LB,
    'BAR_LAP("Ø20", "bottom", 25, 420, $, , , , , , , , , , "compression")': LB,
    'BAR_LAP("Ø8", "bottom", 40, 420, $, , , , , , , , , , "compression")': 300,
    'BAR_LD("Ø20", "bottom", 25, 420, $, , , , , 0.75)': Refused("lightweight"),
}
COMBINATIONS = {
    "LOAD_MAX(10, 3, $)": 1.4 * 10 + 1.6 * 3,
    "LOAD_MAX(10, 3, $, 7)": 10 + 1.3 * 3 + 1.3 * 7,
    "LOAD_MIN(10, 3, $, 7)": 0.9 * 10 - 1.3 * 7,
    "LOAD_MAX(10, 3, $, , 7)": 10 + 3 + 7,
    "LOAD_MIN(10, 3, $, , 7)": 0.9 * 10 - 7,
    "LOAD_MAX(10, 3, $, , , , , , , 5)": 1.4 * 10 + 1.6 * 3 + 1.6 * 5,
    "LOAD_MIN(10, 3, $, , , , , , , -5)": 0.9 * 10 - 1.6 * 5,
    "LOAD_MAX(10, 3, $, , , , , , , , 2)": 1.4 * 10 + 1.6 * 3 + 1.4 * 2,
    "LOAD_MAX(10, 3, $, , , , , , , , , 9)": 10 + 1.2 * 3 + 1.2 * 9,
    "LOAD_MAX(10, 3, $, , , , , 2)": 1.4 * 10 + 1.6 * (3 + 2),
}
PSI = 0.00689475729
OTHER_FACTORS_AND_UNITS = {
    'MAT_FCD(25, "TS500 gc=1.4")': 25 / 1.4,
    'MAT_FCT(4000, "TS500 US")': 0.35 * sqrt(4000 * PSI) / PSI,
    'RC_BETA1(300, "TS500 MKS")': 0.85 - 0.006 * (300 * 0.0980665 - 25),
}

test_provision = table(under("TS500", STRENGTHS | TIME | ANCHORAGE | COMBINATIONS), OTHER_FACTORS_AND_UNITS)

"""EN 1992-1-1's provisions for beams, each against its own arithmetic."""

from math import log, sqrt

from tests.codes.cases import QUIET, Refused, table, under

FYD = 500 / 1.15
#: Of C30: fctm, fctd, and ν fcd.
FCTM, STRUT = 0.3 * 30 ** (2 / 3), 0.6 * (1 - 30 / 250) * 20
FCTD = 0.7 * FCTM / 1.5
#: Of C70: λ, η and εcu3.
LAMBDA, ETA, STRAIN = 0.75, 0.9, 0.0026 + 0.035 * 0.2**4


def plain(d, rho, fck=30, gamma=1.5):
    """vRd,c in MPa."""
    k = min(1 + sqrt(200 / d), 2)
    return max(0.18 / gamma * k * (100 * rho * fck) ** (1 / 3), 0.035 * k**1.5 * sqrt(fck))


def steepened(stress):
    """cot θ at which the struts of C30 just carry this stress."""
    half = STRUT / (2 * stress)
    return half + sqrt(half**2 - 1)


def at_limit(depth, fcd=20):
    """As of a 300 × 500 section of ordinary concrete, whose neutral axis is at this share of d."""
    return fcd * 300 * 0.8 * depth * 500 / FYD


BENDING = {
    "RC_ASMIN(300, 500, 30, 500, $)": 0.26 * FCTM / 500 * 150e3,
    "RC_ASMIN(300, 500, 20, 500, $)": 0.0013 * 150e3,
    "RC_ASMIN(300, 500, 70, 500, $)": 0.26 * 2.12 * log(8.8) / 500 * 150e3,
    # The gross centroid is 200 mm down, and 258 mm down with the flange of 660 mm at the support of a 3 m span.
    "RC_ASMIN(300, 500, 20, 500, $, 1500, 100, 600)": 0.0013 * (300 + 1200 * 100 / 200) * 500,
    "RC_ASMIN(300, 500, 20, 500, $, 1500, 100, 600, 3)": 0.0013 * (300 + 360 * 100 / (55.8e6 / 216e3)) * 500,
    "RC_ASMIN(300, 500, 20, 500, $, 1500, 100, 450)": Refused("less than h"),
    "RC_ASMAX(300, 500, 30, 500, $)": at_limit(0.56 / 1.25),
    "RC_ASMAX(300, 500, 30, 500, $, , , , , 0.2)": at_limit(0.36 / 1.25),
    "RC_ASMAX(300, 500, 30, 500, $, 5000, 50)": 0.04 * 300 * 500,
    "RC_ASMAX(300, 500, 30, 500, $, 5000, 50, , , , 550)": 0.04 * 300 * 550,
    "RC_ASMAX(300, 500, 30, 500, $, , , , , , 500)": Refused("less than h"),
    "RC_RHOMAX(50, 500, $)": 0.8 * 0.448 * 50 / 1.5 / FYD,
    "RC_RHOMAX(70, 500, $)": LAMBDA * 0.46 / (1.25 * (0.6 + 0.0014 / STRAIN)) * ETA * 70 / 1.5 / FYD,
    "RC_RHOL(30, 500, $)": 0.8 * 0.448 * 20 / FYD,
    "RC_RHOB(30, 500, $)": 0.8 * 20 / FYD * 700 / (700 + FYD),
    "RC_AS(200, 300, 500, 30, 500, $)": 20 * 150e3 / FYD * (1 - sqrt(1 - 2 * 200e6 / (20 * 300 * 500**2))),
    "RC_AS(445, 300, 500, 30, 500, $)": Refused("give d2"),
    "RC_AS2(500, 300, 500, 30, 500, $, 50)": (500e6 - at_limit(0.448) * FYD * 410.4) / 450 / (FYD - 20),
    "RC_AS(1200, 300, 500, 30, 500, $, 50) | notes": "above 4%",
    "RC_MODE(300, 500, 1000, 30, 500, $)": "under-reinforced",
    "RC_REDISTRIBUTION(300, 500, 1500, 30, 500, $)": 0.56 - 1.25 * 1500 / at_limit(1),
    "RC_REDISTRIBUTION(300, 500, 500, 30, 500, $)": 0.3,
    "RC_REDISTRIBUTION(300, 500, 500, 30, 500, $) | notes": "class B or C",
    "RC_REDISTRIBUTION(300, 500, 2600, 30, 500, $)": 0,
}
UK_BENDING = {
    "RC_ASMAX(300, 500, 30, 500, $)": at_limit(0.6, 17),
    "RC_ASMAX(300, 500, 30, 500, $, , , , , 0.3)": at_limit(0.3, 17),
    "RC_RHOMAX(70, 500, $)": LAMBDA * 0.6 / (0.6 + 0.0014 / STRAIN) * ETA * 0.85 * 70 / 1.5 / FYD,
    # Steel of 600 MPa no longer yields at 0.6 d.
    "RC_RHOMAX(30, 600, $)": 0.8 * 17 / (600 / 1.15) * 700 / (700 + 600 / 1.15),
    "RC_RHOMAX(80, 400, $)": 0.04,
}
REDISTRIBUTED = {
    'RC_ASMAX(300, 500, 25, 420, "TS500", , , , , 0.1)': 0.6
    * 150e3
    * 0.85
    * 0.85
    * 25
    / 1.5
    / (420 / 1.15)
    * 600
    / (600 + 420 / 1.15),
    'RC_ASMAX(300, 500, 25, 420, "TS500", , , , , 0.11)': 0.4
    * 150e3
    * 0.85
    * 0.85
    * 25
    / 1.5
    / (420 / 1.15)
    * 600
    / (600 + 420 / 1.15),
    'RC_AS(100, 300, 500, 25, 420, "TS500", , , , 0.16)': Refused("0.15"),
    'RC_ASMAX(300, 500, 25, 420, "ACI318-19", , , , , 0.05)': 150e3 * 0.85 * 0.85 * 25 / 420 * 3 / 10.5,
    'RC_ASMAX(300, 500, 25, 420, "ACI318-19", , , , , 0.2)': 150e3 * 0.85 * 0.85 * 25 / 420 * 3 / 23,
    'RC_BARS(100, 300, 500, 40, 25, 420, "ACI318-19", , , , , , , 0.21)': Refused("0.2"),
}
SHEAR = {
    "RC_VC(300, 500, 30, $, , , , 1500)": plain(500, 0.01) * 150,
    "RC_VC(300, 500, 30, $, , , , 4000)": plain(500, 0.02) * 150,
    "RC_VC(1000, 150, 30, $, , , , 1500)": plain(150, 0.01) * 150,
    "RC_VC(300, 500, 30, $)": plain(500, 0) * 150,
    "RC_VC(300, 500, 30, $) | notes": "vmin",
    "RC_VC(300, 500, 30, $, 330, 165000, , 1500)": (plain(500, 0.01) + 0.15 * 2) * 150,
    "RC_VC(300, 500, 30, $, 1650, 165000, , 1500)": (plain(500, 0.01) + 0.15 * 4) * 150,
    "RC_VC(300, 500, 30, $, -1650, 165000, , 1500)": 0,
    "RC_VC(300, 500, 70, $, , , , 1500)": plain(500, 0.01, 70) * 150,
    "RC_VC(300, 500, 30, $, , , 0.8)": Refused("lightweight"),
    "RC_VC(300, 500, 30, $, , , , 40000)": Refused("units"),
    "RC_VCR(300, 500, 30, $)": Refused("RC_VC"),
    "RC_VMAX(300, 500, 30, $)": 135 * STRUT / 2,
    "RC_VMAX(300, 500, 30, $, , , 2.5)": 135 * STRUT / 2.9,
    "RC_VR(300, 500, 100, 200, 30, 500, $)": 0.5 * 0.45 * FYD * 2.5,
    "RC_VR(300, 500, 100, 200, 30, 500, $, , , 1500)": 0.5 * 0.45 * FYD * 2.5,
    "RC_VR(300, 500, 100, 200, 30, 500, $, , , , , 1.5)": 0.5 * 0.45 * FYD * 1.5,
    "RC_VR(300, 500, 200, 100, 30, 500, $)": 2 * 0.45 * FYD * sqrt(300 * STRUT / (2 * FYD) - 1),
    "RC_VR(300, 500, 500, 100, 30, 500, $)": 135 * STRUT / 2,
    "RC_VR(300, 500, 0, 0, 30, 500, $, , , 1500)": plain(500, 0.01) * 150,
    "RC_VR(300, 500, 20, 200, 30, 500, $, , , 1500)": plain(500, 0.01) * 150,
    "RC_VR(300, 500, 20, 200, 30, 500, $)": 0.1 * 0.45 * FYD * 2.5,
    "RC_VR(300, 500, 100, 200, 30, 500, $, -100, 165000)": 0.5 * 0.45 * FYD * 2.5,
    "RC_VR(300, 500, 100, 370, 30, 500, $) | notes": QUIET,
    "RC_VR(300, 500, 200, 380, 30, 500, $) | notes": "0.75 d",
    "RC_AVS(300, 300, 500, 30, 500, $)": 300 / (0.45 * FYD * 2.5),
    "RC_AVS(600, 300, 500, 30, 500, $)": 600 / (0.45 * FYD * steepened(600 / 135)),
    "RC_AVS(300, 300, 500, 30, 500, $, , , , , 1)": 300 / (0.45 * FYD),
    "RC_AVS(600, 300, 500, 30, 500, $, , , , , 2.5)": Refused("lessen cot"),
    "RC_AVS(720, 300, 500, 30, 500, $)": Refused("crushes"),
    "RC_AVS(180, 300, 500, 30, 500, $, 660, 165000, , 1500)": 0.08 * sqrt(30) * 300 / 500,
    "RC_AVSMIN(300, 30, 500, $)": 0.08 * sqrt(30) * 300 / 500,
    "RC_SMAX(100, 300, 500, 30, $)": 375,
    'RC_STIRRUPS_CHECK(100, 433, 500, "Ø10/150", 30, 500, $)': "OK",
    'RC_STIRRUPS_CHECK(100, 434, 500, "Ø10/150", 30, 500, $)': "FAIL: legs too far apart",
    'RC_STIRRUPS_CHECK(100, 660, 900, "Ø10/150", 30, 500, $)': "FAIL: legs too far apart",
    'RC_STIRRUPS_CHECK(100, 655, 900, "Ø10/150", 30, 500, $)': "OK",
    "RC_D_SHEAR(300, 300, 30, $)": 300e3 * 2.9 / (0.9 * 300 * STRUT),
}
UK_SHEAR = {
    "RC_VMAX(300, 500, 30, $)": 135 * STRUT / 2,
    "RC_VMAX(300, 500, 70, $)": 135 * 0.48 * 50 / 1.5 / 2,
    "RC_VC(300, 500, 70, $, , , , 1500)": plain(500, 0.01, 50) * 150,
    "RC_VR(300, 500, 100, 200, 30, 500, $, -100, 165000)": 0.5 * 0.45 * FYD * 1.25,
    "RC_AVS(300, 300, 500, 30, 500, $, -100, 165000)": 300 / (0.45 * FYD * 1.25),
    "RC_AVS(300, 300, 500, 30, 500, $, -100, 165000, , , 2)": Refused("1.25"),
}
#: 400 × 600 has tef = 120, Ak = 134,400 and uk = 1,520. With 50 mm of cover 300 × 600 has tef = 136.
TRDC = 2 * 134400 * 120 * FCTD / 1e6
SHARED = steepened(100e6 / (2 * 134400 * 120) + 300e3 / (400 * 495))
TORSION = {
    "RC_TCR(400, 600, 30, $)": TRDC,
    "RC_TTH(400, 600, 30, $)": Refused("RC_TCR"),
    "RC_TTH(400, 600, 30, $, 50, 550, 2200)": TRDC * (1 - 50 / (plain(550, 0.01) * 220)),
    "RC_TTH(400, 600, 30, $, 200, 550)": 0,
    "RC_TTH(400, 600, 30, $, 50, 650)": Refused("between"),
    "RC_TORSION_AS(40, 0, 400, 600, 550, 30, 30, 500, 500, $)": 0,
    "RC_TORSION_AS(40, 50, 400, 600, 550, 30, 30, 500, 500, $)": 40e6 * 1520 * 2.5 / (2 * 134400 * FYD),
    "RC_TORSION_AS(100, 300, 400, 600, 550, 30, 30, 500, 500, $)": 100e6 * 1520 * SHARED / (2 * 134400 * FYD),
    "RC_TORSION_AVS(100, 300, 400, 600, 550, 30, 30, 500, 500, $)": (100e6 / 134400 + 300e3 / 495) / (FYD * SHARED),
    "RC_TORSION_AS(40, 50, 300, 600, 530, 50, 30, 500, 500, $, , , 1)": 40e6 * 1256 / (2 * 164 * 464 * FYD),
    "RC_TORSION_AVS(122, 300, 400, 600, 550, 30, 30, 500, 500, $)": Refused("crushes"),
    "RC_TORSION_SMAX(50, 100, 400, 600, 550, 30, 30, 500, 500, $)": 250,
    "RC_TORSION_SMAX(20, 100, 200, 900, 850, 30, 30, 500, 500, $)": 200,
    # The corner bars' stirrup is 724 mm deep: over twice 350.
    'BEAM_CHECK(90, 0, 90, 300, 800, 30, 30, 500, $, "4Ø20", , "Ø8/100", , , 20, , , , , , , "2Ø12")'
    " | Side bars for torsion | Demand": 4,
}
#: vEd in each overhang of 600 × 150, per kN of shear, with z = 450.
PER_KN = 1e3 / 450 * 0.4 / 150
FLANGE = {
    "RC_ASFLANGE(91, 300, 500, 1500, 150, 30, 500, $)": 0,
    "RC_ASFLANGE(92, 300, 500, 1500, 150, 30, 500, $)": 92 * PER_KN * 150e3 / (2 * FYD),
    'RC_ASFLANGE(200, 300, 500, 1500, 150, 30, 500, $, "L")': 400 * PER_KN * 150e3 / (2 * FYD),
    "RC_ASFLANGE(800, 300, 500, 1500, 150, 30, 500, $)": 800 * PER_KN * 150e3 / (steepened(800 * PER_KN) * FYD),
    "RC_ASFLANGE(900, 300, 500, 1500, 150, 30, 500, $)": Refused("crushes"),
    'RC_BF(300, 150, 6, "simple", $)': 300 + 2 * 1200,
    'RC_BF(300, 150, 6, "end", $, "T", 3000)': 300 + 2 * (300 + 510),
    'RC_BF(300, 150, 6, "interior", $, "L")': 300 + 840,
    'RC_BF(300, 150, 6, "interior", $, "T", 600)': 900,
    'RC_BF(300, 150, 2, "cantilever", $)': 1100,
}
#: cmin,dur in class S4, and the fck that lowers the class.
CLASSES = {"XC1": (15, 30), "XC2": (25, 35), "XC3": (25, 35), "XC4": (30, 40), "XD1": (35, 40), "XD2": (40, 40)}
CLASSES |= {
    "XD3": (45, 45),
    "XS1": (35, 40),
    "XS2": (40, 45),
    "XS3": (45, 45),
    "interior": (15, 30),
    "exterior": (30, 40),
}
COVER = {
    **{f'RC_COVER("{word}", $, , {fck - 1})': least + 10 for word, (least, fck) in CLASSES.items()},
    **{f'RC_COVER("{word}", $, , {fck})': least + 5 for word, (least, fck) in CLASSES.items()},
    'RC_COVER("X0", $, , 50)': 20,
    'RC_COVER("soil", $)': 75,
    'RC_COVER("XC1", $, "Ø32")': 42,
    'RC_COVER("XC1", $, "Ø32", , , "Ø10")': 32,
    'RC_COVER("XC1", $, , , 40)': 50,
}
DETAILING = {
    'BAR_LAYERS(251, "4Ø25", 30, $)': 1,
    'BAR_LAYERS(250, "4Ø25", 30, $)': 2,
    'BAR_LAYERS(200, "4Ø16", 30, $, , 10)': 1,
    'BAR_LAYERS(199, "4Ø16", 30, $, , 10)': 2,
    'RC_D(200, 500, "4Ø20", 30, $, , 32)': 500 - 48 - (20 + 37) / 2,
    'RC_ASSUPPORT(1000, "simple", $)': 250,
    "BAR_WEB(400, 999, 930, 30, 500, $)": "none",
    "BAR_WEB(400, 1000, 930, 30, 500, $)": Refused("give fc"),
    "BAR_WEB(400, 1000, 930, 30, 500, $, , 30)": "4Ø10",
    "BAR_WEB(1000, 1400, 1300, 30, 500, $, , 30)": "6Ø16",
    "RC_ASWEB(400, 1000, 930, $)": Refused("BAR_WEB"),
    "BAR_SMAX(500, 30, $)": Refused("RC_CRACK"),
}
ELSEWHERE = {
    'RC_COVER("XC3", "EC2 UK")': Refused("give cmin_dur"),
    'RC_COVER("XC3", "EC2 UK", , , 25)': 35,
    'RC_COVER("XC3", "TS500")': Refused("class of EN 1992-1-1"),
    'RC_VMAX(300, 500, 30, "ACI318-19", , , 2)': Refused("45°"),
    'RC_ASFLANGE(200, 300, 500, 1500, 150, 30, 500, "TS500")': Refused("EC2"),
    'RC_VR(300, 500, 100, 100, 30, 420, "ACI318-19", , , , , , "no")': 0.75 * 420 * 0.5,
}

test_recommended = table(*(under("EC2", cases) for cases in (BENDING, SHEAR, TORSION, FLANGE, COVER, DETAILING)))
test_uk = table(under("EC2 UK", UK_BENDING), under("EC2 UK", UK_SHEAR))
test_other_codes = table(REDISTRIBUTED, ELSEWHERE)

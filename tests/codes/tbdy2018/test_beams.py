"""TBDY 2018's provisions for beams, in the functions that take one section."""

from math import pi, sqrt

from tests.codes.cases import FYD, Near, Refused, table, under

#: lb of a bottom bar in C30, in diameters.
LB = 0.12 * FYD / (0.35 * sqrt(30) / 1.5)
CASES = {
    "RC_VMAX(300, 550, 50, $)": 0.85 * 165 * sqrt(50),
    "RC_VMAX(300, 550, 30, $)": 0.22 * 20 * 165,
    "RC_VR(300, 550, 1000, 100, 50, 420, $)": 0.85 * 165 * sqrt(50),
    "RC_AVS(1000, 300, 550, 50, 420, $)": Refused("crushes"),
    'RC_AVS(200, 300, 550, 30, 420, $, , , , , , "no")': 200 / (FYD * 0.55),
    "RC_AVS(200, 300, 550, 30, 420, $) | notes": "Vc is 0",
    'RC_SMAX(100, 300, 550, 30, $, "lap")': 100,
    'RC_SMAX(100, 300, 360, 30, $, "lap")': 90,
    'RC_STIRRUPS(100, 300, 550, 30, 420, $, "lap")': "Ø8/100",
    'RC_STIRRUPS(100, 300, 550, 30, 420, $, "end", , , , "Ø6")': Refused("thinner"),
    'RC_STIRRUPS_CHECK(100, 398, 550, "Ø8/100", 30, 420, $)': "OK",
    'RC_STIRRUPS_CHECK(100, 399, 550, "Ø8/100", 30, 420, $)': "FAIL: legs too far apart",
    'RC_STIRRUPS_CHECK(100, 300, 550, "Ø6/100", 30, 420, $)': "OK",
    'RC_STIRRUPS_CHECK(100, 300, 550, "Ø8/110", 30, 420, $, "lap")': "FAIL: stirrups too far apart",
    'RC_STIRRUPS_CHECK(201, 300, 550, "Ø8/100", 30, 420, $, "end", "4Ø16")': "OK",
    'RC_STIRRUPS_CHECK(203, 300, 550, "Ø8/100", 30, 420, $, "end", "4Ø16")': "FAIL: shear above resistance",
    'RC_STIRRUPS_CHECK(203, 300, 550, "Ø8/100", 30, 420, $, "end", "4Ø16", , , , "yes")': "OK",
    'RC_BARS_CHECK(50, 250, 500, "3Ø16", 25, 30, 420, $)': "OK",
    'RC_BARS_CHECK(50, 240, 500, "3Ø16", 25, 30, 420, $)': "FAIL: too narrow for a seismic frame",
    'RC_BARS_CHECK(50, 250, 880, "3Ø20", 25, 30, 420, $)': "FAIL: depth outside the limits of a seismic frame",
    'RC_BARS_CHECK(50, 250, 500, "3Ø20", 25, 30, 220, $)': "FAIL: fy below the seismic code's least",
    'RC_BARS_CHECK(50, 250, 500, "4Ø20", 25, 80, 420, $)': "OK",
    'RC_BARS_CHECK(50, 250, 500, "4Ø20", 25, 85, 420, $)': "FAIL: fc above the seismic code's range",
    'RC_BARS_CHECK(50, 250, 500, "1Ø25", 25, 30, 420, $)': "FAIL: fewer than two bars on a face",
    'RC_BARS_CHECK(50, 250, 500, "2Ø20", 25, 30, 420, $, , "2Ø12")': "OK",
    'RC_BARS_CHECK(50, 250, 500, "2Ø20", 25, 30, 420, $, , "2Ø10")': "FAIL: compression bars thinner than 12 mm",
    'RC_STIRRUPS_CHECK(50, 300, 550, "Ø8/100", 30, 220, $)': "FAIL: fyw below the seismic code's least",
    "RC_STIRRUPS(50, 300, 550, 30, 220, $)": Refused("B420C"),
    'RC_ASSUPPORT(900, "interior", $, "low", 1000)': Refused("design class"),
    'RC_ASSUPPORT(900, "interior", $, "high", 1000)': 500,
    'RC_ASSUPPORT(900, "interior", $, , 1000)': 500,
    'BAR_JOINT("Ø20", "bottom", 30, 420, $)': 1000,
    'BAR_JOINT("Ø20", "top", 25, 420, $)': 1.4 * 0.12 * FYD / (0.35 * 5 / 1.5) * 20,
    'BAR_JOINT("Ø20", "bottom", 30, 420, $, 275)': 20 * LB - 275,
    'BAR_JOINT("Ø20", "bottom", 30, 420, $, 274)': Refused("0.4 lb"),
    'BAR_JOINT("Ø20", "bottom", 30, 420, $, 990)': 240,
    'BAR_JOINT("Ø20", "bottom", 30, 420, $, 1000)': 0,
}
#: Up to ln and d; then up to Vdy. At d = 550 mm, with the other face's bars, 4Ø20 and 3Ø18 together resist 381.3 kN·m.
_BEAM = (
    'BEAM_CHECK(50, 200, 150, 300, {}, 25, 30, 420, $, "3Ø18", "4Ø20", "Ø8/100"' + ", " * 10 + '"2Ø14", , , , {}, {}'
)
SHORT, LONG = _BEAM.format(800, 3, 710) + ")", _BEAM.format(600, 5.5, 550) + ", " * 16 + "82.5)"
MEMBER = {
    f"{LONG} | Capacity shear | Demand": Near(179.5, 179.6),
    f"{SHORT} | Web bars of a short beam | Demand": 4,
    f"{SHORT} | Area of a short beam's web bars | Demand": 0.3 * 643 * pi,
    'RC_BARS_CHECK(20, 250, 300, "2Ø16", 25, 30, 420, $)': "OK",
    'RC_BARS_CHECK(20, 250, 359, "2Ø16", 25, 30, 420, $, , , 900, 120)': (
        "FAIL: depth outside the limits of a seismic frame"
    ),
    'RC_BARS_CHECK(20, 250, 360, "2Ø16", 25, 30, 420, $, , , 900, 120)': "OK",
}
OTHERS = {
    'RC_ASSUPPORT(600, "interior", "TS500 TBDY2018 sds=0.49", , 1000)': 300,
    'BAR_JOINT("Ø20", "bottom", 30, 420, "TS500")': Refused("beams under earthquake"),
}

test_tbdy = table(under("TS500 TBDY2018 sds=0.5", CASES | MEMBER), OTHERS)

"""TBDY 2018's joints: each branch, and both sides of each limit."""

from math import pi, sqrt

import pytest

import rcxl
from rcxl.codes.tbdy2018.joints import hinge_moments
from tests.codes.cases import Near, Refused, table
from tests.members.test_joint import hinge

TOP, BOTTOM = 400 * pi, 243 * pi
FYD, ROOT = 420 / 1.15, sqrt(30)
COLUMN = '"RECT 500x500 12Ø20 dc=50"'
ARGUMENTS = {
    "N": 1500,
    "Vcol": 150,
    "section": COLUMN,
    "beam": '"300x600"',
    "top": '"4Ø20"',
    "bottom": '"3Ø18"',
    "position": '"interior"',
    "cover": 32,
    "fc": 30,
    "fy": 420,
    "code": '"TS500 TBDY2018"',
    "above": COLUMN,
    "N_above": 1200,
    "ties": '"4L-Ø10/100"',
    **dict.fromkeys(("beam2", "top2", "bottom2", "cross", "offset", "fyw"), ""),
}


def joint(place="", **changes):
    return f"JOINT_CHECK({','.join(map(str, (ARGUMENTS | changes).values()))})" + f" | {place}" * bool(place)


def resistance(As, d):
    """Of a 300 mm beam, in kN·m."""
    return As * FYD * (d - As * FYD / (2 * 0.85 * 20 * 300)) / 1e6


def anchorage(bar):
    return 1.4 * 0.12 * FYD / (0.35 * ROOT / 1.5) * bar


EXTERIOR, WIDE = {"position": '"exterior"'}, {"beam": '"375x600"', "cross": 375}
SHEAR = {
    joint("Joint shear | Demand"): 0.525 * (TOP + BOTTOM) - 150,
    joint("Joint shear | Demand", **EXTERIOR): 0.525 * TOP - 150,
    joint("Joint shear | Demand", **EXTERIOR, bottom='"5Ø20"'): 0.525 * 500 * pi - 150,
    joint("Joint shear | Demand", top2='"5Ø20"'): 0.525 * (500 * pi + BOTTOM) - 150,
    joint("Joint shear | Demand", bottom2='"4Ø20"'): 0.525 * 2 * TOP - 150,
    joint("Joint shear | Demand", Vcol="{150,90}"): 0.525 * (TOP + BOTTOM) - 90,
    joint("Joint shear | Demand", Vcol=1060): 0.525 * (TOP + BOTTOM) - 1060,
    joint(Vcol=1061): Refused("more than the force"),
    joint("Joint shear | Limit"): 250 * ROOT,
    joint("Joint shear | Limit", **WIDE): 1.7 * 250 * ROOT,
    joint("Joint shear | Limit", **WIDE | {"cross": 374}): 250 * ROOT,
    joint("Joint shear | Limit", **WIDE, beam2='"374x600"'): 250 * ROOT,
    joint("Joint shear | Limit", **WIDE, **EXTERIOR): 250 * ROOT,
    joint("Joint shear | Limit", offset=100): 150 * ROOT,
    joint("Joint shear | Limit", beam='"700x600"', offset=100): 250 * ROOT,
    joint("Joint shear | Limit", beam='"690x600"', offset=100): 150 * ROOT,
    joint("Joint shear | Limit", section='"RECT 900x400 16Ø20 dc=50"'): 0.4 * 700 * ROOT,
    joint("Joint shear | Status", top='"6Ø22"', bottom='"4Ø22"'): "FAIL",
    joint("Joint shear | Status", section='"CIRCLE 600 12Ø20 dc=50"'): "NOT CHECKED",
    joint("Joint shear | Demand", code='"TS500 TBDY2018 MKS"', N=150, Vcol=15, N_above=120, cover=3.2)
    .replace("500x500", "50x50")
    .replace("dc=50", "dc=5")
    .replace("300x600", "30x60")
    .replace(",30,420,", ',"C30","S420",')
    .replace("/100", "/10"): 0.525 * (TOP + BOTTOM) / 9.80665 - 15,
}
SMALL = '"RECT 300x400 8Ø16 dc=50"'
STRONG_COLUMN = {
    joint("Strong column | Demand"): 1.2 * (hinge(TOP, 550, BOTTOM, 49) + resistance(BOTTOM, 551)),
    joint("Strong column | Demand", **EXTERIOR): 1.2 * hinge(TOP, 550, BOTTOM, 49),
    joint("Strong column | Status"): "OK",
    joint("Strong column | Status", section=SMALL, above=SMALL, N=900, N_above=700): "FAIL",
    # The load that makes the columns weakest governs, be it the least or the largest.
    joint("Strong column | Status", N="{1500,-900}", N_above="{1200,-900}"): "FAIL",
    joint("Strong column | Status", N="{1500,5000}", N_above="{1200,5000}"): "FAIL",
    joint("Strong column | Limit", N=9000, N_above=9000): 0,
    joint("Strong column, waived | Status", N=750, N_above=750): "OK",
    joint("Strong column | Status", N=751, N_above=750): "OK",
    joint("Strong column | Status", N=750, N_above=751): "OK",
    joint("Strong column, waived | Status", above='"none"', N_above="", Vcol=0): "OK",
    joint("Strong column | Status", above=""): "NOT CHECKED",
    joint("Strong column | Status", N=100, N_above=""): "NOT CHECKED",
}
CONFINING = 0.3 * (500**2 / 440**2 - 1) * 440 * 30 / 420
TIES = {
    joint("Joint ties, parallel to h | Demand", N=1501): 0.6 * CONFINING,
    joint("Joint ties, parallel to h | Demand"): 0.6 * CONFINING * 2 / 3,
    joint("Joint ties, parallel to b | Demand", N="{100,1501}", **WIDE): 0.4 * CONFINING,
    joint("Joint ties, parallel to b | Limit", ties='"4x3L-Ø10/100"'): 0.75 * pi,
    joint("Joint ties, parallel to h | Status", ties='"2L-Ø8/100"', N=2000): "FAIL",
    joint("Joint tie spacing | Limit"): 100,
    joint("Joint tie spacing | Limit", **WIDE): 150,
    joint("Joint tie size | Demand"): 8,
    joint("Joint ties | Status", ties=""): "NOT CHECKED",
}
EDGE = EXTERIOR | {"section": '"RECT 400x400 8Ø16 dc=43"', "top": '"3Ø16"', "bottom": '"3Ø16"'}
ANCHORAGE = {
    joint("Anchorage in the joint | Demand", **EDGE): 0.4 * anchorage(16),
    joint("Anchorage in the joint | Limit", **EDGE): 357,
    joint("Anchorage in the joint | Demand", **EDGE | {"bottom": '"2Ø26"'}): 0.4 * anchorage(26) / 1.4,
    joint("Anchorage in the joint | Demand", **EDGE | {"top": '"5Ø22"'}): 0.4 * 1.2 * anchorage(22),
    joint("Anchorage in the joint | Ratio", **EDGE | {"top": '"3Ø20"'}): Near(1.08, 1.09),
    joint("Anchorage in the joint | Status"): None,
}
REFUSED = {
    joint(code='"TS500"'): Refused("no rules for joints"),
    joint(code='"ACI318-19"'): Refused("no rules for joints"),
    joint(**EXTERIOR, top2='"4Ø20"'): Refused("position is exterior"),
    joint(offset=250): Refused("outside the column"),
    joint(above='"none"'): Refused("no column above"),
    joint(beam='"300x600 pinned"'): Refused("is pinned"),
    joint(top='"90Ø32"'): Refused("top"),
    joint(section='"LAYERS 300x500 2Ø12@40 942@460"'): Refused("a rectangle or a circle"),
}

test_joints = table(SHEAR, STRONG_COLUMN, TIES, ANCHORAGE, REFUSED)


def test_a_long_span_is_not_checked_for_the_vertical_earthquake():
    header, *beams = rcxl.FRAME_BEAM_BARS([19.9, 20], 5, "400x400", "600x1500", 30, 30, 12, 20, 40, 420, "TBDY2018")
    assert ["vertical earthquake" in beam[header.index("Not checked")] for beam in beams] == [False, True]


def test_the_beams_hinges_are_stronger_than_their_resistances():
    assert hinge_moments(231.8, 145.7) == pytest.approx(528.5)

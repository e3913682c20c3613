"""TBDY 2018 7.3: columns of high ductility. Unless a case says otherwise, C30 and B420C."""

from math import pi, sqrt

import rcxl
from rcxl.functions import lookup
from tests.codes.cases import Refused, table, under

CODE = "TS500 TBDY2018 sds=1"
FYD, FCTD, AB = 420 / 1.15, 0.35 * sqrt(30) / 1.5, 25 * pi
NAMES = [argument.name for argument in lookup("COL_CHECK").arguments][7:]


def column(row, N=1500, section="RECT 450x450 12Ø20 dc=45", fc=30, fy=420, **given):
    given = {"ties": '"4L-Ø10/100"', "Vy": 50, "Vx": 50, "ln": 3} | given
    rest = ", ".join(str(given.get(name, "")) for name in NAMES).rstrip(", ")
    return f'COL_CHECK({N}, 100, 40, "{section}", {fc}, {fy}, $, {rest}) | {row}'


def mr(N, section="RECT 450x450 12Ø20 dc=45", angle=0):
    """TS 500's own strength, which its own tests hold."""
    return rcxl.COL_MR(section, N, 30, 420, "TS500", angle)


def vc(N):
    return 0.8 * 0.65 * FCTD * 450 * 405 * (1 + 0.07 * N / 202.5) / 1e3


SCALARS = {
    'COL_TIE_SMAX(800, 800, "16Ø20", "Ø10", $, "lap")': 150,
    'COL_TIE_SMAX(400, 800, "16Ø20", "Ø10", $, "lap")': 100,
    "COL_NMAX(202500, 4000, 30, 420, $)": 2430,
    "COL_AGMIN(2525, 30, 420, $)": 2525e3 / 12,
    'COL_AGMIN(2525, 30, 420, $, "preliminary")': Refused("preliminary"),
    "COL_ASMIN(160000, $, 500)": 1600,
    "COL_BARS(450, 450, 45, 2525, 50, 0, 30, 420, $)": Refused("COL_DESIGN with Ndm"),
    "COL_BARS_ALL(450, 450, 45, {900; 2525}, 50, 0, 30, 420, $)": Refused("COL_DESIGN with Ndm"),
    "COL_BARS(290, 450, 45, 500, 50, 0, 30, 420, $)": Refused("least size"),
    "COL_EI(1e9, 70, 0, $)": 0.4 * 22000 * 7.8**0.3,
    'COL_HMIN("rectangular", $)': 300,
    'COL_HMIN("round", $)': 350,
    'COL_HMIN("box", $)': Refused("rectangular and round"),
}
AXIAL = "Axial limit, with earthquake | "
SIZES = {
    column(AXIAL + "Limit"): 2430,
    column(AXIAL + "Status", N=2525): "FAIL",
    column(AXIAL + "Status", N=2430): "OK",
    column(AXIAL + "Status", N=3400, Ndm=2400): "OK",
    column(AXIAL + "Status", N=2000, Ndm=2525): "FAIL",
    column("Least size | Status", section="RECT 290x600 12Ø20 dc=45"): "FAIL",
    column("Minimum steel | Status", N=300, section="RECT 450x450 8Ø16 dc=45"): "FAIL",
    column("Concrete strength | Status", fc=20): "FAIL",
    column("Steel grade | Status", fyw=400): "FAIL",
    column("Steel grade | Status", fy='"4200 kgf/cm2"'): "OK",
    column("Seismic rules | Status"): None,
    column("Strong column; joint shear; joint ties | Status"): "NOT CHECKED",
    column("Seismic wall rules | Status", section="RECT 300x1800 24Ø20 dc=45"): "NOT CHECKED",
    column("Seismic wall rules | Status", section="RECT 300x1790 24Ø20 dc=45"): None,
    column("Confinement; capacity shear | Status", section="LAYERS 450x450 1900@45 1900@405").replace(
        ", 40,", ", 0,"
    ): "NOT CHECKED",
}
#: The core is 400 mm square, or 450 mm across.
ROUND = {"section": "CIRCLE 500 12Ø20 dc=45"}
TIES = {
    column("Confinement, across b | Demand", N=1216): 0.3 * (450**2 / 400**2 - 1) * 100 * 400 * 30 / 420,
    column("Confinement, across b | Demand", N=1215): 0.2 * (450**2 / 400**2 - 1) * 100 * 400 * 30 / 420,
    column("Confinement, across h | Demand", N=2000, section="RECT 450x650 16Ø20 dc=45"): 0.075 * 100 * 600 * 30 / 420,
    column("Confinement, across h | Limit", ties='"4x3L-Ø10/100"'): 3 * AB,
    column("Confinement, across b | Status", ties='"Ø10/100"'): "FAIL",
    column("Confinement | Status", ties=""): "NOT CHECKED",
    column("Confinement | Demand", N=1200, **ROUND): 0.12 * 30 / 420,
    column("Confinement | Demand", N=1170, **ROUND): 0.08 * 30 / 420,
    column("Confinement | Demand", N=1200, section="CIRCLE 500 12Ø20 dc=70"): 0.45 * (25 / 16 - 1) * 30 / 420,
    column("Confinement | Limit", **ROUND): 4 * AB / 45000,
    column("Tie spacing, in the confined zones | Limit"): 120,
    column("Least tie spacing | Status", ties='"4L-Ø10/50"'): "OK",
    column("Least tie spacing | Status", ties='"4L-Ø10/45"'): "FAIL",
    column("Distance between tie legs | Limit"): 250,
    column("Distance between tie legs | Demand"): 130,
    column("Distance between tie legs | Demand", ties='"3L-Ø10/100"'): 240,
    column("Distance between tie legs | Demand", ties='"2L-Ø10/100"'): 390,
    column("Confined length | Demand"): 675,
    column("Confined length | Status", ln=""): "NOT CHECKED",
    column("Middle zone | Status", ln=1.35, s_middle=200): "OK",
    column("Middle zone | Status", ln=1.3, s_middle=200): "FAIL",
    column("Tie spacing | Status", s_middle=210): "FAIL",
}
HEAVY, LAPPED = {"section": "RECT 450x450 12Ø26 dc=48"}, {"splices": '"lapped"'}
LAPS = {
    column("Steel at laps | Limit"): 0.06 * 450**2,
    column("Steel at laps | Status", **HEAVY): "NOT CHECKED",
    column("Steel at laps | Status", **HEAVY, **LAPPED): "FAIL",
    column("Steel at laps | Status", **HEAVY, splices='"coupled"'): None,
    column("Lap length | Demand"): 0.12 * FYD / FCTD * 0.020,
    column("Lap length | Limit"): 1,
    column("Lap length | Status", ln=2, **LAPPED): "FAIL",
    column("Tie spacing, over laps | Limit", section="RECT 420x450 12Ø20 dc=45"): 140,
}
VE = "Capacity shear, along y | "
LIGHT = {"ties": '"2L-Ø10/100"'}
VW = 2 * AB / 100 * FYD * 0.405
SHEAR = {
    column(VE + "Demand"): 2.8 * mr(1500) / 3,
    column("Capacity shear, along x | Demand", section="RECT 450x650 16Ø20 dc=45", ln_y=4): (
        2.8 * mr(1500, "RECT 450x650 16Ø20 dc=45", 90) / 4
    ),
    column(VE + "Demand", N="{200; 600}"): 2.8 * mr(600) / 3,
    column(VE + "Demand", Vey=150): 150,
    column(VE + "Demand", Vey=900): 2.8 * mr(1500) / 3,
    column(VE + "Demand", Vey=30): 50,
    column(VE + "Limit", N=304, **LIGHT): vc(304) + VW,
    column(VE + "Limit", N=303, **LIGHT): VW,
    column(VE + "Limit", N=450, Ndm=303, **LIGHT): VW,
    column(VE + "Limit", N=1500, Ndm=1000, **LIGHT): vc(1000) + VW,
    column(VE + "Limit", s_middle=200, **LIGHT): vc(1500) + VW / 2,
    column(VE + "Limit", ties='"4L-Ø12/50"'): 0.22 * 20 * 450 * 0.405,
    column(VE + "Limit", ties='"4L-Ø12/50"', fc=50): 0.85 * 202.5 * sqrt(50),
    column(VE + "Status", ln=""): "NOT CHECKED",
    column(VE + "Status", ties=""): "NOT CHECKED",
    column(VE + "Status", ties="", ln=1): "FAIL",
}

test_provision = table(*(under(CODE, cases) for cases in (SCALARS, SIZES, TIES, LAPS, SHEAR)))

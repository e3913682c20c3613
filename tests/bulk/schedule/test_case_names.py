"""Rows whose cases are named as unfactored or service loads are combined, or refused."""

import pytest
from pytest import approx

import rcxl
from rcxl.codes.words import read_basis
from rcxl.kinds.case_names import case_meaning
from tests.members.foundations import PAD

FOOTING = {"c1": 450, "c2": 450, "cover": 75, "fc": 30, "fy": 420, "B": 2.1, "L": 2.1, "h": 450, "qa": 250}
FOOTING |= {"bars_x": "Ø16/200", "bars_y": "Ø16/200", "gamma": 18, "depth": 1.5, "water": "none", "friction": 0.4}
SETTINGS = ["--kind=footing", *(f"--set={key}={value}" for key, value in FOOTING.items())]
WALLS = "id,case,lw,t,cover,fc,fy,Hw,lu,N,M,V,vertical,horizontal\n"
WALL = "W1,{},4000,200,25,30,420,15,3,1500,100,30,Ø10/250,Ø10/250\n"


def pressure_ratio(N, concrete):
    return (N / 2.1**2 + concrete * 0.45 + 18 * 1.05) / 250


@pytest.mark.parametrize(
    ("name", "code", "meaning"),
    [
        *((name, "ACI318-19", "D") for name in ("D", "Dead", "Gk", "SDL", "Self weight")),
        *((name, "EC2", "L") for name in ("Q", "LL", "live load", "Imposed")),
        *((name, "TS500", "E") for name in ("E", "EX", "EQ-Y", "EX+", "EXP")),
        *((name, "ACI318-19", "factored") for name in ("", "1.2D+1.6L", "1.4D", "COMB1", "ULS", "ENV", "0.9D+W", "S1")),
        *((name, "ACI318-19", "service") for name in ("SLS2", "D+L", "D+0.6W", "0.6D - 0.6WX", "D+0.75L+0.45W")),
        *((name, "TS500", "both") for name in ("G+Q+EX", "G+Q-EY", "G+Q+EX+0.3EY")),
        *((name, "TS500", "factored") for name in ("1,4G+1,6Q", "G+1.3Q+1.3W", "0.9G-EY")),
        ("G+0.3Q+E", "EC2", "factored"),
        *((name, "EC2", "service") for name in ("G+ψ₂Q", "G+psi_2Q", "G+psi2.Q", "G + psi2*Q")),
    ],
)
def test_what_a_name_says(name, code, meaning):
    read = case_meaning(name, read_basis(code))
    combination = {(True, True): "both", (True, False): "service", (False, True): "factored"}
    assert (read.load or combination[read.service, read.factored]) == meaning


@pytest.mark.parametrize("code", ["ACI318-19", "EC2", "TS500 TBDY2018 sds=1"])
def test_a_footing_combines_its_loads_as_the_function_does(schedule, code):
    rows = "id,case,N,My,Vx,overstrength\nF1,Dead,400,10,0,3\nF1,Live,200,5,0,3\nF1,WX,0,60,40,3\nF1,EX,90,50,30,3\n"
    loads = {"N": [400, 200, 0, 90], "My": [10, 5, 60, 50], "Vx": [0, 0, 40, 30], "case": ["D", "L", "W", "E"]}
    checks = rcxl.FOOT_CHECK(**PAD | FOOTING | loads | {"code": code, "overstrength": 3})
    assert float(schedule(rows, *SETTINGS, code=code).row["ratio"]) == approx(rcxl.RC_UTILISATION(checks))


def test_dead_and_live_load_are_added(schedule):
    row = schedule("id,case,N\nF1,D,900\nF1,L,700\n", *SETTINGS, code="ACI318-19").row
    assert (row["status"], float(row["pressure"])) == ("FAIL", approx(pressure_ratio(1600, 24)))
    assert float(row["N (kN)"]) == approx(1.2 * 900 + 1.6 * 700)


def test_a_row_that_is_named_as_service_loads_the_soil(schedule):
    row = schedule("id,case,N\nF1,service,800\nF1,factored,1100\n", *SETTINGS, code="ACI318-19").row
    assert float(row["pressure"]) == approx(pressure_ratio(800, 24))


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("id,case,N\nF1,service,800\n", "needs a factored load"),
        ("id,case,N\nF1,L,800\n", "none is the dead load"),
        ("id,case,N,Ns\nF1,D,1120,800\n", "not both"),
        ("id,case,N,ex\nF1,D,800,0.1\nF1,L,300,0.2\n", "make them alike"),
    ],
)
def test_loads_that_cannot_be_combined_are_refused(schedule, rows, words):
    for row in schedule(rows, *SETTINGS).rows:
        assert (row["status"], words in row["governs"]) == ("ERROR", True)


@pytest.mark.parametrize(
    ("code", "cases", "N"),
    [
        ("TS500", {"G+Q": 600, "1.4G+1.6Q": 880, "G+Q+EX": 850}, 850),
        ("ACI318-19", {"D+L": 600, "D+0.75L+0.45W": 730, "1.2D+1.6L": 800, "1.2D+L+W": 1100}, 730),
        ("ACI318-19", {"D+L": 600, "1.2D+1.6L": 800, "1.2D+L+W": 750}, 750),
        ("ACI318-19", {"D+0.6W": 500, "COMB1": 800}, 800),
        ("ACI318-19", {"D+L": 600, "1.2D+1.6L": 800, "1.35G+1.5psi0Q+1.5W": 750}, 750),
        *(
            (code, {"G+Q": 600, "G+psiQ": 450, "1.2G + 1.5Q": 780, "G+psiQ + EQY + 0.3EQX": 850}, 850)
            for code in ("ACI318-19", "TS500")
        ),
    ],
)
def test_the_soil_sees_the_wind_and_the_earthquake_of_reactions(schedule, code, cases, N):
    forces = "Story,Label,Output Case,Case Type,FX,FY,FZ,MX,MY,MZ\n,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
    forces += "".join(f"Base,1,{name},Combination,0,0,{load},0,0,0\n" for name, load in cases.items())
    row = schedule(forces, *SETTINGS, code=code).row
    assert float(row["pressure"]) == approx(pressure_ratio(N, 25 if code == "TS500" else 24))


@pytest.mark.parametrize(
    ("names", "status"),
    [(["D", "W"], "ERROR"), (["SLS"], "ERROR"), (["D+L"], "ERROR"), (["SLS", "ULS"], "OK"), (["1.2D+1.6L"], "OK")],
)
def test_another_kind_refuses_what_is_not_factored(schedule, names, status):
    assert schedule(WALLS + "".join(map(WALL.format, names)), code="ACI318-19").row["status"] == status

"""Footings from reactions and from their own rows, and retaining walls."""

import openpyxl
import pytest
from pytest import approx

import rcxl
from rcxl.recalc import Book
from tests.bulk.schedule.samples import workbook
from tests.members.foundations import PAD, WALL

FOOTINGS = "id,B,L,h,c1,c2,bars_x,bars_y,cover,fc,fy,qa,friction,ex,ey\n"
FOOTINGS += "7,2.5,3,600,400,400,Ø16/150,Ø16/150,75,30,420,300,0.4,0.1,0.2\n"
ETABS = "TABLE:  Joint Reactions\nStory,Label,Unique Name,Output Case,Case Type,Step Type,FX,FY,FZ,MX,MY,MZ\n"
ETABS += ",,,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
FACTORED, SERVICE = (
    "Base,7,1,U1,Combination,,-40,30,1400,-90,-120,2\n",
    "Base,7,1,SLS1,Combination,,-28,21,1000,-60,-80,1\n",
)
SETTINGS = [f"--set={text}" for text in ("c1=400", "c2=400", "cover=75", "fc=30", "fy=420", "qa=300")]
#: The supports push against these loads, which lean towards +x and −y.
LOADS = {"N": [1400, 1000], "Vx": [40, 28], "Vy": [-30, -21], "Mx": [-90, -60], "My": [120, 80]}
LAYOUTS = {
    "etabs": ETABS + "Base,7,1,Dead,LinStatic,,0,0,9000,0,0,0\n" + FACTORED + SERVICE,
    "sap2000": "Joint,OutputCase,CaseType,F1,F2,F3,M1,M2,M3\nText,Text,Text,N,N,N,N-m,N-m,N-m\n"
    "7,U1,Combination,-40e3,30e3,14e5,-90e3,-12e4,0\n7,Service,Combination,-28e3,21e3,1e6,-6e4,-8e4,0\n",
    "formatted": ETABS + FACTORED.replace(",7,", ",7.0,") + SERVICE.replace("Base,7,", "BASE,7.00E+00,"),
    "own": "id,case,N,Mx,My,Vx,Vy\n7,1.2D+1.6L,1400,-90,120,40,-30\n7,D+L,1000,-60,80,28,-21\n",
}


def checks(**changes):
    given = {"L": 3, "h": 600, "qa": 300, "friction": 0.4, "ex": 0.1, "ey": 0.2, "case": ["factored", "service"]}
    return rcxl.FOOT_CHECK(**PAD | given | LOADS | {"code": "TS500"} | changes)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_reactions_become_the_loads_on_the_footing(schedule, layout):
    row = schedule(FOOTINGS, forces=LAYOUTS[layout]).row
    assert float(row["ratio"]) == approx(rcxl.RC_UTILISATION(checks()))
    for key, name in (("pressure", "Soil pressure"), ("sliding", "Sliding"), ("bending", "Bending")):
        assert float(row[key]) == approx(rcxl.RC_UTILISATION(checks(), name))
    assert "service loads" not in row["not_checked"]


def test_an_envelope_is_checked_at_its_corners(schedule):
    bounds = "Base,7,1,ENV,Combination,Max,5,30,1400,10,15,0\nBase,7,1,ENV,Combination,Min,-40,-3,900,-90,-120,0\n"
    row = schedule(FOOTINGS, forces=ETABS + bounds + SERVICE).row
    assert float(row["bending"]) >= rcxl.RC_UTILISATION(checks(), "Bending") * (1 - 1e-9)


def test_without_service_combinations_it_says_so_and_takes_the_factored_ones(schedule):
    run = schedule(FOOTINGS, forces=ETABS + FACTORED)
    twice = {key: [values[0]] * 2 for key, values in LOADS.items()}
    assert float(run.row["pressure"]) == approx(rcxl.RC_UTILISATION(checks(**twice), "Soil pressure"))
    assert "no service combinations" in run.out
    assert "service loads" in run.row["not_checked"]
    named = schedule(FOOTINGS, "--service", "S*", forces=ETABS + FACTORED + SERVICE.replace("SLS1", "S9"))
    assert float(named.row["pressure"]) == approx(rcxl.RC_UTILISATION(checks(), "Soil pressure"))


def test_a_blank_service_moment_or_shear_is_the_factored_one_and_a_zero_is_not(schedule):
    rows = "F1,2,900,100,350,640,,\nF2,2,900,100,350,640,0,0\n"
    more = "--kind=footing", "--set=friction=0.4", "--set=h=600"
    blank, nought = schedule("id,B,N,Mx,Vy,Ns,Msx,Vsy\n" + rows, *SETTINGS, *more).rows
    assert float(blank["sliding"]) == approx(1.5 * 350 / 0.4 / (640 + 15 * 2 * float(blank["L (m)"])))
    assert "Vsy is blank" in blank["explanation"]
    assert "sliding under all the loads" in nought["not_checked"].replace(":", "").replace(",", "")


@pytest.mark.parametrize("name", ["G+Q+E", "1.4G+1.4SERV", "ULS services", "Observed"])
def test_a_strength_combination_is_not_taken_for_a_service_one(schedule, name):
    assert "no service combinations" in schedule(FOOTINGS, forces=ETABS + FACTORED.replace("U1", name)).out


@pytest.mark.parametrize(
    ("forces", "words"),
    [
        (ETABS.replace(",kN,kN,kN,", ",,kN,kN,") + FACTORED, "does not state its units"),
        (ETABS + SERVICE, "only service combinations"),
        (ETABS + "Base,7,1,Dead,LinStatic,,0,0,900,0,0,0\n" + SERVICE, "no factored load combinations"),
        (ETABS.replace("Joint Reactions", "Element Joint Forces - Shell") + FACTORED, "forces of elements"),
        ("Story,Column,Output Case,Station,P,V2,V3,T,M2,M3\nL1,7,U1,0,-900,0,0,0,0,0\n", "forces of columns"),
    ],
)
def test_a_table_that_cannot_load_a_footing_is_refused(schedule, forces, words):
    run = schedule(FOOTINGS, forces=forces)
    assert (run.status, words in run.err) == (2, True)


def test_every_joint_of_an_export_is_designed_under_a_schedule_of_some(command, saved, tmp_path):
    text = ETABS + FACTORED + SERVICE + (FACTORED + SERVICE).replace(",7,1,", ",8,2,")
    sheets = {"Joint Reactions": [line.split(",") for line in text.splitlines()], "Other": [["a", "b"]]}
    options = "--kind", "footing", "--code", "ACI318-19", "-o", "out.csv"
    model = workbook(tmp_path / "model.xlsx", **sheets)
    assert "give --kind footing" in command("schedule", model, *options[2:]).err
    assert "--set c1=VALUE --set c2=VALUE" in command("schedule", model, *options).err
    run = command("schedule", model, saved("id,c1\n8,700\n", "columns.csv"), *options, *SETTINGS)
    given = (
        PAD | dict.fromkeys(("B", "L", "h", "bars_x", "bars_y")) | LOADS | {"qa": 300, "case": ["factored", "service"]}
    )
    for row, c1 in zip(run.rows, (400, 700), strict=True):
        B, _, h, bars, *_ = rcxl.FOOT_DESIGN(**given | {"c1": c1})[1]
        assert (row["status"], float(row["B (m)"]), float(row["h (mm)"]), row["bars_x"]) == ("OK", approx(B), h, bars)


def test_a_schedule_of_its_own_may_mix_pads_and_strips_and_a_bad_row_stays_alone(schedule):
    rows = "F1,400,round,1400,1000,\nF2,250,wall,300,210,\nF3,400,400,,1000,\nF4,400,400,1400,1000,0.3\n"
    run = schedule("id,c1,c2,N,Ns,B\n" + rows, *SETTINGS[2:], "--set=water=none", "--kind=footing")
    assert [row["status"] for row in run.rows] == ["OK", "OK", "ERROR", "ERROR"]
    assert [row["c2 (mm)"] for row in run.rows[:2]] == ["round", "wall"]
    assert "enlarge B" in run.rows[3]["governs"]


@pytest.mark.parametrize(
    ("members", "forces"),
    [
        (FOOTINGS, ETABS + FACTORED + SERVICE),
        ("id,H,gamma,phi,toe,qa,friction,cover,fc,fy\nW,3,18,30,0,200,0.5,50,30,420\n", None),
    ],
)
def test_live_formulas_give_the_values_that_were_stored(schedule, tmp_path, members, forces):
    schedule(members, "--live", forces=forces, output="out.xlsx")
    Book.open(tmp_path / "out.xlsx").save(tmp_path / "again.xlsx")
    stored, again = (
        [cell.value for cell in openpyxl.load_workbook(tmp_path / name, data_only=True)["Results"][2]]
        for name in ("out.xlsx", "again.xlsx")
    )
    assert [cell or None for cell in again] == approx([cell or None for cell in stored])


def test_a_wall_is_told_by_its_headers_and_has_the_functions_verdict(schedule):
    given = {key: value for key, value in WALL.items() if key != "code"} | {"cover_base": 75}
    row = schedule(f"id,{','.join(given)}\nW1,{','.join(map(str, given.values()))}\n", code="EC2").row
    assert float(row["ratio"]) == approx(rcxl.RC_UTILISATION(rcxl.RETAIN_CHECK(**given | {"code": "EC2"})))
    assert (row["governs"], row["case"]) == ("sliding", "DA1-2")

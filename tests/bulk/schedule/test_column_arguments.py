"""The columns of a schedule that give COL_CHECK's and COL_DESIGN's rarer arguments."""

import openpyxl
import pytest
from pytest import approx

import rcxl
from rcxl.recalc import Book
from tests.bulk.schedule.samples import etabs

SIZES = {"b": 350, "h": 400, "dc": 60}
MEMBER = {"fc": 30, "fy": 420, "ln": 4, "k": 1.3, "N": 900, "Mx": 90, "My": 30}
SWAY = MEMBER | {"frame": "sway", "beta_s": 1.2}
PARTED = SWAY | {"M1x": 60, "curvature_x": "double", "Msx": 20, "Ms1x": -15}


def table(member):
    member = SIZES | {"bars": "8Ø22"} | member
    return f"id,{','.join(member)}\nC1,{','.join(map(str, member.values()))}\n"


def ratio(member, code):
    arguments = {key: value for key, value in member.items() if key != "curvature_x"}
    if "M1x" in member:
        arguments["M1x"] = -member["M1x"]
    checks = rcxl.COL_CHECK(**arguments, section="RECT 350x400 8Ø22 dc=60", code=code)
    return rcxl.RC_UTILISATION(checks, "Axial force and bending")


@pytest.mark.parametrize(
    ("code", "usual", "more"),
    [
        ("ACI318-02", SWAY, {"frame_y": "braced", "k_y": 0.8}),
        ("ACI318-02", MEMBER | {"k": 0.8, "frame": "braced"}, {"frame_y": "sway", "k_y": 1.2, "beta_s_y": 1.15}),
        ("ACI318-02", SWAY, {"beta_s_y": 1.5}),
        ("ACI318-02", SWAY, {"M1x": 60, "curvature_x": "double", "Msx": 20, "Ms1x": -15}),
        ("TS500", SWAY, {"Rm_sway": 0.1}),
        ("ACI318-19", SWAY | {"ln": 3, "beta_s": 1.1}, {"k_braced": 0.7}),
    ],
)
def test_each_column_reaches_the_check(schedule, code, usual, more):
    row = schedule(table(usual | more), code=code).row
    assert float(row["strength"]) == approx(ratio(usual | more, code))
    assert float(row["strength"]) != approx(ratio(usual, code))


@pytest.mark.parametrize(
    ("member", "cause"),
    [
        (MEMBER | {"k": "", "frame_y": "sway", "beta_s": 1.1}, "k_y is blank"),
        (MEMBER | {"frame_y": "sway"}, "beta_s_y is blank"),
        (MEMBER | {"frame_y": "sway", "k_y": 0.9, "beta_s": 1.1}, "k is at least 1"),
        (MEMBER | {"beta_s_y": 1.3}, "frame_y is not sway"),
        (PARTED | {"Ms1x": ""}, "Ms1x is blank"),
        (PARTED | {"M1x": ""}, "M1x is blank"),
        (PARTED | {"curvature_x": "transverse"}, "single or double"),
    ],
)
def test_what_the_function_refuses_is_an_error(schedule, member, cause):
    row = schedule(table(member)).row
    assert row["status"] == "ERROR"
    assert cause in row["governs"]


def test_bars_are_chosen_from_sizes(schedule):
    row = schedule(table(SWAY | {"bars": "", "sizes": "Ø16+Ø18"})).row
    assert row["bars"] == rcxl.COL_DESIGN(**SIZES, **SWAY, sizes="Ø16+Ø18", code="TS500")[1][0]
    assert row["bars"].endswith(("Ø16", "Ø18"))


def test_the_sway_parts_belong_to_the_row_s_own_case_alone(schedule):
    forces = etabs(("", "C1", "U1", "Combination", "", 0, -100, 1, 2))
    row = schedule(table(PARTED), forces=forces, code="ACI318-02").row
    assert float(row["strength"]) == approx(ratio(PARTED, "ACI318-02"))


def test_live_formulas_pass_them_too(schedule, tmp_path):
    member = PARTED | {"frame_y": "braced", "k_y": 0.9, "beta_s_y": 1, "Rm_sway": 0, "k_braced": 0.8}
    schedule(table(member), "--live", code="ACI318-19", output="out.xlsx")
    Book.open(tmp_path / "out.xlsx").save(tmp_path / "again.xlsx")
    stored, again = (
        [cell.value or None for cell in openpyxl.load_workbook(tmp_path / name, data_only=True)["Results"][2]]
        for name in ("out.xlsx", "again.xlsx")
    )
    assert again == approx(stored)


HEADERS = "id,b,h,bars,dc,fc,fy,N,Mx,My"
VALUES = "C1,400,700,14Ø20,50,C30,B420C,1500,200,40"


@pytest.mark.parametrize(("header", "is_clear"), [("ln", True), ("lk", False), ("storey height", False)])
def test_only_a_clear_length_settles_the_capacity_shear(schedule, header, is_clear):
    run = schedule(f"{HEADERS},Vy,Vx,ties,{header}\n{VALUES},120,20,3x5L-Ø10/100,2.9\n", code="TS500 TBDY2018")
    assert run.row["status"] == "OK"
    assert ("capacity shear" in run.row["not_checked"]) != is_clear


def test_a_schedule_refuses_what_the_function_refuses(schedule):
    row = schedule(f"{HEADERS},ln,frame,k,beta_s,frame_y\n{VALUES},3,sway,0.6,1.1,braced\n").row
    assert row["status"] == "ERROR"
    assert "k is at least 1" in row["explanation"] + row["governs"]


def test_a_larger_moment_at_the_other_end_counts_without_a_length(schedule):
    assert schedule(f"{HEADERS},M1x\n{VALUES},900\n").row["status"] == "FAIL"


def test_a_diameter_may_be_headed_by_a_capital_d(schedule):
    row = schedule("id,D,d',bars,fc,fy,N,Mx,My\nC1,500,50,10Ø20,C30,S420,1500,100,40\n").row
    assert (row["status"], row["shape"]) == ("OK", "CIRCLE 500 10Ø20 dc=50")

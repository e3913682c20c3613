"""Beams of several rows, the ends of a model's beams, their axial force, and headers that may mislead."""

import pytest
from openpyxl import load_workbook

import rcxl
from rcxl.recalc import Book
from tests.bulk.schedule.model import export
from tests.bulk.schedule.samples import ETABS

TBDY = "TS500 TBDY2018 sds=1"
HEADER = "id,b,h,cover,fc,fy,top,bottom,stirrups,M_hog,M_sag,V,clear_span,span,Vdy,stirrup_zone\n"
LEFT = "K1,300,600,30,C30,B420C,3Ø16,3Ø16,Ø8/120,100,60,110,4,4.5,70,end\n"
MIDDLE = "K1,300,600,30,C30,B420C,2Ø16,3Ø16,Ø8/250,0,90,60,4,4.5,30,span\n"
RIGHT = "K1,300,600,30,C30,B420C,5Ø22,4Ø22,Ø10/100,300,200,190,4,4.5,70,end\n"
PLAIN = "id,b,h,cover,bottom,stirrups,fc,fy,M,V"
BEAM = "B1,300,600,40,4Ø18,Ø10/150,C30,S420,150,80"


def whole_beam():
    """BEAM_CHECK of LEFT, MIDDLE and RIGHT."""
    steel = {
        "bottom": ["3Ø16", "3Ø16", "4Ø22"],
        "top": ["3Ø16", "2Ø16", "5Ø22"],
        "stirrups": ["Ø8/120", "Ø8/250", "Ø10/100"],
    }
    span = {"span": 4.5, "ln": 4, "Vdy": [70, 30, 70], "zone": ["end", "span", "end"]}
    loads = ([60, 90, 200], [100, 0, 300], [110, 60, 190])
    return rcxl.BEAM_CHECK(*loads, 300, 600, 30, "C30", "B420C", TBDY, **steel, **span)


def statuses(run):
    return [row["status"] for row in run.rows]


@pytest.mark.parametrize(
    "rows",
    [
        LEFT + MIDDLE + RIGHT,
        RIGHT + MIDDLE + LEFT,
        LEFT + MIDDLE.replace(",4,4.5,", ",,,") + RIGHT.replace(",4,4.5,", ",,,"),
        (MIDDLE + LEFT + RIGHT).replace(",end", ",").replace(",span", ","),
    ],
)
def test_the_rows_of_one_mark_are_one_beam(schedule, rows):
    run = schedule(HEADER + rows, code=TBDY)
    assert {(row["status"], row["governs"]) for row in run.rows} == {("FAIL", "capacity shear")}
    assert [float(row["ratio"]) for row in run.rows] == pytest.approx([rcxl.RC_UTILISATION(whole_beam())] * 3)


def test_another_beam_between_the_rows_keeps_its_own_verdict(schedule):
    run = schedule(HEADER + LEFT + LEFT.replace("K1", "K2") + MIDDLE + RIGHT, code=TBDY)
    assert statuses(run) == ["FAIL", "OK", "FAIL", "FAIL"]
    assert run.rows[-1]["case"] == "as scheduled, row 2"


def test_rows_of_other_spans_are_other_beams_and_say_so(schedule):
    run = schedule(HEADER + LEFT + RIGHT.replace(",4,4.5,", ",6,6.5,"), code=TBDY)
    assert run.rows[0]["status"] == "OK"
    assert "the rows of its mark as one beam" in run.rows[0]["not_checked"]


def test_a_beam_that_shows_one_end_has_both_alike(schedule):
    weak_end = RIGHT.replace("Ø10/100", "Ø8/120")
    assert "capacity shear" in schedule(HEADER + weak_end + MIDDLE, code=TBDY).rows[0]["governs"]


def test_stirrups_are_chosen_for_the_hinges_of_the_whole_beam(schedule):
    rows = LEFT.replace("Ø8/120", "") + MIDDLE.replace("Ø8/250", "").replace("2Ø16", "") + RIGHT
    assert statuses(schedule(HEADER + rows, code=TBDY)) == ["OK"] * 3


def test_a_live_row_keeps_its_beams_failure_until_it_is_edited(schedule):
    schedule(HEADER + LEFT + MIDDLE + RIGHT, "--live", code=TBDY, output="out.xlsx")
    cells = {cell.value: f"Results!{cell.column_letter}2" for cell in load_workbook("out.xlsx")["Results"][1]}
    book = Book.open("out.xlsx")
    book.recalculate()
    assert book[cells["status"]] == "FAIL"
    book.set(cells["V (kN)"], 111)
    book.recalculate()
    assert book[cells["status"]] == "ERROR"


def test_each_end_of_a_models_beam_has_its_own_steel(command, tmp_path):
    model = export(tmp_path / "model.xlsx", ("65,60,6,5,4,4", "65,60,14,5,4,4"))
    run = command("schedule", model, "--code", TBDY, "--kind", "beam", "--set", "Vdy=90", "-o", "out.csv")
    row = next(row for row in run.rows if row["id"] == "B2")
    assert (row["governs"], float(row["ratio"])) == ("bottom steel at the supports", pytest.approx(0.5 * 14 / 4))


@pytest.mark.parametrize("header", ["flange_shape", "shape"])
def test_a_tee_is_not_the_top_face(schedule, header):
    run = schedule(f"id,b,h,cover,As,stirrups,fc,fy,M,V,{header}\n{BEAM},T\n")
    assert (run.row["bottom (mm²)"], float(run.row["M_sag (kN·m)"])) == ("4Ø18", 150)


@pytest.mark.parametrize(("headers", "cells", "span"), [("ln", "2.2", 2.2), ("span,ln", "3,2.2", 3)])
def test_ln_is_the_clear_span(schedule, headers, cells, span):
    row = schedule(f"{PLAIN},{headers}\n{BEAM},{cells}\n", code="ACI318-19").row
    assert (float(row["span (m)"]), float(row["clear_span (m)"])) == (span, 2.2)
    assert (row["governs"], float(row["ratio"])) == ("deep beam", pytest.approx(4 * 0.6 / 2.2, rel=1e-4))
    assert ("(span)" in row["missing"]) == (headers == "ln")


@pytest.mark.parametrize("header", ["span", "length"])
def test_a_span_between_centres_does_not_pass_for_the_clear_span(schedule, header):
    row = schedule(f"{PLAIN},{header}\n{BEAM},2.6\n", code="ACI318-19").row
    assert "deep beam (clear_span)" in row["missing"]


def test_a_blank_support_may_be_a_cantilever(schedule):
    header = "id,b,h,cover,top,bottom,stirrups,fc,fy,M_hog,M_sag,V,span"
    row = schedule(f"{header}\nB1,300,400,40,4Ø20,2Ø16,Ø10/150,C30,S420,120,30,80,4\n", code="ACI318-19").row
    assert "(support)" in row["missing"]


TIE = "id,b,h,cover,fc,fy,top,bottom,stirrups"
TIE_ROW = "B1,400,600,40,45,500,4Ø16,4Ø16,Ø10/250"


def under_axial(N):
    """The utilisation of TIE_ROW under 120 kN·m and this N, by the function."""
    steel = {"bottom": "4Ø16", "top": "4Ø16", "stirrups": "Ø10/250"}
    return rcxl.RC_UTILISATION(rcxl.BEAM_CHECK(120, 0, 50, 400, 600, 40, 45, 500, "ACI318-19", **steel, N=N))


def program_forces(*axial):
    """An ETABS table, in which tension is positive, with a case for each P."""
    rows = [f"S1,B1,U{case},Combination,,0,{P},50,0,0,0,120\n" for case, P in enumerate(axial)]
    return ETABS.replace("Column", "Beam") + "".join(rows)


@pytest.mark.parametrize(("axial", "N"), [((500, -900), -500), ((10, -9000), 9000)])
def test_the_worst_tension_and_the_worst_compression_both_count(schedule, axial, N):
    run = schedule(f"{TIE}\n{TIE_ROW}\n", forces=program_forces(*axial), code="ACI318-19")
    assert (run.row["status"], float(run.row["N (kN)"])) == ("FAIL", N)
    assert run.ratio == pytest.approx(under_axial(N))


def test_compression_in_one_case_does_not_help_another(schedule):
    run = schedule(f"{TIE}\n{TIE_ROW}\n", forces=program_forces(0, -900), code="ACI318-19")
    assert run.ratio == pytest.approx(under_axial("none"))


@pytest.mark.parametrize("axial", [(800, 0), (800, -900), (0, -900), (10, -4500), (600, -4500)])
def test_steel_is_chosen_for_both(schedule, axial):
    run = schedule(f"{TIE}\nB1,400,600,40,45,500,,,\n", forces=program_forces(*axial), code="ACI318-19")
    assert run.row["status"] == "OK"


@pytest.mark.parametrize(
    ("header", "cell", "options", "N"),
    [
        ("Nu", -500, (), -500),
        ("P", 500, ("--compression", "negative"), -500),
        ("P", -500, ("--compression", "negative"), 500),
        ("P", -500, (), -500),
    ],
)
def test_a_schedules_own_axial_force_keeps_its_sign(schedule, header, cell, options, N):
    run = schedule(f"{TIE},M,V,{header}\n{TIE_ROW},120,50,{cell}\n", *options, code="ACI318-19")
    assert run.ratio == pytest.approx(under_axial(N))

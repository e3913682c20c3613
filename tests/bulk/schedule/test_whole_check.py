"""The shears, torsion and optional columns of a schedule."""

import pytest

import rcxl
from tests.bulk.schedule.samples import COLUMN, ETABS, HEADER

BEAM = "id,b,h,cover,bottom,stirrups,fc,fy,M,V"


def test_a_force_tables_shears_and_torsion_are_checked(schedule):
    forces = f"{ETABS}S1,K7,U1,Combination,,0,-900,-40,420,1,20,60\n"
    run = schedule(f"{HEADER},ties\nK7,{COLUMN},3L-Ø8/150\n", forces=forces)
    checks = rcxl.COL_CHECK(
        900, 60, 20, rcxl.SEC_RECT(300, 600, "10Ø20", 60), 25, 420, "TS500", "3L-Ø8/150", 40, 420, T=1
    )
    assert (run.row["status"], run.row["governs"]) == ("FAIL", "shear")
    assert run.ratio == pytest.approx(rcxl.RC_UTILISATION(checks, "Shear, along x"))
    assert "torsion" not in run.row["not_checked"]


def test_without_ties_the_shear_is_not_checked(schedule):
    run = schedule(f"{HEADER},N,Mx,My,Vy\nK7,{COLUMN},900,60,30,100\n")
    assert {"shear", "ties"} <= set(run.row["not_checked"].split("; "))


def test_a_beams_torque_comes_from_the_force_table(schedule):
    forces = ETABS.replace("Column", "Beam") + "S1,B1,U1,Combination,,0,0,80,0,-60,0,90\n"
    run = schedule("id,b,h,cover,bottom,stirrups,fc,fy\nB1,300,600,25,4Ø18,Ø8/200,C25,S420\n", forces=forces)
    assert (run.row["status"], "torsion" in run.row["governs"]) == ("FAIL", True)


def test_a_wide_beam_fails_on_its_legs(schedule):
    run = schedule(f"{BEAM}\nB1,1200,450,40,10Ø20,Ø16/150,C30,S420,200,300\n", code="ACI318-19")
    assert (run.row["status"], run.row["governs"]) == ("FAIL", "spacing of the stirrup legs")


def test_an_optional_column_that_cannot_be_read_stops_nothing_and_is_named(schedule):
    run = schedule(f"{BEAM},exposure,T (mm)\nB1,300,600,25,4Ø18,Ø8/150,C25,S420,90,80,XC3,120\n")
    assert (run.row["status"], run.row["exposure"], run.row["T (mm)"]) == ("OK", "XC3", "120")
    assert 'exposure (cannot read "XC3")' in run.row["not_checked"]
    assert "torsion" in run.row["not_checked"]


def test_the_command_states_the_scope(schedule):
    run = schedule(f"{BEAM}\nB1,300,600,25,4Ø18,Ø8/150,C25,S420,90,80\n")
    assert "Not checked:" in run.out
    assert run.row["unconfirmed"].split(" †")[0] in run.out.partition("Rests on unconfirmed †")[2]


def test_a_live_row_says_what_a_cleared_input_leaves_out(schedule):
    from openpyxl import load_workbook

    from rcxl.recalc import Book

    schedule(f"{HEADER},N,Mx,My,ties,T\nK7,{COLUMN},900,60,30,4L-Ø8/150,0\n", "--live", output="out.xlsx")
    book = Book.open("out.xlsx")
    cells = {cell.value: f"Results!{cell.column_letter}2" for cell in load_workbook("out.xlsx")["Results"][1]}
    assert "torsion" not in book[cells["not_checked"]]
    book.set(cells["T (kN·m)"], None)
    assert "torsion" in book[cells["not_checked"]]

"""Columns under Eurocode 2 and TBDY 2018, from a schedule."""

import pytest
from pytest import approx

import rcxl

HEADER, COLUMN = "id,b,h,bars,dc,fc,fy,ln,case,N,Mx,My", "C1,450,450,12Ø20,45,C30,B420C,3"
CASES = f"{COLUMN},1.4G+1.6Q,3300,50,20{{0}}\n{COLUMN},G+Q+EX,2400,90,20{{0}}\n{COLUMN},0.9G-EX,200,90,20{{0}}\n".format


@pytest.mark.parametrize(
    ("more", "cells", "status", "Ndm"),
    [("", "", "FAIL", 3300), (",earthquake", ",ex ey", "OK", 2400), (",Ndm", ",2525", "FAIL", 2525)],
)
def test_the_seismic_axial_limit_takes_the_cases_with_earthquake(schedule, more, cells, status, Ndm):
    run = schedule(f"{HEADER}{more}\n{CASES(cells)}", "--code", "TS500 TBDY2018")
    assert (run.row["status"], float(run.row["Ndm (kN)"])) == (status, Ndm)


def test_a_mark_that_no_case_has_is_an_error(schedule):
    run = schedule(f"{HEADER},earthquake\n{CASES(',quake')}", "--code", "TS500 TBDY2018")
    assert run.row["status"] == "ERROR"


def test_the_governing_row_alone_gives_the_capacity_shear_of_all_the_cases(schedule):
    run = schedule(
        f"{HEADER},earthquake,ties\n{CASES(',EX,4L-Ø10/100')}".replace(",3,", ",2,"), "--code", "TS500 TBDY2018"
    )
    given = (
        200,
        90,
        20,
        "RECT 450x450 12Ø20 dc=45",
        30,
        420,
        "TS500 TBDY2018",
        "4L-Ø10/100",
        None,
        None,
        2,
        *[None] * 20,
    )
    alone = rcxl.RC_UTILISATION(rcxl.COL_CHECK(*given, 2400), "Capacity shear")
    assert (run.row["governs"], float(run.row["ratio"])) == ("capacity shear", approx(alone, rel=2e-3))


def test_a_sway_column_needs_no_storey_magnifier_under_eurocode_2(schedule):
    run = schedule(
        "id,b,h,bars,dc,fc,fy,ln,k,frame,creep,N,Mx,My\nC1,400,400,,50,C30,500,3,1.8,sway,2,1200,120,0\n",
        "--code",
        "EC2",
    )
    section = f"RECT 400x400 {run.row['bars']} dc=50"
    given = 1200, 120, 0, section, 30, 500, "EC2", None, None, None, 3, 1.8, "sway", *[None] * 16, 2
    assert (run.row["status"], float(run.row["ratio"])) == (
        "OK",
        approx(rcxl.RC_UTILISATION(rcxl.COL_CHECK(*given)), rel=1e-3),
    )
    assert float(run.row["s_middle (mm)"]) > float(run.row["ties"].partition("/")[2])

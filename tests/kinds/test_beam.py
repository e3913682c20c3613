"""A schedule of beams takes every argument of BEAM_CHECK and BEAM_DESIGN."""

import pytest

import rcxl

HEADER = "id,b,h,cover,fc,fy,M_sag,V,bottom,stirrups,span,support,M_dead,M_live,partitions"
ROW = "B1,250,400,30,C30,500,120,150,4Ø20,Ø8/150,7,simple,60,25,fragile"
BEAM = {"M_sag": 120, "M_hog": 0, "V": 150, "b": 250, "h": 400, "cover": 30, "fc": "C30", "fy": 500, "code": "EC2"}
BEAM |= {"bottom": "4Ø20", "stirrups": "Ø8/150", "span": 7, "support": "simple"}
BEAM |= {"M_dead": 60, "M_live": 25, "partitions": "fragile"}


@pytest.mark.parametrize(
    ("name", "value"),
    [("aggregate", 40), ("use", "roof"), ("sustained", 0.8), ("Ec", 25000), ("creep", 4), ("shrinkage", "none")],
)
def test_a_column_does_what_its_argument_does(schedule, name, value):
    plain = schedule(f"{HEADER}\n{ROW}\n", code="EC2")
    run = schedule(f"{HEADER},{name}\n{ROW},{value}\n", code="EC2")
    checks = rcxl.BEAM_CHECK(**BEAM, **{name: value})
    failing = [row[4] for row in checks[1:] if row[5] == "FAIL"]
    assert run.ratio == pytest.approx(max(failing))
    assert run.ratio != pytest.approx(plain.ratio)


def test_the_resistances_that_are_shown_follow_the_aggregate_and_the_struts(schedule):
    run = schedule(f"{HEADER},aggregate,cot\n{ROW},40,1.2\n", code="EC2")
    limits = {row[0]: row[2] for row in rcxl.BEAM_CHECK(**BEAM, aggregate=40, cot=1.2)}
    assert float(run.row["Mr_sag (kN·m)"]) == pytest.approx(limits["Sagging moment"])
    assert float(run.row["Vr (kN)"]) == pytest.approx(limits["Shear"])


def test_a_uniform_load_that_explains_a_cantilevers_moment_lessens_its_deflection(schedule):
    header = "id,b,h,cover,fc,fy,M_hog,V,top,stirrups,span,support,M_dead,M_live,partitions,w_dead,w_live"
    row = "300,400,25,C25,420,100,50,4Ø18,Ø8/150,4,cantilever,48,24,fragile"
    at_tip, uniform = schedule(f"{header}\nB1,{row},,\nB2,{row},6,3\n").ratios
    assert uniform / at_tip == pytest.approx((1 / 4) / (1 / 3))


def test_bars_are_designed_in_the_size_that_is_asked_for(schedule):
    run = schedule("id,b,h,cover,fc,fy,M,V,design_bar\nB1,300,500,25,C25,420,110,80,Ø22\n")
    assert (run.row["status"], run.row["bottom (mm²)"]) == ("OK", "2Ø22")


def test_a_design_without_cover_takes_a_cmin_dur_that_the_code_has_no_use_for(schedule):
    rows = "B1,300,450,C25,420,90,80,20\nB2,300,450,C25,420,90,80,20\nB3,300,450,C25,420,-90,80,20\n"
    run = schedule(f"id,b,d,fc,fy,M,V,cmin_dur\n{rows}")
    assert [row["status"] for row in run.rows] == ["OK"] * 3

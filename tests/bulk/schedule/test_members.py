"""Checks and designs, held to the worksheet functions."""

import numpy as np
import pytest

import rcxl
from tests.bulk.schedule.samples import COLUMN, HEADER, ratio

LOADED = f"{HEADER},N,Mx,My"
CODES = ["TS500", "ACI318-02", "ACI318-19"]


@pytest.mark.parametrize("code", CODES)
def test_a_column_without_a_length_has_the_section_check_and_says_so(schedule, code):
    run = schedule(f"{LOADED},grid\nK1,{COLUMN},1200,210,50,A-1\nK2,{COLUMN},-200,260,50,A-2\n", code=code)
    assert run.ratios == pytest.approx([ratio(1200, 210, 50, code), ratio(-200, 260, 50, code)])
    assert [(row["status"], row["check"], row["grid"]) for row in run.rows] == [
        ("OK", "section", "A-1"),
        ("FAIL", "section", "A-2"),
    ]
    assert run.status == 1
    assert "slenderness" in run.rows[0]["not_checked"]
    assert "slenderness" in run.out


def test_a_blank_moment_is_named_as_not_checked(schedule):
    run = schedule(f"{LOADED}\nK1,{COLUMN},900,,40\nK2,{COLUMN},900,0,40\n")
    assert run.ratios == pytest.approx([ratio(900, 900 * 0.033, 40)] * 2)
    assert ["Mx" in row["not_checked"] for row in run.rows] == [True, False]


def test_a_length_brings_the_minimum_eccentricity(schedule):
    run = schedule(f"{LOADED},ln\nK1,{COLUMN},2000,0,0,1.5\n")
    assert run.row["check"] == "member"
    assert run.ratio == pytest.approx(ratio(2000, 2000 * (0.015 + 0.03 * 0.6), 2000 * (0.015 + 0.03 * 0.3)))


def test_a_sway_column_takes_its_storeys_magnifier(schedule):
    row = schedule(
        f"{LOADED},ln,k,frame,beta_s,Rm\nK1,400,400,8Ø26,40,C30,S420,1116,208,0,3.5,2.03,sway,1.62,0.386\n"
    ).row
    assert float(row["Mdx (kN·m)"]) == pytest.approx(1.62 * 208, rel=0.01)
    bare = schedule(f"{LOADED},ln,frame\nK1,{COLUMN},1116,208,0,3.5,sway\n").row
    assert (bare["status"], bare["governs"][:10]) == ("ERROR", "k is blank")


@pytest.mark.parametrize("code", CODES)
def test_a_column_that_buckles_fails(schedule, code):
    run = schedule(f"{LOADED},ln\nK1,{COLUMN},1500,20,10,14\n", code=code)
    assert (run.row["status"], run.row["governs"]) == ("FAIL", "slenderness")
    assert run.ratio > 1


@pytest.mark.parametrize(
    ("bars", "N", "governs"),
    [("4Ø14", 100, "minimum steel"), ("16Ø26", 100, "maximum steel"), ("14Ø25", 2750, "axial limit")],
)
def test_the_codes_limits_fail_a_column_that_is_strong_enough(schedule, bars, N, governs):
    row = schedule(f"{LOADED}\nK1,300,600,{bars},45,C25,S420,{N},10,0\n").row
    assert (row["status"], row["governs"]) == ("FAIL", governs)
    assert float(row["strength"]) < 1


def test_rows_of_one_column_under_several_cases_are_one_member(schedule):
    run = schedule(f"{LOADED},case\nK1,{COLUMN},900,50,0,U1\nK1,{COLUMN},900,250,0,U2\n")
    assert (run.row["case"], run.ratio) == ("U2", pytest.approx(ratio(900, 250, 900 * 0.024)))


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("300,600,10Ø20,45,4000,S420,900,50,0", "psi"),
        ("300,,10Ø20,45,C25,S420,900,50,0", "h is blank"),
        ("300,600,ten,45,C25,S420,900,50,0", "bars"),
        ("300,600,10Ø20,45,C25,S420,,50,0", "N is blank"),
        ("300,600,10Ø20,45,C25,S420,#REF!,50,0", "#REF!"),
        ("-300,600,10Ø20,45,C25,S420,900,50,0", "b"),
        ("300,600,10Ø20,45,C25,S420,900,5,5,7", "more cells"),
    ],
)
def test_a_bad_row_is_an_error_and_the_others_go_on(schedule, row, cause):
    run = schedule(f"{LOADED}\nK1,{row}\nK2,{COLUMN},900,50,0\n")
    bad, good = run.rows
    assert (run.status, bad["status"], bad["ratio"], good["status"]) == (1, "ERROR", "", "OK")
    assert cause in bad["governs"]


@pytest.mark.parametrize("code", CODES)
def test_designed_columns_carry_every_case(schedule, code):
    loads = np.random.default_rng(5).uniform([0, -230, -70], [1900, 230, 70], (12, 3, 3)).round(1)
    lines = [f"K{k},350,550,,65,C30,S420,{N},{Mx},{My},U" for k, cases in enumerate(loads) for N, Mx, My in cases]
    run = schedule("\n".join([f"{LOADED},case", *lines]), code=code)
    assert run.status == 0
    for row, cases in zip(run.rows, loads, strict=True):
        worst = rcxl.COL_RATIO(rcxl.SEC_RECT(350, 550, row["bars"], 65), *cases.T, "C30", "S420", code).max()
        assert worst <= float(row["ratio"]) * (1 + 1e-9) <= 1
        assert row["designed"] == "bars, ties"


def test_a_member_that_no_steel_can_save_fails(schedule):
    for members in (
        f"{LOADED}\nK1,300,300,,45,C25,S420,900,600,0\n",
        "id,b,h,cover,fc,fy,M,V\nB1,250,400,25,C25,S420,90,900\n",
    ):
        row = schedule(members).row
        assert row["status"] == "FAIL"
        assert "enlarge" in row["explanation"]


def test_a_beam_with_the_functions_own_headers(schedule):
    run = schedule("id,b,d,As,fc,fy,M\nB1,230,460,5Ø20,C25,S220,100\nB2,230,460,900,C25,S420,-100\n")
    resistances = rcxl.RC_MR(230, 460, ["5Ø20", 900], "C25", ["S220", "S420"], "TS500")
    assert run.ratios == pytest.approx(100 / resistances)
    assert [row["governs"] for row in run.rows] == ["sagging moment", "hogging moment"]
    assert "shear" in run.rows[0]["not_checked"]
    assert float(run.rows[0]["needed_bottom (mm²)"]) == pytest.approx(rcxl.RC_AS(100, 230, 460, "C25", "S220", "TS500"))


def test_a_limit_that_is_met_does_not_govern(schedule):
    row = schedule("id,b,d,bottom,top,fc,fy,M_sag,M_hog\nB1,300,550,3Ø14,4Ø20,C25,S420,10,100\n").row
    assert float(row["ratio"]) < float(row["least_bottom"]) < 1
    assert row["governs"] == "hogging moment"


def test_steel_that_is_stated_as_none_is_not_designed(schedule):
    rows = [f"B{k},300,550,3Ø20,{top},C25,S420,90,{hog}" for k, (top, hog) in enumerate([(0, 80), ("-", 80), ("-", 0)])]
    run = schedule("\n".join(["id,b,d,bottom,top,fc,fy,M_sag,M_hog", *rows]))
    assert [row["status"] for row in run.rows] == ["ERROR", "ERROR", "OK"]


def test_a_beam_in_us_units(schedule):
    run = schedule(
        "Beam,Size,d,Bars,Stirrups,f'c,fy,Mu,Vu\nB1,16 x 24,21.5,4-#8,2#4@10,4000Psi,A615Gr60,250,30\n", code="ACI US"
    )
    assert run.ratio == pytest.approx(250 / (0.9 * 3.16 * 60 * (21.5 - 3.16 * 60 / (1.7 * 4 * 16)) / 12))


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("depth", ["cover", "dc"])
def test_designed_beams_pass_the_functions_checks(schedule, code, depth):
    loads = np.random.default_rng(8).uniform(5, [330, 400, 330], (15, 3)).round(1)
    edge = {"cover": 40, "dc": 80}[depth]
    lines = [f"B{k},350,600,{edge},C30,S420,{sag},{hog},{V}" for k, (sag, hog, V) in enumerate(loads)]
    run = schedule("\n".join([f"id,b,h,{depth},fc,fy,M_sag,M_hog,V", *lines]), code=code)
    assert run.status == 0
    for row, (sag, hog, V) in zip(run.rows, loads, strict=True):
        assert rcxl.RC_STIRRUPS_CHECK(V, 350, float(row["d_shear (mm)"]), row["stirrups"], 30, 420, code) == "OK"
        for M, bars in ((sag, row["bottom (mm²)"]), (hog, row["top (mm²)"])):
            if depth == "cover":
                assert rcxl.RC_BARS_CHECK(M, 350, 600, bars, 40, 30, 420, code, row["stirrups"]) == "OK"
            else:
                assert rcxl.RC_MR(350, 520, bars, 30, 420, code) >= M


def test_a_beam_under_a_columns_load_is_checked_as_a_column(schedule):
    """The section's squash load is about 0.85 × 16.7 × 300 × 500 + 942 × 365 N, or 2,470 kN."""
    header = "id,b,h,d,As,fc,fy,M,N\n"
    row = schedule(f"{header}B1,300,500,460,3Ø20,C25,S420,80,900\n").row
    assert row["status"] == "OK"
    assert "column" in row["not_checked"]
    assert schedule(f"{header}B1,300,500,460,3Ø20,C25,S420,80,2500\n").row["status"] == "FAIL"


@pytest.mark.parametrize("code", CODES)
def test_slab_connections(schedule, code):
    run = schedule(
        "id,c1,c2,d,fc,V,position,M1\nP1,400,600,200,C30,300,edge,40\nP2,500,round,200,C30,900,,\n", code=code
    )
    edge = rcxl.PUNCH_RATIO(300, 400, 600, 200, "C30", code, "edge", 40)
    assert run.ratios == pytest.approx([edge, 900 / rcxl.PUNCH_VR(500, "round", 200, "C30", code)])
    assert run.rows[1]["status"] == "FAIL"
    assert "moment transfer" in run.rows[1]["not_checked"]


def test_an_analysis_programs_sign_is_not_guessed(schedule):
    members = f"{HEADER},P,M2,M3\nK1,{COLUMN},-1200,50,210\n"
    assert "--compression" in schedule(members).err
    assert schedule(members, "--compression", "negative").ratio == pytest.approx(ratio(1200, 210, 50))

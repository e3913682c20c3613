"""Nothing that a schedule or its force table gives is dropped in silence."""

from pathlib import Path

import pytest
from pytest import approx

from tests.bulk.schedule.test_case_names import SETTINGS

COLUMN = "id,b,h,bars,dc,fc,fy,ties,ln,frame{}\nC1,400,400,8Ø22,50,30,420,3L-Ø10/150,3,braced{}\n"
WALL = "id,lw,t,cover,fc,fy,vertical,horizontal,end_bars,Hw,lu\nP1,4000,250,25,30,420,Ø12/200,Ø10/200,8Ø16,15,3\n"


def column_with(header, cell):
    return COLUMN.format(f",N,Mx,My,{header}", f",1500,100,20,{cell}")


@pytest.mark.parametrize(
    ("header", "cell"),
    [("Nmin", "-900"), ("Vz", "±400"), ("Lo", "9 m"), ("extra", "H8-400"), ("shape", "circular"), ("# of legs", "2")],
)
def test_an_unread_value_is_missing(schedule, header, cell):
    assert f"{header} (--map)" in schedule(column_with(header, cell)).row["missing"]


@pytest.mark.parametrize(
    ("header", "cell"),
    [("Vz", "0"), ("#Vz", "400"), ("grid", "3"), ("qty", "4"), ("X (m)", "6"), ("shape", "square"), ("type", "A-1")],
)
def test_a_harmless_column_is_passed_over(schedule, header, cell):
    assert "--map" not in schedule(column_with(header, cell)).row["missing"]


def test_many_unread_columns_are_one_entry(schedule):
    missing = schedule(column_with("u1,u2,u3,u4,u5,u6", "1,2,3,4,5,6")).row["missing"]
    assert "the unread columns u1, u2, u3, u4 and 2 more (--map)" in missing


def test_results_that_are_run_again_have_nothing_unread(schedule):
    schedule("id,c1,c2,d,fc,V\nA,400,400,220,30,500\n")
    assert "--map" not in schedule(Path("out.csv").read_text(encoding="utf-8-sig")).row["missing"]


@pytest.mark.parametrize("headers", ["M_out,V_out", "M2,V3"])
def test_a_wall_takes_forces_out_of_its_plane(schedule, headers):
    row = schedule(WALL, forces=f"id,case,N,M,V,{headers}\nP1,U1,3000,5000,900,800,700\n").row
    assert (row["status"], float(row["M_out (kN·m)"]), float(row["V_out (kN)"])) == ("FAIL", 800, 700)


def test_an_unread_force_is_missing(schedule):
    row = schedule(COLUMN.format("", ""), forces="id,case,N,Mx,My,V,V3,N min\nC1,U1,1500,100,0,60,900,-5\n").row
    assert (row["status"], "the force table's N min (" in row["missing"]) == ("FAIL", True)


@pytest.mark.parametrize(
    ("cases", "missing"), [(["SLS1", "G+Q"], True), (["Dead", "Finishes"], True), (["SLS1", "ULS1"], False)]
)
def test_forces_without_load_factors(schedule, cases, missing):
    forces = "id,case,N,Mx,My\n" + "".join(f"C1,{case},900,50,10\n" for case in cases)
    assert ("load factors" in schedule(COLUMN.format("", ""), forces=forces).row["missing"]) == missing


@pytest.mark.parametrize(("case", "refused"), [("Finishes", True), ("", True), ("SDL", False), ("ULS1", False)])
def test_a_footing_load_of_unknown_name_is_refused(schedule, case, refused):
    row = schedule(f"id,case,N\nF1,Dead,400\nF1,Live,100\nF1,{case},100\n", *SETTINGS).row
    assert (row["status"] == "ERROR", "name it D" in row["governs"]) == (refused, refused)


def test_a_footing_is_told_of_a_moment_that_it_has(schedule):
    assert '"Mx=M"' in schedule("id,N,Ns,M\nF1,400,300,50\n", *SETTINGS).err


@pytest.mark.parametrize("cell", ["15", "15%", "0.15"])
def test_a_share_in_per_cent_is_not_scaled_twice(schedule, cell):
    rows = f"id,b,h,cover,fc,fy,M_hog,V,redistribution (%)\nB,300,500,30,30,500,120,80,{cell}\n"
    assert float(schedule(rows, code="EC2").row["redistribution (checked)"]) == approx(0.15)


@pytest.mark.parametrize(
    ("header", "cell"), [("rho (%)", "0.5"), ("rho %", "0.5"), ("rho (%)", "0.5%"), ("rho (%)", "0.005")]
)
def test_a_ratio_in_per_cent(schedule, header, cell):
    row = schedule(f"id,c1,c2,d,fc,V,{header}\nA,400,400,220,30,500,{cell}\n", code="EC2").row
    assert float(row["rho (checked)"]) == approx(0.005)


@pytest.mark.parametrize(("cell", "doubtful"), [("0.02", True), ("0.02%", False), ("0.5", False), ("", False)])
def test_a_per_cent_that_is_taken_as_a_share_is_missing(schedule, cell, doubtful):
    row = schedule(f"id,c1,c2,d,fc,V,rho (%)\nA,400,400,220,30,600,{cell}\n", code="EC2").row
    assert ("taken as a share" in row["missing"]) == doubtful


def test_a_shrinkage_in_per_cent(schedule):
    row = schedule("id,b,h,cover,fc,fy,M,V,shrinkage (%)\nB,300,500,30,30,500,120,80,0.04\n", code="EC2").row
    assert float(row["shrinkage (checked)"]) == approx(0.0004)


def test_beams_of_several_sections_without_a_cover(schedule):
    rows = "id,M,b,h,d,fc,fy,V\n" + "".join(f"{row},300,500,450,30,420,60\n" for row in ("B1,80", "B1,-90", "B2,80"))
    assert [row["status"] for row in schedule(rows, "--set", "cmin_dur=20").rows] == ["OK"] * 3


def test_what_one_row_gives_holds_for_all_the_cases(schedule):
    rows = "id,case,c1,c2,d,fc,V,position\nK,ULS1,400,400,220,30,300,edge\nK,ULS2,400,400,220,30,600,{}\n"
    typed_twice = schedule(rows.format("edge")).rows
    assert schedule(rows.format(""), "--set", "position=interior").rows == typed_twice
    assert len(schedule(rows.format("interior")).rows) == 2

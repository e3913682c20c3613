"""The wall and panel kinds of schedule."""

import pytest

from rcxl.bulk.schedule.run import Job, run
from rcxl.members.checks.check import WORDS

PIERS = """Story,Pier,Output Case,Case Type,Step Type,Location,P,V2,V3,T,M2,M3
,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
L2,P1,U1,Combination,,Bottom,-800,100,4,0,9,900
L1,P1,E1,Combination,Max,Bottom,-1800,610,14,0,19,6000
L1,P1,E1,Combination,Min,Bottom,-2800,-600,-15,0,-19,-6100
"""
WALLS = """id,storey,lw,t,cover,fc,fy,Hw,lu,z
P1,L1,4000,250,25,30,420,15,3,0
P1,L2,4000,250,25,30,420,15,3,3
"""
PANELS = """id,system,lx,ly,nx,ny,h,cover,dead,live,fc,fy,support,bottom_x
D1,one-way,4,,3,,180,25,1.5,2,C30,S420,300,
D2,two-way,4.5,5,,,200,25,0,2,C30,S420,300,Ø8/250
D3,flat plate,5,5,2,3,260,25,1.5,2,C30,S420,500,
D4,flat plate,5,5,3,3,260,25,1.5,2,C30,S420,600,
"""


def results(folder, schedule, code, forces=""):
    (folder / "schedule.csv").write_text(schedule, encoding="utf-8")
    (folder / "forces.csv").write_text(forces, encoding="utf-8")
    return run(Job(folder / "schedule.csv", code, forces=folder / "forces.csv" if forces else None))


def assert_each_row_agrees_with_its_function(found):
    for verdict in found.verdicts:
        if verdict.place is not None:
            function, arguments = found.sheet.call(found.layout.call, verdict.place)
            checks = function.cells(*arguments)[1:]
            assert any(row[5] == WORDS[-1] for row in checks) == (verdict.status == "FAIL")
            assert pytest.approx(verdict.ratio) in [row[4] for row in checks]


def test_piers_take_their_worst_corner_and_the_forces_of_their_base(tmp_path):
    found = results(tmp_path, WALLS, "TS500 TBDY2018", PIERS)
    assert [verdict.status for verdict in found.verdicts] == ["OK", "OK"]
    assert [found.sheet[key][0] for key in ("M", "V", "V_out")] == [6100, 610, 15]
    assert [found.sheet[key][1] for key in ("N", "M_base", "V_base")] == [800, 6100, 610]
    assert_each_row_agrees_with_its_function(found)


def test_the_top_of_the_lowest_storey_takes_the_moment_of_the_base(tmp_path):
    """With its own small moment, Eq. 7.16 would ask more shear of the top than of the base."""
    header, wall = "".join(PIERS.splitlines(True)[:2]), "".join(WALLS.splitlines(True)[:2])
    bottom, top = (f"L1,P1,U1,Combination,,{at},-2800,610,0,0,0,{M}\n" for at, M in (("Bottom", 7000), ("Top", 4000)))
    alone, both = (results(tmp_path, wall, "TBDY2018", header + rows) for rows in (bottom, top + bottom))
    assert both.sheet["horizontal"][0] == alone.sheet["horizontal"][0] == "Ø10/250"
    assert both.sheet["crossties"][0] == "10Ø10"


def test_a_storey_height_is_enough_to_tell_a_wall(tmp_path):
    found = results(tmp_path, "id,lw,t,cover,fc,fy,lu\nP1,4000,250,25,30,420,3\n", "EC2", PIERS)
    assert found.rules.name == "wall"


def test_panels_of_every_system_share_a_schedule(tmp_path):
    found = results(tmp_path, PANELS, "TS500")
    assert [verdict.status for verdict in found.verdicts] == ["OK", "FAIL", "ERROR", "OK"]
    assert "three spans" in found.verdicts[2].cause
    assert_each_row_agrees_with_its_function(found)


def test_a_dash_is_no_steel_and_none_is_chosen(tmp_path):
    walls = "id,lw,t,cover,fc,fy,Hw,lu,z,N,M,V,ties\nP1,4000,250,25,30,420,15,3,0,2000,3000,300,-\n"
    panels = "id,lx,h,cover,dead,live,fc,fy,bottom_y\nD1,3,180,25,1.5,2,30,420,-\n"
    for schedule, governs in ((walls, "ties of the end zones"), (panels, "minimum steel")):
        (verdict,) = results(tmp_path, schedule, "TS500 TBDY2018").verdicts
        assert (verdict.status, verdict.governs) == ("FAIL", governs)


@pytest.mark.parametrize("mark", ["column", "beam"])
def test_the_marks_of_walls_may_be_headed_as_a_frames(tmp_path, mark):
    path = tmp_path / "walls.csv"
    path.write_text(f"{mark},lw,t,cover,fc,fy,Hw,lu,N,M,V\nW1,4000,200,25,30,420,15,3,1500,100,50\n", encoding="utf-8")
    assert [verdict.status for verdict in run(Job(path, "EC2", kind="wall")).verdicts] == ["OK"]

"""Each program's layout, signs and units, and the join to the schedule."""

from itertools import product

import pytest

import rcxl
from tests.bulk.schedule.samples import COLUMN, ETABS, HEADER, MEMBERS, etabs, ratio, workbook

KIP, FOOT = 4.4482216152605, 0.3048
#: All hold K7 with N = 1200 and 1180, Mx = 210 and -140, My = 50 and -20.
LAYOUTS = {
    "etabs": "TABLE:  Element Forces - Columns\n\n"
    + etabs(
        ("L1", "K7", "Modal", "LinModEigen", "Mode", 0, -8000, 900, 900),
        ("L1", "K7", "Wind", "LinStatic", "", 0, -10, 400, 400),
        ("L1", "K7", "U1", "Combination", "", 0, -1200, 50, 210),
        ("L1", "K7", "U1", "Combination", "", 3, -1180, -20, -140),
    ),
    "etabs 2016, kips": "Story,Column,UniqueName,Load Case/Combo,Station,P,V2,V3,T,M2,M3\n"
    + ",,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-in\n"
    + f"L1,K7,3,U1,0,{-1200 / KIP},0,0,0,{50 / KIP / FOOT},{210 / KIP / FOOT * 12}\n"
    + f"L1,K7,3,U1,9.8,{-1180 / KIP},0,0,0,{-20 / KIP / FOOT},{-140 / KIP / FOOT * 12}\n",
    "sap2000": "TABLE:  Element Forces - Frames\nFrame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3\n"
    "Text,mm,Text,Text,N,N,N,N-mm,N-mm,N-mm\n"
    "K7,0,U1,Combination,-1.2e6,0,0,0,5e7,2.1e8\nK7,3000,U1,Combination,-1.18e6,0,0,0,-2e7,-1.4e8\n",
    "midas": "\ufeffElem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN·m),"
    "Moment-y (kN·m),Moment-z (kN·m)\n"
    "K7,U1,I[4],-1200,0,0,0,210,50\nK7,U1,J[9],-1180,0,0,0,-140,-20\n",
    "staad": "Beam\tL/C\tNode\tAxial Force kN\tShear-Y kN\tShear-Z kN\tTorsion kN-m\tMoment-Y kN-m\tMoment-Z kN-m\n"
    "K7\t11\t4\t1200\t0\t0\t0\t50\t210\n\t\t9\t-1180\t0\t0\t0\t20\t140\n"
    "\t12\t4\t100\t0\t0\t0\t5\t5\n\t\t9\t-80\t0\t0\t0\t5\t5\n",
    "own": "id;case;station;N;Mx;My\n;;m;kN;kNm;kNm\nK7;U1;0;1200,0;210,0;50\nK7;U1;3;1180,0;-140,0;-20\n",
}
OLD_ETABS = "Story,Column,Load,Loc,P,V2,V3,T,M2,M3\n"


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_functions_ratio(schedule, layout):
    run = schedule(MEMBERS, forces=LAYOUTS[layout])
    assert (run.status, run.row["status"]) == (0, "OK")
    assert run.ratio == pytest.approx(ratio(1200, 210, 50))
    assert run.row["case"].startswith(("U1", "11"))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_double_curvature(schedule, layout):
    row = schedule(f"{HEADER},ln\nK7,{COLUMN},5.5\n", forces=LAYOUTS[layout]).row
    assert (row["curvature_x"], row["curvature_y"]) == ("double", "double")
    Mx = rcxl.COL_MD_BRACED(1200, 140, 210, "double", 300, 600, 5.5, 1, 0.6, "C25", "TS500")
    My = rcxl.COL_MD_BRACED(1200, 20, 50, "double", 600, 300, 5.5, 1, 0.6, "C25", "TS500")
    assert float(row["ratio"]) == pytest.approx(ratio(1200, Mx, My))


def test_a_slender_column_takes_the_largest_moments_of_both_ends(schedule):
    forces = etabs(
        ("", "K7", "U", "Combination", "", 0, -900, 10, 200), ("", "K7", "U", "Combination", "", 6, -900, 60, 150)
    )
    Mx = rcxl.COL_MD_BRACED(900, 150, 200, "single", 300, 600, 6, 1, 0.6, "C25", "TS500")
    My = rcxl.COL_MD_BRACED(900, 10, 60, "single", 600, 300, 6, 1, 0.6, "C25", "TS500")
    assert Mx > 200
    assert schedule(f"{HEADER},ln\nK7,{COLUMN},6\n", forces=forces).ratio == pytest.approx(ratio(900, Mx, My))


def test_units_that_are_not_stated_need_the_option(schedule):
    forces = OLD_ETABS + "1F,K7,USB01,0,-120,0,0,0,5,21\n"
    refused = schedule(MEMBERS, forces=forces)
    assert (refused.status, refused.rows) == (2, [])
    assert "--force-units" in refused.err
    run = schedule(MEMBERS, "--force-units", "tonf,m", forces=forces)
    assert run.ratio == pytest.approx(ratio(120 * 9.80665, 21 * 9.80665, 5 * 9.80665))


@pytest.mark.parametrize("old", [False, True])
def test_every_corner_of_an_envelope_is_checked(schedule, old):
    forces = etabs(
        ("L1", "K7", "ENV", "Combination", "Max", 0, 150, 60, 40),
        ("L1", "K7", "ENV", "Combination", "Min", 0, -900, -10, -220),
    )
    if old:
        forces = OLD_ETABS + "L1,K7,ENV MAX,0,150,0,0,0,60,40\nL1,K7,ENV MIN,0,-900,0,0,0,-10,-220\n"
    worst = max(ratio(*corner) for corner in product((-150, 900), (40, -220), (60, -10)))
    assert worst > 1.2 * max(ratio(-150, 40, 60), ratio(900, -220, -10))
    assert schedule(MEMBERS, "--force-units", "kN,m", forces=forces).ratio == pytest.approx(worst)


def test_plain_cases_are_used_only_without_combinations_and_that_is_said(schedule):
    forces = etabs(("L1", "K7", "Dead", "LinStatic", "", 0, -700, 10, 50))
    run = schedule(MEMBERS, forces=forces)
    assert run.ratio == pytest.approx(ratio(700, 50, 700 * (0.015 + 0.03 * 0.3)))
    assert "no load combinations" in run.out
    assert "load factors" in run.row["not_checked"]


def test_modal_rows_alone_are_refused(schedule):
    run = schedule(MEMBERS, forces=etabs(("L1", "K7", "Modal", "LinModEigen", "Mode", 0, -7, 1, 5)))
    assert run.status == 2
    assert "only modal rows" in run.err


def test_cases_can_be_chosen(schedule):
    forces = etabs(*(("", "K7", name, "Combination", "", 0, -N, 0, 90) for name, N in (("U1", 900), ("S1", 2000))))
    assert schedule(MEMBERS, "--cases", "u*", forces=forces).ratio == pytest.approx(ratio(900, 90, 900 * 0.024))
    assert "matches no case" in schedule(MEMBERS, "--cases", "X", forces=forces).err


STOREYS = etabs(
    ("L2", "K7", "U", "Combination", "", 0, -600, 0, 90),
    ("L1", "K7", "U", "Combination", "", 0, -1500, 0, 90),
    ("L1", "K9", "U", "Combination", "", 0, -1500, 0, 90),
)


def test_labels_join_by_storey_and_strays_are_reported(schedule):
    run = schedule(f"storey,{HEADER}\nl1,k7,{COLUMN}\nL2,K7,{COLUMN}\nL3,K7,{COLUMN}\n", forces=STOREYS)
    assert [float(row["ratio"]) for row in run.rows[:2]] == pytest.approx(
        [ratio(1500, 90, 1500 * 0.024), ratio(600, 90, 600 * 0.024)]
    )
    assert (run.status, run.rows[2]["status"], run.rows[2]["ratio"]) == (1, "ERROR", "")
    assert "no forces" in run.rows[2]["governs"]
    assert "K9 (L1)" in run.out


def test_a_member_without_a_storey_takes_the_worst(schedule):
    run = schedule(MEMBERS, forces=STOREYS + "Total,,,,,,-3600,0,0,0,0,270\n")
    assert run.ratio == pytest.approx(ratio(1500, 90, 1500 * 0.024))
    assert run.row["case"].endswith("L1")


@pytest.mark.parametrize("cell", ["", "n/a", "#N/A", "nan", "1e999"])
def test_an_unreadable_force_is_its_members_error(schedule, cell):
    forces = STOREYS + f"L1,K9,U,Combination,,3,{cell},0,0,0,0,90\n"
    good, bad = schedule(f"{MEMBERS}K9,{COLUMN}\n", forces=forces).rows
    assert (good["status"], bad["status"]) == ("OK", "ERROR")
    assert "row 6" in bad["governs"]


def test_the_force_sheet_is_found_among_others(schedule, tmp_path):
    rows = [line.split(",") for line in STOREYS.splitlines()]
    beams = [[cell.replace("Column", "Beam") for cell in row] for row in rows[:3]]
    path = workbook(tmp_path / "model.xlsx", Program=[["Version", 21]], BeamForces=beams, ColumnForces=[[], *rows])
    assert schedule(MEMBERS, forces=path).ratio == pytest.approx(ratio(1500, 90, 1500 * 0.024))


@pytest.mark.parametrize(
    "forces",
    [
        ETABS.replace("Column", "Beam")
        + "L1,B1,U1,Combination,,0.2,0,-130,0,0,0,-150\nL1,B1,U2,Combination,,2.5,0,5,0,0,0,70\n",
        LAYOUTS["staad"].splitlines()[0] + "\nB1\tU1\t1\t0\t130\t0\t0\t0\t150\n\t\t2\t0\t-5\t0\t0\t0\t70\n",
    ],
)
def test_a_beam_hogs_over_its_top_bars(schedule, forces):
    row = schedule("id,b,d,bottom,top,stirrups,fc,fy\nB1,300,450,3Ø16,4Ø18,Ø8/150,C25,S420\n", forces=forces).row
    assert float(row["sagging"]) == pytest.approx(70 / rcxl.RC_MR(300, 450, "3Ø16", "C25", "S420", "TS500"))
    assert float(row["ratio"]) == pytest.approx(150 / rcxl.RC_MR(300, 450, "4Ø18", "C25", "S420", "TS500"))
    assert float(row["shear"]) == pytest.approx(130 / rcxl.RC_VR(300, 450, "2Ø8", 150, "C25", "S420", "TS500"))
    assert (row["governs"], row["case"][:2]) == ("hogging moment", "U1")
    assert "between the ends" in row["not_checked"]


def test_a_beam_sags_between_its_ends(schedule):
    rows = [("L1", "B1", "U", "Combination", "", x, 0, 0, M) for x, M in ((0.2, -20), (3, 90), (5.8, -30))]
    row = schedule(
        "id,b,d,bottom,top,fc,fy\nB1,300,450,3Ø16,3Ø16,25,420\n", forces=etabs(*rows).replace("Column", "Beam")
    ).row
    assert float(row["ratio"]) == pytest.approx(90 / rcxl.RC_MR(300, 450, "3Ø16", 25, 420, "TS500"))
    assert (row["case"], "between the ends" in row["not_checked"]) == ("U at 3 m, L1", False)


def test_too_many_rows_are_refused(schedule, monkeypatch):
    monkeypatch.setattr("rcxl.tables.forces.read.MOST_ROWS", 50)
    run = schedule(MEMBERS, forces=STOREYS + "L1,K7,U,Combination,,0,-1,0,0,0,0,9\n" * 200)
    assert run.status == 2
    assert "the most is 50" in run.err

"""Schedules as they are drawn, and force tables as they are copied."""

import openpyxl
import pytest

PLAIN = """id,storey,size,fc,bars,ties
K1,L2,300x500,C30,8Ø16,Ø8/150
K2,L2,400x400,C30,8Ø18,Ø8/150
K1,L1,300x600,C35,10Ø18,Ø8/150
K2,L1,400x400,C35,8Ø20,Ø8/150
K3,L1,Ø500,C35,8Ø20,Ø10/100
"""
FORCES = """id,storey,case,N,Mx,My,V
K1,L2,U1,620,85,20,55
K2,L2,U1,710,60,35,40
K1,L1,U1,1310,140,35,85
K2,L1,U1,1450,75,50,50
K3,L1,U1,1600,90,60,60
"""
NOTES = "--set", "fy=420", "--set", "cover=30"
ITEMS = [
    *("Size,300x500,400x400,", "Concrete,C30,C30,", "Bars,8Ø16,8Ø18,-", "Ties,Ø8/150,Ø8/150,"),
    *("Size,300x600,400x400,Ø500", "Concrete,C35,C35,C35", "Bars,10Ø18,8Ø20,8Ø20", "Ties,ditto,Ø8/150,Ø10/100"),
]
EVERY = ["L2"] * 4 + ["L1"] * 4


def drawn(storeys):
    return "COLUMN SCHEDULE\nLevel,Item,K1,K2,K3\n" + "".join(f"{s},{i}\n" for s, i in zip(storeys, ITEMS, strict=True))


DRAWINGS = {
    "storey on the first row": drawn(["L2", "", "", "", "L1", "", "", ""]),
    "storey on every row": drawn(EVERY),
    "an unknown item, and remarks": drawn(EVERY)
    .replace("K3\n", "K3,Remarks\nL2,Lap,800,900,\n")
    .replace("C35\n", "C35,see notes\n"),
    "storey in the middle": drawn(["", "L2", "", "", "", "", "L1", ""]),
    "storey in a row of its own": drawn(["L2\n", "", "", "", "L1\n", "", "", ""]),
    "storey second": "Item,Level,K1,K2,K3\n"
    + "".join(item.replace(",", f",{storey},", 1) + "\n" for storey, item in zip(EVERY, ITEMS, strict=True)),
    "the mark once": PLAIN.replace("K2,L2,400x400,C30,8Ø18,Ø8/150\nK1,", ",").replace(
        "K2,L1", "K2,L2,400x400,C30,8Ø18,Ø8/150\n,L1"
    ),
}


def results(run):
    return sorted(
        (row["id"], row["storey"], row["shape"], row.get("ties") or row["Ties"], row["ratio"]) for row in run.rows
    )


@pytest.mark.parametrize("form", DRAWINGS)
def test_a_drawn_schedule_is_the_plain_one(schedule, form):
    plain = results(schedule(PLAIN, *NOTES, forces=FORCES))
    assert [each[:3] for each in plain][:1] == [("K1", "L1", "RECT 300x600 10Ø18 dc=47")]
    assert results(schedule(DRAWINGS[form], *NOTES, forces=FORCES)) == plain


def test_merged_cells_shared_marks_and_a_second_band(schedule, tmp_path):
    workbook = openpyxl.Workbook()
    rows = "Mark|C1, C2|C3;Size|400x400;Bars|8Ø20|8Ø22;N|900|950;Mark|C4;Size|300x300;Bars|4Ø20;N|400"
    for row in rows.split(";"):
        workbook.active.append(row.split("|"))
    workbook.active.merge_cells("B2:C2")
    workbook.save(tmp_path / "drawn.xlsx")
    run = schedule(tmp_path / "drawn.xlsx", *NOTES, "--set", "concrete=C30")
    assert [f"{row['id']} {row['h (mm)']} {row['bars']}" for row in run.rows] == [
        *("C1 400 8Ø20", "C2 400 8Ø20", "C3 400 8Ø22", "C4 300 4Ø20")
    ]


def test_an_item_twice_in_a_storey_is_refused(schedule):
    run = schedule(drawn(["L2", *[""] * 7]), *NOTES, forces=FORCES)
    assert (run.status, "row 7, has a second" in run.err) == (2, True)


def test_all_that_is_missing_is_named_at_once(schedule):
    error = schedule(DRAWINGS["storey on every row"]).err
    assert all(words in error for words in ("a column needs", "--set cover=", "--set fy=", "--forces"))
    error = schedule("Beam Mark,Size,Bars\nB1,300x500,3Ø16\n").err
    assert all(words in error for words in ("a beam needs", "cover", "no fc", "no fy", "no M"))
    assert "Also blank: fy, dc" in schedule("id,b,h,dc,fc,fy,N\nK1,300,300,,,,500\n").row["governs"]


def test_set_fills_blanks_alone_in_the_units_of_the_code(schedule):
    run = schedule(
        "id,b,h,dc (cm),fc,N\nK1,400,400,,C30,900\nK2,400,400,6,,900\n", "--set=dc=55", "--set=fc=25", *NOTES[:2]
    )
    assert [(row["dc (mm)"], row["fc (MPa)"]) for row in run.rows] == [("55", "C30"), ("60", "25")]
    for setting in ("fy", "fz=420", "fy=4x", "N=100"):
        run = schedule(PLAIN, "--set=cover=30", "--set=fy=420", "--set", setting, forces=FORCES)
        assert (run.status, "--set" in run.err) == (2, True)


BEAM = "--set", "fc=30", *NOTES


@pytest.mark.parametrize(
    "members",
    [
        "id,size,M+,M-,V,n_top,dia_top,BotNo,BotDia,dia_stirrup (mm),n_stirrup (leg),stirrup spacing (cm)\n"
        "B1,300x600,100,150,90,4.0,18,3,T18,10,3,20\n",
        "id,size,M+,M-,V,Top bars,,Bottom bars,,Links,,\n,,,,,No.,Dia,No.,Dia,Legs,Ø,Spacing\n"
        "B1,300x600,100,150,90,4,18,3,18,3,10,200\n",
        "id,size,face,bars,M,V,links\nB1,300x600,Top,4Ø18,150,90,3L-Ø10/200\n,,Bottom,3Ø18,100,,\n",
        "id,size,layer,no of bars,bar dia,M,V,links\nB1,300x600,B,3,18,100,90,3L-Ø10/200\nB1,300x600,T,4,18,-150,90,\n",
        "id,size,case,top,bottom,M,V,links\nB1,300x600,U1,4Ø18,3Ø18,100,90,3L-Ø10/200\n,,U2,,,-150,40,\n",
    ],
)
def test_a_beam_in_pieces_or_in_several_rows(schedule, members):
    whole = schedule("id,size,M+,M-,V,top,bottom,links\nB1,300x600,100,150,90,4Ø18,3Ø18,3L-Ø10/200\n", *BEAM).row
    row = schedule(members, *BEAM).row
    keys = "status", "ratio", "sagging", "hogging", "shear"
    assert ([row[key] for key in keys], "designed" in row) == ([whole[key] for key in keys], False)


@pytest.mark.parametrize(
    "members",
    [
        "id,size,M,top no,top dia\nB1,300x600,-100,,18\n",
        "id,size,M,V,link dia,link spacing\nB1,300x600,100,90,10,\n",
        "id,size,face,bars,M\nB1,300x600,top,4Ø18,100\nB1,300x600,top,2Ø18,100\n",
    ],
)
def test_steel_that_is_half_given_is_an_error(schedule, members):
    assert schedule(members, *BEAM).row["status"] == "ERROR"


def test_us_bars_in_pieces_and_steel_that_is_not_read(schedule):
    members = "id,size,M,fc,fy,cover,bot qty,bot size,extra at midspan\nB1,12x24,90,4000,60000,1.5,3,8,2#6\n"
    row = schedule(members, code="ACI318-19 US").row
    assert (row["bottom (in²)"], "the steel in extra at midspan" in row["not_checked"]) == ("3#8", True)


STAAD = "Beam\tL/C\t{}\tAxial Force kN\tShear-Y kN\tShear-Z kN\tMoment-Y kN-m\tMoment-Z kN-m\n"
ENDS = "7\t101\t4\t3.215\t41.372\t-0.064\t1.118\t28.463\n\t\t5\t-3.215\t44.128\t0.064\t1.202\t-35.353\n"
ALONG = "7\t101\t0.000\t3.215\t41.372\t1\t1\t28.463\n\t\t0.500\t3.215\t-1.378\t1\t1\t-21.530\n"
ALONG += "\t\t1.000\t3.215\t-44.128\t1\t1\t35.353\n"


@pytest.mark.parametrize(
    ("forces", "sagging"), [(STAAD.format("Node") + ENDS, 0), (STAAD.format("Section") + ALONG, 21.53)]
)
def test_staad_tables_whose_other_columns_tell_the_decimal_sign(schedule, forces, sagging):
    row = schedule("id,size,top,bottom\n7,250x450,3Ø16,3Ø14\n", *BEAM, forces=forces).row
    assert (float(row.get("M_sag (kN·m)", 0)), float(row["M_hog (kN·m)"])) == (sagging, 35.353)


CLIPBOARD = "Story\n\tColumn\n\tOutput Case\n\tStation\nm\tP\nkN\tV2\nkN\tM2\nkN-m\tM3\nkN-m\n"
CLIPBOARD += "L1\tK4\tU1\t0\t-820.5\t12.5\t9.5\t31.5\nL1\tK4\tU1\t3\t-805.5\t12.5\t-3.25\t-6\n"
PIER = "Story,Pier,Output Case,Location,P,V2,M2,M3\n,,,,kN,kN,kN-m,kN-m\n"
PIER += "L1,K4,U1,Top,-805.5,12.5,-3.25,-6\nL1,K4,U1,Bottom,-820.5,12.5,9.5,31.5\n"


@pytest.mark.parametrize("forces", [CLIPBOARD, CLIPBOARD.replace("\n", "\r\n"), PIER])
def test_etabs_tables_from_the_clipboard_and_of_piers(schedule, forces):
    row = schedule("id,size,bars\nK4,300x900,14Ø18\n", *BEAM, forces=forces).row
    assert [row[key] for key in ("N (kN)", "Mx (kN·m)", "My (kN·m)")] == ["820.5", "31.5", "9.5"]

"""A whole building from its ETABS export."""

from pathlib import Path

import openpyxl
import pytest

import rcxl
from tests.bulk.schedule.model import export

CODE = "ACI318-19"


@pytest.fixture
def model(command):
    def run(*options, changes=(), without=(), code=CODE, output="out.csv"):
        done = command(
            "schedule", export("model.xlsx", *changes, without=without), *options, "--code", code, "-o", output
        )
        return done, {f"{row['id']} {row['storey']}": row for row in done.rows}

    return run


def cells(row, headers):
    return ",".join(row[header] for header in headers.split(","))


def test_columns_and_beams_come_from_the_model(model):
    done, rows = model()
    assert (done.status, list(rows)) == (0, ["C1 Story2", "C1 Story1", "C2 Story1", "B1 Story1", "B2 Story1"])
    column, round_, open_, given = list(rows.values())[1:]
    assert cells(column, "shape,ties,ln (m),fc (MPa),fy (MPa),fyw (MPa),Vy (kN),Vx (kN),T (kN·m),designed") == (
        "RECT 400x500 4Ø20+6Ø16 dc=60 nb=3,3x4L-Ø10/150,3.4,30,500,420,70,25,0.5,"
    )
    section = rcxl.SEC_RECT(400, 500, "4Ø20+6Ø16", 60, 3)
    assert float(column["ratio"]) == pytest.approx(rcxl.COL_RATIO(section, 1400, 128, 50, 30, 500, CODE))
    assert cells(round_, "b (mm),h (mm),designed") == "round,500,bars, ties"
    assert cells(open_, "span (m),clear_span (m),dc (mm),M_sag (kN·m),M_hog (kN·m)") == "6,5.5,60,95,140"
    assert open_["designed"] == "bottom, top, stirrups"
    assert cells(given, "As_top (mm²),As_bottom (mm²),dc (mm),designed") == "500,400,65,stirrups"
    assert all(words in given["not_checked"] for words in ("minor axis", "lesser top area"))
    assert all(words in column["not_checked"] for words in ("sway", "held both ways"))
    assert "Left out, and so not checked: C3 (Story1): HE200B" in done.out


def test_units_change_nothing(model):
    changes = [(",MPa,\nC30,30", ",kN/m²,\nC30,30000"), (",,mm\nD50,C30,500", ",,m\nD50,C30,0.5")]
    plain, other = model("--kind", "column")[0], model("--kind", "column", changes=changes)[0]
    assert (other.ratios, "the model's beams, 2 in all" in other.out) == (plain.ratios, True)
    _, rows = model("--kind", "column", code=f"{CODE} US")
    assert float(rows["C1 Story1"]["ln (ft)"]) == pytest.approx(3.4 / 0.3048)
    assert float(rows["C1 Story1"]["ratio"]) == pytest.approx(plain.ratios[1], rel=0.01)


def test_every_missing_table_is_named_at_once(model):
    done, _ = model(without=("Rebar Data", "Bar Sizes", "Forces - Beams"))
    assert done.status == 2
    assert all(name in done.err for name in ("Properties - Rebar Data", "Reinforcing Bar Sizes", "Forces - Beams"))
    assert '"Frame Assignments - Summary"' in model(without=("Frame", "Mat"))[0].err


@pytest.mark.parametrize(
    ("change", "member", "cause"),
    [
        (("D50,C30,500", "D50,C99,500"), "C2 Story1", "Concrete Data"),
        (("D50,C30,500", "D55,C30,500"), "C2 Story1", "give its size"),
        (("B30X60,C30,600", "B30X60,C30,"), "B1 Story1", "row 5: Depth"),
        (("16,16,2\n", "16,16,1.2\n"), "C1 Story1", "area of its diameter"),
        (("3,4,16,20", "3,4,20,16"), "C1 Story1", "corner bars"),
        (("Rectangular,No", "Circular,No"), "C1 Story1", "do not follow"),
        (("Story1,C3,Column,4,HE200B", "Story1,C2,Column,4,C40X50"), "C2 Story1", "several frames"),
        (("Story2,C1,U1", "Story3,C1,U1"), "C1 Story2", "no forces"),
    ],
)
def test_what_the_model_leaves_open_is_an_error_of_that_member(model, change, member, cause):
    done, rows = model("--kind", "beam" if member[0] == "B" else "column", changes=[change])
    assert (done.status, rows[member]["status"]) == (1, "ERROR")
    assert cause in rows[member]["governs"]
    assert "OK" in [row["status"] for row in rows.values()]


def test_stations_that_stop_short_are_no_clear_length(model):
    _, rows = model("--kind", "column", changes=[("Combination,3.4", "Combination,1")])
    assert rows["C1 Story1"]["ln (m)"] == "4"


def test_a_schedule_and_settings_override_the_model(model, command, saved):
    own = saved("Mark,Storey,Size,Bars\nC1,,,12Ø22\nC1,Story2,450x450,8Ø20\nC9,Story1,300x300,4Ø20\n", "own.csv")
    _, rows = model(own, "--set", "fc=C35")
    assert rows["C1 Story1"]["shape"].startswith("RECT 400x500 12Ø22 dc=61")
    assert rows["C1 Story2"]["shape"].startswith("RECT 450x450 8Ø20 dc=60")
    assert {rows[name]["fc (MPa)"] for name in ("C1 Story1", "C2 Story1", "B1 Story1")} == {"C35"}
    assert rows["C9 Story1"]["status"] == "ERROR"
    joined = command("schedule", own, "--forces", "model.xlsx", "--set", "fc=C35", "--code", CODE, "-o", "out.csv")
    assert joined.rows == list(rows.values())


def test_a_schedule_among_the_exported_sheets_is_read_as_before(command):
    workbook = openpyxl.load_workbook(export("model.xlsx"))
    sheet = workbook.create_sheet("Story 1 - column loads")
    sheet.append(["id", "b", "h", "bars", "dc", "fc", "fy"])
    sheet.append(["C2", 500, 500, "8Ø22", 65, 30, 420])
    workbook.save("model.xlsx")
    done = command("schedule", "model.xlsx", "--forces", "model.xlsx", "--code", CODE, "-o", "out.csv")
    assert cells(done.row, "id,check") == "C2,section"


def test_each_kind_has_a_workbook_with_the_members_asked_for(model):
    assert model("--member", "C7", output="out.xlsx")[0].status == 2
    assert not Path("out.xlsx").exists()
    model("--member", "C1, Story2", "--member", "b2", output="out.xlsx")
    for path, member, other in (
        ("out.xlsx", "C1, Story2", "out_beams.xlsx"),
        ("out_beams.xlsx", "B2, Story1", "out.xlsx"),
    ):
        workbook = openpyxl.load_workbook(path)
        texts = {name: [str(row[0]) for row in workbook[name].values] for name in ("Working", "Summary")}
        assert [text.partition(":")[0] for text in texts["Working"] if ", Story" in text] == [member]
        assert any(f"are in {other}" in text for text in texts["Summary"])

"""What is missing, in templates, reports, schedules and filled sheets; and --strict."""

import openpyxl
import pytest

from rcxl.books import outcome, templates
from rcxl.books.kit import style
from rcxl.recalc import Book
from tests.released.releases import FORMAT_2

WATER = "ground water (water)"
WHY = "--strict: an input is missing"
WALLS = """id,H,gamma,phi,cover,fc,fy,qa,friction,depth,GWL
R1,3,18,32,50,30,420,200,0.55,0.8,none
R2,3,18,32,50,30,420,200,0.55,0.8,{}
"""
GWL = ("--map", "water=GWL")


@pytest.fixture(scope="module")
def footing(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "footing.xlsx"
    templates.build("footing").save(path)
    return path


def test_the_banner_names_what_is_missing_apart_from_the_scope(footing):
    book = Book.open(footing)
    assert not book["missing"]
    book.set("water", None)
    sheet = book.area("project").sheet
    assert (book["verdict"], book["missing"], book[f"{sheet}!C6"]) == ("OK", WATER, WATER)
    assert "Governed by" in book[f"{sheet}!C5"]
    assert "Not checked" not in book[f"{sheet}!C5"]
    scope = book[f"{sheet}!C7"]
    assert ("fire" in scope, "water" in scope, scope.count("is zero")) == (True, False, 1)
    assert f"Missing: {WATER}. Not checked: " in book["problem"]


def test_a_banner_that_is_typed_over_says_so(footing, tmp_path):
    sheets = openpyxl.load_workbook(footing)
    sheets.worksheets[0]["C6"] = "Nothing"
    sheets.save(tmp_path / "typed.xlsx")
    assert "C6" in Book.open(tmp_path / "typed.xlsx")[outcome.OVERTYPED]


@pytest.mark.parametrize("name", ["calc", "report"])
def test_a_template(rcxl, footing, name):
    assert rcxl(name, footing, "--strict", "-o", "out.xlsx").status == 0
    lenient = rcxl(name, footing, "--set", "water=", "-o", "out.xlsx")
    assert (lenient.status, WHY in lenient.out) == (0, False)
    assert lenient.out.index("Verdict:") < lenient.out.index(WATER) < lenient.out.index("Not checked")
    strict = rcxl(name, footing, "--set", "water=", "--strict", "-o", "out.xlsx")
    assert (strict.status, WHY in strict.out) == (1, True)
    if name == "report":
        cell = openpyxl.load_workbook("out.xlsx")["Summary"]["C6"]
        assert (cell.value, cell.fill.fgColor.rgb[2:]) == (WATER, style.AMBER[1])


def test_a_stored_template_and_a_sheet_of_ones_own(rcxl):
    stored = rcxl("calc", FORMAT_2.folder / "workbooks" / "footing.xlsx", "--set", "water=", "--strict")
    assert (stored.status, WATER in stored.out) == (1, True)
    book = openpyxl.Workbook()
    book.active["A1"] = '=RC_VERDICT(RETAIN_DESIGN(3,18,32,50,30,420,"TS500",,,,,,,,,200,0.55),"status")'
    book.save("own.xlsx")
    own = rcxl("calc", "own.xlsx", "--strict")
    assert (own.status, WATER in own.out) == (1, True)


def test_filled_sheets(command, saved, footing):
    options = ("fill", footing, saved("id,water\nF1,none\nF2,\n", "members.csv"), "-o", "out", "--summary", "all.csv")
    run = command(*options, "--strict", result="out/all.csv")
    assert (run.status, [row["missing"] for row in run.rows]) == (1, ["", WATER])
    assert f"Missing: {WATER}, in 1 of 2." in run.out
    assert command(*options).status == 0


def test_a_schedule_names_the_input_by_its_header(schedule):
    assert schedule(WALLS.format("none"), *GWL, "--strict").status == 0
    assert schedule(WALLS.format(""), *GWL).status == 0
    run = schedule(WALLS.format(""), *GWL, "--strict")
    assert (run.status, [list(row.items())[-1] for row in run.rows]) == (
        1,
        [("missing", ""), ("missing", "ground water (GWL)")],
    )
    assert "ground water" in run.rows[1]["not_checked"]
    assert "Missing: ground water (GWL), in 1 of 2.\nNot checked: " in run.out
    assert (run.out.count("ground water"), f"{WHY} in 1 of 2 members" in run.out) == (1, True)


def test_what_a_row_leaves_out_by_itself_is_missing(schedule):
    columns = "id,b,h,dc,bars,fc,fy,N,Mx,My,exposure,extra\nC1,400,400,45,8Ø20,30,420,900,50,,damp?,2Ø16\n"
    row = schedule(columns).row
    assert "My (not given)" in row["not_checked"]
    assert all(words in row["missing"] for words in ("(My)", "cannot be read (exposure)", "extra (--map)"))


def test_a_live_schedule_follows_its_inputs(schedule):
    schedule(WALLS.format("").replace("none", "9"), *GWL, "--live", output="out.xlsx")
    header, first, second = openpyxl.load_workbook("out.xlsx", data_only=True)["Results"].iter_rows()
    assert (header[-1].value, second[-1].value) == ("missing", "ground water (GWL)")
    book = Book.open("out.xlsx")
    assert [book[f"Results!{row[-1].coordinate}"] or "" for row in (first, second)] == ["", "ground water (GWL)"]
    (water,) = [place for place, cell in enumerate(header) if cell.value.startswith("water")]
    book.set(f"Results!{second[water].coordinate}", 9)
    assert not book[f"Results!{second[-1].coordinate}"]
    summary = [row[0] for row in openpyxl.load_workbook("out.xlsx")["Summary"].values]
    assert summary.index("ground water (GWL), in 1 of 2") < summary.index("Not checked")

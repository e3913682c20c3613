"""An office's own workbooks: their words for checks, their old errors, their links, and --compare."""

import pytest

from rcxl.books import outcome
from rcxl.books.check_words import status_in_words
from rcxl.recalc import Book
from tests.recalc.office import edit, parts_of, raw_workbook, repack, stored, workbook_of
from tests.recalc.test_calc import causes, formula, number

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def verdict_of(path, cells, **sheets):
    book = Book.open(workbook_of(path / "own.xlsx", cells, **sheets))
    return outcome.verdict(book, outcome.checks(book))


PHRASES = {
    "OK": "Bearing pressure OK|Hence the base is O.K.|VALID|Section is safe|OK, no stirrups needed|Kesit uygundur",
    "FAIL": "NOT VALID|Redesign|Bearing is not OK|Section is unsafe!|NG: add bars|Kesit uygun değildir|< 1.0 N.G.",
    "": "Safe load|OK only if braced|OK?|Never safe|Tension failure|Spacing|Look|Increase d to be safe|Ng = 5",
}


@pytest.mark.parametrize("status", PHRASES)
def test_phrases(status):
    assert dict.fromkeys(PHRASES[status].split("|"), status) == {
        phrase: status_in_words(phrase) for phrase in PHRASES[status].split("|")
    }


@pytest.mark.parametrize(
    "check",
    [
        '=IF(A1<=200,"Bearing pressure OK","Enlarge the base")',
        '=IF(A1<=200,"VALID","NOT VALID")',
        "=IF(A1<=200,$Z$1,$Z$2)",
        '="q = "&A1&IF(A1<=200," so the base is safe"," so enlarge it")',
        '=CHOOSE(1+(A1>200),"Hence OK","Redesign")',
    ],
)
def test_a_check_in_the_office_s_own_words(tmp_path, check):
    cells = {"B1": check, "B2": '=IF(A1>0,"OK","NG")', "Z1": "Base OK", "Z2": "Enlarge"}
    assert verdict_of(tmp_path, cells | {"A1": 150}) == ("OK", "All 2 checks pass.")
    assert verdict_of(tmp_path, cells | {"A1": 310})[0] == "FAIL"


def test_a_choice_that_is_not_understood_is_counted_and_listed(rcxl, tmp_path):
    cells = {"A1": 9, "B1": '=IF(A1>0,"OK","NG")', "B2": '=IF(A1<5,"Fine","Thicken it")', "B3": '=IF(A1<5,"-",A1)'}
    assert verdict_of(tmp_path, cells)[1].endswith("""not understood as checks: 1 ('S'!B2 "Thicken it").""")
    assert "Not understood as a check:  'S'!B2" in rcxl("calc", "own.xlsx").out


@pytest.mark.parametrize(
    ("others", "status"),
    [
        ({}, "OK"),
        ({"A1": "=IFERROR(Plot!A2,1)"}, "ERROR"),
        ({"A1": '=IFERROR(INDIRECT("Plot!A1"),1)'}, "ERROR"),
        ({"C1": '=IF(Plot!A1>1,"Fine","Thicken it")'}, "ERROR"),
        ({"C1": "=RC_BETA1(-5)"}, "ERROR"),
        ({"C1": "=OURCHECK(A1)"}, "ERROR"),
        ({"B1": 1}, "ERROR"),
    ],
)
def test_an_error_spoils_the_verdict_only_if_a_check_may_rest_on_it(tmp_path, others, status):
    cells = {"A1": 1, "B1": '=IF(A1<2,"OK","NG")'} | others
    word, why = verdict_of(tmp_path, cells, Plot={"A1": "=NA()", "A2": "=A1+1"})
    assert word == status
    assert ("Errors that no check reaches: 2 (Plot!A1 #N/A" in why) == (status == "OK")


def test_one_cause_is_printed_once(rcxl, tmp_path):
    cells = {f"A{row}": "=lap(1)" for row in range(1, 301)} | {f"B{row}": f"=A{row}" for row in range(1, 301)}
    done = rcxl("calc", workbook_of(tmp_path / "many.xlsx", cells))
    assert (done.status, done.out.count("LAP is not supported"), done.out.count("and 279 more")) == (1, 1, 1)
    assert len(done.out) < 1000


def test_links_use_their_saved_values(rcxl, tmp_path):
    cells = {"A1": "=[1]Loads!$B$1/4", "A2": '=VLOOKUP("K2",[1]loads!A:B,2,FALSE)', "A3": "=[1]!worst+1"}
    cells |= {"A4": "=IFERROR([1]Loads!C9,0)", "A5": "=SUM(OFFSET([1]Loads!B1,1,0))"}
    path = workbook_of(tmp_path / "linked.xlsx", cells)
    reference = f'<externalReferences><externalReference xmlns:r="{RELATIONS}" r:id="x"/></externalReferences>'
    edit(path, "xl/workbook.xml", "</sheets>", f"</sheets>{reference}")
    link = f'<Relationship Id="x" Type="{RELATIONS}/externalLink" Target="link.xml"/></Relationships>'
    edit(path, "xl/_rels/workbook.xml.rels", "</Relationships>", link)
    saved = """<externalLink><externalBook><sheetNames><sheetName val="Loads"/></sheetNames>
        <definedNames><definedName name="worst" refersTo="='Loads'!$B$2"/></definedNames>
        <sheetDataSet><sheetData sheetId="0"><row r="1"><cell r="B1"><v>900</v></cell></row>
        <row r="2"><cell r="A2" t="str"><v>K2</v></cell><cell r="B2"><v>1200</v></cell></row>
        </sheetData></sheetDataSet></externalBook></externalLink>"""
    source = '<Relationships><Relationship Target="Job%201/loads.xlsx" TargetMode="External"/></Relationships>'
    book = Book.open(repack(path, parts_of(path) | {"xl/link.xml": saved, "xl/_rels/link.xml.rels": source}))
    assert book["A1:A3"] == [225, 1200, 1201]
    assert causes(book).keys() == {"A4", "A5"}
    assert "linked from loads.xlsx" in rcxl("calc", path).out


def test_cell_names_the_file_that_is_written(rcxl, tmp_path):
    rcxl("calc", workbook_of(tmp_path / "first.xlsx", {"A1": '=CELL("filename",A1)'}), "-o", "second.xlsx")
    assert stored("second.xlsx")["S"]["A1"].value == str(tmp_path / "[second.xlsx]S")


@pytest.fixture
def stale(tmp_path):
    first = (
        number("A1", 2) + formula("B1", "C1+1", 8) + formula("C1", "A1*3", 7) + formula("D1", "A1/3", 0.666666666667)
    )
    return raw_workbook(tmp_path / "stale.xlsx", first, formula("A2", "TODAY()", 1) + formula("B2", "A2+1", 2))


def test_compare_lists_what_differs_with_its_cause_first(rcxl, stale):
    done = rcxl("calc", stale, "--compare")
    assert done.status == 1
    assert [line.split() for line in done.out.splitlines() if "!" in line] == [
        ["'S'!C1", "7", "6"],
        ["'S'!B1", "8", "7"],
    ]
    assert "1 the same, 2 different. Not compared: 2 that change with the time" in done.out
    rcxl("calc", stale, "-o", "fresh.xlsx")
    assert rcxl("calc", "fresh.xlsx", "--compare").status == 0
    assert rcxl("calc", stale, "--compare", "--set", "A1=1").refused("--set")


def test_compare_does_not_pass_a_workbook_without_saved_values(rcxl, beam):
    done = rcxl("calc", beam, "--compare")
    assert (done.status, "2 that have no saved value" in done.out) == (1, True)


def test_fill_warns_of_a_difference(rcxl, stale, tmp_path):
    (tmp_path / "members.csv").write_text("id,S!A1\nK1,5\n")
    done = rcxl("fill", stale, "members.csv", "-o", "out")
    assert "'S'!C1 was 7 and comes to 6" in done.err
    assert stored("out/K1.xlsx")["S"]["B1"].value == 16


def test_fill_finds_a_sheet_with_full_width_brackets_and_minds_an_error_in_a_result(rcxl, tmp_path):
    name = "Strut\uff08A\uff09"
    workbook_of(tmp_path / "own.xlsx", {"A1": '=IF(1,"OK")'}, **{name: {"B1": 4, "B2": "=12/B1"}})
    (tmp_path / "members.csv").write_text(f"id,{name}!B1\nK1,6\nK2,0\n", encoding="utf-8")
    done = rcxl("fill", "own.xlsx", "members.csv", "-o", "out", "--get", f"{name}!B2")
    assert stored("out/K1.xlsx")[name]["B2"].value == 2
    assert "1 OK, 0 FAIL, 1 ERROR" in done.out

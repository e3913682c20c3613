"""Recalculating: what is calculated, what is reported, and what is kept."""

import io
import math
import re
from xml.sax.saxutils import escape

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula

from rcxl.books.report import report_bytes
from rcxl.catalogue.cells import CellError
from rcxl.core.errors import InputError
from rcxl.recalc import Book, callbacks
from rcxl.recalc.package import Package
from tests.recalc import office
from tests.recalc.office import SHEET, edit, parts_of, raw_workbook, resistance, stored, workbook_of


@pytest.fixture
def path(tmp_path):
    return tmp_path / "book.xlsx"


def causes(book):
    return {problem.cells.local: problem.explanation for problem in book.recalculate()}


def formula(address, text, value=None, attributes=""):
    return f'<c r="{address}"><f {attributes}>{escape(text)}</f>{"" if value is None else f"<v>{value}</v>"}</c>'


def number(address, value):
    return f'<c r="{address}"><v>{value}</v></c>'


@pytest.mark.parametrize(
    "name",
    [
        "RC_MR",
        "rc_mr",
        "[1]!RC_MR",
        "rcxl.xlam!RC_MR",
        r"'C:\Users\Ayşe O''Neil\AppData\Roaming\Microsoft\Excel\XLSTART\rcxl.xlam'!RC_MR",
        "'/Users/a b/rcxl (2).xlam'!RC_MR",
        "_xludf.RC_MR",
        "_xldudf_RC_MR",
        "_xldudf_RCXL_RC_MR",
        "_xll.RC_MR",
        "ORG.RCXL.FUNCTIONS.RC_MR",
    ],
)
def test_calls_are_read_as_each_host_saves_them(path, name):
    call = f'{name}(250,460,"3Ø18","C25","S420","TS500")'
    book = Book.open(workbook_of(path, {"A1": f"={call}", "A2": f"=1+2*MAX(0,{call})"}))
    assert book["A1:A2"] == pytest.approx([resistance(460), 1 + 2 * resistance(460)])


def test_calls_take_ranges_and_give_errors_row_by_row(path):
    call = ArrayFormula("B1:B3", '=RC_MR(250,A1:A3,"3Ø18","C25","S420","TS500")')
    book = Book.open(workbook_of(path, {"A1": 460, "A2": -1, "A3": 600, "B1": call}))
    first, second, third = book["B1:B3"]
    assert (first, third) == pytest.approx((resistance(460), resistance(600)))
    assert second.code == "#NUM!"
    assert list(causes(book)) == ["B2"]


def test_a_blank_required_cell_is_not_zero(path):
    book = Book.open(workbook_of(path, {"B1": '=RC_MR(250,460,A1,"C25","S420","TS500")'}))
    assert isinstance(book["B1"], CellError)
    assert "As" in causes(book)["B1"]


def test_shared_formulas_move_their_relative_references(path):
    rows = [number(f"A{row}", 10 * row) for row in (1, 2, 3)]
    rows[0] += formula("B1", "A1+$A$1+SUM($A$1:A1)", 0, 't="shared" si="0" ref="B1:C3"')
    rows[1] += formula("B2", "", 0, 't="shared" si="0"')
    rows[2] += formula("B3", "", 0, 't="shared" si="0"') + formula("C3", "", 0, 't="shared" si="0"')
    book = Book.open(raw_workbook(path, *rows))
    assert book["B1:B3"] == [30, 60, 100]
    assert book["C3"] == 100 + 10 + 60 + 190


def test_a_range_where_one_value_is_wanted_gives_the_cell_in_line(path):
    book = Book.open(workbook_of(path, {"A1": 4, "A2": 9, "B2": "=SQRT(A1:A2)+A:A", "B3": "=A1:A2"}))
    assert book["B2:B3"] == [12, CellError("#VALUE!")]


def test_a_table_formula_reads_its_own_row(tmp_path):
    workbook = office.data_workbook()
    for row in (2, 3, 4):
        workbook["Stock"][f"C{row}"] = "=Bars[[#This Row],[Area]]*0.00785"
    workbook.save(tmp_path / "table.xlsx")
    assert Book.open(tmp_path / "table.xlsx")["Stock!C2:C4"] == pytest.approx([0.88705, 1.57785, 2.4649])


def test_a_dynamic_array_grows_shrinks_and_is_blocked(path, tmp_path):
    spill = '<c r="B1" cm="1"><f t="array" ref="B1:B2">_xlfn.SEQUENCE(A1)</f><v>1</v></c>'
    first = number("A1", 2) + spill + formula("C1", "SUM(_xlfn.ANCHORARRAY(B1))", 3)
    book = Book.open(raw_workbook(path, first, number("B2", 2), "", "", number("B5", 99)))
    for count, cells in ((4, [1, 2, 3, 4, 99]), (1, [1, None, None, None, 99])):
        book.set("A1", count)
        book.save(tmp_path / "out.xlsx")
        sheet = stored(tmp_path / "out.xlsx")["S"]
        assert [cell.value for cell in sheet["B"]] == cells
        assert sheet["C1"].value == count * (count + 1) / 2
    book.set("A1", 5)
    assert "in the way" in causes(book)["B1"]
    assert book["B5"] == 99


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("OURMACRO(2)", "OURMACRO is not supported"),
        ("RC_MRR(2)", "RC_MR"),
        ("[1]Rates!A1*2", "another workbook"),
        ("'[2]Steel rates'!$A$1", "another workbook"),
        ("[1]!rate", "another workbook"),
        ("lost*2", "lost is not defined"),
        ("1+*(", "cannot be read"),
        ("1+A1", "circular"),
    ],
)
def test_a_formula_that_cannot_be_computed_loses_its_stale_value(path, tmp_path, text, cause):
    followers = ["IFERROR(A1,0)", 'IFERROR(INDIRECT("A"&1),0)', "IFERROR(OFFSET(A9,-8,0),0)", "COUNT(A1:A1)"]
    followers += ["COUNT(INDEX(A:A,1))", "IFERROR(OFFSET(OFFSET(A9,-4,0),-4,0),0)"]
    rows = [formula("A1", text, 7) + formula("C1", "1+1", 7)]
    rows += [formula(f"B{row}", follower, 7) for row, follower in enumerate(followers, 2)]
    book = Book.open(raw_workbook(path, *rows))
    found = causes(book)
    assert found.keys() == {"A1", "B2", "B3", "B4", "B5", "B6", "B7"}
    assert all(cause in explanation for explanation in found.values())
    book.save(tmp_path / "out.xlsx")
    sheet = stored(tmp_path / "out.xlsx")["S"]
    assert {sheet[address].value for address in found} == {"#N/A"}
    assert sheet["C1"].value == 2
    assert b'fullCalcOnLoad="1"' in parts_of(tmp_path / "out.xlsx")["xl/workbook.xml"]


def test_a_data_table_is_reported(path):
    table = formula("B1", "", 5, 't="dataTable" ref="B1:B2" dt2D="0" dtr="0" r1="A1"')
    assert "data tables" in causes(Book.open(raw_workbook(path, number("A1", 1) + table, number("B2", 6))))["B1:B2"]


def test_precision_as_displayed_is_reported(path):
    edit(workbook_of(path, {"A1": "=1/3"}), "xl/workbook.xml", "<calcPr ", '<calcPr fullPrecision="0" ')
    assert "precision as displayed" in causes(Book.open(path))["A1"]


def test_a_circle_is_iterated_only_where_the_workbook_asks_and_it_settles(path):
    cells = {"A1": "=COS(A2)", "A2": "=A1", "B1": "=IF(TRUE,1,B2)", "B2": "=B1+1"}
    book = Book.open(workbook_of(path, cells))
    assert causes(book).keys() == {"A1", "A2"}
    assert book["B2"] == 2
    asked = "xl/workbook.xml", "<calcPr ", '<calcPr iterate="1" iterateDelta="1E-9" '
    root = Book.open(edit(path, *asked))["A1"]
    assert root == pytest.approx(math.cos(root), abs=1e-8)
    assert "circular" in causes(Book.open(edit(workbook_of(path, {"A1": "=A1+1"}), *asked)))["A1"]


def test_a_formula_that_reads_itself_spoils_no_other(path):
    cells = {"A1": "=B2", "B2": "=B2+1", "C1": 1, "C2": "=SUM(C:C)", "D1": ArrayFormula("D1:D2", "=D2+{1;2}")}
    book = Book.open(workbook_of(path, cells | {"E1": "=C1+1"}))
    assert causes(book).keys() == {"A1", "B2", "C2", "D1:D2"}
    assert book["E1"] == 2


def test_each_error_is_traced_to_where_it_began(path):
    cells = {"A1": '=RC_MR(250,460,"3Ø18","C2S","S420","TS500")', "A2": "=A1*2", "A3": "=RC_BETA1(A2)"}
    found = causes(Book.open(workbook_of(path, cells | {"B1": "=1/0", "B2": "=IFERROR(B1,0)", "C1": "#REF!"})))
    assert found.keys() == {"A1", "A2", "A3", "B1", "C1"}
    assert "C2S" in found["A1"]
    assert found["A3"] == found["A2"] == f"from 'S'!A1: {found['A1']}"
    assert found["B1"] == "division by zero"


@pytest.mark.parametrize(("fault", "seen"), [(KeyError("lost"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)])
def test_a_fault_inside_a_call_cannot_hide_behind_iferror(path, monkeypatch, fault, seen):
    def broken(*_):
        raise fault

    monkeypatch.setattr(callbacks, "_result", broken)
    with pytest.raises(seen):
        Book.open(workbook_of(path, {"A1": "=IFERROR(RC_BETA1(25),0)"})).recalculate()


def test_a_long_chain_of_formulas(path):
    cells = {f"A{row}": f"=IF(A{row + 1}>0,A{row + 1}+1,0)" for row in range(1, 1500)}
    assert Book.open(workbook_of(path, cells | {"A1500": 1}))["A1"] == 1500


def test_dates_follow_the_1904_system(path):
    workbook_of(path, {"A1": "=DATE(1904,1,11)", "A2": '=TEXT(366,"yyyy-mm-dd")', "A3": "=YEAR(366)"})
    edit(path, "xl/workbook.xml", "<workbookPr", '<workbookPr date1904="1"')
    assert Book.open(path)["A1:A3"] == [10, "1905-01-01", 1905]


def test_everything_else_in_the_file_survives(tmp_path):
    source, out = office.beam_sheet(tmp_path / "beam.xlsm"), tmp_path / "out.xlsm"
    Book.open(source).update(d=600).save(out)
    before, after = parts_of(source), parts_of(out)
    assert before.keys() == after.keys() >= {"xl/vbaProject.bin", "xl/media/image1.png"}
    assert {part for part in before if before[part] != after[part]} == {SHEET, "xl/charts/chart1.xml"}
    assert [float(v) for v in re.findall(rb"<v>(.*?)</v>", after["xl/charts/chart1.xml"])] == pytest.approx(
        [100, resistance(600)]
    )
    old, new = (openpyxl.load_workbook(file)["S"] for file in (source, out))
    assert (new["B4"].value, new["B4"].number_format) == (old["B4"].value, "0.0")
    assert (new["B1"].value, new["B1"].font.b, new["B1"].comment.text) == (600, True, "From the drawing")
    assert new.data_validations == old.data_validations


@pytest.mark.slow
def test_a_workbook_saved_by_libreoffice_is_recalculated(beam):
    book = Book.open(office.converted(beam)).update(d=600)
    assert book["B4:B5"] == [pytest.approx(resistance(600)), "OK"]


def test_reset_undoes_what_was_set(beam):
    book = Book.open(beam).update(d=600, M=None)
    assert book["B4"] == pytest.approx(resistance(600))
    book.reset()
    assert book["B3:B4"] == pytest.approx([100, resistance(460)])


def test_a_long_formula(path):
    assert Book.open(workbook_of(path, {"A1": 3, "B1": "=" + "+".join(["A1*2-A1"] * 60)}))["B1"] == 180


def test_a_picture_in_a_cell_is_no_error_and_survives(path):
    picture = '<c r="A1" t="e" vm="1"><v>#VALUE!</v></c>'
    book = Book.open(raw_workbook(path, picture + formula("B1", "1+1")))
    assert book.recalculate() == []
    assert picture.encode() in parts_of(io.BytesIO(book.to_bytes()))[SHEET]


def test_a_strict_workbook(beam):
    strict = {
        b"schemas.openxmlformats.org/spreadsheetml/2006/main": b"purl.oclc.org/ooxml/spreadsheetml/main",
        b"schemas.openxmlformats.org/officeDocument/2006/rel": b"purl.oclc.org/ooxml/officeDocument/rel",
    }
    parts = parts_of(beam)
    for usual, other in strict.items():
        parts = {name: data.replace(usual, other) for name, data in parts.items()}
    report = report_bytes(Book.open(office.repack(beam, parts)))
    assert Book(Package(report, "report"))["S!B4"] == pytest.approx(resistance(460))
    assert not any(usual in data for usual in strict for data in parts_of(io.BytesIO(report)).values())

"""The template kit, on a small template that uses all of it."""

import io
import shutil
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

from rcxl.books import outcome, pages
from rcxl.books.kit import Taken, Template
from rcxl.catalogue.cells import ERROR_CODES, CellError
from rcxl.core.shipped import shipped
from rcxl.recalc import Book
from rcxl.recalc.package import Package
from tests.books.kit import sample
from tests.recalc import office
from tests.recalc.office import resistance


@pytest.fixture(scope="module")
def data():
    return sample.build().finish().to_bytes()


@pytest.fixture
def book(data):
    return Book(Package(data, "sample"))


def line(book, name):
    """What stands in a named cell's row."""
    return [value for value in book[book.area(name)._replace(left=1, right=13)] if value not in (None, "")]


def test_the_same_template_gives_the_same_bytes(data):
    assert sample.build().finish().to_bytes() == data


def test_results_are_live_and_their_values_are_stored(book, data):
    cell = book.area("Mr").local
    assert "RC_MR(" in openpyxl.load_workbook(io.BytesIO(data))["Beam"][cell].value
    assert office.stored(io.BytesIO(data))["Beam"][cell].value == pytest.approx(resistance(460))


def test_inputs_are_validated_and_sheets_print_one_a4_page_wide(book, data):
    workbook = openpyxl.load_workbook(io.BytesIO(data))
    rules = {str(rule.sqref): rule for rule in workbook["Beam"].data_validations.dataValidation}
    assert rules.keys() == {book.area(n).local for n in ["code", "units", "b", "d", "d_2", "fc", "bars", "M", "depths"]}
    assert rules[book.area("units").local].formula1 == '"SI,US,MKS"'
    for sheet in (workbook["Beam"], workbook["Steps"]):
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert (sheet.page_setup.paperSize, sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight) == (9, 1, 0)


def test_labels_follow_the_code_and_units(book):
    assert line(book, "M") == ["Design moment", "Md", 100, "kN·m"]
    book.update(code="ACI318-02", units="US", b=10, d=18, depths=18)
    assert line(book, "M") == ["Design moment", "Mu", 100, "kip·ft"]
    assert line(book, "Mr")[-1] == "ACI 10.2"
    assert "Mr (kip·ft)" in Package(book.to_bytes(), "").parts["xl/charts/chart1.xml"].decode()


def test_a_check_fails_just_past_its_limit(book):
    book.update(depths=460, M=resistance(460) * (1 - 1e-9))
    assert (book["bending"], book["verdict"]) == ("OK", "OK")
    book.update(M=resistance(460) * (1 + 1e-9), depths=600)
    assert (book["bending"], book["verdict"], book["problem"]) == (
        "FAIL",
        "FAIL",
        "This check fails: Bending. Governed by bending at 1.00.",
    )


def test_a_failing_row_fails_the_sheet(book):
    book.update(depths=[460, 300])
    assert book["enough"][:3] == ["OK", "FAIL", ""]
    assert outcome.verdict(book, outcome.checks(book)) == (
        "FAIL",
        "Checks that fail: 1 of 3. Governed by cases: Bending.",
    )


def test_a_check_that_does_not_apply(book):
    assert book.update(M=0, b=500)["shape"] == "n/a"
    assert book["verdict"] == "OK"


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"M": None}, "Design moment: Enter a number"),
        ({"M": "a lot"}, "Design moment: Enter a number"),
        ({"M": CellError("#REF!")}, "Design moment"),
        ({"b": 0}, "above 0"),
        ({"code": "EC3"}, "one of TS500"),
        ({"d": 100}, "The beam is too flat"),
        ({"fc": "C2S"}, "C2S"),
        ({"bars": "3Ø"}, "3Ø"),
        ({"depths": [460, None, 500]}, "row 3: the row above is empty"),
        ({"depths": [460, -1]}, "row 2: Depth needs a number"),
        ({"depths": None}, "fill at least 1 row"),
    ],
)
def test_a_bad_input_is_named_and_never_passes(book, values, words):
    book.update(**values)
    assert (book["verdict"], book["bending"]) == ("ERROR", "ERROR")
    assert words in book["problem"]


def test_a_table_has_only_its_used_rows(book):
    book.update(depths=[500, 550])
    assert book["running"] == [500, 1050, *[""] * 6]
    assert book["strengths"][:2] == pytest.approx([resistance(500), resistance(550)])


def test_an_array_that_outgrows_its_room_is_an_error():
    template = Template("Bands")
    sheet = template.sheet("Wind")
    sheet.input("H", "Height", 4)
    bands = template.array("Bands", 'WIND_BANDS(H,160,"B")', 2, 6)
    sheet.table("", 2, [Taken("tops", "To", bands, 2)])
    book = template.finish()
    assert book["tops"] == [4, ""]
    assert (book.update(H=30)["verdict"], book["problem"]) == ("ERROR", "Bands has more than 2 rows")


@pytest.mark.parametrize("name", ["d2", "R", "R1C1", "a b", "Project"])
def test_a_name_that_a_spreadsheet_would_misread_is_refused(name):
    with pytest.raises(ValueError, match="name"):
        Template("T").sheet("S").input(name, "Input", 1)


@pytest.mark.parametrize(("formula", "words"), [("IFS(TRUE,1)", "not in every spreadsheet"), ("1/0", "has errors")])
def test_a_template_that_would_not_work_is_refused(formula, words):
    template = Template("T")
    template.sheet("S").result("x", "Result", formula)
    with pytest.raises(ValueError, match=words):
        template.finish()


def test_page_breaks_keep_runs_of_rows_together():
    assert pages.breaks([10] * 30, 200, []) == [20]
    assert pages.breaks([10] * 30, 200, [(18, 23)]) == [17]


@pytest.mark.slow
def test_a_template_prints_its_numbers_without_the_add_in(tmp_path):
    copy = Path(shutil.copy(shipped("workbooks") / "frame_column.xlsx", tmp_path))
    printed = " ".join(page.extract_text() for page in PdfReader(office.converted(copy, "pdf")).pages)
    assert "Every check" in printed
    assert not any(error in printed for error in ERROR_CODES)

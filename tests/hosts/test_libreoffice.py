"""The extension in a real LibreOffice."""

import os
import re
import signal
import zipfile

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.packaging.relationship import Relationship
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.workbook.external_link.external import ExternalBook, ExternalDefinedName, ExternalLink
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table

import rcxl
from rcxl.core.saved_names import plain_name
from rcxl.functions import catalogue, example_arguments
from rcxl.hosts.formulas import plain_formula
from rcxl.hosts.libreoffice.worker import travels_as_text
from rcxl.recalc import Book
from tests.hosts.cells import area, grid, same

pytestmark = pytest.mark.slow

BEAM = '250; 460; "3Ø18"; "C25"; "S420"; "TS500"'
MR = rcxl.RC_MR(250, 460, "3Ø18", "C25", "S420", "TS500")


def test_no_blank_required_cell_is_read_as_zero(calc):
    rows, formulas = [], []
    for name, function in catalogue().items():
        references = []
        for value in example_arguments(function):
            cells = area(len(rows) + 1, 2, grid(value))
            references.append(cells if isinstance(value, list) else cells.partition(":")[0])
            rows += [["" if cell is None else cell for cell in row] for row in grid(value)]
        formulas += [
            f"={name}({';'.join([*references[:k], 'ZZ1', *references[k + 1 :]])})"
            for k, argument in enumerate(function.arguments)
            if argument.required
        ]
    width = max(map(len, rows))
    rows = [row + [""] * (width - len(row)) for row in rows]
    calc.open()
    calc.put(area(1, 2, rows), rows)
    calc.fill(f"A1:A{len(formulas)}", formulas)
    calc.type("ZY1", f"=SUMPRODUCT(ISERROR(A1:A{len(formulas)}))")
    assert calc.get("ZY1") == len(formulas)


@pytest.fixture
def sheet(calc):
    """A new sheet where B1 is the factor φ for the strain in A1, for which 0 is a valid value."""
    assert travels_as_text(catalogue()["RC_PHI"].arguments[0])
    calc.open()
    calc.type("B1", "=RC_PHI(A1; 420)")
    return calc


def test_zero_and_blank_are_told_apart(sheet):
    sheet.put("A1", 0)
    assert sheet.get("B1") == 0.65
    sheet.put("A1", None)
    assert sheet.get("B1") == "#VALUE!"
    sheet.type("C1", "=RC_PHI(INDEX(A1:A2; 1); 420)")
    assert sheet.get("C1") == "#VALUE!"
    sheet.type("D1:H4", '=RC_EXPLAIN("RC_PHI"; A1; 420)')
    assert ["eps_t", "given as 0, or left blank"] in [row[:2] for row in sheet.get("D1:H4")]


@pytest.mark.parametrize("number_format", ["General", "0.0", "0%", "YYYY-MM-DD", "HH:MM", '0.0 "mm"'])
def test_numbers_that_travel_as_text_keep_their_digits(sheet, number_format):
    sheet.format("A1:A2", number_format)
    sheet.put("A1:A2", [[0.01 / 3]] * 2)
    sheet.type("C1:C2", "=RC_PHI(A1:A2; 420)")
    sheet.type("B2", "=RC_PHI(A2*1; 420)")
    assert sheet.get("B1:C2") == [[pytest.approx(rcxl.RC_PHI(0.01 / 3, 420), rel=1e-14)] * 2] * 2


def test_an_error_cell_in_a_range_never_gives_a_number(sheet):
    sheet.put("A1", 20)
    sheet.type("A2", "=1/0")
    sheet.type("C1:C2", "=RC_BETA1(A1:A2)")
    sheet.type("D1:D2", "=RC_PHI(A1:A2/10000; 420)")
    sheet.type("E1:E2", "=RC_BETA1(A1:A2*1)")
    sheet.type("F1:F2", '=RC_MR(250; 460; 600; 25; 420; "TS500"; A1:A2*1; 40)')
    assert not any(isinstance(value, float) for value in sheet.get("C2:F2")[0])


def test_a_workbook_that_would_round_the_arguments_is_refused(sheet):
    sheet.limit_decimals(2)
    sheet.type("C1", "=RC_PHI({0.004}; 420)")
    sheet.type("D1:E2", '=RC_EXPLAIN("RC_PHI"; 0.004; 420)')
    assert sheet.get("C1") == "#VALUE!"
    assert "Limit decimals" in sheet.get("E2")


def test_a_decimal_comma(calc):
    calc.locale("tr-TR")
    try:
        calc.open()
        calc.put("A1", 0.004)
        calc.type("B1", "=RC_PHI(A1; 420)")
        calc.type("C1", "=RC_PHI(A1*{1}; 420)")
        assert calc.shown("A1") == "0,004"
        assert calc.get("B1:C1") == [[pytest.approx(rcxl.RC_PHI(0.004, 420))] * 2]
    finally:
        calc.locale("")


def test_errors_are_real_and_stay_in_their_rows(calc):
    calc.open()
    calc.put("A1:A4", [[25], [4000], ["soft"], [""]])
    calc.type("B1:B4", "=RC_BETA1(A1:A4)")
    assert calc.get("B1:B4") == [[0.85], ["#NUM!"], ["#VALUE!"], [""]]
    formulas = {
        "=RC_BETA1(1/0)": "#DIV/0!",
        "=RC_BETA1(NA())": "#N/A",
        "=IFERROR(RC_BETA1(4000); 7)": 7,
        "=ISNUMBER(RC_BETA1(4000))": 0,
        "=MAX(RC_BETA1(4000); 1)": "#NUM!",
        "=MIN(RC_BETA1(4000); 1)": "#NUM!",
        "=SUM(RC_BETA1(4000); 1)": "#NUM!",
        '=IF(RC_BETA1(4000) < 1; "OK"; "FAIL")': "#NUM!",
        '=IF(AND(RC_BETA1(4000) < 1; TRUE()); "OK"; "FAIL")': "#NUM!",
        f"=RC_MR({BEAM}; ; ; 600; 100)": rcxl.RC_MR(250, 460, "3Ø18", "C25", "S420", "TS500", bf=600, hf=100),
    }
    for formula, expected in formulas.items():
        calc.type("C1", formula)
        assert (formula, calc.get("C1")) == (formula, expected)


def test_text_that_a_function_gives_equals_the_same_text_typed(calc):
    calc.open()
    calc.type("A1", f"=RC_MODE({BEAM})")
    calc.put("A2", "under-reinforced")
    calc.fill("B1:B3", ["=A1=A2", "=COUNTIF(A1;A2)", "=EXACT(A1;A2)"])
    assert calc.get("B1:B3") == [[1]] * 3
    calc.put("C1:C2", [[600], [-1]])
    calc.type("D1:D2", '=RC_MODE(250; 460; C1:C2; 25; 420; "TS500")')
    assert calc.get("D1:D2") == [["under-reinforced"], ["#NUM!"]]
    calc.put("C2", 6000)
    calc.type("E1", '=D2&""="over-reinforced"')
    assert calc.get("E1") == 1


def test_macros_can_call_the_functions(calc):
    assert calc.call("RC_PHI", 0.006, 420) == [[0.9]]


def test_the_wizard_has_help(calc):
    calc.open()
    calc.type("A1", f"=RC_MR({BEAM})")
    function = catalogue()["RC_MR"]
    summary, arguments = calc.wizard("RC_MR")
    assert summary == function.summary
    assert arguments == [[a.name, a.description, not a.required] for a in function.arguments]


def test_a_worker_that_dies_is_restarted(sheet):
    sheet.put("A1", 0)
    assert sheet.get("B1") == 0.65
    (first,) = sheet.workers()
    os.kill(first, signal.SIGKILL)
    sheet.put("A1", 0.01)
    assert sheet.get("B1") == 0.9
    (second,) = sheet.workers()
    assert second != first


@pytest.fixture
def received(tmp_path):
    """A protected workbook with calls as each host saves them."""
    book = openpyxl.Workbook()
    page, call = book.active, f"RC_MR({BEAM.replace(';', ',')})"
    prefixes = ["", "_xludf.", "_xldudf_", "[1]!", "'C:\\My Add-ins\\rcxl.xlam'!", "ORG.RCXL.FUNCTIONS."]
    for prefix in prefixes:
        page.append([f"={prefix}{call}"])
    page["B1"] = ArrayFormula("B1:B2", "=RC_BETA1({20;35})")
    page["B3"] = '="RC_MR(" & RC_BETA1(20)'
    page["B4"] = "=factor"
    book.defined_names["factor"] = DefinedName("factor", attr_text="RC_BETA1(35)")
    link = ExternalLink(ExternalBook(definedNames=[ExternalDefinedName("RC_MR")], id="rId1"))
    link.file_link = Relationship(
        type="externalLinkPath", Target="file:///C:/Users/ayse/rcxl.xlam", TargetMode="External", Id="rId1"
    )
    book._external_links.append(link)
    page.protection.sheet = True
    book.save(tmp_path / "received.xlsx")
    return tmp_path / "received.xlsx"


def assert_bound(calc):
    assert calc.get("A1:A6") == [[MR]] * 6
    assert same(calc.get("B1:B4"), [[0.85], [0.8], ["RC_MR(0.85"], [0.8]])


@pytest.mark.parametrize("read_only", [False, True])
def test_a_file_binds_when_it_opens(calc, received, read_only):
    calc.open(received, read_only)
    assert_bound(calc)
    assert calc.state() == {"modified": False, "undo": False, "protected": True, "automatic": True}


def test_rcxl_calc_reads_every_spelling_before_and_after_calc_saves_it(calc, received):
    calc.open(received)
    calc.save(received.with_stem("again"))
    for path in (received, received.with_stem("again")):
        assert Book.open(path)["A1:A6"] == pytest.approx([MR] * 6)
    formulas = [cell.value for cell in openpyxl.load_workbook(received.with_stem("again")).active["A"]]
    assert [formula.partition("(")[0] for formula in formulas] == ["=RC_MR"] * 6


def test_binding_changes_nothing_else_in_a_formula(calc, tmp_path):
    formulas = [
        "=RC_BETA1(grades[[#This Row],[fc]])",
        "=MIN(RC_BETA1(grades[fc]))",
        '=RC_BETA1(VLOOKUP("b",{"a",20;"b",35},2,0))',
        '=IF(OR(A1={"fc","fy"}),RC_BETA1(35),0)',
        "=IFERROR(IF(A2>40,RC_BETA1(20),#N/A),0.8)",
        "=RC_BETA1( 'RC_MR(1'!A1 ) + 0%",
        "=RC_BETA1(MAX(A:A))",
        "=INDEX(RC_BETA1({20;35}),2,1)",
    ]
    book = openpyxl.Workbook()
    page = book.active
    for row in [["fc"], *([35, formula] for formula in formulas)]:
        page.append(row)
    page.add_table(Table(displayName="grades", ref="A1:A3"))
    page["C1"] = ArrayFormula("C1:C2", "=RC_BETA1(grades[fc])")
    page["B2"].comment = Comment("Kept", "")
    book.create_sheet("RC_MR(1")["A1"] = 35
    book.save(tmp_path / "office.xlsx")

    calc.open(tmp_path / "office.xlsx")
    calc.save(tmp_path / "saved.xlsx")
    calc.recalculate()
    assert same(calc.get("B2:B9") + calc.get("C1:C2"), [[0.8]] * 10)
    saved = openpyxl.load_workbook(tmp_path / "saved.xlsx").active
    assert [plain_formula(cell.value) for cell in saved["B"][1:]] == formulas
    assert saved["B2"].comment.text == "Kept"


def test_each_cell_of_a_filled_column_keeps_its_own_formula(calc, tmp_path):
    book = openpyxl.Workbook()
    formulas = [f"=RC_BETA1(A{row})+$A$1" for row in (1, 2, 3, 1)]
    formulas += [f"=RC_BETA1(MAX(Q{row}!A{row},20))" for row in (5, 6)]
    formulas += ["=RC_BETA1(MAX(Q5!1:1,20))"] * 2
    for row, formula in enumerate(formulas):
        book.active.append([30 + row, formula])
    book.create_sheet("Q5"), book.create_sheet("Q6")
    book.save(tmp_path / "filled.xlsx")
    calc.open(tmp_path / "filled.xlsx")
    calc.save(tmp_path / "saved.xlsx")
    saved = [cell.value for cell in openpyxl.load_workbook(tmp_path / "saved.xlsx").active["B"]]
    assert [formula.replace("'", "") for formula in saved] == formulas


def test_long_filled_columns_keep_their_formulas_formats_and_notes(calc, tmp_path):
    book = openpyxl.Workbook()
    page = book.active
    for row in range(1, 41):
        # The last two only look filled down.
        page.append([20 + row, f"=RC_BETA1(A{row})+$C$1", 0, f"=RC_BETA1(A${row})", f"=RC_BETA1(MAX(A{row},$A${row}))"])
    page["B20"].number_format = "0.0000"
    page["B5"].comment = Comment("Kept", "")
    page.row_dimensions[9].hidden = page.row_dimensions[40].hidden = True
    book.save(tmp_path / "filled.xlsx")
    calc.open(tmp_path / "filled.xlsx")
    expected = [[rcxl.RC_BETA1(20 + row)] * 2 for row in range(1, 41)]
    assert same([[b, d] for b, _, d, _ in calc.get("B1:E40")], expected)
    assert calc.state() == {"modified": False, "undo": False, "protected": False, "automatic": True}
    calc.save(tmp_path / "saved.xlsx")
    saved = openpyxl.load_workbook(tmp_path / "saved.xlsx").active
    assert list(saved.values) == list(page.values)
    assert [cell.row for cell in saved["B"] if cell.number_format != "General"] == [20]
    assert [cell.row for cell in saved["B"] if cell.comment] == [5]


def test_one_cell_says_why(sheet):
    sheet.fill("C1:C3", ['=RC_WHY("RC_BETA1"; 4000)', '=RC_WHY("RC_BETA1"; A1)', '=RC_WHY("RC_PHI"; A1; 420)'])
    (outside,), (blank,), (in_doubt,) = sheet.get("C1:C3")
    assert outside.startswith("fc = 4000 MPa is outside")
    assert blank == rcxl.RC_WHY("RC_BETA1")
    assert in_doubt.startswith("If eps_t is a blank cell")


def test_a_file_saved_as_ods_binds_again(calc, received):
    calc.open(received)
    calc.save(received.with_suffix(".ods"))
    calc.open(received.with_suffix(".ods"))
    calc.recalculate()
    assert_bound(calc)


@pytest.mark.parametrize("how", ["storeToURL", "storeAsURL", "store"])
def test_a_saved_file_has_plain_names_and_values(calc, tmp_path, how):
    path = tmp_path / "saved.xlsx"
    calc.open()
    if how == "store":
        calc.save(path, "storeAsURL")
    calc.type("A1", f"=rc_mr({BEAM})")
    calc.type("B1:B2", "=RC_BETA1(C1:C2)")
    calc.put("C1:C2", [[20], [35]])
    long_name = calc.formula("A1")[1:].partition("(")[0]
    assert (long_name.upper(), plain_name(long_name)) == ("ORG.RCXL.FUNCTIONS.RC_MR", "RC_MR")
    calc.save(path, how)
    with zipfile.ZipFile(path) as package:
        formulas = re.findall(r"<f[^>]*>([\w.]+)\(", package.read("xl/worksheets/sheet1.xml").decode())
    assert formulas == ["RC_MR", "RC_BETA1"]
    values = openpyxl.load_workbook(path, data_only=True).active
    assert [values["A1"].value, values["B2"].value] == pytest.approx([MR, 0.8])

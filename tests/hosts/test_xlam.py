"""rcxl.xlam: its VBA is read back out of the built file, analysed, and run in an interpreter."""

import re
import zipfile
from datetime import datetime, timedelta
from types import SimpleNamespace

import openpyxl
import pytest
from lxml import etree
from oletools.olevba import VBA_Parser
from pyopenvba.apps.excel import Range, Workbook
from pyopenvba.interpreter._objects import VBAObject, member
from pyopenvba.interpreter._values import VBAErrorValue, error
from pyvbaanalysis import analyze_workbook

import rcxl
from rcxl.books import templates
from rcxl.core.errors import InputError
from rcxl.functions import catalogue, example_arguments
from rcxl.hosts.excel.package import build
from rcxl.hosts.excel.vba import modules
from rcxl.recalc import Book
from tests.hosts.cells import area, grid, same
from tests.hosts.excel_stand_in import Excel

PYTHON = r"C:\Users\Ayşe O'Neil\rcxl\Scripts\pythonw.exe"
NUM, VALUE, NA, DIV0 = map(VBAErrorValue, (2036, 2015, 2042, 2007))
BEAM = (250.0, 460.0, "3Ø18", "C25", "S420", "TS500")


@pytest.fixture(scope="module")
def xlam(tmp_path_factory):
    path = tmp_path_factory.mktemp("xlam") / "rcxl.xlam"
    build(path, PYTHON)
    return path


@pytest.fixture(scope="module")
def sources(xlam):
    """As a reader other than the library that wrote them finds them."""
    return {file.partition(".")[0]: code for _, _, file, code in VBA_Parser(str(xlam)).extract_macros()}


@pytest.fixture
def start(sources, xlwings_server, monkeypatch):
    """Starts the stand-in. The two long modules take time to parse, so they are loaded only when named."""
    left_out = {"RcxlFunctions", "RcxlHelp"}
    return lambda *more: Excel(
        {name: text for name, text in sources.items() if name in more or name not in left_out},
        xlwings_server,
        monkeypatch,
    )


class Button(VBAObject):
    def __init__(self, tag=""):
        self.tag = tag

    @member
    def Tag(self):
        return self.tag


def test_the_file_holds_the_source_within_the_limits_of_vba(sources):
    for name, source in modules(PYTHON).items():
        assert source.strip() in sources[name]
        assert source.isascii()
        assert max(map(len, source.splitlines())) < 1024
        assert not re.search(r"(?: _\r\n[^\r]*){25}", source)


@pytest.mark.slow
def test_static_analysis_finds_nothing(xlam):
    found = analyze_workbook(xlam)
    assert found.keys() >= modules(PYTHON).keys()
    assert [(name, finding.message) for name, findings in found.items() for finding in findings] == []


def test_the_ribbon_calls_what_exists_and_offers_every_template(xlam, sources):
    with zipfile.ZipFile(xlam) as package:
        target = etree.fromstring(package.read("_rels/.rels")).xpath("//*[contains(@Type,'extensibility')]/@Target")
        ribbon = etree.fromstring(package.read(*target))
    buttons = set(re.findall(r"Public Sub (\w+)\(ByVal control", sources["RcxlRibbon"]))
    assert set(ribbon.xpath("//@onAction")) == buttons
    tags = ribbon.xpath("//@tag")
    assert list(dict.fromkeys(tag.split()[0] for tag in tags)) == [*templates.names(), "selftest"]
    assert {"beam ACI318-19 US", "beam TS500 MKS", "wind_load ASCE7-22 US", "chimney US"} < set(tags)
    assert not {"ductility TS500 SI", "wind_load TS500 SI"} & set(tags)
    assert len(set(ribbon.xpath("//@id"))) == len(ribbon.xpath("//@id"))


def test_every_wrapper_gives_its_example_from_one_python(start):
    excel, top = start("RcxlFunctions"), 1
    for name, function in catalogue().items():
        given, cells = example_arguments(function), []
        for value in given:
            for r, row in enumerate(grid(value)):
                for c, item in enumerate(row):
                    if item is not None:
                        excel.range(area(top + r, 1 + c, [[item]])).vba_set(
                            "Value", f"'{item}" if isinstance(item, str) else item
                        )
            cells.append(excel.range(area(top, 1, grid(value))))
            top += len(grid(value))
        expected = function.cells(*given)
        if isinstance(expected, list) and len(expected) == 1:
            expected = expected[0] if len(expected[0]) > 1 else expected[0][0]
        assert same(excel.formula(name, *cells), expected), name
    assert len(excel.library.commands) == 1


def test_errors_blanks_and_ranges(start):
    excel = start("RcxlFunctions")
    for address, value in {"A1": 20.0, "A2": 4000.0, "A4": "=1/0", "B1": "soft", "C1": 0.00345678}.items():
        excel.range(address).vba_set("Formula", value)
    excel.range("C1").vba_set("NumberFormat", "$#,##0.00")

    def beta(address):
        return excel.formula("RC_BETA1", excel.range(address))

    assert beta("A1:A4") == [[0.85], [NUM], [""], [DIV0]]
    assert beta("A1:B1") == [0.85, VALUE]
    assert list(map(beta, ["A2", "A3", "A4", "A1,A2"])) == [NUM, VALUE, DIV0, VALUE]
    assert excel.formula("RC_PHI", excel.range("C1"), 420.0) == rcxl.RC_PHI(0.00345678, 420)
    assert excel.formula("RC_MR", *BEAM, None, None, 600.0, 100.0) == rcxl.RC_MR(*BEAM, bf=600, hf=100)
    assert excel.formula("RC_EXPLAIN", "RC_BETA1", 4000.0)[-1][2] == "#NUM!"


def test_when_excel_starts_the_wizard_gets_its_help_and_open_workbooks_are_bound(start, sources):
    excel = start("RcxlHelp")
    excel.range("A1").vba_set("Formula2", "=_xldudf_RC_BETA1(20)")
    excel.with_events(sources).vba_get("Workbook_Open")
    assert excel.range("A1").vba_get("Formula2") == "=RC_BETA1(20)"
    assert excel.described == {
        f"'rcxl.xlam'!{name}": (f"rcxl: {f.category}", f.summary[:255], [a.description[:255] for a in f.arguments])
        for name, f in catalogue().items()
    }


def beta(excel):
    return excel.evaluate('RcxlResult("RC_BETA1", Array(20, Empty))')


def test_a_workbook_cannot_choose_the_interpreter(start):
    excel = start()
    excel.sheet(1).sheet.vba_set("Name", "xlwings.conf")
    excel.sheet(1).set_value("A1", "INTERPRETER_WIN")
    excel.sheet(1).set_value("B1", "other.exe")
    assert beta(excel) == 0.85
    assert excel.library.commands == [f'"{PYTHON}" -E -P -c "import xlwings; xlwings.serve(\'$(CLSID)\')"']
    assert re.fullmatch(r"C:\\Users\\Ayşe O'Neil\\rcxl\\Scripts\\xlwings\d\d-[\d.]+dll", *excel.library.files)
    with pytest.raises(InputError, match="plainer name"):
        modules(r"C:\$(Env)\pythonw.exe")


def test_a_python_that_dies_is_started_again(start):
    excel = start()
    assert beta(excel) == 0.85
    excel.library.crashes = 1
    assert (beta(excel), len(excel.library.commands)) == (0.85, 2)


def test_a_python_that_will_not_start_is_reported_once(start):
    excel, now = start(), datetime(2026, 1, 1)
    excel.freeze_clock(now)
    excel.library.starts = False
    assert [beta(excel) for _ in range(3)] == [NA] * 3
    assert len(excel.library.commands) == len(excel.dialogs) == 1
    assert "rcxl doctor" in excel.dialogs[0][1]
    excel.library.starts = True
    excel.freeze_clock(now + timedelta(minutes=1))
    assert beta(excel) == 0.85


def test_a_cell_cannot_run_the_ribbons_jobs(start, tmp_path):
    excel = start()
    excel.caller = excel.range("A1")
    with pytest.raises(Exception, match="not a worksheet function"):
        excel.evaluate(f'RcxlJob("new_workbook", Array("wind_load", "{tmp_path}/x.xlsx"))')
    assert list(tmp_path.iterdir()) == []


def test_a_colleagues_link_is_pointed_here(start):
    excel = start()
    excel.links[:] = [r"C:\Users\ali\XLSTART\RCXL.xlam", r"C:\jobs\not-rcxl.xlam"]
    excel.range("A1").vba_set("Formula", "=RC_BETA1(20)")
    assert excel.run("RcxlRelink", excel.workbook) == ""
    assert excel.links == [excel.addin.FullName(), r"C:\jobs\not-rcxl.xlam"]
    assert excel.library.commands == []


def test_calls_from_other_hosts_are_entered_again(start):
    excel = start()
    excel.range("A1").vba_set("Formula2", "=2*_xldudf_RC_BETA1(20)")
    excel.range("A2").vba_set("Formula2", '=ORG.RCXL.FUNCTIONS.RC_BETA1(20)&"_xludf.RC_MR("')
    excel.range("B1:B2").vba_set("FormulaArray", "=_xldudf_RC_BETA1(C1:C2)")
    excel.range("D1").vba_set("Formula", "=SUM(my_cells)")
    excel.add_named_range("factor", "=_xldudf_RC_BETA1(35)")
    excel.workbook.saved = True
    assert excel.run("RcxlRelink", excel.workbook) == ""
    assert [excel.range(cell).vba_get("Formula2") for cell in ("A1", "A2", "B2", "D1")] == [
        "=2*RC_BETA1(20)",
        '=RC_BETA1(20)&"_xludf.RC_MR("',
        "=RC_BETA1(C1:C2)",
        "=SUM(my_cells)",
    ]
    assert excel.range("B1:B2").vba_get("HasArray") is True
    assert excel.named_range("factor").refers_to == "=RC_BETA1(35)"
    assert excel.evaluate("ActiveWorkbook.Saved And Application.EnableEvents") is True
    assert excel.evaluate("Application.Calculation = xlCalculationAutomatic") is True


def refuse(*_):
    raise error(1004, "Excel says no.")


@pytest.mark.parametrize(("protected", "cause"), [(False, "Excel says no."), (True, "Its sheet is protected.")])
def test_a_formula_that_cannot_be_entered_is_reported_with_its_cause(start, monkeypatch, protected, cause):
    excel = start()
    excel.range("A1").vba_set("Formula", "=_xldudf_RC_BETA1(20)")
    excel.give(type(excel.sheet(1).sheet), "ProtectContents", lambda _: protected)
    monkeypatch.setattr(Range._vba_members["formula2"], "setter", refuse)
    excel.run("RcxlRelinkActive", Button())
    assert excel.dialogs[0][1].startswith("1 rcxl formula(s) could not be linked")
    assert f"Sheet1!A1: {cause}" in excel.dialogs[0][1]
    assert excel.evaluate("Application.EnableEvents And Application.Calculation = xlCalculationAutomatic") is True


def test_other_workbooks_do_not_start_python_and_ours_ask_it_once(start):
    excel = start()
    for row, formula in enumerate(["=beam_width*MAX(1,2)", "=bar_dia^2*PI()/4", "=MY_RC_MR(1)", "=RC_MRX(1)"], 1):
        excel.range(f"A{row}").vba_set("Formula", formula)
    assert (excel.run("RcxlRelink", excel.workbook), excel.library.commands) == ("", [])
    excel.range("B1:B20").vba_set("Formula", "=SUM(1,_xldudf_RC_BETA1(20))")
    assert (excel.run("RcxlRelink", excel.workbook), len(excel.library.commands)) == ("", 1)
    assert excel.range("B20").vba_get("Formula") == "=SUM(1,RC_BETA1(20))"


def test_a_workbook_that_leaves_protected_view_is_bound_when_it_is_activated(start, sources, monkeypatch):
    excel = start("RcxlHelp")
    addin = excel.with_events(sources)
    excel.range("A1").vba_set("Formula", "=_xldudf_RC_BETA1(20)")
    with monkeypatch.context() as protected_view:
        protected_view.setattr(Workbook._vba_members["linksources"], "getter", refuse)
        addin.vba_get("host_WorkbookOpen", [excel.workbook])
    assert "_xldudf_" in excel.range("A1").vba_get("Formula")
    addin.vba_get("host_WorkbookActivate", [excel.workbook])
    assert (excel.range("A1").vba_get("Formula"), excel.dialogs) == ("=RC_BETA1(20)", [])


@pytest.mark.parametrize("replaces", [True, False])
def test_a_long_array_formula_is_checked_after_replace(start, replaces):
    excel, block = start(), SimpleNamespace(formula="=_xldudf_RC_BETA1(C1:C2" + "+0" * 130 + ")")

    def replace(_, what, replacement, *__):
        block.formula = block.formula.replace(what, replacement) if replaces else block.formula

    excel.range("B1:B2").vba_set("FormulaArray", "=1")
    excel.give(Range, "Formula", lambda _: block.formula)
    excel.give(Range, "Replace", replace, "What", "Replacement", "LookAt", "MatchCase")
    assert ("entered again by hand" in excel.run("RcxlRelink", excel.workbook)) != replaces
    assert block.formula.startswith("=RC_BETA1(") == replaces


@pytest.mark.slow
def test_help_is_given_from_a_shown_add_in_and_one_refusal_drops_no_other(start, sources):
    excel = start("RcxlHelp")
    excel.refuses_help = lambda macro: excel.is_addin or macro.endswith("!RC_MR")
    excel.with_events(sources).vba_get("Workbook_Open")
    assert (len(excel.described), excel.is_addin) == (len(catalogue()) - 1, True)


def test_whole_columns_are_cut_to_the_used_rows(start):
    excel = start()
    for address, value in {"A1": 0.002, "A3": 0.006, "B1": 420.0, "B3": 420.0, "D4": "a remark"}.items():
        excel.range(address).vba_set("Value", value)
    got = excel.evaluate('RcxlResult("RC_PHI", Array(Range("A:A"), Range("B:B")))')
    assert got == [[0.65], [""], [0.9], [""]]


def test_explain_this_cell(start):
    excel = start()
    excel.run("RcxlExplain", Button())
    assert "calls no rcxl function" in excel.dialogs.pop()[1]

    def recalculate(cell):
        excel.caller = cell
        excel.evaluate('RcxlResult("RC_BETA1", Array(35, Empty))')

    excel.range("A1").vba_set("Formula", "=RC_BETA1(35)")
    excel.give(Range, "Calculate", recalculate)
    excel.run("RcxlExplain", Button())
    rows = excel.sheet("Working").rows()
    assert (excel.dialogs, rows[0][:2]) == ([], ["Sheet1!A1", "=RC_BETA1(35)"])
    assert rows[-1][:3] == ["Result", "RC_BETA1", pytest.approx(0.8)]
    assert "(35" in rows[-2][5]


@pytest.mark.slow
def test_new_from_template_asks_before_it_replaces_a_file(start, tmp_path):
    excel, path, opened = start(), tmp_path / "job 12.xlsx", []
    excel.give(type(excel.application.workbooks_), "Open", lambda _, file: opened.append(file), "Filename")
    excel.run("RcxlNew", Button("wind_load"))
    excel.chosen_file = str(path)
    path.write_text("mine")
    excel.answer_dialogs(7)
    excel.run("RcxlNew", Button("wind_load"))
    assert (path.read_text(), opened) == ("mine", [])
    excel.answer_dialogs(6)
    excel.run("RcxlNew", Button("wind_load"))
    assert (openpyxl.load_workbook(path).sheetnames[0], opened) == ("Wind", [str(path)])


@pytest.mark.slow
def test_a_template_in_a_chosen_code_is_saved_to_onedrive_by_excel(start, xlwings_server):
    excel, seen = start(), []

    def open_book(_, file):
        book = Book.open(file)
        seen.append((book["code"], book["units"]))
        return excel.workbook

    excel.give(type(excel.application.workbooks_), "Open", open_book, "Filename")
    excel.give(Workbook, "SaveAs", lambda _, file: seen.append(file), "Filename")
    excel.chosen_file = "https://office.example/Documents/section.xlsx"
    excel.run("RcxlNew", Button("section ACI318-14 US"))
    assert (excel.dialogs, seen) == ([], [("ACI318-14", "US"), excel.chosen_file])
    assert list(xlwings_server.home.glob("rcxl-report-*")) == []


def test_export_report_has_the_changes_that_are_not_saved(start, tmp_path):
    excel = start()
    excel.give(type(excel.application.workbooks_), "Open", lambda *_: None, "Filename")
    excel.sheet(1).set_value("A1", 35.0)
    excel.range("A2").vba_set("Formula", "=RC_BETA1(A1)")
    excel.chosen_file = str(tmp_path / "report.xlsx")
    excel.run("RcxlReport", Button())
    assert excel.dialogs == []
    assert openpyxl.load_workbook(tmp_path / "report.xlsx")["Sheet1"]["A2"].value == pytest.approx(0.8)


def test_the_function_reference(start, xlwings_server):
    start().run("RcxlReference", Button())
    page = (xlwings_server.home / "functions.html").read_text("utf-8")
    assert re.findall(r'<h3 id="(\w+)"', page) == list(catalogue())

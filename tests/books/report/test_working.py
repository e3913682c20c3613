"""What a report works, in which order, and on how many pages."""

import io
import re
from functools import cache

import openpyxl
import pytest
from pypdf import PdfReader

from rcxl.books import pdf
from rcxl.books.report import report_bytes
from rcxl.books.report.choosing import ReportContents
from rcxl.books.report.equations import equation
from rcxl.books.report.findings import Findings
from rcxl.catalogue.working import Line
from rcxl.core.errors import InputError
from rcxl.core.shipped import shipped
from rcxl.recalc import Book
from rcxl.recalc.package import Package
from rcxl.recalc.typed import assign
from tests.books.report.test_report import formulas, lines, text
from tests.recalc.office import workbook_of
from tests.released.releases import FORMAT_1
from tests.tools import libreoffice

RELEASED = FORMAT_1.folder / "workbooks"
WINDY = ("frame_column", "lateral=wind", "Vw=50", "Mw_top=90", "Mw_foot=-90")
TWISTED = ("beam", "code=ACI318-19", "fc=30", "fyw=420", "T=25")


@cache
def found(name, *settings, folder=None):
    book = Book.open((folder or shipped("workbooks")) / f"{name}.xlsx")
    for setting in settings:
        assign(book, setting)
    return Findings(book)


@cache
def report(*case, **options):
    return report_bytes(found(*case).book, found(*case), **options)


@cache
def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def visible(workbook):
    return [sheet for sheet in workbook if sheet.sheet_state == "visible"]


def shown_lines(sheet):
    return [line for row, line in enumerate(lines(sheet), 1) if line and not sheet.row_dimensions[row].hidden]


def columns(path, moments):
    cells = {}
    for row, moment in enumerate(moments, 1):
        check = f'COL_CHECK(1000,B{row},0,SEC_RECT(400,400,"8Ø22",45),"C30","S420","TS500")'
        cells |= {f"A{row}": f"K{row}", f"B{row}": moment, f"C{row}": f'=RC_VERDICT({check},"status")'}
    return workbook_of(path, cells)


def test_a_member_reads_inputs_then_drawings_then_calculations():
    workbook, source = opened(report(*WINDY)), openpyxl.load_workbook(shipped("workbooks") / "frame_column.xlsx")
    assert [sheet.title for sheet in visible(workbook)] == ["Summary", "Calculation", "Working"]
    assert formulas(workbook) == []
    sheet = workbook["Calculation"]
    rows = {line[0]: row for row, line in enumerate(lines(sheet), 1) if line}
    drawn = [chart.anchor._from.row for chart in sheet._charts]
    assert len(drawn) == sum(len(each._charts) for each in source) > 0
    assert rows["Design code"] < rows["Longitudinal bars"] < min(drawn) <= max(drawn) < rows["Stability index"]
    numbers = [int(first.split()[0]) for first in rows if re.match(r"\d+   ", str(first))]
    assert numbers == list(range(1, len(numbers) + 1))


def test_the_joined_sheet_leaves_a_sound_file():
    package = Package(report(*WINDY), "report")
    links = [link for part in package.parts for link in package.links(part)]
    charts = [part for part in package.parts if re.fullmatch(r"xl/charts/chart\d+.xml", part)]
    assert {link.target for link in links} <= set(package.parts)
    assert sorted(link.target for link in links if link.kind == "chart") == sorted(charts)
    typed = {entry.get("PartName") for entry in package.xml("[Content_Types].xml")} - {None}
    assert {name[1:] for name in typed} <= set(package.parts)


def test_a_tall_note_is_not_closed_up(tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active["A1"], workbook.active["A90"] = "A long note", "End"
    workbook.active.merge_cells("A1:D30")
    workbook.save(tmp_path / "in.xlsx")
    rows = opened(report_bytes(Book.open(tmp_path / "in.xlsx")))["Sheet"].row_dimensions
    assert [row for row in range(1, 91) if rows[row].hidden] == list(range(32, 90))


def test_every_typed_input_is_printed():
    for case in (WINDY, TWISTED):
        printed = [value for line in shown_lines(opened(report(*case))["Calculation"]) for value in line]
        for sheet in found(*case).book.contents.sheets.values():
            typed = [v for place, v in sheet.values.items() if place not in sheet.formulas and isinstance(v, float)]
            assert not sheet.visible or set(typed) <= set(printed)


def test_a_members_steel_is_listed_as_it_was_chosen():
    working = text(opened(report(*TWISTED))["Working"])
    assert re.search(r"bottom = ((\d+Ø\d+|none); ){2}(\d+Ø\d+|none)   ", working)
    assert re.search(r"stirrups = (Ø\d+/\d+; ){2}Ø\d+/\d+ ", working)


def test_the_governing_combination_is_named_and_worked_alone():
    book, workbook = found(*WINDY).book, opened(report(*WINDY))
    names = [name for (name,) in book.rows("names") if name]
    bars = [line[0] for line in lines(workbook["Working"]) if line and re.match(r"\d+   ", line[0])]
    assert len(names) > 3
    assert [bar.split(":  ")[1] for bar in bars if "Every load combination" in bar] == [book["governs"]]
    assert f"case {names.index(book['governs']) + 1}, {book['governs']}" in text(workbook["Summary"])
    assert text(workbook["Working"]).count("fcd = fck/1.5 = 30 MPa / 1.5") == 1
    assert all(words in text(workbook["Summary"]) for words in ("Not checked: ", "†", "--full"))


def test_full_has_every_call_and_every_sheet():
    workbook, findings = opened(report(*WINDY, full=True)), found(*WINDY)
    own = [sheet.name for sheet in findings.book.contents.sheets.values() if sheet.visible]
    assert [sheet.title for sheet in visible(workbook)] == ["Summary", *own, "Working"]
    bars = [line for line in lines(workbook["Working"]) if line and re.match(r"\d+   ", line[0])]
    assert len(bars) == len(findings.calls)


def test_the_worst_member_is_worked_or_those_named(rcxl, tmp_path):
    source = columns(tmp_path / "in.xlsx", [100, 180, 140])

    def worked(*options):
        assert rcxl("report", source, "-o", "out.xlsx", *options).status == 0
        return re.findall(r"\d   (K\d):  OK", text(openpyxl.load_workbook("out.xlsx")["Working"]))

    assert worked() == ["K2"]
    members = [line[:3] for line in lines(openpyxl.load_workbook("out.xlsx")["Summary"]) if line[2:3] == ["OK"]]
    assert [line[0] for line in sorted(members, key=lambda line: line[1])] == ["K1", "K3", "K2"]
    assert worked("--member", "k3", "--member", "K1") == ["K1", "K3"]
    assert rcxl("report", source, "--member", "K9").refused("K9", "K1, K2, K3")


def test_a_continuous_beam_works_its_worst_span_or_those_named():
    findings = found("continuous_beam")
    governs = re.search(r"[Ss]pan \d", findings.reason)[0].capitalize()
    for names, wanted in (((), [governs]), (["span 2", "1"], ["Span 1", "Span 2"])):
        assert [part.title for part in ReportContents(findings, names).parts if part.member] == wanted


def test_a_section_works_its_governing_load_case():
    findings = found("section")
    ratios = [worked.result for worked in findings.calls if worked.function.name == "COL_RATIO"]
    assert ratios[0] < max(ratios)
    assert [p.worked.result for p in ReportContents(findings).parts if p.worked.function.name == "COL_RATIO"] == [
        max(ratios)
    ]


def test_a_failure_outranks_a_higher_ratio_that_passes(tmp_path):
    book = Book.open(columns(tmp_path / "in.xlsx", [180, 900, 400]))
    assert [part.title[:9] for part in ReportContents(Findings(book)).parts if part.member] == ["K2:  FAIL"]


def test_a_released_schedule_works_its_worst_row():
    findings = found("column_schedule", folder=RELEASED)
    ratios = {name: ratio for (name,), (ratio,) in zip(*map(findings.book.rows, ("id", "ratio")), strict=True) if name}
    for names, wanted in (((), max(ratios, key=ratios.get)), (["C2"], "C2")):
        assert {part.title.split(":  ")[1] for part in ReportContents(findings, names).parts} == {wanted}
    with pytest.raises(InputError, match="C77"):
        ReportContents(findings, ["C77"])


def test_a_long_table_of_ones_own_is_whole_unless_it_has_ratios(tmp_path):
    cells = {f"A{row}": 400.0 + row for row in range(2, 22)}
    cells |= {f"B{row}": f'=100/RC_MR(250,A{row},"3Ø18","C25","S420","TS500")' for row in range(2, 22)}
    for header, rows in (("Inverse", list(range(2, 22))), ("Utilisation", [2])):
        book = Book.open(workbook_of(tmp_path / f"{header}.xlsx", cells | {"B1": header}))
        assert [part.worked.places[0].top for part in ReportContents(Findings(book)).parts] == rows


@pytest.mark.parametrize(("code", "own", "paper"), [("TS500", None, 9), ("ACI318-19 US", None, 1), ("TS500", 1, 1)])
def test_the_paper_is_the_workbooks(code, own, paper, tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active["A1"], workbook.active.page_setup.paperSize = f'=COL_EMIN(20,"{code}")', own
    workbook.save(tmp_path / "in.xlsx")
    assert [sheet.page_setup.paperSize for sheet in opened(report_bytes(Book.open(tmp_path / "in.xlsx")))] == [
        paper
    ] * 3


@pytest.mark.parametrize(
    ("formula", "numbers", "value", "written"),
    [
        ("k1 c", "0.85 × 100 mm", 85.0, "a = k1 c = 0.85 × 100 mm"),
        ("d/2; as V ≤ W", "400 mm / 2; as 1 kN ≤ 2 kN", 200.0, "a = d/2  [as V ≤ W: 1 kN ≤ 2 kN] = 400 mm / 2"),
        ("solved: C = T", "solved: 5 kN = 5 kN", 85.0, "a: solved so that C = T: 5 kN = 5 kN"),
        ("from the section", "", 85.0, "a: from the section"),
        ("x > y", "3 > 2", "yes", "a = x > y: 3 > 2"),
    ],
)
def test_a_step_as_an_equation(formula, numbers, value, written):
    assert " ".join(equation(Line("Step, a", formula, value, numbers=numbers, symbol="a"))).strip() == written


@pytest.mark.slow
def test_a_member_takes_eight_pages_at_most_and_none_is_blank(tmp_path):
    libreoffice()
    sparse = openpyxl.Workbook()
    sparse.active["A1"], sparse.active["A200"], sparse.active.print_area = "=RC_BETA1(25)", "End", "A1:D400"
    sparse.save(tmp_path / "in.xlsx")
    printed = pdf.printed([report(*WINDY), report(*TWISTED), report_bytes(Book.open(tmp_path / "in.xlsx"))])
    column, beam, own = ([page.extract_text() for page in PdfReader(io.BytesIO(data)).pages] for data in printed)
    assert len(column) <= 8
    assert len(beam) <= 8
    assert "Torsion with shear" in " ".join(beam[-4:])
    assert min(len(page.split()) for page in column + beam) > 45
    assert len(own) == 3

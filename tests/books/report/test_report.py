"""`rcxl report`."""

from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

from rcxl import __version__
from rcxl.books import pdf
from rcxl.core.shipped import shipped
from tests.recalc import office
from tests.recalc.office import parts_of, resistance, workbook_of
from tests.tools import libreoffice

WIND = shipped("workbooks") / "wind_load.xlsx"


def lines(sheet):
    return [[value for value in row if value is not None] for row in sheet.iter_rows(values_only=True)]


def text(sheet):
    return "\n".join(" ".join(map(str, line)) for line in lines(sheet))


def formulas(workbook):
    return [cell for sheet in workbook for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]


def test_an_offices_workbook_opens_without_the_add_in(rcxl, tmp_path):
    source = office.beam_sheet(tmp_path / "beam.xlsm")
    assert rcxl("report", source, "--set", "d=600", "-o", "out.xlsx").status == 0
    report, parts = openpyxl.load_workbook("out.xlsx"), parts_of("out.xlsx")
    assert report.sheetnames == ["Summary", "S", "Working"]
    assert formulas(report) == []
    assert report["S"]["B4"].value == pytest.approx(resistance(600))
    assert (len(report["S"]._charts), len(report["S"]._images), report["S"]["B1"].font.b) == (1, 1, True)
    assert "xl/vbaProject.bin" not in parts
    assert b"macroEnabled" not in parts["[Content_Types].xml"]
    assert all(sheet.sheet_properties.pageSetUpPr.fitToPage for sheet in report)


def test_the_summary_gives_checks_code_and_version(rcxl, beam):
    rcxl("report", beam, "--set", "M=500", "-o", "out.xlsx")
    summary = openpyxl.load_workbook("out.xlsx")["Summary"]
    assert ["FAIL", "Checks that fail: 1 of 1."] in lines(summary)
    assert ["Bending (NOT OK)", "FAIL", "'S'!B5"] in lines(summary)
    assert ["Changed from it", "'S'!B3 = 500"] in lines(summary)
    assert all(words in text(summary) for words in (f"rcxl {__version__}", "TS 500", "SI units", "beam.xlsx"))


def test_each_different_call_is_worked_once(rcxl, tmp_path):
    calls = {f"B{row}": f'=RC_MR(250,A{row},"3Ø18","C25","S420","TS500")' for row in (1, 2, 3)}
    source = workbook_of(tmp_path / "in.xlsx", {"A1": 460, "A2": 600, "A3": 460, "C1": "=2*RC_BETA1(25)"} | calls)
    rcxl("report", source, "-o", "out.xlsx")
    working = openpyxl.load_workbook("out.xlsx")["Working"]
    results = [line[2] for line in lines(working) if line[:1] == ["Result"]]
    assert results == pytest.approx([resistance(460), 0.85, resistance(600)])
    assert all(words in text(working) for words in ("'S'!B1, B3", "d = 600 mm", "TS 500"))
    rcxl("report", source, "--calls", "1", "-o", "out.xlsx")
    assert "2 more calls are not in the working" in text(openpyxl.load_workbook("out.xlsx")["Summary"])


def test_a_call_is_worked_with_its_final_values_alone(rcxl, tmp_path):
    cells = {"A1": '=RC_MR(250,INDIRECT("B"&C1),"3Ø18","C25","S420","TS500")', "C1": "=1+1", "B2": "=B3+60"}
    rcxl("report", workbook_of(tmp_path / "in.xlsx", cells | {"B3": '=INDIRECT("B4")', "B4": "=B5*2", "B5": "=200"}))
    working = lines(openpyxl.load_workbook("in_report.xlsx")["Working"])
    assert [line[2] for line in working if line[:1] in (["Result"], ["Error"])] == pytest.approx([resistance(460)])


def test_errors_make_the_verdict_and_are_explained(rcxl, beam):
    assert rcxl("report", beam, "--set", "bars=3Ø", "-o", "out.xlsx").status == 1
    summary = openpyxl.load_workbook("out.xlsx")["Summary"]
    assert summary["A5"].value == "ERROR"
    assert any(line[:2] == ["'S'!B4", "#VALUE!"] and "3Ø" in line[2] for line in lines(summary))


@pytest.mark.parametrize(
    ("formula", "verdict"),
    [
        ('=IF(1>2,"O.K.","N.G.")', "FAIL"),
        ('=IF(1<2,"Safe","Unsafe")', "OK"),
        ('=IF(1>2,"OK","Add stirrups")', "FAIL"),
        ('=IF(1>2,"UYGUN","UYGUN DEĞİL")', "FAIL"),
        ("=IF(1>2,A2,A3)", "FAIL"),
        ('=IF(1>2,"OK","n/a")', "No checks"),
        ('=IF(1<2,"Failure load","Ng = 5")', "No checks"),
        ('="Ng = "&5', "No checks"),
    ],
)
def test_an_offices_own_words_for_a_check(rcxl, tmp_path, formula, verdict):
    rcxl("report", workbook_of(tmp_path / "in.xlsx", {"A1": formula, "A2": "OK", "A3": "FAIL"}))
    assert openpyxl.load_workbook("in_report.xlsx")["Summary"]["A5"].value == verdict


def test_a_workbook_without_checks_is_not_called_ok(rcxl, tmp_path):
    rcxl("report", workbook_of(tmp_path / "in.xlsx", {"A1": "=1+1"}, Summary={"A1": 5}))
    report = openpyxl.load_workbook("in_report.xlsx")
    assert report.sheetnames == ["Summary 2", "S", "Summary"]
    assert report["Summary 2"]["A5"].value == "No checks"


def test_a_template_keeps_its_charts_and_loses_its_unused_rows(rcxl):
    rcxl("report", WIND, "--set", "project=Depot", "-o", "out.xlsx")
    report = openpyxl.load_workbook("out.xlsx")
    sheet = report.worksheets[1]
    assert formulas(report) == []
    assert len(sheet._charts) == len(openpyxl.load_workbook(WIND).worksheets[0]._charts) > 0
    assert sum(bool(row.hidden) for row in sheet.row_dimensions.values()) >= 34
    assert all(words in text(report["Summary"]) for words in ("Depot", "UBC-97", "Base shear", "Overturning"))


@pytest.mark.parametrize("typed", ["=1+1", '=HYPERLINK("#A1","x")', "@SUM(1)", "<b>&P</b>", "#REF!"])
def test_a_users_text_stays_text(rcxl, tmp_path, typed):
    rcxl("report", WIND, "--set", f"project={typed}", "--set", f"exposure={typed}", "-o", "out.xlsx")
    report = openpyxl.load_workbook("out.xlsx")
    assert formulas(report) == []
    assert (report["Summary"]["B2"].value, report["Summary"]["B2"].data_type) == (typed, "s")


def test_a_file_name_and_a_caption_stay_text(rcxl, beam):
    rcxl("report", beam.rename("=1+1&P.xlsx"), "--set", "A5==2+2\x07", "-o", "out.xlsx")
    report = openpyxl.load_workbook("out.xlsx")
    assert formulas(report) == []
    assert report["Summary"]["A1"].value == "=1+1&P"
    assert ["=2+2 ", "OK", "'S'!B5"] in lines(report["Summary"])


def test_an_earlier_report_is_kept_unless_it_is_named(rcxl, beam):
    Path("beam_report.xlsx").write_bytes(b"signed")
    assert "beam_report-2.xlsx" in rcxl("report", beam).out
    assert Path("beam_report.xlsx").read_bytes() == b"signed"


@pytest.mark.slow
def test_pdf(rcxl):
    libreoffice()
    assert rcxl("report", WIND, "--pdf", "-o", "out.xlsx").status == 0
    pages = PdfReader("out.pdf").pages
    printed = " ".join(page.extract_text() for page in pages)
    assert all(words in printed for words in ("Summary", "1216", "WIND_BUILDING", f"Page 1 of {len(pages)}"))
    assert "#" not in printed
    assert {round(float(page.mediabox.width)) for page in pages} == {595}


def test_pdf_without_libreoffice_writes_nothing(rcxl, beam, monkeypatch):
    monkeypatch.setattr(pdf, "libreoffice", lambda: None)
    assert rcxl("report", beam, "-o", "out.pdf").refused("needs LibreOffice")
    assert not Path("out.pdf").exists()

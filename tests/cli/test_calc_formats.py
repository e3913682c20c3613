"""Workbooks that are .xls, .xlsb or .ods."""

import re
import struct
from pathlib import Path

import pytest

from rcxl.books import converting
from tests.cli.test_calc import COMPOUND
from tests.recalc import office
from tests.recalc.office import parts_of, repack, resistance, stored
from tests.tools import libreoffice

OFFICE = "urn:oasis:names:tc:opendocument:xmlns"
MACRO = """<script:module xmlns:script="http://openoffice.org/2000/script" script:name="M" script:language="StarBasic">
Sub Opened
ThisComponent.Sheets(0).getCellRangeByName("A1").Value = 999
End Sub</script:module>"""


@pytest.mark.slow
def test_an_xls_is_filled_and_written_as_xlsx(rcxl, tmp_path):
    old = office.converted(office.workbook_of(tmp_path / "own.xlsx", {"A1": 460, "B4": "=A1/8"}), "xls")
    before = old.read_bytes()
    Path("members.csv").write_text("id,A1\nK1,600\n")
    done = rcxl("fill", old, "members.csv", "-o", "out")
    assert (done.status, "converted" in done.out, old.read_bytes()) == (0, True, before)
    assert stored("out/K1.xlsx")["S"]["B4"].value == 75


def ods_with_a_macro(path):
    spaces = "".join(f' xmlns:{name}="{OFFICE}:{name}:1.0"' for name in ("office", "table", "script"))
    content = f"""<office:document-content{spaces} xmlns:xlink="http://www.w3.org/1999/xlink"
        xmlns:of="{OFFICE}:of:1.2" xmlns:dom="http://www.w3.org/2001/xml-events" xmlns:ooo="http://openoffice.org/2004/office">
        <office:scripts><office:event-listeners><script:event-listener script:language="ooo:script"
        script:event-name="dom:load" xlink:type="simple"
        xlink:href="vnd.sun.star.script:Standard.M.Opened?language=Basic&amp;location=document"/>
        </office:event-listeners></office:scripts>
        <office:body><office:spreadsheet><table:table table:name="S"><table:table-row>
        <table:table-cell office:value-type="float" office:value="460"/>
        <table:table-cell office:value-type="float" office:value="1"
        table:formula='of:=ORG.RCXL.FUNCTIONS.RC_MR(250;[.A1];"3Ø18";"C25";"S420";"TS500")'/>
        </table:table-row></table:table></office:spreadsheet></office:body></office:document-content>"""
    kind, library = "application/vnd.oasis.opendocument.spreadsheet", 'xmlns:l="http://openoffice.org/2000/library"'
    parts = {
        "content.xml": re.sub(r">\s+<", "><", content),
        "Basic/Standard/M.xml": MACRO,
        "Basic/Standard/script-lb.xml": f'<l:library {library} l:name="Standard"><l:element l:name="M"/></l:library>',
        "Basic/script-lc.xml": f'<l:libraries {library}><l:library l:name="Standard" l:link="false"/></l:libraries>',
    }
    entries = {"/": kind} | dict.fromkeys(parts, "text/xml")
    listed = "".join(f'<m:file-entry m:full-path="{name}" m:media-type="{of}"/>' for name, of in entries.items())
    manifest = f'<m:manifest xmlns:m="{OFFICE}:manifest:1.0">{listed}</m:manifest>'
    return repack(path, {"mimetype": kind, "META-INF/manifest.xml": manifest} | parts)


@pytest.mark.slow
def test_an_ods_is_compared_and_its_macro_is_not_run(rcxl, tmp_path):
    libreoffice()
    done = rcxl("calc", ods_with_a_macro(tmp_path / "own.ods"), "--compare", "-o", "out.xlsx")
    assert [cell.value for cell in stored("out.xlsx")["S"][1]] == pytest.approx([460, resistance(460)])
    assert ["'S'!B1", "1"] in [line.split()[:2] for line in done.out.splitlines()]


def record(kind, data=b""):
    """A record of [MS-XLSB], of under 128 bytes."""
    return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(data)]) + data


def xlsb(path):
    """A1 is 6, and B1 is =A1*7."""
    parts = parts_of(office.workbook_of(path, {"A1": 1}))
    names = b"".join(struct.pack("<I", len(text)) + text.encode("utf-16-le") for text in ("rId1", "S"))
    book = record(131) + record(143) + record(156, struct.pack("<II", 0, 1) + names) + record(144) + record(132)
    times = b"\x44" + struct.pack("<IH", 0, 0xC000) + b"\x1e\x07\x00\x05"
    cells = record(0, struct.pack("<IIHHBI", 0, 0, 300, 0, 0, 0)) + record(5, struct.pack("<IId", 0, 0, 6))
    cells += record(9, struct.pack("<IIdHI", 1, 0, 42, 0, len(times)) + times + bytes(4))
    sheet = record(129) + record(145) + cells + record(146) + record(130)
    main = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
    types = parts["[Content_Types].xml"].replace(main, b"application/vnd.ms-excel.sheet.binary.macroEnabled.main")
    return repack(
        path,
        {
            "[Content_Types].xml": types.replace(b"workbook.xml", b"workbook.bin"),
            "_rels/.rels": parts["_rels/.rels"].replace(b"workbook.xml", b"workbook.bin"),
            "xl/_rels/workbook.bin.rels": parts["xl/_rels/workbook.xml.rels"].replace(b"sheet1.xml", b"sheet1.bin"),
            "xl/workbook.bin": book,
            "xl/worksheets/sheet1.bin": sheet,
        },
    )


def test_an_xlsb_is_reported(rcxl, tmp_path):
    libreoffice()
    assert rcxl("report", xlsb(tmp_path / "own.xlsb"), "--set", "A1=8").status == 0
    assert stored("own_report.xlsx")["S"]["B1"].value == 56


def test_without_libreoffice_the_message_says_what_to_do(rcxl, tmp_path, monkeypatch):
    monkeypatch.setattr(converting, "libreoffice", lambda: None)
    (tmp_path / "own.xls").write_bytes(COMPOUND)
    for path in ("own.xls", xlsb(tmp_path / "own.xlsb"), ods_with_a_macro(tmp_path / "own.ods")):
        assert rcxl("calc", path).refused("LibreOffice", "save it as .xlsx", Path(path).suffix)

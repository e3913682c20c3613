"""`rcxl calc`, and files that cannot be read or written."""

import os
import zipfile
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName

from rcxl.core.shipped import shipped
from rcxl.recalc import contents, package
from tests.recalc import office
from tests.recalc.office import SHEET, edit, parts_of, repack, resistance, stored, workbook_of

COMPOUND = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(504)


def test_set_by_name_and_by_address(rcxl, beam):
    before = beam.read_bytes()
    done = rcxl("calc", beam, "--set", "D=600", "--set", "S!B3=500", "--get", "B4", "-o", "out.xlsx")
    sheet = stored("out.xlsx")["S"]
    assert (done.status, sheet["B4"].value, sheet["B5"].value) == (0, pytest.approx(resistance(600)), "NOT OK")
    assert f"B4 = {resistance(600):.10g}" in done.out
    assert "FAIL" in done.out
    assert beam.read_bytes() == before


def test_without_an_output_nothing_is_written(rcxl, beam, tmp_path):
    assert "Nothing was written" in rcxl("calc", beam).out
    assert list(tmp_path.iterdir()) == [beam]


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        (" 1e3 ", 1000),
        ("-2.5", -2.5),
        ("2,5", 2.5),
        ("true", True),
        ("007", "007"),
        ('"12"', "12"),
        ("nan", "nan"),
        ("", None),
        ("=1+1", "=1+1"),
        ("<b>Şantiye & Co</b>", "<b>Şantiye & Co</b>"),
    ],
)
def test_a_typed_value_is_never_a_formula(rcxl, beam, typed, value):
    assert rcxl("calc", beam, "--set", f"C20={typed}", "-o", "out.xlsx").status == 0
    cell = openpyxl.load_workbook("out.xlsx")["S"]["C20"]
    assert (cell.value, type(cell.value)) == (value, type(value))
    assert cell.data_type != "f"


def test_set_fills_ranges_dates_and_drop_downs(rcxl, beam):
    workbook = openpyxl.load_workbook(beam)
    workbook["S"]["H1"].number_format, workbook["S"]["G3"] = "dd.mm.yyyy", 99
    workbook.defined_names["spans"] = DefinedName("spans", attr_text="S!$G$1:$G$3")
    workbook.save(beam)
    settings = ["spans=4,5.5", "J1:K2=1,2;3,x", "H1=2025-06-01", "code=aci 318-19"]
    rcxl("calc", beam, *(f"--set={setting}" for setting in settings), "-o", "out.xlsx")
    sheet = stored("out.xlsx")["S"]
    assert [sheet[a].value for a in ("G1", "G2", "G3", "K1", "J2", "K2")] == [4, 5.5, None, 2, 3, "x"]
    assert (sheet["H1"].value, sheet["B6"].value) == (datetime(2025, 6, 1), "ACI318-19")


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("barz=1", "did you mean bars"),
        ("d", "NAME=VALUE"),
        ("B4=1", "only inputs can be set"),
        ("Nowhere!A1=1", "is no sheet"),
        ("G1:G2=1,2,3", "room for 2"),
        ("d=1,250", "1,250"),
    ],
)
def test_a_bad_setting_is_refused(rcxl, beam, setting, words):
    assert rcxl("calc", beam, "--set", setting, "-o", "out.xlsx").refused(words)
    assert not Path("out.xlsx").exists()


def test_errors_are_listed_with_their_causes(rcxl, beam):
    done = rcxl("calc", beam, "--set", "d=-5", "-o", "out.xlsx")
    first, second = done.out.splitlines()[:2]
    assert done.status == 1
    assert all(word in first for word in ("B4", "#NUM!", "-5"))
    assert "B5" in second
    assert stored("out.xlsx")["S"]["B5"].value == "#NUM!"


@pytest.mark.parametrize("command", ["calc", "report"])
def test_the_input_is_never_overwritten(rcxl, beam, tmp_path, command):
    before = beam.read_bytes()
    os.link(beam, "twin.xlsx")
    for name in (beam, "beam.xlsx", f"../{tmp_path.name}/beam.xlsx", "twin.xlsx", "new/../beam.xlsx"):
        assert rcxl(command, beam, "--set", "d=1", "-o", name).refused("is an input")
    assert beam.read_bytes() == before


def test_a_workbook_with_macros_keeps_its_ending(rcxl, tmp_path):
    assert rcxl("calc", office.beam_sheet(tmp_path / "beam.xlsm"), "-o", "out.xlsx").refused(".xlsm")


@pytest.mark.parametrize("command", ["calc", "report"])
def test_a_write_that_fails_leaves_the_old_output(rcxl, beam, tmp_path, monkeypatch, command):
    def full(path, data):
        with path.open("wb") as file:
            file.write(data[:100])
        raise OSError(28, "No space left on device")

    Path("out.xlsx").write_bytes(b"earlier")
    monkeypatch.setattr(Path, "write_bytes", full)
    assert rcxl(command, beam, "-o", "out.xlsx").refused("No space left")
    assert Path("out.xlsx").read_bytes() == b"earlier"
    assert {path.name for path in tmp_path.iterdir()} == {"beam.xlsx", "out.xlsx"}


def denied(*_):
    raise PermissionError(13, "Permission denied")


def test_an_output_that_is_open_in_excel(rcxl, beam, monkeypatch):
    monkeypatch.setattr(os, "replace", denied)
    assert rcxl("calc", beam, "-o", "out.xlsx").refused("open in another program")


def test_a_locked_input(rcxl, beam, monkeypatch):
    opened = Path.open
    monkeypatch.setattr(Path, "open", lambda path, *a, **k: denied() if path == beam else opened(path, *a, **k))
    assert rcxl("calc", beam).refused("locked")


def swollen(path):
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive, archive.open("x", "w") as part:
        for _ in range(package.MOST_UNPACKED // package.MB + 1):
            part.write(bytes(package.MB))


def flipped(path):
    data, entry = bytearray(path.read_bytes()), zipfile.ZipFile(path).getinfo(SHEET)
    data[entry.header_offset + 100] ^= 0xFF
    path.write_bytes(data)


SPOILED = {
    "missing": (Path.unlink, "does not exist"),
    "folder": (lambda path: (path.unlink(), path.mkdir()), "is a folder"),
    "empty": (lambda path: path.write_bytes(b""), "is empty"),
    "text": (lambda path: path.write_text("b,h\n1,2"), "not an .xlsx"),
    "cut short": (lambda path: path.write_bytes(path.read_bytes()[:2000]), "damaged"),
    "flipped byte": (flipped, "damaged"),
    "other archive": (lambda path: repack(path, {"notes.txt": "x"}), "not an .xlsx"),
    "xls": (lambda path: path.write_bytes(COMPOUND), "save it as .xlsx"),
    "encrypted": (lambda path: path.write_bytes(COMPOUND + "EncryptedPackage".encode("utf-16-le")), "encrypted"),
    "lost sheet": (lambda path: repack(path, {k: v for k, v in parts_of(path).items() if k != SHEET}), "damaged"),
    "broken xml": (lambda path: edit(path, SHEET, "</sheetData>", ""), "damaged"),
    "bad number": (lambda path: edit(path, SHEET, "<v>460", "<v>4x0"), "damaged"),
    "bad row": (lambda path: edit(path, SHEET, '<row r="1"', '<row r="0"'), "damaged"),
    "bad column": (lambda path: edit(path, SHEET, 'r="B1"', 'r="ZZZZ1"'), "damaged"),
    "entities": (lambda path: edit(path, SHEET, "<worksheet", '<!DOCTYPE x [<!ENTITY a "b">]><worksheet'), "damaged"),
    "swollen": (swollen, "200 MB"),
}


@pytest.mark.parametrize("kind", SPOILED)
def test_an_unreadable_file_gets_one_line(rcxl, beam, kind):
    spoil, words = SPOILED[kind]
    spoil(beam)
    for command in ("calc", "report"):
        assert rcxl(command, beam, "-o", "out.xlsx").refused("beam.xlsx", words)
    assert not Path("out.xlsx").exists()


def test_too_many_cells(rcxl, tmp_path, monkeypatch):
    monkeypatch.setattr(contents, "MOST_CELLS", 50)
    path = workbook_of(tmp_path / "many.xlsx", {f"A{row}": row for row in range(1, 52)})
    assert rcxl("calc", path).refused("the limit is 50 cells")


def test_set_says_when_it_clears_the_rest_of_a_column(rcxl):
    footing = shipped("workbooks") / "footing.xlsx"
    assert (
        "--set My=40 has cleared the rest of that column, which had 2 more"
        in rcxl("calc", footing, "--set", "My=40").err
    )
    assert rcxl("calc", footing, "--set", "My=40,20,180").err == ""

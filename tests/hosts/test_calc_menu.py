"""The menu's commands in a real LibreOffice. The answers to its dialogs are given in advance."""

import json
import subprocess
import sys

import openpyxl
import pytest

pytestmark = pytest.mark.slow


def test_the_menu_has_the_ribbons_commands(calc):
    commands = ["new", "explain", "report", "reference", "selftest"]
    assert calc.menu_items() == [f"service:org.rcxl.Menu?{command}" for command in commands]


def test_new_from_template_in_a_code_and_units(calc, tmp_path):
    calc.open()
    path = tmp_path / "iş 12.xlsx"
    assert "cannot take TS500" in calc.menu("new", {"choice": "ductility TS500 SI", "path": path})
    assert calc.menu("new", {"choice": "section ACI318-14 US", "path": path}) == ""
    assert [calc.get(name) for name in ("code", "units", "verdict")] == ["ACI318-14", "US", "OK"]
    for command, more in (("report", {}), ("new", {"choice": "beam"})):
        assert "is open" in calc.menu(command, {"path": path, **more})


def test_explain_this_cell(calc):
    calc.open()
    assert "calls no rcxl function" in calc.menu("explain", {})
    calc.put("A1", 4000)
    calc.type("B2", "=2*RC_BETA1(A1)+RC_BETA1(35)")
    assert calc.menu("explain", {}, "B2") == ""
    rows = calc.get("A1:F30")
    assert [rows[0][0], rows[1][0]] == ["Working of Sheet1!B2", "=2*RC_BETA1(A1)+RC_BETA1(35)"]
    assert [row[1][:24] for row in rows if row[0] == "Error"] == ["fc = 4000 MPa is outside"]
    assert not any("WARNING" in row[0] for row in rows)


def test_a_working_that_differs_from_the_cell_says_so(calc):
    calc.open()
    calc.type("A1", "=RC_BETA1(35)+RAND()")
    assert calc.menu("explain", {}) == ""
    assert calc.get("A3").startswith("WARNING")


def test_export_report_has_the_changes_that_are_not_saved(calc, tmp_path):
    calc.open()
    calc.put("A1", 35)
    calc.type("A2", "=RC_BETA1(A1)")
    assert calc.menu("report", {"path": tmp_path / "report.xlsx"}) == ""
    assert openpyxl.load_workbook(tmp_path / "report.xlsx")["Sheet1"]["A2"].value == pytest.approx(0.8)
    assert calc.get("Sheet1!A2") == pytest.approx(0.8)


def test_the_reference_is_written_for_calc_to_open(tmp_path):
    reply = subprocess.check_output([sys.executable, "-m", "rcxl.hosts.libreoffice.menu"], input=b'["reference"]')
    assert json.loads(reply) == {"answer": (tmp_path / "rcxl/functions.html").as_uri()}
    assert '<h3 id="RC_WHY">' in (tmp_path / "rcxl/functions.html").read_text("utf-8")

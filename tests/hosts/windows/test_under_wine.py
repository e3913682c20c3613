"""The Windows package under Wine, from Install.cmd to Uninstall.cmd. The tests share one computer, in this order."""

import os
import platform
import shutil
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest

from rcxl.functions import catalogue, example_arguments, find
from rcxl.hosts.excel.values import to_excel
from tests.hosts.cells import grid, same
from tests.hosts.windows import rig
from tests.hosts.windows.computer import computer_with_package, worksheet_call
from tests.tools import program

pytestmark = pytest.mark.slow

EXAMPLES = Path(__file__).parents[3] / "examples"
DROPPED = "Lib/site-packages/rcxl/functions/rc_dropped.py"
POLICY = r"HKCU\Software\Policies\Microsoft\Office\16.0\Excel\Security"


@pytest.fixture(scope="module")
def computer(tmp_path_factory):
    if (sys.platform, platform.machine()) != ("linux", "x86_64"):
        pytest.skip("Windows' Python runs under Wine only on Linux for x86-64")
    if not rig.PYTHON_ZIP.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the Windows rig is not set up: run .ci/run")
    program("wine")
    with computer_with_package(tmp_path_factory.mktemp("windows")) as computer:
        # An older installation, since upgrading does all that a first install does.
        for old in (computer.program / DROPPED, computer.addin):
            old.parent.mkdir(parents=True)
            old.write_text("old")
        status, said = computer.double_click(computer.download / "Install.cmd")
        assert status == 0, said
        shutil.rmtree(computer.download)
        yield computer


def test_installing_again_replaces_the_program_and_the_add_in(computer):
    assert not (computer.program / DROPPED).exists()
    assert zipfile.is_zipfile(computer.addin)
    assert sorted(path.name for path in computer.program.parent.iterdir()) == ["Uninstall.cmd", "program"]


def rows(result):
    """xlwings sends one row with one dimension."""
    return [result] if isinstance(result, list) and not isinstance(result[0], list) else grid(result)


def without_causes(result):
    return [[c.partition(" ")[0] if isinstance(c, str) and c.startswith("#") else c for c in r] for r in rows(result)]


def test_every_function_through_the_dll_with_blanks_errors_and_ranges(computer):
    cases = []
    for function in catalogue().values():
        given = example_arguments(function)
        cases.append((function, given, to_excel(function.cells(*given))))
        if required := [k for k, argument in enumerate(function.arguments) if argument.required]:
            for cell, expected in ((None, "#VALUE!"), ({"error": 2042}, "#N/A")):
                cases.append((function, [*given[: required[0]], cell, *given[required[0] + 1 :]], [[expected]]))
    beta, cells = find("RC_BETA1"), [20, None, {"error": 2007}, 4000, "soft", "C35"]
    expected = [0.85, "", "#DIV/0!", "#NUM!", "#VALUE!", 0.8]
    cases += [
        (beta, [[cells]], [expected]),
        (beta, [[[cell] for cell in cells]], [[cell] for cell in expected]),
        (beta, [{"array": [20, 35]}], [[0.85, 0.8]]),
        (beta, [[[20, 35], [None, {"error": 2045}]]], [[0.85, 0.8], ["", "#SPILL!"]]),
    ]
    by_stock_route = ["rcxl.udfs", "RC_BETA1", [[[20], [35]], None]]
    *results, stock = computer.as_excel(calls=[*(worksheet_call(*case[:2]) for case in cases), by_stock_route])[
        "results"
    ]
    wrong = [
        (function.name, given, got)
        for (function, given, expected), got in zip(cases, results, strict=True)
        if not same(without_causes(got), without_causes(expected))
    ]
    assert wrong == []
    assert same(stock, [[0.85], [0.8]])


def test_the_ribbons_jobs_find_a_turkish_users_folder(computer):
    target, ribbon = computer.home / "kesit ğ.xlsx", "rcxl.hosts.excel.ribbon"
    jobs = [[ribbon, "scratch_file", ["Book1"]], [ribbon, "exists", [computer.path(target)]]]
    target.touch()
    scratch, exists = computer.as_excel(calls=jobs)["results"]
    assert scratch.startswith(computer.path(computer.program.parent))
    assert exists == "yes"


def test_doctor_as_a_command_calls_through_the_dll(computer):
    # Windows has this folder on the PATH, and Wine has not.
    status, said = computer.run("cmd", "/c", r"AppData\Local\Microsoft\WindowsApps\rcxl.cmd", "doctor")
    assert (status, "ok    a call through xlwings' DLL" in said) == (0, True), said


def test_doctor_finds_a_policy_and_a_broken_dll(computer):
    (dll,) = computer.program.glob("xlwings64-*.dll")
    whole = dll.read_bytes()
    computer.set(POLICY, "RequireAddinSig", 1)
    dll.write_bytes(b"damaged")
    status, said = computer.rcxl("doctor")
    dll.write_bytes(whole)
    computer.set(POLICY, "RequireAddinSig", None)
    assert status == 1
    assert "FAULT Excel takes only signed add-ins" in said
    assert "FAULT a call through xlwings' DLL fails" in said


def test_demo(computer):
    status, said = computer.rcxl("demo", "örnek işler")
    assert (status, len(list(computer.home.glob("örnek işler/*.xlsx")))) == (0, 4), said
    report = openpyxl.load_workbook(computer.home / "örnek işler/frame_column_report.xlsx", read_only=True)
    assert "OK" in {cell for row in report.worksheets[0].values for cell in row}


@pytest.mark.parametrize(("code_page", "name"), [("cp1252", "Träger Süd"), ("cp1254", "Kiriş ığİ")])
def test_a_schedule_saved_in_the_computers_code_page(computer, code_page, name):
    if computer.code_page != code_page:
        computer.restart(code_page)
    header, first, *_ = (EXAMPLES / "beams.csv").read_text("utf-8-sig").splitlines()
    table, output = computer.home / f"{name}.csv", computer.home / f"{name}.xlsx"
    table.write_text(f"{header}\n{first.replace('B101', name)}\n", code_page)
    status, said = computer.rcxl("schedule", table, "--code", "TS500", "-o", output)
    assert (status, f"{name}.xlsx" in said) == (0, True), said
    results = [row for sheet in openpyxl.load_workbook(output, data_only=True) for row in sheet.values if name in row]
    assert "OK" in results[0]


def test_uninstall_leaves_nothing(computer):
    status, said = computer.double_click(computer.program.with_name("Uninstall.cmd"))
    assert (status, "rcxl is removed" in said) == (0, True), said
    assert [
        path
        for path in computer.home.glob("AppData/**/*")
        if path.is_file() and "rcxl" in str(path.relative_to(computer.home))
    ] == []

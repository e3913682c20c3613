"""`rcxl eval`, `help`, `new` and `demo`."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from rcxl.books import templates
from rcxl.cli.demo import DEMO
from rcxl.functions import catalogue
from tests.recalc.office import resistance, stored

CALL = 'RC_MR(250,460,"3Ø18","C25","S420","TS500")'


@pytest.mark.parametrize("formula", [CALL, f"={CALL.lower()}", CALL.replace('"', "'"), CALL.replace(",", ";")])
def test_eval_prints_a_bare_number(rcxl, formula):
    assert float(rcxl("eval", formula).out) == pytest.approx(resistance(460))


def test_eval_takes_a_leading_minus(rcxl):
    assert float(rcxl("eval", f"-{CALL}").out) == pytest.approx(-resistance(460))


def test_eval_explains(rcxl):
    printed = rcxl("eval", CALL, "--explain").out
    assert all(words in printed for words in ("Clause", "TS 500", "kN·m"))
    assert float(printed.splitlines()[-1]) == pytest.approx(resistance(460))


def test_eval_prints_a_table_and_names_its_bad_rows(rcxl):
    done = rcxl("eval", CALL.replace("460", "{460;-1}"))
    first, second = done.out.split()
    assert (float(first), second) == (pytest.approx(resistance(460)), "#NUM!")
    assert done.refused("row 2")


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        (CALL.replace("250", "-250"), "#NUM!"),
        (CALL.replace("RC_MR", "RC_MRR"), "RC_MR"),
        (CALL.replace('"', ""), "cannot be read"),
        (CALL[:-1], "cannot be read"),
        ("", "cannot be read"),
        ("1/0", "division by zero"),
    ],
)
def test_eval_refuses(rcxl, formula, words):
    done = rcxl("eval", formula)
    assert done.refused(words)
    assert done.out == ""


def test_help_lists_every_function(rcxl):
    assert set(rcxl("help").out.split()) >= set(catalogue())


def test_help_describes_a_function_a_command_or_a_word(rcxl):
    assert all(words in rcxl("help", "rc_mr").out for words in ("RC_MR(b, d,", "kN·m", "Example: =RC_MR("))
    assert "--set" in rcxl("help", "calc").out
    found = rcxl("help", "wind").out.split()
    assert "WIND_QS" in found
    assert "RC_MR" not in found
    assert rcxl("help", "RC_MRR").refused("RC_MR")


def test_new_lists_writes_and_keeps(rcxl):
    assert [line.split()[0] for line in rcxl("new").out.splitlines()] == [*templates.names(), "selftest"]
    assert rcxl("new", "Wind-Load").status == 0
    assert stored("wind_load.xlsx").worksheets[0]["A5"].value == "OK"
    Path("wind_load.xlsx").write_bytes(b"my work")
    assert rcxl("new", "wind_load").refused("exists")
    assert Path("wind_load.xlsx").read_bytes() == b"my work"
    assert rcxl("new", "wind_load", "--force").status == 0
    assert rcxl("new", "../wind_load").refused("is no template")


@pytest.mark.slow
def test_demo_writes_templates_and_reports_and_keeps_changed_files(rcxl):
    done = rcxl("demo", "tour")
    files = {f"{name}{ending}.xlsx" for name in DEMO for ending in ("", "_report")}
    assert (done.status, done.out.count("Verdict:  OK")) == (0, 2)
    assert "Base shear" in done.out
    assert set(os.listdir("tour")) == files
    assert all(stored(Path("tour", name)).worksheets[0]["A5"].value == "OK" for name in files)
    Path("tour/wind_load.xlsx").write_bytes(b"my work")
    rcxl("demo", "tour")
    assert Path("tour/wind_load.xlsx").read_bytes() == b"my work"
    assert Path("tour/wind_load-2.xlsx").exists()


def run(*arguments, **environment):
    return subprocess.run([sys.executable, *arguments], capture_output=True, env=os.environ | environment, check=True)


def test_a_console_without_greek_spells_it_out():
    assert b"beta1" in run("-m", "rcxl", "eval", "RC_BETA1(30)", "--explain", PYTHONIOENCODING="cp437").stdout


def test_eval_loads_no_workbook_or_host_library():
    imported = run("-X", "importtime", "-m", "rcxl", "eval", "RC_BETA1(30)").stderr.decode().split()
    assert {"openpyxl", "formualizer", "lxml", "scipy", "xlwings", "starlette", "cryptography"}.isdisjoint(imported)

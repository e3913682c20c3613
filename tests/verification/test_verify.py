"""`rcxl verify` and its book."""

import openpyxl
import pytest

from rcxl import verification
from rcxl.cli import main
from rcxl.functions import catalogue
from rcxl.verification import WorkedExample


def status(*arguments):
    with pytest.raises(SystemExit) as stopped:
        main(["verify", *map(str, arguments)])
    return stopped.value.code


def test_the_book_has_every_example_and_every_function_has_one(tmp_path, capsys):
    assert status("-o", tmp_path / "book.xlsx") == 0, capsys.readouterr().out
    examples = verification.examples()
    assert f"All {len(examples)} examples agree" in capsys.readouterr().out
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    rows = list(book["Examples"].iter_rows(min_row=3, values_only=True))
    assert [row[2:6] for row in rows] == [
        (e.formula, verification.KINDS[e.kind][0], e.source, pytest.approx(e.expected)) for e in examples
    ]
    assert {row[9] for row in rows} == {"OK"}
    counts = {row[1]: row[2:6] for row in book["Functions"].iter_rows(min_row=4, values_only=True)}
    assert [name for name in catalogue() if not any(counts[name])] == []


def made(monkeypatch, *cases):
    examples = [WorkedExample("made", formula, expected, 1, kind, "a test", "") for formula, expected, kind in cases]
    monkeypatch.setattr(verification, "examples", lambda: examples)


def test_a_miss_and_an_error_each_fail(tmp_path, capsys, monkeypatch):
    cases = [("RC_BETA1(25)", 0.85), ("RC_BETA1(25)", 0.80), ("RC_BETA1(4000)", 0.85), ("WIND_ENCLOSURE(1,60)", "open")]
    made(monkeypatch, *((*case, "own") for case in cases))
    assert status("-o", tmp_path / "book.xlsx") == 1
    assert capsys.readouterr().out.count("MISSED") == 3
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    rows = [row[6:10] for row in book["Examples"].iter_rows(min_row=3, values_only=True)]
    assert rows[:2] == [(0.85, 0, 1, "OK"), (0.85, pytest.approx(6.25), 1, "FAIL")]
    assert rows[2:] == [("#NUM!", None, 1, "FAIL"), ("enclosed", None, 1, "FAIL")]
    assert book["Summary"]["A3"].value == "FAIL"


def test_only_a_number_from_outside_counts_for_a_code(tmp_path, monkeypatch):
    made(
        monkeypatch,
        ('RC_EC(25,"TS500")', 30250, "peer"),
        ('RC_EC(25,"ACI")', 23500, "own"),
        ('RC_BETA1(25,"ACI")', 0.85, "own"),
        ("WIND_QS(160)", 1216, "published"),
    )
    assert status("-o", tmp_path / "book.xlsx") == 0
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    outside = {row[1]: row[6] for row in book["Functions"].iter_rows(min_row=4, values_only=True)}
    assert (outside["RC_EC"], outside["RC_BETA1"], outside["WIND_QS"]) == ("TS500", "none", "UBC97")
    counts = {row[0]: row[1:5] for row in book["Summary"].iter_rows(values_only=True)}
    assert (counts["all"], counts["ACI318-19"]) == ((1, 0, 1, 2), (0, 0, 0, 2))


def test_another_kind_of_file_is_refused(tmp_path):
    assert status("-o", tmp_path / "book.csv") == 2

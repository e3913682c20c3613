"""The workbook of results, as values and as formulas."""

import math

import pytest
from openpyxl import load_workbook

from rcxl.cli import _tables
from rcxl.recalc import Book
from tests.bulk.schedule.samples import COLUMN, EXAMPLES, HEADER, ratio

MEMBERS = f"{HEADER},N,Mx,My,ln,note\n=1+1,{COLUMN},1200,210,50,,@SUM(A1)\n"
MEMBERS += f"K2,{COLUMN},900,480,50,3,<b>&\nK3,{COLUMN},x,1,1,,\n"


def table(path):
    header, *rows = load_workbook(path, data_only=True)["Results"].values
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.mark.parametrize("live", [[], ["--live"]])
def test_the_workbook(schedule, live):
    assert schedule(MEMBERS, *live, output="out.xlsx").status == 1
    rows, book = table("out.xlsx"), load_workbook("out.xlsx")
    assert [(row["id"], row["status"]) for row in rows] == [("=1+1", "OK"), ("K2", "FAIL"), ("K3", "ERROR")]
    assert [row["note"] for row in rows] == ["@SUM(A1)", "<b>&", None]
    assert rows[0]["ratio"] == pytest.approx(ratio(1200, 210, 50))
    assert rows[1]["steel_weight (kg)"] == pytest.approx(10 * math.pi * 0.01**2 * 3 * 7850)
    assert book["Results"].auto_filter.ref
    assert len(book["Summary"]._charts) == 1
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if "1+1" in str(cell.value)} == {"s"}
    assert any(cell.data_type == "f" for cell in cells) == bool(live)
    assert next(row[0] for row in book["Working"].values if row[0] and ": FAIL" in row[0]).startswith("K2")


def test_text_stays_text_in_a_csv_file(schedule):
    first = schedule(MEMBERS).rows[0]
    assert (first["id"], first["note"]) == ("'=1+1", "'@SUM(A1)")


@pytest.mark.parametrize("code", ["TS500", "ACI318-19"])
@pytest.mark.parametrize("name", ["columns", "beams", "slabs"])
def test_live_formulas_come_to_their_stored_values(schedule, name, code):
    forces = EXAMPLES / "etabs_forces.csv" if name == "columns" else None
    schedule(EXAMPLES / f"{name}.csv", "--live", forces=forces, code=code, output="out.xlsx")
    book = Book.open("out.xlsx")
    assert book.recalculate() == []
    book.save("again.xlsx")
    for stored, calculated in zip(table("out.xlsx"), table("again.xlsx"), strict=True):
        assert stored["status"] != "ERROR"
        assert calculated == pytest.approx(stored)


def test_live_results_follow_a_change(schedule):
    schedule(MEMBERS, "--live", output="out.xlsx")
    book = Book.open("out.xlsx")
    cells = {cell.value: f"Results!{cell.column_letter}2" for cell in load_workbook("out.xlsx")["Results"][1]}
    book.set(cells["Mx (kN·m)"], 500)
    assert (book[cells["ratio"]], book[cells["status"]]) == (pytest.approx(ratio(1200, 500, 50)), "FAIL")
    assert book["Summary!E6"] == 2


def test_only_a_long_run_shows_progress(schedule, monkeypatch):
    monkeypatch.setattr(_tables, "_LOG_EVERY", math.inf)
    assert schedule(MEMBERS).err == ""
    monkeypatch.setattr(_tables, "_LOG_EVERY", -1)
    assert "100%" in schedule(MEMBERS).err

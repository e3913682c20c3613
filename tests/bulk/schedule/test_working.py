"""The Working sheet of a schedule's workbook."""

import io

import pytest
from openpyxl import load_workbook

from rcxl.bulk.schedule.run import Job, run
from rcxl.bulk.schedule.workbook import workbook
from rcxl.core.errors import InputError
from tests.bulk.schedule.samples import COLUMN, HEADER


@pytest.fixture
def results(tmp_path):
    rows = "".join(f"K{k},{COLUMN},1000,{20 * k},0\n" for k in range(1, 8))
    (path := tmp_path / "columns.csv").write_text(f"{HEADER},N,Mx,My\n{rows}", "utf-8")
    return run(Job(path, "TS500"))


def worked(results, *names):
    sheet = load_workbook(io.BytesIO(workbook(results, False, names)))["Working"]
    return [row[0].partition(":")[0] for row in sheet.values if row[0] and ": OK at" in row[0]]


def test_a_step_shows_its_numbers(results):
    sheet = load_workbook(io.BytesIO(workbook(results, False, ["K1"])))["Working"]
    rows = [row[1:4] for row in sheet.values if row[0] == "Design strength of concrete"]
    assert rows == [("fcd = fck/1.5 = 25 MPa / 1.5", pytest.approx(25 / 1.5), "MPa")]


def test_the_worst_members_are_worked_or_those_named(results):
    assert worked(results) == ["K7", "K6", "K5", "K4", "K3"]
    assert worked(results, "k1", "K2", "K1") == ["K1", "K2"]
    with pytest.raises(InputError, match="K9"):
        worked(results, "K9")

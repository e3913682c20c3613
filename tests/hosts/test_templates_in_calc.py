"""Every shipped workbook in a real LibreOffice, cell for cell against `rcxl calc`."""

import shutil
import zipfile

import openpyxl
import pytest

from rcxl.books import selftest, templates
from rcxl.books.kit import workings
from rcxl.bulk.schedule.run import Job, run
from rcxl.bulk.schedule.workbook import workbook
from rcxl.codes.registry import registered
from rcxl.core.shipped import shipped
from rcxl.functions import catalogue
from rcxl.hosts.libreoffice.worker import IN_DOUBT
from rcxl.recalc import Book
from rcxl.recalc.addresses import Area, read_area
from tests.bulk.schedule.samples import EXAMPLES
from tests.hosts.cells import same, shown
from tests.tools import some

pytestmark = pytest.mark.slow


def stored(book):
    return {
        (name, *place): "given" if value == IN_DOUBT else shown(value)
        for name, sheet in book.contents.sheets.items()
        for place, value in sheet.values.items()
        if value != ""
    }


def calculated(book):
    book.recalculate()
    return stored(book)


def saved(calc, folder):
    """The workbook as Calc now has it. Reading a file is far quicker than asking for each cell."""
    calc.save(folder / "saved.xlsx")
    return Book.open(folder / "saved.xlsx")


def assert_same(got, expected):
    wrong = [
        f"{Area(*cell, *cell[1:])}: {got.get(cell)!r}, but rcxl calc has {expected.get(cell)!r}"
        for cell in sorted(got.keys() | expected.keys())
        if not same(got.get(cell), expected.get(cell))
    ]
    if wrong:
        pytest.fail(
            "\n".join([f"{len(wrong)} cells differ", *wrong[: max(1, min(8, len(wrong) - 8))], *wrong[1:][-8:]])
        )


def measurements(path):
    """The filled input cells that take any number, with their values."""
    return {
        Area(sheet.title, *place, *place): value
        for sheet in openpyxl.load_workbook(path)
        for rule in sheet.data_validations.dataValidation
        if rule.type == "decimal"
        for cells in rule.sqref.ranges
        for place in read_area(cells.coord, sheet.title).cells()
        if isinstance(value := sheet.cell(*place).value, int | float) and value
    }


@pytest.mark.sweep
@pytest.mark.parametrize("name", templates.names())
def test_a_template_gives_what_rcxl_calc_gives(calc, name, tmp_path):
    path = shutil.copy(shipped("workbooks") / f"{name}.xlsx", tmp_path)
    book, inputs = Book.open(path), measurements(path)
    calc.open(path)

    def change(entries):
        for cell, value in entries.items():
            book.set(cell, value)
        calc.enter([[f"{cell.sheet}!{cell.local}", value] for cell, value in entries.items()])
        return saved(calc, tmp_path), calculated(book)

    before = calculated(book)
    calc.recalculate()
    entries = {cell: float(f"{value * 0.9871:.6g}") for cell, value in inputs.items()}
    code = book.area("code") if "code" in book else None
    if code and (default := before[code[:3]]) in [standard.word for standard in registered()]:
        entries[code] = "ACI318-19" if default == "TS500" else "TS500"
    from_calc, after = change(entries)
    assert_same(stored(from_calc), after)
    assert sum(before.get(cell) != value for cell, value in after.items()) > len(entries)
    assert not any(b"RCXL.FUNCTIONS" in part.upper() for part in from_calc.package.parts.values())
    assert_same(calculated(from_calc), after)

    if name not in some(templates.names(), 4, "blank"):
        return
    # Calc passes an error on without calling RC_EXPLAIN, so some reasons are missing. No number in view may differ.
    from_calc, expected = change({min(inputs): None})
    got = stored(from_calc)
    numbers = [cell for cell, value in got.items() if isinstance(value, float) and cell[0] != workings.NAME]
    assert_same({cell: got[cell] for cell in numbers}, {cell: expected.get(cell) for cell in numbers})
    assert [calc.get("verdict"), calc.get("problem")] == [book["verdict"], book["problem"]]


def test_the_self_test_calls_every_example_from_cells_and_can_fail(calc, tmp_path):
    selftest.write(tmp_path / "selftest.xlsx")
    calc.open(tmp_path / "selftest.xlsx")
    statuses = {name: status for name, _, status in calc.get("A6:C1000") if status}
    assert [name for name, status in statuses.items() if status != "PASS"] == []
    assert statuses.keys() > catalogue().keys()
    assert calc.get("A3:B3") == [["PASS", f"All {len(statuses)} tests pass."]]

    captions = [caption for (caption,) in calc.get("Cells!A1:A20000")]
    for name, down, wrong in (("COL_DIAGRAM", 3, 1e9), ("RC_MR", 0, 100)):
        calc.put(f"Cells!B{captions.index('Python gives', captions.index(name)) + 1 + down}", wrong)
    assert calc.get("A3:B3") == [["FAIL", f"2 of {len(statuses)} tests fail. The first is: RC_MR"]]


@pytest.mark.parametrize("name", ["columns", "beams"])
def test_a_live_schedule_gives_its_stored_values(calc, name, tmp_path):
    forces = EXAMPLES / "etabs_forces.csv" if name == "columns" else None
    path = tmp_path / "live.xlsx"
    path.write_bytes(workbook(run(Job(EXAMPLES / f"{name}.csv", "TS500", forces)), live=True))
    calc.open(path)
    calc.recalculate()
    assert_same(stored(saved(calc, tmp_path)), stored(Book.open(path)))


def test_the_labels_of_a_drawing_follow_the_inputs(calc, tmp_path):
    calc.open(shutil.copy(shipped("workbooks") / "wind_load.xlsx", tmp_path))
    calc.enter([["storeys", 9], ["depth", 21.5]])
    calc.save(tmp_path / "saved.ods")
    with zipfile.ZipFile(tmp_path / "saved.ods") as saved:
        charts = "".join(saved.read(part).decode() for part in saved.namelist() if part.endswith("/content.xml"))
    assert ("H = 30.6" in charts, "B = 21.5" in charts, "H = 20.4" in charts) == (True, True, False)

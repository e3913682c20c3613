"""The templates of each release, as users have stored them, still calculate."""

import openpyxl
import pytest
from pytest import approx

from rcxl.books import outcome
from rcxl.books.kit import style
from rcxl.recalc import Book
from tests.released.releases import RELEASES, corrected

every = pytest.mark.parametrize(
    ("release", "path"),
    [
        pytest.param(release, path, id=f"{release.name}-{path.stem}")
        for release in RELEASES
        for path in release.workbooks
    ],
)


def stored(book, name):
    area = book.area(name)
    values = book.contents.sheets[area.sheet].values
    return [
        [values.get((row, k)) for k in range(area.left, area.right + 1)] for row in range(area.top, area.bottom + 1)
    ]


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_all_are_here(release):
    assert len(release.workbooks) == release.workbook_count


@every
def test_it_gives_the_results_that_it_stored(release, path):
    book = Book.open(path)
    was = {row[0]: row[2] for row in stored(book, outcome.MAIN)} | {"verdict": stored(book, "verdict")[0][0]}
    assert book.recalculate() == []
    now = {row[0]: row[2] for row in book.rows(outcome.MAIN)} | {"verdict": book["verdict"]}
    changed = {
        name
        for name, old in was.items()
        if (now[name] or None) != (approx(old) if isinstance(old, float) else old or None)
    }
    assert changed == corrected(release, "workbooks", path.stem)


@every
def test_the_template_keeps_its_input_names(release, path, opened):
    sheets, book = openpyxl.load_workbook(path), Book.open(path)
    areas = {name: book.area(name) for name in sheets.defined_names}
    inputs = [
        n for n, a in areas.items() if sheets[a.sheet].cell(a.top, a.left).fill.fgColor.rgb[2:] == style.INPUT_FILL
    ]
    assert len(inputs) > 8
    today = opened(path.stem)
    for name in inputs:
        area = today.area(name)
        assert (area.height, area.width) == (areas[name].height, areas[name].width), name
        assert (area.top, area.left) not in today.contents.sheets[area.sheet].formulas, name

"""Templates fit the pages that they are printed on."""

import openpyxl
import pytest

from rcxl.core.shipped import shipped


@pytest.mark.parametrize(("name", "pages"), [("wind_load", 3), ("punching", 2)])
def test_nothing_spills_onto_another_page(name, pages):
    sheet = openpyxl.load_workbook(shipped("workbooks") / f"{name}.xlsx").worksheets[0]
    assert len(sheet.row_breaks.brk) == pages - 1

"""Names that Excel in another language would take for R1C1 references."""

import re

import openpyxl
import pytest

from rcxl.books import templates
from rcxl.core.shipped import shipped

#: Row and column in Spanish, French, Polish, German and Dutch.
REFERENCE = re.compile("|".join(rf"({row}\d*)?({column}\d*)?" for row, column in ("fc", "lc", "wk", "zs", "rk")), re.I)
#: Users' workbooks and commands have these already.
RELEASED = {
    "beam": {"fc", "L", "w"},
    "column_schedule": {"fc", "k"},
    "ductility": {"fc", "L"},
    "frame_column": {"fc", "lc", "k"},
    "wind_load": {"W"},
    **{
        name: {"fc"}
        for name in ("beam_schedule", "building_frame", "continuous_beam", "design_aids", "punching", "section")
    },
}


@pytest.mark.parametrize("name", templates.names())
def test_no_new_name_is_a_reference_in_another_language(name):
    book = openpyxl.load_workbook(shipped("workbooks") / f"{name}.xlsx", read_only=True)
    book.close()
    assert set(filter(REFERENCE.fullmatch, book.defined_names)) <= RELEASED.get(name, set())

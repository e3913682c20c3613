"""workbooks/ holds what the templates build today."""

import re

import pytest

from rcxl.books import templates
from rcxl.core.shipped import shipped
from rcxl.recalc.package import Package

_VALUE = re.compile(rb"(?<=v>)(-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)(?=</)")


def test_every_workbook_has_a_template():
    assert sorted(path.stem for path in shipped("workbooks").glob("[!~]*.xlsx")) == templates.names()


@pytest.mark.parametrize("name", templates.names())
def test_workbook_is_not_stale(name):
    stored = Package.open(shipped("workbooks") / f"{name}.xlsx").parts
    built = Package(templates.build(name).to_bytes(), name).parts
    advice = f"run: python -m rcxl.books.templates {name}"
    assert stored.keys() == built.keys(), advice
    for part in built.keys() - {"docProps/app.xml"}:
        old, new = _VALUE.split(stored[part]), _VALUE.split(built[part])
        same_text = old[::2] == new[::2]
        assert same_text, f"{part} differs; {advice}"
        numbers = pytest.approx([float(text) for text in new[1::2]], rel=1e-6, abs=1e-6)
        assert [float(text) for text in old[1::2]] == numbers, advice

"""docs/functions.md holds what the catalogue says today."""

import re
from pathlib import Path

import pytest

from rcxl.books import reference, templates
from rcxl.functions import catalogue
from rcxl.recalc import builtins

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture(scope="module")
def page():
    return reference.markdown()


def test_every_function_is_described_with_a_working_example(page):
    assert all(f"### {name}\n" in page for name in catalogue())
    assert "CellError" not in page


def test_the_reference_is_not_stale(page):
    current = (DOCS / "functions.md").read_text(encoding="utf-8") == page
    assert current, "run: python -m rcxl.books.reference docs/functions.md"


def test_every_template_is_in_the_index():
    index = (DOCS / "templates.md").read_text(encoding="utf-8")
    assert [name for name in templates.names() if f"`{name}`" not in index] == []


def test_the_manual_lists_the_spreadsheet_functions():
    assert builtins.SUPPORTED - set(re.findall(r"[\w.]+", (DOCS / "commands.md").read_text(encoding="utf-8"))) == set()

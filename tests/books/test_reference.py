"""The manual's generated pages hold what the catalogue and the registry say today."""

import re
from pathlib import Path

import pytest

from rcxl.books import templates
from rcxl.books.reference.__main__ import pages
from rcxl.functions import catalogue
from rcxl.recalc import builtins

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.slow
def test_the_generated_pages_describe_every_function_and_are_not_stale():
    made = pages()
    whole = "".join(made.values())
    assert all(f"## {name}\n" in whole for name in catalogue())
    assert "CellError" not in whole
    stale = [name for name, text in made.items() if (DOCS / name).read_text(encoding="utf-8") != text]
    assert not stale, "run: python -m rcxl.books.reference docs/functions.md"
    assert {f"functions/{path.name}" for path in DOCS.glob("functions/*")} <= made.keys()


def test_every_template_is_in_the_index():
    index = (DOCS / "templates.md").read_text(encoding="utf-8")
    assert [name for name in templates.names() if f"`{name}`" not in index] == []


def test_the_manual_lists_the_spreadsheet_functions():
    assert builtins.SUPPORTED - set(re.findall(r"[\w.]+", (DOCS / "commands.md").read_text(encoding="utf-8"))) == set()

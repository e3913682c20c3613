"""Formulas of one shape share a translation, which must be the one that each would get alone."""

from pathlib import Path

import pytest
from openpyxl.formula.translate import Translator, TranslatorError
from openpyxl.workbook.defined_name import DefinedName

from rcxl.recalc import Book, sharing
from rcxl.recalc.shapes import shape_of
from rcxl.recalc.translate import translate
from tests.recalc import office
from tests.recalc.test_formulas import read_cases

ROOT = Path(__file__).parents[2]


def assert_as_alone(book):
    contents, extents = book.contents, book.contents.extents()
    formulas = [formula for sheet in contents.sheets.values() for formula in sheet.formulas.values()]
    for site, shared in enumerate(sharing.translations(contents, extents, formulas)):
        alone = translate(contents, extents, formulas[site], site)
        assert (shared.text, shared.refusal, shared.functions) == (alone.text, alone.refusal, alone.functions)
        assert (set(shared.reads), set(shared.figures)) == (set(alone.reads), set(alone.figures))


def test_every_kind_of_formula_filled_down(tmp_path):
    workbook = office.data_workbook()
    workbook.defined_names["above"] = DefinedName("above", attr_text="Data!A1048576")
    lines = Path(__file__).with_name("formulas.txt").read_text(encoding="utf-8").splitlines()
    texts = [office.saved(case.formula) for case in read_cases(lines)]
    texts += ["=above+1", "=$A$1:$A$900+1", "=1E-5*A1", '="A1 7319000001"&A1', "=ZZZ1+A1", "=INDEX($A$1:$B$9,A1,0.0)"]
    texts += ["=A01+A0", "=A1048577+A1"]
    for row, text in enumerate(texts, 50):
        workbook["Data"].cell(row, 12, text)
        try:
            workbook["Data"].cell(row + 2000, 12, Translator(text, "A1").translate_formula("A2"))
        except (TranslatorError, IndexError, TypeError):
            workbook["Data"].cell(row + 2000, 12, text)
    workbook.save(tmp_path / "filled.xlsx")
    assert_as_alone(Book.open(tmp_path / "filled.xlsx"))


def test_formulas_that_differ_in_their_words_alone(tmp_path):
    workbook = office.data_workbook()
    words = ["a", 'say ""b"" {0}', "", "1,5", "15", "A1"]
    for row, text in enumerate(words, 50):
        workbook["Data"].cell(row, 12, f'=IF(_xlfn.ISFORMULA(A{row})="{text}",1+"{text}","{text}")')
    workbook.save(tmp_path / "worded.xlsx")
    assert_as_alone(Book.open(tmp_path / "worded.xlsx"))


def test_a_template():
    assert_as_alone(Book.open(ROOT / "workbooks" / "continuous_beam.xlsx"))


@pytest.mark.parametrize(
    ("first", "second", "alike"),
    [
        ("A1*1.5+Sheet!$B$2", "C7*30+Sheet!D9", True),
        ("SUM(A1:A3)", "SUM(A2:A4)", False),
        ('"A1"&B1', '"A2"&B1', False),
        ("MATCH(A1,B:B,1)", "MATCH(A1,B:B,0)", False),
    ],
)
def test_what_has_one_shape(first, second, alike):
    assert (shape_of(first).text == shape_of(second).text) == alike

"""Ordinary spreadsheet formulas give what LibreOffice gives, or are reported."""

import random
import re
from pathlib import Path
from typing import NamedTuple

import pytest
from openpyxl.worksheet.formula import ArrayFormula

from rcxl.catalogue.cells import CellError
from rcxl.recalc import Book, builtins
from rcxl.recalc.addresses import Area
from tests.recalc import office


class Case(NamedTuple):
    formula: str
    area: Area
    array: bool
    stated: str | None


def read_cases(lines):
    cases, row = [], 50
    for line in lines:
        if line and not line.startswith("# "):
            rows, columns, formula, stated = re.fullmatch(r"(?:\[(\d)x(\d)\] )?(.*?)(?: +-> (.*))?", line).groups()
            area = Area("Data", row, 12, row + int(rows or 1) - 1, 11 + int(columns or 1))
            cases.append(Case(formula, area, bool(rows), stated))
            row = area.bottom + 1
    return cases


def write(cases, path):
    workbook = office.data_workbook()
    for case in cases:
        text = office.saved(case.formula)
        workbook["Data"][case.area.at(0, 0).local] = ArrayFormula(case.area.local, text) if case.array else text
    workbook.save(path)
    return path


def stated_value(text):
    if text.startswith("#"):
        return CellError(text)
    if re.fullmatch(r"-?[\d.]+", text):
        return float(text)
    return {"TRUE": True, "FALSE": False}.get(text, text.strip('"'))


def agree(ours, theirs):
    """LibreOffice has no logical type: it may store TRUE as 1, and the other way round."""
    if isinstance(theirs, float | bool) and isinstance(ours, float | bool):
        return float(ours) == pytest.approx(float(theirs), rel=1e-9, abs=0)
    return ours == theirs


def differences(cases, folder):
    """Each case that differs, with rcxl's values and the expected ones."""
    book = Book.open(write(cases, folder / "ours.xlsx"))
    theirs = Book.open(office.converted(write([case for case in cases if not case.stated], folder / "theirs.xlsx")))
    stored = theirs.contents.sheets["Data"].values
    refused = {problem.cells for problem in book.recalculate() if not problem.computed}
    for case in cases:
        ours = ["refused"] if case.area in refused else [value for row in book.rows(case.area) for value in row]
        expected = [stated_value(case.stated)] if case.stated else [stored.get(place) for place in case.area.cells()]
        if not all(map(agree, ours, expected)):
            yield case.formula, ours, expected


CASES = read_cases(Path(__file__).with_name("formulas.txt").read_text(encoding="utf-8").splitlines())


@pytest.mark.slow
def test_formulas_agree_with_libreoffice(tmp_path):
    assert list(differences(CASES, tmp_path)) == []


def test_every_supported_function_is_compared():
    used = {name for case in CASES if case.stated != "refused" for name in re.findall(r"([A-Z][\w.]*)\(", case.formula)}
    assert builtins.SUPPORTED - used == set()


def tangle(seed, count):
    """Formulas in shuffled rows of column L, each reading earlier ones directly or by a worked-out reference."""
    chance, rows = random.Random(seed), list(range(50, 50 + 2 * count, 2))
    chance.shuffle(rows)
    forms = [
        "L{a}+L{b}/3",
        'INDIRECT("L"&{a})+1',
        "OFFSET($A$1,{a}-1,11)-L{b}/7",
        "SUM(OFFSET(L{a},0,0,2))/2",
        "INDEX(L{a}:M{a},1)*0.9",
        "IF(L{a}>L{b},L{c},-L{b})",
        'OFFSET(L1,IF(INDIRECT("L{a}")>1,{b},{c})-1,0)+2',
        "SUM(L{a}:INDEX(L{a}:M{a},2))",
        "[{{1;2}}*L{a}",
        '[{{0;1}}*INDIRECT("L{a}")+1',
        "[SUM(OFFSET(L{a},0,0,2))*{{0;0.5}}",
    ]
    for k, row in enumerate(rows):
        a, b, c = (chance.choice(rows[max(0, k - 6) : k] or [1]) for _ in range(3))
        text = chance.choice(forms).format(a=a, b=b, c=c) if k else "3"
        array = text[0] == "["
        yield Case(text.removeprefix("["), Area("Data", row, 12, row + array, 12), array, None)


@pytest.mark.slow
def test_cells_are_calculated_in_the_order_that_their_references_need(tmp_path):
    assert list(differences(list(tangle(1, 150)), tmp_path)) == []

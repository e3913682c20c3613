"""Each correction of formualizer is still needed.

A case switches one off and expects a formula of formulas.txt to change. When it fails after an upgrade,
formualizer has been mended: delete that correction.
"""

import re

import pytest

from rcxl.recalc import Book
from rcxl.recalc.corrections import empty, guards, operators
from tests.recalc.test_formulas import CASES, agree, write


def without_entry(table, name):
    return lambda patch: patch.delitem(table, name)


def without_guard(name):
    guarded = guards.call

    def plain(called, given, site):
        return f"{called}({','.join(given)})" if called == name else guarded(called, given, site)

    return lambda patch: patch.setattr(guards, "call", plain)


def calling(name):
    return rf"(?<![\w.]){re.escape(name)}\("


TABLES = {"own": guards.OWN, "text": guards._TEXT, "number": guards._NUMBER, "errors": guards._VALUES}
TABLES["empty"] = empty.MEANT
CORRECTIONS = {
    **{
        f"{kind} {name}": (calling(name), without_entry(table, name))
        for kind, table in TABLES.items()
        for name in table
    },
    **{f"guard {name}": (calling(name), without_guard(name)) for name in guards.GUARDED},
    **{f"sign {sign}": (re.escape(sign), without_entry(operators.OPERATORS, sign)) for sign in operators.OPERATORS},
    "round-off in a sum": ("[-+]", lambda patch: patch.setitem(operators.SIGNS, "SNAP", lambda total, last: total)),
}


def values(path, cases):
    book = Book.open(path)
    refused = sorted(str(problem.cells) for problem in book.recalculate() if not problem.computed)
    return [refused, *(value for case in cases for row in book.rows(case.area) for value in row)]


@pytest.mark.parametrize("correction", CORRECTIONS)
def test_the_correction_is_still_needed(correction, tmp_path, monkeypatch):
    pattern, switch_off = CORRECTIONS[correction]
    cases = [case for case in CASES if re.search(pattern, case.formula)]
    path = write(cases, tmp_path / "cases.xlsx")
    corrected = values(path, cases)
    switch_off(monkeypatch)
    assert not all(map(agree, corrected, values(path, cases)))

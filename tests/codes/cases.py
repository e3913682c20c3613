"""Tables of cases: a worksheet formula, and its value as worked by hand from the provision.

"FORMULA | row | column" is one cell of a table, found by the row's first cell. "FORMULA | notes" is whether the
working has a note with the expected words, or with `QUIET` that it has none. `Refused` names the cause of a refusal.
The numbers in each case's working must give its steps' values too.
"""

from math import inf, sqrt
from typing import NamedTuple

import pytest

from rcxl.catalogue.cells import CellError
from rcxl.catalogue.working import working
from rcxl.functions import evaluate
from tests.catalogue.pencil import faults

QUIET = ""
#: Of TS 500, for C25 and S420, in MPa.
FCD, FCTD, FYD = 25 / 1.5, 0.35 * sqrt(25) / 1.5, 420 / 1.15
#: The editions of ACI 318.
ALL, BEFORE_19, SINCE_14 = ("02", "14", "19"), ("02", "14"), ("14", "19")


class Refused(NamedTuple):
    cause: str


class Near(NamedTuple):
    """A value that was read from a chart, or lies between two bounds."""

    low: float
    high: float = inf


def under(code, cases):
    """The cases with `code` in place of each $."""
    return {formula.replace("$", f'"{code}"'): expected for formula, expected in cases.items()}


def aci(years, units, cases):
    """The same cases under several editions."""
    return {formula: value for year in years for formula, value in under(f"ACI318-{year} {units}", cases).items()}


def _value(text):
    formula, *place = text.split(" | ")
    if place == ["notes"]:
        name, _, arguments = formula.partition("(")
        rows = evaluate(f'RC_EXPLAIN("{name}", {arguments}').value
        assert rows[-1][0] == "Result", rows[-1]
        return " ".join(row[1] for row in rows if row[0] == "Note")
    value = evaluate(formula).value
    if not place or isinstance(value, CellError):
        return value
    column = [title.split(" (")[0] for title in value[0]].index(place[1])
    return next((row[column] for row in value[1:] if place[0] in (row[0], f"{row[0]}".removesuffix(".0"))), None)


def table(*groups):
    """A test of every case in some tables."""

    @pytest.mark.parametrize(("formula", "expected"), [case for group in groups for case in group.items()], ids=str)
    def test(formula, expected):
        found = _value(formula)
        if not isinstance(found, CellError):
            assert not faults(working(*evaluate(formula.partition(" | ")[0]).calls[-1]))
        if isinstance(expected, Refused):
            assert isinstance(found, CellError), found
            assert expected.cause in found.message
        elif isinstance(expected, Near):
            assert expected.low <= found <= expected.high
        elif formula.endswith("| notes") and expected:
            assert expected in found
        else:
            assert found == (expected if expected is None or isinstance(expected, str) else pytest.approx(expected))

    return test

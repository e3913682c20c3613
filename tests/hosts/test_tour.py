"""The tour's formulas, typed in a real LibreOffice as they are written.

This is the one test of the add-in in LibreOffice that is not marked slow.
"""

from pathlib import Path

import pytest

from tests.test_manual import indented

TOUR = Path(__file__).parents[2] / "docs" / "tour.md"


def test_each_formula_shows_what_the_tour_says(calc):
    calc.open()
    shown = []
    for formula in indented(TOUR, "="):
        calc.type("A1", formula)
        shown.append(calc.get("A1"))
    assert shown[:2] == [pytest.approx(117.3, abs=0.05), "#NUM!"]
    assert indented(TOUR, "b = ")[0] in shown[2]

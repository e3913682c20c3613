"""A factor that a formula may leave out is shown in all of its places or in none."""

import pytest

from rcxl.catalogue.substitution import worked
from rcxl.core.basis import Basis
from rcxl.core.record import Record


@pytest.mark.parametrize(
    ("first", "second", "value", "shown"),
    [
        (10.0, 40.0, 60.0, "max(k a, k b)"),
        (40.0, 10.0, 60.0, "max(k a, k b)"),
        (10.0, 40.0, 40.0, "max(a, b)"),
    ],
)
def test_a_factor_stands_at_both_ends_whichever_governs(first, second, value, shown):
    rec = Record(Basis())
    rec.step("M", "Larger end", value, formula="max(k? a, k? b)", k=1.5, a=first, b=second)
    found = worked(rec.steps, 0, 0, rec.basis)
    assert found.formula == shown
    assert found.numbers

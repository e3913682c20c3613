"""The member functions keep the names of their checks, by which users' formulas look them up. Rows may be added.

checks.json has seeded members under each code, chosen so that between them they meet as many checks as they can.
"""

import pytest

from tests.released import record
from tests.released.releases import RELEASES, corrected

MEMBER_FUNCTIONS = [
    pytest.param(release, name, id=f"{release.name}-{name}")
    for release in RELEASES
    for name in sorted({formula.partition("(")[0] for formula in release.recorded("checks")})
]


def lost_names(formula, released_names):
    """The released names that a formula no longer gives; the formula itself if it is now refused."""
    names = record.check_names(formula)
    if not names:
        return [formula]
    return [name for name in released_names if name not in names]


@pytest.mark.parametrize(("release", "function"), MEMBER_FUNCTIONS)
def test_a_member_keeps_the_names_of_its_checks(release, function):
    formula_by_lost_name = {
        name: formula
        for formula, released_names in release.recorded("checks").items()
        if formula.startswith(f"{function}(")
        for name in lost_names(formula, released_names)
    }
    assert set(formula_by_lost_name) == corrected(release, "checks", function), formula_by_lost_name

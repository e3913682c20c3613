"""A floor slab that may overturn or lift, and one whose bars are "none"."""

import pytest

from tests.members.calls import faults_in_working, table, with_status

#: The dead load is 6.5 kN/m² in all.
SLAB = {"dead": 1, "live": 3, "lx": [1.2, 2], "h": 220, "cover": 25, "fc": 30, "fy": 420, "code": "ACI318-19"}
SLAB |= {"x_start": "simple", "x_end": "free"}
BARS = {"top_x": "Ø12/150", "bottom_x": "Ø12/150", "bottom_y": "Ø12/250"}


def verdict(given):
    return next(iter(table("SLAB_DESIGN", given).values()))[5]


@pytest.mark.parametrize(
    ("code", "w"), [("ACI318-19", 1.2 * 6.5 + 4.8), ("TS500", 1.4 * 6.5 + 4.8), ("EC2", 1.1 * 6.5 + 4.5)]
)
def test_a_cantilever_overturns_a_short_span(code, w):
    given = SLAB | {"code": code}
    assert table("SLAB_CHECK", given | BARS)["Overturning"][:2] == pytest.approx([w * 2, 0.9 * 6.5 * 0.72])
    assert verdict(given).startswith("FAIL: overturning")
    assert not faults_in_working("SLAB_CHECK", given | BARS)


@pytest.mark.parametrize(
    ("changes", "passes"),
    [
        ({"lx": [2.9, 2]}, False),
        ({"lx": [3, 2]}, True),
        ({"lx": [2, 1.2], "x_start": "free", "x_end": "simple"}, False),
        ({"lx": [0.5, 1.2, 2], "x_start": "free"}, False),
        ({"lx": [1, 1, 2]}, False),
        ({"x_start": "fixed"}, True),
    ],
)
def test_what_stands_behind_the_cantilever(changes, passes):
    """25.2 kN·m/m overturn it, and 2.94 m of slab restore as much."""
    assert (verdict(SLAB | changes) == "OK") == passes


def test_an_edge_that_only_rests_does_not_hold_its_span_down():
    """The short span lifts, and hangs from the long one under 1.2 times its dead load."""
    rows = table("SLAB_DESIGN", SLAB | {"lx": [1.2, 5], "x_end": "simple"})
    reaction = 12.6 * 2.5 - 7.8 * 0.72 / 5
    assert rows["bottom x, span 2"][1] == pytest.approx(reaction**2 / (2 * 12.6))


@pytest.mark.parametrize(("face", "check"), [("bottom_y", "Minimum steel, secondary"), ("top_x", "Bending, top x")])
def test_none_is_no_steel(face, check):
    given = SLAB | {"lx": [4, 1.5], face: "none"}
    assert check in with_status(table("SLAB_CHECK", BARS | given), "FAIL")
    assert verdict(given).startswith("FAIL")


@pytest.mark.parametrize("code", ["TS500", "EC2"])
def test_beams_that_are_known_to_be_flexible_fail_under_every_code(code):
    panel = SLAB | {"code": code, "system": "two-way", "lx": 5, "ly": 5, "x_start": None, "x_end": None}
    assert verdict(panel | {"alpha": 1.9}).startswith("FAIL: stiffness")
    assert verdict(panel | {"alpha": 2}) == verdict(panel) == "OK"


def test_a_design_keeps_the_cover_for_bond_without_that_for_durability():
    """25 mm of cover allow bars of 15 mm."""
    given = {"dead": 2, "live": 8, "lx": 6, "h": 300, "cover": 25, "fc": 30, "fy": 500, "code": "EC2 UK"}
    assert table("SLAB_DESIGN", given)["bottom x, span 1"][3][:3] in ("Ø10", "Ø12")
    assert verdict(given) == "OK"

"""A wall out of its plane: its web by the metre, its cracked stiffness, and what is missing or none."""

from math import pi, sqrt

import pytest

import rcxl
from tests.members.calls import faults_in_working, table, with_status

WALL = {"M": 0, "V": 0, "t": 250, "cover": 30, "fc": 30, "fy": 500, "code": "EC2", "Hw": 3, "lu": 3}
WALL |= {"vertical": "Ø10/250", "horizontal": "Ø10/250"}
TILT_UP = {"N": 43.49, "M": 0, "V": 0, "lw": 180, "t": 6.25, "cover": 1.5, "fc": 4000, "fy": 60_000, "curtains": 1}
TILT_UP |= {"code": "ACI318-19 US", "vertical": "#6@11.25", "horizontal": "#4@12", "Hw": 31, "lu": 29.5, "V_out": 9}
WEB = "Axial force and bending, web out of plane"
CRACKED = "Axial force and bending, with the cracked stiffness"
STEEL = ("vertical", "horizontal", "end_bars", "end_length", "ties", "crossties")


def bending(given):
    return max(row[3] for name, row in table("WALL_CHECK", given).items() if name.startswith("Axial force"))


def failures(given):
    return with_status(table("WALL_CHECK", given), "FAIL")


def missing(given):
    return rcxl.RC_VERDICT(rcxl.WALL_CHECK(**given), "missing")


def test_end_bars_do_not_help_the_web():
    given = WALL | {"N": 500, "lw": 10_000, "end_bars": "16Ø25", "end_length": 1000, "M_out": 720, "V_out": 600}
    assert bending(given) == pytest.approx(2.07, abs=0.01)
    assert not faults_in_working("WALL_CHECK", given)


@pytest.mark.parametrize("metres", [1, 20])
def test_steel_counts_by_the_metre(metres):
    given = WALL | {"vertical": "Ø16/300", "N": 50 * metres, "lw": 1000 * metres, "M_out": 72 * metres}
    assert bending(given) == pytest.approx(1.08, abs=0.01)


@pytest.mark.parametrize("code", ["EC2", "TS500", "ACI318-19"])
@pytest.mark.parametrize("spacing", [150, 225])
@pytest.mark.parametrize("N", [-100, 300])
def test_a_metre_agrees_with_its_length(code, spacing, N):
    """With 40 mm of cover a metre has fewer whole bars than its share at one spacing, and more at the other."""
    given = WALL | {"code": code, "cover": 40, "vertical": f"Ø12/{spacing}"}
    metre, length = (bending(given | {"lw": 1000 * n, "N": N * n, "M_out": 50 * n}) for n in (1, 12))
    assert metre == pytest.approx(length, rel=0.01)


@pytest.mark.parametrize("N", [-1500, 0, 9000])
def test_a_hair_of_moment_changes_nothing(N):
    given = WALL | {"code": "ACI318-19", "lw": 3000, "lu": None, "N": N, "M": 300, "end_bars": "8Ø25"}
    assert bending(given | {"M_out": 0.001}) == pytest.approx(bending(given), rel=0.001)


@pytest.mark.parametrize(("Mua", "ratio"), [(65, 1.67), (24.77, 0.64)])
def test_a_very_slender_wall_takes_its_cracked_stiffness(Mua, ratio):
    """ACI 11.8.3.1 in kip and in."""
    Ec, d = 57 * sqrt(4000), 3.125
    Ase = 16 * 0.44 + 43.49 / 60
    a = Ase * 60 / (3.4 * 180)
    Icr = 29_000 / Ec * Ase * (d - a / 0.85) ** 2 + 60 * (a / 0.85) ** 3
    Mu = Mua / (1 - 5 * 43.49 * 354**2 / (36 * Ec * Icr))
    given = TILT_UP | {"M_out": Mua}
    checks = table("WALL_CHECK", given)
    assert checks[CRACKED][:2] == pytest.approx([Mu, 0.9 * Ase * 60 * (d - a / 2) / 12], rel=1e-3)
    assert bending(given) == pytest.approx(ratio, abs=0.02)
    assert "Deflection, out of plane" in with_status(checks, "NOT CHECKED")
    assert not faults_in_working("WALL_CHECK", given)


@pytest.mark.parametrize(
    ("changes", "applies"),
    [
        ({"M_out": 20}, False),
        ({"M_out": 25}, True),
        ({"curtains": 2, "cover": 0.75, "lu": 15.6}, False),
        ({"curtains": 2, "cover": 0.75, "lu": 15.7}, True),
        ({"lu": 12}, True),
    ],
)
def test_where_the_cracked_stiffness_applies(changes, applies):
    """Two thirds of Mcr is 30.9 kip·ft, the magnifier is 1.29, and k lu/r is 100 at 15.6 ft."""
    assert (CRACKED in table("WALL_CHECK", TILT_UP | {"M_out": 65} | changes)) == applies


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"N": 100}, "buckles"),
        ({"N": 60, "vertical": "#8@6"}, "tension-controlled"),
        ({"N": 120, "lu": 20, "vertical": "#3@18", "t": 5.5, "fc": 8000}, "alternative method|buckles"),
        ({"N": 275, "lu": 16}, "first-order|buckling"),
    ],
)
def test_a_wall_past_every_method_fails(changes, cause):
    verdict = table("WALL_DESIGN", TILT_UP | {"M_out": 30, "end_bars": "none"} | changes).popitem()[1][5]
    assert verdict.startswith("FAIL: slenderness")
    assert any(words in verdict for words in cause.split("|"))


@pytest.mark.parametrize(
    "given",
    [
        TILT_UP | {"M_out": 35, "vertical": None},
        TILT_UP | {"M_out": 20, "N": 58, "vertical": None},
        WALL | {"N": 500, "M": 15_000, "lw": 10_000, "M_out": 720, "V_out": 600, "vertical": None, "horizontal": None},
        WALL | {"N": 500, "M": 4200, "lw": 3000, "cover": 35, "vertical": None, "horizontal": None},
    ],
)
def test_a_design_passes_its_check(given):
    ((vertical, rest),) = table("WALL_DESIGN", given).items()
    assert rest[5] == "OK"
    chosen = given | dict(zip(STEEL, [vertical, *rest[:5]], strict=True))
    assert not failures(chosen)
    assert not faults_in_working("WALL_CHECK", chosen)


def test_a_wall_that_bends_as_a_slab_has_a_slabs_least_steel():
    """EN 1992-1-1 9.6.1(1): 0.26 fctm/fyk of d at each face, unless the steel is 1.2 times what is needed."""
    given = WALL | {"N": 0, "lw": 1000, "vertical": "Ø8/200"}
    name = "Minimum steel, out of plane"
    checks = table("WALL_CHECK", given | {"M_out": 28})
    assert checks[name][:2] == pytest.approx([2 * 0.26 * 2.896 / 500 * 206 / 250, 2 * pi * 16 / 200 / 250], rel=0.02)
    assert name in with_status(checks, "FAIL")
    assert not failures(given | {"M_out": 15})
    assert name not in table("WALL_CHECK", given | {"M_out": 25, "N": 201})


@pytest.mark.parametrize(
    ("changes", "failure"),
    [
        ({}, None),
        ({"ties": "3L-Ø8/250"}, None),
        ({"ties": "none"}, "Spacing of the ties"),
        ({"ties": "3L-Ø8/260"}, "Spacing of the ties"),
        ({"ties": "3L-Ø6/200"}, "Size of the ties"),
        ({"ties": "2L-Ø8/200"}, "Legs of the ties"),
        ({"ties": "none", "end_bars": "10Ø16"}, None),
        ({"vertical": "Ø25/175", "horizontal": "Ø16/200", "crossties": "none"}, "Crossties of the web"),
    ],
)
def test_heavy_steel_needs_ties(changes, failure):
    given = WALL | {"N": 2000, "lw": 4000, "end_bars": "10Ø25", "end_length": 600}
    assert failures(given | changes) == ([failure] if failure else [])


@pytest.mark.parametrize(
    ("ties", "failure"),
    [("none", "Ties of the end zones"), ("Ø6", "Size of the ties"), ("400/300", "Spacing of the ties")],
)
def test_what_is_given_of_a_zones_ties_is_checked(ties, failure):
    given = WALL | {"code": "TS500 TBDY2018", "fy": 420, "N": 2000, "lw": 4000, "Hw": 24, "end_bars": "10Ø16"}
    assert failure in failures(given | {"ties": ties})


def test_one_curtain_has_only_the_cover_that_the_thickness_leaves():
    given = WALL | {"code": "ACI318-19", "N": 50, "lw": 1000, "t": 110, "cover": 40, "curtains": 1, "lu": 2}
    given |= {"exposure": "exterior", "vertical": "Ø16/250", "horizontal": "Ø12/250"}
    assert table("WALL_CHECK", given)["Cover"][:2] == pytest.approx([40, 35])


def test_the_moment_of_the_base_counts_at_the_base():
    given = WALL | {"code": "TS500 TBDY2018", "N": 2000, "M": 1000, "lw": 4000, "Hw": 24, "M_base": 9000}
    assert bending(given | {"z": "base"}) == pytest.approx(bending(given | {"z": 0.1}))


@pytest.mark.parametrize(
    ("changes", "named"),
    [({}, ""), ({"lu": None}, "(lu)"), ({"M_out": 20}, "(V_out)"), ({"V_out": 20}, "(M_out)")],
)
def test_what_is_missing(changes, named):
    listed = missing(WALL | {"N": 1000, "lw": 3000} | changes)
    assert named in listed if named else not listed

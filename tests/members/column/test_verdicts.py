"""No column passes where what is given shows that it fails, and two descriptions of one column agree."""

import math

import pytest
from pytest import approx

import rcxl
from rcxl.members.checks.verdict import verdicts
from tests.catalogue.pencil import faults
from tests.catalogue.test_numbers import lines_for
from tests.members.column.test_eurocode_and_seismic import checked, designed, seeded

TBDY = "TS500 TBDY2018"
CODES = ["TS500", "ACI318-19", "ACI318-02", "EC2", TBDY]
SQUARE = "RECT 350x350 8Ø26 dc=55"
CIRCLE = "CIRCLE 500 16Ø16 dc=65"


def rows(table):
    return {row[0]: dict(zip(("demand", "limit", "unit", "ratio", "status"), row[1:], strict=False)) for row in table}


def status(table):
    return rcxl.RC_VERDICT(table).split(".")[0]


def square(N, Mx, My, code, **more):
    return rcxl.COL_CHECK(N, Mx, My, SQUARE, 40, 420, code, "3L-Ø10/140", ln=4, frame="braced", **more)


def test_a_hair_of_double_curvature_leaves_a_column_slender():
    table = square(2900, 0.001, 0.001, "TS500", M1x=-0.001, M1y=-0.001)
    assert rows(table)["Axial force and bending"]["ratio"] == approx(1.31, abs=0.005)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("Mx", [0, 60])
def test_a_hair_of_moment_is_as_none(code, Mx):
    none = square(1900, Mx, 0, code)
    hair = square(1900, Mx or 0.001, 0.001, code, M1x=Mx or -0.001, M1y=-0.001)
    assert rcxl.RC_UTILISATION(hair) == approx(rcxl.RC_UTILISATION(none), rel=1e-3)


def test_the_least_eccentricity_of_ts500_acts_about_both_axes():
    assert rows(square(2650, 68, 0, "TS500"))["Axial force and bending"]["ratio"] == approx(1.11, abs=0.005)
    assert rcxl.COL_BARS(400, 400, 45, 2600, 150, 0, 30, 420, "TS500") == rcxl.COL_BARS(
        400, 400, 45, 2600, 150, 2600 * 0.027, 30, 420, "TS500"
    )


@pytest.mark.parametrize(("code", "share"), [("TS500", 1), ("ACI318-19", 0.01)])
def test_end_moments_tell_the_curvature_from_a_share_of_the_least_moment(code, share):
    # lk/i is 30: slender in single curvature, and short in double.
    least = 1500 * 0.027
    M = [0.99 * share * least, 1.01 * share * least]
    faint, telling = rcxl.COL_MD_BRACED(1500, M, M, "double", 400, 400, 3.6, 1, 0.6, 30, code)
    if code == "TS500":
        Ec, factor = 3250 * math.sqrt(30) + 14000, 1.3
    else:
        Ec, factor = 4700 * math.sqrt(30), 1 / 0.75
    Ncr = math.pi**2 * 0.4 * Ec * 400**4 / 12 / 1.6 / 3600**2
    assert (faint, telling) == approx((least / (1 - factor * 1500e3 / Ncr), M[1]))


def test_a_hair_of_shear_asks_for_no_more_ties_than_none():
    def least_ties(Vy):
        table = rcxl.COL_CHECK(0, 50, 0, "RECT 600x600 12Ø22 dc=50", 25, 420, "TS500", "3L-Ø8/200", Vy)
        return "Least ties for shear, along y" in rows(table)

    Vc = 0.8 * 0.65 * 0.35 * 5 / 1.5 * 600 * 550 / 1000
    assert [least_ties(V) for V in ("none", 0.0099 * Vc, 0.0101 * Vc)] == [False, False, True]


def test_one_shear_can_fail_a_round_column():
    table = rcxl.COL_CHECK(800, 150, 20, "CIRCLE 500 10Ø20 dc=65", 30, 420, "ACI318-19", "Ø10/200", 450, ln=3)
    assert rows(table)["Shear, along y"]["ratio"] == approx(1.32, abs=0.005)


@pytest.mark.parametrize("code", CODES)
def test_the_ties_of_a_round_column_are_designed_for_the_shear_that_is_given(code):
    column = (800, 150, 20, "round", 600, 65, 30, 420, code)
    assert rcxl.COL_DESIGN(*column, Vy=450)[1][:3] == rcxl.COL_DESIGN(*column, Vy=450, Vx="none")[1][:3]


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("other_end", [-0.8, 0.3, 1])
def test_a_round_column_does_not_care_where_its_load_points(code, other_end):
    def ratio(degrees):
        Mx = 120 * math.cos(math.radians(degrees))
        My = 120 * math.sin(math.radians(degrees))
        ends = {"M1x": other_end * Mx, "M1y": other_end * My}
        table = rcxl.COL_CHECK(2200, Mx, My, CIRCLE, 30, 420, code, ln=4.8, frame="braced", **ends)
        return max(row["ratio"] or 0 for name, row in rows(table).items() if name.startswith(("Axial f", "Slender")))

    assert [ratio(degrees) for degrees in (30, 45, 90, 200)] == approx([ratio(0)] * 4, rel=2e-3)


def test_a_skew_load_does_not_hide_that_a_circle_is_too_slender():
    ends = {"M1x": -67.88, "M1y": -67.88}
    table = rcxl.COL_CHECK(2200, 84.85, 84.85, "CIRCLE 500 8Ø20 dc=65", 30, 420, "ACI318-19", ln=4.8, **ends)
    assert rcxl.RC_UTILISATION(table) == approx(1.10, abs=0.005)


def test_a_circle_bows_in_one_plane_under_eurocode_2():
    moments = rcxl.COL_MOMENTS(1400, 30, 0, "CIRCLE 400 6Ø20 dc=50", 32, 500, "EC2 UK", ln=6, M1x="none")
    assert moments[1][2:] == approx([111.5, 0], abs=0.05)


@pytest.mark.parametrize("code", [*CODES, "ACI318-19 spiral"])
def test_no_ties_fail_in_check_and_design(code):
    table = rcxl.COL_CHECK(800, 50, 0, CIRCLE, 30, 420, code, "none", 600, ln=3)
    assert status(table) == rows(table)["Shear, along y"]["status"] == "FAIL"
    _, ties, verdict, *_ = rcxl.COL_DESIGN(800, 50, 0, "round", 500, 65, 30, 420, code, ties="none")[1]
    assert (ties, verdict[:4]) == ("none", "FAIL")


@pytest.mark.parametrize("code", CODES)
def test_a_leg_counts_only_where_it_holds_a_bar(code):
    def ratios(ties):
        table = rcxl.COL_CHECK(1500, 50, 20, SQUARE, 40, 420, code, ties, 200, 150, 3)
        return [row[4] for row in table]

    assert ratios("6L-Ø10/100") == ratios("3L-Ø10/100") != ratios("2L-Ø10/100")


def test_the_cover_for_bond_needs_no_cover_for_durability():
    table = rcxl.COL_CHECK(800, 50, 0, "RECT 400x400 8Ø25 dc=28", 30, 500, "EC2 UK", "3L-Ø8/200", ln=3)
    assert rows(table)["Cover"]["ratio"] == approx((25 - 8 + 10) / (28 - 12.5 - 8))


def test_ties_that_are_known_by_their_area_still_have_a_spacing():
    table = rcxl.COL_CHECK(800, 50, 0, SQUARE, 40, 420, "ACI318-19", "600/500")
    assert rows(table)["Tie spacing"]["ratio"] == approx(500 / 350)


def test_a_torque_that_crushes_the_web_fails():
    table = rcxl.COL_CHECK(800, 0, 0, SQUARE, 40, 420, "TS500", "3L-Ø10/140", T=100)
    assert rows(table)["Web in torsion"]["ratio"] == approx(100e6 / (350**3 / 3) / (0.22 * 40 / 1.5))


@pytest.mark.parametrize(
    ("ln", "ln_is", "expected"),
    [(2.2, "clear", "FAIL"), (2.9, "clear", "OK"), (2.2, "storey", "FAIL"), (2.9, "storey", "NOT CHECKED")]
    + [(ln, "effective", "NOT CHECKED") for ln in (2.2, 2.9)],
)
def test_the_capacity_shear_needs_the_clear_length(ln, ln_is, expected):
    column = (1500, 200, 40, "RECT 400x700 14Ø20 dc=50", 30, 420, TBDY, "3x5L-Ø10/100", 120, 20, ln)
    assert rows(rcxl.COL_CHECK(*column, ln_is=ln_is))["Capacity shear, along y"]["status"] == expected


def test_without_a_length_the_capacity_shear_is_at_least_the_design_shear():
    table = rcxl.COL_CHECK(100, 50, 0, SQUARE, 40, 420, TBDY, "3L-Ø10/100", 270)
    assert rows(table)["Capacity shear, along y"]["ratio"] == approx(
        270e3 / (3 * math.pi * 25 / 100 * 420 / 1.15 * 295)
    )


def test_what_an_input_would_settle_is_missing():
    loads = designed(seeded("EC2", 4, 1))
    assert {verdict.missing for verdict in verdicts(checked(loads))} == {()}
    unsheared = loads.replace(Vy=loads.Vy * math.nan)
    assert {verdict.missing for verdict in verdicts(checked(unsheared))} == {("shear (Vy)",)}


def test_the_sway_part_of_one_end_is_not_dropped():
    sway = {"ln": 3, "k": 1.5, "frame": "sway", "beta_s": 1.2, "M1x": 40, "Ms1x": 300}
    with pytest.raises(rcxl.InputError, match="Ms1x needs Msx"):
        rcxl.COL_CHECK(800, 50, 0, SQUARE, 40, 420, "ACI318-19", Msx=0, **sway)


def test_ties_that_suit_only_the_middle_fail_at_the_ends_under_eurocode_2():
    column = (800, 50, 0, SQUARE, 40, 500, "EC2")
    assert status(rcxl.COL_CHECK(*column, "3L-Ø8/220")) == "FAIL"
    assert status(rcxl.COL_CHECK(*column, "3L-Ø8/210", s_middle=350)) == "OK"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("steel", ['"none",300,,3', '"600/500",300,20', '"6L-Ø10/100",300,20,4,,,-40,20,,,,,,,150'])
@pytest.mark.parametrize("section", [SQUARE, CIRCLE])
def test_the_working_of_these_checks_can_be_redone(code, steel, section):
    assert not faults(lines_for(f'COL_CHECK(900,50,60,"{section}",30,420,"{code}",{steel})'))


def short_column(Vy, ln=0.8):
    section = "RECT 400x400 8Ø22 dc=50"
    return rcxl.COL_CHECK(1500, 170, 0, section, 30, 420, "TS500", "3L-Ø8/150", Vy, 42, ln, frame="braced", M1x=-170)


@pytest.mark.parametrize("Vy", ["none", None, 0.001, 100])
def test_a_shear_that_the_end_moments_contradict_gives_way_to_theirs(Vy):
    shear = rows(short_column(Vy))["Shear, along y"]
    assert (shear["demand"], shear["status"]) == (approx(2 * 170 / 0.8), "FAIL")


def test_moments_at_the_centres_of_the_joints_leave_their_shear_alone():
    table = short_column(340 / 3, ln=2.4)
    assert rows(table)["Shear, along y"]["demand"] == approx(340 / 3)
    assert "shear" not in rcxl.RC_VERDICT(table, "missing")


def test_a_shear_that_passes_only_with_very_deep_joints_is_missing():
    assert "shear that the end moments need (Vy)" in rcxl.RC_VERDICT(short_column(220), "missing")


def test_the_shear_from_the_end_moments_can_be_redone():
    assert not faults(lines_for(f'COL_CHECK(900,170,0,"{SQUARE}",30,420,"TS500","3L-Ø8/150",5,,2,,,-170)'))


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("held", [{"ln_y": 4.801}, {"ln_y": 5.5}, {"k_y": 0.9999}])
def test_a_round_column_gains_nothing_by_being_held_differently(code, held):
    def ratio(**more):
        ends = {"M1x": -67.88, "M1y": -67.88}
        table = rcxl.COL_CHECK(2200, 84.85, 84.85, CIRCLE, 30, 420, code, ln=4.8, frame="braced", **ends, **more)
        return max(row["ratio"] or 0 for name, row in rows(table).items() if name.startswith(("Axial f", "Slender")))

    assert ratio(**held) >= ratio() - 0.001

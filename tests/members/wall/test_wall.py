"""WALL_CHECK, WALL_DESIGN and WALL_SECTION."""

import numpy as np
import pytest

import rcxl
from tests.members.calls import faults_in_working, table, with_status

TBDY = "TS500 TBDY2018"
WALL = {"N": 2000, "M": 5000, "V": 500, "lw": 4000, "t": 250, "cover": 25, "fc": 30, "fy": 420, "Hw": 24, "lu": 3}
BARS = {"vertical": "Ø10/250", "horizontal": "Ø10/200", "end_bars": "10Ø16", "end_length": 800, "ties": "5L-Ø8/80"}
BARS |= {"crossties": "10Ø10"}
SEISMIC = WALL | BARS | {"code": TBDY, "z": "base"}


def designed(given):
    ((vertical, rest),) = table("WALL_DESIGN", given).items()
    return dict(zip(BARS, [vertical, *rest[: len(BARS) - 1]], strict=True)), rest[len(BARS) - 1]


def test_bending_agrees_with_a_sum_over_the_bars():
    """TS 500's block on the gross section, with the neutral axis 900 mm deep."""
    ends = np.linspace(43, 757, 5)
    depths = np.r_[ends, 800 + 2400 * (np.arange(9) + 0.5) / 9, 4000 - ends]
    areas = 2 * np.pi * np.r_[[64] * 5, [25] * 9, [64] * 5]
    steel = areas * np.clip(600 * (1 - depths / 900), -420 / 1.15, 420 / 1.15)
    concrete = 17 * 250 * 0.82 * 900
    N, M = concrete + steel.sum(), concrete * (2000 - 0.41 * 900) + steel @ (2000 - depths)
    checks = table("WALL_CHECK", WALL | BARS | {"code": "TS500", "N": N / 2e3, "M": -M / 2e6})
    assert checks["Axial force and bending"][3] == pytest.approx(0.5)


def test_the_section_is_the_one_that_is_checked():
    section = rcxl.WALL_SECTION(4000, 250, 25, "Ø10/250", "Ø10/200", "EC2", "10Ø16", 800)
    checks = table("WALL_CHECK", WALL | BARS | {"code": "EC2", "lu": None, "M_out": 150})
    found = [checks[f"Axial force and bending{place}"][3] for place in ("", ", with that out of plane")]
    assert found == pytest.approx(rcxl.COL_RATIO(section, 2000, 5000, [0, 150], 30, 420, "EC2"), 1e-5)


def test_slenderness_magnifies_the_moment_out_of_the_plane():
    """By TS 500: Nk = π² 0.4 Ec I/(1.6 l²), and β = 1/(1 − 1.3 N/Nk)."""
    Nk = np.pi**2 * 0.25 * (3250 * 30**0.5 + 14_000) * 4000 * 250**3 / 12 / 3000**2 / 1000
    given, name = WALL | BARS | {"code": "TS500"}, "Axial force and bending, with that out of plane"
    short = table("WALL_CHECK", given | {"lu": None, "M_out": 100 / (1 - 1.3 * 2000 / Nk)})
    assert table("WALL_CHECK", given | {"M_out": 100})[name][3] == pytest.approx(short[name][3])
    assert "Slenderness, out of plane" in with_status(short, "NOT CHECKED")


def test_the_simplified_method_needs_the_load_in_the_middle_third():
    given, name = WALL | BARS | {"code": "ACI318-19", "M": 1000}, "Axial force and bending, by the simplified method"
    assert table("WALL_CHECK", given | {"M_out": 83})[name][0] == pytest.approx(3500)
    assert name not in table("WALL_CHECK", given | {"M_out": 84})


def test_capacity_shear_at_the_base():
    section = rcxl.WALL_SECTION(4000, 250, 25, "Ø10/250", "Ø10/200", TBDY, "10Ø16", 800)
    Ve = 1.5 * 1.25 * rcxl.COL_MR(section, 2000, 30, 420, "TS500") / 5000 * 500
    assert table("WALL_CHECK", SEISMIC)["Shear"][0] == pytest.approx(Ve, 1e-5)


@pytest.mark.parametrize(("z", "Ve"), [(3, 2.25 * 500), (12, 2.25 * 700 * 0.875)])
def test_an_upper_storey_takes_the_capacity_of_the_base(z, Ve):
    """βv 1.25 Mr/Md is 2.25 at the base, which is less than 1.2 D."""
    given = SEISMIC | {"z": z, "M_base": 5000, "Mr_base": 6000, "V_base": 700}
    assert table("WALL_CHECK", given)["Shear"][0] == pytest.approx(Ve)
    assert not faults_in_working("WALL_CHECK", given)


def test_a_squat_wall_has_raised_forces_and_no_zones():
    checks = table("WALL_CHECK", SEISMIC | {"Hw": 4})
    assert checks["Shear"][0] == pytest.approx(750)
    assert "Length of the end zones" not in checks


def test_what_is_left_out_is_named():
    assert "Seismic rules" in with_status(table("WALL_CHECK", WALL | BARS | {"code": "TS500"}), "NOT CHECKED")
    left_out = with_status(table("WALL_CHECK", SEISMIC | {"z": None, "ties": None, "crossties": None}), "NOT CHECKED")
    assert {"Crossties of the web", "Strength against the beams"} <= set(left_out)
    assert {"Envelope of the moment", "Envelope of the shear", "Ties of the end zones"} <= set(left_out)
    assert "Seismic rules" not in left_out
    left_out = with_status(table("WALL_CHECK", SEISMIC | {"z": 6, "M_beams": "none"}), "NOT CHECKED")
    assert "Transition of the end zones" in left_out
    assert "Strength against the beams" not in left_out


@pytest.mark.parametrize(
    ("changes", "failure"),
    [
        ({}, None),
        ({"z": 3, "M_base": 9000}, "Axial force and bending"),
        ({"M_out": 400}, "Axial force and bending, with that out of plane"),
        ({"k": 3, "N": 4000}, "Slenderness, out of plane"),
        ({"V": 900}, "Shear"),
        ({"V": 1400, "horizontal": "Ø16/100"}, "Shear, at a construction joint"),
        ({"V_out": 750}, "Shear, out of plane"),
        ({"vertical": "Ø8/170"}, "Minimum steel, vertical"),
        ({"horizontal": "Ø12/260"}, "Bar spacing, horizontal"),
        ({"end_bars": "6Ø22"}, "Bar spacing, vertical"),
        ({"t": 240}, "Thickness"),
        ({"lw": 1400, "end_length": 500}, "Length over thickness"),
        ({"curtains": 1}, "Curtains of bars"),
        ({"Ndm": 10_600}, "Axial limit, with earthquake"),
        ({"end_bars": "none"}, "End zones"),
        ({"end_length": 790}, "Length of the end zones"),
        ({"end_bars": "12Ø14"}, "Minimum steel, end zones"),
        ({"end_bars": "16Ø22"}, "Maximum steel, end zones"),
        ({"end_bars": "30Ø14"}, "Room for the bars, end zones"),
        ({"ties": "5L-Ø6/50"}, "Size of the ties"),
        ({"ties": "5L-Ø10/90"}, "Spacing of the ties"),
        ({"ties": "5L-Ø10/45"}, "Least spacing of the ties"),
        ({"ties": "4L-Ø12/80"}, "Spacing of the tie legs"),
        ({"ties": "9L-Ø8/80", "fc": 40}, "Confinement, legs across the wall"),
        ({"crossties": "12Ø8"}, "Crossties of the web"),
        ({"crossties": "none"}, "Crossties of the web"),
        ({"crossties": "20Ø8", "horizontal": "Ø16/250"}, "Crossties of the web"),
        ({"crossties": "13Ø8", "M_beams": 11_000}, None),
        ({"M_beams": 11_100}, "Strength against the beams"),
        ({"M_beams": 50_000, "Hw": 8, "M": 3000}, None),
    ],
)
def test_each_fault_fails(changes, failure):
    failures = with_status(table("WALL_CHECK", SEISMIC | changes), "FAIL")
    assert failure in failures if failure else not failures


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"Hw": None}, "Hw is needed"),
        ({"vertical": None}, "WALL_DESIGN chooses"),
        ({"end_bars": "9Ø16"}, "even number"),
        ({"end_length": 2100}, "overlap"),
        ({"end_length": 120}, "do not fit"),
        ({"t": 90}, "no room"),
        ({"z": 24}, "not below Hw"),
        ({"z": 3, "M_base": 6000, "Mr_base": 5900}, "the base fails"),
        ({"lu": 25}, "more than Hw"),
    ],
)
def test_refusals(changes, cause):
    assert cause in table("WALL_CHECK", SEISMIC | changes)


@pytest.mark.parametrize("code", ["TS500", TBDY, "ACI318-14", "ACI318-19", "EC2"])
@pytest.mark.parametrize("Hw", [3.5, 24])
def test_a_seeded_design_passes_its_check_and_shows_its_numbers(code, Hw):
    random = np.random.default_rng([len(code), int(Hw)])
    loads = {"N": (-300, 4000), "M": (2000, 6000), "V": (300, 1200), "M_out": (0, 60), "V_out": (0, 60)}
    given = WALL | {key: random.uniform(*limits, 3).tolist() for key, limits in loads.items()}
    given |= {"code": code, "Hw": Hw, "cover": 30, "z": "base", "M_beams": 12_000}
    bars, verdict = designed(given)
    assert verdict == "OK"
    assert not with_status(table("WALL_CHECK", given | bars), "FAIL")
    assert not faults_in_working("WALL_CHECK", given | bars)


def test_given_steel_is_kept_and_bare_ends_load_the_web():
    bars, verdict = designed(WALL | {"code": "EC2", "M": 8000, "end_bars": "none", "horizontal": "Ø12/150"})
    assert (bars["horizontal"], bars["end_bars"], verdict) == ("Ø12/150", "none", "OK")


def test_a_wall_that_no_bars_save_says_what_to_enlarge():
    assert "enlarge t, lw or fc" in designed(WALL | {"code": "ACI318-19", "V": 3000})[1]


@pytest.mark.parametrize("Hw", [4, 24])
def test_a_larger_shear_that_is_stated_for_the_base_counts_there(Hw):
    wall = SEISMIC | {"Hw": Hw}
    assert table("WALL_CHECK", wall | {"V_base": 1500})["Shear"] == table("WALL_CHECK", wall | {"V": 1500})["Shear"]
    assert table("WALL_CHECK", wall | {"V_base": 400})["Shear"] == table("WALL_CHECK", wall)["Shear"]
    assert designed(WALL | {"code": TBDY, "z": "base", "Hw": Hw, "V_base": 900}) == designed(
        WALL | {"code": TBDY, "z": "base", "Hw": Hw, "V": 900}
    )


@pytest.mark.parametrize(("t", "listed"), [(189, True), (190, False)])
def test_the_simplified_method_asks_more_of_a_basement_wall(t, listed):
    wall = WALL | {"code": "ACI318-19", "N": 500, "M": 0, "V": 10, "t": t, "vertical": "Ø10/250"}
    assert ("Thickness of a basement wall" in table("WALL_CHECK", wall | {"horizontal": "Ø10/200"})) == listed

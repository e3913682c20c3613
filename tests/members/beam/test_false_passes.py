"""Beams that their inputs prove unsound fail, and a blank is never read in the mildest way in silence."""

from math import pi, sqrt

import pytest

import rcxl
from tests.members.calls import faults_in_working, table

TBDY = "TS500 TBDY2018 sds=1.1"
CODES = ["ACI318-19", "EC2", "EC2 UK", "TS500"]
DEMAND, LIMIT, _, RATIO, STATUS, _, MISSING = range(7)
BEAM = {
    "M_sag": 100,
    "M_hog": 0,
    "V": 80,
    "b": 300,
    "h": 500,
    "cover": 40,
    "fc": 30,
    "fy": 420,
    "code": "ACI318-19",
    "bottom": "3Ø20",
    "top": "2Ø16",
    "stirrups": "Ø10/150",
    "span": 5,
    "support": "simple",
}
FRAME = BEAM | {"M_hog": 230, "V": 150, "cover": 30, "fc": 25, "code": TBDY, "top": "4Ø24", "stirrups": "Ø10/100"}
FRAME |= {"span": 4.5, "support": None, "zone": "end", "ln": 4, "Vdy": 120}
CANTILEVER = BEAM | {"M_sag": 10, "M_hog": 150, "h": 450, "bottom": "3Ø16", "top": "4Ø20", "span": 3.5}
CANTILEVER |= {"support": None, "M_dead": -80, "M_live": -35, "partitions": "fragile"}
TWISTED = BEAM | {"M_sag": 0, "M_hog": 20, "V": 60, "b": 350, "h": 600, "cover": 35, "span": 7, "support": "interior"}
TWISTED |= {"T": 60, "bottom": "2Ø12", "top": "5Ø25", "web_bars": "2Ø10"}


def checks(beam, **changes):
    return table("BEAM_CHECK", beam | changes)


def failing(beam, **changes):
    return {name for name, row in checks(beam, **changes).items() if row[STATUS] == "FAIL"}


def missing(beam, **changes):
    return {row[MISSING] for row in checks(beam, **changes).values() if row[MISSING]}


def designed(beam):
    """The beam with the steel that a design gives its one section."""
    bare = {name: value for name, value in beam.items() if name not in ("bottom", "top", "stirrups", "web_bars")}
    ((bottom, (top, bars2, web_bars, stirrups, *_)),) = table("BEAM_DESIGN", bare).items()
    return bare | {"bottom": bottom, "top": top, "bars2": bars2, "web_bars": web_bars, "stirrups": stirrups}


def test_a_well_described_beam_has_nothing_missing():
    service = {"ln": 4.7, "M_dead": 45, "M_live": 25, "partitions": "tolerant", "zone": "end", "cmin_dur": 15}
    for code in CODES:
        beam = BEAM | service | {"code": code, "stirrups": "Ø10/100"}
        assert (failing(beam), missing(beam)) == (set(), set()), code


@pytest.mark.parametrize("changes", [{}, {"M_sag": 0}, {"M_sag": 0.001, "M_dead": 80, "M_live": 35}])
def test_a_token_sagging_moment_does_not_hide_a_cantilever(changes):
    assert checks(CANTILEVER, **changes)["Deflection with partitions"][RATIO] == pytest.approx(4.76, abs=0.005)


def test_a_span_is_not_judged_by_its_support_alone():
    found = checks(CANTILEVER, support="interior")
    assert found["Deflection with partitions"][MISSING] == "M_dead and M_live"
    assert found["Deflection under live load"][MISSING] == "M_dead and M_live"


@pytest.mark.parametrize("code", CODES)
def test_a_live_load_alone_can_fail_the_deflection(code):
    beam = BEAM | {"code": code, "span": 14, "M_live": 90, "sustained": 1}
    assert any(name.startswith("Deflection") for name in failing(beam))


@pytest.mark.parametrize(
    ("changes", "wanted"),
    [
        ({"span": 2.2}, "ln"),
        ({"span": None, "ln": 5}, "span"),
        ({"support": None, "M_hog": 60, "M_sag": 40}, "support"),
        ({"support": None, "code": "EC2"}, "support"),
        ({"M_dead": 45}, "M_live"),
        ({"M_dead": 45, "code": "EC2"}, "M_live"),
        ({"code": "TS500", "span": 8, "M_dead": 45, "M_live": 25, "partitions": "tolerant"}, "ln"),
        ({"V": 0}, "V"),
        ({"stirrups": None}, "stirrups"),
        ({"top": None, "T": 20}, "top"),
    ],
)
def test_a_blank_that_may_hide_a_failure_is_missing(changes, wanted):
    assert wanted in missing(BEAM, **changes)


def test_without_stirrups_the_concrete_alone_carries_the_shear():
    beam = BEAM | {"M_sag": 191, "V": 298, "h": 400, "fc": 50, "bottom": "3Ø28", "stirrups": "none"}
    d = 400 - 40 - 10 - 14
    Vc = 0.66 * sqrt(2 / (1 + 0.004 * d)) * (588 * pi / (300 * d)) ** (1 / 3) * sqrt(50) * 300 * d
    assert checks(beam)["Shear"][LIMIT] == pytest.approx(0.75 * Vc / 1e3)


@pytest.mark.parametrize(
    ("beam", "name"),
    [
        *((BEAM | {"code": code, "stirrups": "none", "V": 5}, "Minimum stirrups") for code in CODES),
        (BEAM | {"code": "EC2", "top": "none"}, "Top steel at a simple support"),
        (BEAM | {"code": "EC2", "h": 700, "top": "2Ø12"}, "Minimum top steel at a simple support"),
        (FRAME | {"M_sag": 0, "bottom": "none"}, "Bottom steel at the supports"),
        (FRAME | {"M_hog": 0, "top": "none"}, "Bars on each face"),
        (FRAME | {"stirrups": "none"}, "Capacity shear"),
        (FRAME | {"fy": "B500A"}, "Ductility of the steel"),
        (FRAME | {"fyw": "B500B"}, "Ductility of the steel"),
        (FRAME | {"stirrups": "6L-Ø8/100"}, "Legs that hold a bar, bottom face"),
        (BEAM | {"stirrups": "4L-Ø8/100"}, "Legs that hold a bar, bottom face"),
        (BEAM | {"code": "EC2 UK", "cover": 20, "bottom": "3Ø25"}, "Cover"),
        (BEAM | {"load_distance": 0.99}, "Load near a support"),
        (BEAM | {"bars2": "2Ø36"}, "Size of the ties of compression bars"),
        (BEAM | {"T": 20, "web_bars": "2Ø8"}, "Size of the bars for torsion"),
        (FRAME | {"N": 376}, "Compression in a frame's beam"),
        (BEAM | {"M_sag": 0, "N": -500}, "Axial force and bending"),
        (BEAM | {"code": "TS500", "N": 2710, "bottom": "4Ø25", "top": "4Ø25"}, "Axial limit"),
        *((TWISTED | {"code": code}, "Longitudinal steel for torsion") for code in CODES),
        (TWISTED | {"bottom": "none"}, "Corner bars for torsion, bottom face"),
    ],
)
def test_what_is_given_proves_a_failure(beam, name):
    assert name in failing(beam)
    assert not faults_in_working("BEAM_CHECK", beam)


@pytest.mark.parametrize(
    ("beam", "name"),
    [
        (FRAME | {"fy": "B500C"}, "Ductility of the steel"),
        (BEAM | {"code": "EC2", "fy": "B500A"}, "Ductility of the steel"),
        (BEAM | {"stirrups": "3L-Ø8/100"}, "Legs that hold a bar, bottom face"),
        (BEAM | {"load_distance": 1.0}, "Load near a support"),
        (BEAM | {"load_distance": 0.5, "code": "EC2"}, "Load near a support"),
        (BEAM | {"bars2": "2Ø32"}, "Size of the ties of compression bars"),
        (BEAM | {"T": 20, "web_bars": "2Ø10"}, "Size of the bars for torsion"),
        (FRAME | {"N": 374}, "Compression in a frame's beam"),
    ],
)
def test_just_inside_a_limit(beam, name):
    assert name not in failing(beam)


@pytest.mark.parametrize(("spacing", "least"), [(150, 9.5), (300, 12.6)])
def test_the_least_bar_for_torsion(spacing, least):
    found = checks(BEAM, T=20, stirrups=f"Ø10/{spacing}")
    assert found["Size of the bars for torsion"][DEMAND] == pytest.approx(least)


@pytest.mark.parametrize(("code", "longest"), [("ACI318-19", 15), ("EC2", 15 / (5 / 3) ** (1 / 3))])
def test_a_slender_beam_needs_holding_sideways(code, longest):
    assert "Lateral stability" in checks(BEAM, code=code, span=1.001 * longest)
    assert "Lateral stability" not in checks(BEAM, code=code, span=0.999 * longest)


def test_a_hinge_counts_the_bars_of_the_other_face():
    assert checks(FRAME)["Capacity shear"][RATIO] == pytest.approx(1.02, abs=0.005)


def test_tension_lessens_bending_and_shear():
    beam = BEAM | {"M_sag": 150, "V": 100, "cover": 30, "fy": 500, "code": "EC2 UK", "stirrups": "Ø8/250", "N": -440}
    found = checks(beam)
    assert found["Sagging moment"][RATIO] == pytest.approx(1.40, abs=0.005)
    assert found["Shear"][LIMIT] == pytest.approx(32 * pi / 250 * 0.9 * 0.452 * 500 / 1.15 * 1.25)
    assert not faults_in_working("BEAM_CHECK", beam)
    assert "cot" in checks(beam, cot=2)


def test_tension_lessens_the_torque_that_aci_neglects():
    beam = BEAM | {"T": 1, "N": -150}
    plain = 0.75 * 0.083 * sqrt(30) * 150_000**2 / 1600 / 1e6
    assert checks(beam)["Torsion"][LIMIT] == pytest.approx(plain * sqrt(1 - 1 / (0.33 * sqrt(30))))
    assert not faults_in_working("BEAM_CHECK", beam)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("N", "M"), [(-440, 150), (-300, 5), (451, 150), (900, -150), (2400, 90), (-200, -40)])
@pytest.mark.parametrize("flange", [{}, {"bf": 800, "hf": 120}])
def test_a_beam_with_axial_force_agrees_with_a_column(code, N, M, flange):
    section = rcxl.SEC_LAYERS(300, 500, [58, 440], ["2Ø16", "3Ø20"], **flange)
    found = checks(BEAM | flange, code=code, N=N, M_sag=max(M, 0), M_hog=max(-M, 0))
    ratio = found["Sagging moment" if M > 0 else "Hogging moment"][RATIO]
    assert ratio == pytest.approx(rcxl.COL_RATIO(section, N, M, 0, 30, 420, code), rel=1e-5)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("N", "near"), [("none", 0.001), ("none", -0.001), (449.999, 450.001)])
def test_no_ratio_jumps_with_the_axial_force(code, N, near):
    beam = BEAM | {"code": code, "bottom": "4Ø25", "top": "3Ø20", "M_sag": 200, "V": 150}
    before = checks(beam, N=N)
    after = checks(beam, N=near)
    for name in ("Sagging moment", "Shear"):
        assert after[name][RATIO] == pytest.approx(before[name][RATIO], rel=1e-3)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("loads", [{"T": 45}, {"N": -440}, {"N": -1000}, {"N": 3000}, {"N": -200, "T": 30}, {"V": 500}])
def test_what_is_designed_passes(code, loads):
    assert not failing(designed(TWISTED | {"code": code, "cover": 40, "M_hog": 120, "T": "none"} | loads))


def test_design_ties_large_compression_bars_with_a_larger_stirrup():
    beam = {"M_sag": 300, "M_hog": 0, "V": 30, "b": 18, "h": 26, "cover": 1.5, "fc": 4000, "fy": 60000}
    assert "#4" in designed(beam | {"code": "ACI318-19 US", "bars2": "3#11"})["stirrups"]


@pytest.mark.parametrize("code", CODES)
def test_a_cantilever_that_only_sags_lacks_its_hogging_moment(code):
    cantilever = BEAM | {"code": code, "support": "cantilever", "span": 2.5, "ln": 2.4}
    assert "M_hog" in missing(cantilever)
    assert "M_hog" in missing(cantilever, M_hog=0.001)
    assert "M_hog" in missing(designed(cantilever))
    assert "M_hog" not in missing(cantilever, M_hog=40)


@pytest.mark.parametrize(
    ("changes", "lacking"),
    [
        ({"M_dead": 150, "M_live": 10}, {"M_sag"}),
        ({"M_dead": 90, "M_live": 10}, set()),
        ({"M_live": 110}, {"M_sag"}),
        ({"M_sag": 0, "M_hog": 80, "M_dead": 70, "M_live": 20}, {"M_hog"}),
        ({"M_sag": 0, "M_hog": 80, "M_dead": -70, "M_live": -20, "redistribution": 0.15}, set()),
        # One service moment stands for every section, but is the span's.
        ({"M_sag": [0, 100, 0], "M_hog": [20, 0, 30], "M_dead": 50, "M_live": 20}, set()),
        # The static moment is 25/8 of the load.
        ({"g": 23, "q": 10}, {"M_sag"}),
        ({"g": 21, "q": 10}, set()),
        ({"g": 40, "q": 10, "support": "interior"}, set()),
        ({"g": 40, "q": 10, "support": "interior", "M_hog": 50}, {"M_sag"}),
        ({"g": 5, "support": "cantilever", "M_sag": 0, "M_hog": 60}, {"M_hog"}),
    ],
)
def test_a_design_moment_below_what_the_service_loads_give_is_missing(changes, lacking):
    assert missing(BEAM, **changes) & {"M_sag", "M_hog"} == lacking


@pytest.mark.parametrize("V_cap", [10, 90, 139])
def test_a_cap_below_the_other_shears_is_not_used(V_cap):
    beam = FRAME | {"V": 140, "Vdy": 100}
    assert checks(beam, V_cap=V_cap)["Capacity shear"] == checks(beam)["Capacity shear"]
    assert "V_cap" in missing(beam, V_cap=V_cap)
    assert checks(beam, V_cap=140)["Capacity shear"][DEMAND] == pytest.approx(140)


@pytest.mark.parametrize(
    ("code", "changes", "bf"),
    [
        ("ACI318-19", {"hf": 50}, 300 + 2 * 8 * 50),
        ("ACI318-19", {"hf": 50, "span": None, "ln": None}, 300 + 2 * 8 * 50),
        ("ACI318-19", {}, 300 + 2 * 3700 / 8),
        ("ACI318-19", {"flange": "L"}, 300 + 3700 / 12),
        ("TS500", {"support": "interior"}, 300 + 2 * 0.1 * 0.6 * 3700),
        ("EC2", {"support": None}, 300 + 2 * 0.2 * 3700),
    ],
)
def test_a_flange_counts_no_wider_than_the_code_allows(code, changes, bf):
    tee = BEAM | {"code": code, "M_sag": 570, "bottom": "8Ø25", "span": 4, "ln": 3.7, "hf": 100} | changes

    def resistance(width):
        return checks(tee, bf=width)["Sagging moment"][LIMIT]

    assert resistance(3000) == pytest.approx(resistance(bf))
    assert resistance(bf - 10) < resistance(bf)


@pytest.mark.parametrize("code", CODES)
def test_one_leg_resists_no_torque(code):
    assert "Closed stirrups for torsion" in failing(TWISTED, code=code, stirrups="1L-Ø16/75")
    assert "Closed stirrups for torsion" not in failing(TWISTED, code=code, stirrups="2L-Ø16/75")


def test_one_leg_confines_no_end_zone():
    assert "Closed hoops" in failing(FRAME, stirrups="1L-Ø16/80")
    assert "Closed hoops" not in failing(FRAME)


def test_the_core_in_torsion_goes_through_thick_corner_bars():
    wall = 2 * (35 + 10) + 32
    width, depth = 350 - wall, 600 - wall
    needed = 60e6 * 2 * (width + depth) / (2 * width * depth * 420 / 1.15)
    twisted = checks(TWISTED, code="EC2", top="3Ø32", cot=1)
    assert twisted["Longitudinal steel for torsion"][DEMAND] == pytest.approx(needed)


def test_the_cracking_of_a_flange_in_tension_is_listed_under_aci():
    assert checks(BEAM, M_hog=40, bf=900, hf=120)["Cracking of the flange"][STATUS] == "NOT CHECKED"

"""The beam template, with its inputs changed and recalculated."""

from math import sqrt

import pytest

import rcxl
from rcxl.core import quantities as q
from tests.members.beam.samples import CODES

SIMPLE = {"support": "simple", "M_left": 0, "M_right": 0, "flange": "none", "partitions": "none"}
IN_SI = [
    (q.LENGTH, {"L": 5}),
    (q.SIZE, {"a": 400, "b": 300, "h": 500, "cover": 40, "hf": 120}),
    (q.LINE_LOAD, {"g": 28, "q": 14}),
    (q.MOMENT, {"M_left": 80, "M_span": 110, "M_right": 168}),
    (q.FORCE, {"V_left": 138, "V_right": 170}),
]


@pytest.fixture
def beam(opened):
    return opened("beam")


def test_default_is_the_two_span_beam_of_the_notes(beam):
    assert beam["verdict"] == "OK"
    assert beam["w"] == pytest.approx(61.6)
    assert beam["moments"] == pytest.approx([62, 110, 146], rel=0.007)
    assert beam["shears"][2] == pytest.approx(130, rel=0.005)
    assert beam["needed_areas"][2] == pytest.approx(1011, rel=0.03)
    assert beam["largest_spacings"][1] == pytest.approx(230, rel=0.005)


@pytest.mark.parametrize("basis", CODES)
def test_its_own_design_passes(beam, basis):
    code, units = basis.split()
    given = {k: v * kind.factor("SI") / kind.factor(units) for kind, row in IN_SI for k, v in row.items()}
    beam.update(code=code, units=units, fc="C30", fyw="S420", partitions="tolerant", **given)
    assert beam.recalculate() == []
    assert beam["verdict"] == "OK", beam["problem"]
    drop = 170 * 0.4 / 3
    assert beam["moments"][2] * q.MOMENT.factor(units) == pytest.approx((168 - drop) * 1e6)
    w = 61.6 if code == "TS500" else 56
    d = min(beam["depths"][1:]) * q.SIZE.factor(units)
    assert beam["shears"][2] * q.FORCE.factor(units) == pytest.approx(170e3 - w * (200 + d))
    Mr = rcxl.RC_MR(given["b"], beam["depths"][2], beam["steel_right"], "C30", "S420", basis)
    assert beam["resistances"][2] == pytest.approx(Mr)
    assert all(a >= need for a, need in zip(beam["areas"], beam["needed_areas"], strict=True))
    left, span, right = (inertia * q.INERTIA.factor(units) for inertia in beam["stiff_full"])
    EI, M = rcxl.RC_EC("C30", basis) * q.STRESS.factor(units) * (left + 2 * span + right) / 4, 110e6 * 42 / w
    sag = 5 / 48 * 5000**2 * (M - (42 * 5000**2 / 8 - M) / 5) / EI
    assert beam["sag_full"] * q.SIZE.factor(units) == pytest.approx(sag)


def test_a_simple_span_in_us_units_by_hand(beam):
    beam.update(**SIMPLE, code="ACI318-14", units="US", fc=4350, fy=60000, fyw=60000, L=25, a=0, b=12, h=20, cover=1.5)
    beam.update(g=0.82, q=1, M_span=201.88, V_left=32.3, V_right=32.3, bars_span="3#9", sustained=0)
    assert beam.recalculate() == []
    assert beam["needed_areas"][1] == pytest.approx(2.872, rel=0.002)
    assert beam["concrete_shears"][1] == pytest.approx(20.85, rel=0.002)
    assert beam["limits"] == "OK"
    Ec = 57000 * sqrt(4350)
    nAs, Mcr = 3 * 29e6 / Ec, 7.5 * sqrt(4350) * 800
    x = (sqrt(nAs**2 + 24 * nAs * 17.561) - nAs) / 12
    Icr = 4 * x**3 + nAs * (17.561 - x) ** 2
    dead, full = (5 * M * 300**2 / (48 * Ec * (Icr + (8000 - Icr) * (Mcr / M) ** 3)) for M in (768750, 1706250))
    assert [beam["sag_dead"], beam["sag_full"]] == pytest.approx([dead, full], rel=0.001)
    assert beam["sag_total"] == pytest.approx(full * (1 + 2 * 0.82 / 1.82), rel=0.001)
    assert beam["verdict"] == "OK"
    assert beam.update(partitions="fragile")["later_deflection"] == "FAIL"


def test_compression_bars_are_added_where_they_are_needed(beam):
    beam.update(M_right=290, V_right=220, fyw="S420")
    assert beam["verdict"] == "OK", beam["problem"]
    assert [text == "none" for text in beam["compression"]] == [True, True, False]
    assert beam["continued"] == beam["areas_2"][2] > beam["areas"][1] / 3


def test_the_bars_stand_inside_the_thicker_stirrup(beam):
    beam.update(stirrups_end="Ø8/80", stirrups_span="Ø12/200", bars_span="3Ø20")
    assert beam["depths"][1] == 500 - 25 - 12 - 10


def test_bar_size_and_aggregate_are_followed(beam):
    beam.update(bar="Ø14")
    assert beam["tension"] == ["3Ø14", "5Ø14", "7Ø14"]
    assert beam.update(bars_span="6Ø14")["layers"][1] == 1
    assert beam.update(aggregate=32)["layers"][1] == 2


def test_a_support_whose_moment_vanishes_at_the_face_gets_the_least_steel(beam):
    beam.update(M_left=10)
    assert (beam["moments"][0], beam["limits"], beam["verdict"]) == (0, "OK", "OK")
    assert beam["areas"][0] >= beam["least_areas"][0]


@pytest.mark.parametrize(
    ("inputs", "check"),
    [
        ({"bars_span": "2Ø16"}, "bending"),
        ({"bars_right": "2Ø16", "M_right": 400}, "bending"),
        ({"bars_right": "8Ø25"}, "limits"),
        ({"stirrups_span": "Ø6/400"}, "shear"),
        ({"stirrups_end": "Ø8/150"}, "stirrups_ok"),
        ({"M_right": 900}, "bending"),
        ({"V_right": 900}, "shear"),
        ({"bar": "Ø10"}, "limits"),
        ({"cover": 15}, "covered"),
        ({"M_span": 40}, "moments_agree"),
        ({"V_left": 100}, "shears_agree"),
        ({"h": 1900, "carried": "girders"}, "slender"),
        ({**SIMPLE, "g": 2, "q": 30, "M_span": 160, "h": 260, "b": 1200, "bars_span": "10Ø18"}, "live_deflection"),
        ({"partitions": "fragile", "bars_span": "2Ø22", "sustained": 1}, "later_deflection"),
        ({"exposure": "exterior", "cover": 60, "bars_span": "2Ø24"}, "crack"),
    ],
)
def test_each_check_can_fail(beam, inputs, check):
    beam.update(**inputs)
    assert "FAIL" in beam[check]
    assert beam["verdict"] == "FAIL", beam["problem"]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"M_left": -80}, "left support"),
        ({"b": None}, "Web width"),
        ({"fc": 4000}, "psi"),
        ({"units": "US"}, "wider than the span"),
        ({"hf": None}, "slab's thickness"),
        ({"support": "interior", "M_left": 0}, "hogging moment"),
        ({"M_dead": 50}, "or neither"),
        ({"cot": 2}, "lie at 45°"),
        ({"bars_span": "four bars"}, "four bars"),
        ({"bars_span": "40Ø25"}, "do not fit"),
        ({"stirrups_span": "Ø8/close"}, "callout"),
    ],
)
def test_bad_beam_input_never_passes(beam, inputs, cause):
    beam.update(**inputs)
    assert beam["verdict"] == "ERROR"
    assert cause in beam["problem"]


EUROCODE = {"code": "EC2", "fc": "C30", "fy": "B500", "fyw": "B500", "cover": 30, "h": 550}


def test_an_axial_force_is_named_until_it_is_said_to_be_none(beam):
    assert "axial force" in beam["problem"]
    assert "axial force" not in beam.update(N=0)["problem"]
    assert beam.update(N=100)["problem"].count("axial force") == 1
    assert beam["verdict"] == "OK"
    assert "detailing as a column" in beam.update(N=900)["problem"]
    assert beam.update(N=-400, bars_span="3Ø18")["verdict"] == "FAIL"


def test_a_twisted_simple_span_gets_bars_in_every_corner(beam):
    beam.update(**SIMPLE, code="ACI318-19", cover=40, T=15, M_span=175, V_left=140, V_right=140)
    assert beam["verdict"] == "OK", beam["problem"]


def test_a_given_modulus_reaches_the_inertias_that_are_shown_and_the_deflection(beam):
    beam.update(Ec=20000)
    Icr = rcxl.RC_ICR(300, beam["depths"][2], beam["steel_right"], "C20", "TS500", n=200_000 / 20000)
    assert beam["cracked"][2] == pytest.approx(Icr)
    left, span, right = beam["stiff_full"]
    EI = 20000 * (left + 2 * span + right) / 4 * q.INERTIA.factor("SI")
    M = 110e6 * 42 / 61.6
    assert beam["sag_full"] == pytest.approx(5 / 48 * 5000**2 * (M - (42 * 5000**2 / 8 - M) / 5) / EI)


def test_creep_and_shrinkage_reach_the_long_term_deflection(beam):
    by_the_code = beam.update(**EUROCODE)["sag_total"]
    without_shrinkage = beam.update(shrinkage=0)["sag_total"]
    without_either = beam.update(creep=0)["sag_total"]
    assert by_the_code > without_shrinkage > without_either


def test_a_given_strut_angle_is_that_of_the_design_and_of_the_resistance_that_is_shown(beam):
    best = beam.update(**EUROCODE)["provided"][2]
    beam.update(cot=1)
    assert beam["verdict"] == "OK", beam["problem"]
    assert beam["provided"][2] > 2 * best
    VRd = beam["provided"][2] * 0.9 * beam["shear_depths"][2] * 500 / 1.15 / 1000
    assert beam["shear_resistances"][2] == pytest.approx(VRd)


def test_struts_at_a_given_angle_are_checked_at_the_face(beam):
    beam.update(**EUROCODE, cot=2.5, V_right=515)
    at_face = 515 - beam["w"] * 0.2
    at_d = at_face - beam["w"] * beam["shear_depths"][2] / 1000
    assert at_d < beam["crushing_shears"][2] < at_face
    assert beam["verdict"] == "FAIL"


def test_service_moments_are_not_redistributed(beam):
    span = {"L": 7, "support": "interior", "a": 0, "g": 38, "q": 8, "sustained": 0.6, "redistribution": 0.225}
    actions = {"M_left": 200, "M_right": 200, "M_span": 190, "V_left": 222, "V_right": 222}
    steel = {"fc": "C30", "fy": "B500", "fyw": "B500", "cover": 30, "h": 550, "cmin_dur": 15}
    beam.update(code="EC2 UK", **span, **actions, **steel, bars_left="5Ø16", bars_right="5Ø16")
    beam.recalculate()
    assert beam["dead"][0] == pytest.approx(200 / 0.775 * 38 / (1.35 * 38 + 1.5 * 8))
    assert (beam["cracks"][0], beam["crack"]) == (pytest.approx(0.39, abs=0.005), "FAIL")

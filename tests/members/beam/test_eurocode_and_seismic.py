"""The whole check and the design of a beam under Eurocode 2 and TBDY 2018."""

import random
from math import pi

import numpy as np
import pytest

import rcxl
from rcxl.catalogue.working import working
from rcxl.core import quantities as q
from rcxl.functions import lookup
from tests.catalogue.pencil import faults

TBDY = "TS500 TBDY2018 sds=1"
ZONES = ["end", "span", "end"]
FYD = 500 / 1.15
#: An end span with a simple left support.
EUROCODE = {
    "M_sag": [0, 170, 0],
    "M_hog": [0, 0, 200],
    "V": [120, 40, 160],
    "zone": ZONES,
    "code": "EC2",
    "b": 300,
    "h": 500,
    "cover": 30,
    "fc": 30,
    "fy": 500,
    "span": 6,
    "support": "end",
    "T": "none",
    "bottom": ["2Ø16", "4Ø20", "2Ø16"],
    "top": ["2Ø12", "none", "4Ø20"],
    "stirrups": "Ø8/150",
}
SEISMIC = {
    "M_sag": [50, 100, 50],
    "M_hog": [200, 0, 200],
    "V": [150, 90, 150],
    "zone": ZONES,
    "code": TBDY,
    "b": 300,
    "h": 600,
    "d": 550,
    "cover": 25,
    "fc": 30,
    "fy": 420,
    "bf": 300,
    "hf": 150,
    "column": 400,
    "ln": 5.5,
    "support": "interior",
    "Vdy": [82.5, 50, 82.5],
    "T": "none",
    "bottom": "3Ø18",
    "top": ["4Ø20", "2Ø16", "4Ø20"],
    "stirrups": ["Ø8/100", "Ø8/200", "Ø8/100"],
}


def hinge(As, As2):
    """The resistance in kN·m of SEISMIC's section, with areas in mm²/π, and the other face's bars 50 mm deep."""
    fyd = 420 / 1.15
    low, high = 1, 550
    for _ in range(50):
        c = (low + high) / 2
        a = 0.82 * c
        in_bars = pi * As2 * np.clip(600 * (c - 50) / c, -fyd, fyd)
        low, high = (c, high) if 17 * 300 * a + in_bars < pi * As * fyd else (low, c)
    return (17 * 300 * a * (550 - a / 2) + in_bars * 500) / 1e6


SWAY = 1.4 * (hinge(400, 243) + hinge(243, 400)) / 5.5
STRONG_SWAY = 1.4 * 2 * hinge(500, 216) / 5.5


def arguments(name, given):
    return [given.get(argument.name) for argument in lookup(name).arguments]


def checks(beam, **changes):
    """Each check's demand, limit and status, and what would settle it."""
    rows = rcxl.BEAM_CHECK(*arguments("BEAM_CHECK", beam | changes))[1:]
    return {row[0]: (row[1], row[2], row[5], row[6]) for row in rows}


def failing(found):
    return {name for name, row in found.items() if row[2] == "FAIL"}


@pytest.mark.parametrize(
    ("changes", "name", "demand", "limit"),
    [
        ({}, "Shear", 160, 2 * 16 * pi / 150 * 0.9 * 0.452 * FYD * 2.5),
        ({"cot": 1.5}, "Shear", 160, 2 * 16 * pi / 150 * 0.9 * 0.452 * FYD * 1.5),
        ({"cot": 2}, "Shift of the moment, bottom face", 120 * 0.9 * 0.452, None),
        ({}, "Shift of the moment, bottom face", 120**2 / (2 * 2 * 16 * pi / 150 * FYD), None),
        (
            {"M_hog": [0, 50, 200], "top": "4Ø20", "cot": 2},
            "Shift of the moment, top face",
            50 + 40 * 0.9 * 0.452,
            None,
        ),
        ({}, "Bottom steel into the support", 100 * pi, 128 * pi),
        ({}, "Top steel at a simple support", 0.15 * 170, None),
        ({"code": "EC2 UK"}, "Top steel at a simple support", 0.25 * 170, None),
        ({"bf": 1200, "hf": 150, "flange": "T"}, "Flange in shear", 160e3 / 406.8 * 450 / 1200 / 150, 5.28),
        ({"bf": 1200, "hf": 150}, "Flange in shear", 160e3 / 406.8 * 900 / 1200 / 150, 5.28),
        (
            {"bf": 1200, "hf": 150, "flange": "T", "flange_steel": 200},
            "Transverse steel of the flange",
            160e6 / 406.8 * 0.375 / 2 / FYD,
            200,
        ),
        ({"redistribution": 0.3}, "Maximum top steel", 400 * pi, 20 * 300 * 0.8 * 0.208 * 452 / FYD),
        ({"bars2": "2Ø12"}, "Ties of the compression bars", 150, 180),
        ({"bars2": "2Ø12"}, "Maximum compression steel", 72 * pi, 6000),
        ({"exposure": "XD3"}, "Cover", 55, 30),
        ({"code": "EC2 UK", "cmin_dur": 25}, "Cover", 35, 30),
        ({}, "Deep beam", 1.5, 6),
        ({"T": 10, "h": 800, "web_bars": "2Ø12"}, "Side bars for torsion", 4, 2),
        ({"T": 10, "h": 770, "web_bars": "2Ø12"}, "Side bars for torsion", 2, 2),
    ],
)
def test_eurocode_checks(changes, name, demand, limit):
    found = checks(EUROCODE, **changes)[name]
    assert found[0] == pytest.approx(demand)
    assert limit is None or found[1] == pytest.approx(limit)


@pytest.mark.parametrize(
    ("changes", "name", "demand", "limit"),
    [
        ({}, "Capacity shear", 82.5 + SWAY, 2 * 16 * pi / 100 * 420 / 1.15 * 0.55),
        ({"Vdy": 98}, "Capacity shear", 98 + SWAY, 201.93 + 109.65),
        ({"Vdy": 97}, "Capacity shear", 97 + SWAY, 201.93),
        ({"V_cap": 170}, "Capacity shear", 170, 201.93),
        (
            {"top": ["4Ø20", "2Ø16", "5Ø20"], "bottom": ["4Ø18", "3Ø18", "3Ø18"]},
            "Capacity shear",
            82.5 + 1.4 * (hinge(500, 243) + hinge(324, 400)) / 5.5,
            201.93,
        ),
        ({}, "Capacity shear, between the end zones", 50 + SWAY, 100.97 + 109.65),
        ({}, "Bottom steel at the supports", 200 * pi, 243 * pi),
        ({"code": "TS500 TBDY2018 sds=0.4"}, "Bottom steel at the supports", 120 * pi, 243 * pi),
        ({}, "Top steel through the span", 100 * pi, 128 * pi),
        ({"M_hog": 0}, "Top steel at the supports", 461.9, 400 * pi),
        ({}, "Least width in a seismic frame", 250, 300),
        ({}, "Width over the column", 300, 1000),
        ({}, "Depth over the slab", 450, 600),
        ({"hf": 90}, "Depth over the slab", 300, 600),
        ({}, "Depth over width", 600, 1050),
        ({"top": ["4Ø20", "4Ø10", "4Ø20"]}, "Size of all the bars", 12, 10),
        ({"top": ["4Ø20", "1Ø20", "4Ø20"]}, "Bars on each face", 2, 1),
        ({"stirrups": "4L-Ø6/100"}, "Size of the confining stirrups", 8, 6),
        ({"b": 420, "bf": 420}, "Spacing of the stirrup legs", 420 - 50 - 8, 350),
        ({"zone": ["end", "lap", "end"]}, "Stirrups over laps", 200, 100),
        ({"ln": 2.39, "web_bars": "2Ø14"}, "Area of a short beam's web bars", 0.3 * 643 * pi, 98 * pi),
        ({"ln": 2.39, "web_bars": "4Ø10"}, "Web bars of a short beam", 2, 4),
        ({"ln": 2.39, "web_bars": "4Ø10"}, "Size of the web bars", 12, 10),
    ],
)
def test_seismic_checks(changes, name, demand, limit):
    assert checks(SEISMIC, **changes)[name][:2] == pytest.approx((demand, limit), rel=3e-4)


@pytest.mark.parametrize(
    ("beam", "changes", "name", "wanted"),
    [
        (EUROCODE, {}, "Seismic rules", "does not cover"),
        (EUROCODE, {"code": "EC2 UK"}, "Cover", "cmin_dur"),
        (EUROCODE, {"bf": 1200, "hf": 150}, "Transverse steel of the flange", "flange_steel"),
        (EUROCODE, {"top": [None, "none", "4Ø20"]}, "Top steel at a simple support", "top bars"),
        (EUROCODE, {"redistribution": 0.1}, "Conditions of redistribution", "adjacent spans"),
        (EUROCODE, {"bottom": [None, "4Ø20", None]}, "Shift of the moment, bottom face", "bottom bars"),
        (EUROCODE, {"fyw": 700}, "Steel of the stirrups", "600 MPa"),
        (SEISMIC, {"top": None, "M_hog": 0}, "Bars on each face", "both top and bottom"),
        (SEISMIC, {"code": "TS500"}, "Seismic rules", "does not cover"),
        (SEISMIC, {"Vdy": 98, "stirrups": "Ø8/110"}, "Capacity shear under the least gravity load", "0.9 G"),
        (SEISMIC, {"role": "secondary"}, "Seismic rules", "secondary"),
        (SEISMIC, {"Vdy": None}, "Capacity shear", "Vdy"),
        (SEISMIC, {"ln": None, "span": 5.9}, "Capacity shear", "ln"),
        (SEISMIC, {"zone": ["end", "span", "span"]}, "Capacity shear", "each end"),
        (
            SEISMIC,
            {"bottom": [None, "3Ø18", None], "M_sag": [0, 100, 0]},
            "Bottom steel at the supports",
            "each end",
        ),
        (SEISMIC, {"code": "TS500 TBDY2018", "bottom": "3Ø16"}, "Bottom steel at the supports", "sds="),
        (SEISMIC, {"hf": None, "bf": None}, "Depth over the slab", "hf"),
        (SEISMIC, {"b": 700, "bf": 700, "column": None}, "Width over the column", "column"),
        (SEISMIC, {}, "Stirrups over laps", "lap"),
    ],
)
def test_what_is_not_given_is_named(beam, changes, name, wanted):
    *_, status, needs = checks(beam, **changes)[name]
    assert status == "NOT CHECKED"
    assert wanted in needs


def test_the_examples_pass_and_show_their_numbers():
    twisted = {
        "T": 5,
        "top": ["2Ø12", "2Ø12", "4Ø20"],
        "web_bars": "2Ø16",
        "bf": 1200,
        "hf": 150,
        "flange": "T",
        "flange_steel": 200,
    }
    for beam in (EUROCODE | twisted, SEISMIC):
        assert not failing(checks(beam))
        assert not faults(working(lookup("BEAM_CHECK"), arguments("BEAM_CHECK", beam)))
    assert "Seismic rules" not in checks(SEISMIC)
    assert "Capacity shear under the least gravity load" not in checks(SEISMIC, Vdy=98)
    assert "Web bars of a short beam" not in checks(SEISMIC, ln=2.4)


def test_outer_sections_that_hog_are_end_zones_unless_told():
    assert checks(SEISMIC, zone=None) == checks(SEISMIC)


def test_hinges_alone_can_fail_a_beam():
    assert "Capacity shear" in failing(checks(SEISMIC, Vdy=None, ln=1.6))


@pytest.mark.parametrize(
    ("changes", "Ve"),
    [
        ({"Vdy": 20}, STRONG_SWAY - 20),
        # Gravity gives over half of the larger shear, so Vc counts against that one.
        ({"Vdy": 72}, STRONG_SWAY - 72),
        ({"Vdy": 20, "V_cap": 150}, 150 - 2 * 20),
        ({"Vdy": 20, "V_cap": 100, "V": [100, 50, 100]}, 1.4 * 2 * hinge(216, 500) / 5.5 + 20),
    ],
)
def test_the_weak_end_takes_the_sway_that_sags_it(changes, Ve):
    """The left end has the fewer stirrups, and so governs."""
    bars = {"top": ["6Ø12", "2Ø16", "5Ø20"], "bottom": ["5Ø20", "3Ø18", "6Ø12"]}
    found = checks(SEISMIC | bars, stirrups=["Ø8/300", "Ø8/200", "4L-Ø10/90"], **changes)["Capacity shear"]
    assert found[:3] == (pytest.approx(Ve, rel=1e-3), pytest.approx(201.93 / 3, rel=1e-3), "FAIL")


def test_bars_that_take_the_shift_are_not_spare_for_torsion():
    found = checks(EUROCODE, T=[10, 0, 0], top=["3Ø20", "none", "4Ø20"])
    shifted, Mr, *_ = found["Shift of the moment, bottom face"]
    assert found["Longitudinal steel for torsion"][1] == pytest.approx(2 * 128 * pi * (1 - shifted / Mr))


def seeded(code, seed):
    """A beam that some steel can save."""
    draw, seismic = random.Random(seed), "TBDY" in code
    b, h, fc = draw.choice([250, 300, 450]), draw.choice([450, 600, 800]), draw.choice([25, 35, 60])
    L, M = draw.uniform(7, 12) * h / 1000, draw.uniform(0.03, 0.09) * min(fc, 35) * b * (h - 60) ** 2 / 1e6
    V, left = draw.uniform(4, 6) * M / L, draw.choice([0, 0.7, 1]) * M
    beam = {"M_sag": [0.3 * M * seismic, 0.7 * M, 0], "M_hog": [left, 0, M], "V": [V, 0.6 * V, V], "zone": ZONES}
    beam |= {"b": b, "h": h, "cover": draw.choice([25, 35]), "fc": fc, "fy": 420 if seismic else 500, "code": code}
    beam |= {"span": L, "ln": L - 0.4, "support": "end", "T": draw.choice(["none", 0.06 * M]), "cmin_dur": 15}
    beam |= {"Vdy": [V / 2, V / 4, V / 2], "redistribution": draw.choice([0, 0.1])}
    return beam | draw.choice([{}, {"bf": b + 700, "hf": 130, "flange": "T"}])


@pytest.mark.parametrize("code", ["EC2", "EC2 UK", TBDY])
def test_design_passes_its_own_check(code):
    for seed in range(6):
        beam = seeded(code, seed)
        bottom, top, bars2, web, stirrups, verdict, *_ = zip(
            *rcxl.BEAM_DESIGN(*arguments("BEAM_DESIGN", beam))[1:], strict=True
        )
        found = checks(beam, bottom=bottom, top=top, bars2=bars2, web_bars=web[0], stirrups=stirrups)
        assert (verdict[0], failing(found)) == ("OK", set()), seed
        assert found["Capacity shear" if code == TBDY else "Shear"][2] == "OK"
        assert "Capacity shear under the least gravity load" not in found


@pytest.mark.parametrize("code", ["EC2", "EC2 UK"])
def test_the_best_angle_is_that_of_a_search_and_design_inverts_it(code):
    draw, n = np.random.default_rng(2), 400
    b, d, fck = draw.uniform(200, 600, n), draw.uniform(250, 900, n), draw.uniform(20, 90, n)
    avs = b * draw.uniform(0.002, 0.02, n)
    counted, cot = np.minimum(fck, 50 if "UK" in code else 90), np.linspace(1, 2.5, 3001)[:, None]
    struts = b * 0.6 * (1 - counted / 250) * counted / 1.5 / (cot + 1 / cot)
    searched = (np.minimum(avs * FYD * cot, struts) * 0.9 * d).max(0) / 1e3
    Vr = rcxl.RC_VR(b, d, 100 * avs, 100, fck, 500, code)
    assert Vr == pytest.approx(searched, rel=5e-4)
    needed = rcxl.RC_AVS(0.99 * Vr, b, d, fck, 500, code)
    assert (needed <= avs).all()
    assert rcxl.RC_VR(b, d, 100 * needed, 100, fck, 500, code) == pytest.approx(0.99 * Vr)


@pytest.mark.parametrize("units", ["US", "MKS"])
def test_units_change_nothing(units):
    size, stress, force, moment = (kind.factor(units) for kind in (q.SIZE, q.STRESS, q.FORCE, q.MOMENT))
    given = (
        60e6 / moment,
        200e3 / force,
        *(mm / size for mm in (400, 600, 550, 30)),
        *(f / stress for f in (30, 500, 500)),
    )
    found = rcxl.RC_TORSION_AVS(*given, f"EC2 {units}") * q.AREA_PER_LENGTH.factor(units)
    assert found == pytest.approx(rcxl.RC_TORSION_AVS(60, 200, 400, 600, 550, 30, 30, 500, 500, "EC2"))

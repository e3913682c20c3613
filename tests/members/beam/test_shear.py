from math import sqrt

import numpy as np
import pytest

import rcxl
from rcxl.materials.stirrups import read_stirrups
from tests.members.beam.samples import CODES, beams, is_text, pick


def loaded(code):
    s = beams(code)
    s.Ag = s.b * s.h
    s.axial = s.rng.choice([0, -4, -1, 2, 10], s.n) * s.Ag / s.mm**2 * s.N
    return s


@pytest.mark.parametrize("code", CODES)
def test_required_stirrups_resist_their_shear(code):
    s = loaded(code)
    s.avs = rcxl.RC_AVS(s.V, s.b, s.d, s.fc, s.fy, code, s.axial, s.Ag)
    assert (np.isnan(s.avs) == (rcxl.RC_VMAX(s.b, s.d, s.fc, code, s.axial, s.Ag) < s.V)).all()
    s = pick(s, s.avs > 0)
    Vr = rcxl.RC_VR(s.b, s.d, s.avs * 100 * s.mm, 100 * s.mm, s.fc, s.fy, code, s.axial, s.Ag)
    assert (Vr >= s.V).all()
    above = s.avs > rcxl.RC_AVSMIN(s.b, s.fc, s.fy, code)
    assert 50 < above.sum() < len(above)
    assert Vr[above] == pytest.approx(s.V[above])


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("zone", ["span", "end"])
def test_chosen_stirrups_pass(code, zone):
    s = loaded(code)
    s.text = rcxl.RC_STIRRUPS(s.V, s.b, s.d, s.fc, s.fy, code, zone, "4Ø14", s.axial, s.Ag)
    possible = rcxl.RC_AVS(s.V, s.b, s.d, s.fc, s.fy, code, s.axial, s.Ag) > 0
    assert is_text(s.text)[possible].mean() > 0.98
    s = pick(s, is_text(s.text))
    verdicts = rcxl.RC_STIRRUPS_CHECK(s.V, s.b, s.d, s.text, s.fc, s.fy, code, zone, "4Ø14", s.axial, s.Ag)
    assert set(verdicts) == {"OK"}
    Av, spacing = rcxl.BAR_AV(s.text, code), rcxl.BAR_SPACING(s.text, code)
    assert (rcxl.RC_VR(s.b, s.d, Av, spacing, s.fc, s.fy, code, s.axial, s.Ag) >= s.V).all()
    assert (spacing <= np.minimum(s.d / 4, 112 * s.mm) if zone == "end" and "TS" in code else spacing <= s.d / 2).all()


@pytest.mark.parametrize(
    ("given", "stress"),
    [
        # The size factor, and its cap of 1 in a shallow member.
        ((1000, 30, 0, 0.01), 0.66 * sqrt(2 / 5) * 0.01 ** (1 / 3) * sqrt(30)),
        ((150, 30, 0, 0.01), 0.66 * 0.01 ** (1 / 3) * sqrt(30)),
        # The caps on √fc, on N/(6 Ag) and on Vc.
        ((200, 100, 0, 0.008), 0.66 * 0.2 * 8.3),
        ((200, 20, 9, 0.008), 0.66 * 0.2 * sqrt(20) + 1),
        ((200, 64, 30, 0.008), 0.42 * 8),
        ((200, 30, -12, 0.008), 0),
    ],
)
def test_aci_318_19_without_stirrups(given, stress):
    d, fc, axial, rho = given
    Vr = rcxl.RC_VR(1000, d, 0, 0, fc, 420, "ACI318-19", axial * 1.1 * d, 1100 * d, rho * 1000 * d)
    assert Vr == pytest.approx(0.75 * stress * d)


@pytest.mark.parametrize(
    ("code", "axial", "stress"),
    [
        ("ACI318-02", 0, 0.75 * 5 / 6),
        ("ACI318-02", -1, 0.75 * 5 / 6 * 0.7),
        ("ACI318-14", 7, 0.75 * 0.85 * 1.5),
        ("ACI318-14", -1.75, 0.75 * 0.85 * 0.5),
        ("ACI318-14", -5, 0),
        ("ACI318-19", 3, 0.75 * (0.85 + 0.5)),
        ("TS500", 2, 0.52 * 1.75 / 1.5 * 1.14),
        ("TS500", -2, 0.52 * 1.75 / 1.5 * 0.4),
        ("TS500", -4, 0),
    ],
)
def test_axial_load(code, axial, stress):
    assert rcxl.RC_VC(250, 400, 25, code, axial * 120, 120000) == pytest.approx(stress * 100)


def test_limits_by_hand():
    assert rcxl.RC_VR(250, 400, 2000, 50, 30, 420, "TS500") == pytest.approx(440)
    assert rcxl.RC_VR(10, 20, 4, 2, 4900, 60000, "ACI US") == pytest.approx(0.75 * 10 * 70 * 0.2)
    assert rcxl.RC_VR(250, 400, 157, 150, 30, 550, "ACI") == rcxl.RC_VR(250, 400, 157, 150, 30, 420, "ACI")
    assert rcxl.RC_AVS(0, 12, 20, 4000, 60000, "ACI US") == pytest.approx(0.01)
    assert rcxl.RC_SMAX([60, 65], 10, 20, 4900, "ACI US").tolist() == pytest.approx([10, 5])
    assert rcxl.RC_SMAX([220, 235], 250, 400, 25, "TS500").tolist() == [200, 100]
    assert rcxl.RC_SMAX(100, 300, 800, 25, "TS500", "end", ["2Ø14+2Ø20", "4Ø20"]).tolist() == [112, 150]
    assert rcxl.RC_SMAX(100, 300, 800, 25, "TS500", "end") == 96


@pytest.mark.parametrize(
    ("V", "b", "stirrups", "verdict"),
    [
        (900, 300, "4Ø12/50", "the web crushes"),
        (20, 300, "Ø6/240", "below the least stirrups"),
        (250, 300, "Ø10/200", "shear above resistance"),
        (100, 300, "Ø12/300", "stirrups too far apart"),
        (100, 900, "Ø12/150", "legs too far apart"),
    ],
)
def test_each_fault_is_named(V, b, stirrups, verdict):
    assert rcxl.RC_STIRRUPS_CHECK(V, b, 500, stirrups, 25, 420, "ACI") == f"FAIL: {verdict}"


@pytest.mark.parametrize(
    ("text", "units", "legs", "label", "spacing"),
    [
        ("Ø8/150", "SI", 2, "Ø8", 150),
        ("φ10 / 15", "MKS", 2, "Ø10", 150),
        ("Ø8/15 cm", "SI", 2, "Ø8", 150),
        ("2#4@12", "US", 2, "#4", 304.8),
        ('#3 @ 7.5" o.c.', "SI", 2, "#3", 190.5),
        ("4L-T12@250", "SI", 4, "Ø12", 250),
        ("3 legs R8 at 200 c/c", "SI", 3, "Ø8", 200),
    ],
)
def test_callouts_are_read_and_written(text, units, legs, label, spacing):
    read = read_stirrups(text, units)
    assert (read.legs, read.bar.label, read.spacing) == (legs, label, pytest.approx(spacing))
    assert read_stirrups(read.text(units), units)[:3] == read[:3]


@pytest.mark.parametrize("text", ["Ø8", "8/150", "Ø8/100/200", "Ø8+Ø10/150", "Ø8/15", "0Ø8/150", "Ø8/-150", "Ø8/1e999"])
def test_doubtful_callouts_are_refused(text):
    with pytest.raises(rcxl.InputError):
        rcxl.BAR_AV(text)


def test_refusals_say_what_to_change():
    with pytest.raises(rcxl.InputError, match="enlarge b, d or fc"):
        rcxl.RC_AVS(900, 250, 460, 25, 420, "TS500")
    with pytest.raises(rcxl.InputError, match="As is needed"):
        rcxl.RC_VR(250, 460, 0, 0, 25, 420, "ACI318-19")
    with pytest.raises(rcxl.InputError, match="without the gross area"):
        rcxl.RC_VC(250, 460, 25, "TS500", 100)

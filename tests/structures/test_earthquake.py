"""Frames under earthquake, beside closed forms and plain arithmetic on the tables that they give."""

from math import pi, sqrt

import numpy as np
import pytest

import rcxl
from tests.analysis.models import PLAIN, arguments, numbers, random_frame
from tests.structures.test_frame_design import beams_of, by_name, columns_of

TBDY = "TS500 TBDY2018 sds=1"
#: Beams so stiff that the frame is a shear building.
RIGID = {"bays": 30, "columns": "400x400", "beams": "9000x9000", "fc": 30, "Ec": 30e3, "g": 20, "q": 10}
TURKISH = {"SDS": 1, "SD1": 0.4, "system": "A11", "risk": "BKS3", "code": "TS500 TBDY2018"}
AMERICAN = {"SDS": 1, "SD1": 0.4, "S1": 0.4, "system": "special frame", "risk": "II", "code": "ACI318-19 ASCE7-16"}
#: Of a 3 m storey, in kN/m.
STIFFNESS = 24 * 0.7 * 30e6 * 0.4**4 / 12 / 27


def shaken(**given):
    return {name: np.array(values) for name, values in by_name(rcxl.FRAME_EARTHQUAKE(**RIGID | given)).items()}


@pytest.mark.parametrize(("use", "weight"), [("offices", 690), ("schools", 780), ("storage", 840)])
def test_one_storey_is_a_mass_on_a_spring(use, weight):
    found = shaken(heights=3, use=use, **TURKISH)
    period, cap = 2 * pi * sqrt(weight / 9.80665 / STIFFNESS), 0.14 * 3**0.75
    assert found["Weight"] == pytest.approx(weight)
    assert found["Calculated period"] == pytest.approx(period, rel=2e-3)
    assert found["Period"] == pytest.approx(min(period, cap), rel=2e-3)
    assert found["Design force"] == pytest.approx(weight / (3 + 5 * min(period, cap) / 0.4), rel=2e-3)
    assert found["Design drift"] == pytest.approx(8e3 * weight / (3 + 5 * period / 0.4) / STIFFNESS, rel=5e-3)
    assert found["Index"] == pytest.approx(weight / (3 * STIFFNESS), rel=3e-3)


def test_the_period_of_a_shear_building():
    exact = pi * sqrt(690 / 9.80665 / STIFFNESS) / np.sin(pi / (2 * 11))
    assert shaken(heights=[3] * 5, **TURKISH)["Calculated period"] == pytest.approx(exact, rel=5e-3)


def test_second_order_effects_raise_the_forces_and_drift_fails():
    found = shaken(heights=[3] * 5, g=150, **TURKISH)
    factor = 0.88 + 0.5 * 8 / 3 * 5 * 4590 / (3 * STIFFNESS)
    assert found["Design force"] / found["Force"] == pytest.approx(factor, rel=2e-3)
    assert found["Status"][0] == "FAIL"
    eased = shaken(heights=[3] * 5, g=150, SDS3=0.25, SD13=0.1, **TURKISH)
    assert eased["Drift ratio"] == pytest.approx(found["Drift ratio"] / 4)


def test_asce_takes_redundancy_and_all_the_live_load_in_its_index():
    found = shaken(heights=[3, 3], **AMERICAN)
    assert found["Weight"] == pytest.approx(600)
    assert found["Design force"] == pytest.approx(1.3 * found["Force"])
    assert found["Index"] == pytest.approx(np.array([1800, 900]) / (3 * STIFFNESS), rel=3e-3)


@pytest.mark.parametrize(("code", "storeys", "regular", "soft"), [(TURKISH, 10, 4.2, 4.3), (AMERICAN, 5, 3.2, 3.4)])
def test_a_soft_storey_bars_the_static_method(code, storeys, regular, soft):
    # A storey's drift ratio goes with its height squared, and its flexibility with the cube.
    usual = [3] * (storeys - 1)
    given = code | {"columns": "400x400", "g": [20] * (storeys - 1) + [28]}
    assert len(shaken(heights=[regular, *usual], **given)["Storey"]) == storeys
    with pytest.raises(rcxl.InputError, match="modal analysis"):
        shaken(heights=[soft, *usual], **given)


def test_a_jump_in_mass_bars_the_static_method_under_asce():
    given = AMERICAN | {"heights": [3] * 4}
    assert shaken(g=[20, 29, 20, 20], **given)["Weight"][1] == pytest.approx(870)
    with pytest.raises(rcxl.InputError, match="modal analysis"):
        shaken(g=[20, 31, 20, 20], **given)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"heights": [3] * 15}, "modal analysis"),
        ({"heights": [3] * 10, "irregular": "severe"}, "modal analysis"),
        ({"system": "A13"}, "not one of the frames"),
        ({"system": "A31"}, "DTS 3 and 4"),
        ({"code": "TS500"}, "no rules for earthquake"),
        ({"code": "TS500 TBDY2018 sds=0.5"}, "sds=0.5"),
        ({"beams": "300x600 pinned"}, "no moment frame"),
        ({"g": 0, "q": 0}, "no weight"),
        ({"SDS3": 0.4}, "go together"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(rcxl.InputError, match=message):
        shaken(**TURKISH | {"heights": [3, 3]} | changes)


def test_earthquake_beside_wind_is_the_worse_of_the_two():
    given = PLAIN | {"code": TBDY, "stiffness": "0.35/0.7"}
    both, wind = (numbers(rcxl.FRAME_BEAMS(**given, E=E))[:, 0] for E in ([0, 5, 60], None))
    quake = numbers(rcxl.FRAME_BEAMS(**given | {"W": [0, 5, 60]}, lateral="earthquake"))[:, 0]
    assert both == pytest.approx(np.minimum(wind, quake))


def test_the_earthquake_meets_the_cracked_frame_whatever_the_wind_does():
    given = PLAIN | {"code": TBDY}
    beside = [row for row in rcxl.FRAME_FORCES(**given, stiffness="1/0.2", E=20) if row[1] == "earthquake"]
    alone = [row for row in rcxl.FRAME_FORCES(**given, stiffness="0.35/0.7") if row[1] == "lateral"]
    assert numbers([[], *beside], 2) == pytest.approx(numbers([[], *alone], 2))


def test_the_wind_code_sets_the_factor_on_wind():
    def factors(code, **more):
        names = by_name(rcxl.FRAME_COLUMNS(**PLAIN | {"code": code, "W": 80}, **more))["Combination"]
        return {word for name in names for word in name.split() if word.endswith("W")}

    assert [factors(f"ACI318-19 {wind}") for wind in ("", "ASCE7-22", "EN1991")] == [{"1.6W"}, {"1.0W"}, {"1.6W"}]
    for code, more, message in (
        ("ACI318-19 ASCE7-22", {"lateral": "service"}, "leave lateral out"),
        ("TS500 ASCE7-22", {}, "service-level wind only"),
        ("TS500 TBDY2018", {"E": 10}, "needs SDS"),
        (TBDY, {"E": 10, "lateral": "earthquake"}, "W is wind"),
    ):
        with pytest.raises(rcxl.InputError, match=message):
            factors(code, **more)


@pytest.mark.parametrize("code", ["TS500", "ACI318-19 ASCE7-22 sds=1", "EC2"])
def test_without_tbdy_the_seismic_rules_are_not_checked(code):
    given = PLAIN | {"code": code, "heights": 3, "E": 30}
    assert all("seismic rules" in left for table in (columns_of, beams_of) for left in table(**given)["Not checked"])


def test_what_a_tbdy_frame_was_not_given_is_not_checked():
    given = PLAIN | {"code": TBDY, "heights": 3}
    assert all("earthquake load" in left and "joint shear" in left for left in columns_of(**given)["Not checked"])
    assert all("beams as built" in left for left in columns_of(**given, E=30)["Not checked"])


def designed(frame, **more):
    given = arguments(frame, TBDY) | {"E": 3 * frame.W, "cover": 30} | more
    return columns_of(**given, dc=55), beams_of(**given)


def beam_ends(frame, beams):
    """By floor, bay and end: the areas and the resistances of the top bars, then of the bottom bars."""
    b, h = frame.beams.reshape(-1, 2).T
    link = [max(float(text.split("Ø")[1].split("/")[0]) for text in pair) for pair in stirrups(beams)]
    found = []
    for left, right in (("Top left", "Top right"), ("Bottom", "Bottom")):
        bars = np.array([beams[left], beams[right]]).T
        Mr = rcxl.RC_BARS_MR(b[:, None], h[:, None], bars.tolist(), 30, 30, 420, TBDY, np.array(link)[:, None])
        found += [rcxl.BAR_AREA(bars.tolist()), Mr]
    return [np.reshape(values, (*frame.g.shape, 2)) for values in found]


def per_length(stirrups):
    legs, _, rest = stirrups.rpartition("L-")
    size, spacing = map(float, rest[1:].split("/"))
    return int(legs or 2) * pi * size**2 / 4 / spacing


def stirrups(beams):
    return zip(beams["End stirrups"], beams["Middle stirrups"], strict=True)


def test_a_seeded_frame_meets_the_rules_or_says_what_to_enlarge():
    frame = random_frame(8, 2, 4)
    frame.hinged[:] = False
    frame.Pg += 150
    columns, beams = designed(frame)
    assert all(word == "OK" or "enlarge" in word for word in columns["Check"] + beams["Check"])
    assert set(beams["Check"]) == {"OK"}
    top, hogging, bottom, sagging = beam_ends(frame, beams)
    assert (bottom >= top / 2 - 1e-6).all()

    # The hinges' shear, with the stirrups alone wherever it is over half of all under the least gravity load.
    clear = frame.bays - (frame.columns[:, :-1, 1] + frame.columns[:, 1:, 1]) / 2e3
    hinges = 1.4 * (hogging + sagging[..., ::-1]).max(-1) / clear
    gravity = (1.2 * frame.g + frame.q) * clear / 2
    b, h = frame.beams.transpose(2, 0, 1)
    by_stirrups = np.reshape([per_length(text) for text in beams["End stirrups"]], b.shape) * 420 / 1.15
    by_concrete = (hinges <= 0.7 * frame.g * clear / 2) * 0.52 * 0.35 * sqrt(30) / 1.5 * b
    assert (hinges + gravity <= (by_stirrups + by_concrete) * (h - 44) / 1e3).all()

    def at_joints(hogs, sags):
        """For sway to the right and to the left, by floor and line."""
        hogs, sags = (np.pad(values, ((0, 0), (1, 1), (0, 0))) for values in (hogs, sags))
        return np.array([hogs[:, :-1, 1] + sags[:, 1:, 0], hogs[:, 1:, 0] + sags[:, :-1, 1]])

    cases = numbers(rcxl.FRAME_FORCES(**arguments(frame, TBDY), E=3 * frame.W), 2).reshape(-1, 5, 6)[:12]
    factors = np.array([[[G, Q, 0, 0, E] for G, Q in ((1.2, 1), (0.7, 0))] for E in (1, -1)])
    N, V = (np.einsum("sck,mk->scm", factors, cases[..., force]).reshape(2, 2, 4, 3) for force in (0, 1))
    (b, h), ratios = frame.columns.transpose(2, 0, 1), np.reshape(columns["Joint shear ratio"], (4, 3))
    along = np.maximum(V * np.array([1, -1])[:, None, None, None], 0)
    relief = np.minimum(along, np.pad(along[:, :, 1:], ((0, 0), (0, 0), (0, 1), (0, 0)))).min(1)
    widths = np.pad(frame.beams[..., 0], ((0, 0), (1, 1)), mode="edge")
    bj = np.minimum(b, np.minimum(widths[:, :-1], widths[:, 1:]) + h)
    plain = (0.525 * at_joints(top, bottom) - relief).max(0) / (bj * h * sqrt(30) / 1e3)
    # Patterns of live load only take away from the columns' shear.
    assert (plain <= ratios + 1e-9).all()
    assert ratios == pytest.approx(plain, abs=0.06)
    assert all("FAIL" in word for word, ratio in zip(columns["Check"], plain.ravel(), strict=True) if ratio > 1)

    sections = [rcxl.SEC_RECT(*sides, bars, 55) for *sides, bars in zip(b.flat, h.flat, columns["Bars"], strict=True)]
    Mr = rcxl.COL_MR(sections * 4, N.ravel(), 30, 420, TBDY).reshape(N.shape)
    plain = (1.2 * at_joints(hogging, sagging)[:, None, :-1] / (Mr[:, :, :-1] + Mr[:, :, 1:])).max((0, 1))
    heavy = (N.max((0, 1)) > 0.1 * b * h * 30 / 1e3)[:-1] | (N.max((0, 1)) > 0.1 * b * h * 30 / 1e3)[1:]
    ratios = np.array([ratio or np.nan for ratio in columns["Strong column ratio"]]).reshape(4, 3)[:-1]
    assert heavy.any()
    assert (plain[heavy] <= ratios[heavy] + 1e-6).all()
    assert ratios[heavy] == pytest.approx(plain[heavy], rel=0.05)


def test_the_least_gravity_load_decides_whether_concrete_takes_shear():
    given = PLAIN | {"code": TBDY, "bays": 6, "heights": 3, "columns": "500x500", "beams": "300x600", "cover": 30}
    beam = beams_of(**given | {"g": 35, "q": 15, "E": 100})
    Mr = rcxl.RC_BARS_MR(300, 600, [beam["Top left"][0], beam["Bottom"][0]], 30, 30, 420, TBDY, 8)
    hinges, heaviest, lightest = 1.4 * Mr.sum() / 5.5, (1.2 * 35 + 15) * 2.75, 0.7 * 35 * 2.75
    assert lightest < hinges < heaviest
    assert hinges + heaviest <= per_length(beam["End stirrups"][0]) * 420 / 1.15 * 0.556


def test_a_member_that_is_too_small_says_what_to_enlarge():
    given = PLAIN | {"code": TBDY, "bays": 4, "heights": 3, "g": 5, "q": 2, "E": 5}
    assert all("enlarge the beam's width" in word for word in beams_of(**given | {"beams": "200x500"})["Check"])
    small = given | {"columns": "250x600", "beams": "250x400"}
    assert all("least size; enlarge" in word for word in columns_of(**small)["Check"])


STRONG_BEAMS = PLAIN | {
    "code": TBDY,
    "heights": [4, 3],
    "columns": "500x450",
    "beams": "400x800",
    "g": 60,
    "q": 20,
    "Pg": 150,
    "E": 40,
}


def test_columns_get_the_bars_that_make_them_stronger_than_their_beams():
    given = STRONG_BEAMS | {"cover": 30, "D": 3, "cross": 400}
    plain, strong = columns_of(**given | {"code": "TS500"}), columns_of(**given)
    assert 0.9 < max(filter(None, strong["Strong column ratio"])) <= 1
    assert strong["Steel ratio"][1] > 1.3 * plain["Steel ratio"][1]
    weak = columns_of(**given | {"columns": "900x300", "beams": "900x1000", "cross": 0})
    assert max(filter(None, weak["Strong column ratio"])) > 1
    assert "enlarge" in weak["Check"][1]


def test_a_column_takes_its_share_of_the_beams_hinges_up_to_d_times_the_earthquake():
    frame = random_frame(0, 1, 3)
    frame.hinged[:], frame.columns[:], frame.beams[:] = False, 700, (300, 500)
    columns, beams = designed(frame)
    _, hogging, _, sagging = beam_ends(frame, beams)
    hinges = 1.4 * np.maximum(hogging, sagging)[:, 0, 0]
    forces = rcxl.FRAME_FORCES(**arguments(frame, TBDY), E=3 * frame.W)
    cases = numbers(forces, 2).reshape(-1, 5, 6)[:6:2]
    foot, top = abs(cases[:, 4, 3]), abs(cases[:, 4, 5])
    ends = hinges[0] * foot[1] / (top[0] + foot[1]) + hinges[1] * top[1] / (top[1] + foot[2])
    analysed = abs(cases[1, :, 1]) @ [1.2, 1, 0, 0, 1]
    assert columns["Capacity shear"][2] == pytest.approx(max(ends / (frame.heights[1] - 0.5), analysed), rel=0.02)
    capped = designed(frame, D=1.5)[0]["Capacity shear"][0]
    assert capped == pytest.approx(abs(cases[0, :, 1]) @ [1.2, 1, 0, 0, 1.5], rel=0.1)
    assert capped < columns["Capacity shear"][0]


def test_bars_that_end_in_a_column_are_chosen_thin_enough():
    given = PLAIN | {"code": TBDY, "heights": 3, "columns": "450x450", "beams": "350x600", "E": 400, "cover": 30}
    assert not any("anchorage" in word for word in columns_of(**given, dc=50)["Check"])
    assert "anchorage in the joint" in columns_of(**given, dc=50, bar="Ø28")["Check"][0]

"""Footings: the verdict's honesty, and design."""

import numpy as np
import pytest
from pytest import approx

import rcxl
from tests.members.foundations import EC, PAD, STRIP, TS, failures, pad


@pytest.mark.parametrize(
    ("changes", "name", "words"),
    [
        ({"My": 2100}, "Resultant within the base", "enlarge B or L"),
        ({"N": -200}, "Resultant within the base", "lifted"),
        ({"ex": 0.7}, "Column clear of the edges", "enlarge B or L"),
        ({"N": 100, "My": 1500, "B": 6, "L": 6, "h": 400, "gamma": 20, "depth": 3}, "Bending, top along x", "top bars"),
        ({"B": 1.1, "L": 1.1}, "Anchorage, along x", "hooked"),
        ({"N": 2700}, "Bearing on the concrete", "dowels"),
    ],
)
def test_a_failure_says_what_to_do(changes, name, words):
    row = pad(**changes)[name]
    assert (row.status, words in row.clause) == ("FAIL", True)


@pytest.mark.parametrize(
    ("changes", "names"),
    [
        ({"qa": 300}, ["Soil pressure", "Dowels", "Ground water", "Weight of the soil over the footing"]),
        ({"case": "service", "qa": 300, "Vx": 5}, ["Bending; shear; punching; anchorage", "Sliding"]),
        ({"Vx": 5, "friction": 0.5}, ["Sliding", "Overturning", "Moment and shear across the joint"]),
        ({"My": 2100}, ["Bending; shear; punching; anchorage"]),
        (EC, ["Bearing resistance"]),
        (STRIP | {"bars_y": None, "support": "masonry"}, ["Minimum steel, along y", "Bearing of the masonry"]),
    ],
)
def test_nothing_is_left_out_in_silence(changes, names):
    rows = pad(**changes)
    assert [rows[name].status for name in names] == ["NOT CHECKED"] * len(names)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"phi": 30, "gamma": 18, "depth": 1}, "give the allowable pressure"),
        (EC | {"phi": 30}, "needs gamma and depth"),
        ({"gamma": 18}, "go together"),
        ({"water": 1}, "without gamma and depth"),
        ({"water": 1, "gamma": 9, "depth": 1}, "whole weight"),
        (STRIP | {"Mx": 5}, "as My"),
        (STRIP | {"L": 6}, "leave L out"),
        ({"ex": 1.1}, "enlarge B"),
        ({"h": 120}, "enlarge h"),
        ({"h": None}, "FOOT_DESIGN"),
        ({"N": [1, 2, 3], "case": ["D", "L"]}, "2 entries"),
    ],
)
def test_a_refusal_names_its_cause(changes, words):
    with pytest.raises(rcxl.InputError, match=words):
        pad(**changes)


def test_service_cases_without_the_wind_do_not_settle_the_soils_checks():
    given = {"case": ["factored", "service"], "N": [1500, 1000], "qa": 300, "friction": 0.4}
    names = {f"{name}, under all the loads" for name in ("Soil pressure", "Sliding", "Overturning")}
    rows = pad(**given, Vx=[300, 10])
    assert {name for name in names if rows[name].status == "NOT CHECKED"} == names
    assert names.isdisjoint(pad(**given, Vx=[300, 180]))


def test_a_lifting_base_is_checked_where_its_shear_is_greatest():
    """The weight w acts against a triangle of pressure, and the shear peaks where they are equal."""
    w, peaks = 0.6 * 24 + 2.4 * 20, []
    for factor in (0.9, 1.4):
        P = 100 + factor * w * 16
        length = 3 * (2 - 1700 / P)
        peaks.append(P * (1 - factor * w / (2 * P / 4 / length)) ** 2 if length < 1.2 else 0)
    rows = pad(True, N=100, My=1700, B=4, L=4, h=600, gamma=20, depth=3)
    assert rows["Shear, along x"].demand == approx(max(peaks), rel=1e-3)


def test_a_perimeter_past_the_edges_leaves_it_to_one_way_shear():
    rows = pad(B=0.85, L=4)
    assert ("Punching" in rows, rows["Punching, no perimeter fits the footing"].status) == (False, "OK")
    assert (rows["Shear, along x"].demand, rows["Shear, along y"].status) == (0, "FAIL")


def test_winds_act_one_at_a_time_and_dead_loads_together():
    rows = pad(N=[300, 200, 0, 0], Mx=[0, 0, 100, 0], My=[0, 0, 0, 150], case=["D", "D", "W", "W"], qa=300, h=600, **TS)
    assert rows["Soil pressure"].demand == approx(500 / 6.25 + 15 + 150 * 6 / 2.5**3)
    assert "W of case 4" in rows["Soil pressure"].clause


@pytest.mark.parametrize("code", ["ACI318-19", "EC2", "TS500"])
def test_a_footing_turned_or_mirrored_has_the_same_ratios(code):
    soil = {"code": code, "case": ["D", "W"], "N": [700, -100], "qa": 300, "friction": 0.4, "gamma": 18, "depth": 1.5}
    soil |= {"phi": 32, "cohesion": 3, "cu": 90, "water": 1} if code == "EC2" else {}
    one = pad(True, **soil, Mx=[20, 300], My=[50, 200], Vx=[5, 40], B=2.6, L=3.2, c1=400, c2=600, ex=0.1, top="Ø12/200")
    other = pad(**soil, My=[-20, -300], Mx=[50, 200], Vy=[5, 40], L=2.6, B=3.2, c2=400, c1=600, ey=0.1, top="Ø12/200")
    turned = {
        name.replace("g x", "g z").replace("g y", "g x").replace("g z", "g y"): row for name, row in other.items()
    }
    assert {name: row.ratio for name, row in one.items()} == approx({name: row.ratio for name, row in turned.items()})


def test_units_do_not_change_a_ratio():
    loads = {"N": [900, 400], "My": [90, 40], "case": ["D", "L"], "qa": 300, "gamma": 18, "depth": 1.5, "phi": 32}
    typed = {"N": ["900 kN", "400 kN"], "My": ["90 kN·m", "40 kN·m"], "qa": "300 kPa", "gamma": "18 kN/m³"}
    typed |= {"depth": "1.5 m", "B": "2.5 m", "L": "2.5 m", "fc": "C30", "fy": "420 MPa", "bars_x": "Ø16/150 mm"}
    typed |= {key: f"{PAD[key]} mm" for key in ("c1", "c2", "cover", "h")} | {"bars_y": None}
    metric = {name: row.ratio for name, row in pad(**loads, code="EC2").items()}
    for units in ("US", "MKS"):
        assert {name: row.ratio for name, row in pad(**loads | typed, code=f"EC2 {units}").items()} == approx(metric)


def seeded(seed):
    rng = np.random.default_rng(seed)
    code, shape = ["ACI318-19", "ACI318-14", "TS500", "EC2", "EC2 UK"][seed % 5], [500, "round", "wall", 900][seed % 4]
    N, along = rng.uniform(60, 500) * (1 if shape == "wall" else rng.uniform(1, 8)), shape != "wall"
    given = {"N": N * np.array([1, rng.uniform(0, 1), rng.uniform(-0.6, 0.3)]), "case": ["D", "L", "W"], "c1": 400}
    given |= {
        "Mx": along * N * rng.uniform(-1, 1, 3) * [0.05, 0.05, 0.4],
        "My": N * rng.uniform(-1, 1, 3) * [0.1, 0.05, 0.8],
    }
    given |= {"Vx": N * rng.uniform(0, 0.1) * np.array([0, 0, 1]), "c2": shape, "cover": 75, "fc": 30, "fy": 500}
    given |= {
        "code": code,
        "qa": rng.uniform(150, 600),
        "gamma": 19,
        "depth": 2,
        "water": rng.uniform(1, 5),
        "friction": 0.45,
    }
    given |= {"fc_column": 80}
    return given | {"phi": 33} if code.startswith("EC2") else given


@pytest.mark.parametrize("seed", range(8))
def test_a_design_passes_its_check_and_one_with_less_steel_does_not(seed):
    given = seeded(seed)
    *values, verdict = rcxl.FOOT_DESIGN(**given)[1][:9]
    chosen = dict(zip(("B", "L", "h", "bars_x", "bars_y", "top", "ends", "dowels"), values, strict=True))
    assert (verdict, failures(pad(seed in (1, 2), **given | chosen))) == ("OK", [])
    size, spacing = chosen["bars_x"].split("/")
    assert failures(pad(**given | chosen | {"bars_x": f"{size}/{1.5 * float(spacing)}"}))


def test_the_plan_and_the_thickness_are_the_least():
    given = PAD | {"N": [1400, 800], "case": ["D", "L"], "code": "ACI318-14", "qa": 300}
    given |= {"fc_column": 40}
    B, L, h, bars_x, bars_y, *_ = rcxl.FOOT_DESIGN(**given | dict.fromkeys(("B", "L", "h", "bars_x", "bars_y")))[1]
    given |= {"B": B, "L": L, "h": h, "bars_x": bars_x, "bars_y": bars_y}
    assert failures(pad(**given | {"B": B - 0.05, "L": L - 0.05})) == ["Soil pressure"]
    assert "Punching" in failures(pad(**given | {"h": h - 50}))


def test_a_design_keeps_what_is_given_and_says_why_it_fails():
    found = rcxl.FOOT_DESIGN(**PAD | {"N": [1400, 800], "case": ["D", "L"], "qa": 300, "B": 2, "L": None, "h": 300})[1]
    assert found[:5] == [2, approx(3.8), 300, "Ø16/150", "Ø16/150"]
    assert found[8].startswith("FAIL")
    with pytest.raises(rcxl.InputError, match="qa is needed"):
        rcxl.FOOT_DESIGN(**PAD | {"B": None})

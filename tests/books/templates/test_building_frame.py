"""The building-frame template, with its inputs changed and recalculated."""

import numpy as np
import pytest

import rcxl
from rcxl.books import outcome

CODES = ["TS500", "ACI318-19"]
SIDES = [f"{member}_{side}" for member in ("edge", "inner", "beam") for side in "bh"]


@pytest.fixture
def frame(opened):
    return opened("building_frame")


def filled(values):
    return [value for value in values if value not in ("", None)]


def column(table, k):
    return [row[k] for row in table[1:]]


def storeys(count, **values):
    return {name: [value] * count for name, value in values.items()}


@pytest.mark.parametrize("code", CODES)
def test_frame_under_each_code(frame, code):
    assert frame.update(code=code).recalculate() == []
    assert outcome.verdict(frame, outcome.checks(frame))[0] == "OK"
    wind = filled(frame["wind_forces"])
    assert wind == pytest.approx([30.86, 32.68, 34.97, 37.62, 38.05, 19.71], rel=0.015)
    factor = 1.3 if code == "TS500" else 1.6
    assert set(filled(frame["wind_factors"])) == {0, factor, -factor}
    names = filled(frame["column_cases"])
    assert {word for name in names for word in name.split() if word.endswith("W")} == {f"{factor}W"}
    lower, upper = ["350x400", "400x500", "400x500", "350x400"], ["350x350", "350x400", "350x400", "350x350"]
    given = [[5] * 3, [3.4] * 6, [lower] * 3 + [upper] * 3, ["300x600"] * 3 + ["300x550"] * 3, 30]
    given += [[5.5 * 7.5 + 4] * 5 + [5 * 7.5], [2.5 * 7.5] * 5 + [7.5], wind]
    more = {"weight": 25, "uplift": frame["uplift"], "Pg": 20}
    columns = rcxl.FRAME_COLUMN_BARS(*given, 65, 420, code, **more, sizes="Ø16+Ø20+Ø25")
    beams = rcxl.FRAME_BEAM_BARS(*given, 40, 420, code, **more, bar="Ø20")
    assert filled(frame["column_bars"]) == column(columns, 7)
    assert filled(frame["column_ratios"]) == pytest.approx(column(columns, 10))
    assert filled(frame["beam_ratios"]) == pytest.approx(column(beams, 13))


def test_the_wind_speed_changes_the_bars(frame):
    def steel(V):
        frame.update(V=V)
        return [rcxl.BAR_AREA(filled(frame[name])).sum() for name in ("column_bars", "top_left")]

    assert (np.diff([steel(V) for V in (160, 175)], axis=0) > 0).all()


@pytest.mark.parametrize(
    ("units", "bays", "count", "length", "side", "load", "weight", "V", "per_area", "per_volume"),
    [
        ("SI", 6, 12, 3.5, 600, 5, 25, 150, 1, 1e-6),
        ("US", 1, 1, 14, 16, 100, 150, 90, 1e-3, 1 / 144e3),
        ("MKS", 2, 2, 4, 40, 0.5, 2.5, 150, 1, 1e-4),
    ],
)
def test_frames_of_each_size_and_unit_system(
    frame, units, bays, count, length, side, load, weight, V, per_area, per_volume
):
    frame.update(
        units=units, weight=weight, V=V, cover=side / 10, dc=side / 6, bar=None, column_sizes=None, case="dead"
    )
    frame.update(bays=[1.5 * length] * bays, spacing=length)
    frame.update(**storeys(count, heights=length, dead=load, live=load / 2, walls=None, posts=None))
    frame.update(**storeys(count, **dict.fromkeys(SIDES, side)))
    assert frame.recalculate() == []
    assert (frame["verdict"], frame["columns_passing"]) == ("OK", "{0} of {0}".format(count * (bays + 1)))
    width, members = 1.5 * length * bays, (1.5 * bays + bays + 1) * length
    dead = count * (load * length * width * per_area + weight * side**2 * members * per_volume)
    assert sum(filled(frame["dead_base_r"])) == pytest.approx(dead)
    assert sum(filled(frame["wind_base_h"])) == pytest.approx(-frame["base_shear"])
    assert sum(filled(frame["uplift_base_r"])) == pytest.approx(-frame["uplift"] * width)
    overturning = next(row for row in frame.rows("rcxl_checks") if row[0].startswith("Overturning"))
    assert overturning[2] == pytest.approx(dead * width / 3)
    storey = length * {"SI": 1000, "US": 12, "MKS": 100}[units]
    assert frame["drift_ratios"][0] == pytest.approx(400 * frame["drifts"][0] / storey)


def test_frame_checks_can_fail(frame):
    frame.update(bays=[3.5], edge_h=[250] * 6, base="pinned")
    assert {frame[check] for check in ("verdict", "drift", "stable", "static", "overturning")} == {"FAIL"}


def test_one_failing_member_fails_the_frame(frame):
    frame.update(beam_h=[600, 600, 600, 550, 550, 250])
    assert (frame["verdict"], frame["drift"], frame["beams_passing"]) == ("FAIL", "OK", "15 of 18")
    said = frame.contents.sheets["Frame"].values.values()
    assert any(str(text).startswith("First to fail is B6-1: ") for text in said)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"V": 44}, "m/s"),
        ({"heights": [3.4] * 7}, "row 7"),
        ({"edge_b": [40] * 6}, "check the units"),
    ],
)
def test_bad_frame_input_never_passes(frame, inputs, cause):
    frame.update(**inputs)
    assert frame["verdict"] == "ERROR"
    assert cause in frame["problem"]
    assert "OK" not in frame["column_checks"]


def low(frame, **inputs):
    """Two storeys of two bays."""
    loads = storeys(2, heights=3.4, dead=5.5, live=2.5, walls=4, posts=20)
    return frame.update(bays=[5, 5], **loads, **storeys(2, **dict.fromkeys(SIDES, 550)), **inputs)


def test_a_frame_from_its_site_to_its_joints(frame):
    assert low(frame, code="TS500 TBDY2018", infill="separated", case="earthquake").recalculate() == []
    assert frame["verdict"] == "OK"
    assert not {"earthquake", "joints", "seismic rules"} & set(
        frame["problem"].partition("Not checked: ")[2].split("; ")
    )
    weight = (5.5 + 0.3 * 2.5) * 75 + 40 + 60 + 25 * 0.55**2 * (10 + 3 * 3.4)
    assert filled(frame["floor_weights"]) == pytest.approx([weight] * 2)
    E = filled(frame["quake"])
    assert sum(E) == pytest.approx(2 * weight * 1.166 / (3 + 5 * frame["period"] / (0.6825 / 1.166)))
    assert sum(filled(frame["earthquake_base_h"])) == pytest.approx(-sum(E))
    assert {1.2332, 0.6668} < set(filled(frame["dead_factors"]))
    given = [[5, 5], [3.4] * 2, "550x550", "550x550", 30, 45.25, 18.75, filled(frame["wind_forces"])]
    more = {"weight": 25, "uplift": frame["uplift"], "Pg": 20, "E": E, "D": 3, "bar": "Ø20"}
    columns = rcxl.FRAME_COLUMN_BARS(*given, 65, 420, "TS500 TBDY2018 sds=1.166", **more, cover=40, sizes="Ø16+Ø20+Ø25")
    assert filled(frame["joint_ratios"]) == pytest.approx(column(columns, 23))


def test_a_frame_under_asce_wind_and_earthquake(frame):
    assert low(frame, wind_code="ASCE7-22")["verdict"] == "ERROR"
    assert "on the line of the chosen wind code" in frame["problem"]
    assert frame.update(V_gust=50, earthquake="yes").recalculate() == []
    assert frame["verdict"] == "OK"
    assert "seismic rules" in frame["problem"]
    assert set(filled(frame["wind_factors"])) == {0, 1, -1}
    assert {1.4, 0.7} < set(filled(frame["dead_factors"]))
    assert filled(frame["quake"]) == pytest.approx(1.3 * np.array(filled(frame["seismic_forces"])))

"""The wind template, with its inputs changed and recalculated."""

import pytest

import rcxl


@pytest.fixture
def wind(opened):
    return opened("wind_load")


def test_wind_default_is_the_six_storey_example(wind):
    assert wind["verdict"] == "OK"
    assert wind["forces"][:6] == pytest.approx([30.86, 32.68, 34.97, 37.62, 38.05, 19.71], rel=0.015)
    assert wind["forces"][6:] == [""] * 34
    assert wind["uplift"] == pytest.approx(6.32, rel=0.015)


@pytest.mark.parametrize(
    ("units", "V", "h", "width", "depth", "dead", "weight"),
    [("SI", 150, 3, 6, 30, 8, 57600), ("US", 90, 9.5, 20, 100, 150, 12000), ("MKS", 150, 3, 6, 30, 0.8, 5760)],
)
def test_forty_storeys_with_a_tall_ground_floor(wind, units, V, h, width, depth, dead, weight):
    wind.update(units=units, V=V, exposure="C", occupancy="essential", storeys=40, storey_height=h, width=width)
    wind.update(depth=depth, breadth=depth, dead=dead, own_heights=[1.5 * h])
    table = rcxl.WIND_STOREYS([1.5 * h] + [h] * 39, width, V, "C", units, 1.15)[1:]
    assert wind.recalculate() == []
    assert wind["forces"] == pytest.approx([row[2] for row in table])
    assert wind["W"] == pytest.approx(weight)
    uplift = rcxl.WIND_UPLIFT(40.5 * h, width, V, "C", units, 1.15) * depth
    ratio = rcxl.WIND_OVERTURNING(table[0][4], weight, depth, units, uplift)
    assert wind.rows("rcxl_checks")[0][4] == pytest.approx(ratio)


def test_one_storey_and_an_own_importance_factor(wind):
    wind.update(storeys=1, Iw=0.87)
    assert wind["base_shear"] == pytest.approx(1.3 * 0.62 * 1.216 * 0.87 * 1.7 * 7.5)


@pytest.mark.parametrize(("inputs", "check"), [({"dead": 0.5}, "overturning"), ({"depth": 4}, "static")])
def test_wind_checks_can_fail(wind, inputs, check):
    wind.update(**inputs)
    assert (wind["verdict"], wind[check]) == ("FAIL", "FAIL")


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"V": None}, "wind speed"),
        ({"V": 44}, "m/s"),
        ({"storeys": 40}, "121.9"),
        ({"storeys": 41}, "at most 40"),
        ({"units": "US"}, "not converted"),
        ({"units": "MKS"}, "not converted"),
        ({"width": 31}, "loaded width"),
        ({"own_heights": ["tall"]}, "row 1"),
        ({"own_heights": [None] * 6 + [4]}, "above the top storey"),
    ],
)
def test_bad_wind_input_never_passes(wind, inputs, cause):
    wind.update(**inputs)
    assert (wind["verdict"], wind["overturning"]) == ("ERROR", "ERROR")
    assert cause in wind["problem"]


@pytest.mark.parametrize(
    ("code", "speed", "V", "exposure", "share"),
    [("ASCE7-22", "V_gust", 50, "C", 0.9), ("EN1991", "V_mean", 26, 0, 0.6)],
)
def test_each_code_has_its_own_speed_and_factors(wind, code, speed, V, exposure, share):
    assert wind.update(wind_code=code, exposure=exposure, occupancy="essential")["verdict"] == "ERROR"
    assert "wind speed" in wind["problem"]
    assert "dynamic response" in wind.update(**{speed: V}, parapet=1, Kzt=1.1)["problem"]
    wind.update(n_1=0.8)
    gust = rcxl.WIND_GUST(20.4, 30, 15, V, exposure, code, 0.8, Kzt=1.1)
    building = {"heights": [3.4] * 6, "width": 30, "depth": 15, "V": V, "exposure": exposure, "code": code}
    building |= {"Kzt": 1.1, "gust": gust, "parapet": 1, "strip": 7.5}
    floors, (uplift, arm, *_) = rcxl.WIND_BUILDING(**building)[1:], rcxl.WIND_ROOF(**building)[1]
    assert wind.recalculate() == []
    assert (wind["verdict"], wind["static"], "dynamic" in wind["problem"]) == ("OK", "n/a", False)
    assert wind["forces"][:6] == pytest.approx([row[2] for row in floors])
    assert wind.rows("rcxl_checks")[0][4] == pytest.approx((floors[0][4] + uplift * arm) / (share * 4725 * 7.5))


def test_a_tall_building_shows_the_gust_factor_that_it_takes(wind):
    wind.update(wind_code="ASCE7-22", V_gust=50, storeys=16, depth=25)
    assert wind["gust"] == pytest.approx(rcxl.WIND_GUST(54.4, 30, 25, 50, "B", "ASCE7-22"))
    assert "dynamic response" in wind["problem"]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"wind_code": "ASCE7-16", "V_gust": 160}, "km/h"),
        ({"wind_code": "EN1991", "V_mean": 26}, "exposure"),
        ({"wind_code": "EN1991 UK", "V_mean": 26, "exposure": "II"}, "qp is blank"),
        ({"wind_code": "ASCE7-22", "V_gust": 50, "storeys": 20}, "needs an analysis"),
        ({"wind_code": "ASCE7-22", "V_gust": 50, "damping": 0.01}, "natural frequency"),
        ({"n_1": 1}, "UBC-97"),
    ],
)
def test_input_of_another_code_never_passes(wind, inputs, cause):
    assert wind.update(**inputs)["verdict"] == "ERROR"
    assert cause in wind["problem"]

"""What is given of a footing is used, and what is not is missing."""

import pytest
from pytest import approx

import rcxl
from tests.members.foundations import EC, PAD, pad

SOIL = {"qa": 250, "gamma": 18, "depth": 1.5, "water": "none"}
PUSHED = SOIL | {"N": 100, "case": "service", "B": 2, "L": 2, "h": 500}
#: The load on the soil under `PUSHED`, in kN.
WEIGHT = 100 + 4 * (24 * 0.5 + 18 * 1.0)
SHAKEN = SOIL | {"code": "TS500 TBDY2018 sds=1", "N": [600, 200], "case": ["D", "E"], "h": 500}
OVERSTRENGTH = "Overstrength of the earthquake"


def missing(**changes):
    return rcxl.RC_VERDICT(rcxl.FOOT_CHECK(**PAD | changes), "missing")


def design(**changes):
    header, row = rcxl.FOOT_DESIGN(**PAD | changes)
    return dict(zip(header, row, strict=True))


def test_water_at_a_depth_of_zero_lifts_the_footing():
    sliding = pad(**PUSHED | {"water": 0, "friction": 0.5, "Vx": 30})["Sliding"]
    assert sliding.limit == approx(0.5 * (WEIGHT - 9.81 * 1.5 * 4))


@pytest.mark.parametrize("name", ["qa", "gamma", "depth", "friction", "phi", "cu"])
def test_a_soil_value_of_zero_is_refused(name):
    with pytest.raises(rcxl.InputError, match=f"{name} = 0"):
        pad(**SOIL | EC | {name: 0})


def test_sliding_is_missing_without_friction_unless_no_soil_would_hold():
    assert "sliding (friction)" in missing(**PUSHED, Vx=120)
    sliding = pad(worked=True, **PUSHED, Vx=200)["Sliding"]
    assert (sliding.status, sliding.ratio) == ("FAIL", approx(1.5 * 200 / (1.2 * WEIGHT)))


def test_a_drained_soil_needs_its_friction_beside_cu():
    assert "sliding (friction)" in missing(**SOIL | EC, Vx=50, phi=30, cu=150)
    assert "sliding" not in missing(**SOIL | EC, Vx=50, cu=150)


def test_a_footing_that_is_well_described_has_nothing_missing():
    assert not missing(**SOIL, N=[700, 300], case=["D", "L"], dowels="8Ø16")


def test_dowels_of_none_fail_and_those_not_given_are_missing():
    assert pad(dowels="none")["Dowels"].status == "FAIL"
    assert "dowels (dowels)" in missing()


def test_a_footing_that_could_anchor_no_dowels_fails():
    anchorage = pad(worked=True, N=100, h=280)["Anchorage, dowels"]
    assert (anchorage.demand, anchorage.limit) == approx((200, 280 - 75 - 32))


def test_top_bars_of_none_are_kept_by_a_design():
    lifted = SOIL | {"N": -700, "B": 4, "L": 4, "h": 300, "depth": 4, "c1": 300, "c2": 300, "fc": 20}
    assert design(**lifted)["Top bars"] != "none"
    assert design(**lifted, top="none")["Top bars"] == "none"


def test_bars_that_are_given_are_not_hooked():
    short = {"N": 900, "B": 1.1, "L": 1.1, "bars_x": "Ø25/150", "bars_y": "Ø25/150"}
    assert pad(**short)["Anchorage, along x"].status == "FAIL"
    assert design(**short)["Ends"] == "straight"


def test_bars_below_the_minimum_do_not_thicken_the_footing():
    assert design(N=600, h=None, bars_x="Ø10/250", bars_y="Ø10/250")["h (mm)"] < 800


@pytest.mark.parametrize(("overstrength", "factor"), [(None, 1), ("none", 1), (1.5, 1), (2, 1.2), (3, 1.8)])
def test_tbdy_enlarges_the_earthquake_by_six_tenths_of_the_overstrength(overstrength, factor):
    pressure = pad(worked=True, **SHAKEN, overstrength=overstrength)["Soil pressure"]
    assert pressure.demand == approx((1.2 * 600 + factor * 200) / 2.5**2 + 1.2 * (25 * 0.5 + 18))
    assert ("overstrength" in missing(**SHAKEN, overstrength=overstrength)) == (overstrength is None)


def test_factored_loads_do_not_show_their_earthquake():
    code = SHAKEN["code"]
    assert OVERSTRENGTH in pad(code=code, overstrength=3)
    assert OVERSTRENGTH not in pad(code=code, overstrength="none")
    assert OVERSTRENGTH not in pad(code=code, case="D")
    assert OVERSTRENGTH not in pad(code="TS500")


def test_eurocode_bars_are_at_least_8_mm():
    assert pad(worked=True, **EC, bars_x="Ø6/40")["Bar diameter, along x"].status == "FAIL"
    assert "Bar diameter, along x" not in pad(**EC, bars_x="Ø8/50")


@pytest.mark.parametrize(("N", "listed"), [(4900, False), (5100, True)])
def test_eurocode_names_splitting_above_5_mpa(N, listed):
    assert ("Splitting of a footing on rock" in pad(**EC, N=N, B=1, L=1)) == listed


def test_bent_bars_are_checked_at_the_worst_crack():
    """The force and the length are tried at every millimetre from the edge."""
    given = EC | {"N": 3300, "B": 1.7, "L": 1.7, "h": 400, "fc": 25, "fy": 500, "ends": "hooked"}
    rows = pad(worked=True, **given, bars_x="Ø25/150", bars_y="Ø25/150")
    line_load = 3300e3 / 1700
    lever = 0.9 * (400 - 75 - 12.5)
    shares = [line_load * x * (650 + 60 - x / 2) / lever / (x - 75 + 250) for x in range(200, 650)]
    gain = max(shares) / shares[0]
    assert rows["Anchorage, bends along x"].ratio == approx(rows["Anchorage, ends along x"].ratio * gain, rel=1e-4)


THIN = SOIL | {"B": 2.7, "L": 2.7, "h": 350, "c1": 450, "c2": 450, "bars_x": "Ø16/125", "bars_y": "Ø16/125"}
THIN |= {"dowels": "8Ø14"}
SHORT = "strength under all the factored loads (case)"


@pytest.mark.parametrize(
    ("N", "case"), [([1400, 900], ["service", "factored"]), ([400, 1400], ["D", "service"]), (1400, "service")]
)
def test_the_slab_carries_the_service_load(N, case):
    d = (350 - 75 - 16) / 1000
    V = 1400 * (1 - (0.45 + d) ** 2 / 2.7**2)
    punching = pad(worked=True, **THIN, N=N, case=case)["Punching"]
    assert (punching.demand, punching.status) == (approx(V), "FAIL")


def test_factored_loads_below_the_service_ones_are_missing():
    both = THIN | {"case": ["service", "factored"], "N": [600, 840]}
    assert SHORT in missing(**both, My=[500, 0])
    assert SHORT in missing(**both | {"N": [600, 590]})
    assert SHORT not in missing(**both, My=[100, 140])


def test_a_service_case_alone_cannot_pass_the_slab():
    checks = pad(**THIN, N=300, case="service")
    assert "Punching" not in checks
    assert checks["Bending; shear; punching; anchorage"].missing == "case"

"""The punching template, with its inputs changed and recalculated."""

import pytest

import rcxl


@pytest.fixture
def slab(opened):
    return opened("punching")


def test_punching_reproduces_the_round_column_of_the_notes(slab):
    assert slab["verdict"] == "OK"
    # 41.33 MPa gives the notes' fctd of 1.5 MPa.
    slab.update(fc=41.33, d=230, shape="round", c1=300, M1=0, M2=0)
    slab.update(drop="round", drop1=700, drop_depth=50, cap1=500, cap_depth=300)
    assert slab["resistances"] == pytest.approx([2405, 1029, 1008], rel=0.002)
    assert slab["shears"] == pytest.approx([951, 953, 950], rel=0.002)
    assert slab["strengths"] == pytest.approx([1.5] * 3, rel=0.001)
    assert slab["with_steel"] == pytest.approx([1.5 * Vr for Vr in slab["resistances"]])
    assert (slab["verdict"], slab["governs"]) == ("OK", "drop panel")
    assert slab.update(fc="C30")["verdict"] == "FAIL"


@pytest.mark.parametrize("position", ["interior", "edge", "corner"])
@pytest.mark.parametrize("code", ["TS500", "ACI318-02", "ACI318-14", "ACI318-19"])
def test_punching_under_each_code(slab, code, position):
    slab.update(code=code, position=position)
    expected = rcxl.PUNCH_WORST(
        960, 15, 500, 400, 215, 30, code, position, 80, 30, 2000, 1800, 80, 800, 0, 250, "column"
    )
    assert slab.recalculate() == []
    assert slab["ratio"] == pytest.approx(expected)
    assert slab["verdict"] == ("OK" if expected <= 1 else "FAIL")


def test_flat_plates_in_other_units(slab):
    slab.update(drop="none", capital="no", drop1=None, cap_depth=None, N_above=None, about="perimeter centroid")
    slab.update(code="ACI318-14", units="US", fc=4000, h=7, d=5.75, c1=16, c2=16, position="edge")
    slab.update(N=21.7, p=0, M1=37.81, M2=0)
    assert slab.recalculate() == []
    assert slab["ratio"] == pytest.approx(0.7231, rel=0.003)
    assert slab["strengths"][0] == pytest.approx(0.75 * 4 * 4000**0.5)
    assert slab["stresses"][0] == pytest.approx(0.7231 * 0.75 * 4 * 4000**0.5, rel=0.003)
    assert (slab["verdict"], slab["at_capital"], slab["at_drop"]) == ("OK", "n/a", "n/a")
    slab.update(code="TS500", units="MKS", fc=250, h=30, d=28, c1=40, c2=40, position="interior")
    slab.update(N=213.6, N_above=120, p=2.6, M1=0)
    assert slab["shears"][0] == pytest.approx(92.4, rel=0.001)
    assert slab["verdict"] == "FAIL"


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"d": 260}, "less than"),
        ({"c2": None}, "other side"),
        ({"drop1": None, "drop2": None, "drop_depth": None}, "needs its size"),
        ({"drop1": 600}, "does not cover"),
        ({"fc": 4000}, "psi"),
        ({"N": 2000}, "must carry more"),
    ],
)
def test_bad_punching_input_never_passes(slab, inputs, cause):
    slab.update(**inputs)
    assert (slab["verdict"], slab["at_column"]) == ("ERROR", "ERROR")
    assert cause in slab["problem"]

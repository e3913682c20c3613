"""The ductility template, with its inputs changed and recalculated."""

import pytest

import rcxl


@pytest.fixture
def beam(opened):
    return opened("ductility")


def test_ductility_reproduces_the_report_s_beam(beam):
    assert beam["verdict"] == "OK"
    beam.update(units="US", displaced="gross", fc=3000, fy=60000, b=10, h=20, As=2.7, d=18, As_2=2.7, d_2=2, L=20)
    assert beam.recalculate() == []
    found = [beam[name] for name in ("My", "phiy", "Mu", "phiu", "mu_phi", "Mu_aci")]
    assert found == pytest.approx([2555.05 / 12, 0.18636e-3, 3722.69 / 12, 1.99518e-3, 10.706, 2633.6 / 12], rel=0.003)
    assert beam["delta_y"] == pytest.approx(0.18636e-3 * 240**2 / 12, rel=0.003)
    assert beam["phiu_aci"] == pytest.approx(rcxl.NL_PHIU_ACI(10, 18, 2.7, 3000, 60000, "US gross", 2.7, 2))
    assert max(beam["moments"]) == pytest.approx(beam["Mu"])
    assert beam.update(wanted=11)["verdict"] == "FAIL"


@pytest.mark.parametrize("code", ["ACI318-02", "ACI318-14"])
def test_a_singly_reinforced_tee_in_mks(beam, code):
    beam.update(code=code, units="MKS", fc=350, fy="S420", b=30, h=60, bf=100, hf=12, As="5Ø22", d=54, As_2=None)
    beam.update(loading="third points", concrete="hognestad", steel="elastic-plastic")
    given = rcxl.SEC_LAYERS(30, 60, [54], ["5Ø22"], 100, 12), 350, "S420", "MKS", 0, 0, "hognestad", "elastic-plastic"
    points = [function(*given) for function in (rcxl.NL_MY, rcxl.NL_MU, rcxl.NL_PHIY, rcxl.NL_PHIU)]
    assert beam.recalculate() == []
    assert beam["delta_u"] == pytest.approx(rcxl.NL_DELTAU(6, *points, "MKS", "third points"))
    closed = rcxl.NL_DUCTILITY_ACI(30, 54, "5Ø22", 350, "S420", f"{code} MKS", bf=100, hf=12)
    assert beam["mu_phi_aci"] == pytest.approx(closed)


def test_a_column_of_one_s_own_has_no_closed_forms(beam):
    beam.update(own_section="RECT 400x400 8Ø20 dc=40", N=500, angle=45, wanted=None)
    assert beam.recalculate() == []
    assert beam["mu_phi"] == pytest.approx(rcxl.NL_DUCTILITY("RECT 400x400 8Ø20 dc=40", 30, 420, "", 500, 45))
    assert [beam[name] for name in ("verdict", "ductile", "phiu_aci", "delta_u")] == ["OK", "n/a", "n/a", "n/a"]


@pytest.mark.parametrize("inputs", [{"As": 7000, "As_2": None}, {"N": 4000}])
def test_a_section_that_never_yields_fails_and_says_so(beam, inputs):
    beam.update(**inputs)
    assert beam.recalculate() == []
    assert (beam["verdict"], beam["mu_phi"], beam["phiy"]) == ("FAIL", "none", "none")
    assert "never yields" in beam["mode"]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"fc": 4000}, "psi"),
        ({"fc": 16}, "hognestad"),
        ({"d": 520}, "outside the concrete"),
        ({"d_2": None}, "needs its depth"),
        ({"d_2": 460}, "above the tension steel"),
        ({"N": 9000}, "squash load"),
        ({"angle": 30}, "about x alone"),
        ({"steel": "mild"}, "does not start with"),
        ({"units": "US"}, "psi"),
    ],
)
def test_bad_ductility_input_never_passes(beam, inputs, cause):
    beam.update(**inputs)
    assert (beam["verdict"], beam["ductile"]) == ("ERROR", "ERROR")
    assert cause in beam["problem"]

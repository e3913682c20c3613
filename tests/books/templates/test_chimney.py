"""The chimney template, with its inputs changed and recalculated."""

import pytest

import rcxl


@pytest.fixture
def shell(opened):
    return opened("chimney")


def one_level(shell, *row):
    names = "levels", "radii", "walls", "steels", "N_low", "N_high", "moments"
    return shell.update(**{name: [value] + [None] * 19 for name, value in zip(names, row, strict=True)})


def test_chimney_default_passes_and_the_steel_needed_just_suffices(shell):
    assert shell["verdict"] == "OK"
    shell.update(steels=[max(rho * (1 + 1e-9), 0.25) for rho in shell["needed"][:10]])
    assert (shell["verdict"], shell["ratio"]) == ("OK", pytest.approx(1))


@pytest.mark.parametrize(
    ("units", "size", "stress", "force", "moment"),
    [("SI", 1, 1, 1, 1), ("US", 25.4, 0.00689476, 4.44822, 1.355818), ("MKS", 10, 0.0980665, 9.80665, 9.80665)],
)
def test_one_level_in_each_system(shell, units, size, stress, force, moment):
    shell.update(units=units, fck=40 / stress, fyk=415 / stress)
    one_level(shell, 0, 5000 / size, 300 / size, 0.8, 60000 / force, 80000 / force, 300000 / moment)
    assert shell.recalculate() == []
    assert shell["ratio"] == pytest.approx(300000 / 359880, rel=0.001)
    found = [shell[name][0] for name in ("parameters", "n_least", "m_demand", "m_resistance")]
    assert found == pytest.approx([8.3, 1, 1, 359880 / 300000], rel=0.001)


def test_the_greater_load_governs_above_the_balance_point(shell):
    one_level(shell, 0, 5000, 300, 0.8, 60000, 180000, 200000).update(fck="C40", gamma_c=1.6)
    assert shell["resistances"][0] == pytest.approx(rcxl.CHIM_MU(180000, 5000, 300, 0.008, 40, 415, "gc=1.6"))


@pytest.mark.parametrize(
    ("inputs", "check"), [({"moments": [6e5]}, "strong"), ({"N_high": [9e5]}, "strong"), ({"least": 0.9}, "enough")]
)
def test_chimney_checks_can_fail(shell, inputs, check):
    one_level(shell, 0, 6000, 450, 0.8, 32000, 43000, 430000).update(**inputs)
    assert shell.recalculate() == []
    assert (shell["verdict"], shell[check][0]) == ("FAIL", "FAIL")


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"radii": [6]}, "looks like m"),
        ({"steels": [0.008]}, "row 1"),
        ({"walls": [None]}, "row 1"),
        ({"N_low": [50000]}, "greater than the most"),
        ({"fck": 5000}, "psi"),
    ],
)
def test_bad_chimney_input_never_passes(shell, inputs, cause):
    one_level(shell, 0, 6000, 450, 0.8, 32000, 43000, 430000).update(**inputs)
    assert (shell["verdict"], shell["strong"][0]) == ("ERROR", "ERROR")
    assert cause in shell["problem"]

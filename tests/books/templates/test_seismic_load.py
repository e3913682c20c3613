"""The seismic-load template, with its inputs changed and recalculated."""

import pytest

from tests.books.templates.test_building_frame import filled


@pytest.fixture
def book(opened):
    return opened("seismic_load")


@pytest.mark.parametrize(
    ("T", "shear", "forces"),
    [
        (None, 1611.8, [110.8, 221.6, 332.4, 443.2, 443.2 + 60.4]),
        (2, 1151.3, [79.2, 158.3, 237.5, 316.6, 316.6 + 43.2]),
    ],
)
def test_the_five_storey_example(book, T, shear, forces):
    assert book.update(T=T).recalculate() == []
    assert (book["verdict"], book["design_class"]) == ("OK", "DTS 1, BYS 6")
    assert book["base_shear"] == pytest.approx(shear, abs=0.06)
    assert filled(book["forces"]) == pytest.approx(forces, abs=0.1)


def test_asce_takes_its_own_site_and_weight(book):
    assert book.update(seismic_code="ASCE7-22", use="storage", Ss=3, own_dead=[None, 0.5 + 2700]).recalculate() == []
    weight = 4 * 2950 + 0.5 + 2375
    assert book["seismic_weight"] == pytest.approx(weight)
    assert book["base_shear"] == pytest.approx(0.45 / (0.0466 * 15**0.9 * 8) * weight)


def test_asce_7_16_takes_the_site_class(book):
    assert book.update(seismic_code="ASCE7-16").recalculate() == []
    assert book["base_shear"] == pytest.approx(book["seismic_weight"] / 8)
    book.update(site_class="site-specific")
    assert book["base_shear"] == pytest.approx(0.45 / (0.0466 * 15**0.9 * 8) * book["seismic_weight"])


def test_drift_is_checked_once_it_is_typed(book):
    assert "(drifts)" in book["missing"]
    book.update(drifts=[2.9] * 5)
    assert (book["verdict"], book["drift_ratios"][0]) == ("OK", pytest.approx(8 * 2.9 / 3000))
    assert book.update(drifts=[2.9, 3.1, 2.9, 2.9, 2.9])["verdict"] == "FAIL"
    assert book.update(Ss_3=0.45, S_13=0.13)["verdict"] == "OK"


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"storeys": 15, "T": 1.5}, "modal analysis"),
        ({"drifts": [3, 3]}, "one for each storey"),
        ({"own_dead": [None] * 5 + [100]}, "above the top storey"),
    ],
)
def test_what_the_method_does_not_allow_never_passes(book, inputs, cause):
    assert book.update(**inputs)["verdict"] == "ERROR"
    assert cause in book["problem"]

import numpy as np
import pytest

import rcxl

FEET = np.array([0, 15, 20, 25, 30, 40, 60, 80, 100, 120, 160, 200, 300, 400])


def numbers(table):
    return np.array(table[1:], dtype=float).T


@pytest.mark.parametrize("seed", range(8))
def test_storey_forces_are_the_pressure_summed_in_thin_strips(seed):
    rng = np.random.default_rng(seed)
    heights, exposure = rng.uniform(2.6, 3.3, rng.integers(1, 36)).round(2), "BCD"[seed % 3]
    levels, H = np.cumsum(heights), heights.sum()
    edges = np.minimum(FEET * 0.3048, H)
    ce = rcxl.WIND_CE(edges, exposure)
    z = (np.arange(round(H * 1000)) + 0.5) / 1000
    band = np.searchsorted(edges, z) - 1
    net = (0.8 * (ce[band] + ce[band + 1]) / 2 + 0.5 * ce[-1]) * 0.0475 * 150**2 * 1.15
    nearest = abs(z[:, None] - np.append(0, levels)).argmin(axis=1)
    expected = np.bincount(nearest, net)[1:] * 6 / 1e6

    level, height, force, shear, moment = numbers(rcxl.WIND_STOREYS(heights, 6, 150, exposure, "SI", 1.15))
    assert level.tolist() == list(range(1, len(heights) + 1))
    assert height == pytest.approx(levels)
    assert force == pytest.approx(expected, rel=1e-4)
    for k, foot in enumerate(levels - heights):
        assert shear[k] == pytest.approx(force[k:].sum())
        assert moment[k] == pytest.approx(force[k:] @ (levels[k:] - foot))


def test_units_differ_only_by_the_rounded_constant_of_qs():
    si = numbers(rcxl.WIND_STOREYS([4, 3, 3], 8, 160.9344, "C"))
    us = numbers(rcxl.WIND_STOREYS(np.array([4, 3, 3]) / 0.3048, 8 / 0.3048, 100, "C", "US"))
    mks = numbers(rcxl.WIND_STOREYS([4, 3, 3], 8, 160.9344, "C", "MKS"))
    assert us[2] * 4.448222 == pytest.approx(si[2] * 25.6 * 47.88026 / (0.0475 * 160.9344**2), rel=1e-6)
    assert mks[4] * 9.80665 == pytest.approx(si[4])


def test_projected_area_method():
    # One 12 ft storey: 1.3 × 1.06 × 25.6 psf on 6 ft by 20 ft.
    assert rcxl.WIND_PROJECTED([12], 20, 100, "C", "US")[1][2] == pytest.approx(1.3 * 1.06 * 25.6 * 0.12)
    at_40, above = (rcxl.WIND_PROJECTED([10, 10, 10, top], 20, 100, "C", "US")[1][2] for top in (10, 10.1))
    assert above / at_40 == pytest.approx(1.4 / 1.3)


def test_bands_end_at_the_roof_with_none_of_no_height():
    assert len(rcxl.WIND_BANDS(400, 100, "D", "US")) == 14
    assert rcxl.WIND_BANDS(12.192, 160, "B")[-1][:3] == pytest.approx([9.144, 12.192, 0.8])
    assert len(rcxl.WIND_BANDS(3, 160, "B")) == 2


@pytest.mark.parametrize(
    ("part", "slope", "Cq"),
    [
        ("windward roof", 9.4, -0.7),
        ("windward roof", "2:12", -0.9),
        ("windward roof", "9:12", 0.4),
        ("windward roof", "4 in 12", -0.9),
        ("flat roof", 0.5, -0.7),
        ("windward roof", 45, 0.4),
        ("windward roof", 46, 0.7),
        ("ridge", "7:12", -2.6),
        ("Canopy", 31, -2.1),
        ("leeward wall", 30, -0.5),
        ("parapet", None, -1.3),
    ],
)
def test_cq_at_the_breaks_of_the_table(part, slope, Cq):
    assert rcxl.WIND_CQ(part, slope) == pytest.approx(Cq)


def test_ranges_keep_a_bad_row_to_itself():
    found = rcxl.WIND_CQ(["eaves", "sign", "eaves", "wall corner"], [60, 0, 0, 0], [None, None, None, "in"])
    assert found == pytest.approx([np.nan, 1.4, -2.3, 1.2], nan_ok=True)
    assert rcxl.WIND_CE([3, 3, 200], ["B", "D", "C"]) == pytest.approx([0.62, 1.39, np.nan], nan_ok=True)


def test_overturning_and_limits():
    assert rcxl.WIND_OVERTURNING(1000, 300, 10) == pytest.approx(1)
    assert rcxl.WIND_OVERTURNING(900, 300, 10, "SI", 20, 4) == pytest.approx(1000 / 800)
    assert rcxl.WIND_OVERTURNING(1000, 300, 10, "SI", 0, 0, [5, 5.1]) == pytest.approx([2 / 3, 1])
    assert rcxl.WIND_SCOPE([300, 440], [50, 200], "US") == pytest.approx([1.2, 1.1])
    assert rcxl.WIND_ENCLOSURE([8.9, 9], 60).tolist() == ["enclosed", "open"]
    assert rcxl.WIND_INLAND([20, 60]) == pytest.approx([402.336, 600])
    assert rcxl.WIND_IW([1, 3]) == pytest.approx([1.15, 1])
    assert rcxl.WIND_FORCE(10, 3, 160, "B", 1.4) == pytest.approx(10 * 0.62 * 1.4 * 1.216)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: rcxl.WIND_QS(45), "looks like m/s"),
        (lambda: rcxl.WIND_CE(122, "B"), "table ends"),
        (lambda: rcxl.WIND_BANDS(400.1, 100, "B", "US"), "table ends"),
        (lambda: rcxl.WIND_CE(20400, "B"), "looks like mm"),
        (lambda: rcxl.WIND_P(3, 160, "B", 0), "Cq is 0"),
        (lambda: rcxl.WIND_CQ("windward roof", (4 + 12 / 60) / 24), "time of day"),
        (lambda: rcxl.WIND_CE(10, "A"), "not one of"),
        (lambda: rcxl.WIND_STOREYS([3.4] * 36, 6, 160, "B"), "add up to"),
        (lambda: rcxl.WIND_STOREYS([3.4, 6.8, 10.2], 6, 160, "B"), "each storey's own height"),
        (lambda: rcxl.WIND_STOREYS([3.4, None, 3.4], 6, 160, "B"), "entry 2"),
        (lambda: rcxl.WIND_PROJECTED([10] * 20, 20, 100, "B", "US"), "projected-area"),
        (lambda: rcxl.WIND_CQ("flat roof", 0, "inward"), "no inward"),
        (lambda: rcxl.WIND_OVERTURNING(1, 1, 10, "SI", 0, 11), "outside the base"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        call()

"""ASCE 7-16 11.4.8: the base shear on site classes D to F."""

import pytest

import rcxl
from tests.codes.cases import Refused, table


def shear(T, SD1, S1="", site_class="", code="ASCE7-16"):
    """The base shear of a weight of 1000, with SDS = 1, R = 5 and TL = 4."""
    return f'EQ_BASE(1000,{T},1,{SD1},5,1,"{code}",,{S1},4,"{site_class}")'


test_class_d_takes_half_as_much_again = table(
    {
        shear(0.74, 0.5, 0.4, "D"): 200,
        shear(0.76, 0.5, 0.4, "D"): 200 * 1.5 * 0.5 / 0.76,
        shear(4.1, 0.7, 0.59, "D"): 200 * 1.5 * 0.7 * 4 / 4.1**2,
        shear(1, 0.293, 0.2, "D"): 200 * 1.5 * 0.293,
        shear(1, 0.293, 0.199, "D"): 200 * 0.293,
        shear(1, 0.294, "", "D"): 200 * 1.5 * 0.294,
        shear(1, 0.293, "", "D"): 200 * 0.293,
        shear(1, 0.5, 0.4, "D", "ASCE7-22"): 100,
        shear(1, 0.5, 0.4, "site-specific"): 100,
    }
)
test_a_blank_class_is_d_unless_the_ground_shows_firmer = table(
    {
        shear(1, 0.428, 0.4): 200 * 1.5 * 0.428,
        shear(1, 0.426, 0.4): 200 * 0.426,
        shear(1, 0.5): 150,
        shear(1, 0.5, 0.4) + " | notes": "site_class is blank",
    }
)
test_the_other_classes = table(
    {
        shear(1, 0.4, 0.4, "C"): 80,
        shear(1, 0.5, "", "C"): 100,
        shear(1, 0.5, 0.4, "C"): Refused("more than S1 gives"),
        shear(0.6, 0.6, 0.4, "E"): 200,
        shear(0.61, 0.6, 0.4, "E"): Refused("needs a study"),
        shear(1, 0.4, 0.19, "E"): 80,
        shear(0.1, 0.1, 0.05, "F"): Refused("needs a study"),
    }
)


def building(**more):
    titles, values = rcxl.EQ_BUILDING([4] * 8, 1000, 1, 0.5, "special frame", "II", "ASCE7-16", S1=0.4, **more)
    return {title.split(" (")[0]: value for title, value in zip(titles, values, strict=True)}


def test_a_building_takes_the_factor_for_strength_and_drift_and_says_what_it_assumed():
    expected = 8000 * 1.5 * 0.5 / (8 * 0.0466 * 32**0.9)
    for row in (building(), building(site_class="D")):
        assert (row["Base shear"], row["Base shear for drift"]) == pytest.approx((expected, expected))
    assert "give site_class" in building()["To confirm"]
    assert not building(site_class="D")["To confirm"]


def test_a_frame_takes_it_too():
    def base_shear(site_class):
        frame = ([6, 6], [4] * 6, "500x500", "300x600", "C30", 30, 12)
        site = (1, 0.5, "special frame", "II", "ACI318-19 ASCE7-16")
        return rcxl.FRAME_EARTHQUAKE(*frame, *site, S1=0.4, site_class=site_class)[1][4]

    assert base_shear("D") == pytest.approx(1.5 * base_shear("site-specific"))

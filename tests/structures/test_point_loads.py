"""Point loads near the supports of a continuous beam (ACI 318 9.9.1.1)."""

import pytest

import rcxl
from tests.structures.test_frame_design import by_name


def girder(x, G=60, Q=40, code="ACI318-19 US"):
    """A span of 24 ft on supports of 12 in, whose 2 h is 6 ft."""
    loads = {"point_loads": [[1, x, G, Q]], "supports": 12}
    table = rcxl.BEAM_BARS([24], 1, 0.5, "16x36", 1.5, 4000, 60000, code, **loads)
    return {name: cells[0] for name, cells in by_name(table).items()}


@pytest.mark.parametrize("x", [4, 20])
def test_a_load_within_twice_the_depth_of_a_face_makes_a_deep_beam(x):
    span = girder(x)
    assert (span["Governs"], span["Governing ratio"]) == ("load near a support", pytest.approx(6 / 3.5))


@pytest.mark.parametrize(("x", "code"), [(6.6, "ACI318-19 US"), (0.4, "ACI318-19 US"), (4, "TS500 US")])
def test_one_further_in_or_over_the_support_does_not(x, code):
    assert girder(x, G=30, Q=20, code=code)["Check"] == "OK"


def test_a_light_load_is_listed():
    span = girder(4, G=1, Q=0)
    assert (span["Check"], "light load near a support" in span["Not checked"]) == ("OK", True)

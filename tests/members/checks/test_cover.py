"""A cover that passes only indoors says so."""

import pytest

import rcxl


@pytest.mark.parametrize("code", ["TS500", "ACI318-19", "EC2"])
@pytest.mark.parametrize(("dc", "exposure", "said"), [(60, None, True), (110, None, False), (75, "exterior", False)])
def test_the_mildest_exposure_is_named_where_a_harsher_would_fail(code, dc, exposure, said):
    section = f"RECT 500x500 8Ø20 dc={dc}"
    checks = rcxl.COL_CHECK(500, 20, 0, section, 30, 420, code, "3L-Ø8/200", exposure=exposure)
    (cover,) = [row for row in checks if row[0] == "Cover"]
    assert (cover[5], "taken as interior" in cover[6]) == ("OK", said)

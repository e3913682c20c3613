"""EN 1992-1-1 3.2.2(3): its rules hold for steel of 400 to 600 MPa."""

import pytest

import rcxl


@pytest.mark.parametrize(("fy", "status"), [(250, "NOT CHECKED"), (399, "NOT CHECKED"), (400, "OK"), (601, "FAIL")])
def test_steel_outside_the_eurocode_does_not_pass_in_silence(fy, status):
    checks = rcxl.COL_CHECK(500, 20, 0, "RECT 400x400 8Ø20 dc=55", 30, fy, "EC2", "3L-Ø8/200")
    (row,) = [row for row in checks if row[0] == "Steel strength"]
    assert status in row

"""EN 1992-1-1 3.2.2(3): its rules hold for steel of 400 to 600 MPa."""

import pytest

import rcxl


@pytest.mark.parametrize(("fy", "status"), [(250, "NOT CHECKED"), (399, "NOT CHECKED"), (400, "OK"), (601, "FAIL")])
def test_steel_outside_the_eurocode_does_not_pass_in_silence(fy, status):
    checks = rcxl.COL_CHECK(500, 20, 0, "RECT 400x400 8Ø20 dc=55", 30, fy, "EC2", "3L-Ø8/200")
    (row,) = [row for row in checks if row[0] == "Steel strength"]
    assert status in row


@pytest.mark.parametrize(("code", "most"), [("TS500", 500), ("TS500 TBDY2018", 500), ("EC2", 600), ("ACI318-19", None)])
@pytest.mark.parametrize("fyw", [500, 501, 600, 601])
def test_transverse_steel_has_the_limit_of_the_bars_unless_the_code_caps_it(code, most, fyw):
    column = rcxl.COL_CHECK(500, 20, 0, "RECT 400x400 8Ø20 dc=55", 30, 420, code, "3L-Ø8/200", fyw=fyw)
    slab = rcxl.PUNCH_CHECK(900, 400, 400, 220, 30, code, "interior", 10, h=260, steel="20L-Ø6/100", lines=12, fyw=fyw)
    for checks in (column, slab):
        statuses = [row[5] for row in checks if row[0] == "Steel strength, transverse"]
        assert statuses == (["FAIL"] if most and fyw > most else [])

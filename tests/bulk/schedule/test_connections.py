"""A schedule of slab connections takes every argument of PUNCH_CHECK."""

import pytest

import rcxl
from rcxl.bulk.schedule.run import Job, run

THICKENED = """id,c1,c2,d,fc,position,V,M1,slab_load,drop1,drop_depth,cap1,cap_depth,moments_about,corner_axes
A1,500,400,215,C30,interior,960,40,15,2000,80,,,,
A2,500,400,215,C30,corner,300,90,15,,,700,200,column,parallel
A3,500,400,215,C30,interior,500,40,,,,,,,
"""
COLUMN = {"c1": 500, "c2": 400, "d": 215, "fc": "C30", "code": "ACI318-19"}


def results(folder, schedule):
    (folder / "schedule.csv").write_text(schedule, encoding="utf-8")
    return run(Job(folder / "schedule.csv", "ACI318-19"))


def test_a_drop_panel_and_a_capital_are_checked_as_the_functions_check_them(tmp_path):
    checked = results(tmp_path, THICKENED)
    at_corner = {"position": "corner", "about": "column", "axes": "parallel"}
    expected = [
        rcxl.PUNCH_WORST(N=960, p=15, M1=40, drop1=2000, drop_depth=80, **COLUMN),
        rcxl.PUNCH_WORST(N=300, p=15, M1=90, cap1=700, cap_depth=200, **at_corner, **COLUMN),
        rcxl.PUNCH_RATIO(V=500, M1=40, **COLUMN),
    ]
    assert [verdict.ratio for verdict in checked.verdicts] == pytest.approx(expected)
    assert checked.sheet["Vr"].tolist() == ["", "", pytest.approx(rcxl.PUNCH_VR(**COLUMN))]


def test_an_axial_load_or_a_grid_reference_is_not_read_as_an_argument(tmp_path):
    checked = results(tmp_path, "id,c1,c2,d,fc,V,P,Axes\nA1,500,400,215,C30,500,900,B-3\n")
    (verdict,) = checked.verdicts
    assert verdict.ratio == pytest.approx(rcxl.PUNCH_RATIO(V=500, **COLUMN))
    assert checked.members.unchecked == {0: ["the unread column P"]}

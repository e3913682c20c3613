"""The bottom steel that runs into a beam's inner supports (EN 1992-1-1 9.2.1.5)."""

import pytest

import rcxl

SPAN = ([0, 300, 0], [200, 0, 200], [150, 50, 150], 350, 600, 30, 30, 500, "EC2")
STEEL = {"top": ["4Ø20", "2Ø16", "4Ø20"], "stirrups": "Ø10/150", "span": 7, "support": "interior"}


def row_of(checks):
    return next(row for row in checks if row[0] == "Bottom steel into the support")


@pytest.mark.parametrize(("bars", "ratio", "status"), [("2Ø12", 625 / 288, "FAIL"), ("2Ø20", 625 / 800, "OK")])
def test_a_quarter_of_the_spans_steel_runs_into_an_inner_support(bars, ratio, status):
    row = row_of(rcxl.BEAM_CHECK(*SPAN, bottom=[bars, "4Ø25", bars], **STEEL))
    assert row[4:6] == [pytest.approx(ratio), status]


def test_the_design_gives_it():
    _, *sections = rcxl.BEAM_DESIGN(*SPAN, **STEEL)
    areas = [rcxl.BAR_AREA(section[0], "EC2") for section in sections]
    assert min(areas) >= areas[1] / 4

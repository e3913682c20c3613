"""The continuous-beam template, with its inputs changed and recalculated."""

import numpy as np
import pytest

import rcxl
from rcxl.books import outcome

CODES = ["TS500", "ACI318-19"]


@pytest.fixture
def beam(opened):
    return opened("continuous_beam")


def filled(values):
    return [value for value in values if value not in ("", None)]


def column(table, k):
    return [row[k] for row in table[1:]]


@pytest.mark.parametrize("code", CODES)
def test_beam_under_each_code(beam, code):
    assert beam.update(code=code, cover=40).recalculate() == []
    given = {"spans": [6, 5, 6.5, 1.8], "g": 22 + 25 * 0.3 * 0.6, "q": [14, 14, 14, 18], "code": code, "right": "free"}
    given |= {"sections": "300x600", "point_loads": [[3, 2.5, 40, 25], [4, 1.8, 12, 0]]}
    bars = rcxl.BEAM_BARS(**given, supports=[[300], [400], [400], [400]], cover=40, fc=30, fy=420, bar="Ø16")
    assert outcome.verdict(beam, outcome.checks(beam))[0] == "OK"
    assert filled(beam["M_right"]) == pytest.approx(column(rcxl.BEAM_ENVELOPE(**given), 3))
    assert filled(beam["bottom"]) == column(bars, 8)
    assert filled(beam["beam_ratios"]) == pytest.approx(column(bars, 13))


@pytest.mark.parametrize(
    ("units", "span", "b", "h", "cover", "weight", "g", "own"),
    [
        ("SI", 6, 300, 500, 30, 25, 20, 3.75),
        ("US", 20, 12, 20, 1.5, 150, 1.5, 0.25),
        ("MKS", 6, 30, 50, 3, 2.5, 2, 0.375),
    ],
)
def test_one_simple_span_in_each_unit_system(beam, units, span, b, h, cover, weight, g, own):
    beam.update(units=units, cover=cover, weight=weight, right_end="pinned", bar=None, point_loads=[[None] * 4] * 8)
    beam.update(spans=[span], widths=[b], depths=[h], imposed=[g], live=[0], support_widths=[None] * 9)
    assert beam.recalculate() == []
    assert (beam["verdict"], beam["sagging"]) == ("OK", pytest.approx(1.4 * (g + own) * span**2 / 8))


def test_eight_flanged_spans_on_columns(beam):
    spans, loads = [2, 6, 5, 6, 7, 6, 5, 4], [[k, 1, 10, 5] for k in range(1, 9)]
    beam.update(spans=spans, widths=[300] * 8, depths=[600] * 8, imposed=[20] * 8, live=[10] * 8, weight=0)
    beam.update(flange_widths=[None, 1200], flange_depths=[None, 120], left_end="free", right_end="fixed")
    beam.update(support_widths=[400] * 8, support_breadths=[300] * 8, below=[3] * 8, point_loads=loads, pattern="ACI")
    sections = ["300x600", "300x600+1200x120", *["300x600"] * 6]
    faces = rcxl.BEAM_FACES(spans, 20, 10, "TS500", "free", "fixed", loads, sections, [400, 300, 3], "ACI")
    assert beam.recalculate() == []
    assert beam["design_M_right"] == pytest.approx(column(faces, 3))
    assert filled(beam["support_places"]) == pytest.approx(np.cumsum(spans))


def test_a_shallow_span_fails_alone(beam):
    beam.update(depths=[600, 600, 600, 200])
    assert (beam["verdict"], filled(beam["span_checks"])) == ("FAIL", ["OK", "OK", "OK", "FAIL"])


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"units": "US"}, "not converted"),
        ({"spans": [6, None]}, "row 2"),
        ({"load_spans": [5, 4]}, "span 5"),
        ({"load_x": [7, 1]}, "measure x from"),
        ({"flange_widths": [1200]}, "both bf and hf"),
        ({"below": [3]}, "both of its sides"),
        ({"left_end": "free"}, "more rows than"),
        ({"fc": 4000}, "psi"),
    ],
)
def test_bad_beam_input_never_passes(beam, inputs, cause):
    beam.update(**inputs)
    assert beam["verdict"] == "ERROR"
    assert cause in beam["problem"]
    assert "OK" not in beam["span_checks"]

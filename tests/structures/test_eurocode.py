"""Continuous beams and frames under Eurocode 2."""

from math import sqrt

import numpy as np
import pytest

import rcxl
from rcxl.catalogue.working import working
from rcxl.functions import lookup
from tests.analysis.models import PLAIN, arguments, numbers, random_frame
from tests.analysis.test_continuous_beam import three_moments
from tests.catalogue.pencil import faults
from tests.structures.test_frame_design import beams_of, by_name, columns_of


@pytest.mark.parametrize(
    ("code", "loaded"), [("EC2", ["1010", "0101", "1100", "0110", "0011"]), ("EC2 UK", ["1010", "0101", "1111"])]
)
def test_each_annex_has_its_own_arrangements(code, loaded):
    spans = np.array([6, 4, 7, 5.0])
    moments = [three_moments(spans, 27 + 37.5 * np.array(list(marks), dtype=float)) for marks in loaded]
    found = by_name(rcxl.BEAM_ENVELOPE(spans, 20, 25, code, pattern="code"))
    assert found["M right"] == pytest.approx(np.min(moments, axis=0)[1:])


@pytest.mark.parametrize(("height", "by_height"), [(3, 1), (6.25, 0.8), (12, 2 / 3)])
@pytest.mark.parametrize("bays", [1, 3])
def test_a_frame_out_of_plumb_takes_its_share_of_the_load_sideways(height, by_height, bays):
    given = PLAIN | {"bays": [6] * bays, "heights": height, "W": 0, "q": 0, "code": "EC2"}
    rows = by_name(rcxl.FRAME_COLUMNS(**given))
    largest = [k for k, aim in enumerate(rows["Governs"]) if aim == "largest M"]
    shear = sum(abs(rows["Ms top"][k] - rows["Ms bottom"][k]) for k in largest) / height
    assert shear == pytest.approx(by_height * sqrt(0.5 + 0.5 / (bays + 1)) / 200 * 1.35 * 180 * bays)


def test_the_imperfection_leans_with_the_wind_whichever_way_that_is_given():
    right, left = (numbers(rcxl.FRAME_BEAMS(**PLAIN | {"code": "EC2", "W": W})) for W in (20, -20))
    assert left == pytest.approx(right)


@pytest.mark.parametrize(("load", "word"), [(340, "braced"), (360, "sway"), (4000, "unstable")])
def test_a_storey_sways_where_second_order_adds_a_tenth(load, word):
    given = {"bays": [6, 6], "heights": 4, "columns": "350x350", "g": 40, "code": "EC2", "Pg": load}
    drift = rcxl.FRAME_DRIFT(**PLAIN | given, stiffness="0.4/0.4", Ec=22e3 * 3.8**0.3 / 1.2)[1][6]
    index = (1.35 * (480 + 3 * load) + 180) * drift / (20 * 4000)
    found = by_name(rcxl.FRAME_STABILITY(**PLAIN | given))
    assert (found["Frame"], found["Index"]) == ([word], [pytest.approx(index, rel=0.01)])
    as_given = by_name(rcxl.FRAME_STABILITY(**PLAIN | given, stiffness="0.4/0.4"))
    assert as_given["Magnifier"] == [
        {"braced": 1, "sway": pytest.approx(1 / (1 - index), rel=0.002), "unstable": ""}[word]
    ]


def test_a_storeys_magnifier_takes_the_nominal_stiffness_with_creep():
    frame = ([6, 6, 6], [4, 3.2, 3.2, 3.2], "400x400", "300x550", 30, 35, 15, [25, 25, 25, 15], "EC2")
    found = by_name(rcxl.FRAME_STABILITY(*frame))
    # Annex B for C30 at 50% humidity, h0 = 200 mm and 28 days.
    creep = (1 + 0.5 / (0.1 * 200 ** (1 / 3)) * (35 / 38) ** 0.7) * (35 / 38) ** 0.2 * 16.8 / sqrt(38) / (0.1 + 28**0.2)
    # Under gravity alone the shear is the imperfection's, and so lasts as the load does.
    phi_ef = creep * (35 + 0.3 * 15) / (1.35 * 35 + 1.5 * 15)
    index = found["Index"][0] * 0.4 / (0.3 / (1 + 0.5 * phi_ef))
    assert found["Magnifier"][:2] == pytest.approx([1 / (1 - index), 1], rel=1e-3)


def test_uplift_acts_with_the_favourable_dead_load():
    given = PLAIN | {"heights": 3, "q": 0, "g": 5, "uplift": 8, "code": "EC2"}
    rows = by_name(rcxl.FRAME_COLUMNS(**given))
    least = [k for k, aim in enumerate(rows["Governs"]) if aim == "least N"]
    assert all(rows["Combination"][k].startswith("1.0G") and rows["N"][k] < 0 for k in least)


@pytest.mark.parametrize(("seed", "code"), [(1, "EC2"), (3, "EC2 UK 6.10ab")])
def test_seeded_frames_pass_and_carry_their_first_order_forces(seed, code):
    frame = random_frame(seed, 2, 2)
    frame.hinged[:] = False
    given = arguments(frame, code) | {"fy": 500, "cmin_dur": 15}
    columns, beams = columns_of(**given), beams_of(**given)
    assert set(columns["Check"] + beams["Check"]) == {"OK"}
    assert not any("shift" in left for left in beams["Not checked"])
    assert "5.3.2.2" not in str(beams["Unconfirmed"][0])
    assert "H.8 †" in columns["Unconfirmed"][0]
    forces = by_name(rcxl.FRAME_COLUMNS(**arguments(frame, code)))
    sections = [
        rcxl.SEC_RECT(b, h, bars, 65)
        for (b, h), bars in zip(frame.columns.reshape(-1, 2), columns["Bars"], strict=True)
    ]
    M = np.max([np.abs(np.add(forces[f"Mns {end}"], forces[f"Ms {end}"])) for end in ("bottom", "top")], axis=0)
    assert rcxl.COL_RATIO(np.repeat(sections, 5).tolist(), forces["N"], M, 0, 30, 500, code).max() <= 1


@pytest.mark.parametrize("code", ["EC2", "ACI318-19", "TS500"])
def test_a_swaying_storeys_working_can_be_redone(code):
    frame = [[[6, 6, 6]], [[4, 3.2, 3.2, 3.2]], "400x400", "300x550", 30, 45, 15, 25, code]
    shown = working(lookup("FRAME_STABILITY"), frame)
    assert "Storey magnifier" in str(shown)
    assert not faults(shown)

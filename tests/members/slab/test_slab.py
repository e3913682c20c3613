"""SLAB_CHECK and SLAB_DESIGN."""

import numpy as np
import pytest

from rcxl.core.errors import InputError
from rcxl.materials.spaced_bars import read_spaced_bars
from tests.members.calls import faults_in_working, table, with_status

#: The dead load is 6 kN/m² in all.
SLAB = {"dead": 1, "live": 2.5, "lx": 4, "h": 200, "cover": 25, "fc": 30, "fy": 420, "code": "TS500"}
LOADS = {"TS500": 12.4, "ACI318-19": 11.2, "EC2": 11.85}
PANEL = {"system": "two-way", "lx": [4.5, 5], "ly": 6, "support_x": 300}
PLATE = {"system": "flat plate", "lx": [5, 5.5, 5], "ly": 5, "ny": 3, "support_x": 600, "h": 240, "cover": 30}


def forces(**changes):
    rows = table("SLAB_DESIGN", SLAB | changes).values()
    return [[row[column] for row in rows if row[column] not in ("", None)] for column in (1, 2)]


@pytest.mark.parametrize(
    ("text", "units", "written"),
    [
        ("H12-200", "SI", "Ø12/200"),
        ("T16 @ 15 cm", "SI", "Ø16/150"),
        ('#4@12"', "US", "#4@12"),
        ("φ8/20", "MKS", "Ø8/20"),
    ],
)
def test_callouts(text, units, written):
    assert read_spaced_bars(text, units).text(units) == written


@pytest.mark.parametrize("text", ["3Ø12", "2Ø12/200", "Ø12/20", "Ø12/1200", "200"])
def test_bad_callouts(text):
    with pytest.raises(InputError, match="spacing"):
        read_spaced_bars(text, "SI")


def test_two_spans_under_patterns():
    """Dead load 8.4 and live load 4 on spans of 4 m, by the three-moment equation."""
    moments, shears = forces(nx=2, x_start="simple", x_end="simple")
    end = 12.4 * 2 - (12.4 + 8.4) / 16 * 4
    assert moments == pytest.approx([end**2 / 24.8, 12.4 * 2, end**2 / 24.8])
    assert shears == pytest.approx([end, 12.4 * 2.5, end])


def test_a_cantilever():
    given = {"lx": 1.5, "x_start": "fixed", "x_end": "free", "support_x": 200}
    assert forces(**given) == [[pytest.approx(12.4 * 1.5**2 / 2)], [pytest.approx(12.4 * 1.4)]]
    assert table("SLAB_CHECK", SLAB | given | {"top_x": "Ø10/150"})["Thickness, top x"][0] == pytest.approx(150)


def test_what_a_long_cantilever_does_to_its_back_span_is_named():
    checks = table("SLAB_CHECK", SLAB | {"lx": [2, 2], "x_end": "free", "top_x": "Ø12/100", "bottom_x": "Ø10/150"})
    assert {"Top bars across a span", "Uplift at an edge"} <= set(with_status(checks, "NOT CHECKED"))


@pytest.mark.parametrize(
    ("code", "changes", "moments", "shears"),
    [
        ("TS500", {"nx": 4}, [1 / 24, 1 / 11, 1 / 9, 1 / 15, 1 / 10], [0.5, 0.625, 0.5]),
        ("TS500", {"nx": 2, "x_start": "simple"}, [1 / 11, 1 / 8], [0.5, 0.625]),
        ("ACI318-19", {"nx": 2, "x_start": "simple"}, [1 / 11, 1 / 9, 1 / 14, 1 / 24], [0.5, 0.575, 0.5]),
        ("ACI318-19", {"nx": 3, "lx": 3}, [1 / 12, 1 / 14, 1 / 12], [0.5, 0.575]),
        ("EC2", {"nx": 4, "ly": 8}, [0.04, 0.075, 0.086, 0.063, 0.063], [0.46, 0.6, 0.5]),
        ("EC2", {"nx": 3, "ly": 8, "x_start": "simple"}, [0.086], [0.4]),
    ],
)
def test_coefficients(code, changes, moments, shears):
    M, V = forces(code=code, method="coefficients", **changes)
    L, w = changes.get("lx", 4), LOADS[code]
    assert M[: len(moments)] == pytest.approx(np.array(moments) * w * L**2)
    assert V[: len(shears)] == pytest.approx(np.array(shears) * w * L)


def test_redistributed_coefficients_lower_the_most_steel():
    given = SLAB | {"code": "EC2", "nx": 3, "ly": 8, "top_x": "Ø12/150", "bottom_x": "Ø12/150"}
    checks = table("SLAB_CHECK", given | {"method": "coefficients"})
    assert checks["Maximum steel, top x"][1] / checks["Maximum steel, bottom x"][1] == pytest.approx(0.36 / 0.56)


def test_a_short_neighbour_does_not_fix_a_panel():
    fixed, weak = (forces(system="two-way", lx=[5, short], ly=5)[0][1] for short in (4, 3.9))
    assert [fixed, weak] == pytest.approx([0.044 * 12.4 * 25, 0.050 * 12.4 * 25])


def test_turning_a_slab_turns_its_bars():
    along, turned = (table("SLAB_DESIGN", SLAB | PANEL | grid) for grid in ({}, {"lx": 6, "ly": [4.5, 5]}))
    for name, row in along.items():
        assert turned[name.translate(str.maketrans("xy", "yx"))] == pytest.approx(row)


def test_units():
    metric = forces(**PANEL, code="EC2")
    mks = {
        "dead": "1 kN/m²",
        "live": "2.5 kN/m²",
        "h": 20,
        "cover": 2.5,
        "fc": "30 MPa",
        "fy": "420 MPa",
        "support_x": 30,
    }
    assert np.array(forces(**PANEL | mks, code="EC2 MKS")[0]) * 9.80665 == pytest.approx(metric[0])


def test_a_flat_plate_punches_as_its_corner_column_does():
    import rcxl

    given = SLAB | PLATE | {"lx": 5, "nx": 3, "code": "ACI318-14", "top_x": "Ø12/100", "top_y": "Ø12/100"}
    w, side = 1.2 * 7 + 4, 2.8
    moment = 0.3 * w * side * 4.4**2 / 8
    alone = rcxl.PUNCH_CHECK(w * side**2, 600, 600, 198, 30, "ACI318-14", "corner", moment, moment, p=w)
    assert table("SLAB_CHECK", given)["Punching, corner column"][3] == pytest.approx(alone[1][4])


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"system": "two-way"}, "ly is needed"),
        (PANEL | {"ly": 9.1}, "one-way slab along"),
        (PANEL | {"live": 18.1}, "over 3 × the dead"),
        (PANEL | {"x_start": "simple"}, "no edge of a two-way"),
        (PANEL | {"method": "elastic"}, "one-way slabs"),
        (PLATE | {"ny": 2}, "three spans or more in ly"),
        (PLATE | {"lx": [4, 6.1, 5]}, "at most a third"),
        (PLATE | {"ly": 2.7}, "twice as long"),
        (PLATE | {"live": 14.1}, "twice the dead"),
        (PLATE | {"support_x": None}, "support_x is needed"),
        ({"x_end": "free"}, "nothing holds"),
        ({"x_end": "continuous"}, "give all its spans"),
        ({"lx": 0.79}, "too short"),
        ({"cover": 100}, "no room"),
        ({"lx": [4, 4], "nx": 2}, "one or the other"),
        ({"middle_top_x": "Ø10/200"}, "no such bars"),
        ({"bars": ["Ø10/200"] * 5}, "has 4 sections"),
        ({"method": "coefficients", "lx": [4, 5.1]}, "ratio of 1.25"),
        ({"method": "coefficients", "lx": [4, 4.9], "code": "ACI318-19"}, "ratio of 1.2,"),
        ({"method": "coefficients", "lx": [4, 4.4, 4.8], "code": "EC2", "ly": 9}, "ratio of 1.18"),
        ({"method": "coefficients", "nx": 2, "live": 12.1}, "at most 2 ×"),
        ({"method": "coefficients", "nx": 2, "live": 18.1, "code": "ACI318-19"}, "at most 3 ×"),
        ({"method": "coefficients", "nx": 3, "live": 7.6, "code": "EC2"}, "at most 1.25 ×"),
        ({"method": "coefficients", "nx": 3, "live": 5.1, "code": "EC2"}, "at most 5 kN/m²"),
        ({"method": "coefficients", "nx": 3, "ly": 7.5, "code": "EC2"}, "over 30 m²"),
        ({"method": "coefficients", "nx": 2, "code": "EC2"}, "3 spans"),
        ({"method": "coefficients", "nx": 2, "x_end": "fixed"}, "beam or simple"),
    ],
)
def test_refusals(changes, cause):
    assert cause in table("SLAB_CHECK", SLAB | changes)


@pytest.mark.parametrize(
    ("changes", "failure"),
    [
        ({"top_x": None}, "Bending, top x"),
        ({"bottom_x": "Ø8/200"}, "Minimum steel, bottom x"),
        ({"bottom_x": "Ø12/210"}, "Bar spacing, bottom x"),
        ({"bottom_x": "Ø25/45"}, "Room for the bars, bottom x"),
        ({"bottom_x": "Ø22/75"}, "Maximum steel, bottom x"),
        ({"bottom_y": "Ø6/300"}, "Minimum steel, secondary"),
        ({"lx": 4.1}, "Thickness, bottom x"),
        ({"cover": 14}, "Cover"),
        ({"lx": 1.5, "live": 150}, "Shear, bottom x"),
        (PANEL | {"bottom_x": "Ø8/190", "bottom_y": "Ø8/190"}, "Minimum steel, both ways"),
        (PANEL | {"code": "ACI318-19", "alpha": 1.9}, "Stiffness of the beams"),
    ],
)
def test_each_fault_fails(changes, failure):
    sound = SLAB | {"bottom_x": "Ø12/150", "top_x": "Ø12/150", "bottom_y": "Ø8/250"}
    assert failure in with_status(table("SLAB_CHECK", sound | changes), "FAIL")


@pytest.mark.parametrize(
    "changes",
    [
        {"code": "ACI318-19", "lx": [4, 4.5, 1.2], "x_end": "free", "support_x": 300},
        {"code": "EC2 UK", "lx": 5.2, "cmin_dur": 15, "fy": 500, "live": 5},
        {"code": "ACI318-14", "nx": 3, "method": "coefficients"},
        PANEL,
        PANEL | {"code": "EC2", "h": 160},
        PANEL | {"code": "ACI318-19", "alpha": 3},
        PLATE | {"code": "EC2"},
        PLATE | {"code": "ACI318-19"},
    ],
    ids=str,
)
def test_a_design_passes_its_check_and_shows_its_numbers(changes):
    design = table("SLAB_DESIGN", SLAB | changes)
    assert {row[5] for row in design.values()} == {"OK"}
    checked = SLAB | changes | {"bars": [row[3] for row in design.values()]}
    assert not with_status(table("SLAB_CHECK", checked), "FAIL")
    assert not faults_in_working("SLAB_CHECK", checked)


def test_seeded_designs_carry_their_moments():
    """By the rectangular block, worked apart from the section solver."""
    random = np.random.default_rng(17)
    for _ in range(8):
        h, spans = random.choice([160, 200, 240]), random.uniform(3, 5, random.integers(1, 4)).tolist()
        for _, M, _, bars, As, verdict, *_ in list(
            table("SLAB_DESIGN", SLAB | {"h": h, "lx": spans, "live": 6}).values()
        )[:-1]:
            pull, d = As * 420 / 1.15, h - 25 - read_spaced_bars(bars, "SI").bar.diameter / 2
            assert pull * (d - pull / 34_000) >= M * 1e6, verdict


@pytest.mark.parametrize(("top", "live", "status"), [("#4@4", 40, "OK"), ("#4@9", 40, "FAIL"), ("#6@4", 200, "FAIL")])
def test_a_corner_column_under_low_shear_may_pass_its_moment_by_bending(top, live, status):
    """0.3 Mo is 15.4 kip·ft at the lighter load. In a band of 26.5 in, #4@4 resist 29 and #4@9 only 13.6."""
    plate = {"system": "flat plate", "lx": 18, "ly": 14, "nx": 3, "ny": 3, "h": 7, "cover": 0.75, "support_x": 16}
    plate |= {
        "dead": live / 2,
        "live": live,
        "fc": 4000,
        "fy": 60_000,
        "code": "ACI318-14 US",
        "top_x": top,
        "top_y": top,
    }
    assert table("SLAB_CHECK", plate)["Punching, corner column"][4] == status


@pytest.mark.parametrize(("code", "named"), [("EC2", True), ("TS500", False)])
def test_the_gathering_of_top_bars_over_a_column_is_named(code, named):
    plate = SLAB | {"system": "flat plate", "lx": [5] * 3, "ly": [5] * 3, "support_x": 400, "code": code}
    assert ("Top bars close to inner columns" in with_status(table("SLAB_CHECK", plate), "NOT CHECKED")) == named


def test_a_design_that_outgrows_its_cover_takes_the_thinnest_bars_and_says_so():
    plate = {"dead": 2, "live": 5, "h": 280, "cover": 25, "fc": 30, "fy": 420, "code": "EC2", "system": "flat plate"}
    rows = table("SLAB_DESIGN", plate | {"lx": [5.2, 5.5, 5.7], "ly": [6, 6.4, 5.2], "support_x": 500}).values()
    assert max(int(row[3][1:3]) for row in rows) == 16
    assert {row[5] for row in rows} == {"FAIL: cover; enlarge cover, or use thinner bars"}

"""Inputs that once gave a wrong OK or a wrong refusal, each standing for its kind."""

import openpyxl
import pytest
from pytest import approx

import rcxl
from rcxl.books import outcome
from rcxl.books.report.findings import Findings
from rcxl.core.shipped import shipped
from rcxl.recalc import Book


def column(table, title):
    place = [heading.split(" (")[0] for heading in table[0]].index(title)
    return [row[place] for row in table[1:]]


def edited(tmp_path, name, edit):
    """A template that was changed as in a spreadsheet, where any cell can be typed in."""
    book = openpyxl.load_workbook(shipped("workbooks") / f"{name}.xlsx")

    def cells(defined):
        ((sheet, area),) = book.defined_names[defined].destinations
        return book[sheet][area.replace("$", "")]

    edit(book, cells)
    book.save(tmp_path / "edited.xlsx")
    return Book.open(tmp_path / "edited.xlsx")


def test_a_column_buckles_about_its_weak_axis(opened):
    sizes = {"widths": [200, 400], "depths": [900, 400], "Ng": [900, 800], "Nq": [400, 500]}
    book = opened("frame_column").update(code="ACI318-19", lc=5, bars="10T20", nb=2, dc=55, **sizes)
    assert book["verdict"] == "FAIL"
    assert ("Slenderness, about y", "FAIL") in [(check.description, check.status) for check in outcome.checks(book)]
    assert "Missing: sway (frame_y)" in book["problem"]
    frame = opened("building_frame").update(inner_b=[200] * 6, inner_h=[1200] * 6)
    assert (frame["verdict"], "slenderness" in frame["problem"]) == ("FAIL", True)


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("frame_column", {"bars": "10T22", "dc": 12}),
        ("building_frame", {"cover": 30}),
        ("continuous_beam", {"cover": 10}),
        ("beam_schedule", {"cover": 10}),
        ("column_schedule", {"dc": [25] * 6}),
    ],
)
def test_too_little_cover_fails(opened, name, inputs):
    book = opened(name).update(**inputs)
    assert (book["verdict"], "cover" in book["problem"]) == ("FAIL", True)


def test_a_storey_shear_needs_its_moments(opened):
    book = opened("frame_column").update(lateral="wind", Vw=20)
    assert (book["verdict"], "no moments" in book["problem"]) == ("ERROR", True)
    assert book.update(Mw_top=[0], Mw_foot=[0])["verdict"] != "ERROR"


def test_every_overtyped_cell_is_named_beside_the_verdict(tmp_path):
    typed = []

    def overtype(book, cells):
        for cell in (cells("k"), cells("ks")[0][0], cells("ks")[1][0]):
            cell.value = 1
            typed.append(f"{cell.parent.title}!{cell.coordinate}")

    book = edited(tmp_path, "frame_column", overtype)
    for said in (book["problem"], outcome.verdict(book, outcome.checks(book))[1], Findings(book).reason):
        assert all(cell in said for cell in typed)
        assert said.count("!") == len(typed)


@pytest.mark.parametrize("rows_below", [1, 2, 30])
@pytest.mark.parametrize("name", ["column_schedule", "beam_schedule"])
def test_a_row_under_a_table_is_an_error(tmp_path, name, rows_below):
    def add(book, cells):
        for first, last in zip(cells("members")[0], cells("members")[-1], strict=True):
            last.offset(rows_below, 0).value = first.value

    book = edited(tmp_path, name, add)
    assert (book["verdict"], "typed under it" in book["problem"]) == ("ERROR", True)


def test_a_support_that_lifts(opened):
    book = opened("continuous_beam").update(spans=[2, 7, 6.5, 1.8])
    assert (book["verdict"], book["seated"]) == ("FAIL", "FAIL")
    assert "hold-down" in book.update(held_down="yes")["problem"]


def test_unhiding_the_working_sheet_changes_nothing(tmp_path):
    def unhide(book, cells):
        book["Workings"].sheet_state = "visible"

    book = edited(tmp_path, "frame_column", unhide)
    assert (book.recalculate(), Findings(book).verdict) == ([], "OK")


def test_chosen_bars_carry_the_minimum_eccentricity():
    arguments = 300, 300, 40, 2690, 0, 0, 50, 420, "TS500"
    for bars in (rcxl.COL_BARS(*arguments), rcxl.COL_BARS_ALL(*arguments)):
        section, least = rcxl.SEC_RECT(300, 300, bars, 40), 2690 * (0.015 + 0.03 * 0.3)
        assert rcxl.COL_RATIO(section, 2690, [least, 0], [0, least], 50, 420, "TS500").max() <= 1


def test_a_corner_takes_the_worse_axes():
    corner = 38, 16, 16, 8, 4000, "ACI318-19 US", "corner", 20, 20
    assert [rcxl.PUNCH_RATIO(*corner), rcxl.PUNCH_RATIO(*corner, "parallel")] == approx([1.44, 0.98], abs=0.005)


def test_metric_bar_numbers():
    assert rcxl.RC_STIRRUPS_VR(400, 750, "No. 10@325", 21, 420, "ACI318M-02") == approx(275, abs=1)
    assert [rcxl.BAR_AREA(bars) for bars in ("1 No. 10", "1#25", "1 No. 25")] == approx([71, 510, 510], rel=0.005)
    with pytest.raises(rcxl.InputError, match="#10"):
        rcxl.RC_STIRRUPS_VR(400, 750, "#10@325", 21, 420, "ACI318M-02")


def test_ts_500_limits_the_total_deflection(opened):
    book = opened("beam")
    assert book["sag_total"] == approx(9.72, abs=0.01)
    book.update(partitions="fragile", **{f"bars_{key}": book[f"steel_{key}"] for key in ("left", "span", "right")})
    assert (book["verdict"], book["later_deflection"]) == ("FAIL", "FAIL")


def test_a_cantilever_tee_takes_the_least_steel_of_its_flange():
    table = rcxl.BEAM_BARS([9], 1, 0.4, "12x24+60x5", 1.5, 4000, 60000, "ACI318-19 US", "fixed", "free")
    assert rcxl.BAR_AREA(column(table, "Top left")[0], "US") >= 1.73


@pytest.mark.parametrize(
    "beam",
    [([14], 3, 2, "14x48", 1.5, 4000, 60000, "ACI318-19 US"), ([3, 3], 150, 60, "300x1300", 25, 30, 420, "TS500")],
)
def test_deep_beams_are_outside_the_method(beam):
    assert all(check.startswith("FAIL: deep beam") for check in column(rcxl.BEAM_BARS(*beam), "Check"))


def test_compression_bars_are_held_and_skin_bars_given():
    table = rcxl.BEAM_BARS([60], 1.3, 0.9, "18x36", 1.5, 4000, 60000, "ACI318-19 US")
    assert rcxl.BAR_SPACING(column(table, "Middle stirrups")[0], "US") <= 12
    deeper = rcxl.BEAM_BARS([60], 1.3, 0.9, "18x40", 1.5, 4000, 60000, "ACI318-19 US")
    assert column(deeper, "Web bars") != ["none"]


def test_a_spiral_needs_six_bars():
    code = "ACI318-19 US spiral"
    with pytest.raises(rcxl.InputError, match="spiral"):
        rcxl.COL_MR(rcxl.SEC_RECT(16, 16, "4#9", 2.5), 500, 5000, 60000, code)
    assert int(rcxl.COL_BARS("round", 16, 2.5, 300, 20, 0, 5000, 60000, code).split("#")[0]) >= 6


def test_strengths_and_sizes_outside_the_code_fail():
    assert rcxl.RC_BARS_CHECK(240, 12, 24, "3#7", 1.5, 6000, 100000, "ACI318-14 US").startswith("FAIL: fy")
    assert rcxl.RC_BARS_CHECK(10, 150, 200, "2Ø12", 20, 25, 420, "TS500").startswith("FAIL")
    checks = rcxl.COL_CHECK(100, 5, 0, rcxl.SEC_RECT(200, 300, "4Ø16", 40), 25, 420, "TS500")
    assert rcxl.RC_VERDICT(checks, "governs") == "least size"


def test_the_load_factors_list_earth_pressure_with_the_least_dead_load():
    rows = [row[1:4] for row in rcxl.LOAD_FACTORS("ACI318-19", "D L H", None, "yes")[1:]]
    assert [0.9, 0, 1.6] in rows


def test_a_sway_moment_is_at_least_the_sum_of_its_parts():
    assert rcxl.COL_MD_SWAY(1116, 200, -200, -200, 200, 1.62, 400, 400, 3.5, 2.03, 0.386, 30, "TS500") >= 124 - 1e-9


def test_round_off_is_no_sustained_shear():
    assert rcxl.COL_SUSTAINED(0.01, 200, "sway", "TS500") == rcxl.COL_SUSTAINED(0, 200, "sway", "TS500") == 0.5


def test_the_time_factor_follows_the_curve():
    assert rcxl.RC_LAMBDA("ACI318-19", 0, 36) == approx(1.8)


def test_the_working_warns_of_what_a_default_assumes():
    notes = [row[1] for row in rcxl.RC_EXPLAIN("RC_VC", 1000, 200, 30, "ACI318-19") if row[0] == "Note"]
    assert any("stirrups" in note for note in notes)
    notes = [row[1] for row in rcxl.RC_EXPLAIN("LOAD_MAX", 10, 5, "ACI318-19", 8) if row[0] == "Note"]
    assert any("strength" in note for note in notes)


def test_sound_columns_are_not_refused():
    tension = "RECT 350x900 12Ø25 dc=50", -733, 127, 133, 30, 420, "ACI318-19"
    assert rcxl.COL_AS(*tension) < 0.019 * 350 * 900
    bars = " ".join(f"({x},50,491)" for x in (50, 137.5, 225, 312.5, 400))
    one_face = f"POLY (0,0) (450,0) (450,800) (0,800) BARS {bars}"
    assert rcxl.COL_RATIO(one_face, 2556, -136, -6, 20, 500, "ACI318-19") == approx(0.67, abs=0.01)
    assert rcxl.COL_MD_SWAY(1500, -100, 200, 100, -200, 1.25, 500, 500, 3, 1.5, 0, 30, "ACI318-19") == approx(150)
    assert rcxl.COL_MD_BRACED(400, 17, 33.9, "double", 14, 14, 15, 1, 0.6, 4000, "ACI318-19 US") == approx(
        34.7, abs=0.3
    )

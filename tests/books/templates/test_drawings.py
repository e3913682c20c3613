"""The templates' drawings, read back from their charts, and the geometry that they take from Python."""

import random

import numpy as np
import pytest

import rcxl
from rcxl.core.errors import InputError
from rcxl.core.shipped import shipped
from rcxl.recalc import Book


def opened(name, **inputs):
    return Book.open(shipped("workbooks") / f"{name}.xlsx").update(**inputs)


def drawn(book, title):
    """The lines of the chart with this title, and its marks as text and points."""
    for part in (part for part in book.package.parts if "charts/chart" in part):
        chart = book.package.xml(part)
        heading = chart.find("{*}chart/{*}title")
        source = heading.findtext(".//{*}f")
        if not (book[source] if source else heading.findtext(".//{*}t")).startswith(title):
            continue
        lines, marks = [], []
        for series in chart.iter("{*}ser"):
            xs, ys = (book.rows(series.findtext(f"{{*}}{axis}Val//{{*}}f")) for axis in "xy")
            points = np.array([(x, y) for (x,), (y,) in zip(xs, ys, strict=True) if type(x) is type(y) is float])
            if series.find("{*}dLbls") is None:
                lines.append(points)
            elif len(points):
                marks.append((book[series.findtext("{*}tx//{*}f")], points))
        return lines, marks
    raise LookupError(title)


def test_a_column_is_to_scale_with_its_sizes_cover_and_ties():
    book = opened("frame_column", depths=[600, 400], bars="10Ø24", dc=50, tie="3L-Ø10/100")
    (bars, outline, ties), marks = drawn(book, "Section")
    marks, scale = dict(marks), np.ptp(outline[:, 0]) / 400
    assert set(marks) == {"400", "600", "cover 28", "10Ø24", "3L-Ø10/100"}
    assert len(bars) == 10
    sizes = [np.ptp(points, axis=0) / scale for points in (outline, bars, ties)]
    assert np.array(sizes) == pytest.approx(np.array([(400, 600), (300, 500), (334, 534)]))
    assert np.ptp(marks["600"][:, 1]) / scale == pytest.approx(600)
    assert np.ptp(marks["cover 28"][:, 0]) / scale == pytest.approx(28)

    marks = dict(drawn(book, "Interaction")[1])
    # TS 500 Eq. 7.7: 0.9 × 20 MPa × 400 × 600.
    assert set(marks) == {"pure tension", "pure bending", "balanced", "zero tension", "squash load", "axial cap 4320"}
    assert marks["pure bending"][0] == pytest.approx([rcxl.COL_MR(book["section"], 0, 30, 420, "TS500"), 0], abs=1e-3)


def test_a_beam_has_its_stirrups_at_their_spacings():
    book = opened("beam", stirrups_end="Ø8/100", stirrups_span="Ø8/200")
    (outline, _, stirrups), marks = drawn(book, "Elevation")
    gaps = np.diff(np.unique(stirrups[:, 0].round(6))) * 5400 / np.ptp(outline[:, 0])
    assert gaps == pytest.approx([100] * 10 + [200] * 13 + [100] * 10, rel=1e-4)
    words = {"Ø8/100 over 1", "Ø8/200 over 2.6", "L = 5", book["steel_left"], book["steel_span"], book["steel_right"]}
    assert words <= dict(marks).keys()


def test_each_band_of_wind_is_named_and_to_scale():
    book = opened("wind_load", storeys=3)
    marks = dict(drawn(book, "Building")[1])
    pressures = [value for value in book["windward"] if value != ""]
    lengths = [np.ptp(marks[f"{pressure:.0f}"][:2, 0]) for pressure in pressures]
    assert np.array(lengths) / lengths[0] == pytest.approx(np.array(pressures) / pressures[0])
    assert {"H = 10.2", "B = 15", f"{-book['leeward'][0]:.0f}"} <= marks.keys()


def test_punching_steel_is_drawn_inside_its_perimeter():
    book = opened("punching", drop="none", capital="no", reinforcement="stirrups", steel="16L-Ø10/100", lines=4)
    lines, marks = drawn(book, "Plan")
    assert len(lines[-2]) == 64
    # c + d, and c + 2 (d + 3 s).
    assert dict(marks).keys() == {"500", "400", "715", "615", "1530", "1430", "4 lines of 16L-Ø10/100"}


def test_ties_go_round_the_bars_with_the_legs_that_are_called_for():
    chance = random.Random(1)
    for _ in range(20):
        b, h, legs, cross = (
            chance.randint(400, 900),
            chance.randint(400, 900),
            chance.randint(2, 6),
            chance.randint(2, 6),
        )
        _, *rows = rcxl.SEC_TIES(f"RECT {b}x{h} 16Ø20 dc=60", f"{legs}x{cross}L-Ø10/100")
        points = np.array([row[:2] for row in rows])
        assert (np.ptp(points, axis=0), rows[0][2]) == (pytest.approx([b - 90, h - 90]), 40)
        steps = np.diff(points, axis=0)
        assert (steps.prod(1) == 0).all()
        assert len(set(points[1:][abs(steps[:, 1]) > h - 91, 0])) == legs
        assert len(set(points[1:][abs(steps[:, 0]) > b - 91, 1])) == cross


def test_ties_that_cannot_be_placed_are_refused():
    for section, ties, cause in (
        ("RECT 400x400 8Ø20 dc=15", "Ø10", "outside"),
        ("RECT 400x400 8Ø20 dc=50", "none", "size"),
    ):
        with pytest.raises(InputError, match=cause):
            rcxl.SEC_TIES(section, ties)


@pytest.mark.parametrize(("position", "length"), [("interior", 4), ("edge", 3), ("corner", 2)])
def test_the_outer_perimeter_is_the_one_that_is_checked(position, length):
    _, *rows = rcxl.PUNCH_XY(400, 400, 200, "12L-Ø10/100", 3, "SI", position)
    outer = np.array([row[2:] for row in rows[:9]])
    # An end of 400 for each arm, and diagonals across a reach of 200 + 2 × 100.
    diagonals = {4: 4, 3: 2, 2: 1}[length]
    assert np.hypot(*np.diff(outer, axis=0).T).sum() == pytest.approx(400 * length + diagonals * 400 * 2**0.5)
    assert sorted({max(abs(x), abs(y)) for x, y, *_ in rows}) == [300, 400, 500]
    assert len({(x, y) for x, y, *_ in rows}) == 36

import numpy as np
import pytest

import rcxl
from rcxl.core.quantities import FOOT, INCH, KIP, PSI
from tests.analysis import models
from tests.analysis.models import PLAIN, arguments, every_pattern, numbers, random_frame


@pytest.mark.parametrize("seed", range(10))
def test_forces_reactions_and_drifts_agree_with_pynite(seed):
    frame = random_frame(seed)
    code, factors = [("ACI318-19", (0.35, 0.7)), ("TS500", (0.5, 1.0))][seed // 2 % 2]
    model, given = models.solved(frame, factors), arguments(frame, code)
    table = rcxl.FRAME_FORCES(**given)
    assert len(table) - 1 == 4 * len(model.members)
    for name, case, *ours in table[1:]:
        member = model.members[name]
        assert ours[:4] + ours[5:] == pytest.approx(models.end_forces(member, case), rel=1e-6, abs=1e-6)
        assert abs(ours[4]) == pytest.approx(abs(member.moment("Mz", member.L() / 2, case)), rel=1e-6, abs=1e-6)
    for line, case, *ours in rcxl.FRAME_REACTIONS(**given)[1:]:
        node = model.nodes[f"0-{line:.0f}"]
        assert ours == pytest.approx([node.RxnFX[case], node.RxnFY[case], node.RxnMZ[case]], rel=1e-6, abs=1e-6)
    for storey, row in enumerate(numbers(rcxl.FRAME_DRIFT(**given), 2), 1):
        moved = [1e3 * model.nodes[f"{storey}-1"].DX[case] for case in ("dead", "live", "lateral")]
        drift = 1e3 * max(
            abs(model.nodes[f"{storey}-{line}"].DX["lateral"] - model.nodes[f"{storey - 1}-{line}"].DX["lateral"])
            for line in range(1, len(frame.bays) + 2)
        )
        assert row == pytest.approx([*moved, sum(moved), drift, drift / frame.heights[storey - 1] / 1e3], rel=1e-6)


@pytest.mark.parametrize(("seed", "code"), [(0, "TS500"), (1, "ACI318-19"), (2, "ACI318-19"), (3, "TS500")])
def test_governing_cases_equal_brute_force(seed, code):
    frame = random_frame(seed, *[(2, 3), (4, 2)][seed // 2])
    frame.uplift *= 4
    forces, count = every_pattern(frame, code), frame.Pg.size
    N, M = forces[:, :, :count, 0], np.abs(forces[:, :, :count, [3, 5]]).max(-1)
    lever = 0.4 * frame.columns[..., 1].ravel() / 1e3
    rows = np.array([row[3:9] for row in rcxl.FRAME_COLUMNS(**arguments(frame, code))[1:]]).reshape(count, 5, 6)
    our_N, our_M = rows[..., 0], np.abs(rows[..., 2:4] + rows[..., 4:6]).max(-1)
    for aim, (on_N, on_M) in enumerate([(1, 0), (lever, 1), (0, 1), (-lever, 1), (-1, 0)]):
        assert on_N * our_N[:, aim] + on_M * our_M[:, aim] == pytest.approx((on_N * N + on_M * M).max((0, 1)))

    _, V0, V1, M0, _, _ = forces[:, :, count:, :, None].transpose(3, 0, 1, 2, 4)
    span = np.tile(frame.bays, len(frame.heights))
    left, right, w = (
        frame.columns[:, :-1, 1].ravel() / 1e3,
        frame.columns[:, 1:, 1].ravel() / 1e3,
        (V0 - V1) / span[:, None],
    )

    def moment(start, end):
        x = np.linspace(start, end, 301).T
        return M0 + V0 * x - w * x**2 / 2

    part = 3 if code == "TS500" else 2
    along, third = moment(left / part, span - right / part), (span - left / 2 - right / 2) / 3
    least, most = along.min((0, 1)), along.max((0, 1))
    shear = np.abs(V0 - w * np.column_stack([left / 2, span - right / 2])).max((0, 1))
    middle = moment(left / 2 + third, span - right / 2 - third).min((0, 1, 3))
    expected = [least[:, 0], most.max(1), least[:, -1], *shear.T, most[:, 0], middle, most[:, -1]]
    assert pytest.approx(np.array(expected), abs=0.01) == numbers(rcxl.FRAME_BEAMS(**arguments(frame, code)))[:, :-1].T


def test_the_named_pattern_and_combination_give_the_forces():
    frame = random_frame(4, 3, 4)
    given = arguments(frame, "TS500", uplift=False)
    for name, _, combination, N, dead, *moments, V, pattern in rcxl.FRAME_COLUMNS(**given)[1::7]:
        loaded = np.zeros_like(frame.q)
        for part in pattern.split("; ") if pattern != "none" else []:
            floors, marks = part.split()
            ends = [int(floor) for floor in floors.split("-")]
            loaded[ends[0] - 1 : ends[-1]] = [mark == "■" for mark in marks]
        factor = {term[-1]: float(term[:-1]) for term in combination.replace("− ", "-").replace("+ ", "").split()}
        G, Q, W = (
            factor.get(load, 0) * np.array(row[2:])
            for load, row in zip(
                "GQW", [r for r in rcxl.FRAME_FORCES(**given | {"q": frame.q * loaded}) if r[0] == name], strict=True
            )
        )
        expected = [(G + Q + W)[0], G[0], *(G + Q)[[3, 5]], *W[[3, 5]], (G + Q + W)[1]]
        assert [N, dead, *moments, V] == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("code", "lateral", "term"),
    [
        *[(f"ACI318-{year}", None, "1.6W") for year in ("02", "14", "19")],
        ("ACI318-19", "strength", "1.0W"),
        ("ACI318-14", "earthquake", "1.0E"),
        ("TS500", None, "1.3W"),
    ],
)
def test_lateral_load_takes_its_factor(code, lateral, term):
    names = {row[2] for row in rcxl.FRAME_COLUMNS(**PLAIN | {"code": code, "lateral": lateral})[1:]}
    assert {word for name in names for word in name.split() if word[-1] in "WE"} == {term}


def test_the_reference_frame_moves_9_639_mm():
    table = rcxl.FRAME_DRIFT([6] * 3, [3] * 6, "400x400", "300x500", 30, 30, 0, 20, "TS500", "fixed", "gross", "30 GPa")
    assert table[-1][5] == pytest.approx(9.639, abs=5e-4)


def test_own_weight_reaches_the_bases():
    table = rcxl.FRAME_REACTIONS(**PLAIN | {"g": 0, "weight": 25, "beams": "300x500+1200x120"})
    assert sum(row[3] for row in table[1:] if row[1] == "dead") == pytest.approx(25 * (27 * 0.16 + 36 * 0.15))


def test_units_do_not_change_the_frame():
    foot, kip = FOOT / 1e3, KIP / 1e3
    us = rcxl.FRAME_DRIFT([20, 24], [12, 10], "16x18", "12x22", 4000, 2, 1, [5, 3], "TS500 US")
    si = rcxl.FRAME_DRIFT(
        *(np.array([20, 24]) * foot, np.array([12, 10]) * foot, "406.4x457.2", "304.8x558.8", 4000 * PSI),
        *(2 * kip / foot, kip / foot, np.array([5, 3]) * kip, "TS500"),
    )
    assert numbers(us, 2)[:, :5] * INCH == pytest.approx(numbers(si, 2)[:, :5])


def test_a_long_pattern_fits_a_cell():
    table = rcxl.FRAME_COLUMNS(**PLAIN | {"bays": [6] * 10, "heights": [3] * 25})
    assert max(len(row[-1]) for row in table) < 255
    assert any("; 13 " in row[-1] for row in table if row[0] == "C13-5" and row[1] == "largest M")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"base": "pinned", "beams": "300x500 pinned"}, "is a mechanism"),
        ({"g": [30, 30]}, "2 × 1 filled cells for 3 storeys"),
        ({"q": [10, None, None]}, "1 × 1 filled cells"),
        ({"W": [20, None, None]}, "1 filled for 3 floors"),
        ({"columns": "40x40"}, "check the units"),
        ({"columns": 400}, "is not text"),
        ({"columns": "400x400 pinned"}, "plain rectangles"),
        ({"beams": "300x500+200x100"}, "flange"),
        ({"stiffness": "0.35"}, "two factors"),
        ({"bays": [6] * 40, "heights": [3] * 100}, "the most is 1000"),
        ({"lateral": "earthquake", "uplift": 3}, "uplift is a wind load"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(rcxl.InputError, match=message):
        rcxl.FRAME_FORCES(**PLAIN | changes)

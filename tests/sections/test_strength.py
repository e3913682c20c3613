import math

import numpy as np
import pytest
from pytest import approx

import rcxl
from tests.sections.samples import sample

SQUARE = "RECT 400x400 8Ø24 dc=40"
CODES = ["TS500", "ACI318-19", "ACI318-14 spiral", "ACI318-02", "ACI nominal"]


def column(table, name):
    place = next(k for k, header in enumerate(table[0]) if header.split(" (")[0] == name)
    return [row[place] for row in table[1:]]


def step(table, symbol):
    return next(row[2] for row in table if row[0].endswith(f", {symbol}"))


def squash(section, fc, fy):
    return (0.85 * fc * rcxl.SEC_AREA(section) + fy * rcxl.SEC_AREA(section, "", "steel")) / 1e3


def inside(points, loop):
    found = np.zeros(len(points), dtype=bool)
    for (xa, ya), (xb, yb) in zip(loop, np.roll(loop, -1, axis=0), strict=True):
        if ya != yb:
            crossing = xa + (points[:, 1] - ya) * (xb - xa) / (yb - ya)
            found ^= ((ya > points[:, 1]) != (yb > points[:, 1])) & (points[:, 0] < crossing)
    return found


def fibre_forces(shape, c, theta, fc, fy, beta):
    """N, Mx and My from a million jittered fibres: nothing in common with the solver."""
    low, high = shape.outline.min(0), shape.outline.max(0)
    cells = np.stack(np.meshgrid(np.arange(1000), np.arange(1000)), -1).reshape(-1, 2)
    points = low + (high - low) * (cells + np.random.default_rng(0).random(cells.shape)) / 1000
    solid = inside(points, shape.outline)
    for hole in shape.holes:
        solid &= ~inside(points, hole)
    points, normal = points[solid], np.array([math.sin(theta), math.cos(theta)])
    centre, top = points.mean(0), (shape.outline @ normal).max()
    block = points[top - points @ normal < beta * c] - centre
    fibre = 0.85 * fc * (high - low).prod() / 1e6
    bars = shape.bars[:, 2] * np.clip(600 * (1 - (top - shape.bars[:, :2] @ normal) / c), -fy, fy)
    My, Mx = fibre * block.sum(0) + bars @ (shape.bars[:, :2] - centre)
    return (fibre * len(block) + bars.sum()) / 1e3, Mx / 1e6, My / 1e6


@pytest.mark.parametrize("seed", range(8))
def test_the_state_found_is_in_equilibrium_by_fibres(seed):
    shape, angle = sample(seed), 37.0 * seed + 11
    N = 0.3 * squash(shape.text, 25, 420)
    working = rcxl.RC_EXPLAIN("COL_MR", shape.text, N, 25, 420, "TS500 nominal", angle)
    M = working[-1][2]
    found, Mx, My = fibre_forces(shape, step(working, "c"), math.radians(step(working, "θ")), 25, 420, 0.85)
    assert found == approx(N, rel=1e-3)
    assert (Mx, My) == approx((M * math.cos(math.radians(angle)), M * math.sin(math.radians(angle))), abs=1e-3 * M)


@pytest.mark.parametrize("seed", range(16))
def test_turning_and_moving_a_section_changes_nothing(seed):
    shape, turn, code = sample(seed), 23.0 + 31 * seed, CODES[seed % 5]
    N, angles = np.array([[-0.02], [0], [0.15], [0.35]]) * squash(shape.text, 30, 420), np.array([0, 50, 135, 200])
    moved = rcxl.COL_MR(shape.turned(turn, (1234, -567)).text, N, 30, 420, code, angles + turn)
    assert moved == approx(rcxl.COL_MR(shape.text, N, 30, 420, code, angles), rel=1e-6)


@pytest.mark.parametrize("seed", range(16))
def test_the_resistance_has_a_ratio_of_one(seed):
    rng, text, code = np.random.default_rng(seed), sample(seed).text, CODES[seed % 5]
    N, angle = rng.uniform(-0.02, 0.45, 40) * squash(text, 30, 420), rng.uniform(-180, 180, 40)
    M = rcxl.COL_MR(text, N, 30, 420, code, angle)
    ratio = rcxl.COL_RATIO(text, N, M * np.cos(np.radians(angle)), M * np.sin(np.radians(angle)), 30, 420, code)
    assert ratio == approx(1, abs=1e-6)


@pytest.mark.parametrize("seed", range(8))
def test_the_ratio_is_finite_and_proportional_for_any_load(seed):
    rng, text = np.random.default_rng(seed), sample(seed).text
    loads = rng.normal(size=(3, 150)) * 10.0 ** rng.integers(-3, 5, (3, 150)) * (rng.random((3, 150)) > 0.2)
    fy = [220, 420, 500, 690][seed % 4]
    ratio = rcxl.COL_RATIO(text, *loads, 30, fy, CODES[seed % 5])
    assert np.isfinite(ratio).all()
    assert rcxl.COL_RATIO(text, *(3 * loads), 30, fy, CODES[seed % 5]) == approx(3 * ratio, rel=1e-6)


def test_axial_ratios_by_hand():
    steel = 8 * math.pi * 12**2
    assert rcxl.COL_RATIO(SQUARE, 0, 0, 0, 30, 420, "TS500") == 0
    assert rcxl.COL_RATIO(SQUARE, 2000, 0, 0, 30, 420, "TS500") == approx(2e6 / (17 * 160000 + steel * 420 / 1.15))
    assert rcxl.COL_RATIO(SQUARE, -500, 0, 0, 30, 420, "ACI") == approx(5e5 / (0.9 * steel * 420))
    P0 = 25.5 * (160000 - steel) + 420 * steel
    assert rcxl.COL_RATIO(SQUARE, 2000, 5, 0, 30, 420, "ACI") == approx(2e6 / (0.8 * 0.65 * P0))
    assert rcxl.COL_RATIO(SQUARE, 2000, 0, 0, 30, 420, "ACI spiral") == approx(2e6 / (0.85 * 0.75 * P0))


def test_a_range_of_mixed_sections_equals_single_calls():
    rng = np.random.default_rng(1)
    texts = [SQUARE, "CIRCLE 500 8Ø20 dc=50", "CIRCLE 900 8Ø25 dc=60 t=150", sample(1).text, "RECT 300x600 8Ø20 dc=40"]
    rows = [
        (texts[k % 5], *rng.uniform((-200, -150, -150, 20), (1500, 150, 150, 45)), 420, CODES[k % 3]) for k in range(45)
    ]
    assert rcxl.COL_RATIO(*map(list, zip(*rows, strict=True))) == approx(
        [rcxl.COL_RATIO(*row) for row in rows], rel=1e-8
    )
    rows = [(text, N, fc, fy, code, Mx) for text, N, Mx, _, fc, fy, code in rows]
    assert rcxl.COL_MR(*map(list, zip(*rows, strict=True))) == approx([rcxl.COL_MR(*row) for row in rows], rel=1e-7)


@pytest.mark.parametrize("t", [0, 120])
def test_a_circle_is_the_limit_of_its_polygon(t):
    def ring(radius, number, first=0.0):
        turn = first + 2 * np.pi * np.arange(number) / number
        return np.column_stack([radius * np.sin(turn), radius * np.cos(turn)])

    bars = np.column_stack([ring(250, 7, np.pi), np.full(7, 100 * np.pi)])
    polygon = rcxl.SEC_POLY(ring(300, 240), bars, ring(300 - t, 240) if t else None)
    N, angle = [[-300], [0], [900], [2200]], [0, 40, 180]
    exact = rcxl.COL_MR(rcxl.SEC_CIRCLE(600, "7Ø20", 50, t), N, 30, 420, "ACI", angle)
    assert exact == approx(rcxl.COL_MR(polygon, N, 30, 420, "ACI", angle), rel=1e-3)


@pytest.mark.parametrize("code", CODES)
def test_the_beam_solver_and_the_section_solver_agree(code):
    rng = np.random.default_rng(2)
    for _ in range(25):
        b, d, d2, fc, fy = rng.uniform((200, 350, 35, 16, 220), (500, 900, 120, 60, 690))
        As, As2 = rng.uniform(0.002, 0.06) * b * d, rng.uniform(0.001, 0.02) * b * d
        flange = (b * rng.uniform(1, 4), rng.uniform(60, 200)) if rng.random() < 0.5 else (0, 0)
        section = rcxl.SEC_LAYERS(b, d + 60, [d2, d], [As2, As], *flange)
        assert rcxl.COL_MR(section, 0, fc, fy, code) == approx(rcxl.RC_MR(b, d, As, fc, fy, code, As2, d2, *flange))


def test_units_agree():
    si = rcxl.COL_MR("RECT 406.4x508 8#8 dc=63.5", 1000, 30, 420, "TS500", 25)
    psi, kip = 0.00689475729, 4.448221615
    assert rcxl.COL_MR(
        "RECT 16x20 8#8 dc=2.5", 1000 / kip, 30 / psi, 420 / psi, "TS500 US", 25
    ) * kip * 0.3048 == approx(si)
    assert rcxl.COL_MR(
        "RECT 40.64x50.8 8#8 dc=6.35", 1000 / 9.80665, "C30", "S420", "TS500 MKS", 25
    ) * 9.80665 == approx(si)


def test_where_phi_folds_the_diagram_the_least_moment_is_the_resistance():
    section = rcxl.SEC_LAYERS(200, 1000, [50, 950], [1500, 1500], 2000, 150)
    table = rcxl.COL_DIAGRAM(section, 30, 420, "ACI", 0, 2000)
    N, M = np.array(column(table, "N")), np.array(column(table, "M"))
    folded = N[1:][np.diff(N) < 0]
    load = (folded.min() + folded.max()) / 2
    crossings = np.flatnonzero((N[:-1] < load) != (N[1:] < load))
    assert len(crossings) == 3
    assert rcxl.COL_MR(section, load, 30, 420, "ACI") == approx(M[crossings].min(), rel=2e-3)


def test_the_control_points_of_a_published_diagram():
    # StructurePoint's 16 × 16 in tied column with 8 #9, ACI 318-19.
    table = rcxl.COL_DIAGRAM("LAYERS 16x16 4@2.5 4@13.5", 5000, 60000, "ACI318-19 US", 0, 24)
    named = {row[2]: row[:2] for row in table[1:]}
    assert len(table) == 25
    assert named["pure tension"] == approx([-0.9 * 8 * 60, 0])
    assert named["pure bending"] == approx([0, 213.96], rel=1e-3)
    assert named["tension-controlled limit"] == approx([171.6, 286.75], rel=1e-3)
    assert named["balanced"] == approx([270.9, 250.77], rel=1e-3)
    assert named["zero tension"] == approx([622.3, 169.86], rel=1e-3)
    assert named["axial cap"][0] == approx(0.8 * 0.65 * (4.25 * 248 + 480))
    assert column(table, "Nn")[-1] == approx(4.25 * 248 + 480)


@pytest.mark.parametrize("seed", range(8))
def test_a_diagram_lies_on_the_surface_and_closes(seed):
    text, angle, code = sample(seed).text, 25.0 * seed, CODES[seed % 5]
    halves = [rcxl.COL_DIAGRAM(text, 30, 420, code, angle + turn, 30) for turn in (0, 180)]
    for table in halves:
        loads = [column(table, name) for name in ("N", "Mx", "My")]
        assert rcxl.COL_RATIO(text, *loads, 30, 420, code) == approx(1, abs=1e-6)
        assert len(table) >= 30
    for end in (1, -1):
        assert halves[0][end][0] == approx(halves[1][end][0])
        assert halves[0][end][1] == approx(-halves[1][end][1], abs=1e-6)


def test_the_contour_is_closed_and_on_the_surface():
    table = rcxl.COL_CONTOUR(sample(1).text, 1500, 30, 420, "ACI", 25)
    assert table[1][:2] == approx(table[-1][:2])
    assert rcxl.COL_RATIO(sample(1).text, 1500, column(table, "Mx"), column(table, "My"), 30, 420, "ACI") == approx(1)


def test_signs_follow_the_compressed_side():
    heavy_left = rcxl.SEC_POLY(
        [[0, 0], [400, 0], [400, 400], [0, 400]], [[50, 50, 800], [50, 350, 800], [350, 200, 200]]
    )
    assert rcxl.COL_MR(heavy_left, 0, 30, 420, "TS500", 90) > 3 * rcxl.COL_MR(heavy_left, 0, 30, 420, "TS500", -90)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((SQUARE, 4100, 30, 420, "TS500"), "above the squash load, 4042 kN"),
        ((SQUARE, 3000, 30, 420, "ACI"), "φPn,max"),
        ((SQUARE, -1400, 30, 420, "TS500"), "more tension"),
        (("LAYERS 300x500 3000@450", 3000, 25, 420, "TS500"), "not symmetric"),
        (("LAYERS 300x500 3000@450", 0, 25, 420, "TS500", 30), "layers"),
        (("RECT 16x16 8#8 dc=2.5", 0, 25, 420, "ACI"), "add US to code"),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        rcxl.COL_MR(*arguments)

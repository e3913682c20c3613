"""Rounded perimeters against a line that is drawn point by point, and designed punching steel against its check."""

import numpy as np
import pytest

import rcxl
from rcxl.members.punching.perimeters import ROUND, support_of
from rcxl.sections.control_perimeter import plastic_moduli, rounded_perimeter, spread_along
from rcxl.sections.perimeter import shadow

POSITIONS = ("interior", "edge", "corner")
SHAPES = [(position, c2) for position in POSITIONS for c2 in (300.0, 1500.0, ROUND)]


def drawn(c1, c2, a, position):
    """The midpoints and lengths of short pieces of the line at `a`, from rays out of the column's centre."""
    circle, c2 = c2 == ROUND, c1 if c2 == ROUND else c2
    free_1, free_2 = position != "interior", position == "corner"
    turn = np.linspace(-np.pi, np.pi, 8001)
    low, high = np.zeros_like(turn), np.full_like(turn, 1e5)
    for _ in range(40):
        ray = (low + high) / 2
        x, y = ray * np.cos(turn), ray * np.sin(turn)
        out_x, out_y = (np.maximum(v, 0) if free else abs(v) for v, free in ((x, free_1), (y, free_2)))
        sided = np.hypot(np.maximum(out_x - c1 / 2, 0), np.maximum(out_y - c2 / 2, 0))
        inside = np.where(circle, np.hypot(out_x, out_y) - c1 / 2, sided) < a
        low, high = np.where(inside, ray, low), np.where(inside, high, ray)
    x, y = np.maximum(x, -c1 / 2) if free_1 else x, np.maximum(y, -c2 / 2) if free_2 else y
    middle_x, middle_y = (x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2
    on_edge = (free_1 & (middle_x <= -c1 / 2)) | (free_2 & (middle_y <= -c2 / 2))
    area = (x[:-1] * y[1:] - x[1:] * y[:-1]).sum() / 2
    return middle_x, middle_y, np.hypot(np.diff(x), np.diff(y)) * ~on_edge, area


def line_of(c1, c2, a, position):
    return rounded_perimeter(
        support_of(np.array([c1]), np.array([c2]), np.array([position])), np.ones(1), np.array([a])
    )


@pytest.mark.parametrize(("position", "c2"), SHAPES)
@pytest.mark.parametrize("a", [60.0, 450.0])
def test_length_area_centroid_moduli_and_shadow(position, c2, a):
    line, (x, y, ds, area) = line_of(500.0, c2, a, position), drawn(500.0, c2, a, position)
    centroid = [(v * ds).sum() / ds.sum() for v in (x, y)]
    moduli = [(abs(v - middle) * ds).sum() for v, middle in zip((x, y), centroid, strict=True)]
    assert [line.u[0], line.area[0]] == pytest.approx([ds.sum(), area], rel=1e-3)
    assert [line.x.centroid[0], line.y.centroid[0]] == pytest.approx(centroid, abs=0.5)
    assert np.ravel(plastic_moduli(line)) == pytest.approx(moduli, rel=2e-3)
    hidden = (np.arctan2(y, x) > np.arctan2(700, 1300)) & (np.arctan2(y, x) < np.arctan2(1300, 700))
    assert shadow(line, *np.array([[1000.0], [1000], [600], [600]]))[0] == pytest.approx(ds[hidden].sum(), rel=5e-3)
    points = spread_along(line, np.linspace(0, 1, 400))
    assert np.hypot(*np.diff(points)).sum() == pytest.approx(line.u[0], rel=1e-3)
    assert np.hypot(points[0][::20, None] - x, points[1][::20, None] - y).min(1).max() < 3


@pytest.mark.parametrize(("position", "M2", "k2"), [("edge", 0, 0), ("edge", 30, 0.45), ("corner", 30, 0.6)])
def test_a_load_that_leans_outward_is_taken_about_the_centroid(position, M2, k2):
    x, y, ds, _ = drawn(400.0, 400.0, 400.0, position)
    beta = 1
    for v, M, k in ((x, -50, 0.6), (y, M2, k2)):
        centroid = (v * ds).sum() / ds.sum()
        beta += k * abs(M / 0.5 - centroid) * ds.sum() / (abs(v - centroid) * ds).sum()
    assert 1 / rcxl.PUNCH_GAMMA(500, 400, 400, 200, "EC2", position, -50, M2) == pytest.approx(beta, rel=2e-3)


def _ratio(V, slab, position, M1, M2):
    return rcxl.PUNCH_RATIO(V, *slab, position, M1, M2, None, None, 0.008)


@pytest.mark.parametrize("code", ["EC2", "EC2 UK", "TS500 TBDY2018"])
def test_designed_steel_passes_its_check_with_no_line_to_spare(code):
    random, designed = np.random.default_rng(16), 0
    for _ in range(12):
        c1, c2, d = (float(random.integers(*limits) * 10) for limits in ((30, 70), (30, 70), (21, 36)))
        slab, position = (c1, "round" if random.random() < 0.2 else c2, d, 30, code), random.choice(POSITIONS)
        M1, M2 = random.uniform(1, 30, 2)
        V = rcxl.PUNCH_VR(*slab, position, 1, 0.008)
        V, M1, M2 = np.array([V, M1, M2]) * random.uniform(0.9, 1.6) / _ratio(V, slab, position, M1, M2)
        loads = V, *slab, position, M1, M2, d + 40
        rest = 500, None, *[None] * 9, 0.008
        steel, lines, verdict, *_ = rcxl.PUNCH_DESIGN(*loads, None, None, *rest)[1]
        ratio = _ratio(V, slab, position, M1, M2)
        if steel == "none":
            assert (verdict == "OK") == (ratio <= 1)
            most = rcxl.PUNCH_VMAX(*slab[:3], d + 40, 30, code, position, None, 0.008)
            assert ratio <= 1 or most * rcxl.PUNCH_GAMMA(V, *slab[:3], code, position, M1, M2) < V
            continue
        designed += 1
        assert verdict == "OK"
        assert "FAIL" not in [row[5] for row in rcxl.PUNCH_CHECK(*loads, steel, lines, *rest)]
        assert "FAIL" in [row[5] for row in rcxl.PUNCH_CHECK(*loads, steel, lines - 1, *rest)]
    assert designed >= 4


def test_more_load_or_moment_never_helps_and_units_agree():
    random = np.random.default_rng(3)
    c1, c2, d = random.uniform(200, 900, (3, 400)) * [[1], [1], [0.5]]
    V, (M1, M2), position = random.uniform(50, 900, 400), random.uniform(0, 90, (2, 400)), random.choice(POSITIONS, 400)

    def ratio(V=V, M1=M1, M2=M2):
        return rcxl.PUNCH_RATIO(V, c1, c2, d, 30, "EC2", position, M1, M2, None, None, 0.01)

    base = ratio()
    for more in (ratio(V=1.1 * V), ratio(M1=1.1 * M1), ratio(M2=1.1 * M2), ratio(M1=-M1), ratio(M2=-M2)):
        assert (more >= base * (1 - 1e-12)).all()
    assert (ratio(M2=0) <= base * (1 + 1e-12)).all()
    tonnes = V / 9.80665, c1 / 10, c2 / 10, d / 10, "30 MPa", "EC2 MKS", position, M1 / 9.80665, M2 / 9.80665
    assert rcxl.PUNCH_RATIO(*tonnes, None, None, 0.01) == pytest.approx(base)
    assert rcxl.PUNCH_RATIO(V[7], c1[7], c2[7], d[7], 30, "EC2", position[7], M1[7], M2[7], 0, 0, 0.01) == base[7]


def test_tbdy_never_gives_less_than_ts_500():
    random = np.random.default_rng(18)
    c1, c2, d = random.uniform(250, 1200, (3, 2000)) * [[1], [1], [0.3]]
    V, moments, position = (
        random.uniform(0, 900, 2000),
        random.uniform(-150, 150, (2, 2000)),
        random.choice(POSITIONS, 2000),
    )
    seismic, gravity = (
        rcxl.PUNCH_RATIO(V, c1, c2, d, 30, code, position, *moments) for code in ("TS500 TBDY2018", "TS500")
    )
    assert (seismic >= gravity * (1 - 1e-12)).all()


@pytest.mark.parametrize("position", POSITIONS)
def test_drawn_legs_lie_on_their_lines(position):
    x, y, *_ = zip(*rcxl.PUNCH_XY(400, 300, 200, "12L-Ø8/150", 5, "EC2", position)[1:], strict=True)
    from_face = np.hypot(np.maximum(np.abs(x) - 200, 0), np.maximum(np.abs(y) - 150, 0))
    assert from_face == pytest.approx(np.repeat([100, 250, 400, 550, 700], 12))

"""Punching against a perimeter that is cut into small pieces and summed."""

import numpy as np
import pytest

import rcxl

CODES = ["TS500", "ACI318-02", "ACI318-14", "ACI318-19"]
POSITIONS = ["interior", "edge", "corner"]


def outline(c1, c2, d, position):
    """Points along the perimeter. The free edges are at negative x and y."""
    circle, c2 = c2 == "round", c1 if c2 == "round" else c2
    start, end = {"interior": (-180, 180), "edge": (-90, 90), "corner": (0, 90)}[position]
    angles = np.radians(np.linspace(start, end, 7201))
    x, y = np.cos(angles), np.sin(angles)
    scale = 1 if circle else np.maximum(abs(x), abs(y))
    points = np.column_stack([x / scale * (c1 + d) / 2, y / scale * (c2 + d) / 2])
    if position == "interior":
        return points
    first = (-c1 / 2, points[0, 1]) if position == "edge" else (points[0, 0], -c2 / 2)
    return np.vstack(
        [np.linspace(first, points[0], 2000), points, np.linspace(points[-1], (-c1 / 2, points[-1, 1]), 2000)]
    )


def summed_stress(points, d, V, moments, aci):
    steps, middles = np.diff(points, axis=0), (points[1:] + points[:-1]) / 2
    ds = np.hypot(*steps.T)
    centroid = ds @ middles / ds.sum()
    J, sides = d * ds @ (middles - centroid) ** 2, np.ptp(points, axis=0)
    if aci:
        J += d**3 / 12 * (steps**2 / np.maximum(ds, 1e-12)[:, None]).sum(axis=0)
        share = 1 - 1 / (1 + 2 / 3 * np.sqrt(sides / sides[::-1]))
    else:
        share = 0.4 / (1 + np.sqrt(sides[::-1] / sides))
    mean = V * 1e3 / (ds.sum() * d)
    return ds.sum(), mean, abs(mean + (points - centroid) @ (share * moments * 1e6 / J)).max()


@pytest.mark.parametrize("circle", [False, True])
@pytest.mark.parametrize("position", POSITIONS)
@pytest.mark.parametrize("code", ["TS500", "ACI318-19"])
def test_perimeter_and_stress_equal_the_sum_of_pieces(code, position, circle):
    rng = np.random.default_rng(5)
    for _ in range(12):
        c1, c2, d, V = rng.uniform([300, 300, 120, 20], [850, 850, 400, 500])
        c2, moments = "round" if circle else c2, rng.normal(0, 80, 2)
        if (code, position, circle) == ("TS500", "interior", False):
            c2 = c1  # Only for a square is the code's short formula the general one.
        points = outline(c1, c2, d, position)
        u, mean, peak = summed_stress(points, d, V, moments, code != "TS500")
        assert rcxl.PUNCH_PERIMETER(c1, c2, d, code, position) == pytest.approx(u, rel=1e-6)
        assert rcxl.PUNCH_GAMMA(V, c1, c2, d, code, position, *moments, "parallel") == pytest.approx(
            mean / peak, rel=1e-5
        )
        x, y = (np.vstack([points, (-c1 / 2, points[0, 1])]) if position == "corner" else points).T
        area = (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
        assert 100 - rcxl.PUNCH_VD(100, 10, c1, c2, d, code, position) == pytest.approx(area / 1e5, rel=1e-6)


@pytest.mark.parametrize("c2", [600, "round"])
@pytest.mark.parametrize("moments", [(40, 40), (-40, 15), (0, -30)])
def test_the_principal_stress_at_a_corner_balances_both_moments(c2, moments):
    points = outline(400, c2, 200, "corner")
    ds, middles, sides = np.hypot(*np.diff(points, axis=0).T), (points[1:] + points[:-1]) / 2, np.ptp(points, axis=0)
    centroid = ds @ middles / ds.sum()
    J = 200 * ((middles - centroid).T * ds) @ (middles - centroid)
    twist = np.diag(200**3 / 12 * (np.diff(points, axis=0) ** 2 / np.maximum(ds, 1e-12)[:, None]).sum(axis=0))
    root = np.sqrt(sides / sides[::-1])
    for code, tensor, share in (("TS500", J, 0.4 / (1 + 1 / root)), ("ACI", J + twist, 1 - 1 / (1 + 2 / 3 * root))):
        slopes = np.linalg.solve(tensor, share * moments * 1e6)
        expected = abs(200e3 / (200 * ds.sum()) + (points - centroid) @ slopes).max()
        working = rcxl.RC_EXPLAIN("PUNCH_RATIO", 200, 400, c2, 200, 30, code, "corner", *moments)
        (stress,) = (row[2] for row in working if "principal" in row[0])
        assert stress == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("c2", [600, "round"])
@pytest.mark.parametrize("position", POSITIONS)
def test_an_opening_takes_the_pieces_whose_rays_cross_it(position, c2):
    points = outline(400, c2, 200, position)
    ds, rays = np.hypot(*np.diff(points, axis=0).T), (points[1:] + points[:-1]) / 2
    x, y, w1, w2 = np.random.default_rng(8).uniform([-900, -900, 50, 50], [900, 900, 900, 900], (200, 4)).T
    found = rcxl.PUNCH_OPENING(400, c2, 200, x, y, w1, w2, "ACI318-14", position)
    assert np.isfinite(found).sum() > 20
    for k in np.flatnonzero(np.isfinite(found)):
        centre, half = np.array([x[k], y[k]]), np.array([w1[k], w2[k]]) / 2
        with np.errstate(divide="ignore"):
            enters, leaves = np.sort([(centre - half) / rays, (centre + half) / rays], axis=0)
        crosses = np.maximum(enters.max(axis=1), 0) < leaves.min(axis=1)
        assert found[k] == pytest.approx(ds[crosses].sum(), abs=1)


def test_how_far_an_opening_counts():
    # An opening 300 wide whose near side is 1,200 from the centre hides 300 × 300/1200 of the perimeter.
    x = [1400, 1401]
    assert rcxl.PUNCH_OPENING(400, 400, 200, x, 0, 400, 300, "TS500") == pytest.approx([75, 0])
    assert rcxl.PUNCH_OPENING(400, 400, 200, x, 0, 400, 300, "ACI", h=250) == pytest.approx([75, 0])
    for code, h in (("ACI318-14", 250), ("ACI318-19", None)):
        assert rcxl.PUNCH_OPENING(400, 400, 200, 6200, 0, 400, 300, code, h=h) == pytest.approx(15)


@pytest.mark.parametrize(
    ("c1", "x", "y", "position", "cause"),
    [
        (400, 300, 0, "interior", "overlaps"),
        (400, -100, 800, "edge", "outside the slab"),
        (400, 800, -100, "corner", "outside the slab"),
        (1300, 0, 800, "interior", "3 ×"),
    ],
)
def test_refused_openings(c1, x, y, position, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        rcxl.PUNCH_OPENING(c1, 400, 200, x, y, 400, 300, "TS500", position)


def test_ts500_rectangle_with_two_moments_and_a_long_wall():
    gamma = 1 / (1 + 1.5 * 0.4 * (60 + 30) / 500 * 1000 / (800 * 500) ** 0.5)
    Vr = 0.35 * 5 / 1.5 * 2600 * 200 / 1000
    assert rcxl.PUNCH_RATIO(500, 600, 300, 200, 25, "TS500", "interior", 60, -30) == pytest.approx(500 / gamma / Vr)
    assert rcxl.PUNCH_PERIMETER(2000, 300, 200, "TS500") == pytest.approx(2 * (1100 + 500))


@pytest.mark.parametrize(
    ("c1", "c2", "d", "fc", "code", "position", "vc"),
    [
        (400, 400, 200, 25, "ACI318-02", "interior", 5 / 3),
        (400, 400, 200, 25, "ACI318-19", "interior", 1.65),
        (400, 400, 500, 25, "ACI318-14", "interior", 1.65),
        (400, 400, 500, 25, "ACI318-19", "interior", 1.65 * (2 / 3) ** 0.5),
        (1200, 300, 200, 25, "ACI318-19", "interior", 0.17 * 1.5 * 5),
        (1500, 1500, 200, 25, "ACI318-19", "corner", 0.083 * (2 + 20 * 200 / 3200) * 5),
        (400, 400, 200, 100, "ACI318-19", "edge", 0.33 * 8.3),
        (20, 20, 30, 4900, "ACI318-19 US", "interior", 4 * 70 * 0.5**0.5),
    ],
)
def test_each_aci_limit_governs_somewhere(c1, c2, d, fc, code, position, vc):
    b0 = rcxl.PUNCH_PERIMETER(c1, c2, d, code, position)
    assert rcxl.PUNCH_VR(c1, c2, d, fc, code, position) == pytest.approx(0.75 * vc * b0 * d / 1000)


@pytest.mark.parametrize("code", CODES)
def test_a_mixed_range_equals_its_rows_alone(code):
    rng = np.random.default_rng(2)
    rows = [
        (
            *(rng.uniform(200, 900), 12, 400, [500, "round"][k % 2], 200, 30, code, POSITIONS[k % 3]),
            *rng.normal(0, 50, 2) * (k % 5 > 0),
            *((1800, [0, "round"][k % 7 % 2], 80) if k % 4 < 2 else (0, 0, 0)),
            *((800, 0, 250) if k % 8 < 5 else (0, 0, 0)),
            ["column", "perimeter"][k // 12],
        )
        for k in range(24)
    ]
    alone = [max(row[-1] for row in rcxl.PUNCH_TABLE(*given)[1:] if row[-1] != "") for given in rows]
    assert rcxl.PUNCH_WORST(*map(list, zip(*rows, strict=True))) == pytest.approx(alone)


@pytest.mark.parametrize("code", CODES)
def test_symmetry_units_and_moment_alone(code):
    ratio = rcxl.PUNCH_RATIO(200, 500, 350, 200, 30, code, "corner", 40, -25)
    assert rcxl.PUNCH_RATIO(200, 350, 500, 200, 30, code, "corner", -25, 40) == pytest.approx(ratio)
    V, M1, M2, fc = np.array([200, 40, -25, 3000]) / 9.80665
    assert rcxl.PUNCH_RATIO(V, 50, 35, 20, fc, f"{code} MKS", "corner", M1, M2) == pytest.approx(ratio)
    none, little = rcxl.PUNCH_RATIO([0, 1e-6], 400, 400, 200, 30, code, "edge", 50)
    assert none == pytest.approx(little) and none > 0.1


def test_a_moment_about_the_column_is_moved_to_each_centroid():
    table = rcxl.PUNCH_TABLE(300, 0, 400, 400, 200, 30, "ACI", "edge", 120, 0, 1000, 1600, 100, 0, 0, 0, "column")
    for row, (c1, c2, d) in ((1, (400, 400, 300)), (3, (1000, 1600, 200))):
        b1, b2 = c1 + d / 2, c2 + d
        e = b1 - b1**2 / (2 * b1 + b2) - 200
        assert table[row][-1] == pytest.approx(rcxl.PUNCH_RATIO(300, c1, c2, d, 30, "ACI", "edge", 120 - 0.3 * e))
    assert table[2] == ["Capital", *[""] * 8]


def test_a_flat_capital_counts_only_to_45_degrees():
    table = rcxl.PUNCH_TABLE(600, 10, 400, 400, 200, 30, "ACI", cap1=2000, cap_depth=100)
    assert table[2][1:5] == pytest.approx([200, 800, 800, 3200])


def test_limit_with_punching_steel():
    plain = rcxl.PUNCH_VR(400, 400, 200, 25, "TS500")
    assert rcxl.PUNCH_VMAX(400, 400, 200, [249, 250], 25, "TS500") == pytest.approx([plain, 1.5 * plain])
    found = rcxl.PUNCH_VMAX(20, 20, [5, 10, 10], 12, 4900, "ACI US", "interior", ["stirrups", "stirrups", "studs"])
    assert found == pytest.approx(0.75 * 70 * np.array([4 * 500, 6 * 1200, 8 * 1200]) / 1000)


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ({"drop1": 1500}, "go together"),
        ({"cap_depth": 200}, "go together"),
        ({"drop1": 300, "drop_depth": 80}, "does not cover"),
        ({"drop1": 500, "drop2": "round", "drop_depth": 80}, "does not cover"),
        ({"cap1": 300, "cap_depth": 200}, "smaller than the column"),
        ({"cap1": 900, "cap2": "round", "cap_depth": 200}, "another shape"),
        ({"drop1": 9000, "drop_depth": 80}, "more than the column takes"),
    ],
)
def test_refusals(more, cause):
    with pytest.raises(rcxl.InputError, match=cause):
        rcxl.PUNCH_WORST(600, 10, 400, 400, 200, 30, "TS500", **more)

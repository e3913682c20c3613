"""The soil's pressure and the slab's forces, against an integration over a grid."""

import numpy as np
import pytest
from pytest import approx

import rcxl
from tests.members.foundations import pad

CELLS = 200


def integrated(N, Mx, My, B, L):
    """The plane of pressure and its value at the cells' centres, by relaxing springs that take no tension.

    The grid covers the part that can bear, which reaches at most four times the load's distance from an edge.
    """
    ex, ey, middles = My / N, Mx / N, (np.arange(CELLS) + 0.5) / CELLS
    width, length = min(B, 4 * (B / 2 - abs(ex))), min(L, 4 * (L / 2 - abs(ey)))
    x, y = np.meshgrid(np.copysign(1, ex) * (B / 2 - width * middles), np.copysign(1, ey) * (L / 2 - length * middles))
    shapes, area = np.array([np.ones(x.size), x.ravel(), y.ravel()]), width * length / x.size
    bears = np.ones(x.size, dtype=bool)
    while True:
        plane = np.linalg.solve(shapes * bears @ shapes.T * area, [N, My, Mx])
        if ((plane @ shapes > 0) == bears).all():
            return plane
        bears = plane @ shapes > 0


def test_the_greatest_pressure_agrees_with_an_integration():
    rng = np.random.default_rng(17)
    N, B, L = rng.uniform([50, 1, 1], [5000, 6, 6], (80, 3)).T
    ex, ey = rng.uniform(-0.49, 0.49, (2, 80)) * rng.choice([0.3, 0.6, 1], (2, 80)) * [B, L]
    planes = np.array([integrated(*own) for own in zip(N, N * ey, N * ex, B, L, strict=True)]).T
    expected = planes[0] + abs(planes[1]) * B / 2 + abs(planes[2]) * L / 2
    assert rcxl.FOOT_PRESSURE(N, N * ey, N * ex, B, L) == approx(expected, rel=3e-4)
    corners = sum(planes[0] + i * planes[1] * B / 2 + j * planes[2] * L / 2 > 0 for i in (1, -1) for j in (1, -1))
    assert set(corners) == {1, 2, 3, 4}


def test_the_pressure_has_no_step_between_the_shapes_of_contact():
    u, v = np.meshgrid(np.linspace(0, 0.4, 401), np.linspace(0, 0.4, 41))
    pressure = rcxl.FOOT_PRESSURE(1, u, v, 1, 1)
    assert (np.diff(pressure) > 0).all()
    assert (np.diff(pressure, 2) > -1e-9).all()
    assert pressure == approx(rcxl.FOOT_PRESSURE(1, -v, u, 1, 1), rel=1e-10)


def test_a_load_outside_the_base_says_what_to_enlarge():
    with pytest.raises(rcxl.InputError, match=r"enlarge L past 3 m"):
        rcxl.FOOT_PRESSURE(100, 150, 0, 2, 3)
    assert np.isnan(rcxl.FOOT_PRESSURE(100, 0, [99, 100], 2, 3)).tolist() == [False, True]


@pytest.mark.parametrize("seed", range(5))
def test_the_slab_carries_the_integrated_pressure(seed):
    rng = np.random.default_rng(seed)
    (B, L), (ex, ey), N = rng.uniform(2.5, 4, 2), rng.uniform(-0.2, 0.2, 2), 400
    Mx, My = rng.uniform(-0.3, 0.3, 2) * N * [L, B]
    Vx, Vy = rng.uniform(-30, 30, 2)
    rows = pad(N=N, Mx=Mx, My=My, Vx=Vx, Vy=Vy, B=B, L=L, h=600, ex=ex, ey=ey, gamma=18, depth=1.5, worked=seed < 1)
    found = {}
    for weight in np.array([0.9, 1.4]) * (0.6 * 24 + 0.9 * 18):
        plane = integrated(N + weight * B * L, Mx + 0.6 * Vy + N * ey, My + 0.6 * Vx + N * ex, B, L)
        for axis, span, width, offset, slopes in (("x", B, L, ex, plane[1:]), ("y", L, B, ey, plane[:0:-1])):
            d = 0.517 if span >= width else 0.501
            for side in (1, -1):
                for name, inset in (("Bending", 0), ("Shear", d)):
                    reach, middles = span / 2 - side * offset - 0.2 - inset, (np.arange(CELLS) + 0.5) / CELLS
                    along, across = np.meshgrid(side * (span / 2 - reach * middles), width * (middles - 0.5))
                    net = np.maximum(plane[0] + slopes[0] * along + slopes[1] * across, 0) - weight
                    slices = net.mean(0) * width * reach / CELLS
                    shears = slices.cumsum()
                    forces = (shears - slices / 2).cumsum() * reach / CELLS if name == "Bending" else shears
                    found.setdefault(f"{name}, along {axis}", []).extend(forces)
    for name, values in found.items():
        assert rows[name].demand == approx(max(values), rel=2e-3), name
        if name.startswith("Bending") and min(values) < -1:
            assert rows[name.replace("along", "top along")].demand == approx(-min(values), rel=2e-3, abs=0.05)

"""An independent fibre model: small triangles, and a curve followed step by step in curvature."""

import math

import numpy as np
from scipy.optimize import brentq, fsolve

import rcxl


def _fibres(loop, divisions):
    """x, y and signed area of the small triangles in a fan from the origin to each edge of a loop."""
    i, j = np.nonzero(np.add.outer(np.arange(divisions), np.arange(divisions)) < divisions)
    down = i + j < divisions - 1
    share = np.array([np.r_[i + 1 / 3, i[down] + 2 / 3], np.r_[j + 1 / 3, j[down] + 2 / 3]]).T / divisions
    parts = []
    for a, b in zip(loop, np.roll(loop, -1, 0), strict=True):
        area = (a[0] * b[1] - a[1] * b[0]) / 2 / divisions**2
        parts.append(np.c_[share @ np.array([a, b]), np.full(len(share), area)])
    return np.vstack(parts)


class Fibres:
    """An anticlockwise outline, clockwise holes and bars of x, y, area, in mm. Forces are in kN and kN·m."""

    def __init__(self, outline, bars, holes=(), fc=30, fy=420, concrete="wang", steel="wang", net=True, divisions=60):
        self.outline, self.bars = np.array(outline, float), np.array(bars, float)
        self.cells = np.vstack([_fibres(np.array(loop, float), divisions) for loop in (outline, *holes)])
        centre = self.cells[:, 2] @ self.cells[:, :2] / self.cells[:, 2].sum()
        for points in (self.outline, self.bars, self.cells):
            points[:, :2] -= centre
        self.net = net
        strains = np.linspace(0, 0.01, 4001)
        self.concrete = strains, rcxl.NL_FC(strains, fc, "", concrete)
        self.steel = lambda strain: rcxl.NL_FS(np.clip(strain, -0.5, 0.5), fy, "", steel)

    def forces(self, centre, kx, ky):
        """N, Mx and My under the strain centre + kx y + ky x."""
        x, y, area = self.cells.T
        force = np.interp(centre + kx * y + ky * x, *self.concrete) * area
        bx, by, barea = self.bars.T
        strain = centre + kx * by + ky * bx
        bars = (self.steel(strain) - self.net * np.interp(strain, *self.concrete)) * barea
        return np.array(
            [(force.sum() + bars.sum()) / 1e3, (force @ y + bars @ by) / 1e6, (force @ x + bars @ bx) / 1e6]
        )

    def forces_of_row(self, strain, curvature, direction):
        """The same for a row of NL_CURVE."""
        kx, ky = (
            curvature / 1e3 * math.cos(math.radians(direction)),
            curvature / 1e3 * math.sin(math.radians(direction)),
        )
        return self.forces(strain - (self.outline @ [ky, kx]).max(), kx, ky)

    def follow(self, N, angle, last, steps):
        """Rows of extreme-fibre strain, curvature, moment and least bar strain, up to a strain of 0.006."""
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))

        def plane(unknown, along):
            return (
                unknown[0] / 1e3,
                (along * cos - unknown[1] / 1e3 * sin) / 1e3,
                (along * sin + unknown[1] / 1e3 * cos) / 1e3,
            )

        def miss(unknown, along):
            force, Mx, My = self.forces(*plane(unknown, along))
            return force - N, My * cos - Mx * sin

        unknown, rows = [brentq(lambda e: self.forces(e / 1e3, 0, 0)[0] - N, -1.9, 2) + 0.01, 0.01], []
        for along in np.linspace(0, last, steps + 1)[1:]:
            unknown = fsolve(miss, unknown, (along,), xtol=1e-9, full_output=True)[0]
            centre, kx, ky = plane(unknown, along)
            top = centre + (self.outline @ [ky, kx]).max()
            if top > 0.006 or np.abs(miss(unknown, along)).max() > 0.01:
                break
            _, Mx, My = self.forces(centre, kx, ky)
            rows.append(
                (top, 1e3 * math.hypot(kx, ky), Mx * cos + My * sin, centre + (self.bars[:, :2] @ [ky, kx]).min())
            )
        return np.array(rows)


def random_section(rng):
    """Outline, bars and holes of a rectangle, tee, L, wall or box with uneven bars."""
    b, h, t = rng.uniform(400, 900), rng.uniform(400, 900), rng.uniform(130, 180)
    kind, holes = int(rng.integers(5)), []
    if kind == 1:
        left, right = (b - t) / 2, (b + t) / 2
        outline = [(left, 0), (right, 0), (right, h - t), (b, h - t), (b, h), (0, h), (0, h - t), (left, h - t)]
        places = [(b / 2 - 25, 50), (b / 2 + 25, 50), (50, h - 50), (b - 50, h - 50)]
    elif kind == 2:
        outline = [(0, 0), (b, 0), (b, t), (t, t), (t, h), (0, h)]
        places = [(50, 50), (b - 50, 50), (b - 50, t - 40), (50, h - 50), (t - 40, h - 50)]
    else:
        b, h = (200, 4 * h) if kind == 3 else (b, h)
        outline = [(0, 0), (b, 0), (b, h), (0, h)]
        places = [(x, y) for x in (50, b - 50) for y in (50, h / 2, h - 50)]
        holes = [[(t, t), (t, h - t), (b - t, h - t), (b - t, t)]] * (kind == 4)
    areas = rng.uniform(100, 900, len(places)) if rng.random() < 0.5 else [rng.uniform(100, 900)] * len(places)
    return outline, [(x, y, area) for (x, y), area in zip(places, areas, strict=True)], holes


def section_text(outline, bars, holes):
    return rcxl.SEC_POLY(outline, bars, holes[0] if holes else None)

"""Seeded random sections, as plain coordinates. The comparison with concreteproperties uses them too."""

import math
from typing import NamedTuple

import numpy as np

import rcxl


class Sample(NamedTuple):
    kind: str
    outline: np.ndarray
    holes: list
    bars: np.ndarray

    @property
    def text(self):
        holes = [point for hole in self.holes for point in [*hole.tolist(), hole[0].tolist()]]
        return rcxl.SEC_POLY(self.outline, self.bars, holes or None)

    def turned(self, degrees, shift=(0, 0)):
        """Turned clockwise, as `angle` runs, and moved."""
        sin, cos = math.sin(math.radians(degrees)), math.cos(math.radians(degrees))

        def move(points):
            return points @ np.array([[cos, -sin], [sin, cos]]) + shift

        bars = np.column_stack([move(self.bars[:, :2]), self.bars[:, 2]])
        return Sample(self.kind, move(self.outline), [move(hole) for hole in self.holes], bars)


KINDS = ("rectangle", "L", "tee", "box", "channel", "triangle", "octagon", "wall")


def _outline(kind, b, h, t):
    box = [(0, 0), (b, 0), (b, h), (0, h)]
    left = (b - t) * 0.4
    return {
        "rectangle": box,
        "box": box,
        "wall": [(0, 0), (t, 0), (t, 3 * h), (0, 3 * h)],
        "L": [(0, 0), (b, 0), (b, t), (t, t), (t, h), (0, h)],
        "tee": [(left, 0), (left + t, 0), (left + t, h - t), (b, h - t), (b, h), (0, h), (0, h - t), (left, h - t)],
        "channel": [(0, 0), (b, 0), (b, h), (b - t, h), (b - t, t), (t, t), (t, h), (0, h)],
        "triangle": [(0, 0), (b, 0), (0.3 * b, h)],
        "octagon": [(b / 2 * math.cos(k * math.pi / 4), h / 2 * math.sin(k * math.pi / 4)) for k in range(8)],
    }[kind]


def sample(seed):
    """A section with a bar of random size inside each corner and most mid-sides, so hardly any is symmetric."""
    rng = np.random.default_rng(seed)
    kind = KINDS[seed % len(KINDS)]
    b, h = rng.uniform(650, 1300, 2).round() * (0.6 if kind == "rectangle" else 1)
    t = round(rng.uniform(180, 240))
    outline = np.array(_outline(kind, b, h, t), dtype=float)
    edges = np.roll(outline, -1, axis=0) - outline
    inward = edges[:, ::-1] * (-1, 1) / np.hypot(*edges.T)[:, None]
    before = np.roll(inward, 1, axis=0)
    corners = outline + 45 * (inward + before) / (1 + (inward * before).sum(1))[:, None]
    middles = (corners + np.roll(corners, -1, axis=0)) / 2
    places = np.vstack([corners, middles[rng.random(len(middles)) < 0.7]])
    areas = np.pi / 4 * rng.choice([16, 20, 25, 32], len(places)) ** 2
    holes = [np.array([(t, t), (b - t, t), (b - t, h - t), (t, h - t)], dtype=float)] if kind == "box" else []
    return Sample(kind, outline, holes, np.column_stack([places, areas]))

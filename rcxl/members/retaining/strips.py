"""The sections of a retaining wall, each a metre or a foot wide."""

import numpy as np

from rcxl.core.arrays import Array
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.strip.check import unit_width
from rcxl.sections.strip import Strip


def stem_strip(walls: RetainingWalls) -> Strip:
    """Give the section at the foot of the stem."""
    return _unit_strip(walls, walls.t, walls.cover)


def bottom_strip(walls: RetainingWalls) -> Strip:
    """Give the section of the base, with the cover of its bottom bars."""
    return _unit_strip(walls, walls.hb, walls.cover_base)


def top_strip(walls: RetainingWalls) -> Strip:
    """Give the section of the base, with the cover of its top bars."""
    return _unit_strip(walls, walls.hb, walls.cover)


def main_base_steel(walls: RetainingWalls) -> Array:
    """Give the area of the heavier of the base's two layers, which its secondary bars go by."""
    b = unit_width(walls.basis)
    return np.fmax(walls.bottom.steel(b), walls.top.steel(b))


def _unit_strip(walls: RetainingWalls, h: Array, cover: Array) -> Strip:
    """Give a section of the walls' materials."""
    return Strip(b=np.full_like(walls.H, unit_width(walls.basis)), h=h, cover=cover, fc=walls.fc, fy=walls.fy)

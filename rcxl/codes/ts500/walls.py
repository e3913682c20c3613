"""TS 500: walls."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import Citation, unconfirmed
from rcxl.codes.ts500 import shear as one_way
from rcxl.codes.wall_terms import DEPTH_SHARE, Curtain, Wall, WallShear, WebLimit
from rcxl.core.arrays import Array
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA_PER_LENGTH, RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.sections.beam import Web

SIZES = unconfirmed("TS 500 12.2", "A wall is at least 150 mm thick, and seven times as long")
STEEL = unconfirmed("TS 500 12.3", "A wall has two curtains, 0.0015 each way, at most 1.5 t and 300 mm apart")
DEPTH = unconfirmed("TS 500 8.1", "In shear a wall is a beam of d = 0.8 lw")

LEAST_ASPECT = 7.0
#: The code sets no most steel for a wall, so a column's stands, and so does its least as the ratio that needs ties.
MOST_RATIO = 0.04
TIED_RATIO = 0.01
ALWAYS_TIED = False
#: The code has no simplified method that asks more of a basement wall.
THINNEST_BASEMENT = 0.0

CLAUSES: Mapping[str, Citation] = {
    "wall strength": "TS 500 7.1",
    "wall shear": DEPTH,
    "wall steel": STEEL,
    "most wall steel": "TS 500 7.4.1",
    "wall bar spacing": STEEL,
    "wall curtains": STEEL,
    "wall size": SIZES,
}


def least_thickness(rec: Record, wall: Wall) -> Array:
    """Of 12.2."""
    return rec.step("t,min", "Least thickness", np.full_like(wall.t, 150.0), SIZE, "150 mm", SIZES)


def least_curtains(basis: Basis, t: Array) -> Array:
    """There are bars at each face (12.3)."""
    return np.full_like(t, 2.0)


def shear(rec: Record, wall: Wall) -> WallShear:
    """Vr in the wall's plane, with the horizontal bars as stirrups (8.1.4)."""
    d = rec.step("d", "Effective depth", DEPTH_SHARE * wall.lw, SIZE, "0.8 lw", DEPTH, lw=wall.lw)
    axial = rec.step("N/Ag", "Axial stress", wall.N / wall.area, STRESS, "N/Ag", N=wall.N, Ag=wall.area)
    links = rec.step("Av/s", "Horizontal bars", wall.rho_h * wall.t, AREA_PER_LENGTH, "ρh t", ρh=wall.rho_h, t=wall.t)
    web = Web(wall.t, d, wall.fc, axial)
    return WallShear(
        one_way.resistance(rec, web, links, wall.fy, wall.tension), one_way.crushing_shear(rec.silent(), web)
    )


def _limit(rec: Record, wall: Wall, symbol: str, name: str) -> WebLimit:
    ratio = rec.step(symbol, name, np.full_like(wall.t, 0.0015), RATIO, "0.0015", STEEL)
    spacing, shown = np.minimum(1.5 * wall.t, 300.0), rec.towards("wall bar spacing")
    return WebLimit(ratio, shown.step("s,max", "Largest spacing", spacing, SIZE, "min(1.5 t, 300 mm)", STEEL, t=wall.t))


def vertical_limit(rec: Record, wall: Wall, diameter: Array) -> WebLimit:
    """The least vertical steel and its spacing (12.3)."""
    return _limit(rec, wall, "ρv,min", "Least vertical ratio")


def horizontal_limit(rec: Record, wall: Wall, diameter: Array) -> WebLimit:
    """The least horizontal steel and its spacing (12.3)."""
    return _limit(rec, wall, "ρh,min", "Least horizontal ratio")


def bearing_strength(rec: Record, wall: Wall, k: Array) -> Array:
    """The code has no simplified method for a slender wall (7.6)."""
    return np.full_like(wall.t, np.nan)


def limit_as_slab(rec: Record, wall: Wall, curtain: Curtain, M_out: Array, used: Array) -> WebLimit:
    """A wall has the same limits on its bars whichever way it bends (12.3)."""
    return WebLimit(np.zeros_like(wall.t), np.full_like(wall.t, np.inf))


def cracked_bending(
    rec: Record, wall: Wall, curtain: Curtain, *, k: Array, first_order: Array, magnified: Array
) -> None:
    """The code has no method for a wall that is past its moment magnifier (7.6)."""

"""EN 1992-1-1: walls."""

from collections.abc import Mapping

import numpy as np

from rcxl.codes.clauses import EN_1992, Citation, confirmed, unconfirmed
from rcxl.codes.en1992 import flexure
from rcxl.codes.en1992 import shear as one_way
from rcxl.codes.wall_terms import DEPTH_SHARE, Curtain, Wall, WallShear, WebLimit
from rcxl.core.arrays import Array, exceeds, or_else
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA_PER_LENGTH, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.sections.beam import Web

VERTICAL = "EN 1992-1-1 9.6.2"
HORIZONTAL = "EN 1992-1-1 9.6.3"
DEPTH = unconfirmed(
    "Practice for walls", "In shear under EN 1992-1-1 a wall is a beam of d = 0.8 lw, with struts at 45° if it is squat"
)
AS_SLAB = confirmed(
    "EN 1992-1-1 9.6.1(1), 9.3.1.1", "A wall that mainly bends out of its plane has a slab's least steel", EN_1992
)
LINKS = confirmed("EN 1992-1-1 9.6.4(1)", "A part of a wall with over 2% of steel has a column's links", EN_1992)

#: Of 9.6.1, 9.6.2(1) and 9.6.4(1).
LEAST_ASPECT = 4.0
MOST_RATIO = 0.04
TIED_RATIO = 0.02
ALWAYS_TIED = True
#: The code has no simplified method that asks more of a basement wall.
THINNEST_BASEMENT = 0.0

CLAUSES: Mapping[str, Citation] = {
    "wall strength": "EN 1992-1-1 6.1",
    "wall shear": "EN 1992-1-1 6.2",
    "wall steel": "EN 1992-1-1 9.6.2, 9.6.3",
    "most wall steel": VERTICAL,
    "wall bar spacing": "EN 1992-1-1 9.6.2, 9.6.3",
    "wall curtains": HORIZONTAL,
    "wall size": "EN 1992-1-1 9.6.1",
    "wall as slab": AS_SLAB,
    "wall ties": LINKS,
}


def least_thickness(rec: Record, wall: Wall) -> Array:
    """The code sets none for a reinforced wall (9.6.1)."""
    return np.zeros_like(wall.t)


def least_curtains(basis: Basis, t: Array) -> Array:
    """There are bars at each face (9.6.2(2), 9.6.3(1))."""
    return np.full_like(t, 2.0)


def _web(rec: Record, wall: Wall) -> Web:
    d = rec.step("d", "Effective depth", DEPTH_SHARE * wall.lw, SIZE, "0.8 lw", DEPTH, lw=wall.lw)
    axial = rec.step("N/Ag", "Axial stress", wall.N / wall.area, STRESS, "N/Ag", N=wall.N, Ag=wall.area)
    return Web(wall.t, d, wall.fc, axial, As=wall.tension)


def shear(rec: Record, wall: Wall) -> WallShear:
    """VRd in the wall's plane (6.2). Flat struts need the height to cross; a very low wall also needs vertical bars."""
    web = _web(rec, wall)
    z = one_way.LEVER * web.d
    web = web._replace(cot=np.where(one_way.FLATTEST * z <= wall.Hw, np.nan, one_way.STEEPEST))
    # A wall whose height is not known may be as low as its storey.
    low = exceeds(z, np.nan_to_num(or_else(wall.Hw, wall.lu)))
    ratio = np.where(low, np.minimum(wall.rho_h, wall.rho_v), wall.rho_h)
    terms: Terms = {"ρh": wall.rho_h, "ρv": wall.rho_v, "t": wall.t}
    formula = "ρh t | ρv t; the wall is, or may be, lower than its lever arm"
    links = rec.step("Av/s", "Bars that act as links", ratio * wall.t, AREA_PER_LENGTH, formula, DEPTH, **terms)
    most = one_way.crushing_shear(rec.silent(), web._replace(cot=np.nan))
    return WallShear(np.minimum(one_way.resistance(rec, web, links, wall.fy, wall.tension), most), most)


def vertical_limit(rec: Record, wall: Wall, diameter: Array) -> WebLimit:
    """As,vmin and its spacing (9.6.2)."""
    ratio = rec.step("ρv,min", "Least vertical ratio", np.full_like(wall.t, 0.002), RATIO, "0.002", VERTICAL)
    spacing, shown = np.minimum(3 * wall.t, 400.0), rec.towards("wall bar spacing")
    return WebLimit(
        ratio, shown.step("s,max", "Largest spacing", spacing, SIZE, "min(3 t, 400 mm)", VERTICAL, t=wall.t)
    )


def horizontal_limit(rec: Record, wall: Wall, diameter: Array) -> WebLimit:
    """As,hmin and its spacing (9.6.3). Past VRd,c the bars are links, and at least the least of those (9.2.2(5))."""
    quiet = rec.silent()
    linked = one_way.needs_least_stirrups(quiet, wall.V, _web(quiet, wall))
    as_links = linked * one_way.least_stirrups(quiet, np.ones_like(wall.t), wall.fc, wall.fy)
    ratio = np.maximum(np.maximum(0.25 * wall.rho_v, 0.001), as_links)
    formula = "max(0.25 ρv, 0.001) | 0.08 √fck/fyk; the shear is above VRd,c"
    rec.step(
        "ρh,min", "Least horizontal ratio", ratio, RATIO, formula, HORIZONTAL, ρv=wall.rho_v, fck=wall.fc, fyk=wall.fy
    )
    spacing, shown = np.full_like(wall.t, 400.0), rec.towards("wall bar spacing")
    return WebLimit(ratio, shown.step("s,max", "Largest spacing", spacing, SIZE, "400 mm", HORIZONTAL))


def bearing_strength(rec: Record, wall: Wall, k: Array) -> Array:
    """The simplified method of 12.6.5 is for plain walls, so it is not used."""
    return np.full_like(wall.t, np.nan)


def limit_as_slab(rec: Record, wall: Wall, curtain: Curtain, M_out: Array, used: Array) -> WebLimit:
    """A slab's least steel and spacing, where the load lies outside the wall's thickness (9.6.1(1), 9.3.1.1).

    `used` is the share of its strength that the web needs. The steel need not be over 1.2 times what it needs.
    """
    bent = exceeds(M_out, abs(wall.N) * wall.t / 2)
    rho_min = flexure.least_ratio(rec, wall.fc, wall.fy)
    as_slab = np.where(curtain.central, 1, 2) * rho_min * curtain.d / wall.t
    ratio = np.minimum(as_slab, 1.2 * used * wall.rho_v)
    formula = "2 ρmin d/t | ρmin d/t | 1.2 u ρv; u is the share of the web's strength that is needed"
    terms: Terms = {"d": curtain.d, "t": wall.t, "u": (used, RATIO), "ρv": wall.rho_v}
    rec.step("ρv,min", "Least vertical ratio, as of a slab", ratio, RATIO, formula, AS_SLAB, **terms)
    return WebLimit(np.where(bent, ratio, 0), np.where(bent, np.minimum(2 * wall.t, 250.0), np.inf))


def cracked_bending(
    rec: Record, wall: Wall, curtain: Curtain, *, k: Array, first_order: Array, magnified: Array
) -> None:
    """The nominal curvature is already that of the cracked section (5.8.8)."""

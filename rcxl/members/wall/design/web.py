"""The choice of a wall's web bars for shear, and for the code's limits on them."""

from collections.abc import Callable

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.codes.wall_terms import Wall, WebLimit
from rcxl.core.arrays import Array, Mask
from rcxl.core.record import Record
from rcxl.core.roots import largest_share
from rcxl.materials.spaced_bars import Layer
from rcxl.members.strip.design import choose_area, thickest_covered
from rcxl.members.wall import out_of_plane, strength
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.loaded import LoadedWalls

#: The most that shear in the plane, and shear across it, may ask of the web's ratio.
_MOST_FOR_SHEAR = 0.02
_MOST_FOR_SHEAR_ACROSS = 0.01
_HALVINGS = 14


def lightest_web(rec: Record, walls: StructuralWalls, ratio: Array, widest: Array) -> Layer:
    """Choose the lightest curtain with which each wall has this ratio of steel, at no more than this spacing."""
    sizes = rules.slabs(rec.basis).slab_bars(rec.basis, "one-way")
    thickest = thickest_covered(rec, walls.cover, walls.exposure, walls.durability._replace(link=0.0))
    per_length = ratio * walls.t / walls.curtains
    return choose_area(rec, np.ones(len(ratio)), per_length, widest, sizes, thickest).bars


def choose_for_shear(rec: Record, loaded: LoadedWalls, free: Free, ends_chosen: bool) -> LoadedWalls:
    """Choose the horizontal bars, and raise the vertical ones, to what the shear and the code's limits ask."""
    trial = rec.trial(len(loaded.member))
    wall = loaded.under_loads(trial)
    V = strength.shear_in_plane(trial, loaded, wall)
    horizontal = _horizontal_bars(trial, loaded, wall, V)
    loaded = loaded.with_steel(horizontal=horizontal.where(free.horizontal, loaded.walls.horizontal))
    vertical = _vertical_bars(trial, loaded, V, ends_chosen)
    return loaded.with_steel(vertical=vertical.where(free.vertical, loaded.walls.vertical))


def _horizontal_bars(trial: Record, loaded: LoadedWalls, wall: Wall, V: Array) -> Layer:
    """Choose horizontal bars for the shear. A code may count them only as far as there are as many vertical ones."""

    def carries(ratio: Array) -> Mask:
        """Say which cases are carried with this ratio both ways."""
        heavier = wall._replace(rho_h=ratio, rho_v=np.maximum(wall.rho_v, ratio))
        return loaded.code.shear_strength(trial, loaded.cases, heavier).resistance >= V

    def limit_for(diameter: Array) -> WebLimit:
        """Give the code's limits on horizontal bars of this size."""
        return loaded.code.web.horizontal_limit(trial, wall, diameter)

    return _bars_for_ratio(trial, loaded, loaded.walls.horizontal, _ratio_that_carries(carries, len(V)), limit_for)


def _vertical_bars(trial: Record, loaded: LoadedWalls, V: Array, ends_chosen: bool) -> Layer:
    """Choose vertical bars for the shear in the plane and across it, and no fewer than there are."""
    cases = loaded.cases
    wall = loaded.under_loads(trial)
    web_area = wall.t * (wall.lw - 2 * loaded.ends.length[loaded.member] - cases.vertical.spacing)

    def carries_in_plane(ratio: Array) -> Mask:
        """Say which cases' shear in the plane is carried with this ratio."""
        heavier = wall._replace(rho_v=ratio, As=wall.As + np.maximum(ratio - wall.rho_v, 0) * web_area)
        return loaded.code.shear_by_vertical_bars(trial, heavier) >= V

    def carries_across(ratio: Array) -> Mask:
        """Say which cases' shear across the wall, if they have any, is carried with this ratio."""
        Vr = out_of_plane.shear_resistance_across(trial, cases, wall._replace(rho_v=ratio))
        return ~(abs(cases.V_out) > Vr)

    def limit_for(diameter: Array) -> WebLimit:
        """Give the code's limits on vertical bars of this size."""
        return loaded.code.web.vertical_limit(trial, wall, diameter)

    across = _ratio_that_carries(carries_across, len(V))
    ratio = np.maximum(wall.rho_v, np.where(across <= _MOST_FOR_SHEAR_ACROSS, across, 0))
    if ends_chosen:
        ratio = np.maximum(ratio, _ratio_that_carries(carries_in_plane, len(V)))
    return _bars_for_ratio(trial, loaded, loaded.walls.vertical, ratio, limit_for)


def _ratio_that_carries(carries: Callable[[Array], Mask], count: int) -> Array:
    """Find the least ratio of steel that carries each of so many cases; 0 where none does."""
    spare = largest_share(lambda share: carries(_MOST_FOR_SHEAR * (1 - share)), count, _HALVINGS)
    return np.where(spare > 0, _MOST_FOR_SHEAR * (1 - spare), 0)


def _bars_for_ratio(
    rec: Record, loaded: LoadedWalls, present: Layer, ratio: Array, limit_for: Callable[[Array], WebLimit]
) -> Layer:
    """Choose bars of each case's ratio within the code's limits. Those may go by the size, so it chooses twice."""
    bars = present
    for _ in range(2):
        limit = limit_for(np.maximum(present.diameter, bars.diameter)[loaded.member])
        least = loaded.largest(np.maximum(limit.ratio, ratio))
        bars = lightest_web(rec, loaded.walls, least, loaded.least(limit.spacing))
    return bars

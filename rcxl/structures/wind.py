"""Wind on one building: the forces that its pressures put on the floors and on the roof."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.wind import BuildingBlock, Surfaces, WindLoading, WindSite
from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.quantities import FORCE, LENGTH, LINE_LOAD, MOMENT
from rcxl.core.record import Record
from rcxl.structures.storeys import Storeys, at_and_above, floor_levels, storeys_under

_HALF_STOREYS = "summed: width × net pressure × height, half a storey each way"
_ON_THE_GROUND = "The base shear leaves out the lower half of the first storey, which bears on the ground"


class Uplift(NamedTuple):
    """The force on a strip of roof, its distance from the leeward edge, and its mean and greatest line load."""

    force: float
    arm: float
    mean: float
    peak: float


class _WindCase(NamedTuple):
    """The force on each floor, and the moment about the eaves of the forces that act above them."""

    force: Array
    eaves_moment: float


def ubc_storey_forces(
    rec: Record, heights: Array, *, width: Array, V: Array, exposure: Array, Iw: Array, projected: bool = False
) -> Storeys:
    """The wind on the storeys by UBC-97's normal-force or `projected` area method, which need no depth."""
    H = floor_levels(rec, heights)[-1:]
    code = rules.wind(rec.basis)
    code.refuse_height(rec, H)
    wall = code.wall_pressures(rec, H, V, exposure, Iw, projected=projected)
    net_pressure = wall.windward - wall.leeward
    force = width * _tributary_forces(_tributary_edges(heights), wall.edges, net_pressure)
    rec.step("F", "Floor forces", force, FORCE, _HALF_STOREYS, code.method_clause(projected))
    rec.note(True, _ON_THE_GROUND)
    return storeys_under(rec, heights, force)


def building_forces(rec: Record, heights: Array, block: BuildingBlock, site: WindSite, strip: Values) -> Storeys:
    """The wind on the storeys of a strip of the building's width, under any wind code.

    Where the code has a least load, each storey has the greater shear of the two cases.
    """
    tributary_edges = _tributary_edges(heights)
    loading = rules.building_wind(rec.basis).loading(rec, block, site, tributary_edges)
    case = _wind_case(loading, tributary_edges, block, strip)
    formula = _HALF_STOREYS
    if case.eaves_moment or loading.friction:
        formula += ", and all above the eaves"
    rec.step("F", "Floor forces", case.force, FORCE, formula, loading.clause)
    rec.note(True, _ON_THE_GROUND)
    if loading.least:
        least = _wind_case(loading.least, tributary_edges, block, strip)
        case = _with_least_load(rec, case, least, loading.least.clause)

    storeys = storeys_under(rec, heights, case.force)
    if not case.eaves_moment:
        return storeys
    formula = "summed: the forces on the roof and parapets × their arms"
    rec.step("Mtop", "Moment about the eaves", case.eaves_moment, MOMENT, formula)
    moment = rec.step("M", "Overturning moments in all", storeys.moment + case.eaves_moment, MOMENT, "M + Mtop")
    return storeys._replace(moment=moment)


def roof_uplift(rec: Record, surfaces: Surfaces, block: BuildingBlock, strip: float) -> Uplift:
    """The uplift on a strip of roof, under the greatest internal pressure and each zone's greater suction.

    A zone that presses down is left out.
    """
    zones = [zone for zone in surfaces.zones if zone.share]
    start = np.array([zone.start for zone in zones])
    end = np.array([zone.end for zone in zones])
    share = np.array([zone.share for zone in zones])
    external = np.array([zone.pressure for zone in zones])
    internal, _ = surfaces.internal
    lift = np.maximum(internal - external, 0)
    forces = lift * share * (end - start) * strip
    formula = "summed: (internal − external pressure) × plan area, over the zones"
    force = rec.step("U", "Uplift", float(forces.sum()), FORCE, formula, surfaces.clause)

    centroid = float(forces @ (start + end)) / (2 * force) if force else block.depth / 2
    arm = block.depth - centroid
    rec.step("a", "Its distance from the leeward edge", arm, LENGTH, "from the centroid of the zones' forces")
    mean = rec.step("w", "Mean line load", force / block.depth, LINE_LOAD, "U/depth", depth=(block.depth, LENGTH))
    peak = float(lift.max()) * strip
    rec.step("wmax", "Greatest line load", peak, LINE_LOAD, "from the worst zone × the strip")
    return Uplift(force=force, arm=arm, mean=mean, peak=peak)


def _tributary_edges(heights: Array) -> Array:
    """The heights between which each floor takes the wall: halfway up each storey, and then the roof."""
    levels = np.cumsum(heights)
    return np.append(levels - heights / 2, levels[-1])


def _tributary_forces(tributary_edges: Array, band_edges: Array, pressure: Array) -> Array:
    """The force on a unit width of each floor's share of the wall, from the pressure in each band of its height."""
    force_below = np.append(0, np.cumsum(pressure * np.diff(band_edges)))
    return np.diff(np.interp(tributary_edges, band_edges, force_below))


def _wind_case(loading: WindLoading, tributary_edges: Array, block: BuildingBlock, strip: Values) -> _WindCase:
    """What a loading puts on a strip of the building. The top floor takes the roof and the parapets."""
    force = _tributary_forces(tributary_edges, loading.edges, loading.pressure)
    force[-1] += loading.roof + loading.parapet + loading.friction
    moment = loading.roof * block.roof_arm + loading.parapet * block.parapet / 2
    return _WindCase(strip * force, np.asarray(strip * moment).item())


def _with_least_load(rec: Record, case: _WindCase, least: _WindCase, clause: str) -> _WindCase:
    """The floor forces that give each storey the greater shear of a case and of the code's least load."""
    shear = at_and_above(case.force)
    least_shear = at_and_above(least.force)
    if not exceeds(least_shear, shear).any():
        return case
    rec.step("Fmin", "Floor forces of the least load", least.force, FORCE, _HALF_STOREYS, clause)
    force = -np.diff(np.maximum(shear, least_shear), append=0)
    rec.step("F", "Floor forces that govern", force, FORCE, "from the greater storey shear of the two cases", clause)
    return _WindCase(force, max(case.eaves_moment, least.eaves_moment))

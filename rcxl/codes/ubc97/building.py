"""UBC-97: the pressures on a building's walls and roof."""

from itertools import pairwise

import numpy as np

from rcxl.codes.clauses import lacking
from rcxl.codes.results import Pressures
from rcxl.codes.ubc97 import limits, pressure, shapes
from rcxl.codes.wind import BuildingBlock, Surface, Surfaces, WindLoading, WindSite
from rcxl.core import quantities as q
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import LENGTH, PRESSURE, RATIO
from rcxl.core.record import Record, Terms

NORMAL_FORCE = "UBC-97 1621.2"
PROJECTED_AREA = "UBC-97 1621.3"

STRENGTH_LEVEL = False
EXPOSURES: tuple[str, ...] = tuple(pressure.CE)
FACTORS: tuple[str, ...] = ("Iw",)
SPEED: tuple[str, q.Quantity, float, float] = ("fastest mile", q.SPEED, 60, 500)
STIFF_UP_TO = limits.TALLEST
OVERTURNING = 2 / 3
CLAUSES = {
    "wind speed": "UBC-97 1618",
    "exposure": limits.DEFINITIONS,
    "velocity pressure": "UBC-97 Tables 16-F, 16-G",
    "gust factor": pressure.CE_TABLE,
    "wind forces": NORMAL_FORCE,
    "wind overturning": limits.OVERTURNING,
    "pitched roof": shapes.TABLE,
    "roof wind": shapes.TABLE,
}

topography = lacking("UBC-97 has no topographic factor: add ASCE7-22, ASCE7-16 or EN1991 to code")
gust_factor = lacking("UBC-97 has its gust factor in Ce, which WIND_CE gives: add ASCE7-22, ASCE7-16 or EN1991 to code")


def wall_pressures(rec: Record, H: Array, V: Array, exposure: Array, Iw: Array, projected: bool = False) -> Pressures:
    """Wall pressures in the bands of the Ce table, the last of which ends at the roof (1621.2, 1621.3).

    By the projected-area method `windward` is the whole pressure and `leeward` is 0.
    """
    qs = pressure.stagnation_pressure(rec, V)
    edges = np.append(pressure.HEIGHTS[exceeds(H, pressure.HEIGHTS)], H)
    formula = "looked up: the table's heights, and the roof"
    rec.step("z", "Edges of the bands", edges, LENGTH, formula, pressure.CE_TABLE)
    at_edges = pressure.height_coefficient(rec, edges, exposure, "each edge")
    formula = "(Ce1 + Ce2)/2; at its two edges"
    terms: Terms = {"Ce1": (at_edges[:-1], RATIO), "Ce2": (at_edges[1:], RATIO)}
    Ce = rec.step("Ce", "Mean of each band", (at_edges[:-1] + at_edges[1:]) / 2, RATIO, formula, **terms)
    if projected:
        rec.refuse(
            not exceeds(limits.TALLEST_PROJECTED, H),
            "the building is {H} high, and the projected-area method is for those under {most}: use WIND_STOREYS",
            H=(H, LENGTH),
            most=(limits.TALLEST_PROJECTED, LENGTH),
        )
        Cq = shapes.projected_coefficient(rec, H)
        return Pressures(edges, Ce, pressure.design_pressure(rec, Ce, Cq, qs, Iw), np.zeros_like(Ce))
    rec.step("Cq", "Windward wall", shapes.WINDWARD_WALL, RATIO, "looked up: inward", shapes.TABLE)
    windward = pressure.design_pressure(rec, Ce, shapes.WINDWARD_WALL, qs, Iw, "Windward")
    rec.step("Cq", "Leeward wall", shapes.LEEWARD_WALL, RATIO, "looked up: outward, with Ce at the roof", shapes.TABLE)
    leeward = pressure.design_pressure(rec, at_edges[-1:], shapes.LEEWARD_WALL, qs, Iw, "Leeward")
    return Pressures(edges, Ce, windward, np.broadcast_to(leeward, len(Ce)))


def refuse_height(rec: Record, H: Array) -> None:
    """The static method ends at 400 ft (1615)."""
    rec.refuse(
        exceeds(H, limits.TALLEST),
        f"heights add up to {{H}}, past the {{most}} where the method ends ({limits.SCOPE}): check their units",
        H=(H, LENGTH),
        most=(limits.TALLEST, LENGTH),
    )


def method_clause(projected: bool) -> str:
    """The clause of the projected-area or of the normal-force method (1621)."""
    return PROJECTED_AREA if projected else NORMAL_FORCE


def flat_roof_coefficient(rec: Record) -> float:
    """Cq of a flat roof (Table 16-H)."""
    return rec.step("Cq", "Flat roof", shapes.FLAT_ROOF, RATIO, "looked up: outward", shapes.TABLE)


def velocity_pressure(rec: Record, z: Array, site: WindSite) -> Array:
    """Ce qs (Tables 16-F, 16-G)."""
    message = "z = {z} is past the {most} where UBC-97's table ends"
    rec.refuse(exceeds(z, limits.TALLEST), message, z=(z, LENGTH), most=(limits.TALLEST, LENGTH))
    value = pressure.stagnation_pressure(rec, site.V) * pressure.height_coefficient(rec, z, site.exposure)
    return rec.step("q", "Velocity pressure", value, PRESSURE, "Ce qs", pressure.DESIGN_PRESSURE)


def _walls(rec: Record, block: BuildingBlock, site: WindSite) -> Pressures:
    message = "slope and parapet are not applied under UBC-97: add their forces from WIND_P with WIND_CQ"
    rec.refuse(block.slope > 0 or block.parapet > 0, message)
    H = np.array([block.eaves])
    refuse_height(rec, H)
    rec.note(
        exceeds(H, 5 * min(block.width, block.depth)),
        f"The building is over 5 times as high as its width or depth, so it needs a dynamic analysis ({limits.SCOPE})",
    )
    return wall_pressures(rec, H, site.V, site.exposure, np.atleast_1d(site.Iw))


def loading(rec: Record, block: BuildingBlock, site: WindSite, edges: Array) -> WindLoading:
    """The normal-force method (1621.2), in the bands of the Ce table."""
    walls = _walls(rec, block, site)
    return WindLoading(walls.edges, walls.windward - walls.leeward, NORMAL_FORCE)


def surfaces(rec: Record, block: BuildingBlock, site: WindSite, levels: Array, opening: bool) -> Surfaces:
    """The flat roof and the two walls (Table 16-H), whose coefficients hold the internal pressure."""
    rec.refuse(opening, "enclosure is not applied under UBC-97: for a partly enclosed building use WIND_P with WIND_CQ")
    walls = _walls(rec, block, site)
    leeward = float(walls.leeward[0])
    terms: Terms = {"P": (leeward, PRESSURE)}
    roof = leeward * shapes.FLAT_ROOF / shapes.LEEWARD_WALL
    rec.step("P", "Roof pressure", roof, PRESSURE, "(0.7/0.5) P; the leeward wall's", shapes.TABLE, **terms)
    zones = [
        Surface("Roof", 0, block.depth, shapes.FLAT_ROOF, roof, share=1),
        Surface("Leeward wall", 0, block.eaves, shapes.LEEWARD_WALL, leeward),
    ]
    bands = zip(pairwise(walls.edges.tolist()), walls.windward.tolist(), strict=True)
    zones += [Surface("Windward wall", *band, shapes.WINDWARD_WALL, value) for band, value in bands]
    return Surfaces(zones, (0.0, 0.0), 1.0, shapes.TABLE)

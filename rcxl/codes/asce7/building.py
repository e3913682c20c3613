"""ASCE 7 chapter 27: wind on the main system of an enclosed building, by the directional procedure."""

from collections.abc import Mapping
from functools import partial
from itertools import pairwise

import numpy as np

from rcxl.codes.asce7 import coefficients, gust, pressure
from rcxl.codes.asce7.editions import cite, since_2022
from rcxl.codes.clauses import CIRSOC_102, Citation, confirmed
from rcxl.codes.loads import plain
from rcxl.codes.wind import BuildingBlock, Surface, Surfaces, WindLoading, WindSite, refuse_parapet_on_slope
from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.quantities import LENGTH, MPH, PRESSURE, PSF, RATIO, VELOCITY, Quantity
from rcxl.core.record import Record, Terms

velocity_pressure = pressure.velocity_pressure
topography = pressure.topography
gust_factor = gust.gust_factor

ROOF_HEIGHT = confirmed("ASCE 7 26.2", "The mean roof height is that of the eaves for slopes up to 10°", CIRSOC_102)

STRENGTH_LEVEL = True
EXPOSURES: tuple[str, ...] = ("B", "C", "D")
FACTORS: tuple[str, ...] = ("Kzt", "Kd", "elevation", "gust")
SPEED: tuple[str, Quantity, float, float] = ("3-second gust for the risk category", VELOCITY, 55 * MPH, 220 * MPH)
STIFF_UP_TO = gust.LOW_RISE
#: By 0.9D + 1.0W.
OVERTURNING = 0.9
CLAUSES: Mapping[str, Citation] = {
    "wind speed": partial(cite, clause="26.5"),
    "exposure": partial(cite, clause="26.7"),
    "velocity pressure": partial(cite, clause="Eq. 26.10-1"),
    "gust factor": gust.FREQUENCY_RULE,
    "wind forces": partial(cite, clause="27.3.1, 27.1.5"),
    "wind overturning": partial(cite, clause="2.3.1"),
    "pitched roof": partial(cite, clause="Figure 27.3-1"),
    "roof wind": partial(cite, clause="Figure 27.3-1"),
}
#: GCpn of the windward and the leeward parapet (27.3.4).
_PARAPETS = (1.5, -1.0)


def _roof_height(rec: Record, block: BuildingBlock) -> float:
    refuse_parapet_on_slope(rec, block, 10)
    if not block.slope:
        return block.eaves
    terms: Terms = {"He": block.eaves, "rise": (block.rise, LENGTH), "θ": block.slope}
    h = block.eaves + block.rise / 2 * bool(exceeds(block.slope, 10.0))
    return rec.step("h", "Mean roof height", h, LENGTH, "He + rise/2; as θ > 10 | He; as θ ≤ 10", ROOF_HEIGHT, **terms)


def _at(rec: Record, z: float, site: WindSite, letter: str) -> float:
    """The velocity pressure at the roof ("h") or at a parapet's top ("p")."""
    Kz = pressure.exposure_coefficient(rec, np.array([z]), site.exposure, f"K{letter}")
    return float(pressure.pressure_for(rec, Kz, site, f"q{letter}").item())


def _design(rec: Record, site: WindSite, name: str, q: Values, symbol: str, **factors: Values) -> Array:
    """A velocity pressure times some factors, and from 2022 times Kd (Eq. 27.3-1)."""
    if since_2022(rec.basis):
        factors = {"Kd": pressure.directionality(site), **factors}
    value = np.atleast_1d(q)
    for factor in factors.values():
        value = value * factor
    terms: Terms = {symbol: (q, PRESSURE), **plain(**factors)}
    return rec.step("p", name, value, PRESSURE, " ".join([symbol, *factors]), cite(rec.basis, "27.3"), **terms)


def loading(rec: Record, block: BuildingBlock, site: WindSite, edges: Array) -> WindLoading:
    """Load case 1 (27.3.1, 27.3.4), in which the internal pressure cancels, and the least load (27.1.5)."""
    h = _roof_height(rec, block)
    G, qh = gust.building_factor(rec, h, block, site), _at(rec, h, site, "h")
    qz = pressure.pressure_for(rec, pressure.mean_exposure_coefficient(rec, edges, site.exposure), site)
    windward = _design(rec, site, "Windward wall", qz, "qz", G=G, Cp=coefficients.WINDWARD_WALL)
    Cp = coefficients.leeward_wall(block)
    rec.step("Cp", "Leeward wall", Cp, RATIO, "looked up: by depth over width", cite(rec.basis, "Figure 27.3-1"))
    leeward = _design(rec, site, "Leeward wall", qh, "qh", G=G, Cp=Cp)
    roof = parapet = 0.0
    if net := _roof_coefficient(block, h):
        roof = _design(rec, site, "Net, on the roof's face", qh, "qh", G=G, Cp=net).item() * block.roof_face
    if block.parapet:
        qp, both = _at(rec, block.eaves + block.parapet, site, "p"), _PARAPETS[0] - _PARAPETS[1]
        parapet = _design(rec, site, "Both parapets", qp, "qp", GCpn=both).item() * block.parapet
    rec.note(True, f"This is load case 1. Cases 2 to 4 add torsion and the other axis ({cite(rec.basis, '27.3.5')})")
    on_wall, on_roof = 16 * PSF, (16 if block.along else 8) * PSF
    least = WindLoading(
        edges,
        np.full(len(edges) - 1, on_wall),
        cite(rec.basis, "27.1.5"),
        roof=on_roof * block.roof_face,
        parapet=on_wall * block.parapet,
    )
    return WindLoading(edges, windward - leeward, cite(rec.basis, "27.3.1"), roof, parapet, least=least)


def _roof_coefficient(block: BuildingBlock, h: float) -> float:
    """The net Cp on a gable or on the two slopes. A roof never lowers the shear (Figure 27.3-1)."""
    if block.along and block.slope:
        return coefficients.WINDWARD_WALL - coefficients.leeward_wall(block)
    if not coefficients.has_slopes(block):
        return 0.0
    _, windward, leeward = coefficients.roof_slopes(block, h)
    return max(windward - leeward, 0.0)


def surfaces(rec: Record, block: BuildingBlock, site: WindSite, levels: Array, opening: bool) -> Surfaces:
    """The pressures of Eq. 27.3-1, with GCpi of an enclosed or a partially enclosed building (Table 26.13-1)."""
    h = _roof_height(rec, block)
    G, qh = gust.building_factor(rec, h, block, site), _at(rec, h, site, "h")

    def zone(name: str, start: float, end: float, Cp: float, share: float = 0.0) -> Surface:
        return Surface(name, start, end, Cp, _design(rec, site, name, qh, "qh", G=G, Cp=Cp).item(), share)

    zones, depth, middle = [], block.depth, block.depth / 2
    if coefficients.has_slopes(block):
        lower, upper, leeward = coefficients.roof_slopes(block, h)
        zones += [zone("Windward roof", 0, middle, lower, 1), zone("Leeward roof", middle, depth, leeward, 1)]
        zones.append(zone("Windward roof, other case", 0, middle, upper))
    else:
        zones += [zone("Roof", *place, share=1) for place in coefficients.roof_zones(block, h)]
        zones.append(zone("Roof, other case", 0, depth, coefficients.LEAST_SUCTION))
    if block.parapet:
        top = block.eaves + block.parapet
        qp = _at(rec, top, site, "p")
        for name, GCpn in zip(("Windward parapet", "Leeward parapet"), _PARAPETS, strict=True):
            net = _design(rec, site, name, qp, "qp", GCpn=GCpn).item()
            zones.append(Surface(name, block.eaves, top, GCpn, net, enclosing=False))
    zones.append(zone("Side walls", 0, depth, coefficients.SIDE_WALL))
    zones.append(zone("Leeward wall", 0, block.eaves, coefficients.leeward_wall(block)))
    qz = pressure.pressure_for(rec, pressure.exposure_coefficient(rec, levels, site.exposure), site)
    windward = _design(rec, site, "Windward wall", qz, "qz", G=G, Cp=coefficients.WINDWARD_WALL)
    bands = zip(pairwise([0.0, *levels.tolist()]), windward.tolist(), strict=True)
    zones += [Surface("Windward wall", *band, coefficients.WINDWARD_WALL, value) for band, value in bands]
    internal = _design(rec, site, "Internal pressure", qh, "qh", GCpi=0.55 if opening else 0.18).item()
    return Surfaces(zones, (internal, -internal), G, cite(rec.basis, "Figure 27.3-1"))

"""EN 1991-1-4: wind on a rectangular building, from the pressures on its surfaces."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from rcxl.codes.clauses import Citation, unconfirmed
from rcxl.codes.en1991 import coefficients, gust, pressure
from rcxl.codes.loads import plain
from rcxl.codes.wind import (
    METRE_PER_SECOND,
    BuildingBlock,
    Surface,
    Surfaces,
    WindLoading,
    WindSite,
    refuse_parapet_on_slope,
)
from rcxl.core.arrays import Array, Values, exceeds
from rcxl.core.quantities import LENGTH, PRESSURE, RATIO, VELOCITY, Quantity
from rcxl.core.record import Record, Terms

velocity_pressure = pressure.velocity_pressure
topography = pressure.topography
gust_factor = gust.gust_factor

FORCES = "EN 1991-1-4 5.3, 7.2.2"
FRICTION = unconfirmed("EN 1991-1-4 5.3(4), 7.5", "Friction on a long building, with cfr = 0.02")
SLENDER = unconfirmed("EN 1991-1-4 7.2.2(2)", "Past h/d = 5 the force coefficients of 7.6 may be used")

STRENGTH_LEVEL = False
EXPOSURES: tuple[str, ...] = tuple(pressure.ROUGHNESS)
FACTORS: tuple[str, ...] = ("Kzt", "elevation", "gust", "qp", "ce", "years")
SPEED: tuple[str, Quantity, float, float] = ("10-minute mean", VELOCITY, 10 * METRE_PER_SECOND, 60 * METRE_PER_SECOND)
STIFF_UP_TO = gust.LOW
#: By EN 1990's EQU: 0.9G against 1.5W.
OVERTURNING = 0.9 / 1.5
CLAUSES: Mapping[str, Citation] = {
    "wind speed": "EN 1991-1-4 4.2",
    "exposure": "EN 1991-1-4 Table 4.1",
    "velocity pressure": lambda basis: pressure.UK_PRESSURE if basis.annex else "EN 1991-1-4 Eq. 4.8",
    "gust factor": gust.PROCEDURE,
    "wind forces": FORCES,
    "wind overturning": "EN 1990 Table A1.2(A)",
    "roof wind": coefficients.FLAT_ROOF,
    "pitched roof": coefficients.DUOPITCH,
}
_ROUGH = 0.02


def _height(rec: Record, block: BuildingBlock) -> float:
    """h, to the ridge or to the top of the parapet (7.2.3, 7.2.5)."""
    refuse_parapet_on_slope(rec, block, 4.9)
    rec.refuse(exceeds(block.slope, coefficients.STEEPEST), "slope is past the 45° that rcxl has for EN 1991-1-4")
    message = "slope is 5° or more, and the UK annex has its own tables for pitched roofs, which rcxl lacks"
    rec.refuse(rec.basis.annex is not None and not coefficients.is_flat(block), message)
    h = block.eaves + max(block.rise, block.parapet)
    pressure.refuse_height(rec, h)
    return h


def _peak(rec: Record, z: Array, site: WindSite) -> Array:
    """qp at some heights. One that was given for the roof serves for them all."""
    if np.isnan(site.qp).all():
        message = "qp is blank; the UK annex gives it in charts: give that at the roof, as WIND_Q does from ce"
        rec.refuse(rec.basis.annex is not None, message)
        return velocity_pressure(rec, z, site)
    rec.refuse(
        np.not_equal(site.Kzt, 1) | np.not_equal(site.elevation, 0), "qp holds Kzt and elevation: leave them out"
    )
    rec.note(True, "qp is given, so V and exposure are not used, and it acts over the whole height")
    return np.full(len(z), rec.step("qp", "Peak velocity pressure", site.qp, PRESSURE, "as given"))


def _reference_heights(rec: Record, edges: Array, b: float, h: float) -> tuple[Array, Array]:
    """The windward wall's strips, parted also where Figure 7.4 parts them, and ze of each."""
    steps = [z for z in (b, h - b) if b <= z < edges[-1] and not np.isclose(z, edges).any()]
    edges = np.union1d(edges, steps)
    tops = edges[1:]
    ze = np.where(exceeds(tops, max(b, h - b)), h, np.clip(tops, min(b, h), None))
    formula = "looked up: b for the lowest b of the wall, h for the top b, and between them each strip's top"
    return edges, rec.step("ze", "Reference heights", ze, LENGTH, formula, "EN 1991-1-4 Figure 7.4")


def _external(rec: Record, name: str, qp: Values, cscd: float, cpe: float, clause: str) -> Array:
    terms: Terms = {"qp": (qp, PRESSURE), **plain(cscd=cscd, cpe=cpe)}
    return rec.step("we", name, np.atleast_1d(cscd * qp * cpe), PRESSURE, "cscd qp cpe", clause, **terms)


def loading(rec: Record, block: BuildingBlock, site: WindSite, edges: Array) -> WindLoading:
    """Zones D and E with their lack of correlation (7.2.2), the roof, the parapets and friction (5.3)."""
    h = _height(rec, block)
    cscd = gust.building_factor(rec, h, block, site)
    edges, ze = _reference_heights(rec, edges, block.width, h)
    qp = _peak(rec, np.append(ze, h), site)
    top, proportion = float(qp[-1]), h / block.depth
    rec.note(exceeds(proportion, 5.0), f"h/d is past 5: the wall coefficients are those at 5 ({SLENDER})")
    front, back = coefficients.front_and_back(proportion)
    windward = _external(rec, "Windward wall, D", qp[:-1], cscd, front, coefficients.WALLS)
    leeward = _external(rec, "Leeward wall, E", top, cscd, back, coefficients.WALLS)
    together = float(np.interp(proportion, (1, 5), (0.85, 1)))
    formula, sizes = "0.85 + 0.15 (h/d − 1)/4, within 0.85 to 1", {"h": (h, LENGTH), "d": (block.depth, LENGTH)}
    rec.step("ρ", "Lack of correlation", together, RATIO, formula, "EN 1991-1-4 7.2.2(3)", **sizes)
    terms: Terms = {"wD": (windward, PRESSURE), "wE": (leeward, PRESSURE)}
    net = rec.step("w", "Net pressure", together * (windward - leeward), PRESSURE, "ρ (wD − wE)", FORCES, **terms)
    roof = parapet = 0.0
    if on_face := (together * (front - back) if block.along else _across_ridge(block, h)) * bool(block.slope):
        roof = _external(rec, "Net, on the roof's face", top, cscd, on_face, coefficients.DUOPITCH).item()
    if block.parapet:
        parapet = _external(
            rec, "Both parapets", top, cscd, 2 * coefficients.parapet(block), coefficients.PARAPET
        ).item()
    drag = _friction(rec, block, h, top)
    rec.note(True, "Torsion from uneven pressure on the windward wall is not included (EN 1991-1-4 7.1.2)")
    return WindLoading(
        edges, net + 2 * drag / block.width, FORCES, roof * block.roof_face, parapet * block.parapet, drag
    )


def _across_ridge(block: BuildingBlock, h: float) -> float:
    """The mean net cpe on the two slopes, in the worst of their pairings; 0 on a flat roof."""
    if coefficients.is_flat(block):
        return 0.0
    ridge = block.depth / 2
    zones = coefficients.roof_zones(block, min(block.width, 2 * h), uk=False)
    pushes = (((zone.other or 0.0) if zone.start < ridge else -zone.cpe, zone) for zone in zones)
    return sum(cpe * zone.share * (zone.end - zone.start) for cpe, zone in pushes) / ridge


def _friction(rec: Record, block: BuildingBlock, h: float, qp: float) -> float:
    """The force on a unit breadth of the roof or of a side wall, where those are over 4 times the front and back."""
    if not exceeds(block.depth * (2 * h + block.width), 4 * 2 * h * block.width):
        return 0.0
    terms: Terms = {"d": (block.depth, LENGTH), "b": (block.width, LENGTH), "h": (h, LENGTH), "qp": (qp, PRESSURE)}
    reach = max(block.depth - min(2 * block.width, 4 * h), 0.0)
    rec.step("Lfr", "Length that takes friction", reach, LENGTH, "d − min(2 b, 4 h) ≥ 0", FRICTION, **terms)
    return reach * rec.step("wfr", "Friction", _ROUGH * qp, PRESSURE, "0.02 qp", FRICTION, **terms)


def surfaces(rec: Record, block: BuildingBlock, site: WindSite, levels: Array, opening: bool) -> Surfaces:
    """cscd we on each zone (7.2), and wi (7.2.9): of unknown openings, or of a dominant one at the worst place."""
    h, walls = _height(rec, block), coefficients.WALLS
    cscd, e = gust.building_factor(rec, h, block, site), min(block.width, 2 * h)
    edges, ze = _reference_heights(rec, np.append(0.0, levels), block.width, h)
    qp = _peak(rec, np.append(ze, h), site)
    top = float(qp[-1])
    roof_clause = coefficients.FLAT_ROOF if coefficients.is_flat(block) else coefficients.DUOPITCH
    if rec.basis.annex:
        roof_clause = "UK NA to EN 1991-1-4 Table NA.5"

    def zone(name: str, start: float, end: float, cpe: float, clause: str, share: float = 0.0) -> Surface:
        return Surface(name, start, end, cpe, _external(rec, name, top, cscd, cpe, clause).item(), share)

    roof = coefficients.roof_zones(block, e, uk=rec.basis.annex is not None)
    zones = [zone(f"Roof {z.letter}", z.start, z.end, z.cpe, roof_clause, z.share) for z in roof]
    zones += [
        zone(f"Roof {z.letter}, other case", z.start, z.end, z.other, roof_clause) for z in roof if z.other is not None
    ]
    if block.parapet:
        net = zone("Each parapet", block.eaves, h, coefficients.parapet(block), coefficients.PARAPET)
        zones.append(net._replace(enclosing=False))
    zones += [zone(f"Side walls {z.letter}", z.start, z.end, z.cpe, walls) for z in coefficients.side_zones(block, e)]
    front, back = coefficients.front_and_back(h / block.depth)
    zones.append(zone("Leeward wall", 0, block.eaves, back, walls))
    windward = _external(rec, "Windward wall", qp[:-1], cscd, front, walls)
    bands = zip(pairwise(edges.tolist()), windward.tolist(), strict=True)
    zones += [Surface("Windward wall", *band, front, value) for band, value in bands]
    cpi = np.array([0.9 * front, 0.9 * coefficients.SIDE_WALLS["A"]] if opening else [0.2, -0.3])
    terms: Terms = {"qp": (top, PRESSURE), **plain(cpi=cpi)}
    greatest, least = rec.step("wi", "Internal pressure", top * cpi, PRESSURE, "qp cpi", "EN 1991-1-4 7.2.9", **terms)
    return Surfaces(zones, (float(greatest), float(least)), cscd, roof_clause)

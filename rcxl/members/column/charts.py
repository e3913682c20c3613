"""Non-dimensional column charts: n = N/(Ag fc) against m = M/(Ag h fc), with fcd for fc where the code has one."""

import math
from functools import lru_cache

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, objects
from rcxl.core.quantities import RATIO, TEXT
from rcxl.core.record import Column, Record, Table, Terms
from rcxl.members.column.diagrams import interaction
from rcxl.members.column.steel import required_steel
from rcxl.sections import shapes
from rcxl.sections.geometry import Section, round_section

#: Bars in each of the evenly spaced layers of a rectangle.
_LAYERS = {"two faces": (1, 1), "three layers": (3, 2, 3), "four faces": (5, 2, 2, 2, 5)}
LAYOUTS = (*_LAYERS, "round")
_H = 1000.0
_ROUND_BARS = 24


@lru_cache(maxsize=256)
def _section(layout: str, gamma: float, rho: float) -> Section:
    if layout == "round":
        area, ring = rho * math.pi * _H**2 / 4 / _ROUND_BARS, gamma * _H / 2
        turns = [2 * math.pi * k / _ROUND_BARS for k in range(_ROUND_BARS)]
        return round_section(_H / 2, 0, [(ring * math.sin(turn), ring * math.cos(turn), area) for turn in turns])
    bars = np.array(_LAYERS[layout])
    depths = _H * np.linspace((1 - gamma) / 2, (1 + gamma) / 2, len(bars))
    return shapes.layers(_H, _H, list(zip(depths, rho * _H**2 * bars / bars.sum(), strict=True)))


def _strengths(rec: Record, fc: Array, fy: Array) -> tuple[Array, Array]:
    """fcd and fyd where the code has them; otherwise fc and fy."""
    if not rec.basis.factors_materials:
        return fc, fy
    code, quiet = rules.concrete(rec.basis), rec.silent()
    return code.design_strength(quiet, fc), code.steel_strength(quiet, fy)


def chart(rec: Record, rho: Array, gamma: Array, fc: Array, fy: Array, layout: Array, points: int) -> Table:
    sections = objects([_section(layout[0], float(gamma[0]), float(rho[0]))])
    N, M, labels = interaction(rec.silent(), sections, fc, fy, np.zeros(1), points)[:3]
    unit = sections[0].area * _strengths(rec, fc, fy)[0]
    return [Column("n", N.values / unit), Column("m", M.values / (unit * _H)), Column("point", labels.values, TEXT)]


def chart_ratio(rec: Record, n: Array, m: Array, gamma: Array, fc: Array, fy: Array, layout: Array) -> Array:
    """The steel ratio of the chart's curve through (n, m)."""
    sections = objects([_section(*key, 0.01) for key in zip(layout.tolist(), gamma.tolist(), strict=True)])
    Ag, (fcd, fyd) = np.array([section.area for section in sections]), _strengths(rec, fc, fy)
    unit = Ag * fcd
    trial = rec.trial()
    steel = required_steel(trial, sections, n * unit, m * unit * _H, 0 * m, fc, fy)
    message = "n = {n} with m = {m} is past the code's limit on axial load, or its {most} of steel: enlarge the section"
    rec.refuse(trial.refused, message, n=n, m=m, most=f"{rules.columns(rec.basis).STEEL_RATIOS[1]:.0%}")
    rho = steel / Ag
    rec.step("ρ", "Required steel ratio", rho, RATIO, "solved for the curve through (n, m), by strain compatibility")
    terms: Terms = {"fy": fy, "fc": fc, "fyd": fyd, "fcd": fcd}
    rec.step("ω", "Mechanical ratio", rho * fyd / fcd, RATIO, rules.symbol(rec.basis, "mechanical ratio"), **terms)
    return rho

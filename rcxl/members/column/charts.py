"""Non-dimensional column charts: n = N/(Ag fc) against m = M/(Ag h fc), with fcd for fc where the code has one."""

import math
from functools import lru_cache

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, objects
from rcxl.core.quantities import RATIO, TEXT
from rcxl.core.record import Column, Record, Table, Terms
from rcxl.members.column.diagrams import interaction_table
from rcxl.members.column.steel import required_column_steel
from rcxl.sections import shapes
from rcxl.sections.geometry import Section, round_section

#: Bars in each of the evenly spaced layers of a rectangle.
_LAYERS = {"two faces": (1, 1), "three layers": (3, 2, 3), "four faces": (5, 2, 2, 2, 5)}
LAYOUTS = (*_LAYERS, "round")
#: In mm: the depth of the section on which a chart is worked out. The chart does not depend on it.
_DEPTH = 1000.0
_ROUND_BARS = 24


@lru_cache(maxsize=256)
def _chart_section(layout: str, gamma: float, rho: float) -> Section:
    """A square or round section with the steel ratio `rho`, whose outer bars are `gamma` times its depth apart."""
    if layout == "round":
        bar_area = rho * math.pi * _DEPTH**2 / 4 / _ROUND_BARS
        ring_radius = gamma * _DEPTH / 2
        angles = [2 * math.pi * k / _ROUND_BARS for k in range(_ROUND_BARS)]
        placed = [(ring_radius * math.sin(angle), ring_radius * math.cos(angle), bar_area) for angle in angles]
        return round_section(_DEPTH / 2, 0, placed)
    counts = np.array(_LAYERS[layout])
    depths = _DEPTH * np.linspace((1 - gamma) / 2, (1 + gamma) / 2, len(counts))
    areas = rho * _DEPTH**2 * counts / counts.sum()
    return shapes.layers(_DEPTH, _DEPTH, list(zip(depths, areas, strict=True)))


def _chart_strengths(rec: Record, fc: Array, fy: Array) -> tuple[Array, Array]:
    """The strengths that a chart is scaled by: fcd and fyd where the code has them, and otherwise fc and fy."""
    if not rec.basis.factors_materials:
        return fc, fy
    code = rules.concrete(rec.basis)
    silent = rec.silent()
    return code.design_strength(silent, fc), code.steel_strength(silent, fy)


def chart(rec: Record, rho: Array, gamma: Array, fc: Array, fy: Array, layout: Array, points: int) -> Table:
    """The chart's curve for the steel ratio `rho`: n and m, with the names of the control points."""
    section = _chart_section(layout[0], float(gamma[0]), float(rho[0]))
    table = interaction_table(rec.silent(), objects([section]), fc=fc, fy=fy, direction=np.zeros(1), points=points)
    diagram = {column.name: column.values for column in table}
    fcd, _ = _chart_strengths(rec, fc, fy)
    unit_force = section.area * fcd
    return [
        Column("n", diagram["N"] / unit_force),
        Column("m", diagram["M"] / (unit_force * _DEPTH)),
        Column("point", diagram["point"], TEXT),
    ]


def chart_ratio(rec: Record, n: Array, m: Array, gamma: Array, fc: Array, fy: Array, layout: Array) -> Array:
    """The steel ratio of the chart's curve through (n, m)."""
    # The 1% of steel only places the bars: the search scales it.
    rows = zip(layout.tolist(), gamma.tolist(), strict=True)
    sections = objects([_chart_section(row_layout, row_gamma, 0.01) for row_layout, row_gamma in rows])
    Ag = np.array([section.area for section in sections])
    fcd, fyd = _chart_strengths(rec, fc, fy)
    unit_force = Ag * fcd

    trial = rec.trial()
    steel = required_column_steel(trial, sections, N=n * unit_force, Mx=m * unit_force * _DEPTH, My=0 * m, fc=fc, fy=fy)
    _, most = rules.columns(rec.basis).STEEL_RATIOS
    message = "n = {n} with m = {m} is past the code's limit on axial load, or its {most} of steel: enlarge the section"
    rec.refuse(trial.refused, message, n=n, m=m, most=f"{most:.0%}")

    rho = steel / Ag
    rec.step("ρ", "Required steel ratio", rho, RATIO, "solved for the curve through (n, m), by strain compatibility")
    terms: Terms = {"fy": fy, "fc": fc, "fyd": fyd, "fcd": fcd}
    rec.step("ω", "Mechanical ratio", rho * fyd / fcd, RATIO, rules.symbol(rec.basis, "mechanical ratio"), **terms)
    return rho

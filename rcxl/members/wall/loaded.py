"""Walls under their load cases, as the check and the design both look at them."""

from functools import cached_property

import numpy as np

from rcxl.codes.wall_terms import Wall
from rcxl.core.arrays import Array, exceeds, starts_of, take
from rcxl.core.quantities import AREA, RATIO
from rcxl.core.record import Record, Terms
from rcxl.materials.spaced_bars import Layer
from rcxl.members.wall.inputs import StructuralWalls
from rcxl.members.wall.layout import EndZones, distinct_plans, end_zones, web_count, web_strips
from rcxl.members.wall.seismic import wall_rules

#: The steel within this share of the length from an end counts as the tension steel.
_TENSION_ZONE = 0.4


class LoadedWalls:
    """The same inputs with a row for each wall, in `walls`, and with a row for each load case, in `cases`."""

    def __init__(self, cases: StructuralWalls, walls: StructuralWalls | None = None) -> None:
        self.cases = cases
        self.walls = cases.first_rows() if walls is None else walls
        #: Each case's wall.
        self.member = cases.member
        self.code = wall_rules(cases.basis)

    @cached_property
    def ends(self) -> EndZones:
        """The end zones of each wall."""
        return end_zones(self.walls)

    @cached_property
    def sections(self) -> Array:
        """The `Section` of each wall."""
        sections = np.empty(len(self.walls.member), dtype=object)
        for plan, rows in distinct_plans(self.walls, self.ends):
            sections[rows] = plan.section()
        return sections

    @cached_property
    def sections_across(self) -> Array:
        """The same for bending out of the plane, where a wall without end bars has at least its steel per length."""
        walls = self.walls
        bars = walls.vertical
        counted = web_count(walls, self.ends)
        short = np.flatnonzero(~self.ends.present & exceeds(walls.lw / bars.spacing, counted))
        sections = self.sections.copy()
        if short.size:
            spread = walls.replace(vertical=bars._replace(area=bars.steel(walls.lw) / np.maximum(counted, 1)))
            for plan, rows in distinct_plans(spread.take(short), take(self.ends, short)):
                sections[short[rows]] = plan.section()
        return sections

    @cached_property
    def web_strips(self) -> Array:
        """The `Section` of one spacing of each wall's web."""
        return web_strips(self.walls)

    def largest(self, values: Array) -> Array:
        """Give each wall the largest of its cases' values."""
        return np.maximum.reduceat(values, starts_of(self.member))

    def least(self, values: Array) -> Array:
        """Give each wall the least of its cases' values."""
        return np.minimum.reduceat(values, starts_of(self.member))

    def with_steel(self, **steel: "Array | Layer") -> "LoadedWalls":
        """Give the walls other steel, by the names of the inputs and with a row for each wall."""
        by_case = {
            name: take(values, self.member) if isinstance(values, Layer) else values[self.member]
            for name, values in steel.items()
        }
        return LoadedWalls(self.cases.replace(**by_case), self.walls.replace(**steel))

    def some(self, rows: Array, kept_cases: Array | None = None) -> "LoadedWalls":
        """Give the walls in some rising rows, under all their cases or those at the places `kept_cases`."""
        cases = self.cases if kept_cases is None else self.cases.take(kept_cases)
        return LoadedWalls(cases.of_members(rows), self.walls.take(rows))

    def under_loads(self, rec: Record) -> Wall:
        """Give the wall of each case as the provisions take it, with any factor of a seismic code on its forces."""
        cases = self.cases
        ends = take(self.ends, self.member)
        rho_v = _web_ratio(rec, cases, cases.vertical, "ρv", "vertical")
        rho_h = _web_ratio(rec, cases, cases.horizontal, "ρh", "horizontal")
        count = cases.curtains * web_count(cases, ends)
        As = count * cases.vertical.area + 2 * ends.steel
        terms: Terms = {"n": count, "Ab": cases.vertical.area, "Asz": ends.steel}
        formula = "n Ab | n Ab + 2 Asz; Asz is at each end"
        rec.towards("most wall steel").step("As", "Vertical steel", As, AREA, formula, **terms)
        web_in_tension = np.maximum(_TENSION_ZONE * cases.lw - ends.length, 0)
        wall = Wall(
            lw=cases.lw,
            t=cases.t,
            Hw=cases.Hw,
            lu=cases.lu,
            fc=cases.fc,
            fy=cases.fy,
            rho_v=rho_v,
            rho_h=rho_h,
            As=As,
            tension=ends.steel + rho_v * cases.t * web_in_tension,
            N=cases.N,
            M=abs(cases.M),
            V=abs(cases.V),
        )
        wall = self.code.with_base_forces(cases, wall, self.largest(wall.V)[self.member])
        return self.code.factored(rec, wall)


def _web_ratio(rec: Record, cases: StructuralWalls, bars: Layer, symbol: str, direction: str) -> Array:
    """Give the ratio of the web's bars in one direction, of all its curtains."""
    ratio = cases.curtains * bars.steel(1.0) / cases.t
    terms: Terms = {"n": cases.curtains, "Ab": bars.area, "s": bars.spacing, "t": cases.t}
    shown = rec.towards(f"minimum steel, {direction}")
    return shown.step(symbol, f"Ratio of the {direction} bars", ratio, RATIO, "n Ab/(s t)", **terms)

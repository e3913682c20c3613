"""Punching steel in arms from the column's faces: its checks, and what a design needs."""

from typing import TYPE_CHECKING

import numpy as np

from rcxl.core.arrays import SLACK, Array, Mask, exceeds
from rcxl.core.quantities import RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.beam.steel import MARGIN
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import PUNCHING_OUTSIDE_STEEL
from rcxl.members.punching.inputs import MOST_LINES, SlabConnections
from rcxl.members.punching.perimeters import PerimeterCheck
from rcxl.members.punching.steel.terms import (
    LINE_SPACING,
    SteelNeeded,
    StressShares,
    buildable_spacing,
    show_spacing_limit,
)
from rcxl.sections.outer_perimeter import outer_perimeter, outer_stress
from rcxl.sections.perimeter import perimeter

if TYPE_CHECKING:
    from rcxl.codes.topics.punching import ArmSteel

LEAST_PUNCHING_STEEL = CheckType("Least punching steel", STRESS, "punching steel")
FIRST_LINE_SPACING = CheckType("Spacing along the first line", SIZE, "punching steel spacing")
LEGS_IN_A_LINE = CheckType("Legs in a line", RATIO, "punching steel spacing", remedy="each arm needs two")
PUNCHING_STIRRUP_SIZE = CheckType("Size of the stirrups", SIZE, "punching steel")


class SteelInArms:
    """The steel of some connections, whose perimeter outside the `column` has been checked without it."""

    def __init__(self, code: "ArmSteel", connections: SlabConnections, column: PerimeterCheck) -> None:
        self.code = code
        self.connections = connections
        self.column = column
        #: An arm runs from each face of the column that has slab before it.
        self.arms = 4 - connections.column.free_edges
        #: The line at d/2 from the whole column, within which the first steel stands.
        self.first_line = perimeter(connections.column, connections.d)

    def shares(self, rec: Record) -> StressShares:
        """Work out the stresses that the concrete and the steel resist."""
        steel = self._steel_share(rec)
        concrete = self.code.concrete_share(rec, self.column.line, self.connections.fc, self.connections.studs)
        return StressShares(concrete, steel)

    def _steel_share(self, rec: Record) -> Array:
        """Work out the stress that the legs resist."""
        links = self.connections.links
        u = self.column.line.u
        strength = self.code.steel_strength(rec, self.connections.fyw)
        value = links.legs * links.area * strength / (u * links.spacing)
        formula = "n Ab fs/(u s); fs is the steel's design strength"
        terms: Terms = {"n": links.legs, "Ab": links.area, "fs": strength, "u": u, "s": links.spacing}
        return rec.step("vs", "Share of the steel", value, STRESS, formula, **terms)

    def check_layout(self, cases: Checklist, needed: Mask) -> None:
        """Check the perimeter outside the arms, their least strength and their spacings, where steel is `needed`."""
        rec = cases.work
        connections = self.connections
        links = connections.links
        d = self.column.line.d
        stress = self._stress_outside(rec, links.spacing, connections.lines)
        strength = self.code.outer_strength(rec, connections.d, connections.fc)
        cases.at_most(PUNCHING_OUTSIDE_STEEL, stress, strength, where=needed, cause="add lines")
        least = self.code.least_stress(rec, connections.fc, connections.studs)
        cases.at_most(LEAST_PUNCHING_STEEL, least, self._steel_share(rec.silent()), where=needed & (least > 0))

        stress = self.column.shear.Ve / self.column.area
        between_lines, between_legs = self.code.largest_spacings(rec, stress, d, connections.fc, connections.studs)
        show_spacing_limit(rec, "s,max", "Largest spacing of the lines", between_lines, d)
        cases.at_most(LINE_SPACING, links.spacing, between_lines, where=needed)
        u = self.first_line.u
        apart = rec.step("", "Spacing of the legs", u / links.legs, SIZE, "u/n", u=u, n=links.legs)
        show_spacing_limit(rec, "", "Largest spacing of the legs", between_legs, d)
        cases.at_most(FIRST_LINE_SPACING, apart, between_legs, where=needed)
        cases.at_most(LEGS_IN_A_LINE, 2 * self.arms, links.legs, where=needed)
        largest = self.code.largest_bar(d, connections.studs)
        cases.at_most(PUNCHING_STIRRUP_SIZE, links.diameter, largest, where=needed & np.isfinite(largest))

    def _stress_outside(self, rec: Record, spacing: Array, lines: Array) -> Array:
        """Work out the greatest stress outside the last line. The load inside that line is not deducted."""
        code = self.code
        d = self.connections.d
        reach = (code.FIRST_LINE + code.OUTER_LINE) * d + (lines - 1) * spacing
        formula = f"d/{1 / code.FIRST_LINE:g} + (lines − 1) s + d/{1 / code.OUTER_LINE:g}"
        rec.step("", "From the column to the outer perimeter", reach, SIZE, formula, d=d, lines=lines, s=spacing)
        outer = outer_perimeter(self.connections.column, reach)
        rec.step("uo", "Outer perimeter", outer.u, SIZE, "from the plan: round the ends of the arms")

        V = self.column.shear.V
        centroid_x, centroid_y = outer.centroid
        M1 = self.column.moments.M1 - V * (centroid_x - self.first_line.x.centroid)
        M2 = self.column.moments.M2 - V * (centroid_y - self.first_line.y.centroid)
        b1, b2 = outer.sizes
        M1_by_shear = code.moment_share(b1, b2) * M1
        M2_by_shear = code.moment_share(b2, b1) * M2
        principal = self.connections.principal & code.PRINCIPAL_OUTSIDE
        stress = outer_stress(outer, d, V, M1_by_shear, M2_by_shear, principal=principal)
        formula = "V/(uo d) | V/(uo d) + vm; vm is Σ γv M c/J at the worst corner, about its own centroid"
        terms: Terms = {"V": V, "d": d, "vm": stress - V / (outer.u * d)}
        return rec.step("vo", "Greatest stress outside the steel", stress, STRESS, formula, **terms)

    def needed(self, rec: Record) -> SteelNeeded:
        """Work out the steel for each connection's worst case, at the largest spacing of the lines."""
        code = self.code
        connections = self.connections
        line = self.column.line
        stress = connections.worst(self.column.shear.Ve / self.column.area)
        widest, between_legs = code.largest_spacings(rec, stress, connections.d, connections.fc, connections.studs)
        spacing = buildable_spacing(widest, rec.basis)
        beyond_concrete = stress * MARGIN - code.concrete_share(rec, line, connections.fc, connections.studs)
        by_steel = np.maximum(beyond_concrete, code.least_stress(rec, connections.fc, connections.studs))
        return SteelNeeded(
            spacing=spacing,
            lines=self._fewest_lines(rec, spacing),
            Av=by_steel * line.u * spacing / code.steel_strength(rec, connections.fyw),
            fewest=np.maximum(np.ceil(self.first_line.u / between_legs - SLACK), 2 * self.arms),
            multiple=self.arms,
            first_line=self.first_line.u,
            largest=code.largest_bar(connections.d, connections.studs),
        )

    def _fewest_lines(self, rec: Record, spacing: Array) -> Array:
        """Count the lines that reach far enough for the slab outside them; NaN where no number does."""
        connections = self.connections
        least_reach = self.code.least_reach(rec, connections.d, connections.h)
        strength = self.code.outer_strength(rec, connections.d, connections.fc)
        lines = np.full(len(spacing), np.nan)
        for count in range(MOST_LINES, 1, -1):
            stress = self._stress_outside(rec, spacing, np.full_like(spacing, count))
            far_enough = ~exceeds(least_reach, self.code.FIRST_LINE * connections.d + (count - 1) * spacing)
            lines = np.where((connections.worst(stress / strength) <= 1) & far_enough, count, lines)
        return lines

"""Punching steel that is evenly spread along lines round the column: its checks, and what a design needs."""

from typing import TYPE_CHECKING

import numpy as np

from rcxl.core.arrays import SLACK, Array, Mask
from rcxl.core.quantities import AREA, RATIO, SIZE, STRESS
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
from rcxl.sections.control_perimeter import rounded_perimeter

if TYPE_CHECKING:
    from rcxl.codes.topics.punching import RadialSteel

NUMBER_OF_LINES = CheckType("Number of lines", RATIO, "punching steel spacing")
LEGS_WITHIN = CheckType(
    "Spacing of the legs", SIZE, "punching steel spacing", remedy="add legs", place="within the control perimeter"
)
LEGS_BEYOND = LEGS_WITHIN.at("beyond the control perimeter")
LEAST_LEG = CheckType("Least area of a leg", AREA, "punching steel spacing")

_LENGTHS = (
    "2 (c1 + c2) + 2 π a | 2 c1 + c2 + π a | c1 + c2 + π a/2 | π (c1 + 2 a) | π (c1 + 2 a)/2 + c1 | π (c1 + 2 a)/4 + c1"
)


class SteelAllRound:
    """The steel of some connections, whose perimeter outside the `column` has been checked without it."""

    def __init__(self, code: "RadialSteel", connections: SlabConnections, column: PerimeterCheck) -> None:
        self.code = code
        self.connections = connections
        self.column = column
        #: The stress that the slab resists without steel.
        self.plain_strength = column.Vr / column.area

    def shares(self, rec: Record) -> StressShares:
        """Work out the stresses that the concrete and the steel resist."""
        links = self.connections.links
        Asw = rec.step("Asw", "Area of one line", links.legs * links.area, AREA, "n Ab", n=links.legs, Ab=links.area)
        steel = self._steel_share(rec, Asw, links.spacing, self.connections.lines)
        return StressShares(self.code.concrete_share(rec, self.plain_strength), steel)

    def _steel_share(self, rec: Record, Asw: Array, spacing: Array, lines: Array) -> Array:
        """Work out the stress that is resisted by lines of the area `Asw`."""
        line = self.column.line
        return self.code.steel_share(rec, line, Asw=Asw, spacing=spacing, lines=lines, fyw=self.connections.fyw)

    def _last_line(self, spacing: Array, lines: Array) -> Array:
        """Give the distance from the column's face to the last of so many lines."""
        return self.code.FIRST_LINE * self.column.line.d + (lines - 1) * spacing

    def _last_line_within(self, spacing: Array, lines: Array) -> Array:
        """Give the distance from the column's face to the last line within the control perimeter."""
        line = self.column.line
        gaps_within = np.floor((line.distance - self.code.FIRST_LINE * line.d) / spacing + SLACK)
        return self._last_line(spacing, np.minimum(lines, gaps_within + 1))

    def _length_at(self, distance: Array) -> Array:
        """Give the length of the line at a distance from the column's face."""
        return rounded_perimeter(self.connections.column, self.connections.d, distance).u

    def _shown_length(self, rec: Record, symbol: str, name: str, distance: Array) -> Array:
        """Write the length of the line at a distance from the column's face into the working."""
        column = self.connections.column
        return rec.step(symbol, name, self._length_at(distance), SIZE, _LENGTHS, c1=column.c1, c2=column.c2, a=distance)

    def check_layout(self, cases: Checklist, needed: Mask) -> None:
        """Check the perimeter outside the steel, its spacings and its least area, where it is `needed`."""
        rec = cases.work
        connections = self.connections
        links = connections.links
        d = self.column.line.d
        last = self._last_line(links.spacing, connections.lines)
        within = self._last_line_within(links.spacing, connections.lines)
        stress = self._stress_outside(rec, last)
        cases.at_most(PUNCHING_OUTSIDE_STEEL, stress, self.plain_strength, where=needed, cause="add lines")
        cases.at_most(NUMBER_OF_LINES, self.code.LEAST_LINES, connections.lines, where=needed)
        between_lines, limit_within, limit_beyond = self.code.largest_spacings(rec, d)
        show_spacing_limit(rec, "s,max", "Largest spacing of the lines", between_lines, d)
        cases.at_most(LINE_SPACING, links.spacing, between_lines, where=needed)

        def check_legs(type: CheckType, distance: Array, limit: Array, where: Mask) -> Array:
            """Check the spacing of the legs along the line at a distance from the face, and give that spacing."""
            u = self._shown_length(rec, "u", f"Last line {type.place}", distance)
            apart = rec.step("st", "Spacing of its legs", u / links.legs, SIZE, "u/n", u=u, n=links.legs)
            show_spacing_limit(rec, "", "Largest spacing of the legs", limit, d)
            cases.at_most(type, apart, limit, where=where)
            return apart

        check_legs(LEGS_WITHIN, within, limit_within, needed)
        farthest_apart = check_legs(LEGS_BEYOND, last, limit_beyond, needed & (last > within))
        least = self.code.least_leg(rec, links.spacing, farthest_apart, connections.fc, connections.fyw)
        cases.at_most(LEAST_LEG, least, links.area, where=needed)

    def _stress_outside(self, rec: Record, last_line: Array) -> Array:
        """Work out the stress on the perimeter outside the last line."""
        code = self.code
        d = self.column.line.d
        Ve = self.column.shear.Ve
        formula = f"{code.FIRST_LINE:g} d + (lines − 1) s + {code.OUTER_LINE:g} d"
        terms: Terms = {"d": d, "lines": self.connections.lines, "s": self.connections.links.spacing}
        reach = last_line + code.OUTER_LINE * d
        rec.step("a", "From the column to the outer perimeter", reach, SIZE, formula, **terms)
        uout = self._shown_length(rec, "uout", "Outer perimeter", reach)
        return rec.step("vo", "Stress outside the steel", Ve / (uout * d), STRESS, "Ve/(uout d)", Ve=Ve, d=d)

    def needed(self, rec: Record) -> SteelNeeded:
        """Work out the steel for each connection's worst case, at the largest spacing of the lines."""
        code = self.code
        connections = self.connections
        d = connections.d
        Ve = connections.worst(self.column.shear.Ve)
        widest, limit_within, limit_beyond = code.largest_spacings(rec, d)
        spacing = buildable_spacing(widest, rec.basis)
        lines = self._fewest_lines(rec, Ve, spacing)
        length_within = self._length_at(self._last_line_within(spacing, lines))
        length_of_last = self._length_at(self._last_line(spacing, lines))
        by_steel = Ve / self.column.area * MARGIN - code.concrete_share(rec, self.plain_strength)
        for_strength = by_steel / self._steel_share(rec, np.ones_like(d), spacing, lines)
        least = code.least_leg(rec, spacing, length_of_last, connections.fc, connections.fyw) * MARGIN
        return SteelNeeded(
            spacing=spacing,
            lines=np.where(lines <= MOST_LINES, lines, np.nan),
            Av=np.maximum(for_strength, least),
            fewest=np.ceil(np.maximum(length_within / limit_within, length_of_last / limit_beyond) - SLACK),
            multiple=np.where(connections.column.free_edges == 0, 4, 1),
            first_line=self._length_at(code.FIRST_LINE * d),
            largest=np.full_like(d, np.inf),
        )

    def _fewest_lines(self, rec: Record, Ve: Array, spacing: Array) -> Array:
        """Count the lines that reach far enough for the slab outside them to carry `Ve`."""
        code = self.code
        line = self.column.line
        d = self.connections.d
        # A perimeter grows by this much for each unit of its distance from the face.
        growth = 2 * np.pi / 2**self.connections.column.free_edges
        outer = line.distance + (Ve / self.column.Vr * MARGIN - 1) * line.u / growth
        reach = np.maximum(outer - code.OUTER_LINE * d, code.least_reach(rec, d, self.connections.h))
        return np.maximum(np.ceil((reach - code.FIRST_LINE * d) / spacing - SLACK) + 1, code.LEAST_LINES)

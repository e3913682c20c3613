"""Punching steel in arms from the column's faces: its checks, and what a design needs."""

from typing import TYPE_CHECKING

import numpy as np

from rcxl.core.arrays import SLACK, Array, Mask, exceeds
from rcxl.core.quantities import RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.bars.links import Links, rounded_down
from rcxl.members.beam.steel import MARGIN
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.punching.model import CLOSEST, MOST_LINES, Connections, Needs
from rcxl.members.punching.perimeters import Punched
from rcxl.sections.outer_perimeter import outer_perimeter, outer_stress
from rcxl.sections.perimeter import Perimeter, perimeter

if TYPE_CHECKING:
    from rcxl.codes.topics.punching import ArmSteel


def shares(rec: Record, code: "ArmSteel", slabs: Connections, links: Links, line: Perimeter) -> tuple[Array, Array]:
    """The stresses that the concrete and the steel resist."""
    strength = code.steel_strength(rec, slabs.fyw)
    by_steel = links.legs * links.area * strength / (line.u * links.spacing)
    formula = "n Ab fs/(u s); fs is the steel's design strength"
    terms: Terms = {"n": links.legs, "Ab": links.area, "fs": strength, "u": line.u, "s": links.spacing}
    rec.step("vs", "Share of the steel", by_steel, STRESS, formula, **terms)
    return code.concrete_share(rec, line, slabs.fc, slabs.studs), by_steel


def check_layout(
    cases: Checklist, code: "ArmSteel", slabs: Connections, links: Links, line: Perimeter, found: Punched, needed: Mask
) -> None:
    """The perimeter outside the arms, their least strength, and their spacings, where the steel is `needed`."""
    rec, d, subject = cases.work, line.d, "punching steel spacing"
    stress, strength = _outside(rec, code, slabs, found, links.spacing, slabs.lines)
    name = "Punching outside the steel"
    cases.at_most(type_named(name, STRESS, "outer perimeter"), stress, strength, where=needed, cause="add lines")
    least, by_steel = code.least_stress(rec, slabs.fc, slabs.studs), shares(rec.silent(), code, slabs, links, line)[1]
    cases.at_most(
        type_named("Least punching steel", STRESS, "punching steel"), least, by_steel, where=needed & (least > 0)
    )
    between_lines, between_legs = code.largest_spacings(rec, found.demand / (line.u * d), d, slabs.fc, slabs.studs)
    rec.step("s,max", "Largest spacing of the lines", between_lines, SIZE, "k d", k=between_lines / d, d=d)
    cases.at_most(type_named("Spacing of the lines", SIZE, subject), links.spacing, between_lines, where=needed)
    first = _first_line(slabs)
    apart = rec.step("", "Spacing of the legs", first / links.legs, SIZE, "u/n", u=first, n=links.legs)
    rec.step("", "Largest spacing of the legs", between_legs, SIZE, "k d", k=between_legs / d, d=d)
    cases.at_most(type_named("Spacing along the first line", SIZE, subject), apart, between_legs, where=needed)
    cause = "each arm needs two"
    cases.at_most(type_named("Legs in a line", RATIO, subject), 2 * _arms(slabs), links.legs, where=needed, cause=cause)
    largest = code.largest_bar(d, slabs.studs)
    limited = needed & np.isfinite(largest)
    cases.at_most(type_named("Size of the stirrups", SIZE, "punching steel"), links.diameter, largest, where=limited)


def _arms(slabs: Connections) -> Array:
    """An arm runs from each face of the column that has slab before it."""
    return 4 - slabs.column.free_edges


def _first_line(slabs: Connections) -> Array:
    """The length of the line at d/2 from the column, within which the first steel stands."""
    return perimeter(slabs.column, slabs.d).u


def _outside(
    rec: Record, code: "ArmSteel", slabs: Connections, found: Punched, spacing: Array, lines: Array
) -> tuple[Array, Array]:
    """The stress outside the last line, and the strength there. The load inside that line is not deducted."""
    reach = (code.FIRST_LINE + code.OUTER_LINE) * slabs.d + (lines - 1) * spacing
    formula = f"d/{1 / code.FIRST_LINE:g} + (lines − 1) s + d/{1 / code.OUTER_LINE:g}"
    rec.step("", "From the column to the outer perimeter", reach, SIZE, formula, d=slabs.d, lines=lines, s=spacing)
    outer = outer_perimeter(slabs.column, reach)
    rec.step("uo", "Outer perimeter", outer.u, SIZE, "from the plan: round the ends of the arms")
    inner = perimeter(slabs.column, slabs.d)
    M1 = found.M1 - found.V * (outer.centroid[0] - inner.x.centroid)
    M2 = found.M2 - found.V * (outer.centroid[1] - inner.y.centroid)
    along, across = outer.sizes
    by_shear = code.moment_share(along, across) * M1, code.moment_share(across, along) * M2
    stress = outer_stress(outer, slabs.d, found.V, *by_shear, slabs.principal & code.PRINCIPAL_OUTSIDE)
    formula = "V/(uo d) | V/(uo d) + vm; vm is Σ γv M c/J at the worst corner, about its own centroid"
    terms: Terms = {"V": found.V, "d": slabs.d, "vm": stress - found.V / (outer.u * slabs.d)}
    rec.step("vo", "Greatest stress outside the steel", stress, STRESS, formula, **terms)
    return stress, code.outer_strength(rec, slabs.d, slabs.fc)


def needs(rec: Record, code: "ArmSteel", slabs: Connections, line: Perimeter, found: Punched) -> Needs:
    """At the largest spacing of the lines."""
    stress = slabs.most(found.demand / (line.u * line.d))
    spacing, between_legs = code.largest_spacings(rec, stress, slabs.d, slabs.fc, slabs.studs)
    spacing = np.maximum(rounded_down(spacing, rec.basis, 5.0), CLOSEST)
    share = np.maximum(
        stress * MARGIN - code.concrete_share(rec, line, slabs.fc, slabs.studs),
        code.least_stress(rec, slabs.fc, slabs.studs),
    )
    lines, reach = np.full(len(stress), np.nan), code.least_reach(rec, slabs.d, slabs.h)
    for count in range(MOST_LINES, 1, -1):
        outer, strength = _outside(rec, code, slabs, found, spacing, np.full_like(stress, count))
        far_enough = ~exceeds(reach, code.FIRST_LINE * slabs.d + (count - 1) * spacing)
        lines = np.where((slabs.most(outer / strength) <= 1) & far_enough, count, lines)
    return Needs(
        spacing=spacing,
        lines=lines,
        Av=share * line.u * spacing / code.steel_strength(rec, slabs.fyw),
        fewest=np.maximum(np.ceil(_first_line(slabs) / between_legs - SLACK), 2 * _arms(slabs)),
        multiple=_arms(slabs),
        first=_first_line(slabs),
        largest=code.largest_bar(slabs.d, slabs.studs),
    )

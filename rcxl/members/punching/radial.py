"""Punching steel that is evenly spread along lines round the column: its checks, and what a design needs."""

from typing import TYPE_CHECKING

import numpy as np

from rcxl.core.arrays import SLACK, Array, Mask
from rcxl.core.quantities import AREA, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.bars.links import Links, rounded_down
from rcxl.members.beam.steel import MARGIN
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.punching.model import CLOSEST, MOST_LINES, Connections, Needs
from rcxl.members.punching.perimeters import Punched
from rcxl.sections.control_perimeter import rounded_perimeter
from rcxl.sections.perimeter import Perimeter

if TYPE_CHECKING:
    from rcxl.codes.topics.punching import RadialSteel


def shares(
    rec: Record, code: "RadialSteel", slabs: Connections, links: Links, line: Perimeter, found: Punched
) -> tuple[Array, Array]:
    """The stresses that the concrete and the steel resist."""
    Asw = rec.step("Asw", "Area of one line", links.legs * links.area, AREA, "n Ab", n=links.legs, Ab=links.area)
    by_steel = code.steel_share(rec, line, Asw, links.spacing, slabs.lines, slabs.fyw)
    return code.concrete_share(rec, found.Vr / (line.u * line.d)), by_steel


def _length(rec: Record, symbol: str, name: str, slabs: Connections, distance: Array) -> Array:
    """Of the line at a distance from the column's face."""
    column = slabs.column
    formula = (
        "2 (c1 + c2) + 2 π a | 2 c1 + c2 + π a | c1 + c2 + π a/2 | "
        "π (c1 + 2 a) | π (c1 + 2 a)/2 + c1 | π (c1 + 2 a)/4 + c1"
    )
    value = rounded_perimeter(column, slabs.d, distance).u
    return rec.step(symbol, name, value, SIZE, formula, c1=column.c1, c2=column.c2, a=distance)


def _distances(code: "RadialSteel", line: Perimeter, spacing: Array, lines: Array) -> tuple[Array, Array]:
    """From the face to the last line within the control perimeter, and to the last of all."""
    first = code.FIRST_LINE * line.d
    gaps_within = np.floor((line.distance - first) / spacing + SLACK)
    return first + np.minimum(lines - 1, gaps_within) * spacing, first + (lines - 1) * spacing


def check_layout(
    cases: Checklist,
    code: "RadialSteel",
    slabs: Connections,
    links: Links,
    line: Perimeter,
    found: Punched,
    needed: Mask,
) -> None:
    """The perimeter outside the steel, its spacings and its least area, where it is `needed`."""
    rec, d, subject = cases.work, line.d, "punching steel spacing"
    within, last = _distances(code, line, links.spacing, slabs.lines)
    formula = f"{code.FIRST_LINE:g} d + (lines − 1) s + {code.OUTER_LINE:g} d"
    terms: Terms = {"d": d, "lines": slabs.lines, "s": links.spacing}
    reach = rec.step("a", "From the column to the outer perimeter", last + code.OUTER_LINE * d, SIZE, formula, **terms)
    stress = found.demand / (_length(rec, "uout", "Outer perimeter", slabs, reach) * d)
    rec.step("vo", "Stress outside the steel", stress, STRESS, "Ve/(uout d)", Ve=found.demand, d=d)
    name, strength = "Punching outside the steel", found.Vr / (line.u * d)
    cases.at_most(type_named(name, STRESS, "outer perimeter"), stress, strength, where=needed, cause="add lines")
    cases.at_most(type_named("Number of lines", RATIO, subject), code.LEAST_LINES, slabs.lines, where=needed)

    between_lines, inner_limit, outer_limit = code.largest_spacings(rec, d)
    rec.step("s,max", "Largest spacing of the lines", between_lines, SIZE, "k d", k=between_lines / d, d=d)
    cases.at_most(type_named("Spacing of the lines", SIZE, subject), links.spacing, between_lines, where=needed)
    for place, distance, limit, applies in (
        ("within the control perimeter", within, inner_limit, needed),
        ("beyond the control perimeter", last, outer_limit, needed & (last > within)),
    ):
        length = _length(rec, "u", f"Last line {place}", slabs, distance)
        apart = rec.step("st", "Spacing of its legs", length / links.legs, SIZE, "u/n", u=length, n=links.legs)
        rec.step("", "Largest spacing of the legs", limit, SIZE, "k d", k=limit / d, d=d)
        cases.at_most(
            type_named(f"Spacing of the legs, {place}", SIZE, subject), apart, limit, where=applies, cause="add legs"
        )
    least = code.least_leg(rec, links.spacing, apart, slabs.fc, slabs.fyw)
    cases.at_most(type_named("Least area of a leg", AREA, subject), least, links.area, where=needed)


def needs(rec: Record, code: "RadialSteel", slabs: Connections, line: Perimeter, found: Punched) -> Needs:
    """At the largest spacing of the lines."""
    d, column, demand = slabs.d, slabs.column, slabs.most(found.demand)
    spacing, inner_limit, outer_limit = code.largest_spacings(rec, d)
    spacing = np.maximum(rounded_down(spacing, rec.basis, 5.0), CLOSEST)
    # A perimeter grows by this much for each unit of its distance from the face.
    growth = 2 * np.pi / 2**column.free_edges
    outer = line.distance + (demand / found.Vr * MARGIN - 1) * line.u / growth
    reach = np.maximum(outer - code.OUTER_LINE * d, code.least_reach(rec, d, slabs.h))
    lines = np.maximum(np.ceil((reach - code.FIRST_LINE * d) / spacing - SLACK) + 1, code.LEAST_LINES)
    within, last = (rounded_perimeter(column, d, distance).u for distance in _distances(code, line, spacing, lines))
    area, one = line.u * d, np.ones_like(d)
    share = demand / area * MARGIN - code.concrete_share(rec, found.Vr / area)
    for_strength = share / code.steel_share(rec, line, one, spacing, lines, slabs.fyw)
    return Needs(
        spacing=spacing,
        lines=np.where(lines <= MOST_LINES, lines, np.nan),
        Av=np.maximum(for_strength, code.least_leg(rec, spacing, last, slabs.fc, slabs.fyw) * MARGIN),
        fewest=np.ceil(np.maximum(within / inner_limit, last / outer_limit) - SLACK),
        multiple=np.where(column.free_edges == 0, 4, 1),
        first=rounded_perimeter(column, d, code.FIRST_LINE * d).u,
        largest=np.full_like(d, np.inf),
    )

"""The one check of a slab connection, and the design of its stirrups or studs."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, Mask, exceeds, starts_of
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import FORCE, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.materials.stirrups import MOST_LEGS, Stirrups
from rcxl.members import punching
from rcxl.members.bar_layout import missing
from rcxl.members.beam_steel import MARGIN
from rcxl.members.checks import FAIL, Check, Checklist, status_of
from rcxl.members.common_checks import check_materials, list_beyond
from rcxl.members.links import Links, rounded_down
from rcxl.sections.outer_perimeter import outer_perimeter, outer_stress
from rcxl.sections.perimeter import Perimeter, Support, perimeter

MOST_LINES = 30
#: Chosen legs are at least this far apart along a line, and so are the lines.
_CLOSEST = 50.0
_NAMES = {
    "Column": "Punching",
    "Capital": "Punching outside the capital",
    "Drop panel": "Punching outside the drop panel",
}


class Connections(NamedTuple):
    """An element for each load case; `member` rises. N is what the column takes from the slab, which carries `p`.

    The moments are about the column's centre where `at_column`, and NaN where they are not given. `steel` holds
    `Stirrups` (the legs of one line, at the lines' spacing) or None, in so many `lines`; `h` may be NaN without it.
    `position` holds None where it is not known, and is then interior.
    """

    member: Array
    c1: Array
    c2: Array
    position: Array
    d: Array
    h: Array
    fc: Array
    drop: punching.Thickening
    capital: punching.Thickening
    steel: Array
    lines: Array
    studs: Mask
    fyw: Array
    N: Array
    p: Array
    M1: Array
    M2: Array
    at_column: Mask
    principal: Mask

    @property
    def column(self) -> Support:
        return punching.support(self.c1, self.c2, self.position)


def _sections(rec: Record, slabs: Connections) -> Iterator[tuple[punching.Section, Perimeter, punching.Punched]]:
    """Each critical section that any row has."""
    loads = slabs.N, slabs.p, np.nan_to_num(slabs.M1), np.nan_to_num(slabs.M2)
    for section in punching.sections(rec, slabs.column, slabs.d, slabs.drop, slabs.capital):
        if section.exists.any():
            yield (
                section,
                *punching.check_section(rec, section, slabs.column, loads, slabs.at_column, slabs.fc, slabs.principal),
            )


def check_connections(rec: Record, slabs: Connections) -> list[Check]:
    """Every check that the code asks of `rec.rows` connections in punching, each under its worst load case."""
    members = Checklist(rec)
    cases, links = members.cases(slabs.member), Links.of(slabs.steel)
    work, thickened = cases.work, ~np.isnan(slabs.drop.depth) | ~np.isnan(slabs.capital.depth)
    work.refuse(slabs.d >= slabs.h, "d = {d} must be less than h = {h}", d=(slabs.d, SIZE), h=(slabs.h, SIZE))
    work.refuse(links.spaced & thickened, "rcxl checks punching steel only without a drop panel or a capital")
    work.refuse(
        links.spaced & np.isnan(slabs.h + slabs.lines + slabs.fyw),
        "punching steel needs h, lines and fyw",
        code=UNREADABLE,
    )
    shown = work.towards("punching steel") if links.spaced.any() else work
    for section, line, found in _sections(shown, slabs):
        cases.pass_on(work)
        name = _NAMES[section.name]
        demand = found.ratio * found.Vr
        terms: Terms = {"v": demand / (line.u * line.d), "u": line.u, "d": line.d}
        shown.step("Ve", "Concentric shear that gives the same stress", demand, FORCE, "v u d", **terms)
        cases.at_most(name, demand, found.Vr, FORCE, "punching", where=section.exists & ~links.spaced)
        if section.name == "Column" and links.spaced.any():
            _check_steel(cases, slabs, links, line, found)
    cases.unchecked("Slab edges", "taken as interior: give position", missing(slabs.position))
    cases.unchecked("Moment transfer", "give M1 or M2", np.isnan(slabs.M1) & np.isnan(slabs.M2))
    check_materials(members, slabs.fc[starts_of(slabs.member)])
    members.unchecked("Openings", "PUNCH_OPENING gives the length that one takes away")
    list_beyond(members, "Bending of the slab")
    return members.checks


def _check_steel(cases: Checklist, slabs: Connections, links: Links, line: Perimeter, found: punching.Punched) -> None:
    rec, code, steeled = cases.work, rules.punching_steel(cases.rec.basis), links.spaced
    area = line.u * line.d
    demand = found.ratio * found.Vr
    cases.refuse(steeled & slabs.studs & (not _has_studs(rec)), "the code has no headed studs: use stirrups")
    most = (
        rules.punching(rec.basis).reinforced_strength(rec, found.Vr / area, line.d, slabs.h, slabs.fc, slabs.studs)
        * area
    )
    strength = code.steel_strength(rec, slabs.fyw)
    by_steel = links.legs * links.area * strength / (line.u * links.spacing)
    formula = "n Ab fs/(u s); fs is the steel's design strength"
    terms: Terms = {"n": links.legs, "Ab": links.area, "fs": strength, "u": line.u, "s": links.spacing}
    rec.step("vs", "Share of the steel", by_steel, STRESS, formula, **terms)
    by_concrete = code.concrete_share(rec, line, slabs.fc, slabs.studs)
    # Steel that is not needed takes nothing from the plain slab.
    resistance = np.maximum(np.minimum((by_concrete + by_steel) * area, most), found.Vr)
    terms = {"vc": by_concrete, "vmax": most / area, "u": line.u, "d": line.d, "V0": found.Vr}
    formula = "min(vc + vs, vmax) u d ≥ V0; V0 is the resistance without steel"
    rec.step("Vr", "Resistance with steel", resistance, FORCE, formula, **terms)
    cases.at_most("Punching", demand, resistance, FORCE, "punching steel", where=steeled)
    needed = steeled & exceeds(demand, found.Vr)
    cases.at_most(
        "Most punching with steel",
        demand,
        most,
        FORCE,
        "punching steel limit",
        where=needed,
        cause="thicken the slab or enlarge the column",
    )
    stress, strength = _outside(rec, slabs, found, links.spacing, slabs.lines)
    cases.at_most(
        "Punching outside the steel", stress, strength, STRESS, "outer perimeter", where=needed, cause="add lines"
    )
    least = code.least_stress(rec, slabs.fc, slabs.studs)
    cases.at_most("Least punching steel", least, by_steel, STRESS, "punching steel", where=needed & (least > 0))
    between_lines, between_legs = code.largest_spacings(rec, demand / area, line.d, slabs.fc, slabs.studs)
    rec.step("s,max", "Largest spacing of the lines", between_lines, SIZE, "k d", k=between_lines / line.d, d=line.d)
    cases.at_most("Spacing of the lines", links.spacing, between_lines, SIZE, "punching steel spacing", where=needed)
    first = _first_line(slabs)
    apart = rec.step("", "Spacing of the legs", first / links.legs, SIZE, "u/n", u=first, n=links.legs)
    rec.step("", "Largest spacing of the legs", between_legs, SIZE, "k d", k=between_legs / line.d, d=line.d)
    cases.at_most("Spacing along the first line", apart, between_legs, SIZE, "punching steel spacing", where=needed)
    cases.at_most(
        "Legs in a line",
        2 * _arms(slabs),
        links.legs,
        RATIO,
        "punching steel spacing",
        where=needed,
        cause="each arm needs two",
    )
    largest = code.largest_bar(line.d, slabs.studs)
    cases.at_most(
        "Size of the stirrups", links.diameter, largest, SIZE, "punching steel", where=needed & np.isfinite(largest)
    )


def _has_studs(rec: Record) -> bool:
    trial, one = rec.trial(1), np.ones(1)
    rules.punching(rec.basis).reinforced_strength(trial, one, one, one, one, one > 0)
    return not trial.refused[0]


def _arms(slabs: Connections) -> Array:
    """An arm runs from each face of the column that has slab before it."""
    return 4 - slabs.column.free_edges


def _first_line(slabs: Connections) -> Array:
    """The length of the line at d/2 from the column, where the first steel stands."""
    return perimeter(slabs.column, slabs.d).u


def _outside(
    rec: Record, slabs: Connections, found: punching.Punched, spacing: Array, lines: Array
) -> tuple[Array, Array]:
    """The stress at d/2 outside the last line, and the strength there. The load inside that line is not deducted."""
    code = rules.punching_steel(rec.basis)
    formula = "d/2 + (lines − 1) s + d/2"
    terms: Terms = {"d": slabs.d, "lines": lines, "s": spacing}
    reach = rec.step(
        "", "From the column to the outer perimeter", slabs.d + (lines - 1) * spacing, SIZE, formula, **terms
    )
    outer = outer_perimeter(slabs.column, reach)
    rec.step("uo", "Outer perimeter", outer.u, SIZE, "from the plan: round the ends of the arms")
    inner = perimeter(slabs.column, slabs.d)
    M1 = found.M1 - found.V * (outer.centroid[0] - inner.x.centroid)
    M2 = found.M2 - found.V * (outer.centroid[1] - inner.y.centroid)
    along, across = outer.sizes
    stress = outer_stress(
        outer, slabs.d, found.V, code.moment_share(along, across) * M1, code.moment_share(across, along) * M2
    )
    formula = "V/(uo d) | V/(uo d) + vm; vm is Σ γv M c/J at the worst corner, about its own centroid"
    terms = {"V": found.V, "d": slabs.d, "vm": stress - found.V / (outer.u * slabs.d)}
    rec.step("vo", "Greatest stress outside the steel", stress, STRESS, formula, **terms)
    return stress, code.outer_strength(rec, slabs.d, slabs.fc)


def design_steel(rec: Record, slabs: Connections, wanted: Mask) -> Connections:
    """The lightest steel that passes, in the `wanted` rows of connections that fail without any.

    Steel that has a size but no spacing keeps its size. Where none passes there is none, and the slab fails as it is.
    """
    basis, starts, code = rec.basis, starts_of(slabs.member), rules.punching_steel(rec.basis)
    rec = rec.trial(len(slabs.d))
    _, line, found = next(_sections(rec, slabs))
    stress = found.ratio * found.Vr / (line.u * line.d)

    def most(values: Array) -> Array:
        return np.maximum.reduceat(values, starts)[slabs.member]

    spacing, between_legs = code.largest_spacings(rec, most(stress), slabs.d, slabs.fc, slabs.studs)
    spacing = np.maximum(rounded_down(spacing, basis, 5.0), _CLOSEST)
    share = np.maximum(
        most(stress) * MARGIN - code.concrete_share(rec, line, slabs.fc, slabs.studs),
        code.least_stress(rec, slabs.fc, slabs.studs),
    )
    Av, arms = share * line.u * spacing / code.steel_strength(rec, slabs.fyw), _arms(slabs)
    lines = np.full(len(stress), np.nan)
    for count in range(MOST_LINES, 1, -1):
        outer, strength = _outside(rec, slabs, found, spacing, np.full_like(stress, count))
        lines = np.where(most(outer / strength) <= 1, count, lines)

    fewest = np.maximum(np.ceil(_first_line(slabs) / between_legs - SLACK), 2 * arms)
    room = np.minimum(_first_line(slabs) / _CLOSEST / 2, MOST_LEGS)
    largest, steel = code.largest_bar(slabs.d, slabs.studs), np.full(len(stress), None, dtype=object)
    needed = (
        wanted
        & exceeds(most(found.ratio), 1)
        & np.isfinite(lines + Av + slabs.h)
        & np.isnan(np.fmax(slabs.drop.depth, slabs.capital.depth))
    )
    for row in np.flatnonzero(needed).tolist():
        sizes = [slabs.steel[row].bar] if slabs.steel[row] else rules.detailing(basis).stirrup_bars(basis)
        options = [
            Stirrups(int(legs), bar, float(spacing[row]))
            for bar in sizes
            if (legs := arms[row] * math.ceil(max(Av[row] / bar.area, fewest[row]) / arms[row])) <= MOST_LEGS
            if not exceeds(bar.diameter, largest[row])
        ]
        steel[row] = min(
            options, key=lambda option: (option.legs > room[row], option.area * (1 + option.legs / 100)), default=None
        )
    designed = slabs._replace(steel=np.where(wanted, steel, slabs.steel), lines=np.where(wanted, lines, slabs.lines))
    fails = status_of(check_connections(rec.trial(len(starts)), designed), "Punching")[slabs.member] == FAIL
    unused = wanted & (fails | missing(steel))
    return designed._replace(
        steel=np.where(unused, np.array(None), designed.steel), lines=np.where(unused, np.nan, designed.lines)
    )

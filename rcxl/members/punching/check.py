"""The one check of a slab connection, and the design of its stirrups or studs."""

from collections.abc import Iterator

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, missing, objects, starts_of
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import FORCE, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.stirrups import MOST_LEGS, Stirrups
from rcxl.members.bars.links import Links
from rcxl.members.checks.check import FAIL, Check, status_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.strengths import type_named
from rcxl.members.punching import arms as punching_arms
from rcxl.members.punching import perimeters as punching
from rcxl.members.punching import radial as punching_radial
from rcxl.members.punching.model import CLOSEST, MOST_LINES, Connections, Needs
from rcxl.members.punching.perimeters import Punched, Section
from rcxl.sections.perimeter import Perimeter

__all__ = ["MOST_LINES", "Connections", "check_connections", "design_steel"]

_NAMES = {
    "Column": "Punching",
    "Capital": "Punching outside the capital",
    "Drop panel": "Punching outside the drop panel",
}


def _unbent(slabs: Connections) -> Mask:
    """Where nothing is said of the moments that the column takes."""
    return np.isnan(slabs.M1) & np.isnan(slabs.M2) & np.isnan(slabs.beta)


def _sections(rec: Record, slabs: Connections) -> Iterator[tuple[Section, Perimeter, Punched]]:
    """Each critical section that any row has. Without moments, a code that has a simple β takes that."""
    simple = _unbent(slabs) & rules.punching(rec.basis).BY_BETA
    M1, M2, beta = np.nan_to_num(slabs.M1), np.nan_to_num(slabs.M2), np.where(simple, punching.SIMPLE, slabs.beta)
    loads = punching.Loads(slabs.N, slabs.p, M1, M2, beta, slabs.at_column, slabs.principal)
    for section in punching.sections(rec, slabs.column, slabs.d, slabs.drop, slabs.capital, slabs.rho):
        if section.exists.any():
            yield section, *punching.check_section(rec, section, slabs.column, loads, slabs.fc)


def check_connections(rec: Record, slabs: Connections) -> list[Check]:
    """Every check that the code asks of `rec.rows` connections in punching, each under its worst load case."""
    members, code = Checklist(rec), rules.punching(rec.basis)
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
    cause = np.where(code.BY_BETA & np.isnan(slabs.rho), "give rho, without which the strength is the least", "")
    for section, line, found in _sections(shown, slabs):
        cases.pass_on(work)
        terms: Terms = {"v": found.demand / (line.u * line.d), "u": line.u, "d": line.d}
        shown.step("Ve", "Concentric shear that gives the same stress", found.demand, FORCE, "v u d", **terms)
        plain = section.exists & ~links.spaced
        cases.at_most(
            type_named(_NAMES[section.name], FORCE, "punching"), found.demand, found.Vr, where=plain, cause=cause
        )
        if not section.head and links.spaced.any():
            if plain.any():
                # The plain slabs' check has taken these steps, and their † clauses with them.
                next(_sections(shown, slabs))
            _check_steel(cases, slabs, links, line, found)
        if code.BY_BETA:
            demand, limit = punching.at_face(work, line, found, slabs.N, slabs.fc, section.head)
            name, remedy = f"Punching, at the {section.name.lower()}'s face", "thicken the slab or enlarge the support"
            cases.at_most(type_named(name, FORCE, "punching face"), demand, limit, where=section.exists, cause=remedy)
        elif not section.head:
            _check_top_steel(cases, slabs, section, line, found)
    _check_moments(cases, slabs)
    if code.BY_BETA:
        needs = "the support is as long as a wall: check each end with its own share of the load"
        cases.unchecked(type_named("Shear at the ends of the support"), needs, code.is_wall(slabs.column))
    cases.unchecked(type_named("Slab edges"), "taken as interior: give position", missing(slabs.position))
    check_materials(members, slabs.fc[starts_of(slabs.member)])
    members.unchecked(type_named("Openings"), "PUNCH_OPENING gives the length that one takes away")
    seismic = rules.seismic_punching.find(rec.basis)
    list_beyond(members, "Bending of the slab", *(seismic.BEYOND if seismic else ()), seismic=seismic is not None)
    return members.checks


def _check_top_steel(cases: Checklist, slabs: Connections, section: Section, line: Perimeter, found: Punched) -> None:
    """The least bending steel over a column that is highly stressed in punching."""
    code = rules.punching(cases.rec.basis)
    if code.BY_BETA:
        return
    applies, least = code.least_top_steel(cases.work, line, found.V, slabs.fc, slabs.fy + 0 * line.d)
    cases.at_most(
        type_named("Least top steel over the column", RATIO, "punching top steel"),
        least,
        section.rho,
        where=applies,
        unknown=np.isnan(least + section.rho),
        needs="give rho and fy",
    )


def _check_moments(cases: Checklist, slabs: Connections) -> None:
    """Whether the moments are known, and whether the slab can pass them to a column at its edge."""
    code = rules.punching(cases.rec.basis)
    if not code.BY_BETA:
        cases.unchecked(type_named("Moment transfer"), "give M1 or M2", _unbent(slabs))
        return
    simple = "the simple β holds only if the structure is braced and its spans are within 25 %: give M1 or M2"
    cases.unchecked(type_named("Moment transfer"), simple, _unbent(slabs))
    if not slabs.column.free_edges.any():
        return
    head = punching.sections(cases.rec.trial(len(slabs.d)), slabs.column, slabs.d, slabs.drop, slabs.capital)[1]
    limits = code.edge_moments(cases.work, head.support, head.d, slabs.fc)
    for name, M, limit in zip(("M1", "M2"), (slabs.M1, slabs.M2), limits, strict=True):
        cases.at_most(
            type_named(f"Moment across the free edge, {name}", MOMENT, "edge moment"),
            abs(M),
            limit,
            where=~np.isnan(limit) & ~_unbent(slabs),
            unknown=np.isnan(M),
            needs=f"give {name}",
            cause="limit it to this, and design the span for the rest",
            again=name == "M2",
        )


def _check_steel(cases: Checklist, slabs: Connections, links: Links, line: Perimeter, found: Punched) -> None:
    rec, code, steeled = cases.work, rules.punching_steel(cases.rec.basis), links.spaced
    area, demand = line.u * line.d, found.demand
    cases.refuse(steeled & slabs.studs & (not _has_studs(rec)), "the code has no headed studs: use stirrups")
    strongest = rules.punching(rec.basis).reinforced_strength(
        rec, found.Vr / area, line.d, slabs.h, slabs.fc, slabs.studs
    )
    if code.RADIAL:
        by_concrete, by_steel = punching_radial.shares(rec, code, slabs, links, line, found)
    else:
        by_concrete, by_steel = punching_arms.shares(rec, code, slabs, links, line)
    # Steel that is not needed takes nothing from the plain slab.
    resistance = np.maximum(np.minimum(by_concrete + by_steel, strongest) * area, found.Vr)
    terms: Terms = {"vc": by_concrete, "vmax": strongest, "u": line.u, "d": line.d, "V0": found.Vr}
    formula = "min(vc + vs, vmax) u d ≥ V0; V0 is the resistance without steel"
    rec.step("Vr", "Resistance with steel", resistance, FORCE, formula, **terms)
    cases.at_most(type_named("Punching", FORCE, "punching steel"), demand, resistance, where=steeled)
    needed, cause = steeled & exceeds(demand, found.Vr), "thicken the slab or enlarge the column"
    name = "Most punching with steel"
    cases.at_most(type_named(name, FORCE, "punching steel limit"), demand, strongest * area, where=needed, cause=cause)
    if code.RADIAL:
        punching_radial.check_layout(cases, code, slabs, links, line, found, needed)
    else:
        punching_arms.check_layout(cases, code, slabs, links, line, found, needed)
    if (least := code.least_reach(rec, line.d, slabs.h)).any():
        reach = code.FIRST_LINE * line.d + (slabs.lines - 1) * links.spacing
        terms = {"d": line.d, "lines": slabs.lines, "s": links.spacing}
        rec.step("", "Distance to the last line", reach, SIZE, f"{code.FIRST_LINE:g} d + (lines − 1) s", **terms)
        cases.at_most(
            type_named("Reach of the steel", SIZE, "punching steel reach"),
            least,
            reach,
            where=needed,
            cause="add lines",
        )


def _has_studs(rec: Record) -> bool:
    trial, one = rec.trial(1), np.ones(1)
    rules.punching(rec.basis).reinforced_strength(trial, one, one, one, one, one > 0)
    return not trial.refused[0]


def _lightest(rec: Record, needs: Needs, given: Array, wanted: Mask) -> Array:
    """`Stirrups` in the `wanted` rows, or None. Legs that crowd the first line are a last resort."""
    usual = rules.detailing(rec.basis).stirrup_bars(rec.basis)
    sizes = list(dict.fromkeys([*usual, *(steel.bar for steel in given[wanted].tolist() if steel)]))
    diameters, areas = (np.array([[getattr(bar, name)] for bar in sizes]) for name in ("diameter", "area"))
    kept = np.array(
        [sizes.index(steel.bar) if steel and keep else -1 for steel, keep in zip(given, wanted, strict=True)]
    )
    place = np.arange(len(sizes))[:, None]
    legs = needs.multiple * np.ceil(np.maximum(needs.Av / areas, needs.fewest) / needs.multiple)
    allowed = np.where(kept < 0, place < len(usual), place == kept)
    allowed &= wanted & (legs <= MOST_LEGS) & ~exceeds(diameters, needs.largest)
    crowded = legs > needs.first / CLOSEST / 2
    best = np.where(allowed, 1e9 * crowded + legs * areas * (1 + legs / 100), np.inf).argmin(0)
    steel, rows = np.full(len(given), None, dtype=object), np.flatnonzero(allowed.any(0))
    chosen = zip(legs[best[rows], rows].tolist(), best[rows].tolist(), needs.spacing[rows].tolist(), strict=True)
    steel[rows] = objects([Stirrups(int(count), sizes[size], spacing) for count, size, spacing in chosen])
    return steel


def design_steel(rec: Record, slabs: Connections, wanted: Mask) -> Connections:
    """The lightest steel that passes, in the `wanted` rows of connections that fail without any.

    Steel that has a size but no spacing keeps its size. Where none passes there is none, and the slab fails as it is.
    """
    starts, code = starts_of(slabs.member), rules.punching_steel(rec.basis)
    shown, rec = rec, rec.trial(len(slabs.d))
    _, line, found = next(_sections(rec, slabs))
    if code.RADIAL:
        needs = punching_radial.needs(rec, code, slabs, line, found)
    else:
        needs = punching_arms.needs(rec, code, slabs, line, found)
    plain = np.isnan(np.fmax(slabs.drop.depth, slabs.capital.depth))
    needed = wanted & plain & exceeds(slabs.most(found.ratio), 1)
    too_far = f"No steel is chosen: even outside {MOST_LINES} lines the stress would be too high"
    shown.note((needed & np.isnan(needs.lines))[starts], too_far)
    steel = _lightest(rec, needs, slabs.steel, needed & np.isfinite(needs.lines + needs.Av + slabs.h))
    designed = slabs._replace(
        steel=np.where(wanted, steel, slabs.steel), lines=np.where(wanted, needs.lines, slabs.lines)
    )
    checks = check_connections(rec.trial(len(starts)), designed)
    fails = (
        status_of(checks, type_named("Punching"), type_named("Punching, at the column's face"))[slabs.member] == FAIL
    )
    too_high = "No steel is chosen: the stress is more than steel may carry, so thicken the slab or enlarge the column"
    shown.note((needed & fails & np.isfinite(needs.lines))[starts], too_high)
    unused = wanted & (fails | missing(steel))
    return designed._replace(
        steel=np.where(unused, np.array(None), designed.steel), lines=np.where(unused, np.nan, designed.lines)
    )

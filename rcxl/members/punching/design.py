"""The lightest stirrups or studs with which a slab connection passes its check."""

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, missing, objects, starts_of
from rcxl.core.basis import Basis
from rcxl.core.record import Record
from rcxl.materials.stirrups import MOST_LEGS, Stirrups
from rcxl.members.bars.links import Links
from rcxl.members.checks.check import FAIL, status_of
from rcxl.members.checks.strengths import PUNCHING
from rcxl.members.punching.check import AT_FACE, check_connections
from rcxl.members.punching.earthquake import with_overstrength
from rcxl.members.punching.inputs import MOST_LINES, SlabConnections
from rcxl.members.punching.sections import AT_COLUMN, check_critical_section, critical_sections
from rcxl.members.punching.steel.check import steel_layout
from rcxl.members.punching.steel.terms import CLOSEST_LINES, SteelNeeded

_TOO_FAR = f"No steel is chosen: even outside {MOST_LINES} lines the stress would be too high"
_TOO_HIGH = "No steel is chosen: the stress is more than steel may carry, so thicken the slab or enlarge the column"
#: Ranks the legs that crowd the first line after all the others.
_CROWDED = 1e9


def unspaced_steel(connections: SlabConnections) -> Free:
    """Say what is left to a design. Steel is blank until it has a spacing or is "none"; its lines go with it."""
    first = connections.first_rows()
    unspaced = ~Links.of(first.steel).spaced & ~first.unreinforced
    return Free.where_blank(connections).replace(steel=unspaced, lines=unspaced)


def design_connections(rec: Record, given: SlabConnections, free: Free) -> SlabConnections:
    """Choose the lightest steel that passes, where it is `free` and the slab fails without any.

    Steel that has a size but no spacing keeps its size. Where none passes there is none, and the slab fails as it is.
    """
    connections, case = with_overstrength(rec.silent(), given)
    member = connections.member
    first_cases = starts_of(member)
    wanted = free.steel[member]
    trial = rec.trial(len(member))
    column = check_critical_section(trial, connections, critical_sections(trial, connections).column)
    needs = steel_layout(connections, column).needed(trial)
    overloaded = wanted & ~connections.thickened & exceeds(connections.worst(column.ratio), 1)
    rec.note((overloaded & np.isnan(needs.lines))[first_cases], _TOO_FAR)
    possible = overloaded & np.isfinite(needs.lines + needs.Av + connections.h)
    steel = _lightest_legs(rec.basis, needs, connections.steel, possible)
    rows = starts_of(case)
    steel = np.where(wanted, steel, connections.steel)
    lines = np.where(wanted, needs.lines, connections.lines)
    chosen = given.replace(steel=steel[rows], lines=lines[rows])

    checks = check_connections(rec.trial(), chosen)
    fails = status_of(checks, PUNCHING, AT_FACE[AT_COLUMN])[member] == FAIL
    rec.note((overloaded & fails & np.isfinite(needs.lines))[first_cases], _TOO_HIGH)
    without = wanted & (fails | missing(steel))
    steel = np.where(without, np.array(None), steel)
    lines = np.where(without, np.nan, lines)
    return given.replace(steel=steel[rows], lines=lines[rows])


def _lightest_legs(basis: Basis, needs: SteelNeeded, given: Array, where: Mask) -> Array:
    """Choose `Stirrups` in some rows, of the `given` size or else of a usual one; None in the others."""
    usual = rules.detailing(basis).stirrup_bars(basis)
    given_bars = {row: given[row].bar for row in np.flatnonzero(where).tolist() if given[row]}
    sizes = list(dict.fromkeys([*usual, *given_bars.values()]))
    # Axes: size, load case.
    allowed = np.zeros((len(sizes), len(given)), dtype=bool)
    allowed[: len(usual)] = where
    for row, bar in given_bars.items():
        allowed[:, row] = [size == bar for size in sizes]
    diameters = np.array([bar.diameter for bar in sizes])[:, None]
    areas = np.array([bar.area for bar in sizes])[:, None]
    legs = needs.multiple * np.ceil(np.maximum(needs.Av / areas, needs.fewest) / needs.multiple)
    allowed &= (legs <= MOST_LEGS) & ~exceeds(diameters, needs.largest)

    crowded = legs > needs.first_line / CLOSEST_LINES / 2
    # Each leg adds 1 % for its fixing, so that of equal areas the fewer legs win.
    cost = np.where(crowded, _CROWDED, 0) + legs * areas * (1 + legs / 100)
    rows = np.flatnonzero(allowed.any(0))
    best = np.where(allowed, cost, np.inf).argmin(0)[rows]
    chosen = zip(legs[best, rows].tolist(), best.tolist(), needs.spacing[rows].tolist(), strict=True)
    steel = np.full(len(given), None)
    steel[rows] = objects([Stirrups(int(count), sizes[size], spacing) for count, size, spacing in chosen])
    return steel

"""The one check of a slab connection."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, exceeds, missing
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import FORCE, MOMENT, RATIO
from rcxl.core.record import Record, Terms
from rcxl.members.checks import strengths
from rcxl.members.checks.check import Check, CheckType, Texts
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.cover import LEAST_FOR_DURABILITY, SLAB_COVER
from rcxl.members.punching.earthquake import list_unknown_earthquake, with_overstrength
from rcxl.members.punching.inputs import SlabConnections
from rcxl.members.punching.perimeters import PerimeterCheck, refuse_deep
from rcxl.members.punching.sections import (
    AT_CAPITAL,
    AT_COLUMN,
    AT_DROP_PANEL,
    CriticalSection,
    check_critical_section,
    critical_sections,
)
from rcxl.members.punching.steel.check import check_punching_steel

ON_PERIMETER = {
    AT_COLUMN: strengths.PUNCHING,
    AT_CAPITAL: strengths.PUNCHING_OUTSIDE_CAPITAL,
    AT_DROP_PANEL: strengths.PUNCHING_OUTSIDE_DROP,
}
AT_FACE = {
    part: strengths.PUNCHING.citing("punching face").at(f"at the {part.lower()}'s face") for part in ON_PERIMETER
}
LEAST_TOP_STEEL = CheckType("Least top steel over the column", RATIO, "punching top steel")
EDGE_MOMENT = CheckType(
    "Moment across the free edge", MOMENT, "edge moment", remedy="limit it to this, and design the span for the rest"
)
MOMENT_TRANSFER = CheckType("Moment transfer")
ENDS_OF_SUPPORT = CheckType("Shear at the ends of the support")
SLAB_EDGES = CheckType("Slab edges")
OPENINGS = CheckType("Openings")
INTEGRITY_STEEL = CheckType("Integrity steel")

#: No top bar over a column is thinner than this.
_THIN_BAR = 10.0


def check_connections(rec: Record, given: SlabConnections) -> list[Check]:
    """Make every check that the code asks of `rec.rows` connections, each under its worst load case."""
    members = Checklist(rec)
    connections, case = with_overstrength(rec.towards("punching steel") if given.links.spaced.any() else rec, given)
    cases = members.cases(connections.member)
    check_load_transfer(cases, connections)
    list_long_supports(cases, connections)
    cases.unchecked(SLAB_EDGES, "taken as interior: give position", missing(connections.position), give="position")
    members.checks[:] = [check._replace(case=case[check.case]) for check in members.checks]

    first = given.first_rows()
    check_materials(members, first.fc, fyw=np.where(first.links.spaced, first.fyw, np.nan))
    _check_room_for_cover(members, first)
    members.unchecked(OPENINGS, "PUNCH_OPENING gives the length that one takes away")
    members.unchecked(INTEGRITY_STEEL, "bottom bars must pass through the column")
    if seismic := rules.seismic_punching.find(rec.basis):
        list_unknown_earthquake(members, given)
        list_beyond(members, "Bending of the slab", *seismic.BEYOND, seismic=True)
    else:
        list_beyond(members, "Bending of the slab")
    return members.checks


def _check_room_for_cover(members: Checklist, connections: SlabConnections) -> None:
    """Fail a slab whose h and d leave too little cover even for thin bars indoors. No other cover is listed."""
    count = len(connections.d)
    most = connections.h - connections.d - _THIN_BAR / 2
    mildest = Durability(fc=connections.fc, given=LEAST_FOR_DURABILITY, slab=True)
    indoors = np.full(count, "interior", dtype=object)
    code = rules.slabs(connections.basis)
    least = code.least_cover(members.rec.trial(count), indoors, np.full(count, _THIN_BAR), mildest)
    cause = "h − d leaves too little for any bars: lessen d, or enlarge h"
    members.at_most(SLAB_COVER, least, most, where=exceeds(least, most), cause=cause)


def check_load_transfer(cases: Checklist, connections: SlabConnections, place: str = "") -> None:
    """Check that the slab passes its load and its moments to the column at this `place` of a larger member."""
    work = cases.work
    _refuse_inputs(work, connections)
    reinforced = connections.links.spaced
    shown = work.towards("punching steel") if reinforced.any() else work
    for section in critical_sections(shown, connections).existing:
        perimeter = check_critical_section(shown, connections, section)
        cases.pass_on(work)
        Ve = perimeter.shear.Ve
        terms: Terms = {"v": Ve / perimeter.area, "u": perimeter.line.u, "d": perimeter.line.d}
        shown.step("Ve", "Concentric shear that gives the same stress", Ve, FORCE, "v u d", **terms)
        plain = section.exists & ~reinforced
        remedy = _remedy_without_rho(connections)
        cases.at_most(_at_connection(place, ON_PERIMETER[section.part]), Ve, perimeter.Vr, where=plain, cause=remedy)
        if section.part == AT_COLUMN and reinforced.any():
            if plain.any():
                # The plain slabs' check has taken these steps, and their † clauses with them.
                check_critical_section(shown, connections, section)
            check_punching_steel(cases, connections, perimeter)
        _check_support_face(cases, connections.fc, section, perimeter, place)
        if section.part == AT_COLUMN:
            _check_top_steel(cases, connections, section, perimeter, place)
    _list_absent_moments(cases, connections, place)
    _check_edge_moments(cases, connections, place)


def _list_absent_moments(cases: Checklist, connections: SlabConnections, place: str) -> None:
    """List a connection without moments. One across a free edge cannot be none, so there it is missing."""
    free_edges = connections.column.free_edges
    without_beta = np.isnan(connections.beta)
    lacks_M1 = (free_edges > 0) & np.isnan(connections.M1) & without_beta
    lacks_M2 = (free_edges == 2) & np.isnan(connections.M2) & without_beta
    give = np.select([lacks_M1 & lacks_M2, lacks_M1, lacks_M2], ["M1 and M2", "M1", "M2"], "").astype(object)
    needs = np.where(connections.without_moments, rules.punching(connections.basis).WITHOUT_MOMENTS, "give " + give)
    absent = connections.without_moments | lacks_M1 | lacks_M2
    cases.unchecked(_at_connection(place, MOMENT_TRANSFER), needs, absent, give=give)


def list_long_supports(cases: Checklist, connections: SlabConnections) -> None:
    """List the supports that are too long for the code's perimeter."""
    needs = "the support is as long as a wall: check each end with its own share of the load"
    cases.unchecked(ENDS_OF_SUPPORT, needs, rules.punching(connections.basis).is_wall(connections.column))


def _at_connection(place: str, type: CheckType) -> CheckType:
    """Give a requirement at the connection in this place, and at its own place within that."""
    return type.at(" ".join(filter(None, (place, type.place))))


def _refuse_inputs(work: Record, connections: SlabConnections) -> None:
    """Refuse a slab that is thinner than its effective depth, and steel that cannot be checked."""
    refuse_deep(work, connections.d, connections.h)
    reinforced = connections.links.spaced
    work.refuse(reinforced & connections.thickened, "rcxl checks punching steel only without a drop panel or a capital")
    incomplete = np.isnan(connections.h + connections.lines + connections.fyw)
    work.refuse(reinforced & incomplete, "punching steel needs h, lines and fyw", code=UNREADABLE)


def _remedy_without_rho(connections: SlabConnections) -> Texts:
    """Say where a failure may be only for want of the top steel's ratio."""
    if not rules.punching(connections.basis).STRENGTH_COUNTS_TOP_STEEL:
        return ""
    return np.where(np.isnan(connections.rho), "give rho, without which the strength is the least", "")


def _check_support_face(
    cases: Checklist, fc: Array, section: CriticalSection, perimeter: PerimeterCheck, place: str
) -> None:
    """Check the concrete at the face of the support, if the code does."""
    code = rules.punching(cases.rec.basis)
    face = code.face_shear(cases.work, perimeter.line, fc, perimeter.shear, section.round_a_head)
    if face is None:
        return
    at_face = _at_connection(place, AT_FACE[section.part])
    remedy = "thicken the slab or enlarge the support"
    cases.at_most(at_face, face.demand, face.resistance, where=section.exists, cause=remedy)


def _check_top_steel(
    cases: Checklist,
    connections: SlabConnections,
    section: CriticalSection,
    perimeter: PerimeterCheck,
    place: str,
) -> None:
    """Check the least bending steel over a column that is highly stressed in punching."""
    code = rules.punching(connections.basis)
    # The steel counts for no more than the code allows, and that grade is the most favourable where none is given.
    fy = np.fmin(connections.fy, rules.materials(connections.basis).strength_limits(connections.basis).most_fy)
    applies, least = code.least_top_steel(cases.work, perimeter.line, perimeter.shear.V, connections.fc, fy)
    no_rho = np.isnan(section.rho)
    no_fy = np.isnan(connections.fy)
    give = np.select([no_rho & no_fy, no_rho], ["rho and fy", "rho"], "fy").astype(object)
    cases.at_most(
        _at_connection(place, LEAST_TOP_STEEL),
        least,
        section.rho,
        where=applies,
        unknown=no_rho | (no_fy & ~exceeds(least, section.rho)),
        give=give,
        needs="give " + give,
    )


def _check_edge_moments(cases: Checklist, connections: SlabConnections, place: str) -> None:
    """Check the moments that the slab passes across a free edge, to the column or its capital, if the code does."""
    if not connections.column.free_edges.any():
        return
    head = critical_sections(cases.rec.trial(len(connections.member)), connections).capital
    most = rules.punching(connections.basis).edge_moments(cases.work, head.support, head.d, connections.fc)
    if most is None:
        return

    def check_moment(name: str, M: Array, limit: Array, again: bool) -> None:
        """Check the moment of this name, where a free edge lies across it."""
        cases.at_most(
            _at_connection(place, EDGE_MOMENT.at(name)),
            abs(M),
            limit,
            where=~np.isnan(limit) & ~connections.without_moments,
            unknown=np.isnan(M),
            give=name,
            needs=f"give {name}",
            again=again,
        )

    check_moment("M1", connections.M1, most.M1, again=False)
    check_moment("M2", connections.M2, most.M2, again=True)

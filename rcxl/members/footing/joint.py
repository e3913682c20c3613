"""The foot of a column or wall on its footing: bearing on the concrete, the dowels and their anchorage."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, take
from rcxl.core.quantities import AREA, FORCE, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.footing.model import FootingLoads, Footings, under, worst_cases
from rcxl.members.footing.slab import Span
from rcxl.members.strip.anchorage import bond_of
from rcxl.sections.foundation import ColumnFoot, Use


class JointLoads(NamedTuple):
    """Each member's greatest compression and tension with their cases, and what else its strength cases hold."""

    exists: Mask
    pushed: Array
    pushed_in: Array
    pulled: Array
    pulled_in: Array
    #: Whether the joint opens on one side, and whether a moment or a shear crosses it.
    opens: Mask
    bent: Mask


def joint_loads(footings: Footings, loads: FootingLoads) -> JointLoads:
    rows = np.flatnonzero(loads.serve(Use.STRENGTH) & ~loads.twin)
    own, column = take(loads, rows), footings.column
    (pushed_in, exists), (pulled_in, _) = (worst_cases(loads, rows, sign * own.N) for sign in (1, -1))
    about_y, about_x = abs(own.My) / column.c1[own.member], abs(own.Mx) / column.c2[own.member]
    kern = np.where(column.round[own.member], 8 * np.hypot(about_y, about_x), 6 * (about_y + about_x))

    def anywhere(where: Mask) -> Mask:
        return np.bincount(own.member[where], minlength=len(exists)) > 0

    pushed, pulled = np.maximum(loads.N[pushed_in], 0), np.maximum(-loads.N[pulled_in], 0)
    bent = anywhere((kern > 0) | (own.Vx != 0) | (own.Vy != 0))
    return JointLoads(exists, pushed, pushed_in, pulled, pulled_in, anywhere(kern > own.N), bent)


def foot_of(footings: Footings, spans: tuple[Span, Span]) -> ColumnFoot:
    column, (c1, c2) = footings.column, footings.column.sides
    return ColumnFoot(
        area=c1 * c2,
        sides=(column.c1, column.c2),
        margins=(spans[0].clear, spans[1].clear),
        wall=footings.base.strip,
        h=footings.base.h,
        fc=footings.fc,
        fc_column=column.fc,
        fy=footings.fy,
    )


def needed_dowels(rec: Record, foot: ColumnFoot, loads: JointLoads, bearing: Array) -> Array:
    """The least area; that for the load above the concrete's `bearing`; and that for all of a tension."""
    code = rules.footings(rec.basis)
    least, (pushing, pulling) = code.least_dowels(rec, foot, loads.pushed), code.dowel_strengths(rec, foot)
    value = np.maximum(least, np.maximum((loads.pushed - bearing) / pushing, loads.pulled / pulling))
    terms: Terms = {"N": loads.pushed, "Nt": loads.pulled, "Br": (bearing, FORCE), "fsc": pushing, "fst": pulling}
    formula = "max(As,min, (N − Br)/fsc) | max(As,min, (N − Br)/fsc, Nt/fst); Nt is the greatest tension"
    return rec.step("As,req", "Dowels needed", value, AREA, formula, **terms)


def dowel_length(rec: Record, footings: Footings, used: Array, opens: Mask) -> Array:
    """In compression, by the share that is `used`; where the joint opens also in full tension, with a hook."""
    code, size = rules.anchorage(rec.basis), np.nan_to_num(footings.dowel_size, nan=16)
    # Inside the footing a dowel has concrete all round it.
    bond = bond_of(rec, size, footings.fc, footings.fy, used, 6 * size, 6.1 * size)
    pushed = code.compression(rec, bond)
    if not opens.any():
        return pushed
    pulled = code.hooked(rec, bond._replace(used=np.ones_like(size)), opens, np.zeros_like(opens))
    value = np.where(opens, np.maximum(pushed, pulled), pushed)
    return rec.step(
        "", "Length needed", value, SIZE, "max(lc, lt); the joint opens | lc", lc=(pushed, SIZE), lt=(pulled, SIZE)
    )


def embedment(rec: Record, footings: Footings) -> Array:
    """Of dowels that stand on the bottom bars."""
    along_x, along_y = footings.bars_x.diameter, np.nan_to_num(footings.bars_y.diameter)
    terms: Terms = {"h": footings.base.h, "cover": footings.cover, "Øx": along_x, "Øy": along_y}
    value = footings.base.h - footings.cover - along_x - along_y
    return rec.step("", "Depth to the bottom bars", value, SIZE, "h − cover − Øx − Øy", **terms)


def _check_crowding(members: Checklist, footings: Footings, foot: ColumnFoot, where: Mask) -> None:
    """Dowels stand in the column, so they are held to its most steel. It is listed only where it fails."""
    rho = rules.columns(members.rec.basis).most_ratio(np.zeros_like(where))
    if (crowded := where & exceeds(footings.dowel_area, rho * foot.area)).any():
        most = members.work.step("As,max", "Most dowels", rho * foot.area, AREA, "ρmax Ag", ρmax=rho, Ag=foot.area)
        name, cause = "Maximum steel, dowels", "enlarge the column or the wall, or give its fc_column"
        members.at_most(type_named(name, AREA, "column steel"), footings.dowel_area, most, where=crowded, cause=cause)


def check_joint(members: Checklist, footings: Footings, spans: tuple[Span, Span], loads: FootingLoads) -> None:
    work, code = members.work, rules.footings(members.rec.basis)
    joint, foot = joint_loads(footings, loads), foot_of(footings, spans)
    cast, dowelled = joint.exists & ~footings.column.masonry, ~np.isnan(footings.dowel_area)
    bearing = code.concrete_bearing(work, foot)
    limit = bearing
    if dowelled.any():
        strength = code.dowel_strengths(work, foot)[0]
        limit = bearing + np.nan_to_num(footings.dowel_area) * strength
        formula = "Br + As fsc; As is the dowels' area"
        work.step("Nr", "Strength of the joint", limit, FORCE, formula, As=footings.dowel_area, fsc=strength)
    with under(members, joint.pushed_in):
        cause = "give dowels that carry the excess, or enlarge the column"
        name = "Bearing on the concrete"
        members.at_most(type_named(name, FORCE, "concrete bearing"), joint.pushed, limit, where=cast, cause=cause)
    needed = needed_dowels(work, foot, joint, bearing)
    needs = "give dowels"
    members.at_most(
        type_named("Dowels", AREA, "dowels"), needed, footings.dowel_area, where=cast, unknown=~dowelled, needs=needs
    )
    if dowelled.any():
        length = dowel_length(work, footings, needed / footings.dowel_area, joint.opens)
        members.at_most(
            type_named("Anchorage, dowels", SIZE, "dowel anchorage"),
            length,
            embedment(work, footings),
            where=cast & dowelled,
            cause="enlarge h, or use thinner dowels",
        )
        _check_crowding(members, footings, foot, cast)
    needs = "check the column's foot with its dowels by COL_CHECK or WALL_CHECK"
    members.unchecked(type_named("Moment and shear across the joint"), needs, cast & joint.bent)
    members.unchecked(type_named("Bearing of the masonry"), "rcxl's check does not cover this", footings.column.masonry)

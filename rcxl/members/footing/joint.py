"""The foot of a column or wall on its footing: bearing on the concrete, the dowels and their anchorage."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, take
from rcxl.core.quantities import AREA, FORCE, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.footing.inputs import SpreadFootings
from rcxl.members.footing.loads import FootingLoads, governed_by
from rcxl.members.footing.spans import FootingSpans
from rcxl.members.strip.anchorage import good_bond
from rcxl.sections.foundation import ColumnFoot

CONCRETE_BEARING = CheckType(
    "Bearing on the concrete",
    FORCE,
    "concrete bearing",
    remedy="give dowels that carry the excess, or enlarge the column",
)
DOWEL_AREA = CheckType("Dowels", AREA, "dowels")
DOWEL_ANCHORAGE = CheckType(
    "Anchorage", SIZE, "dowel anchorage", place="dowels", remedy="enlarge h, or use thinner dowels", cured_by=("h",)
)
MOST_DOWELS = CheckType(
    "Maximum steel",
    AREA,
    "column steel",
    place="dowels",
    remedy="enlarge the column or the wall, or give its fc_column",
)
ACROSS_THE_JOINT = CheckType("Moment and shear across the joint")
MASONRY_BEARING = CheckType("Bearing of the masonry")

#: The diameter that keeps the arithmetic harmless where there are no dowels, in mm.
_STAND_IN_DIAMETER = 16
#: No dowel is thinner than this, in mm.
_THINNEST_BAR = 6.0


class FootLoads(NamedTuple):
    """What the strength cases bring to the foot of each column."""

    has_case: Mask
    #: The greatest compression with the place of its case, and the greatest tension.
    compression: Array
    compression_case: Array
    tension: Array
    #: Whether the joint opens on one side, and whether a moment or a shear crosses it.
    opens: Mask
    bent: Mask


def foot_loads(footings: SpreadFootings, loads: FootingLoads) -> FootLoads:
    """Gather each footing's strength cases into what its joint goes by."""
    cases = loads.on_concrete
    factored = take(loads, cases)
    compression_case = loads.worst(cases, factored.N)
    tension_case = loads.worst(cases, -factored.N)

    # This is the least compression that keeps the resultant within the kern of the column's section.
    about_y = abs(factored.My) / footings.c1[factored.member]
    about_x = abs(factored.Mx) / footings.column_length[factored.member]
    round_column = footings.round_column[factored.member]
    closing_force = np.where(round_column, 8 * np.hypot(about_y, about_x), 6 * (about_y + about_x))
    bent = (closing_force > 0) | (factored.Vx != 0) | (factored.Vy != 0)
    return FootLoads(
        has_case=loads.in_any(cases),
        compression=np.maximum(loads.N[compression_case], 0),
        compression_case=compression_case,
        tension=np.maximum(-loads.N[tension_case], 0),
        opens=loads.in_any(cases[closing_force > factored.N]),
        bent=loads.in_any(cases[bent]),
    )


def column_foot(footings: SpreadFootings, spans: FootingSpans) -> ColumnFoot:
    """Describe the foot of the column as the code's provisions take it."""
    column_x, column_y = footings.column_sides
    x, y = spans
    return ColumnFoot(
        area=column_x * column_y,
        sides=(footings.c1, footings.column_length),
        margins=(x.clear, y.clear),
        wall=footings.is_strip,
        h=footings.h,
        fc=footings.fc,
        fc_column=footings.fc_column,
        fy=footings.fy,
    )


def needed_dowels(rec: Record, foot: ColumnFoot, loads: FootLoads, bearing: Array) -> Array:
    """Work out the dowels' area: the least allowed, that for the load above the `bearing`, or that for a tension."""
    code = rules.footings(rec.basis)
    least = code.least_dowels(rec, foot, loads.compression)
    fsc, fst = code.dowel_strengths(rec, foot)
    As = np.maximum(least, np.maximum((loads.compression - bearing) / fsc, loads.tension / fst))
    terms: Terms = {"N": loads.compression, "Nt": loads.tension, "Br": (bearing, FORCE), "fsc": fsc, "fst": fst}
    formula = "max(As,min, (N − Br)/fsc) | max(As,min, (N − Br)/fsc, Nt/fst); Nt is the greatest tension"
    return rec.step("As,req", "Dowels needed", As, AREA, formula, **terms)


def dowel_length(rec: Record, footings: SpreadFootings, used: Array, opens: Mask) -> Array:
    """Work out the anchorage in compression, by the share `used`; where the joint opens, also a hook's in tension."""
    code = rules.anchorage(rec.basis)
    diameter = np.nan_to_num(footings.dowels.diameter, nan=_STAND_IN_DIAMETER)
    # Inside the footing a dowel has concrete all round it.
    bond = good_bond(
        rec, diameter=diameter, fc=footings.fc, fy=footings.fy, used=used, cover=6 * diameter, gap=6.1 * diameter
    )
    lc = code.compression(rec, bond)
    if not opens.any():
        return lc
    lt = code.hooked(rec, bond._replace(used=np.ones_like(diameter)), opens, np.zeros_like(opens))
    length = np.where(opens, np.maximum(lc, lt), lc)
    formula = "max(lc, lt); the joint opens | lc"
    return rec.step("", "Length needed", length, SIZE, formula, lc=(lc, SIZE), lt=(lt, SIZE))


def dowel_embedment(rec: Record, footings: SpreadFootings) -> Array:
    """Work out the length in the footing of dowels that stand on its bottom bars."""
    along_x = footings.bars_x.diameter
    along_y = np.nan_to_num(footings.bars_y.diameter)
    depth = footings.h - footings.cover - along_x - along_y
    terms: Terms = {"h": footings.h, "cover": footings.cover, "Øx": along_x, "Øy": along_y}
    return rec.step("", "Depth to the bottom bars", depth, SIZE, "h − cover − Øx − Øy", **terms)


def check_column_foot(members: Checklist, footings: SpreadFootings, spans: FootingSpans, loads: FootingLoads) -> None:
    """Check the joint under a column or a wall of concrete, and list what is left out of any joint."""
    work = members.work
    at_foot = foot_loads(footings, loads)
    foot = column_foot(footings, spans)
    cast = at_foot.has_case & ~footings.masonry
    area = footings.dowels.area
    not_given = np.isnan(area)
    dowelled = area > 0

    bearing = rules.footings(work.basis).concrete_bearing(work, foot)
    strength = _with_dowels(work, foot, bearing, area) if dowelled.any() else bearing
    with governed_by(members, at_foot.compression_case):
        members.at_most(CONCRETE_BEARING, at_foot.compression, strength, where=cast)

    needed = needed_dowels(work, foot, at_foot, bearing)
    members.at_most(DOWEL_AREA, needed, area, where=cast, unknown=not_given, give="dowels", needs="give dowels")
    if dowelled.any():
        length = dowel_length(work, footings, needed / area, at_foot.opens)
        members.at_most(DOWEL_ANCHORAGE, length, dowel_embedment(work, footings), where=cast & dowelled)
    if (cast & not_given).any():
        _check_room_for_any_dowels(members, footings, at_foot.opens, cast & not_given)
    _check_crowding(members, foot, np.where(not_given, needed, area), cast)

    needs = "check the column's foot with its dowels by COL_CHECK or WALL_CHECK"
    members.unchecked(ACROSS_THE_JOINT, needs, cast & at_foot.bent)
    members.unchecked(MASONRY_BEARING, "rcxl's check does not cover this", footings.masonry)


def _with_dowels(rec: Record, foot: ColumnFoot, bearing: Array, area: Array) -> Array:
    """Work out the joint's strength in compression: the concrete's `bearing`, and dowels of this `area`."""
    fsc, _ = rules.footings(rec.basis).dowel_strengths(rec, foot)
    Nr = bearing + np.nan_to_num(area) * fsc
    return rec.step("Nr", "Strength of the joint", Nr, FORCE, "Br + As fsc; As is the dowels' area", As=area, fsc=fsc)


def _check_room_for_any_dowels(members: Checklist, footings: SpreadFootings, opens: Mask, where: Mask) -> None:
    """Fail the footings that are too thin to anchor even the thinnest dowels, however many and lightly stressed."""
    count = len(where)
    thinnest = footings.replace(dowels=footings.dowels._replace(diameter=np.full(count, _THINNEST_BAR)))
    trial = members.rec.trial(count)
    too_thin = where & exceeds(dowel_length(trial, thinnest, np.zeros(count), opens), dowel_embedment(trial, footings))
    if too_thin.any():
        length = dowel_length(members.work, thinnest, np.zeros(count), opens)
        cause = "no dowels can be anchored: enlarge h"
        members.at_most(DOWEL_ANCHORAGE, length, dowel_embedment(members.work, footings), where=too_thin, cause=cause)


def _check_crowding(members: Checklist, foot: ColumnFoot, area: Array, where: Mask) -> None:
    """Hold the dowels to the most steel of the column that they stand in. It is listed only where it fails."""
    rho = rules.columns(members.rec.basis).most_ratio(np.zeros_like(where))
    crowded = where & exceeds(area, rho * foot.area)
    if crowded.any():
        most = members.work.step("As,max", "Most dowels", rho * foot.area, AREA, "ρmax Ag", ρmax=rho, Ag=foot.area)
        members.at_most(MOST_DOWELS, area, most, where=crowded)

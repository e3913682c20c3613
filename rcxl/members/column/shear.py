"""A column in shear, in both directions."""

import math
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, missing, take
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.members.bars.links import show_links
from rcxl.members.checks.check import ratio_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.column.cage import faces_of, widest_ties
from rcxl.members.column.model import ColumnLoads, ColumnMembers
from rcxl.sections.beam import Web

#: The effective depth of a round column, over its diameter (ACI 318 22.5.2.2).
_ROUND_DEPTH = 0.8


class Direction(NamedTuple):
    """The shear in one direction, case by case, and the web and the tension steel that resist it."""

    V: Array
    web: Web
    As: Array


def directions(columns: ColumnMembers, loads: ColumnLoads) -> tuple[Direction, Direction]:
    """Along y (with Mx) and along x. A round column has the resultant along y. With no moment there is no shear."""
    faces, own = take(faces_of(columns), loads.member), take(columns, loads.member)
    axial = np.minimum(loads.N / own.area, own.fc)
    Vy, Vx = (
        np.where(np.isnan(part.V) & (part.first == 0) & (part.second == 0), 0, abs(part.V))
        for part in (loads.x, loads.y)
    )
    each_bar = faces.area / faces.number
    along_y = Direction(
        V=np.where(own.round, np.hypot(Vy, Vx), Vy),
        web=Web(b=own.width, d=np.where(own.round, _ROUND_DEPTH * own.h, own.h - own.dc), fc=own.fc, axial=axial),
        As=np.where(own.round, faces.area / 4, faces.along_b * each_bar),
    )
    along_x = Direction(
        V=np.where(own.round, 0, Vx),
        web=Web(b=own.h, d=own.width - own.dc, fc=own.fc, axial=axial),
        As=faces.along_h * each_bar,
    )
    return along_y._replace(web=along_y.web._replace(As=along_y.As)), along_x._replace(
        web=along_x.web._replace(As=along_x.As)
    )


def show_web(rec: Record, N: Array, Ag: Array, web: Web, circle: Mask) -> None:
    """Write the depth and the axial stress into the working."""
    formula, clause = "from the section: to the bars' centres, or 0.8 D in a circle", rules.cite(rec.basis, "round web")
    rec.step("d", "Effective depth", web.d, SIZE, formula, clause * bool(circle.any()))
    formula = "N/Ag | fc; the most that counts"
    rec.step("N/Ag", "Axial stress", np.where(N == 0, np.nan, web.axial), STRESS, formula, N=N, Ag=Ag, fc=web.fc)


def check_shear(cases: Checklist, columns: ColumnMembers, loads: ColumnLoads) -> None:
    """Strength in each direction and in both, the least ties for shear and their spacing, and torsion."""
    rec, code, member = cases.work, rules.shear(cases.rec.basis), loads.member
    plain, circle, fyw = missing(columns.outline)[member], columns.round[member], columns.fyw[member]
    ties, ratios = take(widest_ties(columns), member), []
    both_ways = directions(columns, loads)
    for axis, legs, (V, web, As) in zip("yx", (ties.legs, ties.cross_legs), both_ways, strict=True):
        name, applies = f"Shear, along {axis}", plain & ~(circle & (axis == "x"))
        avs = np.where(ties.spaced, np.where(circle, 2, legs) * ties.area / ties.spacing, 0)
        show_web(rec, loads.N, columns.area[loads.member], web, circle)
        show_links(rec, avs, np.where(circle, 2, legs), ties)
        most = code.crushing_shear(rec, web)
        resistance = np.where(ties.spaced, code.resistance(rec, web, avs, fyw, As), most)
        needs = np.where(
            np.isnan(V), np.where(circle, "give Vx and Vy", f"give V{axis}"), "give ties with their spacing"
        )
        unknown = np.isnan(V) | (~ties.spaced & (V > 0) & ~exceeds(V, most))
        cause = np.where(exceeds(V, most), "the shear crushes it: enlarge the section", "")
        cases.at_most(
            type_named(name, FORCE, "shear"), V, resistance, where=applies, unknown=unknown, needs=needs, cause=cause
        )
        ratios.append(np.where(unknown, np.nan, ratio_of(V, resistance)))
        steeled = applies & ties.spaced & code.needs_least_stirrups(rec, V, web)
        least = code.least_stirrups(rec, web.b, web.fc, fyw)
        cases.at_most(
            type_named(f"Least ties for shear, along {axis}", AREA_PER_LENGTH, "least stirrups"),
            least,
            avs,
            where=steeled,
        )
        widest = code.largest_spacing(rec, V, web, np.zeros(len(V), bool), np.full_like(V, np.nan))[0]
        cases.at_most(
            type_named(f"Tie spacing for shear, along {axis}", SIZE, "stirrup spacing"),
            ties.spacing,
            widest,
            where=steeled,
        )
    if limits := code.biaxial_limit(rec.basis):
        both = plain & (np.minimum(*ratios) > limits[0])
        cases.at_most(
            type_named("Shear in both directions", RATIO, "biaxial shear"), ratios[0] + ratios[1], limits[1], where=both
        )
    cases.unchecked(type_named("Shear"), "rcxl has the rule for rectangles and circles alone", ~plain)

    # A circle is taken as the square inside it.
    scale = np.where(circle, math.sqrt(0.5), 1)
    most = rules.torsion(rec.basis).threshold(
        rec,
        scale * columns.width[member],
        scale * columns.h[member],
        columns.fc[member],
        [way[:2] for way in both_ways],
    )
    needs = np.where(
        np.isnan(loads.T), "give T", "T is too large to neglect, and rcxl has no rule for torsion in a column"
    )
    needs = np.where(np.isnan(most) & ~np.isnan(loads.T), "give Vx and Vy", needs)
    most = np.where(np.isnan(most) & (loads.T == 0), 0, most)
    unknown = ~(abs(loads.T) <= most) | (~plain & (loads.T != 0))
    cases.at_most(type_named("Torsion", MOMENT, "torsion threshold"), abs(loads.T), most, unknown=unknown, needs=needs)

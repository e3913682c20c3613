"""The checks of a column in shear, in both directions, and in torsion."""

import math
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, take
from rcxl.core.quantities import AREA_PER_LENGTH, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.members.bars.links import Links, show_links
from rcxl.members.checks.check import CheckType, ratio_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import SHEAR
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import Axis, EndMoments
from rcxl.sections.beam import Web

LEAST_SHEAR_TIES = CheckType("Least ties for shear", AREA_PER_LENGTH, "least stirrups")
SHEAR_TIE_SPACING = CheckType("Tie spacing for shear", SIZE, "stirrup spacing")
BIAXIAL_SHEAR = CheckType("Shear in both directions", RATIO, "biaxial shear")
TORSION = CheckType("Torsion", MOMENT, "torsion threshold")

CRUSHED = "the shear crushes it: enlarge the section"
#: The effective depth of a round column, over its diameter (ACI 318 22.5.2.2).
_ROUND_DEPTH = 0.8


class WebShear(NamedTuple):
    """The size of the shear in one direction, case by case, and the web that resists it. `V` is NaN if unknown."""

    V: Array
    web: Web


def shear_along(columns: ColumnMembers, loads: ColumnMembers, along: Axis) -> WebShear:
    """Give the shear along y, which goes with Mx, or along x. A round column has the resultant along y."""
    member = loads.member
    faces = columns.faces
    one_bar = faces.area / faces.number
    V = _size_of_shear(loads.Vx, loads.end_moments("y"))
    if along == "y":
        Vy = _size_of_shear(loads.Vy, loads.end_moments("x"))
        V = np.where(columns.round[member], np.hypot(Vy, V), Vy)
        b = columns.width
        d = np.where(columns.round, _ROUND_DEPTH * columns.h, columns.h - columns.dc)
        As = np.where(columns.round, faces.area / 4, faces.along_b * one_bar)
    else:
        V = np.where(columns.round[member], 0, V)
        b = columns.h
        d = columns.width - columns.dc
        As = faces.along_h * one_bar
    axial = np.minimum(loads.N / columns.area[member], loads.fc)
    return WebShear(V, Web(b=b[member], d=d[member], fc=loads.fc, axial=axial, As=As[member]))


def _size_of_shear(V: Array, moments: EndMoments) -> Array:
    """Give a shear without its sign. One that is not given is 0 where there is no moment."""
    unbent = (moments.first == 0) & (moments.second == 0)
    return np.where(np.isnan(V) & unbent, 0, abs(V))


def legs_along(ties: Links, circle: Mask, along: Axis) -> Array:
    """Count the legs that resist a shear in one direction. A hoop counts as two."""
    return np.where(circle, 2, ties.legs if along == "y" else ties.cross_legs)


def widest_for_shear(rec: Record, V: Array, web: Web) -> Array:
    """Give the largest spacing of ties that carry a shear."""
    seismic_ends = np.zeros(len(V), dtype=bool)
    return rules.shear(rec.basis).largest_spacing(rec, V, web, seismic_ends, np.full_like(V, np.nan))[0]


def show_web(rec: Record, N: Array, Ag: Array, web: Web, circle: Mask) -> None:
    """Write the depth and the axial stress into the working."""
    clause = rules.cite(rec.basis, "round web") if circle.any() else ""
    formula = "from the section: to the bars' centres, or 0.8 D in a circle"
    rec.step("d", "Effective depth", web.d, SIZE, formula, clause)
    formula = "N/Ag | fc; the most that counts"
    rec.step("N/Ag", "Axial stress", np.where(N == 0, np.nan, web.axial), STRESS, formula, N=N, Ag=Ag, fc=web.fc)


def check_column_shear(cases: Checklist, columns: ColumnMembers, loads: ColumnMembers) -> None:
    """Check the shear in each direction and in both, and that the torque may be neglected."""
    plain = columns.plain[loads.member]
    along_y = shear_along(columns, loads, "y")
    along_x = shear_along(columns, loads, "x")
    ratio_y = _check_direction(cases, columns, loads, along_y, "y")
    ratio_x = _check_direction(cases, columns, loads, along_x, "x")
    if limits := rules.shear(cases.rec.basis).biaxial_limit(cases.rec.basis):
        negligible, largest_sum = limits
        interact = plain & (np.minimum(ratio_y, ratio_x) > negligible)
        cases.at_most(BIAXIAL_SHEAR, ratio_y + ratio_x, largest_sum, where=interact)
    cases.unchecked(SHEAR, "rcxl has the rule for rectangles and circles alone", ~plain)
    _check_torsion(cases, columns, loads, [along_y, along_x])


def _check_direction(
    cases: Checklist, columns: ColumnMembers, loads: ColumnMembers, shear: WebShear, along: Axis
) -> Array:
    """Check the strength in one direction, with the least ties and their spacing. Give its ratio, or NaN."""
    rec = cases.work
    code = rules.shear(rec.basis)
    member = loads.member
    V = shear.V
    web = shear.web
    place = f"along {along}"
    circle = columns.round[member]
    applies = columns.plain[member] & ~(circle & (along == "x"))
    ties = take(columns.middle_ties, member)
    legs = legs_along(ties, circle, along)
    avs = np.where(ties.spaced, legs * ties.area / ties.spacing, 0)
    show_web(rec, loads.N, columns.area[member], web, circle)
    show_links(rec, avs, legs, ties)

    most = code.crushing_shear(rec, web)
    resistance = np.where(ties.spaced, code.resistance(rec, web, avs, loads.fyw, np.asarray(web.As)), most)
    crushed = exceeds(V, most)
    unknown = np.isnan(V) | (~ties.spaced & (V > 0) & ~crushed)
    needs = _texts(
        [(np.isnan(V) & circle, "give Vx and Vy"), (np.isnan(V), f"give V{along}")], "give ties with their spacing"
    )
    cause = _texts([(crushed, CRUSHED)], "")
    cases.at_most(SHEAR.at(place), V, resistance, where=applies, unknown=unknown, needs=needs, cause=cause)

    needs_ties = applies & ties.spaced & code.needs_least_stirrups(rec, V, web)
    least = code.least_stirrups(rec, web.b, web.fc, loads.fyw)
    cases.at_most(LEAST_SHEAR_TIES.at(place), least, avs, where=needs_ties)
    cases.at_most(SHEAR_TIE_SPACING.at(place), ties.spacing, widest_for_shear(rec, V, web), where=needs_ties)
    return np.where(unknown, np.nan, ratio_of(V, resistance))


def _check_torsion(cases: Checklist, columns: ColumnMembers, loads: ColumnMembers, shears: list[WebShear]) -> None:
    """Check that the torque is small enough to neglect. A circle is taken as the square inside it."""
    rec = cases.work
    member = loads.member
    T = abs(loads.T)
    scale = np.where(columns.round, math.sqrt(0.5), 1)
    b = (scale * columns.width)[member]
    h = (scale * columns.h)[member]
    threshold = rules.torsion(rec.basis).threshold(rec, b, h, loads.fc, shears)
    too_large = "T is too large to neglect, and rcxl has no rule for torsion in a column"
    needs = _texts([(np.isnan(T), "give T"), (np.isnan(threshold), "give Vx and Vy")], too_large)
    threshold = np.where(np.isnan(threshold) & (T == 0), 0, threshold)
    negligible = (threshold >= T) & (columns.plain[member] | (T == 0))
    cases.at_most(TORSION, T, threshold, unknown=~negligible, needs=needs)


def _texts(choices: list[tuple[Mask, str]], otherwise: str) -> Array:
    """Give each load case the first text whose condition holds. The cases share the texts, which saves memory."""
    texts = np.empty(len(choices[0][0]), dtype=object)
    texts[:] = otherwise
    for where, text in reversed(choices):
        texts[where] = text
    return texts

"""The checks of a column in shear, in both directions, and in torsion."""

import math
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, take
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, LENGTH, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.bars.layout import Cage
from rcxl.members.bars.links import Links, show_links
from rcxl.members.beam.torsion import torsion_core
from rcxl.members.checks.check import CheckType, ratio_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import SHEAR
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import Axis, EndMoments
from rcxl.members.column.statics import shear_by_statics
from rcxl.sections.beam import Web

LEAST_SHEAR_TIES = CheckType("Least ties for shear", AREA_PER_LENGTH, "least stirrups")
SHEAR_TIE_SPACING = CheckType("Tie spacing for shear", SIZE, "stirrup spacing")
BIAXIAL_SHEAR = CheckType("Shear in both directions", RATIO, "biaxial shear")
SHEAR_OF_MOMENTS = CheckType("Shear that the end moments need")
TORSION = CheckType("Torsion", MOMENT, "torsion threshold")
TWISTED_WEB = CheckType("Web in torsion", RATIO, "torsion section", remedy="the web crushes: enlarge the section")

CRUSHED = "the shear crushes it: enlarge the section"
#: The effective depth of a round column, over its diameter (ACI 318 22.5.2.2).
_ROUND_DEPTH = 0.8


class WebShear(NamedTuple):
    """The size of the shear in one direction, case by case, and the web that resists it.

    A shear that is not given is the least that the end moments allow; `lacking_shears` says where.
    """

    V: Array
    web: Web


def shear_along(columns: ColumnMembers, loads: ColumnMembers, along: Axis) -> WebShear:
    """Give the shear along y, which goes with Mx, or along x. A round column has the resultant along y."""
    member = loads.member
    faces = columns.faces
    one_bar = faces.area / faces.number
    V = shear_by_statics(columns, loads, along).V
    if along == "y":
        b = columns.width
        d = np.where(columns.round, _ROUND_DEPTH * columns.h, columns.h - columns.dc)
        As = np.where(columns.round, faces.area / 4, faces.along_b * one_bar)
    else:
        b = columns.h
        d = columns.width - columns.dc
        As = faces.along_h * one_bar
    axial = np.minimum(loads.N / columns.area[member], loads.fc)
    return WebShear(V, Web(b=b[member], d=d[member], fc=loads.fc, axial=axial, As=As[member]))


def lacking_shears(columns: ColumnMembers, loads: ColumnMembers, along: Axis) -> Array:
    """Name, case by case, the shears that one direction's check needs and is not given; "" if it has them."""
    lacks_Vy = _is_lacking(loads.Vy, loads.end_moments("x"))
    lacks_Vx = _is_lacking(loads.Vx, loads.end_moments("y"))
    circle = columns.round[loads.member]
    lacks_Vy &= circle | (along == "y")
    lacks_Vx &= circle | (along == "x")
    return _texts([(lacks_Vx & lacks_Vy, "Vx, Vy"), (lacks_Vy, "Vy"), (lacks_Vx, "Vx")], "")


def _is_lacking(V: Array, moments: EndMoments) -> Mask:
    """Tell where a shear is not given, though there is a moment to go with it."""
    return np.isnan(V) & ((moments.first != 0) | (moments.second != 0))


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
    statics = shear_by_statics(columns, loads, along)
    from_moments = statics.contradicted
    if from_moments.any():
        terms: Terms = {"ΔM": (statics.change, MOMENT), "ln": (statics.ln, LENGTH)}
        formula = "ΔM/ln; ΔM is the change from end to end"
        rec.step("V", SHEAR_OF_MOMENTS.name, np.where(from_moments, V, np.nan), FORCE, formula, **terms)

    most = code.crushing_shear(rec, web)
    settled = ties.spaced | columns.untied[member]
    resistance = np.where(settled, code.resistance(rec, web, avs, loads.fyw, np.asarray(web.As)), most)
    lacking = lacking_shears(columns, loads, along)
    lacks_shear = lacking != ""
    unknown = (lacks_shear | (~settled & (V > 0))) & ~exceeds(V, resistance)
    needs = _texts(
        [(lacks_shear & circle, "give Vx and Vy"), (lacks_shear, f"give V{along}")], "give ties with their spacing"
    )
    cases.at_most(
        SHEAR.at(place),
        V,
        resistance,
        where=applies,
        unknown=unknown,
        give=np.where(lacks_shear, lacking, "ties"),
        needs=needs,
        cause=_texts([(exceeds(V, most), CRUSHED), (from_moments, "the end moments need this shear")], ""),
    )
    in_doubt = applies & statics.doubtful & exceeds(statics.needed, resistance) & ~exceeds(V, resistance)
    advice = f"over ln they need a shear that fails: check V{along}, and give the moments at the ends of ln"
    cases.unchecked(SHEAR_OF_MOMENTS.at(place), advice, in_doubt, give=f"V{along}")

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
    lacking = [lacking_shears(columns, loads, along) != "" for along in ("y", "x")]
    pairs = zip(shears, lacking, strict=True)
    known = [shear._replace(V=np.where(lacks, np.nan, shear.V)) for shear, lacks in pairs]
    threshold = rules.torsion(rec.basis).threshold(rec, b, h, loads.fc, known)
    give = _texts([(np.isnan(threshold) & (T > 0) & columns.plain[member], "Vx, Vy")], "")
    too_large = "T is too large to neglect, and rcxl has no rule for torsion in a column"
    needs = _texts([(np.isnan(T), "give T"), (np.isnan(threshold), "give Vx and Vy")], too_large)
    threshold = np.where(np.isnan(threshold) & (T == 0), 0, threshold)
    negligible = (threshold >= T) & (columns.plain[member] | (T == 0))
    cases.at_most(TORSION, T, threshold, unknown=~negligible, give=give, needs=needs)
    twisted = ~negligible & (T > 0) & columns.plain[member]
    if twisted.any():
        _check_twisted_web(cases, columns, loads, shears, twisted)


def _check_twisted_web(
    cases: Checklist, columns: ColumnMembers, loads: ColumnMembers, shears: list[WebShear], twisted: Mask
) -> None:
    """Fail a torque that crushes the web, whatever the steel. A circle is taken as the square round it."""
    trial = cases.rec.trial(len(loads.member))
    code = rules.torsion(trial.basis)
    member = loads.member
    tie = np.nan_to_num(columns.end_ties.diameter)
    cover = columns.dc - columns.faces.largest / 2 - tie
    cage = Cage(b=columns.width, cover=cover, stirrup=tie, aggregate=np.full(len(tie), np.nan))
    core = torsion_core(trial, cage.take(member), columns.h[member])
    ratio = np.zeros(len(member))
    for shear, depth in zip(shears, (columns.h, columns.width), strict=True):
        stress = code.web_stress(trial, abs(loads.T), shear.V, shear.web, h=depth[member], core=core)
        ratio = np.fmax(ratio, stress / code.crushing_stress(trial, shear.web))
    cases.work.step("", "Stress in the web over its limit", ratio, RATIO, "from the torque and the shear, as in a beam")
    cases.at_most(TWISTED_WEB, ratio, 1.0, where=twisted & exceeds(ratio, 1))


def _texts(choices: list[tuple[Mask, str]], otherwise: str) -> Array:
    """Give each load case the first text whose condition holds. The cases share the texts, which saves memory."""
    texts = np.empty(len(choices[0][0]), dtype=object)
    texts[:] = otherwise
    for where, text in reversed(choices):
        texts[where] = text
    return texts

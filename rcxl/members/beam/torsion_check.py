"""The checks of a beam in torsion."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, Mask, exceeds, missing
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.bars.links import Links
from rcxl.members.beam.model import BeamMembers, Face, areas_of, cage_for, numbers_of, web_for
from rcxl.members.beam.torsion import core_of, only_where
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.sections.beam import Web


class Twist(NamedTuple):
    """What torsion asks of each section. Below the `threshold` it is neglected, and `leg` and `As` are 0."""

    threshold: Array
    twisted: Mask
    stress: Array
    most_stress: Array
    leg: Array
    As: Array
    least: Array
    spacing: Array
    #: The web in shear, with the strut angle that torsion shares where it is twisted.
    web: Web


def side_rows(rec: Record, beams: BeamMembers) -> Array:
    """The rows of bars between the corners that a twisted section needs on each side."""
    return np.ceil((beams.h - 2 * cage_for(rec, beams).edge) / rules.torsion(rec.basis).BAR_SPACING - SLACK) - 1


def twist_of(rec: Record, beams: BeamMembers, web: Web, bottom: Face, top: Face) -> Twist:
    """The core follows the larger of the cover that is given and that which a given depth leaves."""
    code, cage = rules.torsion(rec.basis), cage_for(rec, beams)
    T, V = abs(np.nan_to_num(beams.T)), abs(np.nan_to_num(beams.V))
    threshold = code.threshold(rec if T.any() else rec.silent(), beams.b, beams.h, beams.fc, [(V, web)])
    twisted = exceeds(T, threshold) & ~np.isnan(web.d)
    rec = rec if twisted.any() else rec.silent()
    cover = np.where(np.isnan(beams.cover), np.fmax(cage.cover, np.fmin(bottom.cover, top.cover)), beams.cover)
    rec = rec.towards("torsion section")
    core = core_of(rec, cage._replace(cover=cover), beams.h)
    stress, most = code.web_stress(rec, T, V, web, beams.h, core), code.crushing_stress(rec, web)
    rec = rec.towards("torsion with shear")
    as_twisted = code.twisted_web(rec, web, stress)
    leg, As = code.steel(rec, T, as_twisted, beams.h, core, beams.fy, beams.fyw)
    least = code.least_stirrups(
        rec, rules.shear(rec.basis).least_stirrups(rec, beams.b, beams.fc, beams.fyw), T, V, beams.b
    )
    leg, As, least = (np.where(twisted, part, 0) for part in (leg, As, least))
    spacing = np.where(twisted, code.largest_spacing(rec.towards("torsion spacing"), core, beams.b, beams.h), np.inf)
    return Twist(threshold, twisted, stress, most, leg, As, least, spacing, only_where(twisted, web, as_twisted))


def loaded_web(rec: Record, beams: BeamMembers, bottom: Face, top: Face) -> Web:
    """The web in shear, with what torsion makes of it. It writes no step."""
    web = web_for(beams, bottom, top)
    if rules.shear(rec.basis).VARIABLE_ANGLE and np.any(abs(beams.T) > 0):
        return twist_of(rec.trial(), beams, web, bottom, top).web
    return web


def spare_steel(beams: BeamMembers, bottom: Face, top: Face) -> Array:
    """The longitudinal steel that bending leaves for torsion, in the sections that have tension steel.

    A face under moment must hold its half of what the web bars do not; the face opposite is in compression.
    """
    spare = [np.where(face.M > 0, face.As * np.maximum(1 - face.M / face.Mr, 0), np.nan) for face in (bottom, top)]
    unloaded = np.fmin(bottom.As, top.As)
    each, unbent = np.fmin(*spare), (beams.M_sag == 0) & (beams.M_hog == 0)
    return 2 * np.where(np.isnan(each) | unbent, np.fmin(each, unloaded), each) + areas_of(beams.web_bars)


def face_steel(rec: Record, beams: BeamMembers, bottom: Face, top: Face) -> Array:
    """What torsion asks of each face that `spare_steel` counts: half of what the web bars do not supply."""
    if not np.any(abs(beams.T) > 0):
        return np.zeros_like(beams.b)
    twist = twist_of(rec, beams, web_for(beams, bottom, top), bottom, top)
    return np.fmax(twist.As - areas_of(beams.web_bars), 0) / 2


def check_torsion(sections: Checklist, beams: BeamMembers, links: Links, bottom: Face, top: Face) -> None:
    """Each face's moment is to include any shift, as the bars that it takes are not spare."""
    rec = sections.work
    twist, T = twist_of(rec, beams, web_for(beams, bottom, top), bottom, top), abs(beams.T)
    twisted = twist.twisted
    unsheared = rules.shear(rec.basis).VARIABLE_ANGLE & ~beams.anywhere(abs(beams.V) > 0)
    unknown = np.isnan(T) | ((T > 0) & (~(twist.threshold >= T) | unsheared))
    needs = np.select([np.isnan(T), unsheared], ["give T", "give V"], "give h, and tension bars that fit")
    sections.at_most(
        type_named("Torsion", MOMENT, "torsion threshold"),
        T,
        np.nan_to_num(twist.threshold),
        where=~beams.anywhere(twisted),
        unknown=unknown,
        needs=needs,
    )
    if not twisted.any():
        return
    sections.at_most(
        type_named("Web in torsion", STRESS, "torsion section"),
        twist.stress,
        twist.most_stress,
        where=twisted,
        cause="the web crushes: enlarge the section",
    )
    # Only the outer two legs resist torsion; they also take their share of the shear.
    for_shear = rules.shear(rec.basis).stirrups_for(rec, abs(np.nan_to_num(beams.V)), twist.web, beams.fyw)
    needed = np.maximum(for_shear / links.legs + twist.leg, twist.least / links.legs)
    terms: Terms = {"n": links.legs, "At_s": twist.leg, "least": (twist.least, AREA_PER_LENGTH)}
    rec.step("", "An outer leg, for shear and torsion", needed, AREA_PER_LENGTH, "(Av/s,V)/n + At/s ≥ least/n", **terms)
    given = links.area / links.spacing
    rec.step("", "One leg, provided", given, AREA_PER_LENGTH, "Ab/s", Ab=links.area, s=links.spacing)
    closed = links.sized & links.spaced
    sections.at_most(
        type_named("Torsion with shear", AREA_PER_LENGTH, "torsion"),
        needed,
        given,
        where=twisted,
        unknown=~closed,
        needs="give stirrups as a callout",
    )
    sections.at_most(
        type_named("Stirrup spacing for torsion", SIZE, "torsion spacing"),
        links.spacing,
        twist.spacing,
        where=twisted & closed,
    )
    spare = spare_steel(beams, bottom, top)
    rec.step("", "Steel that bending leaves", spare, AREA, "summed: twice the lesser As (1 − M/Mr), and the web bars")
    sections.at_most(
        type_named("Longitudinal steel for torsion", AREA, "torsion"), twist.As, spare, where=twisted & ~np.isnan(spare)
    )
    rows = side_rows(rec, beams)
    sections.at_most(
        type_named("Side bars for torsion", RATIO, "torsion bars"),
        2 * rows,
        numbers_of(beams.web_bars),
        where=twisted & (rows > 0),
        unknown=missing(beams.web_bars),
        needs="give web_bars",
    )

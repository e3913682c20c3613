"""The checks of a beam in torsion."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, Mask, exceeds, missing, or_else
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.bars.links import Links
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import BeamFace, areas_of, cage_for, numbers_of, web_for
from rcxl.members.beam.torsion import torsion_core, web_where_twisted
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.beam import Web

THRESHOLD = CheckType("Torsion", MOMENT, "torsion threshold")
WEB_IN_TORSION = CheckType("Web in torsion", STRESS, "torsion section", remedy="the web crushes: enlarge the section")
TORSION_SPACING = CheckType("Stirrup spacing for torsion", SIZE, "torsion spacing")
LONGITUDINAL_STEEL = CheckType("Longitudinal steel for torsion", AREA, "torsion")
SIDE_BARS = CheckType("Side bars for torsion", RATIO, "torsion bars")


class Twist(NamedTuple):
    """What torsion asks of each section. Below the `threshold` it is neglected, and asks nothing."""

    threshold: Array
    twisted: Mask
    #: The web's stress under torsion and shear, and its limit.
    stress: Array
    most_stress: Array
    #: At/s of one outer leg, the least Av/s of all the legs, and their largest spacing.
    leg: Array
    least: Array
    spacing: Array
    #: The longitudinal steel round the section.
    As: Array
    #: The web in shear, with the strut angle that torsion shares where it is twisted.
    web: Web


def side_rows(rec: Record, beams: BeamMembers) -> Array:
    """Count the rows of bars between the corners that a twisted section needs on each side."""
    between_corners = beams.h - 2 * cage_for(rec, beams).edge
    return np.ceil(between_corners / rules.torsion(rec.basis).BAR_SPACING - SLACK) - 1


def twist_of(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Twist:
    """Work out what torsion asks. With no cover given, the core follows that which the given depth leaves."""
    code = rules.torsion(rec.basis)
    web = web_for(beams, bottom, top)
    cage = cage_for(rec, beams)
    T = abs(np.nan_to_num(beams.T))
    V = beams.shear
    threshold = code.threshold(rec if T.any() else rec.silent(), beams.b, beams.h, beams.fc, [(V, web)])
    twisted = exceeds(T, threshold) & ~np.isnan(web.d)
    if not twisted.any():
        rec = rec.silent()

    for_section = rec.towards("torsion section")
    cover = or_else(beams.cover, np.fmax(cage.cover, np.fmin(bottom.cover, top.cover)))
    core = torsion_core(for_section, cage._replace(cover=cover), beams.h)
    stress = code.web_stress(for_section, T=T, V=V, web=web, h=beams.h, core=core)
    most_stress = code.crushing_stress(for_section, web)

    for_steel = rec.towards("torsion with shear")
    twisted_web = code.twisted_web(for_steel, web, stress)
    leg, As = code.steel(for_steel, T=T, web=twisted_web, h=beams.h, core=core, fy=beams.fy, fyw=beams.fyw)
    least_for_shear = rules.shear(rec.basis).least_stirrups(for_steel, beams.b, beams.fc, beams.fyw)
    least = code.least_stirrups(for_steel, least_for_shear, T, V, beams.b)
    spacing = code.largest_spacing(rec.towards("torsion spacing"), core, beams.b, beams.h)
    return Twist(
        threshold=threshold,
        twisted=twisted,
        stress=stress,
        most_stress=most_stress,
        leg=np.where(twisted, leg, 0),
        least=np.where(twisted, least, 0),
        spacing=np.where(twisted, spacing, np.inf),
        As=np.where(twisted, As, 0),
        web=web_where_twisted(twisted, web, twisted_web),
    )


def loaded_web(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Web:
    """Give the web in shear, with what torsion makes of it. This writes no step."""
    if rules.torsion(rec.basis).SHARES_STRUTS and np.any(abs(beams.T) > 0):
        return twist_of(rec.trial(), beams, bottom, top).web
    return web_for(beams, bottom, top)


def _spare_on_face(face: BeamFace) -> Array:
    """Find the steel of a face that its moment does not use; NaN where it has no moment."""
    return np.where(face.M > 0, face.As * np.maximum(1 - face.M / face.Mr, 0), np.nan)


def spare_steel(beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Array:
    """Find the longitudinal steel that bending leaves for torsion, in the sections that have tension steel.

    A face under moment must hold its half of what the web bars do not; the face opposite is in compression.
    """
    under_moment = np.fmin(_spare_on_face(bottom), _spare_on_face(top))
    of_either_face = np.fmin(under_moment, np.fmin(bottom.As, top.As))
    lesser_face = np.where(np.isnan(under_moment) | beams.unbent, of_either_face, under_moment)
    return 2 * lesser_face + areas_of(beams.web_bars)


def torsion_steel_per_face(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Array:
    """Find what torsion asks of each face that `spare_steel` counts: half of what the web bars do not supply."""
    if not np.any(abs(beams.T) > 0):
        return np.zeros_like(beams.b)
    twist = twist_of(rec, beams, bottom, top)
    return np.fmax(twist.As - areas_of(beams.web_bars), 0) / 2


def check_torsion(sections: Checklist, beams: BeamMembers, links: Links, bottom: BeamFace, top: BeamFace) -> None:
    """Check torsion. Each face's moment is to include any shift, as the bars that it takes are not spare."""
    twist = twist_of(sections.work, beams, bottom, top)
    _check_threshold(sections, beams, twist)
    if not twist.twisted.any():
        return
    sections.at_most(WEB_IN_TORSION, twist.stress, twist.most_stress, where=twist.twisted)
    _check_stirrups(sections, beams, links, twist)
    _check_bars(sections, beams, twist, spare_steel(beams, bottom, top))


def _check_threshold(sections: Checklist, beams: BeamMembers, twist: Twist) -> None:
    """Show that the torque may be neglected, in the beams that have no twisted section."""
    T = abs(beams.T)
    lacks_shear = rules.torsion(beams.basis).SHARES_STRUTS & ~beams.anywhere(beams.shear > 0)
    surely_small = (twist.threshold >= T) & ~lacks_shear
    sections.at_most(
        THRESHOLD,
        T,
        np.nan_to_num(twist.threshold),
        where=~beams.anywhere(twist.twisted),
        unknown=np.isnan(T) | ((T > 0) & ~surely_small),
        needs=np.select([np.isnan(T), lacks_shear], ["give T", "give V"], "give h, and tension bars that fit"),
    )


def _check_stirrups(sections: Checklist, beams: BeamMembers, links: Links, twist: Twist) -> None:
    """Check the two outer legs, which alone resist torsion and also take their share of the shear."""
    rec = sections.work
    for_shear = rules.shear(rec.basis).stirrups_for(rec, beams.shear, twist.web, beams.fyw)
    needed = np.maximum(for_shear / links.legs + twist.leg, twist.least / links.legs)
    terms: Terms = {"n": links.legs, "At_s": twist.leg, "least": (twist.least, AREA_PER_LENGTH)}
    rec.step("", "An outer leg, for shear and torsion", needed, AREA_PER_LENGTH, "(Av/s,V)/n + At/s ≥ least/n", **terms)
    provided = links.area / links.spacing
    rec.step("", "One leg, provided", provided, AREA_PER_LENGTH, "Ab/s", Ab=links.area, s=links.spacing)
    called_out = links.sized & links.spaced
    sections.at_most(
        strengths.TORSION_WITH_SHEAR,
        needed,
        provided,
        where=twist.twisted,
        unknown=~called_out,
        needs="give stirrups as a callout",
    )
    sections.at_most(TORSION_SPACING, links.spacing, twist.spacing, where=twist.twisted & called_out)


def _check_bars(sections: Checklist, beams: BeamMembers, twist: Twist, spare: Array) -> None:
    """Check the area of the longitudinal steel, and the number of bars up the sides."""
    formula = "summed: twice the lesser As (1 − M/Mr), and the web bars"
    sections.work.step("", "Steel that bending leaves", spare, AREA, formula)
    sections.at_most(LONGITUDINAL_STEEL, twist.As, spare, where=twist.twisted & ~np.isnan(spare))
    rows = side_rows(sections.work, beams)
    sections.at_most(
        SIDE_BARS,
        2 * rows,
        numbers_of(beams.web_bars),
        where=twist.twisted & (rows > 0),
        unknown=missing(beams.web_bars),
        needs="give web_bars",
    )

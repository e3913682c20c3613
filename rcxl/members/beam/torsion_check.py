"""The checks of a beam in torsion."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import SLACK, Array, Mask, exceeds, missing, or_else
from rcxl.core.quantities import AREA, AREA_PER_LENGTH, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.bars.layout import sets_of
from rcxl.members.bars.links import Links
from rcxl.members.beam.axial import steel_for_tension
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import (
    FACES,
    BeamFace,
    areas_of,
    axial_tension,
    cage_for,
    has_sizes,
    numbers_of,
    thinnest,
    web_for,
)
from rcxl.members.beam.torsion import torsion_core, web_where_twisted
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.beam import Web

THRESHOLD = CheckType("Torsion", MOMENT, "torsion threshold")
WEB_IN_TORSION = CheckType("Web in torsion", STRESS, "torsion section", remedy="the web crushes: enlarge the section")
CLOSED_STIRRUPS = CheckType("Closed stirrups for torsion", subject="torsion")
TORSION_SPACING = CheckType("Stirrup spacing for torsion", SIZE, "torsion spacing")
LONGITUDINAL_STEEL = CheckType("Longitudinal steel for torsion", AREA, "torsion")
SIDE_BARS = CheckType("Side bars for torsion", RATIO, "torsion bars")
CORNER_BARS = {
    face: CheckType(
        "Corner bars for torsion", RATIO, "torsion bars", remedy="each corner needs a bar", place=f"{face} face"
    )
    for face in FACES
}
FACE_SPACING = {
    face: CheckType("Bar spacing for torsion", SIZE, "torsion bars", place=f"{face} face", cured_by=(face,))
    for face in FACES
}
TORSION_BAR_SIZE = CheckType("Size of the bars for torsion", SIZE, "torsion bars")
#: The lever arm over d, with which a moment is turned into the force that compresses a face.
_LEVER = 0.9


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
    #: The part of that which compression from bending may not stand in for.
    As_min: Array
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
    core = torsion_core(for_section, cage._replace(cover=cover), beams.h, bar=np.fmax(bottom.largest, top.largest))
    stress = code.web_stress(for_section, T=T, V=V, web=web, h=beams.h, core=core)
    most_stress = code.crushing_stress(for_section, web)

    for_steel = rec.towards("torsion with shear")
    twisted_web = code.twisted_web(for_steel, web, stress)
    leg, As = code.steel(for_steel, T=T, web=twisted_web, h=beams.h, core=core, fy=beams.fy, fyw=beams.fyw)
    As_min = code.least_steel(rec.silent(), T=T, web=web, h=beams.h, core=core, fy=beams.fy, fyw=beams.fyw)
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
        As_min=np.where(twisted, As_min, 0),
        web=web_where_twisted(twisted, web, twisted_web),
    )


def loaded_web(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Web:
    """Give the web in shear, with what torsion makes of it. This writes no step."""
    if rules.torsion(rec.basis).SHARES_STRUTS and np.any(abs(beams.T) > 0):
        return twist_of(rec.trial(), beams, bottom, top).web
    return web_for(beams, bottom, top)


def may_be_twisted(beams: BeamMembers) -> Mask:
    """Find the sections whose torque may be above the threshold, before they have the bars that it goes by."""
    T = abs(np.nan_to_num(beams.T))
    if not T.any():
        return np.zeros(len(T), dtype=bool)
    shallow = or_else(beams.d, 0.7 * beams.h)
    web = Web(b=beams.b, d=shallow, fc=beams.fc, axial=axial_tension(beams))
    trial = Record(beams.basis).trial(len(T))
    return exceeds(T, rules.torsion(beams.basis).threshold(trial, beams.b, beams.h, beams.fc, [(beams.shear, web)]))


def _on_side_faces(beams: BeamMembers, twist: Twist) -> Array:
    """Find the area of the web bars that counts: at most the sides' share of the steel round the perimeter."""
    return np.fmin(areas_of(beams.web_bars), twist.As * beams.h / (beams.b + beams.h))


def _taken_from_face(rec: Record, beams: BeamMembers, twist: Twist, face: BeamFace, opposite: BeamFace) -> Array:
    """Find the steel that a face's moment and any axial tension take; negative where bending compresses the face."""
    for_moment = np.where(face.M > 0, np.nan_to_num(face.As * face.M / face.Mr), 0)
    compression = np.nan_to_num(beams.moment(opposite.sagging) / (_LEVER * opposite.d))
    relief = np.minimum(compression / beams.fy, (twist.As - twist.As_min) / 2)
    return np.where(face.M > 0, for_moment, -relief) + steel_for_tension(rec, beams) / 2


def _steel_of_face(beams: BeamMembers, face: BeamFace) -> Array:
    """Give the area of a face's bars, or of `bars2` where they lie there and are more; NaN if it is left blank."""
    in_compression = (face.M == 0) & ~beams.unbent & ~missing(beams.bars2)
    area = np.where(beams.said_none(face.name), 0, face.As)
    return np.fmax(area, np.where(in_compression, areas_of(beams.bars2), np.nan))


def spare_steel(rec: Record, beams: BeamMembers, twist: Twist, bottom: BeamFace, top: BeamFace) -> Array:
    """Find the longitudinal steel that is left for torsion. Each face must hold half of what the web bars do not.

    A face that is left blank is taken to have enough. Where both are, it is NaN.
    """
    at_bottom = _steel_of_face(beams, bottom) - _taken_from_face(rec, beams, twist, bottom, top)
    at_top = _steel_of_face(beams, top) - _taken_from_face(rec, beams, twist, top, bottom)
    return 2 * np.maximum(np.fmin(at_bottom, at_top), 0) + _on_side_faces(beams, twist)


def areas_for_torsion(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> tuple[Array, Array]:
    """Find the steel that the bottom and the top need for torsion with their moments; 0 where it asks for none."""
    if not np.any(abs(beams.T) > 0):
        return np.zeros_like(beams.b), np.zeros_like(beams.b)
    twist = twist_of(rec, beams, bottom, top)
    share = (twist.As - _on_side_faces(beams, twist)) / 2
    at_bottom = share + _taken_from_face(rec, beams, twist, bottom, top)
    at_top = share + _taken_from_face(rec, beams, twist, top, bottom)
    return np.where(twist.twisted, at_bottom, 0), np.where(twist.twisted, at_top, 0)


def check_torsion(sections: Checklist, beams: BeamMembers, links: Links, bottom: BeamFace, top: BeamFace) -> None:
    """Check torsion. Each face's moment is to include any shift, as the bars that it takes are not spare."""
    twist = twist_of(sections.work, beams, bottom, top)
    _check_threshold(sections, beams, twist)
    if not twist.twisted.any():
        return
    sections.at_most(WEB_IN_TORSION, twist.stress, twist.most_stress, where=twist.twisted)
    _check_stirrups(sections, beams, links, twist)
    _check_bars(sections, beams, twist, spare_steel(sections.work, beams, twist, bottom, top))
    for face in (bottom, top):
        _check_face_bars(sections, beams, twist, face)
    _check_bar_size(sections, beams, links, twist, thinnest(beams, bottom, top))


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
        give=np.select([np.isnan(T), lacks_shear, np.isnan(beams.h)], ["", "V", "h"], "bottom or top"),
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
    unstirruped = beams.said_none("stirrups")
    sections.at_most(
        strengths.TORSION_WITH_SHEAR,
        np.where(unstirruped, twist.leg + for_shear / 2, needed),
        np.where(unstirruped, 0, provided),
        where=twist.twisted,
        unknown=~called_out & ~unstirruped,
        give="stirrups",
        needs="give stirrups as a callout",
    )
    sections.failed(CLOSED_STIRRUPS, twist.twisted & links.sized & (links.legs < 2), "one leg makes no closed stirrup")
    sections.at_most(TORSION_SPACING, links.spacing, twist.spacing, where=twist.twisted & called_out)


def _check_bars(sections: Checklist, beams: BeamMembers, twist: Twist, spare: Array) -> None:
    """Check the area of the longitudinal steel, and the number of bars up the sides."""
    formula = "summed: twice what the weaker face has spare, and the web bars up to the sides' share"
    sections.work.step("", "Steel that bending leaves", spare, AREA, formula)
    sections.at_most(LONGITUDINAL_STEEL, twist.As, spare, where=twist.twisted & ~np.isnan(spare))
    rows = side_rows(sections.work, beams)
    sections.at_most(
        SIDE_BARS,
        2 * rows,
        numbers_of(beams.web_bars),
        where=twist.twisted & (rows > 0),
        unknown=missing(beams.web_bars),
        give="web_bars",
        needs="give web_bars",
    )


def _check_face_bars(sections: Checklist, beams: BeamMembers, twist: Twist, face: BeamFace) -> None:
    """Check that a face has a bar in each corner, and that its bars are close enough together."""
    name = face.name
    by_bars2 = missing(face.bars) & ~np.isnan(_steel_of_face(beams, face)) & ~missing(beams.bars2) & ~beams.unbent
    bars = np.where(by_bars2, beams.bars2, face.bars)
    sections.at_most(
        CORNER_BARS[name],
        2.0,
        numbers_of(bars),
        where=twist.twisted,
        unknown=~has_sizes(bars) & ~(missing(bars) & beams.said_none(name)),
        give=name,
        needs=f"give {name} as bars: each face takes its share of the torsion steel",
    )
    widest = rules.torsion(beams.basis).BAR_SPACING
    sections.at_most(FACE_SPACING[name], face.spacing, widest, where=twist.twisted & (face.in_outer > 1))


def _check_bar_size(sections: Checklist, beams: BeamMembers, links: Links, twist: Twist, thinnest_bar: Array) -> None:
    """Check the thinnest bar round the section, where the code has a least size."""
    least = rules.torsion(beams.basis).least_bar(sections.work, np.nan_to_num(links.spacing))
    on_sides = sets_of(beams.web_bars).smallest
    size = np.fmin(thinnest_bar, on_sides)
    sections.at_most(TORSION_BAR_SIZE, least, size, where=twist.twisted & (least > 0) & np.isfinite(size))

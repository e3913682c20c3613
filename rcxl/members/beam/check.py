"""The one check of a beam."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import exceeds, missing, objects
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, LENGTH, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.beam.axial import check_axial_force
from rcxl.members.beam.bending import MOST_STEEL, check_faces
from rcxl.members.beam.chords import SHIFT, check_chords
from rcxl.members.beam.contradictions import list_understated_moments
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.inputs import LEAST_CLEAR_SHARE, BeamMembers
from rcxl.members.beam.limits import refuse_redistribution
from rcxl.members.beam.model import (
    BeamFace,
    areas_of,
    axial_tension,
    cage_for,
    compression_depth,
    greatest_depth,
    has_sizes,
    numbers_of,
)
from rcxl.members.beam.seismic import (
    DEPTH_OVER_SLAB,
    DEPTH_OVER_WIDTH,
    FRAME_WIDTH,
    WIDTH_OVER_COLUMN,
    check_seismic_beams,
)
from rcxl.members.beam.service.check import check_service
from rcxl.members.beam.web import check_web, skin_needs
from rcxl.members.checks.check import Check, CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import CONCRETE_STRENGTH, check_materials, list_beyond
from rcxl.members.checks.cover import check_cover
from rcxl.sections.beam import Web

LEAST_WIDTH = CheckType("Least width", SIZE, "beam size")
LEAST_DEPTH = CheckType("Least depth", SIZE, "beam size")
DEEP_BEAM = CheckType(
    "Deep beam", LENGTH, "deep beam", remedy="a deep beam is outside this method: design it by struts and ties"
)
LOAD_NEAR_SUPPORT = CheckType(
    "Load near a support",
    LENGTH,
    "deep beam",
    remedy="a point load this near makes a deep beam, which is outside this method: design it by struts and ties",
)
SKIN_BARS = CheckType("Skin bars", RATIO, "web bars")
SKIN_AREA = CheckType("Area of the skin bars", AREA, "web bars")
LATERAL_STABILITY = CheckType("Lateral stability")

#: What to change where a beam whose steel was chosen still fails.
_DESIGNED_REMEDIES = (
    (MOST_STEEL["bottom"], "enlarge the beam"),
    (MOST_STEEL["top"], "enlarge the beam"),
    (SHIFT, "no bars that fit carry it: enlarge the beam"),
    (LEAST_WIDTH, "enlarge the beam's width"),
    (FRAME_WIDTH, "enlarge the beam's width"),
    (DEPTH_OVER_WIDTH, "enlarge the beam's width"),
    (LEAST_DEPTH, "enlarge the beam's depth"),
    (DEPTH_OVER_SLAB, "enlarge the beam's depth"),
    (WIDTH_OVER_COLUMN, "enlarge the column across the frame, or make the beam narrower"),
    (CONCRETE_STRENGTH, "use a stronger concrete"),
)


def check_beams(rec: Record, beams: BeamMembers, designed: bool = False) -> list[Check]:
    """Make every check that the code asks of `rec.rows` beams, each under its worst section.

    In beams whose steel a structure has `designed`, a failure says what else to change.
    """
    refuse_unsound(rec, beams)
    members = Checklist(rec, _DESIGNED_REMEDIES if designed else ())
    sections = members.cases(beams.member)
    bottom, top = check_faces(sections, beams, designed)
    # A structure's moments come from its own analysis.
    if not designed:
        list_understated_moments(sections, beams)
    check_web(sections, beams, bottom, top)
    check_chords(sections, beams, bottom, top)
    check_seismic_beams(sections, beams, bottom, top)
    check_service(sections, beams, bottom, top)
    _check_least_sizes(sections, beams)
    _check_not_deep(sections, beams)
    _check_nearest_load(sections, beams)
    _check_cover(sections, beams, bottom, top)
    _check_skin_bars(sections, beams, bottom, top)
    first = beams.take(beams.starts)
    check_materials(members, first.fc, first.fy, first.fyw)
    check_axial_force(sections, beams, bottom, top)
    _list_lateral_stability(sections, beams)
    list_beyond(members, "Anchorage and curtailment", seismic=beams.is_seismic)
    return members.checks


def refuse_unsound(rec: Record, beams: BeamMembers) -> None:
    """Refuse those of `rec.rows` beams whose inputs do not describe a beam."""
    trial = rec.trial(len(beams.member))
    _refuse_unknown_depths(trial, beams)
    trial.refuse(exceeds(beams.ln, beams.L), "ln is longer than the span between centres")
    # These are worked for their refusals alone.
    beam_shape(trial, beams.b, np.fmin(beams.d, beams.h), beams.bf, beams.hf)
    _refuse_angle(trial, beams)
    rules.detailing(rec.basis).usual_cover(trial, beams.exposure, np.zeros_like(beams.b))
    refuse_redistribution(trial, beams.redistribution, beams.fc, beams.fy)
    Checklist(rec).cases(beams.member).pass_on(trial)


def _refuse_unknown_depths(trial: Record, beams: BeamMembers) -> None:
    """Refuse the sections in which some steel has no known depth."""
    by_cover = np.isnan(beams.d)
    message = "the effective depth is unknown: give d, or h with cover"
    trial.refuse(by_cover & np.isnan(beams.h + beams.cover), message, code=UNREADABLE)
    trial.refuse(beams.d >= beams.h, "d = {d} must be less than h = {h}", d=(beams.d, SIZE), h=(beams.h, SIZE))
    for name, steel in {"bottom": beams.bottom, "top": beams.top, "bars2": beams.bars2}.items():
        is_area = ~missing(steel) & ~has_sizes(steel)
        trial.refuse(by_cover & is_area, f"{name} is an area, which needs d, not only cover", code=UNREADABLE)
    no_d2 = ~by_cover & ~missing(beams.bars2) & np.isnan(compression_depth(beams))
    trial.refuse(no_d2, "bars2 is given without d2 or h", code=UNREADABLE)


def _refuse_angle(trial: Record, beams: BeamMembers) -> None:
    """Refuse an angle of the struts that the code does not have, or does not allow beside the axial tension."""
    code = rules.shear(beams.basis)
    code.refuse_angle(trial, beams.cot)
    if ((beams.axial < 0) & ~np.isnan(beams.cot)).any():
        web = Web(b=beams.b, d=beams.overall_depth, fc=beams.fc, axial=axial_tension(beams), cot=beams.cot)
        code.crushing_shear(trial, web)


def _check_least_sizes(sections: Checklist, beams: BeamMembers) -> None:
    """Check the width and the depth, where the code has a least one."""
    least_width, least_depth = rules.detailing(beams.basis).LEAST_SIZES
    sections.at_most(LEAST_WIDTH, least_width, beams.b, where=least_width > 0)
    depth = np.fmax(beams.h, beams.d)
    unknown = np.isnan(beams.h) & (depth < least_depth)
    sections.at_most(LEAST_DEPTH, least_depth, depth, where=least_depth > 0, unknown=unknown, give="h", needs="give h")


def _check_not_deep(sections: Checklist, beams: BeamMembers) -> None:
    """Check that the span is long enough for plane sections to stay plane. A cantilever is half a span."""
    cantilever = beams.cantilever
    least = rules.detailing(beams.basis).deep_span(beams.support) * beams.h / np.where(cantilever, 2, 1)
    terms: Terms = {"k": least / beams.h, "h": beams.h}
    sections.work.step("ln,min", "Least clear span of a beam that is not deep", least, LENGTH, "k h", **terms)
    corbel = cantilever & exceeds(least, beams.ln)
    may_be_deep = beams.left_out("ln") & exceeds(least, LEAST_CLEAR_SHARE * beams.L) & ~exceeds(least, beams.L)
    give = np.select([np.isnan(beams.h), np.isnan(beams.ln), may_be_deep], ["h and span", "span", "ln"], "")
    as_corbel = "a cantilever this short may act as a corbel, for which rcxl has no rule"
    needs = np.where(corbel, as_corbel, np.char.add("give ", give))
    unknown = np.isnan(least + beams.ln) | corbel | may_be_deep
    sections.at_most(DEEP_BEAM, least, beams.ln, unknown=unknown, give=give, needs=needs)


def _check_nearest_load(sections: Checklist, beams: BeamMembers) -> None:
    """Check that no concentrated load is so near a support that it goes there by a strut, where the code says so."""
    depths = rules.detailing(beams.basis).DEEP_LOAD_DEPTHS
    loaded = np.isfinite(beams.load_distance)
    if not depths or not loaded.any():
        return
    h = np.fmax(beams.h, beams.d)
    least = sections.work.step("", "Least distance of a point load", depths * h, LENGTH, "k h", k=depths, h=h)
    unknown = np.isnan(beams.h) & ~exceeds(least, beams.load_distance)
    sections.at_most(
        LOAD_NEAR_SUPPORT, least, beams.load_distance, where=loaded, unknown=unknown, give="h", needs="give h"
    )


def _list_lateral_stability(sections: Checklist, beams: BeamMembers) -> None:
    """List the stability of a beam without a flange that is too narrow for its span to go unbraced."""
    longest = rules.detailing(beams.basis).unbraced_span(beams.b, beams.overall_depth)
    slender = exceeds(beams.L, longest) & ~(beams.bf > beams.b)
    sections.unchecked(LATERAL_STABILITY, "the beam is slender: a slab or braces must hold it sideways", slender)


def _check_cover(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the cover that is given, and that which a given depth leaves under the bars as they fit the width."""
    cover = np.fmin(beams.cover, np.fmin(bottom.cover, top.cover))
    largest = beams.most(np.fmax(bottom.largest, top.largest))
    stirrup = cage_for(sections.work, beams).stirrup
    durability = Durability(fc=beams.fc, link=stirrup, given=beams.cmin_dur, aggregate=beams.aggregate)
    set_by_depth = cover < np.nan_to_num(beams.cover, nan=np.inf)
    check_cover(
        sections,
        cover,
        beams.exposure,
        largest,
        durability,
        where=~missing(beams.bottom) | ~missing(beams.top) | ~np.isnan(beams.cover),
        needs="give cover, or h with bars",
        cause=np.where(set_by_depth, "d leaves no more than this under the bars as they fit the width", ""),
    )


def _check_skin_bars(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the bars on the side faces of a deep web."""
    needed = skin_needs(sections.work, beams, greatest_depth(beams, bottom, top))
    least_number = 2 * needed.rows
    deep = needed.rows > 0
    given = ~missing(beams.web_bars)
    needs = objects([f"give web_bars: the code asks for {number:g}" for number in least_number.tolist()])
    sections.at_most(
        SKIN_BARS, least_number, numbers_of(beams.web_bars), where=deep, unknown=~given, give="web_bars", needs=needs
    )
    sections.at_most(SKIN_AREA, needed.area, areas_of(beams.web_bars), where=deep & given & (needed.area > 0))
    sections.unchecked(SKIN_BARS, "give h", np.isnan(beams.h), give="h")

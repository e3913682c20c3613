"""The design of a beam: the least bars and stirrups that pass its check.

What is `Free` has an element for each section. Stirrups that have a size but no spacing keep their size.
"""

from collections.abc import Callable

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, missing, objects
from rcxl.core.record import Record
from rcxl.materials.bars import Bars
from rcxl.materials.stirrups import size_only
from rcxl.members.bars.links import Links
from rcxl.members.beam.axial import areas_for_axial, least_column_moment, needs_both_faces
from rcxl.members.beam.check import check_beams
from rcxl.members.beam.chords import continued_steel, fixing_moment, needs_bottom_chord, partly_fixed, shifted_moment
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.main_bars import choose_tension_bars, with_main_bars
from rcxl.members.beam.model import BeamFace, cage_for, face_of, has_sizes
from rcxl.members.beam.seismic import least_frame_steel
from rcxl.members.beam.service.inertia import LIVE_DEFLECTION
from rcxl.members.beam.service.span import DEFLECTION, DEFLECTION_WITH_PARTITIONS
from rcxl.members.beam.service.span_depth import SPAN_OVER_DEPTH
from rcxl.members.beam.torsion_check import LONGITUDINAL_STEEL, areas_for_torsion, may_be_twisted
from rcxl.members.beam.web_design import with_web_steel
from rcxl.members.checks.check import FAIL, Check

#: A bar is added at most so many times to meet the limits that strength alone does not.
_MOST_ADDED = 8
_MOST_TOP_UPS = 3
_CURED_BY_STIFFNESS = (LIVE_DEFLECTION, DEFLECTION_WITH_PARTITIONS, DEFLECTION, SPAN_OVER_DEPTH)


def needed_steel(beams: BeamMembers) -> Free:
    """Find the steel that each section needs and is not given.

    Both faces need bars at a support under some codes, in a seismic frame, and under a torque or a large axial force.
    """
    sags = beams.M_sag > 0
    hogs = beams.M_hog > 0
    reinforced = ~missing(beams.bottom) | ~missing(beams.top)
    # A beam with no moment and no bars gets the least at the bottom, so that it has a depth for its shear.
    idle = ~beams.anywhere(sags | hogs | reinforced)
    bottom_for_moment = missing(beams.bottom) & (sags | idle)
    top_for_moment = missing(beams.top) & hogs
    sheared = beams.anywhere((beams.shear > 0) | (abs(beams.T) > 0))
    both_faces = beams.in_frame | may_be_twisted(beams) | needs_both_faces(beams)
    return Free(
        bottom=bottom_for_moment | (missing(beams.bottom) & (both_faces | needs_bottom_chord(beams))),
        top=top_for_moment | (missing(beams.top) & (both_faces | partly_fixed(beams))),
        stirrups=sheared & ~Links.of(beams.stirrups).spaced,
        bars2=missing(beams.bars2) & (bottom_for_moment | top_for_moment),
        web_bars=missing(beams.web_bars),
    )


def design_beams(
    rec: Record,
    beams: BeamMembers,
    free: Free,
    first_bars: Callable[[Record, BeamMembers, Free], BeamMembers] = with_main_bars,
) -> BeamMembers:
    """Choose the beams' `free` steel. Where nothing passes, it is the most that the section can take.

    A caller that lays bars out along a run of spans gives its own way to choose the `first_bars`.
    """
    rec = rec.trial(len(beams.member))
    chosen = with_web_steel(rec, first_bars(rec, beams, free), free, beams.stirrups)
    sizes = np.where(free.stirrups, _thickest_stirrups(chosen), beams.stirrups)
    # The stirrups' size moves the bars and the bars' depth sets the stirrups, so they may be chosen twice.
    if (cage_for(rec, chosen).stirrup != cage_for(rec, beams).stirrup).any():
        chosen = with_web_steel(rec, first_bars(rec, beams.replace(stirrups=sizes), free), free, sizes)
    chosen = _topped_up(rec, chosen, free, sizes)
    return _with_added_bars(rec, chosen, free, sizes)


def _thickest_stirrups(beams: BeamMembers) -> Array:
    """Give every section the size of its beam's thickest stirrup, without a spacing; None if it has none."""
    thickest = first_largest(beams.member, Links.of(beams.stirrups).diameter)[beams.member]
    return objects([None if links is None else size_only(links.bar) for links in beams.stirrups[thickest].tolist()])


def _topped_up(rec: Record, beams: BeamMembers, free: Free, sizes: Array) -> BeamMembers:
    """Add bars where the shift, torsion, an axial force, partial fixity or a seismic code asks more of a face."""
    asks_more = beams.in_frame | (abs(beams.T) > 0) | (beams.axial != 0)
    if not rules.shear(rec.basis).SHIFTS_MOMENT and not asks_more.any():
        return beams
    for _ in range(_MOST_TOP_UPS):
        quiet = rec.trial()
        bottom = face_of(quiet, beams, sagging=True)
        top = face_of(quiet, beams, sagging=False)
        least_bottom, least_top = least_frame_steel(quiet, beams, top)
        least_bottom = np.maximum(least_bottom, continued_steel(quiet, beams, bottom))
        # Stirrups that are still open may yet be lightened, so the shift takes the flattest struts.
        unspaced = beams.replace(stirrups=np.where(free.stirrups, _thickest_stirrups(beams), beams.stirrups))
        M_sag = np.fmax(bottom.M, shifted_moment(quiet, unspaced, bottom, top, sagging=True))
        M_hog = np.fmax(top.M, shifted_moment(quiet, unspaced, bottom, top, sagging=False))
        twisted_bottom, twisted_top = areas_for_torsion(quiet, beams, bottom._replace(M=M_sag), top._replace(M=M_hog))
        M_hog = np.fmax(M_hog, fixing_moment(quiet, beams))
        loaded_bottom, loaded_top = _areas_for_axial(quiet, beams, bottom._replace(M=M_sag), top._replace(M=M_hog))
        least_bottom = np.fmax.reduce([least_bottom, twisted_bottom, loaded_bottom])
        least_top = np.fmax.reduce([least_top, twisted_top, loaded_top])

        more_bottom = _heavier_bars(rec, beams, bottom, M=M_sag, least=least_bottom, where=free.bottom)
        more_top = _heavier_bars(rec, beams, top, M=M_hog, least=least_top, where=free.top)
        if missing(more_bottom).all() and missing(more_top).all():
            break
        beams = beams.replace(
            bottom=np.where(missing(more_bottom), beams.bottom, more_bottom),
            top=np.where(missing(more_top), beams.top, more_top),
        )
        beams = with_web_steel(rec, beams, free, sizes)
    return beams


def _areas_for_axial(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> tuple[Array, Array]:
    """Find the steel that the bottom and the top need for an axial force with either moment; 0 if they have enough."""
    if not beams.axial.any():
        return np.zeros_like(beams.b), np.zeros_like(beams.b)
    least = least_column_moment(rec, beams)
    M_sag = np.fmax(np.where((bottom.M > 0) | beams.unbent, bottom.M, np.nan), least)
    M_hog = np.fmax(np.where(top.M > 0, top.M, np.nan), least)
    bottom_sagging, top_sagging = areas_for_axial(rec, beams, bottom, top, M_sag)
    top_hogging, bottom_hogging = areas_for_axial(rec, beams, top, bottom, M_hog)
    return np.maximum(bottom_sagging, bottom_hogging), np.maximum(top_sagging, top_hogging)


def _heavier_bars(rec: Record, beams: BeamMembers, face: BeamFace, M: Array, least: Array, where: Mask) -> Array:
    """Choose bars for those of some sections whose face falls short of the moment `M` or the area `least`.

    The others have None, and so do those in which no bars will do.
    """
    least = np.fmax(least, np.where(face.M > 0, face.As_min, 0))
    too_weak = exceeds(M, face.Mr) & ~exceeds(face.M, face.Mr)
    rows = np.flatnonzero(where & (too_weak | exceeds(least, face.As)))
    bars = np.full(len(M), None, dtype=object)
    if rows.size:
        bars[rows] = choose_tension_bars(rec, beams.apart(rows), M[rows], face.sagging, least[rows])
    return bars


def _with_added_bars(rec: Record, beams: BeamMembers, free: Free, sizes: Array) -> BeamMembers:
    """Add bars one at a time where that may cure a failing limit. Each beam keeps the first steel that fails least."""
    count = len(beams.starts)
    best = beams
    fewest_failures = np.full(count, np.inf)
    for _ in range(_MOST_ADDED + 1):
        checks = check_beams(rec.trial(count), beams)
        failures = np.sum([check.status == FAIL for check in checks], axis=0)
        better = (failures < fewest_failures)[beams.member]
        fewest_failures = np.minimum(failures, fewest_failures)
        best = best.replace(
            bottom=np.where(better, beams.bottom, best.bottom),
            top=np.where(better, beams.top, best.top),
            stirrups=np.where(better, beams.stirrups, best.stirrups),
            web_bars=np.where(better, beams.web_bars, best.web_bars),
        )
        at_bottom = free.bottom & has_sizes(beams.bottom) & _short_of_bars(checks, beams, sagging=True)
        at_top = free.top & has_sizes(beams.top) & _short_of_bars(checks, beams, sagging=False)
        if not (at_bottom | at_top).any():
            break
        beams = beams.replace(bottom=_one_more(beams.bottom, at_bottom), top=_one_more(beams.top, at_top))
        beams = with_web_steel(rec, beams, free, sizes)
        beams = _topped_up(rec, beams, free, sizes)
    return best


def _one_more(steel: Array, where: Mask) -> Array:
    """Add one bar of the first size to the steel of some sections."""
    steel = steel.copy()
    for row in np.flatnonzero(where).tolist():
        (number, size), *other_sets = steel[row].sets
        steel[row] = Bars(((number + 1, size), *other_sets))
    return steel


def _short_of_bars(checks: list[Check], beams: BeamMembers, sagging: bool) -> Mask:
    """Find the sections in which more bars on one face would help a check that fails."""
    face = "bottom" if sagging else "top"
    M = beams.moment(sagging)
    M_opposite = beams.moment(not sagging)
    short = np.zeros(len(M), dtype=bool)
    for check in checks:
        failing = check.case[check.status == FAIL]
        if face in check.type.cured_by:
            short[failing] = True
        elif check.is_of(LONGITUDINAL_STEEL):
            short[failing] |= (M[failing] > 0) | (M_opposite[failing] == 0)
        elif check.is_of(*_CURED_BY_STIFFNESS):
            short[failing] |= M[failing] >= M_opposite[failing]
    return short

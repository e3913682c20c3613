"""The design of a beam: the least bars and stirrups that pass its check."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds, first_largest, missing, objects, take
from rcxl.core.basis import Basis
from rcxl.core.record import Record
from rcxl.core.roots import largest_share
from rcxl.materials.bars import Bars, steel_of_area
from rcxl.materials.stirrups import size_only
from rcxl.members.bars.links import Links
from rcxl.members.beam.bar_design import choose_bars, choose_both, fit_area
from rcxl.members.beam.check import check_beams
from rcxl.members.beam.chords import continued_steel, fixing_moment, free_ends, partly_fixed, shifted_moment
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.model import (
    BeamMembers,
    areas_of,
    beam_for,
    cage_for,
    compression_depth,
    face_of,
    has_sizes,
    least_tension_steel,
)
from rcxl.members.beam.seismic import in_frame, least_areas
from rcxl.members.beam.steel import required_steel, steel_with
from rcxl.members.beam.torsion_check import face_steel
from rcxl.members.beam.web_design import choose_web_steel
from rcxl.members.checks.check import FAIL, Check
from rcxl.members.materials import stress_block
from rcxl.sections.beam import BeamSection

#: A bar is added at most so many times to meet the limits that strength alone does not.
_MOST_ADDED = 8
_MOST_TOP_UPS = 3
_HALVINGS = 8
_CHOSEN = ("bottom", "top", "stirrups", "web_bars")
_CURED_BY_BARS = (
    "Minimum {face} steel",
    "Crack control, {face} face",
    "Minimum steel for cracking, {face} face",
    "Steel stress in service, {face} face",
    "Concrete stress in service, {bending}",
)
_CURED_BY_STIFFNESS = ("Deflection under live load", "Deflection with partitions", "Deflection", "Span over depth")


class Free(NamedTuple):
    """For each section, the steel that is to be chosen. `bar` holds the one `Bar` to use, or None for any.

    Stirrups that have a size but no spacing keep their size.
    """

    bottom: Mask
    top: Mask
    bars2: Mask
    stirrups: Mask
    web_bars: Mask
    bar: Array


def blank_steel(beams: BeamMembers, bar: Array) -> Free:
    """All that the forces need and is not given. A section with no moment and no bars gets the least at the bottom."""
    hogs, bare = beams.M_hog > 0, missing(beams.bottom) & missing(beams.top)
    bottom = missing(beams.bottom) & ((beams.M_sag > 0) | (bare & ~beams.anywhere(hogs | (beams.M_sag > 0) | ~bare)))
    top = missing(beams.top) & hogs
    loaded = beams.anywhere((abs(beams.V) > 0) | (abs(beams.T) > 0))
    return Free(
        bottom,
        top,
        missing(beams.bars2) & (bottom | top),
        loaded & ~Links.of(beams.stirrups).spaced,
        missing(beams.web_bars),
        bar,
    )


def needed_steel(basis: Basis, beams: BeamMembers, bar: Array) -> Free:
    """`blank_steel`, with what a code wants besides: both faces at simple supports, or in a seismic frame."""
    free, framed = blank_steel(beams, bar), in_frame(basis, beams)
    return free._replace(
        bottom=free.bottom | (missing(beams.bottom) & (framed | free_ends(basis, beams))),
        top=free.top | (missing(beams.top) & (framed | partly_fixed(basis, beams))),
    )


def design_beams(
    rec: Record,
    beams: BeamMembers,
    free: Free,
    first_choice: Callable[[Record, BeamMembers, Free], BeamMembers] | None = None,
) -> BeamMembers:
    """The beams with their `free` steel chosen. Where nothing passes, it is the most that the section can take.

    A caller that lays bars out along a run of spans gives its own `first_choice` of them.
    """
    rec, choose, typed = rec.trial(len(beams.b)), first_choice or with_bars, beams
    beams = with_web_steel(rec, choose(rec, typed, free), free, typed.stirrups)
    sizes = np.where(free.stirrups, _largest_size(beams), typed.stirrups)
    # The stirrups' size moves the bars and the bars' depth sets the stirrups, so they may be chosen twice.
    if (cage_for(rec, beams).stirrup != cage_for(rec, typed).stirrup).any():
        beams = with_web_steel(rec, choose(rec, typed._replace(stirrups=sizes), free), free, sizes)
    return _with_added_bars(rec, _topped_up(rec, beams, free, sizes), free, sizes)


def _topped_up(rec: Record, beams: BeamMembers, free: Free, sizes: Array) -> BeamMembers:
    """More bars where the shift, torsion, partial fixity or a seismic code asks more of a face than its moment."""
    if not rules.shear(rec.basis).VARIABLE_ANGLE and not in_frame(rec.basis, beams).any():
        return beams
    for _ in range(_MOST_TOP_UPS):
        quiet, more = rec.trial(), {}
        bottom, top = face_of(quiet, beams, True), face_of(quiet, beams, False)
        below, through = least_areas(quiet, beams, bottom.As, top.As)
        below = np.maximum(below, continued_steel(quiet, beams, bottom))
        for_torsion, unbent = face_steel(quiet, beams, bottom, top), (beams.M_sag == 0) & (beams.M_hog == 0)
        # Stirrups that are still open may yet be lightened, so the shift takes the flattest struts.
        open_ = beams._replace(stirrups=np.where(free.stirrups, _largest_size(beams), beams.stirrups))
        for name, face, by_rule, sagging in (("bottom", bottom, below, True), ("top", top, through, False)):
            M = np.fmax(face.M, shifted_moment(quiet, open_, bottom, top, sagging))
            twisted = (for_torsion > 0) & ((M > 0) | unbent) & ~exceeds(face.M, face.Mr)
            asked = np.fmax(by_rule, np.where(twisted, face.As * M / face.Mr + for_torsion, 0))
            M = M if sagging else np.fmax(M, fixing_moment(quiet, beams))
            area = np.fmax(asked, np.where(face.M > 0, face.As_min, 0))
            short = (exceeds(M, face.Mr) & ~exceeds(face.M, face.Mr)) | exceeds(area, face.As)
            rows = np.flatnonzero(getattr(free, name) & short)
            if rows.size:
                bars = _tension_bars(rec, _apart(take(beams, rows)), M[rows], free.bar[rows], sagging, area[rows])
                if (found := ~missing(bars)).any():
                    more[name] = getattr(beams, name).copy()
                    more[name][rows[found]] = bars[found]
        if not more:
            break
        beams = beams._replace(bottom=more.get("bottom", beams.bottom), top=more.get("top", beams.top))
        beams = with_web_steel(rec, beams, free, sizes)
    return beams


def _largest_size(beams: BeamMembers) -> Array:
    """In every section, the size of its beam's thickest stirrup."""
    rows = first_largest(beams.member, Links.of(beams.stirrups).diameter)[beams.member]
    return objects([links and size_only(links.bar) for links in beams.stirrups[rows].tolist()])


def with_bars(rec: Record, beams: BeamMembers, free: Free) -> BeamMembers:
    """Tension bars for strength, beside the most compression bars that either face needs."""
    bars2 = beams.bars2.copy()
    for sagging, wanted in ((True, free.bottom), (False, free.top)):
        if (rows := np.flatnonzero(wanted & free.bars2)).size:
            needed = _compression_bars(rec.trial(len(rows)), take(beams, rows), free.bar[rows], sagging)
            bars2[rows] = np.where(areas_of(needed) > areas_of(bars2[rows]), needed, bars2[rows])
    beams, faces = beams._replace(bars2=bars2), [beams.bottom.copy(), beams.top.copy()]
    for steel, sagging, wanted in zip(faces, (True, False), (free.bottom, free.top), strict=True):
        if (rows := np.flatnonzero(wanted)).size:
            steel[rows] = _most_possible(rec, take(beams, rows), free.bar[rows], sagging)
    return beams._replace(bottom=faces[0], top=faces[1])


def _apart(beams: BeamMembers) -> BeamMembers:
    """Some sections, each as a beam of its own."""
    return beams._replace(member=np.arange(len(beams.b)))


def _compression_bars(rec: Record, beams: BeamMembers, bar: Array, sagging: bool) -> Array:
    beams, M = _apart(beams), beams.M_sag if sagging else beams.M_hog
    beam, needed = beam_for(rec, beams, sagging), np.full(len(M), None, dtype=object)
    if (rows := np.flatnonzero(np.isnan(beams.d))).size:
        bars, bars2 = choose_both(rec.trial(len(rows)), M[rows], beam.take(rows), bar[rows])
        needed[rows] = np.where(missing(bars), np.array(None), bars2)
    if (rows := np.flatnonzero(~np.isnan(beams.d))).size:
        own, singly, doubly = take(beams, rows), rec.trial(len(rows)), rec.trial(len(rows))
        tee = beam_shape(doubly, own.b, own.d, beam.bf[rows], beam.hf[rows])
        share = beam.take(rows).redistributed
        required_steel(singly, M[rows], tee, own.d, own.fc, own.fy, np.full(len(rows), np.nan), share)
        As2 = required_steel(doubly, M[rows], tee, own.d, own.fc, own.fy, compression_depth(own), share).As2
        bars2 = fit_area(doubly, np.nan_to_num(As2), beam.cage.take(rows), bar[rows])
        needed[rows] = np.where(singly.refused & ~doubly.refused, bars2, np.array(None))
    return needed


def _most_possible(rec: Record, beams: BeamMembers, bar: Array, sagging: bool) -> Array:
    """Tension bars for the moment, or for the largest share of it that any can carry."""
    beams, M = _apart(beams), beams.M_sag if sagging else beams.M_hog
    bars = _tension_bars(rec, beams, M, bar, sagging)
    if (rows := np.flatnonzero(missing(bars))).size:

        def under(share: Array) -> Array:
            return _tension_bars(rec, _apart(take(beams, rows)), share * M[rows], bar[rows], sagging)

        bars[rows] = under(largest_share(lambda share: ~missing(under(share)), len(rows), _HALVINGS))
    return bars


def _tension_bars(rec: Record, beams: BeamMembers, M: Array, bar: Array, sagging: bool, least: Values = 0.0) -> Array:
    """None where no bars will do. With a given depth they supply the area needed, or else that area stands."""
    beam, bars = beam_for(rec, beams, sagging)._replace(least=least), np.full(len(M), None, dtype=object)
    if (rows := np.flatnonzero(np.isnan(beams.d))).size:
        bars[rows] = choose_bars(rec.trial(len(rows)), M[rows], beam.take(rows), bar[rows], beams.bars2[rows])
    if (rows := np.flatnonzero(~np.isnan(beams.d))).size:
        own, trial = take(beams, rows), rec.trial(len(rows))
        tee, As2 = beam_shape(trial, own.b, own.d, beam.bf[rows], beam.hf[rows]), areas_of(own.bars2)
        d2 = np.where(As2 > 0, compression_depth(own), np.nan)
        share, least = beam.take(rows).redistributed, beam.take(rows).least
        needed = np.maximum(steel_with(trial, M[rows], tee, own.d, own.fc, own.fy, As2, d2, share), least)
        needed = np.nan_to_num(np.maximum(needed, least_tension_steel(trial, own, own.d, sagging)))
        most = rules.flexure(rec.basis).most_steel(
            trial, BeamSection(tee, own.d, stress_block(trial, own.fc, own.fy), As2, d2, own.h, share)
        )
        fitted = fit_area(trial, needed, beam.cage.take(rows), bar[rows])
        by_area = objects([steel_of_area(float(f"{1.0001 * area:.5g}")) for area in needed.tolist()])
        bars[rows] = np.where(
            trial.refused | exceeds(needed, most),
            np.array(None),
            np.where(exceeds(areas_of(fitted), most), by_area, fitted),
        )
    return bars


def with_web_steel(rec: Record, beams: BeamMembers, free: Free, sizes: Array) -> BeamMembers:
    return choose_web_steel(rec, beams, free.stirrups, free.web_bars, sizes)


def _with_added_bars(rec: Record, beams: BeamMembers, free: Free, sizes: Array) -> BeamMembers:
    """Add bars one at a time where that may cure a failing limit. Each beam keeps the first steel that fails least."""
    count = len(beams.starts)
    best, fewest = beams, np.full(count, np.inf)
    for _ in range(_MOST_ADDED + 1):
        checks = check_beams(rec.trial(count), beams)
        failures = np.sum([check.status == FAIL for check in checks], axis=0)
        better, fewest = (failures < fewest)[beams.member], np.minimum(failures, fewest)
        best = best._replace(**{name: np.where(better, getattr(beams, name), getattr(best, name)) for name in _CHOSEN})
        faces = {
            name: _one_more(getattr(beams, name), getattr(free, name), _short_of_bars(checks, beams, name))
            for name in ("bottom", "top")
        }
        if all((steel == getattr(beams, name)).all() for name, steel in faces.items()):
            break
        beams = with_web_steel(rec, beams._replace(bottom=faces["bottom"], top=faces["top"]), free, sizes)
        beams = _topped_up(rec, beams, free, sizes)
    return best


def _one_more(steel: Array, free: Mask, rows: Iterable[int]) -> Array:
    more, chosen = steel.copy(), free & has_sizes(steel)
    for row in rows:
        if chosen[row]:
            (number, size), *others = steel[row].sets
            more[row] = Bars(((number + 1, size), *others))
    return more


def _short_of_bars(checks: list[Check], beams: BeamMembers, name: str) -> set[int]:
    """The sections in which more bars on this face would help a check that fails."""
    M, other = (beams.M_sag, beams.M_hog) if name == "bottom" else (beams.M_hog, beams.M_sag)
    bending = "sagging" if name == "bottom" else "hogging"
    rows: set[int] = set()
    for check in checks:
        failing = check.case[check.status == FAIL]
        if check.type.title in (cured.format(face=name, bending=bending) for cured in _CURED_BY_BARS):
            rows.update(failing.tolist())
        elif check.type.title == "Longitudinal steel for torsion":
            rows.update(failing[(M[failing] > 0) | (other[failing] == 0)].tolist())
        elif check.type.title in _CURED_BY_STIFFNESS:
            rows.update(failing[M[failing] >= other[failing]].tolist())
    return rows

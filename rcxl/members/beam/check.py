"""The one check of a beam."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, exceeds, missing, objects
from rcxl.core.errors import UNREADABLE
from rcxl.core.quantities import AREA, FORCE, LENGTH, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.beam.capacity import check_capacity_shear
from rcxl.members.beam.chords import check_chords
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.limits import check_redistribution
from rcxl.members.beam.model import (
    BeamMembers,
    Face,
    areas_of,
    cage_for,
    compression_depth,
    face_of,
    has_sizes,
    numbers_of,
)
from rcxl.members.beam.seismic import check_seismic
from rcxl.members.beam.service.check import check_cracks, check_deflection
from rcxl.members.beam.shear import refuse_angle
from rcxl.members.beam.web import check_web, skin_needs
from rcxl.members.checks.check import Check
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import check_materials, list_beyond
from rcxl.members.checks.cover import check_cover
from rcxl.members.checks.strengths import type_named
from rcxl.sections.layered import Tee

#: Above this share of fc Ag, an axial force makes a member a column.
_AXIAL_SHARE = 0.1


def check_beams(rec: Record, beams: BeamMembers) -> list[Check]:
    """Every check that the code asks of `rec.rows` beams, each under its worst section."""
    members = Checklist(rec)
    sections = members.cases(beams.member)
    vet(sections, beams)
    bottom = _bending(sections, beams, sagging=True)
    top = _bending(sections, beams, sagging=False)
    sections.unchecked(
        type_named("Bending"), "give M_sag or M_hog", ~beams.anywhere((beams.M_sag > 0) | (beams.M_hog > 0))
    )
    _compression_steel(sections, beams)
    check_web(sections, beams, bottom, top)
    check_chords(sections, beams, bottom, top)
    check_seismic(sections, beams, bottom, top)
    check_capacity_shear(sections, beams, bottom, top)
    check_deflection(sections, beams, bottom, top)
    check_cracks(sections, beams, bottom, top)
    _proportions(sections, beams)
    _cover(sections, beams, bottom, top)
    _web_bars(sections, beams, bottom, top)
    check_materials(members, beams.fc[beams.starts], beams.fy[beams.starts], beams.fyw[beams.starts])
    shown = objects(
        [f"up to {FORCE.show(abs(N), rec.basis.units)} is neglected" if N == N else "give N" for N in beams.N.tolist()]
    )
    sections.unchecked(type_named("Axial force"), shown, beams.N != 0)
    list_beyond(members, "Anchorage and curtailment", seismic=rules.seismic_beams.find(rec.basis) is not None)
    return members.checks


def vet(sections: Checklist, beams: BeamMembers) -> None:
    """Refuse the beams whose inputs do not describe one."""
    trial, placed = sections.rec.trial(len(beams.b)), np.isnan(beams.d)
    trial.refuse(
        placed & np.isnan(beams.h + beams.cover),
        "the effective depth is unknown: give d, or h with cover",
        code=UNREADABLE,
    )
    trial.refuse(beams.d >= beams.h, "d = {d} must be less than h = {h}", d=(beams.d, SIZE), h=(beams.h, SIZE))
    for name in ("bottom", "top", "bars2"):
        steel = getattr(beams, name)
        trial.refuse(
            placed & ~missing(steel) & ~has_sizes(steel),
            f"{name} is an area, which needs d, not only cover",
            code=UNREADABLE,
        )
    trial.refuse(
        ~placed & ~missing(beams.bars2) & np.isnan(compression_depth(beams)),
        "bars2 is given without d2 or h",
        code=UNREADABLE,
    )
    trial.refuse(exceeds(beams.span.ln, beams.span.L), "ln is longer than the span between centres")
    beam_shape(trial, beams.b, np.fmin(beams.d, beams.h), beams.bf, beams.hf)
    limit = _AXIAL_SHARE * beams.fc * beams.b * np.fmax(beams.h, beams.d)
    trial.refuse(
        abs(beams.N) > limit, "its axial force of {N} is over 0.1 fc Ag: check it as a column", N=(abs(beams.N), FORCE)
    )
    refuse_angle(trial, beams.cot)
    rules.detailing(trial.basis).usual_cover(trial, beams.exposure, np.zeros_like(beams.b))
    check_redistribution(trial, beams.redistributed, beams.fc, beams.fy)
    sections.pass_on(trial)


def _bending(sections: Checklist, beams: BeamMembers, sagging: bool) -> Face:
    """One face's strength, the limits on its steel, and the fit of its bars."""
    bending, name = ("Sagging", "bottom") if sagging else ("Hogging", "top")
    face, steel = face_of(sections.rec, beams, sagging), getattr(beams, name)
    loaded = face.M > 0
    works = loaded & ~np.isnan(face.Mr)
    sections.at_most(
        type_named(f"{bending} moment", MOMENT, "compatibility"),
        face.M,
        face.Mr,
        where=works,
        cause="add bars, or enlarge h or b",
    )
    sections.failed(
        type_named(f"{bending} moment", subject="compatibility"), loaded & missing(steel), f"there are no {name} bars"
    )
    sections.at_most(type_named(f"Minimum {name} steel", AREA, "least beam steel"), face.As_min, face.As, where=works)
    sections.at_most(type_named(f"Maximum {name} steel", AREA, "most beam steel"), face.As, face.As_max, where=works)
    misfit = face.misfit != ""
    sections.failed(type_named(f"Room for the bars, {name} face", subject="bar fit"), misfit, face.misfit)
    sections.passed(
        type_named(f"Room for the bars, {name} face", subject="bar fit"), has_sizes(steel) & ~beams.anywhere(misfit)
    )
    sections.unchecked(
        type_named(f"Room for the bars, {name} face"),
        f"give {name} as bars, not as an area",
        ~missing(steel) & ~has_sizes(steel),
    )
    least = rules.detailing(sections.rec.basis).LEAST_BAR
    sections.at_most(
        type_named(f"Size of the {name} bars", SIZE, "beam size"),
        least,
        face.smallest,
        where=works & has_sizes(steel) & (least > 0),
    )
    return face


def _compression_steel(sections: Checklist, beams: BeamMembers) -> None:
    """The limit on the bars that count in compression, of the web alone."""
    given = ~missing(beams.bars2)
    if given.any():
        web, h = Tee(beams.b, beams.b, 0 * beams.b), np.fmax(beams.h, beams.d)
        most = rules.flexure(sections.rec.basis).most_compression_steel(sections.work, web, h)
        name, subject = "Maximum compression steel", "most compression steel"
        sections.at_most(type_named(name, AREA, subject), areas_of(beams.bars2), most, where=given & np.isfinite(most))


def _proportions(sections: Checklist, beams: BeamMembers) -> None:
    """The least sizes, and whether plane sections stay plane."""
    code, span = rules.detailing(sections.rec.basis), beams.span
    width, depth = code.LEAST_SIZES
    sections.at_most(type_named("Least width", SIZE, "beam size"), width, beams.b, where=width > 0)
    known = np.fmax(beams.h, beams.d)
    sections.at_most(
        type_named("Least depth", SIZE, "beam size"),
        depth,
        known,
        where=depth > 0,
        unknown=np.isnan(beams.h) & (known < depth),
        needs="give h",
    )
    cantilever = span.support == "cantilever"
    least = code.deep_span(span.support) * beams.h / np.where(cantilever, 2, 1)
    terms: Terms = {"k": least / beams.h, "h": beams.h}
    sections.work.step("ln,min", "Least clear span of a beam that is not deep", least, LENGTH, "k h", **terms)
    stub = cantilever & exceeds(least, span.ln)
    needs = np.where(
        stub,
        "a cantilever this short may act as a corbel, for which rcxl has no rule",
        np.where(np.isnan(beams.h), "give h and span", "give span"),
    )
    cause = "a deep beam is outside this method: design it by struts and ties"
    sections.at_most(
        type_named("Deep beam", LENGTH, "deep beam"),
        least,
        span.ln,
        unknown=np.isnan(least + span.ln) | stub,
        needs=needs,
        cause=cause,
    )


def _cover(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    """The cover that is given, and that which a given depth leaves under the bars as they fit the width."""
    cover = np.fmin(beams.cover, np.fmin(bottom.cover, top.cover))
    largest = beams.most(np.fmax(bottom.largest, top.largest))
    durability = Durability(
        fc=beams.fc, link=cage_for(sections.work, beams).stirrup, given=beams.cmin_dur, aggregate=beams.aggregate
    )
    cause = np.where(
        cover < np.nan_to_num(beams.cover, nan=np.inf),
        "d leaves no more than this under the bars as they fit the width",
        "",
    )
    steel = ~missing(beams.bottom) | ~missing(beams.top) | ~np.isnan(beams.cover)
    needs = "give cover, or h with bars"
    check_cover(sections, cover, beams.exposure, largest, durability, where=steel, needs=needs, cause=cause)


def _web_bars(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    """The skin bars of a deep web."""
    d = beams.most(np.fmax(bottom.d, top.d))
    needed = skin_needs(sections.work, beams, d)
    given, number = ~missing(beams.web_bars), numbers_of(beams.web_bars)
    deep, needs = needed.rows > 0, "give web_bars: the code asks for " + written_counts(2 * needed.rows)
    sections.at_most(
        type_named("Skin bars", RATIO, "web bars"), 2 * needed.rows, number, where=deep, unknown=~given, needs=needs
    )
    sections.at_most(
        type_named("Area of the skin bars", AREA, "web bars"),
        needed.area,
        areas_of(beams.web_bars),
        where=deep & given & (needed.area > 0),
    )
    sections.unchecked(type_named("Skin bars"), "give h", np.isnan(beams.h))


def written_counts(counts: Array) -> Array:
    return objects([f"{count:g}" for count in counts.tolist()])

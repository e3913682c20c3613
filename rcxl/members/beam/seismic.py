"""What a seismic code adds to the check of a beam: sizes, steel at the supports and confinement."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import WebBars
from rcxl.core.arrays import Array, Mask, exceeds, missing
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.members.bars.layout import sets_of
from rcxl.members.bars.links import Links
from rcxl.members.beam.model import BeamMembers, Face, areas_of, has_sizes, numbers_of, thinnest
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named

AT_ENDS = "give top and bottom bars in a section at each end, whose zone is end"


def in_frame(basis: Basis, beams: BeamMembers) -> Mask:
    """The sections of the beams that take a seismic code's rules for frames."""
    seismic = rules.seismic_beams.find(basis) is not None
    return np.logical_not(beams.frame.secondary) & np.full(len(beams.b), seismic)


def with_end_zones(basis: Basis, beams: BeamMembers, stated: Mask) -> BeamMembers:
    """In a seismic frame, a beam whose zones are not `stated` has its first and last sections as ends, if they hog."""
    outer = (np.diff(beams.member, prepend=-1) != 0) | (np.diff(beams.member, append=-1) != 0)
    taken = in_frame(basis, beams) & ~beams.anywhere(stated) & outer & (beams.M_hog > 0)
    return beams._replace(end_zone=beams.end_zone | taken)


def least_areas(rec: Record, beams: BeamMembers, bottom: Array, top: Array) -> tuple[Array, Array]:
    """The least bottom and top steel that the top steel at the supports asks for; 0 where nothing is asked."""
    code, framed = rules.seismic_beams.find(rec.basis), in_frame(rec.basis, beams)
    if code is None:
        return np.zeros_like(beams.b), np.zeros_like(beams.b)
    below = code.bottom_steel(rec.towards("seismic support steel"), top)
    through = code.continuous_steel(rec.towards("seismic continuous steel"), _at_ends(beams, top))
    return (
        np.nan_to_num(np.where(framed & beams.end_zone, below, 0)),
        np.nan_to_num(np.where(framed & ~beams.end_zone, through, 0)),
    )


def _at_ends(beams: BeamMembers, values: Array) -> Array:
    """The largest value in each beam's end zones."""
    return beams.most(np.where(beams.end_zone, values, np.nan))


def short_beam_bars(rec: Record, beams: BeamMembers, bottom: Face, top: Face) -> WebBars:
    """What the side faces of a frame's short beam need; nothing in the others."""
    d, steel = beams.most(np.fmax(bottom.d, top.d)), _at_ends(beams, np.nan_to_num(bottom.As) + np.nan_to_num(top.As))
    ln = np.where(in_frame(rec.basis, beams) & (beams.span.support != "cantilever"), beams.span.ln, np.nan)
    needed = rules.seismic_beams(rec.basis).web_bars(rec, beams.h, d, ln, steel)
    return needed._replace(rows=np.nan_to_num(needed.rows), area=np.nan_to_num(needed.area))


def hinged(basis: Basis, beams: BeamMembers) -> Mask:
    """The sections of the beams that form a hinge at each end."""
    return in_frame(basis, beams) & (beams.span.support != "cantilever")


def check_seismic(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    """Nothing, unless the basis has a seismic code for beams."""
    if rules.seismic_beams.find(sections.rec.basis) is None:
        return
    framed, links = in_frame(sections.rec.basis, beams), Links.of(beams.stirrups)
    _sizes(sections, beams, framed)
    _steel(sections, beams, bottom, top, framed)
    _short_beam(sections, beams, bottom, top)
    _hoops(sections, beams, links, framed)
    sections.unchecked(
        type_named("Seismic rules"), "the beam is given as secondary, outside the seismic frame", ~framed
    )


def _sizes(sections: Checklist, beams: BeamMembers, framed: Mask) -> None:
    code, rec, subject = rules.seismic_beams(sections.rec.basis), sections.work, "seismic beam size"
    no_h = np.isnan(beams.h)
    sections.at_most(
        type_named("Least width in a seismic frame", SIZE, subject), code.LEAST_WIDTH, beams.b, where=framed
    )
    widest = code.most_width(rec, beams.h, beams.frame.column)
    unknown = no_h | (np.isnan(beams.frame.column) & exceeds(beams.b, widest))
    needs = np.where(no_h, "give h", "give column, its width across the beam")
    sections.at_most(
        type_named("Width over the column", SIZE, subject), beams.b, widest, where=framed, unknown=unknown, needs=needs
    )
    least, most = code.depth_limits(rec, beams.b, beams.hf)
    unknown = no_h | (np.isnan(beams.hf) & ~exceeds(least, beams.h))
    needs = np.where(no_h, "give h", "give hf, with bf: the depth is to be 3 times the slab's")
    sections.at_most(
        type_named("Depth over the slab", SIZE, subject), least, beams.h, where=framed, unknown=unknown, needs=needs
    )
    sections.at_most(
        type_named("Depth over width", SIZE, subject), beams.h, most, where=framed, unknown=no_h, needs="give h"
    )


def _steel(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face, framed: Mask) -> None:
    code, rec = rules.seismic_beams(sections.rec.basis), sections.work
    ends, no_ends = framed & beams.end_zone, framed & ~beams.anywhere(beams.end_zone)
    sections.unchecked(type_named("Steel at the supports"), AT_ENDS, no_ends)
    sections.at_most(
        type_named("Top steel at the supports", AREA, "seismic beam steel"),
        top.As_min,
        top.As,
        where=ends & ~(top.M > 0),
        unknown=np.isnan(top.As_min + top.As),
        needs=AT_ENDS,
    )
    below, through = least_areas(rec, beams, bottom.As, top.As)
    surely, perhaps = code.bottom_shares(rec.basis)
    bare = np.isnan(bottom.As + top.As)
    sections.at_most(
        type_named("Bottom steel at the supports", AREA, "seismic support steel"),
        below,
        bottom.As,
        where=ends,
        unknown=bare | (exceeds(below, bottom.As) & ~exceeds(below * surely / perhaps, bottom.As)),
        needs=np.where(bare, AT_ENDS, "add sds= to code: the share of the top steel goes by the design class"),
    )
    between, no_top = ~beams.end_zone & ~np.isnan(top.As), np.isnan(_at_ends(beams, top.As))
    sections.at_most(
        type_named("Top steel through the span", AREA, "seismic continuous steel"),
        through,
        top.As,
        where=framed & ~no_ends & (between | ~beams.anywhere(between)),
        unknown=~between | no_top,
        needs=np.where(no_top, AT_ENDS, "give top bars in a section whose zone is span"),
    )
    counts = [np.where(has_sizes(steel), numbers_of(steel), np.nan) for steel in (beams.bottom, beams.top)]
    fewest, smallest = np.fmin(*counts), thinnest(beams, bottom, top)
    sized, needs = beams.anywhere(~np.isnan(fewest)), "give the steel as bars, not as an area"
    subject, where = "seismic beam bars", framed & (~np.isnan(fewest) | ~sized)
    unknown = np.isnan(fewest + smallest)
    one_face = ~(beams.anywhere(~missing(beams.bottom)) & beams.anywhere(~missing(beams.top)))
    sections.at_most(
        type_named("Bars on each face", RATIO, subject),
        code.CONTINUOUS_BARS,
        fewest,
        where=where,
        unknown=unknown | (one_face & (fewest >= code.CONTINUOUS_BARS)),
        needs=np.where(one_face, "give both top and bottom bars", needs),
    )
    sections.at_most(
        type_named("Size of all the bars", SIZE, subject), code.LEAST_BAR, smallest, where=where & ~unknown
    )


def _short_beam(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    code, subject, name = rules.seismic_beams(sections.rec.basis), "seismic beam size", "Web bars of a short beam"
    needed = short_beam_bars(sections.work, beams, bottom, top)
    short, given = needed.rows > 0, ~missing(beams.web_bars)
    # The supports are taken to leave at least half of the span clear.
    perhaps = beams.frame.centres_only & exceeds(beams.h, beams.span.L / 8)
    unmeasured = hinged(sections.rec.basis, beams) & (np.isnan(beams.span.ln + beams.h) | (perhaps & ~short))
    sections.at_most(
        type_named(name, RATIO, subject),
        2 * needed.rows,
        numbers_of(beams.web_bars),
        where=short | unmeasured,
        unknown=unmeasured | ~given,
        needs=np.where(unmeasured, "give ln and h: they are needed past h = ln/4", "give web_bars: h is over ln/4"),
    )
    sections.at_most(
        type_named("Area of a short beam's web bars", AREA, subject),
        needed.area,
        areas_of(beams.web_bars),
        where=short & given,
        unknown=needed.area == 0,
        needs=AT_ENDS,
    )
    size = sets_of(beams.web_bars).smallest
    sections.at_most(
        type_named("Size of the web bars", SIZE, subject), code.LEAST_BAR, size, where=short & np.isfinite(size)
    )
    sections.unchecked(
        type_named("Cross-ties of the web bars"), "provide them at 600 mm up the web, and 400 mm along it", short
    )


def _hoops(sections: Checklist, beams: BeamMembers, links: Links, framed: Mask) -> None:
    """Their spacing in the end zones, and that of their legs, is checked with the rest of the web."""
    code, lapped = rules.seismic_beams(sections.rec.basis), framed & beams.frame.lapped
    no_ends = ~beams.anywhere(beams.end_zone)
    sections.at_most(
        type_named("Size of the confining stirrups", SIZE, "seismic stirrups"),
        code.LEAST_HOOP,
        links.diameter,
        where=framed & (beams.end_zone | no_ends),
        unknown=no_ends | ~links.sized | ~links.spaced,
        needs="give stirrups as a callout, in a section whose zone is end",
    )
    widest = code.lap_spacing(sections.work, beams.h)
    sections.at_most(
        type_named("Stirrups over laps", SIZE, "seismic beam laps"),
        links.spacing,
        widest,
        where=lapped | (framed & ~beams.anywhere(lapped)),
        unknown=~lapped | np.isnan(links.spacing + widest),
        needs="give stirrups in a section whose zone is lap; there may be no laps in the end zones",
    )

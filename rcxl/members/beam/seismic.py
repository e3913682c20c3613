"""What a seismic code adds to the check of a beam: sizes, steel at the supports and confinement."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import WebBars
from rcxl.core.arrays import Array, exceeds, missing
from rcxl.core.quantities import AREA, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.members.bars.layout import sets_of
from rcxl.members.bars.links import Links
from rcxl.members.beam.capacity import END_INPUTS, NEEDS_ENDS, check_capacity_shear
from rcxl.members.beam.inputs import LEAST_CLEAR_SHARE, BeamMembers
from rcxl.members.beam.model import BeamFace, areas_of, greatest_depth, has_sizes, numbers_of, thinnest
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.common import SEISMIC_RULES

FRAME_WIDTH = CheckType("Least width in a seismic frame", SIZE, "seismic beam size")
WIDTH_OVER_COLUMN = CheckType("Width over the column", SIZE, "seismic beam size")
DEPTH_OVER_SLAB = CheckType("Depth over the slab", SIZE, "seismic beam size")
DEPTH_OVER_WIDTH = CheckType("Depth over width", SIZE, "seismic beam size")
STEEL_AT_SUPPORTS = CheckType("Steel at the supports")
TOP_AT_SUPPORTS = CheckType("Top steel at the supports", AREA, "seismic beam steel")
BOTTOM_AT_SUPPORTS = CheckType("Bottom steel at the supports", AREA, "seismic support steel")
TOP_THROUGH_SPAN = CheckType("Top steel through the span", AREA, "seismic continuous steel")
BARS_ON_EACH_FACE = CheckType("Bars on each face", RATIO, "seismic beam bars")
SIZE_OF_ALL_BARS = CheckType("Size of all the bars", SIZE, "seismic beam bars")
SHORT_BEAM_BARS = CheckType("Web bars of a short beam", RATIO, "seismic beam size")
SHORT_BEAM_AREA = CheckType("Area of a short beam's web bars", AREA, "seismic beam size")
WEB_BAR_SIZE = CheckType("Size of the web bars", SIZE, "seismic beam size")
CROSS_TIES = CheckType("Cross-ties of the web bars")
HOOP_SIZE = CheckType("Size of the confining stirrups", SIZE, "seismic stirrups")
STIRRUPS_OVER_LAPS = CheckType("Stirrups over laps", SIZE, "seismic beam laps")
CLOSED_HOOPS = CheckType("Closed hoops", subject="seismic stirrups")


def _largest_at_ends(beams: BeamMembers, values: Array) -> Array:
    """Give every section the largest value in its beam's end zones."""
    return beams.most(np.where(beams.end_zone, values, np.nan))


def least_frame_steel(rec: Record, beams: BeamMembers, top: BeamFace) -> tuple[Array, Array]:
    """Find the least bottom steel at the supports, and top steel between them; 0 where nothing is asked.

    Both are shares of the top steel at the supports.
    """
    if not beams.is_seismic:
        return np.zeros_like(beams.b), np.zeros_like(beams.b)
    code = rules.seismic_beams(rec.basis)
    at_supports = code.bottom_steel(rec.towards("seismic support steel"), top.As)
    through_span = code.continuous_steel(rec.towards("seismic continuous steel"), _largest_at_ends(beams, top.As))
    least_bottom = np.where(beams.in_frame & beams.end_zone, np.nan_to_num(at_supports), 0)
    least_top = np.where(beams.in_frame & ~beams.end_zone, np.nan_to_num(through_span), 0)
    return least_bottom, least_top


def short_beam_bars(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> WebBars:
    """Find what the side faces of a frame's short beam need; nothing in the others."""
    d = greatest_depth(beams, bottom, top)
    at_support = _largest_at_ends(beams, np.nan_to_num(bottom.As) + np.nan_to_num(top.As))
    ln = np.where(beams.hinged, beams.ln, np.nan)
    needed = rules.seismic_beams(rec.basis).web_bars(rec, beams.h, d, ln, at_support)
    return needed._replace(rows=np.nan_to_num(needed.rows), area=np.nan_to_num(needed.area))


def check_seismic_beams(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Make the checks of a seismic code for beams, if the basis has one."""
    if not beams.is_seismic:
        return
    _check_width(sections, beams)
    _check_depth(sections, beams)
    _check_support_steel(sections, beams, bottom, top)
    _check_bars(sections, beams, thinnest(beams, bottom, top))
    _check_short_beam(sections, beams, bottom, top)
    _check_hoops(sections, beams)
    _check_hoops_close(sections, beams)
    sections.unchecked(SEISMIC_RULES, "the beam is given as secondary, outside the seismic frame", ~beams.in_frame)
    check_capacity_shear(sections, beams, bottom, top)


def _check_width(sections: Checklist, beams: BeamMembers) -> None:
    """Check the least width, and the most that the supporting column allows."""
    code = rules.seismic_beams(beams.basis)
    no_h = np.isnan(beams.h)
    sections.at_most(FRAME_WIDTH, code.LEAST_WIDTH, beams.b, where=beams.in_frame)
    widest = code.most_width(sections.work, beams.h, beams.column)
    sections.at_most(
        WIDTH_OVER_COLUMN,
        beams.b,
        widest,
        where=beams.in_frame,
        unknown=no_h | (np.isnan(beams.column) & exceeds(beams.b, widest)),
        give=np.where(no_h, "h", "column"),
        needs=np.where(no_h, "give h", "give column, its width across the beam"),
    )


def _check_depth(sections: Checklist, beams: BeamMembers) -> None:
    """Check the depth against the slab's thickness, and against the width."""
    no_h = np.isnan(beams.h)
    least, most = rules.seismic_beams(beams.basis).depth_limits(sections.work, beams.b, beams.hf)
    sections.at_most(
        DEPTH_OVER_SLAB,
        least,
        beams.h,
        where=beams.in_frame,
        unknown=no_h | (np.isnan(beams.hf) & ~exceeds(least, beams.h)),
        give=np.where(no_h, "h", "hf"),
        needs=np.where(no_h, "give h", "give hf, with bf: the depth is to be 3 times the slab's"),
    )
    sections.at_most(DEPTH_OVER_WIDTH, beams.h, most, where=beams.in_frame, unknown=no_h, give="h", needs="give h")


def _check_support_steel(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the least steel at the supports, and the share of it that runs through the span."""
    at_support = beams.in_frame & beams.end_zone
    has_ends = beams.anywhere(beams.end_zone)
    sections.unchecked(STEEL_AT_SUPPORTS, NEEDS_ENDS, beams.in_frame & ~has_ends, give=END_INPUTS)
    # A support that hogs has had its least top steel checked with bending.
    sections.at_most(
        TOP_AT_SUPPORTS,
        top.As_min,
        top.As,
        where=at_support & (top.M == 0),
        unknown=np.isnan(top.As_min + top.As),
        give="top",
        needs=NEEDS_ENDS,
    )

    least_bottom, least_top = least_frame_steel(sections.work, beams, top)
    sure_share, possible_share = rules.seismic_beams(beams.basis).bottom_shares(beams.basis)
    bottom_As = np.where(beams.said_none("bottom"), 0, bottom.As)
    top_As = np.where(beams.said_none("top"), 0, top.As)
    surely_needed = least_bottom * sure_share / possible_share
    turns_on_class = exceeds(least_bottom, bottom_As) & ~exceeds(surely_needed, bottom_As)
    bare = np.isnan(bottom_As + top.As)
    sections.at_most(
        BOTTOM_AT_SUPPORTS,
        least_bottom,
        bottom_As,
        where=at_support,
        unknown=bare | turns_on_class,
        give=np.where(bare, "top and bottom", "code"),
        needs=np.where(bare, NEEDS_ENDS, "add sds= to code: the share of the top steel goes by the design class"),
    )

    top_in_span = ~beams.end_zone & ~np.isnan(top_As)
    no_top_at_ends = np.isnan(_largest_at_ends(beams, top.As))
    sections.at_most(
        TOP_THROUGH_SPAN,
        least_top,
        top_As,
        where=beams.in_frame & has_ends & (top_in_span | ~beams.anywhere(top_in_span)),
        unknown=~top_in_span | no_top_at_ends,
        give="top",
        needs=np.where(no_top_at_ends, NEEDS_ENDS, "give top bars in a section whose zone is span"),
    )


def _count_of_bars(beams: BeamMembers, face: str) -> Array:
    """Count the bars of a face in each section; NaN where it is left blank, or they are known only by their area."""
    steel = getattr(beams, face)
    return np.where(has_sizes(steel) | beams.said_none(face), numbers_of(steel), np.nan)


def _check_bars(sections: Checklist, beams: BeamMembers, thinnest_bar: Array) -> None:
    """Check the number of bars on each face, and their least size."""
    code = rules.seismic_beams(beams.basis)
    fewest = np.fmin(_count_of_bars(beams, "bottom"), _count_of_bars(beams, "top"))
    counted = ~np.isnan(fewest)
    applies = beams.in_frame & (counted | ~beams.anywhere(counted))
    blank_face = (missing(beams.bottom) | missing(beams.top)) & ~(fewest < code.CONTINUOUS_BARS)
    sections.at_most(
        BARS_ON_EACH_FACE,
        code.CONTINUOUS_BARS,
        fewest,
        where=applies | (beams.in_frame & blank_face),
        unknown=~counted | blank_face,
        give="top and bottom",
        needs=np.where(blank_face, "give both top and bottom bars", "give the steel as bars, not as an area"),
    )
    sections.at_most(SIZE_OF_ALL_BARS, code.LEAST_BAR, thinnest_bar, where=applies & ~np.isnan(thinnest_bar))


def _check_short_beam(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the web bars of a beam that is deeper than a quarter of its clear span."""
    needed = short_beam_bars(sections.work, beams, bottom, top)
    short = needed.rows > 0
    given = ~missing(beams.web_bars)
    may_be_short = beams.left_out("ln") & exceeds(beams.h, LEAST_CLEAR_SHARE * beams.L / 4)
    unmeasured = beams.hinged & (np.isnan(beams.ln + beams.h) | (may_be_short & ~short))
    sections.at_most(
        SHORT_BEAM_BARS,
        2 * needed.rows,
        numbers_of(beams.web_bars),
        where=short | unmeasured,
        unknown=unmeasured | ~given,
        give=np.select([np.isnan(beams.h), unmeasured], ["h", "ln"], "web_bars"),
        needs=np.where(unmeasured, "give ln and h: they are needed past h = ln/4", "give web_bars: h is over ln/4"),
    )
    area = areas_of(beams.web_bars)
    sections.at_most(
        SHORT_BEAM_AREA,
        needed.area,
        area,
        where=short & given,
        unknown=needed.area == 0,
        give=END_INPUTS,
        needs=NEEDS_ENDS,
    )
    size = sets_of(beams.web_bars).smallest
    sections.at_most(WEB_BAR_SIZE, rules.seismic_beams(beams.basis).LEAST_BAR, size, where=short & np.isfinite(size))
    sections.unchecked(CROSS_TIES, "provide them at 600 mm up the web, and 400 mm along it", short)


def _check_hoops(sections: Checklist, beams: BeamMembers) -> None:
    """Check the size of the confining stirrups, and their spacing over laps. The web's check has the other spacings."""
    code = rules.seismic_beams(beams.basis)
    links = Links.of(beams.stirrups)
    no_ends = ~beams.anywhere(beams.end_zone)
    sections.at_most(
        HOOP_SIZE,
        code.LEAST_HOOP,
        links.diameter,
        where=beams.in_frame & (beams.end_zone | no_ends),
        unknown=no_ends | ~links.sized | ~links.spaced,
        give=np.where(no_ends, "zone", "stirrups"),
        needs="give stirrups as a callout, in a section whose zone is end",
    )
    lapped = beams.in_frame & beams.lapped
    widest = code.lap_spacing(sections.work, beams.h)
    sections.at_most(
        STIRRUPS_OVER_LAPS,
        links.spacing,
        widest,
        where=lapped | (beams.in_frame & ~beams.anywhere(lapped)),
        unknown=~lapped | np.isnan(links.spacing + widest),
        give=np.select([~lapped, np.isnan(beams.h)], ["", "h"], "stirrups"),
        needs="give stirrups in a section whose zone is lap; there may be no laps in the end zones",
    )


def _check_hoops_close(sections: Checklist, beams: BeamMembers) -> None:
    """Fail a stirrup of one leg in an end zone, which it cannot confine."""
    links = Links.of(beams.stirrups)
    one_leg = links.sized & (links.legs < 2)
    sections.failed(CLOSED_HOOPS, beams.in_frame & beams.end_zone & one_leg, "one leg makes no closed hoop")

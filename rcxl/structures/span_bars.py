"""Bars and stirrups for a run of spans, from their envelope."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from rcxl.analysis.envelope import Factored, Spans
from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, missing, objects
from rcxl.core.record import Record
from rcxl.members.bars.links import Links
from rcxl.members.beam.bar_design import choose_both
from rcxl.members.beam.design import design_beams
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.main_bars import NO_STEEL
from rcxl.members.beam.model import BeamFace, areas_of, beam_for, face_of
from rcxl.members.joint.model import anchorage_of
from rcxl.structures.span_sections import (
    BOTTOM,
    LEFT,
    MIDDLE,
    PLACES,
    RIGHT,
    Hinging,
    Reinforcement,
    SpanRun,
    sections_of_run,
)

_TOP_PLACES = [LEFT, MIDDLE, RIGHT]
#: Bars that a seismic rule adds to one section spread along the run, so its steel is chosen again up to so many times.
_MOST_ROUNDS = 3


def designed_spans(
    rec: Record, spans: Spans, combinations: Sequence[Factored], run: SpanRun, steel: Reinforcement
) -> BeamMembers:
    """Give every span's `PLACES` with their steel. A span in a seismic frame has its bottom bars in its ends too.

    Where the size of its bars is free, they are thin enough to be anchored in a column at which they end.
    """
    bare = sections_of_run(rec, spans, combinations, run, steel)
    designed = _with_steel(rec, bare, run)
    if run.hinging is None or steel.bar is not None:
        return designed

    def with_sizes(sizes: Array) -> BeamMembers:
        """Design the run again, with one `Bar` or None for each span."""
        return _with_steel(rec, bare.replace(bar=sizes[bare.member]), run)

    sizes = np.full(len(run.b), None)
    settled = np.zeros(len(run.b), dtype=bool)
    for _ in range(_MOST_ROUNDS):
        thinner = _thinner_bars(rec, designed, run.hinging)
        tried = ~missing(thinner) & ~settled
        if not tried.any():
            break
        trial = with_sizes(np.where(tried, thinner, sizes))
        # A span that thinner bars do not fit keeps its own, and its joint says that the column is too small.
        worse = tried & (_bare_faces(trial) > _bare_faces(designed))
        settled |= worse
        sizes = np.where(tried & ~worse, thinner, sizes)
        designed = with_sizes(sizes) if worse.any() else trial
    return designed


def anchorages(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> tuple[Array, Array]:
    """Find in each section the anchorage length of the bars that need most, and their diameter."""
    diameter = np.array([top.largest, bottom.largest])
    spacing = np.array([top.spacing, bottom.spacing])
    return anchorage_of(rec, diameter, spacing, beams.fc, beams.fy)


def _by_span(values: Array) -> Array:
    """Arrange the sections' values with a row for each span and a column for each place."""
    return values.reshape(-1, len(PLACES))


def _thinner_bars(rec: Record, beams: BeamMembers, hinging: Hinging) -> Array:
    """Find for each span whose bars are too thick to end in its column the size that may do; otherwise None."""
    quiet = rec.trial(len(beams.member))
    bottom = face_of(quiet, beams, sagging=True)
    top = face_of(quiet, beams, sagging=False)
    lb, diameter = anchorages(rec, beams, bottom, top)
    needed = rules.seismic_joints(rec.basis).straight_part(quiet, lb) + diameter / 2
    needed_at_ends = _by_span(needed)[:, [LEFT, RIGHT]]
    diameter_at_ends = _by_span(diameter)[:, [LEFT, RIGHT]]
    short = exceeds(needed_at_ends, hinging.room) & hinging.framed[:, None]
    # The length that a bar needs is in proportion to its diameter.
    thickest = np.where(short, diameter_at_ends * hinging.room / needed_at_ends, np.inf).min(axis=1)
    stock = sorted(rules.detailing(rec.basis).beam_bars(rec.basis), key=lambda bar: bar.diameter)
    in_stock = np.searchsorted([bar.diameter for bar in stock], thickest, side="right") - 1
    return np.where(short.any(axis=1) & (in_stock >= 0), objects(stock)[in_stock], NO_STEEL)


def _bare_faces(beams: BeamMembers) -> Array:
    """Count the faces of each span's sections that have no bars."""
    return _by_span(missing(beams.bottom)).sum(axis=1) + _by_span(missing(beams.top)).sum(axis=1)


def _with_steel(rec: Record, bare: BeamMembers, run: SpanRun) -> BeamMembers:
    """Choose all the steel of a run, as it can be built."""
    place = np.tile(PLACES, len(run.b))
    everywhere = np.ones(len(place), dtype=bool)
    hinges = bare.end_zone & bare.in_frame
    free = Free(
        # Where shear shifts the moment, it pulls on the bottom bars all along the span.
        bottom=(place == BOTTOM) | hinges | rules.shear(rec.basis).SHIFTS_MOMENT,
        top=place != BOTTOM,
        bars2=everywhere,
        stirrups=everywhere,
        web_bars=everywhere,
    )
    designed = design_beams(rec, bare, free, first_bars=partial(_first_bars, run))
    laid_out = _laid_out(designed, run, free)
    for _ in range(_MOST_ROUNDS):
        unchanged = (laid_out.top == designed.top) & (laid_out.bottom == designed.bottom)
        if not hinges.any() or unchanged.all():
            break
        designed = design_beams(rec, bare, free, first_bars=partial(_kept_bars, laid_out))
        laid_out = _laid_out(designed, run, free)
    return _with_alike_ends(laid_out, hinges)


def _continuing(run: SpanRun) -> Array:
    """Find the spans whose top bars pass over their right support into a span of the same section."""
    return np.flatnonzero(run.continues[:-1] & (np.diff(run.b) == 0) & (np.diff(run.h) == 0))


def _moments_to_cover(beams: BeamMembers, run: SpanRun) -> Array:
    """Find the moment that each section's bars are chosen for, as they run on into the next."""
    M = _by_span(beams.M_sag + beams.M_hog)
    spans = _continuing(run)
    over_support = np.maximum(M[spans, RIGHT], M[spans + 1, LEFT])
    M[spans, RIGHT] = over_support
    M[spans + 1, LEFT] = over_support
    M[:, LEFT] = np.maximum(M[:, LEFT], M[:, MIDDLE])
    M[:, RIGHT] = np.maximum(M[:, RIGHT], M[:, MIDDLE])
    # A cantilever has the top bars of its root all along.
    at_top = M[:, _TOP_PLACES]
    cantilever = run.support == "cantilever"
    M[:, _TOP_PLACES] = np.where(cantilever[:, None], at_top.max(axis=1, keepdims=True), at_top)
    return M.ravel()


def _at_least(bars: Array, needed: Array) -> Array:
    """Put the `needed` bars in place of lighter ones. A face in which no bars fit stays bare."""
    return np.where(~missing(bars) & (areas_of(needed) > areas_of(bars)), needed, bars)


def _first_bars(run: SpanRun, rec: Record, beams: BeamMembers, free: Free) -> BeamMembers:
    """Choose bars for strength, laid out along the run. The compression steel is the opposite face's bars."""
    rectangle = beam_for(rec, beams, sagging=False)
    tension, compression = choose_both(rec.trial(), _moments_to_cover(beams, run), rectangle, beams.bar)
    compression = np.where(missing(tension), NO_STEEL, compression)
    bars = _by_span(tension)
    in_compression = _by_span(compression)
    for top in _TOP_PLACES:
        bars[:, BOTTOM] = _at_least(bars[:, BOTTOM], in_compression[:, top])
        bars[:, top] = _at_least(bars[:, top], in_compression[:, BOTTOM])

    bottom = bars[:, BOTTOM][beams.member]
    top_areas = _by_span(areas_of(bars.ravel()))[:, _TOP_PLACES]
    lightest_top = bars[:, _TOP_PLACES][np.arange(len(bars)), top_areas.argmin(axis=1)]
    opposite = np.where(np.tile(PLACES, len(bars)) == BOTTOM, lightest_top[beams.member], bottom)
    return beams.replace(
        bottom=np.where(free.bottom, bottom, NO_STEEL),
        top=np.where(free.top, bars.ravel(), NO_STEEL),
        bars2=np.where(missing(compression), NO_STEEL, opposite),
    )


def _kept_bars(laid_out: BeamMembers, rec: Record, beams: BeamMembers, free: Free) -> BeamMembers:
    """Start a design from the bars that are already laid out."""
    return beams.replace(bottom=laid_out.bottom, top=laid_out.top, bars2=laid_out.bars2)


def _laid_out(beams: BeamMembers, run: SpanRun, free: Free) -> BeamMembers:
    """Run the heavier of two spans' top bars over their support, and each span's heaviest bottom bars all along it."""
    top = _by_span(beams.top.copy())
    spans = _continuing(run)
    spans = spans[~missing(top[spans, RIGHT]) & ~missing(top[spans + 1, LEFT])]
    over_support = _at_least(top[spans, RIGHT], top[spans + 1, LEFT])
    top[spans, RIGHT] = over_support
    top[spans + 1, LEFT] = over_support
    heaviest = first_largest(beams.member, areas_of(beams.bottom))[beams.member]
    return beams.replace(top=top.ravel(), bottom=np.where(free.bottom, beams.bottom[heaviest], beams.bottom))


def _with_alike_ends(beams: BeamMembers, hinges: Mask) -> BeamMembers:
    """Put the heavier of the stirrups that its two hinges need at both ends of a span."""
    links = Links.of(beams.stirrups)
    provided = np.where(hinges, links.legs * links.area / links.spacing, np.nan)
    heavier = first_largest(beams.member, provided)[beams.member]
    return beams.replace(stirrups=np.where(hinges, beams.stirrups[heavier], beams.stirrups))

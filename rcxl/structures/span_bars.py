"""Bars and stirrups for spans, from their envelope. A span that fails says why, and leaves the others alone."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from rcxl.analysis.envelope import Factored, Spans
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, missing, objects, or_blank, take
from rcxl.core.outline import Member, Outline
from rcxl.core.quantities import FORCE, LENGTH, MOMENT, SIZE, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.materials.bars import Bar
from rcxl.members.bars.links import Links
from rcxl.members.beam import bar_design as bar_choice
from rcxl.members.beam.check import check_beams
from rcxl.members.beam.design import Free, design_beams
from rcxl.members.beam.model import BeamMembers, Face, areas_of, beam_for, face_of
from rcxl.members.checks.check import FAIL, OK, Check, status_of, value_of
from rcxl.members.checks.checklist import Checklist, causes
from rcxl.members.checks.outline import outline_of, rank_of
from rcxl.members.checks.strengths import type_named
from rcxl.members.checks.verdict import Verdict, verdicts
from rcxl.members.joint.check import anchorage_of
from rcxl.structures.span_sections import BOTTOM, LEFT, MIDDLE, PLACES, RIGHT, Hinging, Reinforcement, Run, sections
from rcxl.structures.verdicts import clipped, scope_columns, with_remedy

_TOP = [LEFT, MIDDLE, RIGHT]
_MOMENTS = ("Sagging moment", "Hogging moment")
_SHEARS = ("Shear", "Capacity shear", "Capacity shear, between the end zones")
_PLACE_WORDS = ("top left", "top middle", "bottom", "top right")
_SECTION_WORDS = ("left end", "middle third", "span", "right end")
#: Bars that a seismic rule adds to one section spread along the run, so its steel is chosen again up to so many times.
_MOST_ROUNDS = 3


def designed_spans(
    rec: Record, spans: Spans, combinations: Sequence[Factored], run: Run, steel: Reinforcement
) -> BeamMembers:
    """Every span's `PLACES` with their steel. A span in a seismic frame has its bottom bars in its ends too.

    Where the size of its bars is free, they are thin enough to be anchored in a column at which they end.
    """
    beams, bar = sections(rec, spans, combinations, run, steel), objects([steel.bar] * len(run.b))
    found = _with_steel(rec, beams, run, bar)
    if run.hinging is None or steel.bar is not None:
        return found
    stock = sorted(rules.detailing(rec.basis).beam_bars(rec.basis), key=lambda size: size.diameter)
    settled = np.zeros(len(bar), dtype=bool)
    for _ in range(_MOST_ROUNDS):
        thinner = np.where(settled, np.array(None), _thinner_bars(rec, found, run.hinging, stock))
        if missing(thinner).all():
            break
        trial = _with_steel(rec, beams, run, np.where(missing(thinner), bar, thinner))
        # A span that thinner bars do not fit keeps its own, and its joint says that the column is too small.
        better = ~missing(thinner) & (_bare_faces(trial) <= _bare_faces(found))
        settled |= ~missing(thinner) & ~better
        bar = np.where(better, thinner, bar)
        found = trial if (better == ~missing(thinner)).all() else _with_steel(rec, beams, run, bar)
    return found


def anchorages(rec: Record, beams: BeamMembers, bottom: Face, top: Face) -> tuple[Array, Array]:
    """In each section, the anchorage length of the bars that need most, and their diameter."""
    diameter, spacing = np.array([top.largest, bottom.largest]), np.array([top.spacing, bottom.spacing])
    return anchorage_of(rec, diameter, spacing, beams.fc, beams.fy)


def _thinner_bars(rec: Record, beams: BeamMembers, hinging: Hinging, stock: list[Bar]) -> Array:
    """For each span whose bars are too thick to end in its column, the size that may do; otherwise None."""
    quiet = rec.trial(len(beams.b))
    lb, bar = anchorages(rec, beams, face_of(quiet, beams, True), face_of(quiet, beams, False))
    needed = rules.seismic_joints(rec.basis).straight_part(quiet, lb) + bar / 2
    needed, bar = (values.reshape(-1, len(PLACES))[:, [LEFT, RIGHT]] for values in (needed, bar))
    short = exceeds(needed, hinging.room) & hinging.framed[:, None]
    thickest = np.where(short, bar * hinging.room / needed, np.inf).min(1)
    size = np.searchsorted([size.diameter for size in stock], thickest, side="right") - 1
    return np.where(short.any(1) & (size >= 0), objects(stock)[size], np.array(None))


def _bare_faces(beams: BeamMembers) -> Array:
    """How many faces of each span have no bars."""
    return np.bincount(beams.member, 1.0 * missing(beams.bottom) + missing(beams.top))


def _with_steel(rec: Record, beams: BeamMembers, run: Run, bar: Array) -> BeamMembers:
    """`bar` holds each span's one size of bar, or None."""
    place, every = np.tile(PLACES, len(run.b)), np.ones(len(beams.b), dtype=bool)
    hinges = beams.end_zone & np.logical_not(beams.frame.secondary)
    # Under a truss of variable angle, shear pulls on the bottom bars all along the span.
    free = Free(
        bottom=(place == BOTTOM) | hinges | rules.shear(rec.basis).VARIABLE_ANGLE,
        top=place != BOTTOM,
        bars2=every,
        stirrups=every,
        web_bars=every,
        bar=bar[beams.member],
    )
    found = design_beams(rec, beams, free, partial(_first_bars, run))
    for _ in range(_MOST_ROUNDS):
        laid = _along(_shared(found, run), free)
        if not hinges.any() or ((laid.top == found.top) & (laid.bottom == found.bottom)).all():
            break
        found = design_beams(rec, beams, free, partial(_kept_bars, laid))
    return _alike_ends(_along(_shared(found, run), free), hinges)


def span_table(
    rec: Record, beams: BeamMembers, more: Callable[[Checklist], None], noun: str, names: Sequence[str]
) -> Table:
    """The design moments and shear of each span, its steel, its utilisation and its verdict.

    `more` adds what the structure as a whole says of each span. `noun` and `names` title the spans' working.
    """
    count = len(names)
    members = Checklist(rec.trial(count))
    more(members)
    checks = members.checks + [_explained(check) for check in check_beams(members.rec, beams)]
    rec.refuse(members.rec.refused, "span {span}: {cause}", span=np.arange(1, count + 1), cause=causes(members.rec))
    found = verdicts(checks)
    rec.members = lambda: [
        Member(name, f"{noun} {name}", rank_of(verdict), partial(_outline, rec, beams, span, verdict))
        for span, (name, verdict) in enumerate(zip(names, found, strict=True))
    ]

    def at(values: Array, section: int) -> Array:
        return values[section :: len(PLACES)]

    def ratio(*names: str) -> Array:
        largest = np.fmax.reduce([value_of(checks, type_named(name)) for name in names])
        return np.where(status_of(checks, *map(type_named, names)) == FAIL, np.nan, np.nan_to_num(largest))

    bending, shear = ratio(*_MOMENTS), ratio(*_SHEARS)
    shear = np.where(status_of(checks, *map(type_named, _SHEARS)) == OK, shear, np.nan)
    faces = {
        "Top left": at(beams.top, LEFT),
        "Top middle": at(beams.top, MIDDLE),
        "Top right": at(beams.top, RIGHT),
        "Bottom": at(beams.bottom, BOTTOM),
    }
    zones = {"End stirrups": at(beams.stirrups, LEFT), "Middle stirrups": at(beams.stirrups, BOTTOM)}
    units = rec.basis.units
    return [
        Column("M left", -at(beams.M_hog, LEFT), MOMENT),
        Column("M span", at(beams.M_sag, BOTTOM), MOMENT),
        Column("M right", -at(beams.M_hog, RIGHT), MOMENT),
        Column("V", at(beams.V, LEFT), FORCE),
        *(Column(name, [str(bars or "none fit") for bars in row]) for name, row in faces.items()),
        *(
            Column(name, [links.text(units) if links and links.spacing > 0 else None for links in row])
            for name, row in zones.items()
        ),
        Column("M/Mr", or_blank(bending)),
        Column("V/Vr", or_blank(shear)),
        Column("Utilisation", or_blank(np.maximum(bending, shear))),
        Column("Check", [clipped(verdict.word) for verdict in found]),
        Column("Web bars", [str(bars or "none") for bars in at(beams.web_bars, BOTTOM)]),
        *scope_columns(found),
    ]


def _explained(check: Check) -> Check:
    """The bars were chosen, so a face is bare only if none would do."""
    bare = (check.status == FAIL) & np.isnan(check.demand) & (check.type.title in _MOMENTS)
    reason = np.where(bare, check.reason + " that fit: enlarge the beam", check.reason)
    return with_remedy(check._replace(reason=reason))


def _outline(rec: Record, beams: BeamMembers, span: int, verdict: Verdict) -> Outline:
    """One span as it was designed, checked again by itself for its working."""
    rows = np.flatnonzero(beams.member == span)
    beam, given = take(beams, rows)._replace(member=0 * rows), rec.trial(1)
    given.step("b", "Width", beam.b[0], SIZE, "as given")
    given.step("h", "Depth", beam.h[0], SIZE, "as given")
    given.step("ln", "Clear span", beam.span.ln[0], LENGTH, "from the span, less its supports")
    for place, words in zip(PLACES, _PLACE_WORDS, strict=True):
        bars = (beam.bottom if place == BOTTOM else beam.top)[place]
        given.step("", f"Bars, {words}", str(bars or "none fit"), TEXT, "chosen")
    for place, zone in ((LEFT, "End"), (BOTTOM, "Middle")):
        if (links := beam.stirrups[place]) and links.spacing > 0:
            given.step("", f"{zone} stirrups", links.text(rec.basis.units), TEXT, "chosen")
    checks = check_beams(rec.trial(1), beam)
    return outline_of(checks, _SECTION_WORDS.__getitem__, verdict)._replace(given=given.steps)


def _joints(run: Run) -> Array:
    """The spans whose top bars pass over their right support into a span of the same section."""
    return np.flatnonzero(run.continues[:-1] & (np.diff(run.b) == 0) & (np.diff(run.h) == 0))


def _first_bars(run: Run, rec: Record, beams: BeamMembers, free: Free) -> BeamMembers:
    """Bars for strength, laid out along the run. Compression steel is the opposite face's bars."""
    demand, shared = (beams.M_sag + beams.M_hog).reshape(-1, len(PLACES)).T.copy(), _joints(run)
    demand[RIGHT, shared] = demand[LEFT, shared + 1] = np.maximum(demand[RIGHT, shared], demand[LEFT, shared + 1])
    demand[[LEFT, RIGHT]] = np.maximum(demand[[LEFT, RIGHT]], demand[MIDDLE])
    demand[_TOP] = np.where(run.support == "cantilever", demand[_TOP].max(0), demand[_TOP])
    chosen = bar_choice.choose_both(rec.trial(), demand.T.ravel(), beam_for(rec, beams, False), free.bar)
    bars, needs = (found.reshape(-1, len(PLACES)).T for found in chosen)
    needs[missing(bars)] = None
    for face, wanted in [(BOTTOM, top) for top in needs[_TOP]] + [(top, needs[BOTTOM]) for top in _TOP]:
        bars[face] = np.where(~missing(bars[face]) & (areas_of(wanted) > areas_of(bars[face])), wanted, bars[face])
    tops = bars[_TOP]
    opposite = np.array([bars[BOTTOM]] * len(PLACES))
    opposite[BOTTOM] = np.take_along_axis(tops, np.array([areas_of(top) for top in tops]).argmin(0)[None], 0)[0]
    none, each, below = np.array(None), bars.T.ravel(), bars[BOTTOM].repeat(len(PLACES))
    bars2 = np.where(missing(needs), none, opposite).T.ravel()
    return beams._replace(bottom=np.where(free.bottom, below, none), top=np.where(free.top, each, none), bars2=bars2)


def _shared(beams: BeamMembers, run: Run) -> BeamMembers:
    """The heavier of two spans' top bars on both sides of the support that they pass over."""
    top, right = beams.top.copy(), len(PLACES) * _joints(run) + RIGHT
    before, after = top[right], top[right + 1]
    both = ~missing(before) & ~missing(after)
    top[right[both]] = top[right[both] + 1] = np.where(areas_of(before) >= areas_of(after), before, after)[both]
    return beams._replace(top=top)


def _along(beams: BeamMembers, free: Free) -> BeamMembers:
    """Each span's heaviest bottom bars in all of its sections that have any."""
    heaviest = beams.bottom[first_largest(beams.member, areas_of(beams.bottom))][beams.member]
    return beams._replace(bottom=np.where(free.bottom, heaviest, beams.bottom))


def _kept_bars(laid: BeamMembers, rec: Record, beams: BeamMembers, free: Free) -> BeamMembers:
    return beams._replace(bottom=laid.bottom, top=laid.top, bars2=laid.bars2)


def _alike_ends(beams: BeamMembers, hinges: Mask) -> BeamMembers:
    """The heavier of the stirrups that its two hinges need, at both ends of a span."""
    links = Links.of(beams.stirrups)
    provided = np.where(hinges, links.legs * links.area / links.spacing, np.nan)
    heavier = beams.stirrups[first_largest(beams.member, provided)][beams.member]
    return beams._replace(stirrups=np.where(hinges, heavier, beams.stirrups))

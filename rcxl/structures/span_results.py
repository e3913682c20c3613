"""The table of a run of designed spans. A span that fails says why, and leaves the others alone."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from rcxl.core.arrays import Array, or_blank
from rcxl.core.outline import Member, Outline
from rcxl.core.quantities import FORCE, LENGTH, MOMENT, SIZE, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.materials.bars import Bars
from rcxl.materials.stirrups import Stirrups
from rcxl.members.beam.check import check_beams
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.checks import strengths
from rcxl.members.checks.check import FAIL, OK, Check, CheckType, status_of, value_of
from rcxl.members.checks.checklist import Checklist, causes
from rcxl.members.checks.outline import outline_of, rank_of
from rcxl.members.checks.verdict import Verdict
from rcxl.structures.span_sections import BOTTOM, LEFT, MIDDLE, PLACES, RIGHT
from rcxl.structures.verdicts import clipped, missing_column, scope_columns, structure_verdicts

_MOMENTS = (strengths.SAGGING, strengths.HOGGING)
_SHEARS = (strengths.SHEAR, strengths.CAPACITY_SHEAR.anywhere)
_BAR_PLACES = {LEFT: "top left", MIDDLE: "top middle", BOTTOM: "bottom", RIGHT: "top right"}
_SECTION_NAMES = {LEFT: "left end", MIDDLE: "middle third", BOTTOM: "span", RIGHT: "right end"}
_STIRRUP_ZONES = {LEFT: "End stirrups", BOTTOM: "Middle stirrups"}


def span_table(
    rec: Record, beams: BeamMembers, more: Callable[[Checklist], None], noun: str, names: Sequence[str]
) -> Table:
    """Give the design moments and shear of each span, its steel, its utilisation and its verdict.

    `more` adds what the structure as a whole says of each span. `noun` and `names` title the spans' working.
    """
    count = len(names)
    members = Checklist(rec.trial(count))
    more(members)
    checks = members.checks + check_beams(members.rec, beams, designed=True)
    rec.refuse(members.rec.refused, "span {span}: {cause}", span=np.arange(1, count + 1), cause=causes(members.rec))
    span_verdicts = structure_verdicts(checks)
    rec.members = lambda: [
        Member(name, f"{noun} {name}", rank_of(verdict), partial(_outline, rec, beams, span, verdict))
        for span, (name, verdict) in enumerate(zip(names, span_verdicts, strict=True))
    ]

    bending = np.where(status_of(checks, *_MOMENTS) == FAIL, np.nan, _largest_ratio(checks, _MOMENTS))
    shear = np.where(status_of(checks, *_SHEARS) == OK, _largest_ratio(checks, _SHEARS), np.nan)
    return [
        Column("M left", -_at(beams.M_hog, LEFT), MOMENT),
        Column("M span", _at(beams.M_sag, BOTTOM), MOMENT),
        Column("M right", -_at(beams.M_hog, RIGHT), MOMENT),
        Column("V", _at(beams.V, LEFT), FORCE),
        *_steel_columns(beams),
        Column("M/Mr", or_blank(bending)),
        Column("V/Vr", or_blank(shear)),
        Column("Utilisation", or_blank(np.maximum(bending, shear))),
        Column("Check", [clipped(verdict.word) for verdict in span_verdicts]),
        Column("Web bars", [str(bars or "none") for bars in _at(beams.web_bars, BOTTOM)]),
        *scope_columns(span_verdicts),
        missing_column(span_verdicts),
    ]


def _at(values: Array, place: int) -> Array:
    """Take each span's value at one of its `PLACES`."""
    return values[place :: len(PLACES)]


def _largest_ratio(checks: Sequence[Check], types: Sequence[CheckType]) -> Array:
    """Find each span's largest ratio in the checks of these types; 0 where it has none."""
    return np.nan_to_num(np.fmax.reduce([value_of(checks, type) for type in types]))


def _bars_text(bars: Bars | None) -> str:
    """Write the bars that were chosen."""
    return "none fit" if bars is None else str(bars)


def _stirrups_text(stirrups: Stirrups | None, units: str) -> str | None:
    """Write the stirrups that were chosen; None if no spacing was found for them."""
    return stirrups.text(units) if stirrups and stirrups.spacing > 0 else None


def _steel_columns(beams: BeamMembers) -> Table:
    """Give the columns of the main bars and the stirrups."""
    bars = {
        "Top left": _at(beams.top, LEFT),
        "Top middle": _at(beams.top, MIDDLE),
        "Top right": _at(beams.top, RIGHT),
        "Bottom": _at(beams.bottom, BOTTOM),
    }
    table = [Column(title, list(map(_bars_text, steel))) for title, steel in bars.items()]
    for place, title in _STIRRUP_ZONES.items():
        table.append(Column(title, [_stirrups_text(links, beams.basis.units) for links in _at(beams.stirrups, place)]))
    return table


def _outline(rec: Record, beams: BeamMembers, span: int, verdict: Verdict) -> Outline:
    """Check one span again by itself, as it was designed, for its working."""
    beam = beams.of_members(np.array([span]))
    given = rec.trial(1)
    given.step("b", "Width", beam.b[0], SIZE, "as given")
    given.step("h", "Depth", beam.h[0], SIZE, "as given")
    given.step("ln", "Clear span", beam.ln[0], LENGTH, "from the span, less its supports")
    for place, words in _BAR_PLACES.items():
        bars = beam.tension_bars(sagging=place == BOTTOM)[place]
        given.step("", f"Bars, {words}", _bars_text(bars), TEXT, "chosen")
    for place, title in _STIRRUP_ZONES.items():
        if stirrups := _stirrups_text(beam.stirrups[place], rec.basis.units):
            given.step("", title, stirrups, TEXT, "chosen")
    checks = check_beams(rec.trial(1), beam)
    return outline_of(checks, lambda place: _SECTION_NAMES[place], verdict)._replace(given=given.steps)

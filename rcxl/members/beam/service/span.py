"""What the checks of a beam in service share: its kind of span, its moments and its tension steel."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.cracks import TensionZone
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, missing
from rcxl.core.quantities import LINE_LOAD, MOMENT, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import FACES, BeamFace
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.layered import Tee

DEFLECTION = CheckType("Deflection", SIZE, "deflection limit")
DEFLECTION_WITH_PARTITIONS = CheckType("Deflection with partitions", SIZE, "deflection limit")
ROOT_ROTATION = CheckType("Rotation of the cantilever's root")
CRACK_CONTROL = {
    face: CheckType("Crack control", SIZE, "crack control", place=f"{face} face", cured_by=(face,)) for face in FACES
}

KIND_OF_SPAN = CheckType("Deflection", place="if it is a cantilever")
FULL_SPAN = CheckType("Deflection", place="over the span between centres")

MOMENT_INPUTS = "M_dead and M_live"
NEEDS_MOMENTS = f"give {MOMENT_INPUTS}"
NEEDS_LIVE_MOMENT = 'give M_live, or "none"'
#: A span of unknown kind that sags by less than this share of its hogging moment is taken to be a cantilever.
_TOKEN_SAGGING = 0.1


class Deflections(NamedTuple):
    """For each beam, at mid-span or at a cantilever's tip; NaN where it has no service moments or no span."""

    #: The row of the section with the largest moment.
    section: Array
    #: Immediate, under these loads.
    dead: Array
    full: Array
    live: Array
    sustained: Array
    #: What time adds, over the `sustained` deflection.
    creep: Array
    #: Long-term. By curvature it has only the quasi-permanent load.
    total: Array


class ServiceMoments(NamedTuple):
    """Each section's moments under dead load and under all load, sagging positive; NaN without `M_dead`."""

    dead: Array
    full: Array


class SpanEnd(NamedTuple):
    """For each beam, the row of its section at one end, and whether that is a support that hogs."""

    section: Array
    hogs: Mask

    def moment(self, M: Array) -> Array:
        """The size of its hogging moment, from a moment for each section; 0 where it does not hog."""
        return np.where(self.hogs, abs(M[self.section]), 0)


class SpanSections(NamedTuple):
    """For each beam, the sections that its deflection follows from."""

    #: The row of the largest service moment: in the span, or at a cantilever's root.
    peak: Array
    left: SpanEnd
    right: SpanEnd
    cantilever: Mask

    def at_peak(self, M: Array) -> Array:
        """The moment at the peak, positive where it bends the beam downwards, from a moment for each section."""
        return np.where(self.cantilever, -M[self.peak], M[self.peak])


class TensionSteel(NamedTuple):
    """Each section's shape and steel, with the bottom in tension in some and the top in the others."""

    tee: Tee
    M: Array
    Mr: Array
    d: Array
    As: Array
    #: 0 where there is none.
    As2: Array
    d2: Array


def service_moments(beams: BeamMembers) -> ServiceMoments:
    """Give the service moments. Whatever their sign they hog, in a section that hogs and has far too little sagging."""
    dead = beams.M_dead
    live = np.nan_to_num(beams.M_live)
    hogs = (beams.M_hog > beams.M_sag) & ((beams.M_sag == 0) | (2 * beams.M_sag < dead + live))
    return ServiceMoments(
        dead=np.where(hogs, -abs(dead), dead), full=np.where(hogs, -abs(dead) - abs(live), dead + live)
    )


def span_kinds(beams: BeamMembers) -> Array:
    """Give each span's kind. An unknown one is the worst that it can be: simple if it sags, or else a cantilever."""
    full = beams.most(service_moments(beams).full)
    sags_by_design = beams.most(beams.M_sag) > _TOKEN_SAGGING * beams.most(beams.M_hog)
    # One service moment that hogs says nothing of a span that has other sections.
    only_hogs = (full < 0) & ~beams.anywhere(np.isnan(beams.M_dead)) & beams.anywhere(beams.M_hog > beams.M_sag)
    sags_in_service = (full > 0) & (full <= 2 * beams.most(beams.M_sag))
    sags = sags_in_service | (sags_by_design & ~only_hogs)
    return np.where(missing(beams.support), np.where(sags, "simple", "cantilever"), beams.support)


def with_least_dead_load(beams: BeamMembers) -> tuple[BeamMembers, Mask]:
    """Give no dead load to the beams that have only `M_live`, and mark them. They can then fail, but not pass."""
    live_alone = ~beams.anywhere(~np.isnan(beams.M_dead)) & beams.anywhere(~np.isnan(beams.M_live))
    if not live_alone.any():
        return beams, live_alone
    return beams.replace(M_dead=np.where(live_alone, 0 * beams.M_live, beams.M_dead)), live_alone


def list_lifted(sections: Checklist, beams: BeamMembers, type: CheckType, where: Mask) -> None:
    """List a deflection that is not calculated because the service moments do not bend the span downwards."""
    has_span_moment = beams.anywhere(~np.isnan(beams.M_dead) & (beams.M_sag >= beams.M_hog))
    needs = np.where(has_span_moment, "the span does not sag under these moments", f"{NEEDS_MOMENTS} in the span")
    sections.unchecked(type, needs, where, give=np.where(has_span_moment, "", MOMENT_INPUTS))


def list_unknown_span(sections: Checklist, beams: BeamMembers) -> None:
    """List the deflection of the beams that may be worse than was assumed, for want of `support` or `span`."""
    mostly_hogs = beams.most(beams.M_hog) > beams.most(beams.M_sag)
    hogs_at_both_ends = np.add.reduceat(beams.M_hog > beams.M_sag, beams.starts, dtype=int)[beams.member] > 1
    sags_between = hogs_at_both_ends & beams.anywhere(beams.M_sag > beams.M_hog)
    may_be_cantilever = missing(beams.support) & mostly_hogs & ~sags_between & (span_kinds(beams) == "simple")
    sections.unchecked(KIND_OF_SPAN, "give support", may_be_cantilever & ~np.isnan(beams.L), give="support")
    clear_alone = np.isnan(beams.span) & ~np.isnan(beams.ln)
    sections.unchecked(FULL_SPAN, "give span: ln has stood in for it", clear_alone, give="span")


def span_sections_of(beams: BeamMembers, full: Array) -> SpanSections:
    """Find each beam's peak and its two ends, from the moments under the `full` service load."""
    cantilever = span_kinds(beams) == "cantilever"
    peak = first_largest(beams.member, np.where(cantilever, -full, full))
    hogs = (full < 0) & ~cantilever
    first = beams.starts
    last = np.append(first[1:], len(beams.member)) - 1
    return SpanSections(
        peak=peak, left=SpanEnd(first, hogs[first]), right=SpanEnd(last, hogs[last]), cantilever=cantilever[peak]
    )


def in_tension(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace, sagging: Mask) -> TensionSteel:
    """Take the bottom steel, with the flange, in the sections that are `sagging`, and the top steel in the others."""
    d = np.where(sagging, bottom.d, top.d)
    bf = np.where(sagging, beams.effective_bf, np.nan)
    hf = np.where(sagging, beams.hf, np.nan)
    return TensionSteel(
        tee=beam_shape(rec, beams.b, d, bf, hf),
        M=np.where(sagging, bottom.M, top.M),
        Mr=np.where(sagging, bottom.Mr, top.Mr),
        d=d,
        As=np.where(sagging, bottom.As, top.As),
        As2=np.nan_to_num(np.where(sagging, bottom.As2, top.As2)),
        d2=np.where(sagging, bottom.d2, top.d2),
    )


def end_moments(rec: Record, span: SpanSections, M: Array, load: Array, L: Array) -> Array:
    """Find the sum of the end moments that go with the span's moment: from statics, not from their own envelope."""
    envelope = span.left.moment(M) + span.right.moment(M)
    value = np.nan_to_num(np.clip(2 * (load * L**2 / 8 - M[span.peak]), 0, envelope))
    formula = "2 (w L²/8 − M) ≤ Me,max; by statics, and at most the end sections' own moments"
    terms: Terms = {"w": (load, LINE_LOAD), "L": L, "M": M[span.peak], "Me_max": envelope}
    rec.step("Me", "Sum of the end moments", np.where(value > 0, value, np.nan), MOMENT, formula, **terms)
    return value


def load_pattern(M: Array, load: Array, L: Array, cantilever: Mask) -> Array:
    """Give a word of `LOADS`. A cantilever's load may stand at its tip, unless a uniform load explains its moment."""
    uniform = ~exceeds(M, 1.02 * np.nan_to_num(load) * L**2 / 2)
    on_cantilever = np.where(uniform, "cantilever", "cantilever point")
    return np.where(cantilever, on_cantilever, "uniform")


def list_root_rotation(sections: Checklist, where: Mask) -> None:
    """List what the calculated deflection of some cantilevers leaves out."""
    sections.unchecked(ROOT_ROTATION, "it adds to the deflection: take it from the analysis", where)


def tension_zone(rec: Record, beams: BeamMembers, face: BeamFace, x: Array, n: Array) -> TensionZone:
    """Give a face's bars under a sustained load. Mixed sizes count as the largest."""
    centroid = beams.h - face.d
    outer = centroid - face.centroid + face.outer
    return TensionZone(
        b=beams.b,
        h=beams.h,
        x=x,
        fc=beams.fc,
        n=n,
        As=face.As,
        number=face.number,
        diameter=face.largest,
        spacing=face.spacing,
        centroid=centroid,
        outer=outer,
        cover=outer - face.largest / 2,
        plain=rules.anchorage(rec.basis).is_plain(beams.fy),
        sustained=np.ones(len(x), dtype=bool),
    )

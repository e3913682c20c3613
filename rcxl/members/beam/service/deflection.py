"""A beam's deflection under the quasi-permanent load, by its mean curvature."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, Mask, exceeds, missing, take
from rcxl.core.quantities import MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import BeamFace
from rcxl.members.beam.service.cracked import LOADS, cracking_moment
from rcxl.members.beam.service.curvature import ServiceSection, creep_of, creep_under, mean_curvatures, shrinkage_of
from rcxl.members.beam.service.integral import BendingZone, SpanMoments, integrate_curvature
from rcxl.members.beam.service.span import (
    DEFLECTION,
    DEFLECTION_WITH_PARTITIONS,
    NEEDS_LIVE_MOMENT,
    Deflections,
    SpanEnd,
    SpanSections,
    end_moments,
    in_tension,
    list_lifted,
    list_root_rotation,
    load_pattern,
    service_moments,
    span_kinds,
    span_sections_of,
    with_least_dead_load,
)
from rcxl.members.beam.service.span_depth import check_span_depth
from rcxl.members.checks.checklist import Checklist
from rcxl.members.materials import modulus_or


class _BentSpan(NamedTuple):
    """Each beam as its curvature is summed along it."""

    sections: SpanSections
    L: Array
    #: Whether it has a span, a depth and a service moment that bends it downwards.
    known: Mask
    #: The length that bends as the peak does; and those at the left and the right end, or none if no beam hogs.
    middle: BendingZone
    ends: list[BendingZone]
    shrinkage: Array

    def without_creep(self) -> "_BentSpan":
        """The same at the time of loading."""
        no_creep = np.zeros_like(self.L)
        ends = [zone._replace(creep=no_creep) for zone in self.ends]
        return self._replace(middle=self.middle._replace(creep=no_creep), ends=ends)

    def cracked_by(self, M: Array) -> "_BentSpan":
        """The same while it has had no more than the moment `M` in each section."""
        middle = self.middle._replace(cracking=abs(M[self.sections.peak]))
        if not self.ends:
            return self._replace(middle=middle)
        left, right = self.ends
        left = left._replace(cracking=abs(M[self.sections.left.section]))
        right = right._replace(cracking=abs(M[self.sections.right.section]))
        return self._replace(middle=middle, ends=[left, right])


def service_section(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace, sagging: Mask) -> ServiceSection:
    """Give each section with its tension steel at the bottom where it is `sagging`, and otherwise at the top."""
    steel = in_tension(rec, beams, bottom, top, sagging)
    Ec = modulus_or(rec, beams.Ec, beams.fc)
    return ServiceSection(
        tee=steel.tee, h=beams.h, d=steel.d, As=steel.As, As2=steel.As2, d2=steel.d2, fc=beams.fc, Ec=Ec
    )


def _zone(rec: Record, section: ServiceSection, largest: Array, quasi_permanent: Array, creep: Array) -> BendingZone:
    """Give the length of beam that has this section, under these moments."""
    Mcr = cracking_moment(rec, section.tee, section.h, section.fc, hogging=np.zeros(len(creep), dtype=bool))
    return BendingZone(
        section=section, cracking=largest, Mcr=Mcr, creep=creep_under(rec, section, quasi_permanent, creep)
    )


def _with_top_bars(end: SpanEnd, top: BeamFace) -> SpanEnd:
    """Let an end hog only where it has top bars that fit."""
    return end._replace(hogs=end.hogs & ~np.isnan(top.Mr[end.section]))


def deflections_by_curvature(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Deflections:
    """Work out the deflections from the mean curvature. What the whole service load has cracked stays cracked."""
    moments = service_moments(beams)
    sections = span_sections_of(beams, moments.full)
    sections = sections._replace(left=_with_top_bars(sections.left, top), right=_with_top_bars(sections.right, top))
    peak = sections.peak
    critical = beams.take(peak)
    known = (sections.at_peak(moments.full) > 0) & ~np.isnan(critical.L + critical.h)
    if not known.any():
        blank = np.full(len(peak), np.nan)
        return Deflections(section=peak, dead=blank, full=blank, live=blank, sustained=blank, creep=blank, total=blank)

    work = rec.attempt(len(peak))
    quiet = work.silent()
    section = service_section(work, critical, take(bottom, peak), take(top, peak), ~sections.cantilever)
    share = rules.service(rec.basis).sustained_share(work, critical.sustained, critical.use)
    M_live = moments.full - moments.dead
    M_sustained = moments.dead + share[beams.member] * M_live
    quasi_permanent = np.maximum(sections.at_peak(M_sustained), 0)
    largest = np.maximum(sections.at_peak(moments.full), sections.at_peak(moments.dead))
    terms: Terms = {"MG": sections.at_peak(moments.dead), "MQ": sections.at_peak(M_live)}
    work.step("Mqp", "Quasi-permanent moment", quasi_permanent, MOMENT, "MG + ψ2 MQ ≥ 0", **terms)
    work.step("M", "Largest service moment, which cracks the section", largest, MOMENT, "MG + MQ | MG", **terms)
    creep = creep_of(work, section, critical.creep, critical.exposure)
    shrinkage = shrinkage_of(work, section, critical.shrinkage, critical.exposure)
    middle = _zone(work, section, largest, quasi_permanent, creep)

    def end_zone(rows: Array) -> BendingZone:
        """Give the length that hogs at one end of each beam."""
        nowhere = np.zeros(len(rows), dtype=bool)
        at_end = service_section(quiet, beams.take(rows), take(bottom, rows), take(top, rows), sagging=nowhere)
        return _zone(quiet, at_end, -np.minimum(moments.dead, moments.full)[rows], -M_sustained[rows], creep)

    ends = []
    if sections.left.hogs.any() or sections.right.hogs.any():
        ends = [end_zone(sections.left.section), end_zone(sections.right.section)]
    span = _BentSpan(sections=sections, L=critical.L, known=known, middle=middle, ends=ends, shrinkage=shrinkage)

    live_load = np.nan_to_num(critical.q)
    sustained_load = critical.g + share * live_load
    total = _deflection(work, span, M_sustained, sustained_load, long_term=True)
    at_once = span.without_creep()
    full = _deflection(quiet, at_once, moments.full, critical.g + live_load)
    sustained = _deflection(quiet, at_once, M_sustained, sustained_load)
    before_partitions = at_once.cracked_by(moments.dead)
    dead = _deflection(work.towards("deflection with partitions"), before_partitions, moments.dead, critical.g)
    return Deflections(
        section=peak,
        dead=dead,
        full=full,
        live=np.maximum(full - dead, 0),
        sustained=sustained,
        creep=total / sustained - 1,
        total=total,
    )


def _coefficient(rec: Record, M: Array, ends: Array, pattern: Array) -> Array:
    """Find δ over κ L², with the stiffness of the critical section all along the span."""
    relief = np.where(ends > 0, ends / (10 * M), 0)
    value = by_word(pattern, LOADS) * np.maximum(1 - relief, 0)
    formula = "5/48 | 1/4; a uniform load on a cantilever | 1/3; a load at the tip | (5/48) (1 − Me/(10 M)) ≥ 0"
    return rec.step("k", "Coefficient of the moment diagram", value, RATIO, formula, Me=ends, M=M)


def _deflection(rec: Record, span: _BentSpan, moments: Array, load: Array, long_term: bool = False) -> Array:
    """Find each beam's deflection under a uniform `load`, which gives these `moments` in its sections."""
    sections = span.sections
    middle = span.middle
    M = np.maximum(sections.at_peak(moments), 0)
    shrinkage = span.shrinkage if long_term else 0 * span.shrinkage
    cracked_share = rules.service(rec.basis).distribution(rec, middle.cracking, middle.Mcr, long_term)
    curvature, _ = mean_curvatures(
        rec, middle.section, M=M, cracked_share=cracked_share, creep=middle.creep, shrinkage=shrinkage
    )
    M_ends = end_moments(rec, sections, moments, load, span.L)
    pattern = load_pattern(M, load, span.L, sections.cantilever)
    k = _coefficient(rec, M, M_ends, pattern)

    # The two ends share their sum as they share their own moments, and the diagram has 1 for the span's moment.
    left = sections.left.moment(moments)
    right = sections.right.moment(moments)
    scale = np.where(M_ends * M > 0, M_ends / (M * (left + right)), 0)
    diagram = SpanMoments.of(pattern, scale * left, scale * right)
    flexibility, warping = integrate_curvature(
        rec, diagram, span=middle, ends=span.ends, shrinkage=shrinkage, sustained=long_term
    )

    clause = rules.cite(rec.basis, "deflection")
    L = np.where(span.known, span.L, np.nan)
    name = "Mean flexibility along the span, over that of this section"
    rec.step("kζ", name, flexibility, RATIO, "summed: by virtual work, with ζ at each point's own moment", clause)
    by_shrinkage = warping * L**2
    if warping.any():
        formula = "summed: κcs along the span, by virtual work"
        rec.step("δcs", "Deflection from shrinkage", by_shrinkage, SIZE, formula, clause)
    value = flexibility * k * curvature * L**2 + by_shrinkage
    return rec.step("δ", "Deflection", value, SIZE, "kζ k κ L² | kζ k κ L² + δcs", clause, L=L)


def check_by_curvature(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check deflection by calculation where there are service moments, and otherwise by the span over the depth."""
    loaded, live_alone = with_least_dead_load(beams)
    by_beam = deflections_by_curvature(sections.rec, loaded, bottom, top)
    sags = take(by_beam, beams.member)
    limit = rules.service(beams.basis).deflection_limit(sections.work.silent(), beams.L, beams.use)
    # Without its dead load a beam sags too little, so that only a failure counts.
    known = (sags.total > 0) & (~live_alone | exceeds(sags.total, limit))
    calculated = known & (sags.section == np.arange(len(known)))
    if calculated.any():
        _check_limits(sections, beams, sags, calculated)
    if not known.all():
        check_span_depth(sections, beams, bottom, top, ~known)
        lifted = ~known & ~np.isnan(beams.M_dead + beams.L + beams.h) & ~np.isnan(np.fmin(bottom.Mr, top.Mr))
        list_lifted(sections, beams, DEFLECTION.at("under the service moments"), lifted)


def _check_limits(sections: Checklist, beams: BeamMembers, sags: Deflections, calculated: Mask) -> None:
    """Check the total deflection, and that which fragile partitions take, in the sections where it is calculated."""
    rec = sections.work
    code = rules.service(rec.basis)
    remedy = "deepen the beam, or add steel"
    limit = code.deflection_limit(rec, beams.L, beams.use)
    sections.at_most(DEFLECTION, sags.total, limit, where=calculated, cause=remedy)

    taken = sags.total - sags.dead
    formula = "δ − δG; δ is the long-term total, and δG immediate under dead load"
    rec.step("δt", "Deflection that the partitions take", taken, SIZE, formula, δ=sags.total, δG=sags.dead)
    limit = code.deflection_limit(rec, beams.L, np.full(len(taken), "fragile"))
    fragile = beams.partitions == "fragile"
    sections.at_most(DEFLECTION_WITH_PARTITIONS, taken, limit, where=calculated & fragile, cause=remedy)
    sections.unchecked(
        DEFLECTION_WITH_PARTITIONS, "give partitions", calculated & missing(beams.partitions), give="partitions"
    )
    no_live = calculated & np.isnan(beams.M_live)
    sections.unchecked(DEFLECTION.at("with the live load"), NEEDS_LIVE_MOMENT, no_live, give="M_live")
    list_root_rotation(sections, calculated & (span_kinds(beams) == "cantilever"))

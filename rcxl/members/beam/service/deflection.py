"""A beam's deflection under the quasi-permanent load: by its mean curvature, or by its span over its depth."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.deflection import Proportions
from rcxl.codes.tables import by_word
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, missing, take
from rcxl.core.quantities import AREA, MOMENT, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.beam.model import BeamMembers, Face
from rcxl.members.beam.service.cracked import LOADS, cracking_moment
from rcxl.members.beam.service.curvature import ServiceSection, creep_of, creep_under, mean_curvatures, shrinkage_of
from rcxl.members.beam.service.integral import Diagram, Zone, integrate
from rcxl.members.beam.service.span import Deflections, end_moments, end_sections, in_tension, kinds_of, load_pattern
from rcxl.members.beam.steel import steel_with
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.materials import modulus_or


def section_of(rec: Record, beams: BeamMembers, bottom: Face, top: Face, sagging: Mask) -> ServiceSection:
    """Each section with its tension steel at the bottom where it is `sagging`."""
    tee, face = in_tension(rec, beams, bottom, top, sagging)
    Ec = modulus_or(rec, beams.span.Ec, beams.fc)
    return ServiceSection(tee, beams.h, face.d, face.As, np.nan_to_num(face.As2), face.d2, beams.fc, Ec)


def _coefficient(rec: Record, M: Array, ends: Array, pattern: Array) -> Array:
    """δ over κ L², with the stiffness of the critical section all along the span."""
    simple = by_word(pattern, LOADS)
    value = simple * np.maximum(1 - np.where(ends > 0, ends / (10 * M), 0), 0)
    formula = "5/48 | 1/4; a uniform load on a cantilever | 1/3; a load at the tip | (5/48) (1 − Me/(10 M)) ≥ 0"
    return rec.step("k", "Coefficient of the moment diagram", value, RATIO, formula, Me=ends, M=M)


def _zone(rec: Record, section: ServiceSection, cracking: Array, lasting: Array, creep: Array) -> Zone:
    """The length of beam that has this section, whose moments are `cracking` at most and `lasting` for good."""
    Mcr = cracking_moment(rec, section.tee, section.h, section.fc, np.zeros(len(creep), dtype=bool))
    return Zone(section, cracking, Mcr, creep_under(rec, section, lasting, creep))


def deflections(rec: Record, beams: BeamMembers, bottom: Face, top: Face) -> Deflections:
    """From the mean curvature along the span. What the whole service load has cracked stays cracked."""
    code, (M_dead, M_full) = rules.service(rec.basis), beams.service
    cantilever = kinds_of(beams) == "cantilever"
    peak = first_largest(beams.member, np.where(cantilever, -M_full, M_full))
    own, cantilever = take(beams, peak), cantilever[peak]
    span, sign, none = own.span, np.where(cantilever, -1, 1), np.zeros(len(peak))
    known = (sign * M_full[peak] > 0) & ~np.isnan(span.L + own.h)
    if not known.any():
        return Deflections(peak, *np.full((6, len(peak)), np.nan))
    work, live = rec.attempt(len(peak)), np.nan_to_num(span.q)
    quiet = work.silent()
    ends = [(end, hogs & ~np.isnan(top.Mr[end])) for end, hogs in end_sections(beams, cantilever)]
    section = section_of(work, own, take(bottom, peak), take(top, peak), ~cantilever)

    share = code.sustained_share(work, span.sustained, span.use)
    M_lasting = M_dead + share[beams.member] * (M_full - M_dead)
    lasting, largest = np.maximum(sign * M_lasting[peak], 0), np.maximum(sign * M_full[peak], sign * M_dead[peak])
    terms: Terms = {"MG": sign * M_dead[peak], "MQ": sign * (M_full - M_dead)[peak]}
    work.step("Mqp", "Quasi-permanent moment", lasting, MOMENT, "MG + ψ2 MQ ≥ 0", **terms)
    work.step("M", "Largest service moment, which cracks the section", largest, MOMENT, "MG + MQ | MG", **terms)
    creep = creep_of(work, section, span.creep + none, own.exposure)
    shrinkage = shrinkage_of(work, section, span.shrinkage + none, own.exposure)
    zones, places = [_zone(work, section, largest, lasting, creep)], [peak]
    if any(hogs.any() for _, hogs in ends):
        for end, _ in ends:
            at_end = section_of(quiet, take(beams, end), take(bottom, end), take(top, end), none > 0)
            zones.append(_zone(quiet, at_end, -np.minimum(M_dead, M_full)[end], -M_lasting[end], creep))
            places.append(end)

    def deflection(rec: Record, moments: Array, load: Array, zones: list[Zone], sustained: bool = False) -> Array:
        M, critical, strain = np.maximum(sign * moments[peak], 0), zones[0], shrinkage * sustained
        cracked_share = code.distribution(rec, critical.cracking, critical.Mcr, sustained)
        curvature = mean_curvatures(rec, section, M, cracked_share, critical.creep, strain)[0]
        hogging, pattern = (
            end_moments(rec, moments, peak, ends, load, span.L),
            load_pattern(M, load, span.L, cantilever),
        )
        k = _coefficient(rec, M, hogging, pattern)
        left, right = (np.where(hogs, abs(moments[end]), 0) for end, hogs in ends)
        scale = np.where(hogging * M > 0, hogging / (M * (left + right)), 0)
        diagram = Diagram.of(pattern, scale * left, scale * right)
        along, warping = integrate(rec, diagram, critical, zones[1:], strain, sustained)
        return _deflection(rec, k, curvature, along, warping, np.where(known, span.L, np.nan))

    total = deflection(work, M_lasting, span.g + share * live, zones, sustained=True)
    at_once = [zone._replace(creep=none) for zone in zones]
    full = deflection(quiet, M_full, span.g + live, at_once)
    sustained = deflection(quiet, M_lasting, span.g + share * live, at_once)
    early = [zone._replace(cracking=abs(M_dead[place])) for zone, place in zip(at_once, places, strict=True)]
    dead = deflection(work.towards("deflection with partitions"), M_dead, span.g, early)
    return Deflections(peak, dead, full, np.maximum(full - dead, 0), sustained, total / sustained - 1, total)


def _deflection(rec: Record, k: Array, curvature: Array, along: Array, warping: Array, L: Array) -> Array:
    """From the curvature of the critical section, and the two results of `integrate`."""
    clause, name = rules.cite(rec.basis, "deflection"), "Mean flexibility along the span, over that of this section"
    rec.step("kζ", name, along, RATIO, "summed: by virtual work, with ζ at each point's own moment", clause)
    shown, formula = rec if warping.any() else rec.silent(), "summed: κcs along the span, by virtual work"
    by_shrinkage = shown.step("δcs", "Deflection from shrinkage", warping * L**2, SIZE, formula, clause)
    value, formula = along * k * curvature * L**2 + by_shrinkage, "kζ k κ L² | kζ k κ L² + δcs"
    return rec.step("δ", "Deflection", value, SIZE, formula, clause, L=L)


def check_deflection(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    """By calculation where there are service moments, and otherwise by the span over the depth."""
    code, span, rec = rules.service(sections.rec.basis), beams.span, sections.work
    found = deflections(sections.rec, beams, bottom, top)
    here = np.isin(np.arange(len(beams.b)), found.section)
    found = take(found, beams.member)
    known = ~np.isnan(found.total)
    calculated, fragile = here & known, span.partitions == "fragile"
    if calculated.any():
        limit = code.deflection_limit(rec, span.L, span.use)
        cause = "deepen the beam, or add steel"
        sections.at_most(
            type_named("Deflection", SIZE, "deflection limit"), found.total, limit, where=calculated, cause=cause
        )
        formula = "δ − δG; δ is the long-term total, and δG immediate under dead load"
        later = found.total - found.dead
        rec.step("δt", "Deflection that the partitions take", later, SIZE, formula, δ=found.total, δG=found.dead)
        limit = code.deflection_limit(rec, span.L, np.full(len(later), "fragile"))
        name = "Deflection with partitions"
        sections.at_most(
            type_named(name, SIZE, "deflection limit"), later, limit, where=calculated & fragile, cause=cause
        )
        sections.unchecked(type_named(name), "give partitions", calculated & missing(span.partitions))
        sections.unchecked(
            type_named("Rotation of the cantilever's root"),
            "it adds to the deflection: take it from the analysis",
            calculated & (kinds_of(beams) == "cantilever"),
        )
    if not known.all():
        _check_span_depth(sections, beams, bottom, top, ~known)


def _check_span_depth(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face, wanted: Mask) -> None:
    """At the largest design moment of the span, or of a cantilever's root."""
    code, span, support = rules.service(sections.rec.basis), beams.span, kinds_of(beams)
    sagging, count = support != "cantilever", len(support)
    rec, trial = sections.work, sections.rec.trial(count)
    tee, face = in_tension(trial, beams, bottom, top, sagging)
    here = wanted & np.isin(np.arange(count), first_largest(beams.member, face.M))
    able = here & (face.M > 0) & ~np.isnan(span.L + face.Mr) & ~exceeds(face.M, face.Mr)
    needs = np.select(
        [np.isnan(span.L), face.M == 0], ["give span", "give the span's own moment"], "give bars that resist the moment"
    )
    sections.unchecked(type_named("Deflection"), needs, here & ~able)
    if not able.any():
        return

    required, rows = np.full(count, np.nan), np.flatnonzero(able)
    shape = take(tee._replace(bf=np.where(beams.flanged, tee.bf, tee.b)), rows)
    own, part = take(face, rows), trial.part(rows)
    required[rows] = steel_with(
        part, own.M, shape, own.d, beams.fc[rows], beams.fy[rows], np.nan_to_num(own.As2), own.d2
    )
    required = np.where(trial.refused, face.As, np.minimum(required, face.As))
    rec.step("As,req", "Steel that the moment needs", required, AREA, "solved for the design moment")
    rho = rec.step("ρ", "Its ratio", required / (beams.b * face.d), RATIO, "As,req/(b d)", b=beams.b, d=face.d)
    member = Proportions(
        L=span.L,
        support=support,
        fc=beams.fc,
        fy=beams.fy,
        rho=rho,
        rho2=np.zeros(count),
        surplus=face.As / required,
        flange=tee.bf / tee.b,
        fragile=span.partitions == "fragile",
    )
    limit = code.span_depth(rec, member)
    ratio = rec.step("", "Span over depth", span.L / face.d, RATIO, "L/d", L=span.L, d=face.d)
    cause = "deepen the beam, add tension steel, or give M_dead and M_live to calculate the deflection"
    sections.at_most(type_named("Span over depth", RATIO, "least depth"), ratio, limit, where=able, cause=cause)
    if_fragile = code.span_depth(trial, member._replace(fragile=np.ones(count, dtype=bool)))
    open_ = able & missing(span.partitions) & exceeds(ratio, if_fragile) & ~exceeds(ratio, limit)
    sections.unchecked(type_named("Deflection with partitions"), "give partitions", open_)

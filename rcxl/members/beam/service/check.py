"""The checks of a beam in service: deflection and cracking."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, missing, take
from rcxl.core.quantities import MOMENT, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.beam.model import BeamMembers, Face, cage_for
from rcxl.members.beam.service import cracks as service_cracks
from rcxl.members.beam.service import deflection as service_deflection
from rcxl.members.beam.service.cracked import Cracked, cracked_section, cracking_moment, deflection, gross_inertia
from rcxl.members.beam.service.span import (
    Deflections,
    end_moments,
    end_sections,
    in_tension,
    kinds_of,
    load_pattern,
    tension_zone,
)
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.materials import modulus_or
from rcxl.sections.layered import Tee

#: Five years, from which the long-term multiplier grows no more.
_MONTHS = 60.0


def _cracked(rec: Record, beams: BeamMembers, bottom: Face, top: Face, sagging: Mask) -> tuple[Tee, Face, Cracked]:
    """Each section cracked on the face that `sagging` puts in tension."""
    tee, face = in_tension(rec, beams, bottom, top, sagging)
    n = rec.basis.steel_modulus / beams.span.Ec
    return tee, face, cracked_section(rec, tee, face.d, face.As, beams.fc, np.nan_to_num(face.As2), face.d2, n)


def deflections(rec: Record, beams: BeamMembers, bottom: Face, top: Face) -> Deflections:
    """By the mean effective inertia of the span and of its end sections that hog, or else by curvature."""
    code, span, count = rules.service(rec.basis), beams.span, len(beams.b)
    if code.BY_CURVATURE:
        return service_deflection.deflections(rec, beams, bottom, top)
    work = rec.attempt(count) if (~np.isnan(beams.M_dead + span.L)).any() else rec.trial(count)
    (M_dead, full), cantilever = beams.service, kinds_of(beams) == "cantilever"
    peak = first_largest(beams.member, np.where(cantilever, -full, full))
    tee, face, cracked = _cracked(work, beams, bottom, top, full >= 0)
    Ig = gross_inertia(work, tee, beams.h)[1]
    Mcr = cracking_moment(work, tee, beams.h, beams.fc, np.zeros(count, dtype=bool))
    own, cantilever = take(span, peak), cantilever[peak]
    ends = end_sections(beams, cantilever)
    Ec = modulus_or(work, own.Ec, beams.fc[peak])

    each = work.attempt(len(peak))

    def immediate(name: str, M: Array, load: Array) -> Array:
        work.step("M", name, abs(M), MOMENT, "from the service moments")
        Ie = code.effective_inertia(work, abs(M), Mcr, Ig, cracked.Icr)
        mean = code.span_inertia(work, Ie[peak], *(np.where(hogs, Ie[end], np.nan) for end, hogs in ends))
        hogging = end_moments(each, M, peak, ends, load, own.L)
        moment = np.maximum(np.where(cantilever, -M[peak], M[peak]), 0)
        return deflection(each, moment, own.L, mean, Ec, load_pattern(moment, load, own.L, cantilever), hogging)

    dead = immediate("Moment under dead load", M_dead, own.g)
    total = immediate("Moment under all load", full, own.g + np.nan_to_num(own.q))
    live = np.maximum(total - dead, 0)
    work.step("δL", "Deflection under live load", live, SIZE, "δ − δD ≥ 0; δD is under dead load", δ=total, δD=dead)
    work = work.towards("deflection with partitions")
    lasting = (M_dead + span.sustained * (full - M_dead))[peak] / full[peak]
    formula = "δ (Ms/M); Ms is the sustained moment | δ; all of it is sustained | 0"
    terms: Terms = {"δ": total, "Ms": lasting * full[peak], "M": full[peak]}
    sustained = work.step(
        "δs",
        "Deflection under the sustained load",
        total * np.where(total == 0, 0, np.clip(lasting, 0, 1)),
        SIZE,
        formula,
        **terms,
    )
    creep = code.long_term_factor(work, np.full(len(peak), _MONTHS), np.nan_to_num(face.As2 / (beams.b * face.d))[peak])
    return Deflections(peak, dead, total, live, sustained, creep, total + creep * sustained)


def check_deflection(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    """By calculation where there are service moments, and otherwise by the code's least depth."""
    code, span, rec = rules.service(sections.rec.basis), beams.span, sections.work
    if code.BY_CURVATURE:
        service_deflection.check_deflection(sections, beams, bottom, top)
        return
    found = deflections(sections.rec, beams, bottom, top)
    here = np.isin(np.arange(len(beams.b)), found.section)
    found = take(found, beams.member)
    support = kinds_of(beams)
    calculated, cantilever = here & ~np.isnan(found.total), support == "cantilever"
    length = span.ln if code.CLEAR_SPAN else span.L
    shown = rec if calculated.any() else rec.silent()
    limit = code.deflection_limit(shown, length, span.use)
    sections.at_most(
        type_named("Deflection under live load", SIZE, "deflection limit"), found.live, limit, where=calculated
    )
    carries = (span.partitions == "fragile") | (span.partitions == "tolerant")
    later = found.total if code.TOTAL_DEFLECTION else found.live + found.creep * found.sustained
    terms: Terms = {"δ": found.full, "δL": found.live, "λ": found.creep, "δs": found.sustained}
    shown.step("δt", "Deflection that the partitions take", later, SIZE, "δL + λ δs | δ + λ δs", **terms)
    limit = code.deflection_limit(shown if carries.any() else rec.silent(), length, span.partitions)
    sections.at_most(
        type_named("Deflection with partitions", SIZE, "deflection limit"), later, limit, where=calculated & carries
    )

    least = code.least_depth(
        rec.silent() if calculated[here].all() else rec, span.L, support, beams.fy, np.full(len(support), "beam")
    )
    deep_enough = ~exceeds(least, beams.h) & ~np.isnan(least + beams.h)
    needs = np.where(np.isnan(span.L), "give span, with M_dead and M_live", "give M_dead and M_live")
    sections.at_most(
        type_named("Deflection", SIZE, "least depth"),
        least,
        beams.h,
        where=here & ~calculated,
        unknown=~deep_enough,
        needs=needs,
    )
    open_ = here & (calculated | deep_enough)
    sections.unchecked(type_named("Deflection with partitions"), "give partitions", open_ & missing(span.partitions))
    sections.unchecked(
        type_named("Deflection with partitions"),
        "give M_dead and M_live",
        open_ & ~calculated & (span.partitions == "fragile"),
    )
    sections.unchecked(
        type_named("Rotation of the cantilever's root"),
        "it adds to the deflection: take it from the analysis",
        calculated & cantilever & ~deep_enough,
    )


def check_cracks(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    """The spacing of the tension bars, or the width of cracks, whichever the code limits."""
    if rules.service(sections.rec.basis).BY_CURVATURE:
        service_cracks.check_cracks(sections, beams, bottom, top)
        return
    for name, face, sagging in (("bottom", bottom, True), ("top", top, False)):
        loaded = (face.M > 0) & ~np.isnan(face.Mr)
        sized, edge = ~np.isnan(face.spacing), np.fmax(face.cover, 0) + cage_for(sections.work, beams).stirrup
        widest = rules.detailing(sections.rec.basis).widest_spacing(
            sections.work, beams.fy, np.where(np.isnan(face.cover), np.nan, edge)
        )
        title, needs = f"Crack control, {name} face", f"give {name} as bars, with h"
        if rules.service(sections.rec.basis).CRACK_WIDTH:
            width, limit, assumed = _crack_width(sections.work, beams, bottom, top, sagging)
            unknown = np.isnan(width) | (assumed & exceeds(width, limit))
            wanted = np.where(np.isnan(width), needs, "give M_dead and M_live")
            sections.at_most(
                type_named(title, SIZE, "crack control"),
                width,
                limit,
                where=loaded & ~exceeds(face.M, face.Mr),
                unknown=unknown,
                needs=wanted,
            )
        else:
            sections.work.step("sb", "Spacing of the outer bars", face.spacing, SIZE, "from the layout of the bars")
            sections.at_most(
                type_named(title, SIZE, "crack control"),
                face.spacing,
                widest,
                where=loaded,
                unknown=~sized | np.isnan(widest),
                needs=needs,
            )


def _crack_width(rec: Record, beams: BeamMembers, bottom: Face, top: Face, sagging: bool) -> tuple[Array, Array, Mask]:
    """The width and its limit, and the sections whose steel stress is assumed for want of a service moment."""
    code, face = rules.service(rec.basis), bottom if sagging else top
    rec = rec if (face.M > 0).any() else rec.silent()
    M = beams.service[1] * (1 if sagging else -1)
    assumed = ~(M > 0)
    _, _, cracked = _cracked(rec.trial(), beams, bottom, top, np.full(len(M), sagging))
    terms: Terms = {"n": cracked.n, "M": M, "d": face.d, "x": cracked.x, "Icr": cracked.Icr}
    stress = rec.step(
        "σs",
        "Steel stress",
        np.where(assumed, np.nan, cracked.n * M * (face.d - cracked.x) / cracked.Icr),
        STRESS,
        "n M (d − x)/Icr",
        **terms,
    )
    stress = np.where(assumed, code.assumed_stress(rec if assumed.all() else rec.silent(), beams.fy), stress)
    width = code.crack_width(rec, stress, tension_zone(rec, beams, face, cracked.x, cracked.n))
    return width, code.crack_limit(rec, beams.exposure), assumed

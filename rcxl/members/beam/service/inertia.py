"""A beam's deflection by its effective inertia and a long-term multiplier, or by the code's least depth."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, missing, take
from rcxl.core.quantities import MOMENT, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.beam.inputs import LEAST_CLEAR_SHARE, BeamMembers
from rcxl.members.beam.model import BeamFace
from rcxl.members.beam.service.cracked import Cracked, cracked_section, cracking_moment, deflection, gross_inertia
from rcxl.members.beam.service.span import (
    DEFLECTION,
    DEFLECTION_WITH_PARTITIONS,
    MOMENT_INPUTS,
    NEEDS_LIVE_MOMENT,
    NEEDS_MOMENTS,
    Deflections,
    TensionSteel,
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
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.members.materials import modulus_or

LIVE_DEFLECTION = CheckType("Deflection under live load", SIZE, "deflection limit")
CLEAR_SPAN_LIMIT = CheckType("Deflection", place="against the clear span")
DEFLECTION_BY_DEPTH = DEFLECTION.citing("least depth")

#: Five years, from which the long-term multiplier grows no more.
_MONTHS = 60.0


def cracked_at_once(rec: Record, beams: BeamMembers, steel: TensionSteel) -> Cracked:
    """Work out each cracked section at the short-term modulus, which is the code's unless `Ec` is given."""
    n = rec.basis.steel_modulus / beams.Ec
    return cracked_section(rec, steel.tee, d=steel.d, As=steel.As, fc=beams.fc, As2=steel.As2, d2=steel.d2, n=n)


def deflections_by_inertia(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Deflections:
    """Work out the deflections with the mean effective inertia of the span and of its end sections that hog."""
    code = rules.service(rec.basis)
    count = len(beams.member)
    any_known = (~np.isnan(beams.M_dead + beams.L)).any()
    work = rec.attempt(count) if any_known else rec.trial(count)
    moments = service_moments(beams)
    span = span_sections_of(beams, moments.full)
    peak = span.peak
    critical = beams.take(peak)

    steel = in_tension(work, beams, bottom, top, moments.full >= 0)
    cracked = cracked_at_once(work, beams, steel)
    _, Ig = gross_inertia(work, steel.tee, beams.h)
    Mcr = cracking_moment(work, steel.tee, beams.h, beams.fc, hogging=np.zeros(count, dtype=bool))
    Ec = modulus_or(work, critical.Ec, critical.fc)
    by_beam = work.attempt(len(peak))

    def immediate(name: str, M: Array, load: Array) -> Array:
        """Find each beam's deflection under a uniform `load`, which gives the moment `M` in each section."""
        work.step("M", name, abs(M), MOMENT, "from the service moments")
        Ie = code.effective_inertia(work, abs(M), Mcr, Ig, cracked.Icr)
        at_left = np.where(span.left.hogs, Ie[span.left.section], np.nan)
        at_right = np.where(span.right.hogs, Ie[span.right.section], np.nan)
        mean = code.span_inertia(work, Ie[peak], at_left, at_right)
        ends = end_moments(by_beam, span, M, load, critical.L)
        M_peak = np.maximum(span.at_peak(M), 0)
        pattern = load_pattern(M_peak, load, critical.L, span.cantilever)
        return deflection(by_beam, M=M_peak, L=critical.L, Ie=mean, Ec=Ec, load=pattern, ends=ends)

    dead = immediate("Moment under dead load", moments.dead, critical.g)
    full = immediate("Moment under all load", moments.full, critical.g + np.nan_to_num(critical.q))
    live = np.maximum(full - dead, 0)
    work.step("δL", "Deflection under live load", live, SIZE, "δ − δD ≥ 0; δD is under dead load", δ=full, δD=dead)

    long_term = work.towards("deflection with partitions")
    M_sustained = moments.dead + beams.sustained * (moments.full - moments.dead)
    sustained = _sustained_deflection(long_term, full, M_sustained[peak], moments.full[peak])
    rho2 = np.nan_to_num(steel.As2 / (beams.b * steel.d))
    creep = code.long_term_factor(long_term, np.full(len(peak), _MONTHS), rho2[peak])
    total = full + creep * sustained
    return Deflections(section=peak, dead=dead, full=full, live=live, sustained=sustained, creep=creep, total=total)


def _sustained_deflection(rec: Record, full: Array, M_sustained: Array, M_full: Array) -> Array:
    """Take the sustained load's share of the deflection under the `full` load, as that has set the stiffness."""
    share = M_sustained / M_full
    value = full * np.where(full == 0, 0, np.clip(share, 0, 1))
    formula = "δ (Ms/M); Ms is the sustained moment | δ; all of it is sustained | 0"
    terms: Terms = {"δ": full, "Ms": share * M_full, "M": M_full}
    return rec.step("δs", "Deflection under the sustained load", value, SIZE, formula, **terms)


def check_by_inertia(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check deflection by calculation where there are service moments, and otherwise by the code's least depth."""
    loaded, live_alone = with_least_dead_load(beams)
    by_beam = deflections_by_inertia(sections.rec, loaded, bottom, top)
    sags = take(by_beam, beams.member)
    at_peak = sags.section == np.arange(len(beams.member))
    # Moments that do not bend the span downwards tell nothing of how far it sags.
    sagging = at_peak & (sags.total > 0)
    calculated = sagging & ~live_alone
    _check_limits(sections, beams, sags, calculated, too_low=sagging & live_alone)
    list_lifted(sections, beams, LIVE_DEFLECTION, at_peak & (sags.total <= 0) & ~live_alone)
    support = span_kinds(beams)
    deep_enough = _check_least_depth(sections, beams, support, at_peak & ~calculated)

    judged = at_peak & (calculated | deep_enough)
    fragile = beams.partitions == "fragile"
    sections.unchecked(
        DEFLECTION_WITH_PARTITIONS, "give partitions", judged & missing(beams.partitions), give="partitions"
    )
    sections.unchecked(DEFLECTION_WITH_PARTITIONS, NEEDS_MOMENTS, judged & ~calculated & fragile, give=MOMENT_INPUTS)
    list_root_rotation(sections, calculated & (support == "cantilever") & ~deep_enough)


def _check_limits(sections: Checklist, beams: BeamMembers, sags: Deflections, calculated: Mask, too_low: Mask) -> None:
    """Check the deflection under live load, and that which partitions take, in the sections where it is calculated.

    Where it is `too_low`, for want of the dead load, it is listed only if it fails.
    """
    code = rules.service(beams.basis)
    rec = sections.work if (calculated | too_low).any() else sections.work.silent()
    length = beams.ln if code.CLEAR_SPAN else beams.L
    live_limit = code.deflection_limit(rec, length, beams.use)
    sections.at_most(
        LIVE_DEFLECTION,
        sags.live,
        live_limit,
        where=calculated | (too_low & exceeds(sags.live, live_limit)),
        unknown=np.isnan(beams.M_live),
        give="M_live",
        needs=NEEDS_LIVE_MOMENT,
    )

    has_partitions = (beams.partitions == "fragile") | (beams.partitions == "tolerant")
    taken = sags.total if code.TOTAL_DEFLECTION else sags.live + sags.creep * sags.sustained
    terms: Terms = {"δ": sags.full, "δL": sags.live, "λ": sags.creep, "δs": sags.sustained}
    rec.step("δt", "Deflection that the partitions take", taken, SIZE, "δL + λ δs | δ + λ δs", **terms)
    limit = code.deflection_limit(rec if has_partitions.any() else rec.silent(), length, beams.partitions)
    where = has_partitions & (calculated | (too_low & exceeds(taken, limit)))
    sections.at_most(DEFLECTION_WITH_PARTITIONS, taken, limit, where=where)
    if code.CLEAR_SPAN:
        ratio = np.fmax(sags.live / live_limit, np.where(has_partitions, taken / limit, np.nan))
        turns_on_ln = beams.left_out("ln") & exceeds(ratio, LEAST_CLEAR_SHARE) & ~exceeds(ratio, 1)
        sections.unchecked(CLEAR_SPAN_LIMIT, "give ln: span has stood in for it", calculated & turns_on_ln, give="ln")


def _check_least_depth(sections: Checklist, beams: BeamMembers, support: Array, where: Mask) -> Mask:
    """Pass some sections by their depth, and give back all that are deep enough. A shallower one is not checked."""
    rec = sections.work if where.any() else sections.work.silent()
    least = rules.service(beams.basis).least_depth(rec, beams.L, support, beams.fy, np.full(len(support), "beam"))
    deep_enough = ~exceeds(least, beams.h) & ~np.isnan(least + beams.h)
    give = np.select([np.isnan(beams.L), np.isnan(beams.h)], ["span", "h"], MOMENT_INPUTS)
    needs = np.where(np.isnan(beams.L), "give span, with M_dead and M_live", NEEDS_MOMENTS)
    sections.at_most(DEFLECTION_BY_DEPTH, least, beams.h, where=where, unknown=~deep_enough, give=give, needs=needs)
    return deep_enough

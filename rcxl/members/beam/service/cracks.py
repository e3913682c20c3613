"""A beam's cracks under the quasi-permanent load, and its stresses under the whole service load."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA, MOMENT, RATIO, SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.beam.model import BeamMembers, Face
from rcxl.members.beam.service.cracked import Cracked
from rcxl.members.beam.service.curvature import ServiceSection, cracked_with, creep_of
from rcxl.members.beam.service.deflection import section_of
from rcxl.members.beam.service.span import tension_zone
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.sections import elastic

_NEEDS_MOMENTS = "give M_dead and M_live"


def check_cracks(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    """On each face that resists its design moment: the width of cracks, the least steel for them, and the stresses."""
    code, rec = rules.service(sections.rec.basis), sections.work
    for name, face, sign in (("bottom", bottom, 1), ("top", top, -1)):
        loaded = (face.M > 0) & ~np.isnan(face.Mr) & ~exceeds(face.M, face.Mr)
        if not loaded.any():
            continue
        section = section_of(rec, beams, bottom, top, np.full(len(loaded), sign > 0))
        dead, full = (sign * M for M in beams.service)
        given = np.fmax(dead, full) > 0
        shown = rec if given.any() else rec.silent()
        lasting = np.maximum(
            dead + code.sustained_share(shown, beams.span.sustained, beams.span.use) * (full - dead), 0
        )
        lasting = np.where(given, lasting, np.nan)
        shown.step("Mqp", "Quasi-permanent moment", lasting, MOMENT, "MG + ψ2 MQ ≥ 0", MG=dead, MQ=full - dead)
        if not given.all():
            moved = np.where(sign < 0, beams.redistributed, 0.0)
            lasting = np.where(given, lasting, code.assumed_moment(rec, np.where(given, np.nan, face.M), moved))
        creep = creep_of(rec, section, beams.span.creep + 0 * beams.b, beams.exposure)

        cracked = cracked_with(rec, section, creep)
        zone = tension_zone(rec, beams, face, cracked.x, rec.basis.steel_modulus / section.Ec)
        width = code.crack_width(rec, _steel_stress(rec, lasting, face.d, cracked), zone)
        limit = code.crack_limit(rec, beams.exposure)
        sections.at_most(
            type_named(f"Crack control, {name} face", SIZE, "crack control"),
            width,
            limit,
            where=loaded,
            unknown=np.isnan(width + zone.spacing) | (~given & exceeds(width, limit)),
            needs=np.where(np.isnan(width + zone.spacing), f"give {name} as bars, with h", _NEEDS_MOMENTS),
            cause="use more and smaller bars",
        )
        _check_least_steel(sections, beams, section, name, loaded)
        largest = np.where(given, np.fmax(dead, full), np.nan)
        _check_stresses(sections, beams, section, name, loaded, largest, lasting, creep)
    hogs = (top.M > 0) & (beams.bf > beams.b)
    sections.unchecked(
        type_named("Cracking of the flange"), "the flange is in tension: spread top steel across it", hogs
    )


def _steel_stress(rec: Record, M: Array, d: Array, cracked: Cracked) -> Array:
    n, x, Icr = cracked
    terms: Terms = {"n": n, "M": M, "d": d, "x": x, "Icr": Icr}
    return rec.step("σs", "Steel stress", n * M * (d - x) / Icr, STRESS, "n M (d − x)/Icr", **terms)


def _check_least_steel(
    sections: Checklist, beams: BeamMembers, section: ServiceSection, name: str, loaded: Mask
) -> None:
    """The web's bars take up the tension that its first crack releases."""
    rec, centroid = sections.work, elastic.gross(section.tee, beams.h)[0]
    formula = "b h/2 | b (h − yc); yc is the depth of the centroid"
    area = beams.b * (beams.h - centroid)
    rec.step("Act", "Concrete in tension before it cracks", area, AREA, formula, b=beams.b, h=beams.h, yc=centroid)
    least = rules.service(rec.basis).least_crack_steel(rec, area, beams.h, beams.fc, beams.fy)
    title = f"Minimum steel for cracking, {name} face"
    sections.at_most(
        type_named(title, AREA, "crack steel"), least, section.As, where=loaded, unknown=np.isnan(least), needs="give h"
    )


def _check_stresses(
    sections: Checklist,
    beams: BeamMembers,
    section: ServiceSection,
    name: str,
    loaded: Mask,
    M: Array,
    lasting: Array,
    creep: Array,
) -> None:
    """Under the whole service moment `M`, of which only the `lasting` part creeps."""
    code, rec, known = rules.service(sections.rec.basis), sections.work, ~np.isnan(M + creep)
    needs = np.where(np.isnan(M), _NEEDS_MOMENTS, "give h")
    sections.unchecked(type_named(f"Stresses in service, {name} face"), needs, loaded & ~known)
    if not (loaded & known).any():
        return
    terms: Terms = {"φ": creep, "Mqp": lasting, "M": M}
    creep = rec.step("φ", "Creep under the whole service moment", creep * lasting / M, RATIO, "φ Mqp/M", **terms)
    cracked = cracked_with(rec, section, creep)
    stress, limit = _steel_stress(rec, M, section.d, cracked), code.steel_stress_limit(rec, beams.fy)
    title = f"Steel stress in service, {name} face"
    sections.at_most(type_named(title, STRESS, "service stress"), stress, limit, where=loaded & known, cause="add bars")
    limit = code.concrete_stress_limit(rec, beams.fc, beams.exposure)
    terms = {"M": M, "x": cracked.x, "Icr": cracked.Icr}
    stress = rec.step("σc,k", "Concrete stress", M * cracked.x / cracked.Icr, STRESS, "M x/Icr", **terms)
    sections.at_most(
        type_named(
            f"Concrete stress in service, {'sagging' if name == 'bottom' else 'hogging'}", STRESS, "service stress"
        ),
        stress,
        limit,
        where=loaded & known & ~np.isnan(limit),
        cause="it is limited where there may be chlorides or frost: enlarge h, b or fc",
    )

"""A beam's cracks under the quasi-permanent load, and its stresses under the whole service load."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.quantities import AREA, MOMENT, RATIO, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import FACES, BeamFace
from rcxl.members.beam.service.crack_control import list_flange_cracking, service_stress
from rcxl.members.beam.service.curvature import ServiceSection, cracked_with, creep_of
from rcxl.members.beam.service.deflection import service_section
from rcxl.members.beam.service.span import CRACK_CONTROL, MOMENT_INPUTS, NEEDS_MOMENTS, service_moments, tension_zone
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.sections import elastic

CRACK_STEEL = {
    face: CheckType("Minimum steel for cracking", AREA, "crack steel", place=f"{face} face", cured_by=(face,))
    for face in FACES
}
SERVICE_STRESSES = CheckType("Stresses in service")
STEEL_STRESS = {
    face: CheckType(
        "Steel stress in service", STRESS, "service stress", remedy="add bars", place=f"{face} face", cured_by=(face,)
    )
    for face in FACES
}
CONCRETE_STRESS = {
    face: CheckType(
        "Concrete stress in service",
        STRESS,
        "service stress",
        remedy="it is limited where there may be chlorides or frost: enlarge h, b or fc",
        place=bending,
        cured_by=(face,),
    )
    for face, bending in {"bottom": "sagging", "top": "hogging"}.items()
}


class _FaceInService(NamedTuple):
    """One face under its service moments, which are positive where they put it in tension."""

    face: BeamFace
    section: ServiceSection
    #: The sections in which it resists its design moment, and so is checked.
    checked: Mask
    #: The largest service moment; NaN where none is given.
    largest: Array
    #: The quasi-permanent moment, which is assumed where none is given, and its creep coefficient.
    quasi_permanent: Array
    creep: Array


def check_cracks_and_stresses(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the width of cracks, the least steel for them and the stresses, on each face that resists its moment."""
    rec = sections.work
    for face in (bottom, top):
        checked = face.bent & ~exceeds(face.M, face.Mr)
        if not checked.any():
            continue
        section = service_section(rec, beams, bottom, top, np.full(len(checked), face.sagging))
        largest, quasi_permanent = _moments_on(rec, beams, face)
        loaded = _FaceInService(
            face=face,
            section=section,
            checked=checked,
            largest=largest,
            quasi_permanent=quasi_permanent,
            creep=creep_of(rec, section, beams.creep, beams.exposure),
        )
        _check_width(sections, beams, loaded)
        _check_least_steel(sections, beams, loaded)
        _check_stresses(sections, beams, loaded)
    list_flange_cracking(sections, beams)


def _moments_on(rec: Record, beams: BeamMembers, face: BeamFace) -> tuple[Array, Array]:
    """Find the largest service moment on a face, and the quasi-permanent one."""
    code = rules.service(rec.basis)
    moments = service_moments(beams)
    sign = 1 if face.sagging else -1
    dead = sign * moments.dead
    full = sign * moments.full
    largest = np.fmax(dead, full)
    given = largest > 0

    shown = rec if given.any() else rec.silent()
    share = code.sustained_share(shown, beams.sustained, beams.use)
    quasi_permanent = np.where(given, np.maximum(dead + share * (full - dead), 0), np.nan)
    shown.step("Mqp", "Quasi-permanent moment", quasi_permanent, MOMENT, "MG + ψ2 MQ ≥ 0", MG=dead, MQ=full - dead)
    if not given.all():
        redistributed = np.zeros_like(dead) if face.sagging else beams.redistribution
        assumed = code.assumed_moment(rec, np.where(given, np.nan, face.M), redistributed)
        quasi_permanent = np.where(given, quasi_permanent, assumed)
    return np.where(given, largest, np.nan), quasi_permanent


def _check_width(sections: Checklist, beams: BeamMembers, loaded: _FaceInService) -> None:
    """Check the width of cracks. Under an assumed moment it can pass, but not fail."""
    rec = sections.work
    code = rules.service(rec.basis)
    face = loaded.face
    cracked = cracked_with(rec, loaded.section, loaded.creep)
    zone = tension_zone(rec, beams, face, cracked.x, rec.basis.steel_modulus / loaded.section.Ec)
    width = code.crack_width(rec, service_stress(rec, loaded.quasi_permanent, face.d, cracked), zone)
    limit = code.crack_limit(rec, beams.exposure)
    no_layout = np.isnan(width + zone.spacing)
    sections.at_most(
        CRACK_CONTROL[face.name],
        width,
        limit,
        where=loaded.checked,
        unknown=no_layout | (np.isnan(loaded.largest) & exceeds(width, limit)),
        give=np.select([np.isnan(beams.h), no_layout], ["h", face.name], MOMENT_INPUTS),
        needs=np.where(no_layout, f"give {face.name} as bars, with h", NEEDS_MOMENTS),
        cause="use more and smaller bars",
    )


def _check_least_steel(sections: Checklist, beams: BeamMembers, loaded: _FaceInService) -> None:
    """Check that the web's bars can take up the tension that its first crack releases."""
    rec = sections.work
    centroid, _ = elastic.gross(loaded.section.tee, beams.h)
    Act = beams.b * (beams.h - centroid)
    formula = "b h/2 | b (h − yc); yc is the depth of the centroid"
    rec.step("Act", "Concrete in tension before it cracks", Act, AREA, formula, b=beams.b, h=beams.h, yc=centroid)
    least = rules.service(rec.basis).least_crack_steel(rec, Act, beams.h, beams.fc, beams.fy)
    face = loaded.face
    sections.at_most(
        CRACK_STEEL[face.name], least, face.As, where=loaded.checked, unknown=np.isnan(least), give="h", needs="give h"
    )


def _check_stresses(sections: Checklist, beams: BeamMembers, loaded: _FaceInService) -> None:
    """Check the stresses under the whole service moment, of which only the quasi-permanent part creeps."""
    rec = sections.work
    code = rules.service(rec.basis)
    name = loaded.face.name
    M = loaded.largest
    known = ~np.isnan(M + loaded.creep)
    needs = np.where(np.isnan(M), NEEDS_MOMENTS, "give h")
    give = np.where(np.isnan(M), MOMENT_INPUTS, "h")
    sections.unchecked(SERVICE_STRESSES.at(f"{name} face"), needs, loaded.checked & ~known, give=give)
    checked = loaded.checked & known
    if not checked.any():
        return

    creep = loaded.creep * loaded.quasi_permanent / M
    terms: Terms = {"φ": loaded.creep, "Mqp": loaded.quasi_permanent, "M": M}
    rec.step("φ", "Creep under the whole service moment", creep, RATIO, "φ Mqp/M", **terms)
    cracked = cracked_with(rec, loaded.section, creep)
    in_steel = service_stress(rec, M, loaded.section.d, cracked)
    sections.at_most(STEEL_STRESS[name], in_steel, code.steel_stress_limit(rec, beams.fy), where=checked)

    limit = code.concrete_stress_limit(rec, beams.fc, beams.exposure)
    in_concrete = M * cracked.x / cracked.Icr
    rec.step("σc,k", "Concrete stress", in_concrete, STRESS, "M x/Icr", M=M, x=cracked.x, Icr=cracked.Icr)
    sections.at_most(CONCRETE_STRESS[name], in_concrete, limit, where=checked & ~np.isnan(limit))

"""Crack control under the whole service load: by the spacing of the bars, or by a width from their stress."""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import SIZE, STRESS
from rcxl.core.record import Record, Terms
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import BeamFace, cage_for
from rcxl.members.beam.service.cracked import Cracked
from rcxl.members.beam.service.inertia import cracked_at_once
from rcxl.members.beam.service.span import (
    CRACK_CONTROL,
    MOMENT_INPUTS,
    NEEDS_MOMENTS,
    in_tension,
    service_moments,
    tension_zone,
)
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist

FLANGE_CRACKING = CheckType("Cracking of the flange")


def service_stress(rec: Record, M: Array, d: Array, cracked: Cracked) -> Array:
    """Find the stress of the tension steel in the cracked section."""
    value = cracked.n * M * (d - cracked.x) / cracked.Icr
    terms: Terms = {"n": cracked.n, "M": M, "d": d, "x": cracked.x, "Icr": cracked.Icr}
    return rec.step("σs", "Steel stress", value, STRESS, "n M (d − x)/Icr", **terms)


def check_bar_spacing(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the spacing of the outer tension bars on each face."""
    rec = sections.work
    stirrup = cage_for(rec, beams).stirrup
    for face in (bottom, top):
        clear_cover = np.maximum(face.cover, 0) + stirrup
        widest = rules.detailing(rec.basis).widest_spacing(rec, beams.fy, clear_cover)
        rec.step("sb", "Spacing of the outer bars", face.spacing, SIZE, "from the layout of the bars")
        sections.at_most(
            CRACK_CONTROL[face.name],
            face.spacing,
            widest,
            where=face.bent,
            unknown=np.isnan(face.spacing) | np.isnan(widest),
            give=np.where(np.isnan(beams.h), "h", face.name),
            needs=f"give {face.name} as bars, with h",
        )
    list_flange_cracking(sections, beams)


def list_flange_cracking(sections: Checklist, beams: BeamMembers) -> None:
    """List the cracking of a flange that is in tension, whose steel the check is not told."""
    flange_in_tension = (beams.M_hog > 0) & (beams.bf > beams.b)
    sections.unchecked(FLANGE_CRACKING, "the flange is in tension: spread top steel across it", flange_in_tension)


def check_width_by_stress(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the width of cracks on each face. With no service moment the stress is assumed, and it cannot fail."""
    code = rules.service(beams.basis)
    full = service_moments(beams).full
    for face in (bottom, top):
        rec = sections.work if (face.M > 0).any() else sections.work.silent()
        quiet = rec.trial()
        steel = in_tension(quiet, beams, bottom, top, np.full(len(full), face.sagging))
        cracked = cracked_at_once(quiet, beams, steel)
        M = full if face.sagging else -full
        assumed = ~(M > 0)
        calculated_stress = service_stress(rec, np.where(assumed, np.nan, M), face.d, cracked)
        assumed_stress = code.assumed_stress(rec if assumed.all() else rec.silent(), beams.fy)
        stress = np.where(assumed, assumed_stress, calculated_stress)
        width = code.crack_width(rec, stress, tension_zone(rec, beams, face, cracked.x, cracked.n))
        limit = code.crack_limit(rec, beams.exposure)
        sections.at_most(
            CRACK_CONTROL[face.name],
            width,
            limit,
            where=face.bent & ~exceeds(face.M, face.Mr),
            unknown=np.isnan(width) | (assumed & exceeds(width, limit)),
            give=np.select([np.isnan(beams.h), np.isnan(width)], ["h", face.name], MOMENT_INPUTS),
            needs=np.where(np.isnan(width), f"give {face.name} as bars, with h", NEEDS_MOMENTS),
        )

"""What a truss in the web asks of a beam's chords: the shift of the moment, and shear into the flange.

With them is the moment that a support may draw although it is taken as simple.
"""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, missing, objects, or_else
from rcxl.core.quantities import AREA, MOMENT, STRESS, STRIP_AREA
from rcxl.core.record import Record
from rcxl.members.bars.links import Links
from rcxl.members.beam.axial import resistance_beside_axial
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.limits import least_tension_steel
from rcxl.members.beam.model import BeamFace, area_per_length
from rcxl.members.beam.torsion_check import loaded_web
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.layered import Tee

SHIFT = CheckType("Shift of the moment", MOMENT, "shift", remedy="run more bars through the section")
CONTINUED_STEEL = CheckType("Bottom steel into the support", AREA, "continued steel")
FLANGE_SHEAR = CheckType(
    "Flange in shear", STRESS, "flange shear", remedy="the flange crushes: thicken it, or count a narrower one"
)
FLANGE_STEEL = CheckType("Transverse steel of the flange", STRIP_AREA, "flange steel")
REDISTRIBUTION_CONDITIONS = CheckType("Conditions of redistribution")
END_FIXITY = CheckType("Top steel at a simple support", MOMENT, "end fixity")
LEAST_FIXING_STEEL = CheckType("Minimum top steel at a simple support", AREA, "end fixity", cured_by=("top",))

_NEEDS_FLANGE = "give flange: T or L"


def _peak_moments(beams: BeamMembers, sagging: bool) -> Array:
    """Find the peak that each section's moment rises to: the span's, or the nearer support's."""
    if sagging:
        return beams.most(beams.M_sag)
    hogs_least = first_largest(beams.member, -beams.M_hog, beams.M_sag)[beams.member]
    on_left = np.arange(len(beams.member)) < hogs_least
    left_peak = beams.most(np.where(on_left, beams.M_hog, np.nan))
    right_peak = beams.most(np.where(on_left, np.nan, beams.M_hog))
    return np.where(on_left, left_peak, right_peak)


def shifted_moment(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace, sagging: bool) -> Array:
    """Find the moment whose tension a face has to carry beside the section's shear; NaN where that adds nothing.

    Where a section has no moment at all, as at a simple support, the bottom is in tension.
    """
    code = rules.shear(rec.basis)
    M = beams.moment(sagging)
    if not code.SHIFTS_MOMENT:
        return np.full_like(M, np.nan)
    V = beams.shear
    peak = _peak_moments(beams, sagging)
    in_tension = (M > 0) | (sagging & (beams.M_hog == 0))
    raised = in_tension & (V > 0) & exceeds(peak, M)
    if not raised.any():
        return np.full_like(M, np.nan)
    web = loaded_web(rec, beams, bottom, top)
    shift = code.shift(rec, V, web, area_per_length(Links.of(beams.stirrups)), beams.fyw)
    value = np.where(raised, np.minimum(M + V * shift, peak), np.nan)
    return rec.step("", "Moment after the shift", value, MOMENT, "M + V al ≤ Mpeak", M=M, V=V, Mpeak=peak)


def with_shift(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> tuple[BeamFace, BeamFace]:
    """Give the bottom face and the top, each with its shifted moment. This writes no step."""
    sagging = shifted_moment(rec.trial(), beams, bottom, top, sagging=True)
    hogging = shifted_moment(rec.trial(), beams, bottom, top, sagging=False)
    return bottom._replace(M=np.fmax(bottom.M, sagging)), top._replace(M=np.fmax(top.M, hogging))


def partly_fixed(beams: BeamMembers) -> Mask:
    """Find the sections at a support whose hogging moment is below that which the code takes it to draw."""
    has_simple_end = (beams.support == "simple") | (beams.support == "end")
    at_support = beams.end_zone | (beams.alone & has_simple_end)
    least = rules.detailing(beams.basis).end_fixity(beams.basis) * beams.most(beams.M_sag)
    return at_support & ~beams.cantilever & exceeds(least, beams.M_hog)


def fixing_moment(rec: Record, beams: BeamMembers) -> Array:
    """Find the hogging moment of the sections that are `partly_fixed`; NaN in the others."""
    share = rules.detailing(rec.basis).end_fixity(rec.basis)
    peak = beams.most(beams.M_sag)
    value = np.where(partly_fixed(beams), share * peak, np.nan)
    return rec.step("", "Moment from partial fixity", value, MOMENT, f"{share:g} Mspan", Mspan=peak)


def at_supports(beams: BeamMembers) -> Mask:
    """Find the sections at the supports of a span that sags, where the code checks the bottom bars that run there."""
    outer = (np.diff(beams.member, prepend=-1) != 0) | (np.diff(beams.member, append=-1) != 0)
    at_end = beams.end_zone | (outer & beams.left_out("zone"))
    simple = beams.end_zone & beams.unbent & (beams.shear > 0)
    continuous = at_end & (beams.M_hog > 0) & ~beams.alone & ~beams.cantilever
    return (simple | continuous) & beams.anywhere(beams.M_sag > 0) & rules.shear(beams.basis).SHIFTS_MOMENT


def needs_bottom_chord(beams: BeamMembers) -> Mask:
    """Find the sections that need bottom bars without sagging: at a support, or where shear alone pulls on them."""
    sheared_alone = beams.unbent & (beams.shear > 0) & beams.anywhere(beams.M_sag > 0)
    return at_supports(beams) | (sheared_alone & rules.shear(beams.basis).SHIFTS_MOMENT)


def continued_steel(rec: Record, beams: BeamMembers, bottom: BeamFace) -> Array:
    """Find the bottom steel that runs from the span into the sections `at_supports`; 0 in the others."""
    share = rules.detailing(rec.basis).continued_share(rec, beams.support)
    in_span = beams.most(bottom.As)
    value = np.where(at_supports(beams), np.nan_to_num(share * in_span), 0)
    return rec.step("As,sup", "Steel into the support", value, AREA, "share × As", share=share, As=in_span)


def check_chords(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the bars under shear and at simple supports, and the flange, where the code has such checks."""
    basis = beams.basis
    if rules.shear(basis).SHIFTS_MOMENT:
        _check_shift(sections, beams, bottom, top)
    if rules.detailing(basis).CHECKS_FLANGE_SHEAR:
        _check_flange(sections, beams, bottom)
    if conditions := rules.flexure(basis).REDISTRIBUTION_CONDITIONS:
        sections.unchecked(REDISTRIBUTION_CONDITIONS, conditions, (beams.M_hog > 0) & (beams.redistribution > 0))
    if rules.detailing(basis).end_fixity(basis):
        _check_fixity(sections, beams, bottom, top)


def _check_shift(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check each face under its shifted moment, and the bottom steel that runs into each support."""
    for face, opposite in ((bottom, top), (top, bottom)):
        M = shifted_moment(sections.work, beams, bottom, top, face.sagging)
        # A face that has a moment of its own and no bars has already failed.
        bare = ~np.isnan(M) & (face.M == 0) & missing(face.bars)
        Mr = resistance_beside_axial(sections.work, beams, face, opposite, M)
        sections.at_most(
            SHIFT.at(f"{face.name} face"),
            M,
            np.where(bare, 0, Mr),
            where=~np.isnan(M + Mr) | bare,
            unknown=bare & ~beams.said_none(face.name),
            give="bottom",
            needs="give bottom bars where there is shear and no moment, as at a simple support",
        )
    least = continued_steel(sections.work, beams, bottom)
    bare = missing(bottom.bars)
    sections.at_most(
        CONTINUED_STEEL,
        least,
        np.where(bare, 0, bottom.As),
        where=(least > 0) & (bottom.misfit == ""),
        unknown=bare & ~beams.said_none("bottom"),
        give="bottom",
        needs="give bottom bars in the sections at the supports",
    )


def _check_fixity(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the top bars under the moment that a simple support may draw, and that they are the least steel."""
    rec = sections.work
    M = fixing_moment(rec, beams)
    Mr = np.where(beams.said_none("top"), 0, resistance_beside_axial(rec, beams, top, bottom, M))
    share = rules.detailing(beams.basis).end_fixity(beams.basis)
    hogs_too_little = exceeds(share * beams.most(beams.M_sag), beams.most(beams.M_hog))
    no_ends = ~beams.anywhere(beams.end_zone)
    no_end_given = no_ends & ~beams.alone & (beams.support == "simple")
    may_be_simple = no_ends & missing(beams.support) & hogs_too_little
    sections.at_most(
        END_FIXITY,
        M,
        Mr,
        where=~np.isnan(M) | no_end_given | may_be_simple,
        unknown=np.isnan(M + Mr),
        give=np.select([may_be_simple, no_end_given], ["support", "zone"], "top"),
        needs="if the beam is cast with its support, give top bars in a section whose zone is end",
    )
    fixed = ~np.isnan(M + top.As) & ~top.bent
    least = least_tension_steel(rec if fixed.any() else rec.trial(), beams.b, top.d, beams.fc, beams.fy)
    sections.at_most(LEAST_FIXING_STEEL, least, top.As, where=fixed)


def _check_flange(sections: Checklist, beams: BeamMembers, bottom: BeamFace) -> None:
    """Check the flange under the beam's largest shear.

    A flange of unknown shape passes if it does so on one side alone, and fails if it does so even on both.
    """
    counts = beams.flanged & (beams.bf > beams.b) & bottom.bent
    if not counts.any():
        return
    V = beams.most(abs(beams.V))
    sheared = V > 0
    tee = Tee(beams.b, beams.effective_bf, beams.hf)
    code = rules.detailing(beams.basis)
    sides = beams.flange_sides
    at_best = code.flange_shear(
        sections.work.silent(), V=V, tee=tee, d=bottom.d, sides=or_else(sides, 2), fc=beams.fc, fy=beams.fy
    )
    fails_anyway = exceeds(at_best.stress, at_best.most) | exceeds(at_best.steel, beams.flange_steel)
    assumed = np.isnan(sides) & ~fails_anyway
    sides = or_else(sides, np.where(fails_anyway, 2, 1))
    flange = code.flange_shear(sections.work, V=V, tee=tee, d=bottom.d, sides=sides, fc=beams.fc, fy=beams.fy)
    sections.at_most(
        FLANGE_SHEAR,
        flange.stress,
        flange.most,
        where=counts,
        unknown=~sheared | (assumed & exceeds(flange.stress, flange.most)),
        give=np.where(sheared, "flange", "V"),
        needs=np.where(sheared, _NEEDS_FLANGE, "give V"),
    )
    _check_flange_steel(sections, beams, flange.steel, where=counts & sheared, assumed=assumed)


def _check_flange_steel(sections: Checklist, beams: BeamMembers, needed: Array, where: Mask, assumed: Mask) -> None:
    """Check the steel across the flange, whose shape may be `assumed`. If none is given, say how much it needs."""
    not_given = where & (needed > 0) & np.isnan(beams.flange_steel)
    amounts = [STRIP_AREA.show(area, beams.basis.units) for area in needed[not_given].tolist()]
    needs = np.full(len(needed), _NEEDS_FLANGE, dtype=object)
    needs[not_given] = objects([f"give flange_steel: it needs {amount}" for amount in amounts])
    sections.at_most(
        FLANGE_STEEL,
        needed,
        np.nan_to_num(beams.flange_steel),
        where=where,
        unknown=not_given | (assumed & exceeds(needed, beams.flange_steel)),
        give=np.where(not_given, "flange_steel", "flange"),
        needs=needs,
    )

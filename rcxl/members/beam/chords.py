"""What a truss in the web asks of a beam's chords: the shift of the moment, and shear into the flange.

With them is the moment that a support may draw although it is taken as simple.
"""

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, missing, objects
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, MOMENT, STRESS, STRIP_AREA
from rcxl.core.record import Record, Terms
from rcxl.members.bars.links import Links
from rcxl.members.beam.model import BeamMembers, Face
from rcxl.members.beam.torsion_check import loaded_web
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.sections.layered import Tee


def _peaks(beams: BeamMembers, sagging: bool) -> Array:
    """The peak that each section's moment rises to: the span's, or the nearer support's."""
    if sagging:
        return beams.most(beams.M_sag)
    lowest = first_largest(beams.member, -beams.M_hog, beams.M_sag)[beams.member]
    left = np.arange(len(lowest)) < lowest
    on_left, on_right = (beams.most(np.where(side, beams.M_hog, np.nan)) for side in (left, ~left))
    return np.where(left, on_left, on_right)


def shifted_moment(rec: Record, beams: BeamMembers, bottom: Face, top: Face, sagging: bool) -> Array:
    """The moment whose tension a face has to carry beside the section's shear; NaN where that adds nothing.

    Where a section has no moment at all, as at a simple support, the bottom is in tension.
    """
    M, V, peak = (bottom if sagging else top).M, abs(np.nan_to_num(beams.V)), _peaks(beams, sagging)
    in_tension = (M > 0) | (sagging & (beams.M_hog == 0))
    raised = in_tension & (V > 0) & exceeds(peak, M)
    code = rules.shear(rec.basis)
    if not code.VARIABLE_ANGLE or not raised.any():
        return np.full_like(M, np.nan)
    links, web = Links.of(beams.stirrups), loaded_web(rec, beams, bottom, top)
    avs = np.where(links.spaced, links.legs * links.area / links.spacing, 0)
    value = np.where(raised, np.minimum(M + V * code.shift(rec, V, web, avs, beams.fyw), peak), np.nan)
    terms: Terms = {"M": M, "V": V, "Mpeak": peak}
    return rec.step("", "Moment after the shift", value, MOMENT, "M + V al ≤ Mpeak", **terms)


def with_shift(rec: Record, beams: BeamMembers, bottom: Face, top: Face) -> tuple[Face, Face]:
    """The two faces, each with its shifted moment. It writes no step."""
    below, above = (shifted_moment(rec.trial(), beams, bottom, top, sagging) for sagging in (True, False))
    return bottom._replace(M=np.fmax(bottom.M, below)), top._replace(M=np.fmax(top.M, above))


def partly_fixed(basis: Basis, beams: BeamMembers) -> Mask:
    """The sections at a support whose hogging moment is below that which the code takes it to draw."""
    alone = beams.alone & ((beams.span.support == "simple") | (beams.span.support == "end"))
    least = rules.detailing(basis).end_fixity(basis) * beams.most(beams.M_sag)
    return (beams.end_zone | alone) & (beams.span.support != "cantilever") & exceeds(least, beams.M_hog)


def fixing_moment(rec: Record, beams: BeamMembers) -> Array:
    """The hogging moment of the sections that are `partly_fixed`; NaN in the others."""
    share, peak = rules.detailing(rec.basis).end_fixity(rec.basis), beams.most(beams.M_sag)
    value = np.where(partly_fixed(rec.basis, beams), share * peak, np.nan)
    return rec.step("", "Moment from partial fixity", value, MOMENT, f"{share:g} Mspan", Mspan=peak)


def free_ends(basis: Basis, beams: BeamMembers) -> Mask:
    """The sections at a support that have shear and no moment, where the code checks the bottom bars for it."""
    unbent = (beams.M_hog == 0) & (beams.M_sag == 0) & beams.anywhere(beams.M_sag > 0)
    return beams.end_zone & unbent & (abs(beams.V) > 0) & rules.shear(basis).VARIABLE_ANGLE


def continued_steel(rec: Record, beams: BeamMembers, bottom: Face) -> Array:
    """The bottom steel that runs from the span into the `free_ends`; 0 in the other sections."""
    share, in_span = rules.detailing(rec.basis).continued_share(rec, beams.span.support), beams.most(bottom.As)
    value = np.where(free_ends(rec.basis, beams), np.nan_to_num(share * in_span), 0)
    return rec.step("As,sup", "Steel into the support", value, AREA, "share × As", share=share, As=in_span)


def check_chords(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    """The checks of the bars under shear and at simple supports, and of the flange, where the code has them."""
    basis = sections.rec.basis
    if rules.shear(basis).VARIABLE_ANGLE:
        for name, face, sagging in (("bottom", bottom, True), ("top", top, False)):
            M = shifted_moment(sections.work, beams, bottom, top, sagging)
            title, known = f"Shift of the moment, {name} face", ~np.isnan(M + face.Mr)
            # A face that has a moment of its own and no bars has already failed.
            bare = ~np.isnan(M) & (face.M == 0) & missing(getattr(beams, name))
            sections.at_most(
                type_named(title, MOMENT, "shift"),
                M,
                face.Mr,
                where=known | bare,
                unknown=bare,
                needs="give bottom bars where there is shear and no moment, as at a simple support",
                cause="run more bars through the section",
            )
        least = continued_steel(sections.work, beams, bottom)
        known = (least > 0) & ~np.isnan(bottom.As)
        sections.at_most(
            type_named("Bottom steel into the support", AREA, "continued steel"), least, bottom.As, where=known
        )
        _check_flange(sections, beams, bottom)
        needs = "adjacent spans are to be within 0.5 to 2 of each other, and past 0.2 the steel of class B or C"
        sections.unchecked(
            type_named("Conditions of redistribution"), needs, (beams.M_hog > 0) & np.greater(beams.redistributed, 0)
        )
    if rules.detailing(basis).end_fixity(basis):
        _check_fixity(sections, beams, top)


def _check_fixity(sections: Checklist, beams: BeamMembers, top: Face) -> None:
    M, name = fixing_moment(sections.work, beams), "Top steel at a simple support"
    unseen = ~beams.anywhere(beams.end_zone) & ~beams.alone & (beams.span.support == "simple")
    needs = "if the beam is cast with its support, give top bars in a section whose zone is end"
    where = ~np.isnan(M) | unseen
    sections.at_most(
        type_named(name, MOMENT, "end fixity"), M, top.Mr, where=where, unknown=np.isnan(M + top.Mr), needs=needs
    )


def _check_flange(sections: Checklist, beams: BeamMembers, bottom: Face) -> None:
    """Under the beam's largest shear. A flange that may be on one side alone is taken to be, and then cannot fail."""
    counts = beams.flanged & (beams.bf > beams.b) & (bottom.M > 0) & ~np.isnan(bottom.Mr)
    if not counts.any():
        return
    V, assumed = beams.most(abs(beams.V)), np.isnan(beams.flange_sides + beams.b)
    tee, sides = Tee(beams.b, beams.bf, beams.hf), np.where(assumed, 1, beams.flange_sides)
    stress, most, steel = rules.detailing(sections.rec.basis).flange_shear(
        sections.work, V, tee, bottom.d, sides, beams.fc, beams.fy
    )
    sheared = V > 0
    sections.at_most(
        type_named("Flange in shear", STRESS, "flange shear"),
        stress,
        most,
        where=counts,
        unknown=~sheared | (assumed & exceeds(stress, most)),
        needs=np.where(sheared, "give flange: T or L", "give V"),
        cause="the flange crushes: thicken it, or count a narrower one",
    )
    given = beams.flange_steel + np.zeros_like(steel)
    open_ = counts & sheared & (steel > 0) & (np.isnan(given) | (assumed & exceeds(steel, given)))
    needs = np.full(len(steel), "give flange: T or L", dtype=object)
    rows, units = np.flatnonzero(open_ & np.isnan(given)), sections.rec.basis.units
    needs[rows] = objects(
        [f"give flange_steel: it needs {STRIP_AREA.show(area, units)}" for area in steel[rows].tolist()]
    )
    sections.at_most(
        type_named("Transverse steel of the flange", STRIP_AREA, "flange steel"),
        steel,
        np.nan_to_num(given),
        where=counts & sheared,
        unknown=open_,
        needs=needs,
    )

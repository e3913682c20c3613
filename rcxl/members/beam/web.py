"""The checks of a beam's web: shear, and the stirrups that hold compression bars."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import WebBars
from rcxl.core.arrays import Array, Mask, exceeds, missing
from rcxl.core.quantities import AREA_PER_LENGTH, RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.members.bars.layout import place, sets_of
from rcxl.members.bars.links import Links, show_links
from rcxl.members.beam import shear
from rcxl.members.beam.chords import with_shift
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import FACES, BeamFace, area_per_length, cage_for, has_sizes, thinnest
from rcxl.members.beam.stirrups import leg_inset, leg_spacing
from rcxl.members.beam.torsion_check import check_torsion, loaded_web
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.beam import Web

LEAST_STIRRUPS = CheckType("Minimum stirrups", AREA_PER_LENGTH, "least stirrups")
STIRRUP_SPACING = CheckType("Stirrup spacing", SIZE, "stirrup spacing")
LEG_SPACING = CheckType("Spacing of the stirrup legs", SIZE, "stirrup spacing")
SEISMIC_LEG_SPACING = LEG_SPACING.citing("seismic stirrups")
END_ZONES = CheckType("End zones of the stirrups")
COMPRESSION_TIES = CheckType("Ties of the compression bars", SIZE, "compression ties")
COMPRESSION_LEGS = CheckType("Legs round the compression bars", RATIO, "compression ties")
COMPRESSION_TIE_SIZE = CheckType("Size of the ties of compression bars", SIZE, "compression ties")
HELD_LEGS = {
    face: CheckType(
        "Legs that hold a bar",
        RATIO,
        "stirrup bends",
        remedy="each leg must be bent round a bar: use more bars, or fewer legs",
        place=f"{face} face",
        cured_by=(face,),
    )
    for face in FACES
}
STIRRUP_GRADE = CheckType("Steel of the stirrups")

WEB_CRUSHES = "the web crushes: enlarge b, d or fc"


class CompressionTies(NamedTuple):
    """The largest spacing and the fewest legs of stirrups that hold the compression bars; inf and 2 without any."""

    spacing: Array
    legs: Array


def skin_needs(rec: Record, beams: BeamMembers, d: Array) -> WebBars:
    """Find what the code asks of the side faces; nothing where h or d is not known."""
    edge = cage_for(rec, beams).edge
    code = rules.detailing(rec.basis)
    needed = code.web_bars(rec, b=beams.b, h=beams.h, d=d, fc=beams.fc, fy=beams.fy, clear_cover=edge)
    return needed._replace(rows=np.nan_to_num(needed.rows), area=np.nan_to_num(needed.area))


def compression_ties(rec: Record, beams: BeamMembers, stirrup: Array) -> CompressionTies:
    """Find what the compression bars ask of stirrups whose diameter is `stirrup`."""
    spacing = np.full_like(beams.b, np.inf)
    legs = np.full_like(beams.b, 2)
    rows = np.flatnonzero(has_sizes(beams.bars2))
    if rows.size:
        work = rec.attempt(len(rows))
        sets = sets_of(beams.bars2[rows])
        side = np.fmin(beams.b, beams.h)[rows]
        spacing[rows] = rules.detailing(rec.basis).compression_tie_spacing(work, side, sets.smallest, stirrup[rows])
        layout = place(work.silent(), cage_for(rec, beams).take(rows), sets)
        needed = rules.ties(rec.basis).legs_needed(rec.basis, layout.counts[0], layout.spacing, sets.smallest)
        legs[rows] = np.where(np.isfinite(spacing[rows]), np.maximum(needed, 2), 2)
    return CompressionTies(spacing, legs)


def least_tie_size(rec: Record, beams: BeamMembers) -> Array:
    """Find the thinnest stirrup that may hold the compression bars; 0 where their size is not known or sets none."""
    sized = has_sizes(beams.bars2)
    if not sized.any():
        return np.zeros_like(beams.b)
    largest = np.where(sized, sets_of(beams.bars2).largest, np.nan)
    return np.where(sized, rules.detailing(rec.basis).least_compression_tie(rec, largest), 0)


def bars_for_legs(beams: BeamMembers, face: BeamFace) -> Array:
    """Count the bars that the legs can be bent round; NaN where that face may have hangers that are not listed."""
    return np.where(face.bent | beams.in_frame, face.in_outer, np.nan)


def check_web(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check shear with the limits on its stirrups, torsion, and the ties of compression bars."""
    web = loaded_web(sections.work, beams, bottom, top)
    links = Links.of(beams.stirrups)
    _check_shear(sections, beams, web, links)

    stirruped = links.spaced & ~np.isnan(web.d)
    loaded = beams.anywhere((beams.shear > 0) | (abs(beams.T) > 0))
    unstirruped = beams.said_none("stirrups") & loaded
    least = rules.shear(beams.basis).least_stirrups(sections.work, beams.b, beams.fc, beams.fyw)
    sections.at_most(LEAST_STIRRUPS, least, area_per_length(links), where=stirruped | unstirruped)
    _check_spacings(sections, beams, web, links, thinnest(beams, bottom, top))

    shifted_bottom, shifted_top = with_shift(sections.work, beams, bottom, top)
    check_torsion(sections, beams, links, shifted_bottom, shifted_top)
    _check_ties(sections, beams, links)
    for face in (bottom, top):
        bars = bars_for_legs(beams, face)
        has_inner_legs = links.sized & links.spaced & (links.legs > 2)
        sections.at_most(HELD_LEGS[face.name], links.legs, bars, where=has_inner_legs & ~np.isnan(bars))
    _check_grade(sections, beams, stirruped)


def _check_shear(sections: Checklist, beams: BeamMembers, web: Web, links: Links) -> None:
    """Check the resistance to shear. With its stirrups blank a section cannot pass, but fails if its web crushes."""
    rec = sections.work
    V = beams.shear
    avs = area_per_length(links)
    rec.step("d", "Effective depth for shear", web.d, SIZE, "from the section with the least along the beam")
    N_Ag = np.where(web.axial < 0, web.axial, np.nan)
    rec.step("N/Ag", "Axial stress", N_Ag, STRESS, "N/(b h)", N=beams.axial, b=beams.b, h=beams.overall_depth)
    show_links(rec, avs, links.legs, links)
    Vmax = shear.crushing_shear(rec, web)
    Vr = shear.resistance(rec, web, avs, beams.fyw, web.As + np.zeros_like(V))

    no_shear = ~beams.anywhere(V > 0)
    no_depth = np.isnan(web.d)
    crushed = exceeds(V, Vmax)
    described = links.spaced | beams.said_none("stirrups")
    # A beam that bends has shear somewhere.
    lacks_shear = no_shear & beams.anywhere(~beams.unbent)
    sections.at_most(
        strengths.SHEAR,
        V,
        np.where(described, Vr, Vmax),
        # A section with no shear and no stirrups of its own only stands for a face in bending.
        where=no_shear | (V > 0) | links.spaced,
        unknown=no_shear | no_depth | (~described & ~crushed),
        give=np.select([lacks_shear, no_shear, no_depth], ["V", "", "bottom or top"], "stirrups"),
        needs=np.select(
            [no_shear, no_depth], ["give V", "give tension bars that fit"], "give stirrups with their spacing"
        ),
        cause=np.where(crushed, WEB_CRUSHES, ""),
    )


def _check_spacings(sections: Checklist, beams: BeamMembers, web: Web, links: Links, thinnest_bar: Array) -> None:
    """Check the spacing of the stirrups along the beam, and that of their legs across it."""
    rec = sections.work
    stirruped = links.spaced & ~np.isnan(web.d)
    along, across = shear.largest_spacing(rec, beams.shear, web, beams.end_zone, thinnest_bar)
    sections.at_most(STIRRUP_SPACING, links.spacing, along, where=stirruped)

    inset = leg_inset(rec, cage_for(rec, beams), beams.fc)
    between_legs = leg_spacing(beams.b, links.legs, inset)
    formula = "(b − 2 e)/max(n − 1, 1); e is to the outer legs"
    rec.step("st", "Spacing of the legs", between_legs, SIZE, formula, b=beams.b, n=links.legs, e=inset)
    sections.at_most(
        SEISMIC_LEG_SPACING if beams.is_seismic else LEG_SPACING,
        between_legs,
        across,
        where=stirruped & np.isfinite(across),
        unknown=~links.sized & exceeds(between_legs, across),
        give="stirrups",
        needs="give stirrups as a callout, not as an area",
    )

    everywhere = np.ones(len(along), dtype=bool)
    at_ends, _ = rules.shear(rec.basis).largest_spacing(rec.silent(), beams.shear, web, everywhere, thinnest_bar)
    too_wide_for_ends = exceeds(links.spacing, at_ends) & exceeds(along, at_ends)
    needs = "give a section whose zone is end: the code asks for closer stirrups there"
    sections.unchecked(END_ZONES, needs, stirruped & ~beams.anywhere(beams.end_zone) & too_wide_for_ends, give="zone")


def _check_ties(sections: Checklist, beams: BeamMembers, links: Links) -> None:
    """Check that the stirrups hold the compression bars, where the code asks for that."""
    rec = sections.work
    needed = compression_ties(rec, beams, links.diameter)
    # Any sizes will show whether the code has a limit.
    any_limit = rules.detailing(rec.basis).compression_tie_spacing(rec.silent(), beams.b, beams.b, beams.b)
    tied = ~missing(beams.bars2) & np.isfinite(any_limit)
    unknown = ~has_sizes(beams.bars2) | ~links.sized | ~links.spaced
    give = np.where(has_sizes(beams.bars2), "stirrups", "bars2")
    needs = "give bars2 and stirrups as callouts"
    sections.at_most(
        COMPRESSION_TIES, links.spacing, needed.spacing, where=tied, unknown=unknown, give=give, needs=needs
    )
    sections.at_most(COMPRESSION_LEGS, needed.legs, links.legs, where=tied & ~unknown)
    least = least_tie_size(rec, beams)
    sections.at_most(COMPRESSION_TIE_SIZE, least, links.diameter, where=links.sized & (least > 0))


def _check_grade(sections: Checklist, beams: BeamMembers, stirruped: Mask) -> None:
    """List stirrups that count as stronger than any steel of the code, where the bars have not failed for that."""
    basis = beams.basis
    if basis.nominal:
        return
    quiet = sections.rec.trial(len(beams.member))
    most_fy = rules.materials(basis).strength_limits(basis).most_fy
    counted = rules.shear(basis).stirrup_strength(quiet, beams.fyw)
    allowed = rules.shear(basis).stirrup_strength(quiet, np.full_like(beams.fyw, most_fy))
    needs = f"the code covers steel up to {STRESS.show(most_fy, basis.units)}: give no more as fyw"
    sections.unchecked(
        STIRRUP_GRADE, needs, stirruped & exceeds(counted, allowed) & ~exceeds(beams.fy, most_fy), give="fyw"
    )

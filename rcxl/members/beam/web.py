"""The checks of a beam's web: shear, and the stirrups that hold compression bars."""

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import WebBars
from rcxl.core.arrays import Array, Mask, exceeds, missing
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, RATIO, SIZE, STRESS
from rcxl.core.record import Record
from rcxl.members.bars.layout import place, sets_of
from rcxl.members.bars.links import Links, show_links
from rcxl.members.beam import shear
from rcxl.members.beam.chords import with_shift
from rcxl.members.beam.model import BeamMembers, Face, cage_for, has_sizes, thinnest
from rcxl.members.beam.stirrups import leg_inset, leg_spacing
from rcxl.members.beam.torsion_check import check_torsion, loaded_web
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named


def skin_needs(rec: Record, beams: BeamMembers, d: Array) -> WebBars:
    """What the code asks of the side faces; nothing where h or d is not known."""
    edge = cage_for(rec, beams).edge
    needed = rules.detailing(rec.basis).web_bars(rec, beams.b, beams.h, d, beams.fc, beams.fy, edge)
    return needed._replace(rows=np.nan_to_num(needed.rows), area=np.nan_to_num(needed.area))


def holding(rec: Record, beams: BeamMembers, stirrup: Array) -> tuple[Array, Array]:
    """The largest spacing and the fewest legs of stirrups that hold the compression bars; inf and 2 for none."""
    spacing, legs = np.full_like(beams.b, np.inf), np.full_like(beams.b, 2)
    if (rows := np.flatnonzero(has_sizes(beams.bars2))).size:
        work, sets = rec.attempt(len(rows)), sets_of(beams.bars2[rows])
        side = np.fmin(beams.b, beams.h)[rows]
        spacing[rows] = rules.detailing(rec.basis).compression_tie_spacing(work, side, sets.smallest, stirrup[rows])
        layout = place(work.silent(), cage_for(rec, beams).take(rows), sets)
        needed = rules.ties(rec.basis).legs_needed(rec.basis, layout.counts[0], layout.spacing, sets.smallest)
        legs[rows] = np.where(np.isfinite(spacing[rows]), np.maximum(needed, 2), 2)
    return spacing, legs


def check_web(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    """Shear with the limits on its stirrups, torsion, and the ties of compression bars."""
    rec, code = sections.work, rules.shear(sections.rec.basis)
    web, links, V = loaded_web(rec, beams, bottom, top), Links.of(beams.stirrups), abs(np.nan_to_num(beams.V))
    sheared, deep = beams.anywhere(V > 0), ~np.isnan(web.d)
    avs = np.where(links.spaced, links.legs * links.area / links.spacing, 0)
    rec.step("d", "Effective depth for shear", web.d, SIZE, "from the section with the least along the beam")
    show_links(rec, avs, links.legs, links)
    most = shear.crushing_shear(rec, web)
    resistance = np.where(links.spaced, shear.resistance(rec, web, avs, beams.fyw, web.As + np.zeros_like(V)), most)
    crushed = exceeds(V, most)
    needs = np.select([~sheared, ~deep], ["give V", "give tension bars that fit"], "give stirrups with their spacing")
    cause = np.where(crushed, "the web crushes: enlarge b, d or fc", "")
    # A section with no shear and no stirrups of its own only stands for a face in bending.
    applies = ~sheared | (V > 0) | links.spaced
    sections.at_most(
        type_named("Shear", FORCE, "shear"),
        V,
        resistance,
        where=applies,
        unknown=~sheared | ~deep | (~links.spaced & ~crushed),
        needs=needs,
        cause=cause,
    )
    built = links.spaced & deep
    sections.at_most(
        type_named("Minimum stirrups", AREA_PER_LENGTH, "least stirrups"),
        code.least_stirrups(rec, beams.b, beams.fc, beams.fyw),
        avs,
        where=built,
    )
    along, across = shear.largest_spacing(rec, V, web, beams.end_zone, thinnest(beams, bottom, top))
    sections.at_most(type_named("Stirrup spacing", SIZE, "stirrup spacing"), links.spacing, along, where=built)
    inset = leg_inset(rec, cage_for(rec, beams), beams.fc)
    apart, formula = leg_spacing(beams.b, links.legs, inset), "(b − 2 e)/max(n − 1, 1); e is to the outer legs"
    rec.step("st", "Spacing of the legs", apart, SIZE, formula, b=beams.b, n=links.legs, e=inset)
    sections.at_most(
        type_named(
            "Spacing of the stirrup legs",
            SIZE,
            "seismic stirrups" if rules.seismic_beams.find(rec.basis) else "stirrup spacing",
        ),
        apart,
        across,
        where=built & np.isfinite(across),
        unknown=~links.sized & exceeds(apart, across),
        needs="give stirrups as a callout, not as an area",
    )
    closer = code.largest_spacing(rec.silent(), V, web, np.ones(len(V), bool), thinnest(beams, bottom, top))[0]
    unzoned = built & ~beams.anywhere(beams.end_zone) & exceeds(links.spacing, closer) & exceeds(along, closer)
    sections.unchecked(
        type_named("End zones of the stirrups"),
        "give a section whose zone is end: the code asks for closer stirrups there",
        unzoned,
    )
    check_torsion(sections, beams, links, *with_shift(rec, beams, bottom, top))
    _check_ties(sections, beams, links)
    _check_grade(sections, beams, built)


def _check_grade(sections: Checklist, beams: BeamMembers, built: Mask) -> None:
    """Stirrups that count as stronger than any steel of the code, where the bars have not failed for that."""
    quiet = sections.rec.trial(len(beams.b))
    most = np.full_like(beams.fyw, rules.materials(quiet.basis).strength_limits(quiet.basis).most_fy)
    counted, allowed = (rules.shear(quiet.basis).stirrup_strength(quiet, fyw) for fyw in (beams.fyw, most))
    beyond = built & exceeds(counted, allowed) & ~exceeds(beams.fy, most) & (not quiet.basis.nominal)
    needs = f"the code covers steel up to {STRESS.show(most[0], quiet.basis.units)}: give no more as fyw"
    sections.unchecked(type_named("Steel of the stirrups"), needs, beyond)


def _check_ties(sections: Checklist, beams: BeamMembers, links: Links) -> None:
    rec = sections.work
    spacing, legs = holding(rec, beams, links.diameter)
    tied = ~missing(beams.bars2) & np.isfinite(
        rules.detailing(rec.basis).compression_tie_spacing(rec.silent(), beams.b, beams.b, beams.b)
    )
    unknown = ~has_sizes(beams.bars2) | ~links.sized | ~links.spaced
    sections.at_most(
        type_named("Ties of the compression bars", SIZE, "compression ties"),
        links.spacing,
        spacing,
        where=tied,
        unknown=unknown,
        needs="give bars2 and stirrups as callouts",
    )
    sections.at_most(
        type_named("Legs round the compression bars", RATIO, "compression ties"),
        legs,
        links.legs,
        where=tied & ~unknown,
    )

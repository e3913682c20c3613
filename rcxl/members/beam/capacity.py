"""The shear of a beam that has a hinge at each end, under a seismic code."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, first_largest
from rcxl.core.quantities import FORCE
from rcxl.core.record import Record
from rcxl.members.bars.links import Links, show_links
from rcxl.members.beam import shear
from rcxl.members.beam.hinges import hinge_of_face
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import BeamFace, area_per_length, web_for
from rcxl.members.beam.steel import MARGIN
from rcxl.members.beam.web import WEB_CRUSHES
from rcxl.members.checks import strengths
from rcxl.members.checks.check import CheckType
from rcxl.members.checks.checklist import Checklist
from rcxl.sections.beam import Web

IN_END_ZONES = strengths.CAPACITY_SHEAR
BETWEEN_END_ZONES = strengths.CAPACITY_SHEAR.at("between the end zones")
UNDER_LEAST_GRAVITY = CheckType("Capacity shear under the least gravity load")
SHEAR_CAP = CheckType("Cap on the capacity shear")

END_INPUTS = "top, bottom and zone"
NEEDS_ENDS = "give top and bottom bars in a section at each end, whose zone is end"


class HingeShear(NamedTuple):
    """The shear that the hinges put on each section, and the web that resists it."""

    #: NaN where it cannot be found.
    Ve: Array
    web: Web
    #: The sections whose gravity shear is not known, and so is not in `Ve`.
    lacks_gravity: Mask
    #: The most that a lighter gravity load could put on the stirrups alone; 0 where that load is known, or has no say.
    if_lighter: Array


class _Hinges(NamedTuple):
    """What the capacity shear of each section follows from."""

    #: The resistances of the hinge that hogs and of the one that sags, in the sway that adds to the gravity shear.
    hogging: Array
    sagging: Array
    #: The same in the sway that is opposed to it.
    opposed_hogging: Array
    opposed_sagging: Array
    #: The clear span and the gravity shear; NaN where they are not known.
    ln: Array
    Vdy: Array


def _hinges_of(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> _Hinges:
    """Put hinges in the first and the last end zone. Each hogs for its own shear, and the stronger for the span's."""
    Mr_sag = hinge_of_face(rec, beams, bottom, top)
    Mr_hog = hinge_of_face(rec, beams, top, bottom)
    row = np.arange(len(beams.member))
    at_end = beams.end_zone.astype(float)
    left = first_largest(beams.member, at_end, -row)[beams.member]
    right = first_largest(beams.member, at_end, row)[beams.member]
    left_is_stronger = Mr_hog[left] + Mr_sag[right] >= Mr_hog[right] + Mr_sag[left]
    left_hogs = (row == left) | (left_is_stronger & (row != right))
    hogs = np.where(left_hogs, left, right)
    sags = np.where(left_hogs, right, left)
    # A beam of several sections has to show both of its ends.
    has_ends = beams.anywhere(beams.end_zone) & (beams.alone | (left != right))
    Vdy = abs(beams.Vdy)
    return _Hinges(
        hogging=Mr_hog[hogs],
        sagging=Mr_sag[sags],
        opposed_hogging=Mr_hog[sags],
        opposed_sagging=Mr_sag[hogs],
        ln=np.where(has_ends, beams.ln, np.nan),
        Vdy=np.where(np.isnan(Vdy) & ~beams.end_zone, beams.most(Vdy), Vdy),
    )


def _under_sway(rec: Record, beams: BeamMembers, hinges: _Hinges, web: Web, opposed: Mask) -> tuple[Array, Web]:
    """Find Ve, and the web with or without Vc. Where the sway is `opposed` to gravity, it sags the section's end."""
    code = rules.seismic_beams(rec.basis)
    gravity = np.nan_to_num(hinges.Vdy)
    least_gravity = gravity * beams.lightest
    with_sway = np.where(opposed, -least_gravity, gravity)
    Ve = code.capacity_shear(
        rec,
        Vdy=with_sway,
        Mri=np.where(opposed, hinges.opposed_hogging, hinges.hogging),
        Mrj=np.where(opposed, hinges.opposed_sagging, hinges.sagging),
        ln=hinges.ln,
        # The cap was given with the whole gravity shear added to that of the earthquake.
        cap=np.where(beams.cap_too_low, np.nan, abs(beams.V_cap)) - gravity + with_sway,
    )
    # The earthquake's share of the shear is greatest under the least gravity load.
    lightest = np.where(opposed, -least_gravity, least_gravity)
    if np.any(beams.lightest != 1):
        rec.step("", "Least gravity shear, which decides on Vc", lightest, FORCE, "from the lightest combination")
    concrete_counts = code.concrete_counts(rec, Ve - with_sway + lightest, lightest, beams.end_zone)
    return Ve, web._replace(concrete=concrete_counts.astype(float))


def _opposed_sway_governs(rec: Record, beams: BeamMembers, hinges: _Hinges, web: Web) -> Mask:
    """Find the ends that are so much the weaker that the sway which sags them, and leaves them no Vc, is worse."""
    nowhere = np.zeros(len(beams.member), dtype=bool)
    if not (hinges.opposed_hogging + hinges.opposed_sagging > hinges.hogging + hinges.sagging).any():
        return nowhere
    quiet = rec.trial()
    forward, forward_web = _under_sway(quiet, beams, hinges, web, opposed=nowhere)
    backward, _ = _under_sway(quiet, beams, hinges, web, opposed=~nowhere)
    on_stirrups = np.maximum(forward - rules.shear(rec.basis).concrete_shear(quiet, forward_web), 0)
    crushes = (forward > backward) & exceeds(forward, shear.crushing_shear(quiet, web))
    return beams.end_zone & ~np.isnan(hinges.Vdy) & exceeds(backward, on_stirrups) & ~crushes


def hinge_shear(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> HingeShear:
    """Find the capacity shear of each section, under the worse of the two sways."""
    hinges = _hinges_of(rec, beams, bottom, top)
    web = web_for(beams, bottom, top)
    opposed = _opposed_sway_governs(rec, beams, hinges, web)
    Ve, web = _under_sway(rec, beams, hinges, web, opposed)
    # Vc is lost once the gravity shear is just under that of the earthquake.
    may_lose_concrete = beams.end_zone & np.greater(web.concrete, 0) & (beams.lightest == 1)
    if_lighter = np.where(may_lose_concrete, np.fmax(2 * (Ve - hinges.Vdy), 0), 0)
    return HingeShear(Ve=Ve, web=web, lacks_gravity=np.isnan(hinges.Vdy), if_lighter=if_lighter)


def capacity_stirrups(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Array:
    """Find Av/s for the capacity shear. The design shear stands in for what is not known, with no Vc at the ends."""
    hinged = beams.hinged
    if not hinged.any():
        return np.zeros_like(beams.b)
    code = rules.shear(rec.basis)
    capacity = hinge_shear(rec, beams, bottom, top)
    unknown = np.isnan(capacity.Ve)
    web = capacity.web._replace(concrete=np.where(unknown & beams.end_zone, 0, capacity.web.concrete))
    Ve = np.where(capacity.lacks_gravity, capacity.Ve + beams.shear, capacity.Ve)
    Ve = np.minimum(np.where(unknown, beams.shear, Ve), shear.crushing_shear(rec, web))
    needed = code.stirrups_for(rec, MARGIN * Ve, web, beams.fyw)
    lighter_Ve = np.minimum(capacity.if_lighter, Ve)
    if_lighter = code.stirrups_for(rec, MARGIN * lighter_Ve, web._replace(concrete=0.0), beams.fyw)
    return np.where(hinged, np.nan_to_num(np.maximum(needed, if_lighter)), 0)


def check_capacity_shear(sections: Checklist, beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> None:
    """Check the capacity shear in the end zones and between them."""
    links = Links.of(beams.stirrups)
    _check_zone(sections, IN_END_ZONES, beams, bottom, top)
    capacity = _check_zone(sections, BETWEEN_END_ZONES, beams, bottom, top)

    without_concrete = capacity.web._replace(concrete=0.0)
    by_stirrups = shear.resistance(
        sections.work.silent(), without_concrete, area_per_length(links), beams.fyw, bottom.As
    )
    at_risk = beams.hinged & links.spaced & exceeds(capacity.if_lighter, by_stirrups)
    needs = "Vc counts with this Vdy but may not with less: check again with the Vdy of 0.9 G − 0.3 Ez"
    sections.unchecked(UNDER_LEAST_GRAVITY, needs, at_risk, give="Vdy")
    needs = "V_cap is less than V or Vdy, so it is not used: give one of at least both, or leave it out"
    sections.unchecked(SHEAR_CAP, needs, beams.hinged & beams.cap_too_low, give="V_cap")


def _check_zone(
    sections: Checklist, zone: CheckType, beams: BeamMembers, bottom: BeamFace, top: BeamFace
) -> HingeShear:
    """Check one of the two zones, each of which shows the whole working.

    Without Vdy or ln, Ve is less than it may be: it can then fail a beam, but not pass it.
    """
    rec = sections.work.towards(zone.title.lower())
    links = Links.of(beams.stirrups)
    avs = area_per_length(links)
    capacity = hinge_shear(rec, beams, bottom, top)
    Ve = capacity.Ve
    show_links(rec, avs, links.legs, links)
    Vmax = shear.crushing_shear(rec, capacity.web)
    Vr = shear.resistance(rec, capacity.web, avs, beams.fyw, np.fmin(bottom.As, top.As))

    # Gravity shear might let the concrete count, so only a failure with it counted is certain.
    with_concrete = shear.resistance(rec.silent(), capacity.web._replace(concrete=1.0), avs, beams.fyw, bottom.As)
    described = links.spaced | beams.said_none("stirrups")
    surely_fails = exceeds(Ve, np.where(described, with_concrete, Vmax))
    crushed = exceeds(Ve, Vmax)
    no_hinges = np.isnan(Ve + capacity.web.d)
    no_ln = beams.left_out("ln")
    no_Vdy = capacity.lacks_gravity
    needs = np.select(
        [no_ln & no_Vdy, no_ln, no_hinges, no_Vdy],
        [
            "give ln and Vdy",
            "give ln, the clear span",
            NEEDS_ENDS,
            "give Vdy, the shear of a simple span under gravity load",
        ],
        "give stirrups with their spacing",
    )
    give = np.select([no_ln & no_Vdy, no_ln, no_hinges, no_Vdy], ["ln and Vdy", "ln", END_INPUTS, "Vdy"], "stirrups")
    if zone is IN_END_ZONES:
        in_zone = beams.end_zone | ~beams.anywhere(beams.end_zone)
    else:
        in_zone = ~beams.end_zone & ~no_hinges & (links.spaced | (beams.shear > 0))
    sections.at_most(
        zone,
        Ve,
        np.where(described, Vr, Vmax),
        where=beams.hinged & in_zone,
        unknown=no_hinges | (~described & ~crushed) | ((no_Vdy | no_ln) & ~surely_fails),
        give=give,
        needs=needs,
        cause=np.where(crushed, WEB_CRUSHES, ""),
    )
    return capacity

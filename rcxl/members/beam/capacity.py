"""The shear of a beam that has a hinge at each end, under a seismic code."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, first_largest
from rcxl.core.quantities import FORCE
from rcxl.core.record import Record
from rcxl.members.bars.links import Links, show_links
from rcxl.members.beam import shear
from rcxl.members.beam.model import BeamMembers, Face, web_for
from rcxl.members.beam.seismic import AT_ENDS, hinged
from rcxl.members.beam.steel import MARGIN
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.sections.beam import Web


class CapacityShear(NamedTuple):
    """`Ve` is NaN where it cannot be found, and takes no gravity shear in the sections that are `partial`."""

    Ve: Array
    web: Web
    partial: Mask
    #: The most that a lighter gravity load could put on the stirrups alone; 0 where that load is known, or has no say.
    lightened: Array


def capacity_shear(rec: Record, beams: BeamMembers, bottom: Face, top: Face) -> CapacityShear:
    """With hinges in the first and the last end zone. Each section takes the worse of the two sways."""
    code, place = rules.seismic_beams(rec.basis), np.arange(len(beams.b))
    left, right = (first_largest(beams.member, beams.end_zone * 1.0, order)[beams.member] for order in (-place, place))
    left_hogs = top.Mr[left] + bottom.Mr[right] >= top.Mr[right] + bottom.Mr[left]
    left_hogs = (place == left) | (left_hogs & (place != right))
    hogs, sags = np.where(left_hogs, left, right), np.where(left_hogs, right, left)
    # A beam of several sections has to show both of its ends.
    known = beams.anywhere(beams.end_zone) & (beams.alone | (left != right))
    Vdy = abs(beams.frame.Vdy + np.zeros_like(beams.b))
    Vdy = np.where(np.isnan(Vdy) & ~beams.end_zone, beams.most(Vdy), Vdy)
    gravity, ln = np.nan_to_num(Vdy), np.where(known, beams.span.ln, np.nan)
    web, cap = web_for(beams, bottom, top), np.abs(beams.frame.V_cap)

    def under(rec: Record, opposed: Mask) -> tuple[Array, Web]:
        """Where the sway is `opposed` to gravity it sags the end, and the cap loses its gravity shear twice."""
        Mri, Mrj = top.Mr[np.where(opposed, sags, hogs)], bottom.Mr[np.where(opposed, hogs, sags)]
        least = gravity * beams.frame.lightest
        signed, light = np.where(opposed, -least, gravity), np.where(opposed, -least, least)
        Ve = code.capacity_shear(rec, signed, Mri, Mrj, ln, cap - gravity + signed)
        # The earthquake's share of the shear is greatest under the least gravity load.
        if np.any(beams.frame.lightest != 1):
            rec.step("", "Least gravity shear, which decides on Vc", light, FORCE, "from the lightest combination")
        return Ve, web._replace(concrete=code.concrete_counts(rec, Ve - signed + light, light, beams.end_zone) * 1.0)

    # An end that is much the weaker may suffer more from the sway that sags it, which also leaves it no Vc.
    opposed, quiet = np.zeros(len(place), dtype=bool), rec.trial()
    if (top.Mr[sags] + bottom.Mr[hogs] > top.Mr[hogs] + bottom.Mr[sags]).any():
        (forward, its_web), (backward, _) = under(quiet, opposed), under(quiet, ~opposed)
        on_stirrups = forward - rules.shear(rec.basis).concrete_shear(quiet, its_web)
        crushes = (forward > backward) & exceeds(forward, shear.crushing_shear(quiet, web))
        opposed = beams.end_zone & ~np.isnan(Vdy) & exceeds(backward, np.maximum(on_stirrups, 0)) & ~crushes
    Ve, web = under(rec, opposed)
    # Vc is lost once the gravity shear is just under that of the earthquake.
    may_lose = beams.end_zone & np.greater(web.concrete, 0) & np.equal(beams.frame.lightest, 1)
    return CapacityShear(Ve, web, np.isnan(Vdy), np.where(may_lose, np.fmax(2 * (Ve - Vdy), 0), 0))


def capacity_stirrups(rec: Record, beams: BeamMembers, bottom: Face, top: Face) -> Array:
    """Av/s for the capacity shear. The design shear stands in for what is not known, with no Vc in the end zones."""
    spans = hinged(rec.basis, beams)
    if not spans.any():
        return np.zeros_like(beams.b)
    Ve, web, partial, lightened = capacity_shear(rec, beams, bottom, top)
    V, lost = abs(np.nan_to_num(beams.V)), np.isnan(Ve)
    web = web._replace(concrete=np.where(lost & beams.end_zone, 0, web.concrete))
    Ve = np.minimum(np.where(lost, V, Ve + partial * V), shear.crushing_shear(rec, web))
    code = rules.shear(rec.basis)
    needed = code.stirrups_for(rec, MARGIN * Ve, web, beams.fyw)
    alone = code.stirrups_for(rec, MARGIN * np.minimum(lightened, Ve), web._replace(concrete=0.0), beams.fyw)
    return np.where(spans, np.nan_to_num(np.maximum(needed, alone)), 0)


def check_capacity_shear(sections: Checklist, beams: BeamMembers, bottom: Face, top: Face) -> None:
    """Without Vdy or ln, Ve is less than it may be: it can then fail a beam, but not pass it."""
    if rules.seismic_beams.find(sections.rec.basis) is None:
        return
    spans, links = hinged(sections.rec.basis, beams), Links.of(beams.stirrups)
    avs = np.where(links.spaced, links.legs * links.area / links.spacing, 0)
    no_ln = np.isnan(beams.span.ln) | beams.frame.centres_only
    for name, zone in (("Capacity shear", True), ("Capacity shear, between the end zones", False)):
        rec = sections.work.towards(name.lower())
        Ve, web, partial, lightened = capacity_shear(rec, beams, bottom, top)
        show_links(rec, avs, links.legs, links)
        most = shear.crushing_shear(rec, web)
        Vr = np.where(links.spaced, shear.resistance(rec, web, avs, beams.fyw, np.fmin(bottom.As, top.As)), most)
        # Gravity shear might let the concrete count, so only a failure with it counted is certain.
        counted = shear.resistance(rec.silent(), web._replace(concrete=1.0), avs, beams.fyw, bottom.As)
        certain = exceeds(Ve, np.where(links.spaced, counted, most))
        lost = np.isnan(Ve + web.d)
        unspaced = ~links.spaced & ~exceeds(Ve, most)
        needs = np.select(
            [no_ln & partial, no_ln, lost, partial],
            [
                "give ln and Vdy",
                "give ln, the clear span",
                AT_ENDS,
                "give Vdy, the shear of a simple span under gravity load",
            ],
            "give stirrups with their spacing",
        )
        if zone:
            where = spans & (beams.end_zone | ~beams.anywhere(beams.end_zone))
        else:
            where = spans & ~beams.end_zone & ~lost & (links.spaced | (abs(beams.V) > 0))
        cause = np.where(exceeds(Ve, most), "the web crushes: enlarge b, d or fc", "")
        unknown = lost | unspaced | ((partial | no_ln) & ~certain)
        sections.at_most(
            type_named(name, FORCE, "beam capacity shear"),
            Ve,
            Vr,
            where=where,
            unknown=unknown,
            needs=needs,
            cause=cause,
        )
    alone = shear.resistance(sections.work.silent(), web._replace(concrete=0.0), avs, beams.fyw, bottom.As)
    remedy = "Vc counts with this Vdy but may not with less: check again with the Vdy of 0.9 G − 0.3 Ez"
    at_risk = spans & links.spaced & exceeds(lightened, alone)
    sections.unchecked(type_named("Capacity shear under the least gravity load"), remedy, at_risk)

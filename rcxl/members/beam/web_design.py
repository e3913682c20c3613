"""The choice of a beam's stirrups and side bars, once it has its main bars."""

import numpy as np

from rcxl.codes.results import WebBars
from rcxl.core.arrays import Array, Mask, missing, objects, take
from rcxl.core.record import Record
from rcxl.core.roots import largest_share
from rcxl.members.beam import shear
from rcxl.members.beam.bar_design import side_bars
from rcxl.members.beam.capacity import capacity_stirrups
from rcxl.members.beam.model import BeamMembers, cage_for, face_of, thinnest, web_for
from rcxl.members.beam.seismic import in_frame, short_beam_bars
from rcxl.members.beam.stirrups import Extra, choose_stirrups, leg_inset
from rcxl.members.beam.torsion_check import side_rows, twist_of
from rcxl.members.beam.web import holding, skin_needs
from rcxl.sections.beam import Web

_HALVINGS = 8


def choose_web_steel(rec: Record, beams: BeamMembers, for_stirrups: Mask, for_sides: Mask, sizes: Array) -> BeamMembers:
    """Stirrups and bars for the side faces, in the sections that ask for each. `sizes` are the typed stirrups."""
    quiet = rec.trial()
    bottom, top = face_of(quiet, beams, True), face_of(quiet, beams, False)
    twist = twist_of(quiet, beams, web_for(beams, bottom, top), bottom, top)
    web, stirrups = twist.web, beams.stirrups.copy()
    if (rows := np.flatnonzero(for_stirrups & ~np.isnan(web.d))).size:
        spacing, legs = holding(quiet, beams, cage_for(quiet, beams).stirrup)
        spacing, legs = _by_zone(beams, np.minimum(twist.spacing, spacing), legs)
        extra = Extra(
            leg=twist.leg,
            least=twist.least,
            spacing=np.fmin(spacing, shear.lap_spacing(quiet, beams.frame.lapped, beams.h)),
            legs=legs,
            capacity=capacity_stirrups(quiet, beams, bottom, top),
            inset=leg_inset(quiet, cage_for(quiet, beams), beams.fc),
        )
        bar = objects([links and links.bar for links in sizes.tolist()])
        V = np.minimum(abs(np.nan_to_num(beams.V)), shear.crushing_shear(quiet, web))
        given = V, beams.fyw, beams.end_zone, thinnest(beams, bottom, top), bar
        stirrups[rows] = _strongest_stirrups(rec, take(web, rows), take(extra, rows), *(part[rows] for part in given))

    needed = skin_needs(quiet, beams, beams.most(np.fmax(bottom.d, top.d)))
    if in_frame(rec.basis, beams).any():
        short = short_beam_bars(quiet, beams, bottom, top)
        sizes_a_side = short.sizes if short.rows.any() else needed.sizes
        needed = WebBars(np.maximum(needed.rows, short.rows), np.maximum(needed.area, short.area), sizes_a_side)
    twisted = beams.anywhere(twist.twisted)
    rows_a_side = np.maximum(needed.rows, np.where(twisted, side_rows(quiet, beams), 0))
    # Side bars take the share of the torsion steel that lies between the corners.
    area = np.maximum(needed.area, beams.most(twist.As) * rows_a_side / (rows_a_side + 2))
    return beams._replace(
        stirrups=stirrups,
        web_bars=np.where(for_sides, side_bars(needed._replace(rows=rows_a_side, area=area)), beams.web_bars),
    )


def _by_zone(beams: BeamMembers, spacing: Array, legs: Array) -> tuple[Array, Array]:
    """Compression bars run through their zone, and both end zones of a beam are built alike."""
    spacing, legs = spacing.copy(), legs.copy()
    for zone in (beams.end_zone, ~beams.end_zone):
        spacing[zone] = beams.least(np.where(zone, spacing, np.nan))[zone]
        legs[zone] = beams.most(np.where(zone, legs, np.nan))[zone]
    return spacing, legs


def _strongest_stirrups(
    rec: Record, web: Web, extra: Extra, V: Array, fyw: Array, end: Mask, diameter: Array, bar: Array
) -> Array:
    """Stirrups for the forces, or for the largest share of them that any can carry."""

    def under(share: Array) -> Array:
        own = extra._replace(leg=share * extra.leg, capacity=share * extra.capacity)
        return choose_stirrups(rec.trial(len(V)), share * V, web, fyw, end, diameter, bar, np.full_like(V, np.nan), own)

    found = under(np.ones_like(V))
    if missing(found).any():
        found = np.where(
            missing(found), under(largest_share(lambda share: ~missing(under(share)), len(V), _HALVINGS)), found
        )
    return found

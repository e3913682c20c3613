"""The choice of a beam's stirrups and side bars, once it has its main bars."""

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes.results import WebBars
from rcxl.core.arrays import Array, missing, objects, take
from rcxl.core.record import Record
from rcxl.core.roots import largest_share
from rcxl.members.beam import shear
from rcxl.members.beam.bar_design import side_bars
from rcxl.members.beam.capacity import capacity_stirrups
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.main_bars import HALVINGS
from rcxl.members.beam.model import BeamFace, cage_for, face_of, greatest_depth, thinnest
from rcxl.members.beam.seismic import short_beam_bars
from rcxl.members.beam.stirrups import StirrupDemands, choose_stirrups, leg_inset
from rcxl.members.beam.torsion_check import Twist, side_rows, twist_of
from rcxl.members.beam.web import CompressionTies, bars_for_legs, compression_ties, least_tie_size, skin_needs


def with_web_steel(rec: Record, beams: BeamMembers, free: Free, sizes: Array) -> BeamMembers:
    """Choose the stirrups and the side bars that are `free`. Where `sizes` has stirrups, their bar is kept."""
    quiet = rec.trial()
    bottom = face_of(quiet, beams, sagging=True)
    top = face_of(quiet, beams, sagging=False)
    twist = twist_of(quiet, beams, bottom, top)

    stirrups = beams.stirrups.copy()
    rows = np.flatnonzero(free.stirrups & ~np.isnan(twist.web.d))
    if rows.size:
        extra = take(_besides_shear(quiet, beams, bottom, top, twist), rows)
        V = np.minimum(beams.shear, shear.crushing_shear(quiet, twist.web))[rows]
        web = take(twist.web, rows)
        thinnest_bar = thinnest(beams, bottom, top)[rows]
        stirrup_bar = objects([None if links is None else links.bar for links in sizes[rows].tolist()])

        def stirrups_for(share: Array) -> Array:
            """Choose stirrups for a share of each section's forces; None where none carry it."""
            return choose_stirrups(
                rec.trial(len(rows)),
                V=share * V,
                web=web,
                fyw=beams.fyw[rows],
                end=beams.end_zone[rows],
                diameter=thinnest_bar,
                bar=stirrup_bar,
                legs=np.full_like(V, np.nan),
                extra=extra._replace(leg=share * extra.leg, capacity=share * extra.capacity),
            )

        chosen = stirrups_for(np.ones_like(V))
        if missing(chosen).any():
            carried = largest_share(lambda share: ~missing(stirrups_for(share)), len(rows), HALVINGS)
            chosen = np.where(missing(chosen), stirrups_for(carried), chosen)
        stirrups[rows] = chosen

    web_bars = _side_face_bars(quiet, beams, bottom, top, twist)
    return beams.replace(stirrups=stirrups, web_bars=np.where(free.web_bars, web_bars, beams.web_bars))


def _besides_shear(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace, twist: Twist) -> StirrupDemands:
    """Gather what torsion, compression bars, laps and the capacity shear ask of the stirrups."""
    cage = cage_for(rec, beams)
    ties = compression_ties(rec, beams, cage.stirrup)
    ties = _alike_in_each_zone(beams, CompressionTies(np.minimum(twist.spacing, ties.spacing), ties.legs))
    return StirrupDemands(
        leg=twist.leg,
        least=twist.least,
        spacing=np.fmin(ties.spacing, shear.lap_spacing(rec, beams.lapped, beams.h)),
        legs=ties.legs,
        capacity=capacity_stirrups(rec, beams, bottom, top),
        inset=leg_inset(rec, cage, beams.fc),
        diameter=least_tie_size(rec, beams),
        bars=beams.least(np.fmin(bars_for_legs(beams, bottom), bars_for_legs(beams, top))),
    )


def _alike_in_each_zone(beams: BeamMembers, ties: CompressionTies) -> CompressionTies:
    """Spread the strictest need over its zone: compression bars run through it, and both ends are built alike."""
    spacing = ties.spacing.copy()
    legs = ties.legs.copy()
    for zone in (beams.end_zone, ~beams.end_zone):
        spacing[zone] = beams.least(np.where(zone, spacing, np.nan))[zone]
        legs[zone] = beams.most(np.where(zone, legs, np.nan))[zone]
    return CompressionTies(spacing, legs)


def _side_face_bars(rec: Record, beams: BeamMembers, bottom: BeamFace, top: BeamFace, twist: Twist) -> Array:
    """Choose the bars that a deep web, a frame's short beam and torsion ask of the side faces."""
    skin = skin_needs(rec, beams, greatest_depth(beams, bottom, top))
    for_torsion = np.where(beams.anywhere(twist.twisted), side_rows(rec, beams), 0)

    def bars_for(needed: WebBars) -> Array:
        """Choose bars of the sizes of `needed` that meet it, and the needs of the skin and of torsion too."""
        rows = np.maximum(np.maximum(needed.rows, skin.rows), for_torsion)
        # Side bars take the share of the torsion steel that lies between the corners.
        area = np.maximum(np.maximum(needed.area, skin.area), beams.most(twist.As) * rows / (rows + 2))
        return side_bars(needed._replace(rows=rows, area=area))

    if not beams.in_frame.any():
        return bars_for(skin)
    short = short_beam_bars(rec, beams, bottom, top)
    return np.where(short.rows > 0, bars_for(short), bars_for(skin))

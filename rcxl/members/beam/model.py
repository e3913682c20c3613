"""What the steel of a face makes of each section of a beam."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, Mask, missing, or_else
from rcxl.core.record import Record
from rcxl.members.bars.layout import BarLayout, Cage, place, sets_of, usual_stirrup
from rcxl.members.bars.links import Links
from rcxl.members.beam.bars import BareBeam, check_bars
from rcxl.members.beam.flexure import beam_shape, moment_resistance
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.limits import least_tension_steel
from rcxl.members.checks.checklist import causes
from rcxl.sections.beam import BeamSection, Web
from rcxl.sections.layered import Tee

#: The two faces, which are also the names of the inputs that hold their bars.
FACES = ("bottom", "top")


class BeamFace(NamedTuple):
    """The tension steel of one face in each section. Its numbers are NaN where there is none, or it does not fit."""

    #: Whether it is the bottom face, which a sagging moment puts in tension.
    sagging: bool
    #: `Bars` or None; and why they do not fit, or "".
    bars: Array
    misfit: Array
    #: The design moment, and the resistance to it.
    M: Array
    Mr: Array
    As: Array
    d: Array
    #: The steel that counts in compression, and its depth.
    As2: Array
    d2: Array
    As_min: Array
    As_max: Array
    #: The clear cover to the stirrups that its depth leaves. From here on, steel known only by its area has NaN.
    cover: Array
    #: The spacing of the outer layer's centres.
    spacing: Array
    #: The diameters of the bars, and their area over that of the largest.
    smallest: Array
    largest: Array
    number: Array
    #: From the face to the centre of all the bars, and to that of the outer layer.
    centroid: Array
    outer: Array
    #: The number of bars in the outer layer.
    in_outer: Array

    @property
    def name(self) -> str:
        """The word of `FACES`."""
        return "bottom" if self.sagging else "top"

    @property
    def bent(self) -> Mask:
        """The sections in which it has a moment, and bars that fit."""
        return (self.M > 0) & ~np.isnan(self.Mr)


def areas_of(steel: Array) -> Array:
    """Give the area of each `Bars`, and 0 for None."""
    return np.array([0.0 if bars is None else bars.area for bars in steel.tolist()])


def numbers_of(steel: Array) -> Array:
    """Count the bars of each `Bars`, and give 0 for None."""
    return np.array([0.0 if bars is None else bars.number for bars in steel.tolist()])


def has_sizes(steel: Array) -> Mask:
    """Tell where steel is given as bars, not as an area."""
    return np.array([bars is not None and bars.sets[0][1].label != "" for bars in steel.tolist()], dtype=bool)


def area_per_length(links: Links) -> Array:
    """Give Av/s of all the legs, and 0 where there are no stirrups or they have no spacing."""
    return np.where(links.spaced, links.legs * links.area / links.spacing, 0)


def cage_for(rec: Record, beams: BeamMembers) -> Cage:
    """Find the room for bars, inside the beam's largest stirrup. A cover that is not given is the code's least."""
    stirrup = beams.most(Links.of(beams.stirrups).diameter)
    stirrup = or_else(stirrup, usual_stirrup(rec.basis).diameter)
    cover = beams.cover
    if np.isnan(cover).any():
        durability = Durability(fc=beams.fc, link=stirrup, given=beams.cmin_dur, aggregate=beams.aggregate)
        # `rec` may have a row for each beam, and the cover has one for each section.
        trial = rec.trial(len(stirrup))
        least = rules.detailing(rec.basis).usual_cover(trial, beams.exposure, np.zeros_like(stirrup), durability)
        cover = or_else(cover, least)
    return Cage(b=beams.b, cover=cover, stirrup=stirrup, aggregate=beams.aggregate)


def beam_for(rec: Record, beams: BeamMembers, sagging: bool) -> BareBeam:
    """Give the sections before they have bars, with a flange where it is in compression and counts."""
    flange_counts = beams.flanged & sagging
    return BareBeam(
        cage=cage_for(rec, beams),
        h=beams.h,
        fc=beams.fc,
        fy=beams.fy,
        bf=np.where(flange_counts, beams.effective_bf, np.nan),
        hf=np.where(flange_counts, beams.hf, np.nan),
        redistributed=0.0 if sagging else beams.redistribution,
    )


def compression_depth(beams: BeamMembers) -> Array:
    """Give `d2`, or else the distance that `d` leaves to the other face."""
    return or_else(beams.d2, beams.h - beams.d)


def least_face_steel(rec: Record, beams: BeamMembers, d: Array, sagging: bool) -> Array:
    """Find As,min. A beam that hogs has its flange in tension, which some codes count."""
    rec = rec.towards("least beam steel")
    width = beams.b
    if not sagging:
        cantilever = beams.cantilever
        determinate = cantilever | (beams.support == "simple")
        span = np.where(missing(beams.support) | cantilever, np.nan, beams.L)
        tee = Tee(beams.b, np.fmax(beams.bf, beams.b), np.nan_to_num(beams.hf))
        width = rules.flexure(rec.basis).least_steel_width(rec, tee, np.fmax(beams.h, d), span, determinate)
    return least_tension_steel(rec, width, d, beams.fc, beams.fy)


def face_of(rec: Record, beams: BeamMembers, sagging: bool) -> BeamFace:
    """Work out the bottom face if `sagging`, and otherwise the top. `rec` is only for the working."""
    work = rec.attempt(len(beams.member))
    beam = beam_for(rec, beams, sagging)
    bars = beams.tension_bars(sagging)
    reinforced = ~missing(bars)
    depth_given = ~np.isnan(beams.d)

    # The numbers are the rows of one table, so that a section whose bars are refused loses them all at once.
    table = np.full((15, len(bars)), np.nan)
    Mr, As, d, As2, d2, As_min, As_max, cover, spacing, smallest, largest, number, centroid, outer, in_outer = table
    face = BeamFace(
        sagging=sagging,
        bars=bars,
        misfit=np.empty(0),
        M=beams.moment(sagging),
        Mr=Mr,
        As=As,
        d=d,
        As2=As2,
        d2=d2,
        As_min=As_min,
        As_max=As_max,
        cover=cover,
        spacing=spacing,
        smallest=smallest,
        largest=largest,
        number=number,
        centroid=centroid,
        outer=outer,
        in_outer=in_outer,
    )
    _fill_as_placed(work, face, np.flatnonzero(reinforced & ~depth_given), beams, beam)
    _fill_at_given_depth(work, face, np.flatnonzero(reinforced & depth_given), beams, beam)
    face.As[:] = np.where(reinforced, areas_of(bars), np.nan)
    face.As_min[:] = least_face_steel(work if reinforced.any() else work.silent(), beams, face.d, sagging)
    table[:, work.refused] = np.nan
    return face._replace(misfit=causes(work))


def _fill_as_placed(work: Record, face: BeamFace, rows: Array, beams: BeamMembers, beam: BareBeam) -> None:
    """Fill in the sections whose depth follows from their bars, as those fit the width."""
    if not rows.size:
        return
    placed = check_bars(work.part(rows), beam.take(rows), sets_of(face.bars[rows]), sets_of(beams.bars2[rows]))
    face.d[rows] = placed.d
    face.Mr[rows] = placed.Mr
    face.As_max[rows] = placed.As_max
    face.As2[rows] = placed.As2
    face.d2[rows] = placed.d2
    _fill_layout(face, rows, placed.layout, beam.cage.cover[rows])


def _fill_at_given_depth(work: Record, face: BeamFace, rows: Array, beams: BeamMembers, beam: BareBeam) -> None:
    """Fill in the sections whose effective depth is given."""
    if not rows.size:
        return
    rec = work.part(rows)
    given = beams.take(rows)
    tee = beam_shape(rec, given.b, given.d, beam.bf[rows], beam.hf[rows])
    As2 = areas_of(given.bars2)
    d2 = np.where(As2 > 0, compression_depth(given), np.nan)
    As = areas_of(face.bars[rows])
    flexure = moment_resistance(rec, tee, d=given.d, As=As, fc=given.fc, fy=given.fy, As2=As2, d2=d2)
    section = BeamSection(
        tee=tee, d=given.d, block=flexure.block, As2=As2, d2=d2, h=given.h, redistributed=beam.take(rows).redistributed
    )
    face.d[rows] = given.d
    face.Mr[rows] = flexure.Mr
    face.As2[rows] = As2
    face.d2[rows] = d2
    face.As_max[rows] = rules.flexure(rec.basis).most_steel(rec.towards("most beam steel"), section)

    sized = rows[has_sizes(face.bars[rows])]
    if sized.size:
        layout = place(work.part(sized), beam.cage.take(sized), sets_of(face.bars[sized]))
        cover_left = beams.h[sized] - beams.d[sized] - (layout.centroid - beam.cage.cover[sized])
        _fill_layout(face, sized, layout, cover_left)


def _fill_layout(face: BeamFace, rows: Array, layout: BarLayout, cover: Array) -> None:
    """Fill in the sizes and the places of the bars in some sections."""
    sets = sets_of(face.bars[rows])
    face.cover[rows] = cover
    face.spacing[rows] = layout.spacing
    face.smallest[rows] = sets.smallest
    face.largest[rows] = sets.diameter[0]
    face.number[rows] = layout.As / sets.area[0]
    face.centroid[rows] = layout.centroid
    face.outer[rows] = layout.heights[0]
    face.in_outer[rows] = layout.counts[0]


def axial_tension(beams: BeamMembers) -> Array:
    """Give the web's mean stress from an axial tension, which is negative; 0 in the other sections."""
    return np.where(beams.axial < 0, beams.axial / (beams.b * beams.overall_depth), 0)


def web_for(beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Web:
    """Give the web at the least effective depth, and with the least tension steel, along its beam.

    Axial tension counts, and compression does not.
    """
    at_bottom = np.where((beams.M_sag > 0) | beams.unbent, bottom.As, np.nan)
    in_tension = np.fmin(at_bottom, np.where(beams.M_hog > 0, top.As, np.nan))
    return Web(
        b=beams.b,
        d=beams.least(np.fmin(bottom.d, top.d)),
        fc=beams.fc,
        axial=axial_tension(beams),
        As=or_else(beams.least(in_tension), beams.least(np.fmin(bottom.As, top.As))),
        cot=beams.cot,
    )


def greatest_depth(beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Array:
    """Find the largest effective depth along each beam."""
    return beams.most(np.fmax(bottom.d, top.d))


def thinnest(beams: BeamMembers, bottom: BeamFace, top: BeamFace) -> Array:
    """Find the smallest longitudinal bar of each beam; NaN if it has none of a known size."""
    in_compression = np.where(has_sizes(beams.bars2), sets_of(beams.bars2).smallest, np.nan)
    in_tension = np.fmin(bottom.smallest, top.smallest)
    return beams.least(np.fmin(in_tension, in_compression))

"""A beam as a member: its sections, and what the steel of a face makes of each."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, Mask, Values, missing, starts_of, take
from rcxl.core.record import Record
from rcxl.members.bars.layout import Cage, Layout, place, sets_of, usual_stirrup
from rcxl.members.bars.links import Links
from rcxl.members.beam.bars import Beam, check_bars
from rcxl.members.beam.flexure import beam_shape, moment_resistance
from rcxl.members.beam.limits import least_steel
from rcxl.members.checks.checklist import causes
from rcxl.sections.beam import BeamSection, Web
from rcxl.sections.layered import Tee


class Span(NamedTuple):
    """What a beam's deflection and depth are judged by. A length, a load or `Ec` is NaN where it is not known.

    `support` (a word of `SUPPORTS`) and `partitions` ("fragile", "tolerant" or "none") may hold None. `g` and `q`
    are uniform service loads, and `sustained` is the share of the live load that stays.
    """

    L: Array
    ln: Array
    support: Array
    use: Array
    partitions: Array
    sustained: Array
    g: Array
    q: Array
    Ec: Array
    #: The final creep coefficient and shrinkage strain, for a code that takes them; NaN for the code's own.
    creep: Values = np.nan
    shrinkage: Values = np.nan


class InFrame(NamedTuple):
    """What a seismic code asks about each section of a beam. A value is NaN where it is not known.

    `Vdy` is the shear of a simple span under the gravity loads that act with the earthquake. `V_cap` is that under
    gravity and the earthquake times its overstrength factor. `column` is the support's width across the beam.
    """

    Vdy: Values = np.nan
    V_cap: Values = np.nan
    column: Values = np.nan
    #: The beam is pinned to its columns, or is carried by other beams.
    secondary: "Mask | bool" = False
    #: Bars are lapped at the section.
    lapped: "Mask | bool" = False
    #: The span between centres stands in for the clear span, which was not given.
    centres_only: "Mask | bool" = False
    #: The least gravity load of the combinations with earthquake, as a share of that in `Vdy`.
    lightest: Values = 1.0


class BeamMembers(NamedTuple):
    """An element for each section to check, from the left of each beam; `member` rises.

    Sizes that are not given are NaN: where `d` is given it stands, and otherwise the bars are placed by `cover`.
    Steel is `Bars` or None. `bars2` counts in compression, whichever face is in tension. The flange adds strength
    only where `flanged`. V, T and N are NaN where not given, and so are the service moments, which sag if positive.
    """

    member: Array
    b: Array
    h: Array
    d: Array
    d2: Array
    cover: Array
    aggregate: Array
    bf: Array
    hf: Array
    flanged: Mask
    fc: Array
    fy: Array
    fyw: Array
    exposure: Array
    bottom: Array
    top: Array
    bars2: Array
    web_bars: Array
    stirrups: Array
    end_zone: Mask
    M_sag: Array
    M_hog: Array
    V: Array
    T: Array
    N: Array
    M_dead: Array
    M_live: Array
    span: Span
    frame: InFrame = InFrame()
    #: cmin,dur in place of the code's table, and cot θ in place of the best; NaN if not given.
    cmin_dur: Values = np.nan
    cot: Values = np.nan
    #: The share of the elastic moment that has been taken from the section's hogging moment.
    redistributed: Values = 0.0
    #: The sides on which the flange overhangs, and its transverse steel per length of beam; NaN if not known.
    flange_sides: Values = np.nan
    flange_steel: Values = np.nan

    @property
    def starts(self) -> Array:
        return starts_of(self.member)

    @property
    def service(self) -> tuple[Array, Array]:
        """The moments under dead load and under all load. In a section that only hogs they hog, whatever their sign."""
        dead, live = self.M_dead, np.nan_to_num(self.M_live)
        hogs = (self.M_sag == 0) & (self.M_hog > 0)
        return np.where(hogs, -abs(dead), dead), np.where(hogs, -abs(dead) - abs(live), dead + live)

    @property
    def alone(self) -> Mask:
        """Where a section is its beam's only one."""
        return np.bincount(self.member)[self.member] == 1

    def least(self, values: Array) -> Array:
        """In every section, the least of its beam's values that are not NaN."""
        return np.fmin.reduceat(values, self.starts)[self.member]

    def most(self, values: Array) -> Array:
        """In every section, the largest of its beam's values that are not NaN."""
        return np.fmax.reduceat(values, self.starts)[self.member]

    def anywhere(self, flags: Mask) -> Mask:
        """In every section, whether any of its beam's has the flag."""
        return np.logical_or.reduceat(flags, self.starts)[self.member]


class Face(NamedTuple):
    """The tension steel of one face in each section; NaN where there is none, or it does not fit.

    `M` is the moment that it resists. `cover` is the clear cover to the stirrups that its depth leaves, and the
    fields from there on are NaN for steel that is known only by its area. `misfit` says why the bars do not fit.
    """

    M: Array
    As: Array
    d: Array
    As2: Array
    d2: Array
    Mr: Array
    As_min: Array
    As_max: Array
    cover: Array
    spacing: Array
    smallest: Array
    largest: Array
    number: Array
    centroid: Array
    outer: Array
    misfit: Array


def cage_for(rec: Record, beams: BeamMembers) -> Cage:
    """The room for bars, inside the beam's largest stirrup. With no cover given, it is the least that the code
    allows."""
    basis = rec.basis
    stirrup = beams.most(Links.of(beams.stirrups).diameter)
    stirrup = np.where(np.isnan(stirrup), usual_stirrup(basis).diameter, stirrup)
    cover = beams.cover
    if np.isnan(cover).any():
        durability = Durability(fc=beams.fc, link=stirrup, given=beams.cmin_dur, aggregate=beams.aggregate)
        least = rules.detailing(basis).usual_cover(rec.silent(), beams.exposure, np.zeros_like(stirrup), durability)
        cover = np.where(np.isnan(cover), least, cover)
    return Cage(beams.b, cover, stirrup, beams.aggregate)


def beam_for(rec: Record, beams: BeamMembers, sagging: bool) -> Beam:
    """The sections before they have bars, with a flange where it is in compression and counts."""
    bf, hf = (np.where(beams.flanged & sagging, size, np.nan) for size in (beams.bf, beams.hf))
    return Beam(cage_for(rec, beams), beams.h, beams.fc, beams.fy, bf, hf, 0.0 if sagging else beams.redistributed)


def areas_of(steel: Array) -> Array:
    """0 where there is none."""
    return np.array([0.0 if bars is None else bars.area for bars in steel.tolist()])


def has_sizes(steel: Array) -> Mask:
    """Where steel is given as bars, not as an area."""
    return np.array([bars is not None and bars.sets[0][1].label != "" for bars in steel.tolist()], dtype=bool)


def least_tension_steel(rec: Record, beams: BeamMembers, d: Array, sagging: bool) -> Array:
    """As,min. A beam that hogs has its flange in tension."""
    determinate = (beams.span.support == "cantilever") | (beams.span.support == "simple")
    rec, width = rec.towards("least beam steel"), beams.b
    if not sagging:
        span = np.where(missing(beams.span.support) | (beams.span.support == "cantilever"), np.nan, beams.span.L)
        tee = Tee(beams.b, np.fmax(beams.bf, beams.b), np.nan_to_num(beams.hf))
        width = rules.flexure(rec.basis).least_steel_width(rec, tee, np.fmax(beams.h, d), span, determinate)
    return least_steel(rec, width, d, beams.fc, beams.fy)


def face_of(rec: Record, beams: BeamMembers, sagging: bool) -> Face:
    """The bottom face if `sagging`, and otherwise the top. `rec` is only for the working."""
    steel, count = beams.bottom if sagging else beams.top, len(beams.b)
    face = Face(*np.full((len(Face._fields), count), np.nan))._replace(M=beams.M_sag if sagging else beams.M_hog)
    beam, work, placed = beam_for(rec, beams, sagging), rec.attempt(count), np.isnan(beams.d)
    if (rows := np.flatnonzero(~missing(steel) & placed)).size:
        found = check_bars(work.part(rows), beam.take(rows), sets_of(steel[rows]), sets_of(beams.bars2[rows]))
        face.d[rows], face.Mr[rows], face.As_max[rows] = found.d, found.Mr, found.As_max
        face.As2[rows], face.d2[rows] = found.As2, found.d2
        _put_layout(face, rows, steel, found.layout, beam.cage.cover[rows])
    if (rows := np.flatnonzero(~missing(steel) & ~placed)).size:
        _at_given_depth(work.part(rows), face, rows, take(beams, rows), beam.take(rows), steel[rows])
        if (rows := rows[has_sizes(steel[rows])]).size:
            layout = place(work.part(rows), beam.cage.take(rows), sets_of(steel[rows]))
            left = beams.h[rows] - beams.d[rows] - (layout.centroid - beam.cage.cover[rows])
            _put_layout(face, rows, steel, layout, left)
    face.As[:] = np.where(missing(steel), np.nan, areas_of(steel))
    face.As_min[:] = least_tension_steel(work if (~missing(steel)).any() else work.silent(), beams, face.d, sagging)
    for field in face[1:-1]:
        field[work.refused] = np.nan
    return face._replace(misfit=causes(work))


def _at_given_depth(rec: Record, face: Face, rows: Array, beams: BeamMembers, beam: Beam, steel: Array) -> None:
    As2, tee = areas_of(beams.bars2), beam_shape(rec, beams.b, beams.d, beam.bf, beam.hf)
    d2 = np.where(As2 > 0, compression_depth(beams), np.nan)
    flexure = moment_resistance(rec, tee, beams.d, areas_of(steel), beams.fc, beams.fy, As2, d2)
    face.d[rows], face.Mr[rows], face.As2[rows], face.d2[rows] = beams.d, flexure.Mr, As2, d2
    face.As_max[rows] = rules.flexure(rec.basis).most_steel(
        rec.towards("most beam steel"), BeamSection(tee, beams.d, flexure.block, As2, d2, beams.h, beam.redistributed)
    )


def compression_depth(beams: BeamMembers) -> Array:
    """`d2`, or else the distance that `d` leaves to the other face."""
    return np.where(np.isnan(beams.d2), beams.h - beams.d, beams.d2)


def _put_layout(face: Face, rows: Array, steel: Array, layout: Layout, cover: Array) -> None:
    sets = sets_of(steel[rows])
    face.cover[rows], face.spacing[rows] = cover, layout.spacing
    face.smallest[rows], face.largest[rows], face.number[rows] = (
        sets.smallest,
        sets.diameter[0],
        layout.As / sets.area[0],
    )
    face.centroid[rows], face.outer[rows] = layout.centroid, layout.heights[0]


def web_for(beams: BeamMembers, bottom: Face, top: Face) -> Web:
    """The web at the least effective depth, and with the least tension steel, along its beam."""
    d, As = beams.least(np.fmin(bottom.d, top.d)), beams.least(np.fmin(bottom.As, top.As))
    return Web(b=beams.b, d=d, fc=beams.fc, axial=np.zeros_like(beams.b), As=As, cot=beams.cot)


def numbers_of(steel: Array) -> Array:
    """The number of bars; 0 where there are none."""
    return np.array([0.0 if bars is None else bars.number for bars in steel.tolist()])


def thinnest(beams: BeamMembers, bottom: Face, top: Face) -> Array:
    """The smallest longitudinal bar of each beam; NaN if it has none of a known size."""
    compressed = np.where(has_sizes(beams.bars2), sets_of(beams.bars2).smallest, np.nan)
    return beams.least(np.fmin(np.fmin(bottom.smallest, top.smallest), compressed))

"""The choice of a beam's tension and compression bars for strength, section by section."""

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, Values, exceeds, missing, objects
from rcxl.core.record import Record
from rcxl.core.roots import largest_share
from rcxl.materials.bars import Bars, steel_of_area
from rcxl.members.beam.bar_design import choose_bars, choose_both, fit_area
from rcxl.members.beam.bars import BareBeam
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.inputs import BeamMembers
from rcxl.members.beam.model import areas_of, beam_for, compression_depth, least_face_steel
from rcxl.members.beam.steel import required_steel, steel_with
from rcxl.members.materials import stress_block
from rcxl.sections.beam import BeamSection

#: The share of a load that a section can carry is found to one part in 2 to this power.
HALVINGS = 8
#: For `np.where`: no steel.
NO_STEEL = np.array(None)


def with_main_bars(rec: Record, beams: BeamMembers, free: Free) -> BeamMembers:
    """Choose tension bars for strength, beside the most compression bars that either face needs."""
    beams = _with_compression_bars(rec, beams, free.bottom & free.bars2, sagging=True)
    beams = _with_compression_bars(rec, beams, free.top & free.bars2, sagging=False)
    return beams.replace(
        bottom=_face_bars(rec, beams, free.bottom, sagging=True), top=_face_bars(rec, beams, free.top, sagging=False)
    )


def _with_compression_bars(rec: Record, beams: BeamMembers, where: Mask, sagging: bool) -> BeamMembers:
    """Give some sections the compression bars that one of their moments needs, unless they have more."""
    rows = np.flatnonzero(where)
    if not rows.size:
        return beams
    needed = _compression_bars(rec, beams.apart(rows), sagging)
    bars2 = beams.bars2.copy()
    bars2[rows] = np.where(areas_of(needed) > areas_of(bars2[rows]), needed, bars2[rows])
    return beams.replace(bars2=bars2)


def _compression_bars(rec: Record, beams: BeamMembers, sagging: bool) -> Array:
    """Choose the compression bars without which each section cannot carry its moment; None where they are no help."""
    M = beams.moment(sagging)
    beam = beam_for(rec.trial(len(M)), beams, sagging)
    bars2 = np.full(len(M), None, dtype=object)
    by_cover = np.flatnonzero(np.isnan(beams.d))
    if by_cover.size:
        bars, needed = choose_both(rec.trial(len(by_cover)), M[by_cover], beam.take(by_cover), beams.bar[by_cover])
        bars2[by_cover] = np.where(missing(bars), NO_STEEL, needed)
    by_depth = np.flatnonzero(~np.isnan(beams.d))
    if by_depth.size:
        bars2[by_depth] = _compression_bars_at_depth(rec, beams.take(by_depth), beam.take(by_depth), M[by_depth])
    return bars2


def _compression_bars_at_depth(rec: Record, beams: BeamMembers, beam: BareBeam, M: Array) -> Array:
    """Choose compression bars for sections whose effective depth is given, and that fail without them."""
    singly = rec.trial(len(M))
    doubly = rec.trial(len(M))
    tee = beam_shape(doubly, beams.b, beams.d, beam.bf, beam.hf)

    def compression_steel(trial: Record, d2: Array) -> Array:
        """Find the area that is needed at the depth `d2`. The trial refuses the sections that it does not save."""
        share = beam.redistributed
        return required_steel(trial, M, tee, d=beams.d, fc=beams.fc, fy=beams.fy, d2=d2, redistributed=share).As2

    compression_steel(singly, np.full(len(M), np.nan))
    As2 = compression_steel(doubly, compression_depth(beams))
    bars2 = fit_area(doubly, np.nan_to_num(As2), beam.cage, beams.bar)
    return np.where(singly.refused & ~doubly.refused, bars2, NO_STEEL)


def _face_bars(rec: Record, beams: BeamMembers, where: Mask, sagging: bool) -> Array:
    """Give a face's bars, chosen in some sections for the moment, or for the largest share of it that any carry."""
    bars = beams.tension_bars(sagging).copy()
    M = beams.moment(sagging)
    rows = np.flatnonzero(where)
    if rows.size:
        bars[rows] = choose_tension_bars(rec, beams.apart(rows), M[rows], sagging)
    overloaded = np.flatnonzero(where & missing(bars))
    if overloaded.size:
        sections = beams.apart(overloaded)

        def bars_for(share: Array) -> Array:
            """Choose bars for a share of each overloaded section's moment."""
            return choose_tension_bars(rec, sections, share * M[overloaded], sagging)

        bars[overloaded] = bars_for(largest_share(lambda share: ~missing(bars_for(share)), len(overloaded), HALVINGS))
    return bars


def choose_tension_bars(rec: Record, beams: BeamMembers, M: Array, sagging: bool, least: Values = 0.0) -> Array:
    """Choose bars for the moment `M`, with at least the area `least`; None where no bars will do."""
    beam = beam_for(rec.trial(len(M)), beams, sagging)._replace(least=least)
    bars = np.full(len(M), None, dtype=object)
    rows = np.flatnonzero(np.isnan(beams.d))
    if rows.size:
        bars[rows] = choose_bars(rec.trial(len(rows)), M[rows], beam.take(rows), beams.bar[rows], beams.bars2[rows])
    rows = np.flatnonzero(~np.isnan(beams.d))
    if rows.size:
        bars[rows] = _tension_bars_at_depth(rec.trial(len(rows)), beams.take(rows), beam.take(rows), M[rows], sagging)
    return bars


def _tension_bars_at_depth(trial: Record, beams: BeamMembers, beam: BareBeam, M: Array, sagging: bool) -> Array:
    """Choose bars that supply the area needed at a given depth. Where they would be too much, that area stands."""
    d = beams.d
    share = beam.redistributed
    tee = beam_shape(trial, beams.b, d, beam.bf, beam.hf)
    As2 = areas_of(beams.bars2)
    d2 = np.where(As2 > 0, compression_depth(beams), np.nan)
    for_strength = steel_with(trial, M, tee, d=d, fc=beams.fc, fy=beams.fy, As2=As2, d2=d2, redistributed=share)
    least = np.maximum(beam.least, least_face_steel(trial, beams, d, sagging))
    needed = np.nan_to_num(np.maximum(for_strength, least))

    block = stress_block(trial, beams.fc, beams.fy)
    section = BeamSection(tee=tee, d=d, block=block, As2=As2, d2=d2, h=beams.h, redistributed=share)
    most = rules.flexure(trial.basis).most_steel(trial, section)
    fitted = fit_area(trial, needed, beam.cage, beams.bar)
    by_area = objects([_rounded_up(area) for area in needed.tolist()])
    bars = np.where(exceeds(areas_of(fitted), most), by_area, fitted)
    return np.where(trial.refused | exceeds(needed, most), NO_STEEL, bars)


def _rounded_up(area: float) -> Bars:
    """Give steel of an area to five figures, with a margin so that it still passes as it is shown."""
    return steel_of_area(float(f"{1.0001 * area:.5g}"))

"""The lightest bars with which a floor slab passes its check."""

from typing import NamedTuple

import numpy as np

from rcxl.catalogue.inputs import Free
from rcxl.codes import rules
from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY
from rcxl.core.arrays import Array, exceeds
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import FAIL
from rcxl.members.slab.batch import SlabBatch, heaviest_main_steel, slab_batches
from rcxl.members.slab.cuts import CutForces, Cuts
from rcxl.members.slab.faces import FACES, SECONDARY, BarFace, SlabBars, copy_layer, layer_at, put_bars
from rcxl.members.slab.flat_plate import transferred_moment
from rcxl.members.slab.inputs import FloorSlabs
from rcxl.members.slab.punching import check_plate_punching
from rcxl.members.slab.refusals import refuse_bad_slabs
from rcxl.members.slab.sections import bars_by_slot
from rcxl.members.slab.thickness import decides_thickness, span_at
from rcxl.members.strip.check import unit_width
from rcxl.members.strip.design import choose_secondary, choose_strip_bars, thickest_covered

#: The multiples of its steel that are tried for a span that is too thin, where the code's rule counts the steel.
_FOR_THICKNESS = (1.1, 1.2, 1.35, 1.5, 1.75)
#: The ratios of top steel that are tried over columns that fail in punching.
_FOR_PUNCHING = (0.004, 0.005, 0.0065, 0.008, 0.01, 0.0125)
#: Bars are no thicker than this share of the slab while others will do, unless they are as thin as the second, in mm.
_THICKEST = 0.1
_THIN = 13.0
#: A choice moves the depths, and so what the next one must meet. So many rounds settle it.
_ROUNDS = 3


class SlabDesign(NamedTuple):
    """Every slot's bars, and by face, slab and slot the moment and shear that they are for; NaN where there is none."""

    bars: SlabBars
    M: dict[BarFace, Array]
    V: dict[BarFace, Array]


def with_slot_bars(slabs: FloorSlabs, bars: SlabBars) -> FloorSlabs:
    """Give the slabs these bars, slot by slot."""
    return slabs.replace(**{face.key: bars[face] for face in FACES})


def design_slabs(rec: Record, slabs: FloorSlabs, free: Free) -> FloorSlabs:
    """Choose the bars of the faces that are `free`."""
    chosen = design_sections(rec, slabs).bars
    given = bars_by_slot(slabs)
    kept = {face: chosen[face].where(free.masks[face.key][:, None], given[face]) for face in FACES}
    return with_slot_bars(slabs, kept)


def design_sections(rec: Record, slabs: FloorSlabs) -> SlabDesign:
    """Choose bars for every slot that needs some and has none, unless its face is "none"."""
    refuse_bad_slabs(rec, slabs)
    bars = bars_by_slot(slabs)
    M = {face: np.full(bars[face].spacing.shape, np.nan) for face in FACES}
    V = {face: np.full(bars[face].spacing.shape, np.nan) for face in FACES}
    for part, batch in slab_batches(rec.silent(), slabs):
        chooser = _SlabBarChooser(part.trial(), batch, batch.bars_among(bars))
        for face, layer in chooser.choose().items():
            put_bars(bars[face], batch.rows, layer)
        for cuts, forces in chooser.faces:
            slots = (batch.rows[cuts.slab], cuts.slot)
            np.fmax.at(M[cuts.face], slots, np.where(forces.needed, forces.M, np.nan))
            np.fmax.at(V[cuts.face], slots, forces.V)
    return SlabDesign(bars, M, V)


class _SlabBarChooser:
    """The choice of one batch's bars, where none are `given`."""

    def __init__(self, rec: Record, batch: SlabBatch, given: SlabBars) -> None:
        self.rec = rec
        self.batch = batch
        self.given = given
        self.code = rules.slabs(rec.basis)
        slabs = batch.slabs
        covered = thickest_covered(rec, slabs.cover, slabs.exposure, slabs.durability)
        self.thickest = np.minimum(covered, np.maximum(_THICKEST * slabs.h, _THIN))
        # The outer layers come first, as the inner ones lie on them.
        in_order = sorted(batch.analysis.cuts, key=lambda cuts: cuts.face.axis != batch.outer)
        #: Each face's cuts, with their forces.
        self.faces = [(cuts, batch.analysis.forces(rec.trial(len(cuts.slab)), cuts)) for cuts in in_order]

    def choose(self) -> SlabBars:
        """Choose the bars of every face."""
        bars = dict(self.given)
        for cuts, forces in self.faces:
            bars[cuts.face] = self._settle_face(cuts, forces, bars, over_columns=0.0)
        if self.batch.system == ONE_WAY:
            bars[SECONDARY] = self._secondary_bars(bars)
        if self.batch.system == FLAT_PLATE:
            return self._raised_for_punching(bars)
        return bars

    def _secondary_bars(self, bars: SlabBars) -> Layer:
        """Choose the bars across a one-way slab, for its heaviest main bars."""
        strip = self.batch.strip(SECONDARY, np.arange(len(self.batch.rows)), bars)
        chosen = choose_secondary(self.rec, strip, heaviest_main_steel(self.rec.basis, bars)).bars
        given = bars[SECONDARY]
        blank = given.missing & self.batch.slabs.left_out(SECONDARY.key)[:, None]
        return given.where(~blank, layer_at(chosen, np.s_[:, None]))

    def _settle_face(self, cuts: Cuts, forces: CutForces, others: SlabBars, over_columns: float) -> Layer:
        """Choose one face's bars, and again while the slab's thickness asks for more.

        The top of a column strip has at least the ratio `over_columns`.
        """
        bars = dict(others)
        least = np.zeros(len(cuts.slab))
        for turn in range(_ROUNDS):
            bars[cuts.face] = self._choose_face(cuts, forces, bars, least, over_columns)
            for_thickness = self._steel_for_thickness(cuts, forces, bars)
            # What a column asks of the bars over it depends on their depth, which the first choice gives.
            depth_is_new = turn == 0 and self.batch.is_over_columns(cuts.face)
            if not depth_is_new and not (for_thickness > least).any():
                break
            least = np.fmax(least, for_thickness)
        return bars[cuts.face]

    def _choose_face(self, cuts: Cuts, forces: CutForces, bars: SlabBars, least: Array, over_columns: float) -> Layer:
        """Choose the bars of each blank slot for the worst of its cuts, with at least the area `least` at each."""
        batch = self.batch
        face = cuts.face
        strip = batch.strip(face, cuts.slab, bars)
        M = forces.M
        if batch.is_over_columns(face):
            d = strip.depth(np.nan_to_num(cuts.bars(bars).diameter))
            transferred = transferred_moment(self.rec.trial(len(d)), batch.slabs, batch.loads, cuts, d)
            M = np.maximum(M, transferred.by_bending)
            least = np.maximum(least, over_columns * strip.b * d)
        if batch.system != ONE_WAY and not face.top and face.axis != batch.outer:
            both_ways = self.code.least_both_ways(self.rec, batch.slabs.fy)
            lacking = both_ways - batch.least_bottom_ratio(bars, batch.outer)
            least = np.maximum(least, lacking[cuts.slab] * strip.b * strip.depth(0))

        given = self.given[face]
        has_cut = np.zeros(given.spacing.shape, dtype=bool)
        has_cut[cuts.slab, cuts.slot] = True
        blank = given.missing & batch.slabs.left_out(face.key)[:, None]
        slab, slot = np.nonzero(has_cut & blank & (self._by_slot(cuts, forces.needed) > 0))
        layer = copy_layer(given)
        if slab.size:
            chosen = choose_strip_bars(
                self.rec,
                batch.strip(face, slab, bars),
                self._by_slot(cuts, M)[slab, slot],
                batch.analysis.roles[face.axis],
                V=self._by_slot(cuts, forces.V)[slab, slot],
                least=self._by_slot(cuts, least)[slab, slot],
                thickest=self.thickest[slab],
            )
            put_bars(layer, (slab, slot), chosen.bars)
        return layer

    def _by_slot(self, cuts: Cuts, values: Array) -> Array:
        """Give each slot the largest value of its cuts; where the bars are uniform, of all the face's cuts."""
        largest = np.zeros(self.given[cuts.face].spacing.shape)
        np.fmax.at(largest, (cuts.slab, cuts.slot), values)
        return np.where(self.batch.slabs.uniform_bars[:, None], largest.max(1, keepdims=True), largest)

    def _steel_for_thickness(self, cuts: Cuts, forces: CutForces, bars: SlabBars) -> Array:
        """Find the least of the areas tried that makes each span thick enough; 0 where it is, or where none does."""
        layer = cuts.bars(bars)
        least = np.zeros(len(cuts.slab))
        deciding = decides_thickness(self.batch, cuts) & ~layer.missing
        if not deciding.any():
            return least
        trial = self.rec.trial(len(least))
        span = span_at(trial, self.batch, cuts, bars, forces.M)
        too_thin = deciding & exceeds(self.code.least_thickness(trial, span), span.h)
        if not too_thin.any():
            return least
        As = layer.steel(unit_width(self.rec.basis))
        for factor in reversed(_FOR_THICKNESS):
            heavier = span._replace(provided=factor * span.provided)
            enough = ~exceeds(self.code.least_thickness(trial, heavier), span.h)
            least = np.where(too_thin & enough, factor * As, least)
        return least

    def _raised_for_punching(self, bars: SlabBars) -> SlabBars:
        """Add top steel over the columns, where fewer of their checks then fail."""
        failures = self._punching_failures(bars)
        for ratio in _FOR_PUNCHING:
            if not failures.any():
                break
            heavier = dict(bars)
            for cuts, forces in self.faces:
                if cuts.face.top:
                    heavier[cuts.face] = self._settle_face(cuts, forces, heavier, over_columns=ratio)
            remaining = self._punching_failures(heavier)
            better = (remaining < failures)[:, None]
            bars = {face: heavier[face].where(better, bars[face]) for face in FACES}
            failures = np.minimum(failures, remaining)
        return bars

    def _punching_failures(self, bars: SlabBars) -> Array:
        """Count each slab's checks of punching that fail."""
        checks = check_plate_punching(self.rec.trial(), self.batch, bars)
        return np.sum([check.status == FAIL for check in checks], axis=0)

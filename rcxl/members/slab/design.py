"""The lightest bars with which a floor slab passes its check."""

from typing import NamedTuple, TypeAlias

import numpy as np

from rcxl.codes import rules
from rcxl.codes.slab_methods import FLAT_PLATE, ONE_WAY
from rcxl.core.arrays import Array, Mask, exceeds
from rcxl.core.record import Record
from rcxl.materials.spaced_bars import Layer
from rcxl.members.checks.check import FAIL
from rcxl.members.slab import flat_plate
from rcxl.members.slab.batch import SECONDARY, Batch, batches, deflecting, least_ratio, main_steel, span_at
from rcxl.members.slab.limits import vet
from rcxl.members.slab.model import Bars, Cuts, Face, Floors, Forces
from rcxl.members.slab.punching import check_punching
from rcxl.members.strip.design import choose_bars, choose_secondary, thickest_covered

#: The multiples of its steel that are tried for a span that is too thin, where the code's rule counts the steel.
_FOR_THICKNESS = (1.1, 1.2, 1.35, 1.5, 1.75)
#: The ratios of top steel that are tried over columns that fail in punching.
_FOR_PUNCHING = (0.004, 0.005, 0.0065, 0.008, 0.01, 0.0125)
#: Bars are no thicker than this share of the slab while others will do, unless they are this thin, in mm.
_THICKEST, _THIN = 0.1, 13.0
#: A choice moves the depths, and so what the next one must meet. So many rounds settle it.
_ROUNDS = 3

#: For each face, a value by slab and slot.
BySlot: TypeAlias = dict[Face, Array]


class Designed(NamedTuple):
    """The bars, and the moment and shear that each slot was designed for; NaN where it has none."""

    bars: Bars
    M: BySlot
    V: BySlot


def design_slabs(rec: Record, floors: Floors, given: Bars, uniform: bool = False) -> Designed:
    """Fill in the bars that are not given. With `uniform`, a face has the same bars in all its spans."""
    vet(rec, floors)
    blank = {face: np.full(layer.spacing.shape, np.nan) for face, layer in given.items()}
    found = Designed(
        {face: Layer(*(part.copy() for part in layer)) for face, layer in given.items()},
        blank,
        {face: values.copy() for face, values in blank.items()},
    )
    for part, batch in batches(rec.silent(), floors):
        designer = _Designer(part.trial(), batch, batch.own(given), uniform)
        for face, layer in designer.bars().items():
            for whole, own in zip(found.bars[face], layer, strict=True):
                whole[batch.rows] = own
        for cuts, forces in designer.faces:
            where = batch.rows[cuts.slab], cuts.slot
            np.fmax.at(found.M[cuts.face], where, np.where(forces.needed, forces.M, np.nan))
            np.fmax.at(found.V[cuts.face], where, forces.V)
    return found


class _Designer:
    """The choice of one batch's bars."""

    def __init__(self, rec: Record, batch: Batch, given: Bars, uniform: bool) -> None:
        self.rec, self.batch, self.given, self.uniform = rec, batch, given, uniform
        self.code = rules.slabs(rec.basis)
        covered = thickest_covered(rec, batch.floors.cover, batch.floors.exposure, batch.floors.durability)
        self.thickest = np.minimum(covered, np.maximum(_THICKEST * batch.floors.h, _THIN))
        outer_first = sorted(batch.method.cuts, key=lambda cuts: cuts.face.axis != batch.outer)
        self.faces = [(cuts, batch.method.forces(rec.trial(len(cuts.slab)), cuts)) for cuts in outer_first]

    def bars(self) -> Bars:
        batch, bars = self.batch, self._chosen(np.zeros(len(self.batch.rows)))
        if batch.system == ONE_WAY:
            strip = batch.strip(self.rec, SECONDARY, np.arange(len(batch.rows)), bars)
            across = choose_secondary(self.rec, strip, main_steel(self.rec, bars)).bars
            chosen = Layer(*(part[:, None] for part in across))
            bars[SECONDARY] = bars[SECONDARY].where(~bars[SECONDARY].missing, chosen)
        return self._for_punching(bars) if batch.system == FLAT_PLATE else bars

    def _chosen(self, over_columns: Array, like: Bars | None = None) -> Bars:
        """Every face, with at least this ratio of top steel in the column strips. The bottom is `like` any given."""
        bars = dict(like or self.given)
        for cuts, forces in self.faces:
            least = np.zeros(len(cuts.slab))
            for turn in range(0 if like and not cuts.face.top else _ROUNDS):
                bars[cuts.face] = self._face(cuts, forces, bars, least, over_columns)
                wanted = self._for_thickness(cuts, forces, bars)
                # What a column asks of the bars over it depends on their depth.
                if not (wanted > least).any() and (turn or not self._over_columns(cuts.face)):
                    break
                least = np.fmax(least, wanted)
        return bars

    def _over_columns(self, face: Face) -> bool:
        return self.batch.system == FLAT_PLATE and face.top and not face.middle

    def _face(self, cuts: Cuts, forces: Forces, bars: Bars, least: Array, over_columns: Array) -> Layer:
        rec, batch, face, given = self.rec, self.batch, cuts.face, self.given[cuts.face]
        strip, M = batch.strip(rec, face, cuts.slab, bars), forces.M
        d = strip.depth(np.nan_to_num(cuts.bars(bars).diameter))
        if self._over_columns(face):
            M = np.maximum(M, flat_plate.transferred(rec.trial(len(d)), batch.floors, batch.loads, cuts, d)[1])
            least = np.maximum(least, over_columns[cuts.slab] * strip.b * d)
        if batch.system != ONE_WAY and not face.top and face.axis != batch.outer:
            short = self.code.least_both_ways(rec, batch.floors.fy) - least_ratio(rec, batch, bars, batch.outer)
            least = np.maximum(least, short[cuts.slab] * strip.b * strip.depth(0))

        def largest(values: Array) -> Array:
            found = np.zeros(given.spacing.shape)
            np.fmax.at(found, (cuts.slab, cuts.slot), values)
            return found.max(1, keepdims=True) + 0 * found if self.uniform else found

        slab, slot = np.nonzero((largest(forces.needed) > 0) & given.missing & self._exists(cuts))
        chosen = Layer(*(part.copy() for part in given))
        if slab.size:
            M, V, least = (largest(values)[slab, slot] for values in (M, forces.V, least))
            role = batch.method.roles[face.axis]
            strip = batch.strip(rec, face, slab, bars)
            found = choose_bars(rec, strip, M, role, V=V, least=least, thickest=self.thickest[slab]).bars
            for whole, own in zip(chosen, found, strict=True):
                whole[slab, slot] = own
        return chosen

    def _exists(self, cuts: Cuts) -> Mask:
        found = np.zeros(self.given[cuts.face].spacing.shape, dtype=bool)
        found[cuts.slab, cuts.slot] = True
        return found

    def _for_thickness(self, cuts: Cuts, forces: Forces, bars: Bars) -> Array:
        """The least of the areas tried that makes each span thick enough; 0 where it is, or where none does."""
        layer, least = cuts.bars(bars), np.zeros(len(cuts.slab))
        if not (wanted := deflecting(self.batch, cuts) & ~layer.missing).any():
            return least
        trial, strip = self.rec.trial(len(least)), self.batch.strip(self.rec, cuts.face, cuts.slab, bars)
        span = span_at(trial, self.batch, cuts, strip, layer, forces.M)
        thin = wanted & exceeds(self.code.least_thickness(trial, span), strip.h)
        for factor in reversed(_FOR_THICKNESS) if thin.any() else ():
            enough = ~exceeds(self.code.least_thickness(trial, span._replace(provided=factor * span.provided)), strip.h)
            least = np.where(thin & enough, factor * layer.steel(strip.b), least)
        return least

    def _for_punching(self, bars: Bars) -> Bars:
        """More top steel over the columns, where fewer of their checks then fail."""
        failures = self._punching_failures(bars)
        for ratio in _FOR_PUNCHING:
            if not failures.any():
                break
            heavier = self._chosen(np.full(len(failures), ratio), like=bars)
            left = self._punching_failures(heavier)
            bars = {face: layer.where((left < failures)[:, None], bars[face]) for face, layer in heavier.items()}
            failures = np.minimum(failures, left)
        return bars

    def _punching_failures(self, bars: Bars) -> Array:
        batch = self.batch
        checks = check_punching(self.rec.trial(), batch.floors, batch.loads, bars, batch.outer)
        return np.sum([check.status == FAIL for check in checks], axis=0)

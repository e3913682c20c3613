"""The choice of a beam's bars: candidates go through the check itself, so what is chosen passes it."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import WebBars
from rcxl.core.arrays import SLACK, Array, exceeds, groups, missing, objects
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, MOMENT, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.materials.bars import Bar
from rcxl.members.bars.layout import BarLayout, BarSets, Cage, callouts, diameters, place, refuse_depths, sets_of
from rcxl.members.beam.bars import BareBeam, check_bars, outside_code
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.limits import refuse_redistribution

#: Chosen bars lie in at most so many layers.
CHOSEN_LAYERS = 3
#: Chosen bars are no further apart than this where the code sets no limit.
WIDEST = 300.0
#: Compression steel is tried at these shares of b h.
_COMPRESSION_STEPS = np.arange(1, 16) * 0.002


class _Candidates(NamedTuple):
    """The sizes of bar to try. There is an element for each size that each beam may use, in the order of the beams."""

    #: The beam's row.
    row: Array
    bar: Array
    diameter: Array
    area: Array

    def sets(self, number: Array, which: Array) -> BarSets:
        """Make the candidates `which` into bars to place. `number` counts the bars of every candidate."""
        return BarSets(number[None, which], self.diameter[None, which], self.area[None, which])

    def cheapest(self, number: Array, cost: Array, rows: int) -> Array:
        """Pick the cheapest `Bars` for each of `rows` beams, or None where every cost is infinite."""
        by_row_then_cost = np.lexsort((cost, self.row))
        first_of_row = np.searchsorted(self.row, np.arange(rows))
        best = by_row_then_cost[first_of_row]
        best_number = np.where(np.isfinite(cost[best]), number[best], 0)
        return callouts(best_number, self.bar[best])


def _candidates(basis: Basis, bar: Array, cage: Cage) -> _Candidates:
    """List the sizes to try: `bar` where it is given, or else the smallest in stock and those that have their cover."""
    detailing = rules.detailing(basis)
    sizes: list[Bar] = []
    rows_of_size: list[Array] = []
    for given, rows in groups(bar):
        allowed = [given] if given else detailing.beam_bars(basis)
        for size in allowed:
            sizes.append(size)
            rows_of_size.append(rows)

    row = np.concatenate(rows_of_size)
    size_index = np.repeat(np.arange(len(sizes)), [len(rows) for rows in rows_of_size])
    by_row = np.argsort(row, kind="stable")
    row = row[by_row]
    size_index = size_index[by_row]

    diameter = np.array([size.diameter for size in sizes], dtype=float)
    area = np.array([size.area for size in sizes], dtype=float)
    largest = detailing.largest_bar(cage.cover, cage.stirrup)
    has_cover = ~exceeds(diameter[size_index], largest[row])
    first_of_row = np.diff(row, prepend=-1) > 0
    kept = has_cover | first_of_row
    size_index = size_index[kept]
    return _Candidates(
        row=row[kept], bar=objects(sizes)[size_index], diameter=diameter[size_index], area=area[size_index]
    )


def _cost(layout: BarLayout) -> Array:
    """Rate bars by their area, with a premium on further layers, on a lone bar in the last layer, and on many bars."""
    last_layer = np.maximum(layout.layers - 1, 0)
    in_last_layer = np.take_along_axis(layout.counts, last_layer[None], axis=0)[0]
    for_layers = 0.15 * (layout.layers - 1)
    for_lone_bar = np.where(in_last_layer == 1, 0.15, 0.0)
    for_number = 0.015 * np.minimum(layout.counts.sum(0), 20)
    return layout.As * (1 + for_layers + for_lone_bar + for_number)


def _fewest_bars(cage: Cage, diameter: Array, widest: Array) -> Array:
    """Count the fewest bars, at least two, that are no further apart than `widest`."""
    between_corner_bars = cage.b - 2 * cage.edge - diameter
    spaces = np.ceil(between_corner_bars / np.maximum(widest, 1) - SLACK)
    return np.maximum(spaces + 1, 2)


def _cheapest_passing(rec: Record, M: Array, beam: BareBeam, bar: Array, bars2: BarSets) -> Array:
    """Find the cheapest `Bars` of one size that pass `check_bars`, or None where there are none.

    Each size starts with its fewest bars, and gains bars until it passes or more cannot help.
    """
    candidates = _candidates(rec.basis, bar, beam.cage)
    # From here on there is an element for each candidate.
    M = M[candidates.row]
    beam = beam.take(candidates.row)
    bars2 = bars2.take(candidates.row)

    widest = rules.detailing(rec.basis).widest_spacing(rec.silent(), beam.fy, beam.cage.edge)
    widest = np.where(np.isinf(widest), WIDEST, widest)
    number = _fewest_bars(beam.cage, candidates.diameter, widest)
    cost = np.full_like(M, np.inf)
    pending = np.arange(len(M))
    while pending.size:
        trial = rec.trial(len(pending))
        check = check_bars(trial, beam.take(pending), candidates.sets(number, pending), bars2.take(pending))
        moment = M[pending]
        As = check.layout.As
        viable = ~trial.refused & (check.layout.layers <= CHOSEN_LAYERS) & ~exceeds(As, check.As_max)
        passed = viable & (check.verdict(moment) == "OK")
        cost[pending[passed]] = _cost(check.layout)[passed]

        needs_more = viable & (exceeds(moment, check.Mr) | exceeds(check.As_min, As))
        # Resistance grows no faster than the number of bars, so this never steps over a number that would do.
        growth = np.maximum(moment / check.Mr, 0.8 * check.As_min / As)
        pending = pending[needs_more]
        grown = np.ceil(number[pending] * growth[needs_more] * (1 - SLACK))
        number[pending] = np.maximum(number[pending] + 1, grown)
    return candidates.cheapest(number, cost, len(bar))


def _show_choice(rec: Record, M: Array, beam: BareBeam, bars: Array, bars2: BarSets, remedy: str) -> None:
    """Refuse the rows that found no bars, and write the check of the others into the working."""
    code = rules.detailing(rec.basis)
    largest_in_stock = code.beam_bars(rec.basis)[-1].diameter
    limited_by_cover = exceeds(largest_in_stock, code.largest_bar(beam.cage.cover, beam.cage.stirrup))
    rec.refuse(
        missing(bars),
        "no bars resist M = {M} within the code's limits on steel and in {layers} layers of b = {b}: "
        "enlarge {sizes}{remedy}",
        sizes=np.where(limited_by_cover, "h, b or the cover (which limits the size of bar)", "h or b"),
        M=(M, MOMENT),
        layers=CHOSEN_LAYERS,
        b=(beam.cage.b, SIZE),
        remedy=remedy,
    )
    Mr = check_bars(rec, beam, sets_of(bars), bars2).Mr
    rec.step("M/Mr", "Utilisation", M / Mr, RATIO, "M/Mr", M=M, Mr=Mr)


def _refuse_hopeless(rec: Record, beam: BareBeam, bar: Array) -> None:
    """Refuse, with their own reasons, the inputs that would only fail every candidate."""
    beam_shape(rec, beam.cage.b, beam.h - beam.cage.edge, beam.bf, beam.hf)
    refuse_redistribution(rec, beam.redistributed, beam.fc, beam.fy)
    for fault, where in outside_code(rec, beam).items():
        rec.note(where, f"Whatever its bars, this beam fails: {fault}")
    least = rules.detailing(rec.basis).LEAST_BAR
    rec.refuse(diameters(bar) < least, f"bar is thinner than the {least:g} mm that the code asks of tension bars")


def choose_bars(rec: Record, M: Array, beam: BareBeam, bar: Array, bars2: Array) -> Array:
    """Choose tension `Bars` that pass beside `bars2`. `bar` holds the one `Bar` to use, or None for any in stock."""
    _refuse_hopeless(rec, beam, bar)
    compression = sets_of(bars2)
    # Compression bars that do not fit are refused here, with their own reason.
    place(rec.silent(), beam.cage, compression, "bars2")
    bars = _cheapest_passing(rec, M, beam, bar, compression)
    remedy = ", allow another bar size, or add compression bars (RC_BARS2)"
    _show_choice(rec, M, beam, bars=bars, bars2=compression, remedy=remedy)
    return bars


def choose_both(rec: Record, M: Array, beam: BareBeam, bar: Array) -> tuple[Array, Array]:
    """Choose tension `Bars`, and the compression `Bars` without which none pass (None where none are needed)."""
    _refuse_hopeless(rec, beam, bar)
    bars2 = np.full(len(M), None, dtype=object)
    bars = _cheapest_passing(rec, M, beam, bar, sets_of(bars2))
    for share in _COMPRESSION_STEPS:
        rows = np.flatnonzero(missing(bars) & ~rec.refused)
        if not rows.size:
            break
        unsolved = beam.take(rows)
        As2 = share * unsolved.cage.b * unsolved.h
        bars2[rows] = fit_area(rec.trial(len(rows)), As2, unsolved.cage, bar[rows])
        bars[rows] = _cheapest_passing(rec, M[rows], unsolved, bar[rows], sets_of(bars2[rows]))
    _show_choice(rec, M, beam, bars=bars, bars2=sets_of(bars2), remedy="; compression bars do not make it up")
    return bars, bars2


def fit_area(rec: Record, As: Array, cage: Cage, bar: Array) -> Array:
    """Choose the cheapest `Bars` of one size that have at least the area `As` and fit the cage."""
    candidates = _candidates(rec.basis, bar, cage)
    cages = cage.take(candidates.row)
    for_area = np.ceil(As[candidates.row] / candidates.area * (1 - SLACK))
    for_spacing = _fewest_bars(cages, candidates.diameter, np.full_like(for_area, WIDEST))
    number = np.maximum(for_area, for_spacing)

    trial = rec.trial(len(number))
    layout = place(trial, cages, candidates.sets(number, np.arange(len(number))))
    fits = ~trial.refused & (layout.layers <= CHOSEN_LAYERS)
    cost = np.where(fits, _cost(layout), np.inf)
    bars = candidates.cheapest(number, cost, len(As))
    rec.refuse(
        missing(bars),
        "As = {As} does not fit in {layers} layers of b = {b}: enlarge b, or allow larger bars",
        As=(As, AREA),
        layers=CHOSEN_LAYERS,
        b=(cage.b, SIZE),
    )
    return bars


def web_bars(rec: Record, cage: Cage, h: Array, d: Array, fc: Array, fy: Array) -> Array:
    """Choose `Bars` for both side faces together, or None where none are needed."""
    refuse_depths(rec, h, d)
    needed = rules.detailing(rec.basis).web_bars(rec, b=cage.b, h=h, d=d, fc=fc, fy=fy, clear_cover=cage.edge)
    # The values of a refused row mean nothing, and might not make a callout.
    rows = np.where(rec.refused, 0, needed.rows)
    area = np.where(rec.refused, 0, needed.area)
    return side_bars(needed._replace(rows=rows, area=area))


def side_bars(needed: WebBars) -> Array:
    """Choose the smallest bars that give the area in the rows that are needed, or else more rows of the largest."""
    *smaller, largest = needed.sizes
    rows_of_largest = np.ceil(needed.area / (2 * largest.area) - SLACK)
    rows = np.nan_to_num(np.maximum(needed.rows, rows_of_largest), posinf=0)
    number = 2 * rows
    area_of_one = np.nan_to_num(needed.area) / np.maximum(number, 1)
    size_index = np.searchsorted([size.area for size in smaller], area_of_one)
    return callouts(number, objects(needed.sizes)[size_index])

"""The choice of a beam's bars: candidates go through the check itself, so what is chosen passes it."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.results import WebBars
from rcxl.core.arrays import SLACK, Array, exceeds, groups, missing, objects
from rcxl.core.basis import Basis
from rcxl.core.quantities import AREA, MOMENT, RATIO, SIZE
from rcxl.core.record import Record
from rcxl.members.bars.layout import Cage, Layout, Sets, callouts, check_depths, diameters, place, sets_of
from rcxl.members.beam.bars import Beam, check_bars, outside_code
from rcxl.members.beam.flexure import beam_shape
from rcxl.members.beam.limits import check_redistribution

#: Chosen bars lie in at most so many layers, and no further apart than this where the code sets no limit.
CHOSEN_LAYERS, WIDEST = 3, 300.0
#: Compression steel is tried at these shares of b h.
_COMPRESSION_STEPS = np.arange(1, 16) * 0.002


class _Candidates(NamedTuple):
    """Each size that each row may use. `row` rises."""

    row: Array
    bar: Array
    diameter: Array
    area: Array

    def sets(self, number: Array, which: Array) -> Sets:
        return Sets(number[None, which], self.diameter[None, which], self.area[None, which])

    def best(self, number: Array, cost: Array, rows: int) -> Array:
        """The cheapest callout of each row; None where every cost is infinite."""
        order = np.lexsort((cost, self.row))
        first = order[np.searchsorted(self.row, np.arange(rows))]
        return callouts(np.where(np.isfinite(cost[first]), number[first], 0), self.bar[first])


def _candidates(basis: Basis, bar: Array, cage: Cage) -> _Candidates:
    """A size that is given stands. Of the others, all but the smallest must have their cover."""
    pairs = [
        (size, rows)
        for given, rows in groups(bar)
        for size in ([given] if given else rules.detailing(basis).beam_bars(basis))
    ]
    row = np.concatenate([rows for _, rows in pairs])
    order = np.argsort(row, kind="stable")
    kind = np.repeat(np.arange(len(pairs)), [len(rows) for _, rows in pairs])[order]
    sizes = [size for size, _ in pairs]
    diameter, area = np.array([size[1:] for size in sizes]).T
    row, largest = row[order], rules.detailing(basis).largest_bar(cage.cover, cage.stirrup)
    kept = ~exceeds(diameter[kind], largest[row]) | (np.diff(row, prepend=-1) > 0)
    row, kind = row[kept], kind[kept]
    return _Candidates(row, objects(sizes)[kind], diameter[kind], area[kind])


def _cost(layout: Layout) -> Array:
    """Steel area, with a premium on further layers, on a lone bar in the last, and on many bars."""
    lone = np.take_along_axis(layout.counts, np.maximum(layout.layers - 1, 0)[None], 0)[0] == 1
    return layout.As * (1 + 0.15 * (layout.layers - 1) + 0.15 * lone + 0.015 * np.minimum(layout.counts.sum(0), 20))


def _fewest(cage: Cage, diameter: Array, widest: Array) -> Array:
    """The fewest bars that are no further apart than `widest`."""
    return np.maximum(np.ceil((cage.b - 2 * cage.edge - diameter) / np.maximum(widest, 1) - SLACK) + 1, 2)


def _search(rec: Record, M: Array, beam: Beam, bar: Array, bars2: Sets) -> Array:
    """The cheapest bars of one size that pass `check_bars`; None where there are none."""
    options = _candidates(rec.basis, bar, beam.cage)
    M, beam, bars2 = M[options.row], beam.take(options.row), bars2.take(options.row)
    widest = rules.detailing(rec.basis).widest_spacing(rec.silent(), beam.fy, beam.cage.edge)
    widest = np.where(np.isinf(widest), WIDEST, widest)
    number, cost = _fewest(beam.cage, options.diameter, widest), np.full_like(M, np.inf)
    going = np.arange(len(M))
    while going.size:
        trial = rec.trial(len(going))
        check = check_bars(trial, beam.take(going), options.sets(number, going), bars2.take(going))
        As = check.layout.As
        viable = ~trial.refused & (check.layout.layers <= CHOSEN_LAYERS) & ~exceeds(As, check.As_max)
        passed = viable & (check.verdict(M[going]) == "OK")
        cost[going[passed]] = _cost(check.layout)[passed]
        # Resistance grows no faster than the number of bars, so this never steps over a number that would do.
        growth = np.maximum(M[going] / check.Mr, 0.8 * check.As_min / As)
        short = viable & (exceeds(M[going], check.Mr) | exceeds(check.As_min, As))
        going = going[short]
        number[going] = np.maximum(number[going] + 1, np.ceil(number[going] * growth[short] * (1 - SLACK)))
    return options.best(number, cost, len(bar))


def _chosen(rec: Record, M: Array, beam: Beam, bars: Array, bars2: Sets, remedy: str) -> None:
    """Refuse the rows that found no bars, and write the check of the others into the working."""
    code = rules.detailing(rec.basis)
    limited = exceeds(code.beam_bars(rec.basis)[-1].diameter, code.largest_bar(beam.cage.cover, beam.cage.stirrup))
    rec.refuse(
        missing(bars),
        "no bars resist M = {M} within the code's limits on steel and in {layers} layers of b = {b}: "
        "enlarge {sizes}{remedy}",
        sizes=np.where(limited, "h, b or the cover (which limits the size of bar)", "h or b"),
        M=(M, MOMENT),
        layers=CHOSEN_LAYERS,
        b=(beam.cage.b, SIZE),
        remedy=remedy,
    )
    Mr = check_bars(rec, beam, sets_of(bars), bars2).Mr
    rec.step("M/Mr", "Utilisation", M / Mr, RATIO, "M/Mr", M=M, Mr=Mr)


def _vet(rec: Record, beam: Beam, bar: Array) -> None:
    """Refuse, with their own reasons, the inputs that would only fail every candidate."""
    beam_shape(rec, beam.cage.b, beam.h - beam.cage.edge, beam.bf, beam.hf)
    check_redistribution(rec, beam.redistributed, beam.fc, beam.fy)
    for fault, where in outside_code(rec, beam).items():
        rec.note(where, f"Whatever its bars, this beam fails: {fault}")
    least = rules.detailing(rec.basis).LEAST_BAR
    rec.refuse(diameters(bar) < least, f"bar is thinner than the {least:g} mm that the code asks of tension bars")


def choose_bars(rec: Record, M: Array, beam: Beam, bar: Array, bars2: Array) -> Array:
    """Tension `Bars` that pass beside `bars2`. `bar` holds the one `Bar` to use, or None for any in stock."""
    _vet(rec, beam, bar)
    top = sets_of(bars2)
    place(rec.silent(), beam.cage, top, "bars2")
    bars = _search(rec, M, beam, bar, top)
    _chosen(rec, M, beam, bars, top, ", allow another bar size, or add compression bars (RC_BARS2)")
    return bars


def choose_both(rec: Record, M: Array, beam: Beam, bar: Array) -> tuple[Array, Array]:
    """Tension bars, and the compression bars without which none pass (None where none are needed)."""
    _vet(rec, beam, bar)
    bars2 = np.full(len(M), None, dtype=object)
    bars = _search(rec, M, beam, bar, sets_of(bars2))
    for share in _COMPRESSION_STEPS:
        rows = np.flatnonzero(missing(bars) & ~rec.refused)
        if not rows.size:
            break
        some = beam.take(rows)
        bars2[rows] = fit_area(rec.trial(len(rows)), share * some.cage.b * some.h, some.cage, bar[rows])
        bars[rows] = _search(rec, M[rows], some, bar[rows], sets_of(bars2[rows]))
    _chosen(rec, M, beam, bars, sets_of(bars2), "; compression bars do not make it up")
    return bars, bars2


def fit_area(rec: Record, As: Array, cage: Cage, bar: Array) -> Array:
    """The cheapest `Bars` of one size with at least this area that fit the cage."""
    options = _candidates(rec.basis, bar, cage)
    room = cage.take(options.row)
    number = np.ceil(As[options.row] / options.area * (1 - SLACK))
    number = np.maximum(number, _fewest(room, options.diameter, np.full_like(number, WIDEST)))
    trial = rec.trial(len(number))
    layout = place(trial, room, options.sets(number, np.arange(len(number))))
    bars = options.best(
        number, np.where(trial.refused | (layout.layers > CHOSEN_LAYERS), np.inf, _cost(layout)), len(As)
    )
    rec.refuse(
        missing(bars),
        "As = {As} does not fit in {layers} layers of b = {b}: enlarge b, or allow larger bars",
        As=(As, AREA),
        layers=CHOSEN_LAYERS,
        b=(cage.b, SIZE),
    )
    return bars


def web_bars(rec: Record, cage: Cage, h: Array, d: Array, fc: Array, fy: Array) -> Array:
    """`Bars` for both side faces together; None where none are needed."""
    check_depths(rec, h, d)
    needed = rules.detailing(rec.basis).web_bars(rec, cage.b, h, d, fc, fy, cage.edge)
    return side_bars(
        needed._replace(rows=np.where(rec.refused, 0, needed.rows), area=np.where(rec.refused, 0, needed.area))
    )


def side_bars(needed: WebBars) -> Array:
    """The smallest bars that meet the need in its own number of rows, or else more rows of the largest."""
    rows, area, sizes = needed
    rows = np.nan_to_num(np.maximum(rows, np.ceil(area / (2 * sizes[-1].area) - SLACK)), posinf=0)
    kind = np.searchsorted([size.area for size in sizes[:-1]], np.nan_to_num(area) / np.maximum(2 * rows, 1))
    return callouts(2 * rows, objects(sizes)[kind])

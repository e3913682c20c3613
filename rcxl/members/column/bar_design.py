"""The least longitudinal bars that pass a column's check."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, groups, missing, objects, starts_of, take
from rcxl.core.record import Record
from rcxl.materials.bars import Bars
from rcxl.members.checks.check import needs_more
from rcxl.members.checks.checklist import Checklist
from rcxl.members.column.bending import ratio_at_points
from rcxl.members.column.capacity_shear import axial_range
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.layouts import Layouts, layouts_of_column
from rcxl.members.column.limits import check_least_column_steel
from rcxl.members.column.model import LAPPED, UNKNOWN
from rcxl.members.column.moments import points_of_cases
from rcxl.members.column.seismic import ductility_of
from rcxl.members.column.steel import SectionDemands, select_bars
from rcxl.members.column.strength import utilisation
from rcxl.members.column.ties import thinnest_link

#: So many layouts are tried at a time on a column's governing case.
_WINDOW = 6


class FurtherLoads(NamedTuple):
    """Loads about x that columns must carry as they are, besides their load cases. `member` rises."""

    member: Array
    N: Array
    Mx: Array

    def of_members(self, members: Array) -> "FurtherLoads":
        """The loads of some columns, which rise and are numbered afresh."""
        if not self.member.size:
            return self
        loads = take(self, np.flatnonzero(np.isin(self.member, members)))
        return loads._replace(member=np.searchsorted(members, loads.member))


NO_FURTHER_LOADS = FurtherLoads(member=np.zeros(0, dtype=int), N=np.zeros(0), Mx=np.zeros(0))


class _Surroundings(NamedTuple):
    """What decides the sizes of bar that have enough cover in one column. A `tie` or `cmin_dur` of 0 is not given."""

    sizes: Bars | None
    dc: float
    exposure: str
    fc: float
    tie: float
    cmin_dur: float


def choose_column_bars(rec: Record, loads: ColumnMembers, further: FurtherLoads) -> Array:
    """Choose each column's `Bars`, evenly spaced. Where none pass they are the most that fit, or else None."""
    loads = loads.replace(nb=np.zeros(len(loads.member)))
    columns = loads.first_rows()
    sizes = _sizes_with_cover(rec, columns)
    bars = _bars_for_strength(rec, columns, loads, further, sizes)
    if rules.slenderness(rec.basis).DEPENDS_ON_STEEL:
        bars = _first_passing(rec, loads, further, sizes, start=bars)
    elif ductility_of(rec.basis).is_seismic:
        bars = _bars_for_earthquake(rec, loads, further, sizes, start=bars)
    else:
        bars = _bars_for_least_steel(rec, loads, further, sizes, start=bars)
    for row in np.flatnonzero(missing(bars)).tolist():
        fitting = layouts_of_column(columns.b[row], columns.h[row], columns.dc[row], rec.basis, sizes[row]).bars
        bars[row] = max(fitting, key=lambda option: option.area, default=None)
    return bars


def _sizes_with_cover(rec: Record, columns: ColumnMembers) -> Array:
    """Give each column the sizes to choose from, as `Bars` with one of each."""
    tie = np.nan_to_num(columns.end_ties.diameter)
    fields = (columns.sizes, columns.dc, columns.exposure, columns.fc, tie, np.nan_to_num(columns.cmin_dur))
    surroundings = objects(list(map(_Surroundings, *(field.tolist() for field in fields))))
    sizes = np.full(len(tie), None)
    for alike, rows in groups(surroundings):
        sizes[rows] = objects([_covered_sizes(rec, alike)])
    return sizes


def _covered_sizes(rec: Record, column: _Surroundings) -> Bars:
    """Keep the sizes that the ties can hold, and that leave the code's cover outside them; all of them if none does."""
    basis = rec.basis
    stock = [bar for _, bar in column.sizes.sets] if column.sizes else rules.columns(basis).bar_sizes(basis)
    trial = rec.trial(len(stock))
    diameter = np.array([bar.diameter for bar in stock])
    least_tie = rules.ties(basis).least_tie(trial, diameter)
    tie = column.tie or np.array([thinnest_link(basis, bar.diameter).diameter for bar in stock])
    durability = Durability(fc=column.fc, link=tie, given=column.cmin_dur or np.nan)
    exposure = objects([column.exposure] * len(stock))
    least_cover = rules.detailing(basis).usual_cover(trial, exposure, diameter, durability)
    suits = ~exceeds(least_cover, column.dc - diameter / 2 - tie) & ~exceeds(least_tie, tie)
    kept = [bar for bar, suitable in zip(stock, suits, strict=True) if suitable]
    return Bars(tuple((1, bar) for bar in kept or stock))


def _bars_for_strength(
    rec: Record, columns: ColumnMembers, loads: ColumnMembers, further: FurtherLoads, sizes: Array
) -> Array:
    """Choose the cheapest bars that carry the design moments, or None; the first-order ones, if those need the bars."""
    if rules.slenderness(rec.basis).DEPENDS_ON_STEEL:
        member = loads.member
        N = loads.N
        Mx = loads.end_moments("x").larger
        My = loads.end_moments("y").larger
    else:
        points = points_of_cases(rec, columns, loads)
        member = loads.member[points.case]
        N = points.N
        Mx = points.Mx
        My = points.My
    member = np.concatenate([member, further.member])
    order = np.argsort(member, kind="stable")
    member = member[order]
    demands = SectionDemands(
        b=columns.b[member],
        h=columns.h[member],
        dc=columns.dc[member],
        N=np.concatenate([N, further.N])[order],
        Mx=np.concatenate([Mx, further.Mx])[order],
        My=np.concatenate([My, np.zeros_like(further.Mx)])[order],
        fc=columns.fc[member],
        fy=columns.fy[member],
    )
    return select_bars(rec.trial(len(member)), demands, member, sizes[member])[starts_of(member)]


def _bars_for_least_steel(
    rec: Record, loads: ColumnMembers, further: FurtherLoads, sizes: Array, start: Array
) -> Array:
    """Keep the bars `start`, but where the check asks for more steel than they have, the first that have it."""
    barred = np.flatnonzero(~missing(start))
    if not barred.size:
        return start
    tried = loads.of_members(barred).replace_by_column(bars=start[barred])
    short = barred[_lacks_steel(rec, tried.first_rows(), tried)]
    bars = start.copy()
    if short.size:
        bars[short] = _first_passing(
            rec, loads.of_members(short), further.of_members(short), sizes[short], start[short]
        )
    return bars


def _bars_for_earthquake(rec: Record, loads: ColumnMembers, further: FurtherLoads, sizes: Array, start: Array) -> Array:
    """From the bars `start` on, choose the first that can be confined and lapped; or else confined; or else those."""
    splices = loads.first_rows().splices
    unspliced = splices == UNKNOWN
    lapped = loads.replace_by_column(splices=np.where(unspliced, LAPPED, splices))
    bars = _first_passing(rec, lapped, further, sizes, start)
    again = unspliced & missing(bars) & ~missing(start)
    if again.any():
        without_laps = _first_passing(rec, loads, further, sizes, np.where(again, start, objects([None])))
        bars = np.where(again, without_laps, bars)
    return np.where(missing(bars), start, bars)


def _first_passing(rec: Record, loads: ColumnMembers, further: FurtherLoads, sizes: Array, start: Array) -> Array:
    """From the bars `start` on, find the first layout that meets the rules which depend on the bars; or else None."""
    columns = loads.first_rows()
    options = Layouts(rec.basis, columns.b, columns.h, columns.dc, sizes, least=np.zeros(len(sizes)))
    place = np.zeros_like(options.counts)
    while (before_start := (place < options.counts) & (options.at(columns.member, place) != start)).any():
        place += before_start
    # A case that is tried alone must still be confined for the largest load of them all.
    loads = loads.replace_by_column(Ndm=axial_range(columns, loads).largest)

    settled = np.zeros(len(place), dtype=bool)
    while (members := np.flatnonzero(~settled & (place < options.counts))).size:
        tried = loads.of_members(members).replace_by_column(bars=options.at(members, place[members]))
        ratio = _case_ratios(rec, tried)
        worst = first_largest(tried.member, ratio)
        passes = (ratio[worst] <= 1) & _carries(rec, tried, further.of_members(members))
        settled[members[passes]] = True
        failing = members[~passes]
        if failing.size:
            place[failing] = _next_likely(rec, tried.take(worst[~passes]), options, failing, place[failing] + 1)
    return options.at(columns.member, place)


def _next_likely(rec: Record, governing: ColumnMembers, options: Layouts, members: Array, place: Array) -> Array:
    """From `place` on, find the first layout of each of the columns `members` that passes its `governing` case."""
    place = place.copy()
    counts = options.counts[members]
    searching = np.flatnonzero(place < counts)
    while searching.size:
        rows = searching.repeat(_WINDOW)
        places = np.minimum(place[rows] + np.tile(np.arange(_WINDOW), len(searching)), counts[rows] - 1)
        tried = governing.take_apart(rows).replace(bars=options.at(members[rows], places))
        passes = (_case_ratios(rec, tried) <= 1).reshape(-1, _WINDOW)
        any_passes = passes.any(1)
        place[searching] += np.where(any_passes, passes.argmax(1), _WINDOW)
        searching = searching[~any_passes & (place[searching] < counts[searching])]
    return place


def _case_ratios(rec: Record, loads: ColumnMembers) -> Array:
    """Work out each case's demand over capacity; infinite if its column has too little steel or cannot be confined."""
    columns = loads.first_rows()
    points = points_of_cases(rec.trial(len(loads.member)), columns, loads)
    ratio = ratio_at_points(rec.trial(len(points.case)), columns, loads.member[points.case], points)
    ratio = np.maximum.reduceat(np.nan_to_num(ratio, nan=np.inf), starts_of(points.case))
    suits = ~_lacks_steel(rec, columns, loads) & ductility_of(rec.basis).can_be_confined(rec, columns)
    return np.where(suits[loads.member], ratio, np.inf)


def _lacks_steel(rec: Record, columns: ColumnMembers, loads: ColumnMembers) -> Mask:
    """Tell which columns have less than the usual minimum of steel, by the check itself."""
    count = len(columns.member)
    members = Checklist(rec.trial(count))
    rho_min = ductility_of(rec.basis).least_ratio(columns, required=np.full(count, np.nan))
    check_least_column_steel(members, columns, loads, rho_min)
    return needs_more(members.checks, "bars")


def _carries(rec: Record, loads: ColumnMembers, further: FurtherLoads) -> "Mask | bool":
    """Tell which columns carry all their further loads."""
    member = further.member
    if not member.size:
        return True
    columns = loads.first_rows()
    ratio = utilisation(
        rec.trial(len(member)),
        columns.built.sections[member],
        N=further.N,
        Mx=further.Mx,
        My=np.zeros_like(further.Mx),
        fc=columns.fc[member],
        fy=columns.fy[member],
    )
    return np.bincount(member, ~(ratio <= 1), minlength=len(columns.member)) == 0

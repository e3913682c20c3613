"""The design of a column: the least bars and ties that pass its check."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.exposure import Durability
from rcxl.core.arrays import Array, Mask, exceeds, first_largest, groups, missing, objects, starts_of, take
from rcxl.core.record import Record
from rcxl.materials.bars import Bars, metric_bar
from rcxl.members.bars.links import Links
from rcxl.members.column.cage import thinnest_link
from rcxl.members.column.layouts import Layouts, layouts
from rcxl.members.column.model import LAPPED, UNKNOWN, ColumnLoads, ColumnMembers, magnified, points, sections_of
from rcxl.members.column.seismic import axial_range
from rcxl.members.column.steel import Demands, select_bars
from rcxl.members.column.strength import utilisation
from rcxl.members.column.tie_design import can_be_confined, choose_ties

#: Layouts tried at a time on a column's governing case.
_WINDOW = 6


class Also(NamedTuple):
    """Loads that columns must carry as they are, besides their load cases."""

    member: Array
    N: Array
    Mx: Array


def design_columns(
    rec: Record,
    columns: ColumnMembers,
    loads: ColumnLoads,
    sizes: Array,
    tied: "Mask | bool" = True,
    also: tuple[Array, Array, Array] | None = None,
) -> ColumnMembers:
    """The columns with bars where they have none, and in the rows `tied` with ties where those have no spacing.

    `sizes` holds the `Bars` to choose from, or None, and `also` the fields of `Also`. Where nothing passes, the most
    that fits is given, so that the check shows the shortfall. A column that no bars fit is refused.
    """
    plain = missing(columns.outline)
    extra = Also(*also) if also else Also(np.zeros(0, int), np.zeros(0), np.zeros(0))
    columns = _with_bars(rec, columns, loads, extra, sizes, plain & missing(columns.bars))
    wanted = plain & tied & ~Links.of(columns.ties).spaced
    if wanted.any():
        ties, s_middle = choose_ties(rec.trial(), columns, loads)
        columns = columns._replace(
            ties=np.where(wanted, ties, columns.ties), s_middle=np.where(wanted, s_middle, columns.s_middle)
        )
    return columns


def _with_bars(
    rec: Record, columns: ColumnMembers, loads: ColumnLoads, also: Also, sizes: Array, wanted: Mask
) -> ColumnMembers:
    rows = np.flatnonzero(wanted)
    if not rows.size:
        return columns
    sizes, own = _with_cover(rec, columns, sizes, rows)[rows], take(columns._replace(nb=0 * columns.nb), rows)
    loads, also = take(loads, np.flatnonzero(wanted[loads.member])), take(also, np.flatnonzero(wanted[also.member]))
    loads = loads._replace(member=np.searchsorted(rows, loads.member))
    also = also._replace(member=np.searchsorted(rows, also.member))
    by_curvature = rules.slenderness(rec.basis).BY_CURVATURE
    chosen = _for_strength(rec, own, loads, also, sizes)
    if by_curvature:
        options = Layouts(rec.basis, own.b, own.h, own.dc, sizes, np.zeros(len(rows)))
        chosen = _first_passing(rec, own._replace(bars=chosen), loads, also, options)
    elif rules.seismic_columns.find(rec.basis):
        chosen = _for_earthquake(rec, own._replace(bars=chosen), loads, also, sizes)
    for row in np.flatnonzero(missing(chosen)).tolist():
        fitting = layouts(own.b[row], own.h[row], own.dc[row], rec.basis, sizes[row]).bars
        chosen[row] = max(fitting, key=lambda option: option.area, default=None)
    bars = columns.bars.copy()
    bars[rows] = chosen
    lost = wanted & missing(bars)
    rec.refuse(lost, "no bars fit b, h and dc within the code's limits on steel and spacing: check dc")
    bars[lost] = objects([Bars(((6, metric_bar(12)),))])
    return columns._replace(bars=bars, nb=np.where(wanted, 0, columns.nb))


def _for_strength(rec: Record, columns: ColumnMembers, loads: ColumnLoads, also: Also, sizes: Array) -> Array:
    """The cheapest bars that carry the design moments, or None; the first-order ones, where those need the bars."""
    if rules.slenderness(rec.basis).BY_CURVATURE:
        member, N, Mx, My = loads.member, loads.N, loads.x.larger, loads.y.larger
    else:
        case, N, Mx, My, _ = points(
            rec, columns, loads, *(magnified(rec.silent(), columns, loads, axis) for axis in "xy")
        )
        member = loads.member[case]
    order = np.argsort(np.r_[member, also.member], kind="stable")
    member, N, Mx, My = (
        np.r_[own, more][order] for own, more in zip((member, N, Mx, My), (*also, 0 * also.N), strict=True)
    )
    b, h, dc, fc, fy = (values[member] for values in (columns.b, columns.h, columns.dc, columns.fc, columns.fy))
    demands = Demands(b=b, h=h, dc=dc, N=N, Mx=Mx, My=My, fc=fc, fy=fy)
    return select_bars(rec.trial(len(member)), demands, member, sizes[member])[starts_of(member)]


def _for_earthquake(rec: Record, columns: ColumnMembers, loads: ColumnLoads, also: Also, sizes: Array) -> Array:
    """From each column's bars on, the first that can be confined and lapped; or else confined; or else those bars."""
    options = Layouts(rec.basis, columns.b, columns.h, columns.dc, sizes, np.zeros(len(sizes)))
    open_ = np.broadcast_to(columns.splices == UNKNOWN, len(sizes))
    lapped = columns._replace(splices=np.where(open_, LAPPED, columns.splices))
    chosen = _first_passing(rec, lapped, loads, also, options)
    if (again := open_ & missing(chosen) & ~missing(columns.bars)).any():
        rest = columns._replace(bars=np.where(again, columns.bars, objects([None])))
        chosen = np.where(again, _first_passing(rec, rest, loads, also, options), chosen)
    return np.where(missing(chosen), columns.bars, chosen)


def _first_passing(rec: Record, columns: ColumnMembers, loads: ColumnLoads, also: Also, options: Layouts) -> Array:
    """From each column's bars on, the first layout that meets the rules that depend on the bars; None if none does."""
    counts, everyone = options.counts, np.arange(len(options.counts))
    place = np.zeros_like(counts)
    while (before := (place < counts) & (options.at(everyone, place) != columns.bars)).any():
        place += before
    columns = columns._replace(Ndm=axial_range(columns, loads)[1])

    def trying(members: Array, places: Array) -> ColumnMembers:
        return take(columns, members)._replace(bars=options.at(members, places))

    settled = np.zeros(len(counts), dtype=bool)
    while (members := np.flatnonzero(~settled & (place < counts))).size:
        tried, cases = trying(members, place[members]), np.flatnonzero(np.isin(loads.member, members))
        own = take(loads, cases)._replace(member=np.searchsorted(members, loads.member[cases]))
        ratio = _ratios(rec, tried, own)
        worst = first_largest(own.member, ratio)
        more = take(also, np.flatnonzero(np.isin(also.member, members)))
        passes = (ratio[worst] <= 1) & _carries(rec, tried, more._replace(member=np.searchsorted(members, more.member)))
        settled[members[passes]] = True
        members, governing = members[~passes], cases[worst[~passes]]
        place[members] += 1
        while (left := place[members] < counts[members]).any():
            members, governing = members[left], governing[left]
            each = members.repeat(_WINDOW)
            places = np.minimum(place[each] + np.tile(np.arange(_WINDOW), len(members)), counts[each] - 1)
            own = take(loads, governing.repeat(_WINDOW))._replace(member=np.arange(len(each)))
            passes = (_ratios(rec, trying(each, places), own) <= 1).reshape(-1, _WINDOW)
            place[members] += np.where(passes.any(1), passes.argmax(1), _WINDOW)
            members, governing = members[~passes.any(1)], governing[~passes.any(1)]
    return options.at(everyone, place)


def _ratios(rec: Record, columns: ColumnMembers, loads: ColumnLoads) -> Array:
    """Each case's demand over capacity, for strength and the least steel; infinite if the bars cannot be confined."""
    work = rec.trial(len(loads.N))
    sections = sections_of(rec.trial(len(columns.h)), columns)
    case, N, Mx, My, _ = points(work, columns, loads, *(magnified(work, columns, loads, axis) for axis in "xy"))
    member = loads.member[case]
    strength = utilisation(rec.trial(len(N)), sections[member], N, Mx, My, columns.fc[member], columns.fy[member])
    ratio = np.maximum.reduceat(np.nan_to_num(strength, nan=np.inf), starts_of(case))
    steel = np.array([bars.area for bars in columns.bars.tolist()])[loads.member]
    ratio = np.maximum(ratio, rules.columns(rec.basis).steel_for_load(work, loads.N, columns.fy[loads.member]) / steel)
    if rules.seismic_columns.find(rec.basis):
        return np.where(can_be_confined(rec, columns, np.asarray(columns.Ndm))[loads.member], ratio, np.inf)
    return ratio


def _carries(rec: Record, columns: ColumnMembers, also: Also) -> Mask:
    count, (member, N, Mx) = len(columns.h), also
    if not member.size:
        return np.ones(count, dtype=bool)
    sections = sections_of(rec.trial(count), columns)[member]
    ratio = utilisation(rec.trial(len(N)), sections, N, Mx, 0 * Mx, columns.fc[member], columns.fy[member])
    return np.bincount(member, ~(ratio <= 1), count) == 0


def _with_cover(rec: Record, columns: ColumnMembers, sizes: Array, rows: Array) -> Array:
    """Of the sizes to choose from, those that leave the code's cover outside their ties; all if none does."""
    basis, sizes = rec.basis, sizes.copy()
    ties, cmin_dur = Links.of(columns.ties).diameter, np.broadcast_to(columns.cmin_dur, len(sizes))
    fields = sizes, columns.dc, columns.exposure, columns.fc, np.nan_to_num(ties), np.nan_to_num(cmin_dur)
    keys = zip(*(field[rows].tolist() for field in fields), strict=True)
    for (given, dc, exposure, fc, tie, durable), found in groups(objects(list(keys))):
        stock = [bar for _, bar in given.sets] if given else rules.columns(basis).bar_sizes(basis)
        diameter, quiet = np.array([bar.diameter for bar in stock]), rec.trial(len(stock))
        needed = rules.ties(basis).least_tie(quiet, diameter)
        link = tie or np.array([thinnest_link(basis, bar.diameter).diameter for bar in stock])
        durability = Durability(fc=fc, link=link, given=durable or np.nan)
        least = rules.detailing(basis).usual_cover(quiet, objects([exposure] * len(stock)), diameter, durability)
        suits = ~exceeds(least, dc - diameter / 2 - link) & ~exceeds(needed, link)
        kept = [bar for bar, good in zip(stock, suits, strict=True) if good] or stock
        sizes[rows[found]] = objects([Bars(tuple((1, bar) for bar in kept))])
    return sizes

"""The lightest ties that pass a column's check."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, objects, starts_of
from rcxl.core.basis import Basis
from rcxl.core.record import Record
from rcxl.materials.bars import Bar
from rcxl.materials.stirrups import CLOSEST, Stirrups
from rcxl.members.bars.links import COMFORTABLE, rounded_down
from rcxl.members.beam.steel import MARGIN
from rcxl.members.column.cage import room_for_tie
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import BothWays
from rcxl.members.column.seismic import CLOSEST_CHOSEN, Ductility, ductility_of
from rcxl.members.column.shear import WebShear, shear_along, widest_for_shear
from rcxl.members.column.ties import least_link, legs_to_hold_bars, spiral_limits, widest_tie_spacing

#: The faults of some ties, from the worst to the mildest. Each outweighs any saving in steel.
_TOO_THIN = 4e8
_TOO_CLOSE = 2e8
_LEGS_TOO_FAR_APART = 2e8
_SHORT_OF_COVER = 1e8
_UNUSUAL_SIZE = 0.5e8
#: Ties that cannot stand at a comfortable spacing cost about this much, and less the wider they stand.
_AWKWARD = 1e6


class ChosenTies(NamedTuple):
    """Each column's `Stirrups`, which may run all along, and the wider spacing that its middle allows, or NaN."""

    ties: Array
    s_middle: Array


class _Needs(NamedTuple):
    """For each column in one zone: Av/s along y and along x, and the largest spacing."""

    along_y: Array
    along_x: Array
    widest: Array

    def at_least(self, along_y: Array, along_x: Array) -> "_Needs":
        """Raise the steel to these amounts, which are NaN for none."""
        return self._replace(along_y=np.fmax(self.along_y, along_y), along_x=np.fmax(self.along_x, along_x))

    def spacing(self, legs: BothWays, area: Array) -> Array:
        """Give the widest spacing at which so many legs of this area meet the needs."""
        by_steel = np.minimum(legs.along_y * area / self.along_y, legs.along_x * area / self.along_x)
        return np.minimum(by_steel, self.widest)


class _Zones(NamedTuple):
    """The needs of the ends and of the middle."""

    ends: _Needs
    middle: _Needs


class _SpacingLimits(NamedTuple):
    """By the rules of detailing: the closest spacing, the widest at the ends and the widest in the middle."""

    closest: Array
    at_ends: Array
    in_middle: Array


class _Candidate(NamedTuple):
    """The best ties of one size for each column. Of several sizes, that with the least `cost` is chosen."""

    cost: Array
    legs: Array
    cross_legs: Array
    spacing: Array
    middle_spacing: Array


def choose_column_ties(rec: Record, loads: ColumnMembers) -> ChosenTies:
    """Choose the lightest ties that can stand at a comfortable spacing, or else those that stand widest."""
    columns = loads.first_rows()
    ductility = ductility_of(rec.basis)
    zones = _needs_of_zones(rec, columns, loads, ductility)
    legs = _legs_to_try(rec.basis, columns, ductility)
    stock = rules.detailing(rec.basis).stirrup_bars(rec.basis)
    hoops = [bar for bar in ductility.thick_hoops if columns.round.any() and bar not in stock]
    typed = [ties.bar for ties in columns.ties.tolist() if ties is not None and ties.bar.label]
    sizes = list(dict.fromkeys([*stock, *hoops, *typed]))

    given = columns.end_ties
    candidates = []
    for bar in sizes:
        offered = (bar in stock) | (columns.round & (bar in hoops))
        allowed = np.where(given.sized, given.diameter == bar.diameter, offered)
        penalty = _penalty_of_size(rec, columns, bar, thinnest=stock[0])
        if bar in hoops:
            penalty += _UNUSUAL_SIZE
        penalty = np.where(allowed, penalty, np.inf)
        candidates.append(_best_of_size(rec, columns, loads, bar, zones=zones, legs=legs, penalty=penalty))
    size = np.argmin([candidate.cost for candidate in candidates], axis=0)
    chosen = _Candidate(*np.nan_to_num(np.array(candidates)[size, :, columns.member]).T)

    ties = []
    for row, bar in enumerate(sizes[place] for place in size.tolist()):
        along_y = int(chosen.legs[row])
        along_x = int(chosen.cross_legs[row])
        cross_legs = along_x if along_x != along_y else 0
        ties.append(Stirrups(legs=along_y, bar=bar, spacing=float(chosen.spacing[row]), cross_legs=cross_legs))
    zoned = exceeds(chosen.middle_spacing, chosen.spacing) & ductility.has_middle_zone(rec, columns)
    return ChosenTies(objects(ties), np.where(zoned, chosen.middle_spacing, np.nan))


def _needs_of_zones(rec: Record, columns: ColumnMembers, loads: ColumnMembers, ductility: Ductility) -> _Zones:
    """Work out what the design shear and the capacity shear need, whatever the ties' size."""
    work = rec.trial(len(loads.member))
    shear_y = shear_along(columns, loads, "y")
    shear_x = shear_along(columns, loads, "x")
    interact = _needs_ties(work, shear_y) & _needs_ties(work, shear_x)
    avs_y, widest_y = _ties_for_shear(work, loads, shear_y, interact)
    avs_x, widest_x = _ties_for_shear(work, loads, shear_x, interact)
    for_shear = _Needs(avs_y, avs_x, np.minimum(widest_y, widest_x))
    capacity_y = ductility.capacity_ties(rec, columns, loads, "y")
    capacity_x = ductility.capacity_ties(rec, columns, loads, "x")
    return _Zones(
        ends=for_shear.at_least(capacity_y.at_ends, capacity_x.at_ends),
        middle=for_shear.at_least(capacity_y.in_middle, capacity_x.in_middle),
    )


def _needs_ties(rec: Record, shear: WebShear) -> Mask:
    """Tell which load cases' shear needs at least the least ties."""
    return rules.shear(rec.basis).needs_least_stirrups(rec, shear.V, shear.web)


def _ties_for_shear(rec: Record, loads: ColumnMembers, shear: WebShear, interact: Mask) -> tuple[Array, Array]:
    """Work out each column's Av/s and largest spacing for the design shear in one direction."""
    code = rules.shear(rec.basis)
    V = shear.V
    web = shear.web
    target = V * MARGIN
    if limits := code.biaxial_limit(rec.basis):
        # Where the two directions interact, each is given the share of its strength that their sum allows.
        _, largest_sum = limits
        target = target * np.where(interact, 2 / largest_sum, 1)
    target = np.minimum(target, code.crushing_shear(rec, web))
    least = code.least_stirrups(rec, web.b, web.fc, loads.fyw)
    avs = np.maximum(code.stirrups_for(rec, target, web, loads.fyw), least)
    needs_least = _needs_ties(rec, shear)
    # Without the least ties some codes count less on the concrete, so a small shear may still need them.
    untied = code.resistance(rec, web, np.zeros_like(V), loads.fyw, np.nan_to_num(web.As))
    avs = np.where(needs_least | exceeds(2 * V, untied), avs, 0)
    widest = np.where(needs_least, widest_for_shear(rec, V, web), np.inf)
    starts = starts_of(loads.member)
    return np.maximum.reduceat(avs, starts), np.minimum.reduceat(widest, starts)


def _legs_to_try(basis: Basis, columns: ColumnMembers, ductility: Ductility) -> BothWays:
    """List the numbers of legs to try, with a row for each pair: from what the bars need, up to one at every bar."""
    fewest = legs_to_hold_bars(basis, columns)
    spare = np.arange(ductility.spare_legs + 1)
    spare_y = np.repeat(spare, len(spare))[:, None]
    spare_x = np.tile(spare, len(spare))[:, None]
    return BothWays(
        along_y=np.minimum(fewest.along_y + spare_y, columns.faces.along_b),
        along_x=np.minimum(fewest.along_x + spare_x, columns.faces.along_h),
    )


def _penalty_of_size(rec: Record, columns: ColumnMembers, bar: Bar, thinnest: Bar) -> Array:
    """Add up the faults that ties of this bar have at any spacing. The `thinnest` is never blamed for the cover."""
    diameter = np.full(len(columns.member), bar.diameter)
    room = np.maximum(room_for_tie(rec, columns, diameter), thinnest.diameter)
    too_thin = exceeds(least_link(rec, columns), diameter)
    return np.where(too_thin, _TOO_THIN, 0) + np.where(exceeds(diameter, room), _SHORT_OF_COVER, 0)


def _best_of_size(
    rec: Record,
    columns: ColumnMembers,
    loads: ColumnMembers,
    bar: Bar,
    *,
    zones: _Zones,
    legs: BothWays,
    penalty: Array,
) -> _Candidate:
    """Choose among the numbers of `legs` for ties of one bar, whose own faults are the `penalty`."""
    basis = rec.basis
    ductility = ductility_of(basis)
    diameter = np.full(len(columns.member), bar.diameter)
    area = np.full(len(columns.member), bar.area)
    limits = _spacing_limits(rec, columns, ductility, diameter, area)
    confining = ductility.confining_ties(rec, columns, loads, diameter)
    ends = zones.ends.at_least(confining.along_y, confining.along_x)
    ends = ends._replace(widest=_buildable(np.minimum(ends.widest, limits.at_ends), basis))
    middle = zones.middle._replace(widest=np.minimum(zones.middle.widest, limits.in_middle))

    spacing = _buildable(ends.spacing(legs, area), basis)
    too_close = exceeds(limits.closest, spacing)
    uncomfortable = exceeds(np.minimum(COMFORTABLE, ends.widest), spacing)
    steel = (legs.along_y + legs.along_x) * area
    # Of ties that are all too close, the heaviest fall least short.
    cost_if_awkward = _AWKWARD - 100 * spacing - np.where(too_close, steel / 100, 0)
    cost = np.where(too_close | uncomfortable, cost_if_awkward, steel / np.maximum(spacing, 1) ** 0.25)
    penalty = penalty + np.where(too_close, _TOO_CLOSE, 0)
    penalty += np.where(ductility.legs_too_far_apart(rec, columns, diameter, legs), _LEGS_TOO_FAR_APART, 0)
    cost = np.nan_to_num(penalty + cost, nan=np.inf)

    best = (cost.argmin(0), columns.member)
    best_legs = BothWays(legs.along_y[best], legs.along_x[best])
    closest_buildable = -_buildable(-limits.closest, basis)
    return _Candidate(
        cost=cost[best],
        legs=best_legs.along_y,
        cross_legs=best_legs.along_x,
        spacing=np.where(too_close[best], closest_buildable, spacing[best]),
        middle_spacing=_buildable(middle.spacing(best_legs, area), basis),
    )


def _spacing_limits(
    rec: Record, columns: ColumnMembers, ductility: Ductility, diameter: Array, area: Array
) -> _SpacingLimits:
    """Work out the limits on the spacing of ties, or on the pitch of a spiral, of one bar."""
    if rec.basis.spiral:
        pitch = spiral_limits(rec, columns, diameter, area)
        return _SpacingLimits(np.maximum(pitch.least, CLOSEST), pitch.most, pitch.most)
    widest = widest_tie_spacing(rec, columns, diameter)
    at_ends = np.minimum(rules.ties(rec.basis).end_spacing(rec, widest), ductility.end_tie_spacing(rec, columns))
    return _SpacingLimits(np.full_like(widest, CLOSEST_CHOSEN), at_ends, widest)


def _buildable(spacing: Array, basis: Basis) -> Array:
    """Round a spacing down: that of ties to 10 mm, and a spiral's pitch to 5 mm."""
    return rounded_down(spacing, basis, 5.0 if basis.spiral else 10.0)

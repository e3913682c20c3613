"""The lightest ties that pass a column's check."""

from itertools import product
from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, Mask, exceeds, objects, starts_of
from rcxl.core.record import Record
from rcxl.materials.bars import metric_bar
from rcxl.materials.stirrups import CLOSEST, Stirrups
from rcxl.members.bars.links import COMFORTABLE, Links, rounded_down
from rcxl.members.beam.steel import MARGIN
from rcxl.members.checks.check import FAIL, status_of
from rcxl.members.checks.checklist import Checklist
from rcxl.members.column.cage import (
    Faces,
    durability_of,
    faces_of,
    has_end_zones,
    least_link,
    legs_needed,
    spiral_limits,
)
from rcxl.members.column.confinement import check_confinement, check_laps, confinement_needed, leg_distance
from rcxl.members.column.model import ColumnLoads, ColumnMembers
from rcxl.members.column.seismic import axial_range, capacity_shear
from rcxl.members.column.shear import directions

#: Chosen ties are at least this far apart, and have fewer than so many more legs than the bars need.
_CLOSEST, _MORE_LEGS = 50.0, 4
#: Confinement may want a leg at every bar of a long face.
_MORE_SEISMIC_LEGS = 7
#: A circle cannot take more legs, so where the usual sizes cannot confine it, it takes these.
_THICK_HOOPS = metric_bar(14), metric_bar(16)


class _Needs(NamedTuple):
    """For each column in one zone: Av/s along y and along x, and the largest spacing."""

    along_y: Array
    along_x: Array
    widest: Array

    def raised(self, along_y: Array, along_x: Array) -> "_Needs":
        return self._replace(along_y=np.fmax(self.along_y, along_y), along_x=np.fmax(self.along_x, along_x))

    def spacing(self, legs_area: Array, cross_area: Array) -> Array:
        return np.minimum(np.minimum(legs_area / self.along_y, cross_area / self.along_x), self.widest)


def _for_shear(rec: Record, columns: ColumnMembers, loads: ColumnLoads) -> _Needs:
    code, work, fyw = rules.shear(rec.basis), rec.trial(len(loads.N)), columns.fyw[loads.member]
    starts, (along_y, along_x) = starts_of(loads.member), directions(columns, loads)
    limits, needs, spacings = code.biaxial_limit(rec.basis), [], []
    for (V, web, As), other in ((along_y, along_x), (along_x, along_y)):
        V, most = np.nan_to_num(V), code.crushing_shear(work, web)
        steeled = code.needs_least_stirrups(work, V, web)
        # Where the two directions interact, each is given the share of its strength that their sum allows.
        both = steeled & code.needs_least_stirrups(work, np.nan_to_num(other.V), other.web)
        target = np.minimum(V * MARGIN * np.where(both, 2 / limits[1] if limits else 1, 1), most)
        avs = np.maximum(code.stirrups_for(work, target, web, fyw), code.least_stirrups(work, web.b, web.fc, fyw))
        widest = code.largest_spacing(work, V, web, np.zeros(len(V), bool), np.full_like(V, np.nan))[0]
        # Without the least ties some codes count less on the concrete, so a small shear may still need them.
        plain = code.resistance(work, web, 0 * V, fyw, np.nan_to_num(As))
        needs.append(np.maximum.reduceat(np.where(steeled | exceeds(2 * V, plain), avs, 0), starts))
        spacings.append(np.minimum.reduceat(np.where(steeled, widest, np.inf), starts))
    return _Needs(needs[0], needs[1], np.minimum(*spacings))


def _for_capacity_shear(
    rec: Record, columns: ColumnMembers, loads: ColumnLoads, shear: _Needs
) -> tuple[_Needs, _Needs]:
    """The needs of the ends and of the middle, which are at least those of the design `shear`."""
    code, work, starts = rules.seismic_columns(rec.basis), rec.trial(len(loads.N)), starts_of(loads.member)
    ends, middle = [], []
    for axis in "xy":
        Ve, most, at_ends, in_middle, web = capacity_shear(work, columns, loads, axis)
        by_unit = code.tie_shear(work, web, np.ones_like(Ve), columns.fyw[loads.member])
        target = np.minimum(Ve, most) * MARGIN
        ends.append(np.fmax.reduceat((target - at_ends) / by_unit, starts))
        middle.append(np.fmax.reduceat((target - in_middle) / by_unit, starts))
    return shear.raised(*ends), shear.raised(*middle)


def _room(rec: Record, columns: ColumnMembers, faces: Faces, tie: Array) -> Array:
    """The thickest tie that leaves the cover that one of diameter `tie` needs."""
    cover = rules.detailing(rec.basis).usual_cover(rec, columns.exposure, faces.largest, durability_of(columns, tie))
    return columns.dc - faces.largest / 2 - cover


def can_be_confined(rec: Record, columns: ColumnMembers, Nd: Array) -> Mask:
    """Whether the thickest ties that fit, with a leg at every bar, meet the seismic code; and whether laps do."""
    work, faces, given = rec.trial(len(Nd)), faces_of(columns), Links.of(columns.ties)
    first, *thicker = sorted(rules.detailing(rec.basis).stirrup_bars(rec.basis), key=lambda bar: bar.diameter)
    diameter, area = np.full_like(Nd, first.diameter), np.full_like(Nd, first.area)
    for bar in (*thicker, *_THICK_HOOPS):
        fits = ~exceeds(bar.diameter, _room(work, columns, faces, np.full_like(Nd, bar.diameter)))
        fits &= (bar.diameter > diameter) & (columns.round | (bar in thicker))
        diameter, area = np.where(fits, bar.diameter, diameter), np.where(fits, bar.area, area)
    diameter, area = np.where(given.sized, given.diameter, diameter), np.where(given.sized, given.area, area)
    ties = Links(faces.along_b, faces.along_h, diameter, area, np.full_like(Nd, _CLOSEST), np.ones(len(Nd), bool))
    members = Checklist(work)
    check_confinement(members, columns, faces, ties, Nd)
    check_laps(members, columns, faces, ties)
    return status_of(members.checks) != FAIL if members.checks else np.ones(len(Nd), bool)


def choose_ties(rec: Record, columns: ColumnMembers, loads: ColumnLoads) -> tuple[Array, Array]:
    """For each column, the lightest ties that can stand at a comfortable spacing, or else those that stand widest.

    They may run all along. With them comes the wider spacing that the middle allows, or NaN.
    """
    basis, faces, given, side = rec.basis, faces_of(columns), Links.of(columns.ties), columns.side
    seismic, fewest = rules.seismic_columns.find(basis), legs_needed(rec, columns, faces)
    at_ends = in_middle = _for_shear(rec, columns, loads)
    if seismic:
        at_ends, in_middle = _for_capacity_shear(rec, columns, loads, in_middle)
    typed = [ties.bar for ties in columns.ties.tolist() if ties is not None]
    stock, step = rules.detailing(basis).stirrup_bars(basis), 5.0 if basis.spiral else 10.0
    hoops = [bar for bar in _THICK_HOOPS if seismic and columns.round.any() and bar not in stock]
    sizes, options, scores = list(dict.fromkeys([*stock, *hoops, *typed])), [], []
    for kind, bar in enumerate(sizes):
        diameter, area = np.full_like(side, bar.diameter), np.full_like(side, bar.area)
        allowed = np.where(
            given.sized, given.diameter == bar.diameter, (bar in stock) | (columns.round & (bar in hoops))
        )
        room = np.maximum(_room(rec, columns, faces, diameter), stock[0].diameter)
        faults = 4.0 * exceeds(least_link(rec, faces), diameter) + 1.0 * exceeds(diameter, room) + 0.5 * (bar in hoops)
        closest, widest_end, widest = _spacing_limits(rec, columns, faces, diameter, area)
        ends = at_ends._replace(widest=rounded_down(np.minimum(at_ends.widest, widest_end), basis, step))
        middle = in_middle._replace(widest=np.minimum(in_middle.widest, widest))
        confined = seismic if not basis.spiral else None
        if confined:
            ends = ends.raised(*confinement_needed(rec, columns, axial_range(columns, loads)[1], diameter))
        for more_y, more_x in product(range(_MORE_SEISMIC_LEGS if confined else _MORE_LEGS), repeat=2):
            legs = np.minimum(fewest[0] + more_y, faces.along_b)
            cross_legs = np.minimum(fewest[1] + more_x, faces.along_h)
            spacing = rounded_down(ends.spacing(legs * area, cross_legs * area), basis, step)
            wider = rounded_down(middle.spacing(legs * area, cross_legs * area), basis, step)
            crowded = exceeds(closest, spacing)
            awkward = exceeds(np.minimum(COMFORTABLE, ends.widest), spacing)
            weight = (legs + cross_legs) * area
            cost = np.where(
                crowded | awkward, 1e6 - 100 * spacing - weight / 100 * crowded, weight / np.maximum(spacing, 1) ** 0.25
            )
            loose = np.zeros_like(crowded)
            if confined:
                apart = leg_distance(faces, diameter, legs, cross_legs)
                loose = exceeds(apart, confined.widest_legs(rec, diameter)) & ~columns.round
            spacing = np.where(crowded, -rounded_down(-closest, basis, step), spacing)
            scores.append(np.where(allowed, 1e8 * (faults + 2 * crowded + 2 * loose) + cost, np.inf))
            options.append((legs, cross_legs, np.full_like(side, kind), spacing, wider))
    best = np.nan_to_num(np.array(scores), nan=np.inf).argmin(0)
    chosen = np.nan_to_num(np.array(options)[best, :, np.arange(len(side))])
    ties = [
        Stirrups(int(legs), sizes[int(kind)], spacing, int(cross) * (cross != legs))
        for legs, cross, kind, spacing, _ in chosen.tolist()
    ]
    spacing, wider = chosen[:, 3], chosen[:, 4]
    zoned = exceeds(wider, spacing) & has_end_zones(basis)
    if seismic:
        lengths = columns.x.ln, columns.y.ln
        confined_length = seismic.confined_length(rec, np.maximum(columns.b, columns.h), np.maximum(*lengths))
        zoned &= ~exceeds(2 * confined_length, np.minimum(*lengths))
    return objects(ties), np.where(zoned, wider, np.nan)


def _spacing_limits(
    rec: Record, columns: ColumnMembers, faces: Faces, diameter: Array, area: Array
) -> tuple[Array, Array, Array]:
    """By the detailing rules: the closest spacing, the widest at the ends and the widest in the middle."""
    if rec.basis.spiral:
        closest, widest, by_ratio = spiral_limits(rec, columns, faces, diameter, area)
        return np.maximum(closest, CLOSEST), np.minimum(widest, by_ratio), np.minimum(widest, by_ratio)
    code, seismic = rules.ties(rec.basis), rules.seismic_columns.find(rec.basis)
    widest = code.tie_spacing(rec, columns.side, faces.smallest, diameter)
    at_ends = code.end_spacing(rec, widest)
    if seismic:
        at_ends = np.minimum(at_ends, seismic.end_tie_spacing(rec, columns.side, faces.smallest))
    return np.full_like(widest, _CLOSEST), at_ends, widest

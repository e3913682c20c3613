"""The boundary zones and the crossties that a seismic code asks of a wall: their check, and the choice of ties."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.wall_terms import Zone
from rcxl.core.arrays import SLACK, Array, groups, objects
from rcxl.core.quantities import AREA, RATIO, SIZE
from rcxl.core.record import Record, Terms
from rcxl.materials.bars import Bar, Bars, metric_bar
from rcxl.materials.stirrups import MOST_LEGS, Stirrups
from rcxl.members.bars.links import Links, rounded_down
from rcxl.members.checks.checklist import Checklist
from rcxl.members.checks.strengths import type_named
from rcxl.members.wall.model import Ends, Walls, ends_of

_TIES = tuple(metric_bar(size) for size in (8, 10, 12, 14, 16))
#: A choice tries the largest spacing, and so many steps of 10 mm below it.
_CLOSER = 8
#: Ranks the ties that do not pass after all those that do.
_LAST = 1e9
_SQUARE_METRE = 1e6


class Core(NamedTuple):
    """A zone's sides between the centres of its outer ties."""

    length: Array
    width: Array


def zone_of(rec: Record, walls: Walls) -> Zone:
    return rules.seismic_walls(rec.basis).zone(rec, walls.lw, walls.t, walls.Hw, walls.quake.level)


def _core(walls: Walls, ends: Ends, tie: "Array | float") -> Core:
    return Core(ends.length - 2 * walls.cover - tie, walls.t - 2 * walls.cover - tie)


def _between_legs(ends: Ends, core: Core, legs: Array) -> Array:
    """Each leg across the wall holds a pair of bars, so the widest gap is a whole number of their pitches."""
    gaps = ends.number / 2 - 1
    pitches = np.ceil(gaps / np.clip(legs - 1, 1, np.maximum(gaps, 1)) - SLACK)
    return pitches * ends.pitch + (core.length - gaps * ends.pitch) / np.where(pitches < gaps, 2, 1)


def legs_along(callouts: Array) -> Array:
    """The legs that run along the wall: the second number of "4x3L", and otherwise a hoop's two."""
    return np.array([(ties and ties.cross_legs) or 2 for ties in callouts.tolist()], dtype=float)


def check_zones(members: Checklist, walls: Walls) -> None:
    work, code = members.work, rules.seismic_walls(members.rec.basis)
    zone, ends = zone_of(work, walls), ends_of(work, walls)
    built = zone.needed & ends.present
    members.at_most(type_named("Length of the end zones", SIZE, "wall zone"), zone.length, ends.length, where=built)
    members.failed(
        type_named("End zones", subject="wall zone"),
        zone.needed & ~ends.present,
        "the wall is slender, and has no end_bars",
    )
    members.at_most(
        type_named("Minimum steel, end zones", AREA, "wall zone steel"), zone.steel, ends.steel, where=built
    )
    terms: Terms = {"ρ": code.MOST_ZONE_RATIO, "lz": (ends.length, SIZE), "t": walls.t}
    most = work.step(
        "Asz,max", "Most steel of a zone", code.MOST_ZONE_RATIO * ends.length * walls.t, AREA, "ρ lz t", **terms
    )
    cause = "lengthen end_length, or enlarge t"
    members.at_most(
        type_named("Maximum steel, end zones", AREA, "wall zone steel"), ends.steel, most, where=built, cause=cause
    )

    ties, subject = Links.of(walls.ties), "wall zone ties"
    tied = built & ties.sized & ties.spaced
    members.unchecked(type_named("Ties of the end zones"), "give ties, with their size and spacing", built & ~tied)
    core, along, across = _core(walls, ends, ties.diameter), legs_along(walls.ties), np.fmin(ties.legs, ends.number / 2)
    members.at_most(type_named("Size of the ties", SIZE, subject), code.LEAST_TIE, ties.diameter, where=tied)
    widest = code.tie_spacing(work, walls.t, ends.diameter, zone.critical)
    members.at_most(type_named("Spacing of the ties", SIZE, subject), ties.spacing, widest, where=tied)
    close = tied & zone.critical & (ties.spacing < code.CLOSEST_TIES)
    members.at_most(
        type_named("Least spacing of the ties", SIZE, subject), code.CLOSEST_TIES, ties.spacing, where=close
    )
    apart = np.maximum(_between_legs(ends, core, across), core.width / (along - 1))
    work.step("a", "Distance between legs", apart, SIZE, "from the layout of the bars")
    widest = code.widest_legs(work, ties.diameter)
    members.at_most(type_named("Spacing of the tie legs", SIZE, subject), apart, widest, where=tied, cause="add legs")
    for name, side, legs in (("across", core.length, across), ("along", core.width, along)):
        least = code.confining_steel(work, side, ties.spacing, walls.fc, walls.fy)
        area = work.step("Ash", "Area of the legs", legs * ties.area, AREA, "n Ab", n=(legs, RATIO), Ab=ties.area)
        members.at_most(
            type_named(f"Confinement, legs {name} the wall", AREA, subject), least, area, where=tied & zone.critical
        )
    needs = "the zones must shrink gradually, over the three storeys above Hcr"
    members.unchecked(type_named("Transition of the end zones"), needs, built & ~zone.critical)


def check_crossties(members: Checklist, walls: Walls) -> None:
    """A crosstie holds the bars where they cross, so no more count than there are crossings."""
    work, code = members.work, rules.seismic_walls(members.rec.basis)
    number, diameter = np.full((2, len(walls.lw)), np.nan)
    for bars, rows in groups(walls.crossties):
        if bars:
            number[rows], diameter[rows] = bars.number, bars.smallest if bars.number else np.inf
    least = code.crossties(work, walls.lw, walls.Hw, walls.quake.level, walls.horizontal.diameter, diameter)
    crossings = _SQUARE_METRE / (walls.vertical.spacing * walls.horizontal.spacing)
    held = np.minimum(number, crossings)
    work.step("n", "Crossties in a square metre", held, RATIO, "from the callout; at most one where two bars cross")
    members.at_most(
        type_named("Crossties of the web", RATIO, "wall crossties"),
        least,
        held,
        unknown=np.isnan(number),
        needs='give crossties, such as "10Ø10" for ten in each m²',
        cause=np.where(number > crossings, "the bars cross too seldom: use thicker crossties", "add crossties"),
    )


def choose_crossties(rec: Record, walls: Walls) -> Array:
    """The fewest, of the size of the horizontal bars."""
    bars, found = walls.horizontal, np.full(len(walls.lw), None)
    code, trial = rules.seismic_walls(rec.basis), rec.trial(len(found))
    number = code.crossties(trial, walls.lw, walls.Hw, walls.quake.level, bars.diameter, bars.diameter)
    columns = (column.tolist() for column in (number, bars.label, bars.diameter, bars.area))
    for (count, *bar), rows in groups(objects(list(zip(*columns, strict=True)))):
        found[rows] = objects([Bars(((int(count), Bar(*bar)),))])
    return found


def choose_ties(rec: Record, walls: Walls) -> Array:
    """The lightest ties of each zone, of the size that is given if any; the heaviest where none will do."""
    code, trial = rules.seismic_walls(rec.basis), rec.trial(len(walls.t))
    zone, given, each = zone_of(trial, walls), Links.of(walls.ties), np.arange(len(walls.t))
    options, weights = [], []
    for place, bar in enumerate(_TIES):
        ends = ends_of(rec, walls._replace(ties=objects([Stirrups(2, bar, np.nan)] * len(each))))
        core, reach = _core(walls, ends, bar.diameter), code.widest_legs(trial, np.full(len(each), float(bar.diameter)))
        widest = rounded_down(code.tie_spacing(trial, walls.t, ends.diameter, zone.critical), rec.basis)
        # Axes: legs across the wall or spacing, then wall.
        legs = np.arange(2.0, MOST_LEGS + 1)[:, None]
        fewest = np.where(_between_legs(ends, core, legs) <= reach, legs, np.inf).min(0)
        s = widest - 10.0 * np.arange(_CLOSER + 1)[:, None]
        needed = [
            np.ceil(zone.critical * code.confining_steel(trial, side, s, walls.fc, walls.fy) / bar.area)
            for side in core
        ]
        across, along = np.maximum(needed[0], fewest), np.maximum(needed[1], np.ceil(core.width / reach) + 1)
        # "3x3L" is written "3L", which has two legs along the wall.
        across = across + ((across == along) & (along > 2))
        fits = (s >= code.CLOSEST_TIES) & (across <= ends.number / 2)
        across, s = np.clip(across, 2, np.maximum(ends.number / 2, 2)), np.maximum(s, code.CLOSEST_TIES)
        steel = bar.area * (across * core.width + along * core.length) / s * np.where(along > 2, 2, 1)
        other_size = given.sized & (given.diameter != bar.diameter)
        weights.append(np.where(fits, steel, _LAST - steel) + 2 * _LAST * other_size)
        options.append(np.array([np.full_like(s, place), across, along, s]))
    weight = np.vstack(weights)
    best = weight.argmin(0)
    chosen, found = np.concatenate(options, axis=1)[:, best, each], np.full(len(each), None)
    rows = np.flatnonzero(zone.needed & ends.present)
    for (place, across, along, s), own in groups(objects(list(zip(*chosen[:, rows].tolist(), strict=True)))):
        found[rows[own]] = objects([Stirrups(int(across), _TIES[int(place)], s, int(along) * (along > 2))])
    return found

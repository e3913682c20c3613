"""Magnified moments and bars for a frame's columns. A column that fails says why, and leaves the others alone."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.magnifier import end_ratio
from rcxl.codes.results import Restraint, Strut, SwayMoments
from rcxl.core.arrays import Array, Mask, exceeds, objects
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, LENGTH, MOMENT
from rcxl.core.record import Column, Record, Table
from rcxl.materials.bars import Bars
from rcxl.members import column_design, shear
from rcxl.members.beam_bars import verdict_of
from rcxl.members.column_strength import utilisation
from rcxl.sections.beam import Web
from rcxl.structures import column_demands
from rcxl.structures.building import Analysis, labels
from rcxl.structures.column_demands import LARGEST_N, LEAST_N, Demands, weighting
from rcxl.structures.span_bars import or_blank
from rcxl.structures.sway import Stability

#: Weightings all round the N-M plane, for each end and for single curvature.
WEIGHTS = LARGEST_N + LEAST_N + weighting((1.6, 0.8, 0.4, 0.2, 0.08, 0.0, -0.15, -0.4, -1.0), middle=True)


class Cases(NamedTuple):
    """The distinct demands of all the columns, an element for each; `column` rises."""

    column: Array
    combination: Array
    weight: Array
    N: Array
    sustained: Array
    gravity: Array
    lateral: Array

    @property
    def first_order(self) -> Array:
        return np.abs(self.gravity + self.lateral).max(0)


def design_columns(
    rec: Record, analysis: Analysis, storeys: Stability, dc: float, fy: float, fyw: float, sizes: Bars | None
) -> Table:
    """For each column: its governing case and design moment, its bars, their utilisation and the verdict."""
    building, found = analysis.building, column_demands.demands(analysis, WEIGHTS)
    cases, (b, h) = _distinct(found), (side.ravel() for side in building.columns[:2])
    rec.refuse(np.minimum(b, h) <= 2 * dc, "dc is half a column's side or more: check its units")
    storey = cases.column // building.Pg.shape[1]
    Md, k = _design_moments(rec, analysis, storeys, cases, storey)

    def somewhere(flags: Mask) -> Mask:
        return np.bincount(cases.column, flags) > 0

    def largest(values: Array) -> Array:
        """The case of each column with the largest value; NaN counts as largest."""
        return np.lexsort((values, cases.column))[np.cumsum(np.bincount(cases.column)) - 1]

    constants = np.ones((4, len(Md))) * [[dc], [0], [building.fc], [fy]]
    demands = column_design.Demands(b[cases.column], h[cases.column], constants[0], cases.N, Md, *constants[1:])
    bars, ratio, short = _bars(rec, demands, cases.column, ~somewhere(np.isnan(Md)), sizes)
    worst = largest(np.where(np.isnan(Md), np.inf, np.nan_to_num(ratio, nan=0)))
    V = np.abs(np.diff(cases.gravity + cases.lateral, axis=0)[0]) / building.heights[storey]
    ties, crushed = _ties(rec, demands, V * np.nan_to_num(storeys.magnifier[storey, cases.combination], nan=1), fyw)
    faults = {
        "the storey is unstable in sway; enlarge the columns or beams": somewhere(
            np.isnan(storeys.magnifier[storey, cases.combination])
        ),
        "no beam holds either end in a sway storey, outside this method": somewhere(np.isinf(k)),
        "too slender for the magnifier method; enlarge the columns": somewhere(np.isnan(Md)),
        "no bars carry the loads; enlarge the section or allow larger bars": short,
        "the shear crushes it; enlarge the section": somewhere(crushed),
        "a side is under the code's least": exceeds(
            rules.columns(rec.basis).least_size(rec.silent(), objects(["rectangular"])), np.minimum(b, h)
        ),
    }
    picked, names = (cases.column[worst], cases.combination[worst], cases.weight[worst]), analysis.factors.names
    return [
        Column("Column", labels("C", building.Pg.shape)),
        Column("Combination", [names[place] for place in picked[1]]),
        Column("N", cases.N[worst], FORCE),
        Column("M first order", cases.first_order[worst], MOMENT),
        Column("Clear length", storeys.lengths.clear.ravel(), LENGTH),
        Column("k", or_blank(k[worst])),
        Column("M design", or_blank(Md[worst]), MOMENT),
        Column("Bars", [callout and str(callout) for callout in bars]),
        Column("Steel ratio", or_blank(np.array([callout.area if callout else np.nan for callout in bars]) / (b * h))),
        Column("Av/s", or_blank(ties[largest(ties)]), AREA_PER_LENGTH),
        Column("Utilisation", or_blank(ratio[worst])),
        Column("Check", verdict_of(faults)),
        Column("Pattern", column_demands.patterns(analysis, found, *picked)),
    ]


def _distinct(found: Demands) -> Cases:
    """Weightings often share an arrangement, and a combination without live load has only one."""
    keys = np.array([*np.indices(found.N.shape)[:2], found.N, *found.gravity]).reshape(5, -1)
    order = np.lexsort(keys[::-1])
    column, case, weight = np.unravel_index(order[np.diff(keys[:, order], prepend=-1).any(0)], found.N.shape)
    forces = found.N, found.sustained, found.gravity, found.lateral
    return Cases(column, case, weight, *(part[..., column, case, weight] for part in forces))


def _design_moments(
    rec: Record, analysis: Analysis, storeys: Stability, cases: Cases, storey: Array
) -> tuple[Array, Array]:
    """Each case's design moment, NaN where the code's method refuses it, and the length factor that it takes."""
    building = analysis.building
    b, h, clear, k_braced, k_sway = (
        grid.ravel()[cases.column] for grid in (building.columns.b, building.columns.h, *storeys.lengths)
    )
    sways = storeys.sways[storey]
    Rm_sway, magnifier = (part[storey, cases.combination] for part in (storeys.Rm, storeys.magnifier))
    Rm = np.clip(cases.sustained / np.maximum(cases.N, 1), 0, 1)
    Md, trial = np.full(len(b), np.nan), rec.trial(len(b))
    for swaying in (False, True):
        rows = np.flatnonzero(sways & np.isfinite(magnifier * k_sway) if swaying else ~sways)
        if not rows.size:
            continue
        part, N, held, moved = trial.part(rows), cases.N[rows], cases.gravity[:, rows], cases.lateral[:, rows]
        member = Strut(b[rows], h[rows], clear[rows], np.full(len(N), building.fc), np.zeros(len(N)))
        braced = Restraint(k_braced[rows], Rm[rows])
        if swaying:
            in_sway = Restraint(k_sway[rows], Rm_sway[rows])
            Md[rows] = rules.slenderness(rec.basis).sway_moment(
                part, member, N, SwayMoments(held, moved, magnifier[rows], True), in_sway, braced
            )
        else:
            bottom, top = held + moved
            ratio = end_ratio(part, bottom, top, bottom * top >= 0)
            Md[rows] = rules.slenderness(rec.basis).braced_moment(
                part, member, N, cases.first_order[rows], ratio, braced
            )
    names = labels("C", building.Pg.shape)
    for refusal in trial.refusals:
        rec.note(True, "{name}: {why}", name=names[cases.column[refusal.rows[0]]], why=refusal.describe(0))
    return np.where(trial.refused, np.nan, Md), np.where(sways, k_sway, k_braced)


def _bars(
    rec: Record, demands: column_design.Demands, column: Array, wanted: Mask, sizes: Bars | None
) -> tuple[Array, Array, Mask]:
    """Bars for the `wanted` columns, each case's utilisation, and the columns that even the most bars leave short."""
    bars, ratio = np.full(len(wanted), None, dtype=object), np.full(len(column), np.nan)
    short, sections = wanted.copy(), bars.copy()
    rows = np.flatnonzero(wanted[column])
    if not rows.size:
        return bars, ratio, short
    numbers, first, member = np.unique(column[rows], return_index=True, return_inverse=True)
    some, trial = column_design.Demands(*(part[rows] for part in demands)), rec.trial(len(rows))
    chosen = column_design.select_bars(trial, some, member, objects([sizes] * len(rows)))
    short[numbers] = np.bincount(member, trial.refused) > 0
    for number, row in zip(numbers, first, strict=True):
        options = column_design.layouts(some.b[row], some.h[row], some.dc[row], rec.basis, sizes)
        if options.bars:
            place = next((k for k, one in enumerate(options.bars) if str(one) == chosen[row]), len(options.bars) - 1)
            bars[number], sections[number] = options.bars[place], options.section(place)
    rows = np.flatnonzero(bars.astype(bool)[column])
    if rows.size:
        ratio[rows] = utilisation(rec.trial(len(rows)), sections[column[rows]], *(part[rows] for part in demands[3:]))
    axial = demands.N / rules.columns(rec.basis).axial_limit(rec.silent(), demands.b * demands.h, demands.fc)
    ratio = np.where(exceeds(axial, 1), np.maximum(ratio, axial), ratio)
    return bars, ratio, short


def _ties(rec: Record, demands: column_design.Demands, V: Array, fyw: float) -> tuple[Array, Mask]:
    """The shear steel that each case needs, and where no amount will do."""
    trial = rec.trial(len(V))
    web = Web(demands.b, demands.h - demands.dc, demands.fc, demands.N / (demands.b * demands.h))
    needed = shear.required_stirrups(trial, V, web, np.full(len(V), fyw))
    return np.where(trial.refused, np.nan, needed), trial.refused

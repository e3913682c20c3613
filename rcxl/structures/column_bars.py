"""Magnified moments and bars for a frame's columns. A column that fails says why, and leaves the others alone."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, exceeds, objects, starts_of, take
from rcxl.core.outline import Member, Outline
from rcxl.core.quantities import AREA_PER_LENGTH, FORCE, LENGTH, MOMENT, RATIO, SIZE, TEXT
from rcxl.core.record import Column, Record, Table
from rcxl.materials.bars import Bars
from rcxl.members.beam_member import areas_of
from rcxl.members.check_outline import outline_of, rank_of
from rcxl.members.checks import FAIL, Checklist, Verdict, causes, status_of, value_of, verdicts
from rcxl.members.column_check import check_columns
from rcxl.members.column_choice import design_columns
from rcxl.members.column_member import BRACED, SWAY, UNKNOWN, Bending, ColumnLoads, ColumnMembers, Plane, bending
from rcxl.members.column_shear import directions
from rcxl.members.shear import required_stirrups
from rcxl.structures import column_demands
from rcxl.structures.building import Analysis, labels
from rcxl.structures.column_demands import LARGEST_N, LEAST_N, Demands, weighting
from rcxl.structures.sway import Stability
from rcxl.structures.verdicts import clipped, or_blank, scope_columns

#: Weightings all round the N-M plane, for each end and for single curvature.
WEIGHTS = LARGEST_N + LEAST_N + weighting((1.6, 0.8, 0.4, 0.2, 0.08, 0.0, -0.15, -0.4, -1.0), middle=True)
_STRENGTHS = ("Axial force and bending", "Minimum eccentricity")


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


def _distinct(found: Demands) -> Cases:
    """Weightings often share an arrangement, and a combination without live load has only one."""
    keys = np.array([*np.indices(found.N.shape)[:2], found.N, *found.gravity]).reshape(5, -1)
    order = np.lexsort(keys[::-1])
    column, case, weight = np.unravel_index(order[np.diff(keys[:, order], prepend=-1).any(0)], found.N.shape)
    forces = found.N, found.sustained, found.gravity, found.lateral
    return Cases(column, case, weight, *(part[..., column, case, weight] for part in forces))


class Detail(NamedTuple):
    """What a frame's columns have in common. `sizes` are the bars to choose from, or None."""

    dc: float
    fy: float
    fyw: float
    sizes: Bars | None
    exposure: str


def frame_columns(rec: Record, analysis: Analysis, storeys: Stability, detail: Detail) -> Table:
    """For each column: its governing case and design moment, its bars and ties, their utilisation and its verdict."""
    building, found = analysis.building, column_demands.demands(analysis, WEIGHTS)
    cases, count = _distinct(found), building.Pg.size
    rec.refuse(
        np.minimum(*building.columns[:2]) <= 2 * detail.dc, "dc is half a column's side or more: check its units"
    )
    storey = cases.column // building.Pg.shape[1]
    magnifier = storeys.magnifier[storey, cases.combination]
    columns, loads = _members(analysis, storeys, detail), _loads(analysis, storeys, cases, storey)
    members = Checklist(rec.trial(count))
    unstable = np.bincount(cases.column, np.isnan(magnifier)) > 0
    leaning = (columns.x.frame == SWAY) & np.isinf(storeys.lengths.k_sway.ravel())
    members.failed("Sway", unstable, "storey magnifier", "the storey is unstable in sway: enlarge the columns or beams")
    members.failed("Sway", leaning, "length factor", "no beam holds either end in a sway storey, outside this method")

    choice = rec.trial(count)
    columns = design_columns(choice, columns, loads, objects([detail.sizes] * count))
    members.failed("Bars", choice.refused, "column steel", causes(choice))
    checked = check_columns(members.rec, columns, loads)
    short = objects(["no bars carry the loads: enlarge the section or allow larger bars"] * count)
    checks = members.checks + [
        check._replace(reason=np.where(check.status == FAIL, short, check.reason))
        if check.name in _STRENGTHS
        else check
        for check in checked.checks
    ]
    names, found_verdicts = labels("C", building.Pg.shape), verdicts(checks)
    rec.refuse(
        members.rec.refused & ~choice.refused, "{name}: {cause}", name=np.array(names), cause=causes(members.rec)
    )

    def outline(column: int) -> Outline:
        rows = np.flatnonzero(cases.column == column)
        combinations = [analysis.factors.names[place] for place in cases.combination[rows]]
        own = take(loads, rows)._replace(member=0 * rows)
        return _outline(rec, take(columns, np.array([column])), own, combinations, found_verdicts[column])

    rec.members = lambda: [
        Member(name, f"Column {name}", rank_of(verdict), partial(outline, column))
        for column, (name, verdict) in enumerate(zip(names, found_verdicts, strict=True))
    ]
    too_slender = unstable | leaning | (status_of(checks, "Slenderness, about x") == FAIL)
    unbuilt = too_slender | choice.refused | (status_of(checks, "Slenderness, about y") == FAIL)
    axial = value_of(checks, "Axial limit")
    utilisation = np.where(exceeds(axial, 1), np.fmax(checked.strength, axial), checked.strength)
    worst, out_of_plane = checked.case, value_of(checks, "Slenderness, about y", "demand")
    picked = cases.column[worst], cases.combination[worst], cases.weight[worst]
    return [
        Column("Column", names),
        Column("Combination", [analysis.factors.names[place] for place in picked[1]]),
        Column("N", cases.N[worst], FORCE),
        Column("M first order", cases.first_order[worst], MOMENT),
        Column("Clear length", storeys.lengths.clear.ravel(), LENGTH),
        Column("k", or_blank(np.where(leaning, np.nan, columns.x.k))),
        Column("M design", or_blank(np.where(too_slender, np.nan, abs(checked.Mx))), MOMENT),
        Column("Bars", [None if lost else str(bars) for lost, bars in zip(unbuilt, columns.bars, strict=True)]),
        Column("Steel ratio", or_blank(np.where(unbuilt, np.nan, areas_of(columns.bars) / (columns.b * columns.h)))),
        Column("Av/s", or_blank(_shear_steel(rec, columns, loads)), AREA_PER_LENGTH),
        Column("Utilisation", or_blank(np.where(unbuilt, np.nan, utilisation))),
        Column("Check", [clipped(verdict.word) for verdict in found_verdicts]),
        Column("Pattern", column_demands.patterns(analysis, found, *picked)),
        Column(
            "Ties",
            [
                None if lost else ties.text(rec.basis.units, counted=True)
                for lost, ties in zip(unbuilt, columns.ties, strict=True)
            ],
        ),
        Column("M design out of plane", or_blank(np.where(unbuilt, np.nan, out_of_plane)), MOMENT),
        *scope_columns(found_verdicts),
    ]


def _outline(
    rec: Record, column: ColumnMembers, loads: ColumnLoads, combinations: list[str], verdict: Verdict
) -> Outline:
    """One column as it was designed, checked again by itself for its working."""
    given, ties = rec.trial(1), column.ties[0]
    given.step("b", "Width", column.b, SIZE, "as given")
    given.step("h", "Depth, in the frame's plane", column.h, SIZE, "as given")
    given.step("dc", "From the face to the bars' centres", column.dc, SIZE, "as given")
    given.step("ln", "Clear length", column.x.ln, LENGTH, "from the frame")
    given.step("k", "Effective length factor", column.x.k, RATIO, f"from the frame, taken as {column.x.frame[0]}")
    given.step("", "Bars", str(column.bars[0]), TEXT, "chosen")
    given.step("", "Ties", ties.text(rec.basis.units, counted=True) if ties else "none", TEXT, "chosen")
    checks = check_columns(rec.trial(1), column, loads).checks
    return outline_of(checks, combinations.__getitem__, verdict)._replace(given=given.steps)


def _members(analysis: Analysis, storeys: Stability, detail: Detail) -> ColumnMembers:
    """The columns with no steel yet. Out of the frame's plane each is taken as braced over its storey."""
    building, lengths = analysis.building, storeys.lengths
    count, lines = building.Pg.size, building.Pg.shape[1]
    one, none, sways = np.ones(count), np.full(count, None), storeys.sways.repeat(lines)
    k_braced, k_sway = lengths.k_braced.ravel(), np.nan_to_num(lengths.k_sway.ravel(), posinf=1)
    return ColumnMembers(
        b=building.columns.b.ravel(),
        h=building.columns.h.ravel(),
        dc=detail.dc * one,
        bars=none,
        nb=0 * one,
        outline=none,
        ties=none,
        fc=building.fc * one,
        fy=detail.fy * one,
        fyw=detail.fyw * one,
        exposure=objects([detail.exposure] * count),
        x=Plane(
            ln=lengths.clear.ravel(),
            k=np.where(sways, k_sway, k_braced),
            frame=np.where(sways, SWAY, BRACED),
            k_braced=k_braced,
        ),
        y=Plane(ln=building.heights.repeat(lines), k=one, frame=np.full(count, UNKNOWN), k_braced=one),
    )


def _loads(analysis: Analysis, storeys: Stability, cases: Cases, storey: Array) -> ColumnLoads:
    magnifier = np.nan_to_num(storeys.magnifier[storey, cases.combination], nan=1)
    (bottom, top), none = cases.gravity + cases.lateral, np.zeros_like(cases.N)
    V = magnifier * abs(top - bottom) / analysis.building.heights[storey]
    return ColumnLoads(
        member=cases.column,
        N=cases.N,
        T=none + np.nan,
        Rm=np.clip(cases.sustained / np.maximum(cases.N, 1), 0, 1),
        Rm_sway=storeys.Rm[storey, cases.combination],
        x=Bending(
            first=bottom, second=top, first_sway=cases.lateral[0], second_sway=cases.lateral[1], beta_s=magnifier, V=V
        ),
        y=bending(none, none, none + 1, none),
    )


def _shear_steel(rec: Record, columns: ColumnMembers, loads: ColumnLoads) -> Array:
    """The Av/s that each column's shear needs, at least the minimum; NaN where no amount will do."""
    (V, web, _), trial = directions(columns, loads)[0], rec.trial(len(loads.N))
    needed = required_stirrups(trial, V, web, columns.fyw[loads.member])
    return np.maximum.reduceat(np.where(trial.refused, np.nan, needed), starts_of(loads.member))

"""A frame's columns as members, with the load cases that can govern them."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.core.arrays import Array, objects
from rcxl.materials.bars import Bars
from rcxl.members.column.model import BRACED, SWAY, UNKNOWN, Bending, ColumnLoads, ColumnMembers, Plane, bending
from rcxl.structures.building import DEAD, LIVE, Analysis
from rcxl.structures.column_demands import LARGEST_N, LEAST_N, Demands, weighting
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


def distinct(found: Demands) -> Cases:
    """Weightings often share an arrangement, and a combination without live load has only one."""
    keys = np.array([*np.indices(found.N.shape)[:2], found.N, *found.gravity]).reshape(5, -1)
    order = np.lexsort(keys[::-1])
    column, case, weight = np.unravel_index(order[np.diff(keys[:, order], prepend=-1).any(0)], found.N.shape)
    forces = found.N, found.sustained, found.gravity, found.lateral
    return Cases(column, case, weight, *(part[..., column, case, weight] for part in forces))


class Detail(NamedTuple):
    """What a frame's columns have in common. `sizes` are the bars to choose from, or None.

    `cmin_dur` and `overstrength` may be NaN. `beams_assumed` says that the joints' beams were designed with no cover
    given.
    """

    dc: float
    fy: float
    fyw: float
    sizes: Bars | None
    exposure: str
    cmin_dur: float
    overstrength: float
    beams_assumed: bool


def columns_of(analysis: Analysis, storeys: Stability, detail: Detail) -> ColumnMembers:
    """The columns with no steel yet. Out of the frame's plane each is taken as braced over its storey."""
    building, lengths = analysis.building, storeys.lengths
    count, lines = building.Pg.size, building.Pg.shape[1]
    one, none, sways = np.ones(count), np.full(count, None), storeys.sways.repeat(lines)
    k_braced, k_sway = lengths.k_braced.ravel(), np.nan_to_num(lengths.k_sway.ravel(), posinf=1)
    # Hinges form at the deeper beam. The factors then keep the lengths for buckling as they are.
    ln = (lengths.shortest if rules.seismic_columns.find(analysis.basis) else lengths.clear).ravel()
    k_braced, k_sway = (k * (lengths.clear.ravel() / ln) for k in (k_braced, k_sway))
    # With no earthquake given, dead and live load are the least that could act with one.
    unshaken = analysis.columns.N[..., DEAD] + analysis.columns.N[..., LIVE:].sum(-1)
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
            ln=ln,
            k=np.where(sways, k_sway, k_braced),
            frame=np.where(sways, SWAY, BRACED),
            k_braced=k_braced,
        ),
        y=Plane(ln=building.heights.repeat(lines), k=one, frame=np.full(count, UNKNOWN), k_braced=one, shaken=False),
        cmin_dur=detail.cmin_dur,
        Ndm=np.nan if building.E.any() else unshaken.ravel(),
    )


def loads_of(analysis: Analysis, storeys: Stability, cases: Cases, overstrength: float) -> ColumnLoads:
    """The cases as a column's check takes them. `overstrength` is NaN if it is not known."""
    storey = cases.column // analysis.building.Pg.shape[1]
    magnifier = np.nan_to_num(storeys.magnifier[storey, cases.combination], nan=1)
    (bottom, top), none = cases.gravity + cases.lateral, np.zeros_like(cases.N)
    height, shaken = analysis.building.heights[storey], analysis.factors.quake[cases.combination] != 0
    V_gravity, V_sway = (np.diff(ends, axis=0)[0] / height for ends in (cases.gravity, cases.lateral))
    V = magnifier * abs(top - bottom) / height
    return ColumnLoads(
        member=cases.column,
        N=cases.N,
        T=none + np.nan,
        Rm=np.clip(cases.sustained / np.maximum(cases.N, 1), 0, 1),
        Rm_sway=storeys.Rm[storey, cases.combination],
        x=Bending(
            first=bottom,
            second=top,
            first_sway=cases.lateral[0],
            second_sway=cases.lateral[1],
            beta_s=magnifier,
            V=V,
            V_quake=np.where(shaken, magnifier * abs(V_sway), np.nan),
            V_most=np.where(shaken, magnifier * abs(V_gravity + overstrength * V_sway), np.nan),
        ),
        y=bending(none, none, none + 1, none),
        earthquake=shaken,
    )

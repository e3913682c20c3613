"""A frame's columns as members, with the load cases that can govern them."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, objects
from rcxl.materials.bars import Bars
from rcxl.members.column.inputs import ColumnMembers
from rcxl.members.column.model import BRACED, SWAY, UNKNOWN
from rcxl.members.column.seismic import ductility_of
from rcxl.structures.building import DEAD, LIVE, Analysis
from rcxl.structures.column_demands import LARGEST_N, LEAST_N, PatternedForces, weightings
from rcxl.structures.sway import Stability

#: Weightings all round the N-M plane, for each end and for single curvature.
WEIGHTS = LARGEST_N + LEAST_N + weightings([1.6, 0.8, 0.4, 0.2, 0.08, 0.0, -0.15, -0.4, -1.0], middle=True)


class ColumnCases(NamedTuple):
    """The distinct forces of all the columns, an element for each; `column` rises.

    The fields are those of `Picks` and of `PatternedForces`.
    """

    column: Array
    combination: Array
    weight: Array
    N: Array
    sustained: Array
    gravity: Array
    lateral: Array

    @property
    def first_order(self) -> Array:
        """The size of the larger end moment."""
        return np.abs(self.gravity + self.lateral).max(0)


def distinct_cases(forces: PatternedForces) -> ColumnCases:
    """Drop the repeats: weightings often share an arrangement, and a combination without live load has only one."""
    column_of, combination_of, _ = np.indices(forces.N.shape)
    bottom, top = forces.gravity
    keys = np.array([column_of, combination_of, forces.N, bottom, top]).reshape(5, -1)
    order = np.lexsort(keys[::-1])
    differs = np.diff(keys[:, order], prepend=-1).any(0)
    column, combination, weight = np.unravel_index(order[differs], forces.N.shape)
    return ColumnCases(
        column=column,
        combination=combination,
        weight=weight,
        N=forces.N[column, combination, weight],
        sustained=forces.sustained[column, combination, weight],
        gravity=forces.gravity[:, column, combination, weight],
        lateral=forces.lateral[:, column, combination, weight],
    )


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


class _Lengths(NamedTuple):
    """Each column's clear length in the frame's plane, and the factors on it in a braced and in a sway storey."""

    ln: Array
    k_braced: Array
    k_sway: Array


def loaded_columns(analysis: Analysis, storeys: Stability, cases: ColumnCases, detail: Detail) -> ColumnMembers:
    """Give the columns, with no steel yet, under their cases.

    Out of the frame's plane each is taken as braced over its storey, with no load.
    """
    building = analysis.building
    column = cases.column
    count = len(column)
    storey = column // building.Pg.shape[1]
    height = building.heights[storey]
    sways = storeys.sways[storey]
    lengths = _lengths(analysis, storeys)
    magnifier = np.nan_to_num(storeys.magnifier[storey, cases.combination], nan=1)
    with_earthquake = analysis.factors.quake[cases.combination] != 0

    gravity_bottom, gravity_top = cases.gravity
    sway_bottom, sway_top = cases.lateral
    bottom = gravity_bottom + sway_bottom
    top = gravity_top + sway_top
    V_gravity = (gravity_top - gravity_bottom) / height
    V_sway = (sway_top - sway_bottom) / height
    return ColumnMembers(
        analysis.basis,
        column,
        b=building.columns.b.ravel()[column],
        h=building.columns.h.ravel()[column],
        dc=np.full(count, detail.dc),
        sizes=objects([detail.sizes] * count),
        fc=np.full(count, building.fc),
        fy=np.full(count, detail.fy),
        fyw=np.full(count, detail.fyw),
        exposure=objects([detail.exposure] * count),
        cmin_dur=np.full(count, detail.cmin_dur),
        ln=lengths.ln[column],
        k=np.where(sways, lengths.k_sway[column], lengths.k_braced[column]),
        k_braced=lengths.k_braced[column],
        frame=np.where(sways, objects([SWAY]), objects([BRACED])),
        ln_y=height,
        k_y=np.ones(count),
        frame_y=objects([UNKNOWN] * count),
        N=cases.N,
        Rm=np.clip(cases.sustained / np.maximum(cases.N, 1), 0, 1),
        Rm_sway=storeys.Rm[storey, cases.combination],
        Mx=top,
        M1x=bottom,
        Msx=sway_top,
        Ms1x=sway_bottom,
        beta_s=magnifier,
        Vy=magnifier * abs(top - bottom) / height,
        My=np.zeros(count),
        Vx=np.zeros(count),
        with_earthquake=with_earthquake,
        shaken_about_y=np.zeros(count, dtype=bool),
        Ndm=_load_without_earthquake(analysis)[column],
        Vy_earthquake=np.where(with_earthquake, magnifier * abs(V_sway), np.nan),
        Vey=np.where(with_earthquake, magnifier * abs(V_gravity + detail.overstrength * V_sway), np.nan),
    )


def _lengths(analysis: Analysis, storeys: Stability) -> _Lengths:
    """Give the columns' lengths.

    Under a seismic code ln ends at the deeper beam, where a hinge forms, and the factors keep the lengths for buckling.
    """
    lengths = storeys.lengths
    clear = lengths.clear.ravel()
    ln = lengths.shortest.ravel() if ductility_of(analysis.basis).is_seismic else clear
    k_sway = np.nan_to_num(lengths.k_sway.ravel(), posinf=1)
    return _Lengths(ln, k_braced=lengths.k_braced.ravel() * (clear / ln), k_sway=k_sway * (clear / ln))


def _load_without_earthquake(analysis: Analysis) -> Array:
    """Give each column's dead and live load, the least that could act with an earthquake; NaN if one is given."""
    N = analysis.columns.N
    unshaken = (N[..., DEAD] + N[..., LIVE:].sum(-1)).ravel()
    return np.full_like(unshaken, np.nan) if analysis.building.E.any() else unshaken

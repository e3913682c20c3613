"""Earthquake on a whole building: the drift of its storeys, and their second-order effects."""

from dataclasses import dataclass
from math import inf, isnan
from typing import Any

import numpy as np

from rcxl.catalogue.arguments import ratio
from rcxl.catalogue.common import force, size
from rcxl.catalogue.function import TABLE, worksheet
from rcxl.catalogue.lists import ListOf
from rcxl.codes.earthquake import Site, Sway
from rcxl.core.arrays import Array, exceeds
from rcxl.core.quantities import SIZE
from rcxl.core.record import Column, Record, Table
from rcxl.functions.eq import PERIOD, acceleration, seismic_code
from rcxl.functions.eq_building import (
    HEIGHTS,
    INFILL,
    LAYOUT,
    MAPPED,
    REDUNDANCY,
    SD13,
    SITE_AND_SYSTEM,
    WALL_SHARE,
    WEIGHTS,
    StaticInputs,
    for_each_storey,
    one_building,
)
from rcxl.structures.storeys import at_and_above

_DRIFT_ARGUMENTS = (
    ListOf(size("drifts", "Greatest elastic drift of each storey, from the lowest up", 0, 5000), 200),
    ListOf(force("shears", "Storey shears that give those drifts", 1, 1e13), 200),
    HEIGHTS,
    WEIGHTS.but(help="Load on each floor, or one for all: the seismic weight (TBDY), or dead and live load (ASCE 7)"),
    *SITE_AND_SYSTEM,
    PERIOD.but(help="TBDY: the period, at which the two spectra are compared").optional(),
    acceleration("SDS3", "TBDY: SDS of the DD-3 earthquake; without it λ is 1").optional(),
    SD13,
    INFILL,
    ListOf(size("mean", "Mean elastic drift of each storey; the greatest if left out", 0, 5000), 200).optional(),
    MAPPED,
    WALL_SHARE,
    LAYOUT,
    REDUNDANCY,
    ratio("Cd", "The factor on elastic drift, in place of the system's Cd (ASCE 7) or R (TBDY)", 1, 8).optional(),
)


@dataclass(kw_only=True)
class _DriftInputs(StaticInputs):
    """The arguments of EQ_DRIFT: a building, and the results of its analysis."""

    drifts: Array
    shears: Array
    SDS3: float
    SD13: float
    infill: str
    mean: Array | None
    Cd: float


@worksheet(
    *_DRIFT_ARGUMENTS,
    result=TABLE,
    category="Earthquake",
    example='EQ_DRIFT({6;7;5}, {900;750;450}, {3;3;3}, 3000, 1.166, 0.6825, "A11", "BKS3", "TBDY2018", 0.6, 0.6, 0.28)',
)
def EQ_DRIFT(rec: Record, *given: Any) -> Table:
    """Each storey's design drift against its limit, and its second-order index with the factor that this puts on the
    forces, from the elastic drifts of an analysis.

    Analyse under EQ_BUILDING's base shear for drift. The ratio is TBDY's λ δ/h or ASCE 7's Δ/h. A storey fails on
    drift, or on ASCE 7's greatest stability coefficient.
    """
    code = seismic_code(rec)
    inputs = _DriftInputs(**one_building(_DRIFT_ARGUMENTS, given))
    structure = inputs.structure(rec)
    rating = code.rate(rec, inputs.site, structure)
    if not isnan(inputs.Cd):
        rating = rating._replace(amplification=inputs.Cd)
    drifts = code.drifts(rec, inputs.site, structure, rating, _elastic_sway(rec, inputs))
    storeys = len(drifts.design)
    greatest_index = None if drifts.most_index == inf else drifts.most_index
    fails = exceeds(drifts.ratio, drifts.limit) | exceeds(drifts.index, drifts.most_index)
    return [
        Column("Level", np.arange(1, storeys + 1)),
        Column("Design drift", drifts.design, SIZE),
        Column("Drift ratio", drifts.ratio),
        Column("Drift limit", [drifts.limit] * storeys),
        Column("Index", drifts.index),
        Column("Negligible index", [drifts.negligible] * storeys),
        Column("Greatest index", [greatest_index] * storeys),
        Column("Factor", drifts.factor),
        Column("Status", np.where(fails, "FAIL", "OK").tolist()),
    ]


def _elastic_sway(rec: Record, inputs: _DriftInputs) -> Sway:
    """Each storey's elastic drifts, shear and load. Lists that do not agree with each other are refused."""
    heights = inputs.heights
    drift = for_each_storey(rec, "drifts", inputs.drifts, heights)
    shear = for_each_storey(rec, "shears", inputs.shears, heights)
    mean = drift if inputs.mean is None else for_each_storey(rec, "mean", inputs.mean, heights)
    rec.refuse(exceeds(mean, drift), "mean is above drifts, the greatest drift of the storey: check their order")
    rec.refuse(isnan(inputs.SDS3) != isnan(inputs.SD13), "SDS3 and SD13 go together: give both or neither")
    weights = for_each_storey(rec, "weights", inputs.weights, heights, or_one=True)
    return Sway(
        drift=drift,
        mean_drift=mean,
        shear=shear,
        height=heights,
        load=at_and_above(weights),
        period=inputs.T,
        frequent=None if isnan(inputs.SDS3) else Site(inputs.SDS3, inputs.SD13),
        separated=inputs.infill == "separated",
    )

"""Earthquake on one building by the equivalent static method: from the site to the forces on its floors."""

from math import isnan
from typing import NamedTuple

from rcxl.codes import rules
from rcxl.codes.earthquake import Rating, ResponseFactors, Site, Structure
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE
from rcxl.core.record import Record
from rcxl.structures.storeys import Storeys, storeys_under


class SeismicDemand(NamedTuple):
    """A building's base shear with what it comes from. The forces hold no redundancy or second-order factor."""

    rating: Rating
    #: The period with its cap, in seconds.
    period: float
    weight: float
    least_shear: float
    shear: float
    storeys: Storeys
    #: The floor forces for drift: at the period without its cap, and without the usual floor.
    drift_forces: Array


def static_demand(
    rec: Record, heights: Array, weights: Array, site: Site, structure: Structure, T: float
) -> SeismicDemand:
    """The base shear and the floor forces by the equivalent static method. What the code does not allow is refused.

    `T` is the calculated period in seconds, or NaN for the empirical one.
    """
    code = rules.earthquake(rec.basis)
    levels = heights.cumsum()
    rating = code.rate(rec, site, structure)
    period = code.design_period(rec, site, structure, rating, T)
    formula = "Σ(w) | summed: the floors' weights"
    W = rec.step("W", "Seismic weight", float(weights.sum()), FORCE, formula, w=(weights[:, None], FORCE))
    response = ResponseFactors(rating.R, rating.importance, rating.overstrength)
    shear = code.base_shear(rec, W, period, site, response)
    forces = code.floor_forces(rec, shear.value, levels, weights, period)
    storeys = storeys_under(rec, heights, forces)

    uncapped_period = period if isnan(T) else T
    drift_shear = code.base_shear(rec, W, uncapped_period, site, response, for_drift=True)
    drift_forces = code.floor_forces(rec.silent(), drift_shear.value, levels, weights, uncapped_period)
    return SeismicDemand(
        rating=rating._replace(conditions=rating.conditions + shear.conditions),
        period=period,
        weight=W,
        least_shear=shear.least.item(),
        shear=shear.value.item(),
        storeys=storeys,
        drift_forces=drift_forces,
    )

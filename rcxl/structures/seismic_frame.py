"""A plane frame under earthquake by the equivalent static method: its period, its floor forces and its drift."""

from typing import NamedTuple

import numpy as np

from rcxl.codes import rules
from rcxl.codes.earthquake import Drifts, Site, Structure, Sway
from rcxl.codes.loads import plain
from rcxl.core.arrays import Array
from rcxl.core.quantities import FORCE, SECONDS, SIZE
from rcxl.core.record import Record, Terms
from rcxl.members.checks.checklist import causes
from rcxl.structures.building import Building, solve_under_earthquake
from rcxl.structures.earthquake import SeismicDemand, static_demand
from rcxl.structures.storeys import at_and_above

#: In mm/s².
_GRAVITY = 9806.65


class SeismicSetting(NamedTuple):
    """The site and the building round a frame. `frequent` and `separated` are as in `Sway`."""

    site: Site
    structure: Structure
    use: str
    frequent: Site | None
    separated: bool


class FrameEarthquake(NamedTuple):
    """The earthquake on a frame, floor by floor."""

    weights: Array
    #: The calculated period in seconds, without the code's cap.
    period: float
    demand: SeismicDemand
    drifts: Drifts
    #: The floor forces to design for, with the redundancy and the second-order factor.
    forces: Array


def static_earthquake(rec: Record, building: Building, setting: SeismicSetting) -> FrameEarthquake:
    """Find the earthquake of the floors that a frame carries. What the code does not allow is refused."""
    code = rules.earthquake(rec.basis)
    weights = _seismic_weights(rec, building, setting.use)
    trial_forces = weights * building.heights.cumsum() / building.heights.sum()
    period = _rayleigh_period(rec, building, weights, trial_forces)

    structure = setting.structure
    if code.irregular_storeys(rec, _storey_sway(rec, building, trial_forces, weights), weights):
        structure = structure._replace(irregular="severe")
        _refuse_irregular_frame(rec, setting.site, structure, period)
    demand = static_demand(rec, building.heights, weights, setting.site, structure, period)

    floor_loads = building.floor_dead_load + building.floor_live_load if code.INDEX_TAKES_LIVE else weights
    sway = _storey_sway(rec, building, demand.drift_forces, floor_loads)
    sway = sway._replace(period=period, frequent=setting.frequent, separated=setting.separated)
    drifts = code.drifts(rec, setting.site, structure, demand.rating, sway)
    forces = _design_forces(rec, demand, drifts)
    return FrameEarthquake(weights=weights, period=period, demand=demand, drifts=drifts, forces=forces)


def _seismic_weights(rec: Record, building: Building, use: str) -> Array:
    """Each floor's dead load, with the share of its live load that counts as mass."""
    G = building.floor_dead_load
    Q = building.floor_live_load
    n = rules.earthquake(rec.basis).live_share(rec, use)
    clause = rules.cite(rec.basis, "seismic weight")
    terms: Terms = {"G": (G, FORCE), "Q": (Q, FORCE)}
    weights = rec.step("wi", "Seismic weight of each floor", G + n * Q, FORCE, "G + n Q", clause, **terms)
    rec.refuse(weights <= 0, "a floor has no weight: give g, weight or Pg")
    return weights


def _rayleigh_period(rec: Record, building: Building, weights: Array, forces: Array) -> float:
    """The fundamental period in seconds by Rayleigh's quotient, from how far some trial forces move the floors."""
    movements = solve_under_earthquake(rec, building, forces).u[1:, :, 0].mean(1)
    value = float(2 * np.pi * np.sqrt(weights @ movements**2 / (_GRAVITY * forces @ movements)))
    rec.step("Ff", "Trial forces", forces, FORCE, "from the floors' weights × their share of the height")
    rec.step("df", "Movements under the trial forces", movements, SIZE, "from the frame")
    formula = "from the trial forces by Rayleigh's quotient: 2π √(Σ wi df²/(g Σ Ff df))"
    return rec.step("T", "Period of the frame", value, SECONDS, formula, rules.cite(rec.basis, "period"))


def _storey_sway(rec: Record, building: Building, forces: Array, floor_loads: Array) -> Sway:
    """Each storey's drift and shear under these floor forces, with the vertical load on it."""
    drifts = np.diff(solve_under_earthquake(rec, building, forces).u[..., 0], axis=0)
    return Sway(
        drift=abs(drifts).max(1),
        mean_drift=abs(drifts.mean(1)),
        shear=at_and_above(forces),
        height=building.heights,
        load=at_and_above(floor_loads),
    )


def _refuse_irregular_frame(rec: Record, site: Site, structure: Structure, period: float) -> None:
    """Refuse a frame whose own irregularity rules out the static method, and say that this is why."""
    code = rules.earthquake(rec.basis)
    rating = code.rate(rec.silent(), site, structure)
    trial = rec.trial(1)
    code.design_period(trial, site, structure, rating, period)
    rec.refuse(trial.refused, "the frame has a soft storey or a jump in mass: {cause}", cause=causes(trial))


def _design_forces(rec: Record, demand: SeismicDemand, drifts: Drifts) -> Array:
    """The floor forces times the redundancy and the largest second-order factor."""
    rho = demand.rating.redundancy
    beta = drifts.factor.max()
    F = demand.storeys.force
    formula = "ρ β F; ρ is for redundancy, and β the largest second-order factor"
    return rec.step("E", "Floor forces for design", rho * beta * F, FORCE, formula, F=F, **plain(ρ=rho, β=beta))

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
from rcxl.structures.building import Building, pushed
from rcxl.structures.earthquake import SeismicDemand, static_demand
from rcxl.structures.storeys import at_and_above

#: In mm/s².
_GRAVITY = 9806.65


class Setting(NamedTuple):
    """The site and the building round a frame. `frequent` and `separated` are as in `Sway`."""

    site: Site
    structure: Structure
    use: str
    frequent: Site | None
    separated: bool


class Shaken(NamedTuple):
    """`period` has no cap. `forces` are those to design for, with the redundancy and the second-order factor."""

    weights: Array
    period: float
    demand: SeismicDemand
    drifts: Drifts
    forces: Array


def shaken(rec: Record, building: Building, setting: Setting) -> Shaken:
    """The frame takes the earthquake of the floors that it carries. What the code does not allow is refused."""
    code, (site, structure) = rules.earthquake(rec.basis), setting[:2]
    dead, live = building.floor_loads
    share = code.live_share(rec, setting.use)
    clause = rules.cite(rec.basis, "seismic weight")
    terms: Terms = {"G": (dead, FORCE), "Q": (live, FORCE)}
    weights = rec.step("wi", "Seismic weight of each floor", dead + share * live, FORCE, "G + n Q", clause, **terms)
    rec.refuse(weights <= 0, "a floor has no weight: give g, weight or Pg")
    trial = weights * building.heights.cumsum() / building.heights.sum()
    period = _period(rec, weights, trial, pushed(rec, building, trial[:, None]).u[1:, :, 0].mean(1))
    if code.irregular_storeys(rec, _sway(rec, building, trial, weights), weights):
        structure = structure._replace(irregular="severe")
        allowed = rec.trial(1)
        code.design_period(allowed, site, structure, code.rate(rec.silent(), site, structure), period)
        rec.refuse(allowed.refused, "the frame has a soft storey or a jump in mass: {cause}", cause=causes(allowed))
    demand = static_demand(rec, building.heights, weights, site, structure, period)
    sway = _sway(rec, building, demand.drift_forces, dead + live if code.INDEX_TAKES_LIVE else weights)
    sway = sway._replace(period=period, frequent=setting.frequent, separated=setting.separated)
    drifts = code.drifts(rec, site, structure, demand.rating, sway)
    factors = plain(ρ=demand.rating.redundancy, β=drifts.factor.max())
    forces = demand.rating.redundancy * drifts.factor.max() * demand.storeys.force
    formula = "ρ β F; ρ is for redundancy, and β the largest second-order factor"
    rec.step("E", "Floor forces for design", forces, FORCE, formula, F=demand.storeys.force, **factors)
    return Shaken(weights, period, demand, drifts, forces)


def _period(rec: Record, weights: Array, forces: Array, moved: Array) -> float:
    """The fundamental period by Rayleigh's quotient, from how far some forces move the floors."""
    value = float(2 * np.pi * np.sqrt(weights @ moved**2 / (_GRAVITY * forces @ moved)))
    rec.step("Ff", "Trial forces", forces, FORCE, "from the floors' weights × their share of the height")
    rec.step("df", "Movements under the trial forces", moved, SIZE, "from the frame")
    formula = "from the trial forces by Rayleigh's quotient: 2π √(Σ wi df²/(g Σ Ff df))"
    return rec.step("T", "Period of the frame", value, SECONDS, formula, rules.cite(rec.basis, "period"))


def _sway(rec: Record, building: Building, forces: Array, loads: Array) -> Sway:
    drifts = np.diff(pushed(rec, building, forces[:, None]).u[..., 0], axis=0)
    return Sway(
        drift=abs(drifts).max(1),
        mean_drift=abs(drifts.mean(1)),
        shear=at_and_above(forces),
        height=building.heights,
        load=at_and_above(loads),
    )

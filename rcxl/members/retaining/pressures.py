"""The unfactored pressures on one retaining wall, for drawing."""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, take
from rcxl.core.record import Record
from rcxl.members.ground.resultant import OFF_THE_BASE, contact_pressure
from rcxl.members.retaining.cases import retaining_cases
from rcxl.members.retaining.inputs import RetainingWalls
from rcxl.members.retaining.statics import RetainingStatics, retaining_statics
from rcxl.sections.foundation import WATER, Use


class PressureDiagram(NamedTuple):
    """The pressure of soil and water together at three `positions`, between which it is straight."""

    positions: Array
    pressures: Array


class ServicePressures(NamedTuple):
    """The pressures under one case: `below` the base from the tip of the toe, and `behind` the heel from the top."""

    case: int
    below: PressureDiagram
    behind: PressureDiagram


def service_pressures(rec: Record, wall: RetainingWalls) -> ServicePressures:
    """Work out the pressures in the service case that presses the soil most."""
    cases = retaining_cases(rec.basis, 1)
    resultants = retaining_statics(rec.trial(len(cases.member)), wall, cases).resultant
    greatest = np.nan_to_num(resultants.balanced().contact().greatest, nan=np.inf)
    case = int(np.where(cases.serve(Use.PRESSURE), greatest, -1).argmax())
    statics = retaining_statics(rec, wall, take(cases, np.array([case])))
    rec.refuse(~statics.resultant.inside, f"{OFF_THE_BASE}: enlarge B")
    return ServicePressures(case, _below(rec, statics), _behind(statics))


def _below(rec: Record, statics: RetainingStatics) -> PressureDiagram:
    """Give the pressure at both ends of the base, and where it leaves the soil or else at its middle."""
    wall = statics.walls
    B = wall.B
    soil = contact_pressure(rec, statics.resultant)
    lifts_at = np.where(soil.least < 0, B / 2 + soil.centre / soil.slope_x, B / 2)
    x = np.concatenate([[0.0], lifts_at, B])
    head = wall.head_in_front + (wall.head_behind - wall.head_in_front) * x / B
    return PressureDiagram(x, soil.at(B / 2 - x, 0) + WATER * head)


def _behind(statics: RetainingStatics) -> PressureDiagram:
    """Give the horizontal pressure at the surface, at the water table and at the underside."""
    wall = statics.walls
    surface = wall.H + wall.heel * wall.gradient
    z = np.concatenate([surface, wall.head_behind, [0.0]])
    water = WATER * np.maximum(wall.head_behind - z, 0)
    vertical = wall.gamma * (surface - z) - water + wall.dead_surcharge + statics.cases.live_behind * wall.surcharge
    return PressureDiagram(z, statics.Ka * np.cos(np.radians(wall.slope)) * vertical + water)
